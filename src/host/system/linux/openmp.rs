//! Asks the host's OpenMP runtime, if it has one, where it puts its threads.

use super::function;
use std::env;
use std::ffi::{c_int, c_void};

/// Whether the environment tells an OpenMP runtime to bind its threads.
pub fn binds_threads() -> bool {
    match env::var("OMP_PROC_BIND") {
        Ok(policy) if policy.trim().eq_ignore_ascii_case("false") => false,
        Ok(_) => true,
        Err(_) => ["OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"]
            .iter()
            .find_map(env::var_os)
            .is_some(),
    }
}

/// Whether a question would make the runtime bind the caller. Those of LLVM and Intel set up their
/// places, and bind the primary thread, when they are first asked about them or first form a team.
fn binds_when_asked() -> bool {
    // SAFETY: this is the signature in those runtimes, which ignore the argument.
    unsafe {
        let threads: Option<unsafe extern "C" fn(*mut c_void) -> c_int> =
            function(c"__kmpc_global_num_threads");
        threads.is_some_and(|threads| threads(std::ptr::null_mut()) <= 1)
    }
}

/// The CPUs in all the places, or `None` if there is no runtime that can be asked without effect.
pub fn cpus_of_places(caller_is_bound: bool) -> Option<Vec<usize>> {
    if !caller_is_bound && binds_when_asked() {
        return None;
    }
    let mut cpus = Vec::new();
    // SAFETY: these are the signatures of OpenMP 4.5, and `ids` has the length the runtime states.
    unsafe {
        let places: unsafe extern "C" fn() -> c_int = function(c"omp_get_num_places")?;
        let size: unsafe extern "C" fn(c_int) -> c_int = function(c"omp_get_place_num_procs")?;
        let members: unsafe extern "C" fn(c_int, *mut c_int) = function(c"omp_get_place_proc_ids")?;
        for place in 0..places() {
            let mut ids: Vec<c_int> = vec![-1; size(place).max(0) as usize];
            members(place, ids.as_mut_ptr());
            cpus.extend(ids.into_iter().filter_map(|id| usize::try_from(id).ok()));
        }
    }
    Some(cpus)
}
