//! A box of nodes.

use super::by_axis;
use super::{nodes_between, Node};

/// The nodes from `low` up to but not including `high`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Region {
    pub low: Node,
    pub high: Node,
}

impl Region {
    /// Holds no node, and adds none to a hull.
    pub const NONE: Self = Self { low: [isize::MAX / 2; 3], high: [isize::MIN / 2; 3] };

    pub fn of_node(node: Node) -> Self {
        Self { low: node, high: node.map(|index| index + 1) }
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
    pub fn nodes(&self) -> impl Iterator<Item = Node> {
        nodes_between(self.low, self.high)
    }

    /// The first node of each row along the first axis.
    pub fn rows(&self) -> impl Iterator<Item = Node> {
        nodes_between(self.low, [self.high[0].min(self.low[0] + 1), self.high[1], self.high[2]])
    }
}
