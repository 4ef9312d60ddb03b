//! The progress callback and the statistics of a job.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::Mesh;
use crate::{ok, status};
use std::ffi::c_void;
use std::thread::{current, ThreadId};

type Callback<'a> = &'a mut dyn FnMut(f64) -> bool;

/// Runs `job` with `callback` as the solver's progress callback.
pub fn watching<T>(solver: &Solver, mut callback: Callback, job: impl FnOnce() -> T) -> T {
    unsafe extern "C" fn forward(fraction: f64, context: *mut c_void) -> i32 {
        (*context.cast::<Callback>())(fraction).into()
    }
    ok!(solver, fmm_set_progress, Some(forward), (&raw mut callback).cast());
    let result = job();
    ok!(solver, fmm_set_progress, None, null_mut());
    result
}

fn cube() -> Solver {
    let solver = Solver::unit(&[64; 3]).source(&[3.0; 3], 0.0);
    ok!(solver, fmm_set_threads, 2);
    solver
}

#[test]
fn progress_rises_to_one_on_the_callers_thread() {
    for solver in [cube(), cube().serial()] {
        let mut calls: Vec<(f64, ThreadId)> = Vec::new();
        let mut note = |fraction| {
            calls.push((fraction, current().id()));
            false
        };
        watching(&solver, &mut note, || solver.solve());
        assert!(calls.len() > 10 && calls.is_sorted_by(|a, b| a.0 <= b.0), "{calls:?}");
        assert!(calls[0].0 < 0.1 && calls[calls.len() - 1].0 == 1.0);
        assert!(calls.iter().all(|call| call.1 == current().id()));
    }
}

#[test]
fn a_start_that_does_all_the_work_reports_it_and_can_be_cancelled() {
    let mesh = Mesh::ball(3, [31.0; 3], 20.0, 1);
    let solver =
        Solver::unit(&[64; 3]).start(FMM_INTERFACE_CLOSEST).surface(&mesh, 3, FMM_SIGN_INSIDE);
    ok!(solver, fmm_set_threads, 1);
    ok!(solver, fmm_set_exact_width, f64::INFINITY);
    let phi = tabulate(&[64; 3], |[x, ..]| x - 30.5);
    let points = |array: *mut f64| {
        status!(
            solver,
            fmm_closest_points,
            phi.as_ptr(),
            null(),
            [0, 1, 2].map(|a| array.wrapping_add(a * solver.1)).as_ptr(),
            null()
        )
    };
    let facets = |array: *mut f64| status!(solver, fmm_surface_distance, array, null());
    for job in [&points as &dyn Fn(*mut f64) -> i32, &facets] {
        let (mut calls, mut array) = (Vec::new(), vec![7.0; 3 * solver.1]);
        let mut note = |fraction| {
            calls.push(fraction);
            fraction > 0.3
        };
        assert_eq!(watching(&solver, &mut note, || job(array.as_mut_ptr())), FMM_ERROR_CANCELLED);
        assert!(
            calls[0] == 0.0 && calls.windows(2).all(|pair| pair[1] - pair[0] < 0.02),
            "{calls:?}"
        );
        assert!(array.iter().all(|&value| value == 7.0));
        assert_eq!(job(array.as_mut_ptr()), 0);
    }
}

#[test]
fn a_cancelled_job_leaves_the_array_and_a_working_solver() {
    let phi = tabulate(&[64; 3], |node| apart(node, [30.0; 3]) - 9.5);
    let (solver, expected) = (cube(), cube().redistance(phi.clone()));
    for from in [0.0, 0.5, 1.0] {
        let mut array = phi.clone();
        let job = || status!(solver, fmm_redistance, array.as_mut_ptr(), null());
        assert_eq!(watching(&solver, &mut |fraction| fraction >= from, job), FMM_ERROR_CANCELLED);
        assert!(array == phi && last_error().contains("cancelled"));
        assert!(solver.redistance(array) == expected);
    }
}

#[test]
fn overlapping_use_of_a_solver_is_refused_and_does_not_disturb_the_job() {
    let (solver, mut refusals) = (cube(), Vec::new());
    let handle = solver.0 as usize;
    let mut intrude = |_| {
        let other = move || (unsafe { fmm_set_order(handle as *mut _, 2) }, last_error());
        refusals.extend([other(), std::thread::spawn(other).join().unwrap()]);
        false
    };
    assert!(watching(&solver, &mut intrude, || solver.solve()) == cube().solve());
    assert!(!refusals.is_empty());
    assert!(refusals
        .iter()
        .all(|(status, text)| *status == FMM_ERROR_BUSY && text.contains("in use")));
}

#[test]
fn different_threads_use_different_solvers_at_once() {
    let expected = cube().serial().solve();
    let threads = [(); 4].map(|()| std::thread::spawn(|| [(); 3].map(|()| cube().solve())));
    assert!(threads
        .into_iter()
        .flat_map(|thread| thread.join().unwrap())
        .all(|time| time == expected));
}

#[test]
fn statistics_describe_the_last_job() {
    let solver = cube();
    assert_eq!(solver.statistic(FMM_STAT_RESTARTS), 0);
    solver.solve();
    let (mut blocks, mut length) = ([0; 1000], 0);
    ok!(solver, fmm_get_restart_work, 1000, blocks.as_mut_ptr(), &mut length);
    assert_eq!(length, solver.statistic(FMM_STAT_RESTARTS));
    assert!(blocks.iter().sum::<i64>() >= 8 * 8 * 8);
    assert!(solver.statistic(FMM_STAT_UPDATES) >= 64 * 64 * 64);
    assert!((1..solver.statistic(FMM_STAT_NANOSECONDS))
        .contains(&solver.statistic(FMM_STAT_SERIAL_NANOSECONDS)));
    assert_eq!([FMM_STAT_THREADS, FMM_STAT_MESSAGES].map(|which| solver.statistic(which)), [2, 0]);
}

#[test]
fn a_small_job_stays_on_the_callers_thread() {
    let solver = Solver::unit(&[32; 3]).source(&[3.0; 3], 0.0);
    ok!(solver, fmm_set_threads, 8);
    solver.solve();
    assert_eq!(solver.statistic(FMM_STAT_THREADS), 1);
}

#[test]
fn the_heap_method_counts_the_empty_restarts_that_it_skips() {
    let speed = tabulate(&[100], |[i, ..]| if i == 50.0 { 1e-9 } else { 1.0 });
    let solver = Solver::unit(&[100]).speed(&speed).source(&[0.0], 0.0);
    ok!(solver, fmm_set_method, FMM_METHOD_HEAP);
    ok!(solver, fmm_set_restart_stride, 2.0);
    let last = solver.solve()[99];
    assert_close(&[solver.statistic(FMM_STAT_RESTARTS) as f64], &[last / 2.0], 5.0);
}
