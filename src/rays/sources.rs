//! The sources near a place, where a solved field has the tip of a cone.

use crate::error::Result;
use crate::grid::line::{Line, Place};
use crate::grid::{point::Point, Node};
use crate::host::memory::push;

#[derive(Clone, Copy, Default)]
pub struct Source {
    pub point: Point,
    pub time: f64,
}

pub struct Sources<'a> {
    lines: &'a [Line; 3],
    /// By their cells along the first axis.
    sorted: Vec<Source>,
}

pub fn at_node(node: Node) -> Point {
    node.map(|index| Place { index, beyond: 0.0 })
}

impl<'a> Sources<'a> {
    pub fn new(
        lines: &'a [Line; 3],
        sources: impl Iterator<Item = Result<Source>>,
    ) -> Result<Self> {
        let mut sorted = Vec::new();
        for source in sources {
            push(&mut sorted, source?);
        }
        sorted.sort_unstable_by_key(|source| source.point[0].index);
        Ok(Self { lines, sorted })
    }

    pub fn all(&self) -> &[Source] {
        &self.sorted
    }

    /// Those whose cells begin within `reach` nodes of `node` along the first axis, and perhaps others.
    #[inline]
    pub fn near(&self, node: Node, reach: isize) -> &[Source] {
        let (line, first, last) = (&self.lines[0], node[0] - reach, node[0] + reach);
        if line.wraps() && (first < 0 || last >= line.size) {
            return &self.sorted;
        }
        let from =
            &self.sorted[self.sorted.partition_point(|source| source.point[0].index < first)..];
        &from[..from.partition_point(|source| source.point[0].index <= last)]
    }
}
