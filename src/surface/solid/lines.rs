//! The winding number by counting: a line along an axis adds 1 where it enters, and takes 1 where it leaves.

use crate::grid::by_axis;
use crate::surface::{images::Periods, tree::Tree, Bounds, Point, SINGLE_ROUNDING};

/// A periodic seam is tight only to rounding, and nodes often lie on it. So points move aside by these
/// shares of their coordinates, which follow no direction that a face is likely to have.
const ASIDE: Point = [2.3e-13, 3.1e-13, 4.3e-13];
/// Where the paths begin that give the count in a wholly periodic surface, in periods from its lowest corner.
const START: Point = [0.371_904_6, 0.613_281_7, 0.829_457_3];
/// So many triangles are looked at to find the outside of such a surface.
const SAMPLES: usize = 64;
/// A rim is taken to be uneven by rounding, but by no more than this share of the surface's width.
const OF_WIDTH: f64 = 1e-5;

/// Where a line's count is 0.
#[derive(Clone, Copy, PartialEq)]
pub enum Zero {
    /// At both ends, for a closed surface. Then any axis will do.
    Outside,
    /// At its upper end.
    Above,
    /// Halfway between the counts at its ends, for a surface that is closed by its periodic images.
    Between,
    /// If those close it along every axis, no line has an end. The count is then taken along a path from
    /// `START`, where it is this.
    AtStart(i64),
}

#[derive(Clone, Copy)]
pub struct Lines<'a> {
    pub tree: &'a Tree,
    pub facings: &'a [i8],
    pub periods: Periods,
    pub axis: usize,
    pub zero: Zero,
    /// For `Zero::Above`, those of the widest sheet.
    pub ground: Bounds,
}

impl Lines<'_> {
    /// The coordinate along axis `a` at which a point is tested. It keeps the order of points.
    #[inline(always)]
    pub fn moved(&self, a: usize, x: f64) -> f64 {
        let (low, high) = (self.tree.bounds.low[a], self.tree.bounds.high[a]);
        let size = low.abs().max(high.abs());
        if self.zero == Zero::Outside || a >= self.tree.ndim {
            x
        } else if self.periods.0[a] > 0.0 || self.zero != Zero::Above {
            x + ASIDE[a] * (x.abs() + size)
        } else if a == self.axis {
            x
        } else {
            self.within_rim(a, x)
        }
    }

    /// A terrain often ends on the grid's last nodes, to rounding. Those are then drawn in under it. Its rim is
    /// that of the widest sheet, or of all if it comes in tiles.
    #[inline(always)]
    fn within_rim(&self, a: usize, x: f64) -> f64 {
        let (low, high) = (self.ground.low[a], self.ground.high[a]);
        let rim = (SINGLE_ROUNDING * low.abs().max(high.abs())).min(OF_WIDTH * (high - low));
        [self.tree.bounds, self.ground].iter().fold(x, |x, Bounds { low, high }| {
            match (low[a] - rim..=high[a] + rim).contains(&x) {
                true => x.min(high[a] - rim).max(low[a] + rim),
                false => x,
            }
        })
    }

    /// Where the line through `point` along `axis` passes a triangle, and what that adds to the count.
    #[inline(always)]
    pub fn passage(&self, number: usize, point: Point, axis: usize) -> Option<(f64, i8)> {
        let (depth, side) = self.tree.triangle(number).crossing(point, axis, self.tree.ndim)?;
        Some((depth, -side * self.facings[number]))
    }

    /// The sum of the passages below a point that has been moved, or else of all the others.
    fn passed(&self, point: Point, axis: usize, shifts: &[Point], below: bool) -> i64 {
        let mut count = 0;
        for &shift in shifts {
            let mut line = Bounds::of_point(point).seen_from(shift);
            let point = line.low;
            match below {
                true => line.low[axis] = f64::NEG_INFINITY,
                false => line.high[axis] = f64::INFINITY,
            }
            if !line.meets(&self.tree.bounds) {
                continue;
            }
            self.tree.numbers_meeting(line).for_each(|number| {
                let passage = self.passage(number, point, axis);
                let passage = passage.filter(|&(depth, _)| (depth < point[axis]) == below);
                count += passage.map_or(0, |(_, change)| i64::from(change));
            });
        }
        count
    }

    /// `shifts` are those of the images near the point.
    pub fn winding(&self, point: Point, shifts: &[Point]) -> f64 {
        let moved = by_axis(|a| self.moved(a, point[a]));
        let [below, above] =
            [true, false].map(|below| move || self.passed(moved, self.axis, shifts, below));
        match self.zero {
            Zero::Outside
                if self.periods == Periods::NONE
                    && !Bounds::of_point(point).meets(&self.tree.bounds) =>
            {
                0.0
            }
            Zero::Outside if point[self.axis] < self.tree.bounds.centre()[self.axis] => {
                below() as f64
            }
            Zero::Outside | Zero::Above => -above() as f64,
            Zero::Between => 0.5 * (below() - above()) as f64,
            Zero::AtStart(count) => (count + self.along_path(moved)) as f64,
        }
    }

    /// How the count changes from `START` to a point's nearest image, along one axis after another.
    fn along_path(&self, point: Point) -> i64 {
        let (Periods(periods), bounds) = (self.periods, &self.tree.bounds);
        let mut here = by_axis(|a| bounds.low[a] + START[a] * periods[a]);
        let mut count = 0;
        for a in 0..self.tree.ndim {
            let mut next = here;
            next[a] = point[a] - ((point[a] - here[a]) / periods[a]).round() * periods[a];
            let leg = Bounds::of_point(here).hull(&Bounds::of_point(next));
            for shift in self.periods.shifts(bounds, &leg) {
                count +=
                    self.passed(next, a, &[shift], true) - self.passed(here, a, &[shift], true);
            }
            here = next;
        }
        count
    }

    /// The count at `START` that makes it 0 where it is least: in front of the facets that nothing covers.
    pub fn count_at_start(&self) -> i64 {
        let numbers = self.tree.numbers().step_by(1 + self.tree.end() / SAMPLES);
        let beside = numbers.flat_map(|number| {
            [-1, 1].map(|side| super::beside(self.tree, number, super::OFF_CENTRE, side))
        });
        -beside.map(|point| self.along_path(point)).fold(0, i64::min)
    }
}
