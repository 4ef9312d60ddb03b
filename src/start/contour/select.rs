//! The blocks that lie within reach of the contour.

use super::signs::MIXED;
use crate::contour::signs::bits_where;
use crate::error::Result;
use crate::grid::field::{NEGATIVE, POSITIVE};
use crate::grid::{by_axis, nodes_between};
use crate::grid::{face::Face, flags::Flags, layout::Layout, region::Region, Node};
use crate::host::memory::{push, Buffer};
use crate::host::team::Team;
use crate::ranks::halo::Halo;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{Lanes, WIDTH};
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed};

const SIGNS: [u8; 2] = [POSITIVE, NEGATIVE];

pub struct Selection<'a> {
    pub layout: &'a Layout,
    pub phi: &'a Halo<'a>,
    pub kernel: Kernel,
    /// Each block's signs, by home.
    pub signs: &'a [AtomicU8],
    /// In nodes along each axis.
    pub reach: Node,
}

/// Whether a value differs in sign from all those of a block with the one sign `own`.
#[inline(always)]
fn differs<L: Lanes>(own: u8, phi: L) -> L::Mask {
    if own == NEGATIVE {
        L::splat(0.0).at_most(phi)
    } else {
        phi.at_most(L::splat(0.0))
    }
}

impl Selection<'_> {
    /// The homes of the blocks that have a fixed node, or within reach of them a zero or both signs.
    pub fn homes(&self, fixed: &Flags, team: &Team) -> Result<Vec<usize>> {
        let chosen = Buffer::<AtomicBool>::new(self.layout.homes())?;
        let has_ghosts = self.phi.has_ghosts();
        team.for_each(self.layout.homes(), |_, home| {
            let own = self.signs[home].load(Relaxed);
            if own != MIXED && fixed.is_empty() && !has_ghosts && self.lies_among(own, home) {
                return;
            }
            let region = self.layout.region_of_home(home);
            if own == MIXED
                || (!fixed.is_empty() && fixed.block(home).any())
                || (has_ghosts && self.differs_among_ghosts(own, &region))
            {
                chosen[home].store(true, Relaxed);
            }
            // The way from a node to one of the other sign passes a block that borders on a change.
            if own == MIXED || self.borders_on_other_signs(own, home, region.low) {
                let boxes = if own == MIXED { self.boxes_of_others(&region) } else { [region; 2] };
                for (sign, others) in SIGNS.into_iter().zip(boxes).filter(|pair| pair.0 != own) {
                    for near in self.layout.homes_meeting(&others.grown(self.reach)) {
                        if self.signs[near].load(Relaxed) == sign {
                            chosen[near].store(true, Relaxed);
                        }
                    }
                }
            }
        });
        let mut homes = Vec::new();
        (0..chosen.len())
            .filter(|&home| chosen[home].load(Relaxed))
            .for_each(|home| push(&mut homes, home));
        Ok(homes)
    }

    /// A quick test for most blocks: whether all the neighbours are there, and have the signs `own`.
    #[inline(always)]
    fn lies_among(&self, own: u8, home: usize) -> bool {
        let has_own = |face: Face| {
            self.signs
                .get(self.layout.home_beyond(home, face))
                .is_some_and(|signs| signs.load(Relaxed) == own)
        };
        !self.layout.is_sparse()
            && (0..3).all(|axis| {
                axis >= self.layout.dims || Face::of_axis(axis).into_iter().all(has_own)
            })
    }

    #[inline(always)]
    fn borders_on_other_signs(&self, own: u8, home: usize, corner: Node) -> bool {
        let (layout, mut differs) = (self.layout, false);
        for axis in (0..3).filter(|&axis| axis < layout.dims) {
            for face in Face::of_axis(axis) {
                let index = corner[axis] + face.step() * layout.edge(axis) as isize;
                // Between boxes, the way may lead through another rank's nodes.
                differs |= (0..layout.size[axis]).contains(&index)
                    && self
                        .signs
                        .get(layout.home_beyond(home, face))
                        .is_none_or(|signs| signs.load(Relaxed) != own);
            }
        }
        differs
    }

    /// For each of `SIGNS`, the smallest box that holds the nodes of `region` whose values differ from it.
    fn boxes_of_others(&self, region: &Region) -> [Region; 2] {
        const LEN: usize = 2 * WIDTH;
        let size = if self.layout.dims == 3 { [LEN, 8, 8] } else { [LEN, 64, 1] };
        let (mut others, mut values) = ([Region::NONE; 2], [0.0; LEN * 64]);
        for place in nodes_between([0; 3], by_axis(|a| region.extent(a).div_ceil(size[a]) as isize))
        {
            let low = by_axis(|a| region.low[a] + place[a] * size[a] as isize);
            let part = Region { low, high: by_axis(|a| low[a] + size[a] as isize) }.within(region);
            self.phi.read(&part, LEN, &mut values);
            // For each sign, a bit for each index along each axis.
            let (mut indices, used) = ([[0u64; 3]; 2], (1 << part.extent(0)) - 1);
            with_lanes!(self.kernel, V => for k in 0..part.extent(2) {
                let rows = values[LEN * part.extent(1) * k..].chunks_exact(LEN);
                for (j, row) in rows.take(part.extent(1)).enumerate() {
                    for (sign, indices) in SIGNS.into_iter().zip(&mut indices) {
                        let bits = used & bits_where(row, #[inline(always)] |phi: V| differs(sign, phi));
                        let is_some = u64::from(bits != 0);
                        *indices = [indices[0] | bits, indices[1] | is_some << j, indices[2] | is_some << k];
                    }
                }
            });
            for (others, indices) in others.iter_mut().zip(indices).filter(|pair| pair.1[0] != 0) {
                *others = others.hull(&Region {
                    low: by_axis(|a| low[a] + indices[a].trailing_zeros() as isize),
                    high: by_axis(|a| low[a] + indices[a].ilog2() as isize + 1),
                });
            }
        }
        others
    }

    /// Whether another sign lies within reach of a block, on another rank or across a periodic seam.
    fn differs_among_ghosts(&self, own: u8, region: &Region) -> bool {
        let near = region.grown(self.reach);
        let across_seam = |face: Face| {
            let (axis, mut beyond) = (face.axis(), near);
            (beyond.low[axis], beyond.high[axis]) =
                face.side().pick((near.low[axis], 0), (self.layout.size[axis], near.high[axis]));
            self.phi.wraps(axis)
                && !beyond.is_empty()
                && !self.boxes_of_others(&beyond)[usize::from(own == NEGATIVE)].is_empty()
        };
        self.phi.any_ghost(&near, |phi| differs(own, phi))
            || Face::all(self.layout.dims).any(across_seam)
    }
}
