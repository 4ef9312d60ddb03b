//! How the grid is cut into small blocks, the unit of storage and of the vector method's work.

use super::bits::Bits;
use super::block_row::BlockRow;
use super::face::{Face, Side};
use super::region::Region;
use super::table::Table;
use super::{block, by_axis};
use super::{nodes_between, Node};
use std::sync::Arc;

/// The longest row that a block row has.
pub const LONGEST_ROW: usize = 512;

/// Where a node is stored: its block, and its offset in that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Address {
    pub block: usize,
    pub offset: usize,
}

/// The caller's axes of one node are moved to the end, so that a plane is always solved as 2-D.
/// A layer of ghost blocks surrounds the interior ones. It holds the ghost nodes, and gives every
/// interior block all its neighbours.
///
/// For one array the blocks are numbered by arithmetic. For boxes a table lists the interior ones, and
/// the indices are those of the whole grid.
#[derive(Clone)]
pub struct Layout {
    /// How many axes the caller has.
    pub ndim: usize,
    /// How many axes have more than one node; at least 1.
    pub dims: usize,
    /// The caller's axis behind each of ours.
    pub axes: [usize; 3],
    pub size: Node,
    /// The nodes that are not the host's ghost cells beyond the grid's faces.
    pub inner: Region,
    /// The index of the first node and axis in messages.
    pub base: i64,
    /// log2 of a block's edge.
    shift: [u32; 3],
    /// Strides within a block.
    pub step: [usize; 3],
    /// Nodes in a block.
    pub len: usize,
    /// Interior blocks along each axis.
    blocks: [usize; 3],
    /// Strides between block numbers, in the absence of a table.
    pitch: [usize; 3],
    /// Blocks, the ghost blocks included.
    pub total: usize,
    pub(super) sparse: Option<Arc<Table>>,
}

impl Layout {
    /// `split` marks the caller's axes that continue on other ranks.
    pub fn new(ndim: usize, size: [usize; 3], split: [bool; 3], base: i64) -> Self {
        Self::padded(ndim, size, [[0; 2]; 3], split, base)
    }

    /// With so many of the host's ghost cells before and after each of the caller's axes. They are nodes
    /// like any other, except that they are not written.
    pub fn padded(
        ndim: usize,
        inner: [usize; 3],
        pads: [[usize; 2]; 3],
        split: [bool; 3],
        base: i64,
    ) -> Self {
        let size = by_axis(|axis| pads[axis][0] + inner[axis] + pads[axis][1]);
        let long = |axis: usize| size[axis] > 1 || split[axis];
        let mut axes = [0, 1, 2];
        axes.sort_by_key(|&axis| !long(axis));
        let dims = (0..3).filter(|&axis| long(axis)).count().max(1);
        let shift = by_axis(|a| if a < dims { block::edge(dims).ilog2() } else { 0 });
        let blocks = by_axis(|a| size[axes[a]].div_ceil(1 << shift[a]));
        let with_ghosts = by_axis(|a| blocks[a] + 2 * usize::from(a < dims));
        Self {
            ndim,
            dims,
            axes,
            size: axes.map(|axis| size[axis] as isize),
            inner: Region {
                low: axes.map(|axis| pads[axis][0] as isize),
                high: axes.map(|axis| (pads[axis][0] + inner[axis]) as isize),
            },
            base,
            shift,
            step: [1, 1 << shift[0], 1 << (shift[0] + shift[1])],
            len: 1 << (shift[0] + shift[1] + shift[2]),
            blocks,
            pitch: [1, with_ghosts[0], with_ghosts[0] * with_ghosts[1]],
            total: with_ghosts.iter().product(),
            sparse: None,
        }
    }

    pub fn is_sparse(&self) -> bool {
        self.sparse.is_some()
    }

    /// Those of the interior blocks.
    pub fn nodes(&self) -> usize {
        self.sparse.as_ref().map_or(self.interior().volume(), |table| table.nodes)
    }

    /// How many interior blocks there are. A block's home is its number among them.
    pub fn homes(&self) -> usize {
        self.sparse.as_ref().map_or(self.blocks.iter().product(), |table| table.homes.len())
    }

