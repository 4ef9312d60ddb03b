//! Fortran hosts, built in the ways that old codes are.

use crate::tools::*;
use std::path::PathBuf;

const STRICT: &str = "-std=f2003 -Wall -Wextra -pedantic -Werror -g -fcheck=bounds,pointer";

/// The modules, compiled from their installed source.
pub struct Modules {
    pub scratch: Scratch,
    compiler: &'static str,
}

impl Modules {
    pub fn new(compiler: &'static str, options: &str) -> Self {
        let scratch = Scratch::new();
        let sources = ["blockfmm_c.f90", "blockfmm.f90"]
            .map(|name| PREFIX.join("share/blockfmm/fortran").join(name));
        scratch
            .command(compiler)
            .args(options.split_whitespace())
            .arg("-c")
            .args(sources)
            .succeeds();
        Self { scratch, compiler }
    }

    /// Links a host of `tests/fortran`. `options` may name further sources.
    pub fn host(&self, name: &str, options: &str) -> PathBuf {
        let sources = ["checks", name].map(|name| repository(&format!("tests/fortran/{name}.f90")));
        let mut command = self.scratch.command(self.compiler);
        command.args(options.split_whitespace()).args(sources).args([
            "blockfmm_c.o",
            "blockfmm.o",
            "-o",
            name,
        ]);
        command.args(link_options()).succeeds();
        self.scratch.join(name)
    }

    fn run(&self, name: &str, options: &str) -> String {
        self.scratch.command(self.host(name, options)).succeeds()
    }
}

#[test]
fn the_papers_cases_have_their_values() {
    Modules::new("gfortran", STRICT).run("answers", &format!("{STRICT} -O2"));
}

#[test]
fn every_procedure_works_at_every_rank_and_kind() {
    for options in [STRICT, "-O3"] {
        Modules::new("gfortran", options).run("interface", options);
    }
}

#[test]
fn an_error_without_stat_prints_its_message_and_stops() {
    let modules = Modules::new("gfortran", STRICT);
    let program = modules.host("interface", STRICT);
    modules
        .scratch
        .command(program)
        .arg("stop")
        .fails_with("fmm_create: size [-3] has the extent -3");
}

#[test]
fn the_hosts_options_do_not_change_a_bit_whether_or_not_the_module_shares_them() {
    let plain = Modules::new("gfortran", STRICT);
    let expected = plain.run("default_kinds", STRICT);
    for options in [
        "-ffpe-trap=invalid,zero,overflow -finit-real=snan",
        "-O2 -ffast-math",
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
#[ignore = "slow"]
fn the_module_passes_with_flang() {
    let modules = Modules::new("flang-new-19", "-O2 -Werror");
    modules.run("answers", "-O2");
    modules.run("interface", "-O2");
    assert_eq!(
        modules.run("default_kinds", "-O2"),
        Modules::new("gfortran", STRICT).run("default_kinds", STRICT)
    );
}

#[test]
#[ignore = "slow"]
fn valgrind_finds_no_error_or_leak() {
    let modules = Modules::new("gfortran", STRICT);
    for name in ["interface", "default_kinds", "answers"] {
        modules.scratch.valgrind(&modules.host(name, &format!("{STRICT} -O1"))).succeeds();
    }
}
