//! The tasks. A new one needs an entry here and a trace to start.

use serde::{Deserialize, Serialize};

use super::input::Input;
use super::rival::Rival;
use super::{Error, Problem, Setting, choices, settings};
use crate::algebra::Polynomial;
use crate::explain::Trace;
use crate::explain::traces::*;
use crate::steps::Choices;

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
    Sort "sort" "Orders" "Sort the terms" "Sort the terms of a polynomial, greatest first" [Level, Seed],
    Monomials "monomials" "Orders" "Compare two monomials" "Say which of two monomials is the greater" [],
    Divide "divide" "Divide" "Long division" "Divide a polynomial by the generators" [Poly, Choices, Level, Seed],
    CompareDivision "compare-division" "Divide" "Compare two divisions" "Divide in two ways, side by side" [Poly, VsOrder, VsVars, VsGens],
    Euclid "euclid" "Divide" "Euclid’s algorithm" "Find a gcd in one variable, with its Bézout cofactors" [],
    Buchberger "buchberger" "Basis" "Buchberger’s algorithm" "Run Buchberger's algorithm as the textbook does" [Strategy, Criteria, Monic, FractionFree, Choices, Level, Seed],
    Criterion "criterion" "Basis" "Is this a Gröbner basis?" "Test the generators by Buchberger's criterion" [FractionFree, Choices],
    SPolynomial "spoly" "Basis" "One S-polynomial" "Form the S-polynomial of two polynomials" [FractionFree],
    Basis "basis" "Basis" "Just the reduced basis" "Find the reduced Gröbner basis quickly, without steps" [],
    Compare "compare" "Basis" "Compare two runs" "Run Buchberger's algorithm in two ways, side by side" [Strategy, Criteria, Monic, FractionFree, VsOrder, VsVars, VsGens, VsStrategy, VsCriteria],
    Rows "rows" "Basis" "Row reduction" "Row-reduce linear forms beside Buchberger's algorithm" [],
    Plot "plot" "Variety" "Real points" "" [],
}

impl Task {
    /// Whether it asks questions in practice mode.
    pub fn can_be_practised(self) -> bool {
        self.takes(Setting::Seed) || self.takes(Setting::Choices) || self == Task::SPolynomial
    }
}

/// Beyond this a matrix is no use on a screen.
const MOST_ROWS: usize = 40;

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
        (Task::Monomials, [a, b]) if a.terms().len() == 1 && b.terms().len() == 1 => {
            Box::new(MonomialsTrace(ring.clone(), [a.lm().clone(), b.lm().clone()]))
        }
        (Task::Monomials, _) => return refuse("Give two monomials to compare, such as xy^2, y^3z^4.".into()),
        (Task::Euclid, _) if ring.variables.len() > 1 => {
            return refuse(format!(
                "Euclid’s algorithm needs polynomials in one variable, and there are {} here. With more, use Buchberger’s.",
                ring.variables.len()
            ));
        }
        (Task::Euclid, _) => Box::new(EuclidTrace::new(generators)),
        (Task::Rows, all) => match all.iter().position(|f| f.degree() > 1) {
            Some(i) => {
                return refuse(format!(
                    "Row reduction needs linear polynomials, and number {} has degree {}.",
                    i + 1,
                    all[i].degree()
                ));
            }
            None if all.len() > MOST_ROWS => {
                return refuse(format!(
                    "Row reduction is shown for up to {MOST_ROWS} rows. For more, ask for just the reduced basis."
                ));
            }
            None => Box::new(RowsTrace::new(ring, generators)),
        },
        (Task::Criterion, _) => {
            Box::new(CriterionTrace::new(ring, generators, settings::options(problem)?, choices()?))
        }
        (Task::Compare, _) => {
            let Rival { input, options, permutation } = Rival::of(problem, input)?;
            let first =
                BuchbergerTrace::new(ring, generators, settings::options(problem)?, Choices::default());
            Box::new(Comparison::new(
                first,
                BuchbergerTrace::new(&input.ring, &input.generators, options, Choices::default()),
                permutation,
            ))
        }
        (Task::CompareDivision, _) => {
            let Rival { input, permutation, .. } = Rival::of(problem, input)?;
            let second =
                DivideTrace::new(&input.poly.unwrap_or(poly.clone()), &input.generators, Choices::default());
            Box::new(Comparison::new(
                DivideTrace::new(&poly, generators, Choices::default()),
                second,
                permutation,
            ))
        }
        (Task::Plot, _) => Box::new(VarietyTrace(generators.clone())),
    })
}
