//! Writes a whole array, row by row.

use crate::grid::block_row::{BlockRow, Layer, Slab};
use crate::grid::layout::{Layout, LONGEST_ROW};
use crate::grid::{bits::Bits, field::FAR, flags::Flags, moved, store::Store, view::View, Node};
use crate::host::memory::{prefetch, prefetch_to_write, push, IN_A_LINE};
use crate::host::team::Team;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{Lanes, Vector, WIDTH};

/// In a row on its way out, a node that keeps the caller's value to the bit.
const LEAVE: f64 = f64::NAN;

/// The signs that the magnitudes get on their way out.
#[derive(Clone, Copy)]
pub enum Signs<'a> {
    None,
    /// Those that the nodes have in the array.
    Kept,
    /// But 0 stays as it is.
    NegativeAt(&'a Flags),
}

/// One array's way out of a store.
pub struct Output<'a> {
    pub layout: &'a Layout,
    pub store: &'a Store,
    pub kernel: Kernel,
    /// Values of a larger magnitude are outside the band.
    pub width: f64,
    /// What the nodes outside get, unless they keep their values.
    pub outside: Option<f64>,
    pub signs: Signs<'a>,
    /// Nodes that keep their values.
    pub kept: &'a [&'a Flags],
}

/// A block row that is to be written in one pass over a dense array of double precision, which is the usual case.
struct InPlace<'a> {
    block_row: BlockRow<'a>,
    view: View,
    blocks: [Option<&'a [f64]>; BlockRow::MOST_BLOCKS],
    /// The block after each. Untouched ones that follow one another count as one.
    ends: [u8; BlockRow::MOST_BLOCKS],
    negative: Vec<(usize, Bits)>,
    banding: Banding,
}

impl<'a> Output<'a> {
    pub fn write(&self, view: &View, team: &Team) {
        let axis = view.densest_axis();
        team.for_each(Slab::count(self.layout, axis), |_, index| {
            let (slab, mut left) = (Slab::new(self.layout, axis, index), Vec::new());
            slab.block_rows()
                .for_each(|block_row| self.write_or_leave(view, axis, &block_row, &mut left));
            for layer in slab.layers() {
                for in_place in &left {
                    with_lanes!(self.kernel, V => self.write_in_place::<V>(in_place, layer));
                }
            }
        });
    }

