//! The engine that yields reduced Gröbner bases and no steps.
//!
//! It shares no algorithm with `steps`, so that the two check each other.

mod conversion;
mod linear;
mod pairs;
mod reduce;

use std::cell::OnceCell;
use std::rc::Rc;

use crate::algebra::{Order, Overflow, Polynomial, Ring, all_moved_to};
pub use linear::kernel;
use pairs::{Element, Pairs};
use reduce::normal_form;

/// How far a computation has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub elements: usize,
    pub pairs_done: usize,
    pub pairs_open: usize,
}

/// Monic and reduced, the greatest leading term first.
#[derive(Clone, Debug)]
pub struct ReducedBasis {
    elements: Vec<Polynomial>,
    /// Their multiples with whole coefficients, to reduce by.
    whole: OnceCell<Vec<Element>>,
}

impl PartialEq for ReducedBasis {
    fn eq(&self, other: &ReducedBasis) -> bool {
        self.elements == other.elements
    }
}

impl ReducedBasis {
    fn new(elements: Vec<Polynomial>) -> ReducedBasis {
        ReducedBasis { elements, whole: OnceCell::new() }
    }

    pub fn elements(&self) -> &[Polynomial] {
        &self.elements
    }

    /// From a Gröbner basis in which no leading term divides another.
    pub fn from_minimal(basis: &[Polynomial]) -> Result<ReducedBasis, Overflow> {
        interreduce(basis.iter().map(|g| Element { polynomial: g.clone(), sugar: 0 }).collect())
    }

    /// The same basis under another order, if that picks the same leading terms.
    pub fn reordered(&self, ring: &Rc<Ring>) -> Option<ReducedBasis> {
        let keeps_its_lead = |g: &Polynomial| g.monomials().all(|m| ring.order.compare(g.lm(), m).is_ge());
        self.elements.iter().all(keeps_its_lead).then(|| {
            let mut elements: Vec<_> = self.elements.iter().map(|g| g.reordered(ring)).collect();
            elements.sort_by(|f, g| ring.order.compare(g.lm(), f.lm()));
            ReducedBasis::new(elements)
        })
    }

    /// The one remainder that `f` leaves, in the basis's own order.
    pub fn normal_form(&self, f: &Polynomial) -> Result<Polynomial, Overflow> {
        let Some(first) = self.elements.first() else { return Ok(f.clone()) };
        let element = |polynomial| Element { polynomial, sugar: 0 };
        let elements =
            self.whole.get_or_init(|| self.elements.iter().map(Polynomial::primitive).map(element).collect());
        Ok(normal_form(element(f.reordered(first.ring())), &elements.iter().collect::<Vec<_>>())?.polynomial)
    }

    pub fn is_whole_ring(&self) -> bool {
        self.elements.iter().any(Polynomial::is_constant)
    }

    /// The simplest element of another ideal's basis that this ideal lacks.
    pub fn first_outside<'a>(&self, other: &'a ReducedBasis) -> Result<Option<&'a Polynomial>, Overflow> {
        other
            .elements
            .iter()
            .rev()
            .find_map(|g| self.contains(g).map(|is_inside| (!is_inside).then_some(g)).transpose())
            .transpose()
    }

    pub fn includes(&self, other: &ReducedBasis) -> Result<bool, Overflow> {
        Ok(self.first_outside(other)?.is_none())
    }

    pub fn contains(&self, f: &Polynomial) -> Result<bool, Overflow> {
        Ok(self.normal_form(f)?.is_zero())
    }
}

/// The reduced basis, in the order of the generators' ring.
pub fn basis(generators: &[Polynomial], report: &mut dyn FnMut(Progress)) -> Result<ReducedBasis, Overflow> {
    let leads: Vec<_> = generators.iter().filter_map(|f| f.monomials().next()).collect();
    let overlap = || (0..leads.len()).any(|i| leads[..i].iter().any(|other| !other.is_coprime_to(leads[i])));
    // Very high powers come in sparse systems, which a change of order would fill in.
    let is_moderate = generators.iter().all(|f| f.degree() <= 200);
    match generators.first().map(Polynomial::ring) {
        Some(ring) if !matches!(ring.order, Order::Grlex | Order::Grevlex) && is_moderate && overlap() => {
            by_pairs(&all_moved_to(generators, &ring.ordered_by(Order::Grevlex)), report)?
                .in_the_order_of(ring, report)
        }
        _ => by_pairs(generators, report),
    }
}

/// Buchberger's algorithm with the sugar strategy and the criteria of Gebauer and Möller.
fn by_pairs(generators: &[Polynomial], report: &mut dyn FnMut(Progress)) -> Result<ReducedBasis, Overflow> {
    let mut generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).collect();
    generators.sort_by(|f, g| f.degree().cmp(&g.degree()).then(f.ring().order.compare(f.lm(), g.lm())));
    let mut pairs = Pairs::default();
    let mut waiting =
        generators.into_iter().map(|f| Element { polynomial: f.clone(), sugar: f.degree() }).peekable();
    for done in 0.. {
        let next = match waiting
            .next_if(|generator| pairs.least_sugar().is_none_or(|sugar| generator.sugar <= sugar))
        {
            Some(generator) => generator,
            None => match pairs.next_s_polynomial()? {
                Some(s) => s,
                None => break,
            },
        };
        let reduced = normal_form(next, &pairs.reducers())?;
        let polynomial = reduced.polynomial.primitive();
        if polynomial.leading_term().is_some_and(|lead| lead.monomial.is_one()) {
            return Ok(ReducedBasis::new(vec![polynomial]));
        } else if !polynomial.is_zero() {
            pairs.insert(Element { polynomial, ..reduced });
        }
        report(Progress { elements: pairs.minimal().count(), pairs_done: done, pairs_open: pairs.count() });
    }
    interreduce(pairs.minimal().cloned().collect())
}

/// Only a smaller leading term can divide a term of an element, so one pass upwards suffices.
fn interreduce(mut minimal: Vec<Element>) -> Result<ReducedBasis, Overflow> {
    minimal.sort_by(|f, g| f.polynomial.ring().order.compare(f.polynomial.lm(), g.polynomial.lm()));
    let mut reduced = Vec::new();
    for element in minimal {
        let polynomial = normal_form(element, &reduced.iter().collect::<Vec<_>>())?.polynomial.primitive();
        reduced.push(Element { polynomial, sugar: 0 });
    }
    Ok(ReducedBasis::new(reduced.into_iter().rev().map(|element| element.polynomial.monic()).collect()))
}
