//! A view of one of the caller's arrays, or of one that the solver keeps for its boxes. It is valid for
//! one call.

mod of_runs;
mod regions;

use super::bits::{set_bits, Bits};
use super::by_axis;
use super::layout::Layout;
use super::{region::Region, runs::RunArray, Node};
use crate::error::{require, Error, Result};
use crate::host::memory::{prefetch, IN_A_LINE};
use std::ptr::NonNull;

#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    Double,
    Single,
    Integer,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
}

#[derive(Clone, Copy)]
pub struct View {
    first: *mut u8,
    element: Element,
    access: Access,
    /// The nodes that it has. `first` is where node 0 is, or would be.
    nodes: Region,
    stride: [isize; 3],
    /// An array of the solver's own, in which each run has its own strides.
    runs: Option<NonNull<RunArray>>,
}

// SAFETY: `new` proves that the nodes of a writable view are distinct elements, and jobs give
// each node to one thread.
unsafe impl Sync for View {}
// SAFETY: as above.
unsafe impl Send for View {}

/// Rounds to single precision without overflowing, and without taking a node's sign away.
#[inline(always)]
fn narrow(value: f64) -> f32 {
    let size = value.abs();
    if size > 0.0 && size < f64::INFINITY {
        size.clamp(f32::from_bits(1).into(), f32::MAX.into()).copysign(value) as f32
    } else {
        value as f32
    }
}

impl Element {
    fn bytes(self) -> usize {
        if self == Self::Double {
            8
        } else {
            4
        }
    }

    pub fn largest(self) -> f64 {
        if self == Self::Double {
            f64::MAX
        } else {
            f32::MAX.into()
        }
    }

    /// `value` as it reads back from an array of this type.
    pub fn rounded(self, value: f64) -> f64 {
        if self == Self::Single {
            narrow(value).into()
        } else {
            value
        }
    }
}

impl View {
    /// It has `size` nodes along the layout's axes. `strides` are along the caller's; `None` means dense, first index fastest.
    ///
    /// # Safety
    /// Every interior node must be valid for `access` for as long as the view is used.
    pub unsafe fn new(
        name: &str,
        layout: &Layout,
        size: Node,
        first: *mut u8,
        element: Element,
        strides: Option<&[i64]>,
        access: Access,
    ) -> Result<Self> {
        require!(!first.is_null(), "{name} is NULL");
        let bytes = element.bytes();
        require!(first as usize % bytes == 0, "{name} is not aligned to {bytes} bytes");
        let faster = |a: usize| (0..3).filter(move |&b| layout.axes[b] < layout.axes[a]);
        let mut stride = by_axis(|a| faster(a).map(|b| size[b]).product());
        if let Some(theirs) = strides {
            stride = by_axis(|a| if size[a] > 1 { theirs[layout.axes[a]] as isize } else { 0 });
            let mut by_stride = [0, 1, 2];
            by_stride.sort_by_key(|&a| stride[a].unsigned_abs());
            let mut span: u128 = 0;
            for a in by_stride.into_iter().filter(|&a| size[a] > 1) {
                let step = stride[a].unsigned_abs() as u128;
                require!(
                    access == Access::Read || step > span,
                    "the strides {theirs:?} of {name} overlap; each stride of an output must \
                     step past all the nodes along the smaller ones"
                );
                span += step * (size[a] - 1) as u128;
            }
            if span * bytes as u128 >= 1 << 57 {
                let message =
                    format!("the strides {theirs:?} of {name} overflow the address space");
                return Err(Error::argument(message));
            }
        }
        Ok(Self {
            first,
            element,
            access,
            nodes: Region { low: [0; 3], high: size },
            stride,
            runs: None,
        })
    }

    /// The same array, of which only `nodes` are used, and under other indices: less by `shift`.
    pub fn window(&self, nodes: &Region, shift: Node) -> Self {
        let theirs = nodes.moved(shift);
        assert!(
            self.runs.is_none() && theirs.within(&self.nodes) == theirs,
            "nodes outside the array"
        );
        let skipped: isize = (0..3).map(|a| shift[a] * self.stride[a]).sum();
        let first = self.first.wrapping_offset(skipped * self.element.bytes() as isize);
        Self { first, nodes: *nodes, ..*self }
    }

    /// `value` at every node.
    ///
    /// # Safety
    /// It must stay for as long as the view is used.
    pub unsafe fn of_constant(layout: &Layout, value: &f64) -> Self {
        let (first, element) = (std::ptr::from_ref(value).cast_mut().cast(), Element::Double);
        Self {
            first,
            element,
            access: Access::Read,
            nodes: layout.interior(),
            stride: [0; 3],
            runs: None,
        }
    }

