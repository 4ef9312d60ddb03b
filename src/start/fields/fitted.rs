//! The fields' values on the unknown side within the exact width, from polynomials fitted to the known side.

use super::{KnownSide, Source};
use crate::contour::{patch::Patch, Triple};
use crate::error::{require, Error, Result};
use crate::fit::{Extrapolation, Fitter, Known, Weights, MOST_STRETCH};
use crate::grid::{bits::Bits, by_axis, face::Face, region::Region, Node};
use crate::host::memory::{extend, push};
use crate::ranks::{halo::Halo, neighbours::DEEPEST};
use crate::scheme::kernel::with_lanes;
use crate::start::contour::{cores, Plan, BEYOND_FOOT};
use std::ops::Range;

/// The nodes that the fits read round a node, where the feet are those of this plan.
pub(super) fn margin(plan: &Plan, extrapolation: Extrapolation) -> Node {
    let lines = &plan.lines[..plan.layout.dims];
    let is_even = lines.iter().all(|line| !line.stretched() && line.spacing == lines[0].spacing);
    let radius = (extrapolation.radius() * if is_even { 1 } else { MOST_STRETCH }) as isize;
    by_axis(|a| {
        if a < lines.len() {
            (plan.margin[a] - BEYOND_FOOT + radius - 1).min(DEEPEST)
        } else {
            0
        }
    })
}

/// One thread's patch and lists.
pub(super) struct Extrapolator<'a> {
    source: &'a Source<'a>,
    /// As deep as the margin.
    phi: &'a Halo<'a>,
    margin: Node,
    /// First φ, then the excluded nodes, and then each field in turn.
    patch: Patch<'a>,
    known: Known,
    fitter: Fitter,
    weights: Weights,
    /// Each node, and where its weights lie.
    nodes: Vec<(Node, Range<usize>)>,
}

impl<'a> Extrapolator<'a> {
    pub(super) fn new(
        source: &'a Source<'a>,
        phi: &'a Halo<'a>,
        margin: Node,
        extrapolation: Extrapolation,
    ) -> Self {
        Self {
            source,
            phi,
            margin,
            patch: Patch::new(source.plan.lines, source.plan.layout.dims, margin),
            known: Known::default(),
            fitter: Fitter::new(extrapolation),
            weights: Weights::default(),
            nodes: Vec::new(),
        }
    }

    /// Gives values to some nodes of a block, each of which comes with the offset of its foot.
    pub(super) fn extrapolate(
        &mut self,
        block: &Region,
        feet: &[(Node, Triple)],
        outputs: &mut [f64],
    ) -> Result<()> {
        let (layout, kernel) = (self.source.plan.layout, self.source.plan.kernel);
        for core in cores(*block, self.margin) {
            let own = feet.iter().filter(|foot| core.meets(&Region::of_node(foot.0)));
            // The patch need only lie round these.
            let hull =
                own.clone().fold(Region::NONE, |hull, foot| hull.hull(&Region::of_node(foot.0)));
            if hull.is_empty() {
                continue;
            }
            self.find_known(&hull);
            let Self { patch, known, fitter, weights, nodes, .. } = self;
            nodes.clear();
            weights.indices.clear();
            weights.values.clear();
            with_lanes!(kernel, V => for &(node, foot) in own {
                let first = weights.indices.len();
                fitter.fit::<V>(patch, known, node, foot, weights);
                push(nodes, (node, first..weights.indices.len()));
            });
            nodes.retain(|(_, range)| !range.is_empty());
            for (number, halo) in self.source.values.iter().enumerate() {
                patch.load(halo, &hull);
                let outputs = &mut outputs[number * layout.len..];
                with_lanes!(kernel, V => for (node, range) in nodes.iter() {
                    outputs[layout.offset(*node)] = weights.applied::<V>(range.clone(), &patch.values);
                });
                if let Some((_, range)) =
                    nodes.iter().find(|(node, _)| !outputs[layout.offset(*node)].is_finite())
                {
                    let size = |index: &usize| patch.values[*index].abs().to_bits();
                    let used = weights.indices[range.clone()].iter().map(|&index| index as usize);
                    let worst = used.max_by_key(size).unwrap_or(0);
                    return Err(Error::argument(format!(
                        "field {} is {:e} at node {}, from which it is extrapolated; it must be finite there, or \
                         excluded by fmm_set_extension_mask",
                        number as i64 + layout.base,
                        patch.values[worst],
                        layout.name(patch.node(worst))
                    )));
                }
            }
        }
        Ok(())
    }

    fn find_known(&mut self, core: &Region) {
        let Self { source, phi, patch, known: Known { in_body, usable }, .. } = self;
        patch.load(phi, core);
        with_lanes!(source.plan.kernel, V => patch.find_signs::<V>());
        let (signs, rows) = (&patch.signs, patch.region.extent(1) * patch.region.extent(2));
        let side =
            if source.known == KnownSide::Negative { &signs.negative } else { &signs.positive };
        in_body.clear();
        usable.clear();
        extend(in_body, rows, (0..rows).map(|row| side[row] | signs.zero[row]));
        extend(usable, rows, in_body.iter().copied());
        if let Some(excluded) = &source.excluded {
            patch.load(excluded, core);
            with_lanes!(source.plan.kernel, V => patch.find_signs::<V>());
            (0..rows).for_each(|row| usable[row] &= !patch.signs.positive[row]);
        }
    }
}

impl Source<'_> {
    /// Of a block's nodes that have got no fit, those that may take values along their edges instead: all
    /// but the excluded ones on the known side.
    pub(super) fn left_to_edges(&self, corner: Node, mut nodes: Bits) -> Result<Bits> {
        let layout = self.plan.layout;
        let is_known = |node: &Node| self.known.reads(self.plan.phi.get(*node));
        for offset in nodes.offsets() {
            let node = layout.node_at(corner, offset);
            if is_known(&node) {
                if !self.usable(node) {
                    nodes.turn(offset);
                }
                continue;
            }
            let known = || Face::all(layout.dims).map(|face| face.beyond(node)).filter(is_known);
            require!(
                self.is_fixed(node) || known().count() == 0 || known().any(|other| self.usable(other)),
                "node {} has nothing to extrapolate from: the known nodes round it are all excluded",
                layout.name(node)
            );
        }
        Ok(nodes)
    }
}
