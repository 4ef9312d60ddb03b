//! The distances of some nodes from the contour, by the best means that can be trusted there.
//!
//! The way down is: degree 5, degree 3, and then φ over its slope for a node beside the contour,
//! or the march for any other.

use super::crossing::{crosses, distance_along, distance_to_plane, fraction};
use super::guess::{guess, NUDGE};
use super::nodes::{in_lanes, NodeLanes};
use super::search::{Attempt, Degree, Failure, Foot, Search};
use super::{nearest::Nearest, patch::Patch, slope, Triple};
use crate::grid::face::{Face, Side};
use crate::grid::{by_axis, region::Region, Node};
use crate::host::memory::extend;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Lanes, Packed, Vector, WIDTH};
use crate::scheme::vectors::length;

/// A foot that is this share of a cell farther than a crossing may lie on the wrong sheet...
const SUSPECT: f64 = 0.05;
/// ...and one that is this much farther does: linear interpolation misplaces no crossing by more.
const WRONG: f64 = 0.25;
/// A cubic's slope at a node errs by a twelfth of the fourth difference. This is twice that.
const CUBIC_ERROR: f64 = 1.0 / 6.0;

#[derive(Clone, Copy)]
pub struct Measured {
    pub distance: f64,
    /// The offset of the foot.
    pub offset: Triple,
    /// Whether a polynomial gave it, so that other values can be interpolated there too.
    pub resolved: bool,
}

/// The faces through which a node's edges meet the contour, at a crossing or at a zero.
pub fn met_faces<'a>(patch: &'a Patch, node: Node) -> impl Iterator<Item = Face> + Clone + 'a {
    let index = patch.index(node);
    Face::all(patch.dims).filter(move |&face| {
        let other = patch.beyond(index, face, 1);
        crosses(patch.values[index], other) || other == 0.0
    })
}

/// Gives `found` the distance to the plane through each node's crossings, if it has any.
pub fn linearly(patch: &Patch, kernel: Kernel, nodes: &[Node], mut found: impl FnMut(Node, f64)) {
    with_lanes!(kernel, V => for group in nodes.chunks(WIDTH) {
        let lanes = NodeLanes::new(patch, in_lanes(group));
        let (phi, mut nearest) = (lanes.values::<V>(), [V::splat(f64::INFINITY); 3]);
        for axis in (0..3).filter(|&axis| axis < patch.dims) {
            for face in Face::of_axis(axis) {
                let distance = distance_along(phi, lanes.beyond(face, 1), lanes.gap(face));
                nearest[axis] = distance.lesser(nearest[axis]);
            }
        }
        for (&node, distance) in group.iter().zip(distance_to_plane(nearest).to_array()) {
            if !distance.is_nan() {
                found(node, distance);
            }
        }
    })
}

/// What is known of one node's foot.
#[derive(Clone, Copy)]
struct Target {
    node: Node,
    /// The contour comes within this distance of the node...
    bound: f64,
    /// ...and of a node beside it, within the shortest edge that it meets.
    shortest: f64,
    guess: Triple,
    foot: Option<Foot>,
}

impl Target {
    /// Whether a foot lies within this `share` of a cell beyond the bound.
    fn allows(&self, patch: &Patch, foot: &Foot, share: f64) -> bool {
        foot.distance <= self.bound + share * patch.cell(self.node)
    }
}

/// Measures by polynomials. Its lists are kept from one block to the next.
#[derive(Default)]
pub struct Measurer {
    targets: Vec<Target>,
    attempts: Vec<Attempt>,
    /// The target of each attempt.
    owners: Vec<usize>,
}

impl Measurer {
    /// For nodes with an edge that meets the contour.
    pub fn beside(
        &mut self,
        search: Search,
        degrees: &[Degree],
        nodes: &[Node],
        mut found: impl FnMut(Node, Measured),
    ) {
        let patch = search.patch;
        self.begin(search, nodes, None);
        self.seek(search, degrees, |node| Some(nearest_meeting(patch, node)));
        for group in self.targets.chunks(WIDTH) {
            // The error that the nodes' own lines allow. It is found only if it decides something.
            let mut allowed = (degrees[0] != Degree::Cubic).then_some([f64::INFINITY; WIDTH]);
            for (lane, &Target { node, bound, shortest, foot, .. }) in group.iter().enumerate() {
                let is_possible = |&Foot { distance, .. }: &Foot| {
                    distance <= shortest * super::ROUNDING
                        && distance >= slope::least_distance(patch, node, distance, bound)
                };
                let Some(Foot { offset, distance, doubt }) = foot.filter(is_possible) else {
                    let (distance, offset) = slope::rescale(patch, node, met_faces(patch, node));
                    found(node, Measured { distance, offset, resolved: false });
                    continue;
                };
                // Replacing φ by something no better would move the contour a little in every call.
                let own = patch.at(node).abs();
                let off = (own - distance).abs() / distance;
                let is_as_good = off <= doubt
                    && off <= allowed.get_or_insert_with(|| cubic_errors(search, group))[lane];
                found(
                    node,
                    Measured {
                        distance: if is_as_good { own } else { distance },
                        offset,
                        resolved: true,
                    },
                );
            }
        }
    }

