//! A polynomial in up to three variables as floats, for drawing only.

use glam::DVec3;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

use super::Window;
use crate::algebra::{Polynomial, Term};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equation {
    terms: Vec<(f64, [u32; 3])>,
}

/// `powi` is a library call, and most exponents are tiny.
#[inline]
fn power(x: f64, exponent: u32) -> f64 {
    match exponent {
        0 => 1.0,
        1 => x,
        2 => x * x,
        3 => x * x * x,
        _ => x.powi(exponent.min(i32::MAX as u32) as i32),
    }
}

impl Equation {
    /// Scales `f`, which is over Q, so that its largest coefficient is ±1 and none overflows. Where
    /// that is quick, repeated factors go first, so that the sign changes across every curve and surface.
    pub fn new(f: &Polynomial) -> Equation {
        let is_small = f.degree() <= 16
            && f.terms().len() <= 300
            && f.terms().iter().all(|term| term.coefficient.bits() <= 128);
        let f = &is_small.then(|| f.square_free_part().ok()).flatten().unwrap_or(f.clone());
        let size = |term: &&Term| {
            term.coefficient.lift().numer().bits() as i64 - term.coefficient.lift().denom().bits() as i64
        };
        let scaled = f
            .terms()
            .iter()
            .max_by_key(size)
            .map_or(f.clone(), |largest| f.scaled(&largest.coefficient.inverse()));
        let float = |term: &Term| {
            let exponents = [0, 1, 2].map(|i| term.monomial.exponents().get(i).copied().unwrap_or(0));
            (term.coefficient.lift().to_f64().unwrap_or(0.0), exponents)
        };
        Equation { terms: scaled.terms().iter().map(float).collect() }
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn size(&self) -> usize {
        self.terms.len()
    }

    /// Each variable that divides it, once, and then the rest unless that is constant. Together
    /// they have the same zeros, and −x² has become x, which changes sign.
    pub fn factors(&self) -> Vec<Equation> {
        let least = [0, 1, 2].map(|axis| self.terms.iter().map(|term| term.1[axis]).min().unwrap_or(0));
        let variable = |axis: usize| Equation { terms: vec![(1.0, [0, 1, 2].map(|i| u32::from(i == axis)))] };
        let rest = self.terms.iter().map(|&(c, e)| (c, [0, 1, 2].map(|i| e[i] - least[i]))).collect();
        let variables = (0..3).filter(|&axis| least[axis] > 0).map(variable);
        variables.chain((self.terms.len() > 1).then_some(Equation { terms: rest })).collect()
    }

    pub fn value(&self, p: DVec3) -> f64 {
        self.terms.iter().map(|&(c, [i, j, k])| c * power(p.x, i) * power(p.y, j) * power(p.z, k)).sum()
    }

    /// The value and the gradient.
    pub fn jet(&self, p: DVec3) -> (f64, DVec3) {
        self.jet_with(p, |c| c)
    }

    fn jet_with(&self, p: DVec3, coefficient: impl Fn(f64) -> f64) -> (f64, DVec3) {
        let (mut value, mut gradient) = (0.0, DVec3::ZERO);
        for &(c, exponents) in &self.terms {
            let [(x, dx), (y, dy), (z, dz)] = [0, 1, 2].map(|axis| match exponents[axis] {
                0 => (1.0, 0.0),
                e => {
                    let below = power(p[axis], e - 1);
                    (below * p[axis], below * f64::from(e))
                }
            });
            value += coefficient(c) * x * y * z;
            gradient += coefficient(c) * DVec3::new(dx * y * z, x * dy * z, x * y * dz);
        }
        (value, gradient)
    }

    /// The sum of the sizes of the terms, at the corner of `cell` farthest from the origin.
    fn magnitude(&self, cell: Window) -> f64 {
        let p = cell.centre.abs() + cell.half;
        self.terms.iter().map(|&(c, [i, j, k])| c.abs() * power(p.x, i) * power(p.y, j) * power(p.z, k)).sum()
    }

    /// Values below this, in `cell`, cannot be told from zero.
    pub fn noise(&self, cell: Window) -> f64 {
        32.0 * f64::EPSILON * self.magnitude(cell)
    }

    /// False only if there is no zero in `cell`. It bounds the Taylor series at the centre: the
    /// linear part exactly, and the rest by that of the same polynomial with positive coefficients.
    pub fn may_vanish(&self, cell: Window) -> bool {
        let (value, gradient) = self.jet(cell.centre);
        let (size, slope) = self.jet_with(cell.centre.abs(), f64::abs);
        let magnitude = self.magnitude(cell);
        let beyond_linear = magnitude - size - slope.dot(cell.half);
        let bound = gradient.abs().dot(cell.half) + beyond_linear + 32.0 * f64::EPSILON * magnitude;
        !(bound.is_finite() && value.abs() > bound)
    }

    /// A zero between two points at which the signs differ.
    pub fn crossing(&self, mut a: (DVec3, f64), mut b: (DVec3, f64)) -> DVec3 {
        for _ in 0..4 {
            let middle = a.0.midpoint(b.0);
            let value = self.value(middle);
            *(if (value < 0.0) == (a.1 < 0.0) { &mut a } else { &mut b }) = (middle, value);
        }
        let share = a.1 / (a.1 - b.1);
        a.0.lerp(b.0, if share.is_finite() { share } else { 0.5 })
    }
}
