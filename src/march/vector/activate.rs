//! Which blocks a change activates, where it does not come from a sweep.

use super::visit::offer_beyond;
use crate::grid::face::{Face, FACES};
use crate::grid::field::{Field, FAR};
use crate::grid::{moved, Node};
use crate::march::active_blocks::{Active, Offers, WITHIN};

/// Activates a block that the start has written to, and the neighbours that it touches.
pub fn started_block(field: &Field, offers: &mut Offers, block: usize, width: f64) {
    let (layout, times, mut on_face) = (field.layout(), field.values(block), [FAR; FACES]);
    let earliest = |least: f64, time: &f64| if time.abs() < least { time.abs() } else { least };
    let within = |time: f64| if time <= width { time } else { FAR };
    // Several minima at once, so that none waits for the last.
    let mut some = [FAR; 8];
    for part in times[..layout.len].chunks_exact(8) {
        some.iter_mut().zip(part).for_each(|(least, time)| *least = earliest(*least, time));
    }
    let least = within(some.iter().fold(FAR, earliest));
    for face in Face::all(layout.dims).filter(|_| least < FAR) {
        let (step, edge) = (layout.step[face.axis()], layout.edge(face.axis()));
        let runs = times[face.side().pick(0, (edge - 1) * step)..layout.len].chunks(edge * step);
        on_face[face.index()] =
            within(runs.fold(FAR, |least, run| run[..step].iter().fold(least, earliest)));
    }
    let corner = layout.corner(block);
    if least < FAR {
        offers.offer(layout.colour(corner), Active { block, key: least, entry: WITHIN });
    }
    for (face, key) in Face::all(layout.dims).zip(on_face).filter(|&(_, key)| key < FAR) {
        offer_beyond(field, offers, corner, face, Active { block, key, entry: WITHIN });
    }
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
