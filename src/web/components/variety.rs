//! The real variety on its canvas. A worker of its own finds the geometry, so that no picture
//! holds up a step.

use std::collections::BTreeMap;

use glam::{DVec2, dvec2};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::{element_name, icon};
use crate::picture::{Camera, PlaneView, Plot, System, Window, render};
use crate::task::server::{Reply, Request};
use crate::web::canvas::{self, Painter, Watcher, pixel};
use crate::web::client::{Client, News};

/// The most pixels of a picture in space, at rest and while it is being turned.
const PIXELS: [f64; 2] = [1_600_000.0, 200_000.0];

#[derive(Properties, PartialEq)]
pub struct VarietyProps {
    /// Or the reason why there is no picture.
    pub system: Result<System, String>,
}

pub enum Message {
    Hear(News),
    Resize,
    Press(PointerEvent),
    Move(PointerEvent),
    Release(PointerEvent),
    Key(KeyboardEvent),
    /// By a factor, about a pixel or else the middle.
    Zoom(f64, Option<DVec2>),
    Reset,
}

pub struct VarietyPane {
    canvas: NodeRef,
    client: Client,
    plot: Option<Box<Plot>>,
    failed: bool,
    /// The half-width of the first window, once it is known.
    fitted: Option<f64>,
    view: PlaneView,
    camera: Camera,
    pointers: BTreeMap<i32, DVec2>,
    watchers: Option<(Watcher, EventListener)>,
}

impl VarietyPane {
    fn is_in_space(&self) -> bool {
        self.plot.as_ref().is_some_and(|plot| plot.axes.len() == 3)
    }

    fn start(&mut self, system: &Result<System, String>) {
        (self.plot, self.fitted, self.failed) = (None, None, false);
        system.iter().for_each(|system| self.client.send(Request::Fit(system.clone())));
    }

    /// Asks for the geometry of the current window.
    fn request(&self, context: &Context<Self>) {
        if let (Ok(system), Some(_)) = (&context.props().system, self.fitted) {
            let window = if system.axes.len() == 3 {
                Window::cube(3, self.view.half)
            } else {
                self.view.window(system.axes.len())
            };
            self.client.send(Request::Draw(system.clone(), window));
        }
    }

    fn drag(&mut self, context: &Context<Self>, pixels: DVec2) {
        if self.is_in_space() {
            self.camera.orbit(pixels);
        } else {
            self.view.pan(pixels);
            self.request(context);
        }
    }

    fn zoom(&mut self, context: &Context<Self>, factor: f64, about: Option<DVec2>) {
        self.view.zoom(factor, about.unwrap_or(self.view.size / 2.0));
        self.request(context);
    }

    fn reset(&mut self, context: &Context<Self>) {
        self.view = PlaneView { centre: DVec2::ZERO, half: self.fitted.unwrap_or(2.0), ..self.view };
        self.camera = Camera::default();
        self.request(context);
    }

    fn key(&mut self, context: &Context<Self>, event: &KeyboardEvent) {
        match event.key().as_str() {
            "ArrowLeft" => self.drag(context, dvec2(20.0, 0.0)),
            "ArrowRight" => self.drag(context, dvec2(-20.0, 0.0)),
            "ArrowUp" => self.drag(context, dvec2(0.0, 20.0)),
            "ArrowDown" => self.drag(context, dvec2(0.0, -20.0)),
            "+" | "=" => self.zoom(context, 1.5, None),
            "-" => self.zoom(context, 1.0 / 1.5, None),
            "0" => self.reset(context),
            _ => return,
        }
        event.prevent_default();
    }

    fn paint(&self) -> Option<()> {
        let size = self.view.size;
        let painter = Painter::new(&self.canvas, size)?;
        let plot = self.plot.as_ref()?;
        if !self.is_in_space() {
            painter.paint(&self.view.draw(plot));
            return Some(());
        }
        let [behind, in_front] = self.camera.frame(plot, size);
        let scale = (PIXELS[usize::from(!self.pointers.is_empty())] / size.element_product()).sqrt().min(2.0);
        let pixels = (size * scale).as_uvec2();
        painter.paint(&behind);
        painter.image(&render(plot, self.camera, pixels, scale as f32, &canvas::rgb), pixels);
        painter.paint(&in_front);
        Some(())
    }
}

impl Component for VarietyPane {
    type Message = Message;
    type Properties = VarietyProps;

    fn create(context: &Context<Self>) -> Self {
        let mut pane = VarietyPane {
            canvas: NodeRef::default(),
            client: Client::new(context.link().callback(Message::Hear)),
            plot: None,
            failed: false,
            fitted: None,
            view: PlaneView { centre: DVec2::ZERO, half: 2.0, size: DVec2::splat(100.0) },
            camera: Camera::default(),
            pointers: BTreeMap::new(),
            watchers: None,
        };
        pane.start(&context.props().system);
        pane
    }

