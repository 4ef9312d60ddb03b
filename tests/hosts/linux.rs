//! What the portable host leaves out: CPU quotas, where the threads run, and what their stacks hold.

use crate::threads::cpus;
use crate::tools::*;
use std::path::Path;

const BOUND: (&str, &str) = ("OMP_PROC_BIND", "true");

#[test]
fn on_linux_a_cpu_quota_holds_whether_or_not_openmp_binds_the_caller() {
    let scratch = Scratch::new();
    if scratch.command("unshare").args(["-rm", "true"]).outcome().0 != Some(0) {
        return crate::inputs::skip("this user may not make a mount namespace");
    }
    let program = scratch.compile(None, "threads.c", &["-fopenmp"]);
    // In a namespace of its own, the host sees made-up files of both versions of control groups.
    let script = r#"mount -t tmpfs none /sys/fs/cgroup && cd /sys/fs/cgroup && mkdir cpu &&
        for folder in . $(sed -n 's/^0::/./p' /proc/self/cgroup); do
            mkdir -p $folder && touch $folder/cgroup.controllers && echo $1 1000 > $folder/cpu.max
        done
        for folder in cpu $(sed -n 's/^[0-9]*:cpu\(,cpuacct\)\?:/cpu/p' /proc/self/cgroup); do
            mkdir -p $folder && echo $1 > $folder/cpu.cfs_quota_us && echo 1000 > $folder/cpu.cfs_period_us
        done
        exec "$0" count 0"#;
    for binding in ["true", "false"] {
        for (quota, expected) in [("1000", 1), ("2000", cpus().min(2))] {
            let mut command = scratch.command("unshare");
            command.args(["-rm", "sh", "-c", script]).arg(&program).arg(quota);
            assert_eq!(command.env(BOUND.0, binding).succeeds(), format!("{expected}\n"));
        }
    }
}

/// Runs the check `name` with all the allowed CPUs, and with one.
fn passes_when_bound(scratch: &Scratch, program: &Path, name: &str) {
    let allowed = scratch.command("nproc").succeeds();
    scratch.command(program).args([name, allowed.trim()]).envs([BOUND]).succeeds();
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let list = status.split_once("Cpus_allowed_list:").unwrap().1.trim_start();
    let cpu: String = list.chars().take_while(char::is_ascii_digit).collect();
    let mut confined = scratch.command("taskset");
    confined.args(["-c", &cpu]).arg(program).args([name, "1"]).envs([BOUND]).succeeds();
}

#[test]
fn on_linux_workers_get_every_allowed_cpu_and_no_other_when_openmp_binds_the_caller() {
    let (scratch, archive) = (Scratch::new(), PREFIX.join("lib/libblockfmm.a"));
    let static_runtime = ["-fopenmp", "-Wl,--as-needed", "-l:libgomp.a"];
    let all_static = [&static_runtime[..], &[archive.to_str().unwrap()]].concat();
    for options in [&["-fopenmp"][..], &static_runtime, &all_static] {
        passes_when_bound(&scratch, &scratch.compile(None, "threads.c", options), "bound");
    }
}

#[test]
#[ignore = "slow"]
fn on_linux_a_solve_before_the_first_parallel_region_leaves_llvms_binding_alone() {
    let scratch = Scratch::new();
    let program = scratch.compile(Some("clang"), "threads.c", &["-fopenmp"]);
    passes_when_bound(&scratch, &program, "early");
}

#[test]
fn on_linux_stacks_hold_with_any_thread_local_storage_and_on_a_small_host_thread() {
    let (scratch, archive) = (Scratch::new(), PREFIX.join("lib/libblockfmm.a"));
    let all_static = ["-static", archive.to_str().unwrap()];
    for (kilobytes, linking) in [(1000, &[][..]), (2048, &[]), (70_000, &[]), (2048, &all_static)] {
        let size = format!("-DKILOBYTES={kilobytes}");
        let program = scratch.compile(None, "stacks.c", &[&[&size, "-pthread"], linking].concat());
        scratch.command(program).succeeds();
    }
    let program = scratch.compile(None, "stacks.c", &["-DKILOBYTES=1", "-pthread"]);
    scratch.command(&program).arg("small").succeeds();
    let reserve = "glibc.rtld.optional_static_tls=3000000";
    scratch.command(&program).env("GLIBC_TUNABLES", reserve).succeeds();
}
