//! The one scan of φ: it checks the values and notes which signs each block has.

use crate::error::{require, Result};
use crate::grid::block_row::{BlockRow, Slab};
use crate::grid::field::{Medium, NEGATIVE, POSITIVE};
use crate::grid::layout::LONGEST_ROW;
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

/// Adds the signs of a row to those of its blocks, which have `LINES` cache lines each. Returns how many blocks
/// it has done: those that the row fills, or none if a value is not finite. `pitch` is as for `common_sign`.
#[inline(always)]
fn note_lines<V: Vector, const LINES: usize>(
    row: &[f64],
    pitch: isize,
    of_block: &mut [u8],
) -> usize {
    let (zero, mut sum) = (V::splat(0.0), V::splat(0.0));
    for (signs, values) in of_block.iter_mut().zip(row.chunks_exact(LINES * IN_A_LINE)) {
        let (mut least, mut most) = (V::load(values), V::load(values));
        for line in values.chunks_exact(IN_A_LINE) {
            prefetch(line.as_ptr().wrapping_byte_offset(pitch));
            let (first, second) = (V::load(line), V::load(&line[WIDTH..]));
            (least, most) =
                (first.lesser(second).lesser(least), first.greater(second).greater(most));
            sum += first + second;
        }
        let (falls, rises) = (V::bits(least.at_most(zero)) != 0, V::bits(zero.at_most(most)) != 0);
        *signs |= (NEGATIVE * u8::from(falls)) | (POSITIVE * u8::from(rises));
    }
    if V::bits(sum.is_finite()) == (1 << WIDTH) - 1 {
        row.len() / (LINES * IN_A_LINE)
    } else {
        0
    }
}

/// The signs in a block row so far.
#[derive(Clone, Copy)]
struct Noted {
    /// Those that all its blocks have, and those of each.
    of_all: u8,
    of_block: [u8; BlockRow::MOST_BLOCKS],
    /// Whether the last row had both. The next is then likely to have both too.
    is_mixed: bool,
}

impl Noted {
    const NONE: Self = Self { of_all: 0, of_block: [0; BlockRow::MOST_BLOCKS], is_mixed: false };

    /// Adds those in a `part` of the block row, whose rows run along `axis`.
    #[inline(always)]
    fn add<V: Vector>(
        &mut self,
        medium: Medium,
        phi: &View,
        axis: usize,
        part: BlockRow,
        spare: &mut [f64],
    ) -> Result<()> {
        let (layout, low) = (medium.layout, part.region().low);
        let of_run = phi.signs_of_run(low).map(
            #[inline(always)]
            |values| common_sign::<V>(values, AHEAD),
        );
        if let Some(sign) = of_run.filter(|&sign| sign != MIXED) {
            self.of_all = sign;
            return Ok(());
        }
        let (phi, edge) = (phi.part_at(low), layout.edge(axis));
        for (first, _) in part.rows() {
            let row = phi.row(first, axis, &mut spare[..part.row_len()]);
            let sign = if self.is_mixed { MIXED } else { common_sign::<V>(row, phi.pitch(axis)) };
            self.is_mixed = sign == MIXED;
            if sign != MIXED {
                self.of_all |= sign;
                continue;
            }
            let noted = match edge / IN_A_LINE {
                1 => note_lines::<V, 1>(row, phi.pitch(axis), &mut self.of_block),
                2 => note_lines::<V, 2>(row, phi.pitch(axis), &mut self.of_block),
                _ => 0,
            };
            for (block, values) in row.chunks(edge).enumerate().skip(noted) {
                let sign = common_sign::<V>(values, 0);
                self.of_block[block] |= sign;
                for (i, value) in values.iter().enumerate().take_while(|_| sign == MIXED) {
                    let node = moved(first, axis, (block * edge + i) as isize);
                    require!(
                        value.is_finite() || medium.walls.get(layout, node),
                        "phi is {value} at node {}; it must be finite",
                        layout.name(node)
                    );
                }
            }
        }
        Ok(())
    }
}

/// Each block's signs, by home. Walls may hold anything; they can only make a block `MIXED`.
pub fn scan(domain: Domain, medium: Medium, phi: &View) -> Result<Buffer<AtomicU8>> {
    let (layout, axis) = (medium.layout, phi.densest_axis());
    let signs = Buffer::<AtomicU8>::new(layout.homes())?;
    domain.team.try_each(Slab::count(layout, axis), |_, index| {
        let (slab, mut spare) = (Slab::new(layout, axis, index), [0.0; LONGEST_ROW]);
        let mut noted = [Noted::NONE; Slab::MOST];
        for layer in slab.layers() {
            for (block_row, noted) in slab.block_rows().zip(&mut noted) {
                let part = block_row.layer(layer);
                with_lanes!(domain.kernel, V => noted.add::<V>(medium, phi, axis, part, &mut spare))?;
            }
        }
        for (block_row, noted) in slab.block_rows().zip(&noted) {
            for (corner, own) in block_row.corners().zip(noted.of_block) {
                signs[layout.home(corner)].store(own | noted.of_all, Relaxed);
            }
        }
        Ok(())
    })?;
    Ok(signs)
}
