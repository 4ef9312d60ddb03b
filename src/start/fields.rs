//! What an extension starts from: the fields' values on the contour, or the sources' labels.

use super::contour::Contour;
use super::crossing::{Crossing, Crossings};
use crate::error::{require, Result};
use crate::grid::{
    face::Face,
    field::Field,
    flags::Flags,
    layout::{Address, Layout},
    line::Line,
    store::Store,
    view::View,
    Node,
};
use crate::host::{memory, team::Team};
use crate::march::extension::{mean, prepare};
use crate::march::Domain;
use crate::ranks::halo::{Halo, Quantity};

/// The side of the contour on which the fields are known. It includes the contour itself.
#[derive(Clone, Copy, PartialEq)]
pub enum KnownSide {
    Both,
    Negative,
    Positive,
}

impl KnownSide {
    /// Whether the fields may be read where φ has this value. On a wall it is NaN.
    fn reads(self, phi: f64) -> bool {
        match self {
            Self::Both => !phi.is_nan(),
            Self::Negative => phi <= 0.0,
            Self::Positive => phi >= 0.0,
        }
    }

    /// Whether the fields are written where φ has this value.
    pub fn writes(self, phi: impl FnOnce() -> f64) -> bool {
        self == Self::Both || !self.reads(phi())
    }
}

/// One of the edges at a node: its share of the node's values, and how far along it they are taken.
#[derive(Clone, Copy)]
struct Edge {
    share: f64,
    other: Node,
    along: f64,
}

pub struct Fields<'a> {
    layout: &'a Layout,
    lines: &'a [Line; 3],
    phi: &'a Halo<'a>,
    /// Positive where the fields' values are not to be used.
    excluded: Halo<'a>,
    /// The nodes that keep their own values.
    fixed: &'a Flags,
    values: Vec<Halo<'a>>,
    known: KnownSide,
}

impl<'a> Fields<'a> {
    /// Collective.
    pub fn new(
        contour: &'a Contour,
        views: &'a [View],
        excluded: &'a Flags,
        known: KnownSide,
    ) -> Result<Self> {
        let Domain { layout, lines, links, .. } = contour.domain;
        let excluded = Halo::gather(layout, links, 1, Quantity::Flags(excluded))?;
        let mut values = Vec::new();
        for view in views {
            memory::push(&mut values, Halo::gather(layout, links, 1, Quantity::Array(view))?);
        }
        Ok(Self { layout, lines, phi: &contour.phi, excluded, fixed: contour.fixed, values, known })
    }

    /// Gives each start node within `width` the fields' values at its closest point on the contour.
    pub fn start(&self, field: &Field, width: f64, store: &mut Store, team: &Team) -> Result<()> {
        let layout = self.layout;
        store.reset(layout, self.values.len())?;
        store.reserve(field.store.touched())?;
        let store = &*store;
        // By home, so that the node named in an error does not depend on the threads.
        team.try_each(layout.homes(), |home| {
            let corner = layout.corner_of_home(home);
            let block = layout.locate(corner).block;
            let Some((header, times)) =
                field.store.get(block).filter(|(header, _)| header.fixed.any())
            else {
                return Ok(());
            };
            // SAFETY: each block goes to one thread.
            let own = unsafe { store.edit(block, prepare) }.values;
            for offset in (0..layout.len).filter(|&offset| header.fixed.get(offset)) {
                let node = layout.node_at(corner, offset);
                if layout.contains(node) && times[offset].abs() <= width {
                    self.start_node(node, own[offset..].iter_mut().step_by(layout.len))?;
                }
            }
            Ok(())
        })
    }

    fn usable(&self, node: Node) -> bool {
        self.excluded.get(node) == 0.0 && self.known.reads(self.phi.get(node))
    }

    /// The edges from which a node takes its values, or `None` if it does not start.
    fn edges(&self, node: Node) -> Option<[Edge; 3]> {
        let (layout, phi) = (self.layout, self.phi.get(node));
        let (lines, own_usable) = (&self.lines[..layout.dims], self.usable(node));
        let mut edges = [Edge { share: 0.0, other: node, along: 0.0 }; 3];
        edges[0].share = 1.0;
        if self.fixed.get(layout, node) || (phi == 0.0 && own_usable) {
            return Some(edges);
        }
        if phi != 0.0 && !self.known.writes(|| phi) {
            return None;
        }
        let beyond = |crossing: Crossing| crossing.face.beyond(node);
        let beside = |face: Face| self.phi.get(face.beyond(node));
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

    fn start_node<'b>(&self, node: Node, outputs: impl Iterator<Item = &'b mut f64>) -> Result<()> {
        let layout = self.layout;
        let Some(edges) = self.edges(node) else { return Ok(()) };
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
        Ok(())
    }
}

/// Gives each seeded node that no other front has lowered its source's label, with a full vote.
pub fn start_labels(field: &Field, store: &mut Store, width: f64) -> Result<()> {
    let layout = field.layout();
    store.reset(layout, 2)?;
    store.reserve(field.store.touched())?;
    for seed in
        field.seeds.iter().filter(|seed| seed.time <= width && field.at(seed.address) == seed.time)
    {
        let Address { block, offset } = seed.address;
        let values = store.edit_alone(block, prepare)?.values;
        (values[offset], values[layout.len + offset]) =
            (seed.source as f64 + layout.base as f64, 1.0);
    }
    Ok(())
}
