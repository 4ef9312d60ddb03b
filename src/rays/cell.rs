//! One cell of a solved field, with the slopes at its corners: what a ray needs while it is inside.

use super::sample::Sampler;
use crate::grid::{by_axis, Node};
use crate::scheme::lanes::{each, unrolled, Lanes};
use crate::scheme::vectors::length;

/// Slopes that differ by this factor have a kink between them, and are not averaged.
const KINK: f64 = 1.5;
/// Two corners lie on different sides of a ridge if their gradients part by more than this share of the
/// smaller one.
const RIDGE: f64 = 0.1;

/// A position in a cell, from 0 to 1 along each axis.
pub type Shares = [f64; 3];

/// Bit `a` of a corner's number says that it is at the high end of axis `a`. A line counts as a plane.
pub struct Cell<const DIMS: usize> {
    pub low: Node,
    pub width: [f64; 3],
    per_width: [f64; DIMS],
    /// One bit for each corner that a front has reached.
    reached: u64,
    values: [f64; 8],
    gradients: [[f64; 3]; 8],
    /// Whether two fronts meet in it.
    has_ridge: bool,
}

#[inline(always)]
fn are_alike(first: f64, second: f64) -> bool {
    (first < KINK * second) & (second < KINK * first)
}

/// The slope at a node, from those on its two edges along an axis. The front came from the lower
/// neighbour, so at a kink that side counts. An edge that is missing has NaN.
#[inline(always)]
fn slope(below: f64, above: f64) -> f64 {
    let (from_below, from_above) = (below.greater(0.0), above.lesser(0.0));
    let upwind = f64::select(from_below >= -from_above, from_below, from_above);
    f64::select(
        (below * above > 0.0) & are_alike(below.abs(), above.abs()),
        0.5 * (below + above),
        upwind,
    )
}

/// By the corners' numbers.
#[inline(always)]
pub fn multilinear_weights([x, y, z]: Shares) -> [f64; 8] {
    let plane = [(1.0 - x) * (1.0 - y), x * (1.0 - y), (1.0 - x) * y, x * y];
    each!(8, corner => plane[corner % 4] * if corner < 4 { 1.0 - z } else { z })
}

/// The corners at the two ends of a cell's `edge`th edge along `axis`.
#[inline(always)]
fn ends(axis: usize, edge: usize) -> [usize; 2] {
    let (lower_bits, higher_bits) = (edge % (1 << axis), edge >> axis);
    let first = lower_bits | higher_bits << (axis + 1);
    [first, first | 1 << axis]
}

/// `indices` has the nodes before, at and after the cell at `low`, along each axis.
#[inline(always)]
fn corner_node(low: Node, indices: &[[Option<isize>; 4]; 3], corner: usize) -> Node {
    by_axis(|a| indices[a][1 + (corner >> a & 1)].unwrap_or(low[a]))
}

/// The value at `index` in the row through `node` along `axis`, or NaN.
#[inline(always)]
fn value_in_row(sampler: &Sampler, mut node: Node, axis: usize, index: Option<isize>) -> f64 {
    let Some(index) = index else { return f64::NAN };
    node[axis] = index;
    sampler.value_or_nan(node)
}

impl<const DIMS: usize> Cell<DIMS> {
    /// Along a line of one node the cell is flat, with its corners repeated.
    pub fn new(sampler: &Sampler, low: Node) -> Self {
        let lines = sampler.lines;
        // Along each axis: the nodes before, at and after the cell, and the reciprocals of the edges between them.
        let indices = by_axis(|a| each!(4, i => lines[a].resolve(low[a] + i as isize - 1)));
        let per_edge =
            each!(DIMS, a => each!(3, i => 1.0 / lines[a].cell(low[a] + i as isize - 1)));
        let width = by_axis(|a| lines[a].cell(low[a]));
        let mut cell = Self {
            low,
            width,
            per_width: each!(DIMS, a => per_edge[a][1]),
            reached: 0,
            values: [0.0; 8],
            gradients: [[0.0; 3]; 8],
            has_ridge: false,
        };
        unrolled!(corner in [0, 1, 2, 3, 4, 5, 6, 7] below 1 << DIMS => {
            cell.values[corner] = sampler.value_or_nan(corner_node(low, &indices, corner));
            cell.reached |= u64::from(!cell.values[corner].is_nan()) << corner;
        });
        unrolled!(axis in [0, 1, 2] below DIMS => for edge in 0..1 << (DIMS - 1) {
            let [first, second] = ends(axis, edge);
            let (node, beyond) = (corner_node(low, &indices, first), indices[axis]);
            let before = value_in_row(sampler, node, axis, beyond[0]);
            let after = value_in_row(sampler, node, axis, beyond[3]);
            let row = [before, cell.values[first], cell.values[second], after];
            let slopes = each!(3, i => (row[i + 1] - row[i]) * per_edge[axis][i]);
            cell.gradients[first][axis] = slope(slopes[0], slopes[1]);
            cell.gradients[second][axis] = slope(slopes[1], slopes[2]);
        });
        unrolled!(axis in [0, 1, 2] below DIMS => for edge in 0..1 << (DIMS - 1) {
            let [first, second] = ends(axis, edge);
            cell.has_ridge |=
                cell.part(first, second) && cell.reached >> first & cell.reached >> second & 1 != 0;
        });
        cell
    }

