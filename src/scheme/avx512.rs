//! The AVX-512 lane type, with eight lanes. It is used only after `available` said yes.

// build.rs admits this file only on a Rust that has these instructions.
#![allow(clippy::incompatible_msrv)]

use super::lanes::{inlined, Lanes, Mask, Packed, Wide, FROZEN};
use super::{operators::lane_operators, stage::Stage};
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx512(__m512d);

pub fn available() -> bool {
    super::avx2::available()
        && is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512dq")
}

macro_rules! avx {
    ($call:expr) => {
        // SAFETY: the CPU has AVX-512; see the module's comment.
        unsafe { $call }
    };
}

lane_operators!([] Avx512, |a, b| {
    add: Self(avx!(_mm512_add_pd(a.0, b.0))),
    sub: Self(avx!(_mm512_sub_pd(a.0, b.0))),
    mul: Self(avx!(_mm512_mul_pd(a.0, b.0))),
    div: Self(avx!(_mm512_div_pd(a.0, b.0))),
});

impl Mask for __mmask8 {}

impl Lanes for Avx512 {
    type Mask = __mmask8;
    inlined! {
        fn splat(value: f64) -> Self = Self(avx!(_mm512_set1_pd(value)));
        fn lesser(self, other: Self) -> Self = Self(avx!(_mm512_min_pd(self.0, other.0)));
        fn greater(self, other: Self) -> Self = Self(avx!(_mm512_max_pd(self.0, other.0)));
        fn and_bits(self, other: Self) -> Self = Self(avx!(_mm512_and_pd(self.0, other.0)));
        fn or_bits(self, other: Self) -> Self = Self(avx!(_mm512_or_pd(self.0, other.0)));
        fn xor_bits(self, other: Self) -> Self = Self(avx!(_mm512_xor_pd(self.0, other.0)));
        fn sqrt(self) -> Self = Self(avx!(_mm512_sqrt_pd(self.0)));
        fn successor(self) -> Self = Self(avx!(_mm512_castsi512_pd(
            _mm512_add_epi64(_mm512_castpd_si512(self.0), _mm512_set1_epi64(1))
        )));
        fn below(self, other: Self) -> __mmask8 = avx!(_mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, other.0));
        fn equals(self, other: Self) -> __mmask8 = avx!(_mm512_cmp_pd_mask::<_CMP_EQ_OQ>(self.0, other.0));
        fn at_most(self, other: Self) -> __mmask8 = avx!(_mm512_cmp_pd_mask::<_CMP_LE_OQ>(self.0, other.0));
        fn select(mask: __mmask8, yes: Self, no: Self) -> Self = Self(avx!(_mm512_mask_blend_pd(mask, no.0, yes.0)));
        fn only(self, mask: __mmask8) -> Self = Self(avx!(_mm512_maskz_mov_pd(mask, self.0)));
        fn freeze(self, mask: __mmask8) -> Self = Self::select(mask, Self::splat(FROZEN), self);
    }
}

impl Wide for Avx512 {
    const WIDTH: usize = 8;
    inlined! {
        fn bits(mask: __mmask8) -> u32 = mask.into();
    }

    #[inline(always)]
    fn run<S: Stage, T>(body: impl FnOnce() -> T) -> T {
        avx!(S::avx512(body))
    }
}

impl Packed<8> for Avx512 {
    inlined! {
        fn from_array(values: [f64; 8]) -> Self = Self(avx!(_mm512_loadu_pd(values.as_ptr())));
        fn to_array(self) -> [f64; 8] = avx!(std::mem::transmute::<__m512d, [f64; 8]>(self.0));
    }

    /// Each quarter of a register takes one pair: those of the even lanes, and those of the odd ones.
    #[inline(always)]
    unsafe fn load_pairs(from: [*const f64; 8]) -> (Self, Self) {
        #[inline(always)]
        unsafe fn every_other(from: &[*const f64]) -> __m512d {
            // SAFETY: as below.
            unsafe {
                let low = _mm512_castpd256_pd512(_mm256_loadu2_m128d(from[2], from[0]));
                _mm512_insertf64x4::<1>(low, _mm256_loadu2_m128d(from[6], from[4]))
            }
        }
        // SAFETY: the CPU has AVX-512, and the caller vouches for the pointers.
        unsafe {
            let (even, odd) = (every_other(&from), every_other(&from[1..]));
            (Self(_mm512_unpacklo_pd(even, odd)), Self(_mm512_unpackhi_pd(even, odd)))
        }
    }

    #[inline(always)]
    unsafe fn store_pairs(to: [*mut f64; 8], first: Self, second: Self) {
        // SAFETY: the CPU has AVX-512, and the caller vouches for the pointers.
        unsafe {
            let (even, odd) =
                (_mm512_unpacklo_pd(first.0, second.0), _mm512_unpackhi_pd(first.0, second.0));
            for (lane, pairs) in [(0, even), (1, odd)] {
                _mm256_storeu2_m128d(to[lane + 2], to[lane], _mm512_castpd512_pd256(pairs));
                _mm256_storeu2_m128d(
                    to[lane + 6],
                    to[lane + 4],
                    _mm512_extractf64x4_pd::<1>(pairs),
                );
            }
        }
    }
}
