//! Silly calls to every entry point. Each gets its status and a message that names the cause, and
//! changes neither the arrays nor the solver.

use crate::support::api::*;
use crate::support::inputs::tabulate;
use crate::{ok, status};
use std::collections::BTreeSet;

const NAN: f64 = f64::NAN;
const INFINITY: f64 = f64::INFINITY;

fn configured() -> Solver {
    let speed = tabulate(&[6, 7], |[i, j, _]| 1.0 + i + 0.1 * j);
    Solver::unit(&[6, 7]).speed(&speed).source(&[1.0, 2.5], 0.0)
}

/// A level set with `value` at node (5, 6).
fn spoilt(value: f64) -> Vec<f64> {
    tabulate(&[6, 7], |[i, j, _]| if [i, j] == [5.0, 6.0] { value } else { 4.5 - i })
}

#[track_caller]
fn assert_refused(call: &str, status: i32, expected: i32, cause: &str) {
    let message = last_error();
    assert!(
        status == expected && message.contains(cause),
        "{call}: status {status}, \"{message}\""
    );
}

#[test]
fn silly_grids_are_refused_and_no_solver_is_written() {
    let mut handle = null_mut();
    let mut create = |ndim, size: *const i64, spacing: *const f64, cause| {
        assert_refused(
            cause,
            unsafe { fmm_create(&mut handle, ndim, size, spacing) },
            FMM_ERROR_ARGUMENT,
            cause,
        );
        assert!(handle.is_null());
    };
    let (size, spacing) = ([4; 3], [1.0; 3]);
    create(0, size.as_ptr(), spacing.as_ptr(), "ndim is 0");
    create(4, size.as_ptr(), spacing.as_ptr(), "ndim is 4");
    create(3, null(), spacing.as_ptr(), "size is NULL");
    create(3, size.as_ptr(), null(), "spacing is NULL");
    create(3, [4, 0, 4].as_ptr(), spacing.as_ptr(), "extent 0");
    create(3, [4, 4, -2].as_ptr(), spacing.as_ptr(), "extent -2");
    create(3, [1 << 32; 3].as_ptr(), spacing.as_ptr(), "overflows");
    create(1, [i64::MAX].as_ptr(), spacing.as_ptr(), "overflows");
    for (cell, cause) in [
        (0.0, "entry 0.0"),
        (-1.0, "entry -1.0"),
        (NAN, "NaN"),
        (INFINITY, "inf"),
        (1e-60, "1e-60"),
    ] {
        create(3, size.as_ptr(), [1.0, cell, 1.0].as_ptr(), cause);
    }
    let status = unsafe { fmm_create(null_mut(), 3, size.as_ptr(), spacing.as_ptr()) };
    assert_refused("fmm_create", status, FMM_ERROR_ARGUMENT, "is NULL");
    unsafe { fmm_free(null_mut()) };
}

