//! Times, samples and rays in the set-ups of seismic codes.

use crate::ok;
use crate::rays::{along, sample, trace};
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::random::{seeds, Random};

fn at_order_2(size: &[usize], source: &[f64], radius: f64) -> Vec<f64> {
    let solver = Solver::unit(size).order(2).source(source, 0.0);
    ok!(solver, fmm_set_source_radius, radius);
    solver.solve()
}

#[test]
fn no_stencil_of_order_2_reaches_across_a_source() {
    for source in [0.49, 0.1, 1.5, 2.7, 3.99] {
        let exact = tabulate(&[5], |x| (x[0] - source).abs());
        assert_close(&at_order_2(&[5], &[source], 0.0), &exact, 1e-12);
        assert_close(&at_order_2(&[5, 7, 6], &[source, 0.0, 0.0], 0.0)[..5], &exact, 1e-12);
    }
}

#[test]
fn a_source_in_the_centre_gives_symmetric_times() {
    for (n, ndim) in (2..52).map(|n| (n, 2)).chain((2..16).map(|n| (n, 3))) {
        for cells in [0.0, 1.0, 2.5, 5.0] {
            let h = 1.0 / n as f64;
            let solver = Solver::new(&vec![n; ndim], &[h; 3]).order(2);
            ok!(solver, fmm_set_origin, [0.5 * h; 3].as_ptr());
            ok!(solver, fmm_set_source_radius, cells * h);
            let time = solver.source(&[0.5; 3], 0.0).solve();
            let mirrored: Vec<f64> =
                time.chunks(n).flat_map(|row| row.iter().rev().copied()).collect();
            assert_close(&mirrored, &time, 1e-9);
            assert_close(&time.iter().rev().copied().collect::<Vec<_>>(), &time, 1e-9);
        }
    }
}

#[test]
fn times_are_continuous_as_a_source_moves_through_a_cell() {
    for (size, radius) in [&[21, 21][..], &[13, 13, 13]]
        .into_iter()
        .flat_map(|size| [0.0, 3.3].map(|radius| (size, radius)))
    {
        for [y, z] in [[6.0, 6.0], [6.5, 6.5], [6.2, 5.9]] {
            let time = |x: f64| at_order_2(size, &[x, y, z], radius);
            assert_close(&time(6.0), &time(6.0 + 1e-7), if radius > 0.0 { 1e-5 } else { 0.6 });
            assert_close(&time(6.5 - 1e-7), &time(6.5 + 1e-7), 1e-5);
            for x in (1..49).map(|step| 6.0 + 0.02 * f64::from(step)) {
                assert_close(&time(x), &time(x + 0.02), 0.1);
            }
        }
    }
}

/// The time along a path at the multilinear slowness on a unit grid, its length, and its reversals.
fn follow(size: &[usize], speed: &[f64], path: &[[f64; 3]]) -> (f64, f64, usize) {
    let (plain, points) =
        (Solver::unit(size), along(path).chain(path.last().copied()).collect::<Vec<_>>());
    let slowness: Vec<f64> = speed.iter().map(|speed| 1.0 / speed).collect();
    let middle = |ends: &[[f64; 3]]| [0, 1, 2].map(|a| 0.5 * (ends[0][a] + ends[1][a]));
    let time = points
        .windows(2)
        .map(|ends| apart(ends[0], ends[1]) * sample(&plain, &slowness, &middle(ends)).1)
        .sum();
    let way = |from: [f64; 3], to: [f64; 3]| [0, 1, 2].map(|a| to[a] - from[a]);
    let reversals = path.windows(3).filter(|x| dot(way(x[0], x[1]), way(x[1], x[2])) < 0.0).count();
    (time, path.windows(2).map(|ends| apart(ends[0], ends[1])).sum(), reversals)
}

