//! A quantity on this rank's nodes and on the others' round them, for the start of a job.

use super::overlap::{Channel, Overlap};
use super::post::{Mail, Post};
use super::Links;
use crate::error::Result;
use crate::grid::{
    by_axis, flags::Flags, layout::Layout, region::Region, speed::Speed, store::Store, view::View,
    Node,
};
use crate::host::memory::{self, push, Buffer};

/// Something that has a value at each of this rank's nodes, and the walls, on which it has none.
#[derive(Clone, Copy)]
pub enum Quantity<'a> {
    /// An array, with NaN in place of its values on the walls.
    OffWalls(&'a View, &'a Flags),
    /// 1 where the first flag is set and the wall's is not, and 0 elsewhere.
    Flags(&'a Flags, &'a Flags),
    /// The sizes of a store's values, with NaN on the flags and in the blocks that it lacks.
    Sizes(&'a Store, &'a Flags),
    /// The speed, with NaN on the walls.
    Speed(&'a Speed, &'a Flags),
}

/// Some nodes of another rank. Their values lie densely in one of the messages.
#[derive(Clone, Copy)]
struct Piece {
    nodes: Region,
    message: usize,
    start: usize,
}

pub struct Halo<'a> {
    layout: &'a Layout,
    inner: Quantity<'a>,
    /// The axes that are periodic within this rank's indices. They are wrapped on reading.
    wraps: [bool; 3],
    messages: Vec<Buffer<f64>>,
    /// Each piece, once under the corner of every block that it meets. Sorted by those.
    pieces: Vec<(Node, Piece)>,
    /// The hull of each message's pieces.
    hulls: Vec<Region>,
}

/// Where the nodes of a region go: each row to a run of `strides[1]` values.
struct Target<'a> {
    low: Node,
    strides: [usize; 3],
    values: &'a mut [f64],
}

impl Target<'_> {
    #[inline(always)]
    fn from(&mut self, node: Node) -> &mut [f64] {
        &mut self.values[(0..3).map(|a| (node[a] - self.low[a]) as usize * self.strides[a]).sum()..]
    }
}

impl<'a> Halo<'a> {
    /// Collective.
    pub fn gather(
        layout: &'a Layout,
        links: &Links,
        depth: Node,
        inner: Quantity<'a>,
    ) -> Result<Self> {
        let mut halo = Self {
            layout,
            inner,
            wraps: links.wraps,
            messages: Vec::new(),
            pieces: Vec::new(),
            hulls: Vec::new(),
        };
        for channels in links.halos(layout, depth) {
            let len =
                |overlaps: &[Overlap]| overlaps.iter().map(|overlap| overlap.source.volume()).sum();
            let mail = |channel: &Channel| {
                Mail::new(channel.peer, len(&channel.sent), len(&channel.received))
            };
            let mut post = Post::open(links, channels.iter().map(mail))?;
            post.work(|mail| {
                for (channel, mail) in channels.iter().zip(mail) {
                    for Overlap { source, .. } in &channel.sent {
                        halo.read(
                            source,
                            source.extent(0),
                            &mut mail.outgoing[mail.sent..][..source.volume()],
                        );
                        mail.sent += source.volume();
                    }
                }
                Ok(())
            });
            for (channel, mail) in channels.iter().zip(post.deliver()?) {
                halo.keep(&channel.received, mail.incoming)?;
            }
            halo.pieces.sort_unstable_by_key(|piece| piece.0);
        }
        Ok(halo)
    }

    fn keep(&mut self, overlaps: &[Overlap], values: Buffer<f64>) -> Result<()> {
        let mut start = 0;
        for overlap in overlaps {
            let piece = Piece { nodes: overlap.ghosts, message: self.messages.len(), start };
            self.layout
                .corners_meeting(&piece.nodes)
                .for_each(|corner| push(&mut self.pieces, (corner, piece)));
            start += piece.nodes.volume();
        }
        memory::reserve(&mut self.messages, 1)?;
        self.messages.push(values);
        push(
            &mut self.hulls,
            overlaps.iter().fold(Region::NONE, |hull, overlap| hull.hull(&overlap.ghosts)),
        );
        Ok(())
    }

    /// Calls `body` with the first node and the values of each row of the other ranks' nodes in `region`.
    #[inline]
    fn for_each_ghost_row(&self, region: &Region, mut body: impl FnMut(Node, &[f64])) {
        if !self.hulls.iter().any(|hull| hull.meets(region)) {
            return;
        }
        for corner in
            self.layout.corners_meeting(region).filter(|&corner| !self.layout.owns_block(corner))
        {
            let block =
                Region { low: corner, high: by_axis(|a| corner[a] + self.layout.edge(a) as isize) };
            let first = self.pieces.partition_point(|piece| piece.0 < corner);
            for (_, Piece { nodes, message, start }) in
                self.pieces[first..].iter().take_while(|piece| piece.0 == corner)
            {
                let (part, values) =
                    (nodes.within(region).within(&block), &self.messages[*message][*start..]);
                for row in part.rows().take_while(|_| !part.is_empty()) {
                    body(row, &values[nodes.index(row)..][..part.extent(0)]);
                }
            }
        }
    }

    /// Whether `test` holds at some node of another rank in `region`.
    pub fn any_ghost(&self, region: &Region, test: impl Fn(f64) -> bool) -> bool {
        let mut found = false;
        self.for_each_ghost_row(region, |_, row| {
            found |= row.iter().fold(false, |any, &value| any | test(value))
        });
        found
    }

