//! Moves a batch of blocks between the field and the tiles. Each block is mirrored so that its
//! front enters at the low corner; a node's offset then changes by an exclusive or.

use super::dirty::{Dirty, OnFace};
use super::tile::{arm_place, Tiled, Tiles};
use super::update::size;
use crate::grid::face::{Face, Side, FACES};
use crate::grid::field::{Field, DEAD, FAR};
use crate::grid::{speed::BlockSpeed, Node};
use crate::scheme::lanes::{each, Packed, FROZEN};
use crate::scheme::metric::{Arm, Form, Metric};
use crate::scheme::stage::stage;

/// One block of a batch.
#[derive(Clone, Copy)]
pub struct Lane {
    pub block: usize,
    pub corner: Node,
    /// One bit for each mirrored axis.
    pub mirrored: usize,
    /// The block's values, which no other thread touches in this restart.
    pub values: *mut f64,
}

/// What a block has changed beside one face, that matters to the block beyond.
#[derive(Clone, Copy)]
pub struct Offer {
    /// The smallest such time, or `FAR`.
    pub key: f64,
    pub nodes: OnFace,
}

#[derive(Clone, Copy)]
pub struct Batch<'a, V: Packed<W>, const W: usize> {
    pub field: &'a Field<'a>,
    pub lanes: [Lane; W],
    pub tiles: Tiles<'a, V>,
    /// What mirroring does to each lane's offsets.
    flip: [usize; W],
    /// The lanes whose first axis is mirrored.
    swapped: V::Mask,
}

/// Two nodes from `x` on along a row, and their mirror images.
#[inline(always)]
fn ends<F: Form>(x: usize) -> [usize; 4] {
    [x, x + 1, F::EDGE - 2 - x, F::EDGE - 1 - x]
}

impl<'a, V: Packed<W>, const W: usize> Batch<'a, V, W> {
    #[inline(always)]
    pub fn new<F: Form>(field: &'a Field, lanes: [Lane; W], tiles: Tiles<'a, V>) -> Self {
        assert_eq!(field.layout().len, F::LEN);
        let flip = lanes.map(|lane| {
            (0..F::DIMS).map(|a| (lane.mirrored >> a & 1) * (F::EDGE - 1) * F::STEP[a]).sum()
        });
        let swapped =
            V::splat(0.0).below(V::from_array(lanes.map(|lane| (lane.mirrored & 1) as f64)));
        Self { field, lanes, tiles, flip, swapped }
    }

    /// Where each lane's block has the row that begins at `offset` in its mirror image.
    #[inline(always)]
    fn rows<F: Form>(&self, offset: usize) -> [usize; W] {
        each!(W, i => (offset ^ self.flip[i]) & (F::LEN - F::EDGE))
    }

    /// The `ends` of one row for each lane, mirrored, and each with its index along the row.
    ///
    /// # Safety
    /// Each pointer must be valid for the reads of a row.
    #[inline(always)]
    unsafe fn load_ends<F: Form>(&self, rows: [*const f64; W], x: usize) -> [(usize, V); 4] {
        let along = ends::<F>(x);
        let [(a, b), (c, d)] = each!(2, end => {
            // SAFETY: passed on to the caller.
            unsafe { V::load_pairs(each!(W, i => rows[i].add(along[2 * end]))) }
        });
        let values = self.mirrored([a, b, c, d]);
        each!(4, i => (along[i], values[i]))
    }

    /// Reverses the nodes of `ends` in the lanes whose first axis is mirrored.
    #[inline(always)]
    fn mirrored(&self, values: [V; 4]) -> [V; 4] {
        each!(4, i => V::select(self.swapped, values[3 - i], values[i]))
    }

