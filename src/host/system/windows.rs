//! The functions of `unix`, on Windows.

use std::ffi::c_void;
use std::ptr::{self, NonNull};

const MEM_COMMIT: u32 = 0x1000;
const MEM_RESERVE: u32 = 0x2000;
const MEM_RELEASE: u32 = 0x8000;
const PAGE_READWRITE: u32 = 4;

/// `MEMORY_BASIC_INFORMATION`: a run of pages in one state.
#[derive(Default)]
#[repr(C)]
struct Pages {
    start: usize,
    _allocation: usize,
    _protection_at_first: usize,
    bytes: usize,
    state: u32,
    _protection: u32,
    _kind: u32,
}

#[link(name = "kernel32")]
extern "system" {
    fn VirtualAlloc(start: *mut c_void, bytes: usize, kind: u32, protection: u32) -> *mut c_void;
    fn VirtualFree(start: *mut c_void, bytes: usize, kind: u32) -> i32;
    fn VirtualQuery(address: *const c_void, pages: *mut Pages, bytes: usize) -> usize;
}

/// The pages count against the system's commit limit at once, but take memory only when they are touched.
pub fn map(bytes: usize) -> Option<NonNull<u8>> {
    // SAFETY: a new allocation touches no existing memory.
    let start =
        unsafe { VirtualAlloc(ptr::null_mut(), bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE) };
    NonNull::new(start.cast())
}

/// # Safety
/// `start` must be that of a mapping from `map`, which is not used again.
pub unsafe fn unmap(start: *mut u8, _bytes: usize) {
    // SAFETY: passed on to the caller.
    unsafe { VirtualFree(start.cast(), 0, MEM_RELEASE) };
}

pub fn is_mapped(start: *const u8, bytes: usize) -> bool {
    let (mut next, mut pages) = (start as usize, Pages::default());
    while next - (start as usize) < bytes {
        // SAFETY: any address may be asked about, and the answer has the stated size.
        let written =
            unsafe { VirtualQuery(next as *const c_void, &mut pages, size_of::<Pages>()) };
        if written == 0 || pages.state != MEM_COMMIT {
            return false;
        }
        next = pages.start + pages.bytes;
    }
    true
}

/// Windows sends no signal to a thread that the host has not made.
pub fn without_signals<T>(start: impl FnOnce() -> T) -> T {
    start()
}
