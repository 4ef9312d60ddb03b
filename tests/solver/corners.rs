//! The closest start where the grid is coarse for the shape: at corners, on small drops, and on steep φ.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::random::{seeds, Random};

fn closest(size: &[usize]) -> Solver {
    Solver::unit(size).order(2).start(FMM_INTERFACE_CLOSEST)
}

/// The largest within `width` of the contour.
fn error(found: &[f64], exact: &[f64], width: f64) -> f64 {
    let near = found.iter().zip(exact).filter(|(_, exact)| exact.abs() < width);
    largest(near.map(|(found, exact)| (found - exact).abs()))
}

/// The distance to a cube, from a point whose offsets from its centre along its edges are `along`.
fn cube(along: &[f64], half: f64) -> f64 {
    let beyond = || along.iter().map(|x| x.abs() - half);
    beyond().map(|x| x.max(0.0).powi(2)).sum::<f64>().sqrt()
        + beyond().fold(-half, f64::max).min(0.0)
}

fn turned(mut x: [f64; 3], [a, b]: [usize; 2], angle: f64) -> [f64; 3] {
    (x[a], x[b]) =
        (x[a] * angle.cos() - x[b] * angle.sin(), x[a] * angle.sin() + x[b] * angle.cos());
    x
}

#[test]
fn the_corners_of_a_box_stay_from_inside_and_outside_and_in_repeated_calls() {
    for (ndim, most) in [(2, 0.22), (3, 0.33)] {
        let size = vec![20; ndim];
        for (low, high) in [(5.01, 14.3), (5.5, 13.5), (5.0, 14.0), (4.99, 14.02), (5.2, 13.9)] {
            for scale in [1.0, -1.0, 3.0f64] {
                let along = |x: [f64; 3]| x.map(|x| x - (low + high) / 2.0);
                let exact = tabulate(&size, |x| {
                    scale.signum() * cube(&along(x)[..ndim], (high - low) / 2.0)
                });
                let (solver, mut phi) =
                    (closest(&size), exact.iter().map(|d| d * scale.abs()).collect());
                for call in 0..if scale == 1.0 && low == 5.01 { 20 } else { 1 } {
                    phi = solver.redistance(phi);
                    let error = error(&phi, &exact, 3.0);
                    assert!(
                        error <= most,
                        "{ndim}-D, {low} to {high} times {scale}, call {call}: {error}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_corners_stay_where_phi_is_any_multiple_of_their_distance() {
    let halves = [4.17, 4.48, 4.39];
    let exact = tabulate(&[18; 3], |x| {
        cube(&[0, 1, 2].map(|a| (x[a] - [8.8, 8.55, 8.57][a]).abs() + 5.0 - halves[a]), 5.0)
    });
    for scale in [0.5, 1.1, 1.25, 2.0] {
        let found = closest(&[18; 3]).redistance(exact.iter().map(|d| scale * d).collect());
        assert!(error(&found, &exact, 3.0) <= 0.33, "times {scale}");
    }
}

#[test]
fn the_corners_of_a_turned_box_stay() {
    for seed in seeds(40) {
        let (ndim, most) = if seed % 8 == 0 { (3, 0.5) } else { (2, 0.35) };
        let (random, size) = (&mut Random(seed + 31_000_000), vec![26; ndim]);
        let [centre, half, first, second] = [(12.0, 13.0), (4.0, 5.0), (0.0, 6.3), (0.0, 6.3)]
            .map(|(low, high)| random.between(low, high));
        let exact = tabulate(&size, |x| {
            let x = turned(x.map(|x| x - centre), [0, 1], first);
            cube(&turned(x, [1, 2], if ndim == 3 { second } else { 0.0 })[..ndim], half)
        });
        let error = error(&closest(&size).redistance(exact.clone()), &exact, 3.0);
        assert!(error <= most, "seed {seed}: {error}");
    }
}

/// Over the nodes within 2.9 cells of a ball, and 0.7 from its centre: the largest error of a closest point.
fn error_of_points(size: &[usize], phi: &[f64], centre: [f64; 3], radius: f64) -> f64 {
    let (points, nodes) = (closest(size).closest_points(phi, size.len()), tabulate(size, |x| x));
    let near = nodes
        .iter()
        .enumerate()
        .filter(|(_, &x)| (apart(x, centre) - radius).abs() < 2.9 && apart(x, centre) > 0.7);
    largest(near.map(|(at, &x)| {
        let found = [0, 1, 2].map(|a| points.get(a).map_or(0.0, |along| along[at]));
        assert!(norm(found).is_finite(), "no point for {x:?}");
        apart(found, [0, 1, 2].map(|a| centre[a] + (x[a] - centre[a]) * radius / apart(x, centre)))
    }))
}

#[test]
fn small_drops_have_their_distances_and_closest_points() {
    for (radius, most) in [(2.0, 0.1), (3.0, 0.04), (4.0, 0.015)] {
        for (seed, ndim) in (0..12).map(|seed| (seed, if seed % 4 == 0 { 3 } else { 2 })) {
            let (random, size) = (&mut Random(seed + 32_000_000), vec![20; ndim]);
            let centre = [0, 1, 2].map(|a| if a < ndim { random.between(9.0, 10.0) } else { 0.0 });
            let (phase, distance) = (random.between(0.0, 6.3), |x| apart(x, centre) - radius);
            let phi = tabulate(&size, |x| {
                distance(x) * (1.5 + (dot(x, [0.11, 0.07, 0.05]) + phase).sin())
            });
            let error =
                error(&closest(&size).redistance(phi.clone()), &tabulate(&size, distance), 3.0);
            let off = error_of_points(&size, &phi, centre, radius);
            assert!(
                error <= most && off <= 0.35,
                "radius {radius}, seed {seed}: {error} and {off}"
            );
        }
    }
}

#[test]
fn a_tanh_profile_has_its_closest_points() {
    let (size, centre) = ([48, 48], [23.3, 23.6, 0.0]);
    let phi = tabulate(&size, |x| ((apart(x, centre) - 17.8) / 2.0).tanh());
    assert!(error_of_points(&size, &phi, centre, 17.8) <= 0.05);
}

#[test]
fn spacings_of_ten_to_one_have_all_their_closest_points() {
    for spacing in [&[0.1, 1.0][..], &[1.0, 0.1], &[1.0, 1.0, 0.1]] {
        let (ndim, radius) = (spacing.len(), 6.0);
        let size: Vec<usize> = spacing.iter().map(|h| (20.0 / h) as usize).collect();
        let offsets = tabulate(&size, |node| {
            [0, 1, 2].map(|a| spacing.get(a).map_or(0.0, |h| node[a] * h - 9.3))
        });
        let phi: Vec<f64> = offsets.iter().map(|&x| norm(x) - radius).collect();
        let points = Solver::new(&size, spacing).closest_points(&phi, ndim);
        for (at, &x) in offsets.iter().enumerate().filter(|(at, _)| phi[*at].abs() < 2.99) {
            let off = |a: usize| points[a][at] - 9.3 - x[a] * radius / norm(x);
            assert!((0..ndim).all(|a| off(a).abs() <= 0.02), "{spacing:?} at {x:?}");
        }
    }
}

#[test]
fn a_narrow_band_does_not_ring_with_the_marks_beyond_it() {
    for (seed, far) in seeds(12).zip([10.0, 1e30f64].into_iter().cycle()) {
        let (random, size) = (&mut Random(seed + 33_000_000), [32, 32]);
        let centre = [random.between(15.0, 16.0), random.between(15.0, 16.0), 0.0];
        let exact = tabulate(&size, |x| apart(x, centre) - 8.2);
        let phi = exact.iter().map(|&d| if d.abs() < 1.5 { d } else { far.copysign(d) }).collect();
        let error = error(&closest(&size).redistance(phi), &exact, 3.0);
        assert!(error <= 0.05, "seed {seed}: {error}");
    }
}

#[test]
fn a_flat_film_keeps_its_distances_outside() {
    for (thickness, angle) in [(1.2, 0.0), (1.2, 0.4), (2.0, 0.0), (3.0, 0.7), (4.5, 0.2f64)] {
        let exact = tabulate(&[32, 32], |[x, y, _]| {
            ((x - 15.3) * angle.cos() + (y - 16.0) * angle.sin()).abs() - thickness / 2.0
        });
        let found = closest(&[32, 32]).redistance(exact.clone());
        let is_inner = tabulate(&[32, 32], |x| apart(x, [15.5, 15.5, 0.0]) < 10.0);
        for at in (0..exact.len()).filter(|&at| is_inner[at] && (0.0..3.0).contains(&exact[at])) {
            assert!((found[at] - exact[at]).abs() <= 0.015, "{thickness} thick, turned by {angle}");
        }
    }
}

#[test]
fn the_larger_of_two_planes_has_no_false_corner() {
    let phi = tabulate(&[32, 32], |[x, y, _]| (x - 16.0).abs().max((y - 16.0).abs()) - 6.0);
    assert_close(&[closest(&[32, 32]).redistance(phi)[23 + 32 * 23]], &[2f64.sqrt()], 0.3);
}

#[test]
fn two_mirrored_drops_stay_mirrored() {
    let phi = tabulate(&[18, 18], |[x, y, _]| ((x - 8.5).abs() - 1.0).hypot(y - 10.8) - 2.0);
    let phi = closest(&[18, 18]).redistance(phi);
    assert_close(&phi, &tabulate(&[18, 18], |[i, j, _]| phi[(17.0 - i + 18.0 * j) as usize]), 1e-9);
}

#[test]
fn a_line_on_which_phi_only_touches_zero_is_no_contour() {
    let (h, squares) = (1.5 / 64.0, [0.25, 1.0 / 9.0, 0.25]);
    let position = |node: [f64; 3]| node.map(|i| (i + 0.5) * h - 0.75);
    let level = |x: [f64; 3]| norm([0, 1, 2].map(|a| x[a] / f64::sqrt(squares[a])));
    let phi = tabulate(&[64; 3], |node| {
        let x = position(node);
        (1.0 - (-(x[0] - 0.3).powi(2) - (x[1] - 0.3).powi(2)).exp()) * (level(x) - 1.0)
    });
    // The foot on an ellipsoid, by bisection for its Lagrange multiplier.
    let exact = tabulate(&[64; 3], |node| {
        let (x, mut low, mut high) = (position(node), -squares[1], 9.0);
        let foot = |t: f64| [0, 1, 2].map(|a| squares[a] * x[a] / (squares[a] + t));
        for _ in 0..45 {
            let middle = (low + high) / 2.0;
            *(if level(foot(middle)) > 1.0 { &mut low } else { &mut high }) = middle;
        }
        apart(x, foot(high)).copysign(high) / h
    });
    for width in [3.0, 10.0] {
        let solver = closest(&[64; 3]);
        ok!(solver, fmm_set_exact_width, width);
        let error = error(&solver.redistance(phi.clone()), &exact, width - 0.1);
        assert!(error <= 0.01, "width {width}: {error}");
    }
}

#[test]
fn a_small_circle_in_the_middle_stays_symmetric() {
    for start in POLYNOMIAL_STARTS {
        let phi = tabulate(&[16, 16], |x| apart(x, [7.5, 7.5, 0.0]) - 2.6);
        let phi = Solver::unit(&[16, 16]).order(2).start(start).redistance(phi);
        assert_close(&phi, &tabulate(&[16, 16], |[i, j, _]| phi[(j + 16.0 * i) as usize]), 1e-9);
        assert_close(
            &phi,
            &tabulate(&[16, 16], |[i, j, _]| phi[(15.0 - i + 16.0 * j) as usize]),
            1e-9,
        );
    }
}

#[test]
fn the_nodes_without_a_polynomial_are_counted() {
    let circle = |radius: f64| tabulate(&[32, 32], |x| apart(x, [15.0, 16.0, 0.0]) - radius);
    for (start, in_speck) in
        [(FMM_INTERFACE_CLOSEST, 5), (FMM_INTERFACE_CUBIC, 5), (FMM_INTERFACE_LINEAR, 0)]
    {
        let solver = Solver::unit(&[32, 32]).start(start);
        for (radius, count) in [(0.6, in_speck), (9.3, 0)] {
            solver.redistance(circle(radius));
            assert_eq!(
                solver.statistic(FMM_STAT_UNRESOLVED),
                count,
                "start {start}, radius {radius}"
            );
        }
    }
}

#[test]
fn the_rim_of_a_band_is_no_corner_whatever_lies_beyond_it() {
    let size = [24; 3];
    let exact = tabulate(&size, |x| apart(x, [11.2, 11.6, 11.1]) - 7.0);
    for band in [1.5, 2.0, 3.0, 4.0] {
        for outside in [5.0, 20.0, 100.0, 1e4, 1e10, f64::from(f32::MAX)] {
            let marked = |&d: &f64| if d.abs() > band { outside.copysign(d) } else { d };
            let found = closest(&size).redistance(exact.iter().map(marked).collect());
            let error = error(&found, &exact, 4.0);
            assert!(error <= 0.4, "{outside} beyond {band}: {error}");
        }
    }
}
