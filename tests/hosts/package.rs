//! Users' projects outside the checkout, getting the library in each way.

use crate::mpi::open_mpi;
use crate::tools::*;
use std::fs;
use std::path::Path;

/// A scratch directory with a copy of the consumer project in it.
fn consumer() -> Scratch {
    let scratch = Scratch::new();
    scratch.command("cp").arg("-r").arg(repository("tests/consumers/.")).arg(".").succeeds();
    scratch
}

/// Runs the consumer's programs in `directory`, of which there must be `count`.
fn run_all(scratch: &Scratch, directory: &Path, count: usize) {
    let files = fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path());
    let programs = files.filter(|path| {
        path.extension().is_none()
            && path.file_name().unwrap().to_str().unwrap().starts_with("use_")
    });
    let printed: Vec<_> = programs.map(|program| scratch.command(program).succeeds()).collect();
    assert_eq!(printed.len(), count);
}

fn build_and_run(options: &[&str], count: usize) -> Scratch {
    let scratch = consumer();
    run_all(&scratch, &scratch.cmake(&scratch.0, options), count);
    scratch
}

const EVERY_LANGUAGE: &str = "-DLANGUAGES=C;CXX;Fortran";

#[test]
fn a_moved_package_serves_c_cpp_fortran_and_makefile_projects() {
    let home = Scratch::new();
    install(&home.join("first"));
    fs::rename(home.join("first"), home.join("moved")).unwrap();
    let prefix = format!("-DCMAKE_PREFIX_PATH={}", home.join("moved").display());
    build_and_run(&[&prefix, "-DLANGUAGES=C", "-DCOMPONENTS=lsmlib"], 4);
    build_and_run(&[&prefix, "-DLANGUAGES=CXX"], 1);
    build_and_run(&[&prefix, "-DLANGUAGES=Fortran", "-DCOMPONENTS=fortran"], 1);

    let scratch = consumer();
    scratch.command("make").env("PKG_CONFIG_PATH", home.join("moved/lib/pkgconfig")).succeeds();
    run_all(&scratch, &scratch.0, 4);
}

#[test]
fn on_linux_static_programs_need_no_shared_library_and_keep_the_hosts_libm() {
    let scratch =
        build_and_run(&[&prefix_option(), "-DLANGUAGES=C;Fortran", "-DBLOCKFMM_STATIC=ON"], 5);
    for program in ["build/use_static", "build/use_module"] {
        assert!(!scratch
            .command("readelf")
            .args(["-d", program])
            .succeeds()
            .contains("libblockfmm"));
    }
    let symbols = scratch.command("nm").arg("build/use_static").succeeds();
    assert!(symbols.contains(" U cbrt") && symbols.contains(" U fmod"));
}

#[test]
fn a_missing_component_is_explained() {
    for (components, cause) in
        [("fortran", "needs Fortran"), ("mpi", "needs an MPI"), ("gpu", "no component gpu")]
    {
        let options = [
            "-DLANGUAGES=C",
            "-DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON",
            &format!("-DCOMPONENTS={components}"),
        ];
        consumer().command("cmake").args([".", &prefix_option()]).args(options).fails_with(cause);
    }
}

#[test]
fn a_project_in_cpp_alone_links_the_mpi_adapter() {
    let ([c, _], cxx) = (open_mpi().cmake_options(), open_mpi().c.replace("mpicc", "mpicxx"));
    // Open MPI's own bindings do not compile without warnings.
    let own = ["-DOWN_MPI=ON", "-DCMAKE_CXX_FLAGS=-w", &format!("-DMPI_CXX_COMPILER={cxx}")];
    for more in [&[][..], &own] {
        build_and_run(
            &[&[&prefix_option(), "-DLANGUAGES=CXX", "-DCOMPONENTS=mpi", &c], more].concat(),
            2,
        );
    }
}

#[test]
fn inside_a_function_the_package_says_which_language_to_enable() {
    let (scratch, options) = (consumer(), ["-DWAY=function", "-DCOMPONENTS=mpi", &prefix_option()]);
    let mut command = scratch.command("cmake");
    command.args([".", "-DLANGUAGES=Fortran"]).args(options);
    command.fails_with("enable_language(C)");
    build_and_run(
        &[&options[..], &["-DLANGUAGES=C;CXX", &open_mpi().cmake_options()[0]]].concat(),
        6,
    );
}

