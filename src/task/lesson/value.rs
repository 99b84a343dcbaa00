//! A value of a JSON answer, and whether a text says the same.

use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::algebra::{Order, Polynomial, Ring};
use crate::explain::document::{Formula, Sentence, count};
use crate::groebner;
use crate::notation::{Reader, Variables, quoted, read_in};
use crate::task::input::Input;
use crate::task::{Error, Problem, Setting};

/// The lists in which each place has a meaning.
const SEQUENCES: [&str; 10] = [
    "terms",
    "quotients",
    "added",
    "function",
    "dimensions",
    "degrees",
    "rows",
    "images",
    "preimages",
    "system",
];
/// Those that have many right answers, or that are not polynomials.
const UNFIT: [&str; 16] = [
    "task",
    "vars",
    "order",
    "field",
    "notes",
    "certainty",
    "cofactors",
    "primary",
    "quotient_by",
    "free",
    "pair",
    "table",
    "weights",
    "slices",
    "points",
    "axes",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Truth,
    /// A polynomial or a number.
    Single,
    Sequence,
    /// In any order, and each up to a constant factor.
    Set,
    /// Sets in any order.
    Ideals,
}

impl Kind {
    pub fn hint(self) -> &'static str {
        match self {
            Kind::Truth | Kind::Single => "",
            Kind::Sequence => "in order, with commas",
            Kind::Set => "with commas",
            Kind::Ideals => "such as x, y; z",
        }
    }
}

pub struct Solved {
    json: Json,
    ring: Rc<Ring>,
}

pub struct Value {
    key: String,
    pub kind: Kind,
    ring: Rc<Ring>,
    /// A truth is the list 1, or the empty list.
    lists: Vec<Vec<Polynomial>>,
}

fn text_of(json: &Json) -> Option<String> {
    json.as_str().map(String::from).or(json.as_i64().map(|n| n.to_string()))
}

impl Solved {
    pub fn new(problem: &Problem) -> Result<Solved, Error> {
        // A mark must never rest on an answer that is only likely.
        let mut problem = problem.clone();
        problem.set(Setting::Certify, "true");
        Ok(Solved { json: problem.work_out(false, &mut |_| {})?.json, ring: Input::read(&problem)?.ring })
    }

    pub fn value(&self, key: &str) -> Result<Value, String> {
        self.fitting(key).ok_or_else(|| {
            let keys = self
                .json
                .as_object()
                .into_iter()
                .flat_map(|all| all.keys())
                .filter(|key| self.fitting(key).is_some());
            let keys = keys.cloned().reduce(|all, key| format!("{all}, {key}")).unwrap_or("none".into());
            format!("This answer has no value {} that can be checked. It has: {keys}.", quoted(key))
        })
    }

    fn fitting(&self, key: &str) -> Option<Value> {
        let texts = |list: &Json| list.as_array()?.iter().map(text_of).collect::<Option<Vec<_>>>();
        let (kind, lists) = match self.json.get(key)? {
            Json::Bool(holds) => (Kind::Truth, vec![Vec::from_iter(holds.then(|| "1".into()))]),
            _ if UNFIT.contains(&key) => return None,
            Json::Array(lists) if lists.first().is_some_and(Json::is_array) && key != "factors" => {
                (Kind::Ideals, lists.iter().map(texts).collect::<Option<_>>()?)
            }
            Json::Array(pairs) if key == "factors" => {
                (Kind::Set, vec![pairs.iter().map(|pair| text_of(&pair[0])).collect::<Option<_>>()?])
            }
            list @ Json::Array(_) => {
                (if SEQUENCES.contains(&key) { Kind::Sequence } else { Kind::Set }, vec![texts(list)?])
            }
            single => (Kind::Single, vec![vec![text_of(single)?]]),
        };
        // A kernel, say, has variables that the problem's ring lacks.
        let mut reader = Reader::new(Variables { listed: self.ring.variables.clone(), open: true });
        reader.scan(&lists.concat().join(", ")).ok()?;
        let variables = reader.variables();
        let keeps_its_order = variables.len() == self.ring.variables.len() || self.ring.order.is_graded();
        let order = if keeps_its_order { self.ring.order.clone() } else { Order::Lex };
        let ring = Rc::new(Ring { field: self.ring.field, variables, order });
        // Counts are not residues.
        let is_a_count = |json: &Json| json.is_number() || json[0].is_number();
        let ring = if is_a_count(&self.json[key]) {
            Rc::new(Ring { field: crate::algebra::Field::Rationals, ..Ring::clone(&ring) })
        } else {
            ring
        };
        let lists = lists.iter().map(|list| read_in(&ring, &list.join(", ")).ok()).collect::<Option<_>>()?;
        Some(Value { key: key.into(), kind, ring, lists })
    }
}

/// Monic, each once and in a fixed order, without 0.
fn as_a_set(list: &[Polynomial]) -> Vec<String> {
    let mut set: Vec<_> = list.iter().filter(|f| !f.is_zero()).map(|f| f.monic().to_string()).collect();
    set.sort();
    set.dedup();
    set
}

