//! The vector method: the paper's restarts over small blocks, with sweeps in place of the heaps
//! and one block in each vector lane.

mod activate;
mod ahead;
mod budget;
mod dense;
mod dirty;
mod ladder;
mod pacing;
mod queue;
mod sparse;
mod tile;
mod transfer;
mod update;
mod visit;

use super::active_blocks::ActiveBlocks;
use super::faces::{Faces, Ghosts};
use super::{Domain, Goal, Marcher, Plan, Tally};
use crate::error::Result;
use crate::grid::field::{Field, DEAD, FAR};
use crate::grid::{face::Face, moved, store::Store, Node};
use crate::host::{memory::push, team::lock};
use crate::ranks::post::Post;
use crate::scheme::metric::with_form;
use budget::{Budget, Tactic};
use pacing::{Pacing, Swept};
use queue::{Queue, Stepper};
use std::marker::PhantomData;
use std::sync::Mutex;
use visit::{Effort, Job, Worker};

/// Queue entries taken in one restart: some hundred microseconds, as a restart of sweeps takes.
const QUEUE_ENTRIES: usize = 4096;

/// What the vector method keeps between jobs.
#[derive(Default)]
pub struct Workspace {
    pub(super) active_blocks: ActiveBlocks,
    workers: Vec<Mutex<Worker>>,
    queue: Queue,
}

impl Workspace {
    fn reset(&mut self, domain: Domain) -> Result<()> {
        self.active_blocks.reset(domain.layout, domain.team.size(), domain.kernel.lanes())?;
        self.queue.reset();
        self.workers.resize_with(domain.team.size(), Mutex::default);
        self.workers.iter().for_each(|worker| lock(worker).effort = Effort::default());
        Ok(())
    }
}

struct VectorMarch<'a, 'b> {
    domain: Domain<'a>,
    field: &'a mut Field<'b>,
    faces: &'a Faces<'a>,
    space: &'a mut Workspace,
    tally: &'a mut Tally,
    width: f64,
    /// Keys up to this one may have been raised, and then say nothing of which times are final.
    ranked: f64,
    budget: Budget,
    pacing: Pacing,
    /// Whether the work that is left lies in the queue, and not in the active blocks.
    queued: bool,
    /// The colour of the last restart.
    colour: usize,
    /// The exchanges to make before the next restart.
    exchanges: isize,
}

/// Returns the width up to which the field is then exact. Collective.
pub fn march(
    domain: Domain,
    field: &mut Field,
    goal: Goal,
    space: &mut Workspace,
    tally: &mut Tally,
) -> Result<f64> {
    let Domain { layout, metric, links, kernel, .. } = domain;
    let faces = &Faces::new(layout, links, metric.order, 1, FAR)?;
    space.reset(domain)?;
    let ranked = field.exact_width.min(goal.width);
    let mut marcher = VectorMarch {
        domain,
        field,
        faces,
        space,
        tally,
        width: goal.width,
        ranked,
        budget: Budget::new(layout, metric, kernel.cost()),
        pacing: Pacing::new(goal.stride, metric.shortest).slow_below(ranked),
        queued: false,
        colour: 0,
        // A start value across the contour counts however late it is, so all must be in place before
        // the first restart. They take one exchange for each ghost layer to pass a thin subdomain.
        exchanges: faces.depth,
    };
    marcher.activate_start();
    let time = |marcher: &VectorMarch, node| marcher.field.time(node);
    super::run(&mut marcher, faces.post(links)?, goal, time, &domain.team.progress)
}

impl VectorMarch<'_, '_> {
    fn activate_start(&mut self) {
        let (field, faces, active_blocks) = (&*self.field, self.faces, &self.space.active_blocks);
        let (Domain { team, kernel, .. }, width, ranked) = (self.domain, self.width, self.ranked);
        team.for_each(field.store.touched(), |worker, index| {
            let (block, offers) = (field.store.owner(index), &mut active_blocks.offers(worker));
            faces.mark(block);
            activate::started_block(field, kernel, offers, block, width, ranked);
        });
        self.budget.begin_sweeps(active_blocks.survey().all_waiting());
    }

    /// One restart of sweeps. The colours take turns, as long as both have blocks that are due.
    fn sweep(&mut self, bound: f64) -> Result<()> {
        let (survey, Domain { metric, team, kernel, .. }) =
            (self.space.active_blocks.survey(), self.domain);
        self.colour ^= usize::from(survey.lowest[self.colour ^ 1] <= bound);
        self.pacing.begin_sweeps(bound);
        if survey.lowest[self.colour] > bound {
            self.tally.count(1, 0);
            return Ok(());
        }
        let waiting = survey.waiting[self.colour];
        self.field.store.reserve(waiting)?;
        let (workers, horizon) = (&self.space.workers, self.pacing.horizon());
        for mut worker in workers.iter().map(lock) {
            worker.scratch.prepare(metric.dims, kernel.lanes())?;
            worker.ahead.prepare(kernel.lanes())?;
        }
        let job = Job {
            field: self.field,
            metric,
            faces: self.faces,
            kernel,
            width: self.width,
            is_narrow: self.pacing.is_narrow(self.width),
            horizon,
        };
        let blocks =
            self.space.active_blocks.restart(team, self.colour, bound, |worker, batch, offers| {
                visit::dispatch(&job, &mut lock(&workers[worker]), batch, offers);
            });

        let mut effort = Effort::default();
        workers.iter().for_each(|worker| effort.add(std::mem::take(&mut lock(worker).effort)));
        self.pacing.after_sweeps(Swept { blocks, waiting, speeds: effort.speeds });
        self.budget.after_sweeps(&effort, survey.all_waiting(), team.size());
        self.tally.count(1, blocks);
        self.tally.updates += effort.updates as u64;
        Ok(())
    }

