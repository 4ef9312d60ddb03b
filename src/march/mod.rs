//! The restart loop (the paper's Algorithm 6). Every job and every method runs on this one.

pub mod extension;
pub mod faces;
mod frontier;
pub mod heap;
pub mod progress;
pub mod vector;

use crate::error::Result;
use crate::grid::{store::Store, Node};
use crate::host::panic::catch;
use crate::ranks::Links;
use faces::Faces;
use progress::Progress;

/// How the vector method goes on. All ranks take the most cautious that any asks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Tactic {
    RollBack,
    Queue,
    Sweep,
}

/// What a rank proposes for the next restart, and what all agree on: the minimum of each.
#[derive(Clone, Copy)]
pub struct Plan {
    /// Every time up to this one is final. It is infinite when there is no work left.
    pub lowest: f64,
    pub bound: f64,
    pub tactic: Tactic,
}

/// The part of a restart that differs between methods.
pub trait Marcher {
    fn propose(&self) -> Plan;
    /// Marches the active blocks up to the bound.
    fn advance(&mut self, plan: Plan) -> Result<()>;
    /// The share of this rank's nodes that the front has reached.
    fn reached(&self) -> f64;
    /// The current time at an interior node.
    fn time(&self, node: Node) -> f64;
    /// The values that cross the open faces.
    fn store(&self) -> &Store;
    /// Takes new values for a ghost node beyond `face`, and returns whether they changed it.
    fn receive(&mut self, face: usize, ghost: Node, values: &[f64]) -> Result<bool>;
}

/// The work of a march.
#[derive(Default)]
pub struct Tally {
    pub restarts: u64,
    pub updates: u64,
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

/// Marches until every time up to `width` is final, or until the `watched` nodes are. Returns the
/// width of the band that is then exact. Collective.
pub fn run(
    marcher: &mut dyn Marcher,
    (links, faces): (&Links, &Faces),
    width: f64,
    mut watched: &[Node],
    progress: &mut Progress,
) -> Result<f64> {
    let mut mail = links.world.together(|| links.mail(|axis| faces.capacity(axis)))?;
    // A start value across the contour counts however late it is, so all must be in place before
    // the first restart. They take one exchange for each ghost layer to pass a thin subdomain.
    let mut exchanges = faces.depth;
    let (stops_early, mut latest_watched) = (!watched.is_empty(), 0.0f64);
    // A rank that has failed still takes part, until the reduction tells the others.
    let mut outcome = Ok(());
    loop {
        for _ in 0..std::mem::replace(&mut exchanges, 1) * isize::from(faces.linked) {
            mail.sent.fill(0);
            outcome = outcome.and_then(|()| {
                catch(|| {
                    faces.pack(marcher.store(), &mut mail);
                    Ok(())
                })
            });
            links.exchange(&mut mail, 0..3)?;
            outcome = outcome.and_then(|()| catch(|| faces.unpack(&mail, marcher)));
        }
        let own = marcher.propose();
        let mut least = [0.0, own.lowest, own.bound, f64::from(own.tactic as u8)];
        links.world.reduce(outcome, &mut least)?;
        let tactic = [Tactic::RollBack, Tactic::Queue, Tactic::Sweep][least[3] as usize];
        let plan = Plan { lowest: least[1], bound: least[2].min(width), tactic };

        while let Some(time) = watched.first().map(|&node| marcher.time(node)) {
            if time >= plan.lowest {
                break;
            }
            (watched, latest_watched) = (&watched[1..], latest_watched.max(time));
        }
        if stops_early && watched.is_empty() {
            return Ok(latest_watched.min(width));
        }
        if plan.lowest > width {
            return Ok(width);
        }
        outcome = catch(|| {
            marcher.advance(plan)?;
            progress.report(marcher.reached())
        });
    }
}
