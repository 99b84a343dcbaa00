//! The fragment of a link, which holds a problem and the step at which it is shown.

use std::fmt;

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use super::{Error, Problem, Step, View, settings};
use crate::notation::quoted;

/// Links without a `v` have this version too.
const VERSION: &str = "1";

/// What would end the link, or a value, in a browser, in Markdown or in a mail.
const UNSAFE: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'&')
    .add(b'<')
    .add(b'>')
    .add(b'`')
    .add(b'\\')
    .add(b'|')
    .add(b'{')
    .add(b'}')
    .add(b'*');

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub problem: Problem,
    pub view: View,
    pub mode: Mode,
    /// The name of the lesson that is shown in place of the problem.
    pub lesson: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Work,
    Present,
    /// Compact, for a frame in another page.
    Embed,
}

/// The first line of a file of saved work. Its version follows, and the next line is a link.
const SAVED_WORK: &str = "Escalier work, version ";

impl Link {
    /// All that can be read, and the first thing that cannot.
    pub fn read(link: &str) -> (Link, Option<Error>) {
        let fragment = match link.split_once('#') {
            Some((address, fragment)) if !address.contains('=') || address.contains("://") => fragment,
            _ => link,
        };
        let (mut read, mut fault) = (Link::default(), None);
        let mut seen = Vec::new();
        for part in fragment.split('&').filter(|part| !part.is_empty()).take(100) {
            let (name, raw) = part.split_once('=').unwrap_or((part, ""));
            let value = decode(raw);
            let stored = read.set(name, value.as_deref().unwrap_or(raw));
            let checked = match value {
                _ if !part.contains('=') => Err(format!(
                    "Its part {} has no value. An & inside a value is written %26.",
                    quoted(part)
                )),
                _ if seen.contains(&name) => Err(format!("It gives {} twice.", quoted(name))),
                None => Err(format!(
                    "The value of {} is cut short or wrongly encoded. A % inside a value is written %25.",
                    quoted(name)
                )),
                Some(_) => stored,
            };
            fault = fault.or(checked.err());
            seen.push(name);
        }
        (read, fault.map(|cause| Error::general(format!("This link is damaged. {cause}"))))
    }

    pub fn saved(&self) -> String {
        format!("{SAVED_WORK}{VERSION}\n{}\n", Link { mode: Mode::Work, ..self.clone() })
    }

    /// `None` unless the text is saved work.
    pub fn from_saved(text: &str) -> Option<Result<Link, Error>> {
        let mut lines = text
            .trim_start()
            .strip_prefix(SAVED_WORK)?
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty());
        let fault = match (lines.next(), lines.next(), lines.next()) {
            (Some(VERSION), Some(link), None)
                if link.starts_with('#') && link.ends_with(&format!("&v={VERSION}")) =>
            {
                match Link::read(link) {
                    (link, None) => return Some(Ok(link)),
                    (_, Some(fault)) => fault.message,
                }
            }
            (Some(VERSION), ..) => "Its second line is cut short, or more follows it.".into(),
            (version, ..) => format!(
                "It has the version {}, and this Escalier reads version {VERSION}.",
                quoted(version.unwrap_or_default())
            ),
        };
        Some(Err(Error::general(format!("This saved work cannot be opened. {fault}"))))
    }

    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        match (name, value) {
            ("v", VERSION) => {}
            ("v", _) => {
                return Err(format!(
                    "It has the version {}, and this Escalier reads version {VERSION}.",
                    quoted(value)
                ));
            }
            ("step", "last") => self.view.step = Step::Last,
            ("step", _) => {
                self.view.step = Step::Number(
                    value
                        .parse::<u32>()
                        .map_err(|_| format!("The step is {}, and not a number or “last”.", quoted(value)))?
                        as usize,
                )
            }
            ("by", "pair" | "term") => self.view.by_term = value == "term",
            ("by", _) => {
                return Err(format!("The steps go by {}, and not by pair or by term.", quoted(value)));
            }
            ("lesson", _) => self.lesson = Some(value.into()),
            ("mode", "present") => self.mode = Mode::Present,
            ("mode", "embed") => self.mode = Mode::Embed,
            ("mode", _) => return Err(format!("The mode is {}, and not present or embed.", quoted(value))),
            ("practice", _) => self.view.practice = settings::switch(value)?,
            _ => self.problem.set_by_name(name, value)?,
        }
        Ok(())
    }
}

/// The fragment, with its `#`.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Link { problem, view, mode, lesson } = self;
        if let Some(lesson) = lesson {
            return write!(f, "#lesson={}&v={VERSION}", utf8_percent_encode(lesson, UNSAFE));
        }
        let entries =
            problem.entries().map(|(name, value)| format!("{name}={}", utf8_percent_encode(value, UNSAFE)));
        let mut parts: Vec<_> = entries.collect();
        parts.extend(view.by_term.then(|| "by=term".into()));
        parts.extend(view.practice.then(|| "practice=yes".into()));
        match view.step {
            Step::Number(0) | Step::At(_) => {}
            Step::Number(n) => parts.push(format!("step={n}")),
            Step::Last => parts.push("step=last".into()),
        }
        parts.extend((*mode == Mode::Embed).then(|| "mode=embed".into()));
        write!(f, "#{}&v={VERSION}", parts.join("&"))
    }
}

fn decode(raw: &str) -> Option<String> {
    let is_escape = |rest: &str| rest.len() >= 2 && rest.bytes().take(2).all(|b| b.is_ascii_hexdigit());
    raw.split('%')
        .skip(1)
        .all(is_escape)
        .then(|| percent_decode_str(raw).decode_utf8().ok())
        .flatten()
        .map(Into::into)
}

impl Problem {
    /// The problem in a link, or in its fragment alone.
    pub fn from_link(link: &str) -> Result<Problem, Error> {
        let (link, fault) = Link::read(link);
        fault.map_or(Ok(link.problem), Err)
    }

    /// The fragment, starting with `#`, that opens this problem in the page.
    pub fn to_link(&self) -> String {
        Link { problem: self.clone(), ..Link::default() }.to_string()
    }
}
