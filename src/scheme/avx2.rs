//! The AVX2 lane type. It is used only beneath functions that run after `available` said yes.

use super::lanes::{each, inlined, Lanes, Packed, Vector, Wide, WIDTH};
use super::operators::{lane_operators, mask_operators};
use super::stage::Stage;
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Avx2(__m256d);

/// A lane that is true has all its bits set.
#[derive(Clone, Copy)]
pub struct Avx2Mask(__m256d);

pub fn available() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

macro_rules! avx {
    ($call:expr) => {
        // SAFETY: the CPU has AVX2; see the module's comment.
        unsafe { $call }
    };
}

lane_operators!([] Avx2, |a, b| {
    add: Self(avx!(_mm256_add_pd(a.0, b.0))),
    sub: Self(avx!(_mm256_sub_pd(a.0, b.0))),
    mul: Self(avx!(_mm256_mul_pd(a.0, b.0))),
    div: Self(avx!(_mm256_div_pd(a.0, b.0))),
});

mask_operators!([] Avx2Mask, |a, b| {
    and: Self(avx!(_mm256_and_pd(a.0, b.0))),
    or: Self(avx!(_mm256_or_pd(a.0, b.0))),
    not: Self(avx!(_mm256_xor_pd(a.0, _mm256_castsi256_pd(_mm256_set1_epi64x(-1))))),
});

impl Lanes for Avx2 {
    type Mask = Avx2Mask;
    inlined! {
        fn splat(value: f64) -> Self = Self(avx!(_mm256_set1_pd(value)));
        fn lesser(self, other: Self) -> Self = Self(avx!(_mm256_min_pd(self.0, other.0)));
        fn greater(self, other: Self) -> Self = Self(avx!(_mm256_max_pd(self.0, other.0)));
        fn and_bits(self, other: Self) -> Self = Self(avx!(_mm256_and_pd(self.0, other.0)));
        fn or_bits(self, other: Self) -> Self = Self(avx!(_mm256_or_pd(self.0, other.0)));
        fn xor_bits(self, other: Self) -> Self = Self(avx!(_mm256_xor_pd(self.0, other.0)));
        fn sqrt(self) -> Self = Self(avx!(_mm256_sqrt_pd(self.0)));
        fn successor(self) -> Self = Self(avx!(_mm256_castsi256_pd(
            _mm256_add_epi64(_mm256_castpd_si256(self.0), _mm256_set1_epi64x(1))
        )));
        fn below(self, other: Self) -> Avx2Mask = Avx2Mask(avx!(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)));
        fn equals(self, other: Self) -> Avx2Mask = Avx2Mask(avx!(_mm256_cmp_pd::<_CMP_EQ_OQ>(self.0, other.0)));
        fn at_most(self, other: Self) -> Avx2Mask = Avx2Mask(avx!(_mm256_cmp_pd::<_CMP_LE_OQ>(self.0, other.0)));
        fn select(mask: Avx2Mask, yes: Self, no: Self) -> Self = Self(avx!(_mm256_blendv_pd(no.0, yes.0, mask.0)));
        fn rounded_down(self) -> Self = Self(avx!(_mm256_floor_pd(self.0)));
        fn only(self, mask: Avx2Mask) -> Self = Self(avx!(_mm256_and_pd(self.0, mask.0)));
        fn freeze(self, mask: Avx2Mask) -> Self = Self(avx!(_mm256_or_pd(self.0, mask.0)));
    }
}

impl Wide for Avx2 {
    const WIDTH: usize = WIDTH;
    inlined! {
        fn bits(mask: Avx2Mask) -> u32 = avx!(_mm256_movemask_pd(mask.0)) as u32;
    }

    #[inline(always)]
    fn run<S: Stage, T>(body: impl FnOnce() -> T) -> T {
        avx!(S::avx2(body))
    }
}

impl Packed<WIDTH> for Avx2 {
    inlined! {
        fn from_array(values: [f64; WIDTH]) -> Self = Self(avx!(_mm256_loadu_pd(values.as_ptr())));
        fn to_array(self) -> [f64; WIDTH] = avx!(std::mem::transmute::<__m256d, [f64; WIDTH]>(self.0));
    }

    #[inline(always)]
    fn unions(vectors: [Self; 6]) -> [u64; 6] {
        let [ab, cd, ef] = each!(3, i => {
            let (even, odd) = interleaved(vectors[2 * i], vectors[2 * i + 1]);
            even.or_bits(odd)
        });
        let (abcd, ef) = (halves(ab, cd), halves(ef, ef));
        let ([a, b, c, d], [e, f, ..]) =
            (abcd.0.or_bits(abcd.1).to_array(), ef.0.or_bits(ef.1).to_array());
        let all = [a, b, c, d, e, f];
        each!(6, i => all[i].to_bits())
    }

    #[inline(always)]
    unsafe fn load_pairs(from: [*const f64; WIDTH]) -> (Self, Self) {
        // SAFETY: the CPU has AVX2, and the caller vouches for the pointers.
        unsafe {
            let even = _mm256_loadu2_m128d(from[2], from[0]);
            let odd = _mm256_loadu2_m128d(from[3], from[1]);
            (Self(_mm256_unpacklo_pd(even, odd)), Self(_mm256_unpackhi_pd(even, odd)))
        }
    }

    #[inline(always)]
    unsafe fn store_pairs(to: [*mut f64; WIDTH], first: Self, second: Self) {
        // SAFETY: the CPU has AVX2, and the caller vouches for the pointers.
        unsafe {
            _mm256_storeu2_m128d(to[2], to[0], _mm256_unpacklo_pd(first.0, second.0));
            _mm256_storeu2_m128d(to[3], to[1], _mm256_unpackhi_pd(first.0, second.0));
        }
    }
}

/// The first and third lanes of two vectors in turn, and their second and fourth.
#[inline(always)]
fn interleaved(Avx2(first): Avx2, Avx2(second): Avx2) -> (Avx2, Avx2) {
    avx!((Avx2(_mm256_unpacklo_pd(first, second)), Avx2(_mm256_unpackhi_pd(first, second))))
}

/// The low halves of two vectors, and their high halves.
#[inline(always)]
fn halves(Avx2(first): Avx2, Avx2(second): Avx2) -> (Avx2, Avx2) {
    let crossed = avx!(_mm256_permute2f128_pd::<0x21>(first, second));
    avx!((
        Avx2(_mm256_blend_pd::<0b1100>(first, crossed)),
        Avx2(_mm256_blend_pd::<0b1100>(crossed, second))
    ))
}

impl Vector for Avx2 {
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(avx!(_mm256_fmadd_pd(self.0, factor.0, addend.0)))
    }

    #[inline(always)]
    fn transposed([a, b, c, d]: [Self; WIDTH]) -> [Self; WIDTH] {
        let (ab, cd) = (interleaved(a, b), interleaved(c, d));
        let (even, odd) = (halves(ab.0, cd.0), halves(ab.1, cd.1));
        [even.0, odd.0, even.1, odd.1]
    }
}