#[test]
#[rustfmt::skip]
fn every_entry_point_refuses_silly_arguments_and_a_null_solver() {
    let (solver, nobody, expected) = (configured(), Solver(null_mut(), 0), configured().solve());
    let (mut doubles, mut singles, mut integers) = (spoilt(NAN), [f32::NAN; 42], [3; 42]);
    let (d, f, n) = (doubles.as_mut_ptr(), singles.as_mut_ptr(), integers.as_mut_ptr());
    let (mut longs, level_set) = ([5i64; 2], spoilt(-1.0));
    let (l, phi, inside) = (longs.as_mut_ptr(), level_set.as_ptr(), [1.0, 1.0, 2.0, 2.0]);
    let mut covered = BTreeSet::from(["fmm_create", "fmm_free", "fmm_version", "fmm_last_error"]);
    macro_rules! refuses {
        ($($function:ident($($argument:expr),*) => $cause:expr;)*) => {$(
            let call = stringify!($function($($argument),*));
            assert_refused(call, status!(solver, $function $(, $argument)*), FMM_ERROR_ARGUMENT, $cause);
            assert_eq!(status!(nobody, $function $(, $argument)*), FMM_ERROR_ARGUMENT, "{call}");
            assert!(solver.solve() == expected, "{call} changed the solver");
            covered.insert(stringify!($function));
        )*};
    }
    let speeds = |value| tabulate(&[6, 7], |[i, j, _]| if [i, j] == [5.0, 6.0] { value } else { 2.0 });
    let no_callbacks = fmm_transport { context: null_mut(), exchange: None, minimum: None, release: None, rank: 0, ranks: 1 };
    refuses! {
        fmm_get_statistic(99, l) => "statistic is 99";
        fmm_get_statistic(FMM_STAT_THREADS, null_mut()) => "value is NULL";
        fmm_get_restart_work(-1, l, l) => "is -1";
        fmm_get_restart_work(1, null_mut(), l) => "blocks is NULL";
        fmm_set_index_base(2) => "base is 2";
        fmm_reject(c"a reason".as_ptr()) => "a reason";
        fmm_reject(null()) => "message is NULL";
        fmm_set_origin(null()) => "origin is NULL";
        fmm_set_origin([0.0, NAN].as_ptr()) => "not finite";
        fmm_set_coordinates(2, phi) => "axis is 2";
        fmm_set_coordinates(0, null()) => "is NULL";
        fmm_set_coordinates(0, [0.0, 1.0, 2.0, 2.0, 3.0, 4.0].as_ptr()) => "coordinate 3 of axis 0 is 2.0";
        fmm_set_coordinates_f32(1, f) => "coordinate 0 of axis 1 is NaN";
        fmm_set_periodic(-1, 1) => "axis is -1";
        fmm_set_period(0, -3.0) => "is -3.0";
        fmm_set_speed(speeds(NAN).as_ptr(), null()) => "speed is NaN at node (5, 6)";
        fmm_set_speed(speeds(-1.0).as_ptr(), null()) => "speed is -1.0 at node (5, 6)";
        fmm_set_speed(speeds(INFINITY).as_ptr(), null()) => "speed is inf at node (5, 6)";
        fmm_set_speed(speeds(1e-300).as_ptr(), null()) => "speed is 1e-300";
        fmm_set_speed(d.wrapping_byte_add(1), null()) => "not aligned";
        fmm_set_speed_f32(f, null()) => "speed is NaN at node (0, 0)";
        fmm_set_mask(n, [1, i64::MAX].as_ptr()) => "overflow";
        fmm_set_extension_mask(n, [i64::MIN, 1].as_ptr()) => "overflow";
        fmm_set_fixed(n, [i64::MIN, 1].as_ptr()) => "of fixed overflow";
        fmm_add_source(null(), 0.0) => "position is NULL";
        fmm_add_source([1.0, 6.6].as_ptr(), 0.0) => "source 1 at [1.0, 6.6] is outside the grid";
        fmm_add_source([NAN, 1.0].as_ptr(), 0.0) => "not finite";
        fmm_add_source(inside.as_ptr(), -1.0) => "time is -1.0";
        fmm_add_source(inside.as_ptr(), NAN) => "time is NaN";
        fmm_set_order(3) => "order is 3";
        fmm_set_band(-2.0, 0) => "width is -2.0";
        fmm_set_band(NAN, 0) => "width is NaN";
        fmm_set_band(1.0, 3) => "outside is 3";
        fmm_set_interface(-1) => "start is -1";
        fmm_set_interface(4) => "start is 4";
        fmm_set_exact_width(-1.0) => "width is -1.0";
        fmm_set_exact_width(NAN) => "width is NaN";
        fmm_redistance_and_extend(d, null(), 1, &d, null()) => "field 0 is phi itself";
        fmm_redistance_and_extend(spoilt(-1.0).as_mut_ptr(), null(), 1, &d, null()) => "field 0 is NaN at node (5, 6)";
        fmm_redistance_and_extend_f32(f, null(), 0, null(), null()) => "phi is NaN";
        fmm_closest_points(phi, null(), [d, d].as_ptr(), null()) => "the same array twice";
        fmm_closest_points(phi, null(), null(), null()) => "points is NULL";
        fmm_closest_points_f32(f, null(), [null_mut(), f].as_ptr(), null()) => "point 0 is NULL";
        fmm_set_extension(3) => "mode is 3";
        fmm_set_source_radius(-1.0) => "radius is -1.0";
        fmm_set_source_radius(INFINITY) => "radius is inf";
        fmm_set_air_speed(NAN) => "speed is NaN";
        fmm_set_unreached(NAN) => "is NaN";
        fmm_set_threads(-1) => "threads is -1";
        fmm_set_method(3) => "method is 3";
        fmm_set_kernel(FMM_KERNEL_SCALAR) => "kernel is 3";
        fmm_set_block_size(-8) => "size is -8";
        fmm_set_restart_stride(NAN) => "stride is NaN";
        fmm_solve(null_mut(), null()) => "time is NULL";
        fmm_solve(d, [1, 5].as_ptr()) => "strides [1, 5] of time overlap";
        fmm_solve_f32(f, [0, 6].as_ptr()) => "overlap";
        fmm_solve_known(d, null()) => "time is NaN at node (5, 6)";
        fmm_solve_known_f32(f, null()) => "time is NaN at node (0, 0)";
        fmm_redistance(d, null()) => "phi is NaN at node (5, 6)";
        fmm_redistance(spoilt(-INFINITY).as_mut_ptr(), null()) => "phi is -inf at node (5, 6)";
        fmm_redistance_f32(f, null()) => "phi is NaN at node (0, 0)";
        fmm_signed_time(d, null()) => "phi is NaN at node (5, 6)";
        fmm_signed_time_f32(null_mut(), null()) => "phi is NULL";
        fmm_extend(phi, null(), 1, &d, null()) => "field 0 is NaN at node (5, 6)";
        fmm_extend(phi, null(), -1, &d, null()) => "fields is -1";
        fmm_extend(phi, null(), 1, null(), null()) => "fields is NULL";
        fmm_extend(phi, null(), 2, [d, null_mut()].as_ptr(), null()) => "field 1 is NULL";
        fmm_extend(d, null(), 1, &d, null()) => "field 0 is phi itself";
        fmm_solve_labels_f32(f, null(), f.cast(), null()) => "the same array";
        fmm_extend_f32(null(), null(), 1, &f, null()) => "phi is NULL";
        fmm_solve_labels(d, null(), null_mut(), null()) => "labels is NULL";
        fmm_solve_labels_f32(f, null(), n, [1, 1].as_ptr()) => "of labels overlap";
        fmm_set_receivers(-1, inside.as_ptr()) => "is -1";
        fmm_set_receivers(2, [1.0, 1.0, 9.0, 1.0].as_ptr()) => "receiver 1 at [9.0, 1.0] is outside";
        fmm_sample(phi, null(), 2, [1.0, 1.0, NAN, 1.0].as_ptr(), d, null_mut()) => "position 1 at [NaN, 1.0] is not finite";
        fmm_sample(phi, null(), 2, inside.as_ptr(), null_mut(), d) => "values is NULL";
        fmm_sample_f32(f, null(), 1, [-1.0, 1.0].as_ptr(), d, d) => "position 0 at [-1.0, 1.0] is outside";
        fmm_trace(phi, null(), [1.0, INFINITY].as_ptr(), 9, d, l) => "the start at [1.0, inf] is not finite";
        fmm_trace(phi, null(), inside.as_ptr(), -1, d, l) => "path is -1";
        fmm_trace_f32(f, null(), inside.as_ptr(), 9, d, null_mut()) => "length is NULL";
        fmm_set_surface(2, null(), 1, 2, null()) => "vertices is NULL";
        fmm_set_surface(3, phi, 2, 2, null()) => "the vertex count is 3, but 2 facets";
        fmm_set_surface(3, phi, 1, 3, null()) => "in a plane it must have 2";
        fmm_set_ghosts(l, FMM_GHOSTS_FREE) => "set the ghosts before";
        fmm_set_surface_sign(5) => "sign is 5";
        fmm_set_extrapolation(3) => "degree is 3";
        fmm_set_up_axis(2) => "axis is 2";
        fmm_surface_query_ranks(1, null(), d, d, n, n) => "positions is NULL";
        fmm_surface_distance(null_mut(), null()) => "phi is NULL";
        fmm_surface_distance_f32(f, [1, 1].as_ptr()) => "overlap";
        fmm_surface_query(1, null(), d, d, n) => "positions is NULL";
        fmm_surface_query(2, [1.0, 1.0, NAN, 1.0].as_ptr(), d, d, n) => "position 1 has the coordinate NaN";
        fmm_set_boxes(1, null(), l) => "first is NULL";
        fmm_set_boxes(-1, l, l) => "is -1";
        fmm_set_boxes(1, [0, 0].as_ptr(), l) => "has a speed or a mask as one array";
        fmm_put_box(0, FMM_ARRAY_PHI, phi, null()) => "call fmm_set_boxes first";
        fmm_put_box_f32(i64::MAX, FMM_ARRAY_PHI, f, null()) => "call fmm_set_boxes first";
        fmm_put_box_flags(-1, FMM_FLAGS_WALL, n, null()) => "there is no box -1";
        fmm_run_boxes(-1) => "the job is -1";
        fmm_get_box(0, FMM_ARRAY_PHI, d, null()) => "there is no box 0";
        fmm_get_box_f32(0, FMM_ARRAY_PHI, f, null()) => "there is no box 0";
        fmm_check_box(0, null(), 1) => "size is NULL";
        fmm_attach_peer_transport(null()) => "transport is NULL";
        fmm_attach_transport(null(), n) => "transport is NULL";
        fmm_attach_transport(&no_callbacks, n) => "exchange or minimum is NULL";
    }
    assert_refused("clear", status!(nobody, fmm_clear_sources), FMM_ERROR_ARGUMENT, "solver is NULL");
    assert_refused("progress", status!(nobody, fmm_set_progress, None, null_mut()), FMM_ERROR_ARGUMENT, "solver is NULL");
    covered.extend(["fmm_clear_sources", "fmm_set_progress"]);

    assert_same_bits(&doubles, &spoilt(NAN), "the caller's array");
    assert!(singles.iter().all(|value| value.is_nan()) && integers == [3; 42] && longs == [5; 2]);
    assert_eq!(covered, include_str!("../exported_symbols.txt").lines().collect());
}

