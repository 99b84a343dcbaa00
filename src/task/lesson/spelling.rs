//! The ways in which students write an answer, brought to the one that the reader of polynomials knows.

use crate::algebra::Variable;

/// The parts of a text between those of these signs that stand outside all brackets, each with its sign.
fn parts<'a>(text: &'a str, signs: &[char]) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (place, sign) in text.char_indices() {
        depth += i32::from("([{⟨<".contains(sign)) - i32::from(")]}⟩>".contains(sign));
        if depth == 0 && signs.contains(&sign) {
            parts.push(&text[std::mem::replace(&mut start, place)..place]);
        }
    }
    parts.push(&text[start..]);
    parts.retain(|part| !part.trim_matches([',', ' ']).is_empty());
    parts
}

fn items(text: &str) -> Vec<&str> {
    parts(text, &[',']).into_iter().map(|item| item.trim_matches([',', ' '])).collect()
}

fn unbraced(text: &str) -> &str {
    let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    inner.filter(|inner| !inner.contains(['{', '}'])).unwrap_or(text)
}

/// Terms in order, also as a sum or with `>` between them.
pub fn terms(text: &str) -> String {
    let text = text.replace(['>', '≻'], ",");
    if text.contains(',') { text } else { parts(&text, &['+', '-', '−']).join(", ") }
}

/// Monomials, also as their points in the staircase.
pub fn monomials(text: &str, variables: &[Variable]) -> String {
    let monomial = |item: &str| {
        let exponents = item.strip_prefix('(')?.strip_suffix(')')?.split(',');
        let exponents: Vec<u32> = exponents.map(|e| e.trim().parse().ok()).collect::<Option<_>>()?;
        let powers = variables.iter().zip(&exponents).map(|(x, e)| format!("{}^{e}", x.name));
        (exponents.len() == variables.len() && exponents.len() > 1)
            .then(|| powers.collect::<Vec<_>>().join("*"))
    };
    let points: Option<Vec<_>> = items(unbraced(text)).into_iter().map(monomial).collect();
    points.map_or(text.into(), |points| points.join(", "))
}

/// The generators of each ideal. Semicolons or `∩` part them, or commas if each has its brackets.
pub fn ideals(text: &str) -> Vec<String> {
    let text = unbraced(text).replace("\\cap", ";").replace('∩', ";");
    let is_bracketed = |item: &&str| {
        item.starts_with(['(', '⟨', '<']) && matches!(parts(item, &[')', '⟩', '>'])[..], [_, ")" | "⟩" | ">"])
    };
    let lists = match items(&text) {
        items if !text.contains(';') && items.iter().all(is_bracketed) => items,
        _ => text.split(';').filter(|list| !list.trim().is_empty()).collect(),
    };
    lists.into_iter().map(String::from).collect()
}

/// A whole number, without the noun that it counts.
pub fn number(text: &str) -> &str {
    let is_a_noun = |rest: &str| rest.len() > 3 && rest.chars().all(|c| c.is_alphabetic() || c == ' ');
    text.split_once(' ').filter(|(_, rest)| is_a_noun(rest)).map_or(text, |(number, _)| number)
}