    /// A change at the time `key` has reached the ghost `nearest`, or the one behind it. The rule must look
    /// again at the nodes beyond its face `inwards`.
    fn wake(&mut self, nearest: Node, inwards: Face, key: f64) {
        let inner = self.field.time(inwards.beyond(nearest));
        if self.queued {
            // Both when the change is due and when the rule first sees the nearest ghost.
            for due in [key, self.field.time(nearest).max(key)] {
                if due < DEAD {
                    self.space.queue.insert(due, self.domain.layout.locate(nearest), true);
                }
            }
        } else if key < inner && inner != DEAD {
            let offers = &mut self.space.active_blocks.offers(0);
            activate::through(self.field, offers, self.domain.metric.order, nearest, inwards, key);
        }
    }

    /// Moves the work that is left from the queue to the active blocks.
    fn leave_queue(&mut self) {
        let (field, Domain { layout, metric, .. }) = (&*self.field, self.domain);
        let offers = &mut self.space.active_blocks.offers(0);
        self.space.queue.drain(|key, address| {
            let node = layout.node_at(layout.corner(address.block), address.offset);
            for face in Face::all(layout.dims) {
                activate::through(field, offers, metric.order, node, face, key);
            }
        });
        self.queued = false;
    }

    /// One restart of the queue: a roll-back if the plan asks for it, else a march to the bound.
    fn step(&mut self, plan: Plan<Tactic>) -> Result<()> {
        let (rolls_back, mut blocks) = (plan.choice == Tactic::RollBack, Vec::new());
        if rolls_back {
            self.leave_queue();
            self.space.active_blocks.drain(|block| push(&mut blocks, block));
            (self.queued, self.ranked) = (true, 0.0);
        }
        let (queue, field, metric, faces) =
            (&mut self.space.queue, &mut *self.field, self.domain.metric, self.faces);
        with_form!(metric, F => {
            let mut stepper = Stepper::<F> { queue, field, metric, faces, form: PhantomData };
            match rolls_back {
                true => stepper.roll_back(plan.lowest, blocks),
                false => stepper.march(plan.bound, QUEUE_ENTRIES),
            }
        })?;

        let steps = std::mem::take(&mut queue.steps);
        if rolls_back {
            self.budget.after_roll_back(&steps, field.store.touched());
        } else {
            self.budget.after_queue(&steps, field.store.touched(), queue.lowest() == FAR);
        }
        let stopped_at = (steps.taken == QUEUE_ENTRIES).then(|| queue.lowest().min(plan.bound));
        self.pacing.after_queue(plan.lowest, stopped_at);
        self.tally.count(1, 1);
        self.tally.updates += steps.updates as u64;
        Ok(())
    }
}

impl Marcher for VectorMarch<'_, '_> {
    type Choice = Tactic;

    fn exchange(&mut self, post: &mut Post) -> Result<()> {
        let rounds = std::mem::replace(&mut self.exchanges, 1);
        (0..rounds).try_for_each(|_| self.faces.exchange(post, self))
    }

    fn propose(&self) -> Plan<Tactic> {
        let choice = self.budget.tactic();
        if self.queued {
            let lowest = self.space.queue.lowest();
            Plan { lowest, bound: self.pacing.bound_for_queue(lowest, self.faces.linked), choice }
        } else {
            let key = self.space.active_blocks.survey().lowest_key();
            let lowest = if key > self.ranked { key } else { 0.0 };
            Plan { lowest, bound: self.pacing.bound_for_sweeps(key), choice }
        }
    }

    fn advance(&mut self, plan: Plan<Tactic>) -> Result<()> {
        match plan.choice {
            Tactic::Sweep if self.queued => {
                self.leave_queue();
                self.budget.begin_sweeps(self.space.active_blocks.survey().all_waiting());
                self.sweep(plan.lowest)
            }
            Tactic::Sweep => self.sweep(plan.bound),
            Tactic::Queue | Tactic::RollBack => self.step(plan),
        }
    }

    fn done(&self) -> f64 {
        self.field.store.touched() as f64 / self.domain.layout.homes().max(1) as f64
    }
}

impl Ghosts for VectorMarch<'_, '_> {
    fn store(&self) -> &Store {
        self.field.store
    }

    fn receive(&mut self, ghost: Node, inwards: u8, values: &[f64]) -> Result<bool> {
        let (layout, address) = (self.domain.layout, self.domain.layout.locate(ghost));
        let new = if values[0].abs() < DEAD { values[0] } else { DEAD };
        let old =
            self.field.store.values(address.block).map_or(DEAD, |values| values[address.offset]);
        if new == old {
            return Ok(false);
        }
        let block = self.field.edit_alone(address.block)?;
        block.values[address.offset] = new;
        block.header.fixed.set(address.offset);

        for face in Face::all(layout.dims).filter(|face| face.is_in(inwards)) {
            // The last ghost before a node of this rank's that can have this one in its stencil.
            let mut on_the_way =
                (0..self.faces.depth).map(|by| moved(ghost, face.axis(), by * face.step()));
            if let Some(nearest) = on_the_way.find(|&node| layout.owns(face.beyond(node))) {
                self.wake(nearest, face, new.abs().min(old.abs()));
            }
        }
        Ok(true)
    }
}