    /// Loads the times and costs. Returns whether any block has a seed. `room` takes a block for each lane.
    #[inline(always)]
    pub fn load<F: Form>(self, unit: f64, room: &mut [f64]) -> bool {
        stage!(V, {
            let (field, tiles) = (self.field, self.tiles);
            let headers =
                each!(W, i => field.store.get(self.lanes[i].block).expect("lanes are touched").0);
            // A block of one speed has one row of speeds, which a mask of 0 always picks.
            let (mut speeds, mut masks) = ([std::ptr::null(); W], [usize::MAX; W]);
            for (i, room) in (0..W).zip(room.chunks_exact_mut(F::LEN)) {
                speeds[i] = match field.medium.speed.block(field.layout(), headers[i].home) {
                    BlockSpeed::Uniform(speed) => {
                        masks[i] = 0;
                        room[..F::EDGE].fill(speed);
                        room.as_ptr()
                    }
                    BlockSpeed::Varying(speeds) => speeds[..F::LEN].as_ptr(),
                    BlockSpeed::Single(speeds) => {
                        room.iter_mut().zip(speeds).for_each(|(to, &speed)| *to = speed.into());
                        room.as_ptr()
                    }
                };
            }
            let (varies, minus_unit) = (masks != [0; W], V::splat(-unit));
            // SAFETY: each lane has at least a row of speeds.
            let constant = minus_unit / V::from_array(each!(W, i => unsafe { *speeds[i] }));
            for offset in (0..F::LEN).step_by(F::EDGE) {
                let (rows, first) = (self.rows::<F>(offset), F::place(offset));
                let times = each!(W, i => self.lanes[i].values.cast_const().wrapping_add(rows[i]));
                for x in (0..F::EDGE / 2).step_by(2) {
                    let mut costs = [constant; 4];
                    if varies {
                        let rows = each!(W, i => speeds[i].wrapping_add(rows[i] & masks[i]));
                        // SAFETY: the rows lie within what each pointer was taken from.
                        let speeds = unsafe { self.load_ends::<F>(rows, x) };
                        costs = each!(4, i => minus_unit / speeds[i].1);
                    }
                    // SAFETY: as above.
                    let times = unsafe { self.load_ends::<F>(times, x) };
                    for i in 0..4 {
                        let (place, time) = (first + times[i].0, times[i].1);
                        tiles.time.set(place, time);
                        tiles.before.set(place, time);
                        tiles.cost.set(place, costs[i].freeze(time.equals(V::splat(DEAD))));
                    }
                }
            }
            for (lane, header) in headers.iter().enumerate() {
                let flip = self.flip[lane];
                header.fixed.for_each(|offset| {
                    tiles.cost.set_lane(F::PLACES[(offset ^ flip) % F::LEN].into(), lane, FROZEN)
                });
            }
            let seeded = headers.iter().any(|header| header.seeded);
            if seeded {
                for offset in 0..F::LEN {
                    tiles.seeds[0].set(F::place(offset), V::splat(FAR));
                    tiles.seeds[1].set(F::place(offset), V::splat(FAR));
                    tiles.seeds[2].set(F::place(offset), V::splat(0.0));
                }
                for lane in 0..W {
                    for seed in field.seeds_in(self.lanes[lane].block) {
                        let place = F::place((seed.address.offset ^ self.flip[lane]) % F::LEN);
                        tiles.seeds[0].set_lane(place, lane, seed.time);
                        tiles.seeds[1].set_lane(place, lane, seed.yields_at);
                        tiles.seeds[2].set_lane(
                            place,
                            lane,
                            if seed.first_order { FROZEN } else { 0.0 },
                        );
                    }
                }
            }
            seeded
        })
    }

    /// The offset of the `index`th node of the low face on `axis`.
    #[inline(always)]
    fn on_face<F: Form>(axis: usize, index: usize) -> usize {
        index % F::STEP[axis] + index / F::STEP[axis] * F::STEP[axis] * F::EDGE
    }

