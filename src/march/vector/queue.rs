//! The vector method's second tactic: node by node in order of time, on the same storage. It
//! bounds the work where sweeps do not settle, or where the front is too thin to fill a block.

use super::ladder::LadderQueue;
use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::field::{Field, DEAD, FAR};
use crate::grid::{bits::set_bits, layout::Address};
use crate::host::memory::{prefetch, push};
use crate::march::faces::Faces;
use crate::scheme::metric::{Arm, Form, Metric};
use crate::scheme::rule::{solve, upwind, Neighbours, Term, Tie};
use std::marker::PhantomData;

const OFFSET_BITS: u32 = 9;
const ROUND_BITS: u32 = u8::BITS;

/// An entry stands for a node whose neighbours must be updated when the march reaches its key. From
/// the lowest bit up, its payload holds whether it stands even if the node's time has moved, the
/// low bits of the restart that made it, and the address.
fn address_of(payload: usize) -> Address {
    let packed = payload >> (1 + ROUND_BITS);
    Address { block: packed >> OFFSET_BITS, offset: packed % (1 << OFFSET_BITS) }
}

/// What the queue has done in one restart.
#[derive(Default)]
pub struct Steps {
    /// Entries taken, and those of them that an earlier restart made.
    pub taken: usize,
    pub aged: usize,
    pub updates: usize,
    /// Newly reached nodes.
    pub gained: f64,
    /// Changes to nodes that the march had passed. Only ghosts cause them.
    pub revised: usize,
}

/// Times above `level` are tentative: the rule does not see them, and each has an entry.
#[derive(Default)]
pub struct Queue {
    entries: LadderQueue,
    level: f64,
    round: u8,
    pub steps: Steps,
}

impl Queue {
    pub fn reset(&mut self) {
        self.drain(|_, _| {});
        self.steps = Steps::default();
    }

    pub fn lowest(&self) -> f64 {
        self.entries.first().map_or(FAR, |entry| f64::from_bits(entry.0))
    }

    #[inline(always)]
    pub fn insert(&mut self, key: f64, Address { block, offset }: Address, lasting: bool) {
        let stamped = (block << OFFSET_BITS | offset) << ROUND_BITS | usize::from(self.round);
        self.entries.insert((key.to_bits(), stamped << 1 | usize::from(lasting)));
    }

    /// Empties the queue, and passes each entry's key and address to `body`.
    pub fn drain(&mut self, mut body: impl FnMut(f64, Address)) {
        self.entries
            .drain()
            .for_each(|(key, payload)| body(f64::from_bits(key), address_of(payload)));
    }
}

pub struct Stepper<'a, 'b, F> {
    pub queue: &'a mut Queue,
    pub field: &'a mut Field<'b>,
    pub metric: &'a Metric,
    pub faces: &'a Faces<'a>,
    pub form: PhantomData<F>,
}

impl<F: Form> Stepper<'_, '_, F> {
    /// Whether the node at `offset` has `reach` more of its block on every side. A line's blocks have no `Shape`.
    #[inline(always)]
    fn is_inner(&self, offset: usize, reach: usize) -> bool {
        let has_room =
            |a: usize| (offset / F::STEP[a] % F::EDGE).wrapping_sub(reach) < F::EDGE - 2 * reach;
        (0..F::DIMS).fold(self.field.layout().dims > 1, |inner, a| inner & has_room(a))
    }

    /// The time one or two `steps` through `face`. `inner` holds the block's times if the stencil lies within them.
    #[inline(always)]
    fn beyond(&self, address: Address, inner: Option<&[f64]>, face: Face, steps: isize) -> f64 {
        if let Some(times) = inner {
            return times[address
                .offset
                .wrapping_add_signed(steps * face.step() * F::STEP[face.axis()] as isize)];
        }
        let (layout, near) = (self.field.layout(), self.field.layout().beside(address, face));
        self.field.at(if steps == 1 { near } else { layout.beside(near, face) })
    }

