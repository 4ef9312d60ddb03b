//! The start from the zero contour of φ: the nodes beside it are fixed.

use super::crossing::{crosses, Crossings};
use super::cubic;
use super::signs::{self, MIXED};
use crate::error::Result;
use crate::grid::face::{Face, FACES};
use crate::grid::field::{Field, Medium, DEAD, FAR, NEGATIVE};
use crate::grid::{flags::Flags, line::Line, moved, nodes_between, view::View, Node};
use crate::host::memory::{push, Buffer};
use crate::march::Domain;
use crate::ranks::halo::{Halo, Quantity};
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed};

/// The nodes of the largest block with one layer around it.
const PATCH: usize = 10 * 10 * 10;
/// A distance may exceed that to a crossing by this factor, as one in single precision does.
const ROUNDING: f64 = 1.0 + 1e-6;

/// How the nodes beside the contour get their values.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    Linear,
    Keep,
    Cubic,
}

/// What a job may take the values of φ for.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    MayBeKept,
    /// They only mark the contour.
    AreNoDistance,
}

pub struct Contour<'a> {
    pub(super) domain: Domain<'a>,
    /// φ with NaN on the walls, and beyond the open faces as far as the start reaches.
    pub(super) phi: Halo<'a>,
    /// The nodes that start from their own values.
    pub(super) fixed: &'a Flags,
    view: &'a View,
    start: Start,
    values: Values,
}

impl<'a> Contour<'a> {
    /// Collective.
    pub fn new(
        domain: Domain<'a>,
        view: &'a View,
        walls: &'a Flags,
        fixed: &'a Flags,
        start: Start,
        values: Values,
    ) -> Result<Self> {
        let (start, depth) = match (start, values) {
            (Start::Keep, Values::AreNoDistance) | (Start::Linear, _) => (Start::Linear, 1),
            (Start::Keep, Values::MayBeKept) => (Start::Keep, 1),
            (Start::Cubic, _) => (Start::Cubic, cubic::REACH),
        };
        let phi =
            Halo::gather(domain.layout, domain.links, depth, Quantity::OffWalls(view, walls))?;
        Ok(Self { domain, phi, fixed, view, start, values })
    }

    /// Fixes the nodes beside the contour, and returns whether there are any.
    pub fn start(&self, field: &mut Field) -> Result<bool> {
        let (medium, Domain { layout, lines, metric, links, team }) = (field.medium, self.domain);
        let mut open = [false; FACES];
        links.open().for_each(|face| open[face.index()] = true);
        let starter = Starter {
            view: self.view,
            phi: &self.phi,
            fixed: self.fixed,
            lines,
            start: self.start,
            values: self.values,
            signed: metric.order == 2,
        };
        field.signs = signs::scan(medium, self.view, team)?;
        let (chosen, signs) = (Buffer::<AtomicBool>::new(layout.homes())?, &field.signs);
        team.for_each(layout.homes(), |_, home| {
            let touches = starter.touches(medium, signs, open, layout.corner_of_home(home));
            chosen[home].store(touches || starter.fixed.block(home).any(), Relaxed);
        });
        let mut homes = Vec::new();
        (0..layout.homes())
            .filter(|&home| chosen[home].load(Relaxed))
            .for_each(|home| push(&mut homes, home));
        if !starter.signed {
            field.signs = Buffer::default();
        }
        field.store.reserve(homes.len())?;
        let (field, found) = (&*field, AtomicBool::new(false));
        team.for_each(homes.len(), |_, index| {
            if starter.start_block(field, layout.corner_of_home(homes[index])) {
                found.store(true, Relaxed);
            }
        });
        Ok(found.into_inner())
    }
}

/// The part of a `Contour` that threads share.
struct Starter<'a> {
    view: &'a View,
    phi: &'a Halo<'a>,
    fixed: &'a Flags,
    lines: &'a [Line; 3],
    start: Start,
    values: Values,
    /// Whether the times carry their side's sign.
    signed: bool,
}

impl Starter<'_> {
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
            || Face::all(layout.dims).any(|face| {
                let (mut low, mut high, axis) = (corner, end, face.axis());
                low[axis] = face.side().pick(corner[axis] - 1, end[axis]);
                high[axis] = low[axis] + 1;
                if !layout.contains(low) {
                    return open[face.index()]
                        && nodes_between(low, high).any(|node| differs(self.phi.get(node)));
                }
                // A wall's value may choose a block in vain, which does no harm.
                let along = usize::from(axis == 0);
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
        let block = unsafe { field.edit(layout.locate(corner).block) };
        let fixed = self.fixed.block(block.header.home);
        let middle: usize = (0..dims).map(|a| (high[a] - low[a]) as usize / 2 * stride[a]).sum();
        let falls = |a: usize| u8::from(patch[middle + stride[a]] < patch[middle - stride[a]]) << a;
        block.header.falling = Some((0..dims).map(falls).sum());
        nodes_between(corner, [corner[0] + 1, end[1], end[2]]).for_each(|first| {
            let start: usize = (0..3).map(|a| (first[a] - low[a]) as usize * stride[a]).sum();
            let row = layout.locate(first).offset;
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
                let beside = |face: Face| {
                    patch[at.wrapping_add_signed(face.step() * stride[face.axis()] as isize)]
                };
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
    fn fixed_time(&self, dims: usize, node: Node, phi: f64, beside: impl Fn(Face) -> f64) -> f64 {
        if self.values == Values::MayBeKept {
            return phi.abs();
        }
        let crossings = Crossings::find(&self.lines[..dims], node, phi, beside);
        let nearest = crossings.iter().map(|crossing| crossing.distance).fold(FAR, f64::min);
        phi.abs().min(nearest * ROUNDING)
    }

    /// The time at which to fix a node that has a zero or a change of sign at or beside it.
    fn time(
        &self,
        dims: usize,
        node: Node,
        phi: f64,
        beside: impl Fn(Face) -> f64,
        speed: f64,
    ) -> Option<f64> {
        let lines = &self.lines[..dims];
        let linear = || Crossings::find(lines, node, phi, &beside).distance();
        let distance = match self.start {
            _ if phi == 0.0 => return Some(0.0),
            Start::Keep => return Some(phi.abs()),
            Start::Linear => linear(),
            Start::Cubic => {
                // The contour is no farther away than the end of any edge that it meets.
                let met = Face::all(dims)
                    .filter(|&face| crosses(phi, beside(face)) || beside(face) == 0.0);
                let gap = |face: Face| lines[face.axis()].gap(node[face.axis()], face.side());
                let farthest = met.map(gap).fold(FAR, f64::min);
                cubic::distance(self.phi, lines, node, &beside)
                    .filter(|&d| d <= farthest * ROUNDING)
                    .or_else(linear)
            }
        };
        distance.map(|distance| (distance / speed).clamp(f64::MIN_POSITIVE, DEAD))
    }
}
