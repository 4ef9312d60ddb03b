//! The fields' values on the contour, by linear interpolation along the crossed edges at a node.

use super::{KnownSide, Source};
use crate::error::{require, Result};
use crate::grid::{face::Face, flags::Bits, region::Region, Node};
use crate::host::memory::push;
use crate::march::extension::mean;
use crate::start::contour::cores;
use crate::start::contour::crossing::{Crossing, Crossings};
use crate::start::local::patch::Patch;

/// The values that make up one node's: each with its weight and its index in a patch.
#[derive(Clone, Copy)]
struct Recipe {
    offset: usize,
    terms: [(f64, usize); 6],
    count: usize,
}

impl Recipe {
    #[inline(always)]
    fn add(&mut self, weight: f64, index: usize) {
        self.terms[self.count] = (weight, index);
        self.count += usize::from(weight > 0.0);
    }
}

/// One thread's patches, each with a margin of one node.
pub(super) struct Edges<'a> {
    source: &'a Source<'a>,
    /// First φ, and then each field in turn.
    values: Patch<'a>,
    excluded: Option<Patch<'a>>,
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
            recipes: Vec::new(),
        }
    }

    #[inline(always)]
    fn usable(&self, index: usize) -> bool {
        self.excluded.as_ref().is_none_or(|excluded| excluded.values[index] == 0.0)
            && self.source.known.reads(self.values.values[index])
    }

    /// `None` if the node takes no values from its edges.
    #[inline(always)]
    fn recipe(&self, node: Node, offset: usize) -> Option<Recipe> {
        let (source, patch, index) = (self.source, &self.values, self.values.index(node));
        let (lines, phi, own_usable) =
            (&source.plan.lines[..patch.dims], patch.values[index], self.usable(index));
        let mut recipe = Recipe { offset, terms: [(1.0, index); 6], count: 1 };
        if source.is_fixed(node) || (phi == 0.0 && own_usable) {
            return Some(recipe);
        }
        if phi != 0.0 && !source.known.writes(|| phi) {
            return None;
        }
        let beyond = |face: Face| {
            index.wrapping_add_signed(face.step() * patch.stride[face.axis()] as isize)
        };
        let crossings = if phi == 0.0 {
            Crossings::at_zero(lines, node, |face| {
                self.usable(beyond(face)).then(|| patch.values[beyond(face)])
            })
        } else {
            let crossings = Crossings::find(lines, node, phi, |face| patch.values[beyond(face)]);
            crossings.prefer(|crossing: Crossing| own_usable || self.usable(beyond(crossing.face)))
        };
        let Some(shares) = crossings.shares() else { return (phi == 0.0).then_some(recipe) };
        recipe.count = 0;
        for (share, crossing) in shares.into_iter().filter(|pair| pair.0 > 0.0) {
            let along = match (own_usable, self.usable(beyond(crossing.face))) {
                (true, false) => 0.0,
                (false, true) => 1.0,
                _ if source.known != KnownSide::Both => 1.0,
                _ => crossing.fraction,
            };
            recipe.add(share * (1.0 - along), index);
            recipe.add(share * along, beyond(crossing.face));
        }
        Some(recipe)
    }

    /// Gives values to those of a block's `wanted` nodes that have an edge to take them from.
    pub(super) fn interpolate(
        &mut self,
        block: &Region,
        wanted: Bits,
        outputs: &mut [f64],
    ) -> Result<()> {
        let (source, layout) = (self.source, self.source.plan.layout);
        for core in cores(*block) {
            self.values.load(&source.plan.phi, &core);
            if let (Some(patch), Some(halo)) = (&mut self.excluded, &source.excluded) {
                patch.load(halo, &core);
            }
            self.recipes.clear();
            wanted.for_each(|offset| {
                let node = layout.node_at(block.low, offset);
                if let Some(recipe) =
                    core.meets(&Region::of_node(node)).then(|| self.recipe(node, offset)).flatten()
                {
                    push(&mut self.recipes, recipe);
                }
            });
            for (part, halo) in source.values.iter().enumerate() {
                self.values.load(halo, &core);
                for Recipe { offset, terms, count } in &self.recipes {
                    let (terms, values) = (&terms[..*count], &self.values.values);
                    for &(_, index) in terms {
                        require!(
                            values[index].is_finite(),
                            "field {} is {} at node {}, beside the contour; it must be finite there",
                            part as i64 + layout.base,
                            values[index],
                            layout.name(self.values.node(index))
                        );
                    }
                    outputs[part * layout.len + offset] =
                        mean(terms.iter().map(|&(weight, index)| (weight, values[index])));
                }
            }
        }
        Ok(())
    }
}
