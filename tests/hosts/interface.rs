//! The header, the exported symbols, and the twins of the C interface in Fortran and C++.

use crate::tools::*;
use std::collections::BTreeSet;

/// The words of `text` that begin with `prefix`.
fn names<'a>(text: &'a str, prefix: &str) -> BTreeSet<&'a str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.starts_with(prefix))
        .collect()
}

/// The functions that a user's code calls, without their single-precision twins.
fn user_functions(symbols: &str) -> impl Iterator<Item = &str> {
    let for_bindings = [
        "fmm_set_index_base",
        "fmm_reject",
        "fmm_check_box",
        "fmm_attach_transport",
        "fmm_attach_peer_transport",
    ];
    symbols.lines().filter(move |name| !name.ends_with("_f32") && !for_bindings.contains(name))
}

#[test]
#[cfg(feature = "header")]
fn the_committed_header_is_the_generated_one() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/blockfmm.h"));
    assert!(
        read("include/blockfmm.h") == generated,
        "include/blockfmm.h is stale; run `make header`"
    );
}

#[test]
fn on_linux_the_libraries_export_the_listed_symbols_and_no_other() {
    let exported = |name: &str| {
        let (scratch, library) = (Scratch::new(), PREFIX.join("lib").join(name));
        scratch
            .command("nm")
            .args(["-D", "--defined-only", "-j"])
            .arg(library)
            .env("LC_ALL", "C")
            .succeeds()
    };
    assert_eq!(exported("libblockfmm.so"), read("tests/exported_symbols.txt"));
    let lsmlib = ["computeDistanceFunction", "computeExtensionFields", "solveEikonalEquation"];
    for name in crate::lsmlib::LIBRARIES.map(|(name, _)| format!("libblockfmm_{name}.so")) {
        assert_eq!(exported(&name), lsmlib.map(|name| format!("{name}2d\n{name}3d\n")).concat());
    }
}

#[test]
fn on_linux_the_static_library_offers_the_same_symbols_and_no_other() {
    let scratch = Scratch::new();
    let mut nm = scratch.command("nm");
    nm.args(["-g", "--defined-only", "-j"])
        .arg(PREFIX.join("lib/libblockfmm.a"))
        .env("LC_ALL", "C");
    assert_eq!(nm.succeeds(), read("tests/exported_symbols.txt"));
}

#[test]
fn on_linux_the_library_has_a_soname_and_links_neither_mpi_nor_fortran() {
    let scratch = Scratch::new();
    let dynamic =
        scratch.command("readelf").arg("-d").arg(PREFIX.join("lib/libblockfmm.so")).succeeds();
    assert!(dynamic.contains("[libblockfmm.so.0]") && dynamic.contains("NODELETE"), "{dynamic}");
    assert!(!dynamic.contains("mpi") && !dynamic.contains("fortran"), "{dynamic}");
}

#[test]
fn every_function_and_constant_has_a_fortran_twin() {
    let (header, symbols) = (read("include/blockfmm.h"), read("tests/exported_symbols.txt"));
    let raw = symbols.lines().map(|name| format!("  use blockfmm_c, only: raw_{name} => {name}\n"));
    let generic = user_functions(&symbols).map(|name| format!("  use blockfmm, only: {name}\n"));
    let constants =
        header.lines().filter_map(|line| line.strip_prefix("#define FMM_")?.split_once(' '));
    let checks: String =
        constants.map(|(name, value)| format!("  if (FMM_{name} /= {value}) stop 1\n")).collect();
    assert!(checks.lines().count() > 30);
    let uses: String = raw.chain(generic).collect();
    let modules = crate::fortran::Modules::strict();
    let scratch = &modules.scratch;
    std::fs::write(
        scratch.join("twins.f90"),
        format!("{uses}  use blockfmm\n  implicit none\n{checks}end\n"),
    )
    .unwrap();
    scratch.command("gfortran").args(["twins.f90", "-o", "twins"]).succeeds();
    scratch.command("./twins").succeeds();
}

#[test]
fn the_cpp_wrapper_and_the_reference_cover_every_function() {
    let (symbols, wrapper, reference) =
        (read("tests/exported_symbols.txt"), read("include/blockfmm.hpp"), read("docs/c.md"));
    for name in user_functions(&symbols) {
        let plain = ["fmm_version", "fmm_get_restart_work"].contains(&name);
        assert!(plain || names(&wrapper, "fmm_").contains(name), "blockfmm.hpp lacks {name}");
        assert!(names(&reference, "fmm_").contains(name), "docs/c.md lacks {name}");
    }
}

/// The programs of the manual are its fenced blocks that have a `program` or a `main`.
#[test]
fn the_programs_in_the_manual_build_and_run() {
    let (modules, mut count) = (crate::fortran::Modules::strict(), 0);
    let (scratch, pages) = (&modules.scratch, std::fs::read_dir(repository("docs")).unwrap());
    let pages = pages.map(|page| page.unwrap().path()).chain([repository("README.md")]);
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        for block in std::fs::read_to_string(&page).unwrap().split("```").skip(1).step_by(2) {
            let (compiler, file, objects) = match block.split_once('\n').unwrap() {
                ("fortran", text) if text.contains("end program") => {
                    ("gfortran", "page.f90", "blockfmm_c.o blockfmm.o")
                }
                ("c", text) if text.contains("int main") => ("cc", "page.c", ""),
                ("cpp", text) if text.contains("int main") => ("c++", "page.cpp", ""),
                _ => continue,
            };
            std::fs::write(scratch.join(file), block.split_once('\n').unwrap().1).unwrap();
            let mut command = scratch.command(compiler);
            command
                .args([file, "-Wall", "-Werror", "-o", "page", "-I"])
                .arg(PREFIX.join("include"));
            command.args(objects.split_whitespace()).args(link_options()).arg("-lm").succeeds();
            scratch.command("./page").succeeds();
            count += 1;
        }
    }
    assert!(count >= 4);
}
