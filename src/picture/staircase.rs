//! The staircase of a monomial ideal in one or two variables, with what a step does on it.

use glam::{DVec2, dvec2};
use serde::{Deserialize, Serialize};

use super::shape::{Align, Ink, Name, Shape, round_step, variable_names};
use crate::algebra::{Monomial, Ring};

/// The exponents of a monomial. With one variable the second is 0.
pub type Point = [u32; 2];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Corner {
    pub at: Point,
    /// The element whose leading monomial this is.
    pub element: usize,
    pub is_new: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Staircase {
    axes: Vec<Name>,
    /// The letter that names the elements.
    pub letter: char,
    /// Leading monomials, also those that lie inside the ideal of the others.
    pub corners: Vec<Corner>,
    /// The lcm of the current pair, and the two elements.
    pub lcm: Option<(Point, [usize; 2])>,
    /// The terms of the polynomial at hand.
    pub terms: Vec<Point>,
    /// The term being reduced, and the element that reduces it.
    pub lead: Option<(Point, Option<usize>)>,
    /// The monomials up to some degree, in ascending order.
    pub path: Vec<Point>,
    /// The picture reaches at least this far, so that it holds still from step to step.
    pub reach: Point,
}

/// Where the lattice lies in a picture of a given size.
struct Frame {
    origin: DVec2,
    /// Pixels from one point to the next, along each axis.
    unit: DVec2,
    size: DVec2,
    last: Point,
}

impl Frame {
    fn place(&self, [a, b]: Point) -> DVec2 {
        self.origin + dvec2(f64::from(a), -f64::from(b)) * self.unit
    }
}

impl Staircase {
    /// `None` unless the ring has one or two variables.
    pub fn empty(ring: &Ring) -> Option<Staircase> {
        (1..=2).contains(&ring.variables.len()).then(|| Staircase {
            axes: variable_names(ring),
            letter: 'f',
            corners: Vec::new(),
            lcm: None,
            terms: Vec::new(),
            lead: None,
            path: Vec::new(),
            reach: [0, 0],
        })
    }

    pub fn point(monomial: &Monomial) -> Point {
        [0, 1].map(|i| monomial.exponents().get(i).copied().unwrap_or(0))
    }

    pub fn reach_to(&mut self, monomial: &Monomial) {
        let point = Staircase::point(monomial);
        self.reach = [0, 1].map(|i| self.reach[i].max(point[i]));
    }

    /// The minimal generators, from the top left to the bottom right.
    fn steps(&self, with_new: bool) -> Vec<Point> {
        let mut points: Vec<_> =
            self.corners.iter().filter(|corner| with_new || !corner.is_new).map(|corner| corner.at).collect();
        points.sort_unstable();
        points.dedup_by(|next, kept| next[1] >= kept[1]);
        points
    }

    pub fn describe(&self) -> String {
        let monomial = |point: &Point| {
            let powers = self.axes.iter().zip(point).filter(|(_, e)| **e > 0);
            let powers: Vec<_> = powers
                .map(
                    |((stem, index), e)| {
                        if *e == 1 { format!("{stem}{index}") } else { format!("{stem}{index}^{e}") }
                    },
                )
                .collect();
            if powers.is_empty() { "1".into() } else { powers.join("*") }
        };
        let corners: Vec<_> = self.steps(true).iter().rev().map(monomial).collect();
        let mut text = match corners.len() {
            0 if !self.path.is_empty() => format!(
                "Staircase lattice with a path from {}",
                self.path.iter().map(monomial).collect::<Vec<_>>().join(" to ")
            ),
            0 => "Staircase with no corners".into(),
            1 => format!("Staircase with its corner at {}", corners[0]),
            _ => format!("Staircase with corners at {}", corners.join(", ")),
        };
        text.extend(
            self.corners
                .iter()
                .find(|corner| corner.is_new)
                .map(|corner| format!("; {} is new", monomial(&corner.at))),
        );
        text.extend(self.lcm.map(|(lcm, _)| format!("; the lcm is {}", monomial(&lcm))));
        text.extend(self.lead.map(|(lead, _)| format!("; the term at hand is {}", monomial(&lead))));
        text
    }

    /// What the marks mean.
    pub fn legend(&self) -> String {
        if let Some(degree) = self.path.iter().map(|point| point[0] + point[1]).max() {
            return format!("monomials up to degree {degree}, least first");
        }
        let marks = [
            (self.lcm.is_some(), "◇ lcm"),
            (!self.terms.is_empty(), "○ terms"),
            (self.lead.is_some(), "◉ term at hand"),
        ];
        let marks: Vec<_> = marks.into_iter().filter_map(|(present, name)| present.then_some(name)).collect();
        if marks.is_empty() { "leading monomials".into() } else { marks.join("  ") }
    }

    fn frame(&self, size: DVec2) -> Frame {
        let marked = self.corners.iter().map(|corner| corner.at).chain(self.terms.iter().copied());
        let marked = marked.chain(self.lcm.map(|lcm| lcm.0)).chain(self.lead.map(|lead| lead.0));
        let far = marked.fold(self.reach, |far, point| [0, 1].map(|i| far[i].max(point[i])));
        let margin = dvec2(22.0 + 8.0 * far[1].max(1).ilog10() as f64 + 8.0, 28.0);
        let room = (size - margin - dvec2(18.0, 16.0)).max(DVec2::splat(20.0));
        let mut unit = room / dvec2(f64::from(far[0].max(3)) + 0.8, f64::from(far[1].max(3)) + 0.8);
        // Equal scales, unless one axis is so long that the other would be a sliver.
        unit = unit.min(DVec2::splat(unit.min_element().max(if unit.min_element() < 10.0 {
            24.0
        } else {
            0.0
        })));
        let mut last = (room / unit).floor().to_array().map(|n| n as u32);
        let mut origin = dvec2(margin.x, size.y - margin.y);
        if self.axes.len() == 1 {
            (last[1], origin.y) = (0, size.y / 2.0 + 10.0);
        }
        Frame { origin, unit, size, last }
    }

    /// The lattice point under the pointer.
    pub fn point_at(&self, pixel: DVec2, size: DVec2) -> Option<Point> {
        let frame = self.frame(size);
        let nearest = ((pixel - frame.origin) / frame.unit * dvec2(1.0, -1.0)).round();
        let point = nearest.to_array().map(|n| n as u32);
        (nearest.min_element() >= 0.0 && point[0] <= frame.last[0] && point[1] <= frame.last[1])
            .then_some(point)
    }

    pub fn draw(&self, size: DVec2, lit: Option<Point>) -> Vec<Shape> {
        let frame = self.frame(size);
        let mut shapes = Vec::new();
        let outline = self.outline(&frame, true);
        for (ink, mut points) in [(Ink::Fresh, outline.clone()), (Ink::Shade, self.outline(&frame, false))] {
            points.extend(points.first().map(|top| dvec2(size.x, top.y)));
            shapes.push(Shape::Area { points, ink });
        }
        self.draw_lattice(&frame, &mut shapes);
        shapes.push(Shape::line(outline, Ink::Text, 2.0));
        self.draw_path(&frame, &mut shapes);
        self.draw_marks(&frame, &mut shapes);
        shapes.extend(lit.map(|point| Shape::Dot {
            at: frame.place(point),
            radius: 14.0,
            ink: Ink::Element(1),
            filled: false,
        }));
        shapes
    }

    fn outline(&self, frame: &Frame, with_new: bool) -> Vec<DVec2> {
        let mut height = if self.axes.len() == 1 { frame.origin.y - 26.0 } else { 0.0 };
        let mut points = Vec::new();
        for corner in self.steps(with_new).into_iter().map(|point| frame.place(point)) {
            points.extend([dvec2(corner.x, height), corner]);
            height = corner.y;
        }
        points.extend(points.last().map(|last| dvec2(frame.size.x, last.y)));
        points
    }

    fn draw_lattice(&self, frame: &Frame, shapes: &mut Vec<Shape>) {
        let Frame { origin, unit, size, last } = *frame;
        let ends = [dvec2(size.x, origin.y), dvec2(origin.x, 0.0)];
        let names = [(ends[0] + dvec2(-3.0, 14.0), Align::Right), (ends[1] + dvec2(-8.0, 9.0), Align::Right)];
        for (axis, name) in self.axes.iter().enumerate() {
            shapes.push(Shape::line([origin, ends[axis]], Ink::Muted, 1.0));
            shapes.push(Shape::name(names[axis].0, names[axis].1, Ink::Text, name));
            let width = if axis == 0 { 12.0 + 9.0 * f64::from(last[0].max(1).ilog10() + 1) } else { 18.0 };
            for n in (0..=last[axis]).step_by(round_step(width / unit[axis]).max(1.0) as usize) {
                let (at, align) = match axis {
                    0 => (frame.place([n, 0]) + dvec2(0.0, 17.0), Align::Centre),
                    _ => (frame.place([0, n]) + dvec2(-12.0, 0.0), Align::Right),
                };
                if at.distance(names[axis].0) > width {
                    shapes.push(Shape::text(at, align, Ink::Muted, n));
                }
            }
        }
        if unit.min_element() >= 7.0 {
            let points = (0..=last[0]).flat_map(|a| (0..=last[1]).map(move |b| [a, b]));
            shapes.extend(points.map(|point| {
                Shape::dot(frame.place(point), (unit.min_element() / 8.0).min(2.0), Ink::Muted)
            }));
        }
    }

    fn draw_path(&self, frame: &Frame, shapes: &mut Vec<Shape>) {
        shapes.push(Shape::line(
            self.path.iter().map(|&point| frame.place(point)).collect::<Vec<_>>(),
            Ink::Element(0),
            1.5,
        ));
        for (&point, place) in self.path.iter().zip(1..).filter(|_| frame.unit.min_element() >= 20.0) {
            shapes.push(Shape::dot(frame.place(point), 10.0, Ink::Paper));
            shapes.push(Shape::text(frame.place(point), Align::Centre, Ink::Element(0), place));
        }
    }

    fn draw_marks(&self, frame: &Frame, shapes: &mut Vec<Shape>) {
        let radius = (frame.unit.min_element() / 3.0).clamp(3.5, 6.5);
        let numbered = !self.path.is_empty() && frame.unit.min_element() >= 20.0;
        let mut link = |element: usize, to: Point| {
            for corner in self.corners.iter().filter(|corner| corner.element == element) {
                let points = vec![frame.place(corner.at), frame.place(to)];
                shapes.push(Shape::Line { points, ink: Ink::Element(element), width: 2.5, dashed: true });
            }
        };
        match (self.lead, self.lcm) {
            (Some((lead, divisor)), _) => divisor.into_iter().for_each(|element| link(element, lead)),
            (None, Some((lcm, pair))) => pair.into_iter().for_each(|element| link(element, lcm)),
            (None, None) => {}
        }
        let ring = |point: Point, radius: f64, ink: Ink| Shape::Dot {
            at: frame.place(point),
            radius,
            ink,
            filled: false,
        };
        let is_corner = |point: Point| self.corners.iter().any(|corner| corner.at == point);
        let term_radius = |point: Point| {
            if numbered {
                12.0
            } else if is_corner(point) {
                radius + 2.5
            } else {
                radius - 1.0
            }
        };
        shapes.extend(self.terms.iter().map(|&term| ring(term, term_radius(term), Ink::Text)));
        if let Some((lcm, _)) = self.lcm {
            let (at, r) = (frame.place(lcm), radius + 5.0);
            let diamond = [dvec2(r, 0.0), dvec2(0.0, r), dvec2(-r, 0.0), dvec2(0.0, -r), dvec2(r, 0.0)];
            shapes.push(Shape::line(diamond.map(|offset| at + offset), Ink::Text, 1.8));
            let (offset, align) =
                if is_corner(lcm) && lcm[0] > 0 { (-r, Align::Right) } else { (r, Align::Left) };
            let lift = if is_corner(lcm) && lcm[0] == 0 { 2.6 } else { 1.0 };
            shapes.push(Shape::text(at + dvec2(offset, -r * lift), align, Ink::Text, "lcm"));
        }
        let steps = self.steps(true);
        for (i, corner) in self.corners.iter().enumerate() {
            let (at, ink) = (frame.place(corner.at), Ink::Element(corner.element));
            if self.corners[..i].iter().any(|earlier| earlier.at == corner.at) {
                continue;
            }
            let is_minimal = steps.contains(&corner.at);
            shapes.push(Shape::dot(at, if is_minimal { radius } else { radius - 1.5 }, ink));
            if is_minimal || frame.unit.min_element() >= 26.0 {
                let name = (self.letter.to_string(), (corner.element + 1).to_string());
                shapes.push(Shape::name(at + dvec2(radius + 3.0, -radius - 7.0), Align::Left, ink, &name));
            }
        }
        if let Some((lead, _)) = self.lead {
            shapes.extend(
                (!numbered && !is_corner(lead))
                    .then(|| Shape::dot(frame.place(lead), radius - 1.0, Ink::Text)),
            );
            shapes.push(ring(lead, term_radius(lead) + 4.0, Ink::Text));
        }
    }
}
