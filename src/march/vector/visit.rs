//! One visit to a batch of blocks: load, sweep until settled, store, and activate the neighbours.

use super::dirty::Dirty;
use super::sweep::{sweep, Limits};
use super::tile::{Scratch, Shape, LONGEST_EDGE};
use super::transfer::{Batch, Lane};
use crate::grid::field::{Field, FAR};
use crate::grid::{face::Face, moved, Node, LATEST};
use crate::march::faces::Faces;
use crate::march::frontier::{Active, Offers, WITHIN};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{Group, Packed, WIDTH};
use crate::scheme::metric::{with_form, Arm, Form, Metric};

/// A block that has not settled after this many sweeps waits for a later restart.
const MOST_SWEEPS: usize = 24;
/// The votes of a face that a front entered by: more than all the slopes together have.
const DECISIVE: i32 = 16;

pub struct Job<'a> {
    pub field: &'a Field<'a>,
    pub metric: &'a Metric,
    pub faces: &'a Faces<'a>,
    pub kernel: Kernel,
    pub width: f64,
    /// Later times are likely to be revised, so they do not count as progress.
    pub horizon: f64,
}

/// What a thread's visits have done since the restart began.
#[derive(Default)]
pub struct Effort {
    pub batches: usize,
    pub sweeps: usize,
    /// Updates of a whole vector.
    pub places: usize,
    /// Updates of a node.
    pub updates: usize,
    /// Nodes that came within the horizon.
    pub gained: f64,
    /// The sum of the visited blocks' mean speeds.
    pub speeds: f64,
}

impl Effort {
    pub fn add(&mut self, other: Self) {
        self.batches += other.batches;
        self.sweeps += other.sweeps;
        self.places += other.places;
        self.updates += other.updates;
        self.gained += other.gained;
        self.speeds += other.speeds;
    }
}

#[derive(Default)]
#[repr(align(128))]
pub struct Worker {
    pub scratch: Scratch,
    pub effort: Effort,
}

/// Visits a batch with the job's instruction set, and the form of the rule that its metric needs.
pub fn dispatch(job: &Job, worker: &mut Worker, batch: &[Active], offers: &mut Offers) {
    #[inline(never)]
    fn in_form<F: Form>(job: &Job, worker: &mut Worker, batch: &[Active], offers: &mut Offers) {
        if cfg!(test) {
            return visit::<Group<f64, 8>, F, 8>(job, worker, batch, offers);
        }
        match job.kernel {
            #[cfg(has_avx512)]
            Kernel::Avx512 => crate::scheme::avx512::with_avx512(
                #[inline(always)]
                || visit::<crate::scheme::avx512::Avx512, F, 8>(job, worker, batch, offers),
            ),
            kernel => with_lanes!(kernel, V => visit::<V, F, WIDTH>(job, worker, batch, offers)),
        }
    }
    with_form!(job.metric, F => in_form::<F>(job, worker, batch, offers))
}

/// Offers `key` to the block beyond one face of `block`, if a front can enter it.
#[inline]
pub fn offer_beyond(
    field: &Field,
    offers: &mut Offers,
    block: usize,
    corner: Node,
    face: Face,
    key: f64,
) {
    let (layout, axis, by) = (field.layout(), face.axis(), face.step());
    let corner = moved(corner, axis, by * layout.edge(axis) as isize);
    if layout.contains(corner) && field.medium.speed.typical(layout.home(corner)) > 0.0 {
        let block = layout.neighbour(block, face);
        offers.offer(layout.colour(corner), Active { block, key, entry: face.opposite().bit() });
    }
}

