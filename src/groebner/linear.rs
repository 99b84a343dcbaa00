//! Bases from linear algebra, where the quotient ring has finite dimension (Faugère, Gianni, Lazard and Mora, 1993).

use std::collections::HashMap;
use std::rc::Rc;

use super::{Progress, ReducedBasis};
use crate::algebra::{Monomial, Overflow, Polynomial, Ring};

/// The kernel of a map from `ring` to an algebra of finite dimension, whose elements are written
/// as polynomials. `one` is the image of 1, and `times` multiplies by the image of a variable.
pub fn kernel(
    ring: &Rc<Ring>,
    one: Polynomial,
    mut times: impl FnMut(&Polynomial, usize) -> Result<Polynomial, Overflow>,
    report: &mut dyn FnMut(Progress),
) -> Result<ReducedBasis, Overflow> {
    // In echelon form: each monic image, by its leading monomial, with what it is the image of.
    let mut rows: HashMap<Monomial, [Polynomial; 2]> = HashMap::new();
    let (mut open, mut found) = (vec![(ring.unit(), one, None)], Vec::<Polynomial>::new());
    while let Some((monomial, before, variable)) = open.pop() {
        if found.iter().any(|g| g.leads_into(&monomial)) {
            continue;
        }
        let image = variable.map_or(Ok(before.clone()), |variable| times(&before, variable))?;
        let mut row = [image.clone(), Polynomial::monomial(ring, monomial.clone())];
        while let Some((lead, known)) =
            row[0].leading_term().and_then(|lead| Some((lead.coefficient.clone(), rows.get(&lead.monomial)?)))
        {
            row = [0, 1].map(|k| row[k].minus(&known[k].scaled(&lead)));
        }
        let Some(lead) = row[0].leading_term() else {
            found.insert(0, row[1].clone());
            continue;
        };
        rows.insert(lead.monomial.clone(), row.each_ref().map(|f| f.scaled(&lead.coefficient.inverse())));
        for variable in 0..ring.variables.len() {
            let next = monomial.times(&ring.variable(variable))?;
            if let Err(place) = open.binary_search_by(|other| ring.order.compare(&next, &other.0)) {
                open.insert(place, (next, image.clone(), Some(variable)));
            }
        }
        report(Progress { elements: found.len(), pairs_done: rows.len(), pairs_open: open.len() });
    }
    Ok(ReducedBasis::new(found))
}

impl ReducedBasis {
    /// All of them, by rising degree, if they are at most so many.
    pub fn standard_monomials(&self, ring: &Ring, most: usize) -> Option<Vec<Monomial>> {
        let has_a_power = |i: usize| self.elements.iter().any(|g| g.lm().support().all(|k| k == i));
        let outside =
            Monomial::outside(ring.variables.len(), |m| self.elements.iter().any(|g| g.leads_into(m)));
        (0..ring.variables.len())
            .all(has_a_power)
            .then(|| outside.take(most + 1).collect::<Vec<_>>())
            .filter(|all| all.len() <= most)
    }

    /// The relations between some elements of a quotient of finite dimension, one for each variable of `ring`.
    pub fn relations(
        &self,
        elements: &[Polynomial],
        ring: &Rc<Ring>,
        report: &mut dyn FnMut(Progress),
    ) -> Result<ReducedBasis, Overflow> {
        let own = self.elements.first().map_or(ring, Polynomial::ring);
        let elements = elements.iter().map(|f| self.normal_form(f)).collect::<Result<Vec<_>, _>>()?;
        kernel(
            ring,
            self.normal_form(&Polynomial::one(own))?,
            |f, variable| self.normal_form(&f.times(&elements[variable])?),
            report,
        )
    }

    /// The basis of a finite system in a ring with some or all of its variables, in any order.
    pub fn converted(
        &self,
        ring: &Rc<Ring>,
        report: &mut dyn FnMut(Progress),
    ) -> Result<ReducedBasis, Overflow> {
        let own = self.elements.first().map_or(ring, Polynomial::ring);
        let variables: Vec<_> =
            (0..ring.variables.len()).map(|i| Polynomial::variable(ring, i).moved_to(own)).collect();
        self.relations(&variables, ring, report)
    }
}
