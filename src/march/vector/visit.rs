//! One visit to a batch of blocks: load, sweep until settled, store, and tell the neighbours.

use super::ahead::Ahead;
use super::dirty::{Dirty, OnFace};
use super::tile::Scratch;
use super::transfer::{Batch, Lane, Offer};
use super::update::Limits;
use super::{dense, sparse};
use crate::grid::field::{Field, FAR};
use crate::grid::{
    face::{Face, FACES},
    moved, Node, LATEST,
};
use crate::march::active_blocks::{Active, Offers, Turn, WITHIN};
use crate::march::faces::Faces;
#[cfg(has_avx512)]
use crate::scheme::avx512::Avx512;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Packed, WIDTH};
use crate::scheme::metric::{with_form, Form, Metric};
use crate::scheme::portable::Group;
use crate::scheme::stage::stage;
use std::sync::atomic::Ordering::Relaxed;

/// A node costs a dense sweep about a third of what it costs a sparse one. So a visit begins with a dense
/// one if changes have come through this many whole faces for each lane...
const DENSE_FACES: f64 = 1.0;
/// ...or if this share of the lanes hold blocks that no front has been in, and no band will stop it.
const DENSE_UNTOUCHED: f64 = 0.5;
/// The votes of a face that a front entered by: more than all the slopes together have.
const DECISIVE: i32 = 16;

pub struct Job<'a> {
    pub field: &'a Field<'a>,
    pub metric: &'a Metric,
    pub faces: &'a Faces<'a>,
    pub kernel: Kernel,
    pub width: f64,
    /// Whether the band is so narrow that it fills no block.
    pub is_narrow: bool,
    /// Later times are likely to be revised, so they do not count as progress.
    pub horizon: f64,
}

/// What a thread's visits have done since the restart began.
#[derive(Default)]
pub struct Effort {
    pub batches: usize,
    /// Updates of a whole vector in dense sweeps and in sparse ones, and the wavefronts of the latter.
    pub dense: usize,
    pub sparse: usize,
    pub wavefronts: usize,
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
        self.dense += other.dense;
        self.sparse += other.sparse;
        self.wavefronts += other.wavefronts;
        self.updates += other.updates;
        self.gained += other.gained;
        self.speeds += other.speeds;
    }
}

#[derive(Default)]
#[repr(align(128))]
pub struct Worker {
    pub scratch: Scratch,
    pub ahead: Ahead,
    pub effort: Effort,
}

/// Visits a batch with the job's instruction set, and the form of the rule that its metric needs.
pub fn dispatch(job: &Job, worker: &mut Worker, batch: Turn, offers: &mut Offers) {
    #[inline(never)]
    fn in_form<F: Form>(job: &Job, worker: &mut Worker, batch: Turn, offers: &mut Offers) {
        if cfg!(test) {
            return visit::<Group<8>, F, 8>(job, worker, batch, offers);
        }
        match job.kernel {
            #[cfg(has_avx512)]
            Kernel::Avx512 => {
                assert!(Kernel::Avx512.runs_here());
                stage!(Avx512, visit::<Avx512, F, 8>(job, worker, batch, offers))
            }
            kernel => with_lanes!(kernel, V => visit::<V, F, WIDTH>(job, worker, batch, offers)),
        }
    }
    with_form!(job.metric, F => in_form::<F>(job, worker, batch, offers))
}

