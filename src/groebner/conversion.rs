//! From a graded basis to one in any order, where Buchberger's algorithm on its own would swell.

use std::rc::Rc;

use super::{Progress, ReducedBasis, by_pairs};
use crate::algebra::{Order, Overflow, Polynomial, Ring, Term};

/// Linear algebra on more standard monomials than this is slower than pairs.
const MOST_STANDARD_MONOMIALS: usize = 1_500;

/// With one more, last variable: an order that agrees with this one within each degree.
fn homogenized(order: &Order, variables: usize) -> Order {
    match order {
        Order::Grlex => Order::Weighted([vec![1; variables], vec![0]].concat(), Box::new(Order::Lex)),
        Order::Weighted(weights, ties) => {
            Order::Weighted([weights, &[0][..]].concat(), Box::new(homogenized(ties, variables)))
        }
        same => same.clone(),
    }
}

impl ReducedBasis {
    /// This must be a basis in a graded order, of a ring with the same variables.
    pub fn in_the_order_of(
        &self,
        ring: &Rc<Ring>,
        report: &mut dyn FnMut(Progress),
    ) -> Result<ReducedBasis, Overflow> {
        if let Some(same) = self.reordered(ring) {
            return Ok(same);
        } else if self.standard_monomials(ring, MOST_STANDARD_MONOMIALS).is_some() {
            return self.converted(ring, report);
        }
        // The homogenized ideal is worked through one degree at a time. Setting the new variable to
        // 1 in its basis gives a basis of the ideal (Cox, Little and O'Shea, chapter 8, §4).
        let count = ring.variables.len();
        let larger = Rc::new(Ring {
            field: ring.field,
            variables: [&ring.variables[..], &[ring.fresh_variable("h")]].concat(),
            order: homogenized(&ring.order, count),
        });
        let homogenize = |g: &Polynomial| {
            let padded = |term: &Term| {
                let missing =
                    u32::try_from(g.lm().degree() - term.monomial.degree()).map_err(|_| Overflow)?;
                Ok(Term::new(
                    term.coefficient.clone(),
                    term.monomial.exponents().iter().copied().chain([missing]).collect(),
                ))
            };
            Ok(Polynomial::new(&larger, g.terms().iter().map(padded).collect::<Result<_, _>>()?))
        };
        let homogeneous =
            by_pairs(&self.elements.iter().map(homogenize).collect::<Result<Vec<_>, _>>()?, report)?;
        let mut all: Vec<_> =
            homogeneous.elements.iter().map(|g| g.at(count, &ring.field.one()).moved_to(ring)).collect();
        all.sort_by(|f, g| ring.order.compare(f.lm(), g.lm()));
        let is_minimal = |&i: &usize| !all[..i].iter().any(|g| g.leads_into(all[i].lm()));
        ReducedBasis::from_minimal(
            &(0..all.len()).filter(is_minimal).map(|i| all[i].clone()).collect::<Vec<_>>(),
        )
    }
}
