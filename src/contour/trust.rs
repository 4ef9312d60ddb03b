//! How far a polynomial can be trusted, by its own highest differences.

use crate::scheme::{lanes::Vector, vectors::chosen};

/// Beyond this roughness, φ over its slope is the better estimate. Drops pass from a radius of about
/// three cells, and films from a thickness of about four.
const ROUGHEST: f64 = 0.22;
/// A search ends when what is left of its error is a tenth or less of the polynomial's own. These
/// give the square of such a step, from the roughness and from its square.
const DISTANCE_SETTLED: f64 = 0.005;
const POINT_SETTLED: f64 = 1e-4;

#[derive(Clone, Copy)]
pub struct Trust<V> {
    roughness: V,
    pub doubt: V,
}

impl<V: Vector> Trust<V> {
    /// `highest` and `next` are the two highest differences, over φ's rise in a cell. On a smooth
    /// shape of radius R cells the nth is about R^(1-n), and at a kink all are near 1. One alone
    /// would not do, since each vanishes for a kink in certain places.
    #[inline(always)]
    pub fn of<const N: usize>(highest: V, next: V, pushed: V) -> Self {
        let roughness = highest + next * (if N == 6 { next.sqrt() } else { next });
        // Each node by which a stencil is one-sided adds about as much error again.
        let roughness = roughness * (pushed + 1.0);
        // Both doubts are several times the error at a kink, so that calls cannot add errors up. That
        // of degree 5 shrinks faster than its error on a smooth shape, and so leaves the order alone.
        Self {
            roughness,
            doubt: roughness * (if N == 6 { roughness.sqrt() } else { V::splat(0.5) }),
        }
    }

    /// This one, but `other` in the lanes of `mask`.
    #[inline(always)]
    pub fn unless(self, mask: V::Mask, other: Self) -> Self {
        let [roughness, doubt] =
            chosen(mask, [other.roughness, other.doubt], [self.roughness, self.doubt]);
        Self { roughness, doubt }
    }

    #[inline(always)]
    pub fn holds(self) -> V::Mask {
        self.roughness.at_most(V::splat(ROUGHEST))
    }

    /// The square of a step, in cells, at which the distance is good enough.
    #[inline(always)]
    pub fn distance_settled(self) -> V {
        (self.roughness * DISTANCE_SETTLED).greater(V::splat(1e-14))
    }

    /// The same for the point.
    #[inline(always)]
    pub fn point_settled(self) -> V {
        (self.roughness * POINT_SETTLED * self.roughness).greater(V::splat(1e-22))
    }
}