    pub fn element(&self) -> Element {
        self.element
    }

    /// The axis along which neighbours are closest in memory.
    pub fn densest_axis(&self) -> usize {
        let long = (0..3).filter(|&a| self.nodes.extent(a) > 1 && self.runs.is_none());
        long.min_by_key(|&a| self.stride[a].unsigned_abs()).unwrap_or(0)
    }

    /// The element index of `node`, once `len` nodes from it along `axis` are known to be interior.
    #[inline(always)]
    fn index(&self, node: Node, axis: usize, len: usize) -> isize {
        let Region { low, high } = self.nodes;
        let inside = (0..3).all(|a| low[a] <= node[a] && node[a] < high[a]);
        assert!(inside && node[axis] + len as isize <= high[axis], "node outside the array");
        (0..3).map(|a| node[a] * self.stride[a]).sum()
    }

    /// # Safety
    /// `first` must point to an interior node, with as many more at this stride as `row` takes.
    #[inline(always)]
    unsafe fn copy_from(&self, first: *const u8, stride: isize, row: &mut [f64]) {
        #[inline(always)]
        unsafe fn gather<T: Copy + Into<f64>>(first: *const u8, stride: isize, row: &mut [f64]) {
            for (i, value) in row.iter_mut().enumerate() {
                // SAFETY: the caller checked the row.
                *value = unsafe { *first.cast::<T>().offset(i as isize * stride) }.into();
            }
        }
        // SAFETY: passed on to the caller.
        unsafe {
            match (self.element, stride) {
                (Element::Double, 1) => {
                    row.as_mut_ptr().copy_from_nonoverlapping(first.cast(), row.len())
                }
                (Element::Double, _) => gather::<f64>(first, stride, row),
                (Element::Single, 1) => gather::<f32>(first, 1, row),
                (Element::Single, _) => gather::<f32>(first, stride, row),
                (Element::Integer, _) => gather::<i32>(first, stride, row),
            }
        }
    }

    /// Fills `row` from the nodes that start at `node` and run along `axis`.
    #[inline(always)]
    pub fn copy_row(&self, node: Node, axis: usize, row: &mut [f64]) {
        let part = self.part_at(node);
        let offset = part.index(node, axis, row.len()) * self.element.bytes() as isize;
        // SAFETY: `index` checked that the row is interior.
        unsafe { self.copy_from(part.first.wrapping_offset(offset), part.stride[axis], row) };
    }

    /// `copy_row` for every row of a region from `Layout::for_each_stored`, to `values` with these strides.
    pub fn copy_region(&self, region: &Region, strides: [usize; 3], values: &mut [f64]) {
        let (part, len, bytes) =
            (self.part_at(region.low), region.extent(0), self.element.bytes() as isize);
        part.index(by_axis(|a| region.high[a] - 1), 0, 1);
        if self.runs.is_some() {
            return part.copy_of_run(region, strides, values);
        }
        let (mut plane, stride) =
            (part.first.wrapping_offset(part.index(region.low, 0, len) * bytes), part.stride);
        let (step, pitch) = (stride[0] * bytes, stride[1] * bytes);
        for k in 0..region.extent(2) {
            let next = plane.wrapping_offset(stride[2] * bytes);
            for j in 0..region.extent(1) {
                // Rows lie too far apart for the hardware to foresee the next plane's.
                let ahead = next.wrapping_offset(j as isize * pitch);
                let mut i = len as isize - 1;
                while i > 0 {
                    prefetch(ahead.wrapping_offset(i * step));
                    i -= IN_A_LINE as isize;
                }
                prefetch(ahead);
                let row = &mut values[j * strides[1] + k * strides[2]..][..len];
                // SAFETY: both corners of the region are interior, and so all between them.
                unsafe { self.copy_from(plane.offset(j as isize * pitch), stride[0], row) };
            }
            plane = next;
        }
    }

    /// Whether its rows along `axis` are slices of numbers.
    #[inline]
    pub fn lends_rows(&self, axis: usize) -> bool {
        self.element == Element::Double && self.stride[axis] == 1 && self.runs.is_none()
    }

    /// The bytes from a row along `axis` to the next of its block row, or 0 unless it lends them.
    #[inline]
    pub fn pitch(&self, axis: usize) -> isize {
        isize::from(self.lends_rows(axis))
            * self.stride[usize::from(axis == 0)]
            * size_of::<f64>() as isize
    }