    /// Writes a block row, unless it can be `left` to be written in place.
    fn write_or_leave(
        &self,
        view: &View,
        axis: usize,
        block_row: &BlockRow<'a>,
        left: &mut Vec<InPlace<'a>>,
    ) {
        let (layout, outside) = (self.layout, self.outside.unwrap_or(LEAVE));
        let outside = if let Signs::None = self.signs { outside } else { outside.abs() };
        let (edge, step, len) = (layout.edge(axis), layout.step[axis], block_row.row_len());
        let mut blocks = [None; BlockRow::MOST_BLOCKS];
        for (block, corner) in blocks.iter_mut().zip(block_row.corners()) {
            *block = self.store.values(layout.locate(corner).block);
        }
        let (region, is_untouched) = (block_row.region(), blocks.iter().all(Option::is_none));
        if (self.outside.is_none() && is_untouched) || !region.meets(&layout.inner) {
            return;
        }
        let has_some = |flags: &Flags| {
            !flags.is_empty()
                && block_row.corners().any(|corner| flags.block(layout.home(corner)).any())
        };
        let keeps_some = self.kept.iter().any(|flags| has_some(flags));
        let banding =
            Banding { width: self.width, outside, keeps_signs: matches!(self.signs, Signs::Kept) };
        // A row on its way out is a copy, in which `LEAVE` stands for the array's own values.
        let banded = move |value: f64| banding.size(value, LEAVE);
        let mut negative = Vec::new();
        if let Signs::NegativeAt(flags) = self.signs {
            negative.extend(
                block_row
                    .corners()
                    .map(|corner| flags.block(layout.home(corner)))
                    .enumerate()
                    .filter(|block| block.1.any()),
            );
        }
        let is_outside = || {
            blocks
                .iter()
                .flatten()
                .all(|values| values.iter().all(|value| value.abs() > self.width))
        };
        if let Some(old) = view.signs_of_run(region.low).filter(|_| is_outside()) {
            if self.outside.is_none() {
                return;
            }
            match self.one_value(old, outside, &negative, region.volume()) {
                Some(value) if !keeps_some => return view.fill_run(region.low, value),
                Some(value) if view.run_is(region.low, value) => return,
                _ => {}
            }
        }
        let view = &view.part_to_write(region.low);
        if axis == 0 && view.lends_rows(axis) && !keeps_some {
            let mut ends = [0; BlockRow::MOST_BLOCKS];
            for block in (0..len.div_ceil(edge)).rev() {
                let goes_on = blocks[block].is_none()
                    && (block + 1) * edge < len
                    && blocks[block + 1].is_none();
                ends[block] = if goes_on { ends[block + 1] } else { block as u8 + 1 };
            }
            return push(
                left,
                InPlace { block_row: *block_row, view: *view, blocks, ends, negative, banding },
            );
        }
        let own = block_row.inner_part();
        let (mut row, mut spare) = ([outside; LONGEST_ROW], [0.0; LONGEST_ROW]);
        for (first, offset) in block_row.inner_rows() {
            for (part, block) in row[..len.next_multiple_of(edge)].chunks_mut(edge).zip(&blocks) {
                match block {
                    Some(values) if step == 1 => {
                        // A row meets more blocks than the hardware follows at once.
                        prefetch(values.as_ptr().wrapping_add(offset + 2 * edge));
                        for (to, from) in
                            part.chunks_exact_mut(8).zip(values[offset..].chunks_exact(8))
                        {
                            let from: [f64; 8] = std::array::from_fn(|i| from[i]);
                            to.copy_from_slice(&from.map(banded));
                        }
                    }
                    Some(values) => {
                        (0..edge).for_each(|i| part[i] = banded(values[offset + i * step]))
                    }
                    None if keeps_some => part.fill(outside),
                    None => {}
                }
            }
            let row = &mut row[..len];
            if banding.keeps_signs {
                let old = view.row(first, axis, &mut spare[..len]);
                row.iter_mut()
                    .zip(old)
                    .for_each(|(value, &old)| *value = banding.signed(value.abs(), old));
            }
            for (block, bits) in &negative {
                for (i, value) in row[block * edge..].iter_mut().take(edge).enumerate() {
                    *value =
                        f64::select(bits.get(offset + i * step), 0.0 - value.abs(), value.abs());
                }
            }
            for flags in self.kept.iter().filter(|_| keeps_some) {
                flags.for_each_along(layout, first, axis, len, |i| row[i] = LEAVE);
            }
            let (first, row) = (moved(first, axis, own.start as isize), &row[own.clone()]);
            if self.outside.is_some() && !keeps_some {
                view.set_row(first, axis, row);
            } else {
                write_runs(view, first, axis, row);
            }
        }
    }

    /// What all the `nodes` of a run outside the band get, if they get the same. `old` has their signs.
    fn one_value(
        &self,
        old: &[f64],
        outside: f64,
        negative: &[(usize, Bits)],
        nodes: usize,
    ) -> Option<f64> {
        match self.signs {
            Signs::Kept => {
                let differing = old.iter().fold(0, |bits, x| bits | x.to_bits() ^ old[0].to_bits());
                (differing >> 63 == 0).then(|| outside.copysign(old[0]))
            }
            _ if negative.is_empty() => Some(outside),
            _ => {
                let count: usize = negative.iter().map(|block| block.1.count()).sum();
                (count == nodes && nodes == negative.len() * self.layout.len)
                    .then_some(0.0 - outside)
            }
        }
    }

