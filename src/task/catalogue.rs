//! The tasks. A new one needs an entry here and a line in `start` or `questions`.

use serde::{Deserialize, Serialize};

use super::Setting;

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
    Staircase "staircase" "Staircase" "Minimal generators" "Say whether the ideal is monomial, and find its minimal generators" [],
    Monomial "monomial" "Staircase" "Decomposition" "Split a monomial ideal into irreducible and primary components" [],
    Dickson "dickson" "Staircase" "Dickson’s lemma" "Project and slice a monomial ideal, as Dickson's lemma does" [],
    Hilbert "hilbert" "Staircase" "Dimension and Hilbert function" "Count the standard monomials: dimension, Hilbert series and polynomial" [],
    Fan "fan" "Staircase" "Gröbner fan" "Find every initial ideal, in up to three variables" [],
    Plot "plot" "Variety" "Real points" "" [],
    Member "member" "Ideals" "Is f in I?" "Test whether a polynomial lies in the ideal, and find its cofactors" [Poly],
    Contains "contains" "Ideals" "Is I in J, or equal to it?" "Test two ideals for containment and equality" [With],
    Sum "sum" "Ideals" "Sum I + J" "Add two ideals" [With],
    Product "product" "Ideals" "Product I·J" "Multiply two ideals" [With],
    Power "power" "Ideals" "Power of I" "Raise the ideal to a power" [Exponent],
    Intersect "intersect" "Ideals" "Intersection I ∩ J" "Intersect two ideals" [With],
    Quotient "quotient" "Ideals" "Quotient I : J" "Find the ideal quotient I : J" [With],
    Saturate "saturate" "Ideals" "Saturation of I by J" "Saturate one ideal by another" [With],
    Radical "radical" "Ideals" "Radical" "Find the radical" [],
    Classify "classify" "Ideals" "Prime, maximal, primary?" "Test whether the ideal is radical, prime, maximal, irreducible or primary" [],
}

impl Task {
    /// Whether its answer is wanted before its steps, so that the page opens it at the last.
    pub fn answers_first(self) -> bool {
        self.takes(Setting::VsOrder) || !matches!(self.tab(), "Orders" | "Divide" | "Basis")
    }

    /// What the page calls one of its settings.
    pub fn label(self, setting: Setting) -> &'static str {
        match setting {
            Setting::Poly if self.tab() == "Divide" => "Dividend",
            Setting::Poly => "Polynomial f",
            Setting::With => "Second ideal J",
            Setting::Exponent => "Exponent",
            _ => "Generators",
        }
    }

    /// Whether it asks questions in practice mode.
    pub fn can_be_practised(self) -> bool {
        self.takes(Setting::Seed) || self.takes(Setting::Choices) || self == Task::SPolynomial
    }
}

#[expect(clippy::derivable_impls, reason = "the variants come from the table above")]
impl Default for Task {
    fn default() -> Task {
        Task::Buchberger
    }
}
