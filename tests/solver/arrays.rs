//! The caller's memory: strides, ghost cells, single precision and large offsets.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};

/// An array inside a larger one, with its axes in any order and direction.
#[derive(Clone)]
struct Embedded<T> {
    all: Vec<T>,
    first: usize,
    strides: Vec<i64>,
    places: Vec<usize>,
}

impl<T: Copy> Embedded<T> {
    fn new(random: &mut Random, size: &[usize], values: &[T], ghost: T) -> Self {
        let (mut strides, mut first, mut span) = (vec![0; size.len()], 0, 1 + random.below(2));
        let mut axes: Vec<usize> = (0..size.len()).collect();
        while !axes.is_empty() {
            let (a, ghosts) = (axes.remove(random.below(axes.len())), random.below(3));
            let reversed = random.chance(0.3);
            first += span * (ghosts + if reversed { size[a] - 1 } else { 0 });
            strides[a] = if reversed { -(span as i64) } else { span as i64 };
            span *= size[a] + 2 * ghosts;
        }
        let offset =
            |node: [f64; 3]| strides.iter().zip(node).map(|(s, i)| s * i as i64).sum::<i64>();
        let places = tabulate(size, |node| (first as i64 + offset(node)) as usize);
        let mut all = vec![ghost; span];
        places.iter().zip(values).for_each(|(&place, &value)| all[place] = value);
        Self { all, first, strides, places }
    }

    fn pointer(&mut self) -> *mut T {
        self.all.as_mut_ptr().wrapping_add(self.first)
    }

    fn interior(&self) -> Vec<T> {
        self.places.iter().map(|&place| self.all[place]).collect()
    }
}

/// Runs a problem on embedded arrays of one precision, and returns its results and the number of
/// NaN around them.
macro_rules! run_embedded {
    ($problem:expr, $real:ty, $speed:ident, $solve:ident, $known:ident, $redistance:ident, $signed:ident, $extend:ident, $both:ident, $points:ident, $surface:ident) => {{
        let (problem, random) = (&$problem, &mut Random($problem.seed));
        let solver = problem.solver();
        let mut walls = Embedded::new(random, &problem.size, &problem.walls, 1);
        let mut embed = |values: &[f64]| {
            let values: Vec<$real> = values.iter().map(|&value| value as $real).collect();
            Embedded::new(random, &problem.size, &values, <$real>::NAN)
        };
        let (mut speed, mut out) = (embed(&problem.speed), embed(&problem.array));
        let mut others = match problem.job {
            Job::ClosestPoints => vec![embed(&problem.array); problem.size.len()],
            _ => vec![embed(&problem.fields[0])],
        };
        let firsts: Vec<_> = others.iter_mut().map(Embedded::pointer).collect();
        let (firsts, shared) = (firsts.as_ptr(), others[0].strides.as_ptr());
        ok!(solver, fmm_set_mask, walls.pointer(), walls.strides.as_ptr());
        ok!(solver, $speed, speed.pointer(), speed.strides.as_ptr());
        drop((speed, walls));
        let (first, strides) = (out.pointer(), out.strides.as_ptr());
        let status = match problem.job {
            Job::Solve => crate::status!(solver, $solve, first, strides),
            Job::Known => crate::status!(solver, $known, first, strides),
            Job::SurfaceDistance => crate::status!(solver, $surface, first, strides),
            Job::Redistance => crate::status!(solver, $redistance, first, strides),
            Job::SignedTime => crate::status!(solver, $signed, first, strides),
            Job::Extend => crate::status!(solver, $extend, first, strides, 1, firsts, shared),
            Job::RedistanceAndExtend => {
                crate::status!(solver, $both, first, strides, 1, firsts, shared)
            }
            Job::ClosestPoints => crate::status!(solver, $points, first, strides, firsts, shared),
        };
        assert!(status >= 0, "{}", last_error());
        match problem.job {
            Job::Extend | Job::ClosestPoints => {}
            Job::RedistanceAndExtend => others.push(out),
            _ => others = vec![out],
        }
        for out in &others {
            assert_eq!(out.all.iter().filter(|value| !value.is_nan()).count(), out.places.len());
        }
        others.iter().flat_map(Embedded::interior).collect::<Vec<_>>()
    }};
}

#[test]
fn strides_and_ghost_cells_do_not_change_a_bit() {
    for mut problem in seeds(200).map(|seed| Problem::random(seed + 7_000_000, 6000, false)) {
        problem.fields.truncate(1);
        #[rustfmt::skip]
        let actual = run_embedded!(problem, f64, fmm_set_speed, fmm_solve, fmm_solve_known, fmm_redistance, fmm_signed_time, fmm_extend, fmm_redistance_and_extend, fmm_closest_points, fmm_surface_distance);
        assert_same_bits(&actual, &problem.run(&problem.solver()), &problem.describe());
    }
}

