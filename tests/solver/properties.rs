//! Seeded properties over all options together.

use crate::support::api::*;
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

fn assert_serial_bits(problem: &Problem, threads: &[i32]) {
    let expected = problem.run(&problem.solver().serial());
    let solver = problem.solver();
    for kernel in [FMM_KERNEL_PORTABLE, FMM_KERNEL_AVX2, FMM_KERNEL_AVX512] {
        if status!(solver, fmm_set_kernel, kernel) == FMM_ERROR_UNSUPPORTED {
            continue;
        }
        for &threads in threads {
            ok!(solver, fmm_set_threads, threads);
            let context = format!("{}, kernel {kernel}, {threads} threads", problem.describe());
            assert_same_bits(&problem.run(&solver), &expected, &context);
            assert_eq!(solver.statistic(FMM_STAT_THREADS), threads.into(), "{context}");
            let line = problem.size.iter().filter(|&&n| n > 1).count() < 2;
            assert_eq!(
                solver.statistic(FMM_STAT_KERNEL),
                if line { FMM_KERNEL_SCALAR } else { kernel }.into()
            );
        }
    }
}

#[test]
fn each_kernel_has_the_bits_of_the_serial_march_on_ragged_grids() {
    seeds(1500).for_each(|seed| assert_serial_bits(&Problem::random(seed, 12_000, false), &[1]));
}

#[test]
fn each_kernel_has_the_bits_of_the_serial_march_on_1_2_and_7_threads() {
    seeds(40).for_each(|seed| {
        assert_serial_bits(&Problem::random(seed + 1_000_000, 90_000, true), &[1, 2, 7])
    });
}

#[test]
fn the_restart_stride_does_not_change_a_bit() {
    for problem in seeds(150).map(|seed| Problem::random(seed + 2_000_000, 12_000, false)) {
        let solver = problem.solver();
        let expected = problem.run(&solver);
        for stride in [1e-300, 3.0 * problem.spacing[0], f64::INFINITY] {
            ok!(solver, fmm_set_restart_stride, stride);
            assert_same_bits(&problem.run(&solver), &expected, &problem.describe());
        }
    }
}

#[test]
fn the_heap_method_with_many_blocks_agrees_to_1e_13() {
    for seed in seeds(300) {
        let mut problem = Problem::random(
            seed + 3_000_000,
            if seed % 30 == 0 { 60_000 } else { 8000 },
            seed % 30 == 0,
        );
        (problem.order, problem.band.0) = (1, f64::INFINITY);
        // A rounding error in T can switch the neighbour that an extension takes.
        problem.job = if problem.carries_fields() { Job::Solve } else { problem.job };
        let expected = problem.run(&problem.solver().serial());
        let (solver, random) = (problem.solver(), &mut Random(seed));
        ok!(solver, fmm_set_method, FMM_METHOD_HEAP);
        ok!(solver, fmm_set_threads, random.pick(&[1, 2, 7]));
        ok!(
            solver,
            fmm_set_block_size,
            random.pick(&[0, 1, 2, 5, 8, 16]).max(problem.size[0] as i32 / 100)
        );
        ok!(
            solver,
            fmm_set_restart_stride,
            random.pick(&[0.0, 0.5 * problem.spacing[0], f64::INFINITY])
        );
        for (actual, expected) in problem.run(&solver).into_iter().zip(expected) {
            assert!(
                actual == expected || (actual - expected).abs() <= 1e-13 * expected.abs(),
                "{}: {actual} against {expected}",
                problem.describe()
            );
        }
    }
}

#[test]
fn a_band_is_the_full_solution_inside_and_follows_its_mode_outside() {
    for mut problem in seeds(600).map(|seed| Problem::random(seed + 4_000_000, 8000, false)) {
        let (width, outside) = problem.band;
        if width.is_infinite() || problem.carries_fields() || problem.job == Job::ClosestPoints {
            continue;
        }
        if problem.job == Job::SurfaceDistance && problem.sign == FMM_SIGN_NORMAL {
            // The sides are exact only within both.
            problem.exact_width = problem.exact_width.min(width);
        }
        let banded = problem.run(&problem.solver());
        problem.band = (f64::INFINITY, FMM_OUTSIDE_FAR);
        let signed = matches!(problem.job, Job::Redistance | Job::SignedTime);
        let has_signs = signed || problem.job == Job::SurfaceDistance;
        let is_kept =
            |i: usize| problem.interface == FMM_INTERFACE_KEEP && problem.is_beside_contour(i);
        let expected =
            problem.run(&problem.solver()).into_iter().enumerate().map(|(i, full)| match outside {
                _ if full.abs() <= width
                    || (signed
                        && (problem.fixed[i] != 0 || (is_kept(i) && full == problem.array[i])))
                    || (problem.walls[i] != 0 && problem.job != Job::Solve) =>
                {
                    full
                }
                FMM_OUTSIDE_KEEP => problem.array[i],
                _ => [width, 0.0, HUGE][outside as usize].copysign(if has_signs {
                    full
                } else {
                    1.0
                }),
            });
        assert_same_bits(&banded, &expected.collect::<Vec<_>>(), &problem.describe());
    }
}

