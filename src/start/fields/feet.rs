//! The fields' values at the closest points, by cubic interpolation.

use super::{KnownSide, Source};
use crate::grid::by_axis;
use crate::grid::{face::Face, field::Field, layout::Layout, region::Region, Node};
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::Vector;
use crate::start::contour::cores;
use crate::start::local::patch::Patch;
use crate::start::local::stencil::{Stencil, Window};
use crate::start::local::{dot, Triple};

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
}

impl<'a> Interpolator<'a> {
    pub(super) fn new(source: &'a Source<'a>) -> Self {
        let patch = || Patch::new(source.plan.lines, source.plan.layout.dims, source.plan.margin);
        Self { source, values: patch(), barred: [patch(), patch()] }
    }

    /// Gives each node of a block that has a foot the values there. It leaves NaN for the first
    /// field where a stencil holds a wall, an excluded or fixed node, or a value that is not finite.
    pub(super) fn interpolate(&mut self, block: &Region, feet: &[f64], outputs: &mut [f64]) {
        let (source, plan, layout) = (self.source, self.source.plan, self.source.plan.layout);
        // A stencil around the contour always reaches its other side.
        for core in cores(*block).filter(|_| source.known == KnownSide::Both) {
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
                for node in core.nodes() {
                    let offset = layout.offset(node);
                    let Some(foot) = foot_at(layout, feet, offset) else { continue };
                    let value = with_lanes!(plan.kernel, V => match layout.dims {
                        3 => value_at::<V, 3>(&self.values, node, foot),
                        _ => value_at::<V, 2>(&self.values, node, foot),
                    });
                    outputs[number * layout.len + offset] = value;
                    if !value.is_finite() {
                        outputs[offset] = f64::NAN;
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn value_at<V: Vector, const DIMS: usize>(patch: &Patch, node: Node, foot: Triple) -> f64 {
    // Where the contour was continued beyond the grid, the field is not.
    let foot = by_axis(|a| {
        let (ruler, reach) = (&patch.rulers[a], patch.rulers[a].margin);
        let [first, last] = [ruler.first.max(node[a] - reach), ruler.last.min(node[a] + reach)];
        foot[a].max(ruler.between(node[a], first)).min(ruler.between(node[a], last))
    });
    let mut uneven = None;
    let stencil =
        Stencil::<4, DIMS>::new(patch, Window::around::<4>(patch, node, foot), &mut uneven);
    let (weights, slopes) = stencil.weights::<V>(foot);
    let (value, differences) =
        stencil.sums::<V, 3>(&weights, [&slopes, &stencil.knots.next, &stencil.knots.highest]);
    let [first, second, third] = differences.map(|[x, y, z]| x.abs() + y.abs() + z.abs());
    // Differences within rounding are those of a constant, which must stay one to the bit.
    let smooth =
        third <= JUMP * (first + second) && first + second > 64.0 * f64::EPSILON * value.abs();
    if smooth || !value.is_finite() {
        value
    } else {
        multilinear(patch, node, foot)
    }
}

/// It cannot overshoot.
fn multilinear(patch: &Patch, node: Node, foot: Triple) -> f64 {
    let window = Window::around::<2>(patch, node, foot);
    let shares = window.in_cells(foot);
    let weight = |corner: Node| {
        (0..3)
            .map(|a| if corner[a] == window.nodes.low[a] { 1.0 - shares[a] } else { shares[a] })
            .product()
    };
    crate::march::extension::mean(
        window.nodes.nodes().map(|corner| (weight(corner), patch.at(corner))),
    )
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
