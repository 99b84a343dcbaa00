//! A list of points, such as `(1, 2), (1/2, -3)`, in place of generators.

use std::ops::Range;
use std::rc::Rc;

use super::{Error, Problem, Setting, settings};
use crate::algebra::{Order, Ring, Scalar};
use crate::notation::{ReadError, Variables, limits, read_in};

const MOST_POINTS: usize = 1_000;

/// For each point, where its coordinates stand.
fn split(text: &str) -> Result<Vec<Vec<Range<usize>>>, ReadError> {
    let (mut points, mut depth, mut start) = (Vec::<Vec<_>>::new(), 0, 0);
    for (i, c) in text.char_indices() {
        match (depth, c) {
            (0, '(') => points.push(Vec::new()),
            (0, _) if c.is_whitespace() || ",;.{}[]".contains(c) => {}
            (0, _) => {
                return Err(ReadError {
                    span: 0..text.len(),
                    message: "This question needs points, each in round brackets, as in (1, 2), (0, -3)."
                        .into(),
                });
            }
            (1, ',' | ')') => points.last_mut().into_iter().for_each(|point| point.push(start..i)),
            _ => {}
        }
        if depth == 0 || (depth == 1 && c == ',') {
            start = i + c.len_utf8();
        }
        depth += i32::from(c == '(') - i32::from(c == ')');
    }
    match (depth, points.len()) {
        (0, 1..=MOST_POINTS) if points[0].len() <= limits::VARIABLES => Ok(points),
        (0, _) => Err(ReadError {
            span: 0..text.len(),
            message: format!(
                "Give from 1 to 1,000 points with up to {} coordinates, as in (1, 2), (0, -3).",
                limits::VARIABLES
            ),
        }),
        _ => Err(ReadError {
            span: start..text.len(),
            message: "This point is never closed. Add a bracket.".into(),
        }),
    }
}

pub fn read(problem: &Problem, variables: Variables) -> Result<(Rc<Ring>, Vec<Vec<Scalar>>), Error> {
    let (text, blame) = (problem.get(Setting::Gens), |error| Error::within(problem, Setting::Gens, error));
    let spans = split(text).map_err(blame)?;
    let count = spans[0].len();
    let inferred = variables.open && variables.listed.len() != count;
    let variables = if inferred { Variables::usual(count) } else { variables.listed };
    let numbers = Rc::new(Ring {
        field: settings::read(problem, Setting::Field, settings::field)?,
        variables: Vec::new(),
        order: Order::Lex,
    });
    let coordinate = |span: &Range<usize>| match read_in(&numbers, &text[span.clone()]).as_deref() {
        Ok([value]) => {
            Ok(value.leading_term().map_or(numbers.field.integer(0), |term| term.coefficient.clone()))
        }
        _ => Err(ReadError {
            span: span.clone(),
            message: "A coordinate must be one number of the field, such as -3, 1/2 or 0.25.".into(),
        }),
    };
    let point = |spans: &Vec<Range<usize>>| match spans.len() == variables.len() {
        true => spans.iter().map(coordinate).collect::<Result<Vec<Scalar>, _>>(),
        false => Err(ReadError {
            span: spans[0].start..spans[spans.len() - 1].end,
            message: format!(
                "This point needs one coordinate for each variable: {} in all.",
                variables.len()
            ),
        }),
    };
    let points = spans.iter().map(point).collect::<Result<_, _>>().map_err(blame)?;
    let order = settings::read(problem, Setting::Order, |text| settings::order(text, count))?;
    Ok((Rc::new(Ring { field: numbers.field, variables, order }), points))
}
