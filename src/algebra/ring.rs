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

    /// The monomial 1.
    pub fn unit(&self) -> Monomial {
        Monomial::one(self.variables.len())
    }

    /// The monomial that is one variable.
    pub fn variable(&self, index: usize) -> Monomial {
        (0..self.variables.len()).map(|i| u32::from(i == index)).collect()
    }
}
