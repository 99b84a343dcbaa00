//! The page: its state, its components, and its link to the worker. It holds no mathematics.

mod address;
mod app;
mod canvas;
mod client;
mod components;
mod effects;
mod state;
mod webgl;
mod worker;

pub use worker::run as run_worker;

pub fn run_app() {
    gloo::utils::body().set_inner_html("");
    yew::Renderer::<app::App>::new().render();
}
