//! The worker's side of its conversation with the page. It knows no browser.
//!
//! Work is done in short slices, between which requests are answered. So the steps so far can be
//! read while a run goes on, and after it is stopped.

use serde::{Deserialize, Serialize};

use super::frame::{Activity, Frame, Progress, Reading};
use super::session::Session;
use super::{Error, Problem, View};
use crate::picture::{Plot, System, Window};

/// Milliseconds. The first slice is long enough for most runs to end before anything is shown.
const FIRST_SLICE: f64 = 40.0;
const SLICE: f64 = 10.0;
const BETWEEN_REPORTS: f64 = 150.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// With `until`, the work stops by itself at that stage.
    Open {
        problem: Problem,
        view: View,
        until: Option<usize>,
    },
    Show(View),
    Stop,
    Resume,
    /// Asks for the half-width of a first window.
    Fit(System),
    Draw(System, Window),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Read(Result<Reading, Error>),
    Progress(Progress),
    /// The view that it answers, and whether that step is reached or only the nearest so far.
    Frame(View, bool, Box<Frame>),
    Fitted(f64),
    Drawn(Box<Plot>),
    /// The first and the last reply to each request.
    Started,
    Served,
}

pub struct Server<Clock, Post> {
    /// The time in milliseconds.
    now: Clock,
    post: Post,
    session: Option<Session>,
    view: View,
    until: Option<usize>,
    /// The frame that was sent last stands in for one that is still being worked out.
    owes_a_frame: bool,
    last_report: f64,
}

impl<Clock: Fn() -> f64, Post: FnMut(Reply)> Server<Clock, Post> {
    pub fn new(now: Clock, post: Post) -> Self {
        Server {
            now,
            post,
            session: None,
            view: View::default(),
            until: None,
            owes_a_frame: false,
            last_report: 0.0,
        }
    }

    pub fn serve(&mut self, request: Request) {
        (self.post)(Reply::Started);
        match request {
            Request::Open { problem, view, until } => {
                self.session = None;
                let reading = Session::open(&problem).map(|(session, reading)| {
                    self.session = Some(session);
                    reading
                });
                (self.post)(Reply::Read(reading));
                (self.view, self.until, self.owes_a_frame, self.last_report) =
                    (view, until, true, (self.now)());
                self.work_for(FIRST_SLICE);
                self.report();
            }
            Request::Show(view) => {
                (self.view, self.owes_a_frame) = (view, true);
                self.report();
            }
            Request::Stop => self.switch(Activity::Working, Activity::Stopped),
            Request::Resume => self.switch(Activity::Stopped, Activity::Working),
            Request::Fit(system) => (self.post)(Reply::Fitted(system.fitting_half_width())),
            Request::Draw(system, window) => (self.post)(Reply::Drawn(Box::new(system.plot(window)))),
        }
        (self.post)(Reply::Served);
    }

    fn switch(&mut self, from: Activity, to: Activity) {
        if let Some(session) = self.session.as_mut().filter(|session| session.activity == from) {
            session.activity = to;
            self.until = None;
        }
        self.report();
    }

    pub fn is_working(&self) -> bool {
        self.session.as_ref().is_some_and(|session| session.activity == Activity::Working)
    }

    /// One slice of work.
    pub fn work(&mut self) {
        if self.is_working() {
            self.work_for(SLICE);
            if !self.is_working() || (self.now)() > self.last_report + BETWEEN_REPORTS {
                self.report();
            }
        }
    }

    fn work_for(&mut self, milliseconds: f64) {
        let Server { now, post, session: Some(session), until, last_report, .. } = self else { return };
        let (end, before) = (now() + milliseconds, session.progress());
        let is_wanted = |stage: usize| until.is_none_or(|until| stage < until);
        session.work(|stage| is_wanted(stage) && now() < end, &mut |summary| {
            if now() > *last_report + BETWEEN_REPORTS {
                *last_report = now();
                post(Reply::Progress(Progress { summary, ..before.clone() }));
            }
        });
        if session.activity == Activity::Working && !is_wanted(session.progress().last[0]) {
            session.activity = Activity::Stopped;
        }
    }

    fn report(&mut self) {
        let Some(session) = &mut self.session else { return };
        (self.post)(Reply::Progress(session.progress()));
        let reached = session.has_reached(&self.view);
        // Showing a long division means doing it again, which is not worth it for a stand-in.
        if self.owes_a_frame && (reached || session.ends_in_a_short_stage()) {
            match session.frame(&self.view) {
                Ok(frame) => {
                    // The last step so far may yet turn out to be the one that shows the result.
                    let may_be_last = session.activity == Activity::Working
                        && frame.position.stage == session.progress().last[0];
                    self.owes_a_frame = !reached || may_be_last;
                    (self.post)(Reply::Frame(self.view, reached, Box::new(frame)));
                }
                Err(error) => {
                    (session.activity, self.owes_a_frame) = (Activity::Failed(error), false);
                    (self.post)(Reply::Progress(session.progress()));
                }
            }
        }
        self.last_report = (self.now)();
    }
}
