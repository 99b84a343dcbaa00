//! Paints shapes on a canvas, in the colours of the style sheet.

use std::cell::Cell;
use std::f64::consts::TAU;

use glam::{DVec2, Vec3, Vec4, dvec2};
use gloo::events::EventListener;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{Closure, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, MouseEvent, ResizeObserver};
use yew::{Callback, NodeRef};

use crate::explain::document::html::COLOURS;
use crate::picture::variety::{Stage, render};
use crate::picture::{Align, Ink, Script, Shape};

thread_local! {
    /// The style sheet writes its colours as `#rrggbb`.
    static PALETTE: Vec<Vec3> = {
        let style = window().get_computed_style(&document_element()).ok().flatten();
        let names = ["text", "muted", "grid", "paper", "shade", "fresh", "gap", "lit", "cube"].map(String::from);
        let read = |name: String| {
            let value = style.as_ref()?.get_property_value(&format!("--{name}")).ok()?;
            let [_, channels @ ..] = u32::from_str_radix(value.trim().strip_prefix('#')?, 16).ok()?.to_be_bytes();
            Some(Vec3::from_array(channels.map(f32::from)) / 255.0)
        };
        names.into_iter().chain((0..COLOURS).map(|n| format!("c{n}"))).map(|name| read(name).unwrap_or_default()).collect()
    };
}

pub fn rgb(ink: Ink) -> Vec3 {
    let index = match ink {
        Ink::Text => 0,
        Ink::Muted => 1,
        Ink::Grid => 2,
        Ink::Paper => 3,
        Ink::Shade => 4,
        Ink::Fresh => 5,
        Ink::Gap => 6,
        Ink::Lit => 7,
        Ink::Cube => 8,
        Ink::Element(number) => 9 + number % COLOURS,
    };
    PALETTE.with(|palette| palette[index])
}

fn css(colour: Vec4) -> String {
    format!("#{:08x}", u32::from_be_bytes((colour * 255.0).round().to_array().map(|channel| channel as u8)))
}

pub fn colour(ink: Ink) -> String {
    css(rgb(ink).extend(1.0))
}

/// Where an event is, within its canvas.
pub fn pixel(event: &MouseEvent) -> DVec2 {
    dvec2(event.offset_x().into(), event.offset_y().into())
}

pub fn size(canvas: &NodeRef) -> DVec2 {
    let size = canvas
        .cast::<HtmlCanvasElement>()
        .map(|canvas| dvec2(canvas.client_width().into(), canvas.client_height().into()));
    size.unwrap_or_default().max(DVec2::splat(40.0))
}

/// Calls back whenever a canvas needs painting afresh: when it changes size, or a font arrives.
pub struct Watcher {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
    _fonts: EventListener,
}

