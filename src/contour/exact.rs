//! The nodes beside the contour that hold the distance to a plane already. No polynomial improves on that,
//! and one would bring in the errors of the nodes farther out.

use super::{nodes::NodeLanes, patch::Patch};
use crate::grid::{face::Face, Node};
use crate::scheme::lanes::{each, unrolled, Vector, Wide, WIDTH};
use crate::scheme::portable::Portable;

/// The square of an exact slope differs from 1 by no more than this.
const ROUNDING: f64 = 1e-10;
/// Where φ rises more steeply than this from a wall or an end of the grid, a part of its fall is out of sight.
const LEVEL: f64 = 0.1;

/// A bit for each lane whose node does.
#[inline(always)]
pub fn find<V: Vector>(lanes: &NodeLanes) -> u32 {
    let (exact, is_open) = falls_at_one::<V>(lanes);
    let mut exact = V::bits(exact);
    for lane in (0..WIDTH).filter(|lane| V::bits(is_open) >> lane & 1 == 1) {
        exact |= u32::from(is_exact_across(lanes.patch, *lanes.nodes[lane])) << lane;
    }
    exact
}

/// At a wall or an end of the grid, the way down may lead outside. From across the contour it leads inside.
#[inline(never)]
fn is_exact_across(patch: &Patch, node: Node) -> bool {
    patch.met_faces(node).any(|face| {
        let other = face.beyond(node);
        let rise = (patch.at(node) - patch.at(other)).abs();
        rise <= super::ROUNDING * patch.gap(node, face)
            && Portable::bits(falls_at_one::<Portable>(&NodeLanes::new(patch, [&other; WIDTH])).0)
                != 0
    })
}

/// Where φ falls towards the contour at a slope of just 1, and where a node lacks a neighbour.
#[inline(always)]
fn falls_at_one<V: Vector>(lanes: &NodeLanes) -> (V::Mask, V::Mask) {
    let (phi, zero) = (lanes.values::<V>(), V::splat(0.0));
    let sign = V::select(phi.below(zero), V::splat(-1.0), V::splat(1.0));
    let (mut square, mut is_open, mut is_hidden) = (zero, V::nowhere(), V::nowhere());
    unrolled!(axis in [0, 1, 2] below lanes.patch.dims => {
        let [low, high] = each!(2, side => {
            let face = Face::of_axis(axis)[side];
            (phi - lanes.beyond::<V>(face, 1)) * sign * lanes.per_gap::<V>(face)
        });
        // `greater` drops a NaN.
        let steeper = low.greater(high.greater(zero));
        square += steeper * steeper;
        let lacks_one = !(low.equals(low) & high.equals(high));
        is_open |= lacks_one;
        is_hidden |= lacks_one & (low.below(V::splat(-LEVEL)) | high.below(V::splat(-LEVEL)));
    });
    ((square - 1.0).abs().at_most(V::splat(ROUNDING)) & !is_hidden, is_open)
}
