//! From a question about ideals to the worksheet that answers it.

use super::input::Input;
use super::{Error, Problem, Setting, Task, settings};
use crate::explain::worksheets::operations::Operation;
use crate::explain::worksheets::{Sheet, Worked, Worksheet, membership, monomial, operations};

type Question = Box<dyn FnOnce(&mut Sheet, &Input) -> Worked>;

fn of_monomial_ideals(ask: fn(&mut Sheet, &monomial::Given) -> Worked) -> Question {
    Box::new(move |sheet, input| monomial::if_monomial(sheet, &input.generators, ask))
}

fn operation(operation: Operation) -> Question {
    Box::new(move |sheet, input| operations::operate(sheet, operation, &input.generators, &input.with))
}

pub fn worksheet(problem: &Problem, input: &Input) -> Result<Worksheet, Error> {
    let question: Question = match problem.task {
        Task::Staircase => of_monomial_ideals(monomial::corners),
        Task::Monomial => of_monomial_ideals(monomial::decomposition),
        Task::Dickson => of_monomial_ideals(monomial::dickson),
        Task::Classify => of_monomial_ideals(monomial::properties),
        Task::Hilbert => Box::new(|sheet, input| monomial::hilbert(sheet, &input.generators)),
        Task::Member => Box::new(|sheet, input| membership::member(sheet, &input.generators, &input.f())),
        Task::Contains => Box::new(|sheet, input| membership::compare(sheet, &input.generators, &input.with)),
        Task::Sum => operation(Operation::Sum),
        Task::Product => operation(Operation::Product),
        Task::Intersect => operation(Operation::Intersection),
        Task::Quotient => operation(Operation::Quotient),
        Task::Saturate => operation(Operation::Saturation),
        Task::Power => {
            let exponent =
                settings::read(problem, Setting::Exponent, |text| settings::number(text, 2, 0..=1_000))?;
            Box::new(move |sheet, input| operations::power(sheet, &input.generators, exponent))
        }
        Task::Radical => Box::new(|sheet, input| operations::radical(sheet, &input.generators)),
        stepped => unreachable!("{stepped:?} has a trace of its own"),
    };
    let input = input.clone();
    Ok(Worksheet::new(&input.ring.clone(), move |sheet| question(sheet, &input)))
}