    #[inline(always)]
    fn side(
        &self,
        address: Address,
        inner: Option<&[f64]>,
        face: Face,
        arms: [Arm<f64>; 2],
        sees_far: bool,
    ) -> Neighbours<f64> {
        let near = self.beyond(address, inner, face, 1);
        // Beyond a neighbour that the rule does not see, nothing counts.
        let wanted = F::ORDER == 2 && sees_far && near.abs() <= self.queue.level;
        let far = if wanted { self.beyond(address, inner, face, 2) } else { FAR };
        Neighbours { near, far, arm: arms[face.side().index()] }
    }

    #[inline(always)]
    fn term(
        &self,
        address: Address,
        inner: Option<&[f64]>,
        axis: usize,
        sees_far: bool,
        tie: Tie<f64>,
    ) -> Term<f64> {
        let layout = self.field.layout();
        if axis >= F::DIMS || axis >= layout.dims {
            return Term::absent();
        }
        let index = if F::STRETCHED {
            layout.node_at(layout.corner(address.block), address.offset)[axis]
        } else {
            0
        };
        let arms = self.metric.arms(axis, index);
        let [low, high] = Face::of_axis(axis);
        let term = upwind::<f64, F>(
            self.side(address, inner, low, arms, sees_far),
            self.side(address, inner, high, arms, sees_far),
            tie,
        );
        Term { value: if term.near > self.queue.level { FAR } else { term.value }, ..term }
    }

    #[inline(always)]
    fn terms(
        &self,
        address: Address,
        inner: Option<&[f64]>,
        sees_far: bool,
        tie: Tie<f64>,
    ) -> [Term<f64>; 3] {
        [
            self.term(address, inner, 0, sees_far, tie),
            self.term(address, inner, 1, sees_far, tie),
            self.term(address, inner, 2, sees_far, tie),
        ]
    }

    /// The faces beyond which a node has a neighbour that is later than `key` and can change.
    #[inline(always)]
    fn later_faces(&self, address: Address, key: f64) -> u64 {
        match self.is_inner(address.offset, 1) {
            true => self.later_among(address, Some(self.field.values(address.block)), key),
            false => self.later_among(address, None, key),
        }
    }

    #[inline(always)]
    fn later_among(&self, address: Address, inner: Option<&[f64]>, key: f64) -> u64 {
        let mut faces = 0;
        for axis in 0..F::DIMS {
            for face in Face::of_axis(axis) {
                if inner.is_some() || axis < self.field.layout().dims {
                    let time = self.beyond(address, inner, face, 1).abs();
                    faces |= u64::from((key < time) & (time != DEAD)) << face.index();
                }
            }
        }
        faces
    }

    /// Gives a free node the rule's value, and queues it if that is a change.
    #[inline(always)]
    fn update(&mut self, address: Address) -> Result<()> {
        let (layout, speed) = (self.field.layout(), self.field.medium.speed);
        if self.field.store.get(address.block).is_none()
            && layout.contains(layout.corner(address.block))
        {
            self.field.edit_alone(address.block)?;
        }
        let Some((header, times)) = self.field.store.get(address.block) else { return Ok(()) };
        let (old, home) = (times[address.offset], header.home);
        if old == DEAD || header.fixed.get(address.offset) {
            return Ok(());
        }
        let seed = if header.seeded { self.field.seed_at(address) } else { None };
        let sees_far = seed.is_none_or(|seed| !seed.first_order);
        let minus_cost = -self.metric.unit / speed.at(home, address.offset);
        let tie = Tie::new(minus_cost, self.metric.shortest_in_units);
        let terms = match self.is_inner(address.offset, F::ORDER) {
            true => self.terms(address, Some(times), sees_far, tie),
            false => self.terms(address, None, sees_far, tie),
        };
        let mut new = solve::<f64, F>(terms, minus_cost);
        if let Some(seed) = seed {
            new = seed.cap(new);
        }
        self.queue.steps.updates += 1;
        if new == old.abs() {
            return Ok(());
        }
        self.field.store.set(address, new.copysign(old));
        self.faces.mark(address.block);
        let old = old.abs();
        self.queue.steps.gained += f64::from(i32::from(old == FAR) - i32::from(new == FAR));
        self.queue.steps.revised += usize::from(old <= self.queue.level);
        if old <= self.queue.level && old < new {
            self.queue.insert(old, address, true);
        }
        if new < FAR {
            self.queue.insert(new, address, false);
        }
        Ok(())
    }