    fn changed(&mut self, context: &Context<Self>, old: &VarietyProps) -> bool {
        match (&context.props().system, &old.system) {
            (Ok(new), Ok(old)) if new.has_the_variety_of(old) => {
                self.request(context);
                return false;
            }
            (new, _) => self.start(new),
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Hear(News::Reply(Reply::Fitted(half))) => {
                self.fitted = Some(half);
                self.reset(context);
            }
            Message::Hear(News::Reply(Reply::Drawn(plot))) => self.plot = self.fitted.map(|_| plot),
            Message::Hear(News::Died) => (self.plot, self.failed) = (None, true),
            Message::Hear(_) => return false,
            Message::Resize => {
                let old = std::mem::replace(&mut self.view.size, canvas::size(&self.canvas));
                if old != self.view.size && !self.is_in_space() {
                    self.request(context);
                }
            }
            Message::Press(event) => {
                self.canvas.cast::<Element>().map(|canvas| canvas.set_pointer_capture(event.pointer_id()));
                self.pointers.insert(event.pointer_id(), pixel(&event));
                return false;
            }
            Message::Move(event) => {
                let Some(before) =
                    self.pointers.get_mut(&event.pointer_id()).map(|at| std::mem::replace(at, pixel(&event)))
                else {
                    return false;
                };
                match self.pointers.iter().find(|(id, _)| **id != event.pointer_id()) {
                    Some((_, &other)) => self.zoom(
                        context,
                        pixel(&event).distance(other).max(1.0) / before.distance(other).max(1.0),
                        Some(other),
                    ),
                    None => self.drag(context, pixel(&event) - before),
                }
            }
            Message::Release(event) => drop(self.pointers.remove(&event.pointer_id())),
            Message::Key(event) => self.key(context, &event),
            Message::Zoom(factor, about) => self.zoom(context, factor, about),
            Message::Reset => self.reset(context),
        }
        true
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first && let Some(canvas) = self.canvas.cast::<Element>() {
            let link = context.link().clone();
            let wheel = EventListener::new_with_options(
                &canvas,
                "wheel",
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let event = event.unchecked_ref::<WheelEvent>();
                    event.prevent_default();
                    link.send_message(Message::Zoom(
                        (-event.delta_y().clamp(-120.0, 120.0) / 500.0).exp(),
                        Some(pixel(event)),
                    ));
                },
            );
            self.watchers = Watcher::new(&self.canvas, context.link().callback(|()| Message::Resize))
                .map(|watcher| (watcher, wheel));
        }
        self.paint();
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let excuse = match &context.props().system {
            Err(reason) => Some(reason.as_str()),
            Ok(_) => self.failed.then_some("This picture could not be computed."),
        };
        let summary = self.plot.as_ref().map_or("being drawn".into(), |plot| plot.summary());
        let button = |label: &'static str, path, message: fn() -> Message| html!(<button type="button" class="quiet" aria-label={label} title={label} onclick={link.callback(move |_| message())}>{ icon(path) }</button>);
        html! {
            <figure class={classes!("variety", excuse.is_some().then_some("excused"))}>
                <figcaption>
                    <h2>{ "Variety" }</h2>
                    if let Some(plot) = &self.plot {
                        <small class="legend">{ for plot.each.iter().map(|(index, _)| element_name(plot.letter, *index)) }</small>
                    }
                    if excuse.is_none() {
                        <span class="zoom">
                            { button("Zoom in", "M5 12h14M12 5v14", || Message::Zoom(1.5, None)) }
                            { button("Zoom out", "M5 12h14", || Message::Zoom(1.0 / 1.5, None)) }
                            { button("Reset the view", "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5", || Message::Reset) }
                        </span>
                    }
                </figcaption>
                <div class="easel" hidden={excuse.is_some()}>
                    <canvas
                        ref={self.canvas.clone()} role="img" tabindex="0" aria-label={format!("Variety: {summary}")} aria-busy={self.plot.is_none().to_string()}
                        onpointerdown={link.callback(Message::Press)} onpointermove={link.callback(Message::Move)}
                        onpointerup={link.callback(Message::Release)} onpointercancel={link.callback(Message::Release)}
                        onkeydown={link.callback(Message::Key)} ondblclick={link.callback(|_| Message::Reset)}
                    />
                </div>
                <p class="aside" title="The picture is found numerically, so it can miss or merge parts that are very small or very close together.">
                    { excuse.map_or(format!("Numerically: {summary}"), String::from) }
                </p>
            </figure>
        }
    }
}