    pub fn is_whole(&self) -> bool {
        self.reached.count_ones() == 1 << DIMS
    }

    /// The slope at the corner `first` towards `second`, and that at `second` in the same direction.
    #[inline(always)]
    fn slopes_between(&self, first: usize, second: usize) -> [f64; 2] {
        let mut slopes = [0.0; 2];
        for a in 0..DIMS {
            let towards = (second >> a & 1) as f64 - (first >> a & 1) as f64;
            slopes = [
                slopes[0] + self.gradients[first][a] * towards,
                slopes[1] + self.gradients[second][a] * towards,
            ];
        }
        slopes
    }

    /// How fast the ways down from two corners lead apart. Those to one source draw together.
    #[inline(always)]
    fn parting(&self, first: usize, second: usize) -> f64 {
        let [here, there] = self.slopes_between(first, second);
        here - there
    }

    /// Whether a ridge lies between two corners. One front that passes into another medium makes none.
    #[inline(always)]
    fn part(&self, first: usize, second: usize) -> bool {
        let [here, there] = self.slopes_between(first, second);
        here > there && {
            let (a, b) = (length(self.gradients[first]), length(self.gradients[second]));
            here - there > RIDGE * a.min(b) && (here * there <= 0.0 || are_alike(a, b))
        }
    }

    #[inline(always)]
    pub fn nearest(&self, at: Shares) -> usize {
        (0..DIMS).map(|a| usize::from(at[a] > 0.5) << a).sum()
    }

    #[inline]
    pub fn value(&self, corner: usize) -> Option<f64> {
        (self.reached >> corner & 1 != 0).then_some(self.values[corner])
    }

    /// Whether all corners of the box between two are reached.
    pub fn is_clear(&self, first: usize, second: usize) -> bool {
        (0..1 << DIMS).all(|pick: usize| self.value(first & pick | second & !pick).is_some())
    }

    /// Leaves out the corners that have no clear way to the nearest, and those beyond a ridge.
    #[inline(never)]
    fn guarded_weights(&self, at: Shares) -> [f64; 8] {
        let (mut weights, nearest) = (multilinear_weights(at), self.nearest(at));
        if !self.is_whole() {
            (0..8)
                .filter(|&corner| !self.is_clear(nearest, corner))
                .for_each(|corner| weights[corner] = 0.0);
        }
        if self.has_ridge {
            self.keep_one_side(at, &mut weights);
        }
        weights
    }

    /// A mean across a ridge would run along it, so only the side counts from which the front comes first.
    #[cold]
    fn keep_one_side(&self, at: Shares, weights: &mut [f64; 8]) {
        let corners = 0..1 << DIMS;
        let arrival = |corner: usize| {
            let rise = |a: usize| {
                self.gradients[corner][a] * (at[a] - (corner >> a & 1) as f64) * self.width[a]
            };
            self.values[corner] + rise(0) + rise(1) + rise(2)
        };
        let present = corners.clone().filter(|&corner| weights[corner] > 0.0);
        // A corner on the ridge itself belongs to neither side, so the two that part most are compared.
        let pairs = present
            .clone()
            .flat_map(|a| present.clone().filter(move |&b| a < b).map(move |b| (a, b)));
        let widest = pairs.max_by(|p, q| self.parting(p.0, p.1).total_cmp(&self.parting(q.0, q.1)));
        if let Some((a, b)) = widest {
            let first = if arrival(b) < arrival(a) { b } else { a };
            corners
                .clone()
                .filter(|&corner| self.part(first, corner))
                .for_each(|corner| weights[corner] = 0.0);
        }
    }

    /// The way down, in shares of the cell, at any length.
    #[inline(always)]
    pub fn downhill(&self, at: Shares) -> Shares {
        match self.is_whole() && !self.has_ridge {
            true => self.mean_downhill(multilinear_weights(at)),
            false => self.mean_downhill(self.guarded_weights(at)),
        }
    }

    #[inline(always)]
    fn mean_downhill(&self, weights: [f64; 8]) -> Shares {
        let mut sum = [0.0; 3];
        unrolled!(corner in [0, 1, 2, 3, 4, 5, 6, 7] below 1 << DIMS => {
            sum = by_axis(|a| sum[a] - weights[corner] * self.gradients[corner][a]);
        });
        by_axis(|a| if a < DIMS { sum[a] * self.per_width[a] } else { 0.0 })
    }
}
