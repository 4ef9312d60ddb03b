//! Fields carried along the normals of a contour.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::{ok, status};

const SIZE: [usize; 2] = [30, 20];

/// A plane contour at x = 10.25 whose φ is no distance.
fn plane() -> Vec<f64> {
    tabulate(&SIZE, |[i, j, _]| (i - 10.25) * (2.0 + j.sin()))
}

fn field() -> Vec<f64> {
    tabulate(&SIZE, |[i, j, _]| i + 100.0 * j)
}

/// `field` with x replaced by `from(x)`.
fn taken_from(from: impl Fn(f64) -> f64) -> Vec<f64> {
    tabulate(&SIZE, |[i, j, _]| from(i) + 100.0 * j)
}

#[test]
fn both_sides_get_the_value_interpolated_on_the_contour() {
    assert_close(&Solver::unit(&SIZE).extend(&plane(), field()), &taken_from(|_| 10.25), 1e-9);
}

#[test]
fn a_field_known_on_one_side_stays_there_and_is_not_read_on_the_other() {
    let solver = Solver::unit(&SIZE);
    for (mode, sign) in [(FMM_EXTEND_FROM_NEGATIVE, 1.0), (FMM_EXTEND_FROM_POSITIVE, -1.0)] {
        ok!(solver, fmm_set_extension, mode);
        let unknown = |i: f64| sign * (i - 10.25) > 0.0;
        let given = taken_from(|i| if unknown(i) { f64::NAN } else { i });
        let expected = taken_from(|i| if unknown(i) { 10.5 - 0.5 * sign } else { i });
        assert_close(&solver.extend(&plane(), given), &expected, 1e-9);
    }
}

#[test]
fn an_excluded_end_of_a_crossing_gives_way_to_the_other() {
    let (solver, excluded) = (Solver::unit(&SIZE), tabulate(&SIZE, |[i, ..]| i32::from(i == 10.0)));
    ok!(solver, fmm_set_extension_mask, excluded.as_ptr(), null());
    assert_close(&solver.extend(&plane(), field()), &taken_from(|_| 11.0), 1e-9);
}

#[test]
fn nodes_beyond_the_band_or_a_wall_keep_their_values() {
    let (solver, walls) = (Solver::unit(&SIZE), tabulate(&SIZE, |[i, ..]| i32::from(i == 8.0)));
    ok!(solver, fmm_set_band, 4.0, FMM_OUTSIDE_CLAMP);
    ok!(solver, fmm_set_mask, walls.as_ptr(), null());
    let expected = taken_from(|i| if (9.0..=14.0).contains(&i) { 10.25 } else { i });
    assert_close(&solver.extend(&plane(), field()), &expected, 1e-9);
}

#[test]
fn values_cross_a_periodic_seam() {
    let solver = Solver::unit(&SIZE);
    ok!(solver, fmm_set_periodic, 0, 1);
    let phi = tabulate(&SIZE, |[i, ..]| (i - 6.0).abs() - 3.25);
    let expected = taken_from(|i| if (7.0..21.0).contains(&i) { 9.25 } else { 2.75 });
    let extended = solver.extend(&phi, field());
    // Two columns lie as far from one contour as from the other.
    for at in (0..solver.1).filter(|at| ![6, 21].contains(&(at % 30))) {
        assert_close(&[extended[at]], &[expected[at]], 1e-9);
    }
}

#[test]
fn several_fields_converge_to_the_values_at_the_closest_point() {
    let direction = |x: [f64; 3], a: usize| x[a] / norm(x);
    let error = |n: usize| {
        let phi = on_cube(n, |x| (norm(x) - 0.3) * (2.0 + x[0]));
        let mut fields = [0, 1, 2].map(|a| on_cube(n, |x| x[a] / 0.3));
        let (solver, pointers) =
            (Solver::new(&[n; 3], &[1.0 / n as f64; 3]), fields.each_mut().map(|f| f.as_mut_ptr()));
        ok!(solver, fmm_extend, phi.as_ptr(), null(), 3, pointers.as_ptr(), null());
        let exact = [0, 1, 2].map(|a| on_cube(n, |x| direction(x, a))).concat();
        mean(fields.concat().iter().zip(exact).map(|(value, exact)| (value - exact).abs()))
    };
    let (coarse, fine) = (error(32), error(64));
    assert!(fine < 0.01 && fine < 0.6 * coarse, "errors {coarse} and {fine}");
}

#[test]
fn colliding_fronts_stay_within_the_range_of_the_field() {
    let circles = |node| apart(node, [8.0, 10.0, 0.0]).min(apart(node, [22.0, 10.0, 0.0])) - 4.0;
    let huge = tabulate(&SIZE, |[i, ..]| if i < 15.0 { -HUGE } else { HUGE });
    let extended = Solver::unit(&SIZE).order(2).extend(&tabulate(&SIZE, circles), huge.clone());
    assert!(extended.iter().all(|value| value.is_finite()));
    assert_eq!((extended[0], extended[29]), (-HUGE, HUGE));
}

#[test]
fn without_a_contour_the_fields_are_left_alone() {
    let (solver, phi, mut values) = (Solver::unit(&SIZE), vec![1.0; 600], field());
    let status = status!(solver, fmm_extend, phi.as_ptr(), null(), 1, &values.as_mut_ptr(), null());
    assert_eq!((status, values), (FMM_NO_INTERFACE, field()));
}

#[test]
fn an_excluded_node_on_the_contour_gives_way_as_one_just_off_it_does() {
    for size in [&[5][..], &[5, 3], &[5, 3, 2]] {
        let (solver, excluded) =
            (Solver::unit(size), tabulate(size, |[i, ..]| i32::from(i >= 2.0)));
        ok!(solver, fmm_set_extension_mask, excluded.as_ptr(), null());
        for (sign, shift) in [(1.0, 0.0), (-1.0, 0.0), (1.0, 1e-9)] {
            let phi = tabulate(size, |[i, ..]| sign * (i - 2.0 + shift));
            let field = tabulate(size, |[i, ..]| if i < 2.0 { 7.0 } else { f64::NAN });
            assert_eq!(solver.extend(&phi, field), vec![7.0; solver.1]);
        }
    }
}

#[test]
fn order_2_carries_a_field_more_accurately_than_order_1() {
    for size in [&[101, 101][..], &[41, 41, 41]] {
        let centre = [0, 1, 2].map(|a| size.get(a).map_or(0.0, |&n| n as f64 / 2.0 - 0.3));
        let phi = tabulate(size, |node| apart(node, centre) - size[0] as f64 / 4.0);
        let exact = tabulate(size, |node| (node[0] - centre[0]) / apart(node, centre));
        let [first, second] = [1, 2].map(|order| {
            let extended = Solver::unit(size).order(order).extend(&phi, exact.clone());
            mean(extended.iter().zip(&exact).map(|(value, exact)| (value - exact).abs()))
        });
        assert!(second < first, "errors {first} and {second}");
    }
}
