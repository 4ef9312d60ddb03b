//! How fast the bound rises from one restart to the next.
//!
//! The pace changes the work, never the result. With a bound that rises too slowly, restarts are
//! nearly empty; too fast, and blocks are marched before their upwind neighbours, and then again.

use crate::grid::field::{DEAD, FAR};
use crate::scheme::lanes::WIDTH;

/// The bound stays within this many strides of the lowest key, so that corrections keep up.
const LEAD: f64 = 6.0;
/// A restart is starved if it cannot give two threads a batch each...
const STARVED_BELOW: usize = 2 * WIDTH;
/// ...although more than this many times its blocks are waiting.
const BACKLOG: usize = 4;
/// The stride grows by this factor after a starved restart, and shrinks by its inverse after any
/// other. That is gentle enough to settle where about half of them are starved.
const GROWTH: f64 = 1.25;
const SHRINKAGE: f64 = 1.0 / GROWTH;
/// A grown stride stays below this share of the bound: a fast region after a slow one would
/// otherwise be crossed in a single stride, in no order at all.
const LONGEST_GROWN: f64 = 0.01;
/// A time that is this many times the bound, and this many cells more, has come through a slow
/// node. A faster way round will likely replace it.
const HORIZON_FACTOR: f64 = 2.0;
const HORIZON_CELLS: f64 = 256.0;
/// A band of fewer cells takes up a small part of most blocks that it meets.
const NARROW_CELLS: f64 = 8.5;
/// The share of the usual stride among the ranks that a start gives its blocks.
const AMONG_RANKS: f64 = 0.4;
/// The queue's stride grows by this factor until a restart uses up its entries.
const QUEUE_GROWTH: f64 = 2.0;

/// What a restart of sweeps has shown.
pub struct Swept {
    pub blocks: usize,
    /// The blocks of its colour that were active, due or not.
    pub waiting: usize,
    /// The sum of the swept blocks' mean speeds.
    pub speeds: f64,
}

#[derive(Default)]
pub struct Pacing {
    /// The user's stride, or 0 to follow the speed.
    set_stride: f64,
    shortest_cell: f64,
    ranked: f64,
    /// The last bound of the sweeps.
    bound: f64,
    /// The time in which the front crosses a cell. It is the usual stride.
    cell_time: f64,
    /// A longer stride, for media in which slow nodes set the pace and leave restarts nearly empty.
    grown: f64,
    /// The rise in time over which the queue takes the entries that one restart allows it.
    queue_stride: f64,
}

impl Pacing {
    pub fn new(set_stride: f64, shortest_cell: f64) -> Self {
        Self { set_stride, shortest_cell, ..Self::default() }
    }

    /// Keys below this are ranks, which lie closer together than times.
    pub fn slow_below(self, ranked: f64) -> Self {
        Self { ranked, ..self }
    }

    /// `lowest` is the lowest key.
    pub fn bound_for_sweeps(&self, lowest: f64) -> f64 {
        let usual = self.cell_time * if self.bound < self.ranked { AMONG_RANKS } else { 1.0 };
        let stride = if self.set_stride > 0.0 { self.set_stride } else { usual.max(self.grown) };
        (self.bound + stride).clamp(lowest, lowest + LEAD * stride)
    }

    /// Only what arrives through a face can undo the queue's work, so without one it needs no bound.
    pub fn bound_for_queue(&self, lowest: f64, has_open_face: bool) -> f64 {
        if has_open_face {
            lowest + self.queue_stride
        } else {
            FAR
        }
    }

    /// Takes the bound that the ranks have agreed on.
    pub fn begin_sweeps(&mut self, bound: f64) {
        self.bound = bound;
    }

    /// Later times than this do not count as progress.
    pub fn horizon(&self) -> f64 {
        (HORIZON_FACTOR * self.bound + HORIZON_CELLS * self.cell_time).min(DEAD)
    }

    /// Whether a band of this `width` is only a few cells wide, at the speeds that the sweeps have met.
    pub fn is_narrow(&self, width: f64) -> bool {
        width < NARROW_CELLS * self.cell_time
    }

    pub fn after_sweeps(&mut self, swept: Swept) {
        if swept.speeds > 0.0 {
            self.cell_time = self.shortest_cell * swept.blocks as f64 / swept.speeds;
        }
        let starved = swept.blocks < STARVED_BELOW && BACKLOG * swept.blocks < swept.waiting;
        let grown =
            if starved { GROWTH * self.grown.max(self.cell_time) } else { SHRINKAGE * self.grown };
        self.grown = grown.min(LONGEST_GROWN * self.bound);
    }

    /// The queue began at the time `from`. If it used up its entries, it did so at `stopped_at`.
    pub fn after_queue(&mut self, from: f64, stopped_at: Option<f64>) {
        self.queue_stride = match stopped_at {
            Some(time) => (time - from).max(0.0),
            // A stride that is lost in rounding would never grow.
            None => (QUEUE_GROWTH * self.queue_stride).max(self.cell_time).max(f64::EPSILON * from),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// After one full restart at the bound 1000, through cells of 0.5 at the speed 2.
    fn under_way(set_stride: f64) -> Pacing {
        let mut pacing = Pacing::new(set_stride, 0.5);
        pacing.begin_sweeps(1000.0);
        pacing.after_sweeps(Swept { blocks: 100, waiting: 100, speeds: 200.0 });
        pacing
    }

    #[test]
    fn the_bound_rises_by_the_time_to_cross_a_cell_or_by_the_set_stride() {
        assert_eq!(under_way(0.0).bound_for_sweeps(1000.0), 1000.25);
        assert_eq!(under_way(3.0).bound_for_sweeps(1000.0), 1003.0);
        assert_eq!(under_way(FAR).bound_for_sweeps(1000.0), FAR);
    }

    #[test]
    fn the_bound_skips_ahead_to_the_lowest_key_and_waits_for_a_correction() {
        assert_eq!(under_way(0.0).bound_for_sweeps(2000.0), 2000.0);
        assert_eq!(under_way(0.0).bound_for_sweeps(10.0), 10.0 + LEAD * 0.25);
    }

    #[test]
    fn starved_restarts_lengthen_the_stride_to_a_limit_and_full_ones_restore_it() {
        let mut pacing = under_way(0.0);
        (0..99).for_each(|_| pacing.after_sweeps(Swept { blocks: 1, waiting: 50, speeds: 2.0 }));
        assert_eq!(pacing.bound_for_sweeps(1000.0), 1010.0);
        (0..99).for_each(|_| pacing.after_sweeps(Swept { blocks: 50, waiting: 50, speeds: 100.0 }));
        assert_eq!(pacing.bound_for_sweeps(1000.0), 1000.25);
    }

    #[test]
    fn the_queues_stride_recovers_from_nothing() {
        let mut pacing = Pacing::new(0.0, 1.0);
        pacing.after_queue(8.0, Some(8.0));
        assert_eq!(pacing.bound_for_queue(8.0, true), 8.0);
        (0..60).for_each(|_| pacing.after_queue(8.0, None));
        assert!(pacing.bound_for_queue(8.0, true) > 16.0);
    }
}