    #[inline(always)]
    fn write_in_place<V: Vector>(&self, in_place: &InPlace, layer: Layer) {
        let InPlace { view, blocks, ends, negative, .. } = in_place;
        let (block_row, banding) = (in_place.block_row.layer(layer), in_place.banding);
        let (edge, len, pitch) = (self.layout.edge(0), block_row.row_len(), view.pitch(0));
        let (outside, own) = (banding.outside, block_row.inner_part());
        let (beyond, shift) = (banding.size(FAR, LEAVE), edge.trailing_zeros());
        // The whole lines among this rank's own nodes lie between these.
        let start = own.start.next_multiple_of(IN_A_LINE).min(own.end);
        let end = (own.end / IN_A_LINE * IN_A_LINE).max(start);
        for (first, offset) in block_row.inner_rows() {
            // SAFETY: each block row goes to one thread, and nothing else reads the array meanwhile.
            let row = unsafe { view.row_mut(first, len) };
            let mut along = start;
            while along < end {
                let (block, from) = (along >> shift, offset + (along & (edge - 1)));
                let stop = end.min(usize::from(ends[block]) << shift);
                let lines = row[along..stop].chunks_exact_mut(IN_A_LINE);
                match blocks[block] {
                    Some(values) => {
                        for (part, values) in lines.zip(values[from..].chunks_exact(IN_A_LINE)) {
                            // A row meets more blocks than the hardware follows at once.
                            prefetch(values.as_ptr().wrapping_add(2 * edge));
                            prefetch_to_write(part.as_ptr().wrapping_byte_offset(pitch));
                            for i in (0..IN_A_LINE).step_by(WIDTH) {
                                banding
                                    .apply(V::load(&values[i..]), V::load(&part[i..]))
                                    .store(&mut part[i..]);
                            }
                        }
                    }
                    None if outside.is_nan() => {}
                    None => {
                        for part in lines {
                            prefetch_to_write(part.as_ptr().wrapping_byte_offset(pitch));
                            for i in (0..IN_A_LINE).step_by(WIDTH) {
                                banding
                                    .signed(V::splat(beyond), V::load(&part[i..]))
                                    .store(&mut part[i..]);
                            }
                        }
                    }
                }
                along = stop;
            }
            for i in (own.start..start).chain(end..own.end) {
                let value =
                    blocks[i >> shift].map_or(FAR, |values| values[offset + (i & (edge - 1))]);
                row[i] = banding.apply(value, row[i]);
            }
            for (block, bits) in negative {
                let part = row[block * edge..].iter_mut().take(edge);
                for (i, value) in
                    part.enumerate().filter(|(i, _)| own.contains(&(block * edge + i)))
                {
                    let is_written = !outside.is_nan()
                        || blocks[*block]
                            .is_some_and(|values| values[offset + i].abs() <= self.width);
                    *value = f64::select(bits.get(offset + i) & is_written, 0.0 - *value, *value);
                }
            }
        }
    }
}

/// What a node's value becomes on its way out.
#[derive(Clone, Copy)]
struct Banding {
    width: f64,
    /// `LEAVE` if the nodes outside the band keep their values.
    outside: f64,
    keeps_signs: bool,
}

impl Banding {
    /// `old` is what the array holds.
    #[inline(always)]
    fn apply<L: Lanes>(self, value: L, old: L) -> L {
        self.signed(self.size(value, old), old)
    }

    /// The magnitude within the band. Outside it, that of `outside`, or else `left`.
    #[inline(always)]
    fn size<L: Lanes>(self, value: L, left: L) -> L {
        let outside = if self.outside.is_nan() { left } else { L::splat(self.outside) };
        L::select(value.abs().at_most(L::splat(self.width)), value.abs(), outside)
    }

    #[inline(always)]
    fn signed<L: Lanes>(self, size: L, old: L) -> L {
        size.or_bits(old.and_bits(L::splat(if self.keeps_signs { -0.0 } else { 0.0 })))
    }
}

/// Writes the parts of `row` between the nodes to leave.
fn write_runs(view: &View, mut node: Node, axis: usize, row: &[f64]) {
    for run in row.chunk_by(|a, b| a.is_nan() == b.is_nan()) {
        if !run[0].is_nan() {
            view.set_row(node, axis, run);
        }
        node = moved(node, axis, run.len() as isize);
    }
}
