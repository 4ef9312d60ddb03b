//! A dense copy of an array on a block and a margin around it, with the lengths between its nodes.

use super::signs::{first_bits, Signs};
use crate::grid::face::{Face, Side};
use crate::grid::{bits::set_bits, by_axis};
use crate::grid::{line::Line, region::Region, Node};
use crate::host::{memory, panic::raise};
use crate::ranks::halo::Halo;
use crate::scheme::lanes::{unrolled, Lanes, Vector, WIDTH};

/// The most nodes along any axis of a patch: a row's signs fit in one word.
pub const LONGEST: usize = 64;

/// One axis of a patch. Indices are the rank's own, and go on past its faces.
pub struct Ruler {
    /// `None` on a stretched axis.
    pub spacing: Option<f64>,
    /// Its reciprocal.
    pub per_cell: f64,
    /// On a stretched axis, the positions from the index `low` on.
    positions: Vec<f64>,
    low: isize,
    /// The first and the last node that the whole grid has.
    pub first: isize,
    pub last: isize,
    /// No stencil reaches farther from its node than this.
    pub margin: isize,
    /// Whether the patch holds the first or the last node of the grid.
    pub has_an_end: bool,
}

impl Ruler {
    fn new(line: &Line, margin: isize) -> Self {
        let endless = isize::MAX / 4;
        let (first, last) = if line.wraps() {
            (-endless, endless)
        } else {
            (-line.offset, line.size - 1 - line.offset)
        };
        let spacing = (!line.stretched()).then_some(line.spacing);
        Self {
            spacing,
            per_cell: 1.0 / line.spacing,
            positions: Vec::new(),
            low: 0,
            first,
            last,
            margin,
            has_an_end: true,
        }
    }

    /// The signed length from one node to another.
    #[inline(always)]
    pub fn between(&self, from: isize, to: isize) -> f64 {
        match self.spacing {
            Some(spacing) => (to - from) as f64 * spacing,
            None => {
                self.positions[(to - self.low) as usize]
                    - self.positions[(from - self.low) as usize]
            }
        }
    }

    #[inline(always)]
    pub fn gap(&self, index: isize, side: Side) -> f64 {
        self.between(index, index + side.step()).abs()
    }

    /// The node at or below the point that lies `offset` from node `from`, within the margin.
    #[inline(always)]
    pub fn node_below(&self, from: isize, offset: f64) -> isize {
        let (lowest, highest) = (from - self.margin, from + self.margin - 1);
        match self.spacing {
            // Truncation rounds a positive number down.
            Some(spacing) => {
                (lowest + (offset / spacing + self.margin as f64) as isize).max(lowest).min(highest)
            }
            None => (lowest..highest)
                .find(|&index| self.between(from, index + 1) > offset)
                .unwrap_or(highest),
        }
    }

    /// The same in steps from each lane's node, on an axis that is not stretched.
    #[inline(always)]
    pub fn even_steps_below<V: Vector>(&self, offset: V) -> V {
        let margin = self.margin as f64;
        (offset * self.per_cell).between(V::splat(-margin), V::splat(margin - 1.0)).rounded_down()
    }
}

pub struct Patch<'a> {
    lines: &'a [Line; 3],
    pub dims: usize,
    pub rulers: [Ruler; 3],
    pub region: Region,
    pub stride: [usize; 3],
    /// The index that the node 0 would have.
    origin: isize,
    /// NaN on walls and outside the grid.
    pub values: Vec<f64>,
    /// The nodes in a row of the last region.
    row_len: usize,
    pub signs: Signs,
    /// The longest edge, if it is the same at all nodes.
    pub even_cell: Option<f64>,
    /// Whether all nodes of the core have the same cells round them, and no end of the grid within the margin.
    pub is_alike_everywhere: bool,
    /// Whether some node of the grid is NaN here. `find_signs` sets it.
    pub has_walls: bool,
}

