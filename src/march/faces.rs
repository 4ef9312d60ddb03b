//! Carries changed values to their ghost copies after each restart.
//!
//! An overlap is cut into block faces, one for each block across it. A message is a list of changed block faces: the
//! block face's number, then the values of its nodes.

use crate::error::Result;
use crate::grid::face::Face;
use crate::grid::layout::{Address, Layout};
use crate::grid::{by_axis, region::Region, store::Store, Node};
use crate::host::memory::{push, Buffer};
use crate::ranks::overlap::{Overlap, Peer};
use crate::ranks::post::{Mail, Post};
use crate::ranks::Links;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A marcher that keeps ghost nodes.
pub trait Ghosts {
    /// The values that cross the faces.
    fn store(&self) -> &Store;
    /// Takes new values for a ghost node, and returns whether they changed it. This rank's nodes can
    /// lie only beyond those of its faces that are in the set `inwards`.
    fn receive(&mut self, ghost: Node, inwards: u8, values: &[f64]) -> Result<bool>;
}

struct BlockFace {
    nodes: Region,
    /// The blocks of its first and its last node. It has no others.
    blocks: [usize; 2],
    inwards: u8,
}

/// The block faces of one channel.
struct Route {
    peer: Peer,
    sent: Vec<BlockFace>,
    received: Vec<BlockFace>,
}

pub struct Faces<'a> {
    layout: &'a Layout,
    /// Layers of ghost nodes.
    pub depth: isize,
    /// Values a node.
    width: usize,
    /// What is sent for the nodes of an untouched block.
    untouched: f64,
    routes: Vec<Route>,
    /// A flag for each block, if there are routes.
    changed: Buffer<AtomicBool>,
    /// Whether some of what it sends are ghosts, as when an array is thinner than the stencil.
    passes_on: bool,
    pub linked: bool,
}

/// Both sides cut alike, since an overlap is shifted only along the axis of its face.
fn block_faces(
    layout: &Layout,
    overlaps: &[Overlap],
    nodes_of: fn(&Overlap) -> Region,
) -> Vec<BlockFace> {
    let mut block_faces = Vec::new();
    for overlap in overlaps {
        let (all, axis) = (nodes_of(overlap), overlap.face.axis());
        let mut layer = all;
        layer.high[axis] = all.low[axis] + 1;
        for low in layout.corners_meeting(&layer) {
            let high =
                by_axis(|a| if a == axis { all.high[a] } else { low[a] + layout.edge(a) as isize });
            let nodes = Region { low, high }.within(&all);
            let blocks =
                [nodes.low, nodes.high.map(|end| end - 1)].map(|node| layout.locate(node).block);
            // Among boxes one ghost may lie beyond several faces.
            let inwards = if layout.is_sparse() {
                Face::all(layout.dims).map(Face::bit).sum()
            } else {
                overlap.face.opposite().bit()
            };
            push(&mut block_faces, BlockFace { nodes, blocks, inwards });
        }
    }
    block_faces
}

impl<'a> Faces<'a> {
    pub fn new(
        layout: &'a Layout,
        links: &Links,
        depth: usize,
        width: usize,
        untouched: f64,
    ) -> Result<Self> {
        let (depth, mut routes, mut passes_on) = (depth as isize, Vec::new(), false);
        for channel in links.faces(layout, depth).iter() {
            passes_on |= channel
                .sent
                .iter()
                .any(|sent| sent.source.within(&layout.interior()) != sent.source);
            let sent = block_faces(layout, &channel.sent, |overlap| overlap.source);
            let received = block_faces(layout, &channel.received, |overlap| overlap.ghosts);
            push(&mut routes, Route { peer: channel.peer, sent, received });
        }
        let linked = !routes.is_empty();
        let changed = Buffer::new(if linked { layout.total } else { 0 })?;
        Ok(Self { layout, depth, width, untouched, routes, changed, passes_on, linked })
    }

    /// Notes that a block has changed.
    #[inline]
    pub fn mark(&self, block: usize) {
        // Reading first keeps the cache line shared between the threads.
        if let Some(flag) = self.changed.get(block).filter(|flag| !flag.load(Relaxed)) {
            flag.store(true, Relaxed);
        }
    }

    /// Collective: opens a post with room for every block face.
    pub fn post<'b>(&self, links: &'b Links<'b>) -> Result<Post<'b>> {
        let len = |block_faces: &[BlockFace]| {
            block_faces.iter().map(|block_face| 1 + block_face.nodes.volume() * self.width).sum()
        };
        Post::open(
            links,
            self.routes
                .iter()
                .map(|route| Mail::new(route.peer, len(&route.sent), len(&route.received))),
        )
    }

    /// Sends the changed block faces, and gives the marcher those that arrive.
    pub fn exchange(&self, post: &mut Post, marcher: &mut impl Ghosts) -> Result<()> {
        if self.linked {
            post.work(|mail| {
                self.routes
                    .iter()
                    .zip(mail)
                    .for_each(|(route, mail)| self.pack(&route.sent, marcher.store(), mail));
                for block_face in self.routes.iter().flat_map(|route| &route.sent) {
                    block_face
                        .blocks
                        .iter()
                        .for_each(|&block| self.changed[block].store(false, Relaxed));
                }
                Ok(())
            });
            post.exchange()?;
            post.work(|mail| {
                self.routes
                    .iter()
                    .zip(mail)
                    .try_for_each(|(route, mail)| self.unpack(&route.received, mail, marcher))
            });
        }
        Ok(())
    }

    fn pack(&self, block_faces: &[BlockFace], store: &Store, mail: &mut Mail) {
        let (message, mut len) = (&mut mail.outgoing[..], 0);
        let mut put = |value: f64| {
            message[len] = value;
            len += 1;
        };
        let has_changed = |block_face: &BlockFace| {
            block_face.blocks.iter().any(|&block| self.changed[block].load(Relaxed))
        };
        for (number, block_face) in
            block_faces.iter().enumerate().filter(|(_, block_face)| has_changed(block_face))
        {
            put(number as f64);
            for Address { block, offset } in
                block_face.nodes.nodes().map(|node| self.layout.locate(node))
            {
                let values = store.values(block);
                for part in 0..self.width {
                    put(values
                        .map_or(self.untouched, |values| values[part * self.layout.len + offset]));
                }
            }
        }
        mail.sent = len;
    }

    fn unpack(
        &self,
        block_faces: &[BlockFace],
        mail: &Mail,
        marcher: &mut impl Ghosts,
    ) -> Result<()> {
        let mut message = &mail.incoming[..mail.received];
        while let Some((&number, rest)) = message.split_first() {
            let block_face = &block_faces[number as usize];
            message = rest;
            for ghost in block_face.nodes.nodes() {
                let values;
                (values, message) = message.split_at(self.width);
                if marcher.receive(ghost, block_face.inwards, values)? && self.passes_on {
                    self.mark(self.layout.locate(ghost).block);
                }
            }
        }
        Ok(())
    }
}
