//! Sets of the nodes of one block, with a bit for each.

use super::block::MOST_NODES;

pub(super) const WORDS: usize = MOST_NODES / 64;

/// The positions of the bits that are set, from the lowest.
#[inline(always)]
pub fn set_bits(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

/// One bit for each node of a block.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(transparent)]
pub struct Bits(pub [u64; WORDS]);

impl std::ops::BitAnd for Bits {
    type Output = Self;
    #[inline(always)]
    fn bitand(mut self, other: Self) -> Self {
        (0..WORDS).for_each(|i| self.0[i] &= other.0[i]);
        self
    }
}

impl std::ops::BitOr for Bits {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        !(!self & !other)
    }
}

impl std::ops::Not for Bits {
    type Output = Self;
    #[inline(always)]
    fn not(mut self) -> Self {
        (0..WORDS).for_each(|i| self.0[i] = !self.0[i]);
        self
    }
}

impl Bits {
    pub const NONE: Self = Self([0; WORDS]);

    #[inline(always)]
    pub fn get(&self, offset: usize) -> bool {
        self.0[offset / 64 % WORDS] >> (offset % 64) & 1 != 0
    }

    #[inline(always)]
    pub fn set(&mut self, offset: usize) {
        self.0[offset / 64] |= 1 << (offset % 64);
    }

    #[inline(always)]
    pub fn turn(&mut self, offset: usize) {
        self.0[offset / 64] ^= 1 << (offset % 64);
    }

    /// The offsets at which `values` is below `limits`.
    #[inline(always)]
    pub fn below(values: &[f64; MOST_NODES], limits: &[f64; MOST_NODES]) -> Self {
        let bit = |offset: usize| u64::from(values[offset] < limits[offset]) << (offset % 64);
        Self(std::array::from_fn(|word| (64 * word..64 * (word + 1)).map(bit).sum()))
    }

    /// The offsets at which `values` is not NaN.
    pub fn where_present(values: &[f64]) -> Self {
        let mut present = Self::NONE;
        for (word, values) in present.0.iter_mut().zip(values.chunks_exact(64)) {
            for (byte, values) in values.chunks_exact(8).enumerate() {
                *word |= (0..8).fold(0, |bits, i| bits | u64::from(!values[i].is_nan()) << i)
                    << (8 * byte);
            }
        }
        present
    }

    pub fn set_run(&mut self, offset: usize, len: usize) {
        for first in (offset..offset + len).step_by(64) {
            let run = u128::MAX >> (128 - (offset + len - first).min(64)) << (first % 64);
            self.0[first / 64] |= run as u64;
            self.0[(first / 64 + 1) % WORDS] |= (run >> 64) as u64;
        }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Each offset higher by `step`, which is at most 64.
    #[inline(always)]
    pub fn raised(mut self, step: usize) -> Self {
        for i in (0..WORDS).rev() {
            let below = if i > 0 { self.0[i - 1] } else { 0 };
            self.0[i] = self.0[i] << 1 << (step - 1) | below >> (64 - step);
        }
        self
    }

    #[inline(always)]
    pub fn lowered(mut self, step: usize) -> Self {
        for i in 0..WORDS {
            let above = if i + 1 < WORDS { self.0[i + 1] } else { 0 };
            self.0[i] = self.0[i] >> 1 >> (step - 1) | above << (64 - step);
        }
        self
    }

    #[inline(always)]
    pub fn any(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) != 0
    }

    pub fn offsets(&self) -> impl Iterator<Item = usize> {
        self.0
            .into_iter()
            .enumerate()
            .flat_map(|(index, word)| set_bits(word).map(move |bit| 64 * index + bit))
    }

    /// Calls `body` with the offset of each set bit.
    #[inline(always)]
    pub fn for_each(&self, mut body: impl FnMut(usize)) {
        for (index, word) in self.0.into_iter().enumerate() {
            set_bits(word).for_each(|bit| body(64 * index + bit));
        }
    }
}
