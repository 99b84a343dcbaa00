//! What comes along with a pasted list: prompts, titles, numbering and remarks on the ring.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use regex_lite::Regex;

use super::glyphs::{self, Glyph, erase, skip, text};
use super::names::{Names, Variables, looks_like_prose};
use super::report::{Notes, quoted};

/// The first two lines of a file in msolve's format.
#[derive(Clone, Debug)]
pub struct Header {
    /// As written. 0 stands for Q.
    pub characteristic: String,
    pub span: Range<usize>,
}

#[derive(Default)]
pub struct Found {
    pub header: Option<Header>,
    /// The text is output of Singular or Macaulay2, where `x3` may mean x³.
    pub short_powers: bool,
}

macro_rules! pattern {
    ($name:ident, $text:expr) => {
        static $name: LazyLock<Regex> = LazyLock::new(|| Regex::new($text).expect("a valid pattern"));
    };
}

pattern!(
    PROMPT,
    r"^\s*(?:sage:|>>>|\.\.\.\.:|>\s|i\d+ :|(?:In|Out) ?\[\d+\]\s*(?://\w+)?(?::=|=|:)|o\d+ =|•)"
);
pattern!(
    RING,
    r"^\s*(?:ring\s+\w+\s*=[^;]*;?|[\w.<>, ]+=\s*(?:(?:QQ|ZZ/\d+|GF\(\d+\))\s*\[|PolynomialRing)[^;]*;?|o\d+ : .*)"
);
pattern!(ENTRY, r"^\s*(\w*)\[\d+(?:,\d+)?\]\s*=");
pattern!(NUMBERING, r"^\s*\(?(\d+|[a-z])[.)]\s+[^\s*^/=]");
pattern!(MATRIX, r"^\s*\| [^\s|](?:[^|]*[^\s|])? \|\s*$");
const RING_SUFFIXES: [&str; 5] =
    ["⊂", "⊆", "∈", "of Multivariate Polynomial Ring", "of Univariate Polynomial Ring"];

pub fn remove(glyphs: &mut [Glyph], names: &mut Names, notes: &mut Notes) -> Found {
    let mut lines = glyphs::lines(glyphs);
    let is_blank = |line: &[Glyph]| line.iter().all(|glyph| glyph.c.is_whitespace());
    lines.retain(|line| !is_blank(&glyphs[line.clone()]));
    let mut found = Found { short_powers: entries(glyphs, &lines), header: None };
    for line in &lines {
        found.short_powers |= tidy(&mut glyphs[line.clone()], notes);
    }
    lines.retain(|line| !is_blank(&glyphs[line.clone()]));
    if let [first, second, ..] = &lines[..]
        && is_title(&text(&glyphs[first.clone()]), &glyphs[second.start..], names)
    {
        notes.add("title", || format!("{} was skipped as a title.", quoted(&text(&glyphs[first.clone()]))));
        erase(&mut glyphs[lines.remove(0)]);
    }
    found.header = header(glyphs, &lines, names, notes);
    numbering(glyphs, &lines, notes);
    found
}

/// The start of a line, which is all that the patterns need.
fn opening(line: &[Glyph]) -> String {
    text(&line[..line.len().min(200)])
}

/// Erases a prompt and any remark on the ring. Returns whether the line is a Macaulay2 matrix.
fn tidy(line: &mut [Glyph], notes: &mut Notes) -> bool {
    let mut remark = |part: &mut [Glyph]| {
        notes.add("ring", || {
            format!(
                "{} was skipped. The field, the variables and the order are the ones chosen here.",
                quoted(&opening(part))
            )
        });
        erase(part);
    };
    let start = opening(line);
    if start.contains([':', '>', '=', '•']) {
        if let Some(prompt) = PROMPT.find(&start) {
            erase(&mut line[..prompt.as_str().chars().count()]);
        }
        if let Some(ring) = RING.find(&opening(line)) {
            remark(&mut line[..ring.as_str().chars().count()]);
        }
    }
    let is_suffix = |&i: &usize| {
        (line[i].c == 'o' || !line[i].c.is_ascii())
            && RING_SUFFIXES.iter().any(|suffix| glyphs::starts_with(&line[i..], suffix))
    };
    if let Some(suffix) = (0..line.len()).find(is_suffix) {
        remark(&mut line[suffix..]);
    }
    for (call, sign) in [("Rational(", '/'), ("Eq(", '=')] {
        infix(line, call, sign);
    }
    let bar = skip(line, 0, char::is_whitespace);
    let is_matrix = glyphs::char_at(line, bar) == '|' && MATRIX.is_match(&text(line));
    if is_matrix {
        line.iter_mut().filter(|glyph| " |".contains(glyph.c)).for_each(|glyph| glyph.c = '\n');
    }
    is_matrix
}

