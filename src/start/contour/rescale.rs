//! The second step of a start by polynomials: the nodes beside the contour whose distances are in doubt
//! take φ times a smooth factor instead. That needs the distances of their neighbours, in any block and on
//! any rank. So until then the nodes beside the contour hold distances, whatever their speed.

use super::block::{time_of, Finding};
use super::Contour;
use crate::contour::factor::{Factor, LEAST_DOUBT, MARGIN};
use crate::contour::patch::Patch;
use crate::error::Result;
use crate::grid::field::{Field, DEAD};
use crate::grid::{by_axis, region::Region, Node};
use crate::host::memory::push;
use crate::host::team::lock;
use crate::march::Domain;
use crate::ranks::halo::{Halo, Quantity};
use crate::scheme::kernel::with_lanes;
use std::sync::Mutex;

/// A node beside the contour, and the share by which its distance may be wrong.
struct Doubted {
    node: Node,
    distance: f64,
    doubt: f64,
}

/// Those of one core, and the part of it that holds them.
struct InDoubt {
    home: usize,
    part: Region,
    nodes: Mutex<Vec<Doubted>>,
}

#[derive(Default)]
pub struct Rescaling(Mutex<Vec<InDoubt>>);

impl Rescaling {
    /// Takes the findings of one core. If there `is_a_speed`, those that are not in doubt must change too.
    pub fn note(&self, home: usize, core: &Region, findings: &[(Node, Finding)], is_a_speed: bool) {
        let mut nodes = Vec::new();
        for &(node, finding) in findings {
            match finding {
                Finding::Beside(foot) if foot.doubt > LEAST_DOUBT || is_a_speed => {
                    push(&mut nodes, Doubted { node, distance: foot.distance, doubt: foot.doubt })
                }
                _ => {}
            }
        }
        if !nodes.is_empty() {
            // Rows of one length spare the patches some work.
            let mut part =
                nodes.iter().fold(Region::NONE, |hull, own| hull.hull(&Region::of_node(own.node)));
            (part.low[0], part.high[0]) = (core.low[0], core.high[0]);
            push(&mut lock(&self.0), InDoubt { home, part, nodes: Mutex::new(nodes) });
        }
    }

    /// Collective. Changes the times of the nodes in doubt.
    pub fn finish(self, contour: &Contour, field: &Field) -> Result<()> {
        let Domain { layout, links, team, .. } = contour.domain;
        let mut cores = std::mem::take(&mut *lock(&self.0));
        if !links.world.any(!cores.is_empty())? {
            return Ok(());
        }
        cores.sort_unstable_by_key(|core| core.home);
        rescale(contour, field, &cores)?;

        // No time may change while others are read. The cores of one block go to one thread.
        let mut blocks = Vec::new();
        cores.chunk_by(|a, b| a.home == b.home).for_each(|cores| push(&mut blocks, cores));
        team.for_each(blocks.len(), |_, index| {
            for InDoubt { part, nodes, .. } in blocks[index] {
                // SAFETY: each block goes to one thread.
                let block = unsafe { field.edit(layout.locate(part.low).block) };
                for Doubted { node, distance, .. } in std::mem::take(&mut *lock(nodes)) {
                    let offset = layout.offset(node);
                    let (old, speed) =
                        (block.values[offset], field.medium.speed.at(block.header.home, offset));
                    let time = if old == 0.0 { 0.0 } else { time_of(distance, speed) };
                    block.values[offset] = if time < DEAD { time.copysign(old) } else { DEAD };
                }
            }
        });
        Ok(())
    }
}

/// Collective. Changes the distances on the lists.
fn rescale(contour: &Contour, field: &Field, cores: &[InDoubt]) -> Result<()> {
    let Domain { layout, lines, links, team, kernel, .. } = contour.domain;
    let margin = by_axis(|a| if a < layout.dims { MARGIN } else { 0 });
    let distances = Quantity::Sizes(field.store, contour.request.fixed);
    let halo = Halo::gather(layout, links, margin, distances)?;
    let patch = || Patch::new(lines, layout.dims, margin);
    let workspaces = team.workspaces(|| (patch(), patch(), Factor::default()))?;
    let phi_halo = &contour.plan.phi;
    team.for_each(cores.len(), |worker, index| {
        let ((phi, distances, factor), InDoubt { part, nodes, .. }) =
            (&mut *lock(&workspaces[worker]), &cores[index]);
        phi.load(phi_halo, part);
        with_lanes!(kernel, V => phi.find_signs::<V>());
        distances.load(&halo, part);
        factor.find(phi, distances, part);
        for Doubted { node, distance, doubt } in lock(nodes).iter_mut() {
            *distance = factor.applied(phi, *node, *distance, *doubt);
        }
    });
    Ok(())
}
