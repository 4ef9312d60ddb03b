//! Chooses between sweeps and the queue, from counted work, never from the clock.
//!
//! Sweeps earn what the queue would have spent on the nodes that they reach, and pay for what they
//! do. When they are broke the queue takes over, and it lets them try again once that would add
//! little to its own work. The unit is roughly a nanosecond; only the ratios matter.

use super::visit::Effort;
use crate::grid::layout::Layout;
use crate::march::Tactic;

/// The update of one place in the tile.
const UPDATE: f64 = 8.0;
/// The bookkeeping of a sweep.
const SWEEP: f64 = 300.0;
/// Loading and storing a batch, for each place.
const TRANSFER: f64 = 10.0;
/// The queue, for each node, while the front is thin.
const NODE: f64 = 30.0;
/// The bookkeeping of a restart.
const RESTART: f64 = 300.0;
/// The queue works this many times longer than a failed try of the sweeps took.
const PATIENCE: f64 = 12.0;

pub struct Budget {
    len: f64,
    dims: f64,
    /// The cost of a sweep relative to that of the simplest form on AVX2.
    weight: f64,
    credit: f64,
    /// What the sweeps have overspent or the queue has still to work off.
    debt: f64,
    patience: f64,
    /// Queue work that reached no new node.
    waste: f64,
    tactic: Tactic,
}

impl Budget {
    pub fn new(layout: &Layout, weight: f64) -> Self {
        // A line has no use for sweeps.
        let tactic = if layout.dims == 1 { Tactic::RollBack } else { Tactic::Sweep };
        let (len, dims) = (layout.len as f64, layout.dims as f64);
        Self { len, dims, weight, credit: 0.0, debt: 0.0, patience: PATIENCE, waste: 0.0, tactic }
    }

    pub fn tactic(&self) -> Tactic {
        self.tactic
    }

    /// The queue's cost a node. It grows with the front, as its heap leaves the caches.
    fn node_cost(&self, waiting: usize) -> f64 {
        NODE * (self.dims - 1.0) * (1.0 + 0.25 * (1.0 + waiting as f64).log2())
    }

    /// The most that sweeps may save up: enough to pass every waiting block twice.
    fn allowance(&self, waiting: usize) -> f64 {
        2.0 * (waiting + 2) as f64 * self.len * self.node_cost(waiting)
    }

    pub fn begin_sweeps(&mut self, waiting: usize) {
        self.credit = 0.5 * self.allowance(waiting);
        self.debt = self.credit;
        if self.dims > 1.0 {
            self.tactic = Tactic::Sweep;
        }
    }

    pub fn after_sweeps(&mut self, effort: &Effort, waiting: usize, threads: usize) {
        let shared_by = threads.min(effort.batches.div_ceil(2)).max(1) as f64;
        let spent = effort.places as f64 * self.weight * UPDATE
            + effort.sweeps as f64 * SWEEP
            + effort.batches as f64 * self.len * TRANSFER;
        let earned = effort.gained * self.node_cost(waiting);
        let most = self.allowance(waiting).max(self.credit);
        self.credit = most.min(self.credit + earned - spent / shared_by - RESTART);
        self.tactic = if self.credit < 0.0 { Tactic::RollBack } else { Tactic::Sweep };
    }

    /// `touched` blocks were scanned, and `updates` nodes updated.
    pub fn after_roll_back(&mut self, touched: usize, updates: u64) {
        self.debt = self.patience
            * (self.debt.max(0.0) + touched as f64 * self.len * 0.5 + updates as f64 * NODE);
        self.patience = (2.0 * self.patience).min(1e6);
        (self.waste, self.tactic) = (0.0, Tactic::Queue);
    }

    /// Order 2 can raise a time. Across a face, stale times may then feed each other for as many
    /// restarts as the speeds' contrast; a roll-back ends that.
    pub fn after_queue(&mut self, taken: usize, gained: f64, touched: usize, idle: bool) {
        if taken > 0 {
            self.waste = (self.waste + taken as f64 + 256.0 - 8.0 * gained).max(0.0);
        }
        self.debt -= taken as f64 * NODE;
        self.tactic = if self.waste > 16384.0 + touched as f64 * self.len / 16.0 {
            self.debt = 0.0;
            Tactic::RollBack
        } else if self.dims > 1.0 && (self.debt < 0.0 || idle) {
            Tactic::Sweep
        } else {
            Tactic::Queue
        };
    }
}