    /// `update` for the callers that need no copy of their own.
    #[inline(never)]
    fn update_seldom(&mut self, address: Address) -> Result<()> {
        self.update(address)
    }

    #[inline(always)]
    fn update_beside(&mut self, address: Address, face: Face) -> Result<()> {
        let layout = self.field.layout();
        let next = layout.beside(address, face);
        let time = self.field.at(next).abs();
        self.update(next)?;
        // A neighbour that the march has passed will not speak again for the node beyond it.
        if F::ORDER == 2 && time <= self.queue.level {
            self.update_seldom(layout.beside(next, face))?;
        }
        Ok(())
    }

    /// Starts loading the rows of times and speeds that a node's neighbours lie in.
    #[inline(always)]
    fn fetch_around(field: &Field, Address { block, offset }: Address) {
        let Some((header, times)) = field.store.get(block) else { return };
        let (speeds, bytes) = field.medium.speed.address(header.home);
        prefetch(header);
        for step in [0, F::STEP[1], F::STEP[F::DIMS - 1]] {
            for row in [offset.wrapping_sub(step), offset + step] {
                prefetch(times.as_ptr().wrapping_add(row));
                prefetch(speeds.wrapping_add(row.wrapping_mul(bytes)));
            }
        }
    }

    /// Takes up to `budget` entries with keys up to `bound`.
    pub fn march(&mut self, bound: f64, budget: usize) -> Result<()> {
        self.queue.round = self.queue.round.wrapping_add(1);
        while self.queue.steps.taken < budget {
            let first =
                self.queue.entries.first().map(|(key, payload)| (f64::from_bits(key), payload));
            let Some((key, payload)) = first.filter(|first| first.0 <= bound) else { break };
            self.queue.steps.taken += 1;
            self.queue.steps.aged += usize::from((payload >> 1) as u8 != self.queue.round);
            let (field, address) = (&*self.field, address_of(payload));
            self.queue
                .entries
                .remove_first(|(_, payload)| Self::fetch_around(field, address_of(payload)));
            if payload & 1 == 0 && field.at(address).abs() != key {
                continue;
            }
            self.queue.level = self.queue.level.max(key);
            for index in set_bits(self.later_faces(address, key)) {
                self.update_beside(address, Face::new(index / 2, Side::BOTH[index % 2]))?;
            }
        }
        Ok(())
    }

    /// Forgets every computed time above `level`, up to which all are final, and queues the front
    /// from there. This also ends any chain of stale values that keep each other alive. `blocks`
    /// holds the active blocks.
    pub fn roll_back(&mut self, level: f64, mut blocks: Vec<usize>) -> Result<()> {
        let tentative = |time: f64| (time.abs() > level) & (time.abs() < DEAD);
        let len = self.field.layout().len;
        self.queue.level = level;
        for index in 0..self.field.store.touched() {
            let number = self.field.store.owner(index);
            if !self.field.values(number).iter().fold(false, |any, &time| any | tentative(time)) {
                continue;
            }
            for offset in 0..len {
                let block = self.field.edit_alone(number)?;
                let time = block.values[offset];
                if tentative(time) && block.header.fixed.get(offset) {
                    self.queue.insert(time.abs(), Address { block: number, offset }, false);
                } else if tentative(time) {
                    block.values[offset] = FAR.copysign(time);
                }
            }
            if self.field.layout().contains(self.field.layout().corner(number)) {
                self.faces.mark(number);
                push(&mut blocks, number);
            }
        }
        blocks.sort_unstable();
        blocks.dedup();
        for address in blocks
            .into_iter()
            .flat_map(|block| (0..len).map(move |offset| Address { block, offset }))
        {
            if self.field.at(address).abs() == FAR {
                self.update_seldom(address)?;
            }
        }
        Ok(())
    }
}
