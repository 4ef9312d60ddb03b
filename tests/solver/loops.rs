//! Hosts that change φ between calls, without moving its contour.

use crate::support::api::*;
use crate::support::inputs::*;

const SIZE: [usize; 2] = [48, 48];

/// The largest move of a crossing of a circle of radius 10, in so many `rounds` of a `change` and a call.
fn drift(start: i32, rounds: usize, change: impl Fn(f64) -> f64) -> f64 {
    let solver = Solver::unit(&SIZE).order(2).start(start);
    let first = tabulate(&SIZE, |x| apart(x, [23.3, 23.6, 0.0]) - 10.0);
    let last = (0..rounds)
        .fold(first.clone(), |phi, _| solver.redistance(phi.into_iter().map(&change).collect()));
    let edges = (0..first.len() - SIZE[0]).flat_map(|at| [(at, at + 1), (at, at + SIZE[0])]);
    largest(edges.filter(|&(from, to)| first[from] * first[to] < 0.0).map(|(from, to)| {
        let share = |phi: &[f64]| phi[from] / (phi[from] - phi[to]);
        (share(&last) - share(&first)).abs()
    }))
}

#[test]
fn a_wrong_slope_beside_the_contour_is_mended() {
    let first =
        tabulate(&[32, 32], |[x, ..]| (x - 15.3) * if (x - 15.3).abs() < 1.0 { 1.05 } else { 1.0 });
    let solver = Solver::unit(&[32, 32]).order(2).start(FMM_INTERFACE_CLOSEST);
    let last = (0..50).fold(first, |phi, _| solver.redistance(phi));
    last.chunks(32).for_each(|row| assert_close(&[row[16] - row[15]], &[1.0], 0.005));
}

#[test]
fn a_slope_that_creeps_wrinkles_no_circle() {
    assert!(POLYNOMIAL_STARTS.iter().all(|&start| drift(start, 300, |phi| 1.002 * phi) <= 0.02));
}

/// The recipe of docs/level-sets.md.
#[test]
fn a_profile_that_is_inverted_first_stays() {
    for width in [0.5, 1.0, 2.0] {
        let there_and_back =
            |phi: f64| width * (phi / width).tanh().clamp(-1.0 + 1e-12, 1.0 - 1e-12).atanh();
        assert!(drift(FMM_INTERFACE_CLOSEST, 100, there_and_back) <= 0.001);
    }
}

#[test]
fn a_profile_or_a_clipped_phi_moves_no_more_than_the_guide_says() {
    let drifts = [
        drift(FMM_INTERFACE_CLOSEST, 100, f64::tanh),
        drift(FMM_INTERFACE_CLOSEST, 300, |phi| phi.clamp(-1.0, 1.0)),
        drift(FMM_INTERFACE_CLOSEST, 300, |phi| phi.clamp(-4.5, 4.5)),
    ];
    assert!(drifts[0] <= 0.7 && drifts[1] <= 0.2 && drifts[2] <= 0.001, "{drifts:?}");
}
