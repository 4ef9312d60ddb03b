//! The arrival times of one job, with the medium that they travel through.

use super::flags::Flags;
use super::speed::{BlockSpeed, Speed};
use super::store::{Block, Store};
use super::{
    block::MOST_NODES,
    layout::{Address, Layout},
};
use super::{line::Line, moved, nodes_between, Node};
use crate::error::Result;
use crate::host::memory::Buffer;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// The time of a node that no front has reached yet.
pub const FAR: f64 = f64::INFINITY;
/// The time of a node that none can reach: a wall, a barrier, or padding. The rule treats it as
/// it does `FAR`, but the march knows not to come back for it.
pub const DEAD: f64 = f64::MAX;

/// A block's signs in a signed job, as a set of these bits.
pub const POSITIVE: u8 = 1;
pub const NEGATIVE: u8 = 2;

static UNTOUCHED: [f64; MOST_NODES] = [FAR; MOST_NODES];

/// What a start lays down for a node that it leaves to the march: the latest time that a source
/// allows it, which an earlier front may still lower, and whether it must stay at order 1.
#[derive(Clone, Copy)]
pub struct Seed {
    pub address: Address,
    pub time: f64,
    /// The seed holds against any later value of the rule than this.
    pub yields_at: f64,
    pub source: usize,
    /// The second neighbours on some axis belong to another front.
    pub first_order: bool,
}

impl Seed {
    /// A seed that only keeps its node at order 1.
    pub fn at_first_order(address: Address) -> Self {
        Self { address, time: FAR, yields_at: FAR, source: usize::MAX, first_order: true }
    }

    /// What the node takes when the rule gives it `time`.
    pub fn cap(&self, time: f64) -> f64 {
        if self.yields_at < time {
            self.time
        } else {
            time
        }
    }
}

/// What the front travels through.
#[derive(Clone, Copy)]
pub struct Medium<'a> {
    pub layout: &'a Layout,
    pub speed: &'a Speed,
    pub walls: &'a Flags,
}

impl Medium<'_> {
    /// Whether a front can enter a node, as one of this rank's.
    pub fn open(&self, node: Node) -> bool {
        self.layout.owns(node)
            && self.speed.get(self.layout, node) > 0.0
            && !self.walls.get(self.layout, node)
    }

    /// The lowest and the highest speed off the walls, or the first such pair that `is_enough`.
    pub fn speed_range(&self, is_enough: impl Fn([f64; 2]) -> bool) -> [f64; 2] {
        let (layout, mut range) = (self.layout, [f64::INFINITY, f64::NEG_INFINITY]);
        for home in 0..layout.homes() {
            let (walls, region) = (self.walls.block(home), layout.region_of_home(home));
            let open =
                region.nodes().map(|node| layout.offset(node)).filter(|&offset| !walls.get(offset));
            let is_uniform = matches!(self.speed.block(layout, home), BlockSpeed::Uniform(_));
            for speed in open
                .take(if is_uniform { 1 } else { layout.len })
                .map(|offset| self.speed.at(home, offset))
            {
                range = [range[0].min(speed), range[1].max(speed)];
            }
            if is_enough(range) {
                break;
            }
        }
        range
    }

    /// Fills a newly touched block with `FAR`, and `DEAD` where no front can go.
    #[inline(always)]
    fn prepare(&self, signs: &[AtomicU8], number: usize, block: &mut Block) {
        let layout = self.layout;
        let corner = layout.corner(number);
        if !layout.contains(corner) {
            return block.values.fill(DEAD);
        }
        let home = layout.home(corner);
        block.header.home = home;
        let negative = signs.get(home).is_some_and(|signs| signs.load(Relaxed) == NEGATIVE);
        let far = if negative { -FAR } else { FAR };
        match self.speed.block(layout, home) {
            BlockSpeed::Uniform(speed) => block.values.fill(if speed > 0.0 { far } else { DEAD }),
            BlockSpeed::Varying(speeds) => {
                for (value, &speed) in block.values.iter_mut().zip(speeds) {
                    *value = if speed > 0.0 { far } else { DEAD };
                }
            }
            BlockSpeed::Single(speeds) => block
                .values
                .iter_mut()
                .zip(speeds)
                .for_each(|(value, &speed)| *value = if speed > 0.0 { far } else { DEAD }),
        }
        self.walls.block(home).for_each(|offset| block.values[offset] = DEAD);
        for a in 0..layout.dims {
            let (kept, step) = ((layout.size[a] - corner[a]) as usize, layout.step[a]);
            if kept < layout.edge(a) {
                let runs = block.values.chunks_mut(layout.edge(a) * step);
                runs.for_each(|run| run[kept * step..].fill(DEAD));
            }
        }
    }
}

