//! Windows and macOS, built for on Linux. The programs for Windows run under Wine; those for macOS are only linked.

use crate::fortran::Modules;
use crate::machines::{install_with_oldest_rust, oldest_rust};
use crate::tools::*;
use std::fs;
use std::os::unix::fs::{symlink, PermissionsExt};
use std::path::PathBuf;

/// The folder of `scripts/prepare-other-systems`.
fn cross_tools() -> PathBuf {
    let (rust, _lock, folder) = (oldest_rust(), lock("other-systems"), kept("other-systems"));
    let scratch = Scratch::new();
    let mut command = scratch.command(repository("scripts/prepare-other-systems"));
    command.arg(rust.join("..")).arg(&folder).succeeds();
    folder
}

/// Installs the package, moves it to `prefix`, and builds `tests/systems` against it in `hosts`.
fn build_hosts(scratch: &Scratch, toolchain: &[&str]) {
    let own_library = [
        ("RUSTC_BOOTSTRAP", "1"),
        ("CARGO_UNSTABLE_BUILD_STD", "std"),
        // Debian's Rust lacks the tool that strips a library for macOS.
        ("CARGO_PROFILE_RELEASE_STRIP", "false"),
    ];
    install_with_oldest_rust(scratch, toolchain, &own_library, "first");
    fs::rename(scratch.join("first"), scratch.join("prefix")).unwrap();
    let prefix = format!("-DCMAKE_PREFIX_PATH={}", scratch.join("prefix").display());
    let flags = format!("-DCMAKE_C_FLAGS={}", WARNINGS.join(" "));
    let mut configure = scratch.command("cmake");
    configure.arg("-S").arg(repository("tests/systems")).args(["-B", "hosts", &prefix, &flags]);
    configure.args(toolchain).succeeds();
    scratch.command("cmake").args(["--build", "hosts", "--parallel", "2"]).succeeds();
}

#[test]
#[ignore = "slow"]
fn windows_hosts_have_the_bits_of_linux_under_wine() {
    let (scratch, tools) = (Scratch::new(), cross_tools());
    build_hosts(
        &scratch,
        &[
            "-DCMAKE_SYSTEM_NAME=Windows",
            "-DCMAKE_SYSTEM_PROCESSOR=AMD64",
            "-DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc",
            "-DCMAKE_Fortran_COMPILER=x86_64-w64-mingw32-gfortran",
            "-DCMAKE_EXE_LINKER_FLAGS=-static-libgcc",
        ],
    );
    assert!(scratch.join("prefix/bin/blockfmm.dll").exists());
    assert!(scratch.join("prefix/lib/libblockfmm.dll.a").exists());

    let mut ask = scratch.command("x86_64-w64-mingw32-gfortran");
    let runtime = PathBuf::from(ask.arg("-print-libgcc-file-name").succeeds().trim());
    let folders = [&scratch.join("prefix/bin"), &tools, runtime.parent().unwrap()];
    let path = folders.map(|folder| folder.display().to_string()).join(";");
    let wine = |program: &str| {
        let mut command = scratch.command("wine");
        command.env("WINEPREFIX", tools.join("wine")).env("WINEPATH", &path);
        command.env("WINEDEBUG", "-all").env("WINEDLLOVERRIDES", "mscoree,mshtml=");
        // Wine prints notes of its own.
        let output = command.arg(format!("hosts/{program}.exe")).output().unwrap();
        assert!(output.status.success(), "{program}: {output:?}");
        String::from_utf8(output.stdout).unwrap().replace('\r', "")
    };
    let of_c = scratch.command(scratch.compile(None, "portable_bits.c", &[])).succeeds();
    assert_eq!(wine("bits_shared"), of_c);
    assert_eq!(wine("bits_static"), of_c);
    let modules = Modules::strict();
    let of_fortran = scratch.command(modules.host("default_kinds", "")).succeeds();
    assert_eq!(wine("bits_fortran"), of_fortran);
    wine("use_lsmlib");
}

