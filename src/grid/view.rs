//! A strided view of one of the caller's arrays, valid for one call.

use super::by_axis;
use super::layout::Layout;
use super::{region::Region, Node};
use crate::error::{require, Error, Result};
use crate::host::memory::prefetch;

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
    size: Node,
    stride: [isize; 3],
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
    /// `strides` are along the caller's axes; `None` means dense, first index fastest.
    ///
    /// # Safety
    /// Every interior node must be valid for `access` for as long as the view is used.
    pub unsafe fn new(
        name: &str,
        layout: &Layout,
        first: *mut u8,
        element: Element,
        strides: Option<&[i64]>,
        access: Access,
    ) -> Result<Self> {
        require!(!first.is_null(), "{name} is NULL");
        let bytes = element.bytes();
        require!(first as usize % bytes == 0, "{name} is not aligned to {bytes} bytes");
        let size = layout.size;
        let mut stride = [1, size[0], size[0] * size[1]];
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
        Ok(Self { first, element, access, size, stride })
    }

    pub fn element(&self) -> Element {
        self.element
    }

    /// The axis along which neighbours are closest in memory.
    pub fn densest_axis(&self) -> usize {
        let long = (0..3).filter(|&a| self.size[a] > 1);
        long.min_by_key(|&a| self.stride[a].unsigned_abs()).unwrap_or(0)
    }

    /// The element index of `node`, once `len` nodes from it along `axis` are known to be interior.
    #[inline(always)]
    fn index(&self, node: Node, axis: usize, len: usize) -> isize {
        let inside = (0..3).all(|a| (node[a] as usize) < self.size[a] as usize);
        assert!(inside && node[axis] + len as isize <= self.size[axis], "node outside the array");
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
                (Element::Double, 1) => gather::<f64>(first, 1, row),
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
        let offset = self.index(node, axis, row.len()) * self.element.bytes() as isize;
        // SAFETY: `index` checked that the row is interior.
        unsafe { self.copy_from(self.first.offset(offset), self.stride[axis], row) };
    }

    /// `copy_row` for every row of `region`, each to a run of `stride` values.
    pub fn copy_region(&self, region: &Region, stride: usize, values: &mut [f64]) {
        let (len, rows, bytes) =
            (region.extent(0), region.extent(1), self.element.bytes() as isize);
        self.index(region.high.map(|end| end - 1), 0, 1);
        let mut plane = self.first.wrapping_offset(self.index(region.low, 0, len) * bytes);
        for values in values[..stride * rows * region.extent(2)].chunks_exact_mut(stride * rows) {
            let next = plane.wrapping_offset(self.stride[2] * bytes);
            for (j, row) in values.chunks_exact_mut(stride).enumerate() {
                let offset = j as isize * self.stride[1] * bytes;
                // Rows lie too far apart for the hardware to foresee the next plane's.
                for i in [0, len / 2, len - 1] {
                    prefetch(next.wrapping_offset(offset + i as isize * self.stride[0] * bytes));
                }
                // SAFETY: both corners of the region are interior, and so all between them.
                unsafe { self.copy_from(plane.offset(offset), self.stride[0], &mut row[..len]) };
            }
            plane = next;
        }
    }

    /// A row as long as `spare`: the caller's own memory if that is dense, else a copy in `spare`.
    #[inline]
    pub fn row<'a>(&'a self, node: Node, axis: usize, spare: &'a mut [f64]) -> &'a [f64] {
        if self.element != Element::Double || self.stride[axis] != 1 {
            self.copy_row(node, axis, spare);
            return spare;
        }
        let index = self.index(node, axis, spare.len());
        // SAFETY: the row is interior and dense, and jobs drop the slice before they write to it.
        unsafe { std::slice::from_raw_parts(self.first.cast::<f64>().offset(index), spare.len()) }
    }

    #[inline(always)]
    pub fn set_row(&self, node: Node, axis: usize, row: &[f64]) {
        #[inline(always)]
        unsafe fn scatter<T>(first: *mut T, stride: isize, row: &[f64], convert: fn(f64) -> T) {
            for (i, &value) in row.iter().enumerate() {
                // SAFETY: the caller checked the row.
                unsafe { first.offset(i as isize * stride).write(convert(value)) };
            }
        }
        assert!(self.access == Access::Write, "the array is an input");
        let (index, stride) = (self.index(node, axis, row.len()), self.stride[axis]);
        let (double, single) = (self.first.cast::<f64>(), self.first.cast::<f32>());
        // SAFETY: `index` checked that the row is interior, and the view is writable.
        unsafe {
            match (self.element, stride) {
                (Element::Double, 1) => scatter(double.offset(index), 1, row, |value| value),
                (Element::Double, _) => scatter(double.offset(index), stride, row, |value| value),
                (Element::Single, 1) => scatter(single.offset(index), 1, row, narrow),
                (Element::Single, _) => scatter(single.offset(index), stride, row, narrow),
                (Element::Integer, _) => {
                    scatter(self.first.cast::<i32>().offset(index), stride, row, |value| {
                        value as i32
                    })
                }
            }
        }
    }

    #[inline]
    pub fn get(&self, node: Node) -> f64 {
        let mut value = [0.0];
        self.copy_row(node, 0, &mut value);
        value[0]
    }

    #[inline]
    pub fn set(&self, node: Node, value: f64) {
        self.set_row(node, 0, &[value]);
    }
}
