//! The values of a field at the feet of some nodes, by cubic interpolation.

use super::nodes::{in_lanes, NodeLanes};
use super::{patch::Patch, polynomial::Polynomial, stencil::Stencil, Triple};
use crate::grid::Node;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::{mean::Mean, vectors::dot};

/// A field has a jump in a stencil if its third differences exceed this share of its first and second.
const JUMP: f64 = 0.5;

/// Gives `found` the patch's value at each node's foot.
pub fn at_feet(
    patch: &Patch,
    kernel: Kernel,
    nodes: &[(Node, Triple)],
    mut found: impl FnMut(Node, f64),
) {
    with_lanes!(kernel, V => match patch.dims {
        3 => values_at::<V, 3>(patch, nodes, &mut found),
        _ => values_at::<V, 2>(patch, nodes, &mut found),
    })
}

#[inline(always)]
fn values_at<V: Vector, const DIMS: usize>(
    patch: &Patch,
    nodes: &[(Node, Triple)],
    found: &mut impl FnMut(Node, f64),
) {
    let (mut polynomial, ones) = (Polynomial::<V, 4, DIMS>::new(), [V::splat(1.0); DIMS]);
    for group in nodes.chunks(WIDTH) {
        let group_in_lanes = in_lanes(group);
        let lanes = NodeLanes::new(patch, each!(WIDTH, i => &group_in_lanes[i].0));
        // Where the contour was continued beyond the grid, the field is not.
        let foot = each!(DIMS, a => {
            let (first, last) = lanes.range::<V>(a);
            V::from_array(each!(WIDTH, i => group_in_lanes[i].1[a])).between(lanes.offset(a, first), lanes.offset(a, last))
        });
        polynomial.move_to(&lanes, &Stencil::around(&lanes, foot, 4), foot, (1 << group.len()) - 1);
        let (mut value, rises, (third, second)) =
            (polynomial.value(), polynomial.rises(), polynomial.differences());
        let lower = dot(each!(DIMS, a => rises[a].abs()), ones) + dot(second, ones);
        // Differences within rounding are those of a constant, which must stay one to the bit.
        let varies = (value.abs() * (64.0 * f64::EPSILON)).below(lower);
        let is_smooth = varies & dot(third, ones).at_most(lower * JUMP);
        let is_rough = value.is_finite() & !is_smooth;
        if V::bits(is_rough) != 0 {
            value = V::select(is_rough, multilinear(&lanes, foot), value);
        }
        group.iter().zip(value.to_array()).for_each(|(&(node, _), value)| found(node, value));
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
