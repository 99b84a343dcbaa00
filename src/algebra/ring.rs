//! A polynomial ring with its monomial order.

use std::rc::Rc;

use super::{Field, Monomial, Order};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// As plain text has it: `lambda1`.
    pub name: String,
    /// The part on the line when it is typeset: `λ`.
    pub stem: String,
    /// The part below the line, often empty: `1`.
    pub subscript: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring {
    pub field: Field,
    /// Greatest first.
    pub variables: Vec<Variable>,
    pub order: Order,
}

impl Ring {
    /// The same field and variables under another order.
    pub fn ordered_by(&self, order: Order) -> Rc<Ring> {
        Rc::new(Ring { order, ..self.clone() })
    }

    /// With more variables in front, under an order that eliminates them.
    pub fn with_first(&self, first: &[Variable]) -> Rc<Ring> {
        let order = if self.order == Order::Lex { Order::Lex } else { Order::Elimination(first.len()) };
        Rc::new(Ring { field: self.field, variables: [first, &self.variables].concat(), order })
    }

    /// A variable for work of our own: the first of these letters that the ring does not use, or else
    /// the first with a subscript.
    pub fn fresh_variable(&self, letters: &str) -> Variable {
        let plain = letters.chars().map(|stem| (stem, String::new()));
        let numbered =
            (0..).flat_map(|n: usize| letters.chars().take(1).map(move |stem| (stem, n.to_string())));
        let mut candidates = plain.chain(numbered).map(|(stem, subscript)| Variable {
            name: format!("{stem}{subscript}"),
            stem: stem.into(),
            subscript,
        });
        let is_free = |new: &Variable| {
            self.variables.iter().all(|old| (&old.stem, &old.subscript) != (&new.stem, &new.subscript))
        };
        candidates.find(is_free).expect("a ring has finitely many variables")
    }

    /// The monomial 1.
    pub fn unit(&self) -> Monomial {
        Monomial::one(self.variables.len())
    }

    /// The monomial that is one variable.
    pub fn variable(&self, index: usize) -> Monomial {
        (0..self.variables.len()).map(|i| u32::from(i == index)).collect()
    }
}
