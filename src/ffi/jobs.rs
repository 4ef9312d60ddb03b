//! The jobs. On an attached solver each is collective.

use super::boundary::{fmm_solver, with_solver};
use super::pointers::{input, list, output, Number};
use crate::error::{require, Result};
use crate::grid::view::View;
use crate::host::memory;
use crate::solver::{Job, Solver};
use std::ffi::c_int;

/// A wrong argument goes into the job too, so that the other ranks hear of it.
unsafe fn run(solver: *mut fmm_solver, job: impl FnOnce(&Solver) -> Result<Job>) -> c_int {
    with_solver(solver, |solver| solver.run(job(solver)))
}

unsafe fn on_array<T: Number>(
    solver: *mut fmm_solver,
    name: &str,
    array: *mut T,
    strides: *const i64,
    job: fn(View) -> Job,
) -> c_int {
    run(solver, |solver| output(solver, name, array, strides).map(job))
}

fn from_sources(time: View) -> Job {
    Job::Solve { time, labels: None }
}

/// Writes the first arrival time from the sources to every node.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", time, strides, from_sources)
}

/// fmm_solve for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", time, strides, from_sources)
}

/// Holds fixed every entry of `time` in [0, 1e30) and solves for the others, in place. The sources
/// are not used.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_known(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", time, strides, Job::Known)
}

/// fmm_solve_known for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_known_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", time, strides, Job::Known)
}

/// Replaces `phi` by the signed distance to its zero contour. No node changes sign, and the speed
/// is not used. Returns FMM_NO_INTERFACE if there is no contour.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance(
    solver: *mut fmm_solver,
    phi: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", phi, strides, Job::Redistance)
}

/// fmm_redistance for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", phi, strides, Job::Redistance)
}

/// As fmm_redistance, but gives the signed travel time from the contour at the set speed.
#[no_mangle]
pub unsafe extern "C" fn fmm_signed_time(
    solver: *mut fmm_solver,
    phi: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", phi, strides, Job::SignedTime)
}

/// fmm_signed_time for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_signed_time_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", phi, strides, Job::SignedTime)
}

unsafe fn extend<T: Number>(
    solver: *mut fmm_solver,
    (phi, phi_strides): (*const T, *const i64),
    count: c_int,
    (arrays, strides): (*const *mut T, *const i64),
) -> c_int {
    run(solver, |solver| {
        let (first, mut fields) = (phi, Vec::new());
        let phi = input(solver, "phi", phi, phi_strides)?;
        for (&array, number) in
            list("fields", arrays, count.into(), 1)?.iter().zip(solver.layout().base..)
        {
            require!(first != array, "field {number} is phi itself, which must not change");
            memory::reserve(&mut fields, 1)?;
            fields.push(output(solver, &format!("field {number}"), array, strides)?);
        }
        Ok(Job::Extend { phi, fields })
    })
}

/// Makes `count` fields constant along the normals of the zero contour of `phi`, which need not be
/// a distance and is not changed. The fields share `field_strides`. Walls, and nodes outside the
/// band or unreached, keep their values. Returns FMM_NO_INTERFACE if there is no contour.
#[no_mangle]
pub unsafe extern "C" fn fmm_extend(
    solver: *mut fmm_solver,
    phi: *const f64,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f64,
    field_strides: *const i64,
) -> c_int {
    extend(solver, (phi, phi_strides), count, (fields, field_strides))
}

/// fmm_extend for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_extend_f32(
    solver: *mut fmm_solver,
    phi: *const f32,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f32,
    field_strides: *const i64,
) -> c_int {
    extend(solver, (phi, phi_strides), count, (fields, field_strides))
}

unsafe fn solve_labels<T: Number>(
    solver: *mut fmm_solver,
    time: (*mut T, *const i64),
    labels: (*mut i32, *const i64),
) -> c_int {
    run(solver, |solver| {
        let distinct = time.0.cast() != labels.0;
        let time = output(solver, "time", time.0, time.1)?;
        require!(distinct, "labels and time are the same array");
        Ok(Job::Solve { time, labels: Some(output(solver, "labels", labels.0, labels.1)?) })
    })
}

/// As fmm_solve, and writes to `labels` which source reached each node first, counted from 0 in
/// the order they were added, or -1 for none.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_labels(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
    labels: *mut i32,
    label_strides: *const i64,
) -> c_int {
    solve_labels(solver, (time, strides), (labels, label_strides))
}

/// fmm_solve_labels for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_labels_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
    labels: *mut i32,
    label_strides: *const i64,
) -> c_int {
    solve_labels(solver, (time, strides), (labels, label_strides))
}