    /// For any other nodes. Each gets a result only if a polynomial can be trusted at its foot.
    pub fn beyond(
        &mut self,
        search: Search,
        degrees: &[Degree],
        nodes: &[Node],
        nearest: &Nearest,
        mut found: impl FnMut(Node, Option<Measured>),
    ) {
        self.begin(search, nodes, Some(nearest));
        self.seek(search, degrees, |node| nearest.offset(search.patch, node));
        for &Target { node, foot, .. } in &self.targets {
            found(
                node,
                foot.map(|Foot { offset, distance, .. }| Measured {
                    distance,
                    offset,
                    resolved: true,
                }),
            );
        }
    }

    /// Lists a target for each node. Its bound comes from `nearest`, or else from its own edges.
    fn begin(&mut self, search: Search, nodes: &[Node], nearest: Option<&Nearest>) {
        self.targets.clear();
        with_lanes!(search.kernel, V => for group in nodes.chunks(WIDTH) {
            let (lanes, zero) = (NodeLanes::new(search.patch, in_lanes(group)), V::splat(0.0));
            let (bound, shortest) = match nearest {
                Some(nearest) => (V::from_array(each!(WIDTH, i => nearest.square(*lanes.nodes[i]))).sqrt(), zero),
                None => bounds_from_edges::<V>(&lanes),
            };
            let way = match search.patch.dims {
                3 => guess::<V, 3>(&lanes, bound),
                _ => {
                    let [x, y] = guess::<V, 2>(&lanes, bound);
                    [x, y, zero]
                }
            };
            let (bound, shortest, way) = (bound.to_array(), shortest.to_array(), each!(3, a => way[a].to_array()));
            let target = |(i, &node): (usize, &Node)| {
                Target { node, bound: bound[i], shortest: shortest[i], guess: by_axis(|a| way[a][i]), foot: None }
            };
            extend(&mut self.targets, WIDTH, group.iter().enumerate().map(target));
        })
    }

    /// Gives each target the foot from the highest degree that can be trusted. `crossing` finds the offset
    /// at which the contour is known to come within a node's bound.
    fn seek(
        &mut self,
        search: Search,
        degrees: &[Degree],
        crossing: impl Fn(Node) -> Option<Triple>,
    ) {
        for &degree in degrees {
            self.list_attempts();
            search.run(degree, &mut self.attempts);
            self.keep_or_retry(search.patch, &crossing);
            search.run(degree, &mut self.attempts);
            self.keep_the_nearer(search.patch);
        }
    }

    /// One for each target that has no foot yet, from its guess.
    fn list_attempts(&mut self) {
        let Self { targets, attempts, owners } = self;
        attempts.clear();
        owners.clear();
        let open = (0..targets.len()).filter(|&owner| targets[owner].foot.is_none());
        extend(owners, targets.len(), open);
        let attempt = |&owner: &usize| Attempt {
            node: targets[owner].node,
            start: targets[owner].guess,
            outcome: Err(Failure::Lost),
        };
        extend(attempts, owners.len(), owners.iter().map(attempt));
    }

    /// Keeps the feet that were found. Only the attempts that were lost or are suspect stay on the list,
    /// to try again from the crossing.
    fn keep_or_retry(&mut self, patch: &Patch, crossing: impl Fn(Node) -> Option<Triple>) {
        let (Self { targets, attempts, owners }, mut count) = (self, 0);
        for index in 0..attempts.len() {
            let (target, outcome) = (&mut targets[owners[index]], attempts[index].outcome);
            match outcome {
                Ok(foot) if target.allows(patch, &foot, SUSPECT) => target.foot = Some(foot),
                Err(Failure::Rough) => {}
                _ => {
                    target.foot = outcome.ok().filter(|foot| target.allows(patch, foot, WRONG));
                    let Some(offset) = crossing(target.node) else { continue };
                    let has_guess = length(target.guess).is_finite();
                    let start = by_axis(|a| {
                        offset[a] + if has_guess { NUDGE * target.guess[a] } else { 0.0 }
                    });
                    (attempts[count], owners[count]) =
                        (Attempt { node: target.node, start, outcome }, owners[index]);
                    count += 1;
                }
            }
        }
        attempts.truncate(count);
    }

