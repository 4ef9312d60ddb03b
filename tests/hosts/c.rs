//! C and C++ hosts, and the hazards of living inside them.

use crate::inputs::data_file;
use crate::tools::*;

/// Compiles a host, and runs it once with each list of arguments.
fn passes(source: &str, options: &[&str], runs: &[&[&str]]) {
    let scratch = Scratch::new();
    let program = scratch.compile(None, source, options);
    runs.iter().for_each(|arguments| _ = scratch.command(&program).args(*arguments).succeeds());
}

const LSMLIB: &[&str] = &["-lblockfmm_lsmlib"];

#[test]
fn the_papers_cases_and_marmousi_have_their_values() {
    passes("answers.c", &[], &[&[]]);
    if let Some(path) = data_file("marmousi_281x1361.f32") {
        passes("answers.c", &[], &[&[path.to_str().unwrap()]]);
    }
}

#[test]
fn on_linux_traps_rounding_and_fast_math_change_neither_the_bits_nor_the_hosts_state() {
    let scratch = Scratch::new();
    let expected = scratch.command(scratch.compile(None, "floating_point.c", &[])).succeeds();
    for options in [&[][..], &["-ffast-math"]] {
        let program = scratch.compile(None, "floating_point.c", options);
        assert_eq!(scratch.command(program).arg("traps").succeeds(), expected);
    }
}

#[test]
fn on_linux_solvers_work_in_a_parallel_region_after_fork_and_when_freed_in_use() {
    passes("threads.c", &["-fopenmp"], &[&["region"], &["fork"], &["freed"]]);
}

#[test]
fn on_linux_ten_thousand_cycles_leave_memory_and_threads_flat() {
    passes("threads.c", &["-fopenmp"], &[&["cycles"]]);
}

#[test]
fn on_linux_the_library_survives_dlopen_and_dlclose() {
    let library = PREFIX.join("lib/libblockfmm.so");
    passes("plugin.c", &["-pthread", "-Wl,--as-needed", "-ldl"], &[&[library.to_str().unwrap()]]);
}

#[test]
fn on_linux_a_memory_cap_gives_a_status_and_leaves_the_arrays() {
    passes("limits.c", &["-ldl"], &[&["large"], &["caps"]]);
}

#[test]
fn on_linux_a_thread_that_cannot_start_means_fewer_threads() {
    passes("limits.c", &["-ldl"], &[&["1"], &["3"]]);
}

#[test]
fn on_linux_memory_follows_a_ranks_own_boxes_and_not_the_ranks_or_the_index_space() {
    passes("many_ranks.c", &[], &[&[]]);
}

#[test]
fn on_linux_a_thousand_ranks_find_their_walls_and_none_gathers_them() {
    passes("thousand_ranks.c", &["-pthread"], &[&[]]);
}

#[test]
fn the_cpp_wrapper_owns_a_solver_and_throws() {
    passes("wrapper.cpp", &[], &[&[]]);
}

#[test]
fn on_linux_speeds_that_vary_in_few_blocks_take_only_their_own_memory() {
    passes("limits.c", &["-ldl"], &[&["layers"]]);
}

#[test]
#[ignore = "slow"]
fn the_headers_are_c99_and_cpp11_for_clang_too() {
    let scratch = Scratch::new();
    scratch.command(scratch.compile(Some("clang"), "lsmlib.c", LSMLIB)).succeeds();
    scratch.command(scratch.compile(Some("clang++"), "wrapper.cpp", &[])).succeeds();
}

#[test]
#[ignore = "slow"]
fn valgrind_finds_no_error_or_leak() {
    let (scratch, library) = (Scratch::new(), PREFIX.join("lib/libblockfmm.so"));
    let hosts: [(&str, &[&str], &[&str]); 8] = [
        ("answers.c", &[], &[]),
        ("floating_point.c", &[], &[]),
        ("wrapper.cpp", &[], &[]),
        ("lsmlib.c", LSMLIB, &[]),
        ("lsmlib.c", &["-DBLOCKFMM_LSMLIB_FLOAT", "-lblockfmm_lsmlib_float"], &[]),
        ("threads.c", &["-fopenmp"], &["freed"]),
        ("threads.c", &["-fopenmp"], &["count", "5"]),
        ("plugin.c", &["-pthread", "-ldl"], &[library.to_str().unwrap()]),
    ];
    for (source, options, arguments) in hosts {
        scratch.valgrind(&scratch.compile(None, source, options)).args(arguments).succeeds();
    }
}
