//! How far a polynomial can be trusted, by its own highest differences.

use crate::scheme::{lanes::Vector, vectors::chosen};

/// A search ends when what is left of its error is a tenth or less of the polynomial's own. These
/// give the square of such a step, from the roughness up to `ROUGH` and from its square.
const DISTANCE_SETTLED: f64 = 0.005;
const POINT_SETTLED: f64 = 1e-4;
/// The same for the fourth power of a step of Newton's, from the roughness, whose root stands for the third
/// derivatives.
const NEWTON_SETTLED: f64 = 1e-3;
const ROUGH: f64 = 0.22;

/// Where the nodes of a search lie.
#[derive(Clone, Copy, PartialEq)]
pub enum Layer {
    /// With an edge that meets the contour. They decide where it stays.
    Beside,
    /// The same, where a higher degree has failed, and so a kink or a wall is near.
    BesideKink,
    /// Farther out. They decide nothing, so a rough polynomial still serves them better than the march.
    Beyond,
}

#[derive(Clone, Copy)]
pub struct Trust<V> {
    pub roughness: V,
    /// The share of a distance by which it may be wrong.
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
        // That of degree 5 shrinks faster than its error on a smooth shape, and so leaves the order alone.
        let share = match N {
            6 if V::bits(V::splat(0.0).below(pushed)) == 0 => roughness * 0.5,
            6 => roughness * 0.5 + roughness.sqrt() * pushed,
            _ => pushed * 0.5 + 0.04,
        };
        Self { roughness, doubt: roughness * share }
    }

    /// This one, but `other` in the lanes of `mask`.
    #[inline(always)]
    pub fn unless(self, mask: V::Mask, other: Self) -> Self {
        let [roughness, doubt] =
            chosen(mask, [other.roughness, other.doubt], [self.roughness, self.doubt]);
        Self { roughness, doubt }
    }

    /// The more φ bends all round the stencil and at the node, the more roughness is allowed: there it
    /// comes from a small shape, on which nothing else would do better. Elsewhere it comes from a kink.
    #[inline(always)]
    pub fn holds<const N: usize>(self, layer: Layer, bend: V) -> V::Mask {
        let (if_flat, per_bend, most) = match (layer, N) {
            // Drops pass from a radius of about 2 cells...
            (Layer::Beside, 6) => (ROUGH, 6.0, 1.6),
            // ...and of about 3.
            (Layer::Beside, _) => (0.05, 3.0, ROUGH),
            (Layer::BesideKink, _) => (0.05, 3.0, 0.14),
            (Layer::Beyond, 6) => (ROUGH, 20.0, 3.0),
            (Layer::Beyond, _) => (ROUGH, 10.0, 3.0),
        };
        self.roughness.at_most((bend * per_bend + if_flat).lesser(V::splat(most)))
    }

    /// The square of a step, in cells, at which the distance is good enough.
    #[inline(always)]
    pub fn distance_settled(self) -> V {
        (self.roughness.lesser(V::splat(ROUGH)) * DISTANCE_SETTLED).greater(V::splat(1e-14))
    }

    /// The fourth power of a step of Newton's at which both the distance and the point are good enough, for a
    /// node within a cell of a plane.
    #[inline(always)]
    pub fn newton_settled(self) -> V {
        (self.roughness.lesser(V::splat(ROUGH)) * NEWTON_SETTLED).greater(V::splat(1e-24))
    }

    /// The square of a step at which the point is good enough.
    #[inline(always)]
    pub fn point_settled(self) -> V {
        (self.roughness * POINT_SETTLED * self.roughness).greater(V::splat(1e-22))
    }
}