    fn keep_the_nearer(&mut self, patch: &Patch) {
        for (attempt, &owner) in self.attempts.iter().zip(&self.owners) {
            let target = &mut self.targets[owner];
            let is_nearer = |foot: &Foot| {
                target.allows(patch, foot, WRONG)
                    && target.foot.is_none_or(|first| foot.distance < first.distance)
            };
            target.foot = attempt.outcome.ok().filter(is_nearer).or(target.foot);
        }
    }
}

/// The distance at which an edge first meets the contour, and the shortest edge that meets it.
#[inline(always)]
fn bounds_from_edges<V: Vector>(lanes: &NodeLanes) -> (V, V) {
    let (phi, endless) = (lanes.values::<V>(), V::splat(f64::INFINITY));
    let (mut bound, mut shortest) = (endless, endless);
    for axis in (0..3).filter(|&axis| axis < lanes.patch.dims) {
        for face in Face::of_axis(axis) {
            let (other, gap) = (lanes.beyond::<V>(face, 1), lanes.gap::<V>(face));
            let meets = crosses(phi, other) | other.equals(V::splat(0.0));
            bound = V::select(meets, gap * fraction(phi, other), endless).lesser(bound);
            shortest = V::select(meets, gap, endless).lesser(shortest);
        }
    }
    (bound, shortest)
}

/// The offset at which an edge first meets the contour.
fn nearest_meeting(patch: &Patch, node: Node) -> Triple {
    let (index, mut least, mut offset) = (patch.index(node), f64::INFINITY, [0.0; 3]);
    for face in met_faces(patch, node) {
        let distance =
            patch.gap(node, face) * fraction(patch.values[index], patch.beyond(index, face, 1));
        if distance < least {
            least = distance;
            offset =
                by_axis(|a| if a == face.axis() { face.step() as f64 * distance } else { 0.0 });
        }
    }
    offset
}

/// What a cubic through each node's lines can err by, relative to the distance. Its own differences
/// cannot tell the noise of a march from a smooth φ that is no distance, and so overstate the doubt.
fn cubic_errors(search: Search, group: &[Target]) -> [f64; WIDTH] {
    let (patch, group_in_lanes) = (search.patch, in_lanes(group));
    let lanes = NodeLanes::new(patch, each!(WIDTH, i => &group_in_lanes[i].node));
    with_lanes!(search.kernel, V => {
        let zero = V::splat(0.0);
        let (mut steepest, mut differences, mut is_whole) = (zero, zero, zero.equals(zero));
        for axis in 0..patch.dims {
            let cell = lanes.between(axis, V::splat(-3.0), V::splat(3.0)) / 6.0;
            let mut line = each!(7, i => lanes.beyond::<V>(Face::new(axis, Side::High), i as isize - 3));
            steepest = ((line[4] - line[2]).abs() / (cell + cell)).greater(steepest);
            for order in 1..5 {
                for i in 0..7 - order {
                    line[i] = line[i + 1] - line[i];
                }
                for i in (0..7 - order).take_while(|_| patch.rulers[axis].spacing.is_none()) {
                    let (first, cells) = (V::splat(i as f64 - 3.0), V::splat(order as f64));
                    line[i] = line[i] * (cells * cell / lanes.between(axis, first, first + cells));
                }
            }
            let [a, b, c] = each!(3, i => line[i].abs());
            is_whole &= zero.at_most(a + b + c);
            differences += a.greater(b).greater(c) / cell;
        }
        V::select(is_whole, differences * CUBIC_ERROR / steepest, V::splat(f64::INFINITY)).to_array()
    })
}

/// The nearest crossing, for a node that has no better foot. There is none behind a wall.
pub fn roughly(patch: &Patch, node: Node, nearest: &Nearest) -> Option<Measured> {
    let offset = nearest.offset(patch, node)?;
    let measured = Measured { distance: length(offset), offset, resolved: false };
    (!patch.has_wall_in(&spanned(
        patch,
        node,
        by_axis(|a| offset[a].min(0.0)),
        by_axis(|a| offset[a].max(0.0)),
    )))
    .then_some(measured)
}

/// The smallest box of nodes that holds the offsets from `low` to `high`, within the margin.
pub fn spanned(patch: &Patch, node: Node, low: Triple, high: Triple) -> Region {
    // An offset that ends on a node does so at both ends of an axis, whatever the rounding.
    let [low, high] = [low, high].map(|offset| offset.map(|x| x / super::ROUNDING));
    let mut region = Region::of_node(node);
    for (a, ruler) in patch.rulers.iter().enumerate().take(patch.dims) {
        let below = ruler.node_below(node[a], high[a]);
        region.low[a] = ruler.node_below(node[a], low[a]);
        region.high[a] = below + 1 + isize::from(ruler.between(node[a], below) < high[a]);
    }
    region
}
