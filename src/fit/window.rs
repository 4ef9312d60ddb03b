//! The known nodes round a closest point that belong to the body on which it lies.

use super::least_squares::Points;
use super::MOST_STRETCH;
use crate::contour::{patch::Patch, Triple};
use crate::grid::{by_axis, nodes_between, Node};
use crate::host::memory::extend;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::length;

/// The most nodes along an axis.
const LONGEST: usize = 8 * MOST_STRETCH;
/// So many nodes of a row are listed at once, whether it has them or not.
const SPARE: usize = 2 * WIDTH;
/// The closest point's body is that of the node nearest to a point so many cells within. That is none across a gap.
const SEED_DEPTH: f64 = 0.7;
/// Rows of bits, by their place along the third axis and the second. An empty row borders each side.
type Rows = [[u16; LONGEST + 2]; LONGEST + 2];

/// A bit for each node of a patch, by row.
#[derive(Default)]
pub struct Known {
    /// On the known side, and no wall.
    pub in_body: Vec<u64>,
    /// Those of them that the host has not excluded.
    pub usable: Vec<u64>,
}

/// The window along one axis.
#[derive(Clone, Copy, Default)]
struct Span {
    first: isize,
    len: usize,
    /// For each node: its offset from the closest point, over the window's length. The squares are of the
    /// same offsets, but counted in nodes, so that a window on a stretched axis is not lopsided.
    offsets: [f64; LONGEST + SPARE],
    squares: [f64; LONGEST + SPARE],
}

impl Span {
    /// So many `nodes` to each side of the point at `foot` from node `own`, which is about this `length`.
    #[inline(always)]
    fn new(patch: &Patch, axis: usize, own: isize, foot: f64, nodes: f64, length: f64) -> Self {
        let mut span = Self {
            first: own,
            len: 1,
            offsets: [0.0; LONGEST + SPARE],
            squares: [1.0; LONGEST + SPARE],
        };
        if axis >= patch.dims {
            span.squares[0] = 0.0;
            return span;
        }
        let ruler = &patch.rulers[axis];
        let below = ruler.node_below(own, foot);
        let share = (foot - ruler.between(own, below)) / ruler.between(below, below + 1);
        let reach = nodes as isize + isize::from((nodes as isize as f64) < nodes);
        span.first = (below + 1 - reach).max(own - ruler.margin);
        span.len = ((below + reach).min(own + ruler.margin) + 1 - span.first) as usize;
        let (per_length, per_nodes) = (1.0 / length, 1.0 / nodes);
        for (i, index) in (span.first..).take(span.len).enumerate() {
            span.offsets[i] = (ruler.between(own, index) - foot) * per_length;
            span.squares[i] = (((index - below) as f64 - share) * per_nodes).powi(2);
        }
        span
    }
}

pub struct Window {
    /// How far it reaches along each axis.
    pub lengths: Triple,
    spans: [Span; 3],
    /// The nodes of any body, those of the closest point's own, and those that are not excluded.
    in_bodies: Rows,
    joined: Rows,
    usable: Rows,
    pub points: Points,
    indices: Vec<u32>,
}

impl Window {
    pub fn new() -> Self {
        // A ball fills little more than half of its cube.
        let room = 2 * LONGEST.pow(3) / 3;
        Self {
            lengths: [0.0; 3],
            spans: Default::default(),
            in_bodies: Rows::default(),
            joined: Rows::default(),
            usable: Rows::default(),
            points: Points::with_room(room),
            indices: vec![0; room],
        }
    }

    /// Lists the usable nodes within `radius` cells of a node's `foot`, and adds their indices in the patch.
    #[inline(always)]
    pub fn fill<V: Vector>(
        &mut self,
        patch: &Patch,
        known: &Known,
        node: Node,
        foot: Triple,
        radius: f64,
        indices: &mut Vec<u32>,
    ) {
        let cell = |a: usize| 0.5 * patch.rulers[a].between(node[a] - 1, node[a] + 1);
        let coarsest = (0..patch.dims).map(cell).fold(0.0, f64::max);
        for a in 0..3 {
            let cell = if a < patch.dims { cell(a) } else { coarsest };
            let nodes = radius * (coarsest / cell).min(MOST_STRETCH as f64);
            self.lengths[a] = nodes * cell;
            self.spans[a] = Span::new(patch, a, node[a], foot[a], nodes, self.lengths[a]);
        }
        self.points.len = 0;
        self.find_bodies::<V>(patch, known);
        let way = by_axis(|a| foot[a] / self.lengths[a]);
        let beyond = way.map(|x| SEED_DEPTH / radius * x / length(way).max(f64::MIN_POSITIVE));
        if let Some(seed) = self.nearest_to(beyond) {
            self.join(seed);
            self.list::<V>(patch, indices);
        }
    }

    #[inline(always)]
    fn find_bodies<V: Vector>(&mut self, patch: &Patch, known: &Known) {
        let [x, y, z] = &self.spans;
        let squares = each!(LONGEST / WIDTH, part => V::load(&x.squares[WIDTH * part..]));
        let shift = x.first - patch.region.low[0];
        for (k, z_square) in z.squares[..z.len].iter().enumerate() {
            let first = patch.row([0, y.first, z.first + k as isize]);
            let (rows, usable) = (&mut self.in_bodies[k + 1][1..], &mut self.usable[k + 1][1..]);
            let given = known.in_body[first..][..y.len].iter().zip(&known.usable[first..]);
            for (((row, usable), given), y_square) in
                rows.iter_mut().zip(usable).zip(given).zip(&y.squares)
            {
                let (rest, mut in_ball) = (V::splat(1.0 - (y_square + z_square)), 0);
                for (part, squares) in squares.iter().enumerate() {
                    in_ball |= V::bits(squares.below(rest)) << (WIDTH * part);
                }
                (*row, *usable) =
                    (in_ball as u16 & (given.0 >> shift) as u16, (given.1 >> shift) as u16);
            }
        }
    }

