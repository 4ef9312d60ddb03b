//! The one boundary that every entry point passes through.

use super::decode::{status_of_error, status_of_notice};
use crate::error::{require, Cause, Error, Notice, Result};
use crate::host::{float, panic::catch, team::lock};
use crate::solver::Solver;
use std::cell::{Cell, UnsafeCell};
use std::ffi::{c_char, c_int};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

/// A grid with its speeds, sources and settings. Different threads may use different solvers at
/// once. Overlapping calls on one solver get FMM_ERROR_BUSY, but puts and gets of boxes take turns.
#[allow(non_camel_case_types)]
pub struct fmm_solver {
    is_busy: AtomicBool,
    /// Held for a put or a get.
    turn: Mutex<()>,
    /// A box whose put found the solver busy, and so could not tell it.
    refused_put: Mutex<Option<i64>>,
    solver: UnsafeCell<Solver>,
}

// SAFETY: the busy flag lets one thread at a time at the solver, which may move between threads.
unsafe impl Sync for fmm_solver {}
// SAFETY: as above.
unsafe impl Send for fmm_solver {}

const BUSY: &str = "the solver is in use by another call";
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

/// Keeps a solver alive during a call, even if the host frees it meanwhile.
unsafe fn share(handle: *mut fmm_solver) -> Result<Arc<fmm_solver>> {
    require!(!handle.is_null(), "the solver is NULL; create it with fmm_create first");
    // SAFETY: the handle came from `wrap`.
    unsafe {
        Arc::increment_strong_count(handle);
        Ok(Arc::from_raw(handle))
    }
}

/// The sole use of a solver.
pub(super) struct Held(Arc<fmm_solver>);

impl Held {
    pub(super) unsafe fn take(handle: *mut fmm_solver) -> Result<Self> {
        // SAFETY: the handle is null or came from `fmm_create`.
        let shared = unsafe { share(handle) }?;
        if shared.is_busy.swap(true, Ordering::Acquire) {
            return Err(Error::new(Cause::Busy, BUSY));
        }
        Ok(Self(shared))
    }

    pub(super) fn solver(&mut self) -> &mut Solver {
        // SAFETY: the busy flag keeps every other call out.
        let solver = unsafe { &mut *self.0.solver.get() };
        if let Some(number) = lock(&self.0.refused_put).take() {
            solver.note_failed_put(number, &Error::new(Cause::Busy, BUSY));
        }
        solver
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        self.0.is_busy.store(false, Ordering::Release);
    }
}

pub(super) fn wrap(solver: Solver) -> *mut fmm_solver {
    let shared = fmm_solver {
        is_busy: AtomicBool::new(false),
        turn: Mutex::default(),
        refused_put: Mutex::default(),
        solver: UnsafeCell::new(solver),
    };
    Arc::into_raw(Arc::new(shared)).cast_mut()
}

pub(super) unsafe fn release(handle: *mut fmm_solver) {
    // SAFETY: the handle came from `wrap`. A call that is under way has a count of its own.
    unsafe { Arc::decrement_strong_count(handle) };
}

/// `call` for a copy of a box, which waits for those of other threads. If it is the `put` of a box with
/// this number, its failure also fails the next run.
pub(super) unsafe fn copy(
    handle: *mut fmm_solver,
    put: Option<i64>,
    body: impl FnOnce(&mut Solver) -> Result<()>,
) -> c_int {
    enter(|| {
        // SAFETY: passed on to the caller.
        let shared = unsafe { share(handle) }?;
        let _turn = lock(&shared.turn);
        // SAFETY: as above.
        let mut held = unsafe { Held::take(handle) }.inspect_err(|_| {
            let mut refused = lock(&shared.refused_put);
            *refused = refused.or(put);
        })?;
        let outcome = catch(|| body(held.solver()));
        if let (Some(number), Err(error)) = (put, &outcome) {
            held.solver().note_failed_put(number, error);
        }
        outcome.map(|()| Notice::None)
    })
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
