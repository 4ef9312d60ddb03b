//! The restart loop (the paper's Algorithm 6). Every job and every method runs on this one.

mod active_blocks;
pub mod extension;
mod faces;
pub mod heap;
pub mod vector;

use crate::error::Result;
use crate::grid::{field::FAR, layout::Layout, line::Line, Node};
use crate::host::{progress::Progress, team::Team};
use crate::ranks::{post::Post, Links};
use crate::scheme::{kernel::Kernel, metric::Metric};

/// Where a job runs: this rank's grid, what lies beyond it, and the threads.
#[derive(Clone, Copy)]
pub struct Domain<'a> {
    pub layout: &'a Layout,
    /// The whole grid's lines, along the layout's axes.
    pub lines: &'a [Line; 3],
    pub metric: &'a Metric,
    pub links: &'a Links<'a>,
    pub team: &'a Team<'a>,
    pub kernel: Kernel,
}

/// How far a march goes, and in what steps.
#[derive(Clone, Copy)]
pub struct Goal<'a> {
    /// Every time up to this one must become final...
    pub width: f64,
    /// ...unless there are nodes here, and they are final sooner.
    pub watched: &'a [Node],
    /// The user's rise of the bound in each restart, or 0 to leave that to the method.
    pub stride: f64,
}

impl Goal<'_> {
    /// The width of the exact band if the watched nodes all lie below `lowest`. It forgets those that
    /// do, and `latest` keeps the latest of their times.
    fn met(&mut self, lowest: f64, latest: &mut f64, time: impl Fn(Node) -> f64) -> Option<f64> {
        while let Some((&node, rest)) = self.watched.split_first() {
            if time(node) >= lowest {
                break;
            }
            (self.watched, *latest) = (rest, latest.max(time(node)));
            if rest.is_empty() {
                return Some(latest.min(self.width));
            }
        }
        None
    }
}

/// A decision of a marcher's own, which all ranks must take alike. The lowest number wins.
pub trait Choice: Copy {
    fn to_number(self) -> f64;
    fn from_number(number: f64) -> Self;
}

/// For a marcher that has nothing to decide.
impl Choice for () {
    fn to_number(self) -> f64 {
        0.0
    }

    fn from_number(_: f64) {}
}

/// What a rank proposes for the next restart, and what all agree on: the minimum of each.
#[derive(Clone, Copy)]
pub struct Plan<C> {
    /// Every time up to this one is final. It is infinite when there is no work left.
    pub lowest: f64,
    pub bound: f64,
    pub choice: C,
}

/// The steps of a restart, which each method takes in its own way.
pub trait Marcher {
    type Choice: Choice;

    /// The exchanging step: hands changed values on to those who hold copies of them.
    fn exchange(&mut self, post: &mut Post) -> Result<()>;
    fn propose(&self) -> Plan<Self::Choice>;
    /// The marching step: takes the active blocks up to the bound.
    fn advance(&mut self, plan: Plan<Self::Choice>) -> Result<()>;
    /// The share of this rank's work that is done.
    fn done(&self) -> f64;
}

/// The work of a job.
#[derive(Default)]
pub struct Tally {
    pub restarts: u64,
    pub updates: u64,
    /// The nodes beside a contour that started without a polynomial.
    pub unresolved: u64,
    /// The blocks marched in each restart, up to `Tally::LOGGED` restarts.
    pub blocks: Vec<i64>,
}

impl Tally {
    const LOGGED: usize = 1 << 14;

    fn count(&mut self, restarts: u64, blocks: usize) {
        self.restarts = self.restarts.saturating_add(restarts);
        if self.blocks.len() < Self::LOGGED {
            crate::host::memory::push(&mut self.blocks, blocks as i64);
        }
    }
}

/// Restarts until the goal is met, and returns the width of the band that is then exact. `time`
/// gives the current time at a watched node. Collective.
fn run<M: Marcher>(
    marcher: &mut M,
    mut post: Post,
    mut goal: Goal,
    time: impl Fn(&M, Node) -> f64,
    progress: &Progress,
) -> Result<f64> {
    let mut latest_watched = 0.0;
    loop {
        marcher.exchange(&mut post)?;
        let mut least = [FAR; 3];
        post.work(|_| {
            let own = marcher.propose();
            least = [own.lowest, own.bound, own.choice.to_number()];
            Ok(())
        });
        post.agree(&mut least)?;
        let [lowest, bound, choice] = least;

        if let Some(width) = goal.met(lowest, &mut latest_watched, |node| time(marcher, node)) {
            return Ok(width);
        }
        if lowest > goal.width {
            return Ok(goal.width);
        }
        post.work(|_| {
            let choice = Choice::from_number(choice);
            marcher.advance(Plan { lowest, bound: bound.min(goal.width), choice })?;
            progress.report(marcher.done())
        });
    }
}
