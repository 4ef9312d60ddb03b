//! An overlap is a set of nodes of which another holder keeps ghost copies. A face towards another rank,
//! a periodic seam and the border between two ranks' boxes are all overlaps.

use crate::grid::{face::Face, region::Region};
use crate::host::memory::push;

/// Where the messages of a channel go, and where those in the other direction come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Peer {
    /// This rank, across a periodic seam.
    Own,
    /// The rank beyond a face, along the caller's axes.
    Face(Face),
    Rank(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Overlap {
    /// The nodes in the sender's indices, and in the receiver's. Each side need know only its own.
    pub source: Region,
    pub ghosts: Region,
    /// The face of the receiver's nodes that the ghosts lie beyond. A halo has no use for it.
    pub face: Face,
}

/// All that passes between this rank and one peer. The peer lists the same overlaps in the same order.
pub struct Channel {
    pub peer: Peer,
    pub sent: Vec<Overlap>,
    pub received: Vec<Overlap>,
}

impl Channel {
    pub fn to(peer: Peer) -> Self {
        Self { peer, sent: Vec::new(), received: Vec::new() }
    }

    pub fn add(&mut self, sent: Overlap, received: Overlap) {
        push(&mut self.sent, sent);
        push(&mut self.received, received);
    }
}
