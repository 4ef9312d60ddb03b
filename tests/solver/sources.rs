//! Point sources: their cells, their radius, their labels, and stopping at receivers.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

#[test]
fn a_source_starts_the_nodes_of_its_cell_at_distance_over_speed() {
    let solver = Solver::unit(&[4, 4]).speed(&[2.0; 16]);
    ok!(solver, fmm_set_origin, [10.0, 20.0].as_ptr());
    let time = solver.source(&[11.5, 21.5], 3.0).solve();
    assert_close(&[5, 6, 9, 10].map(|at| time[at]), &[3.0 + 0.5f64.sqrt() / 2.0; 4], 1e-15);
}

#[test]
fn a_source_may_lie_half_a_cell_outside() {
    assert_eq!(Solver::unit(&[3]).source(&[-0.5], 0.0).solve(), [0.5, 1.5, 2.5]);
}

/// The mean error against the closed form for the speed 1 + z on the unit cube.
fn gradient_error(n: usize, radius: f64) -> f64 {
    let (h, source) = (1.0 / (n - 1) as f64, [0.43, 0.51, 0.37]);
    let speed = tabulate(&[n; 3], |node| 1.0 + node[2] * h);
    let solver = Solver::new(&[n; 3], &[h; 3]).order(2).speed(&speed).source(&source, 0.0);
    ok!(solver, fmm_set_source_radius, radius);
    let exact = tabulate(&[n; 3], |node| {
        let x = node.map(|i| i * h);
        (1.0 + apart(x, source).powi(2) / (2.0 * (1.0 + x[2]) * (1.0 + source[2]))).acosh()
    });
    mean(solver.solve().iter().zip(exact).map(|(time, exact)| (time - exact).abs()))
}

#[test]
fn a_source_radius_restores_second_order_convergence() {
    let (coarse, fine) = (gradient_error(49, 0.08), gradient_error(97, 0.08));
    assert!((coarse / fine).log2() >= 1.6, "errors {coarse:e} and {fine:e}");
    assert!(fine < gradient_error(97, 0.0) / 4.0);
}

#[test]
fn the_radius_does_not_reach_through_a_barrier_or_a_wall() {
    let size = [21, 21];
    let walls = tabulate(&size, |[i, j, _]| i32::from(i + j == 20.0));
    let speed: Vec<f64> = walls.iter().map(|&wall| f64::from(1 - wall)).collect();
    let walled = Solver::unit(&size);
    ok!(walled, fmm_set_mask, walls.as_ptr(), null());
    for solver in [walled, Solver::unit(&size).speed(&speed)] {
        ok!(solver, fmm_set_source_radius, 30.0);
        let time = solver.source(&[8.2, 8.5], 0.0).solve();
        let unreached: Vec<bool> = time.iter().map(|&time| time == HUGE).collect();
        assert_eq!(unreached, tabulate(&size, |[i, j, _]| i + j >= 20.0));
        assert_close(&time[..1], &[8.2f64.hypot(8.5)], 1e-12);
    }
}

#[test]
fn the_radius_follows_stretched_and_periodic_axes() {
    let (size, y) = ([20, 12], tabulate(&[12], |[j, ..]| 0.5 * j + 0.05 * j * j));
    let solver = Solver::unit(&size);
    ok!(solver, fmm_set_periodic, 0, 1);
    ok!(solver, fmm_set_coordinates, 1, y.as_ptr());
    ok!(solver, fmm_set_source_radius, 4.0);
    let exact =
        tabulate(&size, |[i, j, _]| (i - 0.3).abs().min(20.3 - i).hypot(y[j as usize] - 4.0));
    for (time, exact) in solver.source(&[0.3, 4.0], 0.0).solve().into_iter().zip(exact) {
        assert_close(&[time], &[exact], if exact < 4.0 { 1e-12 } else { 1.0 });
    }
}

pub fn labelled(solver: &Solver) -> (Vec<f64>, Vec<i32>) {
    let (mut time, mut labels) = (vec![0.0; solver.1], vec![-7; solver.1]);
    ok!(solver, fmm_solve_labels, time.as_mut_ptr(), null(), labels.as_mut_ptr(), null());
    (time, labels)
}

#[test]
fn labels_name_the_first_source_except_within_a_cell_of_a_border() {
    let sources = [
        ([10.2, 12.0, 0.0], 0.0),
        ([61.0, 30.5, 0.0], 6.0),
        ([25.0, 70.0, 0.0], 0.0),
        ([12.0, 14.0, 0.0], 50.0),
    ];
    let solver = sources.iter().fold(Solver::unit(&[80, 80]).order(2), |s, (x, t)| s.source(x, *t));
    let (time, labels) = labelled(&solver);
    assert!(time == solver.solve());
    let arrivals = tabulate(&[80, 80], |node| sources.map(|(x, fired)| fired + apart(node, x)));
    for (label, arrival) in labels.into_iter().zip(arrivals) {
        assert!(arrival[label as usize] <= arrival.into_iter().fold(HUGE, f64::min) + 1.5);
    }
}