#[test]
fn one_call_redistances_and_extends_as_two_do() {
    for mut problem in seeds(900).map(|seed| Problem::random(seed + 4_500_000, 6000, false)) {
        if !problem.carries_fields() || problem.interface == FMM_INTERFACE_KEEP {
            continue;
        }
        problem.fixed.fill(0);
        let [both, fields, distance] = [Job::RedistanceAndExtend, Job::Extend, Job::Redistance]
            .map(|job| {
                problem.job = job;
                problem.run(&problem.solver())
            });
        assert_same_bits(&both, &[fields, distance].concat(), &problem.describe());
    }
}

#[test]
fn no_node_changes_sign_and_walls_keep_their_values() {
    for mut problem in seeds(300).map(|seed| Problem::random(seed + 5_000_000, 8000, false)) {
        if !matches!(problem.job, Job::Redistance | Job::SignedTime) {
            continue;
        }
        let signalling = f64::from_bits(0x7ff0_0000_0000_0123);
        problem
            .array
            .iter_mut()
            .zip(&problem.walls)
            .filter(|(_, &wall)| wall != 0)
            .for_each(|(phi, _)| *phi = signalling);
        for (new, old) in problem.run(&problem.solver()).into_iter().zip(&problem.array) {
            assert_eq!(new.partial_cmp(&0.0), old.partial_cmp(&0.0), "{}", problem.describe());
            assert!(!old.is_nan() || new.to_bits() == old.to_bits(), "{}", problem.describe());
        }
    }
}

#[test]
fn a_random_sequence_of_calls_on_one_solver_matches_a_fresh_serial_solver() {
    for seed in seeds(40) {
        let (mut state, random) =
            (Problem::random(seed + 6_000_000, 6000, false), &mut Random(seed));
        let (solver, level_set) = (state.solver(), state.array.clone());
        for _ in 0..40 {
            let mut scratch = vec![f64::NAN; solver.1];
            match random.below(10) {
                0 => {
                    state.order = 3 - state.order;
                    ok!(solver, fmm_set_order, state.order);
                }
                1 => {
                    state.band = (
                        random.pick(&[2.0, 5.0, f64::INFINITY]) * state.spacing[0],
                        random.pick(&[0, 1, 2]),
                    );
                    ok!(solver, fmm_set_band, state.band.0, state.band.1);
                }
                2 => {
                    let rough = random.chance(0.5);
                    state.speed.iter_mut().for_each(|speed| {
                        *speed = if rough { random.between(0.1, 2.0) } else { 1.0 }
                    });
                    ok!(
                        solver,
                        fmm_set_speed,
                        if rough || random.chance(0.5) { state.speed.as_ptr() } else { null() },
                        null()
                    );
                }
                3 => {
                    state.walls.iter_mut().for_each(|wall| *wall = random.chance(0.05).into());
                    ok!(solver, fmm_set_mask, state.walls.as_ptr(), null());
                }
                4 => {
                    let axis = random.below(state.size.len());
                    state.periodic[axis] ^= true;
                    ok!(solver, fmm_set_periodic, axis as i32, state.periodic[axis].into());
                }
                5 => {
                    state.sources.truncate(random.below(4));
                    ok!(solver, fmm_clear_sources);
                    state.add_sources(&solver);
                }
                6 => {
                    assert_eq!(
                        status!(solver, fmm_set_speed, scratch.as_ptr(), null()),
                        FMM_ERROR_ARGUMENT
                    );
                    assert_ne!(
                        status!(solver, fmm_redistance, scratch.as_mut_ptr(), null()),
                        FMM_OK
                    );
                }
                _ => {
                    state.job = random.pick(&[
                        Job::Solve,
                        Job::Known,
                        Job::Redistance,
                        Job::SignedTime,
                        Job::Extend,
                    ]);
                    state.array.clone_from(&level_set);
                    let (actual, expected) =
                        (state.attempt(&solver), state.attempt(&state.solver().serial()));
                    assert_eq!(actual.0, expected.0, "{}", state.describe());
                    assert_same_bits(&actual.1, &expected.1, &state.describe());
                }
            }
        }
    }
}
