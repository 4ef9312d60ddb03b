//! Carries short letters between any ranks, none of which knows beforehand who will write to it.
//!
//! A transport between peers takes them directly. One that only passes faces takes them from neighbour to
//! neighbour, along one axis after another.

use super::overlap::Peer;
use super::post::{swap, Mail};
use super::{topology::Topology, world::World};
use crate::error::Result;
use crate::grid::face::Face;
use crate::host::memory::{extend, push};

/// It begins with the address that it goes to.
pub type Letter = [f64; 8];

/// A rank has about so many letters on their way at a time, out or in.
pub const MOST_LETTERS: usize = 1 << 16;

pub struct Courier<'a> {
    pub world: World<'a>,
    pub topology: Option<&'a Topology>,
}

/// What all ranks have settled about some letters.
pub struct Schedule {
    /// The other addresses that this rank writes to or hears from, in order.
    peers: Vec<usize>,
    /// If each rank sends every so manieth of its letters at a time, none gets too many at once.
    pub rounds: usize,
}

fn address_of(letter: &Letter) -> usize {
    letter[0] as usize
}

impl Courier<'_> {
    /// This rank's.
    pub fn address(&self) -> usize {
        self.topology.map_or(self.world.rank(), Topology::address)
    }

    /// Collective. It sorts the letters by their addresses.
    pub fn schedule(&self, letters: &mut [Letter]) -> Result<Schedule> {
        letters.sort_unstable_by_key(address_of);
        let (own, ranks) = (self.address(), self.world.ranks());
        let (mut notes, mut peers, mut incoming) = (Vec::new(), Vec::new(), 0);
        for bundle in letters.chunk_by(|a, b| a[0] == b[0]) {
            push(&mut notes, [(own * ranks + address_of(&bundle[0])) as f64, bundle.len() as f64]);
        }
        self.world.for_each_record(&notes, |&[pair, count]| {
            let (from, to) = (pair as usize / ranks, pair as usize % ranks);
            if (from == own) != (to == own) {
                push(&mut peers, from + to - own);
                incoming += if to == own { count as usize } else { 0 };
            }
        })?;
        peers.sort_unstable();
        peers.dedup();
        let mut most = [-(incoming as f64)];
        self.world.minimum(&mut most)?;
        Ok(Schedule { peers, rounds: (-most[0] as usize).div_ceil(MOST_LETTERS).max(1) })
    }

    /// Collective. Returns the letters for this rank. Those of the schedule may be sent, or replies to them.
    pub fn deliver(&self, schedule: &Schedule, mut letters: Vec<Letter>) -> Result<Vec<Letter>> {
        let Some(topology) = self.topology else {
            let mut peers = Vec::new();
            extend(
                &mut peers,
                schedule.peers.len(),
                schedule.peers.iter().map(|&rank| Peer::Rank(rank)),
            );
            let way = |letter: &Letter| schedule.peers.binary_search(&address_of(letter)).ok();
            return self.pass_on(letters, &peers, way);
        };
        for axis in 0..3 {
            let faces = Face::of_axis(axis).into_iter().filter(|&face| topology.remote(face));
            let peers: Vec<Peer> = faces.map(Peer::Face).collect();
            let way = |letter: &Letter| {
                let face = topology.towards(address_of(letter), axis)?;
                peers.iter().position(|&peer| peer == Peer::Face(face))
            };
            while self.world.any(letters.iter().any(|letter| way(letter).is_some()))? {
                letters = self.pass_on(letters, &peers, way)?;
            }
        }
        Ok(letters)
    }

    /// Collective. Sends each letter to the peer that `way` picks, if any. Returns the rest, and those that came.
    fn pass_on(
        &self,
        mut letters: Vec<Letter>,
        peers: &[Peer],
        way: impl Fn(&Letter) -> Option<usize>,
    ) -> Result<Vec<Letter>> {
        letters.sort_unstable_by_key(&way);
        let first = |peer: usize| letters.partition_point(|letter| way(letter) < Some(peer));
        let message = |peer: usize| letters[first(peer)..first(peer + 1)].as_flattened();
        let mail = swap(self.world, peers, message)?;
        letters.truncate(first(0));
        for Mail { incoming, received, .. } in mail {
            let came = incoming[..received].chunks_exact(size_of::<Letter>() / size_of::<f64>());
            extend(&mut letters, came.len(), came.map(|letter| std::array::from_fn(|i| letter[i])));
        }
        Ok(letters)
    }
}
