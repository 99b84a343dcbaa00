//! A problem solved in one go.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::input::Input;
use super::{Error, Problem, Setting, choices, exercise, start};
use crate::explain::document::{Block, Sentence, latex, text};
use crate::explain::{orders, ring_summary};

/// The answer to a [`Problem`]. It displays as plain text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    json: Value,
    text: String,
    latex: String,
}

impl Answer {
    /// The task's own keys, and `task`, `vars`, `order`, `field` and `notes`.
    pub fn json(&self) -> &Value {
        &self.json
    }

    /// For the body of a document that loads `amsmath` and `amssymb`.
    pub fn latex(&self) -> &str {
        &self.latex
    }
}

impl std::fmt::Display for Answer {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

impl Problem {
    /// Works the problem to its end, however long that takes.
    pub fn solve(&self) -> Result<Answer, Error> {
        self.work_out(false)
    }

    /// As [`Self::solve`], with the work before the answer, and under the JSON key `steps`.
    pub fn solve_with_steps(&self) -> Result<Answer, Error> {
        self.work_out(true)
    }

    fn work_out(&self, with_steps: bool) -> Result<Answer, Error> {
        if let Some(exercise) = exercise::drawn_for(self)? {
            return exercise.work_out(with_steps);
        }
        let input = Input::read(self)?;
        let mut trace = start::start(self, &input)?;
        while trace.advance(&mut |_| {})? && choices::refusal(&*trace).is_none() {}
        if let Some((refusal, _)) = choices::refusal(&*trace) {
            return Err(Error::about(self, Setting::Choices, refusal));
        }
        let conclusion = trace.conclusion_without_pictures().map_err(Error::general)?;
        let mut json = Map::from_iter([
            ("task".into(), self.task.name().into()),
            ("vars".into(), input.ring.variables.iter().map(|variable| variable.name.as_str()).collect()),
            ("order".into(), orders::name(&input.ring.order).into()),
            ("field".into(), input.ring.field.to_string().into()),
            ("notes".into(), input.notes.clone().into()),
        ]);
        json.extend(conclusion.json.into_iter().map(|(key, value)| (key.into(), value)));

        let mut blocks = vec![Block::Aside(ring_summary(&input.ring, input.inferred))];
        blocks.extend(
            input.notes.iter().map(|note| Block::Aside(Sentence::default().with("Note: ").with(note))),
        );
        if with_steps {
            let steps = trace.transcript()?;
            json.insert("steps".into(), text::blocks(&steps).lines().collect());
            blocks.extend(steps);
            blocks.push(Block::Heading(Sentence::default().with("Result")));
        }
        blocks.extend(trace.summary());
        blocks.extend(conclusion.blocks);
        Ok(Answer { json: json.into(), text: text::blocks(&blocks), latex: latex::blocks(&blocks) })
    }
}
