//! The heap method: the paper as written. With one block it is the serial fast marching method,
//! and the reference for every other result.

mod binary;
mod block;

use super::{Domain, Goal, Marcher, Plan, Tally};
use crate::error::Result;
use crate::grid::by_axis;
use crate::grid::field::{Field, FAR};
use crate::grid::{face::Face, layout::Layout, line::Line, nodes_between, Node};
use crate::host::memory::{self, Buffer};
use crate::host::team::{lock, Team};
use crate::ranks::{post::Post, Links};
use crate::scheme::metric::{with_form, Metric};
use binary::Heap;
use block::{Block, Frame};
use std::sync::atomic::{AtomicU64, AtomicU8, Ordering::Relaxed};
use std::sync::Mutex;

/// The paper's edge of a block.
const DEFAULT_BLOCK: usize = 32;
/// Beyond this many strides, one more is lost in rounding.
const COUNTABLE: f64 = 1e15;

/// The blocks' arrays.
struct Arena {
    frame: Frame,
    counts: Node,
    time: Buffer<f64>,
    minus_cost: Buffer<f64>,
    tags: Buffer<u8>,
    positions: Buffer<u32>,
}

impl Arena {
    /// `block_size` may be 0 for the default. Keeping the minimum is right only for a rule that
    /// never raises a time, so order 2 and stretched axes run as one block.
    fn new(layout: &Layout, lines: &[Line; 3], metric: &Metric, block_size: usize) -> Result<Self> {
        let nodes = match block_size {
            _ if metric.order == 2 || metric.stretched => isize::MAX,
            0 => DEFAULT_BLOCK as isize,
            nodes => nodes as isize,
        };
        let edge = layout.size.map(|size| size.min(nodes));
        let counts = by_axis(|a| (layout.size[a] + edge[a] - 1) / edge[a]);
        let single = counts == [1; 3];
        let ghosts = by_axis(|a| if a < layout.dims { metric.order as isize } else { 0 });
        let span = by_axis(|a| (edge[a] + 2 * ghosts[a]) as usize);
        let frame = Frame {
            dims: layout.dims,
            edge,
            ghosts,
            stride: [1, span[0], span[0] * span[1]],
            len: span.iter().product(),
            wraps: by_axis(|a| single && lines[a].wraps()),
            keeps_minimum: !single,
        };
        let len = frame.len.saturating_mul(counts.iter().product::<isize>() as usize);
        let (time, minus_cost) = (Buffer::dense(len)?, Buffer::dense(len)?);
        Ok(Self {
            frame,
            counts,
            time,
            minus_cost,
            tags: Buffer::dense(len)?,
            positions: Buffer::dense(len)?,
        })
    }
}

/// The paper's two activation flags, for one block.
#[derive(Default)]
struct Activation {
    /// The bits of its lowest key, which say whether it takes part in the marching step.
    lowest: AtomicU64,
    /// The faces with changes to integrate in the exchanging step.
    incoming: AtomicU8,
}

struct HeapMarch<'a> {
    field: &'a Field<'a>,
    lines: &'a [Line; 3],
    metric: &'a Metric,
    team: &'a Team<'a>,
    tally: &'a mut Tally,
    frame: &'a Frame,
    counts: Node,
    blocks: Vec<Mutex<Block<'a>>>,
    flags: Vec<Activation>,
    chosen: Vec<usize>,
    stride: f64,
    bound: f64,
    accepted: u64,
}

/// Twice the time to cross a cell at the mean speed: the paper's 2h.
fn default_stride(field: &Field, metric: &Metric) -> f64 {
    let speeds = (0..field.layout().homes()).map(|home| field.medium.speed.typical(home));
    let (sum, count) = speeds
        .filter(|&speed| speed > 0.0)
        .fold((0.0, 0.0), |(sum, n), speed| (sum + speed, n + 1.0));
    if count > 0.0 {
        2.0 * metric.shortest * count / sum
    } else {
        FAR
    }
}

