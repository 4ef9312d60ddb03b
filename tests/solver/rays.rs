//! Samples of a solved field, and paths through it.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

/// The status, the value and the gradient.
pub fn sample(solver: &Solver, field: &[f64], position: &[f64]) -> (i32, f64, [f64; 3]) {
    let (mut value, mut gradient) = (0.0, [0.0; 3]);
    let status = status!(
        solver,
        fmm_sample,
        field.as_ptr(),
        null(),
        1,
        position.as_ptr(),
        &mut value,
        gradient.as_mut_ptr()
    );
    (status, value, gradient)
}

/// Asks for the length first, as a caller without a buffer would.
pub fn trace(solver: &Solver, time: &[f64], start: &[f64]) -> Result<Vec<[f64; 3]>, i32> {
    let mut length = 0;
    let mut call = |path: &mut [f64]| {
        let room = (path.len() / start.len()) as i64;
        (
            status!(
                solver,
                fmm_trace,
                time.as_ptr(),
                null(),
                start.as_ptr(),
                room,
                path.as_mut_ptr(),
                &mut length
            ),
            length,
        )
    };
    let needed = match call(&mut []) {
        (FMM_ERROR_BUFFER, needed) => needed,
        (status, _) => return Err(status),
    };
    let mut path = vec![-7.0; needed as usize * start.len()];
    assert_eq!(call(&mut path[start.len()..]), (FMM_ERROR_BUFFER, needed));
    assert!(path.iter().all(|&x| x == -7.0));
    assert_eq!(call(&mut path), (FMM_OK, needed));
    Ok(path.chunks(start.len()).map(|x| [0, 1, 2].map(|a| *x.get(a).unwrap_or(&0.0))).collect())
}

/// Points along the segments of a path.
pub fn along(path: &[[f64; 3]]) -> impl Iterator<Item = [f64; 3]> + '_ {
    let point = |ends: &[[f64; 3]], share: f64| {
        [0, 1, 2].map(|a| ends[0][a] + share * (ends[1][a] - ends[0][a]))
    };
    path.windows(2).flat_map(move |ends| (0..7).map(move |step| point(ends, f64::from(step) / 7.0)))
}

#[test]
fn a_linear_field_is_sampled_exactly_on_a_stretched_axis() {
    let (solver, y) = (Solver::new(&[6, 7, 5], &[0.5; 3]), tabulate(&[7], |[j, ..]| j * j));
    ok!(solver, fmm_set_coordinates, 1, y.as_ptr());
    let field = tabulate(&[6, 7, 5], |[i, j, k]| 9.0 + i + 3.0 * j * j - 2.0 * k);
    for [x, y, z] in [[0.0, 0.0, 0.0], [1.3, 17.2, 0.9], [2.5, 36.0, 2.0], [-0.2, 4.0, 2.2]] {
        let (status, value, gradient) = sample(&solver, &field, &[x, y, z]);
        assert_eq!(status, FMM_OK);
        assert_close(&[value], &[9.0 + 2.0 * x + 3.0 * y - 4.0 * z], 1e-12);
        assert_close(&gradient, &[2.0, 3.0, -4.0], 1e-12);
    }
}

#[test]
fn a_sample_interpolates_across_a_periodic_seam() {
    let solver = Solver::unit(&[4]);
    ok!(solver, fmm_set_periodic, 0, 1);
    assert_eq!(sample(&solver, &[8.0, 1.0, 2.0, 4.0], &[3.25]).1, 5.0);
}

#[test]
fn a_sample_never_uses_an_unreached_node() {
    let (solver, field) = (Solver::unit(&[4]), [1.0, 2.0, HUGE, 50.0]);
    assert_eq!(sample(&solver, &field, &[1.4]), (FMM_OK, 2.0, [1.0, 0.0, 0.0]));
    assert_eq!(sample(&solver, &field, &[1.6]), (FMM_SOME_UNREACHED, HUGE, [0.0; 3]));
    let across_a_corner = sample(&Solver::unit(&[2, 2]), &[1.0, HUGE, HUGE, 50.0], &[0.4, 0.4]);
    assert_eq!(across_a_corner, (FMM_OK, 1.0, [0.0; 3]));
}

#[test]
fn rays_in_a_linear_gradient_are_circular_arcs() {
    let (size, h, source) = ([201, 101], 0.01, [0.203, 0.1]);
    let speed = tabulate(&size, |[_, j, _]| 1.0 + 2.0 * j * h);
    let solver = Solver::new(&size, &[h; 2]).order(2).speed(&speed).source(&source, 0.0);
    ok!(solver, fmm_set_source_radius, 0.08);
    let time = solver.solve();
    for start in [[1.9, 0.05], [1.2, 0.7], [0.6, 0.9]] {
        // The centre lies where the speed would be 0, as far from one end as from the other.
        let square = |p: [f64; 2]| p[0] * p[0] + (p[1] + 0.5).powi(2);
        let centre = [(square(start) - square(source)) / (2.0 * (start[0] - source[0])), -0.5, 0.0];
        let path = trace(&solver, &time, &start).unwrap();
        assert_close(
            &[&path[0][..2], &path[path.len() - 1][..2]].concat(),
            &[start, source].concat(),
            1e-12,
        );
        let radii: Vec<f64> = along(&path).map(|point| apart(point, centre)).collect();
        assert_close(&radii, &vec![radii[0]; radii.len()], 0.5 * h);
        let [step, inward] =
            [path[path.len() - 2], centre].map(|x| [x[0] - source[0], x[1] - source[1], 0.0]);
        let off_tangent = (dot(step, inward) / (norm(step) * norm(inward))).asin().to_degrees();
        assert!(off_tangent.abs() < 5.0, "{off_tangent}°");
    }
}

