//! The oldest Rust that the manual names, on this machine and, emulated, on others. Also an emulated AVX-512.

use crate::tools::*;
use std::path::{Path, PathBuf};

/// The folder with that release's cargo and rustc.
pub fn oldest_rust() -> PathBuf {
    let (_lock, folder) = (lock("oldest-rust"), kept("oldest-rust"));
    Scratch::new().command(repository("scripts/fetch-oldest-rust")).arg(&folder).succeeds();
    folder.join("usr")
}

/// Builds the package through CMake with these `options` and `variables`, and installs it under `prefix`.
pub fn install_with_oldest_rust(
    scratch: &Scratch,
    options: &[&str],
    variables: &[(&str, &str)],
    prefix: &str,
) {
    let rust = oldest_rust();
    let cmake = |arguments: &[&str]| {
        let mut command = scratch.command("cmake");
        command.env("RUSTC", rust.join("bin/rustc")).env("RUSTFLAGS", "-D warnings");
        command.env("LD_LIBRARY_PATH", rust.join("lib/x86_64-linux-gnu")).envs(variables.to_vec());
        command.args(arguments).succeeds()
    };
    let settings = [
        &format!("-DBLOCKFMM_CARGO={}", rust.join("bin/cargo").display()),
        &format!("-DBLOCKFMM_CARGO_TARGET_DIR={}", kept("oldest-target").display()),
        "-DCMAKE_INSTALL_LIBDIR=lib",
    ];
    cmake(&[&["-S", env!("CARGO_MANIFEST_DIR"), "-B", "build"], &settings[..], options].concat());
    cmake(&["--build", "build"]);
    cmake(&["--install", "build", "--prefix", prefix]);
}

/// Runs a C host against both libraries of the package.
fn gives_the_bits_of_this_build(compiler: &str, options: &[&str], emulator: &[&str]) {
    let scratch = Scratch::new();
    let expected = scratch.command(scratch.compile(None, "portable_bits.c", &[])).succeeds();
    let settings = [&format!("-DCMAKE_C_COMPILER={compiler}"), "-DBLOCKFMM_FORTRAN=OFF"];
    install_with_oldest_rust(&scratch, &[&settings[..], options].concat(), &[], ".");

    let version = format!("rustc version {}.", env!("CARGO_PKG_RUST_VERSION"));
    assert!(read("docs/install.md").contains(concat!("Rust ", env!("CARGO_PKG_RUST_VERSION"))));
    let made_by =
        scratch.command("readelf").args(["-p", ".comment", "lib/libblockfmm.so"]).succeeds();
    assert!(made_by.contains(&version), "{made_by}");
    for library in ["-lblockfmm", "lib/libblockfmm.a"] {
        let mut command = scratch.command(compiler);
        command.args(WARNINGS).args(["-O1", "-Iinclude", "-Llib", "-Wl,-rpath,$ORIGIN/lib"]);
        command.arg(repository("tests/c/portable_bits.c")).args([library, "-lm"]).succeeds();
        assert_eq!(scratch.command("env").args(emulator).arg("./a.out").succeeds(), expected);
    }
}

fn cross_builds(processor: &str, triple: &str) {
    let (options, root) =
        (format!("-DCMAKE_SYSTEM_PROCESSOR={processor}"), Path::new("/usr").join(triple));
    let emulator = [&format!("qemu-{processor}"), "-L", root.to_str().unwrap()];
    gives_the_bits_of_this_build(
        &format!("{triple}-gcc"),
        &["-DCMAKE_SYSTEM_NAME=Linux", &options],
        &emulator,
    );
}

#[test]
#[ignore = "slow"]
fn the_oldest_rust_builds_the_package_with_clangs_tools() {
    gives_the_bits_of_this_build("clang", &[], &[]);
}

#[test]
#[ignore = "slow"]
fn aarch64_has_the_same_bits() {
    cross_builds("aarch64", "aarch64-linux-gnu");
}

#[test]
#[ignore = "slow"]
fn ppc64le_has_the_same_bits() {
    cross_builds("ppc64le", "powerpc64le-linux-gnu");
}

#[test]
#[cfg(has_avx512)]
#[ignore = "slow"]
fn an_emulated_cpu_with_avx512_has_the_bits_of_the_portable_kernel() {
    let scratch = Scratch::new();
    let program = scratch.compile(None, "eight_lanes.c", &["-static"]);
    let printed = scratch.command(repository("scripts/run-on-avx512")).arg(program).succeeds();
    assert!(printed.contains("the same bits"), "{printed}");
}
