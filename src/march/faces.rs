//! Carries changed values through the open faces of the grid after each restart.
//!
//! A face is cut into panes, one for each block on it. A message is a list of changed panes: the
//! pane's number, then the values of its nodes.

use crate::error::Result;
use crate::grid::face::{Face, FACES};
use crate::grid::layout::{Address, Layout};
use crate::grid::{moved, nodes_between, store::Store, Node};
use crate::host::memory::Buffer;
use crate::ranks::post::{Mail, Post};
use crate::ranks::Links;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A marcher that keeps ghost nodes beyond the open faces.
pub trait Ghosts {
    /// The values that cross the faces.
    fn store(&self) -> &Store;
    /// Takes new values for a ghost node beyond `face`, and returns whether they changed it.
    fn receive(&mut self, face: Face, ghost: Node, values: &[f64]) -> Result<bool>;
}

pub struct Faces<'a> {
    layout: &'a Layout,
    /// Layers of ghost nodes.
    pub depth: isize,
    /// Values a node.
    width: usize,
    /// What is sent for the nodes of an untouched block.
    untouched: f64,
    /// A flag for each pane of each open face.
    changed: [Buffer<AtomicBool>; FACES],
    pub linked: bool,
}

/// The two axes that span a face.
fn across(axis: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][axis]
}

impl<'a> Faces<'a> {
    pub fn new(
        layout: &'a Layout,
        links: &Links,
        depth: usize,
        width: usize,
        untouched: f64,
    ) -> Result<Self> {
        let mut changed: [Buffer<AtomicBool>; FACES] = Default::default();
        for face in links.open() {
            changed[face.index()] = Buffer::new(layout.homes() / layout.blocks[face.axis()])?;
        }
        let linked = links.open().count() > 0;
        Ok(Self { layout, depth: depth as isize, width, untouched, changed, linked })
    }

    /// The length of a message with every pane in it.
    fn capacity(&self, axis: usize) -> usize {
        let area = self.layout.nodes() / self.layout.size[axis] as usize;
        self.layout.homes() / self.layout.blocks[axis] + area * self.depth as usize * self.width
    }

    fn mark_pane(&self, face: Face, node: Node) {
        let [u, v] = across(face.axis());
        let place = |a: usize| node[a] as usize / self.layout.edge(a);
        if let Some(flag) =
            self.changed[face.index()].get(place(u) + self.layout.blocks[u] * place(v))
        {
            flag.store(true, Relaxed);
        }
    }

    /// Notes that an interior block has changed.
    #[inline]
    pub fn mark(&self, block: usize) {
        if !self.linked {
            return;
        }
        let corner = self.layout.corner(block);
        let end = self.layout.far_corner(corner);
        for a in 0..self.layout.dims {
            let [low, high] = Face::of_axis(a);
            if corner[a] == 0 {
                self.mark_pane(low, corner);
            }
            if end[a] + self.depth > self.layout.size[a] {
                self.mark_pane(high, corner);
            }
        }
    }

    /// A pane's nodes, layer by layer away from the face: inwards, or outwards through the ghosts.
    fn nodes(&self, face: Face, pane: usize, ghosts: bool) -> impl Iterator<Item = Node> {
        let (layout, axis, [u, v]) = (self.layout, face.axis(), across(face.axis()));
        let mut low = [0; 3];
        low[u] = (pane % layout.blocks[u] * layout.edge(u)) as isize;
        low[v] = (pane / layout.blocks[u] * layout.edge(v)) as isize;
        let mut high = layout.far_corner(low);
        low[axis] = face.side().pick(0, layout.size[axis] - 1);
        high[axis] = low[axis] + 1;
        (0..self.depth).flat_map(move |layer| {
            let by = face.step() * if ghosts { layer + 1 } else { -layer };
            nodes_between(moved(low, axis, by), moved(high, axis, by))
        })
    }

    /// Collective: opens a post with room for every pane.
    pub fn post<'b>(&self, links: &'b Links<'b>) -> Result<Post<'b>> {
        Post::open(links, |axis| self.capacity(axis))
    }

    /// Sends the changed panes, and gives the marcher those that arrive.
    pub fn exchange(&self, post: &mut Post, marcher: &mut impl Ghosts) -> Result<()> {
        if self.linked {
            post.work(|mail| {
                self.pack(marcher.store(), mail);
                Ok(())
            });
            post.exchange(0..3)?;
            post.work(|mail| self.unpack(mail, marcher));
        }
        Ok(())
    }

    fn pack(&self, store: &Store, mail: &mut Mail) {
        for (face, flags) in Face::all(3).zip(&self.changed) {
            let (message, mut len) = (&mut mail.outgoing[face.index()][..], 0);
            let mut put = |value: f64| {
                message[len] = value;
                len += 1;
            };
            for (pane, flag) in flags.iter().enumerate().filter(|(_, flag)| flag.load(Relaxed)) {
                flag.store(false, Relaxed);
                put(pane as f64);
                self.nodes(face, pane, false).for_each(|node| {
                    let Address { block, offset } = self.layout.locate(node);
                    let values = store.values(block);
                    for part in 0..self.width {
                        put(values.map_or(self.untouched, |values| {
                            values[part * self.layout.len + offset]
                        }));
                    }
                });
            }
            mail.sent[face.index()] = len;
        }
    }

    fn unpack(&self, mail: &Mail, marcher: &mut impl Ghosts) -> Result<()> {
        for face in Face::all(3) {
            let mut message = &mail.incoming[face.index()][..mail.received[face.index()]];
            while let Some((&pane, rest)) = message.split_first() {
                message = rest;
                self.nodes(face, pane as usize, true).try_for_each(|ghost| {
                    let values;
                    (values, message) = message.split_at(self.width);
                    let changed = marcher.receive(face, ghost, values)?;
                    // A subdomain thinner than the stencil passes its ghosts on.
                    if changed && self.layout.size[face.axis()] < self.depth {
                        self.mark_pane(face.opposite(), ghost);
                    }
                    Ok(())
                })?;
            }
        }
        Ok(())
    }
}
