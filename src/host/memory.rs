//! Allocation that fails with a status, where Rust's own would abort the host.

use super::{panic::raise, system};
use crate::error::{Error, Result};
use std::alloc::{self, Layout};
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicU8, AtomicUsize};

/// Buffers from this size up are mapped, so that their pages cost nothing until first touched.
const MAPPED: usize = 128 << 10;
/// Address space left free after a large allocation, for the small ones that cannot fail softly.
const HEADROOM: usize = 2 << 20;

/// # Safety
/// All-zero bytes must be a valid value, and the type must need no drop.
pub unsafe trait Zeroed {}

macro_rules! zeroed {
    ($($type:ty),*) => {
        // SAFETY: numbers, flags and pointers are valid at zero and need no drop.
        $(unsafe impl Zeroed for $type {})*
    };
}
zeroed!(
    MaybeUninit<f64>,
    u8,
    u32,
    u64,
    f32,
    f64,
    AtomicBool,
    AtomicU8,
    AtomicU64,
    AtomicUsize,
    AtomicPtr<u8>
);
// SAFETY: an array is valid when its elements are.
unsafe impl<T: Zeroed, const N: usize> Zeroed for [T; N] {}

/// Whether `bytes` more, and the headroom, would fit under the process's memory cap.
pub fn has_room(bytes: usize) -> bool {
    let bytes = bytes.saturating_add(HEADROOM);
    // SAFETY: unmaps exactly the mapping just made.
    system::map(bytes).map(|start| unsafe { system::unmap(start.as_ptr(), bytes) }).is_some()
}

/// Whether all pages of a long slice exist. A short one is taken on trust.
pub fn is_mapped<T>(values: &[T]) -> bool {
    size_of_val(values) < MAPPED || system::is_mapped(values.as_ptr().cast(), size_of_val(values))
}

/// A zeroed slice of fixed length that starts on a cache line.
pub struct Buffer<T: Zeroed> {
    start: NonNull<T>,
    len: usize,
}

// SAFETY: the buffer owns its elements, as a `Box<[T]>` does.
unsafe impl<T: Zeroed + Send> Send for Buffer<T> {}
// SAFETY: as above.
unsafe impl<T: Zeroed + Sync> Sync for Buffer<T> {}

impl<T: Zeroed> Buffer<T> {
    pub fn new(len: usize) -> Result<Self> {
        Self::allocate(len, alloc::alloc_zeroed)
    }

    fn allocate(len: usize, small: unsafe fn(Layout) -> *mut u8) -> Result<Self> {
        if len == 0 {
            return Ok(Self::default());
        }
        let bytes = len.saturating_mul(size_of::<T>());
        let layout = Layout::from_size_align(bytes, 64).map_err(|_| Error::memory(bytes))?;
        let start = if bytes < MAPPED {
            // SAFETY: the layout is not empty.
            NonNull::new(unsafe { small(layout) })
        } else {
            has_room(bytes).then(|| system::map(bytes)).flatten()
        };
        let start = start.ok_or_else(|| Error::memory(bytes))?.cast();
        Ok(Self { start, len })
    }

    /// A buffer that will be filled from one end, on huge pages where the system has them.
    pub fn dense(len: usize) -> Result<Self> {
        let buffer = Self::new(len)?;
        let bytes = len * size_of::<T>();
        if bytes >= MAPPED {
            system::prefer_huge_pages(buffer.start().cast(), bytes);
        }
        Ok(buffer)
    }

    /// The first element, for owners that hand disjoint parts to several threads.
    pub fn start(&self) -> *mut T {
        self.start.as_ptr()
    }
}

impl Buffer<MaybeUninit<f64>> {
    /// Room that is written before it is read. On a small grid, zeroing it would be a tenth of the job.
    pub fn unset(len: usize) -> Result<Self> {
        Self::allocate(len, alloc::alloc)
    }
}

