//! The polynomial through `N` nodes along each axis: of degree 5 for 6, and cubic for 4.
//!
//! It is never expanded into coefficients. Each evaluation weights whole rows of the patch, one axis
//! after another. The weights of the three axes are computed together, one axis in each lane.

use super::patch::{Patch, Ruler};
use super::Triple;
use crate::grid::by_axis;
use crate::grid::{region::Region, Node};
use crate::scheme::lanes::{each, Vector, WIDTH};

/// One number for each knot, in the lane of its axis.
pub type Weights<const N: usize> = [[f64; WIDTH]; N];

/// A stencil stays where it is until the point is this share of a cell outside its middle cell.
/// Without that, a point on a cell's border could send it back and forth.
const SLACK: f64 = 0.1;

/// Where the nodes lie, counted in mean cells from the first. An axis with fewer than `N` nodes has
/// a lower degree: its spare knots have no weight, and the factor 1 in every product.
#[derive(Clone, Copy)]
pub struct Knots<const N: usize> {
    at: Weights<N>,
    /// 1 for a knot that is used.
    used: Weights<N>,
    /// The reciprocals of the Lagrange denominators.
    scale: Weights<N>,
    /// The weights of the highest difference, and of the mean of the two next below it.
    pub highest: Weights<N>,
    pub next: Weights<N>,
}

impl<const N: usize> Knots<N> {
    const EVEN: Self = {
        let none = [[0.0; WIDTH]; N];
        let mut knots = Self { at: none, used: none, scale: none, highest: none, next: none };
        let mut axis = 0;
        while axis < 3 {
            knots.place(axis, &[0.0, 1.0, 2.0, 3.0, 4.0, 5.0], N);
            axis += 1;
        }
        knots
    };

    const fn place(&mut self, axis: usize, at: &[f64; 6], count: usize) {
        const FACTORIAL: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];
        let mut i = 0;
        while i < N {
            let (mut product, mut j) = (1.0, 0);
            while j < count {
                product *= if j == i { 1.0 } else { at[i] - at[j] };
                j += 1;
            }
            let scale = if i < count { 1.0 / product } else { 0.0 };
            let top = FACTORIAL[count - 1] * scale;
            (self.at[i][axis], self.used[i][axis]) =
                if i < count { (at[i], 1.0) } else { (-1.0, 0.0) };
            self.scale[i][axis] = scale;
            // A first difference is a slope, and a second one a curvature: neither is the highest.
            self.highest[i][axis] = if count > 3 { top } else { 0.0 };
            self.next[i][axis] = match count {
                3 => top,
                _ if count == N => top * (at[i] - 0.5 * at[N - 1]) / (N - 1) as f64,
                _ => 0.0,
            };
            i += 1;
        }
    }
}

/// What a stencil needs of its own where the knots are not evenly spaced, or are too few.
pub struct Uneven<const N: usize> {
    knots: Knots<N>,
    /// The values, with zeros for the nodes that a short axis lacks.
    values: [[[f64; N]; N]; N],
}

impl<const N: usize> Default for Uneven<N> {
    fn default() -> Self {
        Self { knots: Knots::EVEN, values: [[[0.0; N]; N]; N] }
    }
}

/// The nodes of a stencil, for points given as offsets from one node of the patch.
#[derive(Clone, Copy)]
pub struct Window {
    pub nodes: Region,
    /// The offset of the first node, and the reciprocal of the mean cell.
    origin: Triple,
    pub per_cell: Triple,
    /// The offsets between which there is no better window.
    low: Triple,
    high: Triple,
    /// By how many nodes an end of the grid or of the margin has pushed it aside.
    pub pushed: isize,
}

impl Window {
    #[inline(always)]
    pub fn around<const N: usize>(patch: &Patch, node: Node, point: Triple) -> Self {
        let (endless, nodes) = (f64::INFINITY, Region::of_node(node));
        let mut window = Self {
            nodes,
            origin: [0.0; 3],
            per_cell: [0.0; 3],
            low: [-endless; 3],
            high: [endless; 3],
            pushed: 0,
        };
        for a in 0..patch.dims {
            window.place(&patch.rulers[a], a, node[a], point[a], N as isize);
        }
        window
    }

