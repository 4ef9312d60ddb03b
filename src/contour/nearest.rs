//! How far each node of a block is from the nearest point at which the contour crosses a grid line.
//!
//! That is never less than its distance from the contour, and hardly more. So it tells which nodes
//! lie within a width, for φ of any scale, and whether a foot lies on the nearest sheet.

use super::patch::{Patch, LONGEST};
use super::points::{crossing, skipped, Points, ZEROS};
use super::{
    signs::{bits_where, first_bits},
    Triple,
};
use crate::grid::{bits::set_bits, block::MOST_NODES, by_axis, region::Region, Node};
use crate::host::memory::extend;
use crate::scheme::lanes::{each, unrolled, Vector, WIDTH};
use crate::scheme::stage::stage;
use crate::scheme::vectors::{dot, minus};

/// The square of how far, in cells, a point of the contour can be from every crossing.
pub const SPREAD: f64 = 0.75;
/// No tiny offset makes a point the nearest whose square is this many times the least.
const NEARLY_TIED: f64 = 1.001;
/// The longest row of a core.
pub const ROW: usize = 16;

pub struct Nearest {
    points: Points,
    /// For each node of the core, the square of its distance.
    squares: [f64; MOST_NODES],
    /// On each axis, the offset of each place of `points` from each node of the core. It is infinite
    /// beyond the margin, where a point must not count since some patches would not hold it.
    offsets: [[[f64; ROW]; LONGEST]; 3],
    offset_squares: [[[f64; ROW]; LONGEST]; 3],
    /// For each plane of the patch across the last axis, and then across the second: the squares of the
    /// distances within it, from the core's shadow to its points.
    planes: Vec<f64>,
    /// For each axis, the number of the first plane across it.
    first_plane: [usize; 3],
    edge: usize,
    core: Region,
    /// For each axis, a bit for each plane across it that has a point.
    used: [u64; 3],
}

