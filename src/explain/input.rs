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

/// What the generators of a problem stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    List,
    Divisors,
    Ideal,
}

/// The polynomials as they were understood, and their ring.
pub fn reading(
    ring: &Rc<Ring>,
    [generators, second]: [&[Polynomial]; 2],
    f: Option<&Polynomial>,
    meaning: Meaning,
    inferred: bool,
) -> Sentence {
    let list = |all: &[Polynomial]| {
        Formula::list(all.iter().map(led), if all.iter().any(|f| f.terms().len() > 6) { 5 } else { 10 })
    };
    let mut words = match (meaning, f) {
        (Meaning::Divisors, Some(f)) => sentence!("$f = {}$ by $({})$", led(f), list(generators)),
        (Meaning::Ideal, _) => sentence!("$I = ⟨{}⟩$", list(generators)),
        _ => list(generators).into(),
    };
    if !second.is_empty() {
        words = words.and(sentence!("and $J = ⟨{}⟩$", list(second)));
    }
    if let Some(f) = f.filter(|_| meaning != Meaning::Divisors) {
        words = words.and(sentence!("and $f = {}$", led(f)));
    }
    words.and(sentence!("in {}{}", ring_name(ring), if inferred { ", variables inferred" } else { "" }))
}
