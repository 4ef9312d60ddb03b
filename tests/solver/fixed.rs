//! Nodes whose values the host has fixed: the recipes of the level-set guide.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;

#[test]
fn a_hosts_own_signed_start_is_kept_and_marched_from() {
    let sides: [fn(f64) -> bool; 3] =
        [|d| d.abs() < 1.0, |d| (-1.0..0.0).contains(&d), |d| (0.0..1.0).contains(&d)];
    for (start, is_given) in
        ALL_STARTS.into_iter().flat_map(|start| sides.map(|side| (start, side)))
    {
        for size in [&[12][..], &[12, 7], &[12, 7, 6]] {
            let exact = tabulate(size, |[i, ..]| i - 5.3);
            let fixed: Vec<i32> = exact.iter().map(|&d| is_given(d).into()).collect();
            let phi = exact.iter().map(|&d| if is_given(d) { d } else { 1e30f64.copysign(d) });
            assert_close(
                &Solver::unit(size).order(2).start(start).fixed(&fixed).redistance(phi.collect()),
                &exact,
                1e-12,
            );
        }
    }
}

#[test]
fn a_fixed_ghost_layer_holds_a_film_between_itself_and_the_first_node() {
    for (start, size) in
        ALL_STARTS.into_iter().flat_map(|start| [&[8, 9][..], &[8, 9, 6]].map(|size| (start, size)))
    {
        let solver = Solver::unit(size)
            .order(2)
            .start(start)
            .fixed(&tabulate(size, |[_, j, _]| i32::from(j == 0.0)));
        let exact = tabulate(size, |[_, j, _]| j - 0.7);
        for first in [exact.clone(), tabulate(size, |[_, j, _]| if j == 0.0 { -0.7 } else { 6.0 })]
        {
            assert_close(&(0..20).fold(first, |phi, _| solver.redistance(phi)), &exact, 1e-12);
        }
    }
}

#[test]
fn a_fixed_ghost_layer_brings_in_a_contour_that_lies_beyond_it() {
    // The contour within the grid is at 4.5, and another at -0.2.
    let (size, exact) = ([12, 8], |i: f64| (i + 0.2).min(4.5 - i));
    let solver = Solver::unit(&size)
        .start(FMM_INTERFACE_CLOSEST)
        .fixed(&tabulate(&size, |[i, ..]| i32::from(i == 0.0)));
    let phi = tabulate(&size, |[i, ..]| if i == 0.0 { 0.2 } else { 4.5 - i });
    assert_close(&solver.redistance(phi), &tabulate(&size, |[i, ..]| exact(i)), 1e-9);
}

#[test]
fn a_fixed_ghost_layer_keeps_the_distance_true_to_its_contact_angle() {
    let size = [24, 12];
    let exact = tabulate(&size, |[i, j, _]| 0.5 * (i - 9.3) + 0.75f64.sqrt() * (j - 1.0));
    let ghosts = tabulate(&size, |[i, j, _]| i32::from(j % 11.0 == 0.0 || i % 23.0 == 0.0));
    for start in POLYNOMIAL_STARTS {
        let solver = Solver::unit(&size).order(2).start(start).fixed(&ghosts);
        assert_close(&(0..100).fold(exact.clone(), |phi, _| solver.redistance(phi)), &exact, 1e-9);
    }
}

#[test]
fn fixed_nodes_keep_their_fields_and_pass_them_outward_whatever_the_scale_of_phi() {
    for (start, scale) in
        ALL_STARTS.into_iter().flat_map(|start| [1.0, 1000.0].map(|scale| (start, scale)))
    {
        for size in [&[12][..], &[12, 7, 6]] {
            let phi = tabulate(size, |[i, ..]| scale * (i - 5.5));
            let solver = Solver::unit(size)
                .start(start)
                .fixed(&tabulate(size, |[i, ..]| i32::from(i == 5.0 || i == 6.0)));
            ok!(solver, fmm_set_band, 6.0, FMM_OUTSIDE_CLAMP);
            let given = tabulate(size, |[i, ..]| {
                if i == 5.0 {
                    1.0
                } else if i == 6.0 {
                    3.0
                } else {
                    -9.0
                }
            });
            assert_eq!(
                solver.extend(&phi, given),
                tabulate(size, |[i, ..]| if i < 5.5 { 1.0 } else { 3.0 })
            );
        }
    }
}

#[test]
fn fixed_nodes_keep_their_values_beyond_the_band_and_need_no_contour() {
    let solver = Solver::unit(&[6]).fixed(&[1, 0, 0, 0, 0, 1]).speed(&[2.0; 6]);
    ok!(solver, fmm_set_band, 1.8, FMM_OUTSIDE_CLAMP);
    let mut time = [-0.5, -9.0, -9.0, -9.0, -9.0, -7.0];
    ok!(solver, fmm_signed_time, time.as_mut_ptr(), null());
    assert_eq!(time, [-0.5, -1.0, -1.5, -1.8, -1.8, -7.0]);
}
