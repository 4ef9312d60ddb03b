//! The solver's copy of the speed, by block. A block of one speed stores a single number.

use super::block_row::BlockRow;
use super::layout::{Layout, LONGEST_ROW};
use super::view::{Element, View};
use super::{moved, nodes_between, Node, LARGEST, SMALLEST};
use crate::error::{Error, Result};
use crate::host::memory::{prefetch, Buffer, Zeroed};
use crate::host::team::Team;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The default is speed 1 everywhere.
#[derive(Default)]
pub struct Speed {
    /// For each block the bits of its one speed, or of minus its mean speed if it varies.
    summary: Buffer<AtomicU64>,
    /// For each block that varies, where its speeds begin in `values`.
    starts: Buffer<u64>,
    /// The speeds of the blocks that vary, with no gaps, which would waste their huge pages.
    /// They are in one of these, in the precision in which they were given.
    values: Buffer<f64>,
    singles: Buffer<f32>,
}

#[derive(Clone, Copy)]
pub enum BlockSpeed<'a> {
    Uniform(f64),
    Varying(&'a [f64]),
    Single(&'a [f32]),
}

#[inline(always)]
fn valid(speed: f64) -> bool {
    (SMALLEST..=LARGEST).contains(&speed) | (speed == 0.0)
}

/// A type in which speeds are stored.
trait Stored: Zeroed + Copy + Into<f64> {
    fn of(speed: f64) -> Self;
}

impl Stored for f64 {
    fn of(speed: f64) -> Self {
        speed
    }
}

impl Stored for f32 {
    fn of(speed: f64) -> Self {
        speed as f32
    }
}

/// Checks one block row's speeds and notes which of its blocks vary.
fn survey(layout: &Layout, view: &View, block_row: &BlockRow, summary: &[AtomicU64]) -> Result<()> {
    let (axis, mut spare) = (view.densest_axis(), [0.0; LONGEST_ROW]);
    // Each node's expected speed: that of its block's corner.
    let mut expected = [0.0; LONGEST_ROW];
    for (part, corner) in expected.chunks_mut(layout.edge(axis)).zip(block_row.corners()) {
        part.fill(view.get(corner));
    }
    let mut differs = [0u64; LONGEST_ROW];
    for (node, _) in block_row.rows() {
        let row = view.row(node, axis, &mut spare[..block_row.row_len()]);
        let mut invalid = 0;
        for ((&speed, expected), differs) in row.iter().zip(&expected).zip(&mut differs) {
            *differs |= speed.to_bits() ^ expected.to_bits();
            invalid |= u64::from(!valid(speed));
        }
        if let Some(at) = (invalid != 0).then(|| row.iter().position(|&v| !valid(v))).flatten() {
            return Err(Error::argument(format!(
                "speed is {:?} at node {}; a speed must be 0 (a barrier) or lie between \
                 {SMALLEST:e} and {LARGEST:e}",
                row[at],
                layout.name(moved(node, axis, at as isize)),
            )));
        }
    }
    for (part, corner) in differs.chunks(layout.edge(axis)).zip(block_row.corners()) {
        let varies = part.iter().any(|&bits| bits != 0);
        let speed = if varies { -1.0 } else { view.get(corner).abs() };
        summary[layout.home(corner)].store(speed.to_bits(), Relaxed);
    }
    Ok(())
}

impl Speed {
    /// Checks the whole of `view` before it changes anything. There is no room for a second copy.
    pub fn set(&mut self, layout: &Layout, view: &View, team: &Team) -> Result<()> {
        let summary = Buffer::new(layout.homes())?;
        let axis = view.densest_axis();
        let check = |_, index| survey(layout, view, &layout.block_row(axis, index), &summary);
        team.try_each(layout.block_rows(axis), check)?;

        let (mut starts, mut needed) = (Buffer::new(layout.homes())?, 0);
        for home in
            (0..layout.homes()).filter(|&home| f64::from_bits(summary[home].load(Relaxed)) < 0.0)
        {
            starts[home] = needed as u64;
            needed += layout.len;
        }
        // A quarter to spare, since the blocks that vary differ a little from step to step.
        let room = (needed + needed / 4).min(layout.homes() * layout.len);
        let is_single = view.element() == Element::Single;
        if is_single && needed > self.singles.len() {
            (self.singles, self.values) = (Buffer::dense(room)?, Buffer::default());
        } else if !is_single && needed > self.values.len() {
            (self.values, self.singles) = (Buffer::dense(room)?, Buffer::default());
        }
        (self.summary, self.starts) = (summary, starts);
        if needed > 0 {
            let copy = |_, index| match is_single {
                true => self.copy(&self.singles, layout, view, &layout.block_row(axis, index)),
                false => self.copy(&self.values, layout, view, &layout.block_row(axis, index)),
            };
            team.for_each(layout.block_rows(axis), copy);
        }
        Ok(())
    }

    fn copy<T: Stored>(
        &self,
        values: &Buffer<T>,
        layout: &Layout,
        view: &View,
        block_row: &BlockRow,
    ) {
        let (axis, mut spare) = (view.densest_axis(), [0.0; LONGEST_ROW]);
        let (edge, step, pitch) = (layout.edge(axis), layout.step[axis], view.pitch(axis));
        let mut blocks = [const { None }; BlockRow::MOST_BLOCKS];
        for (block, corner) in blocks.iter_mut().zip(block_row.corners()) {
            let home = layout.home(corner);
            // SAFETY: `set` has the only borrow and gave each such block its own room; a block lies in one
            // block row, and a block row goes to one thread.
            *block = (self.summary(home) < 0.0).then(|| unsafe {
                std::slice::from_raw_parts_mut(
                    values.start().add(self.starts[home] as usize),
                    layout.len,
                )
            });
        }
        for (node, offset) in block_row.rows() {
            let row = view.row(node, axis, &mut spare[..block_row.row_len()]);
            for (part, block) in row.chunks(edge).zip(&mut blocks) {
                let Some(block) = block else { continue };
                prefetch(part.as_ptr().wrapping_byte_offset(pitch));
                prefetch(block.as_ptr().wrapping_add(offset + 2 * edge));
                // `abs` makes a barrier given as -0 cost +infinity.
                if step == 1 && part.len() % 8 == 0 {
                    for (to, from) in block[offset..].chunks_exact_mut(8).zip(part.chunks_exact(8))
                    {
                        let from: [f64; 8] = std::array::from_fn(|i| from[i]);
                        to.copy_from_slice(&from.map(|speed| T::of(speed.abs())));
                    }
                } else {
                    (0..part.len()).for_each(|i| block[offset + i * step] = T::of(part[i].abs()));
                }
            }
        }
        for (block, corner) in blocks.iter().zip(block_row.corners()) {
            if let Some(block) = block {
                self.summarise(layout.home(corner), block);
            }
        }
    }

    /// Notes the mean speed of a varying block's open nodes. It only steers the bound, so a sample will do.
    fn summarise<T: Stored>(&self, home: usize, block: &[T]) {
        let open =
            || block.iter().step_by(11).map(|&speed| speed.into()).filter(|&speed| speed > 0.0);
        let mean = match open().count() {
            0 => block.iter().map(|&speed| speed.into()).fold(SMALLEST, f64::max),
            count => open().sum::<f64>() / count as f64,
        };
        self.summary[home].store((-mean).to_bits(), Relaxed);
    }

    /// The same speeds under another layout of the same grid, which has no more ghost cells.
    pub fn rearranged(&self, old: &Layout, new: &Layout) -> Result<Self> {
        if self.summary.is_empty() {
            return Ok(Self::default());
        }
        let (summary, starts) = (Buffer::new(new.homes())?, Buffer::new(new.homes())?);
        let mut speed = Self {
            summary,
            starts,
            values: Buffer::new(new.homes() * new.len)?,
            ..Self::default()
        };
        (0..new.homes()).for_each(|home| speed.starts[home] = (home * new.len) as u64);
        for to in nodes_between([0; 3], new.size) {
            let value = self.get(old, old.node_from(new, to));
            speed.values[new.home(to) * new.len + new.offset(to)] = value;
        }
        for (home, block) in speed.values.chunks(new.len).enumerate() {
            speed.summarise(home, block);
        }
        Ok(speed)
    }

    #[inline(always)]
    fn summary(&self, home: usize) -> f64 {
        self.summary.get(home).map_or(1.0, |bits| f64::from_bits(bits.load(Relaxed)))
    }

    pub fn is_set(&self) -> bool {
        !self.summary.is_empty()
    }

    /// Goes back to speed 1, but keeps the room for the values.
    pub fn clear(&mut self) {
        (self.summary, self.starts) = Default::default();
    }

    /// The mean speed of a block's open nodes, or 0 if all are barriers.
    #[inline]
    pub fn typical(&self, home: usize) -> f64 {
        self.summary(home).abs()
    }

    #[inline(always)]
    pub fn block(&self, layout: &Layout, home: usize) -> BlockSpeed<'_> {
        match self.summary(home) {
            speed if speed >= 0.0 => BlockSpeed::Uniform(speed),
            _ if self.values.is_empty() => {
                BlockSpeed::Single(&self.singles[self.starts[home] as usize..][..layout.len])
            }
            _ => BlockSpeed::Varying(&self.values[self.starts[home] as usize..][..layout.len]),
        }
    }

    #[inline(always)]
    pub fn at(&self, home: usize, offset: usize) -> f64 {
        match self.summary(home) {
            speed if speed >= 0.0 => speed,
            _ if self.values.is_empty() => self.singles[self.starts[home] as usize + offset].into(),
            _ => self.values[self.starts[home] as usize + offset],
        }
    }

    /// Where a block's speeds would be, and the bytes of each, for a prefetch.
    #[inline(always)]
    pub fn address(&self, home: usize) -> (*const u8, usize) {
        let start = self.starts.get(home).map_or(0, |&start| start as usize);
        match self.values.is_empty() {
            true => (self.singles.start().wrapping_add(start).cast(), size_of::<f32>()),
            false => (self.values.start().wrapping_add(start).cast(), size_of::<f64>()),
        }
    }

    #[inline(always)]
    pub fn get(&self, layout: &Layout, node: Node) -> f64 {
        self.at(layout.home(node), layout.offset(node))
    }
}
