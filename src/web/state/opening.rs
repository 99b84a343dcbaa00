//! Opening something else: a link, a lesson or a file.

use std::rc::Rc;

use super::{Action, State};
use crate::task::lesson::LESSONS;
use crate::task::{Link, Mode, Problem, Setting, gallery};

impl State {
    /// A first visit opens on the first example.
    pub fn visiting(fragment: &str) -> State {
        let (mut link, damage) = Link::read(fragment);
        let (mode, lesson) = (link.mode, (link.lesson.clone(), link.lesson.is_some()));
        if damage.is_none()
            && fragment.trim_start_matches('#').split('&').all(|part| {
                part.is_empty()
                    || ["task=", "lesson=", "mode=", "v="].iter().any(|name| part.starts_with(name))
            })
        {
            link =
                gallery::examples().find(|example| example.problem.task == link.problem.task).unwrap_or(link);
        }
        State { problem: Rc::new(link.problem), view: link.view, mode, lesson, damage, ..State::default() }
    }

    pub fn link(&self) -> Link {
        let lesson = self.lesson.0.clone().filter(|_| self.lesson.1);
        Link { problem: Problem::clone(&self.problem), view: self.view, mode: self.mode, lesson }
    }

    pub(super) fn visit(&mut self, fragment: &str) {
        match State::visiting(fragment) {
            State { lesson: lesson @ (_, true), damage: None, .. } => self.lesson = lesson,
            next => self.replace(next),
        }
    }

    pub(super) fn open_lesson(&mut self, name: Option<String>) {
        let name = name.or(self.lesson.0.take()).unwrap_or(LESSONS[0].0.into());
        (self.lesson, self.playing, self.pages) = ((Some(name), true), false, self.pages + 1);
    }

    /// A file with generators, or with saved work.
    pub(super) fn load(&mut self, text: &str, note: Option<String>) {
        self.lesson.1 = false;
        match Link::from_saved(text) {
            Some(Ok(link)) => self.apply(Action::OpenExample(link)),
            Some(Err(error)) => self.notice = Some(error.message),
            None => {
                self.edit(Setting::Gens, &text.replace("\r\n", "\n").replace('\r', "\n"));
                self.file_note = note;
            }
        }
    }

    /// Keeps what is on the screen until the worker replaces it.
    pub(super) fn replace(&mut self, next: State) {
        let attempt = (self.attempt.0 + 1, None);
        *self = State {
            reading: self.reading.take(),
            frame: self.frame.take(),
            attempt,
            pages: self.pages,
            mode: if next.mode == Mode::Work { self.mode } else { next.mode },
            lesson: (self.lesson.0.take(), false),
            lesson_file: self.lesson_file.take(),
            ..next
        };
    }
}
