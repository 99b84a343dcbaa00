use glam::DVec3;
use serde_json::Value;

use super::tracing::Locus;
use super::*;
use crate::algebra::Order;
use crate::testing::{polynomials, ring};

fn system(variables: &str, generators: &str) -> System {
    let ring = ring(variables, Order::Lex);
    let generators = polynomials(&ring, generators);
    System::new(&ring, &generators, 'f', generators.iter().enumerate()).unwrap()
}

fn variety(variables: &str, generators: &str, half: f64) -> Locus {
    let system = system(variables, generators);
    system.plot(Window::cube(system.axes.len(), half)).variety()[0].clone()
}

/// Points so close together that the distance to the nearest is the distance to the picture.
fn samples(locus: &Locus) -> Vec<DVec3> {
    let segments = locus.paths.iter().flat_map(|path| path.windows(2));
    let along = segments.flat_map(|pair| (0..=8).map(|k| pair[0].lerp(pair[1], f64::from(k) / 8.0)));
    let within = locus.surface.triangles.iter().flat_map(|&triangle| {
        let [a, b, c] = locus.surface.corners(triangle);
        let shares = (0..=3).flat_map(|i| (0..=3 - i).map(move |j| [i, j].map(|k| f64::from(k) / 3.0)));
        shares.map(move |[s, t]| a + (b - a) * s + (c - a) * t)
    });
    locus.points.iter().copied().chain(along).chain(within).collect()
}

#[test]
fn the_reference_points_are_drawn_and_no_others() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../tests/cases/plots.json")).unwrap();
    let mut faults = Vec::new();
    for case in cases {
        let list = |key: &str| serde_json::from_value::<Vec<String>>(case[key].clone()).unwrap().join(", ");
        let half = case["window"][1].as_f64().unwrap();
        let drawn = samples(&variety(&list("vars"), &list("gens"), half));
        let reach = 2.0 * half / if case["window"][4].is_null() { 400.0 } else { 50.0 };
        for (key, wanted) in [("on", true), ("off", false)] {
            for point in case["expect"][key].as_array().unwrap() {
                let point = DVec3::from_array([0, 1, 2].map(|i| point[i].as_f64().unwrap_or(0.0)));
                if drawn.iter().any(|sample| sample.distance(point) <= reach) != wanted {
                    faults.push(format!("{}: {point} should be {key}", case["name"]));
                }
            }
        }
        assert_eq!(drawn.is_empty(), case["expect"]["on"][0].is_null(), "{}", case["name"]);
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_circle_is_one_closed_path_of_radius_one() {
    let circle = variety("x,y", "x^2 + y^2 - 1", 2.0);
    assert_eq!((circle.paths.len(), circle.points.len()), (1, 0));
    assert_eq!(circle.paths[0].first(), circle.paths[0].last());
    assert!(samples(&circle).iter().all(|point| (point.length() - 1.0).abs() < 1e-4));
}

#[test]
fn a_square_is_drawn_like_its_root() {
    assert_eq!(
        variety("x,y,z", "(x^2 + y^2 + z^2 - 1)^2", 2.0),
        variety("x,y,z", "x^2 + y^2 + z^2 - 1", 2.0)
    );
}

#[test]
fn the_twisted_cubic_is_one_path_from_wall_to_wall() {
    let cubic = variety("x,y,z", "y - x^2, z - x^3", 2.0);
    assert_eq!((cubic.paths.len(), cubic.points.len(), cubic.surface.triangles.len()), (1, 0, 0));
    assert!(samples(&cubic).iter().all(|p| p.distance(DVec3::new(p.x, p.x.powi(2), p.x.powi(3))) < 5e-3));
    let path = &cubic.paths[0];
    assert!((path[0].z * path[path.len() - 1].z + 4.0).abs() < 1e-6);
}

#[test]
fn each_solution_is_marked_once_also_where_curves_touch() {
    for (variables, generators, count) in [
        ("x,y", "x^3 - 2xy, x^2y - 2y^2 + x", 1),
        ("x,y", "x^2 + y^2 - 1, y - 1", 1),
        ("x,y", "x^2, y^2", 1),
        ("x,y", "x^3, xy, y^4", 1),
        ("x,y", "y - x^3, y", 1),
        ("x,y", "y - x^6, y", 1),
        ("x,y", "(y - 1) - (x - 1)^4, y - 1", 1),
        ("x,y", "xy, xy - 1", 0),
        ("x,y", "x^2 + y^2 - 1, y - 1.0001", 0),
        ("x,y", "2x^2 + 3y^2 - 11, x^2 - y^2 - 3", 4),
        ("x,y,z", "x^2 + y^2 + z^2 - 1, x^2 + z^2 - y, x - z", 2),
        ("x,y,z", "x^2 + y^2 + z^2", 1),
        ("x", "x^3 - 3x + 2", 2),
    ] {
        let found = variety(variables, generators, 3.0);
        assert_eq!((found.points.len(), found.paths.len()), (count, 0), "{generators}");
    }
}

#[test]
fn a_shared_curve_is_a_curve() {
    for (variables, generators) in [
        ("x,y", "x^2, xy"),
        ("x,y", "x(y - x^2), y(y - x^2)"),
        ("x,y,z", "x^2 + y^2 + z^2 - 1, x^2 + y^2 - 1"),
        ("x,y,z", "xz - y^2, x^3 - z^2"),
    ] {
        let found = variety(variables, generators, 2.0);
        assert!(
            found.points.is_empty() && found.surface.triangles.is_empty(),
            "{generators}: {:?}",
            found.points
        );
        assert!((1..=3).contains(&found.paths.len()), "{generators}: {} paths", found.paths.len());
    }
}

#[test]
fn the_first_window_holds_a_bounded_curve() {
    assert_eq!(system("x,y", "x^2 + y^2 - 1").fitting_half_width(), 2.0);
    assert_eq!(system("x,y,z", "x^2 + z^2 - y").fitting_half_width(), 2.0);
    assert!((25.0..=50.0).contains(&system("x,y", "x^2 + y^2 - 625").fitting_half_width()));
    assert!((11.0..=22.0).contains(&system("x,y", "(x - 10)^2 + y^2 - 1").fitting_half_width()));
}