impl<'a> HeapMarch<'a> {
    /// The field must have room for every interior block. `stride` may be 0 for the default.
    fn new(
        field: &'a Field<'a>,
        domain: Domain<'a>,
        arena: &'a mut Arena,
        stride: f64,
        tally: &'a mut Tally,
    ) -> Result<Self> {
        let Domain { layout, lines, metric, team, .. } = domain;
        let (frame, counts) = (&arena.frame, arena.counts);
        team.for_each(layout.homes(), |_, home| {
            // SAFETY: each block goes to one thread.
            unsafe { field.edit(layout.locate(layout.corner_of_home(home)).block) };
        });
        let (mut blocks, mut flags, mut chosen) = (Vec::new(), Vec::new(), Vec::new());
        let count = counts.iter().product::<isize>() as usize;
        memory::reserve(&mut blocks, count)?;
        memory::reserve(&mut flags, count)?;
        memory::reserve(&mut chosen, count)?;
        flags.resize_with(count, Activation::default);
        let reals = arena.time.chunks_mut(frame.len).zip(arena.minus_cost.chunks_mut(frame.len));
        let rest = arena.tags.chunks_mut(frame.len).zip(arena.positions.chunks_mut(frame.len));
        for (place, ((time, minus_cost), (tags, positions))) in
            nodes_between([0; 3], counts).zip(reals.zip(rest))
        {
            let corner = by_axis(|a| place[a] * frame.edge[a]);
            let size = by_axis(|a| frame.edge[a].min(layout.size[a] - corner[a]));
            let (heap, changed, outgoing) = (Heap::new(positions), Vec::new(), Default::default());
            blocks.push(Mutex::new(Block {
                frame,
                corner,
                size,
                time,
                minus_cost,
                tags,
                heap,
                changed,
                outgoing,
            }));
        }
        team.for_each(count, |_, number| {
            let mut block = lock(&blocks[number]);
            block.initialize(field, lines, metric.unit);
            flags[number].lowest.store(block.heap.lowest().to_bits(), Relaxed);
        });
        let stride = if stride > 0.0 { stride } else { default_stride(field, metric) };
        Ok(Self {
            field,
            lines,
            metric,
            team,
            tally,
            frame,
            counts,
            blocks,
            flags,
            chosen,
            stride,
            bound: 0.0,
            accepted: 0,
        })
    }

    fn holder(frame: &Frame, counts: Node, node: Node) -> usize {
        (0..3).rev().fold(0, |number, a| number * counts[a] + node[a] / frame.edge[a]) as usize
    }

    /// Copies the times into the field.
    fn finish(self) {
        let (field, layout, blocks) = (self.field, self.field.layout(), self.blocks);
        let blocks: Vec<_> =
            blocks.into_iter().filter_map(|block| block.into_inner().ok()).collect();
        self.team.for_each(layout.homes(), |_, home| {
            let corner = layout.corner_of_home(home);
            // SAFETY: each block goes to one thread.
            let target = unsafe { field.edit(layout.locate(corner).block) };
            let mut block = &blocks[0];
            nodes_between(corner, layout.far_corner(corner)).for_each(|node| {
                if (0..3).any(|a| (node[a] - block.corner[a]) as usize >= block.size[a] as usize) {
                    block = &blocks[Self::holder(self.frame, self.counts, node)];
                }
                target.values[layout.offset(node)] = block.time[block.index(node)];
            });
        });
    }

    fn time(&self, node: Node) -> f64 {
        let block = lock(&self.blocks[Self::holder(self.frame, self.counts, node)]);
        block.time[block.index(node)].abs()
    }

    /// Algorithm 5, for every block that has changes waiting.
    fn integrate_changes(&mut self) {
        let (lines, counts) = (self.lines, self.counts);
        self.choose(|flag| flag.incoming.load(Relaxed) != 0);
        self.team.for_each(self.chosen.len(), |_, index| {
            let number = self.chosen[index];
            let incoming = self.flags[number].incoming.swap(0, Relaxed);
            for face in Face::all(3).filter(|face| face.is_in(incoming)) {
                // One lock at a time, so neighbours cannot wait for each other.
                let Some(other) = neighbour(&lock(&self.blocks[number]), lines, counts, face)
                else {
                    continue;
                };
                let mut sender = lock(&self.blocks[other]);
                let (changes, across) = (
                    std::mem::take(&mut sender.outgoing[face.opposite().index()]),
                    sender.size[face.axis()],
                );
                drop(sender);
                lock(&self.blocks[number]).integrate(face, across, &changes);
            }
            self.flags[number]
                .lowest
                .store(lock(&self.blocks[number]).heap.lowest().to_bits(), Relaxed);
        });
    }

