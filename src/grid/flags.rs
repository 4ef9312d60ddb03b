//! One bit a node, by block: the walls, the fixed nodes and the like.

use super::bits::{set_bits, Bits, WORDS};
use super::layout::{Layout, LONGEST_ROW};
use super::view::View;
use super::{moved, nodes_between, region::Region, Node};
use crate::error::Result;
use crate::host::{memory::Buffer, team::Team};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Empty when no node is flagged.
#[derive(Default)]
pub struct Flags(Buffer<[AtomicU64; WORDS]>);

impl Flags {
    /// Room for flags, with none set yet.
    pub fn none(layout: &Layout) -> Result<Self> {
        Buffer::new(layout.homes()).map(Self)
    }

    /// Flags the nodes at which `view` is not zero.
    pub fn read(layout: &Layout, view: &View, team: &Team) -> Result<Self> {
        let flags = Self::none(layout)?;
        let axis = view.densest_axis();
        team.for_each(layout.block_rows(axis), |_, index| {
            let block_row = layout.block_row(axis, index);
            let mut spare = [0.0; LONGEST_ROW];
            for (node, offset) in block_row.rows() {
                let row = view.row(node, axis, &mut spare[..block_row.row_len()]);
                for (part, corner) in row.chunks(layout.edge(axis)).zip(block_row.corners()) {
                    for (i, _) in part.iter().enumerate().filter(|(_, &value)| value != 0.0) {
                        flags.set(layout.home(corner), offset + i * layout.step[axis]);
                    }
                }
            }
        });
        Ok(flags)
    }

    /// Flags the nodes of the interior blocks that this rank does not own.
    pub fn unowned(layout: &Layout) -> Result<Self> {
        let homes = layout.sparse.as_ref().map_or(&[][..], |table| &table.homes);
        if homes.iter().map(|home| home.owned.count()).sum::<usize>() == layout.nodes()
            || homes.is_empty()
        {
            return Ok(Self::default());
        }
        let flags = Self::none(layout)?;
        for (words, home) in flags.0.iter().zip(homes) {
            words
                .iter()
                .zip(home.owned.0)
                .take(layout.len / 64)
                .for_each(|(word, owned)| word.store(!owned, Relaxed));
        }
        Ok(flags)
    }

    /// Flags those `nodes` at which `view` is not zero, and clears the others. Other threads may do the same
    /// for other nodes. It must have room for flags.
    pub fn read_some(&self, layout: &Layout, nodes: &Region, view: &View) {
        let mut spare = [0.0; LONGEST_ROW];
        for first in nodes.rows().flat_map(|row| {
            (0..nodes.extent(0)).step_by(LONGEST_ROW).map(move |i| moved(row, 0, i as isize))
        }) {
            let len = LONGEST_ROW.min((nodes.high[0] - first[0]) as usize);
            let row = view.row(first, 0, &mut spare[..len]);
            self.for_each_word(layout, first, len, |word, shift, done, run| {
                let bits: u64 = (0..run).map(|i| u64::from(row[done + i] != 0.0) << i).sum();
                let changes = (word.load(Relaxed) >> shift ^ bits) & u64::MAX >> (64 - run);
                if changes != 0 {
                    word.fetch_xor(changes << shift, Relaxed);
                }
            });
        }
    }

    /// Flags the nodes of some regions.
    pub fn of_regions(layout: &Layout, regions: impl Iterator<Item = Region>) -> Result<Self> {
        let mut flags = Self::default();
        for nodes in regions.filter(|nodes| !nodes.is_empty()) {
            if flags.is_empty() {
                flags = Self::none(layout)?;
            }
            nodes.rows().for_each(|row| flags.set_row(layout, row, nodes.extent(0)));
        }
        Ok(flags)
    }

