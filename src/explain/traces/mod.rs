//! One [`Trace`](super::Trace) for each algorithm.

mod basis;
mod buchberger;
mod divide;
mod grid;
mod pair;
mod pseudocode;
mod sort;
mod tidying;
mod variety;

pub use basis::BasisTrace;
pub use buchberger::BuchbergerTrace;
pub use divide::DivideTrace;
pub use pair::SPolynomialTrace;
pub use sort::SortTrace;
pub use variety::VarietyTrace;
