//! The corners and edges of a contour, which polynomials round off.
//!
//! A corner may jut a whole cell beyond the crossings. But the nearest nodes outside it still hold
//! its distance, and φ has a kink there. Their feet mark the corner for the nodes farther out.

use super::nodes::{in_lanes, NodeLanes};
use super::patch::{Patch, LONGEST};
use super::{slope, Measured, Triple};
use crate::grid::{bits::set_bits, by_axis, face::Face, moved, region::Region, Node};
use crate::host::memory::{extend, grow_to, push};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, unrolled, Vector, Wide, WIDTH};
use crate::scheme::vectors::{dot, length, scaled};

/// The nodes round its own that a foot depends on, along each axis.
const AROUND: isize = 3;
/// At a corner the slope along some axis changes by more than this share of the steepest. It is less farther
/// out, in proportion to the distance and a cell.
const KINK: f64 = 0.62;
/// φ holds a distance where its steepest edge, over its slope at the contour, lies between these...
const SLOPES: [f64; 2] = [0.55, 1.3];
/// ...and where two estimates of that distance agree within this share of it and of a cell.
const AGREEMENT: f64 = 0.1;
/// Outside a corner φ is at most this many times as steep as at the contour. A kink before a steeper rise is the
/// rim of a band, beyond which the host has larger values.
const MOST_STEEPENING: f64 = 2.5;
/// From more cells away, the slope points too roughly at the foot.
const FARTHEST: f64 = 1.25;
/// A foot that is no nearer than by this share of a cell changes nothing. At twice that it counts in full.
const LEAST_GAIN: f64 = 0.05;

#[derive(Default)]
pub struct Corners {
    /// Nodes with a kink, and the offsets of their feet.
    feet: Vec<(Node, Triple)>,
    candidates: Vec<Node>,
    /// The numbers of the feet that the last node to look has seen.
    seen: Vec<usize>,
}

impl Corners {
    /// Lists those that a node of `core`, or of a part of one, can see.
    pub fn find(&mut self, patch: &Patch, kernel: Kernel, core: &Region) {
        self.feet.clear();
        self.candidates.clear();
        let region = core.grown(by_axis(|a| sight(patch, a)));
        let used = patch.bits_of(&region);
        for first in region.rows() {
            let bits = set_bits(near_contour(patch, first) & used);
            extend(&mut self.candidates, LONGEST, bits.map(|bit| patch.node_of_bit(first, bit)));
        }
        with_lanes!(kernel, V => for group in self.candidates.chunks(WIDTH) {
            let kinks = V::bits(has_kink::<V>(&NodeLanes::new(patch, in_lanes(group))));
            for &node in set_bits(kinks.into()).filter_map(|lane| group.get(lane)) {
                if let Some(offset) = foot_at_kink(patch, node) {
                    push(&mut self.feet, (node, offset));
                }
            }
        })
    }

    /// Picks those that a node can see, for `mended`. Returns whether there are any.
    pub fn look_from(&mut self, patch: &Patch, node: Node) -> bool {
        let (sights, mut count) = (by_axis(|a| sight(patch, a)), 0);
        // They are in the order of their planes.
        let first = self.feet.partition_point(|(other, _)| other[2] < node[2] - sights[2]);
        grow_to(&mut self.seen, self.feet.len() + 1);
        for (number, (other, _)) in self.feet.iter().enumerate().skip(first) {
            if other[2] > node[2] + sights[2] {
                break;
            }
            // A branch on this would be a matter of chance.
            self.seen[count] = number;
            count += usize::from(
                ((other[0] - node[0]).abs() <= sights[0])
                    & ((other[1] - node[1]).abs() <= sights[1]),
            );
        }
        self.seen.truncate(count);
        count > 0
    }

    /// What becomes of `measured`, if a corner is clearly nearer to the node that has just looked.
    pub fn mended(&self, patch: &Patch, node: Node, measured: Measured) -> Option<Measured> {
        let offset = self.nearest(patch, node)?;
        let nearer = measured.distance - length(offset);
        let gain = nearer.min(2.0 * (nearer - LEAST_GAIN * patch.cell(node)));
        let distance = measured.distance - gain;
        (gain > 0.0).then_some(Measured { distance, offset, resolved: false, ..measured })
    }

