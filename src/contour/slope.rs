//! The distance beside a contour that no polynomial resolves: φ over its slope.
//!
//! Both ends of a crossed edge are divided by the slope on that edge, so the crossing stays where it
//! is. And where φ could already be a distance it is not divided at all, so that calls do not add up.

use super::crossing::{distance_along, distance_to_plane, fraction};
use super::patch::Patch;
use super::Triple;
use crate::grid::by_axis;
use crate::grid::{face::Face, Node};
use crate::scheme::lanes::{each, unrolled, Lanes, Packed, WIDTH};
use crate::scheme::{portable::Portable, vectors::length};

/// Slopes beyond this multiple of the unit are cut off, so that their squares stay finite.
const STEEPEST: f64 = 1e60;
/// A slope may be this far from 1, and so much of the bend more, before φ counts as no distance. That
/// covers the third differences of true distances, and the errors of their marched neighbours.
const TOLERANCE: f64 = 0.04;
const BEND_TOLERANCE: f64 = 0.15;
/// Bends below this share of the slope count alike.
const SMOOTH: f64 = 0.03;
/// The weight in a node's slope of an edge that meets the contour at one of its ends.
const LEAST_WEIGHT: f64 = 0.01;
/// A huge value nearby, such as a host's mark for "far", gives a huge slope. But the contour comes no
/// nearer than this share of the plane through the ends of a node's edges, or their crossings.
const NEAREST_SHARE: f64 = 0.5;
/// Only a huge value gives a distance below this share of that to a crossing.
const ABSURD_SHARE: f64 = 1e-9;

/// An edge that rises by less than this share of a crossed one is nearly level.
const LEVEL: f64 = 0.05;

/// What the differences at a node say of the slope along one axis.
#[derive(Clone, Copy, Default)]
struct AxisSlope {
    /// The best estimate, if the node has a neighbour.
    middle: Option<f64>,
    /// The limits of its size. A distance has its slope between the two one-sided ones, even at a kink.
    least: f64,
    most: f64,
    /// The change of slope from one edge to the next.
    bend: f64,
}

impl AxisSlope {
    #[inline(always)]
    fn between(below: f64, above: f64) -> Self {
        let least = below.abs().lesser(above.abs()).only(below * above > 0.0);
        Self {
            middle: Some(0.5 * (below + above)),
            least,
            most: below.abs().greater(above.abs()),
            bend: above - below,
        }
    }

    /// At a wall or an end of the grid, from the slope on the one edge and on that beyond it. A march
    /// that starts here overestimates what lies `downwind`, so that says nothing of the least slope.
    fn one_sided(slope: f64, next: Option<f64>, downwind: bool) -> Self {
        let next = next.unwrap_or(slope);
        let both = Self::between(slope, 2.0 * slope - next);
        // Across a kink, the edge beyond it has the better size.
        let smooth = (slope - next).abs() < 0.5 * slope.abs().max(next.abs());
        let middle = if smooth {
            both.middle
        } else {
            Some(slope.abs().max(next.abs()).min(2.0 * slope.abs()).copysign(slope))
        };
        Self {
            middle,
            least: if downwind { 0.0 } else { both.least },
            most: both.most.max(next.abs()),
            ..both
        }
    }
}

/// The slopes of φ / `unit` at a node.
struct Slopes {
    axes: [AxisSlope; 3],
    /// The length of the bends, which is large at a kink.
    bend: f64,
    /// Whether it lies between two walls, so that the slope across them is unknown.
    confined: bool,
}

/// The slope on the edge that begins `from` steps beyond a face of the node.
#[inline(always)]
fn on_edge(patch: &Patch, node: Node, face: Face, from: isize, unit: f64) -> Option<f64> {
    let index = patch.index(node);
    let value = |steps: isize| (patch.beyond(index, face, steps) / unit).clamp(-STEEPEST, STEEPEST);
    let (ruler, at) = (&patch.rulers[face.axis()], node[face.axis()] + from * face.step());
    let per_gap = match ruler.spacing {
        Some(_) => ruler.per_cell * face.step() as f64,
        None => 1.0 / ruler.between(at, at + face.step()),
    };
    Some((value(from + 1) - value(from)) * per_gap).filter(|slope| !slope.is_nan())
}

