//! Turns a panic into an error, without printing.

use crate::error::{Cause, Error, Result};
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Silences the panics that `catch` will report. Those of a Rust host still reach its own hook.
fn install_hook() {
    // Not a `Once`: a child forked while another thread held one would wait for ever.
    static INSTALLED: AtomicBool = AtomicBool::new(false);
    if INSTALLED.load(Ordering::Relaxed) || std::thread::panicking() {
        return;
    }
    if !INSTALLED.swap(true, Ordering::Relaxed) {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !CATCHING.get() {
                previous(info);
            }
        }));
    }
}

/// Leaves an inner loop or a worker with `error`, which the nearest `catch` returns.
pub fn raise(error: Error) -> ! {
    panic::resume_unwind(Box::new(error))
}

pub fn catch<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    install_hook();
    let outer = CATCHING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    CATCHING.set(outer);
    outcome.unwrap_or_else(|payload| {
        if let Some(error) = payload.downcast_ref::<Error>() {
            return Err(error.clone());
        }
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or(payload.downcast_ref::<&str>().copied());
        let message = format!("internal error: {}", text.unwrap_or("unknown cause"));
        Err(Error::new(Cause::Internal, message))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_internal_error_with_its_text() {
        let error = catch::<()>(|| panic!("broken {}", 7)).unwrap_err();
        assert_eq!(error.cause, Cause::Internal);
        assert_eq!(error.message, "internal error: broken 7");
    }
}