impl<'a> Patch<'a> {
    pub fn new(lines: &'a [Line; 3], dims: usize, margin: Node) -> Self {
        Self {
            lines,
            dims,
            rulers: by_axis(|a| Ruler::new(&lines[a], margin[a])),
            region: Region::NONE,
            stride: [1; 3],
            origin: 0,
            values: Vec::new(),
            row_len: 0,
            signs: Signs::default(),
            even_cell: lines[..dims].iter().try_fold(0.0, |longest, line| {
                (!line.stretched()).then(|| line.spacing.max(longest))
            }),
            is_alike_everywhere: false,
            has_walls: false,
        }
    }

    /// The nodes that the whole grid has.
    pub fn grid(&self) -> Region {
        Region {
            low: self.rulers.each_ref().map(|ruler| ruler.first),
            high: self.rulers.each_ref().map(|ruler| ruler.last + 1),
        }
    }

    /// Reads the nodes of `core` and the margin around them.
    pub fn load(&mut self, halo: &Halo, core: &Region) {
        self.place(core);
        self.read(halo, &self.region.clone());
    }

    /// Whether it holds `core` and the margin around it.
    #[inline]
    pub fn covers(&self, core: &Region) -> bool {
        let wanted = core.grown(by_axis(|a| self.rulers[a].margin));
        wanted.within(&self.region) == wanted
    }

    /// Reads only the nodes of `part`.
    pub fn read(&mut self, halo: &Halo, part: &Region) {
        let first = self.index(part.low);
        halo.read_strided(part, self.stride, &mut self.values[first..]);
    }

    /// Moves to `core` and the margin around it. The values mean nothing until they are read.
    pub fn place(&mut self, core: &Region) {
        self.region = core.grown(self.rulers.each_ref().map(|ruler| ruler.margin));
        let row = self.region.extent(0).next_multiple_of(WIDTH);
        self.stride = [1, row, row * self.region.extent(1)];
        self.origin = -(0..3).map(|a| self.region.low[a] * self.stride[a] as isize).sum::<isize>();
        let len = self.stride[2] * self.region.extent(2);
        // What pads a row should have a sign, or `Signs::find` takes its slower way.
        if self.values.len() < len {
            self.values = memory::filled(len, 1.0).unwrap_or_else(|error| raise(error));
        } else if self.region.extent(0) != self.row_len && !self.signs.is_plain {
            self.values.fill(1.0);
        }
        self.row_len = self.region.extent(0);
        for (a, (ruler, line)) in self.rulers.iter_mut().zip(self.lines).enumerate() {
            ruler.low = self.region.low[a];
            ruler.has_an_end = ruler.low <= ruler.first || self.region.high[a] > ruler.last;
            if line.stretched() {
                let indices = self.region.low[a]..self.region.high[a];
                ruler.positions.clear();
                memory::extend(
                    &mut ruler.positions,
                    LONGEST,
                    indices.map(|index| line.unwrapped_position(line.offset + index)),
                );
            }
        }
        self.is_alike_everywhere = self.even_cell.is_some()
            && !self.rulers[..self.dims].iter().any(|ruler| ruler.has_an_end);
    }

    #[inline(always)]
    pub fn find_signs<V: Vector>(&mut self) {
        self.signs.find::<V>(&self.values, by_axis(|a| self.region.extent(a)), self.stride[1]);
        self.has_walls = !self.signs.is_plain && self.finds_wall_in(&self.region);
    }

    /// The bits of a row that lie in `region`.
    #[inline(always)]
    pub fn bits_of(&self, region: &Region) -> u64 {
        first_bits(region.extent(0)) << (region.low[0] - self.region.low[0])
    }

    /// The node that a bit of the row through `row` stands for.
    #[inline(always)]
    pub fn node_of_bit(&self, row: Node, bit: usize) -> Node {
        [self.region.low[0] + bit as isize, row[1], row[2]]
    }

    /// The number of the row through `node`.
    #[inline(always)]
    pub fn row(&self, node: Node) -> usize {
        let low = self.region.low;
        (node[1] - low[1]) as usize + self.region.extent(1) * (node[2] - low[2]) as usize
    }

    /// Whether the point at `offset` from a node lies in an outermost cell of the grid, or beyond.
    pub fn is_at_an_end(&self, node: Node, offset: [f64; 3]) -> bool {
        self.rulers.iter().enumerate().take(self.dims).any(|(a, ruler)| {
            let below = ruler.node_below(node[a], offset[a]);
            below <= ruler.first || below + 1 >= ruler.last
        })
    }

