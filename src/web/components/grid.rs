//! The grid of pairs. A click takes an open pair next, or goes back to one that is dealt with.

use web_sys::Element;
use yew::prelude::*;

use super::colour_class;
use crate::explain::{Cell, Grid, Position};
use crate::steps::{Choice, Pair};
use crate::task::{Setting, Step};
use crate::web::state::{Action, Store};

/// With more columns than this, the cells are too small for writing.
const ROOMY: usize = 10;

fn cell(grid: &Grid, number: usize, pair: Pair, cell: Cell) -> Html {
    let (class, face, state) = match cell {
        Cell::Open => ("open", String::new(), "open".into()),
        Cell::Waiting => ("open waiting", String::new(), "open, in the next round".into()),
        Cell::UnderWay => ("under-way", "…".into(), "under way".into()),
        Cell::Zero(_) => ("zero", "0".into(), "reduced to zero".into()),
        Cell::Skipped(_) => ("skipped", "–".into(), "skipped".into()),
        Cell::Joined(new, _) => ("joined", (new + 1).to_string(), format!("gave f{}", new + 1)),
    };
    let colour = if let Cell::Joined(new, _) = cell { Some(colour_class(new)) } else { None };
    let label = AttrValue::from(format!("Pair {pair}, {state}"));
    html! {
        <button
            key={pair.to_string()} type="button" class={classes!(class, colour)} aria-label={&label} title={&label} data-cell={number.to_string()}
            aria-current={(grid.current == Some(pair)).then_some("step")}
            style={format!("grid-area: {} / {}", pair.0 - grid.rows.start + 2, pair.1 - grid.columns.start + 2)}
        >{ face }</button>
    }
}

pub fn grid(store: &Store, grid: &Grid) -> Html {
    let is_roomy = grid.columns.len() <= ROOMY;
    let heading = |index: usize, row: usize, column: usize| {
        let is_shown = is_roomy || (index + 1).is_multiple_of(5);
        is_shown.then(|| html!(<span key={format!("{row}/{column}")} class={colour_class(index)} aria-hidden="true" style={format!("grid-area: {row} / {column}")}>{ index + 1 }</span>))
    };
    let onclick = {
        let (store, cells, turn) = (store.clone(), grid.cells.clone(), grid.next_turn);
        move |event: MouseEvent| {
            let number = event
                .target_dyn_into::<Element>()
                .and_then(|button| button.get_attribute("data-cell")?.parse::<usize>().ok());
            match number.and_then(|number| cells.get(number)).filter(|_| store.is_current) {
                Some(&(pair, Cell::Open | Cell::Waiting)) if store.problem.task.takes(Setting::Choices) => {
                    store.dispatch(Action::Choose(
                        Choice::Pair { turn, pair },
                        Position { stage: turn + 1, line: 0 },
                    ));
                }
                Some(&(_, Cell::Zero(at) | Cell::Skipped(at) | Cell::Joined(_, at))) => {
                    store.dispatch(Action::Go(Step::At(at)))
                }
                _ => {}
            }
        }
    };
    let tops = grid.columns.clone().zip(2..).filter_map(|(index, column)| heading(index, 1, column));
    let sides = grid.rows.clone().zip(2..).filter_map(|(index, row)| heading(index, row, 1));
    let cells = grid.cells.iter().enumerate().map(|(number, &(pair, state))| cell(grid, number, pair, state));
    let has_skips = grid.cells.iter().any(|(_, cell)| matches!(cell, Cell::Skipped(_)));
    html! {
        <section class="pairs" aria-label="Pairs">
            <h2>{ "Pairs" }<small>{ format!("{} open", grid.open) }</small></h2>
            <div class={classes!("grid", (!is_roomy).then_some("dense"))} style={format!("--columns: {}", grid.columns.len())} {onclick}>
                { for tops.chain(sides).chain(cells) }
            </div>
            <p class="key" aria-hidden="true">
                <span><i class="open" />{ "open" }</span>
                <span><i class="zero">{ "0" }</i>{ "to zero" }</span>
                <span><i class="joined c2">{ "k" }</i>{ "gave " }<em>{ "f" }<sub>{ "k" }</sub></em></span>
                if has_skips {
                    <span><i class="skipped">{ "–" }</i>{ "skipped" }</span>
                }
            </p>
        </section>
    }
}
