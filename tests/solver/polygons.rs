//! Facets that are twisted or concave.

use crate::status;
use crate::support::api::*;
use crate::support::meshes::{Mesh, Point};
use crate::support::random::{seeds, Random};
use std::f64::consts::TAU;

fn distances(mesh: &Mesh, sign: i32, positions: &[Point]) -> Vec<f64> {
    let answers = Solver::unit(&[1; 3]).surface(mesh, 3, sign).query(positions, 3);
    answers.iter().map(|answer| answer.0).collect()
}

/// The polygon from each of its corners, and both ways round.
fn listings(corners: &[Point]) -> impl Iterator<Item = Mesh> + '_ {
    (0..2 * corners.len()).map(|number| {
        let mut corners = corners.to_vec();
        corners.rotate_left(number / 2);
        Mesh(vec![corners]).flipped(|_| number % 2 == 1)
    })
}

#[test]
fn a_twisted_quadrilateral_passes_through_its_centre_however_it_is_listed() {
    let quad = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [1.0, 1.0, 4e-5], [0.0, 1.0, 0.0]];
    let found: Vec<f64> = listings(&quad)
        .flat_map(|mesh| distances(&mesh, FMM_SIGN_NONE, &[[0.5, 0.5, 1.1e-5]]))
        .collect();
    assert_close(&found, &[1e-6; 8], 1e-12);
    assert_same_bits(&found, &[found[0]; 8], "the listings");
}

#[test]
fn a_body_of_twisted_faces_is_closed() {
    let twisted = |[x, y, z]: Point| [x + 0.2 * y * z, y - 0.1 * x * z, z + 0.15 * x * y];
    let body = Mesh::cuboid(3, [-1.0; 3], [1.0; 3]).moved(twisted);
    let positions = [[0.0, 0.0, 0.99], [0.0, 0.0, 1.01], [-0.99, 0.0, 0.0], [0.0, -1.01, 0.0]];
    for sign in [FMM_SIGN_INSIDE, FMM_SIGN_NORMAL] {
        assert_close(&distances(&body, sign, &positions), &[-0.01, 0.01, -0.01, 0.01], 5e-4);
    }
}

#[test]
fn a_concave_polygon_has_the_distance_of_its_parts() {
    for seed in seeds(60) {
        let random = &mut Random(seed + 34_000_000);
        // A comb has corners in a line, and no point that sees all of it. A star has one.
        let (mut corners, mut parts) = (Vec::new(), Vec::new());
        let count = 3 + random.below(6);
        if seed % 2 == 0 {
            corners.extend([[0.0; 3], [count as f64, 0.0, 0.0]]);
            for x in (0..count).rev().map(|tooth| tooth as f64) {
                let top = random.pick(&[1.0, 1.0, 2.0, 5.0]);
                corners.extend([[x + 1.0, top, 0.0], [x, top, 0.0]]);
                parts.push(vec![
                    [x, 0.0, 0.0],
                    [x + 1.0, 0.0, 0.0],
                    [x + 1.0, top, 0.0],
                    [x, top, 0.0],
                ]);
            }
        } else {
            for angle in (0..=count).map(|corner| TAU * corner as f64 / (count + 1) as f64) {
                let radius = random.pick(&[0.3, 1.0, 5.0]);
                corners.push([radius * angle.cos(), radius * angle.sin(), 0.0]);
            }
            parts.extend(
                (0..=count).map(|i| vec![[0.0; 3], corners[i], corners[(i + 1) % (count + 1)]]),
            );
        }
        let ((sin, cos), far) =
            (random.pick(&[0.0, 0.7f64]).sin_cos(), random.pick(&[0.0, 1000.0]));
        let placed = |[x, y, z]: Point| [far + x * cos - z * sin, y, x * sin + z * cos];
        let somewhere = |_| placed([random.between(-5.0, 8.0), random.between(-5.0, 6.0), 0.01]);
        let (positions, parts): (Vec<Point>, _) =
            ((0..200).map(somewhere).collect(), Mesh(parts).moved(placed));
        let expected: Vec<f64> = positions.iter().map(|&x| parts.distance(x)).collect();
        for mesh in listings(&corners).step_by(3) {
            assert_close(
                &distances(&mesh.moved(placed), FMM_SIGN_NONE, &positions),
                &expected,
                1e-9,
            );
        }
    }
}

#[test]
fn a_quadrilateral_that_crosses_itself_is_named() {
    for far in [1.0, 3.0] {
        let corners = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, far, 1.0, 0.0];
        let solver = Solver::unit(&[1; 3]);
        let status = status!(solver, fmm_set_surface, 4, corners.as_ptr(), 1, 4, null());
        assert!(status == FMM_ERROR_ARGUMENT && last_error().contains("facet 0 crosses itself"));
    }
}
