//! One visit to a batch of blocks: load, sweep until settled, store, and activate the neighbours.

use super::dirty::Dirty;
use super::sweep::{sweep, Limits};
use super::tile::{Scratch, Shape, LONGEST_EDGE};
use super::transfer::{Batch, Lane};
use crate::constants::{FMM_KERNEL_AVX2, FMM_KERNEL_PORTABLE};
use crate::grid::field::{Field, FAR};
use crate::grid::{moved, towards, Node, LATEST};
use crate::march::faces::Faces;
use crate::march::frontier::{Active, Offers, WITHIN};
use crate::scheme::lanes::{Portable, Vector, WIDTH};
use crate::scheme::metric::{with_form, Arm, Form, Metric};

/// A block that has not settled after this many sweeps waits for a later restart.
const MOST_SWEEPS: usize = 24;

pub struct Job<'a> {
    pub field: &'a Field<'a>,
    pub metric: &'a Metric,
    pub faces: &'a Faces<'a>,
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

#[derive(Default)]
#[repr(align(128))]
pub struct Worker {
    pub scratch: Scratch,
    pub effort: Effort,
}

pub type Kernel = fn(&Job, &mut Worker, &[Active], &mut Offers);

/// The best kernel that this CPU runs.
pub fn best_kernel() -> i32 {
    #[cfg(target_arch = "x86_64")]
    if crate::scheme::avx2::available() {
        return FMM_KERNEL_AVX2;
    }
    FMM_KERNEL_PORTABLE
}

pub fn kernel(metric: &Metric, kernel: i32) -> Kernel {
    #[cfg(target_arch = "x86_64")]
    if kernel == FMM_KERNEL_AVX2 && crate::scheme::avx2::available() {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        unsafe fn avx2<F: Form>(
            job: &Job,
            worker: &mut Worker,
            batch: &[Active],
            offers: &mut Offers,
        ) {
            visit::<crate::scheme::avx2::Avx2, F>(job, worker, batch, offers);
        }
        // SAFETY: the CPU has AVX2.
        return with_form!(metric, F => |job, worker, batch, offers| unsafe { avx2::<F>(job, worker, batch, offers) });
    }
    with_form!(metric, F => visit::<Portable, F>)
}

/// Offers `key` to the block beyond one face of `block`, if a front can enter it.
#[inline]
pub fn offer_beyond(
    field: &Field,
    offers: &mut Offers,
    (block, corner): (usize, Node),
    face: usize,
    key: f64,
) {
    let (layout, axis, by) = (field.layout(), face / 2, towards(face % 2));
    let corner = moved(corner, axis, by * layout.edge(axis) as isize);
    if layout.contains(corner) && field.medium.speed.typical(layout.home(corner)) > 0.0 {
        let block = block.wrapping_add_signed(by * layout.pitch[axis] as isize);
        offers.offer(layout.colour(corner), Active { block, key, entry: 1 << (face ^ 1) });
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
    for face in (0..2 * F::DIMS).filter(|face| active.entry >> face & 1 != 0) {
        let (axis, side) = (face / 2, face % 2);
        votes[axis] += 16 * towards(side) as i32;
        let beyond = field.values(
            active.block.wrapping_add_signed(towards(side) * field.layout().pitch[axis] as isize),
        );
        let middle = (0..F::DIMS)
            .map(|a| if a == axis { (1 - side) * (F::EDGE - 1) } else { F::EDGE / 2 } * F::STEP[a])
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
fn visit<V: Vector, F: Form>(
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
    let mut lanes = [lane(active[0]); WIDTH];
    for i in 1..active.len() {
        lanes[i] = lane(active[i]);
    }
    let batch = Batch::<V>::new::<F>(field, lanes, worker.scratch.tiles::<V, F>());
    let seeded = batch.load::<F>(job.metric.unit);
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
        for face in (0..2 * F::DIMS).filter(|face| active.entry >> face & 1 != 0) {
            dirty.add_face::<F>(face / 2, batch.true_side(i, face / 2, face % 2));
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
        for face in (0..2 * F::DIMS).filter(|&face| keys[face][i] < FAR) {
            let true_face = face / 2 * 2 + batch.true_side(i, face / 2, face % 2);
            offer_beyond(field, offers, (lane.block, lane.corner), true_face, keys[face][i]);
        }
        if unsettled >> i & 1 != 0 {
            offers.offer(layout.colour(lane.corner), Active { entry: WITHIN, ..active });
        }
    }
}
