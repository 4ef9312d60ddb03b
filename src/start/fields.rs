//! What an extension starts from: the fields' values on the contour, or the sources' labels.

use super::crossing::{Crossing, Crossings};
use crate::error::{require, Result};
use crate::grid::{field::Field, flags::Flags, line::Line, moved, store::Store, towards, Node};
use crate::host::team::Team;
use crate::march::extension::{mean, prepare};
use crate::ranks::halo::Halo;

/// One of the edges at a node: its share of the node's values, and how far along it they are taken.
#[derive(Clone, Copy)]
struct Edge {
    share: f64,
    other: Node,
    along: f64,
}

pub struct Fields<'a, P, E, V> {
    pub field: &'a Field<'a>,
    pub lines: &'a [Line; 3],
    pub phi: &'a Halo<'a, P>,
    /// Positive where the fields' values are not to be used.
    pub excluded: &'a Halo<'a, E>,
    /// The nodes that keep their own values.
    pub fixed: &'a Flags,
    pub values: &'a [Halo<'a, V>],
    /// The sign of the side on which the fields are known, or 0 for both.
    pub known: f64,
    pub width: f64,
}

impl<P, E, V> Fields<'_, P, E, V>
where
    P: Fn(Node) -> f64 + Sync,
    E: Fn(Node) -> f64 + Sync,
    V: Fn(Node) -> f64 + Sync,
{
    /// Gives each fixed node of the march the fields' values at its closest point on the contour.
    pub fn start(&self, store: &mut Store, team: &Team) -> Result<()> {
        let (field, layout) = (self.field, self.field.layout());
        store.reset(layout, self.values.len())?;
        store.reserve(field.store.touched())?;
        let store = &*store;
        // By home, so that the node named in an error does not depend on the threads.
        team.try_each(layout.homes(), |home| {
            let corner = layout.corner_of_home(home);
            let block = layout.locate(corner).0;
            let Some((header, times)) =
                field.store.get(block).filter(|(header, _)| header.fixed.any())
            else {
                return Ok(());
            };
            // SAFETY: each block goes to one thread.
            let own = unsafe { store.edit(block, prepare) }.values;
            for offset in (0..layout.len).filter(|&offset| header.fixed.get(offset)) {
                let node = layout.node_at(corner, offset);
                if layout.contains(node) && times[offset].abs() <= self.width {
                    self.start_node(node, own[offset..].iter_mut().step_by(layout.len))?;
                }
            }
            Ok(())
        })
    }

    fn usable(&self, node: Node) -> bool {
        self.excluded.get(node) == 0.0 && self.known * self.phi.get(node) >= 0.0
    }

    /// The edges from which a node takes its values, or `None` if it does not start.
    fn edges(&self, node: Node) -> Option<[Edge; 3]> {
        let (layout, phi) = (self.field.layout(), self.phi.get(node));
        let (lines, own_usable) = (&self.lines[..layout.dims], self.usable(node));
        let mut edges = [Edge { share: 0.0, other: node, along: 0.0 }; 3];
        edges[0].share = 1.0;
        if self.fixed.get(layout, node) || (phi == 0.0 && own_usable) {
            return Some(edges);
        }
        if self.known * phi > 0.0 {
            return None;
        }
        let beyond = |crossing: Crossing| moved(node, crossing.axis, towards(crossing.side));
        let beside = |axis, side| self.phi.get(moved(node, axis, towards(side)));
        let crossings = if phi == 0.0 {
            let usable = |axis, side| self.usable(moved(node, axis, towards(side)));
            Crossings::at_zero(lines, node, |axis, side| {
                usable(axis, side).then(|| beside(axis, side))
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
                _ if self.known != 0.0 => 1.0,
                _ => crossing.fraction,
            };
            *edge = Edge { share, other: beyond(crossing), along };
        }
        Some(edges)
    }

    fn start_node<'a>(&self, node: Node, outputs: impl Iterator<Item = &'a mut f64>) -> Result<()> {
        let layout = self.field.layout();
        let Some(edges) = self.edges(node) else { return Ok(()) };
        for ((number, values), output) in (layout.base..).zip(self.values).zip(outputs) {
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
        Ok(())
    }
}

/// Gives each seeded node that no other front has lowered its source's label, with a full vote.
pub fn start_labels(field: &Field, store: &mut Store, width: f64) -> Result<()> {
    let layout = field.layout();
    store.reset(layout, 2)?;
    store.reserve(field.store.touched())?;
    for seed in field
        .seeds
        .iter()
        .filter(|seed| seed.time <= width && field.at((seed.block, seed.offset)) == seed.time)
    {
        let values = store.edit_alone(seed.block, prepare)?.values;
        (values[seed.offset], values[layout.len + seed.offset]) =
            (seed.source as f64 + layout.base as f64, 1.0);
    }
    Ok(())
}
