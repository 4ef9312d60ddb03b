//! How far each node of a block is from the nearest point at which the contour crosses a grid line.
//!
//! That is never less than its distance from the contour, and hardly more. So it tells which nodes
//! lie within a width, for φ of any scale, and whether a foot lies on the nearest sheet.

use super::patch::{Patch, LONGEST};
use super::{dot, Triple};
use crate::grid::{by_axis, face::Side, flags::set_bits, layout::MOST_NODES, region::Region, Node};
use crate::host::memory::push;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::start::contour::crossing::fraction;

/// The longest row of a core.
pub const ROW: usize = 16;

/// A point on an edge: the edge's lower node, and the point's offset from that.
struct Point {
    node: Node,
    shift: Triple,
}

pub struct Nearest {
    points: Vec<Point>,
    /// For each node of the core, the square of its distance.
    squares: [f64; MOST_NODES],
    /// On each axis, the offset of each index of the patch from each of the core. It is infinite
    /// beyond the margin, where a point must not count since some patches would not hold it.
    offsets: [[[f64; ROW]; LONGEST]; 3],
    edge: usize,
    core: Region,
}

impl Nearest {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            points: Vec::new(),
            squares: [0.0; MOST_NODES],
            offsets: [[[0.0; ROW]; LONGEST]; 3],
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
        self.list_points(patch);
        self.tabulate_offsets(patch);
        self.squares.fill(f64::INFINITY);
        let limit = V::splat((limit * limit).min(f64::MAX));
        for point in &self.points {
            let [xs, ys, zs] = each!(3, a => {
                let offsets = &self.offsets[a][(point.node[a] - patch.region.low[a]) as usize];
                each!(VECTORS, i => {
                    let offset = V::load(&offsets[WIDTH * i..]).add(V::splat(point.shift[a]));
                    offset.mul(offset)
                })
            });
            let near = each!(VECTORS, i => V::bits(zs[i].below(limit)) << (WIDTH * i));
            let (ys, zs) =
                (each!(VECTORS, i => ys[i].to_array()), each!(VECTORS, i => zs[i].to_array()));
            for k in set_bits(near.iter().sum::<u32>().into()) {
                let plane = &mut self.squares[k * EDGE * EDGE..][..EDGE * EDGE];
                let across = each!(VECTORS, i => xs[i].add(V::splat(zs.as_flattened()[k])));
                for j in 0..EDGE {
                    for i in 0..VECTORS {
                        let least = &mut plane[j * EDGE + WIDTH * i..];
                        across[i]
                            .add(V::splat(ys.as_flattened()[j]))
                            .lesser(V::load(least))
                            .store(least);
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

    /// In the order of the nodes, which is the same in every patch.
    #[inline(always)]
    fn list_points(&mut self, patch: &Patch) {
        self.points.clear();
        let region = self.core.grown(by_axis(|a| (patch.rulers[a].margin - 1).max(0)));
        let used = patch.bits_of(&region);
        for row in region.rows() {
            let signs = patch.signs(row, 0, 0);
            for bit in set_bits(signs.zero & used) {
                push(
                    &mut self.points,
                    Point { node: patch.node_of_bit(row, bit), shift: [0.0; 3] },
                );
            }
            for axis in (0..3).filter(|&axis| axis < patch.dims) {
                for bit in set_bits(signs.opposite(patch.signs(row, axis, 1)) & used) {
                    let node = patch.node_of_bit(row, bit);
                    let ends =
                        [0, patch.stride[axis]].map(|step| patch.values[patch.index(node) + step]);
                    let shift =
                        patch.rulers[axis].gap(node[axis], Side::High) * fraction(ends[0], ends[1]);
                    push(
                        &mut self.points,
                        Point { node, shift: by_axis(|a| if a == axis { shift } else { 0.0 }) },
                    );
                }
            }
        }
    }

    #[inline(always)]
    pub fn square(&self, node: Node) -> f64 {
        let [i, j, k] = by_axis(|a| (node[a] - self.core.low[a]) as usize);
        self.squares[i + self.edge * (j + self.edge * k)]
    }

    /// The offset of the nearest point.
    pub fn offset(&self, patch: &Patch, node: Node) -> Option<Triple> {
        let offset = |point: &Point| {
            let along = |a: usize| self.offsets[a][(point.node[a] - patch.region.low[a]) as usize];
            by_axis(|a| along(a)[(node[a] - self.core.low[a]) as usize] + point.shift[a])
        };
        let nearest =
            self.points.iter().map(offset).min_by(|a, b| dot(*a, *a).total_cmp(&dot(*b, *b)));
        nearest.filter(|&offset| dot(offset, offset).is_finite())
    }
}
