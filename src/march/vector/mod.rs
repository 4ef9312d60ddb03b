//! The vector method: the paper's restarts over small blocks, with sweeps in place of the heaps
//! and one block in each vector lane.

mod budget;
mod dirty;
mod ladder;
mod queue;
mod sweep;
mod tile;
mod transfer;
mod visit;

pub use visit::best_kernel;

use super::faces::Faces;
use super::frontier::{Active, Frontier, Offers, WITHIN};
use super::{Marcher, Plan, Tactic, Tally};
use crate::constants::FMM_KERNEL_AVX2;
use crate::error::Result;
use crate::grid::field::{Field, DEAD, FAR};
use crate::grid::{moved, store::Store, towards, Node};
use crate::host::memory::push;
use crate::host::team::{lock, Team};
use crate::ranks::FACES;
use crate::scheme::lanes::WIDTH;
use crate::scheme::metric::{with_form, Metric};
use budget::Budget;
use queue::{Queue, Stepper};
use std::marker::PhantomData;
use std::sync::Mutex;
use visit::{offer_beyond, Effort, Job, Kernel, Worker};

/// The bound stays within this many strides of the lowest key, so that corrections keep up.
const LEAD: f64 = 6.0;
/// Queue entries taken in one restart.
const QUEUE_BUDGET: usize = 4096;

/// What the vector method keeps between jobs.
#[derive(Default)]
pub struct Workspace {
    pub(super) frontier: Frontier,
    workers: Vec<Mutex<Worker>>,
    queue: Queue,
}

pub struct Options {
    pub width: f64,
    /// The user's stride, or 0 to follow the speed.
    pub stride: f64,
    pub kernel: i32,
}

pub struct VectorMarch<'a, 'b> {
    field: &'a mut Field<'b>,
    metric: &'a Metric,
    faces: &'a Faces<'a>,
    team: &'a Team<'a>,
    space: &'a mut Workspace,
    tally: &'a mut Tally,
    options: Options,
    kernel: Kernel,
    budget: Budget,
    queued: bool,
    /// The last restart's bound and colour.
    bound: f64,
    colour: usize,
    /// The time in which the front crosses a cell.
    cell_time: f64,
    /// A longer stride, for media in which slow nodes set the pace and leave restarts nearly empty.
    boosted: f64,
    /// The rise in time over which the queue spends its budget.
    queue_stride: f64,
}