impl Slopes {
    #[inline(always)]
    fn at(patch: &Patch, node: Node, unit: f64) -> Self {
        if patch.dims < 3 || patch.has_walls || !patch.is_alike_everywhere {
            return Self::at_any(patch, node, unit);
        }
        // No neighbour is missing, so the axes can go into lanes.
        let index = patch.index(node);
        // The last lane has the node's own value.
        let [low, high] = each!(2, side => {
            let values = each!(WIDTH, a => if a < 3 { patch.beyond(index, Face::of_axis(a)[side], 1) } else { patch.values[index] });
            (Portable::from_array(values) / unit).between(Portable::splat(-STEEPEST), Portable::splat(STEEPEST)).to_array()
        });
        let axes = by_axis(|a| {
            let per_gap = patch.rulers[a].per_cell;
            AxisSlope::between((low[a] - low[3]) * -per_gap, (high[a] - high[3]) * per_gap)
        });
        Self { axes, bend: length(by_axis(|a| axes[a].bend)), confined: false }
    }

    #[inline(never)]
    fn at_any(patch: &Patch, node: Node, unit: f64) -> Self {
        let (mut axes, phi) = ([AxisSlope::default(); 3], patch.at(node));
        let one_sided = |face: Face, slope: f64| {
            let downwind = slope * face.step() as f64 * 1f64.copysign(phi) > 0.0;
            AxisSlope::one_sided(slope, on_edge(patch, node, face, 1, unit), downwind)
        };
        unrolled!(axis in [0, 1, 2] below patch.dims => {
            let [low, high] = Face::of_axis(axis);
            axes[axis] =
                match (on_edge(patch, node, low, 0, unit), on_edge(patch, node, high, 0, unit)) {
                    (Some(below), Some(above)) => AxisSlope::between(below, above),
                    (Some(below), None) => one_sided(low, below),
                    (None, Some(above)) => one_sided(high, above),
                    (None, None) => AxisSlope::default(),
                };
        });
        let confined = axes[..patch.dims].iter().any(|axis| axis.middle.is_none());
        Self { axes, bend: length(by_axis(|a| axes[a].bend)), confined }
    }

    fn is_too_steep(&self, unit: f64) -> bool {
        length(by_axis(|a| self.axes[a].least)) * unit
            > 1.0 + TOLERANCE + BEND_TOLERANCE * (self.bend * unit).min(2.0)
    }

    /// The largest slope that φ may have.
    fn steepest(&self, unit: f64) -> f64 {
        // Between two walls this allows for a contour at up to 75° to their normal.
        let most = length(by_axis(|a| self.axes[a].most)) * if self.confined { 4.0 } else { 1.0 };
        (most + BEND_TOLERANCE * self.bend) * unit
    }
}

/// One edge that the contour meets.
struct Edge {
    /// The gradient of φ / `unit` there, and its length.
    gradient: Triple,
    slope: f64,
    /// Whether φ could be a distance at both ends.
    plausible: bool,
}

fn edge(patch: &Patch, node: Node, own: &Slopes, face: Face, unit: f64) -> Edge {
    let (other, axis) = (Slopes::at(patch, face.beyond(node), unit), face.axis());
    let along = on_edge(patch, node, face, 0, unit).unwrap_or(0.0);
    // Across the edge, the smoother end counts for more. In a film that is the outer one.
    let floor = SMOOTH * along.abs() + f64::MIN_POSITIVE;
    let ratio = (own.bend + floor) / (other.bend + floor);
    let share = 1.0 / (1.0 + ratio * ratio * ratio * ratio);
    let gradient = by_axis(|a| match (own.axes[a].middle, other.axes[a].middle) {
        _ if a == axis => along,
        (Some(own), Some(other)) => share * own + (1.0 - share) * other,
        (own, other) => own.or(other).unwrap_or(0.0),
    });
    let slope = length(gradient);
    // Dividing must cure the fault that is seen, or it would go on in every call.
    let faulty = if slope * unit > 1.0 {
        along.abs() * unit > 1.0 + TOLERANCE || own.is_too_steep(unit) || other.is_too_steep(unit)
    } else {
        // One end alone may look flat because the march has underestimated its neighbour on a ridge.
        0.5 * (own.steepest(unit) + other.steepest(unit)) < 1.0 - TOLERANCE
    };
    Edge { gradient, slope, plausible: !faulty }
}

