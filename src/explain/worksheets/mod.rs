//! Questions that are answered in one go. Each is a function that writes its steps on a [`Sheet`]
//! and returns its conclusion.

pub mod membership;
pub mod monomial;
pub mod operations;
mod sheet;

pub use sheet::{Sheet, Worked, Worksheet};
