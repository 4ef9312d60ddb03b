//! The polynomial through `N` nodes along each axis: of degree 5 for 6, and cubic for 4.
//!
//! It is never expanded into coefficients. The stencil's values are weighted to give its values on the line
//! through the point along each axis, and nearly all else follows from those. Each lane has its own point.

use super::fused::{dot, plus_scaled};
use super::nodes::NodeLanes;
use super::{patch::Patch, stencil::Stencil, weights::Weights};
use crate::scheme::lanes::{each, unrolled, Vector, WIDTH};
use crate::scheme::stage::stage;
use crate::scheme::vectors::scaled;

/// The polynomials at one point in each lane.
pub struct Polynomial<V, const N: usize, const DIMS: usize> {
    weights: [Weights<V, N>; DIMS],
    lines: [[V; N]; DIMS],
    /// The mixed second derivatives, per cell, by the axis that each leaves out.
    twists: [V; 3],
    /// By plane and row: the value where the row passes the point, and the slope along it there.
    on_rows: [[[V; N]; N]; 2],
}

impl<V: Vector, const N: usize, const DIMS: usize> Polynomial<V, N, DIMS> {
    /// Whether it has `second_derivatives`. A cubic serves too few steps of a search to repay them.
    pub const IS_CURVED: bool = N == 6;

    #[inline(always)]
    pub fn new() -> Self {
        let zeros = [V::splat(0.0); N];
        Self {
            weights: [Weights::new(); DIMS],
            lines: [zeros; DIMS],
            twists: [zeros[0]; 3],
            on_rows: [[zeros; N]; 2],
        }
    }

    /// Moves to `point`. It has no values there until it has `read` some.
    #[inline(always)]
    pub fn move_to(&mut self, lanes: &NodeLanes, stencil: &Stencil<V, DIMS>, point: [V; DIMS]) {
        unrolled!(a in [0, 1, 2] below DIMS => self.weights[a].move_to(lanes, stencil, a, point[a]));
    }

    /// Takes the values on the stencil from a patch of the shape that it was placed in.
    #[inline(always)]
    pub fn read(&mut self, patch: &Patch, stencil: &Stencil<V, DIMS>) {
        if stencil.spans.iter().any(|span| span.count < N) {
            let padded = patch.padded::<N>(stencil.indices, &stencil.spans.map(|span| span.count));
            let values = padded.as_flattened().as_flattened().as_flattened();
            self.weigh(values, each!(WIDTH, lane => lane * N * N * N), [N, N * N]);
        } else {
            self.weigh(&patch.values, stencil.indices, [patch.stride[1], patch.stride[2]]);
        }
    }

    /// Each lane's stencil begins at its index of `values`. The `strides` are from row to row, and from
    /// plane to plane.
    #[inline(always)]
    fn weigh(&mut self, values: &[f64], indices: [usize; WIDTH], strides: [usize; 2]) {
        let len = (N - 1) * (1 + strides[0] + if DIMS == 3 { strides[1] } else { 0 }) + 1;
        let corners = each!(WIDTH, lane => values[indices[lane]..][..len].as_ptr());
        let (planes, zeros) = (if DIMS == 3 { N } else { 1 }, [V::splat(0.0); N]);
        stage!(V, {
            let Self { weights, lines, on_rows: [on_rows, slopes], .. } = self;
            // Copies, which the compiler knows that nothing else changes.
            let (value, slope, mut along) = (weights[0].value, weights[0].slope, zeros);
            for k in 0..planes {
                let of_rows = match DIMS {
                    3 => scaled(weights[1].value, weights[DIMS - 1].value[k]),
                    _ => weights[1].value,
                };
                for j in 0..N {
                    // SAFETY: each slice was cut to end with the last row of the last plane.
                    let row = unsafe { read_row::<V, N>(corners, k * strides[1] + j * strides[0]) };
                    along = plus_scaled(along, row, of_rows[j]);
                    on_rows[k][j] = dot(row, value);
                    if Self::IS_CURVED {
                        slopes[k][j] = dot(row, slope);
                    }
                }
            }
            lines[0] = along;
            self.weigh_across_rows();
        })
    }

    /// Finds the other lines, and the twists.
    #[inline(always)]
    fn weigh_across_rows(&mut self) {
        let Self { weights, lines, twists, on_rows: [on_rows, slopes] } = self;
        let (second, third) = (&weights[1], &weights[DIMS - 1]);
        if DIMS == 2 {
            (lines[1], twists[2]) = (on_rows[0], dot(slopes[0], second.slope));
            return;
        }
        for k in 0..N {
            lines[DIMS - 1][k] = dot(on_rows[k], second.value);
        }
        *twists = [V::splat(0.0); 3];
        for j in 0..N {
            let values = each!(N, k => on_rows[k][j]);
            lines[1][j] = dot(values, third.value);
            if Self::IS_CURVED {
                twists[0] = dot(values, third.slope).mul_add(second.slope[j], twists[0]);
                let slopes = each!(N, k => slopes[k][j]);
                twists[1] = dot(slopes, third.slope).mul_add(second.value[j], twists[1]);
                twists[2] = dot(slopes, third.value).mul_add(second.slope[j], twists[2]);
            }
        }
    }

    #[inline(always)]
    pub fn value(&self) -> V {
        dot(self.weights[0].value, self.lines[0])
    }

    /// The slope along each axis, per cell.
    #[inline(always)]
    pub fn rises(&self) -> [V; DIMS] {
        each!(DIMS, a => dot(self.weights[a].slope, self.lines[a]))
    }

    /// Their matrix, per cell.
    #[inline(always)]
    pub fn second_derivatives(&self) -> [[V; DIMS]; DIMS] {
        let own = each!(DIMS, a => dot(self.weights[a].half_bend, self.lines[a]) * 2.0);
        each!(DIMS, a => each!(DIMS, b => if a == b { own[a] } else { self.twists[3 - a - b] }))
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

/// # Safety
/// Each of the `corners` must be valid for `N` reads from `offset` on.
#[inline(always)]
unsafe fn read_row<V: Vector, const N: usize>(
    corners: [*const f64; WIDTH],
    offset: usize,
) -> [V; N] {
    let mut row = [V::splat(0.0); N];
    for i in (0..N).step_by(2) {
        // SAFETY: passed on to the caller.
        (row[i], row[i + 1]) =
            unsafe { V::load_pairs(each!(WIDTH, lane => corners[lane].add(offset + i))) };
    }
    row
}
