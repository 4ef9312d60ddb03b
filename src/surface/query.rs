//! The distance, closest point and facet at any positions.

use super::images::Periods;
use super::nearest::Search;
use super::solid::is_inside;
use super::{Bounds, Point, Sign, Surface};
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::{prefetch, push, Buffer, Zeroed};
use crate::host::team::Team;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::vectors::{length, minus};

/// A thread takes the positions in so many runs, and sorts each, unless they would be longer than this.
const RUNS_A_THREAD: usize = 2;
const LONGEST_RUN: usize = 1 << 18;
/// So many positions ahead, the memory is asked for.
const AHEAD: usize = 4;
/// Spheres must overlap by more than their radii can err.
const OVERLAP: f64 = 0.99;

/// A point's number, of 30 bits, along Morton's curve through a box.
fn place_on_curve(bounds: &Bounds, point: Point) -> u64 {
    let spread = |a: usize| {
        let mut bits = ((1024.0 * (point[a] - bounds.low[a]) / (bounds.high[a] - bounds.low[a]))
            as u64)
            .min(1023);
        // Puts two zeros before each bit.
        for (by, kept) in [(16, 0x0300_00ff), (8, 0x0300_f00f), (4, 0x030c_30c3), (2, 0x0924_9249)]
        {
            bits = (bits | bits << by) & kept;
        }
        bits << a
    };
    spread(0) | spread(1) | spread(2)
}

#[derive(Clone, Copy)]
pub struct Answer {
    pub distance: f64,
    pub point: Point,
    /// Counted from 0.
    pub facet: u32,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Answer {}

pub struct Query<'a> {
    pub surface: &'a Surface,
    pub sign: Sign,
    pub periods: Periods,
    pub kernel: Kernel,
    /// Whether the points or the facets are wanted.
    pub needs_facets: bool,
}

impl Query<'_> {
    /// `positions` holds one after another.
    pub fn answers(&self, positions: &[f64], team: &Team) -> Result<Buffer<Answer>> {
        let (tree, ndim) = (&self.surface.tree, self.surface.tree.ndim);
        let solid = (self.sign == Sign::Inside).then(|| self.surface.solid(team)).transpose()?;
        let mut answers = Buffer::<Answer>::dense(positions.len() / ndim)?;
        let len = answers.len().div_ceil(RUNS_A_THREAD * team.size()).clamp(1, LONGEST_RUN);
        team.for_each_run(&mut answers, len, |first, run| {
            let mut search = Search::new(tree, self.needs_facets || self.sign == Sign::Normal);
            let point = |at: usize| by_axis(|a| if a < ndim { positions[(first + at) * ndim + a] } else { 0.0 });
            let (mut shifts, mut order) = (Vec::new(), Vec::new());
            // Neighbours take the same way through the tree, which the caches and the CPU's guesses need.
            (0..run.len()).for_each(|at| push(&mut order, place_on_curve(&tree.bounds, point(at)) << 32 | at as u64));
            order.sort_unstable();
            let mut last = ([f64::NAN; 3], 0f64);
            for (index, at) in order.iter().map(|&key| key as u32 as usize).enumerate() {
                if let Some(soon) = order.get(index + AHEAD).map(|&key| key as u32 as usize) {
                    prefetch(&positions[(first + soon) * ndim]);
                    prefetch(&run[soon]);
                }
                let (answer, point) = (&mut run[at], point(at));
                if shifts.is_empty() || self.periods.0 != [0.0; 3] {
                    shifts.clear();
                    let all = self.periods.shifts(&tree.bounds, &Bounds::of_point(point));
                    all.for_each(|shift| push(&mut shifts, shift));
                }
                let square = with_lanes!(self.kernel, V => search.square::<V>(point, &shifts, f64::INFINITY));
                (answer.facet, answer.point) = search.facet(point).unwrap_or_default();
                let distance = square.sqrt();
                // No closed surface passes between two points whose empty spheres overlap.
                let is_beside_last = length(minus(point, last.0)) < OVERLAP * (distance + last.1.abs())
                    && distance.min(last.1.abs()) > (1.0 - OVERLAP) * distance.max(last.1.abs());
                let negative = distance > 0.0
                    && match solid {
                        Some(solid) if is_beside_last && solid.is_closed() => last.1 < 0.0,
                        Some(solid) => is_inside(solid.winding(tree, point, &shifts)),
                        None => self.sign == Sign::Normal && search.is_behind(point),
                    };
                answer.distance = if negative { -distance } else { distance };
                last = (point, answer.distance);
            }
        });
        Ok(answers)
    }
}