    /// Whether a wall lies in a part of the grid.
    pub fn has_wall_in(&self, region: &Region) -> bool {
        self.has_walls && self.finds_wall_in(region)
    }

    fn finds_wall_in(&self, region: &Region) -> bool {
        let (region, signs) = (region.within(&self.grid()).within(&self.region), &self.signs);
        let walls = |row: usize| self.bits_of(&region) & !(signs.signed(row) | signs.zero[row]);
        region.rows().any(|first| walls(self.row(first)) != 0)
    }

    /// The values on boxes with these `counts` of nodes that begin at `indices`, and zeros where there are
    /// fewer than `N` along an axis.
    #[inline(never)]
    pub fn padded<const N: usize>(
        &self,
        indices: [usize; WIDTH],
        counts: &[usize],
    ) -> [[[[f64; N]; N]; N]; WIDTH] {
        let mut boxes = [[[[0.0; N]; N]; N]; WIDTH];
        for (planes, first) in boxes.iter_mut().zip(indices) {
            for (k, rows) in planes.iter_mut().enumerate().take(*counts.get(2).unwrap_or(&1)) {
                for (j, row) in rows.iter_mut().enumerate().take(counts[1]) {
                    let from = &self.values[first + j * self.stride[1] + k * self.stride[2]..];
                    row[..counts[0]].copy_from_slice(&from[..counts[0]]);
                }
            }
        }
        boxes
    }

    /// Whether a positive value lies in `region`.
    pub fn has_positive_in(&self, region: &Region) -> bool {
        let region = region.within(&self.region);
        region.rows().any(|first| self.signs.positive[self.row(first)] & self.bits_of(&region) != 0)
    }

    #[inline(always)]
    pub fn index(&self, node: Node) -> usize {
        let [_, row, plane] = self.stride.map(|stride| stride as isize);
        (self.origin + node[0] + node[1] * row + node[2] * plane) as usize
    }

    /// The inverse of `index`.
    pub fn node(&self, index: usize) -> Node {
        let along = [
            index % self.stride[1],
            index % self.stride[2] / self.stride[1],
            index / self.stride[2],
        ];
        by_axis(|a| self.region.low[a] + along[a] as isize)
    }

    #[inline(always)]
    pub fn at(&self, node: Node) -> f64 {
        self.values[self.index(node)]
    }

    /// The value `steps` nodes from that at `index`, through `face`.
    #[inline(always)]
    pub fn beyond(&self, index: usize, face: Face, steps: isize) -> f64 {
        self.values
            [index.wrapping_add_signed(steps * face.step() * self.stride[face.axis()] as isize)]
    }

    #[inline(always)]
    pub fn gap(&self, node: Node, face: Face) -> f64 {
        self.rulers[face.axis()].gap(node[face.axis()], face.side())
    }

    /// The faces through which a node's edges meet the contour, at a crossing or at a zero.
    #[inline]
    pub fn met_faces(&self, node: Node) -> impl Iterator<Item = Face> + Clone {
        let (index, mut met) = (self.index(node), 0);
        let phi = self.values[index];
        // A node without a sign meets it only at a zero.
        let lowest = if phi.abs() > 0.0 { f64::NEG_INFINITY } else { 0.0 };
        unrolled!(axis in [0, 1, 2] below self.dims => for face in Face::of_axis(axis) {
            let other = self.beyond(index, face, 1).xor_bits(phi.sign());
            met |= u64::from((lowest <= other) & (other <= 0.0)) << face.index();
        });
        set_bits(met).map(|index| Face::of_axis(index / 2)[index % 2])
    }

    /// The longest edge at a node.
    #[inline(always)]
    pub fn cell(&self, node: Node) -> f64 {
        self.even_cell.unwrap_or_else(|| self.stretched_cell(node))
    }

    #[inline(never)]
    fn stretched_cell(&self, node: Node) -> f64 {
        Face::all(self.dims).map(|face| self.gap(node, face)).fold(0.0, f64::max)
    }
}
