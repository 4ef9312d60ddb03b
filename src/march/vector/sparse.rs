//! Gauss-Seidel sweeps that visit only the nodes which a change has reached.
//!
//! Each block of a batch sweeps in its own direction and at its own pace. In each wavefront every block
//! gives the dirty nodes of its next plane to one list, a vector of them at a time.

use super::ahead::{fetch, Ahead};
use super::dirty::{Direction, Dirty, PLANES};
use super::tile::{Tiles, MOST_VECTORS};
use super::update::{accept, apply_rule, noted_neighbours, Limits};
use crate::grid::bits::set_bits;
use crate::grid::face::{Face, FACES};
use crate::grid::field::FAR;
use crate::scheme::lanes::Packed;
use crate::scheme::metric::Form;
use crate::scheme::stage::stage;

/// A block that has not settled after this many sweeps waits for a later restart.
const MOST_SWEEPS: usize = 24;
/// Planes kept on both sides of a block's own, for the marks that fall outside it.
const SPARE: usize = 2;

/// One block's present sweep.
#[derive(Clone, Copy)]
struct Sweep {
    /// The axes that run backwards.
    reversed: usize,
    direction: &'static Direction,
    /// The dirty nodes, by plane: those before `plane` are left for the next sweep.
    dirty: [u64; PLANES + 2 * SPARE],
    plane: usize,
    /// A bit for each later plane that has dirty nodes.
    later: u64,
    /// For each set of axes, how many changes have left nodes dirty behind them along just those.
    votes: [u32; 8],
    sweeps: usize,
}

impl Sweep {
    #[inline(always)]
    fn begin<F: Form>(&mut self, dirty: &Dirty, reversed: usize) {
        (self.reversed, self.direction) = (reversed, Direction::of::<F>(reversed));
        let planes = dirty.by_plane::<F>(self.direction);
        self.dirty[SPARE..][..PLANES].copy_from_slice(&planes);
        self.later = (0..=F::DIMS * (F::EDGE - 1)).map(|p| u64::from(planes[p] != 0) << p).sum();
        (self.votes, self.sweeps) = ([0; 8], self.sweeps + 1);
    }

    /// Begins the next sweep, in the direction that most of the nodes left behind need.
    #[inline(always)]
    fn turn<F: Form>(&mut self) {
        if self.votes != [0; 8] && self.sweeps < MOST_SWEEPS {
            let backwards = (1..1 << F::DIMS).max_by_key(|&axes| self.votes[axes]).unwrap_or(0);
            let dirty = Dirty::of_planes::<F>(&self.dirty[SPARE..], self.direction);
            self.begin::<F>(&dirty, self.reversed ^ backwards);
        }
    }

    /// Takes the dirty nodes of the next plane that has some.
    #[inline(always)]
    fn advance(&mut self) -> u64 {
        self.plane = self.later.trailing_zeros() as usize % PLANES;
        self.later &= self.later - 1;
        std::mem::take(&mut self.dirty[SPARE + self.plane])
    }

    /// `changed` holds, for each face, the plane's nodes whose change matters to the neighbour there.
    /// Marks those neighbours, and at order 2 the nodes beyond the neighbours of `passing`.
    #[inline(always)]
    fn mark<F: Form>(&mut self, changed: &[u64; FACES], passing: &[u64; FACES]) {
        let (plane, direction) = (self.plane % PLANES, self.direction);
        let inside = &direction.inside[plane..][..2 * SPARE + 1];
        let (mut marks, mut causes) = ([0; 2 * SPARE + 1], [0; 3]);
        for axis in 0..F::DIMS {
            let back = 2 * axis + (self.reversed >> axis & 1);
            let (behind, ahead) = (changed[back], changed[back ^ 1]);
            let turn = if axis == 0 { 0 } else { direction.turns[axis] };
            let behind = behind.rotate_right(turn) & inside[SPARE - 1];
            let ahead = ahead.rotate_left(turn) & inside[SPARE + 1];
            causes[axis] = behind.rotate_left(turn);
            marks[SPARE - 1] |= behind;
            marks[SPARE + 1] |= ahead;
            if F::ORDER == 2 {
                let behind = behind & passing[back].rotate_right(turn);
                let ahead = ahead & passing[back ^ 1].rotate_left(turn);
                marks[SPARE - 2] |= behind.rotate_right(turn) & inside[SPARE - 2];
                marks[SPARE + 2] |= ahead.rotate_left(turn) & inside[SPARE + 2];
            }
        }
        for axes in 1..1 << F::DIMS {
            let along = |a: usize| if axes >> a & 1 != 0 { causes[a] } else { !causes[a] };
            self.votes[axes] += (along(0) & along(1) & along(2)).count_ones();
        }
        for by in 1..=F::ORDER {
            self.dirty[plane + SPARE - by] |= marks[SPARE - by];
            self.dirty[plane + SPARE + by] |= marks[SPARE + by];
            self.later |= u64::from(marks[SPARE + by] != 0) << (plane + by);
        }
    }
}

