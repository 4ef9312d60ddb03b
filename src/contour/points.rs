//! The points round a core at which the contour crosses a grid line, or passes through a node.
//!
//! Places along an axis are counted from the first node of the margin round the core. Which edges are crossed is
//! a matter of chance. So the lists are filled without a branch on that: each candidate is written, and the next
//! goes to the same place unless it counts.

use super::crossing::fraction;
use super::patch::{Patch, LONGEST};
use crate::grid::{face::Side, region::Region};
use crate::host::memory::{grow_to, push};
use std::ops::Range;

/// The kind of the points that are nodes. The others' kind is the axis of their edge.
pub const ZEROS: usize = 3;

/// A row of the patch.
#[derive(Clone, Copy, Default)]
struct Row(u32);

impl Row {
    #[inline(always)]
    fn new(number: usize, [j, k]: [usize; 2]) -> Self {
        Self((number << 16 | k << 8 | j) as u32)
    }

    #[inline(always)]
    fn number(self) -> usize {
        self.0 as usize >> 16
    }

    /// Along the second axis and the third.
    #[inline(always)]
    fn places(self) -> [usize; 2] {
        [self.0 as usize % LONGEST, (self.0 as usize >> 8) % LONGEST]
    }
}

/// Some points of one kind, in a row of the patch.
#[derive(Clone, Copy, Default)]
struct InRow {
    /// A bit for the place of each along the first axis. That of an edge is its lower node's.
    bits: u64,
    row: Row,
}

#[derive(Default)]
pub struct Points {
    /// A bit for each place along the first axis that may be within reach of the core...
    places: u64,
    /// ...and for each place along the third axis, those along the second.
    rows: Vec<Range<usize>>,
    /// The first `met` of these are the rows that the contour meets there.
    met_rows: Vec<Row>,
    met: usize,
    queue: Vec<InRow>,
}

impl Points {
    /// From now on, only those count whose squares of the way from a core like this may be below `limit`.
    pub fn reach(&mut self, patch: &Patch, core: &Region, limit: f64) {
        let apart = squares_from_core(patch, core);
        self.places = (0..LONGEST).map(|i| u64::from(apart[0][i] < limit) << i).sum();
        self.rows.clear();
        for k in 0..patch.region.extent(2) {
            let near = || (0..LONGEST).filter(|&j| apart[1][j] + apart[2][k] < limit);
            let first = near().next().unwrap_or(0);
            push(&mut self.rows, first..first + near().count());
        }
        grow_to(&mut self.met_rows, patch.region.extent(1) * patch.region.extent(2) + 1);
    }

    /// Moves to `core`.
    #[inline(always)]
    pub fn find_rows(&mut self, patch: &Patch, core: &Region) {
        let (signs, places) = (&patch.signs, self.places << skipped(patch, core));
        let (mut met, met_rows) = (0, &mut self.met_rows[..]);
        for (k, rows) in self.rows.iter().enumerate() {
            let first = rows.start + k * patch.region.extent(1);
            let words = signs.meeting[first..][..rows.len()].iter().zip(&signs.zero[first..]);
            let mut row = Row::new(first, [rows.start, k]);
            for (meeting, zero) in words {
                met_rows[met] = row;
                met += usize::from((meeting | zero) & places != 0);
                row.0 += Row::new(1, [1, 0]).0;
            }
        }
        self.met = met;
    }

    /// Calls `body` with the place of each point of one `kind`, in no particular order.
    #[inline(always)]
    pub fn for_each(
        &mut self,
        patch: &Patch,
        core: &Region,
        kind: usize,
        mut body: impl FnMut([usize; 3]),
    ) {
        let words = if kind == ZEROS { &patch.signs.zero } else { &patch.signs.crossed[kind] };
        let (skipped, places) = (skipped(patch, core), self.places);
        grow_to(&mut self.queue, self.met * places.count_ones() as usize + 1);
        let (mut next, mut end, queue) = (0, 0, &mut self.queue[..]);
        for &row in &self.met_rows[..self.met] {
            let bits = words[row.number()] >> skipped & places;
            queue[end] = InRow { bits, row };
            end += usize::from(bits != 0);
        }
        // A row gives one point, and goes to the end of the queue if it has more.
        while next < end {
            let InRow { bits, row } = queue[next];
            let rest = bits & (bits - 1);
            queue[end] = InRow { bits: rest, row };
            (next, end) = (next + 1, end + usize::from(rest != 0));
            let [j, k] = row.places();
            body([bits.trailing_zeros() as usize, j, k]);
        }
    }
}

/// For each place on each axis, the square of the way from the core to the edge that
/// begins there. It is infinite where no point counts.
fn squares_from_core(patch: &Patch, core: &Region) -> [[f64; LONGEST]; 3] {
    let mut squares = [[f64::INFINITY; LONGEST]; 3];
    for (a, ruler) in patch.rulers.iter().enumerate() {
        let (first, last, reach) = (core.low[a], core.high[a] - 1, (ruler.margin - 1).max(0));
        for index in first - reach..=last + reach {
            let way =
                ruler.between((index + 1).min(first), first) + ruler.between(last, index.max(last));
            squares[a][(index - first + ruler.margin) as usize] = way * way;
        }
    }
    squares
}

/// The nodes by which the patch's rows begin before the place 0. On the other axes there are none.
#[inline(always)]
pub fn skipped(patch: &Patch, core: &Region) -> usize {
    (core.low[0] - patch.rulers[0].margin - patch.region.low[0]) as usize
}

/// How far along the edge from a place it is crossed.
#[inline(always)]
pub fn crossing(patch: &Patch, skipped: usize, [i, j, k]: [usize; 3], axis: usize) -> f64 {
    let (ruler, index) =
        (&patch.rulers[axis], skipped + i + j * patch.stride[1] + k * patch.stride[2]);
    let stretched =
        || ruler.gap(patch.region.low[axis] + [skipped + i, j, k][axis] as isize, Side::High);
    ruler.spacing.unwrap_or_else(stretched)
        * fraction(patch.values[index], patch.values[index + patch.stride[axis]])
}
