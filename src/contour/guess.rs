//! Where the search for a foot begins.

use super::nodes::NodeLanes;
use crate::grid::face::Face;
use crate::scheme::lanes::{each, unrolled, Vector};
use crate::scheme::stage::stage;
use crate::scheme::vectors::{chosen, dot, scaled};

/// A point level with a node lies between two stencils. It is moved by this share of a slope, so that
/// φ chooses between them and mirrored inputs give mirrored results.
pub const NUDGE: f64 = 1e-6;

/// Falls that differ by less than this share of the steepest are the same but for rounding.
const TIE: f64 = 1e-7;

/// 1 if φ falls more towards the high side at the second and third neighbours, −1 if less, and else 0.
#[inline(always)]
fn farther_fall<V: Vector>(lanes: &NodeLanes, axis: usize) -> V {
    stage!(V, {
        let [low, high] = each!(2, side => {
            let face = Face::of_axis(axis)[side];
            // The weight is no simple fraction, so that whole numbers do not cancel.
            (lanes.beyond::<V>(face, 2) + lanes.beyond::<V>(face, 3) * 0.377) / lanes.values::<V>()
        });
        let (one, least) = (V::splat(1.0), (low.abs() + high.abs()) * TIE);
        one.only(least.below(low - high)) - one.only(least.below(high - low))
    })
}

/// The slope along an axis from the falls towards its two sides. Beside a kink it follows the steeper.
/// Where φ rises on both sides, it leans by `least` to the lesser rise.
#[inline(always)]
fn downhill<V: Vector>([low, high]: [V; 2], steepest: V, least: V) -> V {
    let half = V::splat(0.5);
    let (has_low, has_high) = (low.equals(low), high.equals(high));
    let steeper = V::select(high.below(low), -low.greater(least), high.greater(least));
    let one_sided = V::select(has_low, -low, high.only(has_high));
    let is_smooth = (low + high).abs().at_most(half * steepest);
    V::select(is_smooth, half * (high - low), V::select(has_low & has_high, steeper, one_sided))
}

/// The way to the contour, which is known to come within `bound` of the node, if φ were linear.
/// It is not finite where φ is flat.
#[inline(always)]
pub fn guess<V: Vector, const DIMS: usize>(lanes: &NodeLanes, bound: V) -> [V; DIMS] {
    let (phi, one) = (lanes.values::<V>(), V::splat(1.0));
    let dims = if DIMS == 3 { 3 } else { lanes.patch.dims.min(DIMS) };
    let (mut falls, mut steepest) = ([[V::splat(0.0); 2]; DIMS], V::splat(0.0));
    unrolled!(axis in [0, 1, 2] below dims => {
        falls[axis] = each!(2, side => {
            let face = Face::of_axis(axis)[side];
            (one - lanes.beyond::<V>(face, 1) / phi) * lanes.per_gap::<V>(face)
        });
        steepest = falls[axis][0].greater(falls[axis][1].greater(steepest));
    });
    unrolled!(axis in [0, 1, 2] below dims => {
        let [low, high] = falls[axis];
        let is_tied = (high - low).abs().at_most(steepest * TIE);
        if V::bits(is_tied) != 0 {
            let tilt = (steepest * TIE * farther_fall::<V>(lanes, axis)).only(is_tied);
            falls[axis] = [low - tilt, high + tilt];
        }
    });
    // Where φ falls towards no neighbour, as a noisy one may not, the rises give the scale.
    let (mut scale, is_lowest) = (steepest, steepest.equals(V::splat(0.0)));
    if V::bits(is_lowest) != 0 {
        for fall in falls.as_flattened() {
            scale = (-*fall).only(is_lowest).greater(scale);
        }
    }
    let slope = each!(DIMS, a => downhill(falls[a], steepest, scale * NUDGE));
    let mut way = scaled(slope, one / dot(slope, slope));
    // Where φ is far from linear, only the direction is of use.
    let (square, least) = (dot(way, way), (bound - lanes.cells::<V>()).greater(V::splat(0.0)));
    let is_off = (bound * bound).below(square) | square.below(least * least);
    if V::bits(is_off) != 0 {
        way = chosen(is_off, scaled(way, bound / square.sqrt()), way);
    }
    // Nor may it end on a line of nodes.
    scaled(way, V::splat(1.0 - TIE))
}
