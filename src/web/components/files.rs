//! Generators from a file that is opened, or dropped on the page.

use std::cell::RefCell;

use gloo::file::callbacks::{FileReader, read_as_bytes};
use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

use super::icon;
use crate::notation::{decode, limits};
use crate::web::state::{Action, Store};

thread_local! {
    /// Dropping a reader cancels it, so a later file replaces an earlier one.
    static READER: RefCell<Option<FileReader>> = const { RefCell::new(None) };
}

fn load(store: &Store, files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)).map(gloo::file::File::from) else { return };
    let dispatcher = store.dispatcher();
    if file.size() > limits::FILE_BYTES as u64 {
        return dispatcher.dispatch(Action::LoadFile(Err(limits::too_long())));
    }
    READER.set(Some(read_as_bytes(&file, move |bytes| {
        let text = bytes
            .map_err(|error| format!("The file could not be read: {error}."))
            .and_then(|bytes| decode(&bytes));
        dispatcher.dispatch(Action::LoadFile(text));
    })));
}

pub fn file_button(store: &Store) -> Html {
    let store = store.clone();
    let onchange = move |event: Event| {
        if let Some(input) = event.target_dyn_into::<HtmlInputElement>() {
            load(&store, input.files());
            // Otherwise the same file could not be opened twice.
            input.set_value("");
        }
    };
    html! {
        <label class="button file" title="Open a file">
            { icon("M3 6h6l2 2h10v11H3z") }
            <input type="file" aria-label="Open a file" {onchange} />
        </label>
    }
}

/// The handlers for `dragover` and `drop`. Dragged text is left to the browser.
pub fn file_drop(store: &Store) -> (Callback<DragEvent>, Callback<DragEvent>) {
    let claim = |event: &DragEvent| {
        let files = event.data_transfer().filter(|transfer| transfer.types().includes(&"Files".into(), 0))?;
        event.prevent_default();
        files.files()
    };
    let store = store.clone();
    (
        Callback::from(move |event| drop(claim(&event))),
        Callback::from(move |event| load(&store, claim(&event))),
    )
}
