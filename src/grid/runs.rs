//! An array that the solver keeps for its boxes. A run of blocks that holds one value, as most do outside a
//! band, takes no room.
//!
//! There is address space for every run, so that nothing can fail later. But it is handed out from one end,
//! and the system supplies only the pages that are touched.

use super::{layout::Layout, region::Region, Node};
use crate::error::Result;
use crate::host::memory::{self, Buffer};
use crate::host::team::lock;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicI8, AtomicPtr, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

#[derive(Default)]
struct State {
    /// Guards all changes. It is true once the run has been given any value.
    is_used: Mutex<bool>,
    /// Its values, or null while they are all the `constant`, whose bits these are.
    slot: AtomicPtr<f64>,
    constant: AtomicU64,
    /// 1 or −1 if all its values are known to be finite and to have that sign, and else 0.
    sign: AtomicI8,
}

pub struct RunArray {
    pub layout: Layout,
    states: Vec<State>,
    pool: Buffer<f64>,
    slot_len: usize,
    /// The numbers of the free slots. The last is taken first.
    free: Mutex<Vec<u32>>,
}

/// The sole use of one run's state.
pub struct Run<'a> {
    pub nodes: Region,
    array: &'a RunArray,
    state: &'a State,
    is_used: MutexGuard<'a, bool>,
}

impl RunArray {
    /// With `blank` at every node. It takes over the `pool` of an earlier array, if that is large enough.
    pub fn new(layout: &Layout, blank: f64, mut pool: Buffer<f64>) -> Result<Self> {
        let runs = layout.sparse.as_ref().map_or(&[][..], |table| &table.runs);
        let slot_len = runs.iter().map(Region::volume).max().unwrap_or(0);
        let len = slot_len * runs.len();
        if pool.len() < len {
            drop(pool);
            // An eighth to spare, since the next boxes will be a little different.
            pool = Buffer::dense(len + len / 8)?;
        }
        let (mut states, mut free) = (Vec::new(), Vec::new());
        memory::reserve(&mut states, runs.len())?;
        memory::reserve(&mut free, runs.len())?;
        let blank = || State { constant: blank.to_bits().into(), ..State::default() };
        states.resize_with(runs.len(), blank);
        free.extend((0..runs.len() as u32).rev());
        Ok(Self { layout: layout.clone(), states, pool, slot_len, free: Mutex::new(free) })
    }

    pub fn into_pool(self) -> Buffer<f64> {
        self.pool
    }

    #[inline(always)]
    fn find(&self, node: Node) -> (Region, &State) {
        let table = self.layout.sparse.as_ref().expect("runs belong to boxes");
        let run = table.homes[self.layout.locate(node).block].run;
        (table.runs[run], &self.states[run])
    }

    /// The run that holds `node`: its nodes, where its values lie, and whether there is only one. That
    /// holds while no thread changes the run's state.
    #[inline(always)]
    pub fn values_at(&self, node: Node) -> (Region, *mut f64, bool) {
        let (nodes, state) = self.find(node);
        match state.slot.load(Relaxed) {
            slot if slot.is_null() => (nodes, state.constant.as_ptr().cast(), true),
            slot => (nodes, slot, false),
        }
    }

    /// The sign that `Run::note_sign` has found, if nothing has changed since.
    #[inline]
    pub fn sign_at(&self, node: Node) -> Option<f64> {
        Some(f64::from(self.find(node).1.sign.load(Relaxed))).filter(|&sign| sign != 0.0)
    }

    /// The run that holds `node`, once no other thread has it.
    pub fn lock(&self, node: Node) -> Run<'_> {
        let (nodes, state) = self.find(node);
        Run { nodes, array: self, state, is_used: lock(&state.is_used) }
    }
}

impl Run<'_> {
    /// Whether it holds nothing but the array's blank.
    pub fn is_blank(&self) -> bool {
        !*self.is_used
    }

    /// Its one value, unless it has room for more.
    pub fn constant(&self) -> Option<f64> {
        let State { slot, constant, .. } = self.state;
        slot.load(Relaxed).is_null().then(|| f64::from_bits(constant.load(Relaxed)))
    }

    pub fn set_constant(&mut self, value: f64) {
        let (array, slot) = (self.array, self.state.slot.swap(null_mut(), Relaxed));
        if !slot.is_null() {
            let place = (slot as usize - array.pool.start() as usize) / size_of::<f64>();
            lock(&array.free).push((place / array.slot_len) as u32);
        }
        self.state.constant.store(value.to_bits(), Relaxed);
        self.state.sign.store(0, Relaxed);
        *self.is_used = true;
    }

    /// Its values, if it has room for more than one.
    pub fn values(&self) -> Option<&[f64]> {
        let slot = self.state.slot.load(Relaxed);
        // SAFETY: a slot has room for the run, which this thread has alone.
        (!slot.is_null()).then(|| unsafe { std::slice::from_raw_parts(slot, self.nodes.volume()) })
    }

    /// While the values are in the cache this costs little, and may spare a job two passes over them.
    pub fn note_sign(&self) {
        let Some(values) = self.values() else { return };
        // With the first one's sign taken off, the bits must lie between those of 0 and of infinity. Else one
        // of two differences is negative.
        let (sign, largest) = (values[0].to_bits() & 1 << 63, f64::MAX.to_bits());
        let differences = |bits: u64| bits.wrapping_sub(1) | largest.wrapping_sub(bits);
        if values.iter().fold(0, |all, value| all | differences(value.to_bits() ^ sign)) >> 63 == 0
        {
            self.state.sign.store(if sign == 0 { 1 } else { -1 }, Relaxed);
        }
    }

    /// Gives each node room of its own, and returns the first. Unless it `keeps` the values, the caller
    /// must write them all.
    pub fn spread(&mut self, keeps: bool) -> *mut f64 {
        *self.is_used = true;
        self.state.sign.store(0, Relaxed);
        if let Some(value) = self.constant() {
            let number = lock(&self.array.free).pop().expect("there is a slot for each run");
            let slot = self.array.pool.start().wrapping_add(number as usize * self.array.slot_len);
            if keeps {
                // SAFETY: the slot lies in the pool, and was free.
                unsafe { std::slice::from_raw_parts_mut(slot, self.nodes.volume()) }.fill(value);
            }
            self.state.slot.store(slot, Relaxed);
        }
        self.state.slot.load(Relaxed)
    }
}
