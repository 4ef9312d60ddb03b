//! A view of an array that the solver keeps for its boxes, in which each run of blocks lies on its own.

use super::{Access, Element, View};
use crate::grid::{region::Region, runs::RunArray, Node};

impl View {
    /// # Safety
    /// The array must stay where it is for as long as the view is used, with no other user.
    pub unsafe fn of_runs(array: &RunArray) -> Self {
        Self {
            first: std::ptr::null_mut(),
            element: Element::Double,
            access: Access::Write,
            nodes: array.layout.interior(),
            stride: [1; 3],
            runs: Some(array.into()),
        }
    }

    #[inline(always)]
    fn run_array(&self) -> Option<&RunArray> {
        // SAFETY: the caller of `of_runs` vouched for the array.
        self.runs.map(|array| unsafe { array.as_ref() })
    }

    /// The evenly strided part of the array that holds `node`, and the rest of its block row. A loop that takes
    /// it first saves a look-up for each row.
    #[inline(always)]
    pub fn part_at(&self, node: Node) -> Self {
        let Some(array) = self.run_array() else { return *self };
        let (nodes, first, is_constant) = array.values_at(node);
        let (stride, access) = match is_constant {
            true => ([0; 3], Access::Read),
            false => {
                let (row, rows) = (nodes.extent(0) as isize, nodes.extent(1) as isize);
                ([1, row, row * rows], Access::Write)
            }
        };
        let before = (0..3).map(|a| nodes.low[a] * stride[a]).sum::<isize>();
        let first = first.wrapping_offset(-before).cast();
        Self { first, nodes, stride, access, runs: None, ..*self }
    }

    /// `part_at`, for writing.
    #[inline]
    pub fn part_to_write(&self, node: Node) -> Self {
        if let Some(array) = self.run_array() {
            array.lock(node).spread(true);
        }
        self.part_at(node)
    }

    /// If this is an array of runs: all the values of the run that holds `node`, or its only one. Where they
    /// are known to be finite and of one sign, that sign stands for them.
    #[inline]
    pub fn signs_of_run(&self, node: Node) -> Option<&[f64]> {
        let array = self.run_array()?;
        let (nodes, first, is_constant) = array.values_at(node);
        Some(match array.sign_at(node) {
            Some(sign) if sign > 0.0 => &[1.0],
            Some(_) => &[-1.0],
            // SAFETY: the run has so many values, and jobs drop the slice before they write to it.
            None => unsafe {
                std::slice::from_raw_parts(first, if is_constant { 1 } else { nodes.volume() })
            },
        })
    }

    /// Whether this is an array of runs, in which that at `node` holds nothing but `value`.
    pub fn run_is(&self, node: Node, value: f64) -> bool {
        let constant = self.run_array().and_then(|array| array.lock(node).constant());
        constant.map(f64::to_bits) == Some(value.to_bits())
    }

    /// Gives one value to all the run that holds `node`, if this is an array of runs.
    pub fn fill_run(&self, node: Node, value: f64) {
        self.run_array().into_iter().for_each(|array| array.lock(node).set_constant(value));
    }

    /// `copy_region` from a part of an array of runs. That is compact, so the hardware foresees its rows.
    #[inline(always)]
    pub(super) fn copy_of_run(&self, region: &Region, strides: [usize; 3], values: &mut [f64]) {
        let len = region.extent(0);
        let first = self.first.cast::<f64>().wrapping_offset(self.index(region.low, 0, len));
        for k in 0..region.extent(2) {
            for j in 0..region.extent(1) {
                let row = &mut values[j * strides[1] + k * strides[2]..][..len];
                let from = first
                    .wrapping_offset(j as isize * self.stride[1] + k as isize * self.stride[2]);
                // SAFETY: the caller checked both corners of the region, and a run is dense or one value.
                unsafe {
                    match (self.stride[0], len) {
                        (0, _) | (_, 1) => row.fill(*from),
                        _ => row.copy_from_slice(std::slice::from_raw_parts(from, len)),
                    }
                }
            }
        }
    }
}
