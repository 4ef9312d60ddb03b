//! Pages and signals on Linux, macOS and their relatives.

use std::ptr::{self, NonNull};

/// Zeroed pages, which cost nothing until they are touched.
pub fn map(bytes: usize) -> Option<NonNull<u8>> {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    // SAFETY: a new anonymous mapping touches no existing memory.
    let start = unsafe { libc::mmap(ptr::null_mut(), bytes, access, flags, -1, 0) };
    NonNull::new(start.cast()).filter(|_| start != libc::MAP_FAILED)
}

/// # Safety
/// The arguments must be those of a whole mapping from `map`, which is not used again.
pub unsafe fn unmap(start: *mut u8, bytes: usize) {
    // SAFETY: passed on to the caller.
    unsafe { libc::munmap(start.cast(), bytes) };
}

/// Whether all the pages exist.
pub fn is_mapped(start: *const u8, bytes: usize) -> bool {
    // SAFETY: with `MS_ASYNC`, `msync` only looks at the mappings.
    unsafe {
        let before = start as usize % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let first = start.wrapping_sub(before).cast_mut().cast();
        libc::msync(first, before + bytes, libc::MS_ASYNC) == 0
            || std::io::Error::last_os_error().raw_os_error() != Some(libc::ENOMEM)
    }
}

/// Runs `start` with the host's signals blocked. A thread that it starts inherits that, and so
/// never takes one of them, not even in its first moments. Faults stay deliverable.
pub fn without_signals<T>(start: impl FnOnce() -> T) -> T {
    // SAFETY: the sets are locals, initialised by `sigfillset` and by the first `pthread_sigmask`.
    unsafe {
        let (mut blocked, mut before) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut blocked);
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGPROF] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
        let started = start();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
        started
    }
}
