//! The distance, closest point and facet at any positions.

use super::images::Periods;
use super::nearest::Search;
use super::solid::{is_inside, Census, Solid};
use super::{Bounds, Point, Surface};
use crate::error::Result;
use crate::host::memory::{extend, prefetch, push, Buffer, Zeroed};
use crate::host::team::{lock, Team};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::vectors::{length, minus};
use std::sync::Mutex;

/// A thread takes the positions in so many runs, and sorts each, unless they would be longer than this.
const RUNS_A_THREAD: usize = 2;
const LONGEST_RUN: usize = 1 << 18;
/// So many positions ahead, the memory is asked for.
const AHEAD: usize = 4;
/// Spheres must overlap by more than their radii can err.
const OVERLAP: f64 = 0.99;

/// Morton's curve through a cube.
struct Curve {
    low: Point,
    steps_per_length: f64,
}

impl Curve {
    /// The bits of a step's number along each axis.
    const BITS: u32 = 15;

    fn new(bounds: &Bounds) -> Self {
        let edge = minus(bounds.high, bounds.low).into_iter().fold(0.0, f64::max);
        Self { low: bounds.low, steps_per_length: f64::from((1 << Self::BITS) - 1) / edge }
    }

    /// A point's number along it, times `LONGEST_RUN`.
    fn place(&self, point: Point) -> u64 {
        let spread = |a: usize| {
            let mut bits = u64::from(((point[a] - self.low[a]) * self.steps_per_length) as u16);
            // Puts two zeros before each bit.
            for (by, kept) in [
                (16, 0xff00_00ff),
                (8, 0xf0_0f00_f00f),
                (4, 0x0c30_c30c_30c3),
                (2, 0x2492_4924_9249),
            ] {
                bits = (bits | bits << by) & kept & ((1 << (3 * Self::BITS)) - 1);
            }
            bits << a
        };
        (spread(0) | spread(1) | spread(2)) * LONGEST_RUN as u64
    }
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

/// Where a distance is negative.
#[derive(Clone, Copy)]
pub enum Negative<'a> {
    Nowhere,
    Behind,
    In(&'a Solid),
}

#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub surface: &'a Surface,
    /// Those of the whole surface, which decide the images that count.
    pub bounds: Bounds,
    pub periods: Periods,
    pub negative: Negative<'a>,
    pub kernel: Kernel,
    /// Whether the points or the facets are wanted.
    pub needs_facets: bool,
}

/// A position, and how far from it the surface is of interest. Beyond that its distance counts as infinite.
pub type Question = (Point, f64);

impl Query<'_> {
    /// The answers to so many questions, and the census of their winding numbers.
    pub fn answers(
        &self,
        count: usize,
        question: impl Fn(usize) -> Question + Sync,
        team: &Team,
    ) -> Result<(Buffer<Answer>, Census)> {
        let (mut answers, census) =
            (Buffer::<Answer>::dense(count)?, Mutex::new(Census::default()));
        let turned = if count > 0 { self.surface.turned(team)? } else { &[] };
        let notes_ties = self.needs_facets || matches!(self.negative, Negative::Behind);
        let len = count.div_ceil(RUNS_A_THREAD * team.size()).clamp(1, LONGEST_RUN);
        team.for_each_run(&mut answers, len, |first, run| {
            let (mut order, mut hull) = (Vec::new(), Bounds::NONE);
            let point = |at: usize| question(first + at).0;
            (0..run.len()).for_each(|at| hull = hull.hull(&Bounds::of_point(point(at))));
            // Neighbours take the same way through the tree, which the caches and the CPU's guesses need.
            let curve = Curve::new(&hull);
            extend(
                &mut order,
                run.len(),
                (0..run.len()).map(|at| curve.place(point(at)) | at as u64),
            );
            order.sort_unstable();
            let mut questions = Vec::new();
            let index = |key: &u64| (key % LONGEST_RUN as u64) as usize;
            extend(
                &mut questions,
                run.len(),
                order.iter().map(|key| (index(key), question(first + index(key)))),
            );
            let mut search = Search::new(&self.surface.tree, notes_ties);
            search.turned = turned;
            let own = self.answer_in_turn(search, &questions, run);
            lock(&census).add(own);
        });
        let census = *lock(&census);
        Ok((answers, census))
    }

    /// Each question comes with the place of its answer.
    fn answer_in_turn(
        &self,
        mut search: Search,
        questions: &[(usize, Question)],
        answers: &mut [Answer],
    ) -> Census {
        let mut census = Census::default();
        let (mut shifts, mut last) = (vec![[0.0; 3]], ([f64::NAN; 3], 0f64));
        for (index, &(at, (point, reach))) in questions.iter().enumerate() {
            if let Some(&(soon, _)) = questions.get(index + AHEAD) {
                prefetch(&answers[soon]);
            }
            if self.periods != Periods::NONE {
                shifts.clear();
                let all = self.periods.shifts(&self.bounds, &Bounds::of_point(point));
                all.for_each(|shift| push(&mut shifts, shift));
            }
            let (square, found) = with_lanes!(self.kernel, V => {
                (search.square::<V>(point, &shifts, reach * reach), search.facet::<V>(point))
            });
            let distance = if square < reach * reach { square.sqrt() } else { f64::INFINITY };
            let negative = distance > 0.0
                && match self.negative {
                    Negative::Nowhere => false,
                    Negative::Behind => search.is_behind(point, &shifts),
                    Negative::In(solid) if solid.is_tight() && overlap(last, (point, distance)) => {
                        last.1 < 0.0
                    }
                    Negative::In(solid) => {
                        let winding = solid.winding(&self.surface.tree, point, &shifts);
                        census.note(winding, 1);
                        is_inside(winding)
                    }
                };
            last = (point, if negative { -distance } else { distance });
            let (facet, point) = found.unwrap_or_default();
            answers[at] = Answer { distance: last.1, point, facet };
        }
        census
    }
}

/// Whether two empty spheres do, each given by its centre and its signed radius. No closed surface then
/// passes between their centres.
fn overlap(first: (Point, f64), second: (Point, f64)) -> bool {
    let (one, other) = (first.1.abs(), second.1.abs());
    length(minus(first.0, second.0)) < OVERLAP * (one + other)
        && one.min(other) > (1.0 - OVERLAP) * one.max(other)
}
