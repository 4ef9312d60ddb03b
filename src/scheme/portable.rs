//! The portable lane type: arrays of numbers, which the compiler turns into SSE2 or NEON.

use super::lanes::{each, inlined, Lanes, Packed, Vector, Wide, WIDTH};
use super::operators::{lane_operators, mask_operators};
use super::stage::Stage;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Group<const N: usize>([f64; N]);

#[derive(Clone, Copy)]
pub struct GroupMask<const N: usize>([bool; N]);

pub type Portable = Group<WIDTH>;

lane_operators!([const N: usize] Group<N>, |a, b| {
    add: Self(each!(N, i => a.0[i] + b.0[i])),
    sub: Self(each!(N, i => a.0[i] - b.0[i])),
    mul: Self(each!(N, i => a.0[i] * b.0[i])),
    div: Self(each!(N, i => a.0[i] / b.0[i])),
});

mask_operators!([const N: usize] GroupMask<N>, |a, b| {
    and: Self(each!(N, i => a.0[i] & b.0[i])),
    or: Self(each!(N, i => a.0[i] | b.0[i])),
    not: Self(each!(N, i => !a.0[i])),
});

impl<const N: usize> Lanes for Group<N> {
    type Mask = GroupMask<N>;
    inlined! {
        fn splat(value: f64) -> Self = Self([value; N]);
        fn lesser(self, other: Self) -> Self = Self(each!(N, i => self.0[i].lesser(other.0[i])));
        fn greater(self, other: Self) -> Self = Self(each!(N, i => self.0[i].greater(other.0[i])));
        fn and_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].and_bits(other.0[i])));
        fn or_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].or_bits(other.0[i])));
        fn xor_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].xor_bits(other.0[i])));
        fn sqrt(self) -> Self = Self(each!(N, i => self.0[i].sqrt()));
        fn successor(self) -> Self = Self(each!(N, i => self.0[i].successor()));
        fn below(self, other: Self) -> Self::Mask = GroupMask(each!(N, i => self.0[i].below(other.0[i])));
        fn equals(self, other: Self) -> Self::Mask = GroupMask(each!(N, i => self.0[i].equals(other.0[i])));
        fn at_most(self, other: Self) -> Self::Mask = GroupMask(each!(N, i => self.0[i].at_most(other.0[i])));
        fn select(mask: Self::Mask, yes: Self, no: Self) -> Self = Self(each!(N, i => f64::select(mask.0[i], yes.0[i], no.0[i])));
        fn only(self, mask: Self::Mask) -> Self = Self(each!(N, i => self.0[i].only(mask.0[i])));
        fn freeze(self, mask: Self::Mask) -> Self = Self(each!(N, i => self.0[i].freeze(mask.0[i])));
    }
}

impl Vector for Portable {
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        return Self(super::emulated::mul_add(self.0, factor.0, addend.0));
        #[cfg(not(target_arch = "x86_64"))]
        Self(each!(WIDTH, i => self.0[i].mul_add(factor.0[i], addend.0[i])))
    }

    inlined! {
        fn transposed(vectors: [Self; WIDTH]) -> [Self; WIDTH] = each!(WIDTH, i => Self(each!(WIDTH, j => vectors[j].0[i])));
    }
}

impl<const W: usize> Wide for Group<W> {
    const WIDTH: usize = W;
    inlined! {
        fn bits(mask: GroupMask<W>) -> u32 = (0..W).map(|i| u32::from(mask.0[i]) << i).sum();
    }

    #[inline(always)]
    fn run<S: Stage, T>(body: impl FnOnce() -> T) -> T {
        S::portable(body)
    }
}

impl<const W: usize> Packed<W> for Group<W> {
    inlined! {
        fn from_array(values: [f64; W]) -> Self = Self(values);
        fn to_array(self) -> [f64; W] = self.0;
    }

    #[inline(always)]
    unsafe fn load_pairs(from: [*const f64; W]) -> (Self, Self) {
        // SAFETY: passed on to the caller.
        unsafe { (Self(each!(W, i => *from[i])), Self(each!(W, i => *from[i].add(1)))) }
    }

    #[inline(always)]
    unsafe fn store_pairs(to: [*mut f64; W], first: Self, second: Self) {
        for i in 0..W {
            // SAFETY: passed on to the caller.
            unsafe { to[i].cast::<[f64; 2]>().write([first.0[i], second.0[i]]) };
        }
    }
}
