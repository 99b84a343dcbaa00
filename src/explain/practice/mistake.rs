//! The ways in which answers go wrong, and what to say of each.

use std::rc::Rc;

use crate::algebra::{Monomial, Ring};
use crate::explain::document::{Formula, Sentence, element};
use crate::explain::orders;

#[derive(Clone, Debug, PartialEq)]
pub enum Mistake {
    NotOnePolynomial,
    NotOneTerm,
    /// The answer is right in this other ring, which differs in its order.
    OtherOrder(Rc<Ring>),
    /// The first monomial is greater than the one that was given.
    LesserTerm(Monomial, Monomial),
    NoSuchTerm,
    CoefficientLeftOut,
    CoefficientInLcm,
    Sign,
    SignOfTerm(Monomial),
    CoefficientOfTerm(Monomial),
    /// The answer is a multiple of the right one by a number.
    Scaled,
    ProductForLcm,
    GcdForLcm,
    NotLeast,
    NotAMultipleOf(Monomial),
    LeadingCoefficientsForgotten,
    /// It is the fraction-free form where that is off, or the reverse.
    OtherConvention {
        fraction_free: bool,
    },
    AddedMultiples,
    LeadingTermsRemain,
    /// This divisor applies, yet none was used.
    DivisorOverlooked(usize),
    NoDivisorApplies,
    NotTheLeadingTerm,
    /// This divisor's leading term still divides this monomial.
    StoppedEarly(usize, Monomial),
    /// The answer does not differ from the dividend by a combination that any division takes.
    NoDivisionLeavesIt,
    InsideTheStaircase(Monomial, Monomial),
    OutsideTheStaircase(Monomial),
    CornerMissing,
    /// The element at this place in the answer.
    NotInTheIdeal(usize),
    NotGroebner(Monomial),
    NotMinimal(Monomial, Monomial),
    NotMonic(usize),
    MinimalButNotReduced(Monomial, Monomial),
    /// Nothing more is known than that the answers first differ at this monomial.
    DiffersAt(Monomial),
}

impl Mistake {
    pub fn diagnosis(&self, ring: &Rc<Ring>) -> Sentence {
        let m = |monomial: &Monomial| Formula::monomial(ring, monomial);
        match self {
            Mistake::NotOnePolynomial => sentence!("Give one polynomial here."),
            Mistake::NotOneTerm => sentence!("Give single terms here, not sums."),
            Mistake::OtherOrder(other) => sentence!("That would be right in")
                .and(orders::describe(other))
                .with(", but the order here is")
                .and(orders::describe(ring))
                .end(),
            Mistake::LesserTerm(greater, given) => {
                sentence!("{} comes before {}, since", m(greater), m(given))
                    .and(orders::reason(ring, greater, given))
                    .end()
            }
            Mistake::NoSuchTerm => sentence!("That is not one of its terms."),
            Mistake::CoefficientLeftOut => {
                sentence!("That is the right monomial, but a term includes its coefficient.")
            }
            Mistake::CoefficientInLcm => {
                sentence!("The exponents are right, but the lcm is a monomial: leave the coefficient out.")
            }
            Mistake::Sign => sentence!("Only the sign is wrong: that is the negative of the answer."),
            Mistake::SignOfTerm(at) => sentence!(
                "Only signs are wrong, first in the term with {}. Subtracting changes the sign of every term.",
                m(at)
            ),
            Mistake::CoefficientOfTerm(at) => {
                sentence!("The monomials are right, but the coefficient of {} is not.", m(at))
            }
            Mistake::Scaled => sentence!("That is a multiple of the answer. Do not rescale it."),
            Mistake::ProductForLcm => sentence!(
                "That uses the product of the leading monomials. The lcm takes the greater exponent of each variable, not their sum."
            ),
            Mistake::GcdForLcm => sentence!(
                "That is the gcd. The lcm takes the greater exponent of each variable, not the smaller."
            ),
            Mistake::NotLeast => sentence!("That is a common multiple, but not the least one."),
            Mistake::NotAMultipleOf(lead) => {
                sentence!("The leading monomial {} does not divide that.", m(lead))
            }
            Mistake::LeadingCoefficientsForgotten => sentence!(
                "The leading coefficients were forgotten. Divide by a whole leading term, not just by its monomial."
            ),
            Mistake::OtherConvention { fraction_free: false } => sentence!(
                "That is the fraction-free form, $LC(f)·LC(g)·S(f, g)$. Divide by both leading coefficients, or turn that switch on."
            ),
            Mistake::OtherConvention { fraction_free: true } => sentence!(
                "That is $S(f, g)$ itself. The fraction-free form is that times both leading coefficients."
            ),
            Mistake::AddedMultiples => sentence!(
                "The two multiples were added. Subtract the second, so that the leading terms cancel."
            ),
            Mistake::LeadingTermsRemain => sentence!(
                "The leading terms must cancel, so every term of an S-polynomial is less than the lcm."
            ),
            Mistake::DivisorOverlooked(i) => sentence!(
                "$LT({})$ does divide $LT(p)$, so that term cannot move to the remainder.",
                element('f', *i)
            ),
            Mistake::NoDivisorApplies => {
                sentence!("No divisor’s leading term divides $LT(p)$, so no quotient grows in this step.")
            }
            Mistake::NotTheLeadingTerm => {
                sentence!("That times a divisor’s leading term must be $LT(p)$, and it is not.")
            }
            Mistake::StoppedEarly(i, at) => {
                sentence!("The division stopped early: $LT({})$ still divides {}.", element('f', *i), m(at))
            }
            Mistake::NoDivisionLeavesIt => sentence!(
                "No term of that can be divided, but no choice of divisors leaves it. Check each subtraction."
            ),
            Mistake::InsideTheStaircase(given, corner) => sentence!(
                "{} is a multiple of {}, so it lies inside the staircase and is no corner.",
                m(given),
                m(corner)
            ),
            Mistake::OutsideTheStaircase(given) => {
                sentence!("No leading monomial divides {}, so it lies outside the staircase.", m(given))
            }
            Mistake::CornerMissing => sentence!("Those are corners, but not all of them."),
            Mistake::NotInTheIdeal(place) => {
                sentence!("Element {} of your list is not in the ideal.", place + 1)
            }
            Mistake::NotGroebner(corner) => {
                sentence!("That is no Gröbner basis: none of its leading terms divides {}.", m(corner))
            }
            Mistake::NotMinimal(a, b) => sentence!(
                "That is a Gröbner basis, but not a minimal one: the leading monomial {} divides another, {}.",
                m(a),
                m(b)
            ),
            Mistake::NotMonic(place) => sentence!(
                "Element {} of your list is not monic. Divide it by its leading coefficient.",
                place + 1
            ),
            Mistake::MinimalButNotReduced(lead, at) => sentence!(
                "That basis is minimal but not reduced: the leading monomial {} divides {} in another element.",
                m(lead),
                m(at)
            ),
            Mistake::DiffersAt(at) => sentence!(
                "Going down from the greatest term, the first difference is in the term with {}.",
                m(at)
            ),
        }
    }
}
