//! A problem's ring and polynomials, read from its text.

use std::rc::Rc;

use super::{Error, Problem, Setting, Task, parametrization, points, settings};
use crate::algebra::{Field, Polynomial, Ring, Scalar};
use crate::ideal::maps::Parametrization;
use crate::notation::{Header, ReadError, Reader, Variables};

#[derive(Clone)]
pub struct Input {
    pub ring: Rc<Ring>,
    /// At least one.
    pub generators: Vec<Polynomial>,
    /// The value of `poly`, if the task takes one.
    pub poly: Option<Polynomial>,
    /// The generators of the second ideal, if the task takes one.
    pub with: Vec<Polynomial>,
    pub parametrization: Option<Parametrization>,
    pub points: Vec<Vec<Scalar>>,
    /// No complete list of variables was given.
    pub inferred: bool,
    /// The readings that were chosen where the text was ambiguous.
    pub notes: Vec<String>,
}

impl Input {
    /// An input with no polynomials of its own.
    fn bare(ring: Rc<Ring>, inferred: bool, notes: Vec<String>) -> Input {
        Input {
            generators: vec![Polynomial::zero(&ring)],
            ring,
            poly: None,
            with: Vec::new(),
            parametrization: None,
            points: Vec::new(),
            inferred,
            notes,
        }
    }

    /// The value of `poly`, or 0.
    pub fn f(&self) -> Polynomial {
        self.poly.clone().unwrap_or_else(|| Polynomial::zero(&self.ring))
    }

    pub fn read(problem: &Problem) -> Result<Input, Error> {
        let at = |setting: Setting| move |error: ReadError| Error::within(problem, setting, error);
        let variables = Variables::read(problem.get(Setting::Vars)).map_err(at(Setting::Vars))?;
        let inferred = variables.open;
        if problem.task == Task::Implicitize {
            let (ring, parametrization, notes) = parametrization::read(problem, variables)?;
            return Ok(Input {
                parametrization: Some(parametrization),
                ..Input::bare(ring, inferred, notes)
            });
        } else if problem.task == Task::Points {
            let (ring, points) = points::read(problem, variables)?;
            return Ok(Input { points, ..Input::bare(ring, inferred, Vec::new()) });
        }
        let mut reader = Reader::new(variables);
        let gens = reader.scan(problem.get(Setting::Gens)).map_err(at(Setting::Gens))?;
        let mut scan = |setting| {
            reader
                .scan(if problem.task.takes(setting) { problem.get(setting) } else { "" })
                .map_err(at(setting))
        };
        let (poly, with) = (scan(Setting::Poly)?, scan(Setting::With)?);
        let field = field(problem, gens.header.as_ref())?;
        let variables = reader.variables();
        let order = settings::read(problem, Setting::Order, |text| settings::order(text, variables.len()))?;
        let ring = Rc::new(Ring { field, variables, order });

        let mut expand =
            |setting, draft, missing: &str| match reader.expand(draft, &ring).map_err(at(setting))? {
                none if none.is_empty() && problem.task.needs(setting) => {
                    Err(Error::about(problem, setting, missing))
                }
                polynomials => Ok(polynomials),
            };
        let generators = expand(
            Setting::Gens,
            &gens,
            "There is no polynomial yet. Give one or more, such as x^2 - y, xy - 1.",
        )?;
        let name = if problem.task.tab() == "Divide" { "dividend" } else { "polynomial f" };
        let mut poly = expand(Setting::Poly, &poly, &format!("The {name} is missing. Give one polynomial."))?;
        if poly.len() > 1 {
            return Err(Error::about(
                problem,
                Setting::Poly,
                format!("There is more than one {name} here. Give a single polynomial."),
            ));
        }
        let (poly, with) =
            (poly.pop(), expand(Setting::With, &with, "The second ideal is missing. Give its generators.")?);
        Ok(Input {
            ring,
            generators,
            poly,
            with,
            parametrization: None,
            points: Vec::new(),
            inferred: inferred && gens.header.is_none(),
            notes: reader.notes.into_sentences(),
        })
    }
}

/// The field that was chosen, or the one that the text names. They may not disagree.
fn field(problem: &Problem, header: Option<&Header>) -> Result<Field, Error> {
    let chosen = settings::read(problem, Setting::Field, settings::field)?;
    let Some(header) = header else { return Ok(chosen) };
    let blame =
        |message| Error::within(problem, Setting::Gens, ReadError { span: header.span.clone(), message });
    match settings::field(&header.characteristic).map_err(blame)? {
        named if named == chosen || problem.get(Setting::Field).is_empty() => Ok(named),
        named => Err(blame(format!(
            "This line sets the field to {named}, but the field {chosen} was chosen. Change one of them."
        ))),
    }
}
