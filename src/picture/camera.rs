//! A parallel projection of a window in space, with the third axis upwards.

use glam::{DMat3, DVec2, DVec3, dvec2};

use super::shape::{Align, Ink, Shape, tick_label};
use super::{Plot, Window};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    azimuth: f64,
    elevation: f64,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera { azimuth: 1.05, elevation: 0.38 }
    }
}

impl Camera {
    /// Looks into the corner that the three positive axes form.
    pub const OCTANT: Camera = Camera { azimuth: 0.62, elevation: 0.5 };

    pub fn orbit(&mut self, pixels: DVec2) {
        self.azimuth -= pixels.x / 120.0;
        self.elevation = (self.elevation + pixels.y / 120.0).clamp(-1.55, 1.55);
    }

    /// To the viewer's axes: right, down and towards the eye.
    pub(super) fn rotation(&self) -> DMat3 {
        let ((sin_a, cos_a), (sin_e, cos_e)) = (self.azimuth.sin_cos(), self.elevation.sin_cos());
        let (right, eye) = (DVec3::new(-sin_a, cos_a, 0.0), DVec3::new(cos_a * cos_e, sin_a * cos_e, sin_e));
        DMat3::from_cols(right, right.cross(eye), eye).transpose()
    }

    /// From a point to its pixel, and its nearness in pixels.
    pub(super) fn projection(&self, window: Window, size: DVec2) -> impl Fn(DVec3) -> DVec3 + use<> {
        let rotation = self.rotation() * (size.min_element() / (1.62 * window.width()));
        move |point| rotation * (point - window.centre) + (size / 2.0).extend(0.0)
    }

    /// The box and the axes: the shapes that go behind the surfaces, and those that go in front.
    pub fn frame(&self, plot: &Plot, size: DVec2) -> [Vec<Shape>; 2] {
        let Window { centre, half } = plot.window;
        let place = self.projection(plot.window, size);
        let eye = self.rotation().row(2);
        let (mut behind, mut in_front) = (Vec::new(), Vec::new());
        for (axis, name) in plot.axes.iter().enumerate() {
            let [along, u, v] = [0, 1, 2].map(|k| DVec3::AXES[(axis + k) % 3] * half);
            for (u, v) in [(u, v), (u, -v), (-u, v), (-u, -v)]
                .into_iter()
                .filter(|(u, v)| u.dot(eye) < 0.0 || v.dot(eye) < 0.0)
            {
                behind.push(Shape::line(
                    [-along, along].map(|end| place(centre + u + v + end).truncate()),
                    Ink::Grid,
                    1.2,
                ));
            }
            let [start, end, tip, label] =
                [-1.0, 1.0, 1.35, 1.5].map(|k| place(centre + along * k).truncate());
            behind.push(Shape::line([start, tip], Ink::Muted, 1.0));
            behind.push(Shape::dot(end, 2.0, Ink::Muted));
            in_front.push(Shape::name(
                label.clamp(DVec2::splat(9.0), (size - 9.0).max(DVec2::splat(9.0))),
                Align::Centre,
                Ink::Text,
                name,
            ));
        }
        let extent = tick_label(half.x, if half.x.fract() == 0.0 { 1.0 } else { half.x / 10.0 });
        in_front.push(Shape::text(
            dvec2(4.0, size.y - 10.0),
            Align::Left,
            Ink::Muted,
            format!("−{extent} to {extent}"),
        ));
        [behind, in_front]
    }
}
