//! The tabs, the question, and the gallery.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{Props, Select, icon, on};
use crate::task::gallery::TOPICS;
use crate::task::{Link, Task};
use crate::web::state::Action;

#[component]
pub fn Header(Props { store }: &Props) -> Html {
    let current = store.problem.task;
    let practising = store.view.practice;
    let mut tabs = Task::ALL.to_vec();
    tabs.dedup_by_key(|task| task.tab());
    let questions: Vec<_> = Task::ALL
        .iter()
        .filter(|task| task.tab() == current.tab())
        .map(|task| (task.name().to_owned(), task.title().to_owned()))
        .collect();
    let pick = on(store, move |name: String| {
        Action::Ask(Task::ALL.iter().copied().find(|task| task.name() == name).unwrap_or(current))
    });
    let open =
        use_callback(store.dispatcher(), |link, dispatcher| dispatcher.dispatch(Action::OpenExample(link)));
    html! {
        <header>
            <h1>{ icon("M3 4h6v6h6v6h6v5H3z") }{ "Escalier" }</h1>
            <nav aria-label="Views">
                for task in tabs {
                    <button type="button" aria-current={(task.tab() == current.tab()).then_some("page")} onclick={on(store, move |_| Action::Ask(task))}>
                        { task.tab() }
                    </button>
                }
            </nav>
            if questions.len() > 1 {
                <Select label="Question" options={questions} value={current.name().to_owned()} {pick} />
            }
            <div class="tools">
                if current.can_be_practised() {
                    <button type="button" aria-pressed={practising.to_string()} onclick={on(store, move |_| Action::Practise(!practising))}>{ "Practise" }</button>
                }
                <Gallery {open} />
            </div>
        </header>
    }
}

#[derive(Properties, PartialEq)]
struct GalleryProps {
    open: Callback<Link>,
}

#[component]
fn Gallery(GalleryProps { open }: &GalleryProps) -> Html {
    let node = use_node_ref();
    let with_dialog = |act: fn(HtmlDialogElement)| {
        let node = node.clone();
        Callback::from(move |_: MouseEvent| node.cast().into_iter().for_each(act))
    };
    html! {
        <>
            <button type="button" onclick={with_dialog(|dialog| drop(dialog.show_modal()))}>{ "Examples" }</button>
            <dialog ref={node.clone()} class="gallery" aria-label="Examples" onclick={with_dialog(|dialog| dialog.close())}>
                <div class="bar"><h2>{ "Examples" }</h2><button type="button">{ "Close" }</button></div>
                <div class="topics">
                    for (topic, examples) in TOPICS {
                        <section>
                            <h3>{ *topic }</h3>
                            for example in *examples {
                                <button type="button" onclick={open.reform(|_| Link::read(example.link).0)}>{ example.title }</button>
                            }
                        </section>
                    }
                </div>
            </dialog>
        </>
    }
}
