//! Hooks that keep the world outside the page in step with its state.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::address::{self, AddressBar};
use super::client::Client;
use super::state::{Action, Store};
use crate::task::server::Request;
use crate::task::{Link, Problem, Step};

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
    use_effect_with(
        (store.problem.clone(), store.view, store.pages, is_damaged),
        move |(problem, view, pages, _)| {
            let (bar, pages_shown) = &mut *bar.borrow_mut();
            if !is_damaged && !matches!(view.step, Step::At(_)) {
                bar.show(Link::write(problem, view), std::mem::replace(pages_shown, *pages) != *pages);
            }
        },
    );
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

/// Keys step through the run, unless the focus is on something that has its own use for them.
#[hook]
pub fn use_keys(store: &Store) {
    let dispatcher = store.dispatcher();
    let on_key = move |event: &Event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_taken = target.is_some_and(|target| {
            target
                .closest("textarea, select, canvas[tabindex], dialog, input:not([type=checkbox])")
                .is_ok_and(|found| found.is_some())
        });
        let action = match (event.ctrl_key() || event.meta_key(), event.key().as_str()) {
            _ if is_taken || event.alt_key() => return,
            (false, "ArrowRight") => Action::Forward,
            (false, "ArrowLeft") => Action::Back,
            (false, "Home") => Action::Go(Step::Number(0)),
            (false, "End") => Action::Go(Step::Last),
            (true, "z") if !event.shift_key() => Action::Undo,
            (true, "z" | "Z" | "y") => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatcher.dispatch(action);
    };
    use_memo((), |()| {
        EventListener::new_with_options(
            &document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            on_key,
        )
    });
}
