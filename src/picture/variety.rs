//! The real zeros of each polynomial of a system, and the zeros that the generators share.
//!
//! All of it is numerical: `docs/pictures.md` says what that can miss.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::Window;
use super::contour::contour;
use super::equation::Equation;
use super::mesh::Mesh;
use super::shape::{Name, variable_names};
use super::tracing::Locus;
use super::zeros::Zeros;
use crate::algebra::{Field, Polynomial, Ring};

/// Drawing more terms than this would take many seconds.
const MOST_TERMS: usize = 2_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct System {
    pub axes: Vec<Name>,
    letter: char,
    /// The generators, whose common zeros are the variety.
    generators: Vec<Equation>,
    /// The polynomials whose own zeros are drawn, each with its number.
    shown: Vec<(usize, Equation)>,
    /// Points that are known exactly, and stand in for the common zeros.
    solutions: Option<Vec<DVec3>>,
    /// The variety is all that is shown, and the common zeros are not wanted.
    is_union: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub axes: Vec<Name>,
    pub window: Window,
    /// The letter that names the polynomials.
    pub letter: char,
    /// Each polynomial's number and zeros.
    pub each: Vec<(usize, Locus)>,
    /// The zeros that the generators share. `None` if there is just one, which `each` shows.
    pub common: Option<Locus>,
    /// All generators are zero.
    pub everything: bool,
    is_union: bool,
}

impl System {
    /// The error says why there is no picture.
    pub fn new<'a>(
        ring: &Ring,
        generators: &[Polynomial],
        letter: char,
        shown: impl Iterator<Item = (usize, &'a Polynomial)>,
    ) -> Result<System, String> {
        if let Field::Modulo(p) = ring.field {
            return Err(format!(
                "Modulo {} there are no real points to draw. Choose the field ℚ to see the variety.",
                p.get()
            ));
        } else if !(1..=3).contains(&ring.variables.len()) {
            return Err("The variety is drawn for one, two or three variables.".into());
        } else if generators.iter().map(|f| f.terms().len()).sum::<usize>() > MOST_TERMS {
            return Err("These generators have too many terms to be drawn.".into());
        }
        Ok(System {
            solutions: None,
            is_union: false,
            axes: variable_names(ring),
            letter,
            generators: generators.iter().map(Equation::new).filter(|f| !f.is_zero()).collect(),
            shown: shown
                .map(|(number, f)| (number, Equation::new(f)))
                .filter(|(_, f)| (1..=MOST_TERMS).contains(&f.size()))
                .collect(),
        })
    }

    pub fn with_solutions(self, solutions: Option<&[Vec<f64>]>) -> System {
        let point = |solution: &Vec<f64>| {
            DVec3::from_array([0, 1, 2].map(|i| solution.get(i).copied().unwrap_or(0.0)))
        };
        System {
            solutions: solutions
                .map(|solutions| solutions.iter().map(point).filter(|point| point.is_finite()).collect()),
            ..self
        }
    }

    pub fn united(self, is_union: bool) -> System {
        System { is_union, ..self }
    }

    /// Whether both draw the same variety, perhaps beside different curves.
    pub fn has_the_variety_of(&self, other: &System) -> bool {
        self.axes == other.axes && self.generators == other.generators && self.solutions == other.solutions
    }

    /// A half-width that shows something of each generator, all of a bounded one, and the
    /// common zeros if they are bounded.
    pub fn fitting_half_width(&self) -> f64 {
        let dimension = self.axes.len();
        let reach = |equations: &[Equation]| {
            let mut reach = None;
            for half in [3.0, 12.0, 50.0, 200.0, 1000.0] {
                let zeros =
                    Zeros::new(equations, Window::cube(dimension, half), if dimension == 3 { 3 } else { 5 });
                let candidates = zeros.candidates();
                let meets_a_wall =
                    candidates.iter().any(|cell| cell.abs().max_element() > half - zeros.cell());
                let found = candidates.into_iter().filter_map(|start| zeros.project(start));
                let (near, far) = found
                    .map(|zero| zero.abs().max_element())
                    .fold((f64::MAX, -1.0), |(near, far), r| (r.min(near), r.max(far)));
                let is_bounded = far < 0.85 * half && (half <= 3.0 || !meets_a_wall);
                match (far >= 0.0, is_bounded) {
                    (false, _) => {}
                    (true, true) if half > 3.0 => return Some(reach.unwrap_or(far).max(far)),
                    (true, true) => reach = Some(far),
                    (true, false) => reach = reach.or(Some(1.5 * near)),
                }
            }
            reach
        };
        let systems = self
            .generators
            .chunks(1)
            .take(6)
            .chain([&self.generators[..]])
            .filter(|system| !system.is_empty());
        let needed = 1.3
            * systems
                .filter_map(reach)
                .chain(self.solutions.iter().flatten().map(|point| point.abs().max_element()))
                .fold(0.0, f64::max);
        let unit = 10f64.powf(needed.max(1.0).log10().floor());
        ((needed / unit).ceil() * unit).max(2.0)
    }