#[test]
fn a_later_major_version_does_not_answer_a_request_for_this_one() {
    let text =
        fs::read_to_string(PREFIX.join("lib/cmake/blockfmm/blockfmmConfigVersion.cmake")).unwrap();
    for (version, found) in [("0.9.0", true), ("1.0.0", false)] {
        let scratch = Scratch::new();
        let later = text.replace(env!("CARGO_PKG_VERSION"), version);
        let request = "cmake_minimum_required(VERSION 3.18)\nproject(p NONE)\nfind_package(blockfmm 0.1 REQUIRED)";
        for (name, text) in [
            ("blockfmmConfigVersion.cmake", &later[..]),
            ("blockfmmConfig.cmake", ""),
            ("CMakeLists.txt", request),
        ] {
            fs::write(scratch.join(name), text).unwrap();
        }
        let outcome = scratch.command("cmake").args([".", "-Dblockfmm_DIR=."]).outcome();
        assert_eq!(outcome.0 == Some(0), found, "{}", outcome.1);
    }
}

/// A checkout beneath someone else's workspace, built with a target set for their own code.
#[test]
#[ignore = "slow"]
fn make_demo_works_with_ninja_beneath_a_workspace_and_with_a_cargo_target_set() {
    let scratch = unpacked_archive();
    fs::write(scratch.join("Cargo.toml"), "[workspace]\nresolver = \"2\"\n").unwrap();
    let mut command = scratch.command("make");
    command.args(["-C", "source", "demo"]).env_remove("CARGO_TARGET_DIR");
    command
        .env("CMAKE_GENERATOR", "Ninja")
        .env("CARGO_BUILD_TARGET", env!("BLOCKFMM_TARGET"))
        .succeeds();
    assert!(scratch.join("source/build/cmake/build.ninja").exists());
}

fn as_subdirectory(languages: &str, count: usize) {
    let (from, [c, fortran]) =
        (format!("-DFROM={}", env!("CARGO_MANIFEST_DIR")), open_mpi().cmake_options());
    build_and_run(
        &[
            languages,
            "-DWAY=subdirectory",
            "-DCOMPONENTS=mpi",
            &from,
            &cargo_option(),
            &c,
            &fortran,
        ],
        count,
    );
}

#[test]
fn add_subdirectory_gives_the_same_targets() {
    as_subdirectory(EVERY_LANGUAGE, 8);
}

#[test]
#[ignore = "slow"]
fn add_subdirectory_serves_a_project_in_fortran_alone() {
    as_subdirectory("-DLANGUAGES=Fortran", 2);
}

#[test]
fn the_package_installs_without_fortran_or_mpi() {
    let scratch = Scratch::new();
    let absent = [
        "-DCMAKE_Fortran_COMPILER=NOTFOUND",
        "-DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON",
        &cargo_option(),
    ];
    scratch.cmake(&repository(""), &absent);
    let installed =
        scratch.command("cmake").args(["--install", "build", "--prefix", "prefix"]).succeeds();
    assert!(installed.contains("blockfmm.f90") && !installed.contains("blockfmm.mod"));
    build_and_run(
        &[&format!("-DCMAKE_PREFIX_PATH={}", scratch.join("prefix").display()), "-DLANGUAGES=C"],
        4,
    );
}

/// The source archive, unpacked as `source` in a scratch directory.
fn unpacked_archive() -> Scratch {
    let scratch = Scratch::new();
    scratch
        .command("make")
        .arg("-C")
        .arg(repository(""))
        .arg("dist")
        .arg(format!("BUILD={}", scratch.0.display()))
        .succeeds();
    let name = concat!("blockfmm-", env!("CARGO_PKG_VERSION"));
    scratch.command("tar").args(["xf", &format!("{name}.tar.gz")]).succeeds();
    fs::rename(scratch.join(name), scratch.join("source")).unwrap();
    scratch
}

#[test]
#[ignore = "slow"]
fn fetch_content_gives_the_same_targets_from_a_git_url() {
    let origin = unpacked_archive();
    let identity =
        ["-C", "source", "-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for arguments in ["init -b main", "add -A -- . :!vendor :!.cargo", "commit -m source"] {
        origin.command("git").args(identity).args(arguments.split(' ')).succeeds();
    }
    build_and_run(
        &[
            EVERY_LANGUAGE,
            "-DWAY=fetch",
            &format!("-DFROM=file://{}", origin.join("source").display()),
        ],
        6,
    );
}

#[test]
#[ignore = "slow"]
fn the_source_archive_installs_offline_with_an_empty_cargo_home() {
    let scratch = unpacked_archive();
    for arguments in ["-S source -B build", "--build build", "--install build --prefix prefix"] {
        let mut command = scratch.command("cmake");
        command
            .args(arguments.split(' '))
            .env("CARGO_HOME", scratch.join("home"))
            .env("CARGO_NET_OFFLINE", "true")
            .succeeds();
    }
    assert!(!scratch.join("home/registry").exists());
    build_and_run(
        &[&format!("-DCMAKE_PREFIX_PATH={}", scratch.join("prefix").display()), EVERY_LANGUAGE],
        6,
    );
}