/// φ over its slope at a node with an edge that meets the contour.
pub struct Divided {
    pub distance: f64,
    normal: Triple,
    /// Whether φ could be a distance as it is.
    plausible: bool,
}

pub fn divide(patch: &Patch, node: Node) -> Divided {
    let faces = patch.met_faces(node);
    let (index, phi) = (patch.index(node), patch.at(node));
    let unit =
        faces.clone().map(|face| patch.beyond(index, face, 1).abs()).fold(phi.abs(), f64::max);
    let own = Slopes::at(patch, node, unit);
    let (mut slopes, mut weights, mut plausible) = (0.0, 0.0, true);
    let (mut nearest, mut normal) = (f64::INFINITY, [0.0; 3]);
    for face in faces {
        let edge = edge(patch, node, &own, face, unit);
        // A crossing moves by this times the relative difference of the slopes at its ends.
        let share = fraction(phi, patch.beyond(index, face, 1));
        let weight = share * (1.0 - share) + LEAST_WEIGHT;
        (slopes, weights) = (slopes + weight * edge.slope, weights + weight);
        plausible &= edge.plausible;
        let to_crossing = (phi / unit / edge.gradient[face.axis()]).abs();
        if to_crossing < nearest {
            (nearest, normal) = (to_crossing, by_axis(|a| edge.gradient[a] / edge.slope));
        }
    }
    let divided = (phi / unit).abs() * weights / slopes;
    let distance = divided.max(least_distance(patch, node, divided, nearest)).min(nearest);
    Divided { distance, normal, plausible }
}

/// The distance of such a node, and the offset of its foot.
pub fn rescale(patch: &Patch, node: Node) -> (f64, Triple) {
    let (Divided { distance, normal, plausible }, phi) = (divide(patch, node), patch.at(node));
    let distance = if plausible { phi.abs() } else { distance };
    (distance, by_axis(|a| -distance.copysign(phi) * normal[a]))
}

/// 0 if φ is level behind a node beside the contour, as a clipped one is, which no factor makes a distance.
/// It rises to 1 with the slope there.
pub fn share_unclipped(patch: &Patch, node: Node) -> f64 {
    let (index, phi) = (patch.index(node), patch.at(node));
    let rise = |face: Face, steps: isize| (patch.beyond(index, face, steps) - phi).abs();
    // `min` drops the NaN of a wall.
    let share = |face: Face| (rise(face, -1) / (LEVEL * rise(face, 1))).min(1.0);
    patch.met_faces(node).map(share).fold(0.0, f64::max)
}

/// How near the contour can come to a node that has a crossing at `nearest`. It may be 0 if `estimate`
/// is well above that.
#[inline(always)]
pub fn least_distance(patch: &Patch, node: Node, estimate: f64, nearest: f64) -> f64 {
    if estimate >= NEAREST_SHARE * nearest
        || (estimate > ABSURD_SHARE * nearest && may_pass_unseen(patch, node))
    {
        return 0.0;
    }
    clearance(patch, node)
}

fn clearance(patch: &Patch, node: Node) -> f64 {
    let (index, mut clear) = (patch.index(node), [f64::INFINITY; 3]);
    for face in Face::all(patch.dims) {
        let (other, gap) = (patch.beyond(index, face, 1), patch.gap(node, face));
        let along = distance_along(patch.values[index], other, gap).min(gap);
        clear[face.axis()] = along.min(clear[face.axis()]);
    }
    NEAREST_SHARE * distance_to_plane(clear)
}

/// Whether the contour may pass just behind a wall or an end of the grid, where no edge shows it. The
/// node's steepest edge then goes straight on, as one towards a huge value does not.
fn may_pass_unseen(patch: &Patch, node: Node) -> bool {
    let (index, unit) = (patch.index(node), patch.at(node).abs());
    let (mut is_open, mut steepest, mut is_bent) = (false, 0.0, false);
    for face in Face::all(patch.dims) {
        let slope = |from: isize| on_edge(patch, node, face, from, unit);
        is_open |= patch.beyond(index, face, 1).is_nan();
        if let Some(first) = slope(0).filter(|first| first.abs() > steepest) {
            steepest = first.abs();
            is_bent = slope(1).is_some_and(|second| (second - first).abs() > 0.75 * steepest);
        }
    }
    is_open && !is_bent
}
