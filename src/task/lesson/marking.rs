//! Whether a text says the same as a value, and if not, what is wrong with it.

use std::collections::BTreeSet;

use super::spelling;
use super::value::{Kind, MONOMIALS, Solved, Value};
use crate::algebra::Polynomial;
use crate::explain::document::count;
use crate::groebner;
use crate::notation::{Reader, Variables, quoted, read_in};
use crate::task::{Error, Problem};

/// What is wrong with a student's answer, if anything.
pub fn check(problem: &Problem, key: &str, answer: &str) -> Result<Option<String>, Error> {
    Ok(fault_in(answer, &Solved::new(problem)?.value(key).map_err(Error::general)?))
}

/// What is wrong with an answer, without giving the right one away.
pub fn fault_in(text: &str, value: &Value) -> Option<String> {
    let lists = match read(text.trim(), value) {
        Ok(lists) => lists,
        Err(message) => return Some(message),
    };
    let (given, wanted) = (lists.first().map_or(&[][..], |list| list), &value.lists[0][..]);
    match value.kind {
        Kind::Ideals => {
            let name = |list: &Vec<Polynomial>| format!("{:?}", reduced(list).map(|basis| as_a_set(&basis)));
            let [given, wanted] = [&lists, &value.lists].map(|lists| lists.iter().map(name).collect());
            tally(&given, &wanted)
        }
        Kind::Set => fault_in_a_set(given, value),
        _ if given == wanted => None,
        Kind::Truth => Some("It is the other way.".into()),
        Kind::Single if given.len() != 1 => Some("Give just one value.".into()),
        Kind::Single if value.is_scalable && as_a_set(given) == as_a_set(wanted) => None,
        Kind::Single if !given[0].is_constant() && as_a_set(given) == as_a_set(wanted) => {
            Some("That is off by a constant factor.".into())
        }
        Kind::Single => Some("That is not it.".into()),
        Kind::Sequence => Some(match given.iter().zip(wanted).position(|(a, b)| a != b) {
            Some(place) => format!("Number {} is the first that is wrong.", place + 1),
            None if given.len() < wanted.len() => "That is right so far, and something is missing.".into(),
            None => format!("That has {} too many.", count(given.len() - wanted.len(), "item")),
        }),
    }
}

fn fault_in_a_set(given: &[Polynomial], value: &Value) -> Option<String> {
    let (wanted, key) = (&value.lists[0], value.key.as_str());
    let Some(tally) = tally(&as_a_set(given), &as_a_set(wanted)) else {
        return if !wanted.is_empty() && given.len() > wanted.len() {
            Some("Leave out 0, and list nothing twice.".into())
        } else if !value.is_scalable && given.iter().any(|f| !f.is_zero() && !wanted.contains(f)) {
            Some("Nearly: make each leading coefficient 1.".into())
        } else {
            None
        };
    };
    let zeros = |list: &[Polynomial]| {
        let product =
            list.iter().try_fold(Polynomial::one(&value.ring), |product, f| product.times(f).ok())?;
        Some(product.square_free_part().ok()?.monic())
    };
    Some(match key {
        "factors" if zeros(given).is_some_and(|own| Some(own) == zeros(wanted)) => {
            "List the irreducible factors one by one, with commas and without their exponents.".into()
        }
        "factors" | "standard_monomials" => tally,
        _ if reduced(given).is_some_and(|basis| Some(basis) == reduced(wanted)) => {
            format!("That is the right ideal, but not the list that is asked for. {tally}")
        }
        _ => tally,
    })
}

fn tally(given: &BTreeSet<String>, wanted: &BTreeSet<String>) -> Option<String> {
    let more = if given.is_subset(wanted) { " Something is missing." } else { "" };
    let right = given.intersection(wanted).count();
    (given != wanted).then(|| format!("Right so far: {right} of your {}.{more}", given.len()))
}

/// Monic, and without 0.
fn as_a_set(list: &[Polynomial]) -> BTreeSet<String> {
    list.iter().filter(|f| !f.is_zero()).map(|f| f.monic().to_string()).collect()
}

fn reduced(generators: &[Polynomial]) -> Option<Vec<Polynomial>> {
    Some(groebner::basis(generators, &mut |_| {}).ok()?.elements().to_vec())
}

fn read(text: &str, value: &Value) -> Result<Vec<Vec<Polynomial>>, String> {
    let texts = match (value.kind, text.to_lowercase().as_str()) {
        (_, "") => return Err("Type your answer first.".into()),
        (Kind::Truth, "yes" | "true") => vec!["1".into()],
        (Kind::Truth, "no" | "false") | (Kind::Set | Kind::Sequence, "none") => Vec::new(),
        (Kind::Truth, _) => return Err("The answer is yes or no.".into()),
        (Kind::Ideals, _) => spelling::ideals(text),
        (Kind::Single, _) if value.is_a_count => vec![spelling::number(text).into()],
        _ if value.key == "terms" => vec![spelling::terms(text)],
        _ if MONOMIALS.contains(&value.key.as_str()) => {
            vec![spelling::monomials(text, &value.ring.variables)]
        }
        _ => vec![text.into()],
    };
    let list = |text: &String| match read_in(&value.ring, text) {
        Ok(list) if !value.is_a_count || list.iter().all(Polynomial::is_constant) => Ok(list),
        Err(error) if !value.is_a_count => Err(stranger_in(text, value).unwrap_or(error.message)),
        _ => Err("Answer in whole numbers, written in digits.".into()),
    };
    texts.iter().map(list).collect()
}

/// The reader's own advice is to add the variable to the ring, which a student cannot do.
fn stranger_in(text: &str, value: &Value) -> Option<String> {
    let mut reader = Reader::new(Variables { listed: value.ring.variables.clone(), open: true });
    reader.scan(text).ok()?;
    let stranger = reader.variables().into_iter().find(|x| !value.ring.variables.contains(x))?;
    Some(format!("{} does not belong in this answer.", quoted(&stranger.name)))
}