impl Value {
    pub fn label(&self) -> String {
        let label = match self.key.as_str() {
            "s" => "S-polynomial",
            "added" => "New elements",
            "basis" => "Reduced basis",
            "groebner" => "Gröbner basis",
            "generators" => "Minimal generators",
            "count" => "Complex solutions",
            "subset" => "I lies in J",
            "superset" => "J lies in I",
            "same" => "Same solutions",
            "gcd" => "Monic gcd",
            "lcm" => "Monic lcm",
            "square_free" => "Square-free part",
            "zero_divisor" => "Zero-divisor",
            "in_ideal" => "In the ideal",
            "primes" => "Associated primes",
            "irreducible" if self.kind == Kind::Ideals => "Irreducible components",
            key => return key[..1].to_uppercase() + &key[1..].replace('_', " "),
        };
        label.into()
    }

    pub fn sentence(&self) -> Sentence {
        match (self.kind, &self.lists[0][..]) {
            (Kind::Truth, list) => sentence!(if list.is_empty() { "no" } else { "yes" }),
            (Kind::Ideals, _) => Formula::join(self.lists.iter().map(Formula::ideal), ',').into(),
            (_, []) => sentence!("none"),
            (_, list) => Formula::list(list.iter().map(Formula::from), 60).into(),
        }
    }

    fn read(&self, text: &str) -> Result<Vec<Vec<Polynomial>>, String> {
        let word = text.trim().to_lowercase();
        match (self.kind, word.as_str()) {
            (_, "") => Err("Type your answer first.".into()),
            (Kind::Truth, "yes" | "true") => Ok(vec![vec![Polynomial::one(&self.ring)]]),
            (Kind::Truth, "no" | "false") | (Kind::Set | Kind::Sequence, "none") => Ok(vec![Vec::new()]),
            (Kind::Truth, _) => Err("The answer is yes or no.".into()),
            (Kind::Ideals, _) => {
                text.split(';').map(|list| read_in(&self.ring, list).map_err(|error| error.message)).collect()
            }
            _ => Ok(vec![read_in(&self.ring, text).map_err(|error| error.message)?]),
        }
    }

    /// What is wrong with an answer, without giving the right one away.
    pub fn fault_in(&self, text: &str) -> Option<String> {
        let lists = match self.read(text) {
            Ok(lists) => lists,
            Err(message) => return Some(message),
        };
        let (given, wanted) = (&lists[0], &self.lists[0]);
        let tally = |given: Vec<String>, wanted: Vec<String>| {
            let right = given.iter().filter(|one| wanted.contains(one)).count();
            let more = if right == given.len() { " Something is missing." } else { "" };
            (given != wanted).then(|| format!("Right so far: {right} of your {}.{more}", given.len()))
        };
        match self.kind {
            Kind::Ideals => {
                let [given, wanted] = [&lists, &self.lists].map(|lists| {
                    let mut all: Vec<_> = lists
                        .iter()
                        .map(|list| format!("{:?}", reduced(list).map(|basis| as_a_set(&basis))))
                        .collect();
                    all.sort();
                    all.dedup();
                    all
                });
                tally(given, wanted)
            }
            Kind::Set => tally(as_a_set(given), as_a_set(wanted)).map(|tally| {
                let is_an_ideal = !matches!(self.key.as_str(), "factors" | "standard_monomials");
                let is_the_ideal =
                    is_an_ideal && reduced(given).is_some_and(|basis| Some(basis) == reduced(wanted));
                if is_the_ideal {
                    format!("That is the right ideal, but not the list that is asked for. {tally}")
                } else {
                    tally
                }
            }),
            _ if given == wanted => None,
            Kind::Truth => Some("It is the other way.".into()),
            Kind::Single if given.len() != 1 => Some("Give just one value.".into()),
            Kind::Single if !given[0].is_constant() && given[0].monic() == wanted[0].monic() => {
                Some("That is off by a constant factor.".into())
            }
            Kind::Single => Some("That is not it.".into()),
            Kind::Sequence => Some(match given.iter().zip(wanted).position(|(a, b)| a != b) {
                Some(place) => format!("Number {} is the first that is wrong.", place + 1),
                None if given.len() < wanted.len() => {
                    "That is right so far, and something is missing.".into()
                }
                None => format!("That has {} too many.", count(given.len() - wanted.len(), "item")),
            }),
        }
    }
}

fn reduced(generators: &[Polynomial]) -> Option<Vec<Polynomial>> {
    Some(groebner::basis(generators, &mut |_| {}).ok()?.elements().to_vec())
}

/// As it is typed.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let list = |list: &Vec<Polynomial>| match (self.kind, list.is_empty()) {
            (Kind::Truth, is_false) => if is_false { "no" } else { "yes" }.into(),
            (Kind::Ideals, true) => "0".into(),
            (_, true) => "none".into(),
            _ => list.iter().map(Polynomial::to_string).collect::<Vec<_>>().join(", "),
        };
        f.write_str(&self.lists.iter().map(list).collect::<Vec<_>>().join("; "))
    }
}

/// What is wrong with a student's answer, if anything.
pub fn check(problem: &Problem, key: &str, answer: &str) -> Result<Option<String>, Error> {
    Ok(Solved::new(problem)?.value(key).map_err(Error::general)?.fault_in(answer))
}
