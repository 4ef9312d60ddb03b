//! Whole regions of the array of a box, on their way in and out.

use super::{Access, View};
use crate::grid::{by_axis, nodes_between, region::Region, Node};
use crate::host::memory::{prefetch, IN_A_LINE};
use std::ops::Range;

/// A row that must be converted goes through a buffer of this length.
const PIECE: usize = 32;
/// How many numbers a copy of a box looks ahead.
const AHEAD: usize = 256;

impl View {
    /// The address of the first node of each row of a region, in an array with even strides. Where the rows
    /// of a plane follow one another they count as one; so it also gives their length.
    #[inline(always)]
    fn rows_of(&self, region: &Region, joins: bool) -> (impl Iterator<Item = *mut u8>, usize) {
        assert!(self.runs.is_none());
        let (bytes, stride, len) = (self.element.bytes() as isize, self.stride, region.extent(0));
        self.index(by_axis(|a| region.high[a] - 1), 0, 1);
        let first = self.first.wrapping_offset(self.index(region.low, 0, len) * bytes);
        let (len, rows) = match joins && stride[1] == len as isize * stride[0] {
            true => (len * region.extent(1), 1),
            false => (len, region.extent(1) as isize),
        };
        let places = nodes_between([0; 3], [1, rows, region.extent(2) as isize]);
        let address =
            move |[_, j, k]: Node| first.wrapping_offset((j * stride[1] + k * stride[2]) * bytes);
        (places.map(address), len)
    }

    /// The value of all nodes of a region, if they have the same bits.
    pub fn constant_in(&self, region: &Region) -> Option<f64> {
        let (value, (mut rows, len)) = (self.get(region.low), self.rows_of(region, true));
        let holds = |row: &[f64]| {
            let (lines, mut bits) = (row.chunks_exact(IN_A_LINE), [0; IN_A_LINE]);
            let rest_holds =
                lines.remainder().iter().all(|other| other.to_bits() == value.to_bits());
            for line in lines {
                prefetch(line.as_ptr().wrapping_add(AHEAD));
                (0..IN_A_LINE).for_each(|i| bits[i] |= line[i].to_bits() ^ value.to_bits());
            }
            rest_holds && bits == [0; IN_A_LINE]
        };
        let step = self.stride[0] * self.element.bytes() as isize;
        let row_holds = |first: *mut u8| {
            if self.lends_rows(0) {
                // SAFETY: `rows_of` checked that the row lies in the array.
                return holds(unsafe { std::slice::from_raw_parts(first.cast(), len) });
            }
            (0..len).step_by(PIECE).all(|done| {
                let piece = &mut [0.0; PIECE][..PIECE.min(len - done)];
                // SAFETY: as above.
                unsafe {
                    self.copy_from(first.offset(done as isize * step), self.stride[0], piece)
                };
                holds(piece)
            })
        };
        (self.stride == [0; 3] || rows.all(row_holds)).then_some(value)
    }

    pub fn fill_region(&self, region: &Region, value: f64) {
        assert!(self.access == Access::Write, "the array is an input");
        let ((rows, len), piece) = (self.rows_of(region, true), [value; PIECE]);
        let step = self.stride[0] * self.element.bytes() as isize;
        for first in rows {
            if self.lends_rows(0) {
                // SAFETY: `rows_of` checked that the row lies in the array, which is writable.
                let row = unsafe { std::slice::from_raw_parts_mut(first.cast::<f64>(), len) };
                let mut lines = row.chunks_exact_mut(IN_A_LINE);
                for line in &mut lines {
                    prefetch(line.as_ptr().wrapping_add(AHEAD));
                    line.fill(value);
                }
                lines.into_remainder().fill(value);
                continue;
            }
            for done in (0..len).step_by(PIECE) {
                let piece = &piece[..PIECE.min(len - done)];
                // SAFETY: as above.
                unsafe { self.copy_to(first.offset(done as isize * step), self.stride[0], piece) };
            }
        }
    }

    /// Calls `body` with the address of each row of a region, and its place in an array with these strides.
    #[inline(always)]
    fn for_each_row(
        &self,
        region: &Region,
        strides: [usize; 3],
        mut body: impl FnMut(*mut u8, Range<usize>),
    ) {
        let ((rows, len), bytes) = (self.rows_of(region, false), self.element.bytes() as isize);
        for (first, row) in rows.zip(region.rows()) {
            let start: usize = (1..3).map(|a| (row[a] - region.low[a]) as usize * strides[a]).sum();
            // The hardware does not foresee the step to the next plane.
            for i in (0..len as isize).step_by(IN_A_LINE) {
                prefetch(first.wrapping_offset((2 * self.stride[2] + i * self.stride[0]) * bytes));
            }
            body(first, start..start + len);
        }
    }

    /// Copies a region of a box to `values`, which have these strides.
    pub fn get_region(&self, region: &Region, strides: [usize; 3], values: &mut [f64]) {
        self.for_each_row(region, strides, |first, place| {
            place
                .clone()
                .step_by(IN_A_LINE)
                .for_each(|at| prefetch(values.as_ptr().wrapping_add(at + AHEAD)));
            // SAFETY: `rows_of` checked that the row lies in the array.
            unsafe { self.copy_from(first, self.stride[0], &mut values[place]) };
        });
    }

    /// The reverse.
    pub fn set_region(&self, region: &Region, strides: [usize; 3], values: &[f64]) {
        assert!(self.access == Access::Write, "the array is an input");
        self.for_each_row(region, strides, |first, place| {
            place
                .clone()
                .step_by(IN_A_LINE)
                .for_each(|at| prefetch(values.as_ptr().wrapping_add(at + AHEAD)));
            // SAFETY: `rows_of` checked that the row lies in the array, which is writable.
            unsafe { self.copy_to(first, self.stride[0], &values[place]) };
        });
    }
}