    #[inline(always)]
    pub fn edge(&self, axis: usize) -> usize {
        1 << self.shift[axis]
    }

    /// Whether a node lies in the grid and in an interior block.
    #[inline(always)]
    pub fn contains(&self, node: Node) -> bool {
        (0..3).all(|a| (node[a] as usize) < self.size[a] as usize)
            && self.sparse.as_ref().is_none_or(|table| self.locate(node).block < table.homes.len())
    }

    /// Whether a node is this rank's. Boxes may cover only some nodes of a block.
    #[inline(always)]
    pub fn owns(&self, node: Node) -> bool {
        let is_covered = |table: &Arc<Table>| {
            let Address { block, offset } = self.locate(node);
            table.homes.get(block).is_some_and(|home| home.owned.get(offset))
        };
        (0..3).all(|a| (node[a] as usize) < self.size[a] as usize)
            && self.sparse.as_ref().is_none_or(is_covered)
    }

    /// Whether it owns every node of the block at `corner`, with no room left for ghosts.
    #[inline]
    pub fn owns_block(&self, corner: Node) -> bool {
        let is_covered =
            |table: &Arc<Table>| table.homes[self.home(corner)].owned.count() == self.len;
        self.contains(corner)
            && (0..3).all(|a| corner[a] + self.edge(a) as isize <= self.size[a])
            && self.sparse.as_ref().is_none_or(is_covered)
    }

    /// The nodes that it owns of the interior block at `corner`.
    pub fn owned_in(&self, corner: Node) -> Bits {
        if let Some(table) = &self.sparse {
            return table.homes[self.home(corner)].owned;
        }
        self.bits_in(corner, &self.interior())
    }

    /// The nodes of `region` in the interior block at `corner`.
    pub fn bits_in(&self, corner: Node, region: &Region) -> Bits {
        let (mut bits, nodes) =
            (Bits::NONE, Region { low: corner, high: self.far_corner(corner) }.within(region));
        match nodes.volume() == self.len {
            true => bits.set_run(0, self.len),
            false => nodes.rows().for_each(|row| bits.set_run(self.offset(row), nodes.extent(0))),
        }
        bits
    }

    /// A node of `other`, which is a layout of the same grid, in this one's indices.
    pub fn node_from(&self, other: &Self, node: Node) -> Node {
        let mut theirs = [0; 3];
        (0..3).for_each(|a| theirs[other.axes[a]] = node[a] - other.inner.low[a]);
        by_axis(|a| theirs[self.axes[a]] + self.inner.low[a])
    }

    /// A node's offset in its block.
    #[inline(always)]
    pub fn offset(&self, node: Node) -> usize {
        (0..3).map(|a| (node[a] as usize & (self.edge(a) - 1)) * self.step[a]).sum()
    }

    /// The address of an interior or ghost node.
    #[inline(always)]
    pub fn locate(&self, node: Node) -> Address {
        let mut block = 0;
        for a in 0..3 {
            block += ((node[a] >> self.shift[a]) as usize).wrapping_add(usize::from(a < self.dims))
                * self.pitch[a];
        }
        Address {
            block: self.sparse.as_ref().map_or(block, |table| table.find(block)),
            offset: self.offset(node),
        }
    }

    /// The block's first node.
    #[inline]
    pub fn corner(&self, block: usize) -> Node {
        if let Some(table) = &self.sparse {
            return table.entries[block].corner;
        }
        let (plane, rest) = (block / self.pitch[2], block % self.pitch[2]);
        let place = [rest % self.pitch[1], rest / self.pitch[1], plane];
        by_axis(|a| (place[a] as isize - isize::from(a < self.dims)) << self.shift[a])
    }

    /// One past the last interior node of the block at `corner`.
    pub fn far_corner(&self, corner: Node) -> Node {
        by_axis(|a| (corner[a] + self.edge(a) as isize).min(self.size[a]))
    }

    pub fn interior(&self) -> Region {
        Region { low: [0; 3], high: self.size }
    }

    /// The interior nodes of a block.
    pub fn region_of_home(&self, home: usize) -> Region {
        let low = self.corner_of_home(home);
        Region { low, high: self.far_corner(low) }
    }

