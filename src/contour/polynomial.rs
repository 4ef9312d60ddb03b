//! The polynomial through `N` nodes along each axis: of degree 5 for 6, and cubic for 4.
//!
//! It is never expanded into coefficients. Whole rows of the patch are weighted to give its values on
//! the line through the point along each axis, and all else follows from those. The weights are found
//! for several points at once, one in each lane.

use super::nodes::NodeLanes;
use super::stencil::Stencil;
use crate::grid::bits::set_bits;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::stage::stage;
use crate::scheme::vectors::dot;

/// What to multiply the values on a line by.
#[derive(Clone, Copy)]
struct Weights<V, const N: usize> {
    value: [V; N],
    /// For the slope, per cell.
    slope: [V; N],
    /// For the highest difference, and for the mean of the two next below it.
    highest: [V; N],
    next: [V; N],
}

impl<V: Vector, const N: usize> Weights<V, N> {
    /// At `point`, for the first `count` of the `knots`. Both are in mean cells from the first knot. An
    /// axis with fewer than `N` has a lower degree: its spare knots have no weight.
    #[inline(always)]
    fn new(knots: [V; N], count: usize, point: V) -> Self {
        const FACTORIAL: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];
        let (zero, one) = (V::splat(0.0), V::splat(1.0));
        // The reciprocals of the Lagrange denominators.
        let scale = each!(N, i => {
            let mut product = one;
            for j in 0..N {
                product = if j == i || j >= count { product } else { product * (knots[i] - knots[j]) };
            }
            if i < count { one / product } else { zero }
        });
        // The products of the factors before each knot and after it, and their derivatives.
        let (mut before, mut after) =
            ([Product { value: one, slope: zero }; N], [Product { value: one, slope: zero }; N]);
        for i in 1..N {
            let (b, a) = (i - 1, N - i);
            before[i] = before[b].times(point - knots[b], b == 0, b < count);
            after[a - 1] = after[a].times(point - knots[a], a == N - 1, a < count);
        }
        let top = each!(N, i => scale[i] * FACTORIAL[count - 1]);
        let middle = knots[N - 1] * 0.5;
        Self {
            value: each!(N, i => before[i].value * after[i].value * scale[i]),
            slope: each!(N, i => scale[i] * (match i {
                0 => after[i].slope,
                _ if i == N - 1 => before[i].slope,
                _ => before[i].slope * after[i].value + before[i].value * after[i].slope,
            })),
            // A first difference is a slope, and a second one a curvature: neither is the highest.
            highest: if count > 3 { top } else { [zero; N] },
            next: match count {
                3 => top,
                _ if count == N => {
                    each!(N, i => top[i] * (knots[i] - middle) / (N - 1) as f64)
                }
                _ => [zero; N],
            },
        }
    }

    #[inline(always)]
    fn along<const DIMS: usize>(
        lanes: &NodeLanes,
        stencil: &Stencil<V, DIMS>,
        axis: usize,
        offset: V,
    ) -> Self {
        let span = &stencil.spans[axis];
        let point = span.in_cells(offset);
        if span.count == N && lanes.patch.rulers[axis].spacing.is_some() {
            return Self::new(each!(N, i => V::splat(i as f64)), N, point);
        }
        stage!(V, {
            let knots = each!(N, i => {
                let place = span.first + i.min(span.count - 1) as f64;
                lanes.between(axis, span.first, place) * span.per_cell
            });
            Self::new(knots, span.count, point)
        })
    }
}

/// A product of factors (point − knot), and its derivative.
#[derive(Clone, Copy)]
struct Product<V> {
    value: V,
    slope: V,
}

impl<V: Vector> Product<V> {
    /// With one more factor, if that `is_used`.
    #[inline(always)]
    fn times(self, factor: V, is_first: bool, is_used: bool) -> Self {
        match (is_used, is_first) {
            (false, _) => self,
            (true, true) => Self { value: factor, slope: V::splat(1.0) },
            (true, false) => {
                Self { value: self.value * factor, slope: self.slope * factor + self.value }
            }
        }
    }
}

/// One lane's three lines. That along the first axis lies in the lanes of the parts of a row. On the
/// others each value is the sum of a vector's lanes.
#[derive(Clone, Copy)]
struct Lines<V, const N: usize> {
    row: [V; 2],
    across: [[V; N]; 2],
}

/// The polynomials at one point in each lane.
pub struct Polynomial<V, const N: usize, const DIMS: usize> {
    weights: [Weights<V, N>; DIMS],
    lines: [[V; N]; DIMS],
    partial: [Lines<V, N>; WIDTH],
}

impl<V: Vector, const N: usize, const DIMS: usize> Polynomial<V, N, DIMS> {
    /// A row of six is two vectors, which overlap. The second has no weight on the shared nodes.
    const PARTS: usize = N.div_ceil(WIDTH);

    #[inline(always)]
    pub fn new() -> Self {
        let zeros = [V::splat(0.0); N];
        Self {
            weights: [Weights { value: zeros, slope: zeros, highest: zeros, next: zeros }; DIMS],
            lines: [zeros; DIMS],
            partial: [Lines { row: [zeros[0]; 2], across: [zeros; 2] }; WIDTH],
        }
    }

