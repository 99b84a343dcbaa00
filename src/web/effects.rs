//! Hooks that keep the world outside the page in step with its state.

use gloo::events::EventListener;
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, window};
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::address::{self, AddressBar};
use super::client::Client;
use super::state::{Action, Store};
use super::{look, storage};
use crate::task::server::Request;
use crate::task::{Link, Mode, Problem, Step};

/// Milliseconds from one step to the next while playing: by stage, and line by line.
const PACE: [u32; 2] = [1_800, 1_200];
/// A problem that stood for fewer milliseconds was a draft of the next, which replaces it in the recent work.
const DRAFT: f64 = 6_000.0;

#[hook]
pub fn use_worker(store: &Store) {
    let dispatcher = store.dispatcher();
    let client =
        use_memo((), |()| Client::new(Callback::from(move |news| dispatcher.dispatch(Action::Hear(news)))));
    let sent = use_mut_ref(|| None);
    let marker = client.clone();
    use_effect_with((store.practice.submitted.clone(), store.practice.asked), move |(answer, question)| {
        answer.iter().for_each(|answer| marker.send(Request::Mark(*question, answer.clone())));
    });
    let (problem, is_damaged) = (store.problem.clone(), store.damage.is_some());
    use_effect_with((store.attempt, store.view, store.halted), move |&(attempt, view, halted)| {
        let before = sent.replace(Some((attempt, view, halted))).filter(|before| before.0 == attempt);
        match before {
            _ if is_damaged => {}
            None => client.send(Request::Open { problem: Problem::clone(&problem), view, until: attempt.1 }),
            Some((_, _, was_halted)) if was_halted != halted => {
                client.send(if halted { Request::Stop } else { Request::Resume })
            }
            Some(_) => client.send(Request::Show(view)),
        }
    });
}

#[hook]
pub fn use_address(store: &Store) {
    let bar = use_mut_ref(|| (AddressBar::default(), 0));
    let is_damaged = store.damage.is_some();
    use_effect_with((store.link(), store.pages, is_damaged), move |(link, pages, _)| {
        let (bar, pages_shown) = &mut *bar.borrow_mut();
        if !is_damaged && !matches!(link.view.step, Step::At(_)) {
            bar.show(link.to_string(), std::mem::replace(pages_shown, *pages) != *pages);
        }
    });
    let dispatcher = store.dispatcher();
    use_memo((), |()| {
        EventListener::new(&window(), "hashchange", move |event| {
            dispatcher.dispatch(Action::Visit(address::fragment_after(event)))
        })
    });
}

#[hook]
pub fn use_playing(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((store.playing, store.view.by_term), |&(playing, by_term)| {
        let interval = playing
            .then(|| Interval::new(PACE[usize::from(by_term)], move || dispatcher.dispatch(Action::Tick)));
        move || drop(interval)
    });
}

/// The link that was stored last.
struct Kept {
    link: Link,
    /// The page of the history that it belongs to.
    page: u32,
    /// When its problem was first stored, unless that has a fault.
    since: Option<f64>,
}

/// Keeps the latest work in the browser, once it has rested for a moment or the page is left.
#[hook]
pub fn use_memory(store: &Store) {
    let kept = use_mut_ref(|| None::<Kept>);
    let is_worth_keeping = store.mode != Mode::Embed && !store.lesson.1 && store.damage.is_none();
    let link = is_worth_keeping.then(|| store.link());
    use_effect_with((link, store.pages, store.fault().is_none()), move |(link, page, is_sound)| {
        let (link, page, is_sound) = (link.clone(), *page, *is_sound);
        let keep = move || {
            let Some(link) = link.clone() else { return };
            let (earlier, now) = (kept.take().filter(|earlier| earlier.page == page), Date::now());
            let since = earlier
                .as_ref()
                .filter(|earlier| earlier.link.problem == link.problem)
                .and_then(|same| same.since);
            let draft = earlier.filter(|earlier| earlier.since.is_none_or(|since| now - since < DRAFT));
            storage::remember(&link.to_string(), draft.map(|draft| draft.link.to_string()).as_deref());
            kept.replace(Some(Kept { link, page, since: since.or(Some(now)).filter(|_| is_sound) }));
        };
        let on_leaving = keep.clone();
        let guards =
            (Timeout::new(400, keep), EventListener::new(&window(), "pagehide", move |_| on_leaving()));
        move || drop(guards)
    });
    use_effect_with(store.lesson_file.clone(), |text| {
        text.iter().for_each(|text| _ = storage::set(storage::LESSON, text))
    });
}

fn focus(selector: &str) -> Option<()> {
    document().query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

/// A button that leaves a lesson is hidden with it, so the keyboard goes on from the step.
#[hook]
pub fn use_focus_after_a_lesson(store: &Store) {
    let was_shown = use_mut_ref(|| false);
    use_effect_with(store.lesson.1, move |&is_shown| {
        let is_in_the_header = || document().query_selector("header :focus").ok().flatten().is_some();
        if was_shown.replace(is_shown) && !is_shown && !is_in_the_header() {
            focus(".board");
        }
    });
}

/// Present mode and the full screen go together, as far as the browser allows.
#[hook]
pub fn use_mode(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.mode, move |&mode| {
        look::set_mode(mode);
        if mode == Mode::Present {
            // The button that was pressed is gone, so the keyboard starts from the step.
            focus(".board, .lesson");
        } else if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let listener = EventListener::new(&document(), "fullscreenchange", move |_| {
            if mode == Mode::Present && document().fullscreen_element().is_none() {
                dispatcher.dispatch(Action::Enter(Mode::Work));
            }
        });
        move || drop(listener)
    });
}
