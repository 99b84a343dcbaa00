//! The left column: the basis so far or the divisors, and the grid of pairs.

use yew::prelude::*;

use super::grid::grid;
use super::{colour_class, icon, on, typeset};
use crate::explain::Role;
use crate::task::frame::ShelfRow;
use crate::web::state::{Action, Store};

fn row(store: &Store, ShelfRow { index, role, formula }: &ShelfRow) -> Html {
    let index = *index;
    let divisors = store.reading.as_ref().map_or(0, |reading| reading.divisors.len());
    let (class, tag) = match role {
        Role::Resting => (None, None),
        Role::InUse => (Some("in-use"), None),
        Role::New => (Some("new"), Some("new")),
        Role::Dropped => (Some("dropped"), Some("dropped")),
    };
    let mover = |direction: &str, path, first: Option<usize>| {
        let label = format!("Move f{} {direction}", index + 1);
        let first = first.filter(|first| first + 1 < divisors);
        let onclick = first.map(|first| on(store, move |_| Action::SwapDivisors(first)));
        html!(<button type="button" class="quiet" aria-label={label.clone()} title={label} disabled={first.is_none()} {onclick}>{ icon(path) }</button>)
    };
    html! {
        <li key={index} {class} style={format!("--own: var(--{})", colour_class(index))}>
            <div class="formula">{ typeset(formula) }</div>
            if let Some(tag) = tag {
                <span class="tag">{ tag }</span>
            }
            if divisors > 1 {
                { mover("up", "m6 15 6-6 6 6", index.checked_sub(1)) }
                { mover("down", "m6 9 6 6 6-6", Some(index)) }
            }
        </li>
    }
}

pub fn shelf(store: &Store) -> Html {
    let Some(frame) = store.frame.as_ref().filter(|frame| !frame.shelf.is_empty()) else {
        return html!(<></>);
    };
    let title = match store.problem.task.tab() {
        "Divide" => "Divisors",
        _ if frame.grid.is_some() => "Basis so far",
        _ => "Polynomials",
    };
    html! {
        <div class="side">
            <section class="shelf" aria-label={title}>
                <h2>{ title }</h2>
                <ul tabindex="0">
                    { for frame.shelf.iter().map(|entry| row(store, entry)) }
                </ul>
                if frame.unlisted > 0 {
                    <p class="aside">{ format!("{} more in the middle are not listed.", frame.unlisted) }</p>
                }
            </section>
            { frame.grid.as_ref().map(|pairs| grid(store, pairs)) }
        </div>
    }
}
