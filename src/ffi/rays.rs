//! Receivers, samples and paths. Positions are doubles, one per axis, one position after another.

use super::boundary::{call, fmm_solver, with_solver};
use super::pointers::{array, list, per_axis, Array, Number, Out};
use crate::error::{Cause, Error};
use std::ffi::c_int;

/// Makes fmm_solve, fmm_solve_labels and fmm_solve_known stop once the nodes around these `count`
/// positions are final. Every time written has the bits of the full solve; later nodes count as
/// unreached. A count of 0 removes the receivers.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_receivers(
    solver: *mut fmm_solver,
    count: i64,
    positions: *const f64,
) -> c_int {
    call(solver, |solver| {
        solver.set_receivers(list("positions", positions, count, solver.layout().ndim)?)
    })
}

unsafe fn sample<T: Number>(
    solver: *mut fmm_solver,
    field: Array<T>,
    count: i64,
    positions: *const f64,
    values: *mut f64,
    gradients: *mut f64,
) -> c_int {
    with_solver(solver, |solver| {
        let (view, ndim) = (field.input(solver, "field")?, solver.layout().ndim);
        let positions = list("positions", positions, count, ndim)?;
        let values = Out::new("values", values, count, 1)?;
        let gradients = Out::optional("gradients", gradients, count, ndim)?;
        let (samples, notice) = solver.sample(&view, positions)?;
        values.put(samples.iter().map(|sample| sample.0));
        gradients.put(samples.iter().flat_map(|sample| &sample.1[..ndim]).copied());
        Ok(notice)
    })
}

/// Interpolates a solved `field`, and its gradient unless `gradients` is NULL, at `count`
/// positions. Unreached nodes are never used. A position whose closest node is unreached gets the
/// unreached value and a zero gradient, and the call returns FMM_SOME_UNREACHED.
#[no_mangle]
pub unsafe extern "C" fn fmm_sample(
    solver: *mut fmm_solver,
    field: *const f64,
    strides: *const i64,
    count: i64,
    positions: *const f64,
    values: *mut f64,
    gradients: *mut f64,
) -> c_int {
    sample(solver, array(field, strides), count, positions, values, gradients)
}

/// fmm_sample for a single-precision field.
#[no_mangle]
pub unsafe extern "C" fn fmm_sample_f32(
    solver: *mut fmm_solver,
    field: *const f32,
    strides: *const i64,
    count: i64,
    positions: *const f64,
    values: *mut f64,
    gradients: *mut f64,
) -> c_int {
    sample(solver, array(field, strides), count, positions, values, gradients)
}

unsafe fn trace<T: Number>(
    solver: *mut fmm_solver,
    time: Array<T>,
    start: *const f64,
    capacity: i64,
    path: *mut f64,
    length: *mut i64,
) -> c_int {
    call(solver, |solver| {
        let (view, ndim) = (time.input(solver, "time")?, solver.layout().ndim);
        let (path, length) = (Out::new("path", path, capacity, ndim)?, Out::one("length", length)?);
        let points = solver.trace(&view, per_axis(solver, "start", start)?)?;
        length.put([points.len() as i64]);
        if points.len() as i64 > capacity {
            let message =
                format!("the path has {} points, but the buffer holds {capacity}", points.len());
            return Err(Error::new(Cause::Buffer, message));
        }
        path.put(points.iter().flat_map(|point| &point[..ndim]).copied());
        Ok(())
    })
}

/// Traces the path from `start` down a solved `time` to its source, both ends included. `path` has
/// room for `capacity` positions, and `*length` gets their number. If they do not fit, only
/// `*length` is written and the call returns FMM_ERROR_BUFFER.
#[no_mangle]
pub unsafe extern "C" fn fmm_trace(
    solver: *mut fmm_solver,
    time: *const f64,
    strides: *const i64,
    start: *const f64,
    capacity: i64,
    path: *mut f64,
    length: *mut i64,
) -> c_int {
    trace(solver, array(time, strides), start, capacity, path, length)
}

/// fmm_trace for a single-precision field.
#[no_mangle]
pub unsafe extern "C" fn fmm_trace_f32(
    solver: *mut fmm_solver,
    time: *const f32,
    strides: *const i64,
    start: *const f64,
    capacity: i64,
    path: *mut f64,
    length: *mut i64,
) -> c_int {
    trace(solver, array(time, strides), start, capacity, path, length)
}