impl<T: Zeroed> Default for Buffer<T> {
    fn default() -> Self {
        let start = NonNull::dangling();
        Self { start, len: 0 }
    }
}

impl<T: Zeroed> Deref for Buffer<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        // SAFETY: `len` valid elements are owned here.
        unsafe { std::slice::from_raw_parts(self.start(), self.len) }
    }
}

impl<T: Zeroed> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as in `deref`, and the borrow is exclusive.
        unsafe { std::slice::from_raw_parts_mut(self.start(), self.len) }
    }
}

impl<T: Zeroed> Drop for Buffer<T> {
    fn drop(&mut self) {
        let bytes = self.len * size_of::<T>();
        // SAFETY: the size tells which way `new` allocated, and with which layout.
        unsafe {
            if bytes >= MAPPED {
                system::unmap(self.start().cast(), bytes);
            } else if bytes > 0 {
                let layout = Layout::from_size_align_unchecked(bytes, 64);
                alloc::dealloc(self.start().cast(), layout);
            }
        }
    }
}

/// Makes room for `more` elements.
pub fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    if list.capacity() - list.len() >= more {
        return Ok(());
    }
    let wanted = list.len().saturating_add(more).max(2 * list.capacity());
    let bytes = wanted.saturating_mul(size_of::<T>());
    if (bytes >= MAPPED && !has_room(bytes)) || list.try_reserve(more).is_err() {
        return Err(Error::memory(bytes));
    }
    Ok(())
}

/// A list of `len` copies of `value`.
pub fn filled<T: Clone>(len: usize, value: T) -> Result<Vec<T>> {
    let mut list = Vec::new();
    reserve(&mut list, len)?;
    list.resize(len, value);
    Ok(list)
}

/// `Vec::push` for inner loops: it raises the out-of-memory error.
#[inline(always)]
pub fn push<T>(list: &mut Vec<T>, value: T) {
    #[cold]
    fn grow<T>(list: &mut Vec<T>) {
        reserve(list, 1).unwrap_or_else(|error| raise(error));
    }
    if list.len() == list.capacity() {
        grow(list);
    }
    // SAFETY: there is room for one more. `Vec::push` would look again, and keep the value on the stack meanwhile.
    unsafe {
        list.as_mut_ptr().add(list.len()).write(value);
        list.set_len(list.len() + 1);
    }
}

/// `Vec::split_off` that raises the out-of-memory error.
pub fn split_off<T>(list: &mut Vec<T>, at: usize) -> Vec<T> {
    let mut tail = Vec::new();
    reserve(&mut tail, list.len() - at).unwrap_or_else(|error| raise(error));
    tail.extend(list.drain(at..));
    tail
}

/// Hints that the cache line at `address`, which need not be valid, will be used soon.
#[inline(always)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults.
    unsafe {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    let _ = address;
}

/// The same for a line that will be written, which another core may have to give up first.
#[inline(always)]
pub fn prefetch_to_write<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, and a CPU that lacks this one ignores it.
    unsafe {
        std::arch::asm!("prefetchw [{}]", in(reg) address, options(nostack, preserves_flags, readonly));
    }
    let _ = address;
}

/// How many numbers a cache line holds.
pub const IN_A_LINE: usize = 8;

/// `Vec::extend` with at most `most` items. It raises the out-of-memory error.
#[inline(always)]
pub fn extend<T>(list: &mut Vec<T>, most: usize, items: impl Iterator<Item = T>) {
    if list.capacity() - list.len() < most {
        reserve(list, most).unwrap_or_else(|error| raise(error));
    }
    list.extend(items);
}

/// Lengthens a list to at least `len`. It raises the out-of-memory error.
#[inline(always)]
pub fn grow_to<T: Clone + Default>(list: &mut Vec<T>, len: usize) {
    let more = len.saturating_sub(list.len());
    extend(list, more, std::iter::repeat_n(T::default(), more));
}
