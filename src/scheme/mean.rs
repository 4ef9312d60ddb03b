//! A weighted mean in lanes.

use super::lanes::Lanes;
use crate::grid::field::FAR;

/// A weighted mean. It never leaves the range of its inputs, so it is finite and keeps a constant.
#[derive(Clone, Copy)]
pub struct Mean<L> {
    sum: L,
    low: L,
    high: L,
}

impl<L: Lanes> Mean<L> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { sum: L::splat(0.0), low: L::splat(FAR), high: L::splat(-FAR) }
    }

    #[inline(always)]
    pub fn add(&mut self, share: L, value: L) {
        self.sum += share * value;
        (self.low, self.high) = (value.lesser(self.low), value.greater(self.high));
    }

    /// `add`, in the lanes where the value `counts`.
    #[inline(always)]
    pub fn add_where(&mut self, counts: L::Mask, share: L, value: L) {
        self.sum += (share * value).only(counts);
        let value = L::select(counts, value, L::splat(f64::NAN));
        (self.low, self.high) = (value.lesser(self.low), value.greater(self.high));
    }

    #[inline(always)]
    pub fn value(self) -> L {
        self.sum.between(self.low, self.high)
    }
}
