//! Follows a solved field downhill from a position to its source.
//!
//! The path takes midpoint steps along the gradient while they stay clear of unreached nodes, and
//! otherwise steps from node to node. The lowest node passed so far falls within a bounded number of
//! steps, so the path always ends.

use super::cell::{Cell, Shares};
use super::sample::{Reached, Sampler};
use super::sources::{at_node, Source};
use super::take_off;
use crate::error::{Error, Result};
use crate::grid::point::{self, Point};
use crate::grid::{by_axis, face::Face, line::Place, Node};
use crate::host::memory::push;
use crate::scheme::{lanes::Lanes, vectors::dot};
use std::collections::HashSet;

/// A step crosses at most this share of a cell along any axis.
const STEP: f64 = 0.45;
/// Steps that may pass without coming closest to a lower node.
const PATIENCE: usize = 24;
/// A step may end at a border of a cell, and so many times go on beyond it.
const MOST_PARTS: usize = 6;

pub struct Tracer<'a> {
    pub sampler: Sampler<'a>,
    pub radius: f64,
}

/// The head of a path.
struct Walker<const DIMS: usize> {
    cell: Cell<DIMS>,
    at: Shares,
}

fn longest(way: Shares) -> f64 {
    way[0].abs().greater(way[1].abs()).greater(way[2].abs())
}

