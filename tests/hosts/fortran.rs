//! Fortran hosts, built in the ways that old codes are.

use crate::tools::*;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

const STRICT: &str =
    "-std=f2003 -Wall -Wextra -pedantic -Werror -g -fcheck=bounds,pointer,recursion";

/// The compiled modules, and a scratch directory in which to build hosts against them.
pub struct Modules {
    pub scratch: Scratch,
    compiler: &'static str,
}

impl Modules {
    /// Each source is compiled once with each compiler and options, and kept.
    pub fn from_source(folder: &Path, compiler: &'static str, options: &str) -> Self {
        let sources = ["blockfmm_c.f90", "blockfmm.f90"].map(|name| folder.join(name));
        let (scratch, mut hasher) = (Scratch::new(), DefaultHasher::new());
        let version = scratch.command(compiler).arg("--version").succeeds();
        (sources.each_ref().map(|path| fs::read(path).unwrap()), version, options)
            .hash(&mut hasher);
        let name = format!("modules-{:x}", hasher.finish());
        let (_lock, built) = (lock(&name), kept(&name));
        if !built.join("blockfmm.o").exists() {
            fs::create_dir_all(&built).unwrap();
            let mut command = scratch.command(compiler);
            command
                .current_dir(&built)
                .args(options.split_whitespace())
                .arg("-c")
                .args(sources)
                .succeeds();
        }
        scratch.command("cp").arg("-r").arg(built.join(".")).arg(".").succeeds();
        Self { scratch, compiler }
    }

    /// From the installed source.
    pub fn new(compiler: &'static str, options: &str) -> Self {
        Self::from_source(&PREFIX.join("share/blockfmm/fortran"), compiler, options)
    }

    pub fn strict() -> Self {
        Self::new("gfortran", STRICT)
    }

    pub fn optimised() -> Self {
        Self::new("gfortran", "-O3")
    }

    /// Links a host that lies in `folder`. `options` may name further sources.
    pub fn host_in(&self, folder: &Path, name: &str, options: &str) -> PathBuf {
        let sources = ["checks", name].map(|name| folder.join(format!("{name}.f90")));
        let mut command = self.scratch.command(self.compiler);
        command.args(options.split_whitespace()).args(sources);
        command.args(["blockfmm_c.o", "blockfmm.o", "-o", name]).args(link_options()).succeeds();
        self.scratch.join(name)
    }

    pub fn host(&self, name: &str, options: &str) -> PathBuf {
        self.host_in(&repository("tests/fortran"), name, options)
    }

    fn start(&self, name: &str, options: &str) -> Command {
        self.scratch.command(self.host(name, options))
    }

    fn run(&self, name: &str, options: &str) -> String {
        self.start(name, options).succeeds()
    }
}

#[test]
fn the_committed_modules_are_those_of_the_templates() {
    let scratch = Scratch::new();
    scratch.command(repository("scripts/expand-fortran")).arg(".").succeeds();
    for path in ["fortran/blockfmm.f90", "adapters/mpi/blockfmm_mpi.F90"] {
        let expanded = fs::read_to_string(scratch.join(path)).unwrap();
        assert!(expanded == read(path), "{path} is stale; run `make fortran`");
    }
}

#[test]
fn an_argument_of_the_wrong_type_does_not_compile() {
    let modules = Modules::strict();
    let compile = |call: &str| {
        let declared = "type(fmm_solver) :: s\nreal :: phi(4, 3), width\ninteger :: stat";
        let text = format!("use blockfmm\n{declared}\ncall fmm_{call}\nend\n");
        fs::write(modules.scratch.join("wrong.f90"), text).unwrap();
        let mut command = modules.scratch.command("gfortran");
        command.args(["-fsyntax-only", "wrong.f90"]);
        command
    };
    compile("redistance(s, phi, stat)").succeeds();
    for call in [
        "redistance(s, phi, width)",
        "solve(s, phi, .true.)",
        "free(s, width)",
        "set_mask(s, phi)",
        "set_mask(s, .true.)",
        "set_order(s, 2.0)",
        "set_band(s, FMM_OUTSIDE_FAR, width)",
        "set_unreached(s, 'far')",
        "set_periodic(s, 1, 1.0)",
        "set_receivers(s, width)",
        "get_statistic(s, FMM_STAT_THREADS, width)",
    ] {
        compile(call).fails_with("no specific subroutine");
    }
}

