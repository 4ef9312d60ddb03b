//! The size of a worker's stack.
//!
//! glibc takes a thread's copy of every thread-local variable in the process out of the stack that
//! was asked for. A host's `threadprivate` arrays may be of any size.

use super::function;
use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What the library's own calls may use.
const OWN: usize = 1 << 20;

/// The thread-local storage that the program and its libraries declare, with room to align it.
fn declared() -> usize {
    unsafe extern "C" fn add(object: *mut libc::dl_phdr_info, _: usize, sum: *mut c_void) -> c_int {
        // SAFETY: the loader describes one object's segments, and `sum` is the local below.
        unsafe {
            for index in 0..usize::from((*object).dlpi_phnum) {
                let segment = &*(*object).dlpi_phdr.add(index);
                if segment.p_type == libc::PT_TLS {
                    *sum.cast::<usize>() += (segment.p_memsz + 2 * segment.p_align) as usize;
                }
            }
        }
        0
    }
    let mut sum = 0usize;
    // SAFETY: the callback takes a pointer to a `usize`.
    unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut sum).cast()) };
    sum
}

/// glibc's own figure, which includes a reserve that users can enlarge. A static program lacks it.
fn reported() -> Option<usize> {
    // SAFETY: this is the function's signature, and the attributes are initialised around the call.
    unsafe {
        let least: unsafe extern "C" fn(*const libc::pthread_attr_t) -> usize =
            function(c"__pthread_get_minstack")?;
        let mut attributes = std::mem::zeroed();
        libc::pthread_attr_init(&mut attributes);
        let bytes = least(&attributes);
        libc::pthread_attr_destroy(&mut attributes);
        Some(bytes)
    }
}

pub fn worker_stack() -> usize {
    // The amount is fixed when the program starts. Asking once keeps a forked child away from the
    // loader's lock.
    static BYTES: AtomicUsize = AtomicUsize::new(0);
    if BYTES.load(Relaxed) == 0 {
        BYTES.store(OWN + declared().max(reported().unwrap_or(0)), Relaxed);
    }
    BYTES.load(Relaxed)
}
