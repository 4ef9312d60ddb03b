//! The one boundary that every entry point passes through.

use super::decode::{status_of_error, status_of_notice};
use crate::error::{require, Cause, Error, Notice, Result};
use crate::host::{float, panic::catch, team::lock};
use crate::solver::Solver;
use std::cell::{Cell, UnsafeCell};
use std::ffi::{c_char, c_int};
use std::sync::atomic::{AtomicIsize, Ordering};
use std::sync::{Arc, Mutex};

/// A grid with its speeds, sources and settings. Different threads may use different solvers at
/// once. Overlapping calls on one solver get FMM_ERROR_BUSY, but puts and gets of different boxes may overlap.
#[allow(non_camel_case_types)]
pub struct fmm_solver {
    /// How many puts and gets are under way, or `SOLE` during any other call.
    users: AtomicIsize,
    /// A box whose put found the solver busy, and so could not tell it.
    refused_put: Mutex<Option<i64>>,
    solver: UnsafeCell<Solver>,
}

// SAFETY: the count of users lets one thread at a time at the solver, which may move between threads.
// Puts and gets share it, but change only its boxes, which are made for that.
unsafe impl Sync for fmm_solver {}
// SAFETY: as above.
unsafe impl Send for fmm_solver {}

const SOLE: isize = -1;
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
        if shared.users.compare_exchange(0, SOLE, Ordering::Acquire, Ordering::Relaxed).is_err() {
            return Err(Error::new(Cause::Busy, BUSY));
        }
        Ok(Self(shared))
    }

    pub(super) fn solver(&mut self) -> &mut Solver {
        // SAFETY: the count of users keeps every other call out.
        let solver = unsafe { &mut *self.0.solver.get() };
        if let Some(number) = lock(&self.0.refused_put).take() {
            note_failed_put(solver, number, &Error::new(Cause::Busy, BUSY));
        }
        solver
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        self.0.users.store(0, Ordering::Release);
    }
}

pub(super) fn wrap(solver: Solver) -> *mut fmm_solver {
    let shared = fmm_solver {
        users: AtomicIsize::new(0),
        refused_put: Mutex::default(),
        solver: UnsafeCell::new(solver),
    };
    Arc::into_raw(Arc::new(shared)).cast_mut()
}

pub(super) unsafe fn release(handle: *mut fmm_solver) {
    // SAFETY: the handle came from `wrap`. A call that is under way has a count of its own.
    unsafe { Arc::decrement_strong_count(handle) };
}

fn note_failed_put(solver: &Solver, number: i64, error: &Error) {
    solver.boxes(number).into_iter().for_each(|boxes| boxes.note_failed_put(number, error));
}

/// `call` for a copy of a box, beside those of other threads. If it is the `put` of a box with this number,
/// its failure also fails the next run.
pub(super) unsafe fn copy(
    handle: *mut fmm_solver,
    put: Option<i64>,
    body: impl FnOnce(&Solver) -> Result<()>,
) -> c_int {
    enter(|| {
        // SAFETY: passed on to the caller.
        let shared = unsafe { share(handle) }?;
        let one_more = |users: isize| (users != SOLE).then_some(users + 1);
        if shared.users.fetch_update(Ordering::Acquire, Ordering::Relaxed, one_more).is_err() {
            let mut refused = lock(&shared.refused_put);
            *refused = refused.or(put);
            return Err(Error::new(Cause::Busy, BUSY));
        }
        // SAFETY: the count of users keeps out every call that could change the solver.
        let solver = unsafe { &*shared.solver.get() };
        let outcome = catch(|| body(solver));
        if let (Some(number), Err(error)) = (put, &outcome) {
            note_failed_put(solver, number, error);
        }
        shared.users.fetch_sub(1, Ordering::Release);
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
