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

/// Adds the signs of a row to those of its blocks, whose `edge` is a power of two and no less than a line. Returns
/// how many blocks it has done: those that the row fills, or none if a value is not finite. `pitch` is as for `common_sign`.
#[inline(always)]
fn note_lines<V: Vector>(row: &[f64], edge: usize, pitch: isize, of_block: &mut [u8]) -> usize {
    let (zero, mut sum) = (V::splat(0.0), V::splat(0.0));
    let count = if edge >= IN_A_LINE { row.len() >> edge.trailing_zeros() } else { 0 };
    for (signs, mut rest) in
        of_block[..count].iter_mut().zip((0..).map(|block| &row[block * edge..][..edge]))
    {
        let (mut least, mut most) = (V::load(rest), V::load(rest));
        while let Some((line, after)) = rest.split_first_chunk::<IN_A_LINE>() {
            prefetch(line.as_ptr().wrapping_byte_offset(pitch));
            let (first, second) = (V::load(line), V::load(&line[WIDTH..]));
            (least, most) =
                (first.lesser(second).lesser(least), first.greater(second).greater(most));
            (sum, rest) = (sum + (first + second), after);
        }
        let (falls, rises) = (V::bits(least.at_most(zero)) != 0, V::bits(zero.at_most(most)) != 0);
        *signs |= (NEGATIVE * u8::from(falls)) | (POSITIVE * u8::from(rises));
    }
    if V::bits(sum.is_finite()) == (1 << WIDTH) - 1 {
        count
    } else {
        0
    }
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
            let mut is_mixed = false;
            for (first, _) in block_row.rows().take_while(|_| of_run.is_none()) {
                let row = phi.row(first, axis, &mut spare[..block_row.row_len()]);
                // After one row with both signs, the next is likely to have both too.
                let sign = if is_mixed { MIXED } else { common_sign::<V>(row, phi.pitch(axis)) };
                is_mixed = sign == MIXED;
                if sign != MIXED {
                    of_all |= sign;
                    continue;
                }
                let noted = note_lines::<V>(row, layout.edge(axis), phi.pitch(axis), &mut of_block);
                for (block, part) in row.chunks(layout.edge(axis)).enumerate().skip(noted) {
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
