//! Inputs whose answers come from mathematics or from an independent serial solver.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::{ok, status};

/// The default method, the serial march and the paper's blocks.
fn methods(size: &[usize], spacing: &[f64]) -> [Solver; 3] {
    let solvers = [(); 3].map(|()| Solver::new(size, spacing));
    ok!(solvers[2], fmm_set_method, FMM_METHOD_HEAP);
    let [vector, serial, blocks] = solvers;
    [vector, serial.serial(), blocks]
}

fn unit_methods(size: &[usize]) -> [Solver; 3] {
    methods(size, &vec![1.0; size.len()])
}

fn at_both_orders(size: &[usize], spacing: &[f64]) -> impl Iterator<Item = Solver> {
    [1, 2].map(|order| methods(size, spacing).map(|s| s.order(order))).into_iter().flatten()
}

#[test]
fn the_papers_cases_have_their_corner_times_and_barriers() {
    let expected = [
        (0.8779745232957331, 0.8779745232957331, 0),
        (0.8521269744135348, 0.8556135940746011, 0),
        (0.6652936017549621, 1.03813172564706, 0),
        (4.057256949858893, 3.4186737639515075, 497608),
    ];
    for (case, (first, last, unreached)) in (1..).zip(expected) {
        let speed = on_cube(128, |x| paper_speed(case, x));
        let known = |x| if norm(x) < 1.0 / 128.0 { norm(x) / paper_speed(case, x) } else { -1.0 };
        for solver in methods(&[128; 3], &[1.0 / 128.0; 3]) {
            let time = solver.speed(&speed).solve_known(on_cube(128, known));
            assert_close(&[time[0], time[time.len() - 1]], &[first, last], 1e-12);
            assert_eq!(time.iter().filter(|&&time| time == HUGE).count(), unreached);
        }
    }
}

#[test]
fn marmousi_has_its_travel_times() {
    let Some(speed) = data("marmousi_281x1361.f32") else { return };
    for solver in methods(&[281, 1361], &[12.5; 2]) {
        let time = solver.speed(&speed).source(&[0.0, 680.0 * 12.5], 0.0).solve();
        for (i, j, expected) in MARMOUSI_TIMES {
            assert_close(&[time[i + 281 * j]], &[expected], 1e-12);
        }
    }
}

#[test]
fn spot_is_redistanced_with_the_stated_errors() {
    let Some(exact) = data("spot_56x92x92.f32") else { return };
    let (size, h) = ([56, 92, 92], 0.0225);
    let factor = tabulate(&size, |[i, j, k]| 1.5 + (0.11 * i + 0.07 * j + 0.05 * k).sin());
    let phi: Vec<f64> = exact.iter().zip(factor).map(|(d, factor)| d * factor).collect();
    for (order, expected) in [(1, 0.1055), (2, 0.0637)] {
        let distance = Solver::new(&size, &[h; 3]).order(order).redistance(phi.clone());
        let near = distance.iter().zip(&exact).filter(|(_, exact)| exact.abs() < 6.0 * h);
        assert_close(&[mean(near.map(|(d, exact)| (d - exact).abs() / h))], &[expected], 5e-5);
    }
}

#[test]
fn a_distance_on_a_line_is_left_as_it_is() {
    for phi in [tabulate(&[10], |[i, ..]| i - 4.501), vec![-1.0, 0.0, 1.0, 2.0]] {
        for solver in at_both_orders(&[phi.len()], &[1.0]) {
            for start in [FMM_INTERFACE_LINEAR, FMM_INTERFACE_KEEP, FMM_INTERFACE_CUBIC] {
                ok!(solver, fmm_set_interface, start);
                assert_close(&solver.redistance(phi.clone()), &phi, 1e-13);
            }
        }
    }
}

#[test]
fn one_negative_node_gives_a_diamond() {
    let (middle, side, corner) = (-0.353553, 0.5, 1.207107);
    for solver in unit_methods(&[3, 3]) {
        let phi = tabulate(&[3, 3], |node| if node == [1.0, 1.0, 0.0] { -1.0 } else { 1.0 });
        let expected = [corner, side, corner, side, middle, side, corner, side, corner];
        assert_close(&solver.redistance(phi), &expected, 1e-6);
    }
}

#[test]
fn a_corner_source_gives_the_first_order_diagonal() {
    for solver in unit_methods(&[5, 5]) {
        let diagonal: Vec<_> =
            solver.source(&[0.0; 2], 0.0).solve().into_iter().step_by(6).collect();
        assert_close(&diagonal, &[0.0, 1.707107, 3.252436, 4.755150, 6.237130], 1e-6);
    }
}

#[test]
fn the_stencil_does_not_reach_through_a_source() {
    for fired in [0.0, 7.0] {
        for solver in unit_methods(&[3]) {
            let time = solver.order(2).speed(&[2.0, 1.0, 1.0]).source(&[1.0], fired).solve();
            assert_eq!(time, [0.5, 0.0, 1.0].map(|time| time + fired));
        }
    }
}

