//! The few things that a flat picture is made of. Positions are pixels from the top left.

use glam::DVec2;

/// The role of a colour. The theme says what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Grid,
    Paper,
    /// The inside of a monomial ideal.
    Shade,
    /// What has just been added to it.
    Fresh,
    /// The colour that the basis element with this number keeps everywhere.
    Element(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Area {
        points: Vec<DVec2>,
        ink: Ink,
    },
    Line {
        points: Vec<DVec2>,
        ink: Ink,
        width: f64,
        dashed: bool,
    },
    Dot {
        at: DVec2,
        radius: f64,
        ink: Ink,
        filled: bool,
    },
    /// An italic `symbol`, which may be empty, followed by upright `text` or a `subscript`.
    Label {
        at: DVec2,
        align: Align,
        ink: Ink,
        symbol: String,
        subscript: String,
        text: String,
    },
}

impl Shape {
    pub fn line(points: impl Into<Vec<DVec2>>, ink: Ink, width: f64) -> Shape {
        Shape::Line { points: points.into(), ink, width, dashed: false }
    }

    pub fn dot(at: DVec2, radius: f64, ink: Ink) -> Shape {
        Shape::Dot { at, radius, ink, filled: true }
    }

    pub fn text(at: DVec2, align: Align, ink: Ink, text: impl ToString) -> Shape {
        Shape::Label {
            at,
            align,
            ink,
            symbol: String::new(),
            subscript: String::new(),
            text: text.to_string(),
        }
    }

    pub fn name(at: DVec2, align: Align, ink: Ink, (symbol, subscript): &Name) -> Shape {
        Shape::Label {
            at,
            align,
            ink,
            symbol: symbol.clone(),
            subscript: subscript.clone(),
            text: String::new(),
        }
    }
}

/// A stem and a subscript.
pub type Name = (String, String);

pub fn variable_names(ring: &crate::algebra::Ring) -> Vec<Name> {
    ring.variables.iter().map(|variable| (variable.stem.clone(), variable.subscript.clone())).collect()
}

/// The least of …, 0.5, 1, 2, 5, 10, … that is at least `size`.
pub fn round_step(size: f64) -> f64 {
    let unit = 10f64.powf(size.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|k| k * unit).find(|&step| step >= size).unwrap_or(10.0 * unit)
}

/// A multiple of `step`, with as many decimals as `step` has.
pub fn tick_label(value: f64, step: f64) -> String {
    let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
    format!("{value:.decimals$}").replace('-', "−")
}