    /// NaN where there is no node, or beyond the halo.
    #[inline]
    pub fn get(&self, node: Node) -> f64 {
        let (layout, node) = (self.layout, by_axis(|a| self.wrapped(node[a], a)));
        match self.inner {
            _ if !layout.owns(node) => {
                let mut value = f64::NAN;
                self.for_each_ghost_row(&Region::of_node(node), |_, row| value = row[0]);
                value
            }
            Quantity::OffWalls(_, walls) | Quantity::Speed(_, walls) if walls.get(layout, node) => {
                f64::NAN
            }
            Quantity::Sizes(..) => {
                let mut value = [0.0];
                self.read(&Region::of_node(node), 1, &mut value);
                value[0]
            }
            Quantity::Speed(speed, _) => speed.get(layout, node),
            Quantity::OffWalls(view, _) => view.get(node),
            Quantity::Flags(flags, walls) => {
                f64::from(u8::from(flags.get(layout, node) && !walls.get(layout, node)))
            }
        }
    }

    /// Whether it has values beyond this rank's nodes.
    pub fn has_ghosts(&self) -> bool {
        !self.pieces.is_empty() || self.wraps.contains(&true)
    }

    pub fn wraps(&self, axis: usize) -> bool {
        self.wraps[axis]
    }

    #[inline(always)]
    fn wrapped(&self, index: isize, axis: usize) -> isize {
        let size = self.layout.size[axis];
        if (index as usize) >= size as usize && self.wraps[axis] {
            index.rem_euclid(size)
        } else {
            index
        }
    }

    /// `get` for every node of `region`, but flags may be 0 for NaN. Each row goes to a run of `stride` values.
    pub fn read(&self, region: &Region, stride: usize, values: &mut [f64]) {
        self.read_strided(region, [1, stride, stride * region.extent(1)], values)
    }

    /// `read` with the strides of all axes, of which the first is 1.
    pub fn read_strided(&self, region: &Region, strides: [usize; 3], values: &mut [f64]) {
        // The region is cut at the periodic seams.
        let mut low = region.low;
        let end = |low: Node, a: usize| match self.wraps[a] {
            true => region.high[a].min(low[a] + self.layout.size[a] - self.wrapped(low[a], a)),
            false => region.high[a],
        };
        while low[2] < region.high[2] {
            let (high, shift) =
                (by_axis(|a| end(low, a)), by_axis(|a| self.wrapped(low[a], a) - low[a]));
            let mut target = Target { low: region.moved(shift).low, strides, values };
            self.read_unwrapped(&Region { low, high }.moved(shift), &mut target);
            low = match (high[0] < region.high[0], high[1] < region.high[1]) {
                (true, _) => [high[0], low[1], low[2]],
                (false, true) => [region.low[0], high[1], low[2]],
                (false, false) => [region.low[0], region.low[1], high[2]],
            };
        }
    }

    fn read_unwrapped(&self, region: &Region, target: &mut Target) {
        let (layout, strides) = (self.layout, target.strides);
        let mut held = 0;
        layout.for_each_stored(region, |part| held += part.volume());
        if held < region.volume() {
            region.rows().for_each(|row| target.from(row)[..region.extent(0)].fill(f64::NAN));
        }
        layout.for_each_stored(region, |part| {
            let len = part.extent(0);
            let (walls, on_walls) = match self.inner {
                Quantity::OffWalls(view, walls) => {
                    view.copy_region(part, strides, target.from(part.low));
                    (walls, f64::NAN)
                }
                Quantity::Sizes(store, flags) => {
                    copy_sizes(layout, store, part, target);
                    (flags, f64::NAN)
                }
                Quantity::Speed(speed, walls) => {
                    part.nodes().for_each(|node| target.from(node)[0] = speed.get(layout, node));
                    (walls, f64::NAN)
                }
                Quantity::Flags(flags, walls) => {
                    for row in part.rows() {
                        let values = &mut target.from(row)[..len];
                        values.fill(0.0);
                        flags.for_each_along(layout, row, 0, len, |i| values[i] = 1.0);
                    }
                    (walls, 0.0)
                }
            };
            walls.for_each_in(layout, part, |node| target.from(node)[0] = on_walls);
        });
        self.for_each_ghost_row(region, |row, values| {
            target.from(row)[..values.len()].copy_from_slice(values)
        });
    }
}

/// `region` lies in the interior blocks.
fn copy_sizes(layout: &Layout, store: &Store, region: &Region, target: &mut Target) {
    for corner in layout.corners_meeting(region) {
        let part = Region { low: corner, high: layout.far_corner(corner) }.within(region);
        let (values, len) = (store.values(layout.locate(corner).block), part.extent(0));
        let (strides, first) = (target.strides, layout.offset(part.low));
        let sizes = target.from(part.low);
        for k in 0..part.extent(2) {
            for j in 0..part.extent(1) {
                let sizes = &mut sizes[j * strides[1] + k * strides[2]..][..len];
                let Some(values) = values else {
                    sizes.fill(f64::NAN);
                    continue;
                };
                let values = &values[first + j * layout.step[1] + k * layout.step[2]..][..len];
                // A patch takes two nodes from the blocks beside its own, and whole rows of that.
                match len {
                    2 => (0..2).for_each(|i| sizes[i] = values[i].abs()),
                    8 => (0..8).for_each(|i| sizes[i] = values[i].abs()),
                    _ => (0..len).for_each(|i| sizes[i] = values[i].abs()),
                }
            }
        }
    }
}
