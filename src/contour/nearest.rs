//! How far each node of a block is from the nearest point at which the contour crosses a grid line.
//!
//! That is never less than its distance from the contour, and hardly more. So it tells which nodes
//! lie within a width, for φ of any scale, and whether a foot lies on the nearest sheet.

use super::crossing::fraction;
use super::patch::{Patch, LONGEST};
use super::{signs::bits_where, Triple};
use crate::grid::{bits::set_bits, block::MOST_NODES, by_axis, face::Side, region::Region, Node};
use crate::host::{
    memory::{self, push},
    panic::raise,
};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::{dot, minus};

/// The square of how far, in cells, a point of the contour can be from every crossing.
pub const SPREAD: f64 = 0.75;
/// No tiny offset makes a point the nearest whose square is this many times the least.
const NEARLY_TIED: f64 = 1.001;
/// The longest row of a core.
pub const ROW: usize = 16;

/// A point on an edge: the edge's lower node, and the point's offset from that.
struct Point {
    node: Node,
    shift: Triple,
    /// The axis of the edge.
    axis: usize,
}

pub struct Nearest {
    points: Vec<Point>,
    /// For each node of the core, the square of its distance.
    squares: [f64; MOST_NODES],
    /// On each axis, the offset of each index of the patch from each of the core. It is infinite
    /// beyond the margin, where a point must not count since some patches would not hold it.
    offsets: [[[f64; ROW]; LONGEST]; 3],
    /// For each plane of the patch across the last axis, and then across the second: the squares of the
    /// distances within it, from the core's shadow to its points.
    planes: Vec<f64>,
    edge: usize,
    core: Region,
}

