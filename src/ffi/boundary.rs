//! The one boundary that every entry point passes through.

use super::decode::{status_of_error, status_of_notice};
use crate::error::{Cause, Error, Notice, Result};
use crate::host::{float, panic::catch};
use crate::solver::Solver;
use std::cell::{Cell, UnsafeCell};
use std::ffi::{c_char, c_int};
use std::sync::atomic::{AtomicU8, Ordering};

/// A grid with its speeds, sources and settings. Different threads may use different solvers at
/// once; overlapping calls on one solver get FMM_ERROR_BUSY.
#[allow(non_camel_case_types)]
pub struct fmm_solver {
    state: AtomicU8,
    solver: UnsafeCell<Solver>,
}

const BUSY: u8 = 1;
/// Freed during a call, which then drops it on its way out.
const FREED: u8 = 2;
const LONGEST_MESSAGE: usize = 600;

thread_local! {
    // A plain array needs no destructor and no allocation.
    static MESSAGE: Cell<[u8; LONGEST_MESSAGE]> = const { Cell::new([0; LONGEST_MESSAGE]) };
}

pub(super) fn message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// Runs `body` in the default floating-point state, and turns an error or a panic into a status.
pub(super) fn enter(body: impl FnOnce() -> Result<Notice>) -> c_int {
    float::as_library(|| {
        catch(body).map(status_of_notice).unwrap_or_else(|error| {
            let (mut text, len) =
                ([0; LONGEST_MESSAGE], error.message.len().min(LONGEST_MESSAGE - 1));
            text[..len].copy_from_slice(&error.message.as_bytes()[..len]);
            MESSAGE.set(text);
            status_of_error(error.cause)
        })
    })
}

/// The sole use of a solver.
pub(super) struct Held(*mut fmm_solver);

impl Held {
    pub(super) unsafe fn take(handle: *mut fmm_solver) -> Result<Self> {
        // SAFETY: the handle is null or came from `fmm_create`.
        let Some(solver) = (unsafe { handle.as_ref() }) else {
            return Err(Error::argument("the solver is NULL; create it with fmm_create first"));
        };
        if solver.state.fetch_or(BUSY, Ordering::Acquire) & BUSY != 0 {
            return Err(Error::new(Cause::Busy, "the solver is in use by another call"));
        }
        Ok(Self(handle))
    }

    pub(super) fn solver(&mut self) -> &mut Solver {
        // SAFETY: the busy flag keeps every other call out.
        unsafe { &mut *(*self.0).solver.get() }
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        // SAFETY: the solver lives until both this call and `release` have let go of it.
        unsafe {
            if (*self.0).state.fetch_and(!BUSY, Ordering::AcqRel) & FREED != 0 {
                drop(Box::from_raw(self.0));
            }
        }
    }
}

pub(super) fn wrap(solver: Solver) -> *mut fmm_solver {
    Box::into_raw(Box::new(fmm_solver { state: AtomicU8::new(0), solver: UnsafeCell::new(solver) }))
}

pub(super) unsafe fn release(handle: *mut fmm_solver) {
    // SAFETY: the handle came from `wrap`; if a call holds it, that call drops it.
    unsafe {
        if (*handle).state.fetch_or(FREED | BUSY, Ordering::AcqRel) == 0 {
            drop(Box::from_raw(handle));
        }
    }
}

/// `enter` with the sole use of a solver.
pub(super) unsafe fn with_solver(
    handle: *mut fmm_solver,
    body: impl FnOnce(&mut Solver) -> Result<Notice>,
) -> c_int {
    // SAFETY: passed on to the caller.
    enter(|| body(unsafe { Held::take(handle) }?.solver()))
}

/// `with_solver` for a call that has no notice to give.
pub(super) unsafe fn call(
    handle: *mut fmm_solver,
    body: impl FnOnce(&mut Solver) -> Result<()>,
) -> c_int {
    // SAFETY: passed on to the caller.
    unsafe { with_solver(handle, |solver| body(solver).map(|()| Notice::None)) }
}