#[test]
fn single_precision_is_the_rounded_double_result() {
    for mut problem in seeds(200).map(|seed| Problem::random(seed + 8_000_000, 6000, false)) {
        problem.fields.truncate(1);
        for values in [&mut problem.speed, &mut problem.array, &mut problem.fields[0]] {
            let finite = values.iter_mut().filter(|value| value.is_finite());
            finite.for_each(|value| *value = f64::from((*value as f32).clamp(f32::MIN, f32::MAX)));
        }
        #[rustfmt::skip]
        let actual = run_embedded!(problem, f32, fmm_set_speed_f32, fmm_solve_f32, fmm_solve_known_f32, fmm_redistance_f32, fmm_signed_time_f32, fmm_extend_f32, fmm_redistance_and_extend_f32, fmm_closest_points_f32, fmm_surface_distance_f32);
        let least = |value: f64| f32::from_bits(u32::from(value != 0.0));
        let rounded = |&value: &f64| {
            let most = if value.is_finite() { f32::MAX } else { f32::INFINITY };
            (value.abs() as f32).clamp(least(value), most) * value.signum() as f32
        };
        let expected: Vec<f32> = problem.run(&problem.solver()).iter().map(rounded).collect();
        assert!(actual == expected, "{}", problem.describe());
    }
}

/// A large array that is densest along its first axis is scanned and written in slabs; its transpose is not.
#[test]
fn slabs_give_the_bits_of_single_block_rows_and_miss_no_node() {
    let size = [11, 131, 133];
    let (solver, transposed) = (Solver::unit(&size), [131 * 133, 133, 1]);
    let place = |[i, j, k]: [f64; 3]| ((i * 131.0 + j) * 133.0 + k) as usize;
    let places = tabulate(&size, place);
    // The second drop lies in the last slab, whose blocks are cut short on every axis.
    let mut phi = tabulate(&size, |node| {
        1.3 * f64::min(
            apart(node, [4.2, 50.0, 61.5]) - 40.0,
            apart(node, [10.0, 130.0, 132.0]) - 0.7,
        )
    });
    for outside in [FMM_OUTSIDE_CLAMP, FMM_OUTSIDE_KEEP] {
        ok!(solver, fmm_set_band, 6.0, outside);
        let mut other = phi.clone();
        places.iter().zip(&phi).for_each(|(&place, &value)| other[place] = value);
        ok!(solver, fmm_redistance, other.as_mut_ptr(), transposed.as_ptr());
        let expected: Vec<f64> = places.iter().map(|&place| other[place]).collect();
        assert_same_bits(&solver.redistance(phi.clone()), &expected, "slabs");
    }
    *phi.last_mut().unwrap() = f64::NAN;
    let status = crate::status!(solver, fmm_redistance, phi.as_mut_ptr(), null());
    assert!(status < 0 && last_error().contains("phi is NaN"), "{}", last_error());
}

#[test]
fn single_precision_never_rounds_a_node_onto_the_contour() {
    let (solver, mut phi) = (Solver::new(&[2], &[1e-30]), [-1e-30f32, 1.0]);
    ok!(solver, fmm_redistance_f32, phi.as_mut_ptr(), null());
    assert!(phi[0] < 0.0 && phi[1] > 0.0);
}

#[test]
fn unreached_nodes_get_the_chosen_value_with_their_sign() {
    let (solver, walls) = (Solver::unit(&[6]), [0, 1, 0, 0, 1, 0]);
    ok!(solver, fmm_set_mask, walls.as_ptr(), null());
    let phi = vec![-3.0, -2.0, -1.0, 1.0, 2.0, 3.0];
    assert_eq!(solver.redistance(phi.clone()), [-HUGE, -2.0, -0.5, 0.5, 2.0, HUGE]);
    ok!(solver, fmm_set_unreached, 99.0);
    assert_eq!(solver.redistance(phi), [-99.0, -2.0, -0.5, 0.5, 2.0, 99.0]);
    ok!(solver, fmm_set_unreached, -1.0);
    assert_eq!(solver.source(&[2.0], 0.0).solve(), [-1.0, -1.0, 0.0, 1.0, -1.0, -1.0]);
}

/// Zeroed address space that costs nothing until it is touched.
fn sparse(len: usize) -> &'static mut [f32] {
    let (access, flags) = (
        libc::PROT_READ | libc::PROT_WRITE,
        libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE,
    );
    let start = unsafe { libc::mmap(null_mut(), 4 * len, access, flags, -1, 0) };
    assert_ne!(start, libc::MAP_FAILED);
    unsafe { std::slice::from_raw_parts_mut(start.cast(), len) }
}

#[test]
fn offsets_beyond_32_bits_are_addressed() {
    let (solver, time) = (Solver::unit(&[2, 3]).source(&[0.0, 0.0], 1.0), sparse((1 << 33) + 2));
    ok!(solver, fmm_solve_f32, time.as_mut_ptr(), [1, 1 << 32].as_ptr());
    assert_eq!([time[0], time[1], time[1 << 32], time[1 << 33]], [1.0, 2.0, 2.0, 3.0]);
}

#[test]
fn a_grid_of_more_than_2_to_the_32_nodes_is_indexed_to_its_last_node() {
    let n = 1700;
    let (solver, time) = (Solver::unit(&[n; 3]).source(&[1699.0; 3], 1.0), sparse(n * n * n));
    ok!(solver, fmm_set_band, 20.0, FMM_OUTSIDE_KEEP);
    ok!(solver, fmm_solve_f32, time.as_mut_ptr(), null());
    let back = [0, 1, 10 * n, 18 * n * n, 25 * n * n];
    assert_eq!(back.map(|back| time[time.len() - 1 - back]), [1.0, 2.0, 11.0, 19.0, 0.0]);
}