impl<'a, 'b> VectorMarch<'a, 'b> {
    pub fn new(
        field: &'a mut Field<'b>,
        (metric, faces, team): (&'a Metric, &'a Faces<'a>, &'a Team<'a>),
        space: &'a mut Workspace,
        options: Options,
        tally: &'a mut Tally,
    ) -> Result<Self> {
        let layout = field.layout();
        space.frontier.reset(layout, team.size())?;
        space.queue.reset();
        space.workers.resize_with(team.size(), Mutex::default);
        for mut worker in space.workers.iter().map(lock) {
            worker.scratch.prepare(layout.dims.max(2))?;
            worker.effort = Effort::default();
        }
        let form = if metric.order == 2 || metric.stretched { 1.5 } else { 1.0 };
        let lanes = if options.kernel == FMM_KERNEL_AVX2 { 1.0 } else { 2.5 };
        let mut march = Self {
            kernel: visit::kernel(metric, options.kernel),
            budget: Budget::new(layout, metric.order, form * lanes),
            queued: false,
            bound: 0.0,
            colour: 0,
            cell_time: 0.0,
            boosted: 0.0,
            queue_stride: 0.0,
            field,
            metric,
            faces,
            team,
            space,
            tally,
            options,
        };
        march.activate_start();
        Ok(march)
    }

    /// Activates the blocks that the start has written to, and the neighbours that they touch.
    fn activate_start(&mut self) {
        let (field, faces, frontier) = (&*self.field, self.faces, &self.space.frontier);
        let (layout, width) = (field.layout(), self.options.width);
        self.team.for_each(field.store.touched(), |worker, index| {
            let block = field.store.owner(index);
            let (mut least, mut on_face) = (FAR, [FAR; FACES]);
            for (offset, time) in field.values(block).iter().map(|time| time.abs()).enumerate() {
                if time <= width {
                    least = least.min(time);
                    for a in 0..layout.dims {
                        match layout.along(offset, a) {
                            0 => on_face[2 * a] = on_face[2 * a].min(time),
                            last if last == layout.edge(a) - 1 => {
                                on_face[2 * a + 1] = on_face[2 * a + 1].min(time)
                            }
                            _ => {}
                        }
                    }
                }
            }
            faces.mark(block);
            let (mut offers, corner) = (frontier.offers(worker), layout.corner(block));
            if least < FAR {
                offers.offer(layout.colour(corner), Active { block, key: least, entry: WITHIN });
            }
            for face in (0..FACES).filter(|&face| on_face[face] < FAR) {
                offer_beyond(field, &mut offers, (block, corner), face, on_face[face]);
            }
        });
        self.budget.begin_sweeps(self.waiting());
    }

    fn waiting(&self) -> usize {
        self.space.frontier.survey().1.iter().sum()
    }

    fn sweep(&mut self, bound: f64) -> Result<()> {
        let (lowest, waiting) = self.space.frontier.survey();
        self.colour ^= usize::from(lowest[self.colour ^ 1] <= bound);
        self.bound = bound;
        if lowest[self.colour] > bound {
            self.tally.count(1, 0);
            return Ok(());
        }
        self.field.store.reserve(waiting[self.colour])?;
        let job = Job {
            field: self.field,
            metric: self.metric,
            faces: self.faces,
            width: self.options.width,
            horizon: (2.0 * bound + 256.0 * self.cell_time).min(DEAD),
        };
        let (workers, kernel) = (&self.space.workers, self.kernel);
        let blocks = self.space.frontier.restart(
            self.team,
            (self.colour, bound),
            |worker, batch, offers| {
                kernel(&job, &mut lock(&workers[worker]), batch, offers);
            },
        );
        let mut total = Effort::default();
        for effort in workers.iter().map(|worker| std::mem::take(&mut lock(worker).effort)) {
            total.batches += effort.batches;
            total.sweeps += effort.sweeps;
            total.places += effort.places;
            total.updates += effort.updates;
            total.gained += effort.gained;
            total.speeds += effort.speeds;
        }
        if total.speeds > 0.0 {
            self.cell_time = self.metric.shortest * blocks as f64 / total.speeds;
        }
        let starved = blocks < 2 * WIDTH && 4 * blocks < waiting[self.colour];
        let boosted =
            if starved { 1.25 * self.boosted.max(self.cell_time) } else { 0.8 * self.boosted };
        self.boosted = boosted.min(0.01 * bound);
        self.tally.count(1, blocks);
        self.tally.updates += total.updates as u64;
        self.budget.after_sweeps(&total, (blocks, waiting[0] + waiting[1]), self.team.size());
        Ok(())
    }

    /// Activates the blocks whose nodes can have `node` in their stencils.
    fn activate_around(
        field: &Field,
        offers: &mut Offers,
        order: usize,
        node: Node,
        key: f64,
        faces: std::ops::Range<usize>,
    ) {
        let (layout, mut offered) = (field.layout(), usize::MAX);
        for face in faces {
            for reach in 0..=order as isize {
                let other = moved(node, face / 2, reach * towards(face % 2));
                let block = layout.locate(other).0;
                if block != offered && layout.contains(other) {
                    let entry = WITHIN | u8::from(reach > 0) << (face ^ 1);
                    offers.offer(layout.colour(other), Active { block, key, entry });
                    offered = block;
                }
            }
        }
    }

    fn leave_queue(&mut self) {
        let (field, layout, offers) =
            (&*self.field, self.field.layout(), &mut self.space.frontier.offers(0));
        self.space.queue.drain(|key, (block, offset)| {
            let node = layout.node_at(layout.corner(block), offset);
            Self::activate_around(field, offers, self.metric.order, node, key, 0..2 * layout.dims);
        });
        self.queued = false;
    }

    /// One restart of the queue: a roll-back if the plan asks for it, else a march to the bound.
    fn step(&mut self, plan: Plan) -> Result<()> {
        let mut blocks = Vec::new();
        if plan.tactic == Tactic::RollBack {
            self.leave_queue();
            self.space.frontier.drain(|block| push(&mut blocks, block));
            self.queued = true;
        }
        let (queue, field, metric, faces) =
            (&mut self.space.queue, &mut *self.field, self.metric, self.faces);
        with_form!(metric, F => {
            let mut stepper = Stepper::<F> { queue, field, metric, faces, form: PhantomData };
            match plan.tactic {
                Tactic::RollBack => stepper.roll_back(plan.lowest, blocks),
                _ => stepper.march(plan.bound, QUEUE_BUDGET),
            }
        })?;
        let steps = std::mem::take(&mut queue.steps);
        if plan.tactic == Tactic::RollBack {
            self.budget.after_roll_back(&steps, field.store.touched());
        } else {
            self.budget.after_queue(&steps, field.store.touched(), queue.lowest() == FAR);
        }
        self.queue_stride = match steps.taken {
            QUEUE_BUDGET => (queue.lowest().min(plan.bound) - plan.lowest).max(0.0),
            _ => (2.0 * self.queue_stride).max(self.cell_time).max(f64::EPSILON * plan.lowest),
        };
        self.tally.count(1, 1);
        self.tally.updates += steps.updates as u64;
        Ok(())
    }
}

impl Marcher for VectorMarch<'_, '_> {
    fn propose(&self) -> Plan {
        let tactic = self.budget.tactic();
        if self.queued {
            let lowest = self.space.queue.lowest();
            // Only what arrives through a face can undo the queue's work.
            let bound = if self.faces.linked { lowest + self.queue_stride } else { FAR };
            return Plan { lowest, bound, tactic };
        }
        let lowest = self.space.frontier.survey().0.into_iter().fold(FAR, f64::min);
        let stride = if self.options.stride > 0.0 {
            self.options.stride
        } else {
            self.cell_time.max(self.boosted)
        };
        Plan { lowest, bound: (self.bound + stride).clamp(lowest, lowest + LEAD * stride), tactic }
    }

