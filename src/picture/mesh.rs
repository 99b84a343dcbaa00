//! The surface across which a polynomial changes sign, by surface nets: one vertex in each grid
//! cell that the surface meets, and one quadrilateral around each edge that it crosses.

use std::collections::HashMap;

use glam::{DVec3, USizeVec3, Vec3};
use serde::{Deserialize, Serialize};

use super::Window;
use super::equation::Equation;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mesh {
    /// Positions and unit normals.
    pub vertices: Vec<(Vec3, Vec3)>,
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    pub fn corners(&self, triangle: [u32; 3]) -> [DVec3; 3] {
        triangle.map(|i| self.vertices[i as usize].0.as_dvec3())
    }

    fn add_vertex(&mut self, position: DVec3, normal: DVec3) -> u32 {
        self.vertices.push((position.as_vec3(), normal.normalize_or_zero().as_vec3()));
        self.vertices.len() as u32 - 1
    }

    /// Adds the part of a flat convex polygon that lies in the window.
    pub fn add_patch(&mut self, corners: &[DVec3], normal: DVec3, window: Window) {
        let polygon = corners.iter().map(|&corner| self.add_vertex(corner, normal)).collect();
        self.add_clipped(polygon, window);
    }

    fn add_clipped(&mut self, mut polygon: Vec<u32>, window: Window) {
        for (axis, side) in (0..3).flat_map(|axis| [(axis, -1.0), (axis, 1.0)]) {
            let outside = |mesh: &Mesh, i: u32| {
                side * (f64::from(mesh.vertices[i as usize].0[axis]) - window.centre[axis])
                    - window.half[axis]
            };
            if polygon.iter().all(|&i| outside(self, i) <= 0.0) {
                continue;
            }
            let mut kept = Vec::new();
            for (&a, &b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                let (beyond_a, beyond_b) = (outside(self, a), outside(self, b));
                kept.extend((beyond_a <= 0.0).then_some(a));
                if (beyond_a <= 0.0) != (beyond_b <= 0.0) {
                    let share = (beyond_a / (beyond_a - beyond_b)) as f32;
                    let [(p, m), (q, n)] = [a, b].map(|i| self.vertices[i as usize]);
                    kept.push(self.add_vertex(p.lerp(q, share).as_dvec3(), m.lerp(n, share).as_dvec3()));
                }
            }
            polygon = kept;
        }
        self.triangles.extend((2..polygon.len()).map(|k| [polygon[0], polygon[k - 1], polygon[k]]));
    }

    /// Adds the surface of `f`, from a grid with this many cells along each edge of the window.
    pub fn add_surface(&mut self, f: &Equation, window: Window, cells: usize) {
        let step = window.half * 2.0 / cells as f64;
        // The grid overhangs the window. Its nodes lie just off the coordinate planes, and so within
        // the thin wedges that symmetric surfaces have there.
        let origin = window.centre - window.half - step * DVec3::new(1.013, 1.009, 1.007);
        let nodes = cells + 4;
        let position = |node: USizeVec3| origin + step * node.as_dvec3();
        let all = || {
            (0..nodes).flat_map(move |z| {
                (0..nodes).flat_map(move |y| (0..nodes).map(move |x| USizeVec3::new(x, y, z)))
            })
        };
        let values: Vec<_> = all().map(|node| f.value(position(node))).collect();
        let sample = |node: USizeVec3| (position(node), values[node.x + nodes * (node.y + nodes * node.z)]);

        let mut quads = Vec::new();
        let mut crossings: HashMap<USizeVec3, (DVec3, f64)> = HashMap::new();
        for node in all().filter(|node| node.max_element() + 1 < nodes && node.min_element() > 0) {
            for axis in 0..3 {
                let (a, b) = (sample(node), sample(node + USizeVec3::AXES[axis]));
                if (a.1 < 0.0) != (b.1 < 0.0) && !(a.1.is_nan() || b.1.is_nan()) {
                    let (u, v) = (USizeVec3::AXES[(axis + 1) % 3], USizeVec3::AXES[(axis + 2) % 3]);
                    let (around, crossing) = ([node, node - u, node - u - v, node - v], f.crossing(a, b));
                    for cell in around {
                        let (sum, count) = crossings.entry(cell).or_default();
                        (*sum, *count) = (*sum + crossing, *count + 1.0);
                    }
                    quads.push(around);
                }
            }
        }
        let mut numbers = HashMap::new();
        for quad in quads {
            let corners = quad.map(|cell| {
                *numbers.entry(cell).or_insert_with(|| {
                    let (sum, count) = crossings[&cell];
                    let vertex = onto_surface(f, sum / count, step.max_element());
                    self.add_vertex(vertex, f.jet(vertex).1)
                })
            });
            self.add_clipped(corners.to_vec(), window);
        }
    }
}

/// A few steps of Newton's method, as long as they stay near.
fn onto_surface(f: &Equation, start: DVec3, cell: f64) -> DVec3 {
    let mut point = start;
    for _ in 0..3 {
        let (value, gradient) = f.jet(point);
        let next = point - gradient * (value / gradient.length_squared());
        if next.distance(start) < cell / 2.0 {
            point = next;
        }
    }
    point
}
