//! What the browser keeps between visits. Each key has the version of its format in it.
//!
//! A browser may refuse storage, or run out of it. The page then works on without.

use gloo::utils::window;

use crate::task::{Link, Problem};

pub const THEME: &str = "escalier.v1.theme";
/// The text of the last lesson that was opened from a file.
pub const LESSON: &str = "escalier.v1.lesson";
/// Links, one on each line, the latest first.
const RECENT: &str = "escalier.v1.recent";

/// Answers to exercises, the latest first. Each line has a link, a key of the answer and a text, with tabs between.
const ANSWERS: &str = "escalier.v1.answers";

const MOST_RECENT: usize = 12;
const MOST_ANSWERS: usize = 200;
const LONGEST_LINK: usize = 150_000;

pub fn get(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

pub fn set(key: &str, value: &str) -> Option<()> {
    window().local_storage().ok()??.set_item(key, value).ok()
}

pub fn recent() -> Vec<String> {
    get(RECENT).unwrap_or_default().lines().map(String::from).collect()
}

/// Puts a link first, in place of the one that it grew from and of any to the same problem.
pub fn remember(link: &str, earlier: Option<&str>) {
    if link.len() <= LONGEST_LINK {
        let problem = |link: &str| Link::read(link).0.problem;
        let (mut links, own) = (recent(), problem(link));
        links.retain(|other| Some(other.as_str()) != earlier && problem(other) != own);
        links.insert(0, link.into());
        links.truncate(MOST_RECENT);
        set(RECENT, &links.join("\n"));
    }
}

/// Each with its problem and its key.
pub fn answers() -> Vec<(Problem, String, String)> {
    let answer = |line: &str| {
        let (link, rest) = line.split_once('\t')?;
        let (key, text) = rest.split_once('\t')?;
        Some((Link::read(link).0.problem, key.into(), text.into()))
    };
    get(ANSWERS).unwrap_or_default().lines().filter_map(answer).collect()
}

pub fn remember_answer(problem: &Problem, key: &str, text: &str) {
    let question = format!("{}\t{key}\t", Link { problem: problem.clone(), ..Link::default() });
    let (own, earlier) = (format!("{question}{text}"), get(ANSWERS).unwrap_or_default());
    let others = earlier.lines().filter(|line| !line.starts_with(&question));
    set(ANSWERS, &[own.as_str()].into_iter().chain(others).take(MOST_ANSWERS).collect::<Vec<_>>().join("\n"));
}

pub fn forget() {
    set(ANSWERS, "");
    set(RECENT, "");
}
