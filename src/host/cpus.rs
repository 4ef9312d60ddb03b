//! How many threads a job gets, and which CPUs they may run on.

use std::env;
use std::ffi::{c_int, CStr};

pub const MOST_THREADS: usize = 4096;

/// Set by the launchers of Open MPI, MPICH and its relatives, PMIx and Cray's systems.
const LAUNCHERS: [&str; 7] = [
    "OMPI_COMM_WORLD_SIZE",
    "PMI_RANK",
    "PMI_SIZE",
    "PMIX_RANK",
    "MV2_COMM_WORLD_SIZE",
    "ALPS_APP_PE",
    "PALS_RANKID",
];

/// A set of CPUs as the kernel takes it.
#[derive(Clone, PartialEq)]
pub struct CpuSet([u64; MOST_THREADS / 64]);

impl CpuSet {
    const EMPTY: Self = Self([0; MOST_THREADS / 64]);

    fn of_this_thread() -> Self {
        let mut set = Self::EMPTY;
        // SAFETY: the kernel writes at most the stated size. On failure the set stays empty.
        unsafe { libc::sched_getaffinity(0, size_of::<Self>(), set.0.as_mut_ptr().cast()) };
        set
    }

    /// Binds the calling thread to the set. A refusal leaves it where it was.
    pub fn apply(&self) {
        // SAFETY: the kernel reads at most the stated size.
        unsafe { libc::sched_setaffinity(0, size_of::<Self>(), self.0.as_ptr().cast()) };
    }

    fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The CPUs for workers. A binding OpenMP runtime pins the caller to one place, which new
    /// threads would inherit, so they get the union of its places.
    pub fn for_workers() -> Self {
        let own = Self::of_this_thread();
        let places = openmp_places();
        // Some runtimes bind the thread that first asks them anything.
        if Self::of_this_thread() != own {
            own.apply();
        }
        places.unwrap_or(own)
    }
}

/// # Safety
/// `F` must be the function pointer type of the symbol.
unsafe fn host_function<F: Copy>(name: &CStr) -> Option<F> {
    // SAFETY: the name ends in NUL, and the caller vouches for the type.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
        (!address.is_null()).then(|| std::mem::transmute_copy(&address))
    }
}

fn openmp_places() -> Option<CpuSet> {
    let binding = ["OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"];
    binding.iter().find_map(env::var_os)?;
    let mut set = CpuSet::EMPTY;
    // SAFETY: these are the signatures of OpenMP 4.5, and `ids` has the length the runtime states.
    unsafe {
        let places: unsafe extern "C" fn() -> c_int = host_function(c"omp_get_num_places")?;
        let size: unsafe extern "C" fn(c_int) -> c_int = host_function(c"omp_get_place_num_procs")?;
        let members: unsafe extern "C" fn(c_int, *mut c_int) =
            host_function(c"omp_get_place_proc_ids")?;
        for place in 0..places() {
            let mut ids: Vec<c_int> = vec![-1; size(place).max(0) as usize];
            members(place, ids.as_mut_ptr());
            for id in ids.into_iter().map(|id| id as usize).filter(|&id| id < MOST_THREADS) {
                set.0[id / 64] |= 1 << (id % 64);
            }
        }
    }
    (set.count() > 0).then_some(set)
}

/// The first entry of a list such as "4,2", if it is a positive number.
fn count_in(variable: &str) -> Option<usize> {
    let text = env::var(variable).ok()?;
    let count: usize = text.split(',').next()?.trim().parse().ok()?;
    (count > 0).then_some(count.min(MOST_THREADS))
}

/// The thread count when the solver's setting is 0.
pub fn automatic_threads() -> usize {
    count_in("BLOCKFMM_NUM_THREADS")
        .or_else(|| count_in("OMP_NUM_THREADS"))
        .or_else(|| LAUNCHERS.iter().find_map(env::var_os).map(|_| 1))
        .unwrap_or_else(|| {
            let workers = CpuSet::for_workers();
            if workers == CpuSet::of_this_thread() {
                // This also honours a container's CPU quota.
                std::thread::available_parallelism().map_or(1, usize::from)
            } else {
                workers.count()
            }
        })
}
