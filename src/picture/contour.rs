//! The plane curve along which a polynomial changes sign, by marching squares.

use std::collections::BTreeMap;

use glam::DVec3;

use super::Window;
use super::equation::Equation;

/// A side of a grid square: its lower left end, and the axis along which it runs.
type Side = (u32, u32, usize);

/// The grid has 2^DEPTH squares a side, but only those near the curve are visited.
const DEPTH: u32 = 9;

pub fn contour(f: &Equation, window: Window) -> Vec<Vec<DVec3>> {
    // The odd shift keeps the grid off the axes and off other lines with simple equations.
    let window = Window {
        centre: window.centre + window.half * DVec3::new(0.001_37, 0.000_91, 0.0),
        ..window.grown(1.01)
    };
    let step = window.half * 2.0 / f64::from(1 << DEPTH);
    let node = |i: u32, j: u32| window.centre - window.half + step * DVec3::new(i.into(), j.into(), 0.0);
    let sample = |i: u32, j: u32| (node(i, j), f.value(node(i, j)));
    let mut links: BTreeMap<Side, Vec<Side>> = BTreeMap::new();
    let mut blocks = vec![(0, 0, 1u32 << DEPTH)];
    while let Some((i, j, size)) = blocks.pop() {
        let block = Window {
            centre: node(i, j).midpoint(node(i + size, j + size)),
            half: step * f64::from(size) / 2.0,
        };
        if size > 1 {
            let half = size / 2;
            blocks.extend(
                f.may_vanish(block)
                    .then_some([
                        (i, j, half),
                        (i + half, j, half),
                        (i, j + half, half),
                        (i + half, j + half, half),
                    ])
                    .into_iter()
                    .flatten(),
            );
            continue;
        }
        let values = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)].map(|(i, j)| sample(i, j).1);
        if values.iter().any(|value| value.is_nan())
            || values.iter().all(|value| value.abs() <= f.noise(Window { half: DVec3::ZERO, ..block }))
        {
            continue;
        }
        let sides = [(i, j, 0), (i + 1, j, 1), (i, j + 1, 0), (i, j, 1)];
        let mut crossed: Vec<_> =
            (0..4).filter(|&k| (values[k] < 0.0) != (values[(k + 1) % 4] < 0.0)).map(|k| sides[k]).collect();
        // At a saddle, the sign in the middle says which corners are joined.
        if crossed.len() == 4 && (f.value(block.centre) < 0.0) != (values[0] < 0.0) {
            crossed.rotate_left(1);
        }
        for pair in crossed.chunks_exact(2) {
            links.entry(pair[0]).or_default().push(pair[1]);
            links.entry(pair[1]).or_default().push(pair[0]);
        }
    }
    let place = |(i, j, axis): Side| {
        f.crossing(sample(i, j), if axis == 0 { sample(i + 1, j) } else { sample(i, j + 1) })
    };
    chains(links).into_iter().map(|chain| chain.into_iter().map(place).collect()).collect()
}

/// Strings links together: first from loose ends, and then around the loops that are left.
fn chains(mut links: BTreeMap<Side, Vec<Side>>) -> Vec<Vec<Side>> {
    let mut starts: Vec<_> = links.iter().map(|(side, others)| (others.len(), *side)).collect();
    starts.sort_unstable();
    let mut chains = Vec::new();
    for (_, mut side) in starts {
        let mut chain = vec![side];
        while let Some(next) = links.get_mut(&side).and_then(Vec::pop) {
            links.entry(next).or_default().retain(|&other| other != side);
            chain.push(next);
            side = next;
        }
        chains.extend((chain.len() > 1).then_some(chain));
    }
    chains
}
