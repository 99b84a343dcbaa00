//! The one door: a [`Problem`] goes in, and an [`Answer`] or the frames of a run come out.

mod advice;
mod answer;
mod catalogue;
mod certainty;
mod choices;
mod error;
mod exercise;
pub mod frame;
pub mod gallery;
mod input;
mod link;
mod offer;
mod parametrization;
pub mod pieces;
mod plotting;
mod points;
pub mod practice;
mod problem;
mod questions;
mod rival;
pub mod server;
mod session;
mod settings;
mod start;
#[cfg(test)]
mod tests;

pub use advice::Advice;
pub use answer::Answer;
pub use catalogue::Task;
pub use choices::with_choice;
pub use error::Error;
pub use link::Link;
pub use problem::{Problem, Setting};
pub use rival::RIVALS;
pub use session::{Step, View};
pub use settings::{CRITERIA, STRATEGIES};
