//! The fields' values on the contour, by linear interpolation along the crossed edges at a node.

use super::{KnownSide, Source};
use crate::contour::crossing::{distance_along, fraction, shares};
use crate::contour::nodes::{in_lanes, NodeLanes};
use crate::contour::patch::Patch;
use crate::error::{Error, Result};
use crate::grid::{
    bits::{set_bits, Bits},
    face::Face,
    region::Region,
    Node,
};
use crate::host::memory::{extend, push};
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::mean::Mean;
use crate::scheme::vectors::chosen;
use crate::start::contour::cores;

/// The values that make up those of a group of nodes.
#[derive(Clone, Copy)]
struct Recipe {
    /// A bit for each lane whose node takes values.
    taking: u32,
    /// The indices in a patch of the nodes, and of their neighbours across the contour along each axis.
    own: [usize; WIDTH],
    across: [[usize; WIDTH]; 3],
    /// Along each axis, the weights of both.
    weights: [[[f64; WIDTH]; 2]; 3],
}

/// The nearest crossing along one axis. Its distance is infinite if there is none.
#[derive(Clone, Copy)]
struct Crossing<V: Vector> {
    distance: V,
    /// The share of the edge between the node and the crossing.
    fraction: V,
    is_high: V::Mask,
    /// Whether the fields may be read at the other end.
    is_usable: V::Mask,
}

/// One thread's patches, each with a margin of one node.
pub(super) struct Edges<'a> {
    source: &'a Source<'a>,
    /// First φ, and then each field in turn.
    values: Patch<'a>,
    excluded: Option<Patch<'a>>,
    nodes: Vec<Node>,
    recipes: Vec<Recipe>,
}

