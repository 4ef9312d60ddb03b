//! Follows a solved field downhill from a position to its source.
//!
//! The path takes midpoint steps along the gradient while they go downhill and stay clear of
//! unreached nodes, and otherwise steps from node to node. The lowest node passed so far falls
//! within a bounded number of steps, so the path always ends.

use super::sample::{Reached, Sampler, Stencil};
use crate::error::{Error, Result};
use crate::grid::by_axis;
use crate::grid::face::{Face, Side};
use crate::grid::line::Place;
use crate::grid::point::{self, Point};
use crate::grid::Node;
use crate::host::memory::push;
use std::collections::HashSet;

/// A step crosses at most this share of a cell along any axis.
const STEP: f64 = 0.45;
/// Steps that may pass without coming closest to a lower node.
const PATIENCE: usize = 16;

pub struct Tracer<'a> {
    pub sampler: Sampler<'a>,
    /// Each source's place and time.
    pub sources: &'a [(Point, f64)],
    pub radius: f64,
}

fn at_node(node: Node) -> Point {
    node.map(|index| Place { index, beyond: 0.0 })
}

impl Tracer<'_> {
    pub fn position(&self, point: Point) -> [f64; 3] {
        by_axis(|a| self.sampler.lines[a].position(point[a].index) + point[a].beyond)
    }

    /// The point one step from `from` against `gradient`, kept within the nodes or wrapped.
    fn downhill(&self, from: Point, near: Node, gradient: [f64; 3], share: f64) -> Option<Point> {
        let lines = self.sampler.lines;
        let rate = |a: usize| {
            gradient[a].abs()
                / lines[a].gap(near[a], Side::Low).min(lines[a].gap(near[a], Side::High))
        };
        let length = share * STEP / (0..3).map(rate).fold(0.0, f64::max);
        let (mut to, position) = (from, self.position(from));
        for (a, line) in lines.iter().enumerate() {
            let (x, first) = (position[a] - length * gradient[a], line.position(0));
            to[a] = line.place(match line.wraps() {
                true => first + (x - first).rem_euclid(line.extent().1 - first),
                false => x.clamp(first, line.position(line.size - 1)),
            })?;
        }
        Some(to)
    }

    /// One step along the gradient, unless it would go uphill or touch an unreached node's cell.
    fn glide(&self, from: Point, here: &Stencil) -> Option<(Point, Stencil)> {
        let (sampler, near) = (&self.sampler, here.nearest().node);
        let middle = sampler.stencil(self.downhill(from, near, sampler.gradient(here), 0.5)?)?;
        let to = self.downhill(from, near, sampler.gradient(&middle), 1.0)?;
        let there = sampler.stencil(to)?;
        let ends = [near, there.nearest().node];
        let clear =
            (0..8).all(|pick| sampler.reached(by_axis(|a| ends[pick >> a & 1][a])).is_some());
        (clear && there.value() < here.value()).then_some((to, there))
    }

    fn neighbours(&self, node: Node) -> impl Iterator<Item = (Node, f64, f64)> + '_ {
        Face::all(3).filter_map(move |face| self.sampler.beside(node, face))
    }

    /// The neighbour to which the field falls most steeply.
    fn steepest(&self, Reached { node, value }: Reached) -> Option<Reached> {
        let lower = self.neighbours(node).filter(|next| next.1 < value);
        let steepest = lower.max_by(|a, b| ((value - a.1) / a.2).total_cmp(&((value - b.1) / b.2)));
        steepest.map(|(node, value, _)| Reached { node, value })
    }

    /// The shortest way over nodes of equal value to one with a lower neighbour, last node first.
    /// Single precision leaves such plateaus where a fast region follows a slow one.
    fn across_plateau(&self, Reached { node: start, value }: Reached) -> Result<Vec<Node>> {
        let (mut found, mut seen) = (vec![(start, 0)], HashSet::from([start]));
        let mut next = 0;
        while next < found.len() && value != 0.0 {
            if self.steepest(Reached { node: found[next].0, value }).is_some() {
                let mut way = Vec::new();
                while next != 0 {
                    push(&mut way, found[next].0);
                    next = found[next].1;
                }
                return Ok(way);
            }
            seen.try_reserve(6).map_err(|_| Error::memory(2 * seen.len() * size_of::<Node>()))?;
            for (node, ..) in self
                .neighbours(found[next].0)
                .filter(|other| other.1 == value && seen.insert(other.0))
            {
                push(&mut found, (node, next));
            }
            next += 1;
        }
        Ok(Vec::new())
    }

    /// The source whose own cell holds `at` and the foot of the slope below it.
    fn source_beside(&self, at: Reached) -> Option<Point> {
        let lines = self.sampler.lines;
        let foot = std::iter::successors(Some(at), |&at| self.steepest(at)).take(5).last()?;
        if self.steepest(foot).is_some() {
            return None;
        }
        let holds = |point: Point, node: Node| {
            point::corners(lines, point).any(|corner| corner.node == node)
        };
        let fired = |time: f64| self.sampler.view.element().rounded(time) <= foot.value;
        let candidates = self.sources.iter().filter(|&&(point, time)| {
            fired(time) && holds(point, at.node) && holds(point, foot.node)
        });
        candidates.min_by(|a, b| a.1.total_cmp(&b.1)).map(|source| source.0)
    }

    /// The closest source within the radius of a node that nothing but a source can have lowered.
    fn source_in_reach(&self, Reached { node, value }: Reached) -> Option<Point> {
        let here = self.position(at_node(node));
        let distance = |point: Point| {
            let apart = |(a, x): (usize, f64)| {
                let (line, apart) = (&self.sampler.lines[a], (x - here[a]).abs());
                if line.wraps() {
                    apart.min(line.extent().1 - line.position(0) - apart)
                } else {
                    apart
                }
            };
            self.position(point)
                .into_iter()
                .enumerate()
                .map(apart)
                .map(|d| d * d)
                .sum::<f64>()
                .sqrt()
        };
        let reach = self
            .sources
            .iter()
            .filter(|source| source.1 <= value)
            .map(|source| (source.0, distance(source.0)));
        reach
            .filter(|source| source.1 <= self.radius)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|source| source.0)
    }

    /// The path from `start`, both ends included, or `None` if no front arrived there.
    pub fn trace(&self, start: Point) -> Result<Option<Vec<Point>>> {
        let Some(mut here) = self.sampler.stencil(start) else { return Ok(None) };
        let mut path = vec![start];
        let mut go = |point: Point| {
            if path.last() != Some(&point) {
                push(&mut path, point);
            }
            point
        };
        let (mut point, mut lowest, mut idle) = (start, here.nearest().value, 0);
        let end = 'path: loop {
            if let Some(source) = self.source_beside(here.nearest()) {
                break Some(source);
            }
            if let Some((to, there)) = (idle < PATIENCE).then(|| self.glide(point, &here)).flatten()
            {
                idle = if there.nearest().value < lowest { 0 } else { idle + 1 };
                (point, lowest, here) = (go(to), lowest.min(there.nearest().value), there);
                continue;
            }
            let mut at = here.nearest();
            go(at_node(at.node));
            while at.value >= lowest {
                if let Some(source) = self.source_beside(at) {
                    break 'path Some(source);
                }
                if self.steepest(at).is_none() {
                    for node in self.across_plateau(at)?.into_iter().rev() {
                        (at.node, _) = (node, go(at_node(node)));
                    }
                }
                let Some(next) = self.steepest(at) else { break 'path self.source_in_reach(at) };
                (at, point) = (next, go(at_node(next.node)));
            }
            (lowest, idle) = (at.value, 0);
            here = self.sampler.stencil(point).expect("the node was reached");
        };
        end.map(&mut go);
        Ok(Some(path))
    }
}