#[test]
fn a_ray_goes_round_a_lens_and_straight_along_a_fast_layer() {
    let speed =
        tabulate(&[61, 41], |x| 1.0 - 0.7 * (-apart(x, [25.0, 20.0, 0.0]).powi(2) / 40.0).exp());
    let solver = Solver::unit(&[61, 41]).speed(&speed).source(&[5.0, 20.0], 0.0);
    assert_close(
        &[follow(&[61, 41], &speed, &trace(&solver, &solver.solve(), &[55.0, 20.0]).unwrap()).0],
        &[55.1],
        0.03 * 55.1,
    );

    let speed = tabulate(&[20, 4], |x| if x[1] == 1.0 || x[1] == 2.0 { 10.0 } else { 1.0 });
    let solver = Solver::unit(&[20, 4]).speed(&speed).source(&[0.0, 1.0], 0.0);
    let (_, length, reversals) =
        follow(&[20, 4], &speed, &trace(&solver, &solver.solve(), &[19.0, 1.0]).unwrap());
    assert!((length - 19.0).abs() < 1e-9 && reversals == 0, "{length}, {reversals}");
}

#[test]
fn rays_are_first_arrival_paths() {
    let (marmousi, mut failures) = (data("marmousi_281x1361.f32"), Vec::new());
    for seed in seeds(300) {
        let random = &mut Random(seed + 60_000_000);
        let mut size = vec![random.pick(&[41, 42]); 2];
        if seed % 5 == 0 {
            size = vec![random.pick(&[25, 26]); 3];
        }
        let (ndim, n) = (size.len(), size[0] as f64 - 1.0);
        let point = |along: &mut dyn FnMut(usize) -> f64| {
            [0, 1, 2].map(|a| if a < ndim { along(a) } else { 0.0 })
        };
        let (centre, kind, reach) =
            (point(&mut |_| n / 2.0), seed % 4, n * random.between(0.08, 0.22));
        let (slow, thickness) = (random.pick(&[0.1, 0.3, 0.6]), random.pick(&[1.0, 2.0, 5.0]));
        let mut speed = tabulate(&size, |x| match kind {
            0 => 1.0 - (1.0 - slow) * (-(apart(x, centre) / reach).powi(2)).exp(),
            1 => [1.0, slow][(x[1] / thickness) as usize % 3 % 2],
            _ => [1.0, slow][usize::from((0..ndim).all(|a| (x[a] - centre[a]).abs() < reach))],
        });
        // Opposite ends on an axis or a diagonal through the centre, or anywhere.
        let axes = random.below(ndim + 2);
        let mut ends = [0.1, 0.9].map(|share| match axes {
            0 => point(&mut |_| random.between(0.0, n)),
            _ => point(&mut |a| {
                if a < axes {
                    (share * n - n / 2.0).round() + n / 2.0
                } else {
                    n / 2.0
                }
            }),
        });
        if let Some(model) = marmousi.as_ref().filter(|_| seed % 20 == 3) {
            (size, speed) = (vec![281, 1361], model.clone());
            ends = [(); 2].map(|()| [random.between(0.0, 280.0), random.between(0.0, 1360.0), 0.0]);
        }
        let (ndim, order) = (size.len(), random.pick(&[1, 2]));
        let solver = Solver::unit(&size).order(order).speed(&speed).source(&ends[0], 0.0);
        let time = solver.solve();
        let path = trace(&solver, &time, &ends[1][..ndim]).unwrap();
        let (solved, (taken, _, reversals)) =
            (sample(&solver, &time, &ends[1]).1, follow(&size, &speed, &path));
        // A solve at order 1 is itself late by more than 3 %.
        let earliest = if order == 2 { solved } else { 0.0 };
        let crossing = 1.0 / speed.iter().copied().fold(HUGE, f64::min);
        if taken > 1.03 * solved + crossing || taken < 0.97 * earliest - crossing || reversals > 0 {
            failures.push(format!("seed {seed}, kind {kind}, axes {axes}, order {order}, slow {slow}: {taken} for {solved}, {reversals} reversals"));
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn a_sample_near_a_source_has_the_cone_and_another_field_does_not() {
    for (size, source) in [
        (&[12, 12][..], [5.5, 6.5, 0.0]),
        (&[12, 12], [5.0, 6.0, 0.0]),
        (&[12, 12, 12], [0.3, 6.5, 4.9]),
    ] {
        let solver =
            Solver::unit(size).speed(&vec![2.0; size.iter().product()]).source(&source, 7.0);
        ok!(solver, fmm_set_periodic, 0, 1);
        ok!(solver, fmm_set_source_radius, 4.0);
        let (time, plane) = (solver.solve(), tabulate(size, |x| 20.0 + x[1]));
        for by in [0.0, 0.05, 0.3, 0.9] {
            let position = [source[0] + by, source[1] - 0.5 * by, source[2]];
            let (_, value, gradient) = sample(&solver, &time, &position);
            assert_close(&[value], &[7.0 + apart(position, source) / 2.0], 1e-12);
            assert_close(&[norm(gradient)], &[if by > 0.0 { 0.5 } else { 0.0 }], 1e-12);
            assert_close(&[sample(&solver, &plane, &position).1], &[20.0 + position[1]], 1e-12);
        }
    }
}

#[test]
fn beside_a_row_of_sources_a_sample_has_their_plane_front() {
    let solver =
        (0..6).fold(Solver::unit(&[8, 6]), |solver, j| solver.source(&[1.0, j.into()], 0.0));
    let time = solver.solve();
    for [x, y] in [[1.0, 2.5], [1.4, 2.0], [2.2, 3.3], [3.5, 0.0]] {
        assert_close(&[sample(&solver, &time, &[x, y]).1], &[x - 1.0], 1e-12);
    }
}

#[test]
fn a_receiver_on_the_ground_is_reached_through_the_ground() {
    for (air, size) in
        [0.0, 340.0].into_iter().flat_map(|air| [&[30, 4][..], &[30, 4, 3]].map(|size| (air, size)))
    {
        let speed = tabulate(size, |x| if x[1] == 0.0 { air } else { 2000.0 });
        let (solver, receiver) =
            (Solver::unit(size).speed(&speed).source(&[2.0, 0.4, 1.0], 0.0), [22.0, 0.4, 1.0]);
        let (time, receiver) = (solver.solve(), &receiver[..size.len()]);
        assert!(sample(&solver, &time, receiver).1 > 0.011);
        ok!(solver, fmm_set_air_speed, air);
        assert_close(&[sample(&solver, &time, receiver).1], &[0.01], 0.00075);
        let path = trace(&solver, &time, receiver).unwrap();
        assert!(
            path[path.len() - 1][..2] == [2.0, 0.4]
                && path[1..path.len() - 1].iter().all(|x| x[1] >= 0.5)
        );
    }
}

#[test]
fn the_border_between_two_near_sources_is_within_3_cells_and_with_a_radius_within_1() {
    let mut off = [0f64; 2];
    for seed in seeds(60) {
        let random = &mut Random(seed);
        let (first, angle) = (
            [random.between(19.0, 21.0), random.between(19.0, 21.0), 0.0],
            random.between(0.0, 6.3),
        );
        let second = [first[0] + 3.4 * angle.cos(), first[1] + 3.4 * angle.sin(), 0.0];
        for (at, radius) in [0.0, 8.0].into_iter().enumerate() {
            let solver = Solver::unit(&[41, 41]).order(2).source(&first, 0.0).source(&second, 0.0);
            ok!(solver, fmm_set_source_radius, radius);
            for (x, label) in
                tabulate(&[41, 41], |x| x).into_iter().zip(crate::sources::labelled(&solver).1)
            {
                let [own, other] =
                    [label, 1 - label].map(|label| apart(x, [first, second][label as usize]));
                off[at] = off[at].max((own * own - other * other) / 6.8);
            }
        }
    }
    assert!(off[0] < 3.0 && off[1] < 1.0, "{off:?}");
}
