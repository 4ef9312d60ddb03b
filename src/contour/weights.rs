//! The weights of Lagrange interpolation along one axis, for one point in each lane.

use super::{nodes::NodeLanes, stencil::Stencil};
use crate::scheme::lanes::{each, unrolled, Vector};
use crate::scheme::stage::stage;

/// What to multiply the values on a line by.
#[derive(Clone, Copy)]
pub struct Weights<V, const N: usize> {
    pub value: [V; N],
    /// For the slope, per cell, and for half of the second derivative.
    pub slope: [V; N],
    pub half_bend: [V; N],
    /// For the highest difference, and for the mean of the two next below it.
    pub highest: [V; N],
    pub next: [V; N],
    /// Whether those two are for `N` even knots, and so for any point.
    is_even: bool,
}

impl<V: Vector, const N: usize> Weights<V, N> {
    #[inline(always)]
    pub fn new() -> Self {
        let zeros = [V::splat(0.0); N];
        Self {
            value: zeros,
            slope: zeros,
            half_bend: zeros,
            highest: zeros,
            next: zeros,
            is_even: false,
        }
    }

    /// For the point at `offset` along an axis of the stencil.
    #[inline(always)]
    pub fn move_to<const DIMS: usize>(
        &mut self,
        lanes: &NodeLanes,
        stencil: &Stencil<V, DIMS>,
        axis: usize,
        offset: V,
    ) {
        let span = &stencil.spans[axis];
        let point = span.in_cells(offset);
        if span.count == N && lanes.patch.rulers[axis].spacing.is_some() {
            let knots = each!(N, i => V::splat(i as f64));
            let scale = scales(knots, N);
            if !std::mem::replace(&mut self.is_even, true) {
                self.set_differences(knots, scale, N);
            }
            return self.set_point(knots, scale, N, point);
        }
        let (first, count, per_cell) = (span.first, span.count, span.per_cell);
        stage!(V, {
            let knots = each!(N, i => {
                lanes.between(axis, first, first + i.min(count - 1) as f64) * per_cell
            });
            let scale = scales(knots, count);
            self.is_even = false;
            self.set_differences(knots, scale, count);
            self.set_point(knots, scale, count, point)
        })
    }

    /// At `point`, for the first `count` of the `knots`. Both are in mean cells from the first knot. An
    /// axis with fewer than `N` has a lower degree: its spare knots have no weight.
    #[inline(always)]
    fn set_point(&mut self, knots: [V; N], scale: [V; N], count: usize, point: V) {
        let (zero, one) = (V::splat(0.0), V::splat(1.0));
        // Each knot is paired with its mirror image. The two share the factors of all other pairs.
        let factors = each!(N, i => if i < count { Factor(point - knots[i], one) } else { Factor(one, zero) });
        let pairs = each!(3, i => factors[i].times(factors[N - 1 - i]));
        unrolled!(pair in [0, 1, 2] below N / 2 => {
            let others = match N {
                4 => pairs[1 - pair % 2],
                _ => pairs[(pair + 1) % 3].times(pairs[(pair + 2) % 3]),
            };
            for i in [pair, N - 1 - pair] {
                let Factor(value, slope) = factors[N - 1 - i];
                let (value, slope) = (value * scale[i], slope * scale[i]);
                self.value[i] = others.value * value;
                self.slope[i] = others.slope.mul_add(value, others.value * slope);
                self.half_bend[i] = others.half_bend.mul_add(value, others.slope * slope);
            }
        });
    }

    #[inline(always)]
    fn set_differences(&mut self, knots: [V; N], scale: [V; N], count: usize) {
        const FACTORIAL: [f64; 6] = [1.0, 1.0, 2.0, 6.0, 24.0, 120.0];
        let zero = V::splat(0.0);
        let top = each!(N, i => scale[i] * FACTORIAL[count - 1]);
        let middle = knots[N - 1] * 0.5;
        // A first difference is a slope, and a second one a curvature: neither is the highest.
        self.highest = if count > 3 { top } else { [zero; N] };
        self.next = match count {
            3 => top,
            _ if count == N => each!(N, i => top[i] * (knots[i] - middle) / (N - 1) as f64),
            _ => [zero; N],
        };
    }
}

/// The reciprocals of the Lagrange denominators.
#[inline(always)]
fn scales<V: Vector, const N: usize>(knots: [V; N], count: usize) -> [V; N] {
    let (zero, one) = (V::splat(0.0), V::splat(1.0));
    each!(N, i => {
        let mut product = one;
        for j in 0..N {
            product = if j == i || j >= count { product } else { product * (knots[i] - knots[j]) };
        }
        if i < count { one / product } else { zero }
    })
}

/// A linear function's value and its slope.
#[derive(Clone, Copy)]
struct Factor<V>(V, V);

impl<V: Vector> Factor<V> {
    #[inline(always)]
    fn times(self, other: Self) -> Product<V> {
        Product {
            value: self.0 * other.0,
            slope: self.1 * other.0 + self.0 * other.1,
            half_bend: self.1 * other.1,
        }
    }
}

/// A product of factors, its derivative, and half of its second derivative.
#[derive(Clone, Copy)]
struct Product<V> {
    value: V,
    slope: V,
    half_bend: V,
}

impl<V: Vector> Product<V> {
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            slope: self.slope.mul_add(other.value, self.value * other.slope),
            half_bend: self
                .slope
                .mul_add(other.slope, self.half_bend * other.value + self.value * other.half_bend),
        }
    }
}
