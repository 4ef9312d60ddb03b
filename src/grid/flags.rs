//! One bit a node, by block: the walls, the fixed nodes and the like.

use super::layout::{Layout, LONGEST_ROW, MOST_NODES};
use super::view::View;
use super::{by_axis, moved, nodes_between, region::Region, Node};
use crate::error::Result;
use crate::host::{memory::Buffer, team::Team};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const WORDS: usize = MOST_NODES / 64;

/// The positions of the bits that are set, from the lowest.
#[inline(always)]
pub fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

/// One bit for each node of a block.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct Bits(pub [u64; WORDS]);

impl std::ops::BitAnd for Bits {
    type Output = Self;
    #[inline(always)]
    fn bitand(mut self, other: Self) -> Self {
        (0..WORDS).for_each(|i| self.0[i] &= other.0[i]);
        self
    }
}

impl std::ops::BitOr for Bits {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        !(!self & !other)
    }
}

impl std::ops::Not for Bits {
    type Output = Self;
    #[inline(always)]
    fn not(mut self) -> Self {
        (0..WORDS).for_each(|i| self.0[i] = !self.0[i]);
        self
    }
}

impl Bits {
    pub const NONE: Self = Self([0; WORDS]);

    #[inline(always)]
    pub fn get(&self, offset: usize) -> bool {
        self.0[offset / 64 % WORDS] >> (offset % 64) & 1 != 0
    }

    #[inline(always)]
    pub fn set(&mut self, offset: usize) {
        self.0[offset / 64] |= 1 << (offset % 64);
    }

    /// The offsets at which `values` is below `limits`.
    #[inline(always)]
    pub fn below(values: &[f64; MOST_NODES], limits: &[f64; MOST_NODES]) -> Self {
        let bit = |offset: usize| u64::from(values[offset] < limits[offset]) << (offset % 64);
        Self(std::array::from_fn(|word| (64 * word..64 * (word + 1)).map(bit).sum()))
    }

    /// The offsets at which `values` is not NaN.
    pub fn where_present(values: &[f64]) -> Self {
        let mut present = Self::NONE;
        for (word, values) in present.0.iter_mut().zip(values.chunks_exact(64)) {
            for (byte, values) in values.chunks_exact(8).enumerate() {
                *word |= (0..8).fold(0, |bits, i| bits | u64::from(!values[i].is_nan()) << i)
                    << (8 * byte);
            }
        }
        present
    }

    pub fn set_run(&mut self, offset: usize, len: usize) {
        for first in (offset..offset + len).step_by(64) {
            let run = u128::MAX >> (128 - (offset + len - first).min(64)) << (first % 64);
            self.0[first / 64] |= run as u64;
            self.0[(first / 64 + 1) % WORDS] |= (run >> 64) as u64;
        }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Each offset higher by `step`, which is at most 64.
    #[inline(always)]
    pub fn raised(mut self, step: usize) -> Self {
        for i in (0..WORDS).rev() {
            let below = if i > 0 { self.0[i - 1] } else { 0 };
            self.0[i] = self.0[i] << 1 << (step - 1) | below >> (64 - step);
        }
        self
    }

    #[inline(always)]
    pub fn lowered(mut self, step: usize) -> Self {
        for i in 0..WORDS {
            let above = if i + 1 < WORDS { self.0[i + 1] } else { 0 };
            self.0[i] = self.0[i] >> 1 >> (step - 1) | above << (64 - step);
        }
        self
    }

    #[inline(always)]
    pub fn any(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) != 0
    }

    pub fn offsets(&self) -> impl Iterator<Item = usize> {
        self.0
            .into_iter()
            .enumerate()
            .flat_map(|(index, word)| set_bits(word).map(move |bit| 64 * index + bit))
    }

    /// Whether `test` holds for the offset of some set bit.
    #[inline(always)]
    pub fn has(&self, test: impl Fn(usize) -> bool) -> bool {
        (0..WORDS).any(|index| set_bits(self.0[index]).any(|bit| test(64 * index + bit)))
    }

    /// Calls `body` with the offset of each set bit.
    #[inline(always)]
    pub fn for_each(&self, mut body: impl FnMut(usize)) {
        for (index, word) in self.0.into_iter().enumerate() {
            set_bits(word).for_each(|bit| body(64 * index + bit));
        }
    }
}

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
        team.for_each(layout.pencils(axis), |_, index| {
            let pencil = layout.pencil(axis, index);
            let mut spare = [0.0; LONGEST_ROW];
            for (node, offset) in pencil.rows() {
                let row = view.row(node, axis, &mut spare[..pencil.row_len()]);
                for (part, corner) in row.chunks(layout.edge(axis)).zip(pencil.corners()) {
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

    /// Flags those nodes of a box at which `view`, of that box alone, is not zero, and clears the others.
    pub fn read_box(&mut self, layout: &Layout, nodes: &Region, view: &View) -> Result<()> {
        let mut spare = [0.0; LONGEST_ROW];
        for first in nodes.rows().flat_map(|row| {
            (0..nodes.extent(0)).step_by(LONGEST_ROW).map(move |i| moved(row, 0, i as isize))
        }) {
            let len = LONGEST_ROW.min((nodes.high[0] - first[0]) as usize);
            let row = view.row(by_axis(|a| first[a] - nodes.low[a]), 0, &mut spare[..len]);
            if self.is_empty() && row.iter().any(|&value| value != 0.0) {
                *self = Self::none(layout)?;
            }
            self.for_each_word(layout, first, len, |word, shift, done, run| {
                let bits: u64 = (0..run).map(|i| u64::from(row[done + i] != 0.0) << i).sum();
                word.store(
                    word.load(Relaxed) & !(u64::MAX >> (64 - run) << shift) | bits << shift,
                    Relaxed,
                );
            });
        }
        Ok(())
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

    /// The same flags under another layout of the same grid.
    pub fn rearranged(&self, old: &Layout, new: &Layout) -> Result<Self> {
        if self.0.is_empty() {
            return Ok(Self::default());
        }
        let flags = Self::none(new)?;
        // Layouts differ only in where axes of one node go, so both list the nodes in one order.
        for (from, to) in nodes_between([0; 3], old.size).zip(nodes_between([0; 3], new.size)) {
            if self.get(old, from) {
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
