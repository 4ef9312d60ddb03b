//! The values of a few nodes from those of their upwind neighbours, one node in each lane.

use super::order::Around;
use super::PENDING;
use crate::grid::block::{Shape, ShapeOf};
use crate::grid::face::{Face, Side, FACES};
use crate::grid::{bits::Bits, Node};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::mean::Mean;
use crate::scheme::metric::{Arm, Metric};
use crate::scheme::rule::{one_sided, Neighbours, Tie};
use std::marker::PhantomData;

#[derive(Clone, Copy, PartialEq)]
pub enum Blend {
    /// Each of this many fields is the weighted mean of the upwind values.
    Mean(usize),
    /// A label and the share of the front that carries it. Following only the strongest neighbour
    /// would bend the borders between labels towards the axes.
    Vote,
}

impl Blend {
    pub fn width(self) -> usize {
        match self {
            Self::Mean(fields) => fields,
            Self::Vote => 2,
        }
    }
}

/// The mean of values with their shares.
#[inline]
fn mean(parts: impl Iterator<Item = (f64, f64)>) -> f64 {
    let mut mean = Mean::new();
    parts.for_each(|(share, value)| mean.add(share, value));
    mean.value()
}

/// A block, as its nodes' stencils see it.
pub struct Stencils<'a, const DIMS: usize> {
    metric: &'a Metric,
    blend: Blend,
    corner: Node,
    upwind: &'a [Bits; FACES],
    /// The block's times and values at index `OWN`, and those beyond each face at its own.
    times: [*const f64; 8],
    values: [*const f64; 8],
    own: *mut f64,
    blocks: PhantomData<&'a mut [f64]>,
}

const OWN: usize = FACES;

/// Where each lane's upwind neighbour on one axis is: its block's index in `Stencils`, and its offset.
type Places = [(usize, usize); WIDTH];

impl<'a, const DIMS: usize> Stencils<'a, DIMS> {
    const LEN: usize = ShapeOf::<DIMS>::LEN;

