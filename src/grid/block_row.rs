//! The units in which a whole array is read or written: rows of blocks, and slabs of those.

use super::layout::{Layout, LONGEST_ROW};
use super::{nodes_between, region::Region, Node};
use std::ops::Range;

/// A run of blocks along the axis on which a caller's array is densest. Scans go row by row
/// through a block row, so that they stream through that array.
#[derive(Clone, Copy)]
pub struct BlockRow<'a> {
    pub(super) layout: &'a Layout,
    pub(super) axis: usize,
    pub(super) corner: Node,
    pub(super) end: Node,
}

impl BlockRow<'_> {
    /// The most blocks that a block row has.
    pub const MOST_BLOCKS: usize = LONGEST_ROW / 8;

    pub fn region(&self) -> Region {
        Region { low: self.corner, high: self.end }
    }

    /// The part of it in one of `Slab::layers`.
    #[inline(always)]
    pub fn layer(mut self, layer: Layer) -> Self {
        if let Some(plane) = layer.0 {
            self.corner[2] += plane;
            self.end[2] = self.end[2].min(self.corner[2] + 1);
        }
        self
    }

    pub fn row_len(&self) -> usize {
        (self.end[self.axis] - self.corner[self.axis]) as usize
    }

    /// Each row's first node, and that node's offset in its block.
    pub fn rows(&self) -> impl Iterator<Item = (Node, usize)> + '_ {
        let mut end = self.end;
        end[self.axis] = self.corner[self.axis] + 1;
        nodes_between(self.corner, end).map(|node| (node, self.layout.offset(node)))
    }

    /// Those `rows` that hold more than the host's ghost cells...
    pub fn inner_rows(&self) -> impl Iterator<Item = (Node, usize)> + '_ {
        let Region { mut low, mut high } = self.region().within(&self.layout.inner);
        (low[self.axis], high[self.axis]) = (self.corner[self.axis], self.corner[self.axis] + 1);
        nodes_between(low, high).map(|node| (node, self.layout.offset(node)))
    }

    /// ...and the part of each that holds none. It must not be empty.
    pub fn inner_part(&self) -> Range<usize> {
        let (inner, first) = (self.region().within(&self.layout.inner), self.corner[self.axis]);
        (inner.low[self.axis] - first) as usize..(inner.high[self.axis] - first) as usize
    }

    /// The corners of the blocks, in the order that a row meets them.
    pub fn corners(&self) -> impl Iterator<Item = Node> + '_ {
        let starts = (0..self.row_len()).step_by(self.layout.edge(self.axis));
        starts.map(|start| super::moved(self.corner, self.axis, start as isize))
    }
}

/// Some block rows that follow one another. Taken layer by layer, their rows lie in long runs of the host's
/// memory, which are read nearly twice as fast as short ones.
pub struct Slab<'a> {
    layout: &'a Layout,
    axis: usize,
    indices: Range<usize>,
}

/// One plane of each block row in a slab, or all of them.
#[derive(Clone, Copy)]
pub struct Layer(Option<isize>);

impl<'a> Slab<'a> {
    /// The most block rows in one.
    pub const MOST: usize = 8;
    /// A grid has at least this many, if it has so many block rows, so that threads can share them.
    const FEWEST: usize = 128;

    fn len(layout: &Layout, axis: usize) -> usize {
        let has_planes = axis == 0 && layout.dims == 3 && !layout.is_sparse();
        (layout.block_rows(axis) / Self::FEWEST).clamp(1, if has_planes { Self::MOST } else { 1 })
    }

    /// How many there are with rows along `axis`.
    pub fn count(layout: &Layout, axis: usize) -> usize {
        layout.block_rows(axis).div_ceil(Self::len(layout, axis))
    }

    pub fn new(layout: &'a Layout, axis: usize, index: usize) -> Self {
        let len = Self::len(layout, axis);
        Self { layout, axis, indices: index * len..layout.block_rows(axis).min((index + 1) * len) }
    }

    pub fn block_rows(&self) -> impl Iterator<Item = BlockRow<'a>> + '_ {
        self.indices.clone().map(|index| self.layout.block_row(self.axis, index))
    }

    pub fn layers(&self) -> impl Iterator<Item = Layer> {
        let is_cut = self.indices.len() > 1;
        let count = if is_cut { self.layout.edge(2) as isize } else { 1 };
        (0..count).map(move |plane| Layer(is_cut.then_some(plane)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layers_of_the_slabs_cover_each_row_once() {
        for size in [[9, 170, 163], [520, 260, 129], [9, 17, 3], [40, 5000, 1]] {
            let (layout, mut rows) = (Layout::new(3, size, [false; 3], 1), Vec::new());
            for slab in (0..Slab::count(&layout, 0)).map(|index| Slab::new(&layout, 0, index)) {
                for layer in slab.layers() {
                    for block_row in slab.block_rows() {
                        rows.extend(block_row.layer(layer).rows().map(|row| row.0));
                    }
                }
            }
            let count = rows.len();
            rows.sort_unstable();
            rows.dedup();
            assert!(rows.len() == count && rows.iter().all(|&row| layout.contains(row)));
            assert_eq!(count, layout.nodes() / size[0] * size[0].div_ceil(LONGEST_ROW));
        }
    }
}