#[test]
fn an_axis_that_lies_above_the_root_is_left_out() {
    for solver in unit_methods(&[2, 2]) {
        let known = vec![-1.0, 53.7432442, 53.8721733, 60.0];
        assert_close(&solver.speed(&[11.18034; 4]).solve_known(known)[..1], &[53.8326869], 1e-7);
    }
}

#[test]
fn jumps_in_speed_beside_the_contour_give_finite_times() {
    let size = [24, 21];
    let phi = tabulate(&size, |node| apart(node, [11.2, 9.7, 0.0]) - 6.0);
    let speed = tabulate(&size, |[i, j, _]| if (i + 2.0 * j) % 3.0 == 0.0 { 30.0 } else { 1.0 });
    for solver in unit_methods(&size) {
        let (solver, mut time) = (solver.order(2).speed(&speed), phi.clone());
        ok!(solver, fmm_signed_time, time.as_mut_ptr(), null());
        assert!(time.iter().zip(&phi).all(|(time, phi)| time * phi > 0.0 && time.abs() < 20.0));
    }
}

#[test]
fn a_closed_barrier_or_wall_leaves_the_far_side_unreached() {
    let size = [21, 19, 17];
    // The second barrier's two sides touch, but only diagonally.
    for side in [|[i, ..]: [f64; 3]| i - 9.0, |[i, j, k]: [f64; 3]| i + j + k - 20.0] {
        let walls = tabulate(&size, |node| i32::from(side(node) == 0.0));
        let speed: Vec<f64> = walls.iter().map(|&wall| f64::from(1 - wall)).collect();
        let walled = unit_methods(&size);
        walled.iter().for_each(|solver| ok!(solver, fmm_set_mask, walls.as_ptr(), null()));
        for solver in unit_methods(&size).map(|s| s.speed(&speed)).into_iter().chain(walled) {
            let time = solver.source(&[1.0; 3], 0.0).solve();
            let unreached: Vec<bool> = time.iter().map(|&time| time == HUGE).collect();
            assert_eq!(unreached, tabulate(&size, |node| side(node) >= 0.0));
        }
    }
}

#[test]
fn phi_of_one_sign_is_all_outside_the_band() {
    let modes = [
        (f64::INFINITY, FMM_OUTSIDE_CLAMP, HUGE),
        (2.0, FMM_OUTSIDE_CLAMP, 2.0),
        (2.0, FMM_OUTSIDE_KEEP, 0.25),
        (2.0, FMM_OUTSIDE_FAR, HUGE),
    ];
    for solver in unit_methods(&[9, 20]) {
        for (sign, (width, outside, expected)) in
            [1.0, -1.0].map(|s| modes.map(|m| (s, m))).concat()
        {
            let mut phi = vec![0.25 * sign; solver.1];
            ok!(solver, fmm_set_band, width, outside);
            assert_eq!(status!(solver, fmm_redistance, phi.as_mut_ptr(), null()), FMM_NO_INTERFACE);
            assert_eq!(phi, vec![expected * sign; solver.1]);
        }
    }
}

#[test]
fn the_scale_of_phi_does_not_matter() {
    let size = [20, 18, 15];
    let phi = |scale: f64| tabulate(&size, |node| scale * (apart(node, [9.1, 8.3, 7.2]) - 5.0));
    for solver in at_both_orders(&size, &[1.0; 3]) {
        for start in [FMM_INTERFACE_LINEAR, FMM_INTERFACE_CUBIC] {
            ok!(solver, fmm_set_interface, start);
            // The cubic start keeps a φ that is a distance already.
            let expected = solver.redistance(phi(3.0));
            for scale in [1e-200, 1e200] {
                assert_close(&solver.redistance(phi(scale)), &expected, 1e-12);
            }
        }
    }
}

#[test]
fn a_tilted_plane_is_exact_whatever_the_ratio_of_spacings() {
    let size = [19, 12, 10];
    for ratio in [6.0, 1000.0] {
        let exact = tabulate(&size, |[i, j, k]| (2.0 * i + 3.0 * j * ratio + 6.0 * k) / 7.0);
        let inflow = tabulate(&size, |node| node.contains(&0.0));
        let known = exact.iter().zip(inflow).map(|(&time, given)| if given { time } else { -1.0 });
        let known: Vec<f64> = known.collect();
        for solver in at_both_orders(&size, &[1.0, ratio, 1.0]) {
            assert_close(&solver.solve_known(known.clone()), &exact, 1e-13 * ratio);
        }
    }
}