/// Writes SymPy's `Eq(a, b)` as `(a = b)`, and its `Rational(a, b)` as `(a / b)`.
fn infix(line: &mut [Glyph], call: &str, sign: char) {
    let (mut start, mut depth) = (None, 0);
    for i in 0..line.len() {
        match line[i].c {
            'E' | 'R' if glyphs::starts_with(&line[i..], call) => (start, depth) = (Some(i), 0),
            '(' => depth += 1,
            ')' if depth == 1 => start = None,
            ')' => depth -= 1,
            ',' if depth == 1 => {
                if let Some(start) = start.take() {
                    erase(&mut line[start..start + call.len() - 1]);
                    line[i].c = sign;
                }
            }
            _ => {}
        }
    }
}

/// Erases the labels `I[1]=` with which Singular prints an ideal, and says whether there were any.
fn entries(glyphs: &mut [Glyph], lines: &[Range<usize>]) -> bool {
    let mut any = false;
    for line in lines {
        let line = &mut glyphs[line.clone()];
        let start = opening(line);
        let Some(entry) = start.contains('[').then(|| ENTRY.captures(&start)).flatten() else { continue };
        // In Maple, `x[1] = 2*x[2]` is an equation.
        let is_equation = ["x", "y", "z", "Out"].contains(&&entry[1])
            || start.matches(&format!("{}[", &entry[1])).count() > 1;
        if !is_equation {
            erase(&mut line[..entry[0].len()]);
            // The comma keeps an entry with a leading minus from going on from the one before.
            line[0].c = if any { ',' } else { ' ' };
            any = true;
        }
    }
    any
}

/// A first line with no arithmetic, and with a word that the variables cannot spell.
fn is_title(line: &str, rest: &[Glyph], names: &Names) -> bool {
    if line.contains(['+', '*', '^', '=', '\\', '{', '[', '⟨', '<'])
        || line.trim_end().ends_with([',', ';', '-', '/'])
        || line.matches('(').count() != line.matches(')').count()
        || line.trim_start().starts_with('-')
    {
        return false;
    }
    let letters: HashSet<_> = rest.iter().map(|glyph| glyph.c).filter(|c| c.is_alphabetic()).collect();
    let is_foreign = |word: &str| {
        let strangers = word.chars().filter(|c| !letters.contains(c)).count();
        looks_like_prose(word) && !names.has_stem(word) && (strangers >= 2 || word.len() > 5)
    };
    let has_call = line.contains("ideal (")
        || line.contains("Ideal (")
        || line.as_bytes().windows(2).any(|pair| pair[0].is_ascii_alphabetic() && pair[1] == b'(');
    line.trim_end().ends_with(':') || (!has_call && line.split(|c: char| !c.is_alphabetic()).any(is_foreign))
}

fn header(
    glyphs: &mut [Glyph],
    lines: &[Range<usize>],
    names: &mut Names,
    notes: &mut Notes,
) -> Option<Header> {
    let [first, second, _, ..] = lines else { return None };
    let (variables, characteristic) =
        (text(&glyphs[first.clone()]), opening(&glyphs[second.clone()]).trim().to_owned());
    if !characteristic.bytes().all(|b| b.is_ascii_digit()) || variables.trim_end().ends_with(',') {
        return None;
    }
    let variables = Variables::read(&variables).ok().filter(|variables| !variables.open)?;
    notes.add("msolve", || {
        "The first two lines were read as the variables and the characteristic, as in msolve's format.".into()
    });
    names.declare_unless_declared(variables);
    let start = glyphs[skip(glyphs, second.start, char::is_whitespace)].at as usize;
    let last = glyphs[second.clone()].iter().rfind(|glyph| glyph.c.is_ascii_digit())?.at as usize;
    erase(&mut glyphs[first.start..second.end]);
    Some(Header { characteristic, span: start..last + 1 })
}

/// Erases `1.`, `(2)` or `c)` if every line starts with the next of them.
fn numbering(glyphs: &mut [Glyph], lines: &[Range<usize>], notes: &mut Notes) {
    let mark = |(n, line): (usize, &Range<usize>)| {
        let start = opening(&glyphs[line.clone()]);
        let found = NUMBERING.captures(&start)?.get(1)?;
        let letter = (b'a'..=b'z').nth(n).map(|letter| char::from(letter).to_string());
        let in_sequence = found.as_str() == (n + 1).to_string() || Some(found.as_str()) == letter.as_deref();
        in_sequence.then(|| line.start..line.start + found.end() + 1)
    };
    let marks: Option<Vec<_>> = lines.iter().enumerate().map(mark).collect();
    for mark in marks.filter(|marks| marks.len() > 1).unwrap_or_default() {
        notes.add("numbering", || "The numbering of the lines was skipped.".into());
        erase(&mut glyphs[mark.clone()]);
        glyphs[mark.start].c = if mark.start == lines[0].start { ' ' } else { ',' };
    }
}
