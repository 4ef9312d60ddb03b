//! Makes the layout of a grid that is held as boxes.

use super::bits::Bits;
use super::face::{Face, FACES};
use super::layout::Layout;
use super::region::Region;
use super::table::{Entry, Home, Table, FREE};
use crate::error::{Error, Result};
use crate::host::memory::{self, push};
use std::sync::Arc;

/// The most blocks in a run. Scans like long rows, but short ones more often hold a single value.
const BLOCKS_A_RUN: usize = 2;

impl Layout {
    /// The layout of the same grid, of which this rank holds `boxes`.
    pub fn of_boxes(&self, boxes: &[Region]) -> Result<Self> {
        let mut full = self.clone();
        full.sparse = None;
        let table = Table::new(&full, boxes)?;
        (full.total, full.sparse) = (table.entries.len(), Some(Arc::new(table)));
        Ok(full)
    }
}

impl Table {
    /// `full` is the layout of the whole index space.
    fn new(full: &Layout, boxes: &[Region]) -> Result<Self> {
        let mut numbers = numbers_of_homes(full, boxes)?;
        let homes = numbers.len();
        let mut ghost_blocks = Vec::new();
        for &home in &numbers {
            let beyond = Face::all(full.dims).map(|face| full.neighbour(home, face));
            beyond
                .filter(|block| numbers.binary_search(block).is_err())
                .for_each(|block| push(&mut ghost_blocks, block));
        }
        ghost_blocks.sort_unstable();
        ghost_blocks.dedup();
        memory::reserve(&mut numbers, ghost_blocks.len())?;
        numbers.extend(ghost_blocks);

        let absent = numbers.len();
        let nowhere = Entry { corner: Region::NONE.high, neighbours: [absent as u32; FACES] };
        let mut table = Self {
            slots: memory::filled((2 * absent + 2).next_power_of_two(), (FREE, absent as u32))?,
            entries: memory::filled(absent + 1, nowhere)?,
            homes: memory::filled(homes, Home { owned: Bits::NONE, run: 0 })?,
            runs: Vec::new(),
            nodes: 0,
            absent,
        };
        for (block, &number) in numbers.iter().enumerate() {
            let slot = table.slot(number);
            (table.slots[slot], table.entries[block].corner) =
                ((number, block as u32), full.corner(number));
        }
        table.link(full, &numbers);
        table.find_runs(full);
        boxes.iter().for_each(|nodes| table.cover(full, nodes));
        Ok(table)
    }

    fn link(&mut self, full: &Layout, numbers: &[usize]) {
        for (block, &number) in numbers.iter().enumerate() {
            for face in Face::all(full.dims) {
                // Beyond the full layout's ghost blocks, a number would lead into the next row.
                let (axis, corner) = (face.axis(), self.entries[block].corner);
                let is_last = face.side().pick(corner[axis] < 0, corner[axis] >= full.size[axis]);
                let other =
                    if is_last { self.absent } else { self.find(full.neighbour(number, face)) };
                self.entries[block].neighbours[face.index()] = other as u32;
            }
        }
    }

    fn find_runs(&mut self, full: &Layout) {
        let longest = (BLOCKS_A_RUN * full.edge(0)) as isize;
        for (home, Entry { corner, .. }) in self.homes.iter_mut().zip(&self.entries) {
            let block = Region { low: *corner, high: full.far_corner(*corner) };
            let goes_on = |run: &&mut Region| {
                [run.high[0], run.low[1], run.low[2]] == *corner && corner[0] % longest != 0
            };
            match self.runs.last_mut().filter(goes_on) {
                Some(run) => run.high = block.high,
                None => push(&mut self.runs, block),
            }
            home.run = self.runs.len() - 1;
            self.nodes += block.volume();
        }
    }

    fn cover(&mut self, full: &Layout, nodes: &Region) {
        for corner in full.corners_meeting(nodes) {
            let home = self.find(full.locate(corner).block);
            let part = Region { low: corner, high: full.far_corner(corner) }.within(nodes);
            part.rows()
                .for_each(|row| self.homes[home].owned.set_run(full.offset(row), part.extent(0)));
        }
    }
}

/// In the full layout, and sorted.
fn numbers_of_homes(full: &Layout, boxes: &[Region]) -> Result<Vec<usize>> {
    // A box of absurd size must fail before its blocks are listed.
    let bytes = boxes
        .iter()
        .fold(0usize, |sum, nodes| sum.saturating_add(nodes.volume() * size_of::<f64>()));
    if !memory::has_room(bytes) {
        return Err(Error::memory(bytes));
    }
    let mut numbers = Vec::new();
    for corner in boxes.iter().flat_map(|nodes| full.corners_meeting(nodes)) {
        push(&mut numbers, full.locate(corner).block);
    }
    numbers.sort_unstable();
    numbers.dedup();
    // With their ghost blocks they are counted in 32 bits.
    if numbers.len() > (u32::MAX / 8) as usize {
        return Err(Error::memory(bytes));
    }
    Ok(numbers)
}
