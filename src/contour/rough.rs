//! What φ's own values say of a rough polynomial.
//!
//! Its high differences are alike on a small drop, where nothing serves better, and beside a kink or a
//! clipped value, where it rings and the march is exact.

use super::{nodes::NodeLanes, patch::Patch, Triple};
use crate::grid::{face::Face, Node};
use crate::scheme::lanes::{each, Lanes, Packed, Vector, WIDTH};
use crate::scheme::portable::Portable;
use crate::scheme::vectors::{length, scaled};

/// The contour of φ's multilinear interpolant lies within this share of a cell from the true one.
const MISPLACED: f64 = 0.25;

/// With less bend than this, the march is more accurate than a crossing.
const FLAT: f64 = 0.02;

/// How much φ's slope changes at each node, over its size, summed over the axes. It is 0 on a plane.
#[inline(always)]
fn bend<V: Vector>(lanes: &NodeLanes, counts: impl Fn(usize) -> V::Mask) -> V {
    let (phi, zero, one) = (lanes.values::<V>(), V::splat(0.0), V::splat(1.0));
    let (mut bends, mut square) = (zero, zero);
    for axis in (0..3).filter(|&axis| axis < lanes.patch.dims) {
        let falls = each!(2, side => {
            let face = Face::of_axis(axis)[side];
            (one - lanes.beyond::<V>(face, 1) / phi) * lanes.per_gap::<V>(face)
        });
        // `greater` drops the NaN of a wall.
        let steeper = falls[0].greater(falls[1].greater(zero));
        bends += (falls[0] + falls[1]).abs().greater(zero).only(counts(axis));
        square += steeper * steeper;
    }
    (bends / square.sqrt()).greater(zero)
}

/// The bend at each node, but for the axes along which φ goes on level, as it does where it was clipped.
#[inline(always)]
pub fn unclipped_bend<V: Vector>(lanes: &NodeLanes) -> V {
    bend(
        lanes,
        #[inline(always)]
        |axis| {
            let [low, high] = each!(2, side => {
                let line = each!(3, i => lanes.beyond::<V>(Face::of_axis(axis)[side], i as isize + 1));
                line[0].equals(line[1]) & line[1].equals(line[2])
            });
            !(low | high)
        },
    )
}

/// Whether φ is no plane at a node.
pub fn is_bent(patch: &Patch, node: Node) -> bool {
    bend::<Portable>(&NodeLanes::new(patch, [&node; WIDTH]), |_| !Portable::nowhere()).to_array()[0]
        > FLAT
}

/// Whether φ's multilinear interpolant changes sign near the foot at `offset` from a node.
pub fn is_on_contour(patch: &Patch, node: Node, offset: Triple) -> bool {
    let share = MISPLACED * patch.cell(node) / length(offset);
    let is_across =
        |by: f64| interpolated(patch, node, scaled(offset, 1.0 + by)) / patch.at(node) < 0.0;
    let begins_outside = share >= 1.0 || !is_across(-share);
    // A thin shape may have ended again a little farther on.
    patch.is_at_an_end(node, offset)
        || (begins_outside && [share, 0.5 * share, 0.0].into_iter().any(is_across))
}

/// φ at an offset from a node.
fn interpolated(patch: &Patch, node: Node, offset: Triple) -> f64 {
    let (mut low, mut shares) = (node, [0.0; 3]);
    for (a, ruler) in patch.rulers.iter().enumerate().take(patch.dims) {
        low[a] = ruler.node_below(node[a], offset[a]);
        shares[a] =
            (offset[a] - ruler.between(node[a], low[a])) / ruler.between(low[a], low[a] + 1);
    }
    let (first, blend) = (patch.index(low), |a: usize, low: f64, high: f64| {
        low * (1.0 - shares[a]) + high * shares[a]
    });
    let line = |index: usize| blend(0, patch.values[index], patch.values[index + 1]);
    let plane = |index: usize| blend(1, line(index), line(index + patch.stride[1]));
    match patch.dims {
        1 => line(first),
        2 => plane(first),
        _ => blend(2, plane(first), plane(first + patch.stride[2])),
    }
}
