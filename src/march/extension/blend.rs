//! The values of a few nodes from those of their upwind neighbours, one node in each lane.

use super::order::{stepped, Around};
use super::PENDING;
use crate::grid::face::{Face, Side, FACES};
use crate::grid::{field::FAR, flags::Bits, layout::Layout, Node};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::metric::{Arm, Metric};
use crate::scheme::rule::{one_sided, Neighbours};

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

/// A weighted mean. It never leaves the range of its inputs, so it is finite and keeps a constant.
#[inline]
pub fn mean(parts: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (sum, low, high) = parts.fold((0.0, FAR, -FAR), |(sum, low, high), (share, value)| {
        (sum + share * value, value.min(low), value.max(high))
    });
    sum.max(low).min(high)
}

/// A block, as its nodes' stencils see it.
pub struct Stencils<'a> {
    pub layout: &'a Layout,
    pub metric: &'a Metric,
    pub blend: Blend,
    pub corner: Node,
    pub times: Around<'a>,
    pub upwind: &'a [Bits; FACES],
    /// The values beyond each face. They are empty for a block that has none yet.
    pub beyond: [&'a [f64]; FACES],
}

/// Where a node's upwind neighbour on one axis is: its offset, in its own block or beyond this face.
#[derive(Clone, Copy)]
struct Place {
    offset: usize,
    beyond: Option<Face>,
}

impl Stencils<'_> {
    /// One axis's weights, which are 0 where it has no upwind neighbour, and the neighbours' places.
    #[inline(always)]
    fn axis<V: Vector>(
        &self,
        axis: usize,
        offsets: [usize; WIDTH],
        time: V,
    ) -> (V, [Place; WIDTH]) {
        let (layout, high) = (self.layout, &self.upwind[Face::of_axis(axis)[1].index()]);
        let faces = each!(WIDTH, i => Face::new(axis, Side::high_if(high.get(offsets[i]))));
        let arms = each!(WIDTH, i => {
            self.metric.arms(axis, self.corner[axis] + layout.along(offsets[i], axis) as isize)[faces[i].side().index()]
        });
        let near = V::from_array(each!(WIDTH, i => self.times.at(layout, offsets[i], faces[i], 1)));
        let first = V::from_array(each!(WIDTH, i => arms[i].first));
        let mut weight = first.mul(time.sub(near.magnitude()));
        if self.metric.order == 2 && self.blend != Blend::Vote {
            let far =
                V::from_array(each!(WIDTH, i => self.times.at(layout, offsets[i], faces[i], 2)));
            let (second, lean) =
                (each!(WIDTH, i => arms[i].second), each!(WIDTH, i => arms[i].lean));
            let arm = Arm { first, second: V::from_array(second), lean: V::from_array(lean) };
            let term = one_sided(Neighbours { near, far, arm });
            // The slope of the march's own difference, over the distance to the neighbour.
            weight = term.weight.mul(first).root().mul(time.sub(term.value));
        }
        let places = each!(WIDTH, i => {
            let (offset, leaves) = stepped(layout, offsets[i], faces[i], 1);
            Place { offset, beyond: leaves.then_some(faces[i]) }
        });
        (weight.greater(V::splat(f64::MIN_POSITIVE)).only(near.magnitude().below(time)), places)
    }

    #[inline(always)]
    fn read(&self, own: &[f64], place: Place, part: usize) -> f64 {
        let values = place.beyond.map_or(own, |face| self.beyond[face.index()]);
        values.get(part * self.layout.len + place.offset).copied().unwrap_or(PENDING)
    }

    /// The nodes at `offsets` must have upwind neighbours, all with values.
    #[inline(always)]
    pub fn compute<V: Vector, const DIMS: usize>(&self, own: &mut [f64], offsets: [usize; WIDTH]) {
        let (len, zero) = (self.layout.len, V::splat(0.0));
        let time = V::from_array(each!(WIDTH, i => self.times.own[offsets[i]])).magnitude();
        let mut axes = [(zero, [Place { offset: 0, beyond: None }; WIDTH]); DIMS];
        let mut total = zero;
        for axis in 0..DIMS {
            axes[axis] = self.axis::<V>(axis, offsets, time);
            total = total.add(axes[axis].0);
        }
        let shares = each!(DIMS, a => axes[a].0.div(total));
        let Blend::Mean(fields) = self.blend else {
            let (weights, shares) =
                (each!(DIMS, a => axes[a].0.to_array()), each!(DIMS, a => shares[a].to_array()));
            for i in 0..WIDTH {
                let upwind = (0..DIMS)
                    .filter(|&a| weights[a][i] > 0.0)
                    .map(|a| (shares[a][i], axes[a].1[i]));
                (own[offsets[i]], own[len + offsets[i]]) = self.vote(own, upwind);
            }
            return;
        };
        // As `mean`.
        for part in 0..fields {
            let (mut sum, mut low, mut high) = (zero, V::splat(FAR), V::splat(-FAR));
            for (share, (weight, places)) in shares.into_iter().zip(&axes) {
                let (value, counts) = (
                    V::from_array(each!(WIDTH, i => self.read(own, places[i], part))),
                    zero.below(*weight),
                );
                sum = sum.add(share.mul(value).only(counts));
                (low, high) = (
                    V::select(counts, value.lesser(low), low),
                    V::select(counts, value.greater(high), high),
                );
            }
            for (offset, value) in offsets.into_iter().zip(sum.greater(low).lesser(high).to_array())
            {
                own[part * len + offset] = value;
            }
        }
    }

    /// The label with the most support among the upwind nodes, and that support.
    fn vote(&self, own: &[f64], upwind: impl Iterator<Item = (f64, Place)> + Clone) -> (f64, f64) {
        let support = |label: f64| {
            let backing = |from: Place| match self.read(own, from, 0) == label {
                true => self.read(own, from, 1),
                false => 1.0 - self.read(own, from, 1),
            };
            mean(upwind.clone().map(|(share, from)| (share, backing(from))))
        };
        let candidates = upwind
            .clone()
            .map(|(_, from)| self.read(own, from, 0))
            .map(|label| (label, support(label)));
        let best = candidates
            .fold((PENDING, -1.0), |best, next| if next.1 > best.1 { next } else { best });
        (best.0, best.1.max(0.5))
    }
}