impl Nearest {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            points: Vec::new(),
            squares: [0.0; MOST_NODES],
            offsets: [[[0.0; ROW]; LONGEST]; 3],
            planes: Vec::new(),
            edge: 0,
            core: Region::NONE,
        })
    }

    /// Distances beyond `limit` need not be found. The core has up to `EDGE` nodes on each axis, which
    /// fill `VECTORS` vectors.
    #[inline(always)]
    pub fn survey<V: Vector, const EDGE: usize, const VECTORS: usize>(
        &mut self,
        patch: &Patch,
        core: &Region,
        limit: f64,
    ) {
        (self.core, self.edge) = (*core, EDGE);
        let limit = (limit * limit).min(f64::MAX);
        self.tabulate_offsets(patch);
        self.list_points(patch, limit);
        let len = EDGE
            * EDGE
            * (patch.region.extent(2) + if patch.dims == 3 { patch.region.extent(1) } else { 0 });
        if self.planes.len() < len {
            self.planes = memory::filled(len, 0.0).unwrap_or_else(|error| raise(error));
        }

        // A square is a sum over the axes. So a point need only be taken past the nodes of one plane,
        // and each plane past those of the core.
        let used = self.measure_within_planes::<V, EDGE, VECTORS>(patch);
        self.measure_across_planes::<V, EDGE>(patch, used, limit);
    }

    /// Fills `planes`. Returns, for each axis, a bit for each plane across it that has a point.
    #[inline(always)]
    fn measure_within_planes<V: Vector, const EDGE: usize, const VECTORS: usize>(
        &mut self,
        patch: &Patch,
    ) -> [u64; 3] {
        let (area, first_plane, mut used) = (EDGE * EDGE, first_planes(patch), [0u64; 3]);
        for point in &self.points {
            let (down, across) = if point.axis == 2 { (2, 1) } else { (1, 2) };
            let index = by_axis(|a| (point.node[a] - patch.region.low[a]) as usize % LONGEST);
            let [xs, ys] = each!(2, i => {
                let axis = [0, down][i];
                each!(VECTORS, part => {
                    let offset = V::load(&self.offsets[axis][index[axis]][WIDTH * part..]);
                    let offset = offset + point.shift[axis];
                    offset * offset
                })
            });
            let plane = &mut self.planes[area * (first_plane[across] + index[across])..][..area];
            if used[across] >> index[across] & 1 == 0 {
                used[across] |= 1 << index[across];
                plane.fill(f64::INFINITY);
            }
            for j in 0..EDGE {
                let along = V::splat_lane(&ys[j / WIDTH], j % WIDTH);
                for part in 0..VECTORS {
                    lower(&mut plane[j * EDGE + WIDTH * part..], xs[part] + along);
                }
            }
        }
        used
    }

    /// Fills `squares` from the `used` planes.
    #[inline(always)]
    fn measure_across_planes<V: Vector, const EDGE: usize>(
        &mut self,
        patch: &Patch,
        used: [u64; 3],
        limit: f64,
    ) {
        let (area, first_plane) = (EDGE * EDGE, first_planes(patch));
        self.squares.fill(f64::INFINITY);
        for (across, step, down) in [(2, area, EDGE), (1, EDGE, area)] {
            for index in set_bits(used[across]) {
                let plane = &self.planes[area * (first_plane[across] + index)..][..area];
                for (k, offset) in self.offsets[across][index][..EDGE].iter().enumerate() {
                    if offset * offset >= limit {
                        continue;
                    }
                    let squares = &mut self.squares[k * step..][..(EDGE - 1) * down + EDGE];
                    for j in 0..EDGE {
                        for i in (0..EDGE).step_by(WIDTH) {
                            let square = V::load(&plane[j * EDGE + i..]) + offset * offset;
                            lower(&mut squares[j * down + i..], square);
                        }
                    }
                }
            }
        }
    }

    fn tabulate_offsets(&mut self, patch: &Patch) {
        for (a, ruler) in patch.rulers.iter().enumerate() {
            self.offsets[a][..patch.region.extent(a)].fill([f64::INFINITY; ROW]);
            let reach = (ruler.margin - 1).max(0);
            for (i, from) in (self.core.low[a]..self.core.high[a]).enumerate() {
                for to in from - reach..=from + reach {
                    self.offsets[a][(to - patch.region.low[a]) as usize][i] =
                        ruler.between(from, to);
                }
            }
        }
    }

    /// Those whose squares may be below `limit`. They are in the order of the nodes, which is the same in
    /// every patch.
    #[inline(always)]
    fn list_points(&mut self, patch: &Patch, limit: f64) {
        self.points.clear();
        let (core, signs) = (self.core, &patch.signs);
        let region = core.grown(by_axis(|a| (patch.rulers[a].margin - 1).max(0)));
        let used = patch.bits_of(&region);
        // The square of the way from the core to the nodes from `low` to `high` along an axis.
        let apart = |a: usize, low: isize, high: isize| {
            let below = patch.rulers[a].between(high.min(core.low[a]), core.low[a]);
            let above = patch.rulers[a].between(core.high[a] - 1, low.max(core.high[a] - 1));
            (below + above) * (below + above)
        };
        for first in region.rows() {
            let row = patch.row(first);
            let crossed =
                by_axis(|a| if a < patch.dims { signs.crossed[a][row] & used } else { 0 });
            if crossed[0] | crossed[1] | crossed[2] | signs.zero[row] == 0 {
                continue;
            }
            for bit in set_bits(signs.zero[row] & used) {
                push(
                    &mut self.points,
                    Point { node: patch.node_of_bit(first, bit), shift: [0.0; 3], axis: 0 },
                );
            }
            for axis in 0..3 {
                for bit in set_bits(crossed[axis]) {
                    let node = patch.node_of_bit(first, bit);
                    let [x, y, z] =
                        by_axis(|a| apart(a, node[a], node[a] + isize::from(a == axis)));
                    if x + y + z >= limit {
                        continue;
                    }
                    let (index, gap) =
                        (patch.index(node), patch.rulers[axis].gap(node[axis], Side::High));
                    let shift = gap
                        * fraction(patch.values[index], patch.values[index + patch.stride[axis]]);
                    push(
                        &mut self.points,
                        Point {
                            node,
                            shift: by_axis(|a| if a == axis { shift } else { 0.0 }),
                            axis,
                        },
                    );
                }
            }
        }
    }

    /// A bit for each node of the core's row from `first` whose square is at most `most`.
    #[inline(always)]
    pub fn within<V: Vector>(&self, first: Node, most: f64) -> u64 {
        let [_, j, k] = by_axis(|a| (first[a] - self.core.low[a]) as usize);
        let row = &self.squares[self.edge * (j + self.edge * k)..][..self.edge];
        let most = V::splat(most.min(f64::MAX));
        bits_where(
            row,
            #[inline(always)]
            |squares: V| squares.at_most(most),
        )
    }

    #[inline(always)]
    pub fn square(&self, node: Node) -> f64 {
        let [i, j, k] = by_axis(|a| (node[a] - self.core.low[a]) as usize);
        self.squares[i + self.edge * (j + self.edge * k)]
    }

    /// The offset of the point that is nearest to a tiny offset `from` the node, which breaks ties.
    pub fn offset(&self, patch: &Patch, node: Node, from: Triple) -> Option<Triple> {
        let along = |point: &Point, a: usize| {
            let offsets = &self.offsets[a][(point.node[a] - patch.region.low[a]) as usize];
            offsets[(node[a] - self.core.low[a]) as usize] + point.shift[a]
        };
        // Only the points that are about as near as the nearest can win. They lie in a few planes.
        let (most, last) = (self.square(node) * NEARLY_TIED, patch.dims - 1);
        let plane = |way: f64| patch.rulers[last].node_below(node[last], way);
        let (low, high) = (plane(-most.sqrt()) - 1, plane(most.sqrt()) + 1);
        let points = match patch.dims {
            1 => &self.points[..],
            _ => &self.points[self.points.partition_point(|point| point.node[last] < low)..],
        };
        let (mut least, mut nearest) = (f64::INFINITY, None);
        for point in points.iter().take_while(|point| last == 0 || point.node[last] <= high) {
            if along(point, 0).powi(2) + along(point, 1).powi(2) > most {
                continue;
            }
            let offset = by_axis(|a| along(point, a));
            let way = minus(offset, from);
            if dot(way, way) < least {
                (least, nearest) = (dot(way, way), Some(offset));
            }
        }
        nearest
    }
}

/// For each axis, where the planes across it begin in `Nearest::planes`.
#[inline(always)]
fn first_planes(patch: &Patch) -> [usize; 3] {
    [0, patch.region.extent(2), 0]
}

/// Lowers the first few of `least` to `squares`.
#[inline(always)]
fn lower<V: Vector>(least: &mut [f64], squares: V) {
    squares.lesser(V::load(least)).store(least);
}
