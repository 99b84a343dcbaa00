//! Normal forms.

use super::pairs::Element;
use crate::algebra::{Field, Overflow, Polynomial, Scalar, Term};
use crate::groebner::check::cost;
use crate::groebner::watcher::Budget;

/// Reduces every term, by the first of `reducers` that applies, and keeps track of the sugar.
///
/// Over Q, if the reducers have whole coefficients, the rest is scaled to keep whole ones too. That
/// spares a gcd for each coefficient in each step.
pub fn normal_form(f: Element, reducers: &[&Element]) -> Result<Element, Overflow> {
    Ok(normal_form_within(f, reducers, &mut { Budget::ENDLESS })?.expect("an endless budget lasts"))
}

/// `None` if the budget runs out.
pub fn normal_form_within(
    f: Element,
    reducers: &[&Element],
    budget: &mut Budget,
) -> Result<Option<Element>, Overflow> {
    let (mut rest, mut sugar) = (f.polynomial.primitive(), f.sugar);
    let ratio = rest
        .leading_term()
        .zip(f.polynomial.leading_term())
        .map(|(scaled, given)| scaled.over(given).coefficient);
    let (mut irreducible, mut scale) = (Vec::new(), ratio.unwrap_or(rest.ring().field.one()));
    while let Some(lead) = rest.leading_term() {
        let Some(g) = reducers.iter().find(|g| g.polynomial.leads_into(&lead.monomial)) else {
            irreducible.push(Term::new(&lead.coefficient * &scale.inverse(), lead.monomial.clone()));
            rest = rest.tail();
            continue;
        };
        let terms = (rest.terms().len() + g.polynomial.terms().len()) as u64;
        if budget.spend(terms * cost(lead.coefficient.bits(), g.polynomial.lt().coefficient.bits())).is_err()
        {
            return Ok(None);
        }
        let mut factor = lead.over(g.polynomial.lt());
        sugar = sugar.max(g.sugar + factor.monomial.degree());
        if let Scalar::Rational(ratio) = &factor.coefficient
            && !ratio.is_integer()
        {
            let denominator = Field::Rationals.integer(ratio.denom().clone());
            (rest, scale, factor.coefficient) =
                (rest.scaled(&denominator), &scale * &denominator, &factor.coefficient * &denominator);
        }
        rest = rest.cancel_lead(&factor, &g.polynomial)?;
    }
    Ok(Some(Element { polynomial: Polynomial::sorted(rest.ring(), irreducible), sugar }))
}
