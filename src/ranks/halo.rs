//! Copies of a quantity from beyond the open faces, for the start of a job.

use super::{Links, FACES};
use crate::error::Result;
use crate::grid::{layout::Layout, nodes_between, Node};
use crate::host::{memory::Buffer, panic::catch};

/// A quantity given on the interior by `inner`, with its ghost layers, corners included.
pub struct Halo<'a, F> {
    layout: &'a Layout,
    inner: F,
    /// How far the slabs reach along each axis.
    depth: [isize; 3],
    /// One slab for each open face, a layer at a time. It spans the ghosts of the earlier axes.
    slabs: [Buffer<f64>; FACES],
}

impl<'a, F: Fn(Node) -> f64> Halo<'a, F> {
    /// Collective. Layers travel one at a time, so a thin subdomain passes on what it received.
    pub fn gather(layout: &'a Layout, links: &Links, depth: isize, inner: F) -> Result<Self> {
        let open = links.open();
        let depth = [0, 1, 2].map(|a| if open[2 * a] || open[2 * a + 1] { depth } else { 0 });
        let mut halo = Self { layout, inner, depth, slabs: Default::default() };
        let mut mail = links.world.together(|| {
            for face in (0..FACES).filter(|&face| open[face]) {
                halo.slabs[face] = Buffer::new(halo.area(face / 2) * depth[face / 2] as usize)?;
            }
            links.mail(|axis| halo.area(axis))
        })?;
        let mut outcome = Ok(());
        for (axis, layer) in (0..3).flat_map(|a| (0..depth[a]).map(move |layer| (a, layer))) {
            let faces = (2 * axis..2 * axis + 2).filter(|&face| open[face]);
            let area = halo.area(axis);
            outcome = outcome.and(catch(|| {
                for face in faces.clone() {
                    let (mut low, mut high) = halo.bounds(axis);
                    low[axis] = [layer, layout.size[axis] - 1 - layer][face % 2];
                    high[axis] = low[axis] + 1;
                    let message = &mut mail.outgoing[face][..];
                    nodes_between(low, high)
                        .enumerate()
                        .for_each(|(i, node)| message[i] = halo.get(node));
                    mail.sent[face] = area;
                }
                Ok(())
            }));
            links.exchange(&mut mail, axis..axis + 1)?;
            for face in faces {
                halo.slabs[face][layer as usize * area..][..area]
                    .copy_from_slice(&mail.incoming[face]);
            }
        }
        links.world.together(|| outcome)?;
        Ok(halo)
    }

    /// The corners of one layer of the slabs on `axis`.
    fn bounds(&self, axis: usize) -> (Node, Node) {
        let low = [0, 1, 2].map(|a| if a < axis { -self.depth[a] } else { 0 });
        (low, [0, 1, 2].map(|a| if a == axis { 1 } else { self.layout.size[a] - low[a] }))
    }

    fn area(&self, axis: usize) -> usize {
        let (low, high) = self.bounds(axis);
        (0..3).map(|a| high[a] - low[a]).product::<isize>() as usize
    }

    /// NaN beyond a closed face or beyond the halo.
    #[inline]
    pub fn get(&self, node: Node) -> f64 {
        if self.layout.contains(node) {
            (self.inner)(node)
        } else {
            self.ghost(node)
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
        let slab = &self.slabs[2 * axis + usize::from(node[axis] > 0)];
        slab.get(index as usize).copied().unwrap_or(f64::NAN)
    }
}
