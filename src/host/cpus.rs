//! How many threads a job gets.

use super::system::CpuSet;
pub use super::MOST_THREADS;
use std::env;

/// Set by the launchers of Open MPI, MPICH and its relatives, PMIx, Cray's systems, LSF and Flux.
const LAUNCHERS: [&str; 13] = [
    "OMPI_COMM_WORLD_SIZE",
    "PMI_RANK",
    "PMI_SIZE",
    "PMI_PORT",
    "PMI_ID",
    "PMI_FD",
    "MPI_LOCALNRANKS",
    "PMIX_RANK",
    "MV2_COMM_WORLD_SIZE",
    "ALPS_APP_PE",
    "PALS_RANKID",
    "JSM_NAMESPACE_RANK",
    "FLUX_TASK_RANK",
];

/// Set by Slurm's `srun`, but not in the batch script that calls it.
const SLURM_STEP: [&str; 3] = ["SLURM_STEP_ID", "SLURM_STEPID", "SLURM_STEP_NUM_TASKS"];

fn any_is_set(variables: &[&str]) -> bool {
    variables.iter().find_map(env::var_os).is_some()
}

/// The first entry of a list such as "4,2", if it is a positive number.
fn count_in(variable: &str) -> Option<usize> {
    let text = env::var(variable).ok()?;
    let count: usize = text.split(',').next()?.trim().parse().ok()?;
    (count > 0).then_some(count.min(MOST_THREADS))
}

/// This process's share of a machine on which others of the same job may run.
fn fair_share(has_other_ranks: bool) -> usize {
    if has_other_ranks || any_is_set(&LAUNCHERS) {
        return 1;
    }
    let cpus = CpuSet::for_workers().capacity();
    // Slurm need not confine a task to the CPUs that it was given.
    if any_is_set(&SLURM_STEP) || count_in("SLURM_NTASKS").is_some_and(|tasks| tasks > 1) {
        return cpus.min(count_in("SLURM_CPUS_PER_TASK").unwrap_or(1));
    }
    cpus
}

/// The thread count when the solver's setting is 0.
pub fn automatic_threads(has_other_ranks: bool) -> usize {
    count_in("BLOCKFMM_NUM_THREADS").unwrap_or_else(|| {
        let wanted = count_in("OMP_NUM_THREADS").unwrap_or_else(|| fair_share(has_other_ranks));
        wanted.min(count_in("OMP_THREAD_LIMIT").unwrap_or(MOST_THREADS))
    })
}
