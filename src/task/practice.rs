//! Questions and marks, as the page is sent them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::frame::{BRIEF, Prompt};
use crate::algebra::{Overflow, Polynomial, Ring};
use crate::explain::document::Sentence;
use crate::explain::document::html::{Folding, Markup, Writer};
use crate::explain::practice::{Question, Verdict};
use crate::notation::read_in;
use crate::steps::Choice;

/// A question needs its polynomials whole.
const FOLDING: Folding = Folding { terms: 60, ..BRIEF };

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    /// With the choices that lead there.
    Right(Vec<Choice>),
    /// Right, but the run keeps its own remainder.
    Congruent,
    Wrong(Markup),
    Unreadable(Markup),
}

pub fn prompt(question: &Question) -> Result<Prompt, Overflow> {
    let mut writer = Writer::new(FOLDING);
    Ok(Prompt {
        question: writer.sentence(&question.prompt()),
        hints: question.hints()?.iter().map(|hint| writer.sentence(hint)).collect(),
    })
}

/// Corners may be given as points: `(2, 0), (1, 1)`.
fn lattice_points(ring: &Rc<Ring>, text: &str) -> Option<Vec<Polynomial>> {
    let inside = text.trim().strip_prefix('(')?.strip_suffix(')')?;
    let point = |text: &str| {
        let exponents: Vec<u32> = text
            .trim_start_matches([',', ';', ' ', '('])
            .split(',')
            .map(|e| e.trim().parse().ok())
            .collect::<Option<_>>()?;
        (exponents.len() == ring.variables.len()).then(|| Polynomial::monomial(ring, exponents[..].into()))
    };
    inside.split(')').map(point).collect()
}

pub fn mark(ring: &Rc<Ring>, question: &Question, text: &str) -> Mark {
    let plain = |message: &str| Writer::new(FOLDING).sentence(&Sentence::default().with(message));
    let points = matches!(question, Question::Corners { .. }).then(|| lattice_points(ring, text)).flatten();
    let answer = match points.map_or_else(|| read_in(ring, text), Ok) {
        Ok(answer) if answer.is_empty() => return Mark::Unreadable(plain("Type your answer first.")),
        Ok(answer) => answer,
        Err(error) => {
            return Mark::Unreadable(plain(&format!(
                "At character {}: {}",
                text[..error.span.start].chars().count() + 1,
                error.message
            )));
        }
    };
    match question.mark(&answer) {
        Ok(Verdict::Right(choices)) => Mark::Right(choices),
        Ok(Verdict::Congruent) => Mark::Congruent,
        Ok(Verdict::Wrong(mistake)) => Mark::Wrong(Writer::new(FOLDING).sentence(&mistake.diagnosis(ring))),
        Err(overflow) => Mark::Unreadable(plain(&overflow.to_string())),
    }
}
