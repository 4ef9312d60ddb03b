//! Programs that were written for LSMLIB, and are only relinked.

use crate::tools::*;
use std::fs;

/// Each library's name, and its name for pkg-config.
pub const LIBRARIES: [(&str, &str); 6] = [
    ("lsmlib", "lsmlib"),
    ("lsmlib_float", "lsmlib-float"),
    ("lsmlib_1_1", "lsmlib-1.1"),
    ("lsmlib_1_1_float", "lsmlib-1.1-float"),
    ("lsmlib_1_0", "lsmlib-1.0"),
    ("lsmlib_1_0_float", "lsmlib-1.0-float"),
];

fn flags(scratch: &Scratch, package: &str) -> String {
    let mut command = scratch.command("pkg-config");
    command.args(["--cflags", "--libs", &format!("blockfmm-{package}")]);
    command.env("PKG_CONFIG_PATH", PREFIX.join("lib/pkgconfig")).succeeds()
}

#[test]
fn each_library_gives_lsmlibs_answers_with_the_flags_of_its_pc_file() {
    let scratch = Scratch::new();
    for (_, package) in LIBRARIES {
        let mut command = scratch.command("cc");
        command.args(WARNINGS).arg("-std=c99").arg(repository("tests/c/lsmlib.c"));
        command.args(flags(&scratch, package).split_whitespace()).arg("-lm").succeeds();
        scratch.command("./a.out").env("LD_LIBRARY_PATH", PREFIX.join("lib")).succeeds();
    }
}

/// The check of docs/lsmlib.md, with a stand-in for LSMLIB's archive that always fails.
#[test]
fn on_linux_nm_tells_whether_the_adapter_came_first_on_the_link_line() {
    let scratch = Scratch::new();
    fs::write(scratch.join("lsm.c"), "int computeDistanceFunction2d(void) { return 1; }").unwrap();
    scratch.command("sh").args(["-c", "cc -c lsm.c && ar rcs liblsm.a lsm.o"]).succeeds();
    let adapter = flags(&scratch, "lsmlib");
    for (libraries, kind, code) in
        [(format!("{adapter} liblsm.a"), 'U', 0), (format!("liblsm.a {adapter}"), 'T', 1)]
    {
        let mut command = scratch.command("cc");
        command.arg("-DREAL=double").arg(repository("tests/consumers/use_lsmlib.c"));
        command.args(libraries.split_whitespace()).succeeds();
        let symbols = scratch.command("nm").arg("a.out").succeeds();
        assert!(symbols.contains(&format!("{kind} computeDistanceFunction2d")), "{symbols}");
        let mut program = scratch.command("./a.out");
        assert_eq!(program.env("LD_LIBRARY_PATH", PREFIX.join("lib")).outcome().0, Some(code));
    }
}
