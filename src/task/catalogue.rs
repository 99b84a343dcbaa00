//! The tasks. A new one needs an entry here and a trace to start.

use serde::{Deserialize, Serialize};

use super::input::Input;
use super::{Error, Problem, Setting, choices, settings};
use crate::algebra::Polynomial;
use crate::explain::Trace;
use crate::explain::traces::*;

/// Declares the tasks, each with its name, its tab and title in the page, its help on the command
/// line, and the settings that it takes beyond those of all tasks.
macro_rules! tasks {
    ($($variant:ident $name:literal $tab:literal $title:literal $help:literal [$($setting:ident),*],)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Task { $($variant),* }

        impl Task {
            pub const ALL: &[Task] = &[$(Task::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Task::$variant => $name),* }
            }

            pub fn tab(self) -> &'static str {
                match self { $(Task::$variant => $tab),* }
            }

            pub fn title(self) -> &'static str {
                match self { $(Task::$variant => $title),* }
            }

            /// `None` if only the page can show its answer.
            pub fn help(self) -> Option<&'static str> {
                Some(match self { $(Task::$variant => $help),* }).filter(|help| !help.is_empty())
            }

            pub fn takes(self, setting: Setting) -> bool {
                let own: &[Setting] = match self { $(Task::$variant => &[$(Setting::$setting),*]),* };
                own.contains(&setting) || matches!(setting, Setting::Gens | Setting::Vars | Setting::Order | Setting::Field)
            }
        }
    };
}

tasks! {
    Sort "sort" "Orders" "Sort the terms" "Sort the terms of a polynomial, greatest first" [],
    Divide "divide" "Divide" "Long division" "Divide a polynomial by the generators" [Poly, Choices],
    Buchberger "buchberger" "Basis" "Buchberger’s algorithm" "Run Buchberger's algorithm as the textbook does" [Strategy, Criteria, Monic, FractionFree, Choices],
    SPolynomial "spoly" "Basis" "One S-polynomial" "Form the S-polynomial of two polynomials" [FractionFree],
    Basis "basis" "Basis" "Just the reduced basis" "Find the reduced Gröbner basis quickly, without steps" [],
    Plot "plot" "Variety" "Real points" "" [],
}

#[expect(clippy::derivable_impls, reason = "the variants come from the table above")]
impl Default for Task {
    fn default() -> Task {
        Task::Buchberger
    }
}

/// Sets the problem's algorithm up. None of the long work is done yet.
pub fn start(problem: &Problem, input: &Input) -> Result<Box<dyn Trace>, Error> {
    let Input { ring, generators, .. } = input;
    let choices = || settings::read(problem, Setting::Choices, choices::read);
    let refuse = |message: String| Err(Error::about(problem, Setting::Gens, message));
    let poly = input.poly.clone().unwrap_or_else(|| Polynomial::zero(ring));
    Ok(match (problem.task, &generators[..]) {
        (Task::Sort, _) => Box::new(SortTrace::new(generators)),
        (Task::Divide, _) => Box::new(DivideTrace::new(&poly, generators, choices()?)),
        (Task::Buchberger, _) => {
            Box::new(BuchbergerTrace::new(ring, generators, settings::options(problem)?, choices()?))
        }
        (Task::SPolynomial, [f, g]) if f.is_zero() || g.is_zero() => {
            return refuse(
                "0 has no leading term, and so no S-polynomial. Give two polynomials that are not 0.".into(),
            );
        }
        (Task::SPolynomial, [f, g]) => Box::new(SPolynomialTrace::new(
            f,
            g,
            settings::read(problem, Setting::FractionFree, settings::switch)?,
        )?),
        (Task::SPolynomial, all) => {
            return refuse(format!(
                "An S-polynomial is formed from two polynomials. Give two, not {}.",
                all.len()
            ));
        }
        (Task::Basis, _) => Box::new(BasisTrace::new(ring, generators)),
        (Task::Plot, _) => Box::new(VarietyTrace(generators.clone())),
    })
}
