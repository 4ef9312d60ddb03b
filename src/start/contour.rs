//! The start from the zero contour of φ: the nodes beside it are fixed.

use super::crossing::{crosses, Crossings};
use super::cubic;
use super::signs::{self, MIXED};
use crate::constants::{FMM_INTERFACE_CUBIC, FMM_INTERFACE_KEEP, FMM_INTERFACE_LINEAR};
use crate::error::Result;
use crate::grid::field::{Field, Medium, DEAD, FAR, NEGATIVE};
use crate::grid::{flags::Flags, line::Line, moved, nodes_between, view::View, Node};
use crate::host::memory::{push, Buffer};
use crate::host::team::Team;
use crate::ranks::{halo::Halo, Links, FACES};
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed};

/// The nodes of the largest block with one layer around it.
const PATCH: usize = 10 * 10 * 10;

/// φ with NaN on the walls, and beyond the open faces as far as the start reaches. Collective.
pub fn gather<'a>(
    medium: Medium<'a>,
    links: &Links,
    phi: &'a View,
    start: i32,
) -> Result<Halo<'a, impl Fn(Node) -> f64 + Sync + 'a>> {
    let depth = if start == FMM_INTERFACE_CUBIC { cubic::REACH } else { 1 };
    let inner =
        move |node| if medium.walls.get(medium.layout, node) { f64::NAN } else { phi.get(node) };
    Halo::gather(medium.layout, links, depth, inner)
}

pub struct Contour<'a, F> {
    pub view: &'a View,
    pub phi: &'a Halo<'a, F>,
    pub lines: &'a [Line; 3],
    /// One of the `FMM_INTERFACE_` constants.
    pub start: i32,
    /// Whether the times carry their side's sign.
    pub signed: bool,
    /// The nodes that start from their own values.
    pub fixed: &'a Flags,
    /// Whether φ at those nodes may be too large for a distance, as that of an extension may.
    pub caps_fixed: bool,
}

