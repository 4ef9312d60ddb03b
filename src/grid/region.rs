//! A box of nodes.

use super::by_axis;
use super::{face::Face, nodes_between, Node};

/// The nodes from `low` up to but not including `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Region {
    pub low: Node,
    pub high: Node,
}

impl Region {
    /// Holds no node, and adds none to a hull.
    pub const NONE: Self = Self { low: [isize::MAX / 2; 3], high: [isize::MIN / 2; 3] };

    #[inline]
    pub fn of_node(node: Node) -> Self {
        Self { low: node, high: by_axis(|a| node[a] + 1) }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        (0..3).any(|a| self.high[a] <= self.low[a])
    }

    #[inline]
    pub fn extent(&self, axis: usize) -> usize {
        (self.high[axis] - self.low[axis]).max(0) as usize
    }

    #[inline]
    pub fn volume(&self) -> usize {
        self.extent(0) * self.extent(1) * self.extent(2)
    }

    /// A node's place among `nodes()`.
    #[inline]
    pub fn index(&self, node: Node) -> usize {
        let [i, j, k] = by_axis(|a| (node[a] - self.low[a]) as usize);
        i + self.extent(0) * (j + self.extent(1) * k)
    }

    /// Those of a dense array of its nodes.
    #[inline]
    pub fn strides(&self) -> [usize; 3] {
        [1, self.extent(0), self.extent(0) * self.extent(1)]
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (0..3).all(|a| self.low[a] < other.high[a] && other.low[a] < self.high[a])
    }

    #[inline]
    pub fn moved(&self, by: Node) -> Self {
        Self { low: by_axis(|a| self.low[a] + by[a]), high: by_axis(|a| self.high[a] + by[a]) }
    }

    /// The `depth` layers outside one face.
    pub fn beyond(&self, face: Face, depth: isize) -> Self {
        let (axis, mut layers) = (face.axis(), *self);
        layers.low[axis] = face.side().pick(self.low[axis] - depth, self.high[axis]);
        layers.high[axis] = layers.low[axis] + depth;
        layers
    }

    #[inline]
    pub fn grown(&self, by: Node) -> Self {
        Self { low: by_axis(|a| self.low[a] - by[a]), high: by_axis(|a| self.high[a] + by[a]) }
    }

    #[inline]
    pub fn within(&self, other: &Self) -> Self {
        Self {
            low: by_axis(|a| self.low[a].max(other.low[a])),
            high: by_axis(|a| self.high[a].min(other.high[a])),
        }
    }

    /// The smallest box that holds both.
    #[inline]
    pub fn hull(&self, other: &Self) -> Self {
        Self {
            low: by_axis(|a| self.low[a].min(other.low[a])),
            high: by_axis(|a| self.high[a].max(other.high[a])),
        }
    }

    /// First index fastest.
    #[inline]
    pub fn nodes(&self) -> impl Iterator<Item = Node> {
        nodes_between(self.low, self.high)
    }

    /// The first node of each row along the first axis.
    #[inline]
    pub fn rows(&self) -> impl Iterator<Item = Node> {
        nodes_between(self.low, [self.high[0].min(self.low[0] + 1), self.high[1], self.high[2]])
    }
}
