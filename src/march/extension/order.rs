//! The order in which the nodes of a block can take their values. It is found with sets of bits, a whole
//! wave of nodes at a time, so nothing is sorted and a node that must wait costs nothing.

use crate::grid::face::{Face, FACES};
use crate::grid::flags::Bits;
use crate::grid::layout::{Layout, MOST_NODES};
use crate::scheme::lanes::{Vector, WIDTH};

/// One quantity on a block, and on the blocks beyond its faces.
#[derive(Clone, Copy)]
pub struct Around<'a> {
    pub own: &'a [f64],
    pub beyond: [&'a [f64]; FACES],
}

/// The offset of the node `steps` through `face` from that at `offset`, and whether it is in the next block.
#[inline(always)]
pub fn stepped(layout: &Layout, offset: usize, face: Face, steps: isize) -> (usize, bool) {
    let (axis, edge) = (face.axis(), layout.edge(face.axis()));
    let from = layout.along(offset, axis);
    let to = from.wrapping_add_signed(steps * face.step());
    (offset - from * layout.step[axis] + (to & (edge - 1)) * layout.step[axis], to >= edge)
}

impl Around<'_> {
    #[inline(always)]
    pub fn at(&self, layout: &Layout, offset: usize, face: Face, steps: isize) -> f64 {
        let (offset, leaves) = stepped(layout, offset, face, steps);
        [self.own, self.beyond[face.index()]][usize::from(leaves)][offset]
    }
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
#[inline(always)]
pub fn upwind_faces<V: Vector>(layout: &Layout, times: &Around) -> [Bits; FACES] {
    let (mut upwind, len) = ([Bits::NONE; FACES], layout.len);
    let mut neighbours = [[0.0; MOST_NODES]; 2];
    for axis in 0..layout.dims {
        let (step, span) = (layout.step[axis], layout.step[axis] * layout.edge(axis));
        let [low, high] = Face::of_axis(axis).map(Face::index);
        neighbours[0][step..len].copy_from_slice(&times.own[..len - step]);
        neighbours[1][..len - step].copy_from_slice(&times.own[step..len]);
        for first in (0..len).step_by(span) {
            for at in first..first + step {
                neighbours[0][at] = times.beyond[low][at + span - step];
                neighbours[1][at + span - step] = times.beyond[high][at];
            }
        }
        for word in 0..len / 64 {
            let (mut has_upwind, mut is_high) = (0, 0);
            for bit in (0..64).step_by(WIDTH) {
                let at = 64 * word + bit;
                let (below, above) = (
                    V::load(&neighbours[0][at..]).magnitude(),
                    V::load(&neighbours[1][at..]).magnitude(),
                );
                has_upwind |= u64::from(V::bits(
                    below.lesser(above).below(V::load(&times.own[at..]).magnitude()),
                )) << bit;
                is_high |= u64::from(V::bits(above.below(below))) << bit;
            }
            (upwind[low].0[word], upwind[high].0[word]) =
                (has_upwind & !is_high, has_upwind & is_high);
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
            late |= u64::from(V::bits(V::splat(width).below(time.magnitude()))) << bit;
        }
        (pending.0[word], reached.0[word]) = (!known, !late);
    }
    (pending, reached)
}

/// The nodes with an upwind neighbour in the same block that is still `pending`.
#[inline(always)]
pub fn waiting(layout: &Layout, inner: &[Bits; FACES], pending: Bits) -> Bits {
    let mut waiting = Bits::NONE;
    for axis in 0..layout.dims {
        let ([low, high], step) = (Face::of_axis(axis).map(Face::index), layout.step[axis]);
        waiting =
            waiting | (inner[low] & pending.raised(step)) | (inner[high] & pending.lowered(step));
    }
    waiting
}
