//! The fragment of a link, which holds a problem and the step at which it is shown.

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
}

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

    fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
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
                        .map_err(|_| format!("Its step is {}, and not a number or “last”.", quoted(value)))?
                        as usize,
                )
            }
            ("by", "pair" | "term") => self.view.by_term = value == "term",
            ("by", _) => return Err(format!("It steps by {}, and not by pair or by term.", quoted(value))),
            ("practice", _) => self.view.practice = settings::switch(value)?,
            _ => self.problem.set_by_name(name, value)?,
        }
        Ok(())
    }

    /// The fragment, with its `#`.
    pub fn write(problem: &Problem, view: &View) -> String {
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
        format!("#{}&v={VERSION}", parts.join("&"))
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
        Link::write(self, &View::default())
    }
}
