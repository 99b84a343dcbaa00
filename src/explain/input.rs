//! The input, said back to the user.

use std::rc::Rc;

use super::document::{Formula, Sentence, led};
use super::orders;
use crate::algebra::{Polynomial, Ring};

/// `Q[x, y]`.
fn ring_name(ring: &Rc<Ring>) -> Formula {
    match ring.variables.len() {
        0 => ring.field.into(),
        count => {
            formula!("{}[{}]", ring.field, Formula::list((0..count).map(|i| Formula::variable(ring, i)), 12))
        }
    }
}

pub fn ring_summary(ring: &Rc<Ring>, inferred: bool) -> Sentence {
    let variables = if inferred { " (variables inferred)" } else { "" };
    sentence!("In {}{}, under", ring_name(ring), variables).and(orders::describe(ring)).with(":")
}

/// The polynomials as they were understood, and their ring.
pub fn reading(
    ring: &Rc<Ring>,
    generators: &[Polynomial],
    dividend: Option<&Polynomial>,
    is_ideal: bool,
    inferred: bool,
) -> Sentence {
    let list = Formula::list(
        generators.iter().map(led),
        if generators.iter().any(|f| f.terms().len() > 6) { 5 } else { 10 },
    );
    let polynomials = match dividend {
        Some(f) => sentence!("$f = {}$ by $({})$", led(f), list),
        None if is_ideal => sentence!("$I = ⟨{}⟩$", list),
        None => list.into(),
    };
    polynomials.and(sentence!("in {}{}", ring_name(ring), if inferred { ", variables inferred" } else { "" }))
}