#[test]
fn components_of_derived_types_and_scalar_speeds_are_read_as_meant() {
    Modules::strict().run("components", STRICT);
    Modules::optimised().run("components", "-O3");
}

#[test]
fn surfaces_are_set_and_asked_in_every_form() {
    Modules::strict().run("surfaces", STRICT);
}

#[test]
fn boxes_count_from_1_and_check_their_shapes() {
    let modules = Modules::strict();
    modules.run("boxes", STRICT);
    modules.run("ghosts", STRICT);
}

#[test]
fn each_openmp_thread_can_have_a_solver_beside_large_threadprivate_arrays() {
    let modules = Modules::new("gfortran", "-fcheck=all -fno-automatic -fmax-stack-var-size=0 -w");
    modules.run("threads", "-fopenmp -Wall -Werror");
    let source = read("fortran/blockfmm.f90") + &read("adapters/mpi/blockfmm_mpi.F90");
    let opens = |line: &&str| {
        !line.starts_with([' ', '!'])
            && (line.contains("subroutine ") || line.contains("function "))
    };
    assert!(source.lines().filter(opens).count() > 400);
    assert_eq!(source.lines().filter(opens).find(|line| !line.contains("recursive ")), None);
}

#[test]
fn on_linux_a_list_that_cannot_be_copied_gives_a_status() {
    let modules = Modules::optimised();
    let program = modules.host("long_lists", "-O1");
    let capped = format!("ulimit -v 600000 && {}", program.display());
    modules.scratch.command("sh").args(["-c", &capped]).succeeds();
}

#[test]
fn the_papers_cases_have_their_values() {
    Modules::strict().run("answers", &format!("{STRICT} -O2"));
}

#[test]
fn spot_and_marmousi_have_the_bits_of_the_serial_march() {
    let files = ["spot_56x92x92.f32", "marmousi_281x1361.f32"].map(crate::inputs::data_file);
    if let [Some(spot), Some(marmousi)] = files {
        let modules = Modules::strict();
        modules.start("real_data", STRICT).args([spot, marmousi]).succeeds();
    }
}

#[test]
fn every_procedure_works_at_every_rank_and_kind() {
    Modules::strict().run("interface", STRICT);
    Modules::optimised().run("interface", "-O3");
}

#[test]
fn an_error_without_stat_prints_its_message_and_stops() {
    let modules = Modules::strict();
    let program = modules.host("interface", STRICT);
    modules
        .scratch
        .command(program)
        .arg("stop")
        .fails_with("fmm_create: size [-3] has the extent -3");
}

#[test]
fn the_hosts_options_do_not_change_a_bit_whether_or_not_the_module_shares_them() {
    let plain = Modules::strict();
    let expected = plain.run("default_kinds", STRICT);
    for options in [
        "-ffpe-trap=invalid,zero,overflow -finit-real=snan",
        "-O1 -ffast-math",
        "-fdefault-real-8",
        "-fdefault-integer-8",
    ] {
        let shared = Modules::new("gfortran", options);
        assert_eq!(plain.run("default_kinds", options), expected, "{options}");
        assert_eq!(shared.run("default_kinds", options), expected, "{options}");
        plain.run("interface", &format!("{options} -O0"));
    }
}

#[test]
fn a_host_with_promoted_kinds_can_hand_on_absent_arguments() {
    let promoted = "-fdefault-integer-8";
    for options in ["", promoted, "-freal-4-real-8", "-finteger-4-integer-8"] {
        Modules::optimised().run("handed_on", options);
    }
    Modules::new("gfortran", promoted).run("handed_on", promoted);
}

#[test]
#[ignore = "slow"]
fn the_module_passes_with_flang() {
    let modules = Modules::new("flang-new-19", "-O2 -Werror");
    modules.run("answers", "-O2");
    modules.run("interface", "-O2");
    modules.run("components", "-O2");
    modules
        .scratch
        .command(modules.host_in(&repository("tests/release/hosts"), "kinds", "-O2"))
        .succeeds();
    assert_eq!(modules.run("default_kinds", "-O2"), Modules::strict().run("default_kinds", STRICT));
}

#[test]
#[ignore = "slow"]
fn valgrind_finds_no_error_or_leak() {
    let modules = Modules::strict();
    for name in ["interface", "default_kinds", "answers"] {
        modules.scratch.valgrind(&modules.host(name, &format!("{STRICT} -O1"))).succeeds();
    }
}
