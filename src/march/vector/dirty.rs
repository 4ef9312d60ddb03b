//! The nodes of a tile that need an update, in any lane, and the planes that a sweep takes them in.
//!
//! A set of nodes is one word for each x, with a bit for each (y, z). On the plane x + y + z = p,
//! counted from the corner where the sweep starts, (y, z) alone names a node, so a plane is one
//! word too. Shifting a word moves its nodes along y or z. A bit that wraps round only adds a
//! needless update.

use super::tile::{edge, place, Shape, LONGEST_EDGE};
use crate::grid::face::Face;
use crate::scheme::metric::Form;

/// The most values of y + z.
const DIAGONALS: usize = 16;
/// The most planes.
pub const PLANES: usize = 2 * LONGEST_EDGE;

/// The tables for one set of reversed axes.
pub struct Direction {
    /// The bits with each value of y + z.
    diagonals: [u64; DIAGONALS],
    /// The bits that name a node on each plane.
    pub planes: [u64; PLANES],
    /// Each bit's place on plane 0, which may be negative. Each plane adds `forwards`.
    pub places: [i16; 64],
    pub forwards: isize,
    /// The left rotations that move a word forwards along y and z.
    turns: [u32; 2],
}

impl Direction {
    const fn new(dims: usize, reversed: usize) -> Self {
        let edge = edge(dims);
        let forwards = 1 - 2 * (reversed & 1) as isize;
        let turn_z = if reversed & 4 == 0 { 8 } else { 56 };
        let turns = [if reversed & 2 == 0 { 1 } else { 63 }, if dims == 3 { turn_z } else { 0 }];
        let mut this = Self {
            diagonals: [0; DIAGONALS],
            planes: [0; PLANES],
            places: [0; 64],
            forwards,
            turns,
        };
        let mut bit = 0;
        while bit < edge.pow(dims as u32 - 1) {
            let y = (bit % edge) ^ ((reversed >> 1 & 1) * (edge - 1));
            let z = (bit / edge) ^ ((reversed >> 2 & (dims - 2)) * (edge - 1));
            this.diagonals[y + z] |= 1 << bit;
            let first = place(dims, bit * edge + (reversed & 1) * (edge - 1));
            this.places[bit] = (first as isize - forwards * (y + z) as isize) as i16;
            let mut x = 0;
            while x < edge {
                this.planes[x + y + z] |= 1 << bit;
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

    /// The nodes `steps` planes on that lie straight ahead of those in `word`.
    #[inline(always)]
    pub fn ahead(&self, word: u64, steps: u32) -> u64 {
        word | word.rotate_left(steps * self.turns[0]) | word.rotate_left(steps * self.turns[1])
    }

    /// The nodes `steps` planes back that lie straight behind those in `word`.
    #[inline(always)]
    fn behind(&self, word: u64, steps: u32) -> u64 {
        word | word.rotate_right(steps * self.turns[0]) | word.rotate_right(steps * self.turns[1])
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

#[derive(Clone, Copy, Default)]
pub struct Dirty([u64; LONGEST_EDGE]);

impl Dirty {
    pub const ALL: Self = Self([u64::MAX; LONGEST_EDGE]);

    /// Adds the nodes whose stencils reach through one face of the tile.
    #[inline(always)]
    pub fn add_face<F: Form>(&mut self, face: Face) {
        let axis = face.axis();
        let layers = face.side().pick(0..F::ORDER, F::EDGE - F::ORDER..F::EDGE);
        if axis == 0 {
            return self.0[layers].fill(u64::MAX);
        }
        let (first, step) = match (axis, F::DIMS) {
            (1, 2) => (1, 1),
            (1, _) => (0x0101_0101_0101_0101, 1),
            _ => (0xff, 8),
        };
        let bits = layers.fold(0, |bits, layer| bits | first << (layer * step));
        self.0.iter_mut().for_each(|word| *word |= bits);
    }

    #[inline(always)]
    pub fn by_plane<F: Form>(&self, direction: &Direction) -> [u64; PLANES] {
        let mut planes = [0; PLANES];
        for x in 0..F::EDGE {
            let word = self.0[direction.column::<F>(x)];
            for diagonal in 0..DIAGONALS {
                planes[x + diagonal] |= word & direction.diagonals[diagonal];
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
        let mut set = Self::default();
        for x in 0..F::EDGE {
            for diagonal in 0..DIAGONALS {
                set.0[direction.column::<F>(x)] |=
                    passed[x + diagonal] & direction.diagonals[diagonal];
            }
        }
        set
    }
}
