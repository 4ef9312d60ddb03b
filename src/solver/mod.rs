//! A solver: its grid, its settings, and the jobs that it runs.

mod attach;
pub mod boxes;
mod context;
mod geometry;
pub mod ghosts;
pub mod jobs;
mod output;
mod probe;
mod run;
pub mod settings;
mod surface;
mod walls;

use crate::error::{require, Cause, Error, Result};
use crate::grid::{
    flags::Flags, layout::Layout, line::Line, speed::Speed, store::Store, view::View,
};
use crate::host::{cpus, pool::Claim, progress::Callback, team::Team};
use crate::march::vector::Workspace;
use crate::march::Tally;
use crate::ranks::{topology::Topology, world::World, Ranks, Traffic};
use crate::scheme::kernel::Kernel;
use crate::start::sources::Source;
use crate::surface::Surface;
use boxes::Marks;
use settings::Settings;
use std::time::Duration;

/// A grid with fewer nodes than this is solved on the caller's thread alone.
const SERIAL_NODES: usize = 40_000;
/// No thread gets a smaller share of the nodes than this.
const NODES_A_THREAD: usize = 8192;

/// The figures of the last job that succeeded.
pub struct Statistics {
    pub tally: Tally,
    pub threads: usize,
    /// `None` if there were no sweeps.
    pub kernel: Option<Kernel>,
    pub elapsed: Duration,
    /// The part of that outside the loops that threads share.
    pub serial: Duration,
    pub traffic: Traffic,
}

/// Storage that jobs reuse.
#[derive(Default)]
struct Storage {
    times: Store,
    extended: Store,
    feet: Store,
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
    ghosts: ghosts::Ghosts,
    /// Those that no box covers, and so are nodes of the layout.
    ghosts_of_boxes: Flags,
    sources: Vec<Source>,
    receivers: Vec<[f64; 3]>,
    surface: Surface,
    pub settings: Settings,
    pub progress: Option<Box<Callback>>,
    ranks: Option<Ranks>,
    /// `None` while the grid is one array.
    boxes: Option<boxes::Boxes>,
    storage: Storage,
    statistics: Option<Statistics>,
    _pools: Claim,
}

impl Solver {
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn world(&self) -> World<'_> {
        World(self.ranks.as_ref().map(|ranks| &*ranks.transport))
    }

    /// How the ranks' arrays tile the grid, if they do.
    fn topology(&self) -> Option<&Topology> {
        self.ranks.as_ref()?.topology.as_ref()
    }

    /// The threads for a job on this grid.
    fn threads(&self) -> usize {
        self.threads_for(self.layout.nodes())
    }

    /// The threads for as much work as a job on so many nodes.
    fn threads_for(&self, nodes: usize) -> usize {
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
            return Err(Error::new(Cause::Unsupported, message));
        }
        Ok(())
    }

    pub fn set_speed(&mut self, view: Option<View>) -> Result<()> {
        match view {
            Some(view) => {
                Team::with(self.threads(), |team| self.speed.set(&self.layout, &view, team))?
            }
            None => {
                self.speed = Speed::default();
                self.boxes.iter().for_each(|boxes| boxes.remove_all(boxes::Array::Speed));
            }
        }
        Ok(())
    }

    /// Without a view it removes the marks, from boxes too.
    pub fn set_marks(&mut self, marks: Marks, view: Option<View>) -> Result<()> {
        if let Some(boxes) = &mut self.boxes {
            boxes.remove_marks(marks);
            return Ok(());
        }
        let read = |view| Team::with(self.threads(), |team| Flags::read(&self.layout, &view, team));
        let flags = view.map_or(Ok(Flags::default()), read)?;
        match marks {
            Marks::Wall => self.walls = flags,
            Marks::Fixed => self.fixed = flags,
            Marks::Excluded => self.excluded = flags,
        }
        Ok(())
    }

    /// Whether it holds a speed or a mask.
    fn has_arrays(&self) -> bool {
        let masks = [&self.walls, &self.fixed, &self.excluded];
        self.speed.is_set() || masks.iter().any(|flags| !flags.is_empty())
    }

    pub fn set_index_base(&mut self, base: i32) -> Result<()> {
        require!(base == 0 || base == 1, "the index base is {base}; it must be 0 or 1");
        self.layout.base = base.into();
        self.boxes.iter_mut().for_each(|boxes| boxes.layout.base = base.into());
        Ok(())
    }

    pub fn statistics(&self) -> Option<&Statistics> {
        self.statistics.as_ref()
    }
}