    fn advance(&mut self, plan: Plan) -> Result<()> {
        match plan.tactic {
            Tactic::Sweep if self.queued => {
                self.leave_queue();
                self.budget.begin_sweeps(self.waiting());
                self.sweep(plan.lowest)
            }
            Tactic::Sweep => self.sweep(plan.bound),
            _ => self.step(plan),
        }
    }

    fn reached(&self) -> f64 {
        self.field.store.touched() as f64 / self.field.layout().homes() as f64
    }

    fn time(&self, node: Node) -> f64 {
        self.field.time(node)
    }

    fn store(&self) -> &Store {
        self.field.store
    }

    fn receive(&mut self, face: usize, ghost: Node, values: &[f64]) -> Result<bool> {
        let (layout, axis) = (self.field.layout(), face / 2);
        let place = layout.locate(ghost);
        let new = if values[0].abs() < DEAD { values[0] } else { DEAD };
        let old = self.field.store.values(place.0).map_or(DEAD, |values| values[place.1]);
        if new == old {
            return Ok(false);
        }
        let block = self.field.edit_alone(place.0)?;
        block.values[place.1] = new;
        block.header.fixed.set(place.1);

        let mut nearest = ghost;
        nearest[axis] = [-1, layout.size[axis]][face % 2];
        let (key, inner) =
            (new.abs().min(old.abs()), self.field.time(moved(nearest, axis, -towards(face % 2))));
        if self.queued {
            // Both when the change is due and when the rule first sees the nearest ghost.
            for due in [key, self.field.time(nearest).max(key)] {
                if due < DEAD {
                    self.space.queue.insert(due, layout.locate(nearest), true);
                }
            }
        } else if key < inner && inner != DEAD {
            let inwards = face ^ 1;
            Self::activate_around(
                self.field,
                &mut self.space.frontier.offers(0),
                self.metric.order,
                nearest,
                key,
                inwards..inwards + 1,
            );
        }
        Ok(true)
    }
}
