//! A check that shares no code with the solver: every computed node satisfies the discrete
//! equation, written here as one-sided differences and solved by bisection.

use crate::support::api::*;
use crate::support::inputs::indices;
use crate::support::problem::{Job, Problem};
use crate::support::random::seeds;

struct Check<'a> {
    problem: &'a Problem,
    result: &'a [f64],
    /// The shortest edge.
    shortest: f64,
}

impl Check<'_> {
    /// For each side that may be the upwind one, `(a, b)` such that the derivative is a T - b.
    fn differences(&self, index: usize, axis: usize, speed: f64, order: i32) -> Vec<(f64, f64)> {
        let mut sides = Vec::new();
        for by in [-1, 1] {
            let Some((next, h)) = self
                .problem
                .step(index, axis, by)
                .filter(|&(next, _)| self.result[next].abs() < HUGE)
            else {
                continue;
            };
            let near = self.result[next].abs();
            let beyond = self
                .problem
                .step(next, axis, by)
                .filter(|&(far, _)| order == 2 && near > 0.0 && self.result[far].abs() < HUGE);
            let tie = (1e-9 * near).min(1e-5 * self.shortest / speed);
            sides.push(
                match beyond.map(|(far, k)| (self.result[far] * self.result[next].signum(), k)) {
                    Some((far, k)) if near - far > tie => {
                        let a = 1.0 / h + 1.0 / (h + k);
                        ((near, far), (a, a * near + (near - far) * h / (k * (h + k))))
                    }
                    // Among two sides that are as near, the one with the earlier far node counts.
                    Some((far, _)) => ((near, far.min(near)), (1.0 / h, near / h)),
                    None => ((near, near), (1.0 / h, near / h)),
                },
            );
        }
        let best = sides.iter().map(|side| side.0).min_by(|a, b| a.partial_cmp(b).unwrap());
        sides.into_iter().filter(|side| Some(side.0) == best).map(|side| side.1).collect()
    }

    /// The lowest and highest roots over the ways to break ties, or `None` with no reached neighbour.
    fn roots(&self, index: usize, speed: f64, order: i32) -> Option<[f64; 2]> {
        let axes: Vec<_> = (0..self.problem.size.len())
            .map(|a| self.differences(index, a, speed, order))
            .filter(|sides| !sides.is_empty())
            .collect();
        let start = axes.first()?.iter().map(|&(a, b)| (b + 1.0 / speed) / a).fold(0.0, f64::max);
        Some([f64::max, f64::min].map(|choose| {
            let slope = |sides: &Vec<(f64, f64)>, t: f64| {
                sides.iter().map(|&(a, b)| (a * t - b).max(0.0)).reduce(choose).unwrap()
            };
            let (mut low, mut high) = (0.0, 2.0 * start);
            while high - low > 1e-15 * high {
                let t = 0.5 * (low + high);
                let steep =
                    axes.iter().map(|sides| (slope(sides, t) * speed).powi(2)).sum::<f64>() > 1.0;
                (low, high) = if steep { (low, t) } else { (t, high) };
            }
            high
        }))
    }

    /// Whether the second node in some direction lies across the contour, in a film or at another speed.
    fn may_take_order_1(&self, index: usize) -> bool {
        let (problem, sign) = (self.problem, |at: usize| self.problem.array[at].signum());
        let misleads = |axis: usize, by: isize| {
            let first = problem.step(index, axis, by)?.0;
            let second =
                problem.step(first, axis, by).filter(|next| sign(next.0) != sign(index))?.0;
            let jumps =
                problem.job == Job::SignedTime && problem.speed[first] != problem.speed[second];
            Some(jumps || sign(problem.step(second, axis, by)?.0) != sign(second))
        };
        matches!(problem.job, Job::Redistance | Job::SignedTime)
            && (0..2 * problem.size.len())
                .any(|face| misleads(face / 2, [-1, 1][face % 2]) == Some(true))
    }

    /// Whether the start, not the rule, sets this node.
    fn given(&self, index: usize) -> bool {
        let (problem, phi) = (self.problem, &self.problem.array);
        let zeros_count = problem.interface != FMM_INTERFACE_LINEAR;
        match problem.job {
            Job::Solve => problem.sources.iter().any(|(position, _)| {
                let node = indices(&problem.size, index);
                let near = |a: usize| {
                    let (i, n) = (node[a], problem.size[a]);
                    let cells = (0..n)
                        .filter(|&j| problem.position(a, j) < position[a])
                        .count()
                        .abs_diff(i);
                    cells <= 2 || (problem.periodic[a] && n - cells <= 2)
                };
                // At order 2 the stencils across a source's planes are blends.
                (0..position.len()).all(near)
                    || (problem.order == 2
                        && (0..position.len()).any(|a| problem.size[a] > 1 && near(a)))
            }),
            Job::Known => (0.0..1e30).contains(&phi[index]),
            _ => {
                phi[index] == 0.0
                    || problem.neighbours(index).any(|other| {
                        if phi[other] == 0.0 {
                            zeros_count
                        } else {
                            (phi[other] < 0.0) != (phi[index] < 0.0)
                        }
                    })
            }
        }
    }
}

#[test]
fn every_node_satisfies_the_discrete_equation() {
    let mut checked = 0;
    for mut problem in seeds(400).map(|seed| Problem::random(seed + 7_000_000, 5000, false)) {
        if problem.carries_fields()
            || matches!(problem.job, Job::ClosestPoints | Job::SurfaceDistance)
        {
            problem.job = Job::Redistance;
        }
        problem.fixed.fill(0);
        problem.interface = problem.interface.min(FMM_INTERFACE_CUBIC);
        (problem.band, problem.radius) = ((f64::INFINITY, FMM_OUTSIDE_FAR), 0.0);
        let result = &problem.run(&problem.solver());
        let edges = |a: usize| (1..problem.size[a]).map(move |i| (a, i));
        let length = |(a, i)| problem.position(a, i) - problem.position(a, i - 1);
        let shortest = (0..problem.size.len()).flat_map(edges).map(length).fold(HUGE, f64::min);
        let check = Check { problem: &problem, result, shortest };
        for index in
            (0..result.len()).filter(|&index| problem.walls[index] == 0 && !check.given(index))
        {
            let (speed, time) = (
                if problem.job == Job::Redistance { 1.0 } else { problem.speed[index] },
                result[index].abs(),
            );
            // The products here would overflow beside a kept value of 1e300.
            if (1e200..HUGE).contains(&time) {
                continue;
            }
            let holds = |order: i32| {
                let roots = (speed > 0.0).then(|| check.roots(index, speed, order));
                let [low, high] = roots.flatten().unwrap_or([HUGE; 2]);
                low * (1.0 - 1e-11) <= time && time <= high * (1.0 + 1e-11)
            };
            assert!(
                holds(problem.order) || (check.may_take_order_1(index) && holds(1)),
                "{}: entry {index} is {time:e}",
                problem.describe()
            );
            checked += 1;
        }
    }
    assert!(checked > 100_000);
}