#[test]
fn a_job_with_nothing_to_start_from_says_so() {
    let (solver, mut time) = (Solver::unit(&[3]), [-1.0, 1e30, -INFINITY]);
    let first = time.as_mut_ptr();
    assert_refused(
        "solve",
        status!(solver, fmm_solve, first, null()),
        FMM_ERROR_NO_SOURCE,
        "no source",
    );
    assert_refused(
        "known",
        status!(solver, fmm_solve_known, first, null()),
        FMM_ERROR_NO_SOURCE,
        "no known value",
    );
    let solver = solver.speed(&[1.0, 0.0, 1.0]).source(&[1.0], 0.0);
    assert_refused(
        "buried",
        status!(solver, fmm_solve, first, null()),
        FMM_ERROR_NO_SOURCE,
        "inside a barrier",
    );
    assert_eq!(time, [-1.0, 1e30, -INFINITY]);
}

#[test]
fn settings_that_contradict_each_other_fail_the_job() {
    let (solver, mut time) = (Solver::unit(&[3]).source(&[0.0], 0.0), [7.0; 3]);
    let first = time.as_mut_ptr();
    ok!(solver, fmm_set_coordinates, 0, [5.0, 6.0, 8.0].as_ptr());
    assert_refused(
        "moved",
        status!(solver, fmm_solve, first, null()),
        FMM_ERROR_ARGUMENT,
        "source 0 at [0.0] is outside",
    );
    ok!(solver, fmm_set_periodic, 0, 1);
    ok!(solver, fmm_set_period, 0, 2.0);
    assert_refused(
        "period",
        status!(solver, fmm_solve_known, first, null()),
        FMM_ERROR_ARGUMENT,
        "coordinates span 3.0",
    );
    assert_eq!(time, [7.0; 3]);
}

#[test]
fn a_grid_that_no_machine_holds_is_out_of_memory_at_once() {
    let (solver, mut time) = (Solver::unit(&[1 << 16; 3]).source(&[0.0; 3], 0.0), [0.0]);
    assert_refused(
        "solve",
        status!(solver, fmm_solve, time.as_mut_ptr(), null()),
        FMM_ERROR_MEMORY,
        "memory",
    );
}

#[test]
fn the_last_error_belongs_to_its_thread() {
    status!(configured(), fmm_set_order, 9);
    assert_eq!(std::thread::spawn(last_error).join().unwrap(), "");
    assert!(last_error().contains("order is 9"));
}
