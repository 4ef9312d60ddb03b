//! The nodes of this rank's boxes that a lower rank owns. Their results come from there after each job.

use super::box_tree::BoxTree;
use super::level::Level;
use super::overlap::Peer;
use super::post::{Mail, Post};
use super::{world::World, Links};
use crate::error::Result;
use crate::grid::{region::Region, regions::remove, view::View};
use crate::host::memory::{self, push};

/// The nodes that pass between this rank and one other. Both list them in the same order.
struct Route {
    peer: usize,
    sent: Vec<Region>,
    received: Vec<Region>,
    /// Of whichever is not empty.
    volume: usize,
}

pub struct Copies {
    routes: Vec<Route>,
    /// Of all that are received. With each goes its route, and its place in an array's part of that message.
    tree: BoxTree,
    places: Vec<(usize, usize)>,
    /// The messages of the last job.
    mail: Vec<Mail>,
}

fn volume(regions: &[Region]) -> usize {
    regions.iter().map(Region::volume).sum()
}

impl Copies {
    /// `held` has the nodes of all boxes, before any were given up. `others` lists those that are near.
    pub fn plan(rank: usize, held: &Level, others: &[Region]) -> Result<Self> {
        let (of_others, mut routes) = (BoxTree::new(others)?, Vec::new());
        for boxes in held.near.chunk_by(|a, b| a.0 == b.0) {
            let (peer, mut shared, mut owned) = (boxes[0].0, Vec::new(), Vec::new());
            for (_, theirs) in boxes {
                held.tree.meeting(theirs, |_, own| push(&mut shared, own.within(theirs)));
            }
            shared.sort_unstable();
            // A third rank may be lower than both.
            for nodes in shared {
                let (mut parts, mut lower) = (vec![nodes], Vec::new());
                of_others.meeting(&nodes, |at, _| push(&mut lower, held.near[at]));
                lower.retain(|other| other.0 < rank.min(peer));
                lower.sort_unstable();
                lower.iter().for_each(|other| remove(&mut parts, &other.1));
                memory::extend(&mut owned, parts.len(), parts.into_iter());
            }
            if !owned.is_empty() {
                let volume = volume(&owned);
                let (sent, received) =
                    if rank < peer { (owned, Vec::new()) } else { (Vec::new(), owned) };
                push(&mut routes, Route { peer, sent, received, volume });
            }
        }
        let (mut all, mut places) = (Vec::new(), Vec::new());
        for (number, route) in routes.iter().enumerate() {
            let mut start = 0;
            for nodes in &route.received {
                push(&mut all, *nodes);
                push(&mut places, (number, start));
                start += nodes.volume();
            }
        }
        Ok(Self { routes, tree: BoxTree::new(&all)?, places, mail: Vec::new() })
    }

    /// Room for the messages of so many arrays. It is taken before the job, which may then not fail.
    pub fn room(&self, arrays: usize) -> Result<Vec<Mail>> {
        let mut mail = Vec::new();
        for Route { peer, sent, received, .. } in &self.routes {
            push(
                &mut mail,
                Mail::new(Peer::Rank(*peer), arrays * volume(sent), arrays * volume(received))?,
            );
        }
        Ok(mail)
    }

    /// Collective. `read` fills a slice with the values of the array that has this place in the list.
    pub fn exchange(
        &mut self,
        world: World,
        mut room: Vec<Mail>,
        arrays: usize,
        read: impl Fn(usize, &Region, &mut [f64]),
    ) -> Result<()> {
        for (route, mail) in self.routes.iter().zip(&mut room) {
            for (array, nodes) in
                (0..arrays).flat_map(|array| route.sent.iter().map(move |nodes| (array, nodes)))
            {
                read(array, nodes, &mut mail.outgoing[mail.sent..][..nodes.volume()]);
                mail.sent += nodes.volume();
            }
        }
        let links = &Links { world, ..Links::default() };
        self.mail = Post::open(links, room.into_iter().map(Ok))?.deliver()?;
        Ok(())
    }

    pub fn meet(&self, nodes: &Region) -> bool {
        self.tree.meets(nodes)
    }

    /// Writes those among `nodes` to `target`, from the array that had this place in the last exchange.
    pub fn get(&self, array: usize, nodes: &Region, target: &View) {
        self.tree.meeting(nodes, |at, received| {
            let ((route, start), part) = (self.places[at], received.within(nodes));
            let message = &self.mail[route].incoming;
            let first = array * self.routes[route].volume + start + received.index(part.low);
            target.set_region(&part, received.strides(), &message[first..]);
        });
    }
}
