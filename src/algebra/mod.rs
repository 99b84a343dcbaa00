//! Exact arithmetic: fields, monomials, orders and polynomials.

mod field;
mod monomial;
mod order;
mod polynomial;
mod rational;
mod ring;
mod substitution;

pub use field::{Field, Prime, Scalar};
pub use monomial::{Monomial, Overflow};
pub use order::{Order, Rule};
pub use polynomial::{Polynomial, Term};
pub use ring::{Ring, Variable};
pub use substitution::all_moved_to;
