//! Vectors in space, whose components are numbers or lanes of them.

use super::lanes::{each, Lanes};

#[inline(always)]
pub fn minus<L: Lanes, const D: usize>(a: [L; D], b: [L; D]) -> [L; D] {
    each!(D, i => a[i] - b[i])
}

#[inline(always)]
pub fn scaled<L: Lanes, const D: usize>(a: [L; D], factor: L) -> [L; D] {
    each!(D, i => a[i] * factor)
}

#[inline(always)]
pub fn dot<L: Lanes, const D: usize>(a: [L; D], b: [L; D]) -> L {
    let mut sum = a[0] * b[0];
    for i in 1..D {
        sum += a[i] * b[i];
    }
    sum
}

#[inline(always)]
pub fn cross<L: Lanes>(a: [L; 3], b: [L; 3]) -> [L; 3] {
    each!(3, i => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
}

#[inline(always)]
pub fn length<L: Lanes, const D: usize>(a: [L; D]) -> L {
    dot(a, a).sqrt()
}

/// `yes` in the lanes of `mask`, and `no` in the others.
#[inline(always)]
pub fn chosen<L: Lanes, const D: usize>(mask: L::Mask, yes: [L; D], no: [L; D]) -> [L; D] {
    each!(D, i => L::select(mask, yes[i], no[i]))
}

#[inline(always)]
pub fn largest<L: Lanes, const D: usize>(a: [L; D]) -> L {
    let mut most = a[0];
    for i in 1..D {
        most = most.greater(a[i]);
    }
    most
}