#[test]
fn paths_through_the_shells_of_case_4_cross_no_barrier() {
    let (n, h) = (96, 1.0 / 96.0);
    let speed = on_cube(n, |x| paper_speed(4, x));
    let solver = Solver::new(&[n; 3], &[h; 3]).speed(&speed);
    ok!(solver, fmm_set_origin, [0.5 * h - 0.5; 3].as_ptr());
    let solver = solver.source(&[0.0; 3], 0.0);
    let time = solver.solve();
    for start in [[-0.49; 3], [0.45, -0.4, 0.3], [0.0, 0.42, 0.0], [0.22, 0.0, 0.01]] {
        let path = trace(&solver, &time, &start).unwrap();
        assert_close(&path[path.len() - 1], &[0.0; 3], 1e-12);
        for [i, j, k] in along(&path).map(|point| point.map(|x| ((x + 0.5) / h) as usize)) {
            assert!(speed[i + n * (j + n * k)] > 0.0, "node {i}, {j}, {k} is a barrier");
        }
        let length: f64 = path.windows(2).map(|ends| apart(ends[0], ends[1])).sum();
        assert_close(&[length / sample(&solver, &time, &start).1], &[1.0], 0.12);
    }
    assert_eq!(trace(&solver, &time, &[0.17, 0.0, 0.0]), Err(FMM_ERROR_UNREACHED));
    assert!(last_error().contains("unreached"));
}

#[test]
fn a_path_takes_the_short_way_across_a_periodic_seam() {
    let solver = Solver::unit(&[40, 9]);
    ok!(solver, fmm_set_periodic, 0, 1);
    let solver = solver.source(&[3.0, 4.0], 0.0);
    let path = trace(&solver, &solver.solve(), &[35.0, 4.0]).unwrap();
    assert!(path.iter().all(|point| !(3.5..34.5).contains(&point[0])));
    assert_eq!(path[path.len() - 1], [3.0, 4.0, 0.0]);
}

#[test]
fn a_source_that_the_grid_has_moved_away_from_fails_a_trace_but_not_a_sample() {
    let solver = Solver::unit(&[9, 9]).source(&[1.0, 4.0], 0.0);
    let time = solver.solve();
    ok!(solver, fmm_set_origin, [2.0, 0.0].as_ptr());
    assert_eq!(trace(&solver, &time, &[8.0, 4.0]), Err(FMM_ERROR_ARGUMENT));
    assert!(last_error().starts_with("source 0 at [1.0, 4.0] is outside the grid"));
    let (status, value, _) = sample(&solver, &time, &[8.0, 4.0]);
    assert_eq!((status, value), (FMM_OK, 5.0));
}

#[test]
fn every_path_ends_at_a_source_and_stays_among_reached_nodes() {
    for mut problem in seeds(400).map(|seed| Problem::random(seed + 11_000_000, 6000, false)) {
        (problem.job, problem.band.0) = (Job::Solve, f64::INFINITY);
        let (solver, ndim) = (problem.solver(), problem.size.len());
        let (time, start) = (solver.solve(), problem.anywhere(&mut Random(problem.seed)));
        let Ok(path) = trace(&solver, &time, &start) else {
            assert_eq!(sample(&solver, &time, &start).0, FMM_SOME_UNREACHED);
            continue;
        };
        let reached = |point: &[f64; 3]| sample(&solver, &time, &point[..ndim]).0 == FMM_OK;
        assert!(path.iter().all(reached), "{}", problem.describe());
        // A source just before a periodic axis's first node is reported one period on.
        let end = path[path.len() - 1];
        let at = |source: &[f64]| {
            (0..ndim).filter(|&a| problem.size[a] > 1).all(|a| {
                (end[a] - source[a]).abs() <= 1e-6 * problem.spacing[a]
                    || problem.periodic[a] && source[a] < 0.0
            })
        };
        assert!(
            problem.sources.iter().any(|source| at(&source.0)),
            "{}: {end:?}",
            problem.describe()
        );
    }
}

#[test]
fn a_path_ends_even_in_a_field_of_noise() {
    let (solver, random) = (Solver::unit(&[30, 30]), &mut Random(1));
    for _ in 0..200 {
        let field = tabulate(&[30, 30], |_| random.below(4) as f64 + 1.0);
        let path = trace(&solver, &field, &[14.3, 15.1]).unwrap();
        let value =
            |point: &[f64; 3]| field[point[0].round() as usize + 30 * point[1].round() as usize];
        assert!(value(&path[path.len() - 1]) <= value(&path[0]));
    }
}
