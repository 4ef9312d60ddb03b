//! The one scan of φ: it checks the values and notes which signs each block has.

use crate::error::{require, Result};
use crate::grid::field::{Medium, NEGATIVE, POSITIVE};
use crate::grid::layout::{BlockRow, LONGEST_ROW};
use crate::grid::{moved, view::View};
use crate::host::memory::{prefetch, Buffer, IN_A_LINE};
use crate::march::Domain;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{Lanes, Vector, WIDTH};
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

pub const MIXED: u8 = POSITIVE | NEGATIVE;
/// How many bytes a scan of a dense run looks ahead.
const AHEAD: isize = 1024;

/// The one sign of all the values, or `MIXED` if they differ or one is zero or not finite.
/// Meanwhile it fetches those that lie `pitch` bytes on.
#[inline(always)]
fn common_sign<V: Vector>(values: &[f64], pitch: isize) -> u8 {
    let (zero, first) = (V::splat(0.0), V::splat(values[0]));
    // With the first value's sign taken off, all must be positive and finite.
    let mut holds = zero.equals(zero);
    let lines = values.chunks_exact(IN_A_LINE);
    let rest_holds =
        lines.remainder().iter().all(|value| is_ordinary(value.xor_bits(values[0].sign())));
    for line in lines {
        prefetch(line.as_ptr().wrapping_byte_offset(pitch));
        for values in line.chunks_exact(WIDTH) {
            holds &= is_ordinary(V::load(values).xor_bits(first.sign()));
        }
    }
    match rest_holds && V::bits(holds) == (1 << WIDTH) - 1 {
        true if values[0] > 0.0 => POSITIVE,
        true => NEGATIVE,
        false => MIXED,
    }
}

#[inline(always)]
fn is_ordinary<L: Lanes>(value: L) -> L::Mask {
    L::splat(0.0).below(value) & value.below(L::splat(f64::INFINITY))
}

/// Each block's signs, by home. Walls may hold anything; they can only make a block `MIXED`.
pub fn scan(domain: Domain, medium: Medium, phi: &View) -> Result<Buffer<AtomicU8>> {
    let (layout, axis) = (medium.layout, phi.densest_axis());
    let signs = Buffer::<AtomicU8>::new(layout.homes())?;
    domain.team.try_each(layout.block_rows(axis), |_, index| {
        with_lanes!(domain.kernel, V => {
            let (block_row, mut spare) = (layout.block_row(axis, index), [0.0; LONGEST_ROW]);
            let low = block_row.region().low;
            let of_run = phi.signs_of_run(low).map(|values| common_sign::<V>(values, AHEAD)).filter(|&sign| sign != MIXED);
            let (phi, mut of_all, mut of_block) = (phi.part_at(low), of_run.unwrap_or(0), [0; BlockRow::MOST_BLOCKS]);
            for (first, _) in block_row.rows().take_while(|_| of_run.is_none()) {
                let row = phi.row(first, axis, &mut spare[..block_row.row_len()]);
                let sign = common_sign::<V>(row, phi.pitch(axis));
                if sign != MIXED {
                    of_all |= sign;
                    continue;
                }
                for (block, part) in row.chunks(layout.edge(axis)).enumerate() {
                    let sign = common_sign::<V>(part, 0);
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
            for (corner, own) in block_row.corners().zip(of_block) {
                signs[layout.home(corner)].store(own | of_all, Relaxed);
            }
            Ok(())
        })
    })?;
    Ok(signs)
}
