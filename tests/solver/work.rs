//! The work that a march counts. Unlike its time, that does not depend on the machine.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;

#[test]
fn a_node_of_a_band_takes_fewer_than_five_updates() {
    let size = [112; 3];
    let phi = tabulate(&size, |x| apart(x, [55.3, 56.1, 54.8]) - 45.0);
    let in_band = phi.iter().filter(|phi| phi.abs() <= 6.0).count() as i64;
    for (order, start) in
        [(1, FMM_INTERFACE_LINEAR), (2, FMM_INTERFACE_CUBIC), (2, FMM_INTERFACE_CLOSEST)]
    {
        let solver = Solver::unit(&size).order(order).start(start);
        ok!(solver, fmm_set_band, 6.0, FMM_OUTSIDE_CLAMP);
        solver.redistance(phi.clone());
        let updates = solver.statistic(FMM_STAT_UPDATES);
        assert!(updates < 5 * in_band, "{updates} updates for {in_band} nodes, with start {start}");
    }
}

#[test]
fn the_sweeps_round_a_source_turn_to_every_quadrant() {
    let solver = Solver::unit(&[16, 16]).source(&[8.0, 7.0], 0.0);
    solver.solve();
    // Sweeps that only went to and fro would gain one row at a time in two of them.
    let updates = solver.statistic(FMM_STAT_UPDATES);
    assert!(updates < 2 * 16 * 16, "{updates}");
}
