//! Which CPUs the library's threads may run on.

use super::openmp;
use crate::host::MOST_THREADS;
use std::sync::OnceLock;

/// A set of CPUs as the kernel takes it.
#[derive(Clone, PartialEq)]
pub struct CpuSet([u64; MOST_THREADS / 64]);

/// The CPUs of the thread that loaded the library.
static AT_LOAD: OnceLock<CpuSet> = OnceLock::new();

/// A constructor. Its priority puts it ahead of that of a statically linked OpenMP runtime, which
/// binds the main thread to one place.
#[used]
#[link_section = ".init_array.00101"]
static NOTE_CPUS_AT_LOAD: extern "C" fn() = {
    extern "C" fn note() {
        AT_LOAD.get_or_init(CpuSet::of_this_thread);
    }
    note
};

impl CpuSet {
    const EMPTY: Self = Self([0; MOST_THREADS / 64]);

    fn of_this_thread() -> Self {
        let mut set = Self::EMPTY;
        // SAFETY: the kernel writes at most the stated size. On failure the set stays empty.
        unsafe { libc::sched_getaffinity(0, size_of::<Self>(), set.0.as_mut_ptr().cast()) };
        set
    }

    fn of(cpus: Vec<usize>) -> Self {
        let mut set = Self::EMPTY;
        for cpu in cpus.into_iter().filter(|&cpu| cpu < MOST_THREADS) {
            set.0[cpu / 64] |= 1 << (cpu % 64);
        }
        set
    }

    /// Binds the calling thread to the set. A refusal leaves it where it was.
    pub fn apply(&self) {
        // SAFETY: the kernel reads at most the stated size.
        unsafe { libc::sched_setaffinity(0, size_of::<Self>(), self.0.as_ptr().cast()) };
    }

    /// The CPUs for workers. A binding OpenMP runtime pins the caller to one place, which new
    /// threads would inherit, so they get the union of its places. Where the runtime cannot be
    /// asked, they get the CPUs from which it chooses them.
    pub fn for_workers() -> Self {
        let own = Self::of_this_thread();
        if !openmp::binds_threads() {
            return own;
        }
        let at_load = AT_LOAD.get().unwrap_or(&own);
        let places = openmp::cpus_of_places(own != *at_load).map(Self::of);
        places.filter(|places| *places != Self::EMPTY).unwrap_or_else(|| at_load.clone())
    }

    /// How many threads the set keeps busy, within a control group's CPU quota.
    pub fn capacity(&self) -> usize {
        // The standard library knows the quota, but counts only the calling thread's own CPUs.
        let count = || std::thread::available_parallelism().map_or(1, usize::from);
        let own = Self::of_this_thread();
        if own == *self {
            return count();
        }
        self.apply();
        let capacity = count();
        own.apply();
        capacity
    }
}
