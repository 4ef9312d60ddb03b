//! Copies of a quantity from beyond the open faces, for the start of a job.

use super::{post::Post, Links};
use crate::error::Result;
use crate::grid::by_axis;
use crate::grid::face::{Face, Side, FACES};
use crate::grid::{
    flags::Flags, layout::Layout, moved, nodes_between, region::Region, view::View, Node,
};
use crate::host::memory::Buffer;

/// Something that has a value at each interior node.
#[derive(Clone, Copy)]
pub enum Quantity<'a> {
    /// An array, with NaN in place of its values on the walls.
    OffWalls(&'a View, &'a Flags),
    /// 1 where the flag is set, and 0 elsewhere.
    Flags(&'a Flags),
}

/// A quantity with its ghost layers, corners included.
pub struct Halo<'a> {
    layout: &'a Layout,
    inner: Quantity<'a>,
    /// How far the slabs reach along each axis.
    depth: [isize; 3],
    /// The axes that are periodic within this rank. They need no slabs.
    wraps: [bool; 3],
    /// One slab for each face towards another rank, a layer at a time. It spans the ghosts of the earlier axes.
    slabs: [Buffer<f64>; FACES],
}

impl<'a> Halo<'a> {
    /// Collective. Layers travel one at a time, so a thin subdomain passes on what it received.
    pub fn gather(
        layout: &'a Layout,
        links: &Links,
        depth: [isize; 3],
        inner: Quantity<'a>,
    ) -> Result<Self> {
        let faces_of = |axis: usize| links.remote().filter(move |face| face.axis() == axis);
        let depth = by_axis(|a| if faces_of(a).count() > 0 { depth[a] } else { 0 });
        let mut halo =
            Self { layout, inner, depth, wraps: links.wraps(), slabs: Default::default() };
        for face in links.remote() {
            halo.slabs[face.index()] =
                Buffer::new(halo.area(face.axis()) * depth[face.axis()] as usize)?;
        }
        let mut post = Post::open(links, |axis| halo.area(axis))?;
        for (axis, layer) in (0..3).flat_map(|a| (0..depth[a]).map(move |layer| (a, layer))) {
            let area = halo.area(axis);
            post.work(|mail| {
                for face in faces_of(axis) {
                    let (mut low, mut high) = halo.bounds(axis);
                    low[axis] = face.side().pick(layer, layout.size[axis] - 1 - layer);
                    high[axis] = low[axis] + 1;
                    let message = &mut mail.outgoing[face.index()][..];
                    nodes_between(low, high)
                        .enumerate()
                        .for_each(|(i, node)| message[i] = halo.get(node));
                    mail.sent[face.index()] = area;
                }
                Ok(())
            });
            post.exchange(axis..axis + 1)?;
            post.work(|mail| {
                for face in faces_of(axis).map(Face::index) {
                    halo.slabs[face][layer as usize * area..][..area]
                        .copy_from_slice(&mail.incoming[face]);
                }
                Ok(())
            });
        }
        post.agree(&mut Default::default())?;
        Ok(halo)
    }

    /// The corners of one layer of the slabs on `axis`.
    fn bounds(&self, axis: usize) -> (Node, Node) {
        let low = by_axis(|a| if a < axis { -self.depth[a] } else { 0 });
        (low, by_axis(|a| if a == axis { 1 } else { self.layout.size[a] - low[a] }))
    }

    fn area(&self, axis: usize) -> usize {
        let (low, high) = self.bounds(axis);
        (0..3).map(|a| high[a] - low[a]).product::<isize>() as usize
    }

    /// NaN beyond a closed face or beyond the halo.
    #[inline]
    pub fn get(&self, node: Node) -> f64 {
        let node = by_axis(|a| self.wrapped(node[a], a));
        match self.inner {
            _ if !self.layout.contains(node) => self.ghost(node),
            Quantity::OffWalls(_, walls) if walls.get(self.layout, node) => f64::NAN,
            Quantity::OffWalls(view, _) => view.get(node),
            Quantity::Flags(flags) => f64::from(u8::from(flags.get(self.layout, node))),
        }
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

    /// `get` for every node of `region`. Each row goes to a run of `stride` values.
    pub fn read(&self, region: &Region, stride: usize, values: &mut [f64]) {
        let (layout, len) = (self.layout, region.extent(0));
        if let (Quantity::OffWalls(view, walls), true) =
            (self.inner, region.within(&layout.interior()) == *region)
        {
            view.copy_region(region, stride, values);
            for (first, row) in
                region.rows().zip(values.chunks_mut(stride)).take_while(|_| !walls.is_empty())
            {
                walls.for_each_along(layout, first, 0, len, |i| row[i] = f64::NAN);
            }
            return;
        }
        for (first, row) in region.rows().zip(values.chunks_mut(stride)) {
            let mut done = 0;
            while done < len {
                let node = by_axis(|a| self.wrapped(moved(first, 0, done as isize)[a], a));
                if !layout.contains(node) {
                    row[done] = self.ghost(node);
                    done += 1;
                    continue;
                }
                let run = &mut row[done..len.min(done + (layout.size[0] - node[0]) as usize)];
                match self.inner {
                    Quantity::OffWalls(view, walls) => {
                        view.copy_row(node, 0, run);
                        walls.for_each_along(layout, node, 0, run.len(), |i| run[i] = f64::NAN);
                    }
                    Quantity::Flags(flags) => {
                        run.fill(0.0);
                        flags.for_each_along(layout, node, 0, run.len(), |i| run[i] = 1.0);
                    }
                }
                done += run.len();
            }
        }
    }

    fn ghost(&self, node: Node) -> f64 {
        let size = self.layout.size;
        let beyond = |a: usize| (-node[a]).max(node[a] - size[a] + 1);
        if (0..3).any(|a| beyond(a) > self.depth[a]) {
            return f64::NAN;
        }
        let axis = (0..3).rfind(|&a| beyond(a) > 0).unwrap_or(0);
        let (low, high) = self.bounds(axis);
        let across = (0..3).rev().filter(|&a| a != axis);
        let index =
            across.fold(beyond(axis) - 1, |index, a| index * (high[a] - low[a]) + node[a] - low[a]);
        let slab = &self.slabs[Face::new(axis, Side::high_if(node[axis] > 0)).index()];
        slab.get(index as usize).copied().unwrap_or(f64::NAN)
    }
}
