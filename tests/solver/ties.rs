//! Inputs on which a formula meets a tie, a zero or a jump.

use crate::ok;
use crate::rays::trace;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::random::Random;

fn signed_time(solver: &Solver, mut phi: Vec<f64>) -> Vec<f64> {
    ok!(solver, fmm_signed_time, phi.as_mut_ptr(), null());
    phi
}

#[test]
fn sources_in_the_middle_of_their_cells_give_the_times_of_sources_just_beside() {
    let solver = |by: f64| {
        let sources = [[2.5, 3.5], [1.5, 2.0], [0.5, 3.0]];
        sources
            .iter()
            .fold(Solver::unit(&[8, 8]).order(2), |s, x| s.source(&x.map(|x| x + by), 0.0))
    };
    assert_close(&solver(0.0).solve(), &solver(1e-12).solve(), 1e-9);
    assert_same_bits(&solver(0.0).solve(), &solver(0.0).serial().solve(), "three sources");

    for (seed, size) in (0..40).zip([&[20, 20][..], &[10; 3]].iter().cycle()) {
        let random = &mut Random(seed);
        let is_central = |node: [f64; 3]| node[..size.len()].iter().all(|&i| i == 4.0 || i == 5.0);
        let speed = tabulate(size, |node| f64::from(is_central(node) || random.chance(0.75)));
        let solver = |x: f64| Solver::unit(size).order(2).speed(&speed).source(&[x; 3], 0.0);
        assert_close(&solver(4.5).solve(), &solver(4.5 + 1e-12).solve(), 1e-9);
        assert_same_bits(&solver(4.5).solve(), &solver(4.5).serial().solve(), "among barriers");
    }
}

#[test]
fn a_speed_that_jumps_at_the_contour_does_not_reach_the_other_side() {
    for (size, spacing) in [(&[8][..], &[1.0][..]), (&[8, 5], &[0.5, 2.0]), (&[8, 3, 4], &[1.0; 3])]
    {
        for (inside, start) in
            [0.01, 0.99, 100.0].into_iter().flat_map(|f| ALL_STARTS.map(|s| (f, s)))
        {
            let speed = tabulate(size, |[i, ..]| if i < 3.5 { inside } else { 1.0 });
            let times = tabulate(size, |[i, ..]| {
                (i - 3.5) * spacing[0] / if i < 3.5 { inside } else { 1.0 }
            });
            let solver = Solver::new(size, spacing).order(2).start(start).speed(&speed);
            let phi = tabulate(size, |[i, ..]| i - 3.5);
            let given = if start == FMM_INTERFACE_KEEP { times.clone() } else { phi };
            assert_close(&signed_time(&solver, given), &times, 1e-9);

            // The host may also fix the last node of one side, and give the others only their signs.
            let solver = solver.fixed(&tabulate(size, |[i, ..]| i32::from(i == 3.0)));
            let marked = |(at, &time): (usize, &f64)| {
                if at % 8 == 3 {
                    time
                } else {
                    1e30f64.copysign(time)
                }
            };
            assert_close(
                &signed_time(&solver, times.iter().enumerate().map(marked).collect()),
                &times,
                1e-9,
            );
        }
    }
}

#[test]
fn the_times_outside_a_drop_do_not_depend_on_the_speed_within() {
    let distance = tabulate(&[40; 3], |node| apart(node, [19.3, 20.1, 19.7]) - 10.0);
    let outside = |inside: f64| {
        let speed: Vec<f64> =
            distance.iter().map(|&d| if d < 0.0 { inside } else { 1.0 }).collect();
        let solver = Solver::unit(&[40; 3]).order(2).start(FMM_INTERFACE_CUBIC).speed(&speed);
        let times = signed_time(&solver, distance.clone());
        times.into_iter().map(|time| time.max(0.0)).collect::<Vec<_>>()
    };
    assert_same_bits(&outside(0.01), &outside(30.0), "outside");
    assert_close(&outside(0.01), &distance.iter().map(|d| d.max(0.0)).collect::<Vec<_>>(), 0.1);
}

#[test]
fn the_start_that_keeps_values_keeps_them_beyond_the_band_too() {
    for (size, outside) in [(&[6][..], FMM_OUTSIDE_CLAMP), (&[6, 9, 9], FMM_OUTSIDE_FAR)] {
        let solver = Solver::new(size, &[0.01; 3]).start(FMM_INTERFACE_KEEP);
        ok!(solver, fmm_set_band, 0.06, outside);
        let (phi, beyond) =
            (tabulate(size, |[i, ..]| i - 2.1), [0.06, 0.0, HUGE][outside as usize]);
        let kept = |&phi: &f64| if phi.abs() < 1.0 { phi } else { beyond.copysign(phi) };
        let expected: Vec<f64> = phi.iter().map(kept).collect();
        assert_eq!(solver.redistance(phi.clone()), expected);
        let mut both = phi;
        ok!(solver, fmm_redistance_and_extend, both.as_mut_ptr(), null(), 0, null(), null());
        assert_eq!(both, expected);
    }
}

