//! The MPI adapter under mpirun, on this machine alone.

use crate::fortran::Modules;
use crate::tools::*;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Clone, Copy)]
pub struct Mpi {
    pub c: &'static str,
    pub fortran: &'static str,
    launcher: &'static str,
}

/// Debian's names where they exist, since it can hold both vendors at once.
pub fn open_mpi() -> Mpi {
    match Path::new("/usr/bin/mpirun.openmpi").exists() {
        true => Mpi { c: "mpicc.openmpi", fortran: "mpifort.openmpi", launcher: "mpirun.openmpi" },
        false => Mpi { c: "mpicc", fortran: "mpifort", launcher: "mpirun" },
    }
}

const MPICH: Mpi = Mpi { c: "mpicc.mpich", fortran: "mpifort.mpich", launcher: "mpirun.mpich" };

impl Mpi {
    pub fn cmake_options(self) -> [String; 2] {
        [format!("-DMPI_C_COMPILER={}", self.c), format!("-DMPI_Fortran_COMPILER={}", self.fortran)]
    }

    pub fn launch(self, scratch: &Scratch, ranks: usize, program: &Path) -> Command {
        let mut command = scratch.command(self.launcher);
        command.args(["-n", &ranks.to_string()]).arg(program).envs([
            ("MPIEXEC_TIMEOUT", "600"),
            ("OMPI_ALLOW_RUN_AS_ROOT", "1"),
            ("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1"),
            ("OMPI_MCA_rmaps_base_oversubscribe", "1"),
            ("PRTE_MCA_rmaps_default_mapping_policy", ":oversubscribe"),
            ("OMPI_MCA_hwloc_base_binding_policy", "none"),
            ("OMPI_MCA_mpi_yield_when_idle", "1"),
            ("OMPI_MCA_pml", "ob1"),
            ("OMPI_MCA_btl", "self,vader"),
            ("OMPI_MCA_btl_vader_single_copy_mechanism", "none"),
            ("UCX_TLS", "self,posix"),
        ]);
        command
    }

    fn compile(self, scratch: &Scratch, source: &str, options: &[&str]) -> PathBuf {
        let adapter = PREFIX.join("share/blockfmm/adapters/mpi/blockfmm_mpi.c");
        scratch.compile(Some(self.c), source, &[&[adapter.to_str().unwrap()], options].concat())
    }

    fn passes_in_c(self) {
        let scratch = Scratch::new();
        for source in ["ranks.c", "boxes.c", "walls.c"] {
            let program = self.compile(&scratch, source, &[]);
            for ranks in [1, 2, 3, 4, 8] {
                self.launch(&scratch, ranks, &program).succeeds();
            }
        }
    }

    fn survives(self, hazards: &[&str]) {
        let scratch = Scratch::new();
        let program =
            self.compile(&scratch, "rank_hazards.c", &["-ffast-math", "-Wl,--wrap=malloc"]);
        for hazard in hazards {
            self.launch(&scratch, 2, &program).arg(hazard).succeeds();
        }
    }

    fn passes_in_fortran(self) {
        let (modules, adapter) =
            (Modules::new(self.fortran, ""), PREFIX.join("share/blockfmm/adapters/mpi"));
        let scratch = &modules.scratch;
        scratch
            .command(self.c)
            .args(WARNINGS)
            .arg("-I")
            .arg(PREFIX.join("include"))
            .arg("-c")
            .arg(adapter.join("blockfmm_mpi.c"))
            .succeeds();
        scratch
            .command(self.fortran)
            .args(WARNINGS)
            .args(["-o", "module.o", "-c"])
            .arg(adapter.join("blockfmm_mpi.F90"))
            .succeeds();
        let options = "-Wall -Werror module.o blockfmm_mpi.o";
        let host = modules.host_in(&repository("tests/release/hosts"), "ranks", options);
        self.launch(scratch, 3, &host).succeeds();
    }
}

#[test]
fn on_linux_one_to_eight_ranks_have_the_bits_of_one_process_and_share_their_errors() {
    open_mpi().passes_in_c();
}

#[test]
fn on_linux_ranks_survive_fast_math_an_unknown_launcher_lack_of_memory_and_failed_messages() {
    open_mpi().survives(&["subnormal", "threads", "no-memory", "failed-send", "failed-wait"]);
}

#[test]
#[ignore = "slow"]
fn mpich_attaches_in_a_session_and_tells_its_ranks_by_a_port() {
    MPICH.survives(&["session"]);
    let scratch = Scratch::new();
    let program = scratch.compile(None, "threads.c", &["-fopenmp"]);
    let mut launcher = scratch.command(MPICH.launcher);
    assert_eq!(
        launcher.args(["-pmi-port", "-n", "1"]).arg(program).args(["count", "0"]).succeeds(),
        "1\n"
    );
}

#[test]
fn fortran_attaches_with_both_kinds_of_communicator() {
    open_mpi().passes_in_fortran();
}

#[test]
#[ignore = "slow"]
fn mpich_passes_too() {
    MPICH.passes_in_c();
    MPICH.survives(&["subnormal", "threads", "no-memory", "failed-send", "failed-wait"]);
    MPICH.passes_in_fortran();
}