/// Times are magnitudes, except in a signed job at order 2: there they carry the sign of their
/// side, so that the rule can tell when a stencil reaches across the contour.
pub struct Field<'a> {
    pub medium: Medium<'a>,
    pub store: &'a mut Store,
    /// The signs by home, if the times carry them.
    pub signs: Buffer<AtomicU8>,
    /// One for each seeded node, sorted by address.
    pub seeds: Vec<Seed>,
    /// The start has fixed nearly all times below this one.
    pub exact_width: f64,
}

impl<'a> Field<'a> {
    pub fn new(medium: Medium<'a>, store: &'a mut Store) -> Result<Self> {
        store.reset(medium.layout, 1)?;
        Ok(Self { medium, store, signs: Buffer::default(), seeds: Vec::new(), exact_width: 0.0 })
    }

    #[inline(always)]
    pub fn layout(&self) -> &'a Layout {
        self.medium.layout
    }

    #[inline(always)]
    pub fn values(&self, block: usize) -> &[f64] {
        self.store.values(block).unwrap_or(&UNTOUCHED)
    }

    #[inline(always)]
    pub fn at(&self, address: Address) -> f64 {
        self.values(address.block)[address.offset]
    }

    /// The magnitude of the time at an interior or ghost node.
    #[inline]
    pub fn time(&self, node: Node) -> f64 {
        self.at(self.layout().locate(node)).abs()
    }

    /// # Safety
    /// As for `Store::edit`.
    #[inline(always)]
    pub unsafe fn edit(&self, number: usize) -> Block<'_> {
        // SAFETY: passed on to the caller.
        unsafe {
            self.store.edit(
                number,
                #[inline(always)]
                |block| self.medium.prepare(&self.signs, number, block),
            )
        }
    }

    #[inline(always)]
    pub fn edit_alone(&mut self, number: usize) -> Result<Block<'_>> {
        self.store.edit_alone(number, |block| self.medium.prepare(&self.signs, number, block))
    }

    /// Copies the outermost times of each periodic axis to the ghosts beyond its other end.
    pub fn wrap_ghosts(&mut self, lines: &[Line; 3]) -> Result<()> {
        let layout = self.layout();
        for axis in (0..3).filter(|&axis| lines[axis].wraps()) {
            let size = layout.size[axis];
            for first in nodes_between([0; 3], moved(layout.size, axis, 1 - size)) {
                for ghost in [-2, -1, size, size + 1] {
                    let time = self.at(layout.locate(moved(first, axis, ghost.rem_euclid(size))));
                    let Address { block, offset } = layout.locate(moved(first, axis, ghost));
                    self.edit_alone(block)?.values[offset] = time;
                }
            }
        }
        Ok(())
    }

    pub fn seeds_in(&self, block: usize) -> &[Seed] {
        let seeds = &self.seeds[self.seeds.partition_point(|seed| seed.address.block < block)..];
        &seeds[..seeds.partition_point(|seed| seed.address.block == block)]
    }

    pub fn seed_at(&self, address: Address) -> Option<&Seed> {
        let found = self.seeds.binary_search_by_key(&address, |seed| seed.address);
        found.ok().map(|index| &self.seeds[index])
    }
}
