//! The values of a field at the feet of some nodes, by cubic interpolation.

use super::nodes::{in_lanes, NodeLanes};
use super::{patch::Patch, polynomial::Polynomial, stencil::Stencil, Triple};
use crate::grid::{region::Region, Node};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Lanes, Vector, WIDTH};
use crate::scheme::{mean::Mean, vectors::dot};

/// A field has a jump in a stencil if its third differences exceed this share of its first and second.
const JUMP: f64 = 0.5;

/// The part of a patch that the stencils at the feet of some nodes may hold.
pub fn needed(patch: &Patch, nodes: &[(Node, Triple)]) -> Region {
    let mut part = patch.region;
    for (a, ruler) in patch.rulers.iter().enumerate().take(patch.dims) {
        let (mut low, mut high, mut farthest) = (f64::INFINITY, f64::NEG_INFINITY, 0.0);
        for (node, foot) in nodes {
            let steps = foot[a] * ruler.per_cell;
            let place = node[a] as f64 + steps;
            (low, high, farthest) =
                (place.lesser(low), place.greater(high), steps.abs().greater(farthest));
        }
        // The slack covers rounding. An end of the grid or of the margin pushes a stencil to the other side.
        let (low, high) = ((low - 0.01).floor() as isize - 1, (high + 0.01).floor() as isize + 3);
        let ends = (part.low[a].max(ruler.first), part.high[a].min(ruler.last + 1));
        let (low, high) = (low.min(ends.1 - 4), high.max(ends.0 + 4));
        if ruler.spacing.is_some() && farthest < ruler.margin as f64 - 1.1 {
            (part.low[a], part.high[a]) = (low.max(part.low[a]), high.min(part.high[a]));
        }
    }
    part
}

/// Calls `found(number of the patch, node, value at its foot)`. The patches have the same place.
pub fn at_feet(
    patches: &[Patch],
    kernel: Kernel,
    nodes: &[(Node, Triple)],
    mut found: impl FnMut(usize, Node, f64),
) {
    with_lanes!(kernel, V => match patches[0].dims {
        3 => values_at::<V, 3>(patches, nodes, &mut found),
        _ => values_at::<V, 2>(patches, nodes, &mut found),
    })
}

#[inline(always)]
fn values_at<V: Vector, const DIMS: usize>(
    patches: &[Patch],
    nodes: &[(Node, Triple)],
    found: &mut impl FnMut(usize, Node, f64),
) {
    let (mut polynomial, ones) = (Polynomial::<V, 4, DIMS>::new(), [V::splat(1.0); DIMS]);
    for group in nodes.chunks(WIDTH) {
        let group_in_lanes = in_lanes(group);
        let lanes = NodeLanes::new(&patches[0], each!(WIDTH, i => &group_in_lanes[i].0));
        // Where the contour was continued beyond the grid, the field is not.
        let foot = each!(DIMS, a => {
            let (first, last) = lanes.range::<V>(a);
            V::from_array(each!(WIDTH, i => group_in_lanes[i].1[a])).between(lanes.offset(a, first), lanes.offset(a, last))
        });
        let stencil = Stencil::around(&lanes, foot, 4);
        polynomial.move_to(&lanes, &stencil, foot);
        for (number, patch) in patches.iter().enumerate() {
            polynomial.read(patch, &stencil);
            let (mut value, rises, (third, second)) =
                (polynomial.value(), polynomial.rises(), polynomial.differences());
            let lower = dot(each!(DIMS, a => rises[a].abs()), ones) + dot(second, ones);
            // Differences within rounding are those of a constant, which must stay one to the bit.
            let varies = (value.abs() * (64.0 * f64::EPSILON)).below(lower);
            let is_smooth = varies & dot(third, ones).at_most(lower * JUMP);
            let is_rough = value.is_finite() & !is_smooth;
            if V::bits(is_rough) != 0 {
                value = V::select(
                    is_rough,
                    multilinear(&NodeLanes::new(patch, lanes.nodes), foot),
                    value,
                );
            }
            for (&(node, _), value) in group.iter().zip(value.to_array()) {
                found(number, node, value);
            }
        }
    }
}

/// It cannot overshoot.
#[inline(always)]
fn multilinear<V: Vector, const DIMS: usize>(lanes: &NodeLanes, foot: [V; DIMS]) -> V {
    let (stencil, patch) = (Stencil::around(lanes, foot, 2), lanes.patch);
    let mut mean = Mean::new();
    for corner in 0..1usize << DIMS {
        let (mut weight, mut step) = (V::splat(1.0), 0);
        for (a, span) in stencil.spans.iter().enumerate() {
            let (share, is_high) = (span.in_cells(foot[a]), corner >> a & 1 != 0);
            weight = weight * (if is_high { share } else { V::splat(1.0) - share });
            step += usize::from(is_high && span.count > 1) * patch.stride[a];
        }
        mean.add(weight, V::from_array(each!(WIDTH, i => patch.values[stencil.indices[i] + step])));
    }
    mean.value()
}