    pub fn plot(&self, window: Window) -> Plot {
        let known = |points: &Vec<DVec3>| Locus {
            points: points.iter().copied().filter(|&point| window.contains(point)).collect(),
            ..Locus::default()
        };
        let common = self
            .solutions
            .as_ref()
            .map(known)
            .or_else(|| (self.generators.len() > 1 && !self.is_union).then(|| self.common_zeros(window)));
        let each = self.shown.iter().map(|(number, f)| (*number, own_zeros(f, window))).collect();
        Plot {
            axes: self.axes.clone(),
            window,
            letter: self.letter,
            each,
            common,
            everything: self.generators.is_empty(),
            is_union: self.is_union,
        }
    }

    fn common_zeros(&self, window: Window) -> Locus {
        let zeros = Zeros::new(&self.generators, window, depth(window));
        let mut locus = Locus::default();
        // A shared surface is part of the first generator's.
        if window.dimension() == 3 && zeros.candidates().len() > 500 {
            locus.surface = surface(&self.generators[0], window);
            let reach = zeros.cell() / 200.0;
            let vanishes = |f: &Equation, p: DVec3| f.value(p).abs() <= reach * f.jet(p).1.length();
            let shared: Vec<_> = locus
                .surface
                .vertices
                .iter()
                .map(|(p, _)| self.generators.iter().all(|f| vanishes(f, p.as_dvec3())))
                .collect();
            let is_zero = |p: DVec3| zeros.project(p).is_some_and(|zero| zero.distance(p) < 10.0 * reach);
            let mut triangles = std::mem::take(&mut locus.surface.triangles);
            triangles.retain(|&triangle| {
                triangle.iter().all(|&i| shared[i as usize])
                    && locus.surface.corners(triangle).into_iter().all(is_zero)
            });
            locus.surface =
                if triangles.is_empty() { Mesh::default() } else { Mesh { triangles, ..locus.surface } };
        }
        locus.complete(&zeros);
        locus
    }
}

fn depth(window: Window) -> u32 {
    [10, 8, 5][window.dimension() - 1]
}

fn surface(f: &Equation, window: Window) -> Mesh {
    let mut mesh = Mesh::default();
    f.factors()
        .iter()
        .for_each(|factor| mesh.add_surface(factor, window, if f.size() > 100 { 32 } else { 64 }));
    mesh
}

fn own_zeros(f: &Equation, window: Window) -> Locus {
    let mut locus = Locus::default();
    match window.dimension() {
        3 => locus.surface = surface(f, window),
        2 => locus.paths = f.factors().iter().flat_map(|factor| contour(factor, window)).collect(),
        _ => {}
    }
    for factor in f.factors().chunks(1) {
        locus.complete(&Zeros::new(factor, window, depth(window)));
    }
    locus
}

impl Plot {
    /// The parts of the variety itself.
    pub fn variety(&self) -> Vec<&Locus> {
        match &self.common {
            Some(common) => vec![common],
            None => self
                .each
                .iter()
                .take(if self.is_union { usize::MAX } else { 1 })
                .map(|(_, locus)| locus)
                .collect(),
        }
    }

    /// What was found in the window.
    pub fn summary(&self) -> String {
        let loci = self.variety();
        if self.everything {
            return format!("the whole {}", ["line", "plane", "space"][self.axes.len() - 1]);
        }
        let points: usize = loci.iter().map(|locus| locus.points.len()).sum();
        let parts = [
            loci.iter().any(|locus| !locus.surface.triangles.is_empty()).then(|| "a surface".into()),
            loci.iter().any(|locus| !locus.paths.is_empty()).then(|| "a curve".into()),
            (points > 0).then(|| format!("{points} point{}", if points == 1 { "" } else { "s" })),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        if parts.is_empty() {
            "no real point found in this window".into()
        } else {
            parts.join(" and ") + " in this window"
        }
    }
}
