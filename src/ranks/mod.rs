//! What lies beyond this rank's nodes: nothing, their own far side, or other ranks'.
//!
//! All of it is described by overlaps, so a single process runs the same code as many, and one array the
//! same as a set of boxes.

mod box_tree;
pub mod claims;
pub mod copies;
pub mod courier;
pub mod halo;
pub mod level;
pub mod neighbours;
pub mod overlap;
pub mod post;
pub mod topology;
pub mod world;

use crate::error::Result;
use crate::grid::face::Face;
use crate::grid::{by_axis, layout::Layout, line::Line, moved, region::Region, Node};
use level::{Level, Plan};
use overlap::{Channel, Overlap, Peer};
use std::cell::Cell;
use std::sync::Arc;
use topology::Topology;
use world::World;

/// The message to send to a peer, and the room for the one that comes back.
pub struct Parcel<'a> {
    pub peer: Peer,
    pub message: &'a [f64],
    pub room: &'a mut [f64],
    /// The length of what came.
    pub received: &'a mut usize,
}

/// The host's message passing.
pub trait Transport: Send {
    fn rank(&self) -> usize;
    fn ranks(&self) -> usize;
    /// Swaps messages with the peers. After an error that is not `shared` the exchange has taken place,
    /// but this rank's messages were empty.
    fn exchange(&self, parcels: &mut [Parcel]) -> Result<()>;
    /// Replaces each value by its minimum over all ranks.
    fn minimum(&self, values: &mut [f64]) -> Result<()>;
}

/// A solver's attachment to other ranks.
pub struct Ranks {
    pub transport: Box<dyn Transport>,
    /// How their arrays tile the grid, unless they hold boxes.
    pub topology: Option<Topology>,
}

/// What this rank has sent to others.
#[derive(Clone, Copy, Default)]
pub struct Traffic {
    pub messages: usize,
    pub bytes: usize,
}

/// The links of one job. The default has none.
#[derive(Default)]
pub struct Links<'a> {
    pub world: World<'a>,
    topology: Option<&'a Topology>,
    /// The boxes, unless the grid is one array.
    pub level: Option<&'a Level>,
    /// Whether each of the layout's axes is periodic within this rank's indices.
    pub wraps: [bool; 3],
    pub traffic: Cell<Traffic>,
}

/// The overlap of one array with the next, through `face`: the layers `from` up to `to` away from it.
/// `span` gives the other axes.
fn through(layout: &Layout, span: &Region, face: Face, from: isize, to: isize) -> [Overlap; 2] {
    let (axis, mut own) = (face.axis(), *span);
    (own.low[axis], own.high[axis]) = (0, layout.size[axis]);
    let ghosts = own.beyond(face, to - from).moved(moved([0; 3], axis, face.step() * from));
    // An array that is thinner than this passes its own ghosts on.
    let source = ghosts.moved(moved([0; 3], axis, -face.step() * (from + to)));
    [face.opposite(), face].map(|face| Overlap { source, ghosts, face })
}

impl<'a> Links<'a> {
    pub fn new(
        layout: &Layout,
        lines: &[Line; 3],
        ranks: Option<&'a Ranks>,
        level: Option<&'a Level>,
    ) -> Self {
        let topology = ranks.and_then(|ranks| ranks.topology.as_ref());
        let is_split = |a: usize| topology.is_some_and(|topology| topology.split()[layout.axes[a]]);
        Self {
            world: World(ranks.map(|ranks| &*ranks.transport)),
            topology,
            level,
            wraps: by_axis(|a| lines[a].wraps() && !is_split(a)),
            traffic: Cell::default(),
        }
    }

    /// The channel through a face of one array to another rank's, if there is one.
    fn remote(
        &self,
        layout: &Layout,
        span: &Region,
        face: Face,
        from: isize,
        to: isize,
    ) -> Option<Channel> {
        let theirs = Face::new(layout.axes[face.axis()], face.side());
        let [sent, received] = through(layout, span, face, from, to);
        let channel =
            || Channel { peer: Peer::Face(theirs), sent: vec![sent], received: vec![received] };
        self.topology.is_some_and(|topology| topology.remote(theirs)).then(channel)
    }

    /// The ghosts that a march needs: `depth` layers beyond each face.
    pub fn faces(&self, layout: &Layout, depth: isize) -> Plan {
        if let Some(level) = self.level {
            return level.faces(layout, self.wraps, depth);
        }
        let (all, mut own) = (layout.interior(), Channel::to(Peer::Own));
        for face in Face::all(3).filter(|face| self.wraps[face.axis()]) {
            let ([sent, _], [_, received]) = (
                through(layout, &all, face, 0, depth),
                through(layout, &all, face.opposite(), 0, depth),
            );
            own.add(sent, received);
        }
        let remote = Face::all(3).filter_map(|face| self.remote(layout, &all, face, 0, depth));
        Arc::new(remote.chain(Some(own).filter(|own| !own.sent.is_empty())).collect())
    }

    /// The other ranks' nodes that a start needs, corners included, in rounds that all ranks make alike.
    /// An array reaches only those beside it, so each round passes on what the earlier ones brought.
    pub fn halos(&self, layout: &Layout, depth: Node) -> Vec<Plan> {
        if let Some(level) = self.level.filter(|_| self.world.ranks() > 1) {
            return vec![level.halos(layout, self.wraps, depth)];
        }
        let (mut rounds, mut span) = (Vec::new(), layout.interior());
        for axis in 0..3 {
            let Some(topology) =
                self.topology.filter(|topology| topology.split()[layout.axes[axis]])
            else {
                continue;
            };
            let step = topology.thinnest(layout.axes[axis]);
            for from in (0..depth[axis]).step_by(step) {
                let to = depth[axis].min(from + step as isize);
                let channels =
                    Face::of_axis(axis).map(|face| self.remote(layout, &span, face, from, to));
                rounds.push(Arc::new(channels.into_iter().flatten().collect()));
            }
            span = span.grown(moved([0; 3], axis, depth[axis]));
        }
        rounds
    }
}
