//! The one scan of φ: it checks the values and notes which signs each block has.

use crate::error::{require, Result};
use crate::grid::field::{Medium, NEGATIVE, POSITIVE};
use crate::grid::layout::{Pencil, LONGEST_ROW};
use crate::grid::{moved, view::View};
use crate::host::{memory::Buffer, team::Team};
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

pub const MIXED: u8 = POSITIVE | NEGATIVE;

/// The one sign of all the values, or `MIXED` if they differ or one is zero or not finite.
#[inline(always)]
fn common_sign(values: &[f64]) -> u8 {
    // The top bit of `odd` is set by a magnitude of zero or of at least infinity.
    let (mut any, mut all, mut odd) = (0, u64::MAX, 0);
    for bits in values.iter().map(|value| value.to_bits()) {
        let size = bits & (u64::MAX >> 1);
        (any, all, odd) = (any | bits, all & bits, odd | size.wrapping_sub(1) | (size + (1 << 52)));
    }
    match ((any ^ all) | odd) >> 63 {
        0 if all >> 63 == 0 => POSITIVE,
        0 => NEGATIVE,
        _ => MIXED,
    }
}

/// Each block's signs, by home. Walls may hold anything; they can only make a block `MIXED`.
pub fn scan(medium: Medium, phi: &View, team: &Team) -> Result<Buffer<AtomicU8>> {
    let (layout, axis) = (medium.layout, phi.densest_axis());
    let signs = Buffer::<AtomicU8>::new(layout.homes())?;
    team.try_each(layout.pencils(axis), |_, index| {
        let (pencil, mut spare) = (layout.pencil(axis, index), [0.0; LONGEST_ROW]);
        let phi = phi.part_at(pencil.region().low);
        let (mut of_all, mut of_block) = (0, [0; Pencil::MOST_BLOCKS]);
        for (first, _) in pencil.rows() {
            let row = phi.row(first, axis, &mut spare[..pencil.row_len()]);
            let sign = common_sign(row);
            if sign != MIXED {
                of_all |= sign;
                continue;
            }
            for (block, part) in row.chunks(layout.edge(axis)).enumerate() {
                let sign = common_sign(part);
                of_block[block] |= sign;
                for (i, value) in part.iter().enumerate().take_while(|_| sign == MIXED) {
                    let node = moved(first, axis, (block * layout.edge(axis) + i) as isize);
                    require!(
                        value.is_finite() || medium.walls.get(layout, node),
                        "phi is {value} at node {}; it must be finite",
                        layout.name(node)
                    );
                }
            }
        }
        for (corner, own) in pencil.corners().zip(of_block) {
            signs[layout.home(corner)].store(own | of_all, Relaxed);
        }
        Ok(())
    })?;
    Ok(signs)
}
