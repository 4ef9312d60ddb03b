//! Carries changed values through the open faces of the grid after each restart.
//!
//! A face is cut into tiles, one for each block on it. A message is a list of changed tiles: the
//! tile's number, then the values of its nodes.

use super::Marcher;
use crate::error::Result;
use crate::grid::{layout::Layout, moved, nodes_between, store::Store, towards, Node};
use crate::host::memory::Buffer;
use crate::ranks::{Links, Mail, FACES};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

pub struct Faces<'a> {
    layout: &'a Layout,
    /// Layers of ghost nodes.
    pub depth: isize,
    /// Values a node.
    width: usize,
    /// What is sent for the nodes of an untouched block.
    untouched: f64,
    /// A flag for each tile of each open face.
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
        for face in (0..FACES).filter(|&face| links.open()[face]) {
            changed[face] = Buffer::new(layout.homes() / layout.blocks[face / 2])?;
        }
        let linked = links.open().contains(&true);
        Ok(Self { layout, depth: depth as isize, width, untouched, changed, linked })
    }

    /// The length of a message with every tile in it.
    pub fn capacity(&self, axis: usize) -> usize {
        let area = self.layout.nodes() / self.layout.size[axis] as usize;
        self.layout.homes() / self.layout.blocks[axis] + area * self.depth as usize * self.width
    }

    fn mark_tile(&self, face: usize, node: Node) {
        let [u, v] = across(face / 2);
        let place = |a: usize| node[a] as usize / self.layout.edge(a);
        if let Some(flag) = self.changed[face].get(place(u) + self.layout.blocks[u] * place(v)) {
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
            if corner[a] == 0 {
                self.mark_tile(2 * a, corner);
            }
            if end[a] + self.depth > self.layout.size[a] {
                self.mark_tile(2 * a + 1, corner);
            }
        }
    }

    /// A tile's nodes, layer by layer away from the face: inwards, or outwards through the ghosts.
    fn nodes(&self, face: usize, tile: usize, ghosts: bool) -> impl Iterator<Item = Node> {
        let (layout, axis, [u, v]) = (self.layout, face / 2, across(face / 2));
        let mut low = [0; 3];
        low[u] = (tile % layout.blocks[u] * layout.edge(u)) as isize;
        low[v] = (tile / layout.blocks[u] * layout.edge(v)) as isize;
        let mut high = layout.far_corner(low);
        low[axis] = [0, layout.size[axis] - 1][face % 2];
        high[axis] = low[axis] + 1;
        (0..self.depth).flat_map(move |layer| {
            let by = towards(face % 2) * if ghosts { layer + 1 } else { -layer };
            nodes_between(moved(low, axis, by), moved(high, axis, by))
        })
    }

    pub fn pack(&self, store: &Store, mail: &mut Mail) {
        for (face, flags) in self.changed.iter().enumerate() {
            let (message, mut len) = (&mut mail.outgoing[face][..], 0);
            let mut put = |value: f64| {
                message[len] = value;
                len += 1;
            };
            for (tile, flag) in flags.iter().enumerate().filter(|(_, flag)| flag.load(Relaxed)) {
                flag.store(false, Relaxed);
                put(tile as f64);
                self.nodes(face, tile, false).for_each(|node| {
                    let (block, offset) = self.layout.locate(node);
                    let values = store.values(block);
                    for part in 0..self.width {
                        put(values.map_or(self.untouched, |values| {
                            values[part * self.layout.len + offset]
                        }));
                    }
                });
            }
            mail.sent[face] = len;
        }
    }

    pub fn unpack(&self, mail: &Mail, marcher: &mut dyn Marcher) -> Result<()> {
        for face in 0..FACES {
            let mut message = &mail.incoming[face][..mail.received[face]];
            while let Some((&tile, rest)) = message.split_first() {
                message = rest;
                self.nodes(face, tile as usize, true).try_for_each(|ghost| {
                    let values;
                    (values, message) = message.split_at(self.width);
                    let changed = marcher.receive(face, ghost, values)?;
                    // A subdomain thinner than the stencil passes its ghosts on.
                    if changed && self.layout.size[face / 2] < self.depth {
                        self.mark_tile(face ^ 1, ghost);
                    }
                    Ok(())
                })?;
            }
        }
        Ok(())
    }
}