#[test]
#[ignore = "slow"]
fn a_c_host_links_for_macos_against_the_installed_library() {
    let (scratch, tools) = (Scratch::new(), cross_tools());
    let tool =
        |variable: &str, name: &str| format!("-DCMAKE_{variable}={}", tools.join(name).display());
    build_hosts(
        &scratch,
        &[
            "-DCMAKE_SYSTEM_NAME=Darwin",
            "-DCMAKE_SYSTEM_VERSION=23.0.0",
            "-DCMAKE_SYSTEM_PROCESSOR=arm64",
            &tool("C_COMPILER", "macos-cc"),
            &tool("PROJECT_INCLUDE", "macos-rpath.cmake"),
            &tool("AR", "macos-ar"),
            &tool("RANLIB", "macos-ranlib"),
            // Apple's tool is not to be had, so the libraries get their last names at once.
            "-DCMAKE_INSTALL_NAME_TOOL=false",
            "-DCMAKE_BUILD_WITH_INSTALL_RPATH=ON",
            "-DCMAKE_BUILD_WITH_INSTALL_NAME_DIR=ON",
            "-DCMAKE_Fortran_COMPILER=NOTFOUND",
        ],
    );
    let name = "@rpath/libblockfmm.0.dylib".to_string();
    assert_eq!(dylibs(&scratch.join("prefix/lib/libblockfmm.dylib"), OWN_NAME), [name.as_str()]);
    assert!(scratch.join("prefix/lib/libblockfmm.0.dylib").exists());
    assert!(dylibs(&scratch.join("hosts/bits_shared"), LOADED).contains(&name));
    assert!(!dylibs(&scratch.join("hosts/bits_static"), LOADED).contains(&name));
}

/// Mach-O's load commands `LC_LOAD_DYLIB` and `LC_ID_DYLIB`.
const LOADED: usize = 0xc;
const OWN_NAME: usize = 0xd;

/// The names in those load commands of a file for Apple's processors that are of this `kind`.
fn dylibs(file: &std::path::Path, kind: usize) -> Vec<String> {
    let bytes = fs::read(file).unwrap();
    let word = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!([word(0), word(4)], [0xfeed_facf, 0x0100_000c]);
    let commands = std::iter::successors(Some(32), |&at| Some(at + word(at + 4))).take(word(16));
    let name =
        |at: usize| std::ffi::CStr::from_bytes_until_nul(&bytes[at + word(at + 8)..]).unwrap();
    commands.filter(|&at| word(at) == kind).map(|at| name(at).to_str().unwrap().into()).collect()
}

/// A folder of a few tools stands for a Mac's `PATH`.
#[test]
fn on_linux_a_mock_mac_is_told_its_homebrew_packages_and_leaves_these_tests_out() {
    let scratch = Scratch::new();
    for tool in ["bash", "sh", "sed", "make", "cc", "c++"] {
        let found = scratch.command("sh").args(["-c", &format!("command -v {tool}")]).succeeds();
        symlink(found.trim(), scratch.join(tool)).unwrap();
    }
    for (name, text) in [("uname", "echo Darwin"), ("cargo", "exit 1")] {
        fs::write(scratch.join(name), format!("#!/bin/sh\n{text}\n")).unwrap();
        fs::set_permissions(scratch.join(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let make = |arguments: &[&str]| {
        let mut command = scratch.command("env");
        command.arg(format!("PATH={}", scratch.0.display())).args(["make", "-C"]);
        command.arg(repository("")).args(arguments).outcome()
    };
    for (target, packages) in
        [("demo", "gcc cmake pkgconf"), ("test", "gcc cmake pkgconf open-mpi python coreutils")]
    {
        let (code, printed) = make(&[target]);
        assert!(
            code == Some(2) && printed.contains(&format!("brew install {packages}\n")),
            "{printed}"
        );
    }
    assert!(make(&["--dry-run", "test"]).1.contains("--skip on_linux_"));
}
