//! How close the interface starts and the orders come to exact distances.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;

fn sphere(x: [f64; 3]) -> f64 {
    apart(x, [0.03, -0.02, 0.0]) - 0.3
}

/// The mean error for a distorted sphere, away from its centre.
fn sphere_error(n: usize, order: i32, start: i32) -> f64 {
    let solver = Solver::new(&[n; 3], &[1.0 / n as f64; 3]).order(order);
    ok!(solver, fmm_set_interface, start);
    let phi = on_cube(n, |x| sphere(x) * (1.5 + (7.0 * x[0] + 5.0 * x[1] + 3.0 * x[2]).sin()));
    let pairs = solver.redistance(phi).into_iter().zip(on_cube(n, sphere));
    mean(pairs.filter(|&(_, exact)| exact > -0.2).map(|(d, exact)| (d - exact).abs()))
}

#[test]
fn the_cubic_start_at_order_2_converges_at_second_order() {
    let [coarse, fine] = [64, 128].map(|n| sphere_error(n, 2, FMM_INTERFACE_CUBIC));
    assert!((coarse / fine).log2() >= 1.8, "errors {coarse:e} and {fine:e}");
    // The linear start is that of scikit-fmm; the benchmark makes the comparison itself.
    assert!(fine <= sphere_error(128, 2, FMM_INTERFACE_LINEAR) / 8.0);
}

#[test]
fn order_1_converges_at_first_order() {
    let [coarse, fine] = [32, 64].map(|n| sphere_error(n, 1, FMM_INTERFACE_LINEAR));
    assert!((coarse / fine).log2() >= 0.9, "errors {coarse:e} and {fine:e}");
}

/// The radius at each crossing of a grid line by the contour.
fn radii(phi: &[f64], n: usize, centre: [f64; 3]) -> Vec<f64> {
    let edges = (0..n * (n - 1)).flat_map(|at| [(at, 1), (at, n)]);
    let crossed = edges.filter(|&(at, step)| phi[at] * phi[at + step] < 0.0);
    let radius = |(at, step): (usize, usize)| {
        let mut point = indices(&[n, n], at).map(|i| i as f64);
        point[usize::from(step > 1)] += phi[at] / (phi[at] - phi[at + step]);
        apart(point, centre)
    };
    crossed.map(radius).collect()
}

#[test]
fn a_circle_stays_in_place_over_100_calls() {
    let centre = [31.7, 32.2, 0.0];
    for (start, most) in [(FMM_INTERFACE_CUBIC, 0.05), (FMM_INTERFACE_KEEP, 0.0)] {
        let solver = Solver::unit(&[64, 64]).order(2);
        ok!(solver, fmm_set_interface, start);
        let first = tabulate(&[64, 64], |node| apart(node, centre) - 13.0);
        let last = (0..100).fold(first.clone(), |phi, _| solver.redistance(phi));
        assert_close(&radii(&last, 64, centre), &radii(&first, 64, centre), most);
    }
}

#[test]
fn the_cubic_start_is_exact_for_a_plane_on_stretched_axes() {
    let x = tabulate(&[24], |[i, ..]| i + 0.03 * i * i);
    let solver = Solver::unit(&[24, 24]);
    ok!(solver, fmm_set_interface, FMM_INTERFACE_CUBIC);
    ok!(solver, fmm_set_coordinates, 1, x.as_ptr());
    let exact = tabulate(&[24, 24], |[i, j, _]| 0.6 * i + 0.8 * x[j as usize] - 20.1);
    let distance = solver.redistance(exact.iter().map(|d| 5.0 * d).collect());
    let inner = |&at: &usize| (4..20).contains(&(at % 24)) && exact[at].abs() < 0.6;
    let beside: Vec<usize> = (0..exact.len()).filter(inner).collect();
    assert!(beside.len() > 10);
    beside.into_iter().for_each(|at| assert_close(&[distance[at]], &[exact[at]], 1e-9));
}

#[test]
fn the_cubic_start_stays_within_a_cell_of_an_unresolved_shape() {
    let solver = Solver::unit(&[20, 20]);
    ok!(solver, fmm_set_interface, FMM_INTERFACE_CUBIC);
    let phi = tabulate(&[20, 20], |[i, j, _]| ((i + j) % 2.0 - 0.5) * (1.1 + (i * j).sin()));
    assert!(solver.redistance(phi).iter().all(|d| d.abs() > 0.0 && d.abs() <= 1.0));
}