impl Nearest {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            points: Points::default(),
            squares: [0.0; MOST_NODES],
            offsets: [[[0.0; ROW]; LONGEST]; 3],
            offset_squares: [[[0.0; ROW]; LONGEST]; 3],
            planes: Vec::new(),
            first_plane: [0; 3],
            edge: 0,
            core: Region::NONE,
            used: [0; 3],
        })
    }

    /// Distances beyond `limit`, which is the same in all calls, need not be found. The core has up to `EDGE`
    /// nodes on each axis, which fill `VECTORS` vectors.
    #[inline(always)]
    pub fn survey<V: Vector, const EDGE: usize, const VECTORS: usize>(
        &mut self,
        patch: &Patch,
        core: &Region,
        limit: f64,
    ) {
        let spans = |a: usize| patch.region.low[a] + patch.rulers[a].margin == core.low[a];
        assert!(spans(1) && spans(2), "a patch is wider than its core only along the first axis");
        let is_as_before =
            patch.even_cell.is_some() && (0..3).all(|a| core.extent(a) == self.core.extent(a));
        (self.core, self.edge) = (*core, EDGE);
        let limit = (limit * limit).min(f64::MAX);
        if !is_as_before {
            self.tabulate_offsets(patch);
            self.points.reach(patch, core, limit);
        }
        self.points.find_rows(patch, core);
        self.clear_planes::<V, EDGE>(patch);

        // A square is a sum over the axes. So a point need only be taken past the nodes of one plane,
        // and each plane past those of the core.
        self.used = stage!(V, &self.measure_within_planes::<V, EDGE, VECTORS>(patch));
        stage!(V, &self.measure_across_planes::<V, EDGE>(patch, limit));
    }

    /// Makes all `planes` infinite. The last survey has lowered only those that it `used`.
    #[inline(always)]
    fn clear_planes<V: Vector, const EDGE: usize>(&mut self, patch: &Patch) {
        let area = EDGE * EDGE;
        for across in 1..3 {
            for index in set_bits(self.used[across]) {
                let plane = &mut self.planes[area * (self.first_plane[across] + index)..][..area];
                for part in 0..area / WIDTH {
                    V::splat(f64::INFINITY).store(&mut plane[WIDTH * part..]);
                }
            }
        }
        self.first_plane = [0, patch.region.extent(2), 0];
        let count =
            patch.region.extent(2) + if patch.dims == 3 { patch.region.extent(1) } else { 0 };
        let more = (area * count).saturating_sub(self.planes.len());
        extend(&mut self.planes, more, std::iter::repeat_n(f64::INFINITY, more));
    }

    /// Fills `planes`. Returns, for each axis, a bit for each plane across it that has a point.
    #[inline(always)]
    fn measure_within_planes<V: Vector, const EDGE: usize, const VECTORS: usize>(
        &mut self,
        patch: &Patch,
    ) -> [u64; 3] {
        let (area, first_plane, mut used) = (EDGE * EDGE, self.first_plane, [0u64; 3]);
        let Self { points, offsets, offset_squares, planes, core, .. } = self;
        let planes = &mut planes[..];
        let skipped = skipped(patch, core);
        unrolled!(kind in [0, 1, 2, 3] below ZEROS + 1 => if kind < patch.dims || (kind == ZEROS && !patch.signs.is_plain) {
            let (down, across) = if kind == 2 { (2, 1) } else { (1, 2) };
            let margin = patch.rulers[down].margin as usize;
            points.for_each(patch, core, kind, #[inline(always)] |place| {
                let mut shifted = [0.0; EDGE];
                if kind != ZEROS {
                    let (offsets, shift) = (&offsets[kind % 3][place[kind % 3] % LONGEST], crossing(patch, skipped, place, kind));
                    for part in 0..VECTORS {
                        let offset = V::load(&offsets[WIDTH * part..]) + shift;
                        (offset * offset).store(&mut shifted[WIDTH * part..]);
                    }
                }
                let [xs, ys] = each!(2, i => match [0, down][i] {
                    axis if axis == kind => &shifted[..],
                    axis => &offset_squares[axis][place[axis] % LONGEST][..EDGE],
                });
                let xs = each!(VECTORS, part => V::load(&xs[WIDTH * part..]));
                let plane = &mut planes[area * (first_plane[across] + place[across])..][..area];
                used[across] |= 1 << place[across];
                // Of a few rows, all are cheaper to take than a varying number.
                let near = place[down].saturating_sub(2 * margin)..EDGE.min(place[down] + 1);
                for j in if EDGE > 8 { near } else { 0..EDGE } {
                    for part in 0..VECTORS {
                        lower(&mut plane[j * EDGE + WIDTH * part..], xs[part] + ys[j]);
                    }
                }
            });
        });
        used
    }

    /// Fills `squares` from the `used` planes.
    #[inline(always)]
    fn measure_across_planes<V: Vector, const EDGE: usize>(&mut self, patch: &Patch, limit: f64) {
        /// The vectors that stay in registers while the planes pass.
        const HELD: usize = 8;
        let (area, first_plane) = (EDGE * EDGE, self.first_plane);
        let used = self.used;
        self.squares.fill(f64::INFINITY);
        for (across, step, down) in [(2, area, EDGE), (1, EDGE, area)] {
            for k in (0..self.core.extent(across)).take_while(|_| used[across] != 0) {
                let own = k + patch.rulers[across].margin as usize;
                let squares = &self.offset_squares[across];
                let reach = (patch.rulers[across].margin as usize).saturating_sub(1);
                let mut near = 0;
                for index in own - reach..=own + reach {
                    near |= u64::from(squares[index % LONGEST][k % ROW] < limit) << index;
                }
                for first in
                    (0..area).step_by(HELD * WIDTH).take_while(|_| near & used[across] != 0)
                {
                    let mut least = [V::splat(f64::INFINITY); HELD];
                    for index in set_bits(near & used[across]) {
                        let plane = &self.planes[area * (first_plane[across] + index) + first..]
                            [..HELD * WIDTH];
                        let square = V::splat(squares[index % LONGEST][k % ROW]);
                        for i in 0..HELD {
                            least[i] = (V::load(&plane[WIDTH * i..]) + square).lesser(least[i]);
                        }
                    }
                    for i in 0..HELD {
                        let within = first + WIDTH * i;
                        let place = k * step + within / EDGE * down + within % EDGE;
                        lower(&mut self.squares[place..], least[i]);
                    }
                }
            }
        }
    }

    fn tabulate_offsets(&mut self, patch: &Patch) {
        for (a, ruler) in patch.rulers.iter().enumerate() {
            let (low, count) =
                (self.core.low[a] - ruler.margin, self.core.extent(a) + 2 * ruler.margin as usize);
            self.offsets[a][..count].fill([f64::INFINITY; ROW]);
            let reach = (ruler.margin - 1).max(0);
            for (i, from) in (self.core.low[a]..self.core.high[a]).enumerate() {
                for to in from - reach..=from + reach {
                    self.offsets[a][(to - low) as usize][i] = ruler.between(from, to);
                }
            }
            for (squares, offsets) in
                self.offset_squares[a].iter_mut().zip(&self.offsets[a][..count])
            {
                *squares = offsets.map(|offset| offset * offset);
            }
        }
    }

    /// A bit for each node of a row of the core whose square is at most `most`. `EDGE` is that of the survey.
    #[inline(always)]
    pub fn within<V: Vector, const EDGE: usize>(&self, [j, k]: [usize; 2], most: f64) -> u64 {
        let row = &self.squares[EDGE * (j + EDGE * k)..][..EDGE];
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
        let own = by_axis(|a| (node[a] - self.core.low[a]) as usize % ROW);
        let along = |a: usize, place: usize| self.offsets[a][place % LONGEST][own[a]];
        // Only the points that are about as near as the nearest can win. They lie in a plane or two.
        let most = (self.square(node) * NEARLY_TIED).min(f64::MAX);
        let places = by_axis(|a| {
            let (middle, margin) =
                (own[a] + patch.rulers[a].margin as usize, patch.rulers[a].margin as usize);
            let reach = margin.saturating_sub(1);
            first_bits(2 * reach + 1) << (middle - reach)
        });
        let (signs, skipped, area) =
            (&patch.signs, skipped(patch, &self.core), self.edge * self.edge);
        let (mut least, mut nearest) = (f64::INFINITY, None);
        let mut try_row = |j: usize, k: usize, words: &[u64], axis: Option<usize>| {
            for i in set_bits(words[j + patch.region.extent(1) * k] >> skipped & places[0]) {
                let mut offset = [along(0, i), along(1, j), along(2, k)];
                if let Some(axis) = axis {
                    offset[axis] += crossing(patch, skipped, [i, j, k], axis);
                }
                let way = minus(offset, from);
                if dot(offset, offset) <= most && dot(way, way) < least {
                    (least, nearest) = (dot(way, way), Some(offset));
                }
            }
        };
        for (across, down) in [(2, 1), (1, 2)] {
            for plane in set_bits(self.used[across] & places[across]) {
                let first = area * (self.first_plane[across] + plane);
                let within = self.planes[first + own[down] * self.edge + own[0]];
                for place in set_bits(places[down])
                    .take_while(|_| within + along(across, plane).powi(2) <= most)
                {
                    if across == 1 {
                        try_row(plane, place, &signs.crossed[2], Some(2));
                        continue;
                    }
                    try_row(place, plane, &signs.zero, None);
                    (0..patch.dims.min(2))
                        .for_each(|a| try_row(place, plane, &signs.crossed[a], Some(a)));
                }
            }
        }
        nearest
    }
}

/// Lowers the first few of `least` to `squares`.
#[inline(always)]
fn lower<V: Vector>(least: &mut [f64], squares: V) {
    squares.lesser(V::load(least)).store(least);
}
