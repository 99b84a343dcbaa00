//! From single zeros to the points, curves and patches that they lie on.

use std::collections::HashMap;

use glam::{DVec3, IVec3};
use serde::{Deserialize, Serialize};

use super::mesh::Mesh;
use super::zeros::Zeros;

/// A real variety, or part of one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Locus {
    pub points: Vec<DVec3>,
    pub paths: Vec<Vec<DVec3>>,
    pub surface: Mesh,
}

impl Locus {
    /// Adds the zeros that it does not show yet.
    pub fn complete(&mut self, zeros: &Zeros) {
        let mut tracer = Tracer {
            zeros,
            points: Drawn::new(zeros.cell()),
            curves: Drawn::new(zeros.cell()),
            surfaces: Drawn::new(zeros.cell()),
        };
        self.paths.iter().for_each(|path| tracer.curves.add_path(path));
        let corners = self.surface.triangles.iter().map(|&triangle| self.surface.corners(triangle)[0]);
        corners.for_each(|corner| tracer.surfaces.add(corner, corner));
        for start in zeros.candidates() {
            if let Some(seed) =
                zeros.project(start).filter(|&seed| zeros.window.contains(seed) && !tracer.is_drawn(seed))
            {
                tracer.grow(seed, self);
            }
        }
        self.points.retain(|&point| !tracer.curves.passes(point, 0.25));
    }
}

/// Segments, filed by grid cell.
struct Drawn {
    cell: f64,
    segments: HashMap<IVec3, Vec<(DVec3, DVec3)>>,
}

impl Drawn {
    fn new(cell: f64) -> Drawn {
        Drawn { cell, segments: HashMap::new() }
    }

    fn key(&self, point: DVec3) -> IVec3 {
        (point / self.cell).floor().as_ivec3()
    }

    fn add(&mut self, a: DVec3, b: DVec3) {
        self.segments.entry(self.key(a)).or_default().push((a, b));
    }

    fn add_path(&mut self, path: &[DVec3]) {
        path.windows(2).for_each(|pair| self.add(pair[0], pair[1]));
    }

    /// `reach` is in cells, and at most 1.
    fn passes(&self, point: DVec3, reach: f64) -> bool {
        // The point's own cell comes first, as the likeliest.
        let around = (0..27).map(|n| self.key(point).wrapping_add((IVec3::new(n, n / 3, n / 9) + 1) % 3 - 1));
        around.filter_map(|key| self.segments.get(&key)).flatten().any(|&(a, b)| {
            let share =
                ((point - a).dot(b - a) / a.distance_squared(b).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
            point.distance(a.lerp(b, share)) <= reach * self.cell
        })
    }
}

struct Tracer<'a> {
    zeros: &'a Zeros<'a>,
    points: Drawn,
    curves: Drawn,
    surfaces: Drawn,
}

impl Tracer<'_> {
    fn is_drawn(&self, point: DVec3) -> bool {
        self.surfaces.passes(point, 0.55)
            || self.curves.passes(point, 0.25)
            || self.points.passes(point, 0.25)
    }

    /// Learns the dimension at `seed` from where nearby points fall back onto the variety.
    fn grow(&mut self, seed: DVec3, locus: &mut Locus) {
        let nudge = self.zeros.cell() / 4.0;
        let axes = DVec3::AXES.into_iter().take(self.zeros.window.dimension()).flat_map(|axis| [axis, -axis]);
        let moves = axes.filter_map(|axis| Some(self.zeros.project(seed + axis * nudge)? - seed));
        let mut moves: Vec<_> = moves.filter(|along| along.length() > 0.3 * nudge).collect();
        moves.sort_by(|a, b| b.length().total_cmp(&a.length()));
        let mut path = vec![seed];
        if let Some(&along) = moves.first() {
            let spans_a_surface = |&&across: &&DVec3| {
                let between = seed + (along + across) / 2.0;
                along.normalize().cross(across.normalize()).length() > 0.5
                    && self.zeros.project(between).is_some_and(|zero| zero.distance(between) < nudge / 20.0)
            };
            if let Some(&across) = moves.iter().find(spans_a_surface) {
                let normal = along.cross(across).normalize();
                let (u, v) = normal.any_orthonormal_pair();
                let hexagon =
                    [0.0, 1.0, 2.0, 3.0, 4.0, 5.0].map(|k: f64| (k * std::f64::consts::FRAC_PI_3).sin_cos());
                locus.surface.add_patch(
                    &hexagon.map(|(sin, cos)| seed + (u * cos + v * sin) * self.zeros.cell()),
                    normal,
                    self.zeros.window,
                );
                return self.surfaces.add(seed, seed);
            }
            path = self.follow(seed, along.normalize());
            if path.len() < 4 || path.last() != Some(&seed) {
                path.reverse();
                path.extend(&self.follow(seed, -along.normalize())[1..]);
            }
        }
        // A real curve has no loose ends. A short piece with two is the blur around a multiple point.
        let ends = [path[0], path[path.len() - 1]];
        let is_loose = |&end: &DVec3| {
            self.zeros.window.grown(0.999).contains(end)
                && !self.surfaces.passes(end, 0.8)
                && !self.curves.passes(end, 0.25)
        };
        let is_blur = ends.iter().all(is_loose)
            && ends[0] != ends[1]
            && path.iter().all(|point| point.distance(seed) < self.zeros.window.width() / 16.0);
        if path.len() > 2 && !is_blur {
            self.curves.add_path(&path);
            locus.paths.push(path);
        } else {
            self.points.add(seed, seed);
            self.points.add_path(&path);
            locus.points.push(path[path.len() / 2]);
        }
    }

    /// Steps along a curve until it leaves the window, closes, ends, or runs into what is drawn.
    fn follow(&self, seed: DVec3, mut heading: DVec3) -> Vec<DVec3> {
        let longest = self.zeros.cell() / 2.0;
        let (mut path, mut here, mut step, mut repeats) = (vec![seed], seed, longest / 4.0, 0);
        while path.len() < 5_000 && step > longest / 200.0 && repeats < 4 {
            let aim = here + heading * step;
            let Some(next) = self.zeros.project(aim).filter(|next| next.distance(aim) < 0.15 * step) else {
                step /= 2.0;
                continue;
            };
            if !self.zeros.window.contains(next) {
                path.push(self.zeros.window.exit(here, next));
                break;
            } else if path.len() > 8 && here.distance(seed) < step && (seed - here).dot(heading) > 0.0 {
                path.push(seed);
                break;
            }
            repeats = if self.surfaces.passes(next, 0.5) || self.curves.passes(next, 0.02) {
                repeats + 1
            } else {
                0
            };
            (heading, here, step) = ((next - here).normalize(), next, (step * 1.5).min(longest));
            path.push(next);
        }
        path
    }
}
