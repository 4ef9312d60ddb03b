//! The vector method's second tactic: node by node in order of time, on the same storage. It
//! bounds the work where sweeps do not settle, or where the front is too thin to fill a block.

use crate::error::Result;
use crate::grid::field::{Field, DEAD, FAR};
use crate::host::memory::{self, push};
use crate::march::faces::Faces;
use crate::scheme::metric::{Form, Metric};
use crate::scheme::rule::{solve, upwind, Side, Term};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::marker::PhantomData;

/// A block and an offset in it.
type Place = (usize, usize);

const OFFSET_BITS: u32 = 9;

/// A node whose neighbours must be updated when the march reaches `key`.
#[derive(Clone, Copy)]
struct Entry {
    key: f64,
    /// The place, and in the lowest bit whether the entry holds even if the node's time has moved.
    packed: usize,
}

impl Entry {
    fn place(self) -> Place {
        (self.packed >> (OFFSET_BITS + 1), (self.packed >> 1) % (1 << OFFSET_BITS))
    }
}

impl Ord for Entry {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        // Non-negative numbers order as their bits do.
        self.key.to_bits().cmp(&other.key.to_bits())
    }
}

impl PartialOrd for Entry {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Entry {}

/// Times above `level` are tentative: the rule does not see them, and each has an entry.
#[derive(Default)]
pub struct Queue {
    entries: BinaryHeap<Reverse<Entry>>,
    level: f64,
    pub updates: u64,
    /// Newly reached nodes.
    pub gained: f64,
}

impl Queue {
    pub fn reset(&mut self) {
        self.entries.clear();
        (self.updates, self.gained) = (0, 0.0);
    }

    pub fn lowest(&self) -> f64 {
        self.entries.peek().map_or(FAR, |entry| entry.0.key)
    }

    #[inline(always)]
    pub fn insert(&mut self, key: f64, (block, offset): Place, lasting: bool) -> Result<()> {
        if self.entries.len() == self.entries.capacity() {
            let mut list = std::mem::take(&mut self.entries).into_vec();
            memory::reserve(&mut list, 64)?;
            self.entries = list.into();
        }
        let packed = (block << OFFSET_BITS | offset) << 1 | usize::from(lasting);
        self.entries.push(Reverse(Entry { key, packed }));
        Ok(())
    }

    /// Empties the queue, and passes each entry's key and place to `body`.
    pub fn drain(&mut self, mut body: impl FnMut(f64, Place)) {
        self.entries.drain().for_each(|Reverse(entry)| body(entry.key, entry.place()));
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
    #[inline(always)]
    fn term(&self, place: Place, axis: usize) -> Term<f64> {
        let layout = self.field.layout();
        if axis >= F::DIMS || axis >= layout.dims {
            return Term::absent();
        }
        let index =
            if F::STRETCHED { layout.node_at(layout.corner(place.0), place.1)[axis] } else { 0 };
        let arms = self.metric.arms(axis, index);
        let [low, high] = [layout.beside(place, axis, 0), layout.beside(place, axis, 1)];
        let far = |near: Place, side| {
            if F::ORDER == 2 {
                self.field.at(layout.beside(near, axis, side))
            } else {
                FAR
            }
        };
        let term = upwind::<f64, F>(
            Side { near: self.field.at(low), far: far(low, 0), arm: arms[0] },
            Side { near: self.field.at(high), far: far(high, 1), arm: arms[1] },
        );
        Term { value: if term.near > self.queue.level { FAR } else { term.value }, ..term }
    }

    /// Gives a free node the rule's value, and queues it if that is a change.
    #[inline(always)]
    fn update(&mut self, place: Place) -> Result<()> {
        let (layout, speed) = (self.field.layout(), self.field.medium.speed);
        if self.field.store.get(place.0).is_none() && !layout.contains(layout.corner(place.0)) {
            return Ok(());
        }
        let block = self.field.edit_alone(place.0)?;
        let (old, home, seeded) = (block.values[place.1], block.header.home, block.header.seeded);
        if old == DEAD || block.header.fixed.get(place.1) {
            return Ok(());
        }
        let terms = [self.term(place, 0), self.term(place, 1), self.term(place, 2)];
        let mut new = solve::<f64, F>(terms, -self.metric.unit / speed.at(layout, home, place.1));
        if seeded {
            new = self.field.capped(place, new);
        }
        self.queue.updates += 1;
        if new == old.abs() {
            return Ok(());
        }
        self.field.edit_alone(place.0)?.values[place.1] = new.copysign(old);
        self.faces.mark(place.0);
        let old = old.abs();
        self.queue.gained += f64::from(i32::from(old == FAR) - i32::from(new == FAR));
        if old <= self.queue.level && old < new {
            self.queue.insert(old, place, true)?;
        }
        if new < FAR {
            self.queue.insert(new, place, false)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn update_beside(&mut self, key: f64, place: Place, axis: usize, side: usize) -> Result<()> {
        let layout = self.field.layout();
        let next = layout.beside(place, axis, side);
        let time = self.field.at(next).abs();
        if time <= key || time == DEAD {
            return Ok(());
        }
        self.update(next)?;
        // A neighbour that the march has passed will not speak again for the node beyond it.
        if F::ORDER == 2 && time <= self.queue.level {
            self.update(layout.beside(next, axis, side))?;
        }
        Ok(())
    }

    /// Takes up to `budget` entries with keys up to `bound`, and returns how many it took.
    pub fn march(&mut self, bound: f64, budget: usize) -> Result<usize> {
        for taken in 0..budget {
            let entry = match self.queue.entries.peek() {
                Some(entry) if entry.0.key <= bound => entry.0,
                _ => return Ok(taken),
            };
            self.queue.entries.pop();
            let place = entry.place();
            if entry.packed & 1 == 0 && self.field.at(place).abs() != entry.key {
                continue;
            }
            self.queue.level = self.queue.level.max(entry.key);
            for face in 0..2 * self.field.layout().dims {
                self.update_beside(entry.key, place, face / 2, face % 2)?;
            }
        }
        Ok(budget)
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
                    self.queue.insert(time.abs(), (number, offset), false)?;
                } else if tentative(time) {
                    block.values[offset] = FAR.copysign(time);
                    self.queue.gained -= 1.0;
                }
            }
            if self.field.layout().contains(self.field.layout().corner(number)) {
                self.faces.mark(number);
                push(&mut blocks, number);
            }
        }
        blocks.sort_unstable();
        blocks.dedup();
        for place in
            blocks.into_iter().flat_map(|block| (0..len).map(move |offset| (block, offset)))
        {
            if self.field.at(place).abs() == FAR {
                self.update(place)?;
            }
        }
        Ok(())
    }
}