impl Watcher {
    pub fn new(canvas: &NodeRef, repaint: Callback<()>) -> Option<Watcher> {
        let on_font = repaint.clone();
        let callback = Closure::<dyn Fn()>::new(move || repaint.emit(()));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&canvas.cast::<HtmlCanvasElement>()?.into());
        Some(Watcher {
            observer,
            _callback: callback,
            _fonts: EventListener::new(&document().fonts(), "loadingdone", move |_| on_font.emit(())),
        })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub struct Painter {
    context: CanvasRenderingContext2d,
    size: DVec2,
    /// Setting a font is slow, so it is set only when it changes.
    font: Cell<&'static str>,
    /// Likewise the colours to fill and to stroke with.
    styles: Cell<[Option<Vec4>; 2]>,
}

fn context_of(canvas: &HtmlCanvasElement, pixels: DVec2) -> Option<CanvasRenderingContext2d> {
    let pixels = pixels.round().as_uvec2();
    if (canvas.width(), canvas.height()) != (pixels.x, pixels.y) {
        canvas.set_width(pixels.x);
        canvas.set_height(pixels.y);
    }
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// A canvas with these RGBA rows.
fn sheet_of(bytes: &[u8], pixels: glam::UVec2) -> Option<HtmlCanvasElement> {
    let sheet: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let image = web_sys::ImageData::new_with_u8_clamped_array(wasm_bindgen::Clamped(bytes), pixels.x).ok()?;
    context_of(&sheet, pixels.as_dvec2())?.put_image_data(&image, 0.0, 0.0).ok()?;
    Some(sheet)
}

impl Painter {
    /// Clears the canvas, whose size in the page this is.
    pub fn new(canvas: &NodeRef, size: DVec2) -> Option<Painter> {
        let ratio = window().device_pixel_ratio();
        let context = context_of(&canvas.cast()?, size * ratio)?;
        context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0).ok()?;
        context.set_fill_style_str(&colour(Ink::Paper));
        context.fill_rect(0.0, 0.0, size.x + 1.0, size.y + 1.0);
        context.set_line_join("round");
        context.set_text_baseline("middle");
        Some(Painter { context, size, font: Cell::default(), styles: Cell::default() })
    }

    /// With the graphics card if there is one. Without it, a picture that is being turned gets fewer pixels.
    pub fn solids(&self, stage: &Stage, is_moving: bool) -> Option<()> {
        let area = stage.size.element_product();
        let scale = (window().device_pixel_ratio() as f32).min((4e6 / area).sqrt());
        let sheet = super::webgl::render(stage, (stage.size * scale).round().as_uvec2()).or_else(|| {
            let scale = (if is_moving { 2e5 } else { 1.6e6 } / area).sqrt().min(2.0);
            sheet_of(&render(stage, scale, &rgb), (stage.size * scale).as_uvec2())
        })?;
        self.context
            .draw_image_with_html_canvas_element_and_dw_and_dh(&sheet, 0.0, 0.0, self.size.x, self.size.y)
            .ok()
    }

    pub fn paint(&self, shapes: &[Shape]) {
        // A shape that the canvas refuses, say for an infinite coordinate, is left out.
        shapes.iter().for_each(|shape| drop(self.shape(shape)));
    }

    fn trace(&self, points: &[DVec2]) {
        self.context.begin_path();
        points.iter().for_each(|point| self.context.line_to(point.x, point.y));
    }

    fn stroke_with(&self, colour: Vec4, width: f64) {
        let [fill, stroke] = self.styles.get();
        if stroke != Some(colour) {
            self.context.set_stroke_style_str(&css(colour));
            self.styles.set([fill, Some(colour)]);
        }
        self.context.set_line_width(width);
        self.context.stroke();
    }

    fn fill_with(&self, colour: Vec4) {
        let [fill, stroke] = self.styles.get();
        if fill != Some(colour) {
            self.context.set_fill_style_str(&css(colour));
            self.styles.set([Some(colour), stroke]);
        }
        self.context.fill();
    }

    fn stroke(&self, ink: Ink, width: f64) {
        self.stroke_with(rgb(ink).extend(1.0), width);
    }

    fn fill(&self, ink: Ink) {
        self.fill_with(rgb(ink).extend(1.0));
    }

    fn shape(&self, shape: &Shape) -> Result<(), JsValue> {
        match shape {
            Shape::Area { points, ink } => {
                self.trace(points);
                self.fill(*ink);
            }
            Shape::Line { points, ink, width, dashed } => {
                let dash = |pattern: &[f64]| {
                    if *dashed {
                        self.context.set_line_dash(
                            &pattern.iter().copied().map(JsValue::from).collect::<js_sys::Array>(),
                        )
                    } else {
                        Ok(())
                    }
                };
                dash(&[6.0, 4.0])?;
                self.trace(points);
                self.stroke(*ink, *width);
                dash(&[])?;
            }
            Shape::Dot { at, radius, ink, filled } => {
                self.context.begin_path();
                self.context.arc(at.x, at.y, *radius, 0.0, TAU)?;
                if *filled { self.fill(*ink) } else { self.stroke(*ink, 1.8) }
            }
            Shape::Face { points, ink, tone, opacity } => {
                let colour =
                    rgb(*ink).lerp(if *tone > 0.0 { rgb(Ink::Paper) } else { Vec3::ZERO }, tone.abs());
                self.trace(points);
                self.context.close_path();
                self.fill_with(colour.extend(*opacity));
                self.stroke_with(colour.lerp(rgb(Ink::Text), 0.45).extend(opacity * 0.8), 1.0);
            }
            Shape::Haloed(label) => {
                self.context.set_stroke_style_str(&css(rgb(Ink::Paper).extend(0.85)));
                self.styles.set([self.styles.get()[0], None]);
                self.context.set_line_width(4.0);
                self.write(label, CanvasRenderingContext2d::stroke_text)?;
                self.shape(label)?;
            }
            Shape::Label { ink, .. } => {
                self.context.set_fill_style_str(&colour(*ink));
                self.styles.set([None, self.styles.get()[1]]);
                self.write(shape, CanvasRenderingContext2d::fill_text)?;
            }
        }
        Ok(())
    }

    fn write(
        &self,
        label: &Shape,
        pen: impl Fn(&CanvasRenderingContext2d, &str, f64, f64) -> Result<(), JsValue>,
    ) -> Result<(), JsValue> {
        let Shape::Label { at, align, runs, .. } = label else { return Ok(()) };
        let style = |script: Script| match script {
            Script::Italic => ("italic 19px", 0.0),
            Script::Upright => ("15px", 1.0),
            Script::Below => ("15px", 6.0),
            Script::Above => ("15px", -6.0),
        };
        // An exponent stands over the subscript before it.
        let (mut starts, mut end) = (Vec::<f64>::new(), 0.0f64);
        for (i, (text, script)) in runs.iter().enumerate() {
            starts.push(if i > 0 && (runs[i - 1].1, *script) == (Script::Below, Script::Above) {
                starts[i - 1]
            } else {
                end
            });
            end = end.max(starts[i] + self.width(text, style(*script).0) + 1.0);
        }
        let left = at.x
            - end
                * match align {
                    Align::Left => 0.0,
                    Align::Centre => 0.5,
                    Align::Right => 1.0,
                };
        runs.iter().zip(starts).try_for_each(|((text, script), start)| {
            let (font, drop) = style(*script);
            self.use_font(font);
            pen(&self.context, text, left + start, at.y + drop)
        })
    }

    fn use_font(&self, font: &'static str) {
        if self.font.replace(font) != font {
            self.context.set_font(&format!("{font} 'STIX Two Text', serif"));
        }
    }

    fn width(&self, text: &str, font: &'static str) -> f64 {
        self.use_font(font);
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }
}