/// The axes along which the front runs backwards through a block. Where the faces that it entered
/// by do not tell, the slope of the times beyond those faces does.
#[inline(always)]
fn backward_axes<F: Form>(field: &Field, active: Active) -> usize {
    // Fronts leave a contour both ways, so one sweep along its normal and one back settle both.
    if let Some(falling) = field.store.get(active.block).and_then(|(header, _)| header.falling) {
        return falling.into();
    }
    let mut votes = [0i32; 3];
    for face in Face::all(F::DIMS).filter(|face| face.is_in(active.entry)) {
        let axis = face.axis();
        votes[axis] += DECISIVE * face.step() as i32;
        let beyond = field.values(field.layout().neighbour(active.block, face));
        let middle = (0..F::DIMS)
            .map(|a| if a == axis { face.side().pick(F::EDGE - 1, 0) } else { F::EDGE / 2 } * F::STEP[a])
            .sum::<usize>();
        for a in (0..F::DIMS).filter(|&a| a != axis) {
            let low = middle - F::EDGE / 2 * F::STEP[a];
            let (low, high) = (beyond[low].abs(), beyond[low + (F::EDGE - 1) * F::STEP[a]].abs());
            votes[a] += i32::from(high < low) - i32::from(low < high);
        }
    }
    (0..F::DIMS).map(|a| usize::from(votes[a] > 0) << a).sum()
}

#[inline(always)]
fn visit<V: Packed<W>, F: Form, const W: usize>(
    job: &Job,
    worker: &mut Worker,
    active: &[Active],
    offers: &mut Offers,
) {
    let (field, layout) = (job.field, job.field.layout());
    let lane = |active: Active| Lane {
        block: active.block,
        corner: layout.corner(active.block),
        mirrored: backward_axes::<F>(field, active),
        // SAFETY: the frontier gave this block to this thread, and its neighbours to none.
        values: unsafe { field.edit(active.block) }.values.as_mut_ptr(),
    };
    // Spare lanes repeat the first block, and so compute and store the same values.
    let mut lanes = [lane(active[0]); W];
    for i in 1..active.len() {
        lanes[i] = lane(active[i]);
    }
    let (tiles, room) = worker.scratch.tiles::<V, F>();
    let batch = Batch::<V, W>::new::<F>(field, lanes, tiles);
    let seeded = batch.load::<F>(job.metric.unit, room);
    batch.load_halos::<F>();
    let one = V::splat(1.0);
    let mut arms = [[[Arm { first: one, second: one, lean: one }; 2]; LONGEST_EDGE]; 3];
    if F::WEIGHTED {
        batch.load_arms::<F>(job.metric, &mut arms);
    }

    let limits = Limits { arms: &arms, width: (job.width < LATEST).then_some(job.width), seeded };
    let mut dirty = Dirty::default();
    for (i, active) in active.iter().enumerate() {
        if active.entry & WITHIN != 0 {
            dirty = Dirty::ALL;
        }
        for face in Face::all(F::DIMS).filter(|face| face.is_in(active.entry)) {
            dirty.add_face::<F>(face.mirrored(lanes[i].mirrored));
        }
    }
    let (mut reversed, mut sweeps, mut updates) = (0, 0, 0);
    let unsettled = loop {
        let (count, by_axis) = sweep::<V, F>(batch.tiles, &limits, reversed, &mut dirty);
        updates += count;
        sweeps += 1;
        reversed ^= (0..F::DIMS).map(|a| usize::from(by_axis[a] != 0) << a).sum::<usize>();
        let unsettled = by_axis[0] | by_axis[1] | by_axis[2];
        if unsettled == 0 || sweeps == MOST_SWEEPS {
            break unsettled;
        }
    };

    let (gained, keys) = (batch.store::<F>(job.horizon), batch.offers::<F>());
    let effort = &mut worker.effort;
    effort.batches += 1;
    effort.sweeps += sweeps;
    effort.places += updates;
    effort.updates += updates * active.len();
    for (i, (lane, &active)) in lanes.iter().zip(active).enumerate() {
        effort.gained += gained[i];
        effort.speeds += field.medium.speed.typical(layout.home(lane.corner));
        job.faces.mark(lane.block);
        for face in Face::all(F::DIMS).filter(|face| keys[face.index()][i] < FAR) {
            let key = keys[face.index()][i];
            offer_beyond(field, offers, lane.block, lane.corner, face.mirrored(lane.mirrored), key);
        }
        if unsettled >> i & 1 != 0 {
            offers.offer(layout.colour(lane.corner), Active { entry: WITHIN, ..active });
        }
    }
}