    /// The offset of the nearest foot on the node's own side that no wall hides.
    fn nearest(&self, patch: &Patch, node: Node) -> Option<Triple> {
        let (mut least, mut nearest) = (f64::INFINITY, None);
        for (other, offset) in self.seen.iter().map(|&number| self.feet[number]) {
            if (patch.at(other) > 0.0) != (patch.at(node) > 0.0) {
                continue;
            }
            // Other feet must not pull a corner's own node, or calls would add up.
            if other == node {
                return Some(offset);
            }
            let way = by_axis(|a| patch.rulers[a].between(node[a], other[a]) + offset[a]);
            let between = || Region::of_node(node).hull(&Region::of_node(other));
            if dot(way, way) < least && !patch.has_wall_in(&between()) {
                (least, nearest) = (dot(way, way), Some(way));
            }
        }
        nearest
    }
}

/// How many nodes along an axis every patch shows with all that their feet depend on.
fn sight(patch: &Patch, axis: usize) -> isize {
    (patch.rulers[axis].margin - AROUND).max(0)
}

/// The nodes within `steps` of one along each axis.
fn around(patch: &Patch, node: Node, steps: isize) -> Region {
    Region::of_node(node).grown(by_axis(|a| if a < patch.dims { steps } else { 0 }))
}

/// The nodes of the row through `first` that share a cell with one beside the contour.
fn near_contour(patch: &Patch, first: Node) -> u64 {
    let (row, pitch) = (patch.row(first), patch.region.extent(1));
    let plane = |row: usize| patch.signs.meeting[row - 1..=row + 1].iter().fold(0, |a, b| a | b);
    let beside = match patch.dims {
        1 => patch.signs.meeting[row],
        2 => plane(row),
        _ => plane(row - pitch) | plane(row) | plane(row + pitch),
    };
    (beside | beside << 1 | beside >> 1) & patch.signs.signed(patch.row(first))
}

/// Where |φ| bends upwards along an axis as sharply as it does outside a corner.
#[inline(always)]
fn has_kink<V: Vector>(lanes: &NodeLanes) -> V::Mask {
    let (zero, one) = (V::splat(0.0), V::splat(1.0));
    let (per_phi, mut steepest, mut kink) = (one / lanes.values::<V>(), zero, zero);
    unrolled!(axis in [0, 1, 2] below lanes.patch.dims => {
        let faces = Face::of_axis(axis);
        let ratios = each!(2, side => lanes.beyond::<V>(faces[side], 1) * per_phi);
        let [low, high] = each!(2, side => (ratios[side] - one) * lanes.per_gap::<V>(faces[side]));
        steepest = low.abs().greater(high.abs().greater(steepest));
        // Across the contour a kink may be the ridge of a film.
        kink = (low + high).only(zero.at_most(ratios[0]) & zero.at_most(ratios[1])).greater(kink);
    });
    let cells_away = (one / (steepest * lanes.cells::<V>())).lesser(one);
    (steepest * KINK).below(kink * (cells_away + one))
}