    #[inline(always)]
    fn place(&mut self, ruler: &Ruler, a: usize, from: isize, offset: f64, wanted: isize) {
        let (lowest, highest) =
            (ruler.first.max(from - ruler.margin), ruler.last.min(from + ruler.margin));
        let count = wanted.min(highest - lowest + 1);
        let below = ruler.node_below(from, offset);
        let centred = below + 1 - wanted / 2;
        let first = centred.min(highest + 1 - count).max(lowest);
        (self.nodes.low[a], self.nodes.high[a]) = (first, first + count);
        self.origin[a] = ruler.between(from, first);
        self.per_cell[a] =
            (count - 1) as f64 / ruler.between(first, first + count - 1).max(f64::MIN_POSITIVE);
        let (low, high) = (ruler.between(from, below), ruler.between(from, below + 1));
        self.low[a] = if first > lowest { low - SLACK * (high - low) } else { self.low[a] };
        self.high[a] =
            if first + count <= highest { high + SLACK * (high - low) } else { self.high[a] };
        self.pushed = self.pushed.max(first - centred).max(centred + wanted - (first + count));
    }

    #[inline(always)]
    pub fn suits(&self, point: Triple) -> bool {
        (0..3).all(|a| self.low[a] <= point[a] && point[a] <= self.high[a])
    }

    /// A point in mean cells from the first node.
    #[inline(always)]
    pub fn in_cells(&self, point: Triple) -> Triple {
        by_axis(|a| (point[a] - self.origin[a]) * self.per_cell[a])
    }
}

/// `DIMS` is 2 or 3; a line is a plane with a short axis.
pub struct Stencil<'a, const N: usize, const DIMS: usize> {
    pub window: Window,
    pub knots: &'a Knots<N>,
    values: &'a [f64],
    stride: [usize; 3],
}

impl<'a, const N: usize, const DIMS: usize> Stencil<'a, N, DIMS> {
    #[inline(always)]
    pub fn new(patch: &'a Patch, window: Window, uneven: &'a mut Option<Uneven<N>>) -> Self {
        let (nodes, values) = (window.nodes, &patch.values[patch.index(window.nodes.low)..]);
        let even = |a: usize| patch.rulers[a].spacing.is_some() && nodes.extent(a) == N;
        if (0..DIMS).all(even) {
            return Self { window, knots: &Knots::<N>::EVEN, values, stride: patch.stride };
        }
        let own = uneven.get_or_insert_with(Uneven::default);
        for a in 0..DIMS {
            let mut at = [0.0; 6];
            for i in 1..nodes.extent(a) {
                at[i] = patch.rulers[a].between(nodes.low[a], nodes.low[a] + i as isize)
                    * window.per_cell[a];
            }
            own.knots.place(a, &at, nodes.extent(a));
        }
        if (0..DIMS).all(|a| nodes.extent(a) == N) {
            return Self { window, knots: &own.knots, values, stride: patch.stride };
        }
        own.values = [[[0.0; N]; N]; N];
        for node in nodes.nodes() {
            let [i, j, k] = by_axis(|a| (node[a] - nodes.low[a]) as usize);
            own.values[k][j][i] = patch.at(node);
        }
        Self {
            window,
            knots: &own.knots,
            values: own.values.as_flattened().as_flattened(),
            stride: [1, N, N * N],
        }
    }

