//! Chooses between sweeps and the queue, from counted work, never from the clock.
//!
//! Sweeps earn what the queue would have spent on the nodes that they reach, and pay for what they
//! do. When they are broke the queue takes over, and it lets them try again once that would add
//! little to its own work, or sooner if the front has become wide. The unit is roughly a
//! nanosecond; only the ratios matter.

use super::queue::Steps;
use super::visit::Effort;
use crate::grid::layout::Layout;
use crate::march::Choice;
use crate::scheme::metric::Metric;

/// How the vector method goes on. All ranks take the most cautious that any asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tactic {
    RollBack,
    Queue,
    Sweep,
}

impl Choice for Tactic {
    fn to_number(self) -> f64 {
        f64::from(self as u8)
    }

    fn from_number(number: f64) -> Self {
        let cautious = [Self::RollBack, Self::Queue];
        cautious.into_iter().find(|tactic| tactic.to_number() == number).unwrap_or(Self::Sweep)
    }
}

/// The update of a vector in a dense sweep and in a sparse one, and the bookkeeping of the latter's wavefront.
const DENSE: f64 = 8.0;
const SPARSE: f64 = 20.0;
const ROUND: f64 = 80.0;
/// Loading and storing a batch, for each place.
const TRANSFER: f64 = 10.0;
/// The queue, for each node, while the front is thin.
const NODE: f64 = 80.0;
/// The bookkeeping of a restart.
const RESTART: f64 = 300.0;
/// The queue works this many times longer than a failed try of the sweeps took.
const PATIENCE: f64 = 12.0;
/// Each failed try multiplies that by this, so the tries add up to little, but never beyond a limit.
const BACKING_OFF: f64 = 2.0;
const MOST_PATIENCE: f64 = 1e6;
/// The cost of a sweep at order 2 or on stretched axes, relative to the simplest form.
const HARDER_FORM: f64 = 1.5;
/// What each doubling of the front adds to the queue's cost a node, as it leaves the caches.
const CACHE_PENALTY: f64 = 0.3;
/// A roll-back's look at one stored node.
const SCAN: f64 = 0.5;
/// Sweeps may spend for this many blocks more than are waiting, or one source could never start.
const SPARE_BLOCKS: usize = 4;
/// A try on a thin front is funded for no more blocks than fill two batches.
const THIN_BLOCKS: usize = 8;
/// A front is wide if a restart takes this many entries, and this share of them were there before it.
const WIDE_ENTRIES: usize = 1000;
const WIDE_SHARE: f64 = 0.9;
/// On a wide front the queue works its debt off this much faster: in an eighth of a failed try.
const WIDE_HASTE: f64 = 8.0 * PATIENCE;
/// Waste is counted in revised nodes. A restart that revises any costs this many more, for its
/// messages, and each newly reached node excuses so many.
const WASTED_RESTART: f64 = 256.0;
const EXCUSED_BY_A_NODE: f64 = 8.0;
/// A roll-back costs about as much as this many revisions, and one more for so many stored nodes.
const ROLL_BACK: f64 = 16384.0;
const STORED_NODES_A_REVISION: f64 = 16.0;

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
    pub fn new(layout: &Layout, metric: &Metric, kernel_cost: f64) -> Self {
        let order = metric.order;
        let weight = kernel_cost * if order == 2 || metric.stretched { HARDER_FORM } else { 1.0 };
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
        NODE * (self.dims - 1.0) * (1.0 + CACHE_PENALTY * (blocks.max(1) as f64).log2())
    }

    /// The most that sweeps may save up: enough to pass every waiting block once.
    fn allowance(&self, waiting: usize) -> f64 {
        (waiting + SPARE_BLOCKS) as f64 * self.len * self.node_cost(1)
    }

    pub fn begin_sweeps(&mut self, waiting: usize) {
        self.credit = self.allowance(if self.wide { waiting } else { waiting.min(THIN_BLOCKS) });
        self.debt = self.credit;
        if self.dims > 1.0 {
            self.tactic = Tactic::Sweep;
        }
    }

    pub fn after_sweeps(&mut self, effort: &Effort, waiting: usize, threads: usize) {
        // A thread needs about two batches to pay for joining in.
        let shared_by = threads.min(effort.batches.div_ceil(2)).max(1) as f64;
        let spent = (effort.dense as f64 * DENSE + effort.sparse as f64 * SPARSE) * self.weight
            + effort.wavefronts as f64 * ROUND
            + effort.batches as f64 * self.len * TRANSFER;
        let earned = effort.gained * self.node_cost(waiting);
        let most = self.allowance(waiting).max(self.credit);
        self.credit = most.min(self.credit + earned - spent / shared_by - RESTART);
        self.tactic = if self.credit < 0.0 { Tactic::RollBack } else { Tactic::Sweep };
    }

    /// `touched` blocks were scanned.
    pub fn after_roll_back(&mut self, steps: &Steps, touched: usize) {
        self.debt = self.patience
            * (self.debt.max(0.0) + touched as f64 * self.len * SCAN + steps.updates as f64 * NODE);
        self.patience = (BACKING_OFF * self.patience).min(MOST_PATIENCE);
        (self.waste, self.tactic) = (0.0, Tactic::Queue);
    }

    /// Order 2 can raise a time. Across a face, stale times may then feed each other for as many
    /// restarts as the speeds' contrast; a roll-back ends that.
    pub fn after_queue(&mut self, steps: &Steps, touched: usize, idle: bool) {
        let wasted = if steps.revised > 0 { steps.revised as f64 + WASTED_RESTART } else { 0.0 };
        self.waste = (self.waste + wasted - EXCUSED_BY_A_NODE * steps.gained).max(0.0);
        // On a wide front few of a restart's entries follow from each other, and that suits sweeps.
        // At order 2 it is often stale times that broke them, and a wide front has those too.
        self.wide = self.order == 1
            && steps.taken > WIDE_ENTRIES
            && steps.aged as f64 > WIDE_SHARE * steps.taken as f64;
        self.debt -= steps.taken as f64 * NODE * if self.wide { WIDE_HASTE } else { 1.0 };
        self.tactic =
            if self.waste > ROLL_BACK + touched as f64 * self.len / STORED_NODES_A_REVISION {
                self.debt = 0.0;
                Tactic::RollBack
            } else if self.dims > 1.0 && (self.debt < 0.0 || idle) {
                Tactic::Sweep
            } else {
                Tactic::Queue
            };
    }
}
