//! A plot in the plane or on the line, with its axes.

use glam::{DVec2, DVec3, dvec2};

use super::shape::{Align, Ink, Shape, round_step, tick_label};
use super::{Plot, Window};

/// Both axes have the same scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlaneView {
    pub centre: DVec2,
    /// Half the extent of the picture's shorter side.
    pub half: f64,
    pub size: DVec2,
}

impl PlaneView {
    fn pixels_per_unit(&self) -> f64 {
        self.size.min_element() / (2.0 * self.half)
    }

    fn place(&self, point: DVec3) -> DVec2 {
        self.size / 2.0 + (point.truncate() - self.centre) * dvec2(1.0, -1.0) * self.pixels_per_unit()
    }

    pub fn window(&self, dimension: usize) -> Window {
        let kept = dvec2(1.0, if dimension == 1 { 0.0 } else { 1.0 });
        Window {
            centre: (self.centre * kept).extend(0.0),
            half: (self.size * kept / (2.0 * self.pixels_per_unit())).extend(0.0),
        }
    }

    pub fn pan(&mut self, pixels: DVec2) {
        self.centre -= pixels * dvec2(1.0, -1.0) / self.pixels_per_unit();
    }

    /// Magnifies about a pixel, as far as floats can draw.
    pub fn zoom(&mut self, factor: f64, about: DVec2) {
        self.pan(self.size / 2.0 - about);
        self.half = (self.half / factor).clamp(1e-4, 1e5);
        self.pan(about - self.size / 2.0);
    }

    pub fn draw(&self, plot: &Plot) -> Vec<Shape> {
        let view = PlaneView { centre: self.window(plot.axes.len()).centre.truncate(), ..*self };
        let mut shapes = Vec::new();
        if plot.everything {
            shapes.push(Shape::Area {
                points: vec![DVec2::ZERO, dvec2(view.size.x, 0.0), view.size, dvec2(0.0, view.size.y)],
                ink: Ink::Shade,
            });
        }
        let labels = view.draw_axes(plot, &mut shapes);
        let own = plot.each.iter().map(|(number, locus)| (locus, Ink::Element(*number), 2.5));
        for (locus, ink, width) in own.chain(plot.common.iter().map(|locus| (locus, Ink::Text, 4.0))) {
            let line = |path: &Vec<DVec3>| {
                Shape::line(path.iter().map(|&point| view.place(point)).collect::<Vec<_>>(), ink, width)
            };
            shapes.extend(locus.paths.iter().map(line));
            for at in locus.points.iter().map(|&point| view.place(point)) {
                shapes.extend([Shape::dot(at, width + 3.5, Ink::Paper), Shape::dot(at, width + 2.0, ink)]);
            }
        }
        shapes.extend(labels);
        shapes
    }

    /// Returns the labels, which go on top of the curves.
    fn draw_axes(&self, plot: &Plot, shapes: &mut Vec<Shape>) -> Vec<Shape> {
        let window = self.window(2);
        let step = round_step(
            if self.half < 0.05 || self.centre.length() + self.half > 500.0 { 75.0 } else { 42.0 }
                / self.pixels_per_unit(),
        );
        let origin = self.place(DVec3::ZERO);
        // An axis that is out of view leaves its labels at the edge.
        let rail = origin.min(self.size - dvec2(4.0, 22.0)).max(dvec2(0.0, 2.0));
        let (beside, side) = if rail.x < 50.0 { (5.0, Align::Left) } else { (-5.0, Align::Right) };
        let mut labels = Vec::new();
        for (axis, name) in plot.axes.iter().enumerate() {
            let across = |at: DVec2| {
                if axis == 0 {
                    [dvec2(at.x, 0.0), dvec2(at.x, self.size.y)]
                } else {
                    [dvec2(0.0, at.y), dvec2(self.size.x, at.y)]
                }
            };
            let [first, last] = [-1.0, 1.0].map(|end| (window.centre[axis] + end * window.half[axis]) / step);
            for n in first.ceil() as i64..=last.floor() as i64 {
                let at = self.place(DVec3::splat(n as f64 * step));
                shapes.push(Shape::line(across(at), Ink::Grid, 1.0));
                let text = tick_label(n as f64 * step, step);
                if (n != 0 || plot.axes.len() == 1)
                    && (18.0..self.size[axis] - if axis == 0 { 28.0 } else { 10.0 }).contains(&at[axis])
                {
                    let (at, align) = if axis == 0 {
                        (dvec2(at.x, rail.y + 13.0), Align::Centre)
                    } else {
                        (dvec2(rail.x + beside, at.y), side)
                    };
                    labels.push(Shape::text(at, align, Ink::Muted, text));
                }
            }
            labels.push(match axis {
                0 => Shape::name(dvec2(self.size.x - 4.0, rail.y + 12.0), Align::Right, Ink::Text, name),
                _ => Shape::name(dvec2(rail.x + beside, 9.0), side, Ink::Text, name),
            });
        }
        let axes = [
            [dvec2(0.0, origin.y), dvec2(self.size.x, origin.y)],
            [dvec2(origin.x, 0.0), dvec2(origin.x, self.size.y)],
        ];
        shapes.extend(axes.into_iter().take(plot.axes.len()).map(|ends| Shape::line(ends, Ink::Muted, 1.0)));
        labels
    }
}
