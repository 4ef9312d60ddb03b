//! The host's ghost cells. Those beyond the faces of the whole grid become nodes of a larger grid, on which
//! the jobs run as on any other.

use super::geometry::MOST_NODES;
use super::Solver;
use crate::error::{require, Result};
use crate::grid::face::Face;
use crate::grid::{by_axis, flags::Flags, layout::Layout, speed::Speed, Node};
use crate::ranks::topology::Topology;

/// What the ghosts of a box are, where they lie in the index space but in no other box.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Uncovered {
    #[default]
    Free,
    Fixed,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Ghosts {
    /// At both ends of each of the caller's axes.
    pub layers: [usize; 3],
    pub uncovered: Uncovered,
}

/// What the solver holds for each node, under another layout.
pub(super) struct Rearranged {
    layout: Layout,
    speed: Speed,
    flags: [Flags; 3],
}

impl Solver {
    /// `layers` is empty for none.
    pub fn set_ghosts(&mut self, layers: &[i64], uncovered: Uncovered) -> Result<()> {
        let (mut ghosts, mut nodes) = (Ghosts { layers: [0; 3], uncovered }, 1usize);
        for (axis, (&count, line)) in layers.iter().zip(&self.lines).enumerate() {
            let name = axis as i64 + self.layout.base;
            require!(count >= 0, "axis {name} has {count} layers of ghosts; it must be at least 0");
            require!(
                count == 0 || !line.flat,
                "axis {name} has the spacing 0, and so no room for ghosts"
            );
            ghosts.layers[axis] = count as usize;
            nodes = nodes.saturating_mul((2 * count as usize).saturating_add(line.size as usize));
        }
        require!(nodes <= MOST_NODES, "the layers {layers:?} overflow the limit of 2^48 nodes");
        require!(
            ghosts == self.ghosts || (self.boxes.is_none() && !self.has_arrays()),
            "the solver has a speed, a mask or boxes already; set the ghosts before those"
        );
        let rearranged = self.rearranged(ghosts, self.periodic(), self.topology())?;
        self.ghosts = ghosts;
        self.adopt(rearranged);
        Ok(())
    }

    /// The layers along the layout's axes.
    pub fn layers(&self) -> Node {
        self.layout.axes.map(|axis| self.ghosts.layers[axis] as isize)
    }

    /// The extents of a grid array along the layout's axes.
    pub fn array_size(&self) -> Node {
        by_axis(|a| self.layout.inner.extent(a) as isize + 2 * self.layers()[a])
    }

    /// Checks the extents of a grid array along the caller's axes.
    pub fn check_shape(&self, size: &[i64]) -> Result<()> {
        let wanted = by_axis(|a| self.lines[a].size as i64 + 2 * self.ghosts.layers[a] as i64);
        let listed: Vec<String> = wanted[..self.layout.ndim].iter().map(i64::to_string).collect();
        let with = if self.ghosts.layers == [0; 3] { "" } else { " with its ghosts" };
        require!(size == wanted, "the grid has ({}){with}", listed.join(", "));
        Ok(())
    }

    pub(super) fn periodic(&self) -> [bool; 3] {
        self.lines.each_ref().map(|line| line.periodic)
    }

    /// What becomes of the layout with these settings, if it changes. An axis of one node becomes a real
    /// one if it has ghosts, or continues on other ranks.
    pub(super) fn rearranged(
        &self,
        ghosts: Ghosts,
        periodic: [bool; 3],
        topology: Option<&Topology>,
    ) -> Result<Option<Rearranged>> {
        let is_end = |face: Face| {
            !periodic[face.axis()] && !topology.is_some_and(|topology| topology.remote(face))
        };
        let pads = by_axis(|axis| {
            Face::of_axis(axis).map(|face| if is_end(face) { ghosts.layers[axis] } else { 0 })
        });
        let (old, split) = (&self.layout, topology.map_or([false; 3], Topology::split));
        let layout = Layout::padded(old.ndim, self.sizes(), pads, split, old.base);
        let shape = |layout: &Layout| (layout.axes, layout.dims, layout.size, layout.inner);
        if shape(&layout) == shape(old) {
            return Ok(None);
        }
        let corners = [[0; 3], layout.size.map(|nodes| nodes - 1)];
        let is_known = corners.iter().all(|&node| old.contains(old.node_from(&layout, node)));
        require!(
            self.boxes.is_none() && (is_known || !self.has_arrays()),
            "that changes which ghosts count; do it before you set a speed, a mask or boxes"
        );
        let moved = |flags: &Flags| flags.rearranged(old, &layout);
        let flags = [moved(&self.walls)?, moved(&self.excluded)?, moved(&self.fixed)?];
        Ok(Some(Rearranged { speed: self.speed.rearranged(old, &layout)?, flags, layout }))
    }

    pub(super) fn adopt(&mut self, rearranged: Option<Rearranged>) {
        if let Some(Rearranged { layout, speed, flags }) = rearranged {
            [self.walls, self.excluded, self.fixed] = flags;
            (self.layout, self.speed, self.storage) = (layout, speed, Default::default());
        }
    }
}
