//! The start from the entries of an array that the caller already knows.

use crate::error::{require, Result};
use crate::grid::field::Field;
use crate::grid::layout::LONGEST_ROW;
use crate::grid::{moved, view::View};
use crate::host::{memory::Buffer, team::Team};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// Entries from this one up are unknown, as are negative ones.
const UNKNOWN: f64 = 1e30;

#[inline(always)]
fn is_known(time: f64) -> bool {
    (0.0..UNKNOWN).contains(&time)
}

/// Fixes the known nodes of `view`, and returns whether there are any.
pub fn start(field: &mut Field, view: &View, team: &Team) -> Result<bool> {
    let (layout, walls, axis) = (field.layout(), field.medium.walls, view.densest_axis());
    // The first pass finds the blocks to allocate.
    let (holds, count) = (Buffer::<AtomicBool>::new(layout.homes())?, AtomicUsize::new(0));
    team.try_each(layout.block_rows(axis), |_, index| {
        let (block_row, mut spare) = (layout.block_row(axis, index), [0.0; LONGEST_ROW]);
        for (first, _) in block_row.rows() {
            let row = view.row(first, axis, &mut spare[..block_row.row_len()]);
            if row.iter().fold(true, |all, &time| all & !is_known(time) & !time.is_nan()) {
                continue;
            }
            for (i, &time) in
                row.iter().enumerate().filter(|(_, &time)| is_known(time) || time.is_nan())
            {
                let node = moved(first, axis, i as isize);
                if walls.get(layout, node) {
                    continue;
                }
                require!(
                    !time.is_nan(),
                    "time is NaN at node {}; mark an unknown node with a negative value or one of \
                     at least {UNKNOWN:e}",
                    layout.name(node)
                );
                if !holds[layout.home(node)].load(Relaxed) {
                    holds[layout.home(node)].store(true, Relaxed);
                    count.fetch_add(1, Relaxed);
                }
            }
        }
        Ok(())
    })?;
    let count = count.into_inner();
    field.store.reserve(count)?;
    let field = &*field;
    team.for_each(layout.homes(), |_, home| {
        if !holds[home].load(Relaxed) {
            return;
        }
        let corner = layout.corner_of_home(home);
        // SAFETY: each block goes to one thread.
        let block = unsafe { field.edit(layout.locate(corner).block) };
        crate::grid::nodes_between(corner, layout.far_corner(corner)).for_each(|node| {
            let (time, offset) = (view.get(node), layout.offset(node));
            if is_known(time) && !walls.get(layout, node) {
                block.values[offset] = time.abs();
                block.header.fixed.set(offset);
            }
        });
    });
    Ok(count > 0)
}
