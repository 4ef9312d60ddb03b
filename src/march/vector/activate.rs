//! Which blocks a change activates, where it does not come from a sweep.

use super::visit::offer_beyond;
use crate::grid::face::{Face, FACES};
use crate::grid::field::{Field, FAR};
use crate::grid::{layout::Layout, moved, Node};
use crate::march::active_blocks::{Active, Offers, WITHIN};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{Lanes, Vector, WIDTH};

/// Activates a block that the start has written to, and the neighbours that it touches.
///
/// The times below `ranked` are mostly fixed, and would make all blocks on the contour due at once. So keys below
/// it are raised, the more the farther out a block lies. Most then come after their upwind neighbours.
pub fn started_block(
    field: &Field,
    kernel: Kernel,
    offers: &mut Offers,
    block: usize,
    width: f64,
    ranked: f64,
) {
    let (layout, times) = (field.layout(), &field.values(block)[..field.layout().len]);
    let within = |time: f64| if time <= width { time } else { FAR };
    let (least, on_face) = with_lanes!(kernel, V => earliest::<V>(layout, times));
    let (least, on_face) = (within(least), on_face.map(within));
    let corner = layout.corner(block);
    if least < FAR {
        let remoteness = field.store.get(block).map_or(0.0, |(header, _)| header.remoteness);
        let key = least.max(ranked * f64::from(remoteness));
        offers.offer(layout.colour(corner), Active { block, key, entry: WITHIN });
    }
    for (face, key) in Face::all(layout.dims).zip(on_face).filter(|&(_, key)| key < FAR) {
        offer_beyond(
            field,
            offers,
            corner,
            face,
            Active { block, key: key.max(ranked), entry: WITHIN },
        );
    }
}

/// The least size of a block's times, and that on each of its faces.
#[inline(always)]
fn earliest<V: Vector>(layout: &Layout, times: &[f64]) -> (f64, [f64; FACES]) {
    let mut on_face = [FAR; FACES];
    for face in Face::all(layout.dims) {
        let (step, edge) = (layout.step[face.axis()], layout.edge(face.axis()));
        let (first, pitch) = (face.side().pick(0, (edge - 1) * step), edge * step);
        on_face[face.index()] = match step {
            1 => {
                let lane = first % WIDTH;
                least_of_runs::<V>(times, first - lane, WIDTH, pitch)[lane]
            }
            _ => least_of_runs::<V>(times, first, step, pitch).into_iter().fold(FAR, f64::lesser),
        };
    }
    (
        least_of_runs::<V>(times, 0, times.len(), times.len()).into_iter().fold(FAR, f64::lesser),
        on_face,
    )
}

/// The least size in each lane, over the runs of `len` times that begin at `first` and at every `pitch` from there.
#[inline(always)]
fn least_of_runs<V: Vector>(
    times: &[f64],
    mut first: usize,
    len: usize,
    pitch: usize,
) -> [f64; WIDTH] {
    let mut least = V::splat(FAR);
    while first < times.len() {
        for part in times[first..first + len].chunks_exact(WIDTH) {
            least = V::load(part).abs().lesser(least);
        }
        first += pitch;
    }
    least.to_array()
}

/// Activates the blocks whose nodes, from `node` on through `face`, can have it in their stencils.
pub fn through(field: &Field, offers: &mut Offers, order: usize, node: Node, face: Face, key: f64) {
    let (layout, mut offered) = (field.layout(), usize::MAX);
    for reach in 0..=order as isize {
        let other = moved(node, face.axis(), reach * face.step());
        let block = layout.locate(other).block;
        if block != offered && layout.contains(other) {
            let entry = WITHIN | if reach > 0 { face.opposite().bit() } else { 0 };
            offers.offer(layout.colour(other), Active { block, key, entry });
            offered = block;
        }
    }
}
