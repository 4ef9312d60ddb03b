//! Inputs on which no polynomial can be trusted, or whose feet lie far along a fine axis.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::random::{seeds, Random};

#[test]
fn an_oblique_plane_is_exact_beside_the_contour_on_any_ratio_of_spacings() {
    for (start, ratio) in POLYNOMIAL_STARTS
        .into_iter()
        .flat_map(|start| [7.0, 20.0, 1000.0].map(|ratio| (start, ratio)))
    {
        let fine = 3 * ratio as usize + 3;
        for (size, clustered) in
            [(&[fine, 4][..], false), (&[fine, 4, 5], false), (&[fine, 4], true)]
        {
            let x = tabulate(&[fine], |[i, ..]| if clustered { i * i / fine as f64 } else { i });
            let exact = tabulate(size, |[i, j, _]| {
                (x[i as usize] + ratio * j - 3.0 * ratio - 0.5) / 2f64.sqrt()
            });
            let solver = Solver::new(size, &[1.0, ratio, ratio]).order(2).start(start);
            if clustered {
                ok!(solver, fmm_set_coordinates, 0, x.as_ptr());
            }
            for scale in [1.0, 5.0] {
                let distance = solver.redistance(exact.iter().map(|d| scale * d).collect());
                let beside: Vec<usize> =
                    (0..3 * fine).filter(|&at| exact[at] * exact[at + fine] < 0.0).collect();
                assert!(beside.len() > fine / 2);
                beside
                    .into_iter()
                    .for_each(|at| assert_close(&[distance[at]], &[exact[at]], 1e-8 * ratio));
            }
        }
    }
}

#[test]
fn a_flat_step_of_any_height_lies_halfway_between_its_nodes() {
    for (start, height) in POLYNOMIAL_STARTS
        .into_iter()
        .flat_map(|start| [1.0, 0.2, 1e-300, HUGE].map(|height| (start, height)))
    {
        for size in [&[4, 8][..], &[4, 8, 7]] {
            let step = tabulate(size, |[_, j, _]| height.copysign(j - 3.5));
            let distance =
                Solver::new(size, &[3.0, 1.0, 2.0]).order(2).start(start).redistance(step);
            assert_close(&distance, &tabulate(size, |[_, j, _]| j - 3.5), 1e-12);
        }
    }
}

#[test]
fn a_distance_on_three_nodes_is_left_alone() {
    for start in POLYNOMIAL_STARTS {
        assert_eq!(
            Solver::new(&[3], &[2.0]).order(2).start(start).redistance(vec![-1.0, 1.0, -1.0]),
            [-1.0, 1.0, -1.0]
        );
    }
}

#[test]
fn mirrored_inputs_give_mirrored_results() {
    for seed in seeds(300) {
        let random = &mut Random(seed);
        let size: Vec<usize> = (0..1 + seed % 3).map(|_| 3 + random.below(14)).collect();
        let (centre, radius, noise) = (
            [0; 3].map(|_| random.between(0.0, 9.0)),
            random.between(2.0, 9.0),
            random.pick(&[0.0, 0.01, 2.0]),
        );
        let phi =
            tabulate(&size, |node| 2.0 * (apart(node, centre) - radius) + noise * random.unit());
        let reversed = |values: &[f64]| values.iter().rev().copied().collect::<Vec<f64>>();
        for start in POLYNOMIAL_STARTS {
            let solver = Solver::unit(&size).order(2).start(start);
            let [mut forwards, mut backwards] = [phi.clone(), reversed(&phi)];
            for phi in [&mut forwards, &mut backwards] {
                assert!(crate::status!(solver, fmm_redistance, phi.as_mut_ptr(), null()) >= 0);
            }
            assert_close(&reversed(&backwards), &forwards, 1e-6);
        }
    }
}

#[test]
fn steps_tanh_profiles_and_volume_fractions_give_distances_no_worse_than_the_linear_start() {
    let profiles: [fn(f64) -> f64; 5] =
        [f64::signum, f64::tanh, |d| (d / 3.0).tanh(), |d| d.clamp(-0.5, 0.5), |d| 1e200 * d];
    for (size, centre) in [(&[30, 30][..], [14.3, 15.1, 0.0]), (&[26, 26, 26], [12.3, 13.1, 12.6])]
    {
        let exact = tabulate(size, |node| apart(node, centre) - 8.0);
        for (number, profile) in profiles.into_iter().enumerate() {
            let error = |start| {
                let distance = Solver::unit(size)
                    .order(2)
                    .start(start)
                    .redistance(exact.iter().map(|&d| profile(d)).collect());
                largest(
                    distance
                        .iter()
                        .zip(&exact)
                        .filter(|pair| pair.1.abs() < 4.0)
                        .map(|(d, exact)| (d - exact).abs()),
                )
            };
            let (linear, errors) = (error(FMM_INTERFACE_LINEAR), POLYNOMIAL_STARTS.map(error));
            assert!(
                errors.iter().all(|&error| error <= linear + 0.02),
                "profile {number}: {errors:?} against {linear}"
            );
        }
    }
}

#[test]
fn order_2_does_not_measure_to_the_far_face_of_a_film() {
    for (start, axis) in
        ALL_STARTS.into_iter().flat_map(|start| [0, 1, 2].map(|axis| (start, axis)))
    {
        for (across, sign) in [(1, 1.0), (9, -1.0)] {
            // The second neighbour may lie in the next block.
            for lead in [0.0, 5.0] {
                let mut size = [across; 3];
                size[axis] = 7 + lead as usize;
                let phi = tabulate(&size, |node| {
                    sign * (3.01 + lead - node[axis]).max(node[axis] - 4.5 - lead)
                });
                let [first, second] = [1, 2].map(|order| {
                    Solver::unit(&size).order(order).start(start).redistance(phi.clone())[0]
                });
                assert!(
                    (second - phi[0]).abs() <= (first - phi[0]).abs().max(0.01),
                    "start {start}: {second} and {first}"
                );
            }
        }
    }
}

/// At the end of the grid only a part of φ's fall can be seen, and here that part has the slope 1.
#[test]
fn a_plane_that_leaves_the_grid_is_not_taken_for_a_distance() {
    for (size, slope) in [(vec![12, 12], 5.0), (vec![12, 12, 9], 5.0), (vec![12, 12, 9], 2.0f64)] {
        let phi = tabulate(&size, |[x, y, _]| slope * x - y + 4.0);
        for start in [FMM_INTERFACE_CUBIC, FMM_INTERFACE_CLOSEST] {
            let found = Solver::unit(&size).order(2).start(start).redistance(phi.clone());
            for at in [3 * 12, 4 * 12 + 1] {
                let error = found[at] - phi[at] / slope.hypot(1.0);
                assert!(error.abs() < 1e-6, "{size:?}, slope {slope}, node {at}: {error}");
            }
        }
    }
}
