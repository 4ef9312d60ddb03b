//! Relations between two runs, which need no known answer: mirrored or transposed input gives the
//! mirrored result, and input that is moved by rounding gives nearly the same one.

use crate::support::api::*;
use crate::support::inputs::{indices, largest};
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::support::special::entry_of;

/// Axis `a` of the image is axis `from[a]` of the original, and `reversed[a]` says whether backwards.
struct Symmetry {
    from: Vec<usize>,
    reversed: Vec<bool>,
}

impl Symmetry {
    fn random(ndim: usize, random: &mut Random) -> Self {
        let mut from: Vec<usize> = (0..ndim).collect();
        (1..ndim).for_each(|a| from.swap(a, random.below(a + 1)));
        Self { from, reversed: (0..ndim).map(|_| random.chance(0.5)).collect() }
    }

    fn by_axis<T: Clone>(&self, list: &[T]) -> Vec<T> {
        self.from.iter().map(|&axis| list[axis].clone()).collect()
    }

    fn of_array<T: Copy>(&self, size: &[usize], values: &[T]) -> Vec<T> {
        let image_size = self.by_axis(size);
        let original = |index: usize| {
            let (image, mut node) = (indices(&image_size, index), [0; 3]);
            for (a, &axis) in self.from.iter().enumerate() {
                node[axis] = if self.reversed[a] { size[axis] - 1 - image[a] } else { image[a] };
            }
            entry_of(size, 0, |_| node)
        };
        (0..values.len()).map(|index| values[original(index)]).collect()
    }

    fn of_problem(&self, problem: &Problem) -> Problem {
        let size = &problem.size;
        let along = |a: usize, x: f64| match self.reversed[a] {
            true => problem.position(self.from[a], size[self.from[a]] - 1) - x,
            false => x,
        };
        let mut image = Problem {
            size: self.by_axis(size),
            spacing: self.by_axis(&problem.spacing),
            coordinates: self.by_axis(&problem.coordinates),
            periodic: self.by_axis(&problem.periodic),
            speed: self.of_array(size, &problem.speed),
            walls: self.of_array(size, &problem.walls),
            fixed: self.of_array(size, &problem.fixed),
            excluded: self.of_array(size, &problem.excluded),
            array: self.of_array(size, &problem.array),
            fields: problem.fields.iter().map(|field| self.of_array(size, field)).collect(),
            ..problem.clone()
        };
        for (a, x) in image.coordinates.iter_mut().enumerate() {
            x.iter_mut().flatten().for_each(|x| *x = along(a, *x));
            x.iter_mut().for_each(|x| x.sort_by(f64::total_cmp));
        }
        let of_point = |x: &[f64]| -> Vec<f64> {
            (0..size.len()).map(|a| along(a, x[self.from[a]])).collect()
        };
        image.sources.iter_mut().for_each(|source| source.0 = of_point(&source.0));
        image.mesh = image.mesh.moved(|x| [0, 1, 2].map(|a| *of_point(&x).get(a).unwrap_or(&0.0)));
        image
    }
}

/// A problem whose result is times. The edge of a band and the sign of a node on a facet are jumps too.
fn without_jumps(seed: u64) -> Problem {
    let mut problem = Problem::random(seed, 3000, false);
    if problem.carries_fields() || problem.job == Job::ClosestPoints {
        problem.job = Job::Redistance;
    }
    problem.band = (f64::INFINITY, FMM_OUTSIDE_FAR);
    problem.sign = FMM_SIGN_NONE;
    problem
}

impl Problem {
    /// The time to cross a cell at a node.
    fn time_across(&self, at: usize) -> f64 {
        let uses_speed = matches!(self.job, Job::Solve | Job::Known | Job::SignedTime);
        let speed = if uses_speed && self.speed[at] > 0.0 { self.speed[at] } else { 1.0 };
        largest(self.spacing.iter().copied()) / speed
    }
}

