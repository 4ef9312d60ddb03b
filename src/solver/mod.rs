//! A solver: its grid, its settings, and the jobs that it runs.

mod attach;
mod geometry;
mod job;
mod output;
mod probe;
mod settings;

pub use job::Job;

use crate::constants::*;
use crate::error::{require, Error, Result};
use crate::grid::{
    flags::Flags, layout::Layout, line::Line, speed::Speed, store::Store, view::View,
};
use crate::host::{cpus, pool::Claim, team::Team};
use crate::march::{progress::Callback, vector::Workspace, Tally};
use crate::ranks::{Ranks, World};
use crate::start::sources::Source;
use settings::Settings;

/// A grid with fewer nodes than this is solved on the caller's thread alone.
const SERIAL_NODES: usize = 40_000;
/// No thread gets a smaller share of the nodes than this.
const NODES_A_THREAD: usize = 8192;

/// The figures of the last job that succeeded.
#[derive(Default)]
struct Statistics {
    tally: Tally,
    threads: usize,
    kernel: i32,
    nanoseconds: u64,
    serial_nanoseconds: u64,
    traffic: (usize, usize),
}

/// Storage that jobs reuse.
#[derive(Default)]
struct Storage {
    times: Store,
    extended: Store,
    vector: Workspace,
}

pub struct Solver {
    layout: Layout,
    /// This rank's part of each of the caller's axes.
    lines: [Line; 3],
    speed: Speed,
    walls: Flags,
    excluded: Flags,
    fixed: Flags,
    sources: Vec<Source>,
    receivers: Vec<[f64; 3]>,
    pub settings: Settings,
    pub progress: Option<Box<Callback>>,
    ranks: Option<Ranks>,
    storage: Storage,
    statistics: Statistics,
    _pools: Claim,
}

impl Solver {
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn world(&self) -> World<'_> {
        World(self.ranks.as_ref().map(|ranks| &*ranks.transport))
    }

    /// The threads for a job on this grid.
    fn threads(&self) -> usize {
        let nodes = self.layout.nodes();
        match self.settings.threads {
            _ if nodes < SERIAL_NODES => 1,
            0 => cpus::automatic_threads(self.world().ranks() > 1).min(nodes / NODES_A_THREAD),
            threads => threads.min(nodes / NODES_A_THREAD),
        }
    }

    /// Fails on a solver that is attached to other ranks.
    fn require_alone(&self, what: &str) -> Result<()> {
        if self.ranks.is_some() {
            let message =
                format!("{what} is not supported on a solver that is attached to MPI ranks");
            return Err(Error::new(FMM_ERROR_UNSUPPORTED, message));
        }
        Ok(())
    }

    pub fn set_speed(&mut self, view: Option<View>) -> Result<()> {
        match view {
            Some(view) => {
                Team::with(self.threads(), |team| self.speed.set(&self.layout, &view, team))?
            }
            None => self.speed = Speed::default(),
        }
        Ok(())
    }

    fn flags(&self, view: Option<View>) -> Result<Flags> {
        let read = |view| Team::with(self.threads(), |team| Flags::read(&self.layout, &view, team));
        view.map_or(Ok(Flags::default()), read)
    }

    pub fn set_walls(&mut self, view: Option<View>) -> Result<()> {
        self.walls = self.flags(view)?;
        Ok(())
    }

    pub fn set_excluded(&mut self, view: Option<View>) -> Result<()> {
        self.excluded = self.flags(view)?;
        Ok(())
    }

    pub fn set_fixed(&mut self, view: Option<View>) -> Result<()> {
        self.fixed = self.flags(view)?;
        Ok(())
    }

    pub fn set_index_base(&mut self, base: i32) -> Result<()> {
        require!(base == 0 || base == 1, "the index base is {base}; it must be 0 or 1");
        self.layout.base = base.into();
        Ok(())
    }

    pub fn statistic(&self, which: i32) -> Result<i64> {
        let statistics = &self.statistics;
        let value = match which {
            FMM_STAT_RESTARTS => statistics.tally.restarts,
            FMM_STAT_UPDATES => statistics.tally.updates,
            FMM_STAT_THREADS => statistics.threads as u64,
            FMM_STAT_KERNEL => statistics.kernel as u64,
            FMM_STAT_NANOSECONDS => statistics.nanoseconds,
            FMM_STAT_SERIAL_NANOSECONDS => statistics.serial_nanoseconds,
            FMM_STAT_MESSAGES => statistics.traffic.0 as u64,
            FMM_STAT_BYTES => statistics.traffic.1 as u64,
            _ => {
                return Err(Error::argument(format!(
                    "the statistic is {which}; use an FMM_STAT_ constant"
                )))
            }
        };
        Ok(i64::try_from(value).unwrap_or(i64::MAX))
    }

    pub fn restart_work(&self) -> &[i64] {
        &self.statistics.tally.blocks
    }
}
