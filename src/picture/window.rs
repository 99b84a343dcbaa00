//! The part of the line, the plane or space that a plot covers.

use glam::DVec3;
use serde::{Deserialize, Serialize};

/// A box. Its half-width is 0 along the axes that the ring lacks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub centre: DVec3,
    pub half: DVec3,
}

impl Window {
    pub fn cube(dimension: usize, half: f64) -> Window {
        Window {
            centre: DVec3::ZERO,
            half: DVec3::from_array([0, 1, 2].map(|axis| if axis < dimension { half } else { 0.0 })),
        }
    }

    pub fn dimension(&self) -> usize {
        self.half.to_array().iter().filter(|&&half| half > 0.0).count()
    }

    pub fn width(&self) -> f64 {
        2.0 * self.half.max_element()
    }

    pub fn contains(&self, point: DVec3) -> bool {
        ((point - self.centre).abs() - self.half).max_element() <= 1e-9 * self.width()
    }

    pub fn grown(&self, factor: f64) -> Window {
        Window { half: self.half * factor, ..*self }
    }

    /// Where the segment from a point inside to one outside leaves the box.
    pub fn exit(&self, inside: DVec3, outside: DVec3) -> DVec3 {
        let along = outside - inside;
        let to_wall = (self.centre + self.half * along.signum() - inside) / along;
        let share = (0..self.dimension())
            .filter(|&axis| along[axis] != 0.0)
            .map(|axis| to_wall[axis])
            .fold(1.0, f64::min);
        inside + along * share.max(0.0)
    }

    /// The boxes that halving along each axis gives.
    pub fn halves(self) -> impl Iterator<Item = Window> {
        let half = self.half / 2.0;
        (0..1 << self.dimension()).map(move |bits| {
            let side = DVec3::from_array([1, 2, 4].map(|bit| if bits & bit == 0 { -1.0 } else { 1.0 }));
            Window { centre: self.centre + half * side, half }
        })
    }
}
