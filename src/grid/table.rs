//! The table of blocks of a grid that is held as boxes. It lists only the blocks that the boxes meet, and
//! those round them, so its size follows the boxes and not the index space.

use super::{bits::Bits, face::FACES, region::Region, Node};

/// Marks a free slot of the hash table.
pub(super) const FREE: usize = usize::MAX;

#[derive(Clone, Copy)]
pub struct Entry {
    pub corner: Node,
    pub neighbours: [u32; FACES],
}

/// A block that some box meets.
#[derive(Clone, Copy)]
pub struct Home {
    /// The nodes that the boxes cover.
    pub owned: Bits,
    pub run: usize,
}

/// The homes come first, so a home's number is its block's. Then come the ghost blocks, and last one block
/// that stands for all others and is never touched.
pub struct Table {
    /// From a block's number in the full layout to that here. Its length is a power of two.
    pub(super) slots: Vec<(usize, u32)>,
    pub entries: Vec<Entry>,
    pub homes: Vec<Home>,
    /// Blocks that follow one another along the first axis. An array keeps each run densely.
    pub runs: Vec<Region>,
    /// Those of the homes.
    pub nodes: usize,
    pub(super) absent: usize,
}

impl Table {
    /// The slot that holds `number`, or the free one where it would go.
    #[inline(always)]
    pub(super) fn slot(&self, number: usize) -> usize {
        let last = self.slots.len() - 1;
        // The multiplier, 2⁶⁴ over the golden ratio, spreads regular numbers evenly.
        let mut slot =
            ((number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> last.leading_zeros()) as usize;
        while self.slots[slot].0 != number && self.slots[slot].0 != FREE {
            slot = (slot + 1) & last;
        }
        slot
    }

    /// The block that has `number` in the full layout.
    #[inline]
    pub fn find(&self, number: usize) -> usize {
        self.slots[self.slot(number)].1 as usize
    }
}