    /// The place in the window of the bodies' node that is nearest to an offset.
    #[inline(always)]
    fn nearest_to(&self, offset: Triple) -> Option<[usize; 3]> {
        let gap = |a: usize, i: usize| (self.spans[a].offsets[i] - offset[a]).powi(2);
        let is_in = |&[i, j, k]: &[usize; 3]| self.in_bodies[k + 1][j + 1] >> i & 1 == 1;
        let of_all =
            by_axis(|a| (0..self.spans[a].len).min_by_key(|&i| gap(a, i).to_bits()).unwrap_or(0));
        Some(of_all).filter(is_in).or_else(|| {
            let places = nodes_between([0; 3], by_axis(|a| self.spans[a].len as isize));
            let places = places.map(|place| place.map(|i| i as usize)).filter(is_in);
            places.min_by_key(|&[i, j, k]| (gap(0, i) + gap(1, j) + gap(2, k)).to_bits())
        })
    }

    /// Finds the nodes that edges within the bodies lead to from a seed, in sweeps back and forth.
    #[inline(always)]
    fn join(&mut self, [i, j, k]: [usize; 3]) {
        let (rows, planes, joined) = (self.spans[1].len, self.spans[2].len, &mut self.joined);
        joined[..planes + 2].fill([0; LONGEST + 2]);
        joined[k + 1][j + 1] = runs_through(self.in_bodies[k + 1][j + 1], 1 << i);
        for backwards in [false, true].into_iter().cycle() {
            let (mut gained, mut missing) = (0, 0);
            let turned =
                |step: usize, count: usize| if backwards { count - step } else { step + 1 };
            for k in (0..planes).map(|step| turned(step, planes)) {
                for j in (0..rows).map(|step| turned(step, rows)) {
                    let (old, row) = (joined[k][j], self.in_bodies[k][j]);
                    let beside =
                        joined[k][j - 1] | joined[k][j + 1] | joined[k - 1][j] | joined[k + 1][j];
                    joined[k][j] = runs_through(row, old | beside);
                    (gained, missing) = (gained | joined[k][j] ^ old, missing | joined[k][j] ^ row);
                }
            }
            if gained == 0 || missing == 0 {
                return;
            }
        }
    }

    #[inline(always)]
    fn list<V: Vector>(&mut self, patch: &Patch, indices: &mut Vec<u32>) {
        let mut count = 0;
        for k in 0..self.spans[2].len {
            for j in 0..self.spans[1].len {
                let mut row = u32::from(self.joined[k + 1][j + 1] & self.usable[k + 1][j + 1]);
                while row != 0 {
                    let i = row.trailing_zeros();
                    let run = (row >> i).trailing_ones().min(SPARE as u32);
                    self.list_run::<V>(patch, [i as usize, j, k], count);
                    (row, count) = (row >> (i + run) << (i + run), count + run as usize);
                }
            }
        }
        if count > 0 {
            // The spare lanes have no weight, and read the last node again.
            let last = self.indices[count - 1];
            self.points.weights[count..][..WIDTH].fill(0.0);
            self.points.offsets.iter_mut().for_each(|offsets| offsets[count..][..WIDTH].fill(0.0));
            self.indices[count..][..WIDTH].fill(last);
            self.points.len = count.next_multiple_of(WIDTH);
            extend(indices, self.points.len, self.indices[..self.points.len].iter().copied());
        }
    }

    /// Lists `SPARE` nodes along a row from the place `at` on. The next run overwrites those that do not count.
    #[inline(always)]
    fn list_run<V: Vector>(&mut self, patch: &Patch, [i, j, k]: [usize; 3], at: usize) {
        let ([x, y, z], Points { offsets: [xs, ys, zs], weights, .. }) =
            (&self.spans, &mut self.points);
        let first = patch.index([x.first + i as isize, y.first + j as isize, z.first + k as isize]);
        let rest = V::splat(1.0 - (y.squares[j] + z.squares[k]));
        for part in [0, WIDTH] {
            let root = rest - V::load(&x.squares[i + part..]);
            (root * root).store(&mut weights[at + part..]);
            V::load(&x.offsets[i + part..]).store(&mut xs[at + part..]);
            V::splat(y.offsets[j]).store(&mut ys[at + part..]);
            V::splat(z.offsets[k]).store(&mut zs[at + part..]);
        }
        self.indices[at..][..SPARE].copy_from_slice(&each!(SPARE, step => (first + step) as u32));
    }
}

/// The unbroken runs of a row's bits that hold some of the `seeds`.
#[inline(always)]
fn runs_through(row: u16, seeds: u16) -> u16 {
    // Adding its lowest bit clears a row that has only one run.
    if row.wrapping_add(row & row.wrapping_neg()) & row != 0 {
        return some_of_several_runs(row, seeds);
    }
    row * u16::from(row & seeds != 0)
}

#[cold]
#[inline(never)]
fn some_of_several_runs(row: u16, seeds: u16) -> u16 {
    (0..LONGEST).fold(row & seeds, |reached, _| reached | (reached << 1 | reached >> 1) & row)
}
