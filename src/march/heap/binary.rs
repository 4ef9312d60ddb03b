//! The narrow band of one block: a binary min-heap that knows where each node sits in it.

use crate::grid::field::FAR;
use crate::host::memory::push;

pub struct Heap<'a> {
    entries: Vec<(f64, usize)>,
    /// For each node one more than its position, or 0 if it is not in the heap.
    positions: &'a mut [u32],
}

impl<'a> Heap<'a> {
    pub fn new(positions: &'a mut [u32]) -> Self {
        Self { entries: Vec::new(), positions }
    }

    /// The paper's Locate_Min, as a key.
    #[inline]
    pub fn lowest(&self) -> f64 {
        self.entries.first().map_or(FAR, |entry| entry.0)
    }

    #[inline]
    fn put(&mut self, at: usize, entry: (f64, usize)) {
        self.entries[at] = entry;
        self.positions[entry.1] = at as u32 + 1;
    }

    #[inline]
    fn rise(&mut self, mut at: usize, entry: (f64, usize)) {
        while at > 0 && entry.0 < self.entries[(at - 1) / 2].0 {
            self.put(at, self.entries[(at - 1) / 2]);
            at = (at - 1) / 2;
        }
        self.put(at, entry);
    }

    #[inline]
    fn sink(&mut self, mut at: usize, entry: (f64, usize)) {
        while 2 * at + 1 < self.entries.len() {
            let mut child = 2 * at + 1;
            child += usize::from(
                child + 1 < self.entries.len() && self.entries[child + 1].0 < self.entries[child].0,
            );
            if entry.0 <= self.entries[child].0 {
                break;
            }
            self.put(at, self.entries[child]);
            at = child;
        }
        self.put(at, entry);
    }

    /// Insert_Heap, or Up_Heap for a node that is there. At order 2 a key can also rise.
    #[inline]
    pub fn set(&mut self, node: usize, key: f64) {
        match self.positions[node] as usize {
            0 => {
                assert!(self.entries.len() < u32::MAX as usize, "a block's heap is full");
                push(&mut self.entries, (key, node));
                self.rise(self.entries.len() - 1, (key, node));
            }
            after if key < self.entries[after - 1].0 => self.rise(after - 1, (key, node)),
            after => self.sink(after - 1, (key, node)),
        }
    }

    /// Remove_Min, if the lowest key is at most `bound`.
    #[inline]
    pub fn take(&mut self, bound: f64) -> Option<usize> {
        let (_, node) = *self.entries.first().filter(|entry| entry.0 <= bound)?;
        let last = self.entries.pop()?;
        if !self.entries.is_empty() {
            self.sink(0, last);
        }
        self.positions[node] = 0;
        Some(node)
    }
}