    /// A row along the first axis, which it must lend.
    ///
    /// # Safety
    /// Nothing else may read or write the row while the result is in use.
    #[inline(always)]
    #[allow(clippy::mut_from_ref)]
    pub unsafe fn row_mut(&self, node: Node, len: usize) -> &mut [f64] {
        assert!(self.access == Access::Write && self.lends_rows(0));
        let first = self.first.cast::<f64>().wrapping_offset(self.index(node, 0, len));
        // SAFETY: the row is interior, dense and writable, and the caller has it alone.
        unsafe { std::slice::from_raw_parts_mut(first, len) }
    }

    /// A row as long as `spare`: the caller's own memory if that is dense, else a copy in `spare`.
    #[inline(always)]
    pub fn row<'a>(&'a self, node: Node, axis: usize, spare: &'a mut [f64]) -> &'a [f64] {
        let part = self.part_at(node);
        if !part.lends_rows(axis) {
            part.copy_row(node, axis, spare);
            return spare;
        }
        let index = part.index(node, axis, spare.len());
        // SAFETY: the row is interior and dense, and jobs drop the slice before they write to it.
        unsafe {
            std::slice::from_raw_parts(part.first.cast::<f64>().wrapping_offset(index), spare.len())
        }
    }

    #[inline(always)]
    pub fn set_row(&self, node: Node, axis: usize, row: &[f64]) {
        assert!(self.access == Access::Write, "the array is an input");
        let part = self.part_to_write(node);
        let offset = part.index(node, axis, row.len()) * self.element.bytes() as isize;
        // SAFETY: `index` checked that the row is interior, and the view is writable.
        unsafe { self.copy_to(part.first.wrapping_offset(offset), part.stride[axis], row) };
    }

    /// The inverse of `copy_from`.
    ///
    /// # Safety
    /// As for that, and the view must be writable.
    #[inline(always)]
    unsafe fn copy_to(&self, first: *mut u8, stride: isize, row: &[f64]) {
        #[inline(always)]
        unsafe fn scatter<T>(first: *mut u8, stride: isize, row: &[f64], convert: fn(f64) -> T) {
            for (i, &value) in row.iter().enumerate() {
                // SAFETY: the caller checked the row.
                unsafe { first.cast::<T>().offset(i as isize * stride).write(convert(value)) };
            }
        }
        // SAFETY: passed on to the caller.
        unsafe {
            match (self.element, stride) {
                (Element::Double, 1) => scatter(first, 1, row, |value| value),
                (Element::Double, _) => scatter(first, stride, row, |value| value),
                (Element::Single, 1) => scatter(first, 1, row, narrow),
                (Element::Single, _) => scatter(first, stride, row, narrow),
                (Element::Integer, _) => scatter(first, stride, row, |value| value as i32),
            }
        }
    }

    /// Writes the `chosen` ones of the `values` of the block at `corner`.
    pub fn set_some(&self, layout: &Layout, corner: Node, chosen: Bits, values: &[f64]) {
        assert!(self.access == Access::Write, "the array is an input");
        let (part, bytes) = (self.part_to_write(corner), self.element.bytes() as isize);
        let stride = part.stride[0];
        // Eight nodes that share a byte of the set lie in one row.
        let bytes_of_set = chosen.0.map(u64::to_le_bytes);
        for (index, &byte) in
            bytes_of_set.as_flattened().iter().enumerate().filter(|byte| *byte.1 != 0)
        {
            let (skipped, byte) = (byte.trailing_zeros() as usize, byte >> byte.trailing_zeros());
            let (offset, len) = (8 * index + skipped, byte.ilog2() as usize + 1);
            let first = part
                .first
                .wrapping_offset(part.index(layout.node_at(corner, offset), 0, len) * bytes);
            let values = &values[offset..][..len];
            // SAFETY: `index` checked that the nodes are interior, and the view is writable.
            unsafe {
                if byte & byte.wrapping_add(1) == 0 {
                    self.copy_to(first, stride, values);
                } else {
                    for i in set_bits(byte.into()) {
                        self.copy_to(first.offset(i as isize * stride * bytes), 1, &values[i..=i]);
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub fn get(&self, node: Node) -> f64 {
        let mut value = [0.0];
        if self.runs.is_none() && self.element == Element::Double {
            // SAFETY: `index` checks that the node is interior.
            return unsafe { *self.first.cast::<f64>().wrapping_offset(self.index(node, 0, 1)) };
        }
        self.copy_row(node, 0, &mut value);
        value[0]
    }
}