#[test]
fn an_axis_of_one_node_gives_the_lower_dimensional_answer() {
    let speed = tabulate(&[23, 17], |[i, j, _]| 1.5 + (i * j).sin());
    let expected =
        Solver::new(&[23, 17], &[0.5, 0.7]).speed(&speed).source(&[3.1, 4.0], 0.0).solve();
    for (axis, thickness) in [(0, 1e-30), (1, 1.0), (2, 1e30)] {
        let (mut size, mut spacing, mut source) = (vec![23, 17], vec![0.5, 0.7], vec![3.1, 4.0]);
        size.insert(axis, 1);
        spacing.insert(axis, thickness);
        source.insert(axis, 0.0);
        for solver in methods(&size, &spacing) {
            assert_eq!(solver.speed(&speed).source(&source, 0.0).solve(), expected);
        }
    }
    assert_eq!(Solver::unit(&[1, 1, 1]).source(&[0.0; 3], 2.0).solve(), [2.0]);
}

#[test]
fn a_late_source_inside_an_earlier_front_changes_nothing() {
    for solver in at_both_orders(&[30, 30], &[1.0; 2]) {
        let solver = solver.source(&[4.0, 5.0], 0.0);
        let expected = solver.solve();
        assert_eq!(solver.source(&[20.3, 17.0], 50.0).solve(), expected);
    }
}

#[test]
fn spacings_and_speeds_from_1e_minus_50_to_1e50_scale_the_times() {
    let size = [14, 11, 9];
    let speed = |scale: f64| {
        tabulate(&size, |[i, ..]| scale * if scale < 1.0 { 1.0 + i } else { (1.0 + i) / 16.0 })
    };
    for order in [1, 2] {
        let solve = |h: f64, speed: &[f64]| {
            Solver::new(&size, &[h; 3]).order(order).speed(speed).source(&[0.0; 3], 0.0).solve()
        };
        let expected = solve(1.0, &tabulate(&size, |[i, ..]| 1.0 + i));
        let scales = [1e-50, 1e-30, 1e30, 1e50];
        for (h, scale) in scales.map(|h| scales.map(|scale| (h, scale))).concat() {
            let speed = speed(scale);
            let time: Vec<f64> = solve(h, &speed).iter().map(|time| time / h * speed[0]).collect();
            assert_close(&time, &expected, 1e-13);
        }
    }
}

#[test]
fn a_periodic_axis_measures_the_short_way_round() {
    for solver in at_both_orders(&[21, 3], &[0.5, 1.0]) {
        ok!(solver, fmm_set_periodic, 0, 1);
        let known = tabulate(&[21, 3], |[i, ..]| if i == 2.0 { 0.0 } else { -1.0 });
        let way = |[i, ..]: [f64; 3]| 0.5 * (i - 2.0).abs().min(23.0 - i);
        assert_close(&solver.solve_known(known), &tabulate(&[21, 3], way), 1e-13);
    }
}

#[test]
fn a_stretched_axis_measures_its_coordinates_and_its_period() {
    let x = tabulate(&[20], |[i, ..]| 3.0 + 0.01 * i * i + 0.1 * i);
    for solver in at_both_orders(&[20], &[1.0]) {
        ok!(solver, fmm_set_coordinates, 0, x.as_ptr());
        let phi: Vec<f64> = x.iter().map(|x| x - 4.0).collect();
        assert_close(&solver.redistance(phi.iter().map(|phi| 3.0 * phi).collect()), &phi, 1e-13);
        ok!(solver, fmm_set_periodic, 0, 1);
        ok!(solver, fmm_set_period, 0, 7.0);
        let way: Vec<f64> = x.iter().map(|x| (x - 3.0).min(10.0 - x)).collect();
        assert_close(&solver.source(&[3.0], 0.0).solve(), &way, 1e-13);
    }
}

#[test]
fn the_nearer_of_two_crossings_on_one_axis_counts() {
    let phi = vec![1.0, 1.0, 1.0, -1.0, 1.0, -3.0, 1.0, 1.0, 1.0];
    assert_eq!(Solver::new(&[3, 3], &[3.0, 8.0]).redistance(phi)[4], 0.75);
}

/// The front rounds each wall's end a cell too far out. The shortest way touches the corners of the walls' cells.
#[test]
fn a_winding_passage_two_cells_wide_takes_as_much_too_long_as_the_readme_says() {
    for (length, order, excess) in [(14, 2, 0.12), (6, 2, 0.31), (6, 1, 0.38)] {
        let (size, long) = ([length, 29], length as f64);
        let is_wall = |[x, y, _]: [f64; 3]| {
            y % 3.0 == 2.0 && if y % 6.0 == 2.0 { x < long - 2.0 } else { x >= 2.0 }
        };
        let speed = tabulate(&size, |node| f64::from(u8::from(!is_wall(node))));
        let time = Solver::unit(&size).order(order).speed(&speed).source(&[0.0, 0.0], 0.0).solve();
        let shortest = 2.0 * (long - 2.5).hypot(1.5) + 8.0 * (long - 4.0).hypot(2.0) + 9.0;
        let found = time[28 * length] / shortest - 1.0;
        assert!((found - excess).abs() < 0.006, "{length} {order}: {found}");
    }
}