    /// Loads the halo on one side straight from the neighbouring blocks.
    #[inline(always)]
    fn load_halo<F: Form>(&self, face: Face) {
        let (time, axis) = (self.tiles.time, face.axis());
        let from = each!(W, i => {
            let block = self.field.layout().neighbour(self.lanes[i].block, face.mirrored(self.lanes[i].mirrored));
            self.field.values(block)[..F::LEN].as_ptr()
        });
        // A neighbour's node lands one edge away from where it would in its own tile.
        let shift = face.step() * (F::EDGE * F::STRIDE[axis]) as isize;
        if axis == 0 {
            // One pair spans both layers.
            for offset in (face.side().pick(F::EDGE - 2, 0)..F::LEN).step_by(F::EDGE) {
                // SAFETY: the masked offset is even and inside the block.
                let (a, b) = unsafe {
                    V::load_pairs(
                        each!(W, i => from[i].add((offset ^ self.flip[i]) & (F::LEN - 2))),
                    )
                };
                let place = F::place(offset).wrapping_add_signed(shift);
                time.set(place, V::select(self.swapped, b, a));
                time.set(place + 1, V::select(self.swapped, a, b));
            }
            return;
        }
        for layer in 0..F::ORDER {
            for index in (0..F::LEN / F::EDGE).step_by(F::EDGE) {
                let offset = Self::on_face::<F>(axis, index)
                    + face.side().pick(F::EDGE - 1 - layer, layer) * F::STEP[axis];
                let (rows, first) =
                    (self.rows::<F>(offset), F::place(offset).wrapping_add_signed(shift));
                for x in (0..F::EDGE / 2).step_by(2) {
                    let rows = each!(W, i => from[i].wrapping_add(rows[i]));
                    // SAFETY: the rows lie within the blocks.
                    let times = unsafe { self.load_ends::<F>(rows, x) };
                    for (along, value) in times {
                        time.set(first + along, value);
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub fn load_halos<F: Form>(self) {
        stage!(V, {
            self.load_halo::<F>(Face::new(0, Side::Low));
            self.load_halo::<F>(Face::new(0, Side::High));
            self.load_halo::<F>(Face::new(1, Side::Low));
            self.load_halo::<F>(Face::new(1, Side::High));
            if F::DIMS == 3 {
                self.load_halo::<F>(Face::new(2, Side::Low));
                self.load_halo::<F>(Face::new(2, Side::High));
            }
        })
    }

    #[inline(always)]
    pub fn load_arms<F: Form>(&self, metric: &Metric) {
        for axis in 0..F::DIMS {
            for index in 0..if F::STRETCHED { F::EDGE } else { 1 } {
                for face in Face::of_axis(axis) {
                    let arm = each!(W, i => {
                        let along = index ^ (self.flip[i] / F::STEP[axis] % F::EDGE);
                        metric.arms(axis, self.lanes[i].corner[axis] + along as isize)[face.mirrored(self.lanes[i].mirrored).side().index()]
                    });
                    let (arms, place) = (self.tiles.arms, arm_place(face, index));
                    let arm = Arm::<V>::of_lanes(arm);
                    arms.set(place, arm.first);
                    arms.set(place + 1, arm.second);
                    arms.set(place + 2, arm.lean);
                }
            }
        }
    }

    /// For each lane, the nodes that can change and have a time in their stencils, or a seed.
    #[inline(always)]
    pub fn near_the_front<F: Form>(self, seeded: bool) -> [Dirty; W] {
        stage!(V, {
            let (tiles, far, mut dirty) = (self.tiles, V::splat(FAR), [Dirty::NONE; W]);
            for x in 0..F::EDGE {
                let mut word = V::splat(0.0);
                for row in 0..F::LEN / F::EDGE {
                    let place = F::place(row * F::EDGE) + x;
                    // This is `FAR` only if all of them are.
                    let mut common = tiles.time.get(place).and_bits(far);
                    for axis in 0..F::DIMS {
                        common = common.and_bits(tiles.time.get(place - F::STRIDE[axis]));
                        common = common.and_bits(tiles.time.get(place + F::STRIDE[axis]));
                    }
                    if seeded {
                        common = common.and_bits(tiles.seeds[1].get(place));
                    }
                    let is_dirty = common.greater(tiles.cost.get(place)).below(far);
                    word = word.or_bits(V::splat(f64::from_bits(1 << row)).only(is_dirty));
                }
                for (dirty, word) in dirty.iter_mut().zip(word.to_array()) {
                    dirty.0[x] = word.to_bits();
                }
            }
            dirty
        })
    }

    /// Stores the times of the first `used` lanes, and those of the others in `room`. Returns how many more nodes of each block lie below `horizon` than before.
    #[inline(always)]
    pub fn store<F: Form>(self, horizon: f64, used: usize, room: &mut [f64]) -> [f64; W] {
        let spare = room[..F::LEN].as_mut_ptr();
        let blocks = each!(W, i => if i < used { self.lanes[i].values } else { spare });
        stage!(V, {
            let (tiles, one, horizon) = (self.tiles, V::splat(1.0), V::splat(horizon));
            let mut counts = [V::splat(0.0); 2];
            for first in (0..F::LEN).step_by(F::EDGE).map(F::place) {
                for (count, tile) in counts.iter_mut().zip([tiles.time, tiles.before]) {
                    let mut in_row = V::splat(0.0);
                    for place in first..first + F::EDGE {
                        in_row += one.only(size::<V, F>(tile.get(place)).below(horizon));
                    }
                    *count += in_row;
                }
            }
            for offset in (0..F::LEN).step_by(F::EDGE) {
                let (rows, first) = (self.rows::<F>(offset), F::place(offset));
                for x in (0..F::EDGE / 2).step_by(2) {
                    let along = ends::<F>(x);
                    let times = self.mirrored(each!(4, i => tiles.time.get(first + along[i])));
                    for end in [0, 2] {
                        // SAFETY: the pair lies inside each lane's block, which is this thread's.
                        unsafe {
                            V::store_pairs(
                                each!(W, i => blocks[i].add(rows[i] + along[end])),
                                times[end],
                                times[end + 1],
                            )
                        };
                    }
                }
            }
            (counts[0] - counts[1]).to_array()
        })
    }

    /// The changes near a face that lie below the neighbour's node beyond them.
    #[inline(always)]
    fn offer<F: Form>(&self, face: Face) -> [Offer; W] {
        let axis = face.axis();
        let (tiles, outwards) = (self.tiles, face.step() * F::STRIDE[axis] as isize);
        let (mut least, mut nodes) = (V::splat(FAR), V::splat(0.0));
        for index in 0..F::LEN / F::EDGE {
            let place = F::place(Self::on_face::<F>(axis, index))
                + face.side().pick(0, F::EDGE - 1) * F::STRIDE[axis];
            let beyond = size::<V, F>(tiles.time.get(place.wrapping_add_signed(outwards)));
            let beyond = beyond.freeze(beyond.equals(V::splat(DEAD)));
            let mut own = V::splat(FAR);
            for layer in 0..F::ORDER as isize {
                let place = place.wrapping_add_signed(-layer * outwards);
                let (new, old) =
                    (size::<V, F>(tiles.time.get(place)), size::<V, F>(tiles.before.get(place)));
                let change = new.lesser(old).freeze(new.equals(old));
                own = change.lesser(own);
            }
            let matters = own.below(beyond);
            least = V::select(matters, own, V::splat(FAR)).lesser(least);
            nodes = nodes.or_bits(V::splat(f64::from_bits(1 << index)).only(matters));
        }
        let (least, nodes) = (least.to_array(), nodes.to_array());
        each!(W, i => Offer { key: least[i], nodes: OnFace(nodes[i].to_bits()) })
    }

    /// What each face of the tile has to offer.
    #[inline(always)]
    pub fn offers<F: Form>(self) -> [[Offer; W]; FACES] {
        stage!(V, {
            let mut offers = [[Offer { key: FAR, nodes: OnFace(0) }; W]; FACES];
            offers[..4].copy_from_slice(&[
                self.offer::<F>(Face::new(0, Side::Low)),
                self.offer::<F>(Face::new(0, Side::High)),
                self.offer::<F>(Face::new(1, Side::Low)),
                self.offer::<F>(Face::new(1, Side::High)),
            ]);
            if F::DIMS == 3 {
                offers[4..].copy_from_slice(&[
                    self.offer::<F>(Face::new(2, Side::Low)),
                    self.offer::<F>(Face::new(2, Side::High)),
                ]);
            }
            offers
        })
    }
}
