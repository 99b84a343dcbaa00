//! Text to polynomials and back. `docs/syntax.md` gives the rules.
//!
//! Reading is a chain of passes, each in its own file: `glyphs`, `comments`, `layout`, `latex`
//! and `clutter` tidy the characters; `tokens`, `list` and `words` find the structure; and
//! `expression` does the arithmetic. Every glyph remembers where it was typed, so that an error
//! can point there. Where a pass has to choose between two readings, it asks or leaves a note.

mod alphabet;
mod clutter;
mod comments;
mod decode;
mod expand;
mod expression;
mod fractions;
mod functions;
mod glyphs;
mod labels;
mod latex;
mod layout;
mod letter;
pub mod limits;
mod list;
mod names;
mod print;
mod report;
#[cfg(test)]
mod tests;
mod tokens;
mod words;

use std::rc::Rc;

pub use alphabet::greek_name;
pub use clutter::Header;
pub use decode::decode;
pub use fractions::Fractions;
pub use names::Variables;
pub use print::Signed;
pub use report::{Notes, ReadError, quoted};

use crate::algebra::{Polynomial, Ring, Variable};
use glyphs::Glyph;
use names::Names;
use tokens::Token;

/// A text whose structure and variables are known, and which is still to be multiplied out.
pub struct Draft<'a> {
    source: &'a str,
    glyphs: Vec<Glyph>,
    items: Vec<Vec<Token>>,
    /// The ring that the text names for itself.
    pub header: Option<Header>,
}

/// Reads the texts of one problem, which share their variables.
pub struct Reader {
    names: Names,
    pub notes: Notes,
}

impl Reader {
    pub fn new(variables: Variables) -> Reader {
        Reader { names: Names::new(variables), notes: Notes::default() }
    }

    pub fn scan<'a>(&mut self, source: &'a str) -> Result<Draft<'a>, ReadError> {
        limits::check_size(source)?;
        let notes = &mut self.notes;
        let mut glyphs = glyphs::normalize(source);
        comments::blank(&mut glyphs, notes).map_err(|fault| fault.locate(source, &glyphs))?;
        let mut glyphs = latex::translate(layout::flatten(glyphs, notes));
        let found = clutter::remove(&mut glyphs, &mut self.names, notes);
        let items = (|| {
            let tokens = tokens::split(&glyphs, &self.names, notes)?;
            let items = list::items(&tokens, &glyphs, &self.names, notes)?;
            let mut words =
                words::Words::new(source, &glyphs, &tokens, found.short_powers, &mut self.names, notes);
            labels::resolve(&items, &tokens, &mut words)
        })();
        let items = items.map_err(|fault| fault.locate(source, &glyphs))?;
        Ok(Draft { source, glyphs, items, header: found.header })
    }

    /// The variables of all texts scanned so far, greatest first.
    pub fn variables(&mut self) -> Vec<Variable> {
        self.names.remark_on_lost_powers(&mut self.notes);
        self.names.ordered()
    }

    /// `ring` must have this reader's variables, in any order.
    pub fn expand(&mut self, draft: &Draft, ring: &Rc<Ring>) -> Result<Vec<Polynomial>, ReadError> {
        let places = self.names.places_in(ring);
        expression::evaluate(&draft.items, &draft.glyphs, ring, &places, &mut self.notes, None)
            .map_err(|fault| fault.locate(draft.source, &draft.glyphs))
    }
}

/// Reads polynomials of a ring that is already fixed.
pub fn read_in(ring: &Rc<Ring>, text: &str) -> Result<Vec<Polynomial>, ReadError> {
    let mut reader = Reader::new(Variables { listed: ring.variables.clone(), open: false });
    let draft = reader.scan(text)?;
    reader.expand(&draft, ring)
}
