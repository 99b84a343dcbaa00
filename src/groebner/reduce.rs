//! Normal forms.

use super::pairs::Element;
use crate::algebra::{Overflow, Polynomial};

/// Reduces every term, by the first of `reducers` that applies, and keeps track of the sugar.
pub fn normal_form(f: Element, reducers: &[&Element]) -> Result<Element, Overflow> {
    let Element { polynomial: mut rest, mut sugar } = f;
    let mut irreducible = Vec::new();
    while let Some(lead) = rest.leading_term() {
        rest = match reducers.iter().find(|g| g.polynomial.leads_into(&lead.monomial)) {
            Some(g) => {
                let factor = lead.over(g.polynomial.lt());
                sugar = sugar.max(g.sugar + factor.monomial.degree());
                rest.cancel_lead(&factor, &g.polynomial)?
            }
            None => {
                irreducible.push(lead.clone());
                rest.tail()
            }
        };
    }
    Ok(Element { polynomial: Polynomial::new(rest.ring(), irreducible), sugar })
}
