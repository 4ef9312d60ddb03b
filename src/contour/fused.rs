//! Sums of products by fused multiply-adds, which round alike on every CPU.

use crate::scheme::lanes::{each, Vector};

#[inline(always)]
pub fn dot<V: Vector, const N: usize>(a: [V; N], b: [V; N]) -> V {
    let mut sum = a[0] * b[0];
    for i in 1..N {
        sum = a[i].mul_add(b[i], sum);
    }
    sum
}

/// `start` plus `factor` times `way`.
#[inline(always)]
pub fn plus_scaled<V: Vector, const N: usize>(start: [V; N], way: [V; N], factor: V) -> [V; N] {
    each!(N, i => way[i].mul_add(factor, start[i]))
}
