//! The address bar, which always holds a link to what is shown.

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, HashChangeEvent};

use crate::task::Link;

/// Browsers drop longer addresses.
const LONGEST: usize = 1_900_000;
/// They also ignore a page that changes its address too often, so past this many changes in a
/// burst only the last is written.
const BURST: f64 = 60.0;
const MILLISECONDS_A_CHANGE: f64 = 400.0;

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The whole address of a link.
pub fn of(link: &Link) -> String {
    format!("{}{link}", window().location().href().unwrap_or_default().split('#').next().unwrap_or_default())
}

/// The fragment that a change brought. By now a late write of ours may have replaced it in the bar.
pub fn fragment_after(change: &Event) -> String {
    let address = change.dyn_ref::<HashChangeEvent>().map(HashChangeEvent::new_url).unwrap_or_default();
    address.find('#').map_or(String::new(), |start| address[start..].into())
}

#[derive(Default)]
pub struct AddressBar {
    /// The time until which earlier changes have used up the allowance.
    spent_until: f64,
    pending: Option<Timeout>,
}

impl AddressBar {
    /// A `new_page` gets its own entry in the history, so that Back returns to the one before.
    pub fn show(&mut self, link: String, new_page: bool) {
        let now = js_sys::Date::now();
        let write = move || {
            let link = Some(if link.len() > LONGEST { "#" } else { &link });
            // A browser that refuses leaves the old address, and there is nothing better to do.
            let _ = match new_page {
                true => history().push_state_with_url(&JsValue::NULL, "", link),
                false => history().replace_state_with_url(&JsValue::NULL, "", link),
            };
        };
        if new_page || self.spent_until < now + BURST * MILLISECONDS_A_CHANGE {
            (self.spent_until, self.pending) = (self.spent_until.max(now) + MILLISECONDS_A_CHANGE, None);
            write();
        } else {
            self.pending = Some(Timeout::new(100, write));
        }
    }
}