/// The offset of the foot of a node with a kink, if φ yet holds a distance there.
fn foot_at_kink(patch: &Patch, node: Node) -> Option<Triple> {
    let (index, phi, cell) = (patch.index(node), patch.at(node), patch.cell(node));
    if patch.has_wall_in(&around(patch, node, AROUND)) {
        return None;
    }
    let downhill = by_axis(|a| if a < patch.dims { fall_of_square(patch, node, a) } else { 0.0 });
    let by_square = 2.0 / length(downhill);
    if by_square > (FARTHEST + 3.0 * AGREEMENT) * cell {
        return None;
    }
    // The slope of φ over its value here, on the edge that begins `from` steps beyond a face.
    let rise = |face: Face, from: isize| {
        let gap = patch.gap(moved(node, face.axis(), from * face.step()), face);
        (patch.beyond(index, face, from + 1) - patch.beyond(index, face, from)) / (phi * gap)
    };
    let rises = Face::all(patch.dims).map(|face| rise(face, 0).abs().max(rise(face, 1)));
    let steepest = rises.fold(0.0, f64::max);

    // `by_slope` is a second estimate of the distance, which must agree within this `share`.
    let foot_if = |by_slope: f64, share: f64| {
        let holds_distance = by_slope <= FARTHEST * cell
            && (by_square - by_slope).abs() <= share * (cell + by_slope)
            && (SLOPES[0]..=SLOPES[1]).contains(&(steepest * by_slope));
        // If φ is a distance times a factor that varies, the two err in opposite ways. A foot that is too
        // far does no harm.
        let distance = (by_square - LEAST_GAIN * cell).max(by_slope).min(SLOPES[1] * by_slope);
        let foot = scaled(downhill, distance / length(downhill));
        // No neighbour is farther from the contour than from this foot. The maximum of two planes has a
        // kink too, but fails that. Within half a cell it matters little.
        let bears_out = |face: Face| {
            let mut way = foot;
            way[face.axis()] -= face.step() as f64 * patch.gap(node, face);
            let own = by_slope * patch.beyond(index, face, 1) / phi;
            own.is_nan() || own <= length(way) + AGREEMENT * cell
        };
        (holds_distance && (distance < 0.5 * cell || Face::all(patch.dims).all(bears_out)))
            .then_some(foot)
    };
    let inner = distance_by_slope(patch, node);
    foot_if(inner, AGREEMENT).or_else(|| {
        let outer = distance_by_outer_slope(patch, node, downhill);
        foot_if(outer, 0.5 * AGREEMENT).filter(|_| inner <= MOST_STEEPENING * outer)
    })
}

/// How fast φ² falls along an axis, over its value at the node. The square of the distance from a corner,
/// an edge or a face is a parabola. Of those through the node, the flatter has not strayed onto another face.
fn fall_of_square(patch: &Patch, node: Node, axis: usize) -> f64 {
    let chord = |steps: isize| {
        let way = patch.rulers[axis].between(node[axis], node[axis] + steps);
        (way, (1.0 - (patch.at(moved(node, axis, steps)) / patch.at(node)).powi(2)) / way)
    };
    let parabola = |(a, to_a): (f64, f64), (b, to_b): (f64, f64)| (to_a * b - to_b * a) / (b - a);
    let central = parabola(chord(-1), chord(1));
    let uphill = if central > 0.0 { -1 } else { 1 };
    match parabola(chord(uphill), chord(2 * uphill)) {
        _ if central.is_nan() => 0.0,
        outer if outer * central <= 0.0 => 0.0,
        outer if outer.abs() < central.abs() => outer,
        _ => central,
    }
}

/// φ over its slope one node farther out along each axis, where a multiple of a distance is smooth.
fn distance_by_outer_slope(patch: &Patch, node: Node, downhill: Triple) -> f64 {
    let step = |a: usize| isize::from(downhill[a] < 0.0) - isize::from(downhill[a] > 0.0);
    let outer = by_axis(|a| node[a] + step(a));
    let slope = |a: usize| {
        let rise = patch.at(moved(outer, a, 1)) - patch.at(moved(outer, a, -1));
        rise / patch.at(node) / patch.rulers[a].between(outer[a] - 1, outer[a] + 1)
    };
    1.0 / length(by_axis(|a| if a < patch.dims { slope(a) } else { 0.0 }))
}

/// φ over its slope, at the node itself if it is beside the contour, or else at those round it that are.
fn distance_by_slope(patch: &Patch, node: Node) -> f64 {
    let phi = patch.at(node);
    let is_beside =
        |&node: &Node| patch.at(node) / phi > 0.0 && patch.met_faces(node).next().is_some();
    let (mut distances, mut values) = (0.0, 0.0);
    for other in around(patch, node, isize::from(!is_beside(&node))).nodes().filter(is_beside) {
        distances += slope::rescale(patch, other).0;
        values += patch.at(other) / phi;
    }
    distances / values
}
