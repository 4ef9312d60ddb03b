//! Lane types: one number, or several that go through the same operations. Every operation
//! rounds alike on all of them, NaN included. Only `Vector::mul_add` is fused, and the rule does not use it.

use super::stage::Stage;
use std::ops::{Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, Div, Mul, Neg, Not, Sub};

/// `[body; N]` for each index, without a closure: one would not inherit the instruction set.
macro_rules! each {
    ($count:expr, $index:ident => $body:expr) => {{
        let $index = 0;
        let mut all = [$body; $count];
        for $index in 1..$count {
            all[$index] = $body;
        }
        all
    }};
}
pub(crate) use each;

/// A loop up to `$count` that is spelled out for each of the listed values. The compiler would not unroll
/// a long body, and would then keep its vectors in memory.
macro_rules! unrolled {
    ($index:ident in [$($value:literal),*] below $count:expr => $body:expr) => {$({
        // Hidden from the lint on indices that are out of bounds, which does not see the condition.
        let $index: usize = std::convert::identity($value);
        if $index < $count {
            $body;
        }
    })*};
}
pub(crate) use unrolled;

/// One truth value for each lane. It takes `&`, `|` and `!`.
#[allow(dead_code, reason = "Rust 1.85 overlooks its use as the bound of `Lanes::Mask`")]
pub trait Mask:
    Copy
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + BitAndAssign
    + BitOrAssign
{
}

/// Takes `+`, `-`, `*` and `/` with a `Right` after them.
pub trait Arithmetic<Right>:
    Add<Right, Output = Self>
    + Sub<Right, Output = Self>
    + Mul<Right, Output = Self>
    + Div<Right, Output = Self>
    + Sized
{
}

impl<L, Right> Arithmetic<Right> for L where
    L: Add<Right, Output = L>
        + Sub<Right, Output = L>
        + Mul<Right, Output = L>
        + Div<Right, Output = L>
{
}

/// A plain number after an operator stands for itself in every lane. Comparisons are methods, since
/// Rust's own give one answer and not one for each lane.
pub trait Lanes:
    Copy + Arithmetic<Self> + Arithmetic<f64> + AddAssign + Neg<Output = Self>
{
    type Mask: Mask;

    fn splat(value: f64) -> Self;
    /// The smaller, or `other` if either is NaN.
    fn lesser(self, other: Self) -> Self;
    /// The larger, or `other` if either is NaN.
    fn greater(self, other: Self) -> Self;
    fn and_bits(self, other: Self) -> Self;
    fn or_bits(self, other: Self) -> Self;
    fn xor_bits(self, other: Self) -> Self;
    fn sqrt(self) -> Self;
    /// The next number above a non-negative one; NaN above infinity.
    fn successor(self) -> Self;

    fn below(self, other: Self) -> Self::Mask;
    /// False if either is NaN. valgrind gets the predicates wrong that are true for NaN.
    fn equals(self, other: Self) -> Self::Mask;
    /// False if either is NaN.
    fn at_most(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    /// Zero where the mask is false.
    fn only(self, mask: Self::Mask) -> Self;
    /// `FROZEN` where the mask is true.
    fn freeze(self, mask: Self::Mask) -> Self;

    #[inline(always)]
    fn nowhere() -> Self::Mask {
        Self::splat(0.0).below(Self::splat(0.0))
    }

    #[inline(always)]
    fn is_finite(self) -> Self::Mask {
        self.abs().below(Self::splat(f64::INFINITY))
    }

    /// Within the limits; the lower one if it is NaN.
    #[inline(always)]
    fn between(self, low: Self, high: Self) -> Self {
        self.greater(low).lesser(high)
    }

    /// The whole number at or below a small one. A zero may have either sign.
    #[inline(always)]
    fn rounded_down(self) -> Self {
        let nearest = self + Self::splat(WHOLE) - Self::splat(WHOLE);
        nearest - Self::splat(1.0).only(self.below(nearest))
    }

    /// A power of two that is 2 to 4 times the reciprocal of the size. It takes no division.
    #[inline(always)]
    fn rough_reciprocal(self) -> Self {
        let exponent = Self::splat(f64::INFINITY);
        self.and_bits(exponent).xor_bits(exponent)
    }

    #[inline(always)]
    fn sign(self) -> Self {
        self.and_bits(Self::splat(-0.0))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.and_bits(Self::splat(f64::from_bits(u64::MAX >> 1)))
    }
}

/// Beside this number there is no room for a fraction.
const WHOLE: f64 = 1.5 * (1u64 << 52) as f64;
/// The NaN with every bit set.
pub const FROZEN: f64 = f64::from_bits(u64::MAX);

/// A lane type with several lanes, laid out as an array of them.
pub trait Wide: Lanes {
    const WIDTH: usize;
    /// One bit a lane.
    fn bits(mask: Self::Mask) -> u32;
    /// Runs `body`, which must be inlined, in the function that `S` has for this type's instructions.
    fn run<S: Stage, T>(body: impl FnOnce() -> T) -> T;
}

/// The most lanes of any.
pub const MOST_LANES: usize = 8;
/// The lanes of a `Vector`.
pub const WIDTH: usize = 4;

/// A lane type with four lanes. The starts and the extension use no other.
pub trait Vector: Packed<WIDTH> {
    /// The first `WIDTH` values.
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self::from_array(values[..WIDTH].try_into().expect("the slice has that length"))
    }

    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        values[..WIDTH].copy_from_slice(&self.to_array());
    }

    /// Small whole numbers, as integers.
    #[inline(always)]
    fn whole_numbers(self) -> [isize; WIDTH] {
        // The sum has them in its last bits.
        let sums = (self + Self::splat(WHOLE)).to_array();
        each!(WIDTH, i => sums[i].to_bits() as i32 as isize)
    }

    /// `self * factor + addend`, rounded once. A CPU without such an instruction emulates it.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// The rows of a square matrix from its columns.
    fn transposed(vectors: [Self; WIDTH]) -> [Self; WIDTH];
}

