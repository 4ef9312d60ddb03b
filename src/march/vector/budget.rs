//! Chooses between sweeps and the queue, from counted work, never from the clock.
//!
//! Sweeps earn what the queue would have spent on the nodes that they reach, and pay for what they
//! do. When they are broke the queue takes over, and it lets them try again once that would add
//! little to its own work, or sooner if the front has become wide. The unit is roughly a
//! nanosecond; only the ratios matter.

use super::queue::Steps;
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
const NODE: f64 = 80.0;
/// The bookkeeping of a restart.
const RESTART: f64 = 300.0;
/// The queue works this many times longer than a failed try of the sweeps took.
const PATIENCE: f64 = 12.0;

pub struct Budget {
    len: f64,
    dims: f64,
    order: usize,
    /// The cost of a sweep relative to that of the simplest form on AVX2.
    weight: f64,
    credit: f64,
    /// What the sweeps have overspent or the queue has still to work off.
    debt: f64,
    patience: f64,
    /// Queue work that only revised earlier work.
    waste: f64,
    /// Whether the front is wide enough for sweeps to take on all its blocks.
    wide: bool,
    tactic: Tactic,
}

impl Budget {
    pub fn new(layout: &Layout, order: usize, weight: f64) -> Self {
        // A line has no use for sweeps.
        let tactic = if layout.dims == 1 { Tactic::RollBack } else { Tactic::Sweep };
        let (len, dims) = (layout.len as f64, layout.dims as f64);
        Self {
            len,
            dims,
            order,
            weight,
            credit: 0.0,
            debt: 0.0,
            patience: PATIENCE,
            waste: 0.0,
            wide: true,
            tactic,
        }
    }

    pub fn tactic(&self) -> Tactic {
        self.tactic
    }

    /// The queue's cost a node. It grows as a front of so many blocks leaves the caches.
    fn node_cost(&self, blocks: usize) -> f64 {
        NODE * (self.dims - 1.0) * (1.0 + 0.3 * (blocks.max(1) as f64).log2())
    }

    /// The most that sweeps may save up: enough to pass every waiting block once.
    fn allowance(&self, waiting: usize) -> f64 {
        (waiting + 4) as f64 * self.len * self.node_cost(1)
    }

    pub fn begin_sweeps(&mut self, waiting: usize) {
        self.credit = self.allowance(if self.wide { waiting } else { waiting.min(8) });
        self.debt = self.credit;
        if self.dims > 1.0 {
            self.tactic = Tactic::Sweep;
        }
    }

    pub fn after_sweeps(
        &mut self,
        effort: &Effort,
        (blocks, waiting): (usize, usize),
        threads: usize,
    ) {
        let shared_by = threads.min(effort.batches.div_ceil(2)).max(1) as f64;
        let spent = effort.places as f64 * self.weight * UPDATE
            + effort.sweeps as f64 * SWEEP
            + effort.batches as f64 * self.len * TRANSFER;
        let earned = effort.gained * self.node_cost(blocks);
        let most = self.allowance(waiting).max(self.credit);
        self.credit = most.min(self.credit + earned - spent / shared_by - RESTART);
        self.tactic = if self.credit < 0.0 { Tactic::RollBack } else { Tactic::Sweep };
    }

    /// `touched` blocks were scanned.
    pub fn after_roll_back(&mut self, steps: &Steps, touched: usize) {
        self.debt = self.patience
            * (self.debt.max(0.0) + touched as f64 * self.len * 0.5 + steps.updates as f64 * NODE);
        self.patience = (2.0 * self.patience).min(1e6);
        (self.waste, self.tactic) = (0.0, Tactic::Queue);
    }

    /// Order 2 can raise a time. Across a face, stale times may then feed each other for as many
    /// restarts as the speeds' contrast; a roll-back ends that.
    pub fn after_queue(&mut self, steps: &Steps, touched: usize, idle: bool) {
        let wasted = if steps.revised > 0 { steps.revised as f64 + 256.0 } else { 0.0 };
        self.waste = (self.waste + wasted - 8.0 * steps.gained).max(0.0);
        // On a wide front few of a restart's entries follow from each other, and that suits sweeps.
        // At order 2 it is often stale times that broke them, and a wide front has those too.
        self.wide = self.order == 1 && steps.taken > 1000 && 10 * steps.aged > 9 * steps.taken;
        self.debt -= steps.taken as f64 * NODE * if self.wide { 8.0 * PATIENCE } else { 1.0 };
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
