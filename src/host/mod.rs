//! Living inside someone else's program: its threads, memory and floating-point state.

mod affinity;
pub mod cpus;
pub mod float;
pub mod memory;
mod openmp;
pub mod panic;
pub mod pool;
pub mod progress;
mod stack;
pub mod team;

/// A function of the host or of one of its libraries, if there is one of that name.
///
/// # Safety
/// `F` must be the function pointer type of the symbol.
unsafe fn function<F: Copy>(name: &std::ffi::CStr) -> Option<F> {
    // SAFETY: the name ends in NUL, and the caller vouches for the type. A failed search leaves a
    // message, which the host must not find in its next `dlerror`.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
        if address.is_null() {
            libc::dlerror();
            return None;
        }
        Some(std::mem::transmute_copy(&address))
    }
}
