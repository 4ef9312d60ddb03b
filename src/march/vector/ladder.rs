//! A priority queue that sorts no more than it must. Only the earliest entries are in a heap; the
//! rest lie on unsorted rungs, each split at its median when its turn comes. So all memory access
//! is sequential, and a front with many late entries costs little more than a thin one.

use crate::host::memory::{push, split_off};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The longest rung that moves to the heap whole.
const SHORT: usize = 48;

/// The bits of a non-negative key, which order as it does, and a payload.
pub type Entry = (u64, usize);

/// Entries with keys from `floor` up to the floor of the rung above.
struct Rung {
    floor: u64,
    entries: Vec<Entry>,
}

/// The heap is empty only if the whole queue is.
#[derive(Default)]
pub struct LadderQueue {
    heap: BinaryHeap<Reverse<Entry>>,
    /// The latest first.
    rungs: Vec<Rung>,
}

impl LadderQueue {
    pub fn first(&self) -> Option<Entry> {
        self.heap.peek().map(|entry| entry.0)
    }

    #[inline(always)]
    pub fn insert(&mut self, entry: Entry) {
        if self.rungs.last().is_none_or(|lowest| entry.0 < lowest.floor) {
            self.heap.push(Reverse(entry));
            if self.heap.len() > 4 * SHORT {
                self.spill();
            }
        } else {
            let rung = self.rungs.partition_point(|rung| rung.floor > entry.0);
            push(&mut self.rungs[rung].entries, entry);
        }
    }

    /// Removes the first entry. `soon` hears of those that move up to the heap.
    #[inline(always)]
    pub fn remove_first(&mut self, soon: impl Fn(Entry)) {
        self.heap.pop();
        if self.heap.is_empty() {
            self.refill();
            self.heap.iter().for_each(|entry| soon(entry.0));
        }
    }

    #[cold]
    fn spill(&mut self) {
        let entries = self.heap.drain().map(|entry| entry.0).collect();
        push(&mut self.rungs, Rung { floor: 0, entries });
        self.refill();
    }

    fn refill(&mut self) {
        let Some(Rung { mut entries, .. }) = self.rungs.pop() else { return };
        while entries.len() > SHORT {
            let half = entries.len() / 2;
            // The earlier half goes to the end, so that the later one stays where it is.
            let floor = entries.select_nth_unstable_by_key(half, |entry| Reverse(entry.0)).1 .0;
            let earlier = split_off(&mut entries, half + 1);
            push(
                &mut self.rungs,
                Rung { floor, entries: std::mem::replace(&mut entries, earlier) },
            );
        }
        self.heap.extend(entries.into_iter().map(Reverse));
    }

    /// Empties the queue, in no particular order.
    pub fn drain(&mut self) -> impl Iterator<Item = Entry> + '_ {
        let rungs = self.rungs.drain(..).flat_map(|rung| rung.entries);
        self.heap.drain().map(|entry| entry.0).chain(rungs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_leave_in_the_order_of_a_binary_heap() {
        for distinct in [3, 1000, u64::MAX] {
            let (mut ladder, mut heap, mut state) =
                (LadderQueue::default(), BinaryHeap::new(), 1u64);
            for step in 0..60_000 {
                state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                if (state >> 60) < [11, 4][step / 15_000 % 2] {
                    ladder.insert(((state >> 8) % distinct, step));
                    heap.push(Reverse((state >> 8) % distinct));
                } else {
                    assert_eq!(ladder.first().map(|entry| entry.0), heap.pop().map(|key| key.0));
                    ladder.remove_first(|_| {});
                }
            }
            assert_eq!(ladder.drain().count(), heap.len());
        }
    }
}
