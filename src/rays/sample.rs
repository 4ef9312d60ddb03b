//! Interpolates a solved field and its gradient, using reached nodes only.

use crate::grid::by_axis;
use crate::grid::point::{self, Corner, Point};
use crate::grid::{face::Face, flags::Flags, layout::Layout, line::Line, view::View, Node};

/// A value and its gradient.
pub type Sample = (f64, [f64; 3]);

/// A node at which a front has arrived.
#[derive(Clone, Copy)]
pub struct Reached {
    pub node: Node,
    pub value: f64,
}

pub struct Sampler<'a> {
    pub layout: &'a Layout,
    pub lines: &'a [Line; 3],
    pub walls: &'a Flags,
    pub view: &'a View,
    /// Values of these magnitudes stand for "no front arrived".
    pub blanks: [f64; 2],
}

/// The reached nodes that a point is interpolated from, with their values.
pub struct Stencil {
    nodes: [(Corner, f64); 8],
    count: usize,
}

impl Stencil {
    /// The node closest to the point.
    pub fn nearest(&self) -> Reached {
        Reached { node: self.nodes[0].0.node, value: self.nodes[0].1 }
    }

    fn mean(&self, of: impl Fn(usize) -> f64) -> f64 {
        let weight = |i: usize| self.nodes[i].0.weight;
        (0..self.count).map(|i| weight(i) * of(i)).sum::<f64>()
            / (0..self.count).map(weight).sum::<f64>()
    }

    pub fn value(&self) -> f64 {
        self.mean(|i| self.nodes[i].1)
    }
}

impl Sampler<'_> {
    /// The value at a node, if a front reached it.
    pub fn reached(&self, node: Node) -> Option<f64> {
        let value = self.view.get(node);
        let blank =
            self.blanks.iter().any(|&blank| value == blank || (blank > 0.0 && value == -blank));
        let finite = value.abs() < self.view.element().largest();
        (finite && !blank && !self.walls.get(self.layout, node)).then_some(value)
    }

    /// A node's neighbour, if it was reached: its indices, its value and its distance.
    pub fn beside(&self, mut node: Node, face: Face) -> Option<(Node, f64, f64)> {
        let axis = face.axis();
        let gap = self.lines[axis].gap(node[axis], face.side());
        node[axis] = self.lines[axis].resolve(node[axis] + face.step())?;
        Some((node, self.reached(node)?, gap))
    }

    /// The slope of the parabola through a node and its neighbours, or one-sided where one is missing.
    fn slope(&self, node: Node, value: f64, axis: usize) -> f64 {
        let side = |face: Face| {
            self.beside(node, face)
                .map(|(_, other, gap)| (face.step() as f64 * (other - value) / gap, gap))
        };
        let [low, high] = Face::of_axis(axis).map(side);
        match (low, high) {
            (Some((low, before)), Some((high, after))) => {
                (low * after + high * before) / (before + after)
            }
            (Some((slope, _)), None) | (None, Some((slope, _))) => slope,
            (None, None) => 0.0,
        }
    }

    /// `None` if the node closest to the point is unreached. Otherwise the stencil has those
    /// corners of the cell that connect to that node along edges between reached nodes.
    pub fn stencil(&self, point: Point) -> Option<Stencil> {
        let closest = point::corners(self.lines, point).reduce(|best, next| {
            if next.weight > best.weight {
                next
            } else {
                best
            }
        })?;
        let mut stencil = Stencil { nodes: [(closest, self.reached(closest.node)?); 8], count: 1 };
        let mut visited = 0;
        while visited < stencil.count {
            let from = stencil.nodes[visited].0.node;
            for corner in point::corners(self.lines, point) {
                let adjacent = (0..3).filter(|&a| corner.node[a] != from[a]).count() == 1;
                if adjacent
                    && stencil.nodes[..stencil.count]
                        .iter()
                        .all(|known| known.0.node != corner.node)
                {
                    if let Some(value) = self.reached(corner.node) {
                        stencil.nodes[stencil.count] = (corner, value);
                        stencil.count += 1;
                    }
                }
            }
            visited += 1;
        }
        Some(stencil)
    }

    pub fn gradient(&self, stencil: &Stencil) -> [f64; 3] {
        by_axis(|axis| {
            stencil.mean(|i| self.slope(stencil.nodes[i].0.node, stencil.nodes[i].1, axis))
        })
    }

    /// The value and the gradient. In the half cell past the outermost nodes the value is extrapolated.
    pub fn sample(&self, point: Point) -> Option<Sample> {
        let stencil = self.stencil(point)?;
        let gradient = self.gradient(&stencil);
        let outside = (0..3)
            .filter(|&a| point[a].beyond != 0.0 && self.lines[a].around(point[a]).count() == 1);
        Some((
            outside.fold(stencil.value(), |value, a| value + gradient[a] * point[a].beyond),
            gradient,
        ))
    }
}
