//! The scratch arrays in which a batch of blocks is swept, one block in each lane.

use crate::error::Result;
use crate::grid::block::{edge, MOST_NODES};
use crate::grid::face::{Face, FACES};
use crate::host::memory::Buffer;
use crate::scheme::lanes::{Wide, FROZEN};
use crate::scheme::metric::Form;
use std::{marker::PhantomData, mem::MaybeUninit};

/// Nodes of halo on each side of a block. Order 1 reads only the inner one.
pub const HALO: usize = 2;
pub const LONGEST_EDGE: usize = edge(2);

/// The extents of the tile round a block.
pub trait Tiled: Form {
    /// Strides within a tile.
    const STRIDE: [usize; 3] = strides(Self::DIMS);

    /// `place` for each offset.
    const PLACES: &'static [u16; MOST_NODES] = &places(Self::DIMS);

    /// The place in the tile of the node at `offset` in the block.
    #[inline(always)]
    fn place(offset: usize) -> usize {
        place(Self::DIMS, offset)
    }
}

impl<F: Form> Tiled for F {}

const fn strides(dims: usize) -> [usize; 3] {
    let side = edge(dims) + 2 * HALO;
    [1, side, if dims == 3 { side * side } else { 0 }]
}

#[inline(always)]
pub const fn place(dims: usize, offset: usize) -> usize {
    let (edge, stride) = (edge(dims), strides(dims));
    (offset % edge + HALO)
        + (offset / edge % edge + HALO) * stride[1]
        + (offset / edge / edge + HALO) * stride[2]
}

const fn places(dims: usize) -> [u16; MOST_NODES] {
    let (mut places, mut offset) = ([0; MOST_NODES], 0);
    while offset < MOST_NODES {
        places[offset] = place(dims, offset) as u16;
        offset += 1;
    }
    places
}

/// One vector for each place of a block and its halo.
#[derive(Clone, Copy)]
pub struct Tile<'a, V> {
    start: *mut V,
    len: usize,
    scratch: PhantomData<&'a mut Scratch>,
}

// The kernel passes only places that come from `Tiled::place` or a `Direction`, moved by at most
// `HALO` strides, and `Scratch::tiles` checks that a tile holds all of those.
impl<V: Wide> Tile<'_, V> {
    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn get(self, place: usize) -> V {
        debug_assert!(place < self.len);
        // SAFETY: see above.
        unsafe { *self.start.add(place) }
    }

    #[inline(always)]
    pub fn set(self, place: usize, value: V) {
        debug_assert!(place < self.len);
        // Volatile, or the compiler turns "keep the old value" into a masked store, which costs
        // some CPUs as much as the whole update.
        // SAFETY: see above.
        unsafe { self.start.add(place).write_volatile(value) };
    }

    /// One lane of one place: `entry` is the width times the place, plus the lane.
    #[inline(always)]
    pub fn entry(self, entry: usize) -> f64 {
        debug_assert!(entry < self.len * V::WIDTH);
        // SAFETY: see above; a vector is laid out as an array of its lanes.
        unsafe { *self.start.cast::<f64>().add(entry) }
    }

    #[inline(always)]
    pub fn set_entry(self, entry: usize, value: f64) {
        debug_assert!(entry < self.len * V::WIDTH);
        // SAFETY: as in `entry`.
        unsafe { self.start.cast::<f64>().add(entry).write(value) };
    }

    #[inline(always)]
    pub fn set_lane(self, place: usize, lane: usize, value: f64) {
        assert!(lane < V::WIDTH);
        self.set_entry(place * V::WIDTH + lane, value);
    }
}

#[derive(Clone, Copy)]
pub struct Tiles<'a, V> {
    pub time: Tile<'a, V>,
    /// Minus the time to cross one unit of length; `FROZEN` at nodes that must not change.
    pub cost: Tile<'a, V>,
    /// The times as they were loaded.
    pub before: Tile<'a, V>,
    /// The seeds' `time` and `yields_at`, and `FROZEN` for `first_order`. They are filled only if the
    /// batch has a seed.
    pub seeds: [Tile<'a, V>; 3],
    /// See `arm_place`. Only index 0 is filled if no axis is stretched.
    pub arms: Tile<'a, V>,
    /// `NOTES` vectors for each node of a plane, which one pass over it leaves for the next.
    pub notes: Tile<'a, V>,
}

/// The most nodes with one value of x + y + z, and so the most vectors that a plane of every block fills.
pub const MOST_VECTORS: usize = 48;
pub const NOTES: usize = 13;
const TILES: usize = 8;

/// The place of `Arm::first` for the nodes at `index` along the axis of `face`. `second` and `lean` follow.
#[inline(always)]
pub fn arm_place(face: Face, index: usize) -> usize {
    3 * (FACES * index + face.index())
}

/// One thread's tiles, kept between jobs.
#[derive(Default)]
pub struct Scratch {
    /// Of each tile, only the places that a visit has written are read.
    tiles: Buffer<MaybeUninit<f64>>,
    /// For each lane, room for speeds that are not stored as a block of doubles, and for a spare lane's times.
    speeds: Buffer<f64>,
}

impl Scratch {
    const fn tile_len(dims: usize) -> usize {
        // The extra lines keep the tiles from meeting in the same cache sets.
        (edge(dims) + 2 * HALO).pow(dims as u32) + 22
    }

    pub fn prepare(&mut self, dims: usize, lanes: usize) -> Result<()> {
        let len = lanes * Self::tile_len(dims);
        if self.tiles.len() != TILES * len {
            (self.speeds, self.tiles) =
                (Buffer::new(lanes * edge(dims).pow(dims as u32))?, Buffer::unset(TILES * len)?);
            // The cost's halo is never written again.
            self.tiles[len..2 * len].fill(MaybeUninit::new(FROZEN));
        }
        Ok(())
    }

    /// The tiles, and the room for speeds.
    #[inline(always)]
    pub fn tiles<V: Wide, F: Form>(&mut self) -> (Tiles<'_, V>, &mut [f64]) {
        let len = Self::tile_len(F::DIMS);
        assert_eq!(self.tiles.len(), TILES * len * V::WIDTH);
        let start = self.tiles.start().cast::<V>();
        let tile = |index: usize| Tile {
            start: start.wrapping_add(index * len),
            len,
            scratch: PhantomData,
        };
        (
            Tiles {
                time: tile(0),
                cost: tile(1),
                before: tile(2),
                seeds: [tile(3), tile(4), tile(5)],
                arms: tile(6),
                notes: tile(7),
            },
            &mut self.speeds,
        )
    }
}