#[test]
fn labels_match_the_serial_march_and_mark_exactly_the_reached_nodes() {
    for mut problem in seeds(200).map(|seed| Problem::random(seed + 9_000_000, 6000, false)) {
        problem.band.1 = FMM_OUTSIDE_FAR;
        let (time, labels) = labelled(&problem.solver());
        assert!(labels == labelled(&problem.solver().serial()).1, "{}", problem.describe());
        let fits = |(&time, &label): (&f64, &i32)| match usize::try_from(label) {
            Ok(source) => problem.sources[source].1 <= time && time < HUGE,
            Err(_) => label == -1 && time == HUGE,
        };
        assert!(time.iter().zip(&labels).all(fits), "{}", problem.describe());
    }
}

#[test]
fn a_near_receiver_saves_most_of_the_work() {
    for solver in [Solver::unit(&[96; 3]), Solver::unit(&[96; 3]).serial()] {
        let solver = solver.source(&[5.0; 3], 0.0);
        solver.solve();
        let full = solver.statistic(FMM_STAT_UPDATES);
        ok!(solver, fmm_set_receivers, 1, [12.5, 9.0, 7.0].as_ptr());
        assert_eq!(solver.solve()[solver.1 - 1], HUGE);
        assert!(solver.statistic(FMM_STAT_UPDATES) < full / 4);
        ok!(solver, fmm_set_receivers, 0, null());
        assert!(solver.solve()[solver.1 - 1] < HUGE);
    }
}

#[test]
fn stopping_early_gives_the_receivers_the_bits_of_the_full_solve() {
    for mut problem in seeds(300).map(|seed| Problem::random(seed + 10_000_000, 12_000, false)) {
        (problem.job, problem.band) = (Job::Solve, (f64::INFINITY, FMM_OUTSIDE_FAR));
        let (solver, random) = (problem.solver(), &mut Random(problem.seed));
        let receivers = [problem.anywhere(random), problem.anywhere(random)].concat();
        let sample = |time: &[f64]| {
            let mut out = [0.0; 8];
            let (values, gradients) = (out.as_mut_ptr(), out.as_mut_ptr().wrapping_add(2));
            assert!(
                status!(
                    solver,
                    fmm_sample,
                    time.as_ptr(),
                    null(),
                    2,
                    receivers.as_ptr(),
                    values,
                    gradients
                ) >= 0
            );
            out
        };
        let full = solver.solve();
        ok!(solver, fmm_set_receivers, 2, receivers.as_ptr());
        let early = solver.solve();
        assert_same_bits(&sample(&early), &sample(&full), &problem.describe());
        assert!(early.iter().zip(full).all(|(&early, full)| early == full || early == HUGE));
    }
}

#[test]
fn a_single_precision_source_on_an_outer_face_is_accepted() {
    for (n, start, length) in (2..300).flat_map(|n| [(n, 0.0f32, 1.0f32), (n, -731.7, 1234.5)]) {
        let cell = length / n as f32;
        let solver = Solver::new(&[n, 2], &[cell.into(); 2]);
        ok!(solver, fmm_set_origin, [f64::from(start + cell / 2.0); 2].as_ptr());
        for face in [start, start + length] {
            ok!(solver, fmm_add_source, [face, start + cell / 2.0].map(f64::from).as_ptr(), 0.0);
        }
        let time = solver.solve();
        assert_close(&[time[0], time[n - 1]], &[f64::from(cell) / 2.0; 2], 1e-3 * f64::from(cell));
        let beyond = [start + length + 0.01 * cell, start].map(f64::from);
        assert_eq!(
            crate::status!(solver, fmm_add_source, beyond.as_ptr(), 0.0),
            FMM_ERROR_ARGUMENT
        );
    }
}

#[test]
fn an_axis_of_one_node_may_have_no_spacing() {
    let plane = Solver::unit(&[5, 4]).order(2).source(&[1.5, 2.0], 0.0);
    ok!(plane, fmm_set_source_radius, 2.0);
    for flat in 0..3 {
        let with = |mut list: Vec<f64>, value| {
            list.insert(flat, value);
            list
        };
        let size: Vec<usize> = with(vec![5.0, 4.0], 1.0).iter().map(|&n| n as usize).collect();
        let solver = Solver::new(&size, &with(vec![1.0; 2], 0.0)).order(2);
        ok!(solver, fmm_set_source_radius, 2.0);
        assert_eq!(solver.source(&with(vec![1.5, 2.0], 0.0), 0.0).solve(), plane.solve());
    }
    assert_eq!(Solver::new(&[1], &[0.0]).source(&[0.0], 3.0).solve(), [3.0]);
}