    /// The corners of all blocks, interior or not, that hold some node of `region`.
    #[inline]
    pub fn corners_meeting(&self, region: &Region) -> impl Iterator<Item = Node> + '_ {
        let low = by_axis(|a| region.low[a] >> self.shift[a]);
        let high = by_axis(|a| ((region.high[a] - 1) >> self.shift[a]) + 1);
        nodes_between(low, if region.is_empty() { low } else { high })
            .map(|place| by_axis(|a| place[a] << self.shift[a]))
    }

    /// The homes of the blocks that hold some interior node of `region`.
    pub fn homes_meeting(&self, region: &Region) -> impl Iterator<Item = usize> + '_ {
        self.corners_meeting(region)
            .filter(|&corner| self.contains(corner))
            .map(|corner| self.home(corner))
    }

    /// Calls `body` with the parts of `region` in the interior blocks. An array has even strides within each.
    #[inline]
    pub fn for_each_stored(&self, region: &Region, mut body: impl FnMut(&Region)) {
        let inside = region.within(&self.interior());
        match &self.sparse {
            None if inside.is_empty() => {}
            None => body(&inside),
            Some(table) => {
                let first_layer = Region {
                    high: [inside.high[0].min(inside.low[0] + 1), inside.high[1], inside.high[2]],
                    ..inside
                };
                for mut node in self.corners_meeting(&first_layer) {
                    while node[0] < inside.high[0] {
                        let run = table
                            .homes
                            .get(self.locate(node).block)
                            .map(|home| table.runs[home.run]);
                        run.iter().for_each(|run| body(&run.within(&inside)));
                        node[0] = run.map_or(node[0] + self.edge(0) as isize, |run| run.high[0]);
                    }
                }
            }
        }
    }

    /// The index along `axis`, within its block, of the node at `offset`.
    #[inline(always)]
    pub fn along(&self, offset: usize, axis: usize) -> usize {
        (offset >> self.step[axis].trailing_zeros()) & (self.edge(axis) - 1)
    }

    #[inline(always)]
    pub fn node_at(&self, corner: Node, offset: usize) -> Node {
        by_axis(|a| corner[a] + self.along(offset, a) as isize)
    }

    /// The block beyond one face of an interior block.
    #[inline(always)]
    pub fn neighbour(&self, block: usize, face: Face) -> usize {
        match &self.sparse {
            None => block.wrapping_add_signed(face.step() * self.pitch[face.axis()] as isize),
            Some(table) => table.entries[block].neighbours[face.index()] as usize,
        }
    }

    /// The address of a node's neighbour.
    #[inline(always)]
    pub fn beside(&self, address: Address, face: Face) -> Address {
        let (Address { block, offset }, axis) = (address, face.axis());
        let (step, bits) = (self.step[axis], (self.edge(axis) - 1) * self.step[axis]);
        let leaves = offset & bits == face.side().index() * bits;
        let next = face.side().pick(offset.wrapping_sub(step), offset + step);
        let block = match (&self.sparse, face.side()) {
            (None, Side::Low) => block - usize::from(leaves) * self.pitch[axis],
            (None, Side::High) => block + usize::from(leaves) * self.pitch[axis],
            (Some(_), _) if leaves => self.neighbour(block, face),
            (Some(_), _) => block,
        };
        Address { block, offset: (offset & !bits) | (next & bits) }
    }

    /// The home of the block that holds an interior node.
    #[inline(always)]
    pub fn home(&self, node: Node) -> usize {
        if self.sparse.is_some() {
            return self.locate(node).block;
        }
        let [i, j, k] = by_axis(|a| node[a] as usize >> self.shift[a]);
        i + self.blocks[0] * (j + self.blocks[1] * k)
    }

    /// The home of the block beyond a face, where the grid goes on. It is `homes()` or more if no box meets that block.
    #[inline(always)]
    pub fn home_beyond(&self, home: usize, face: Face) -> usize {
        if self.sparse.is_some() {
            return self.neighbour(home, face);
        }
        let pitch = [1, self.blocks[0], self.blocks[0] * self.blocks[1]][face.axis()];
        home.wrapping_add_signed(face.step() * pitch as isize)
    }

    pub fn corner_of_home(&self, home: usize) -> Node {
        if self.sparse.is_some() {
            return self.corner(home);
        }
        let [across, down, _] = self.blocks;
        let place = [home % across, home / across % down, home / across / down];
        by_axis(|a| (place[a] << self.shift[a]) as isize)
    }

    /// Blocks of one colour share no face.
    #[inline]
    pub fn colour(&self, corner: Node) -> usize {
        (0..3).map(|a| corner[a] >> self.shift[a]).sum::<isize>() as usize & 1
    }

    /// The node as the caller counts it, for a message.
    pub fn name(&self, node: Node) -> String {
        let mut theirs = [0; 3];
        for a in 0..3 {
            theirs[self.axes[a]] = (node[a] - self.inner.low[a]) as i64 + self.base;
        }
        let parts: Vec<String> = theirs[..self.ndim].iter().map(i64::to_string).collect();
        format!("({})", parts.join(", "))
    }

    fn block_row_counts(&self, axis: usize) -> [usize; 3] {
        let mut counts = self.blocks;
        counts[axis] = (self.size[axis] as usize).div_ceil(LONGEST_ROW);
        counts
    }

    /// How many block rows along `axis` cover the interior. Those of boxes lie along the first axis.
    pub fn block_rows(&self, axis: usize) -> usize {
        self.sparse
            .as_ref()
            .map_or(self.block_row_counts(axis).iter().product(), |table| table.runs.len())
    }

    pub fn block_row(&self, axis: usize, index: usize) -> BlockRow<'_> {
        if let Some(table) = &self.sparse {
            let Region { low, high } = table.runs[index];
            return BlockRow { layout: self, axis: 0, corner: low, end: high };
        }
        let [across, down, _] = self.block_row_counts(axis);
        let place = [index % across, index / across % down, index / across / down];
        let extent = by_axis(|a| if a == axis { LONGEST_ROW } else { self.edge(a) });
        let corner = by_axis(|a| (place[a] * extent[a]) as isize);
        let end = by_axis(|a| (corner[a] + extent[a] as isize).min(self.size[a]));
        BlockRow { layout: self, axis, corner, end }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    fn ragged() -> [Layout; 3] {
        [[600, 1, 1], [1, 17, 33], [9, 16, 3]].map(|size| Layout::new(3, size, [false; 3], 1))
    }

    #[test]
    fn axes_of_one_node_go_last_unless_they_continue_on_other_ranks() {
        let plane = &ragged()[1];
        assert_eq!((plane.dims, plane.axes, plane.size), (2, [1, 2, 0], [17, 33, 1]));
        assert_eq!(plane.name([4, 5, 0]), "(1, 5, 6)");
        assert_eq!(Layout::new(3, [1, 17, 33], [true, false, false], 0).dims, 3);
    }

    #[test]
    fn an_address_leads_back_to_its_node_and_on_to_each_neighbour() {
        for layout in ragged() {
            for node in nodes_between([0; 3], layout.size) {
                let address = layout.locate(node);
                let corner = layout.corner(address.block);
                assert_eq!(layout.node_at(corner, address.offset), node);
                assert_eq!(layout.corner_of_home(layout.home(node)), corner);
                for face in Face::all(layout.dims) {
                    let (next, other) = (layout.beside(address, face), face.beyond(node));
                    assert_eq!(next, layout.locate(other));
                    assert_eq!(
                        layout.colour(other) != layout.colour(node),
                        next.block != address.block
                    );
                }
            }
        }
    }

    #[test]
    fn the_block_rows_along_any_axis_cover_each_node_once() {
        for layout in ragged() {
            for axis in 0..layout.dims {
                let mut met = BTreeSet::new();
                for block_row in
                    (0..layout.block_rows(axis)).map(|index| layout.block_row(axis, index))
                {
                    for (first, _) in block_row.rows() {
                        let mut row = (0..block_row.row_len())
                            .map(|i| crate::grid::moved(first, axis, i as isize));
                        assert!(row.all(|node| layout.contains(node) && met.insert(node)));
                    }
                }
                assert_eq!(met.len(), layout.nodes());
            }
        }
    }
}