    /// The nodes that either has.
    pub fn union(&self, other: &Self, layout: &Layout) -> Result<Self> {
        let mut flags = Self::default();
        for home in (0..layout.homes()).filter(|_| !self.is_empty() || !other.is_empty()) {
            let bits = self.block(home) | other.block(home);
            if bits.any() {
                if flags.is_empty() {
                    flags = Self::none(layout)?;
                }
                flags.set_block(home, bits);
            }
        }
        Ok(flags)
    }

    /// Calls `body` with each flagged node of `region`, all of which is interior.
    #[inline]
    pub fn for_each_in(&self, layout: &Layout, region: &Region, mut body: impl FnMut(Node)) {
        if self.is_empty() || !layout.homes_meeting(region).any(|home| self.block(home).any()) {
            return;
        }
        for row in region.rows() {
            self.for_each_along(layout, row, 0, region.extent(0), |i| {
                body(moved(row, 0, i as isize))
            });
        }
    }

    /// The same flags under another layout of the same grid, which has no more ghost cells.
    pub fn rearranged(&self, old: &Layout, new: &Layout) -> Result<Self> {
        if self.0.is_empty() {
            return Ok(Self::default());
        }
        let flags = Self::none(new)?;
        for to in nodes_between([0; 3], new.size) {
            if self.get(old, old.node_from(new, to)) {
                flags.set(new.home(to), new.offset(to));
            }
        }
        Ok(flags)
    }

    /// One thread fills a block, so a load and a store are enough.
    pub fn set(&self, home: usize, offset: usize) {
        let word = &self.0[home][offset / 64];
        word.store(word.load(Relaxed) | 1 << (offset % 64), Relaxed);
    }

    pub fn set_block(&self, home: usize, bits: Bits) {
        self.0[home].iter().zip(bits.0).for_each(|(word, bits)| word.store(bits, Relaxed));
    }

    /// Flags `len` nodes along the first axis.
    pub fn set_row(&self, layout: &Layout, first: Node, len: usize) {
        self.for_each_word(layout, first, len, |word, shift, _, run| {
            word.store(word.load(Relaxed) | u64::MAX >> (64 - run) << shift, Relaxed)
        });
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn block(&self, home: usize) -> Bits {
        let words = self.0.get(home);
        words.map_or(Bits::NONE, |words| Bits(words.each_ref().map(|word| word.load(Relaxed))))
    }

    /// Cuts `len` nodes along the first axis into runs that share a word. Calls `body` with the word, the
    /// run's first bit, its distance from `first`, and its length.
    #[inline(always)]
    fn for_each_word(
        &self,
        layout: &Layout,
        first: Node,
        len: usize,
        mut body: impl FnMut(&AtomicU64, usize, usize, usize),
    ) {
        let mut done = if self.is_empty() { len } else { 0 };
        while done < len {
            let node = moved(first, 0, done as isize);
            let offset = layout.offset(node);
            let run =
                (layout.edge(0) - layout.along(offset, 0)).min(64 - offset % 64).min(len - done);
            body(&self.0[layout.home(node)][offset / 64], offset % 64, done, run);
            done += run;
        }
    }

    /// Calls `body` with the distance from `first` of each flagged node among `len` along `axis`.
    #[inline(always)]
    pub fn for_each_along(
        &self,
        layout: &Layout,
        first: Node,
        axis: usize,
        len: usize,
        mut body: impl FnMut(usize),
    ) {
        if axis > 0 {
            return (0..len)
                .filter(|&i| self.get(layout, moved(first, axis, i as isize)))
                .for_each(body);
        }
        self.for_each_word(layout, first, len, |word, shift, done, run| {
            set_bits(word.load(Relaxed) >> shift & u64::MAX >> (64 - run))
                .for_each(|i| body(done + i))
        });
    }

    #[inline(always)]
    pub fn get(&self, layout: &Layout, node: Node) -> bool {
        !self.0.is_empty() && {
            let offset = layout.offset(node);
            self.0[layout.home(node)][offset / 64].load(Relaxed) >> (offset % 64) & 1 != 0
        }
    }
}
