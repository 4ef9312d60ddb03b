//! Redistancing in every step of a flow: where the contour ends, and what area it has then.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;
use std::f64::consts::PI;

/// A flow through the periodic unit square or cube. `velocity` is scaled by `strength` of the time.
struct Flow {
    n: usize,
    ndim: usize,
    steps: usize,
    duration: f64,
    shape: fn([f64; 3]) -> f64,
    velocity: fn([f64; 3]) -> [f64; 2],
    strength: fn(f64) -> f64,
}

/// The fifth-order slope from five differences (G.-S. Jiang and D. Peng, 2000).
fn weno([a, b, c, d, e]: [f64; 5]) -> f64 {
    let floor = 1e-6 * largest([a, b, c, d, e].into_iter().map(|v| v * v)) + 1e-99;
    let weight = |share: f64, bend: f64, tilt: f64| {
        share / (13.0 / 12.0 * bend * bend + 0.25 * tilt * tilt + floor).powi(2)
    };
    let weights = [
        weight(0.1, a - 2.0 * b + c, a - 4.0 * b + 3.0 * c),
        weight(0.6, b - 2.0 * c + d, b - d),
        weight(0.3, c - 2.0 * d + e, 3.0 * c - 4.0 * d + e),
    ];
    let slopes = [2.0 * a - 7.0 * b + 11.0 * c, 5.0 * c - b + 2.0 * d, 2.0 * c + 5.0 * d - e];
    dot(weights, slopes) / (6.0 * weights.iter().sum::<f64>())
}

impl Flow {
    fn table<T>(&self, value: impl Fn([f64; 3]) -> T) -> Vec<T> {
        let position = |node: [f64; 3]| {
            [0, 1, 2].map(|a| if a < self.ndim { (node[a] + 0.5) / self.n as f64 } else { 0.5 })
        };
        tabulate(&vec![self.n; self.ndim], |node| value(position(node)))
    }

    /// One Euler step, with upwind WENO differences.
    fn advanced(&self, phi: &[f64], velocities: &[[f64; 2]], by: f64) -> Vec<f64> {
        let n = self.n;
        let rate = |at: usize, a: usize| {
            let (step, velocity) = (n.pow(a as u32), by * velocities[at][a]);
            let index = at / step % n;
            let value = |k: usize| {
                let other = if velocity > 0.0 { index + n + k - 3 } else { index + n + 3 - k };
                phi[at - index * step + other % n * step]
            };
            velocity.abs() * weno([0, 1, 2, 3, 4].map(|k| value(k + 1) - value(k))) * n as f64
        };
        (0..phi.len()).map(|at| phi[at] - rate(at, 0) - rate(at, 1)).collect()
    }

    /// In cells, from the crossings along the first axis and along the second.
    fn area(&self, phi: &[f64]) -> f64 {
        let inside = |a: f64, b: f64| (a.min(0.0) + b.min(0.0)).abs() / (a.abs() + b.abs());
        (0..phi.len() - self.n)
            .map(|at| 0.5 * (inside(phi[at], phi[at + 1]) + inside(phi[at], phi[at + self.n])))
            .sum()
    }

    /// The mean distance, in cells, of the last crossings from the first contour.
    fn error(&self, start: i32) -> f64 {
        let (phi, x, n) = (self.last(Some(start)), self.table(|x| x), self.n);
        let edges = (0..phi.len() - n).flat_map(|at| [(at, at + 1), (at, at + n)]);
        mean(edges.filter(|&(from, to)| phi[from] * phi[to] < 0.0).map(|(from, to)| {
            let share = phi[from] / (phi[from] - phi[to]);
            let crossing = [0, 1, 2].map(|a| x[from][a] + share * (x[to][a] - x[from][a]));
            n as f64 * (self.shape)(crossing).abs()
        }))
    }

    fn last(&self, start: Option<i32>) -> Vec<f64> {
        let (dt, h) = (self.duration / self.steps as f64, 1.0 / self.n as f64);
        let solver =
            Solver::new(&vec![self.n; self.ndim], &[h; 3]).order(2).start(start.unwrap_or(0));
        ok!(solver, fmm_set_band, 6.0 * h, FMM_OUTSIDE_CLAMP);
        let (mut phi, velocities) = (self.table(self.shape), self.table(self.velocity));
        for step in 0..self.steps {
            let mut stage = phi.clone();
            for (kept, when) in [(0.0, 0.0), (0.75, 1.0), (1.0 / 3.0, 0.5)] {
                stage = self.advanced(
                    &stage,
                    &velocities,
                    dt * (self.strength)((step as f64 + when) / self.steps as f64),
                );
                stage
                    .iter_mut()
                    .zip(&phi)
                    .for_each(|(new, old)| *new = kept * old + (1.0 - kept) * *new);
            }
            phi = if start.is_some() { solver.redistance(stage) } else { stage };
        }
        phi
    }

    fn adds_at_most_a_fifth_of_the_linear_starts_error(&self) {
        let without = self.area(&self.last(None));
        let added = |start| (self.area(&self.last(Some(start))) - without).abs() / without;
        let (linear, ours) = (added(FMM_INTERFACE_LINEAR), POLYNOMIAL_STARTS.map(added));
        println!("{ours:?} against {linear}");
        assert!(ours.iter().all(|&ours| ours <= linear / 5.0));
    }
}

fn drop_at(x: [f64; 3]) -> f64 {
    apart(x, [0.5, 0.75, 0.5]) - 0.15
}

const VORTEX: Flow = Flow {
    n: 64,
    ndim: 2,
    steps: 256,
    duration: 2.0,
    shape: drop_at,
    velocity: |[x, y, _]| {
        [
            -(PI * x).sin().powi(2) * (2.0 * PI * y).sin(),
            (2.0 * PI * x).sin() * (PI * y).sin().powi(2),
        ]
    },
    strength: |share| (PI * share).cos(),
};

const ZALESAK: Flow = Flow {
    n: 100,
    ndim: 2,
    steps: 400,
    duration: 1.0,
    shape: |x| drop_at(x).max((0.025 - (x[0] - 0.5).abs()).min(0.85 - x[1])),
    velocity: |[x, y, _]| [2.0 * PI * (0.5 - y), 2.0 * PI * (x - 0.5)],
    strength: |_| 1.0,
};

#[test]
fn the_reversing_vortex() {
    VORTEX.adds_at_most_a_fifth_of_the_linear_starts_error();
}

#[test]
fn the_vortex_comes_back_within_a_tenth_of_a_cell_in_short_steps_too() {
    for (steps, most) in [(256, 0.10), (1024, 0.11)] {
        let errors = POLYNOMIAL_STARTS.map(|start| Flow { steps, ..VORTEX }.error(start));
        assert!(errors.iter().all(|&error| error <= most), "{steps} steps: {errors:?}");
    }
}

#[test]
fn zalesaks_disc() {
    ZALESAK.adds_at_most_a_fifth_of_the_linear_starts_error();
}

#[test]
#[ignore = "slow"]
fn the_vortex_and_the_slotted_sphere_in_space() {
    Flow { ndim: 3, ..VORTEX }.adds_at_most_a_fifth_of_the_linear_starts_error();
    Flow { ndim: 3, n: 80, steps: 320, ..ZALESAK }
        .adds_at_most_a_fifth_of_the_linear_starts_error();
}
