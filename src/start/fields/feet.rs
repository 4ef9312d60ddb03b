//! The fields' values at the closest points, by cubic interpolation.

use super::{KnownSide, Source};
use crate::grid::by_axis;
use crate::grid::{face::Face, field::Field, layout::Layout, region::Region, Node};
use crate::host::memory::push;
use crate::march::extension::Mean;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::dot;
use crate::start::contour::cores;
use crate::start::local::patch::Patch;
use crate::start::local::sites::{in_lanes, Sites};
use crate::start::local::{stencil::Stencil, window::Window, Triple};

/// A field has a jump in a stencil if its third differences exceed this share of its first and second.
const JUMP: f64 = 0.5;

fn foot_at(layout: &Layout, feet: &[f64], offset: usize) -> Option<Triple> {
    (!feet[offset].is_nan())
        .then(|| by_axis(|a| if a < layout.dims { feet[a * layout.len + offset] } else { 0.0 }))
}

/// One thread's patches.
pub(super) struct Interpolator<'a> {
    source: &'a Source<'a>,
    values: Patch<'a>,
    /// Positive at the nodes that must not enter a stencil.
    barred: [Patch<'a>; 2],
    /// The nodes that have feet.
    nodes: Vec<(Node, Triple)>,
}

impl<'a> Interpolator<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let patch = || Patch::new(source.plan.lines, source.plan.layout.dims, source.plan.margin);
        Self { source, values: patch(), barred: [patch(), patch()], nodes: Vec::new() }
    }

    /// Gives each node of a block that has a foot the values there. It leaves NaN for the first
    /// field where a stencil holds a wall, an excluded or fixed node, or a value that is not finite.
    pub(super) fn interpolate(&mut self, block: &Region, feet: &[f64], outputs: &mut [f64]) {
        let (source, plan, layout) = (self.source, self.source.plan, self.source.plan.layout);
        // A stencil around the contour always reaches its other side.
        for core in cores(*block).filter(|_| source.known == KnownSide::Both) {
            self.nodes.clear();
            for node in core.nodes() {
                foot_at(layout, feet, layout.offset(node))
                    .into_iter()
                    .for_each(|foot| push(&mut self.nodes, (node, foot)));
            }
            if self.nodes.is_empty() {
                continue;
            }
            let masks = [&source.excluded, &plan.fixed];
            for (patch, halo) in self.barred.iter_mut().zip(masks) {
                halo.iter().for_each(|halo| patch.load(halo, &core));
            }
            for (number, halo) in source.values.iter().enumerate() {
                self.values.load(halo, &core);
                for (patch, _) in self.barred.iter().zip(masks).filter(|mask| mask.1.is_some()) {
                    let pairs = self.values.values.iter_mut().zip(&patch.values);
                    pairs.filter(|pair| *pair.1 > 0.0).for_each(|pair| *pair.0 = f64::NAN);
                }
                let mut found = |node: Node, value: f64| {
                    outputs[number * layout.len + layout.offset(node)] = value;
                    if !value.is_finite() {
                        outputs[layout.offset(node)] = f64::NAN;
                    }
                };
                with_lanes!(plan.kernel, V => match layout.dims {
                    3 => values_at::<V, 3>(&self.values, &self.nodes, &mut found),
                    _ => values_at::<V, 2>(&self.values, &self.nodes, &mut found),
                });
            }
        }
    }
}

/// Gives `found` the patch's value at each node's foot.
#[inline(always)]
fn values_at<V: Vector, const DIMS: usize>(
    patch: &Patch,
    nodes: &[(Node, Triple)],
    found: &mut impl FnMut(Node, f64),
) {
    let (mut stencil, ones) = (Stencil::<V, 4, DIMS>::new(), [V::splat(1.0); DIMS]);
    for group in nodes.chunks(WIDTH) {
        let lanes = in_lanes(group);
        let sites = Sites::new(patch, each!(WIDTH, i => &lanes[i].0));
        // Where the contour was continued beyond the grid, the field is not.
        let foot = each!(DIMS, a => {
            let (first, last) = sites.range::<V>(a);
            V::from_array(each!(WIDTH, i => lanes[i].1[a])).between(sites.offset(a, first), sites.offset(a, last))
        });
        stencil.move_to(&sites, &Window::around(&sites, foot, 4), foot, (1 << group.len()) - 1);
        let (mut value, rises, (third, second)) =
            (stencil.value(), stencil.rises(), stencil.differences());
        let lower = dot(each!(DIMS, a => rises[a].abs()), ones) + dot(second, ones);
        // Differences within rounding are those of a constant, which must stay one to the bit.
        let varies = (value.abs() * (64.0 * f64::EPSILON)).below(lower);
        let is_smooth = varies & dot(third, ones).at_most(lower * JUMP);
        let is_rough = value.is_finite() & !is_smooth;
        if V::bits(is_rough) != 0 {
            value = V::select(is_rough, multilinear(&sites, foot), value);
        }
        group.iter().zip(value.to_array()).for_each(|(&(node, _), value)| found(node, value));
    }
}

/// It cannot overshoot.
#[inline(always)]
fn multilinear<V: Vector, const DIMS: usize>(sites: &Sites, foot: [V; DIMS]) -> V {
    let (window, patch) = (Window::around(sites, foot, 2), sites.patch);
    let mut mean = Mean::new();
    for corner in 0..1usize << DIMS {
        let (mut weight, mut step) = (V::splat(1.0), 0);
        for (a, span) in window.spans.iter().enumerate() {
            let (share, is_high) = (span.in_cells(foot[a]), corner >> a & 1 != 0);
            weight = weight * (if is_high { share } else { V::splat(1.0) - share });
            step += usize::from(is_high && span.count > 1) * patch.stride[a];
        }
        mean.add(weight, V::from_array(each!(WIDTH, i => patch.values[window.indices[i] + step])));
    }
    mean.value()
}

impl Source<'_> {
    /// A node with a foot but no values gets them from its earlier neighbours. At an end of the grid
    /// it may have none, and then takes those of the usable node that is nearest to its foot.
    pub(super) fn unless_carried(
        &self,
        field: &Field,
        node: Node,
        feet: Option<&[f64]>,
        outputs: &mut [f64],
    ) {
        let (layout, lines) = (self.plan.layout, self.plan.lines);
        let offset = layout.offset(node);
        let Some(foot) = feet.and_then(|feet| foot_at(layout, feet, offset)) else { return };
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
