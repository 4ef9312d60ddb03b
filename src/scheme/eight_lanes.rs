//! The sweeps with eight lanes, on portable ones, so that every CPU tests what AVX-512 runs.

#![allow(dead_code, unused_imports, clippy::undocumented_unsafe_blocks)]

#[path = "../../tests/support/mod.rs"]
pub mod support;

use support::{api::*, problem::Problem, random::seeds};

#[test]
fn eight_lanes_have_the_bits_of_the_serial_march() {
    let small = seeds(300).map(|seed| (Problem::random(seed + 50_000_000, 12_000, false), 1));
    let large = seeds(10).map(|seed| (Problem::random(seed + 51_000_000, 90_000, true), 3));
    for (problem, threads) in small.chain(large) {
        let solver = problem.solver();
        // SAFETY: the solver is alive.
        assert_eq!(unsafe { fmm_set_threads(solver.0, threads) }, FMM_OK);
        assert_same_bits(
            &problem.run(&solver),
            &problem.run(&problem.solver().serial()),
            &problem.describe(),
        );
    }
}
