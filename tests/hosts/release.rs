//! Programs written against the release keep working: as binaries, and from their source.

#[path = "../release/items.rs"]
mod items;

use crate::fortran::Modules;
use crate::tools::*;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The C and C++ hosts, with their compilers.
const HOSTS: [(&str, &str); 3] =
    [("cc", "calls.c"), ("cc", "more_calls.c"), ("c++", "wrapper.cpp")];

fn released(path: &str) -> PathBuf {
    repository("tests/release").join(path)
}

fn compile(scratch: &Scratch, (compiler, source): (&str, &str), include: &Path) -> Command {
    let mut command = scratch.command(compiler);
    command.args(WARNINGS).arg("-I").arg(include).arg(released("hosts").join(source));
    // Binding every symbol at the start also covers the calls that a run does not reach.
    command.args(["-o", "host", "-Wl,-z,now", "-lblockfmm_lsmlib"]).args(link_options());
    command
}

/// Every constant and prototype of a released header, declared again after today's header. C allows
/// that only where they are the same.
fn redeclared(header: &str) -> String {
    let text = fs::read_to_string(released("include").join(header)).unwrap();
    let (mut source, mut open) = (format!("#include <{header}>\n"), false);
    for line in text.lines() {
        if let Some((name, value)) =
            line.strip_prefix("#define FMM_").and_then(|l| l.split_once(' '))
        {
            source += &format!("_Static_assert(FMM_{name} == {value}, \"{name}\");\n");
        }
        let function = ["int ", "void ", "const char *"]
            .iter()
            .find_map(|result| line.strip_prefix(result)?.split_once('('));
        if let Some((name, _)) = function {
            source += &format!("_Static_assert(sizeof &{name}, \"{name}\");\n");
            open = true;
        }
        if open {
            source += &format!("{line}\n");
            open = !line.ends_with(';');
        }
    }
    source
}

#[test]
fn released_c_and_cpp_programs_run_and_still_compile() {
    let scratch = Scratch::new();
    for include in [released("include"), PREFIX.join("include")] {
        for host in HOSTS {
            compile(&scratch, host, &include).succeeds();
            scratch.command("./host").succeeds();
        }
    }
}

#[test]
fn every_released_prototype_and_constant_is_unchanged() {
    let scratch = Scratch::new();
    let source = redeclared("blockfmm.h") + &redeclared("blockfmm_mpi.h");
    assert_eq!(source.matches("sizeof &").count(), 76);
    fs::write(scratch.join("again.c"), source).unwrap();
    let mut command = scratch.command(crate::mpi::open_mpi().c);
    command.args(WARNINGS).args(["-c", "again.c", "-I"]).arg(PREFIX.join("include")).succeeds();
}

#[test]
fn released_fortran_programs_run_and_still_compile() {
    let old = Modules::from_source(&released("fortran"), "gfortran", "");
    let first = ["interface", "kinds"];
    let all = [&first[..], &["closest", "surfaces", "boxes"]].concat();
    for (modules, hosts) in [(old, &first[..]), (Modules::optimised(), &all)] {
        for host in hosts {
            modules.scratch.command(modules.host_in(&released("hosts"), host, "-O1")).succeeds();
        }
    }
}

#[test]
fn on_linux_these_tests_notice_a_renamed_function() {
    let scratch = Scratch::new();
    let copy_renamed = |from: PathBuf, to: &str| {
        let mut sed = scratch.command("sed");
        let renamed = sed.env("LC_ALL", "C").arg(r"s/fmm_set_period\b/fmm_set_repeat/g").arg(from);
        fs::write(scratch.join(to), renamed.output().unwrap().stdout).unwrap();
    };
    copy_renamed(PREFIX.join("lib/libblockfmm.so.0"), "libblockfmm.so.0");
    compile(&scratch, HOSTS[0], &released("include")).succeeds();
    let (code, text) = scratch.command("./host").env("LD_LIBRARY_PATH", ".").outcome();
    assert!(code != Some(0) && text.contains("undefined symbol: fmm_set_period"), "{text}");

    for header in ["blockfmm.h", "blockfmm_lsmlib.h"] {
        copy_renamed(PREFIX.join("include").join(header), header);
    }
    compile(&scratch, HOSTS[0], &scratch.0).fails_with("fmm_set_period");
}
