//! The comments of LaTeX and of the algebra systems.

use super::glyphs::{Glyph, char_at, erase, skip, starts_with, text};
use super::report::{Fault, Notes, fault, quoted};

pub fn blank(glyphs: &mut [Glyph], notes: &mut Notes) -> Result<(), Fault> {
    let mut line_is_empty = true;
    let mut i = 0;
    while i < glyphs.len() {
        let end = match glyphs[i].c {
            '/' if char_at(glyphs, i + 1) == '*' => block(glyphs, i, "*/")?,
            '(' if char_at(glyphs, i + 1) == '*' => block(glyphs, i, "*)")?,
            '#' => skip(glyphs, i, |c| c != '\n'),
            '%' | '/' | '-' => rest_of_line(glyphs, i, line_is_empty, notes),
            _ => i,
        };
        erase(&mut glyphs[i..end]);
        line_is_empty = glyphs[i].c == '\n' || (line_is_empty && glyphs[i].c.is_whitespace());
        i = end.max(i + 1);
    }
    Ok(())
}

fn block(glyphs: &[Glyph], start: usize, closer: &str) -> Result<usize, Fault> {
    match (start + 2..glyphs.len()).find(|&i| starts_with(&glyphs[i..], closer)) {
        Some(end) => Ok(end + 2),
        None => fault(start..start + 2, format!("This comment is never closed. End it with “{closer}”.")),
    }
}

/// The end of a comment that starts with `%`, `//` or `--`, or `start` if there is none.
/// Each of those marks also means something in a formula.
fn rest_of_line(glyphs: &[Glyph], start: usize, alone: bool, notes: &mut Notes) -> usize {
    let (rest, before) = (&glyphs[start..], char_at(glyphs, start.wrapping_sub(1)));
    let dashes = starts_with(rest, "-- ") && (before.is_whitespace() || before == ',' || before == ';');
    if !(dashes || starts_with(rest, "//") || (rest[0].c == '%' && before != '\\')) {
        return start;
    }
    let opening = text(&rest[..rest.len().min(80)]);
    let opening = opening.lines().next().unwrap_or_default();
    let is_prose = opening.split(|c: char| !c.is_alphabetic()).any(super::names::looks_like_prose);
    if dashes && !is_prose && !alone {
        notes.add("dashes", || "“--” was read as two minus signs, which make a plus.".into());
        return start;
    }
    if !is_prose && (dashes || !alone) {
        notes.add("comment", || format!("{} was skipped as a comment.", quoted(opening)));
    }
    skip(glyphs, start, |c| c != '\n')
}
