//! Creating and freeing a solver, and asking what happened.

use super::boundary::{self, call, enter, fmm_solver};
use super::decode;
use super::pointers::{list, Out};
use crate::error::{require, Error, Notice};
use crate::solver::Solver;
use std::ffi::{c_char, c_int, CStr};

/// The library's version, such as "0.1.0".
#[no_mangle]
pub extern "C" fn fmm_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The message of the last error on this thread, or "" if there has been none. Never NULL.
#[no_mangle]
pub extern "C" fn fmm_last_error() -> *const c_char {
    boundary::message()
}

/// Creates a solver for a grid of `ndim` (1 to 3) axes, with `size` nodes and a `spacing` on each.
/// The spacing of an axis of one node may be 0. `*solver` is written only on success.
#[no_mangle]
pub unsafe extern "C" fn fmm_create(
    solver: *mut *mut fmm_solver,
    ndim: c_int,
    size: *const i64,
    spacing: *const f64,
) -> c_int {
    enter(|| {
        let out = Out::one("the pointer to the solver", solver)?;
        require!((1..=3).contains(&ndim), "ndim is {ndim}; it must be 1, 2 or 3");
        let (size, spacing) =
            (list("size", size, ndim.into(), 1)?, list("spacing", spacing, ndim.into(), 1)?);
        out.put([boundary::wrap(Solver::new(size, spacing)?)]);
        Ok(Notice::None)
    })
}

/// Frees a solver. NULL is allowed. Freeing the last solver joins the library's threads.
#[no_mangle]
pub unsafe extern "C" fn fmm_free(solver: *mut fmm_solver) {
    enter(|| {
        if !solver.is_null() {
            boundary::release(solver);
        }
        Ok(Notice::None)
    });
}

/// Reads one FMM_STAT_ figure of the last job that succeeded. All are 0 before the first.
#[no_mangle]
pub unsafe extern "C" fn fmm_get_statistic(
    solver: *mut fmm_solver,
    which: c_int,
    value: *mut i64,
) -> c_int {
    call(solver, |solver| {
        Out::one("value", value)?.put([decode::statistic(solver.statistics(), which)?]);
        Ok(())
    })
}

/// Copies the number of blocks marched in each restart of the last job, for its first 16384
/// restarts. `*length` gets their count; at most `capacity` are written.
#[no_mangle]
pub unsafe extern "C" fn fmm_get_restart_work(
    solver: *mut fmm_solver,
    capacity: i64,
    blocks: *mut i64,
    length: *mut i64,
) -> c_int {
    call(solver, |solver| {
        let (blocks, length) =
            (Out::new("blocks", blocks, capacity, 1)?, Out::one("length", length)?);
        let work = solver.statistics().map_or(&[][..], |last| &last.tally.blocks);
        blocks.put(work.iter().copied());
        length.put([work.len() as i64]);
        Ok(())
    })
}

/// For language bindings: counts the nodes, axes, sources and fields in messages, and the labels,
/// from `base` (0, the default, or 1). Axis arguments always count from 0.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_index_base(solver: *mut fmm_solver, base: c_int) -> c_int {
    call(solver, |solver| solver.set_index_base(base))
}

/// For language bindings: fails with FMM_ERROR_ARGUMENT and `message`, in place of a call whose
/// arguments the binding has found wrong. In place of a job pass the solver, so that the job of
/// any other ranks fails too; otherwise pass NULL.
#[no_mangle]
pub unsafe extern "C" fn fmm_reject(solver: *mut fmm_solver, message: *const c_char) -> c_int {
    let error = || {
        let text = if message.is_null() { c"message is NULL" } else { CStr::from_ptr(message) };
        Error::argument(text.to_string_lossy())
    };
    if solver.is_null() {
        return enter(|| Err(error()));
    }
    boundary::with_solver(solver, |solver| solver.refuse(error()))
}
