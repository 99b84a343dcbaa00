//! The whole page.

use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::components::{Form, Header, Shelf, Stage, StaircasePane, VarietyPane, file_drop, transport};
use super::state::{Action, State};
use super::{address, effects};
use crate::task::Task;

/// The lattice point of the term under the pointer.
fn point_of(event: &MouseEvent) -> Option<[u32; 2]> {
    let term = event.target_dyn_into::<Element>()?.closest("[data-at]").ok()??;
    let at = term.get_attribute("data-at")?;
    let (a, b) = at.split_once(',')?;
    Some([a.parse().ok()?, b.parse().ok()?])
}

#[component]
pub fn App() -> Html {
    let store = use_reducer(|| State::visiting(&address::fragment()));
    effects::use_worker(&store);
    effects::use_address(&store);
    effects::use_playing(&store);
    effects::use_keys(&store);
    let (ondragover, ondrop) = file_drop(&store);

    let light =
        use_callback(store.dispatcher(), |point, dispatcher| dispatcher.dispatch(Action::Light(point)));
    let onmouseover = {
        let (light, lit) = (light.clone(), store.lit);
        move |event: MouseEvent| {
            // The staircase follows the pointer by itself.
            if event.target_dyn_into::<HtmlCanvasElement>().is_none() && point_of(&event) != lit {
                light.emit(point_of(&event));
            }
        }
    };
    let glow = store.lit.map(
        |[a, b]| html!(<style>{ format!("[data-at=\"{a},{b}\"] {{ background: var(--lit); }}") }</style>),
    );

    let frame = store.frame.as_ref();
    let staircase = frame.and_then(|frame| frame.staircase.clone());
    let variety = frame.and_then(|frame| frame.variety.clone());
    let is_plot = store.problem.task == Task::Plot;
    let has_pictures =
        staircase.is_some() || variety.as_ref().is_some_and(|variety| variety.is_ok() || is_plot);
    let is_outdated = store.error.is_some() || store.damage.is_some();
    let class = is_plot.then_some("plot");
    html! {
        <div class="page" {ondragover} {ondrop} {onmouseover}>
            <Header store={store.clone()} />
            <Form store={store.clone()} />
            <main {class} inert={is_outdated}>
                <Shelf store={store.clone()} />
                <Stage store={store.clone()} />
                if has_pictures {
                    <div class="pictures">
                        if let Some(staircase) = staircase {
                            <StaircasePane {staircase} lit={store.lit} {light} />
                        }
                        if let Some(system) = variety {
                            <VarietyPane {system} />
                        }
                    </div>
                }
            </main>
            if !is_plot {
                { transport(&store) }
            }
            { glow }
        </div>
    }
}
