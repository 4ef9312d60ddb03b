//! The points round a core at which the contour crosses a grid line, or passes through a node.
//!
//! Places along an axis are counted from the first node of the margin round the core.

use super::patch::{Patch, LONGEST};
use super::{crossing::fraction, signs::first_bits};
use crate::grid::{bits::set_bits, by_axis, face::Side, region::Region};
use crate::host::memory::grow_to;
use crate::scheme::lanes::each;

/// A point on an edge.
#[derive(Clone, Copy, Default)]
pub struct Point {
    /// That of the edge's lower node.
    pub place: [u8; 3],
    /// The axis of the edge, and the point's offset along it from that node.
    pub axis: u8,
    shift: f64,
}

impl Point {
    /// Its shift along the first axis, and that along the other axis of its plane.
    #[inline(always)]
    pub fn shifts_in_plane(&self) -> [f64; 2] {
        // A branch here would be a matter of chance.
        let first = self.shift * [1.0, 0.0, 0.0, 0.0][usize::from(self.axis) % 4];
        [first, self.shift - first]
    }
}

/// The edges along one axis that begin in a row of the patch, and are crossed.
#[derive(Clone, Copy, Default)]
struct Crossed {
    bits: u64,
    /// The row's places along the second axis and the third.
    row: [u8; 2],
    /// `None` stands for the nodes that are zero.
    axis: Option<u8>,
}

#[derive(Default)]
pub struct Points {
    pub list: Vec<Point>,
    crossed: Vec<Crossed>,
}

impl Points {
    /// Lists those whose squares of the way from `core` may be below `limit`.
    ///
    /// Which edges are crossed is a matter of chance. So both lists are filled without a branch on that: each
    /// candidate is written, and the next goes to the same place unless it counts.
    #[inline(always)]
    pub fn find(&mut self, patch: &Patch, core: &Region, limit: f64) {
        let apart = squares_from_core(patch, core);
        let rows = self.list_crossed(patch, core, &apart, limit);
        let most: u32 = self.crossed[..rows].iter().map(|crossed| crossed.bits.count_ones()).sum();
        grow_to(&mut self.list, most as usize + 1);
        let (mut count, points) = (0, &mut self.list[..]);
        for &Crossed { bits, row: [j, k], axis } in &self.crossed[..rows] {
            let across = apart[1][usize::from(j) % LONGEST] + apart[2][usize::from(k) % LONGEST];
            // For now this only tells the crossings from the zeros.
            let shift = f64::from(u8::from(axis.is_some()));
            for bit in set_bits(bits) {
                points[count] = Point { place: [bit as u8, j, k], axis: axis.unwrap_or(0), shift };
                count += usize::from(apart[0][bit % LONGEST] + across < limit);
            }
        }
        self.list.truncate(count);
        let skipped = skipped(patch, core);
        for point in self.list.iter_mut().filter(|point| point.shift > 0.0) {
            point.shift = crossing(patch, skipped, point.place.map(usize::from), point.axis.into());
        }
    }

    /// Fills the start of `crossed`, and returns its length.
    #[inline(always)]
    fn list_crossed(
        &mut self,
        patch: &Patch,
        core: &Region,
        apart: &[[f64; LONGEST]; 3],
        limit: f64,
    ) -> usize {
        let (signs, extents) = (&patch.signs, by_axis(|a| patch.region.extent(a)));
        let (skipped, reach) = (skipped(patch, core), (patch.rulers[0].margin - 1).max(0) as usize);
        let used =
            first_bits(core.extent(0) + 2 * reach) << (patch.rulers[0].margin as usize - reach);
        grow_to(&mut self.crossed, 4 * extents[1] * extents[2] + 1);
        let (mut count, list) = (0, &mut self.crossed[..]);
        let masks = by_axis(|a| if a < patch.dims { used } else { 0 });
        for k in (0..extents[2]).filter(|&k| apart[2][k] < limit) {
            let all = [
                &signs.zero,
                &signs.crossed[0],
                &signs.crossed[1],
                &signs.crossed[2],
                &signs.meeting,
            ];
            let [zero, x, y, z, meeting] = each!(5, i => &all[i][k * extents[1]..][..extents[1]]);
            let mut rows = 0;
            for j in 0..extents[1] {
                let is_met = (zero[j] | meeting[j]) >> skipped & used != 0;
                rows |= u64::from(is_met & (apart[1][..extents[1]][j] + apart[2][k] < limit)) << j;
            }
            for j in set_bits(rows) {
                let words = [
                    (zero[j], used, None),
                    (x[j], used, Some(0)),
                    (y[j], masks[1], Some(1)),
                    (z[j], masks[2], Some(2)),
                ];
                for (word, mask, axis) in words {
                    let bits = word >> skipped & mask;
                    list[count] = Crossed { bits, row: [j as u8, k as u8], axis };
                    count += usize::from(bits != 0);
                }
            }
        }
        count
    }
}

/// For each place on each axis, the square of the way from the core to the edge that
/// begins there. It is infinite where no point counts.
#[inline(always)]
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