    fn choose(&mut self, wanted: impl Fn(&Activation) -> bool) {
        self.chosen.clear();
        self.chosen.extend((0..self.flags.len()).filter(|&number| wanted(&self.flags[number])));
    }
}

/// The block beyond one face of `block`.
fn neighbour(block: &Block, lines: &[Line; 3], counts: Node, face: Face) -> Option<usize> {
    let (axis, mut node) = (face.axis(), block.corner);
    node[axis] += face.side().pick(-1, block.size[axis]);
    node[axis] = lines[axis].resolve(node[axis])?;
    Some(HeapMarch::holder(block.frame, counts, node))
}

impl Marcher for HeapMarch<'_> {
    type Choice = ();

    fn exchange(&mut self, post: &mut Post) -> Result<()> {
        post.work(|_| {
            self.integrate_changes();
            Ok(())
        });
        Ok(())
    }

    fn propose(&self) -> Plan<()> {
        let lowest = self
            .flags
            .iter()
            .map(|flag| f64::from_bits(flag.lowest.load(Relaxed)))
            .fold(FAR, f64::min);
        // Restarts in which no block would have work are skipped.
        let strides = ((lowest - self.bound) / self.stride).ceil().max(1.0);
        let bound = if strides < COUNTABLE { self.bound + strides * self.stride } else { lowest };
        Plan { lowest, bound: bound.max(lowest), choice: () }
    }

    fn advance(&mut self, Plan { bound, .. }: Plan<()>) -> Result<()> {
        self.choose(|flag| f64::from_bits(flag.lowest.load(Relaxed)) <= bound);
        let strides =
            if self.stride < FAR { ((bound - self.bound) / self.stride).round() } else { 1.0 };
        self.tally.count((strides as u64).max(1), self.chosen.len());
        self.bound = bound;
        let (field, lines, metric, counts) = (self.field, self.lines, self.metric, self.counts);
        let (accepted, updates) = (AtomicU64::new(0), AtomicU64::new(0));
        self.team.for_each(self.chosen.len(), |_, index| {
            let number = self.chosen[index];
            let mut block = lock(&self.blocks[number]);
            let work = with_form!(metric, F => block.march::<F>(field, metric, bound));
            accepted.fetch_add(work.0, Relaxed);
            updates.fetch_add(work.1, Relaxed);
            self.flags[number].lowest.store(block.heap.lowest().to_bits(), Relaxed);
            for face in Face::all(3).filter(|face| !block.outgoing[face.index()].is_empty()) {
                if let Some(other) = neighbour(&block, lines, counts, face) {
                    self.flags[other].incoming.fetch_or(face.opposite().bit(), Relaxed);
                }
            }
        });
        self.accepted += accepted.into_inner();
        self.tally.updates += updates.into_inner();
        Ok(())
    }

    fn done(&self) -> f64 {
        self.accepted as f64 / self.field.layout().nodes() as f64
    }
}

/// Returns the width up to which the field is then exact.
pub fn march(
    domain: Domain,
    field: &mut Field,
    goal: Goal,
    block_size: usize,
    tally: &mut Tally,
) -> Result<f64> {
    // The method wraps periodic axes itself, and has no other ranks.
    let unlinked = Links::default();
    let mut arena = Arena::new(domain.layout, domain.lines, domain.metric, block_size)?;
    let mut marcher = HeapMarch::new(field, domain, &mut arena, goal.stride, tally)?;
    let width = super::run(
        &mut marcher,
        Post::open(&unlinked, std::iter::empty())?,
        goal,
        HeapMarch::time,
        &domain.team.progress,
    )?;
    marcher.finish();
    field.wrap_ghosts(domain.lines)?;
    Ok(width)
}
