//! The whole page.

use web_sys::Element;
use yew::prelude::*;

use super::components::{Form, Header, Stage, StaircasePane, VarietyPane, file_drop, shelf, transport};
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
            Some(point_of(&event))
                .filter(|point| *point != lit)
                .into_iter()
                .for_each(|point| light.emit(point))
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
    let has_shelf = frame.is_some_and(|frame| !frame.shelf.is_empty());
    let is_outdated = store.error.is_some() || store.damage.is_some();
    let class = classes!(
        is_plot.then_some("plot"),
        has_pictures.then_some("with-pictures"),
        has_shelf.then_some("with-shelf"),
        store.view.practice.then_some("practising")
    );
    html! {
        <div class="page" {ondragover} {ondrop} {onmouseover}>
            <Header store={store.clone()} />
            <Form store={store.clone()} />
            <main {class} inert={is_outdated}>
                { shelf(&store) }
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
