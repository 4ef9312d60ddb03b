//! What is Linux's own: CPU affinity, control groups, huge pages, and thread-local data on the stack.

mod affinity;
mod openmp;
mod stack;

pub use affinity::CpuSet;
pub use stack::worker_stack;

/// For a part of a mapping from `map`.
pub fn prefer_huge_pages(start: *mut u8, bytes: usize) {
    // SAFETY: this advice changes no contents, and a refusal only costs speed.
    unsafe { libc::madvise(start.cast(), bytes, libc::MADV_HUGEPAGE) };
}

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
