//! The fields' values at the closest points, by cubic interpolation.

use super::{KnownSide, Source};
use crate::contour::{interpolate, patch::Patch, Triple};
use crate::grid::{by_axis, moved};
use crate::grid::{face::Face, field::Field, layout::Layout, region::Region, Node};
use crate::host::memory::push;
use crate::scheme::vectors::dot;
use crate::start::contour::cores;

#[inline(always)]
pub(super) fn foot_at(layout: &Layout, feet: &[f64], offset: usize) -> Option<Triple> {
    (!feet[offset].is_nan())
        .then(|| by_axis(|a| if a < layout.dims { feet[a * layout.len + offset] } else { 0.0 }))
}

/// One thread's patches.
pub(super) struct Interpolator<'a> {
    source: &'a Source<'a>,
    /// As many fields as these share the work of finding their weights.
    values: [Patch<'a>; 3],
    /// Positive at the nodes that must not enter a stencil.
    barred: [Patch<'a>; 2],
    /// The nodes that have feet.
    nodes: Vec<(Node, Triple)>,
}

impl<'a> Interpolator<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let patch = || Patch::new(source.plan.lines, source.plan.layout.dims, source.plan.margin);
        Self {
            source,
            values: [patch(), patch(), patch()],
            barred: [patch(), patch()],
            nodes: Vec::new(),
        }
    }

    /// Gives each node of a block that has a foot the values there. It leaves NaN for the first
    /// field where a stencil holds a wall, an excluded or fixed node, or a value that is not finite.
    pub(super) fn interpolate(&mut self, block: &Region, feet: &[f64], outputs: &mut [f64]) {
        let (source, plan, layout) = (self.source, self.source.plan, self.source.plan.layout);
        // A stencil around the contour always reaches its other side.
        for core in cores(*block, plan.margin).filter(|_| source.known == KnownSide::Both) {
            self.nodes.clear();
            for row in core.rows() {
                for (i, offset) in (layout.offset(row)..).take(core.extent(0)).enumerate() {
                    if let Some(foot) = foot_at(layout, feet, offset) {
                        push(&mut self.nodes, (moved(row, 0, i as isize), foot));
                    }
                }
            }
            if self.nodes.is_empty() {
                continue;
            }
            let masks = [&source.excluded, &plan.fixed];
            for (patch, halo) in self.barred.iter_mut().zip(masks) {
                halo.iter().for_each(|halo| patch.load(halo, &core));
            }
            self.values[0].place(&core);
            let (part, together) =
                (interpolate::needed(&self.values[0], &self.nodes), self.values.len());
            for (batch, halos) in source.values.chunks(together).enumerate() {
                for (values, halo) in self.values.iter_mut().zip(halos) {
                    values.place(&core);
                    values.read(halo, &part);
                    for (patch, _) in self.barred.iter().zip(masks).filter(|mask| mask.1.is_some())
                    {
                        let pairs = values.values.iter_mut().zip(&patch.values);
                        pairs.filter(|pair| *pair.1 > 0.0).for_each(|pair| *pair.0 = f64::NAN);
                    }
                }
                let found = |number: usize, node: Node, value: f64| {
                    outputs[(batch * together + number) * layout.len + layout.offset(node)] = value;
                    if !value.is_finite() {
                        outputs[layout.offset(node)] = f64::NAN;
                    }
                };
                interpolate::at_feet(&self.values[..halos.len()], plan.kernel, &self.nodes, found);
            }
        }
    }
}

impl Source<'_> {
    /// A node with a foot but no values gets them from its earlier neighbours. At an end of the grid
    /// it may have none, and then takes those of the usable node that is nearest to its foot.
    pub(super) fn unless_carried(
        &self,
        field: &Field,
        node: Node,
        foot: Triple,
        outputs: &mut [f64],
    ) {
        let (layout, lines) = (self.plan.layout, self.plan.lines);
        let offset = layout.offset(node);
        let is_earlier = |face: Face| field.time(face.beyond(node)) < field.time(node);
        if Face::all(layout.dims).any(is_earlier) || !self.known.writes(|| self.plan.phi.get(node))
        {
            return;
        }
        let apart = |other: Node| {
            let between = |a: usize| match lines[a].stretched() {
                true => {
                    lines[a].unwrapped_position(lines[a].offset + other[a])
                        - lines[a].position(lines[a].offset + node[a])
                }
                false => (other[a] - node[a]) as f64 * lines[a].spacing,
            };
            let way = by_axis(|a| between(a) - foot[a]);
            dot(way, way)
        };
        let has_values = |&other: &Node| {
            self.usable(other) && self.values.iter().all(|values| values.get(other).is_finite())
        };
        let candidates = Region::of_node(node).grown(self.plan.margin).nodes().filter(has_values);
        if let Some(nearest) = candidates.min_by(|&a, &b| apart(a).total_cmp(&apart(b))) {
            for (output, values) in
                outputs[offset..].iter_mut().step_by(layout.len).zip(&self.values)
            {
                *output = values.get(nearest);
            }
        }
    }
}