impl Tracer<'_> {
    #[inline(always)]
    pub fn position(&self, point: Point) -> [f64; 3] {
        by_axis(|a| self.sampler.lines[a].position(point[a].index) + point[a].beyond)
    }

    /// A point in the half cell beyond the outermost nodes moves onto them.
    fn walker<const DIMS: usize>(&self, point: Point) -> Walker<DIMS> {
        let lines = self.sampler.lines;
        let low = by_axis(|a| {
            if lines[a].wraps() {
                point[a].index
            } else {
                point[a].index.min(lines[a].size - 2).max(0)
            }
        });
        let share =
            |a: usize| (point[a].index - low[a]) as f64 + point[a].beyond / lines[a].cell(low[a]);
        let at = by_axis(|a| if lines[a].size > 1 { share(a).clamp(0.0, 1.0) } else { 0.0 });
        Walker { cell: Cell::new(&self.sampler, low), at }
    }

    #[inline]
    fn next_index<const DIMS: usize>(&self, cell: &Cell<DIMS>, axis: usize) -> isize {
        self.sampler.lines[axis].resolve(cell.low[axis] + 1).unwrap_or(cell.low[axis])
    }

    #[inline(always)]
    fn point<const DIMS: usize>(&self, Walker { cell, at }: &Walker<DIMS>) -> Point {
        by_axis(|a| match at[a] < 1.0 {
            true => Place { index: cell.low[a], beyond: at[a] * cell.width[a] },
            false => Place { index: self.next_index(cell, a), beyond: 0.0 },
        })
    }

    #[inline(always)]
    fn nearest<const DIMS: usize>(&self, Walker { cell, at }: &Walker<DIMS>) -> Option<Reached> {
        let node = by_axis(|a| if at[a] > 0.5 { self.next_index(cell, a) } else { cell.low[a] });
        cell.value(cell.nearest(*at)).map(|value| Reached { node, value })
    }

    /// On a border that `way` leads through, moves into the cell beyond, if the grid has one.
    fn enter<const DIMS: usize>(&self, walker: &mut Walker<DIMS>, way: Shares) {
        let mut low = walker.cell.low;
        for (a, line) in self.sampler.lines.iter().enumerate().take(DIMS) {
            let by = isize::from(walker.at[a] == 1.0 && way[a] > 0.0)
                - isize::from(walker.at[a] == 0.0 && way[a] < 0.0);
            if let Some(next) = line
                .resolve(low[a] + by)
                .filter(|&next| by != 0 && line.resolve(next + 1).is_some())
            {
                (low[a], walker.at[a]) = (next, 1.0 - walker.at[a]);
            }
        }
        if low != walker.cell.low {
            walker.cell = Cell::new(&self.sampler, low);
        }
    }

    /// One step along the gradient. Returns false if it could not move.
    fn glide<const DIMS: usize>(&self, walker: &mut Walker<DIMS>) -> bool {
        let mut left = STEP;
        for _ in 0..MOST_PARTS {
            let first = walker.cell.downhill(walker.at);
            self.enter(walker, first);
            let Walker { cell, at } = &*walker;
            // Where a way would end, and its length: at most what is left, and not beyond the cell.
            let follow = |way: Shares, part: f64| {
                let room = |a: usize| if way[a] > 0.0 { 1.0 - at[a] } else { at[a] };
                let way = by_axis(|a| if room(a) > 0.0 { way[a] } else { 0.0 });
                let to_border =
                    by_axis(|a| if a < DIMS { room(a) / way[a].abs() } else { f64::NAN });
                let scale = part
                    * to_border[..DIMS]
                        .iter()
                        .fold(left / longest(way), |least, to| to.lesser(least));
                let end = |a: usize| {
                    if scale == to_border[a] {
                        f64::from(way[a] > 0.0)
                    } else {
                        (at[a] + scale * way[a]).clamp(0.0, 1.0)
                    }
                };
                (scale.is_finite() && scale > 0.0).then(|| (by_axis(end), scale * longest(way)))
            };
            let Some((to, length)) =
                follow(first, 0.5).and_then(|(middle, _)| follow(cell.downhill(middle), 1.0))
            else {
                break;
            };
            let is_whole = cell.is_whole();
            if !is_whole && !cell.is_clear(cell.nearest(*at), cell.nearest(to)) {
                break;
            }
            (walker.at, left) = (to, left - length);
            // Beside a barrier every bend is a point of the path.
            if left < 0.01 * STEP || !is_whole {
                break;
            }
        }
        left < STEP
    }

    fn neighbours(&self, node: Node) -> impl Iterator<Item = (Node, f64, f64)> + '_ {
        Face::all(self.sampler.layout.dims).filter_map(move |face| self.sampler.beside(node, face))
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
        let holds = |source: &Source, node: Node| {
            point::corners(self.sampler.lines, source.point).any(|corner| corner.node == node)
        };
        let mut beside = self
            .sampler
            .sources
            .near(at.node, 1)
            .iter()
            .filter(|source| holds(source, at.node))
            .peekable();
        beside.peek()?;
        let foot = std::iter::successors(Some(at), |&at| self.steepest(at)).take(5).last()?;
        let fired = |time: f64| self.sampler.view.element().rounded(time) <= foot.value;
        let candidates = beside.filter(|source| {
            fired(source.time) && holds(source, foot.node) && self.steepest(foot).is_none()
        });
        candidates.min_by(|a, b| a.time.total_cmp(&b.time)).map(|source| source.point)
    }

    /// The closest source within the radius of a node that nothing but a source can have lowered.
    fn source_in_reach(&self, Reached { node, value }: Reached) -> Option<Point> {
        let sources = self.sampler.sources;
        let fired = sources.all().iter().filter(|source| source.time <= value);
        let distances = fired.map(|source| {
            (source.point, point::distance(self.sampler.lines, at_node(node), source.point))
        });
        distances
            .filter(|source| source.1 <= self.radius * (1.0 + 1e-9))
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|source| source.0)
    }

    /// Adds a point. Those at which the path would turn back are dropped, where nothing is in the way.
    fn go(&self, path: &mut Vec<Point>, to: Point) {
        while let [.., from, turn] = path[..] {
            let (before, after) = (
                point::way(self.sampler.lines, from, turn),
                point::way(self.sampler.lines, turn, to),
            );
            if dot(before, after) > 0.0 || !self.is_clear(from, to) {
                break;
            }
            path.pop();
        }
        if path.last() != Some(&to) {
            push(path, to);
        }
    }

    /// Whether the nodes nearest to two points are those of one cell, and all between them are reached.
    fn is_clear(&self, from: Point, to: Point) -> bool {
        let lines = self.sampler.lines;
        let nearest = |a: usize, place: Place| {
            let next = lines[a]
                .resolve(place.index + 1)
                .filter(|_| 2.0 * place.beyond > lines[a].cell(place.index));
            next.unwrap_or(place.index)
        };
        let ends = [from, to].map(|point| by_axis(|a| nearest(a, point[a])));
        let is_near = |a: usize| {
            let apart = (ends[0][a] - ends[1][a]).abs();
            apart <= 1 || (lines[a].wraps() && apart == lines[a].size - 1)
        };
        // A bit for each axis along which they differ.
        let axes: usize = (0..3).map(|a| usize::from(ends[0][a] != ends[1][a]) << a).sum();
        (0..3).all(is_near)
            && (0..=axes)
                .filter(|pick| pick & !axes == 0)
                .all(|pick| self.sampler.reached(by_axis(|a| ends[pick >> a & 1][a])).is_some())
    }

    /// The path from `start`, both ends included, and whether it ends at a source. `None` if no front arrived there.
    pub fn trace(&self, start: Point) -> Result<Option<(Vec<Point>, bool)>> {
        match self.sampler.layout.dims {
            3 => self.trace_in::<3>(start),
            _ => self.trace_in::<2>(start),
        }
    }

    fn trace_in<const DIMS: usize>(&self, start: Point) -> Result<Option<(Vec<Point>, bool)>> {
        let Some(stencil) = self.sampler.stencil(start) else { return Ok(None) };
        let (mut path, mut walker, mut at) =
            (vec![start], self.walker::<DIMS>(start), stencil.nearest());
        if self.nearest(&walker).is_none() {
            // It starts in the air, above a node of the ground.
            walker = self.walker(at_node(at.node));
            self.go(&mut path, at_node(at.node));
        }
        let (mut lowest, mut idle, mut looked_at) = (at.value, 0, None);
        let end = 'path: loop {
            if let Some(source) = (looked_at.replace(at.node) != Some(at.node))
                .then(|| self.source_beside(at))
                .flatten()
            {
                break Some(source);
            }
            if let Some(next) = (idle < PATIENCE && self.glide(&mut walker))
                .then(|| self.nearest(&walker))
                .flatten()
            {
                idle = if next.value < lowest { 0 } else { idle + 1 };
                (at, lowest) = (next, lowest.min(next.value));
                self.go(&mut path, self.point(&walker));
                continue;
            }
            self.go(&mut path, at_node(at.node));
            while at.value >= lowest {
                if let Some(source) = self.source_beside(at) {
                    break 'path Some(source);
                }
                if self.steepest(at).is_none() {
                    for node in self.across_plateau(at)?.into_iter().rev() {
                        at.node = node;
                        self.go(&mut path, at_node(node));
                    }
                }
                let Some(next) = self.steepest(at) else { break 'path self.source_in_reach(at) };
                at = next;
                self.go(&mut path, at_node(at.node));
            }
            (lowest, idle, walker) = (at.value, 0, self.walker(at_node(at.node)));
        };
        if let Some(source) = end {
            self.go(&mut path, source);
            let is_clear = |from, to| self.is_clear(from, to);
            take_off::straighten::<DIMS>(&self.sampler, &mut path, self.radius, STEP, is_clear);
        }
        Ok(Some((path, end.is_some())))
    }
}
