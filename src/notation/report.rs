//! What reading has to say: errors, and notes on the readings that it chose.

use std::ops::Range;

use super::glyphs::Glyph;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// Bytes of the text as it was given.
    pub span: Range<usize>,
    /// The cause, and how to mend it.
    pub message: String,
}

/// An error whose place is still a range of glyphs.
#[derive(Debug)]
pub(super) struct Fault {
    glyphs: Range<usize>,
    message: String,
}

pub(super) fn fault<T>(glyphs: Range<usize>, message: impl Into<String>) -> Result<T, Fault> {
    Err(Fault { glyphs, message: message.into() })
}

impl Fault {
    pub fn locate(self, source: &str, glyphs: &[Glyph]) -> ReadError {
        let within = glyphs.get(self.glyphs).unwrap_or_default();
        let start = within.iter().map(|glyph| glyph.at as usize).min().unwrap_or(source.len());
        let last = within.iter().map(|glyph| glyph.at as usize).max().unwrap_or(start);
        let rest = &source[last..];
        let length = match rest.strip_prefix('\\') {
            Some(command) => 1 + command.bytes().take_while(u8::is_ascii_alphabetic).count(),
            None => rest.chars().next().map_or(0, char::len_utf8),
        };
        ReadError { span: start..last + length, message: self.message }
    }
}

/// At most one note of each kind, so that a long input gives a short list.
#[derive(Clone, Debug, Default)]
pub struct Notes(Vec<(&'static str, String)>);

impl Notes {
    pub fn add(&mut self, kind: &'static str, text: impl FnOnce() -> String) {
        if self.0.iter().all(|(known, _)| *known != kind) {
            self.0.push((kind, text()));
        }
    }

    pub fn into_sentences(self) -> Vec<String> {
        self.0.into_iter().map(|(_, text)| text).collect()
    }
}

/// The user's text for use in a message: in quotation marks, short, and free of control characters.
pub fn quoted(text: &str) -> String {
    let mut chars = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(40).collect();
    format!("“{start}{}”", if chars.next().is_some() { "…" } else { "" })
}
