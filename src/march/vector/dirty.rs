//! The nodes of a block that need an update, and the planes that a sweep takes them in.
//!
//! A set of nodes is one word for each x, with a bit for each (y, z). On the plane x + y + z = p,
//! counted from the corner where the sweep starts, (y, z) alone names a node, so a plane is one
//! word too. Shifting a word moves its nodes along y or z. A bit that wraps round only adds a
//! needless update.

use super::tile::{place, LONGEST_EDGE};
use crate::grid::block::edge;
use crate::grid::face::Face;
use crate::scheme::metric::Form;

/// The most values of y + z.
const DIAGONALS: usize = 16;
/// The most planes.
pub const PLANES: usize = 2 * LONGEST_EDGE;

/// The tables for one set of reversed axes.
pub struct Direction {
    /// The bits with each value of y + z, from minus `LONGEST_EDGE` on.
    diagonals: [u64; LONGEST_EDGE + PLANES],
    /// The bits that name a node on each plane, from the second before the first.
    pub inside: [u64; PLANES + 4],
    /// Each bit's place on plane 0, which may be negative. Each plane adds `forwards`.
    pub places: [i16; 64],
    pub forwards: isize,
    /// The left rotations that move a word forwards along each axis.
    pub turns: [u32; 3],
}

impl Direction {
    const fn new(dims: usize, reversed: usize) -> Self {
        let edge = edge(dims);
        let forwards = 1 - 2 * (reversed & 1) as isize;
        let turn_z = if reversed & 4 == 0 { 8 } else { 56 };
        let turns = [0, if reversed & 2 == 0 { 1 } else { 63 }, if dims == 3 { turn_z } else { 0 }];
        let mut this = Self {
            diagonals: [0; LONGEST_EDGE + PLANES],
            inside: [0; PLANES + 4],
            places: [0; 64],
            forwards,
            turns,
        };
        let mut bit = 0;
        while bit < edge.pow(dims as u32 - 1) {
            let y = (bit % edge) ^ ((reversed >> 1 & 1) * (edge - 1));
            let z = (bit / edge) ^ ((reversed >> 2 & (dims - 2)) * (edge - 1));
            this.diagonals[LONGEST_EDGE + y + z] |= 1 << bit;
            let first = place(dims, bit * edge + (reversed & 1) * (edge - 1));
            this.places[bit] = (first as isize - forwards * (y + z) as isize) as i16;
            let mut x = 0;
            while x < edge {
                this.inside[2 + x + y + z] |= 1 << bit;
                x += 1;
            }
            bit += 1;
        }
        this
    }

    #[inline(always)]
    pub fn of<F: Form>(reversed: usize) -> &'static Self {
        const fn all(dims: usize) -> [Direction; 8] {
            let mut all = [const { Direction::new(2, 0) }; 8];
            let mut reversed = 0;
            while reversed < 8 {
                all[reversed] = Direction::new(dims, reversed);
                reversed += 1;
            }
            all
        }
        static TABLES: [[Direction; 8]; 2] = [all(2), all(3)];
        &TABLES[F::DIMS - 2][reversed]
    }

    /// The nodes `steps` planes back that lie straight behind those in `word`.
    #[inline(always)]
    fn behind(&self, word: u64, steps: u32) -> u64 {
        word | word.rotate_right(steps * self.turns[1]) | word.rotate_right(steps * self.turns[2])
    }

    /// The word of a set that the sweep meets `index`th.
    #[inline(always)]
    fn column<F: Form>(&self, index: usize) -> usize {
        if self.forwards > 0 {
            index
        } else {
            F::EDGE - 1 - index
        }
    }
}

/// Some nodes of one face of a block: a bit for each, with the lower of the other axes fastest.
#[derive(Clone, Copy)]
pub struct OnFace(pub u64);

impl OnFace {
    /// In the mirror image. `axes` has a bit for each axis that is reversed.
    #[inline(always)]
    pub fn mirrored<F: Form>(self, face: Face, axes: usize) -> Self {
        let [first, second] = [[1, 2], [0, 2], [0, 1]][face.axis()].map(|a| axes >> a & 1 != 0);
        let word = if first { self.0.reverse_bits() } else { self.0 };
        Self(match F::DIMS {
            3 if first != second => word.swap_bytes(),
            2 if first => word >> (64 - F::EDGE),
            _ => word,
        })
    }
}

#[derive(Clone, Copy)]
pub struct Dirty(pub [u64; LONGEST_EDGE]);

impl Dirty {
    pub const NONE: Self = Self([0; LONGEST_EDGE]);

    #[inline(always)]
    pub fn count<F: Form>(&self) -> usize {
        self.0[..F::EDGE].iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Adds the nodes whose stencils reach through `face` where it has `nodes`.
    #[inline(always)]
    pub fn add_face<F: Form>(&mut self, face: Face, OnFace(nodes): OnFace) {
        /// The first bit of each byte, and the factor that gathers those in the last byte.
        const COLUMN: u64 = 0x0101_0101_0101_0101;
        const GATHER: u64 = 0x0102_0408_1020_4080;
        let first = face.side().pick(0, F::EDGE - F::ORDER);
        let layers =
            |step: usize| (first..first + F::ORDER).map(|i| 1u64 << (i * step)).sum::<u64>();
        let words = &mut self.0[..F::EDGE];
        let column = |x: usize| nodes >> x & if F::DIMS == 3 { COLUMN } else { 1 };
        match face.axis() {
            0 => words[first..first + F::ORDER].iter_mut().for_each(|word| *word |= nodes),
            1 => (0..F::EDGE).for_each(|x| words[x] |= column(x) * layers(1)),
            _ => (0..F::EDGE)
                .for_each(|x| words[x] |= (column(x).wrapping_mul(GATHER) >> 56) * layers(8)),
        }
    }

    #[inline(always)]
    pub fn by_plane<F: Form>(&self, direction: &Direction) -> [u64; PLANES] {
        let mut planes = [0; PLANES];
        for x in 0..F::EDGE {
            let (word, diagonals) =
                (self.0[direction.column::<F>(x)], &direction.diagonals[LONGEST_EDGE - x..]);
            for plane in 0..F::DIMS * F::EDGE {
                planes[plane] |= word & diagonals[plane];
            }
        }
        planes
    }

    /// The nodes that a sweep passed before those in `planes`, and that have them in their stencils.
    #[inline(always)]
    pub fn behind<F: Form>(planes: &[u64; PLANES + 2], direction: &Direction) -> Self {
        let mut passed = [0; PLANES];
        for plane in 0..PLANES {
            passed[plane] = direction.behind(planes[plane + 1], 1);
            if F::ORDER == 2 {
                passed[plane] |= direction.behind(planes[plane + 2], 2);
            }
        }
        Self::of_planes::<F>(&passed, direction)
    }

    /// The inverse of `by_plane`.
    #[inline(always)]
    pub fn of_planes<F: Form>(planes: &[u64], direction: &Direction) -> Self {
        let (mut set, planes) = (Self::NONE, &planes[..PLANES]);
        for diagonal in 0..DIAGONALS {
            for x in 0..F::EDGE {
                set.0[x] |= planes[x + diagonal] & direction.diagonals[LONGEST_EDGE + diagonal];
            }
        }
        if direction.forwards < 0 {
            set.0[..F::EDGE].reverse();
        }
        set
    }
}