    /// The weights of the value at a point, and of the slope per cell.
    #[inline(always)]
    pub fn weights<V: Vector>(&self, point: Triple) -> (Weights<N>, Weights<N>) {
        let ([x, y, z], knots) = (self.window.in_cells(point), self.knots);
        let t = V::from_array([x, y, z, 0.0]);
        let rate = each!(N, i => V::from_array(knots.used[i]));
        let factor = each!(N, i => t.mul(rate[i]).sub(V::from_array(knots.at[i])));
        // The products of the factors before each knot and after it, and their derivatives.
        let one = (V::splat(1.0), V::splat(0.0));
        let (mut before, mut after) = ([one; N], [one; N]);
        for i in 1..N {
            let (b, a) = (i - 1, N - i);
            before[i] = (
                before[b].0.mul(factor[b]),
                before[b].1.mul(factor[b]).add(before[b].0.mul(rate[b])),
            );
            after[a - 1] =
                (after[a].0.mul(factor[a]), after[a].1.mul(factor[a]).add(after[a].0.mul(rate[a])));
        }
        let scale = each!(N, i => V::from_array(knots.scale[i]));
        let value = each!(N, i => before[i].0.mul(after[i].0).mul(scale[i]).to_array());
        let slope = each!(N, i => {
            before[i].1.mul(after[i].0).add(before[i].0.mul(after[i].1)).mul(scale[i]).to_array()
        });
        (value, slope)
    }

    /// The sum under the weights `main`, and the sums in which those of one axis give way to each of
    /// the `others`. So with the slopes for the others it gives the value and the gradient.
    #[inline(always)]
    pub fn sums<V: Vector, const M: usize>(
        &self,
        main: &Weights<N>,
        others: [&Weights<N>; M],
    ) -> (f64, [Triple; M]) {
        let planes = if DIMS == 3 { N } else { 1 };
        let values = &self.values[..(planes - 1) * self.stride[2] + (N - 1) * self.stride[1] + N];
        let zero = V::splat(0.0);
        let (mut total, mut along) = (zero, [[zero; 3]; M]);
        // A row of six is two vectors, which overlap. The second has no weight on the shared nodes.
        for part in 0..N.div_ceil(WIDTH) {
            let (mut sum, mut along_y, mut along_z) = (zero, [zero; M], [zero; M]);
            for j in 0..N {
                let first = part * (N - WIDTH) + j * self.stride[1];
                let (mut column, mut column_z) = (zero, [zero; M]);
                for k in 0..planes {
                    // SAFETY: the slice was cut to end with the last row of the last plane.
                    let row = V::load(unsafe {
                        values.get_unchecked(first + k * self.stride[2]..).get_unchecked(..WIDTH)
                    });
                    if DIMS == 2 {
                        column = row;
                        break;
                    }
                    column = accumulate(k, column, row, main[k][2]);
                    for m in 0..M {
                        column_z[m] = accumulate(k, column_z[m], row, others[m][k][2]);
                    }
                }
                sum = accumulate(j, sum, column, main[j][1]);
                for m in 0..M {
                    along_y[m] = accumulate(j, along_y[m], column, others[m][j][1]);
                    along_z[m] = accumulate(j, along_z[m], column_z[m], main[j][1]);
                }
            }
            let across = along_row::<V, N>(main, part);
            total = total.add(sum.mul(across));
            for m in 0..M {
                along[m][0] = along[m][0].add(sum.mul(along_row::<V, N>(others[m], part)));
                along[m][1] = along[m][1].add(along_y[m].mul(across));
                along[m][2] = along[m][2].add(along_z[m].mul(across));
            }
        }
        (
            of_lanes(total),
            each!(M, m => each!(3, a => if a < DIMS { of_lanes(along[m][a]) } else { 0.0 })),
        )
    }
}

/// Adds the `index`th term to a sum.
#[inline(always)]
fn accumulate<V: Vector>(index: usize, sum: V, values: V, weight: f64) -> V {
    let term = values.mul(V::splat(weight));
    if index == 0 {
        term
    } else {
        sum.add(term)
    }
}

/// The first axis's weights for one of the vectors of a row.
#[inline(always)]
fn along_row<V: Vector, const N: usize>(weights: &Weights<N>, part: usize) -> V {
    let first = part * (N - WIDTH);
    V::from_array(
        each!(WIDTH, i => if first + i >= part * WIDTH { weights[first + i][0] } else { 0.0 }),
    )
}

#[inline(always)]
fn of_lanes<V: Vector>(sums: V) -> f64 {
    let sums = sums.to_array();
    (sums[0] + sums[2]) + (sums[1] + sums[3])
}
