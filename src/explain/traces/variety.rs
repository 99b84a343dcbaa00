//! The generators, to be drawn. The picture is made from the scene's shelf, like any other.

use crate::algebra::{Overflow, Polynomial};
use crate::explain::document::{Formula, element};
use crate::explain::{Conclusion, Detail, Entry, Position, Scene, Trace};

pub struct VarietyTrace(pub Vec<Polynomial>);

impl Trace for VarietyTrace {
    fn stages(&self) -> usize {
        1
    }

    fn scene(&self, _: Position, _: Detail) -> Result<Scene, Overflow> {
        let variety = formula!("V({})", Formula::list((0..self.0.len()).map(|i| element('f', i)), 5));
        let why = match self.0.len() {
            1 => sentence!(
                "{} is the set of points at which {} is 0. Its real points are drawn.",
                variety,
                element('f', 0)
            ),
            _ => sentence!(
                "{} is the set of points at which all generators are 0. Its real points are drawn in black, and each generator’s own in its colour.",
                variety
            ),
        };
        Ok(Scene { title: sentence!("The variety"), why, shelf: Entry::list(&self.0), ..Scene::default() })
    }

    fn conclusion(&self) -> Conclusion {
        Conclusion { blocks: Vec::new(), json: Vec::new() }
    }
}