impl<'a> Edges<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let plan = source.plan;
        let patch =
            || Patch::new(plan.lines, plan.layout.dims, plan.margin.map(|nodes| nodes.min(1)));
        Self {
            source,
            values: patch(),
            excluded: source.excluded.as_ref().map(|_| patch()),
            nodes: Vec::new(),
            recipes: Vec::new(),
        }
    }

    /// φ at `steps` through `face`, and whether the fields may be read there.
    #[inline(always)]
    fn look<V: Vector>(&self, lanes: &NodeLanes, face: Face, steps: isize) -> (V, V::Mask) {
        let phi = lanes.beyond::<V>(face, steps);
        let mut is_usable = self.source.known.reads(phi);
        if let Some(patch) = &self.excluded {
            let excluded = NodeLanes::new(patch, lanes.nodes).beyond::<V>(face, steps);
            is_usable &= excluded.equals(V::splat(0.0));
        }
        (phi, is_usable)
    }

    /// A node on the contour gets the crossings that it would have if it lay just off it, towards its
    /// usable neighbours. Only the ratios of their distances have a meaning.
    #[inline(always)]
    fn crossings<V: Vector>(&self, lanes: &NodeLanes, phi: V) -> [Crossing<V>; 3] {
        let (zero, endless, nowhere) = (V::splat(0.0), V::splat(f64::INFINITY), V::nowhere());
        let none =
            Crossing { distance: endless, fraction: zero, is_high: nowhere, is_usable: nowhere };
        let (mut nearest, on_contour) = ([none; 3], phi.equals(zero));
        let (has_zeros, mut largest) = (V::bits(on_contour) != 0, V::splat(f64::MIN_POSITIVE));
        for face in Face::all(if has_zeros { lanes.patch.dims } else { 0 }) {
            let (other, is_usable) = self.look::<V>(lanes, face, 1);
            largest = other.abs().only(is_usable).greater(largest);
        }
        for axis in 0..lanes.patch.dims {
            let [low, high] = each!(2, side => {
                let face = Face::of_axis(axis)[side];
                let ((other, is_usable), gap) = (self.look::<V>(lanes, face, 1), lanes.gap::<V>(face));
                let (mut distance, mut fraction) = (distance_along(phi, other, gap), fraction(phi, other));
                if has_zeros {
                    // A neighbour on the contour serves where there is no other.
                    let rise = (other.abs() / largest).greater(V::splat(f64::EPSILON));
                    distance = V::select(on_contour & is_usable, gap / rise, distance);
                    fraction = V::select(on_contour, zero, fraction);
                }
                Crossing { distance, fraction, is_high: nowhere, is_usable }
            });
            let is_high = high.distance.below(low.distance);
            let [distance, fraction] =
                chosen(is_high, [high.distance, high.fraction], [low.distance, low.fraction]);
            let is_usable = (is_high & high.is_usable) | (low.is_usable & !is_high);
            nearest[axis] = Crossing { distance, fraction, is_high, is_usable };
        }
        nearest
    }

    #[inline(always)]
    fn recipe<V: Vector>(&self, group: &[Node]) -> Recipe {
        let (source, lanes) = (self.source, NodeLanes::new(&self.values, in_lanes(group)));
        let (zero, one, endless) = (V::splat(0.0), V::splat(1.0), V::splat(f64::INFINITY));
        let (phi, is_usable) = self.look::<V>(&lanes, Face::of_axis(0)[0], 0);
        let crossings = self.crossings(&lanes, phi);
        // Edges without a usable end count only where there are no others.
        let all = each!(3, a => crossings[a].distance);
        let usable = each!(3, a => V::select(is_usable | crossings[a].is_usable, all[a], endless));
        let shares =
            shares(chosen(usable[0].lesser(usable[1]).lesser(usable[2]).is_finite(), usable, all));
        let is_crossed = all[0].lesser(all[1]).lesser(all[2]).is_finite();

        let is_fixed = zero.below(V::from_array(
            each!(WIDTH, i => f64::from(u8::from(source.is_fixed(*lanes.nodes[i])))),
        ));
        let on_contour = phi.equals(zero);
        let keeps_own = is_fixed | (on_contour & (is_usable | !is_crossed));
        let takes_values = match source.known {
            KnownSide::Both => is_crossed,
            known => is_crossed & !known.reads(phi),
        };
        let taking = V::bits(keeps_own | on_contour | takes_values) & ((1 << group.len()) - 1);

        let weights = each!(3, a => {
            let Crossing { fraction, is_usable: other_is_usable, .. } = crossings[a];
            let along = if source.known == KnownSide::Both { fraction } else { one };
            let along = V::select(other_is_usable & !is_usable, one, along);
            let along = V::select(is_usable & !other_is_usable, zero, along);
            let weights = [shares[a] * (one - along), shares[a] * along];
            let [own, other] = chosen(keeps_own, [if a == 0 { one } else { zero }, zero], weights);
            [own.to_array(), other.to_array()]
        });
        let across = each!(3, a => {
            let step = if a < lanes.patch.dims { lanes.patch.stride[a] } else { 0 };
            let is_high = V::bits(crossings[a].is_high) as usize;
            each!(WIDTH, i => lanes.indices[i] - step + 2 * step * (is_high >> i & 1))
        });
        Recipe { taking, own: lanes.indices, across, weights }
    }

    /// The values of the field that is loaded, or else the index of one that is needed but not finite.
    #[inline(always)]
    fn mix<V: Vector>(&self, recipe: &Recipe) -> std::result::Result<[f64; WIDTH], usize> {
        let (values, mut mean, mut is_faulty) =
            (&self.values.values, Mean::<V>::new(), V::nowhere());
        let own = V::from_array(each!(WIDTH, i => values[recipe.own[i]]));
        for (across, weights) in recipe.across.iter().zip(&recipe.weights) {
            let other = V::from_array(each!(WIDTH, i => values[across[i]]));
            for (weight, value) in [(weights[0], own), (weights[1], other)] {
                let counts = V::splat(0.0).below(V::from_array(weight));
                mean.add_where(counts, V::from_array(weight), value);
                is_faulty |= counts & !value.is_finite();
            }
        }
        match set_bits((V::bits(is_faulty) & recipe.taking).into()).next() {
            Some(lane) => Err(self.first_fault(recipe, lane)),
            None => Ok(mean.value().to_array()),
        }
    }

    #[cold]
    fn first_fault(&self, recipe: &Recipe, lane: usize) -> usize {
        let terms =
            (0..3).flat_map(|a| [recipe.own, recipe.across[a]].into_iter().zip(recipe.weights[a]));
        let mut used =
            terms.filter(|(_, weights)| weights[lane] > 0.0).map(|(indices, _)| indices[lane]);
        used.find(|&index| !self.values.values[index].is_finite()).unwrap_or(recipe.own[lane])
    }

    /// Gives values to those of a block's `wanted` nodes that have an edge to take them from.
    pub(super) fn interpolate(
        &mut self,
        block: &Region,
        wanted: Bits,
        outputs: &mut [f64],
    ) -> Result<()> {
        let (source, layout) = (self.source, self.source.plan.layout);
        for core in cores(*block, [1; 3]) {
            self.values.load(&source.plan.phi, &core);
            if let (Some(patch), Some(halo)) = (&mut self.excluded, &source.excluded) {
                patch.load(halo, &core);
            }
            self.nodes.clear();
            let nodes = wanted.offsets().map(|offset| layout.node_at(block.low, offset));
            extend(
                &mut self.nodes,
                wanted.count(),
                nodes.filter(|node| (core.low[0]..core.high[0]).contains(&node[0])),
            );
            self.recipes.clear();
            with_lanes!(source.plan.kernel, V => for group in self.nodes.chunks(WIDTH) {
                let recipe = self.recipe::<V>(group);
                push(&mut self.recipes, recipe);
            });
            for (part, halo) in source.values.iter().enumerate() {
                self.values.load(halo, &core);
                let outputs = &mut outputs[part * layout.len..];
                with_lanes!(source.plan.kernel, V => self.fill::<V>(outputs)).map_err(|index| {
                    Error::argument(format!(
                        "field {} is {} at node {}, beside the contour; it must be finite there",
                        part as i64 + layout.base,
                        self.values.values[index],
                        layout.name(self.values.node(index))
                    ))
                })?;
            }
        }
        Ok(())
    }

    /// `mix` for all the nodes, into a block's `outputs`.
    #[inline(always)]
    fn fill<V: Vector>(&self, outputs: &mut [f64]) -> std::result::Result<(), usize> {
        for (recipe, group) in self.recipes.iter().zip(self.nodes.chunks(WIDTH)) {
            let values = self.mix::<V>(recipe)?;
            for lane in set_bits(recipe.taking.into()) {
                outputs[self.source.plan.layout.offset(group[lane])] = values[lane];
            }
        }
        Ok(())
    }
}