#[test]
fn a_sphere_between_the_nodes_has_its_symmetries() {
    let phi =
        tabulate(&[32; 3], |node| node.iter().map(|i| (i - 15.5).powi(2)).sum::<f64>() - 90.0);
    for start in ALL_STARTS {
        let solver = Solver::unit(&[32; 3]).order(2).start(start);
        ok!(solver, fmm_set_band, 6.0, FMM_OUTSIDE_CLAMP);
        let distance = solver.redistance(phi.clone());
        let at = |[i, j, k]: [f64; 3]| distance[(i + 32.0 * (j + 32.0 * k)) as usize];
        assert_close(&distance, &tabulate(&[32; 3], |[i, j, k]| at([j, i, k])), 1e-9);
        assert_close(&distance, &tabulate(&[32; 3], |[i, j, k]| at([31.0 - k, i, j])), 1e-9);
    }
}

#[test]
fn a_subnormal_value_on_a_barrier_counts_as_any_small_one() {
    let speed = tabulate(&[7, 7], |[i, j, _]| f64::from((i, j) != (3.0, 3.0)));
    for (start, order) in ALL_STARTS.into_iter().flat_map(|start| [(start, 1), (start, 2)]) {
        let times = |small: f64| {
            let phi = tabulate(
                &[7, 7],
                |[i, j, _]| if (i, j) == (3.0, 3.0) { small } else { 9.0 + 0.3 * i },
            );
            signed_time(&Solver::unit(&[7, 7]).order(order).start(start).speed(&speed), phi)
        };
        assert_close(&times(-5e-324), &times(-1e-17), 1e-9);
        assert_eq!(times(-5e-324).iter().filter(|time| time.abs() < HUGE).count() / 48, 1);
    }
}

#[test]
fn a_ray_at_uniform_speed_leaves_its_source_towards_its_end() {
    let random = &mut Random(3);
    for spacing in [&[1.0, 1.0][..], &[4.0, 1.0], &[0.25, 1.0], &[1.0; 3], &[1.0, 4.0, 1.0]] {
        let extent = if spacing.len() == 2 { 240.0 } else { 64.0 };
        let size: Vec<usize> = spacing.iter().map(|h| (extent / h) as usize + 1).collect();
        for offset in [[0.0; 3], [0.5; 3], [0.3, 0.15, 0.8]] {
            let source =
                [0, 1, 2].map(|a| spacing.get(a).map_or(0.0, |h| 0.5 * extent + offset[a] * h));
            let solver = Solver::new(&size, spacing).order(2).source(&source, 0.0);
            ok!(solver, fmm_set_source_radius, 8.0);
            let time = solver.solve();
            let angle = |_| {
                let start =
                    [0, 1, 2].map(|a| spacing.get(a).map_or(0.0, |_| random.between(0.0, extent)));
                let path = trace(&solver, &time, &start[..size.len()]).unwrap();
                let [way, step] =
                    [start, path[path.len() - 2]].map(|x| [0, 1, 2].map(|a| x[a] - source[a]));
                (dot(way, step) / (norm(way) * norm(step))).min(1.0).acos().to_degrees()
            };
            let worst = largest((0..100).map(angle));
            assert!(worst < 2.0, "{spacing:?}, {offset:?}: {worst}°");
        }
    }
}

#[test]
fn a_ray_ends_at_the_nearer_of_two_sources_that_lie_close_together() {
    let random = &mut Random(4);
    for (spacing, radius) in [([1.0, 1.0], 8.0), ([1.0, 4.0], 0.0)].repeat(40) {
        let mut around = |by: f64| [0, 1].map(|a| (20.0 + random.between(-by, by)) * spacing[a]);
        let (sources, start) = ([around(1.5), around(1.5)], around(20.0));
        let solver =
            sources.iter().fold(Solver::new(&[41, 41], &spacing).order(2), |s, x| s.source(x, 0.0));
        ok!(solver, fmm_set_source_radius, radius);
        let path = trace(&solver, &solver.solve(), &start).unwrap();
        let from_start = |x: &[f64]| (x[0] - start[0]).hypot(x[1] - start[1]);
        let nearest = from_start(&sources[0]).min(from_start(&sources[1]));
        assert_close(&[from_start(&path[path.len() - 1])], &[nearest], 1e-9);
    }
}