/// Passes an offer on from the block at `corner` to that beyond `face`, if a front can enter it.
#[inline]
pub fn offer_beyond(field: &Field, offers: &mut Offers, corner: Node, face: Face, from: Active) {
    let (layout, axis, by) = (field.layout(), face.axis(), face.step());
    let corner = moved(corner, axis, by * layout.edge(axis) as isize);
    if layout.contains(corner) && field.medium.speed.typical(layout.home(corner)) > 0.0 {
        let (block, entry) =
            (layout.neighbour(from.block, face), from.entry | face.opposite().bit());
        offers.offer(layout.colour(corner), Active { block, entry, ..from });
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

/// Takes what the blocks beyond the faces that it was entered by have left for a block, and marks the
/// nodes that it concerns. Returns the number of nodes that had changed.
#[inline(always)]
fn take_face_changes<F: Form>(field: &Field, lane: &Lane, entry: u8, dirty: &mut Dirty) -> usize {
    let mut count = 0;
    for face in Face::all(F::DIMS).filter(|face| face.is_in(entry)) {
        if let Some((header, _)) = field.store.get(field.layout().neighbour(lane.block, face)) {
            // Only this block reads that word, and its writer rests while this colour is swept.
            let face_changes = &header.face_changes[face.opposite().index()];
            let nodes = OnFace(face_changes.load(Relaxed)).mirrored::<F>(face, lane.mirrored);
            face_changes.store(0, Relaxed);
            count += nodes.0.count_ones() as usize;
            dirty.add_face::<F>(face.mirrored(lane.mirrored), nodes);
        }
    }
    count
}

/// Leaves the face changes for the blocks that a lane's changes matter to, and activates them. `changes` is by the
/// faces of the tile.
#[inline(always)]
fn leave_face_changes<F: Form>(
    field: &Field,
    lane: &Lane,
    changes: [Offer; FACES],
    offers: &mut Offers,
) {
    let (header, _) = field.store.get(lane.block).expect("lanes are touched");
    for (face, Offer { key, nodes }) in Face::all(F::DIMS).zip(changes) {
        if key < FAR {
            let face = face.mirrored(lane.mirrored);
            let (face_changes, nodes) =
                (&header.face_changes[face.index()], nodes.mirrored::<F>(face, lane.mirrored));
            face_changes.store(face_changes.load(Relaxed) | nodes.0, Relaxed);
            offer_beyond(
                field,
                offers,
                lane.corner,
                face,
                Active { block: lane.block, key, entry: 0 },
            );
        }
    }
}

/// Spare lanes repeat the first block. What they compute is dropped.
#[inline(always)]
fn lanes<V: Packed<W>, F: Form, const W: usize>(field: &Field, active: &[Active]) -> [Lane; W] {
    stage!(V, {
        let none = Lane { block: 0, corner: [0; 3], mirrored: 0, values: std::ptr::null_mut() };
        let mut lanes = [none; W];
        for (lane, &active) in lanes.iter_mut().zip(active) {
            let mirrored = backward_axes::<F>(field, active);
            // SAFETY: the restart gave this block to this thread, and its neighbours to none.
            unsafe { field.edit(active.block) };
            *lane = Lane {
                block: active.block,
                corner: field.layout().corner(active.block),
                mirrored,
                values: field.store.first_value(active.block).expect("it has just been touched"),
            };
        }
        let first = lanes[0];
        lanes[active.len()..].fill(first);
        lanes
    })
}

#[inline(always)]
fn visit<V: Packed<W>, F: Form, const W: usize>(
    job: &Job,
    worker: &mut Worker,
    Turn { batch: active, next }: Turn,
    offers: &mut Offers,
) {
    let (field, layout, used) = (job.field, job.field.layout(), active.len());
    let Worker { scratch, ahead, effort } = worker;
    let untouched = active.iter().filter(|active| field.store.get(active.block).is_none()).count();
    let lanes = lanes::<V, F::Plain, W>(field, active);
    let (tiles, room) = scratch.tiles::<V, F>();
    let batch = Batch::<V, W>::new::<F>(field, lanes, tiles);
    let seeded = batch.load::<F::Plain>(job.metric.unit, room);
    batch.load_halos::<F::Plain>();
    if F::WEIGHTED {
        batch.load_arms::<F>(job.metric);
    }
    ahead.plan::<V, F::Plain>(field, next);
    let width = (job.width < LATEST).then_some(job.width);
    let limits = Limits { width, seeded, edge: job.metric.shortest_in_units };

    let (mut dirty, mut face_changes) = ([Dirty::NONE; W], 0);
    if active.iter().any(|active| active.entry & WITHIN != 0) {
        let near = batch.near_the_front::<F::Plain>(seeded);
        (0..used).filter(|&i| active[i].entry & WITHIN != 0).for_each(|i| dirty[i] = near[i]);
    }
    for i in 0..used {
        face_changes += take_face_changes::<F>(field, &lanes[i], active[i].entry, &mut dirty[i]);
    }
    let mut reversed = [0; W];
    if (!job.is_narrow && (face_changes * F::EDGE) as f64 >= DENSE_FACES * (W * F::LEN) as f64)
        || (limits.width.is_none() && untouched as f64 >= DENSE_UNTOUCHED * W as f64)
    {
        reversed = dense::sweep::<V, F, W>(tiles, limits, &mut dirty, ahead);
        dirty[used..].fill(Dirty::NONE);
        effort.dense += F::LEN;
        effort.updates += F::LEN * used;
    }
    let swept = sparse::settle::<V, F, W>(tiles, limits, &dirty, reversed, ahead);
    effort.sparse += swept.vectors;
    effort.wavefronts += swept.wavefronts;
    effort.updates += swept.nodes;
    effort.batches += 1;

    let gained = batch.store::<F::Plain>(job.horizon, used, room);
    let changes = batch.offers::<F::Plain>();
    for (i, (lane, &active)) in lanes.iter().zip(active).enumerate() {
        effort.gained += gained[i];
        effort.speeds += field.medium.speed.typical(layout.home(lane.corner));
        job.faces.mark(lane.block);
        leave_face_changes::<F>(field, lane, each!(FACES, face => changes[face][i]), offers);
        if swept.unsettled >> i & 1 != 0 {
            offers.offer(layout.colour(lane.corner), Active { entry: WITHIN, ..active });
        }
    }
}
