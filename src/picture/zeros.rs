//! Finds real zeros of a system without relying on a change of sign.

use glam::{DMat3, DVec3};

use super::Window;
use super::equation::Equation;

/// More cells than this mean that the bounds are too weak to help, and the search stops halving.
const MOST_CELLS: usize = 12_000;

pub struct Zeros<'a> {
    equations: &'a [Equation],
    pub window: Window,
    /// The half-widths of the cells that are searched.
    half: DVec3,
    depth: u32,
}

impl<'a> Zeros<'a> {
    /// The search halves the window `depth` times.
    pub fn new(equations: &'a [Equation], window: Window, depth: u32) -> Zeros<'a> {
        Zeros { equations, window, half: window.half / f64::from(1 << depth), depth }
    }

    /// The width of a cell.
    pub fn cell(&self) -> f64 {
        2.0 * self.half.max_element()
    }

    /// The centres of the cells in which bounds cannot rule out a zero.
    pub fn candidates(&self) -> Vec<DVec3> {
        let mut cells = vec![self.window];
        for _ in 0..self.depth {
            if cells.len() > MOST_CELLS / 4 {
                break;
            }
            cells = cells
                .into_iter()
                .flat_map(Window::halves)
                .filter(|&cell| self.equations.iter().all(|f| f.may_vanish(cell)))
                .collect();
        }
        cells.into_iter().map(|cell| cell.centre).collect()
    }

    /// A zero near `start`, if there is one: a point at which every value is rounding noise.
    ///
    /// This is the Levenberg-Marquardt method, with each equation scaled to measure distance and
    /// a damping as small as the residual, under which it also converges at singular points.
    /// If that is slow, the damping fades.
    pub fn project(&self, start: DVec3) -> Option<DVec3> {
        let mut point = start;
        for round in 0..120 {
            let (mut matrix, mut pull, mut residual) = (DMat3::ZERO, DVec3::ZERO, 0.0f64);
            for f in self.equations {
                let (value, gradient) = f.jet(point);
                let (normal, noise) =
                    (gradient.normalize_or_zero(), f.noise(Window { centre: point, half: self.half }));
                if !noise.is_finite() {
                    return None;
                } else if value.abs() > noise {
                    let distance = value / gradient.length();
                    pull -= normal * distance;
                    residual = residual.max(distance.abs());
                } else if gradient.length() * self.cell() < 1e4 * noise {
                    // It holds here, and its gradient is noise as well.
                    continue;
                }
                matrix += DMat3::from_cols(normal * normal.x, normal * normal.y, normal * normal.z);
            }
            // Where curves touch to a high order, the last digits are out of reach.
            if residual == 0.0 || (round > 100 && residual < 1e-11 * self.window.width()) {
                return Some(point);
            }
            let damping =
                (0.3 * residual / self.window.width() * 0.5f64.powi((round - 40).max(0))).max(1e-14);
            let step = (matrix + DMat3::IDENTITY * damping).inverse() * pull;
            point += step.clamp_length_max(self.cell());
            if !point.is_finite() || point.distance(start) > 3.0 * self.cell() {
                return None;
            }
        }
        None
    }
}
