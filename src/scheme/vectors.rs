//! Vectors in space, whose components are numbers or lanes of them.

use super::lanes::{each, Lanes};

#[inline(always)]
pub fn minus<L: Lanes, const D: usize>(a: [L; D], b: [L; D]) -> [L; D] {
    each!(D, i => a[i].sub(b[i]))
}

#[inline(always)]
pub fn scaled<L: Lanes, const D: usize>(a: [L; D], factor: L) -> [L; D] {
    each!(D, i => a[i].mul(factor))
}

#[inline(always)]
pub fn dot<L: Lanes, const D: usize>(a: [L; D], b: [L; D]) -> L {
    let mut sum = a[0].mul(b[0]);
    for i in 1..D {
        sum = sum.add(a[i].mul(b[i]));
    }
    sum
}

#[inline(always)]
pub fn cross<L: Lanes>(a: [L; 3], b: [L; 3]) -> [L; 3] {
    each!(3, i => a[(i + 1) % 3].mul(b[(i + 2) % 3]).sub(a[(i + 2) % 3].mul(b[(i + 1) % 3])))
}

#[inline(always)]
pub fn length<L: Lanes, const D: usize>(a: [L; D]) -> L {
    dot(a, a).root()
}

/// `yes` in the lanes of `mask`, and `no` in the others.
#[inline(always)]
pub fn chosen<L: Lanes, const D: usize>(mask: L::Mask, yes: [L; D], no: [L; D]) -> [L; D] {
    each!(D, i => L::select(mask, yes[i], no[i]))
}
