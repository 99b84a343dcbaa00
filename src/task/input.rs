//! A problem's ring and polynomials, read from its text.

use std::rc::Rc;

use super::{Error, Problem, Setting, settings};
use crate::algebra::{Field, Polynomial, Ring};
use crate::notation::{Header, ReadError, Reader, Variables};

pub struct Input {
    pub ring: Rc<Ring>,
    /// At least one.
    pub generators: Vec<Polynomial>,
    /// The value of `poly`, if the task takes one.
    pub poly: Option<Polynomial>,
    /// No complete list of variables was given.
    pub inferred: bool,
    /// The readings that were chosen where the text was ambiguous.
    pub notes: Vec<String>,
}

impl Input {
    pub fn read(problem: &Problem) -> Result<Input, Error> {
        let at = |setting: Setting| move |error: ReadError| Error::within(problem, setting, error);
        let variables = Variables::read(problem.get(Setting::Vars)).map_err(at(Setting::Vars))?;
        let inferred = variables.open;
        let mut reader = Reader::new(variables);
        let gens = reader.scan(problem.get(Setting::Gens)).map_err(at(Setting::Gens))?;
        let poly = problem.task.takes(Setting::Poly).then(|| reader.scan(problem.get(Setting::Poly)));
        let poly = poly.transpose().map_err(at(Setting::Poly))?;

        let field = field(problem, gens.header.as_ref())?;
        let variables = reader.variables();
        let order = settings::read(problem, Setting::Order, |text| settings::order(text, variables.len()))?;
        let ring = Rc::new(Ring { field, variables, order });

        let generators = reader.expand(&gens, &ring).map_err(at(Setting::Gens))?;
        if generators.is_empty() {
            return Err(Error::about(
                problem,
                Setting::Gens,
                "There is no polynomial yet. Give one or more, such as x^2 - y, xy - 1.",
            ));
        }
        let poly = match poly
            .map(|draft| reader.expand(&draft, &ring))
            .transpose()
            .map_err(at(Setting::Poly))?
            .as_deref()
        {
            None => None,
            Some([f]) => Some(f.clone()),
            Some([]) => {
                return Err(Error::about(
                    problem,
                    Setting::Poly,
                    "The dividend is missing. Give the polynomial to divide.",
                ));
            }
            Some(_) => {
                return Err(Error::about(
                    problem,
                    Setting::Poly,
                    "There is more than one dividend here. Give a single polynomial.",
                ));
            }
        };
        Ok(Input {
            ring,
            generators,
            poly,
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