    /// `beyond` holds the values beyond each face. They are empty for a block that has none yet.
    #[inline(always)]
    pub fn new(
        metric: &'a Metric,
        blend: Blend,
        corner: Node,
        times: Around<'a>,
        upwind: &'a [Bits; FACES],
        own: &'a mut [f64],
        beyond: [&'a [f64]; FACES],
    ) -> Self {
        let len = Self::LEN * blend.width();
        let own = own[..len].as_mut_ptr();
        let times = each!(8, i => times.beyond.get(i).unwrap_or(&times.own)[..Self::LEN].as_ptr());
        // What is read in place of missing values has no weight.
        let values = each!(8, i => beyond.get(i).and_then(|values| values.get(..len)).map_or(own.cast_const(), <[f64]>::as_ptr));
        Self { metric, blend, corner, upwind, times, values, own, blocks: PhantomData }
    }

    #[inline(always)]
    fn times<V: Vector>(&self, places: Places) -> V {
        V::from_array(each!(WIDTH, i => {
            let (block, offset) = places[i];
            // SAFETY: `new` checked that each block has that many times.
            unsafe { *self.times[block % 8].add(offset % Self::LEN) }
        }))
    }

    #[inline(always)]
    fn read(&self, (block, offset): (usize, usize), part: usize) -> f64 {
        assert!(part < self.blend.width());
        // SAFETY: `new` checked that each block has that many values.
        unsafe { *self.values[block % 8].add(part * Self::LEN + offset % Self::LEN) }
    }

    #[inline(always)]
    fn write(&self, offset: usize, part: usize, value: f64) {
        assert!(part < self.blend.width());
        // SAFETY: as in `read`, and this block's values are borrowed exclusively.
        unsafe { self.own.add(part * Self::LEN + offset % Self::LEN).write(value) }
    }

    /// One axis's weights, which are 0 where it has no upwind neighbour, and the neighbours' places.
    #[inline(always)]
    fn axis<V: Vector>(&self, axis: usize, offsets: [usize; WIDTH], time: V) -> (V, Places) {
        let high = &self.upwind[Face::of_axis(axis)[1].index()];
        let faces = each!(WIDTH, i => Face::new(axis, Side::high_if(high.get(offsets[i]))));
        let places = |steps: isize| {
            each!(WIDTH, i => {
                let (offset, leaves) = ShapeOf::<DIMS>::stepped(offsets[i], axis, steps * faces[i].step());
                (if leaves { faces[i].index() } else { OWN }, offset)
            })
        };
        let arm: Arm<V> = if self.metric.stretched {
            let arms = each!(WIDTH, i => {
                let along = offsets[i] / ShapeOf::<DIMS>::STEP[axis] % ShapeOf::<DIMS>::EDGE;
                self.metric.arms(axis, self.corner[axis] + along as isize)[faces[i].side().index()]
            });
            Arm::of_lanes(arms)
        } else {
            Arm::of_lanes([self.metric.arms(axis, 0)[0]; WIDTH])
        };
        let near = self.times::<V>(places(1));
        let mut weight = arm.first * (time - near.abs());
        if self.metric.order == 2 && self.blend != Blend::Vote {
            // Fields are carried at speed 1.
            let tie = Tie::new(V::splat(-1.0), self.metric.shortest);
            let term = one_sided(Neighbours { near, far: self.times(places(2)), arm }, tie);
            // The slope of the march's own difference, over the distance to the neighbour.
            weight = (term.weight * arm.first).sqrt() * (time - term.value);
        }
        (weight.greater(V::splat(f64::MIN_POSITIVE)).only(near.abs().below(time)), places(1))
    }

    /// The nodes at `offsets` must have upwind neighbours, all with values.
    #[inline(always)]
    pub fn compute<V: Vector>(&self, offsets: [usize; WIDTH]) {
        let zero = V::splat(0.0);
        let time = self.times::<V>(each!(WIDTH, i => (OWN, offsets[i]))).abs();
        let mut axes = [self.axis(0, offsets, time); DIMS];
        let mut total = axes[0].0;
        if DIMS > 1 {
            axes[1] = self.axis(1, offsets, time);
            total += axes[1].0;
        }
        if DIMS > 2 {
            axes[2] = self.axis(2, offsets, time);
            total += axes[2].0;
        }
        let shares = each!(DIMS, a => axes[a].0 / total);
        let Blend::Mean(fields) = self.blend else {
            let (weights, shares) =
                (each!(DIMS, a => axes[a].0.to_array()), each!(DIMS, a => shares[a].to_array()));
            for i in 0..WIDTH {
                let upwind = (0..DIMS)
                    .filter(|&a| weights[a][i] > 0.0)
                    .map(|a| (shares[a][i], axes[a].1[i]));
                let (label, support) = self.vote(upwind);
                self.write(offsets[i], 0, label);
                self.write(offsets[i], 1, support);
            }
            return;
        };
        for part in 0..fields {
            let mut mean = Mean::new();
            for a in 0..DIMS {
                let (weight, places) = axes[a];
                let values = V::from_array(each!(WIDTH, i => self.read(places[i], part)));
                mean.add_where(zero.below(weight), shares[a], values);
            }
            for (offset, value) in offsets.into_iter().zip(mean.value().to_array()) {
                self.write(offset, part, value);
            }
        }
    }

    /// The label with the most support among the upwind nodes, and that support.
    fn vote(&self, upwind: impl Iterator<Item = (f64, (usize, usize))> + Clone) -> (f64, f64) {
        let support = |label: f64| {
            let backing = |from: (usize, usize)| match self.read(from, 0) == label {
                true => self.read(from, 1),
                false => 1.0 - self.read(from, 1),
            };
            mean(upwind.clone().map(|(share, from)| (share, backing(from))))
        };
        let candidates =
            upwind.clone().map(|(_, from)| self.read(from, 0)).map(|label| (label, support(label)));
        let best = candidates
            .fold((PENDING, -1.0), |best, next| if next.1 > best.1 { next } else { best });
        (best.0, best.1.max(0.5))
    }
}
