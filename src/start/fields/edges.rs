//! The fields' values on the contour, by linear interpolation along the crossed edges at a node.

use super::{KnownSide, Source};
use crate::error::{require, Result};
use crate::grid::{face::Face, Node};
use crate::march::extension::mean;
use crate::start::contour::crossing::{Crossing, Crossings};

/// One of the edges at a node: its share of the node's values, and how far along it they are taken.
#[derive(Clone, Copy)]
struct Edge {
    share: f64,
    other: Node,
    along: f64,
}

impl Source<'_> {
    pub(super) fn usable(&self, node: Node) -> bool {
        self.excluded.as_ref().is_none_or(|excluded| excluded.get(node) == 0.0)
            && self.known.reads(self.plan.phi.get(node))
    }

    /// The edges from which a node takes its values, or `None` if it does not start.
    fn edges(&self, node: Node) -> Option<[Edge; 3]> {
        let (layout, phi) = (self.plan.layout, self.plan.phi.get(node));
        let (lines, own_usable) = (&self.plan.lines[..layout.dims], self.usable(node));
        let mut edges = [Edge { share: 0.0, other: node, along: 0.0 }; 3];
        edges[0].share = 1.0;
        if self.is_fixed(node) || (phi == 0.0 && own_usable) {
            return Some(edges);
        }
        if phi != 0.0 && !self.known.writes(|| phi) {
            return None;
        }
        let beyond = |crossing: Crossing| crossing.face.beyond(node);
        let beside = |face: Face| self.plan.phi.get(face.beyond(node));
        let crossings = if phi == 0.0 {
            Crossings::at_zero(lines, node, |face| {
                self.usable(face.beyond(node)).then(|| beside(face))
            })
        } else {
            let crossings = Crossings::find(lines, node, phi, beside);
            crossings.distance()?;
            crossings.prefer(|crossing| own_usable || self.usable(beyond(crossing)))
        };
        for (edge, (share, crossing)) in edges.iter_mut().zip(crossings.shares()) {
            let along = match (own_usable, self.usable(beyond(crossing))) {
                (true, false) => 0.0,
                (false, true) => 1.0,
                _ if self.known != KnownSide::Both => 1.0,
                _ => crossing.fraction,
            };
            *edge = Edge { share, other: beyond(crossing), along };
        }
        Some(edges)
    }

    /// Writes one value for each field, and returns whether the node has any edge to take them from.
    pub(super) fn along_edges<'b>(
        &self,
        node: Node,
        outputs: impl Iterator<Item = &'b mut f64>,
    ) -> Result<bool> {
        let layout = self.plan.layout;
        let Some(edges) = self.edges(node) else { return Ok(false) };
        for ((number, values), output) in (layout.base..).zip(&self.values).zip(outputs) {
            let (mut terms, mut count) = ([(0.0, 0.0); 6], 0);
            for &Edge { share, other, along } in edges.iter().filter(|edge| edge.share > 0.0) {
                for (weight, end) in
                    [(1.0 - along, node), (along, other)].into_iter().filter(|end| end.0 > 0.0)
                {
                    let value = values.get(end);
                    require!(
                        value.is_finite(),
                        "field {number} is {value} at node {}, beside the contour; it must be finite there",
                        layout.name(end)
                    );
                    (terms[count], count) = ((share * weight, value), count + 1);
                }
            }
            *output = mean(terms[..count].iter().copied());
        }
        Ok(true)
    }
}
