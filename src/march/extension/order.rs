//! The order in which the nodes of a block can take their values. It is found with sets of bits, a whole
//! wave of nodes at a time, so nothing is sorted and a node that must wait costs nothing.

use crate::grid::bits::Bits;
use crate::grid::block::{Shape, ShapeOf};
use crate::grid::face::{Face, Side, FACES};
use crate::grid::layout::Layout;
use crate::scheme::lanes::{each, Vector, WIDTH};

/// One quantity on a block, and on the blocks beyond its faces.
#[derive(Clone, Copy)]
pub struct Around<'a> {
    pub own: &'a [f64],
    pub beyond: [&'a [f64]; FACES],
}

/// The nodes of a block that lie on each of its faces.
pub fn nodes_on_faces(layout: &Layout) -> [Bits; FACES] {
    let mut on = [Bits::NONE; FACES];
    for face in Face::all(layout.dims) {
        let (step, edge) = (layout.step[face.axis()], layout.edge(face.axis()));
        for first in (face.side().pick(0, (edge - 1) * step)..layout.len).step_by(edge * step) {
            on[face.index()].set_run(first, step);
        }
    }
    on
}

/// For each face, the nodes whose upwind neighbour on that axis lies through it. The low one wins a tie.
/// It is right at least for the `wanted` nodes.
#[inline(always)]
pub fn upwind_faces<V: Vector, const DIMS: usize>(times: &Around, wanted: Bits) -> [Bits; FACES] {
    let (len, edge) = (ShapeOf::<DIMS>::LEN, ShapeOf::<DIMS>::EDGE);
    let (own, beyond) = (&times.own[..len], each!(FACES, face => &times.beyond[face][..len]));
    let mut upwind = [Bits::NONE; FACES];
    for word in (0..len / 64).filter(|&word| wanted.0[word] != 0) {
        let (mut has_upwind, mut is_high) = ([0; DIMS], [0; DIMS]);
        for bit in (0..64).step_by(WIDTH) {
            let at = 64 * word + bit;
            let time = V::load(&own[at..]).abs();
            for axis in 0..DIMS {
                let [below, above] = each!(2, side => {
                    let (beyond, steps) = (beyond[2 * axis + side], Side::BOTH[side].step());
                    let (first, leaves) = ShapeOf::<DIMS>::stepped(at, axis, steps);
                    let ends_row = (at + WIDTH) % edge == 0;
                    match (axis, side) {
                        (0, 0) if leaves => V::from_array([beyond[first], own[at], own[at + 1], own[at + 2]]),
                        (0, 1) if ends_row => V::from_array([own[at + 1], own[at + 2], own[at + 3], beyond[at + WIDTH - edge]]),
                        _ => V::load(&(if leaves { beyond } else { own })[first..]),
                    }
                    .abs()
                });
                has_upwind[axis] |= u64::from(V::bits(below.lesser(above).below(time))) << bit;
                is_high[axis] |= u64::from(V::bits(above.below(below))) << bit;
            }
        }
        for axis in 0..DIMS {
            upwind[2 * axis].0[word] = has_upwind[axis] & !is_high[axis];
            upwind[2 * axis + 1].0[word] = has_upwind[axis] & is_high[axis];
        }
    }
    upwind
}

/// The nodes at which `values` is NaN, and those at which `times` is at most `width`.
#[inline(always)]
pub fn pending_and_reached<V: Vector>(
    len: usize,
    values: &[f64],
    times: &[f64],
    width: f64,
) -> (Bits, Bits) {
    let (mut pending, mut reached) = (Bits::NONE, Bits::NONE);
    for word in 0..len / 64 {
        let (mut known, mut late) = (0, 0);
        for bit in (0..64).step_by(WIDTH) {
            let (value, time) =
                (V::load(&values[64 * word + bit..]), V::load(&times[64 * word + bit..]));
            known |= u64::from(V::bits(value.equals(value))) << bit;
            late |= u64::from(V::bits(V::splat(width).below(time.abs()))) << bit;
        }
        (pending.0[word], reached.0[word]) = (!known, !late);
    }
    (pending, reached)
}

/// The nodes with an upwind neighbour in the same block that is still `pending`.
#[inline(always)]
pub fn waiting<const DIMS: usize>(inner: &[Bits; FACES], pending: Bits) -> Bits {
    let mut waiting = Bits::NONE;
    for axis in 0..DIMS {
        let (low, high, step) = (2 * axis, 2 * axis + 1, ShapeOf::<DIMS>::STEP[axis]);
        waiting =
            waiting | (inner[low] & pending.raised(step)) | (inner[high] & pending.lowered(step));
    }
    waiting
}
