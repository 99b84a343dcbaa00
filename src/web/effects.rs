//! Hooks that keep the world outside the page in step with its state.

use gloo::events::EventListener;
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, window};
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

/// Keeps the latest work in the browser, once it has rested for a moment or the page is left.
#[hook]
pub fn use_memory(store: &Store) {
    // The link that was stored last, and the page of the history that it belongs to.
    let stored = use_mut_ref(|| (None::<String>, 0));
    let is_worth_keeping = store.mode != Mode::Embed && !store.lesson.1 && store.damage.is_none();
    let link = is_worth_keeping.then(|| store.link());
    use_effect_with((link, store.pages), move |(link, page)| {
        let (link, page) = (link.clone(), *page);
        let keep = move || {
            let Some(link) = link.as_ref().map(Link::to_string) else { return };
            let (earlier, its_page) = stored.replace((Some(link.clone()), page));
            storage::remember(&link, earlier.as_deref().filter(|_| its_page == page));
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

/// Present mode and the full screen go together, as far as the browser allows.
#[hook]
pub fn use_mode(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with(store.mode, move |&mode| {
        look::set_mode(mode);
        if mode == Mode::Present {
            // The button that was pressed is gone, so the keyboard starts from the step.
            let board = document().query_selector(".board, .lesson").ok().flatten();
            board.and_then(|board| board.dyn_into::<HtmlElement>().ok()).map(|board| board.focus());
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
