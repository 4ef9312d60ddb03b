//! How many threads a host gets.

use crate::tools::*;

pub fn cpus() -> usize {
    std::thread::available_parallelism().unwrap().get().min(32)
}

#[test]
fn on_linux_the_thread_count_follows_the_setter_then_the_environment() {
    let scratch = Scratch::new();
    let program = scratch.compile(None, "threads.c", &["-fopenmp"]);
    let count = |setting: &str, variables: &str| -> usize {
        let variables = variables.split_whitespace().map(|pair| pair.split_once('=').unwrap());
        let mut command = scratch.command(&program);
        let printed = command.args(["count", setting]).envs(variables).succeeds();
        printed.trim().parse().unwrap()
    };
    assert_eq!(count("5", "BLOCKFMM_NUM_THREADS=4 OMP_THREAD_LIMIT=2"), 5);
    for (variables, expected) in [
        ("BLOCKFMM_NUM_THREADS=4 OMP_NUM_THREADS=3,2 OMP_THREAD_LIMIT=2 PMI_RANK=0", 4),
        ("OMP_NUM_THREADS=3,2 PMI_RANK=0", 3),
        ("OMP_NUM_THREADS=5 OMP_THREAD_LIMIT=3", 3),
        ("OMP_THREAD_LIMIT=1", 1),
        ("PMI_RANK=0", 1),
        ("PMI_PORT=localhost:1 PMI_ID=0", 1),
        ("SLURM_STEP_ID=0 SLURM_PROCID=0", 1),
        ("SLURM_NTASKS=4 SLURM_PROCID=3", 1),
        ("SLURM_STEP_ID=0 SLURM_CPUS_PER_TASK=2", cpus().min(2)),
        ("SLURM_JOB_ID=7 SLURM_PROCID=0 SLURM_NTASKS=1", cpus()),
        ("BLOCKFMM_NUM_THREADS=many", cpus()),
        ("", cpus()),
    ] {
        assert_eq!(count("0", variables), expected, "{variables}");
    }
}
