//! Interpolates a solved field and its gradient, using reached nodes only.

use super::sources::{at_node, Source, Sources};
use crate::grid::point::{self, Corner, Point};
use crate::grid::{by_axis, speed::Speed};
use crate::grid::{face::Face, flags::Flags, layout::Layout, line::Line, view::View, Node};

/// Up to the first number of cells from a source a sample follows its cone, and from the second not at all.
const CONE_CELLS: [f64; 2] = [2.0, 3.0];
/// A node lies on a source's cone if its time since the firing is within this factor of a straight ray's.
const ON_CONE: f64 = 1.6;

/// Two corners' weights that differ by this share are the same.
const MIDWAY: f64 = 1e-9;

/// A value and its gradient.
pub type Sample = (f64, [f64; 3]);

/// A node at which a front has arrived.
#[derive(Clone, Copy)]
pub struct Reached {
    pub node: Node,
    pub value: f64,
}

#[derive(Clone, Copy)]
pub struct Sampler<'a> {
    pub layout: &'a Layout,
    pub lines: &'a [Line; 3],
    pub walls: &'a Flags,
    pub view: &'a View,
    /// Values of these magnitudes stand for "no front arrived".
    pub blanks: [f64; 2],
    pub speed: &'a Speed,
    /// Nodes that are no faster than this count as unreached, and those of the ground serve in their place.
    pub air_speed: Option<f64>,
    pub sources: &'a Sources<'a>,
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

    fn value(&self) -> f64 {
        self.mean(|i| self.nodes[i].1)
    }
}

impl Sampler<'_> {
    /// The value at a node, if a front reached it.
    #[inline(always)]
    pub fn reached(&self, node: Node) -> Option<f64> {
        Some(self.value_or_nan(node)).filter(|value| !value.is_nan())
    }

    #[inline(always)]
    pub fn value_or_nan(&self, node: Node) -> f64 {
        let value = self.view.get(node);
        let is = |blank: f64| (value == blank) | ((blank > 0.0) & (value == -blank));
        let is_blank = is(self.blanks[0])
            | is(self.blanks[1])
            | (value.abs() >= self.view.element().largest());
        let is_air = self.air_speed.is_some_and(|air| self.speed.get(self.layout, node) <= air);
        if is_blank || is_air || self.walls.get(self.layout, node) {
            f64::NAN
        } else {
            value
        }
    }

    /// A node's neighbour, if it was reached: its indices, its value and its distance.
    #[inline(always)]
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
        let counts =
            |corner: &Corner| self.air_speed.is_none() || self.reached(corner.node).is_some();
        let closest = point::corners(self.lines, point).filter(counts).reduce(|best, next| {
            // Midway between two nodes, one that was reached counts as the closer.
            let is_tied = (next.weight - best.weight).abs() <= MIDWAY * best.weight;
            let is_closer = match is_tied {
                true => self.reached(best.node).is_none(),
                false => next.weight > best.weight,
            };
            if is_closer {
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

    fn gradient(&self, stencil: &Stencil) -> [f64; 3] {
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
        let value = outside.fold(stencil.value(), |value, a| value + gradient[a] * point[a].beyond);
        let near = self.sources.near(point.map(|place| place.index), CONE_CELLS[1] as isize + 1);
        let Some((share, cone)) = self
            .only_source(near, point, &stencil)
            .and_then(|source| self.cone(source, point, &stencil))
        else {
            return Some((value, gradient));
        };
        let blend = |plain: f64, cone: f64| (1.0 - share) * plain + share * cone;
        Some((blend(value, cone.0), by_axis(|a| blend(gradient[a], cone.1[a]))))
    }

    /// The one of the `near` sources whose straight ray comes first to the point and to all of its stencil.
    /// Between the sources of a row there is none, and their front is as smooth as any.
    fn only_source<'s>(
        &self,
        near: &'s [Source],
        point: Point,
        stencil: &Stencil,
    ) -> Option<&'s Source> {
        let speed = self.speed.get(self.layout, stencil.nearest().node);
        let arrival = |source: &Source, at: Point| {
            source.time + point::distance(self.lines, source.point, at) / speed
        };
        let first = near.iter().min_by(|a, b| arrival(a, point).total_cmp(&arrival(b, point)))?;
        let comes_first =
            |at: Point| near.iter().all(|other| arrival(first, at) <= arrival(other, at));
        stencil.nodes[..stencil.count]
            .iter()
            .all(|(corner, _)| comes_first(at_node(corner.node)))
            .then_some(first)
    }

    /// Near a source the time is no smooth function, but the time over the distance is. Returns the sample
    /// from that, with the share that it should have. `None` if the stencil's values are not the source's.
    fn cone(&self, source: &Source, point: Point, stencil: &Stencil) -> Option<(f64, Sample)> {
        let way = point::way(self.lines, source.point, point);
        let cells = (0..self.layout.dims)
            .map(|a| way[a].abs() / self.lines[a].cell(source.point[a].index))
            .fold(0.0, f64::max);
        let share = Some((CONE_CELLS[1] - cells) / (CONE_CELLS[1] - CONE_CELLS[0]))
            .filter(|&share| share > 0.0)?;
        let mut slownesses = [0.0; 8];
        for (slowness, &(corner, value)) in
            slownesses.iter_mut().zip(&stencil.nodes[..stencil.count])
        {
            let (distance, speed) = (
                point::distance(self.lines, source.point, at_node(corner.node)),
                self.speed.get(self.layout, corner.node),
            );
            let delay = value - self.view.element().rounded(source.time);
            *slowness =
                if distance == 0.0 && delay == 0.0 { 1.0 / speed } else { delay / distance };
            (1.0 / ON_CONE..ON_CONE).contains(&(*slowness * speed)).then_some(())?;
        }
        let (slowness, distance) =
            (stencil.mean(|i| slownesses[i]), point::distance(self.lines, source.point, point));
        let gradient = way.map(|along| slowness * along / distance.max(f64::MIN_POSITIVE));
        Some((
            share.min(1.0),
            (
                if stencil.nodes[0].0.distance == 0.0 {
                    stencil.nodes[0].1
                } else {
                    source.time + slowness * distance
                },
                gradient,
            ),
        ))
    }
}