    /// Moves to `point` in the `wanted` lanes, whose bits are set. The results in the others mean nothing.
    #[inline(always)]
    pub fn move_to(
        &mut self,
        lanes: &NodeLanes,
        stencil: &Stencil<V, DIMS>,
        point: [V; DIMS],
        wanted: u32,
    ) {
        for a in 0..DIMS {
            self.weights[a] = Weights::along(lanes, stencil, a, point[a]);
        }
        let (patch, along) = (lanes.patch, &self.weights[0].value);
        let by_lane = each!(2, part => V::transposed(each!(WIDTH, i => {
            let knot = part * (N - WIDTH) + i;
            if knot >= part * WIDTH { along[knot] } else { V::splat(0.0) }
        })));
        let is_short = stencil.spans.iter().any(|span| span.count < N);
        let mut padded;
        for lane in set_bits(wanted.into()).map(|lane| lane % WIDTH) {
            let (mut values, mut stride) = (&patch.values[stencil.indices[lane]..], patch.stride);
            if is_short {
                padded = patch.padded::<N>(&stencil.nodes(lanes, lane));
                (values, stride) = (padded.as_flattened().as_flattened(), [1, N, N * N]);
            }
            self.weigh_rows(lane, 0, values, stride, by_lane[0][lane]);
            if Self::PARTS == 2 {
                self.weigh_rows(lane, 1, values, stride, by_lane[1][lane]);
            }
        }
        for part in 0..Self::PARTS {
            let columns = V::transposed(each!(WIDTH, lane => self.partial[lane].row[part]));
            self.lines[0][part * (N - WIDTH)..][..WIDTH].copy_from_slice(&columns);
        }
        for a in 1..DIMS {
            for i in 0..N {
                self.lines[a][i] =
                    V::sums(each!(WIDTH, lane => self.partial[lane].across[a - 1][i]));
            }
        }
    }

    /// Adds one part of the rows to a lane's lines. `along_row` holds its weights for that part.
    #[inline(always)]
    fn weigh_rows(
        &mut self,
        lane: usize,
        part: usize,
        values: &[f64],
        stride: [usize; 3],
        along_row: V,
    ) {
        let planes = if DIMS == 3 { N } else { 1 };
        let values =
            &values[part * (N - WIDTH)..][..(planes - 1) * stride[2] + (N - 1) * stride[1] + WIDTH];
        let (weights, lines) = (&self.weights, &mut self.partial[lane]);
        let down = each!(N, j => V::splat_lane(&weights[1].value[j], lane));
        let (mut columns, mut plane) = ([V::splat(0.0); N], values.as_ptr());
        for k in 0..planes {
            // SAFETY: the slice was cut to end with the last row of the last plane.
            let rows = each!(N, j => V::from_array(unsafe { *plane.add(j * stride[1]).cast() }));
            plane = plane.wrapping_add(stride[2]);
            if DIMS == 2 {
                columns = rows;
                break;
            }
            let weight = V::splat_lane(&weights[DIMS - 1].value[k], lane);
            for j in 0..N {
                columns[j] = accumulated(k, columns[j], rows[j] * weight);
            }
            let term = paired_dot(rows, down) * along_row;
            lines.across[1][k] = accumulated(part, lines.across[1][k], term);
        }
        for j in 0..N {
            lines.across[0][j] = accumulated(part, lines.across[0][j], columns[j] * along_row);
        }
        lines.row[part] = paired_dot(columns, down);
    }

    #[inline(always)]
    pub fn value(&self) -> V {
        paired_dot(self.weights[0].value, self.lines[0])
    }

    /// The slope along each axis, per cell.
    #[inline(always)]
    pub fn rises(&self) -> [V; DIMS] {
        each!(DIMS, a => paired_dot(self.weights[a].slope, self.lines[a]))
    }

    /// The size of the second difference in the middle, along each axis that has all its nodes.
    #[inline(always)]
    pub fn bends(&self, stencil: &Stencil<V, DIMS>) -> [V; DIMS] {
        each!(DIMS, a => {
            let [w, x, y, z] = each!(4, i => self.lines[a][N / 2 - 2 + i]);
            if stencil.spans[a].count == N { ((w + z) - (x + y)).abs() * 0.5 } else { V::splat(0.0) }
        })
    }

    /// The same for the lesser of the first second difference and the last.
    #[inline(always)]
    pub fn outer_bends(&self, stencil: &Stencil<V, DIMS>) -> [V; DIMS] {
        each!(DIMS, a => {
            let line = &self.lines[a];
            let [first, last] = each!(2, end => {
                let middle = [1, N - 2][end];
                ((line[middle - 1] + line[middle + 1]) - line[middle] * 2.0).abs()
            });
            if stencil.spans[a].count == N { first.lesser(last) } else { V::splat(0.0) }
        })
    }

    /// The sizes, along each axis, of the highest difference and of the mean of the two next below it.
    #[inline(always)]
    pub fn differences(&self) -> ([V; DIMS], [V; DIMS]) {
        (
            each!(DIMS, a => dot(self.weights[a].highest, self.lines[a]).abs()),
            each!(DIMS, a => dot(self.weights[a].next, self.lines[a]).abs()),
        )
    }
}

/// A sum with its `index`th term.
#[inline(always)]
fn accumulated<V: Vector>(index: usize, sum: V, term: V) -> V {
    if index == 0 {
        term
    } else {
        sum + term
    }
}

/// A dot product of even length, whose additions wait less for each other.
#[inline(always)]
fn paired_dot<V: Vector, const N: usize>(a: [V; N], b: [V; N]) -> V {
    let mut sum = V::splat(0.0);
    for i in 0..N / 2 {
        sum = accumulated(i, sum, a[i] * b[i] + a[N - 1 - i] * b[N - 1 - i]);
    }
    sum
}