impl<F: Fn(Node) -> f64 + Sync> Contour<'_, F> {
    /// Fixes the nodes beside the contour, and returns whether there are any.
    pub fn start(&self, field: &mut Field, open: [bool; FACES], team: &Team) -> Result<bool> {
        let (medium, layout) = (field.medium, field.layout());
        field.signs = signs::scan(medium, self.view, team)?;
        let (chosen, signs) = (Buffer::<AtomicBool>::new(layout.homes())?, &field.signs);
        team.for_each(layout.homes(), |_, home| {
            let touches = self.touches(medium, signs, open, layout.corner_of_home(home));
            chosen[home].store(touches || self.fixed.block(home).any(), Relaxed);
        });
        let mut homes = Vec::new();
        (0..layout.homes())
            .filter(|&home| chosen[home].load(Relaxed))
            .for_each(|home| push(&mut homes, home));
        if !self.signed {
            field.signs = Buffer::default();
        }
        field.store.reserve(homes.len())?;
        let (field, found) = (&*field, AtomicBool::new(false));
        team.for_each(homes.len(), |_, index| {
            if self.start_block(field, layout.corner_of_home(homes[index])) {
                found.store(true, Relaxed);
            }
        });
        Ok(found.into_inner())
    }

    /// Whether the block at `corner` has, or has beyond a face, a zero or both signs.
    fn touches(
        &self,
        medium: Medium,
        signs: &[AtomicU8],
        open: [bool; FACES],
        corner: Node,
    ) -> bool {
        let layout = medium.layout;
        let (own, end) = (signs[layout.home(corner)].load(Relaxed), layout.far_corner(corner));
        let differs = |phi: f64| if own == NEGATIVE { phi >= 0.0 } else { phi <= 0.0 };
        own == MIXED
            || (0..2 * layout.dims).any(|face| {
                let (mut low, mut high) = (corner, end);
                low[face / 2] = [corner[face / 2] - 1, end[face / 2]][face % 2];
                high[face / 2] = low[face / 2] + 1;
                if !layout.contains(low) {
                    return open[face]
                        && nodes_between(low, high).any(|node| differs(self.phi.get(node)));
                }
                // A wall's value may choose a block in vain, which does no harm.
                let along = usize::from(face < 2);
                let (mut row, len) = ([0.0; 16], (high[along] - low[along]) as usize);
                high[along] = low[along] + 1;
                signs[layout.home(low)].load(Relaxed) != own
                    && nodes_between(low, high).any(|first| {
                        self.view.copy_row(first, along, &mut row[..len]);
                        row[..len].iter().fold(false, |any, &phi| any | differs(phi))
                    })
            })
    }

    /// Copies φ on a block and one layer around it, with strides `stride`.
    fn patch(&self, medium: Medium, low: Node, high: Node, stride: [usize; 3]) -> [f64; PATCH] {
        let (layout, mut patch) = (medium.layout, [0.0; PATCH]);
        let starts = nodes_between(low, [low[0] + 1, high[1], high[2]]);
        for (first, row) in starts.zip(patch.chunks_mut(stride[1])) {
            if medium.walls.is_empty() && layout.contains(first) && high[0] <= layout.size[0] {
                self.view.copy_row(first, 0, row);
            } else {
                (0..).zip(row).for_each(|(i, value)| *value = self.phi.get(moved(first, 0, i)));
            }
        }
        patch
    }

    fn start_block(&self, field: &Field, corner: Node) -> bool {
        let (medium, layout) = (field.medium, field.layout());
        let (dims, end) = (layout.dims, layout.far_corner(corner));
        let low = [0, 1, 2].map(|a| corner[a] - isize::from(a < dims));
        let high = [0, 1, 2].map(|a| end[a] + isize::from(a < dims));
        let span = [0, 1].map(|a| (high[a] - low[a]) as usize);
        let stride = [1, span[0], span[0] * span[1]];
        let patch = self.patch(medium, low, high, stride);
        // An axis that the grid lacks compares the node with itself.
        let reach = [0, 1, 2].map(|a| if a < dims { stride[a] } else { 0 });
        // SAFETY: each block goes to one thread.
        let block = unsafe { field.edit(layout.locate(corner).0) };
        let fixed = self.fixed.block(block.header.home);
        let middle: usize = (0..dims).map(|a| (high[a] - low[a]) as usize / 2 * stride[a]).sum();
        let falls = |a: usize| u8::from(patch[middle + stride[a]] < patch[middle - stride[a]]) << a;
        block.header.falling = Some((0..dims).map(falls).sum());
        nodes_between(corner, [corner[0] + 1, end[1], end[2]]).for_each(|first| {
            let start: usize = (0..3).map(|a| (first[a] - low[a]) as usize * stride[a]).sum();
            let row = layout.locate(first).1;
            for i in 0..(end[0] - corner[0]) as usize {
                let (at, offset) = (start + i, row + i);
                let phi = patch[at];
                if self.signed && block.values[offset] != DEAD {
                    block.values[offset] = FAR.copysign(phi);
                }
                let sign = 1f64.copysign(phi);
                let near = reach.iter().fold(phi == 0.0, |near, by| {
                    near | (sign * patch[at - by] <= 0.0) | (sign * patch[at + by] <= 0.0)
                });
                if !(near || fixed.get(offset)) || phi.is_nan() {
                    continue;
                }
                let beside =
                    |axis: usize, side: usize| patch[at + 2 * side * stride[axis] - stride[axis]];
                let speed = medium.speed.at(block.header.home, offset);
                let node = moved(first, 0, i as isize);
                let time = match fixed.get(offset) {
                    true => Some(self.fixed_time(dims, node, phi, beside)),
                    false => self.time(dims, node, phi, beside, speed),
                };
                if let Some(time) = time {
                    block.values[offset] = if self.signed && time > 0.0 && time < DEAD {
                        time.copysign(phi)
                    } else {
                        time
                    };
                    block.header.fixed.set(offset);
                }
            }
        });
        block.header.fixed.any()
    }

    /// The time of a node that the host has fixed. No true distance exceeds that to a crossing.
    fn fixed_time(
        &self,
        dims: usize,
        node: Node,
        phi: f64,
        beside: impl Fn(usize, usize) -> f64,
    ) -> f64 {
        if !self.caps_fixed {
            return phi.abs();
        }
        let crossings = Crossings::find(&self.lines[..dims], node, phi, beside);
        let nearest = crossings.iter().map(|crossing| crossing.distance).fold(FAR, f64::min);
        phi.abs().min(nearest * (1.0 + 1e-6))
    }

    /// The time at which to fix a node that has a zero or a change of sign at or beside it.
    fn time(
        &self,
        dims: usize,
        node: Node,
        phi: f64,
        beside: impl Fn(usize, usize) -> f64,
        speed: f64,
    ) -> Option<f64> {
        if phi == 0.0 || self.start == FMM_INTERFACE_KEEP {
            return Some(phi.abs());
        }
        let lines = &self.lines[..dims];
        let linear = Crossings::find(lines, node, phi, &beside).distance();
        let distance = match self.start {
            FMM_INTERFACE_LINEAR => linear,
            _ => {
                // The contour is no farther away than the end of any edge that it meets.
                let met = (0..2 * dims).filter(|face| {
                    crosses(phi, beside(face / 2, face % 2)) || beside(face / 2, face % 2) == 0.0
                });
                let farthest = met
                    .map(|face| lines[face / 2].gap(node[face / 2], face % 2))
                    .fold(FAR, f64::min);
                cubic::distance(self.phi, lines, node, &beside)
                    .filter(|&d| d <= farthest * (1.0 + 1e-6))
                    .or(linear)
            }
        };
        distance.map(|distance| (distance / speed).clamp(f64::MIN_POSITIVE, DEAD))
    }
}