/// The way in and out of a lane type whose width is `W`.
pub trait Packed<const W: usize>: Wide {
    fn from_array(values: [f64; W]) -> Self;
    fn to_array(self) -> [f64; W];

    /// For each vector, the bits that are set in any of its lanes.
    #[inline(always)]
    fn unions(vectors: [Self; 6]) -> [u64; 6] {
        let mut unions = [0; 6];
        for (union, vector) in unions.iter_mut().zip(vectors) {
            *union = vector.to_array().iter().fold(0, |union, lane| union | lane.to_bits());
        }
        unions
    }

    /// Reads two adjacent numbers for each lane: all the first ones, and all the second.
    ///
    /// # Safety
    /// Each pointer must be valid for two reads.
    unsafe fn load_pairs(from: [*const f64; W]) -> (Self, Self);

    /// The inverse of `load_pairs`.
    ///
    /// # Safety
    /// Each pointer must be valid for two writes.
    unsafe fn store_pairs(to: [*mut f64; W], first: Self, second: Self);
}

/// Defines always-inlined methods from a list of signatures and expressions.
macro_rules! inlined {
    ($(fn $name:ident($($argument:tt)*) -> $result:ty = $body:expr;)*) => {
        $(#[inline(always)] fn $name($($argument)*) -> $result { $body })*
    };
}
pub(super) use inlined;

impl Mask for bool {}

impl Lanes for f64 {
    type Mask = bool;
    inlined! {
        fn splat(value: f64) -> Self = value;
        fn lesser(self, other: Self) -> Self = if self < other { self } else { other };
        fn greater(self, other: Self) -> Self = if self > other { self } else { other };
        fn and_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() & other.to_bits());
        fn or_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() | other.to_bits());
        fn xor_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() ^ other.to_bits());
        fn sqrt(self) -> Self = f64::sqrt(self);
        fn successor(self) -> Self = f64::from_bits(self.to_bits().wrapping_add(1));
        fn below(self, other: Self) -> bool = self < other;
        fn equals(self, other: Self) -> bool = self == other;
        fn at_most(self, other: Self) -> bool = self <= other;
        fn select(mask: bool, yes: Self, no: Self) -> Self = if mask { yes } else { no };
        fn only(self, mask: bool) -> Self = if mask { self } else { 0.0 };
        fn freeze(self, mask: bool) -> Self = if mask { FROZEN } else { self };
    }
}