/// The earliest node at which two results differ by more than 1e-7 of the time to cross a cell, or of
/// their own. Later ones may only have inherited the difference.
fn first_difference(problem: &Problem, first: &[f64], second: &[f64]) -> Option<usize> {
    let size = |at: usize| first[at].abs().min(second[at].abs());
    let is_close = |at: usize| {
        let allowed = 1e-7 * (problem.time_across(at) + size(at));
        first[at] == second[at] || (first[at] - second[at]).abs() <= allowed
    };
    (0..first.len()).filter(|&at| !is_close(at)).min_by(|&a, &b| size(a).total_cmp(&size(b)))
}

/// Whether two fronts come from opposite sides at the same time, and the rule cares which it takes.
fn fronts_meet(problem: &Problem, times: &[f64], at: usize) -> bool {
    (0..problem.size.len()).filter(|&a| problem.order == 2 || problem.coordinates[a].is_some()).any(
        |a| {
            let [low, high] = [-1, 1]
                .map(|by| problem.step(at, a, by).map_or(f64::NAN, |next| times[next.0].abs()));
            low <= times[at].abs() && (low - high).abs() <= 1e-9 * low
        },
    )
}

/// Compares the results of pairs of runs. They may differ only at the jumps that docs/accuracy.md names.
fn assert_alike_but_at_jumps(pairs: impl Iterator<Item = (Problem, [Vec<f64>; 2])>) {
    let (mut count, mut jumps) = (0, [0, 0]);
    for (problem, [first, second]) in pairs {
        count += 1;
        let Some(at) = first_difference(&problem, &first, &second) else { continue };
        let has_polynomials = POLYNOMIAL_STARTS.contains(&problem.interface)
            && matches!(problem.job, Job::Redistance | Job::SignedTime);
        let is_small = (first[at] - second[at]).abs() < 0.6 * problem.time_across(at);
        let on_ridge = fronts_meet(&problem, &first, at);
        assert!(
            on_ridge || (has_polynomials && is_small),
            "{}: node {:?} has {:e} and {:e}",
            problem.describe(),
            indices(&problem.size, at),
            first[at],
            second[at]
        );
        jumps[usize::from(on_ridge)] += 1;
    }
    assert!(jumps.iter().all(|&jumps| 40 * jumps < count), "{jumps:?} of {count}");
}

#[test]
fn a_mirrored_or_transposed_input_gives_the_mirrored_result() {
    assert_alike_but_at_jumps(seeds(600).map(|seed| {
        let problem = without_jumps(seed + 60_000_000);
        let symmetry = Symmetry::random(problem.size.len(), &mut Random(seed));
        let image = symmetry.of_problem(&problem);
        let expected = symmetry.of_array(&problem.size, &problem.run(&problem.solver()));
        let actual = image.run(&image.solver());
        (image, [actual, expected])
    }));
}

#[test]
fn an_input_that_is_moved_by_1e_12_gives_nearly_the_same_result() {
    assert_alike_but_at_jumps(seeds(600).map(|seed| {
        let (problem, random) = (without_jumps(seed + 61_000_000), &mut Random(seed));
        let (mut moved, mut nudge) = (problem.clone(), || random.between(-1e-12, 1e-12));
        for value in moved.array.iter_mut().chain(&mut moved.speed).filter(|x| x.abs() < 1e30) {
            *value *= 1.0 + nudge();
        }
        for (position, _) in &mut moved.sources {
            position.iter_mut().zip(&problem.spacing).for_each(|(x, h)| *x += h * nudge());
        }
        let by = [0, 1, 2].map(|a| problem.spacing.get(a).map_or(0.0, |h| h * nudge()));
        moved.mesh = moved.mesh.moved(|x| [0, 1, 2].map(|a| x[a] + by[a]));
        let results = [&moved, &problem].map(|problem| problem.run(&problem.solver()));
        (problem, results)
    }));
}