/// The work of the sweeps.
#[derive(Default)]
pub struct Swept {
    pub nodes: usize,
    pub vectors: usize,
    pub wavefronts: usize,
    /// A bit for each lane that still has dirty nodes.
    pub unsettled: u32,
}

/// Sweeps until no node is dirty. Each block begins with the axes in its bit set `reversed` running backwards.
#[inline(always)]
pub fn settle<V: Packed<W>, F: Form, const W: usize>(
    tiles: Tiles<V>,
    limits: Limits,
    dirty: &[Dirty; W],
    reversed: [usize; W],
    ahead: &mut Ahead,
) -> Swept {
    stage!(V, {
        let mut sweeps = [Sweep {
            reversed: 0,
            direction: Direction::of::<F>(0),
            dirty: [0; PLANES + 2 * SPARE],
            plane: 0,
            later: 0,
            votes: [0; 8],
            sweeps: 0,
        }; W];
        let mut busy = 0;
        for lane in (0..W).filter(|&lane| dirty[lane].count::<F>() > 0) {
            sweeps[lane].begin::<F>(&dirty[lane], reversed[lane]);
            busy |= 1 << lane;
        }
        let (mut list, mut bits) = ([[0; W]; MOST_VECTORS], [[0.0; W]; MOST_VECTORS]);
        let (mut swept, mut ends) = (Swept::default(), [0; W]);
        while busy != 0 {
            let mut count = 0;
            for lane in set_bits(busy) {
                let sweep = &mut sweeps[lane % W];
                let (mut nodes, direction) = (sweep.advance(), sweep.direction);
                let first =
                    (sweep.plane as isize * direction.forwards) * W as isize + lane as isize;
                swept.nodes += nodes.count_ones() as usize;
                // Spare lanes repeat the last node.
                let (last, end) =
                    (1 << nodes.ilog2(), count + (nodes.count_ones() as usize).div_ceil(W));
                for (entries, bits) in list[count..end].iter_mut().zip(&mut bits[count..end]) {
                    for i in 0..W {
                        let place = direction.places[nodes.trailing_zeros() as usize % 64];
                        entries[i] = (first + place as isize * W as isize) as usize;
                        bits[i] = f64::from_bits(nodes & nodes.wrapping_neg());
                        nodes = nodes & (nodes - 1) | last;
                    }
                }
                (count, ends[lane % W]) = (end, end);
            }
            (swept.vectors, swept.wavefronts) = (swept.vectors + count, swept.wavefronts + 1);

            apply_rule::<V, F, [usize; W]>(tiles, limits, &list[..count], ahead);
            let (mut first, pairs) = (0, ahead.take(count));
            for lane in set_bits(busy) {
                let (sweep, end) = (&mut sweeps[lane % W], ends[lane % W]);
                let [mut changed, mut passing] = [[V::splat(0.0); FACES]; 2];
                for index in first..end.min(MOST_VECTORS) {
                    fetch(pairs[index]);
                    let change = accept::<V, F>(tiles, limits, list[index], index);
                    for face in Face::all(F::DIMS) {
                        let neighbours = noted_neighbours(tiles, index, face);
                        let own = V::from_array(bits[index]).only(change.below(neighbours));
                        changed[face.index()] = changed[face.index()].or_bits(own);
                        if F::ORDER == 2 {
                            // No node looks past a neighbour that has no time yet.
                            let own = own.only(neighbours.below(V::splat(FAR)));
                            passing[face.index()] = passing[face.index()].or_bits(own);
                        }
                    }
                }
                first = end;
                sweep.mark::<F>(&V::unions(changed), &V::unions(passing));
                if sweep.later == 0 {
                    sweep.turn::<F>();
                    busy ^= u64::from(sweep.later == 0) << lane;
                }
            }
        }
        swept.unsettled = (0..W).map(|lane| u32::from(sweeps[lane].votes != [0; 8]) << lane).sum();
        swept
    })
}
