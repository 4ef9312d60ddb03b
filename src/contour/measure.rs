//! The distances of some nodes from the contour, by the best means that can be trusted there.
//!
//! The way down is: degree 5, degree 3, and then φ over its slope for a node beside the contour,
//! or the march for any other.

use super::corners::Corners;
use super::crossing::{crosses, distance_along, distance_to_plane, fraction};
use super::doubt::{weighed, MOST_DOUBT};
use super::guess::{guess, NUDGE};
use super::nodes::{in_lanes, NodeLanes};
use super::search::{Attempt, Degree, Foot, Search, UnderWay};
use super::{
    exact,
    nearest::{Nearest, SPREAD},
    patch::Patch,
    rough, slope,
    trust::Layer,
    Measured, Triple,
};
use crate::grid::face::Face;
use crate::grid::{by_axis, region::Region, Node};
use crate::host::memory::{extend, grow_to, push};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, unrolled, Lanes, Packed, Vector, WIDTH};
use crate::scheme::vectors::{length, scaled};

/// A foot that is this share of a cell farther than a crossing may lie on the wrong sheet...
const SUSPECT: f64 = 0.05;
/// ...and one that is this much farther does: linear interpolation misplaces no crossing by more.
const WRONG: f64 = 0.25;
/// With more doubt than this, a polynomial may have rounded a corner off.
const CORNER_DOUBT: f64 = 0.02;
/// With more than this it may ring, and have a false contour.
const RINGING_DOUBT: f64 = 0.3;
/// Where a higher degree has failed, a kink or a wall is near. That counts as this many times the doubt when
/// a foot is checked, and corners are looked for.
const SECOND_CHOICE: f64 = 30.0;

impl From<Foot> for Measured {
    fn from(Foot { offset, distance, doubt }: Foot) -> Self {
        Self { distance, offset, resolved: true, doubt }
    }
}

/// Gives `found` the distance to the plane through each node's crossings, if it has any.
pub fn linearly(patch: &Patch, kernel: Kernel, nodes: &[Node], mut found: impl FnMut(Node, f64)) {
    with_lanes!(kernel, V => for group in nodes.chunks(WIDTH) {
        let lanes = NodeLanes::new(patch, in_lanes(group));
        let (phi, mut nearest) = (lanes.values::<V>(), [V::splat(f64::INFINITY); 3]);
        unrolled!(axis in [0, 1, 2] below patch.dims => {
            for face in Face::of_axis(axis) {
                let distance = distance_along(phi, lanes.beyond(face, 1), lanes.gap(face));
                nearest[axis] = distance.lesser(nearest[axis]);
            }
        });
        for (&node, distance) in group.iter().zip(distance_to_plane(nearest).to_array()) {
            if !distance.is_nan() {
                found(node, distance);
            }
        }
    })
}

/// What φ says of one node's distance.
#[derive(Clone, Copy, Default)]
struct Target {
    /// The contour comes within this distance of the node...
    bound: f64,
    /// ...and of a node beside it, within the shortest edge that it meets. Others have 0 here.
    shortest: f64,
    /// Whether it lies beside the contour, and holds its distance already.
    is_exact: bool,
}

impl Target {
    /// Whether a foot lies within this `share` of a cell beyond the bound. Nor may it be far nearer, as it
    /// is where φ touches 0 without crossing it. Only outside the grid has a contour no crossings.
    #[inline(always)]
    fn allows(&self, patch: &Patch, node: &Node, foot: &Foot, share: f64) -> bool {
        let cell = patch.cell(*node);
        let (is_near, is_seen) = self.compare(foot, cell, share);
        is_near
            && (is_seen || patch.is_at_an_end(*node, foot.offset))
            && (self.shortest > 0.0
                || foot.doubt <= RINGING_DOUBT
                || rough::is_on_contour(patch, *node, foot.offset))
    }

    /// Whether a foot is not too far, and whether it is not too near.
    #[inline(always)]
    fn compare(&self, foot: &Foot, cell: f64, share: f64) -> (bool, bool) {
        let most = foot.distance + WRONG * cell;
        (
            foot.distance <= self.bound + share * cell,
            self.bound * self.bound <= most * most + SPREAD * cell * cell,
        )
    }
}

/// A target whose search from its guess has failed, or is suspect.
struct Open {
    number: usize,
    guess: Triple,
    foot: Option<Foot>,
}

/// Measures by polynomials. Its lists are kept from one block to the next.
#[derive(Default)]
pub struct Measurer {
    targets: Vec<Target>,
    /// One for each target. Between searches its outcome is the best foot so far.
    attempts: Vec<Attempt>,
    /// How many of both are in use.
    count: usize,
    /// The numbers of the targets for the next search.
    chosen: Vec<usize>,
    /// Those that have no foot beyond suspicion.
    open: Vec<Open>,
    under_way: UnderWay,
    corners: Corners,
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
        self.seek(search, degrees, Layer::Beside, |node, from| {
            Some(nearest_meeting(patch, node, from))
        });
        for (&Target { bound, shortest, is_exact }, attempt) in
            self.targets.iter().zip(&self.attempts[..self.count])
        {
            let (node, foot, own) =
                (attempt.node, attempt.outcome, patch.values[attempt.index].abs());
            let is_possible = |&Foot { distance, .. }: &Foot| {
                distance <= shortest * super::ROUNDING
                    && distance >= slope::least_distance(patch, node, distance, bound)
            };
            let by_polynomial = |foot: Foot| {
                let divided = || slope::divide(patch, node).distance;
                weighed(foot, own, shortest, degrees[0], divided)
            };
            let by_slope = || {
                let (distance, offset) = slope::rescale(patch, node);
                let doubt = MOST_DOUBT * slope::share_unclipped(patch, node);
                Measured { distance, offset, resolved: false, doubt }
            };
            let mut measured = foot.filter(is_possible).map_or_else(by_slope, by_polynomial);
            if is_exact {
                (measured.distance, measured.doubt) = (own, 0.0);
            }
            found(node, measured);
        }
    }

    /// For any other nodes. Each gets a result only if it has a polynomial, or a corner in sight.
    pub fn beyond(
        &mut self,
        search: Search,
        degrees: &[Degree],
        nodes: &[Node],
        nearest: &Nearest,
        mut found: impl FnMut(Node, Option<Measured>),
    ) {
        self.begin(search, nodes, Some(nearest));
        self.seek(search, degrees, Layer::Beyond, |node, from| {
            nearest.offset(search.patch, node, from)
        });
        let patch = search.patch;
        let is_rough =
            |attempt: &Attempt| attempt.outcome.is_none_or(|foot| foot.doubt > CORNER_DOUBT);
        let mut rough = Region::NONE;
        with_lanes!(search.kernel, _V => for attempt in &self.attempts[..self.count] {
            match attempt.outcome {
                Some(foot) if !is_rough(attempt) => found(attempt.node, Some(foot.into())),
                _ => rough = rough.hull(&Region::of_node(attempt.node)),
            }
        });
        if rough.is_empty() {
            return;
        }
        self.corners.find(patch, search.kernel, &rough);
        for attempt in self.attempts[..self.count].iter().filter(|attempt| is_rough(attempt)) {
            let (node, mut measured) = (attempt.node, attempt.outcome.map(Measured::from));
            if self.corners.look_from(patch, node) {
                // The march would err in the fan outside a corner, and on the ridge inside it.
                let by_crossing =
                    || rough::is_bent(patch, node).then(|| roughly(patch, node, nearest))?;
                measured = measured.or_else(by_crossing);
                measured =
                    measured.and_then(|foot| self.corners.mended(patch, node, foot)).or(measured);
            }
            found(node, measured);
        }
    }

    /// Lists a target for each node. Its bound comes from `nearest`, or else from its own edges.
    fn begin(&mut self, search: Search, nodes: &[Node], nearest: Option<&Nearest>) {
        let len = nodes.len().next_multiple_of(WIDTH);
        grow_to(&mut self.targets, len);
        grow_to(&mut self.attempts, len);
        let lists = self.targets.chunks_exact_mut(WIDTH).zip(self.attempts.chunks_exact_mut(WIDTH));
        with_lanes!(search.kernel, V => for (group, (targets, attempts)) in nodes.chunks(WIDTH).zip(lists) {
            let (lanes, zero) = (NodeLanes::new(search.patch, in_lanes(group)), V::splat(0.0));
            let (bound, shortest) = match nearest {
                Some(nearest) => (V::from_array(each!(WIDTH, i => nearest.square(*lanes.nodes[i]))).sqrt(), zero),
                None => bounds_from_edges::<V>(&lanes),
            };
            let exact = if nearest.is_none() { exact::find::<V>(&lanes) } else { 0 };
            let way = match search.patch.dims {
                3 => guess::<V, 3>(&lanes, bound),
                _ => {
                    let [x, y] = guess::<V, 2>(&lanes, bound);
                    [x, y, zero]
                }
            };
            let (bound, shortest, way) = (bound.to_array(), shortest.to_array(), each!(3, a => way[a].to_array()));
            for i in 0..WIDTH {
                targets[i] = Target { bound: bound[i], shortest: shortest[i], is_exact: exact >> i & 1 == 1 };
                (attempts[i].node, attempts[i].index) = (*lanes.nodes[i], lanes.indices[i]);
                attempts[i].start = by_axis(|a| way[a][i]);
            }
        });
        self.count = nodes.len();
    }

    /// Gives each target the foot from the highest degree that can be trusted. `crossing` finds the offset
    /// at which the contour is known to come within a node's bound.
    fn seek(
        &mut self,
        search: Search,
        degrees: &[Degree],
        layer: Layer,
        crossing: impl Fn(Node, Triple) -> Option<Triple>,
    ) {
        self.chosen.clear();
        extend(&mut self.chosen, self.count, 0..self.count);
        for (tried, &degree) in degrees.iter().enumerate() {
            let run = |Self { attempts, chosen, under_way, .. }: &mut Self| {
                let has_kink = tried > 0 && layer == Layer::Beside;
                let judged = if has_kink { Layer::BesideKink } else { layer };
                search.run(degree, judged, attempts, chosen, under_way);
                for &number in chosen.iter().take_while(|_| tried > 0 && layer == Layer::Beyond) {
                    attempts[number]
                        .outcome
                        .iter_mut()
                        .for_each(|foot| foot.doubt *= SECOND_CHOICE);
                }
            };
            run(self);
            self.list_open(search.patch);
            self.choose_retries(layer, &crossing);
            run(self);
            self.keep_the_nearer(search.patch);
        }
    }

    fn list_open(&mut self, patch: &Patch) {
        self.open.clear();
        let (targets, attempts) = (&self.targets[..self.count], &mut self.attempts[..self.count]);
        // Most feet pass a quick test. On a stretched grid the cell is NaN, and none does.
        let cell = patch.even_cell.unwrap_or(f64::NAN);
        for &number in &self.chosen {
            if attempts[number].outcome.as_ref().is_some_and(|foot| {
                foot.doubt <= RINGING_DOUBT
                    && targets[number].compare(foot, cell, SUSPECT) == (true, true)
            }) {
                continue;
            }
            let (target, Attempt { node, start, outcome, .. }) =
                (&targets[number], &mut attempts[number]);
            if !outcome.as_ref().is_some_and(|foot| target.allows(patch, node, foot, SUSPECT)) {
                let foot = outcome.take().filter(|foot| target.allows(patch, node, foot, WRONG));
                push(&mut self.open, Open { number, guess: *start, foot });
            }
        }
    }

    /// The open targets try again from the crossing.
    fn choose_retries(&mut self, layer: Layer, crossing: impl Fn(Node, Triple) -> Option<Triple>) {
        self.chosen.clear();
        for Open { number, guess, foot } in &mut self.open {
            let attempt = &mut self.attempts[*number];
            // The crossing of a node beside the contour lies in the same rough stencil.
            if layer == Layer::Beside && attempt.was_rough {
                *foot = None;
                continue;
            }
            let nudge = if length(*guess).is_finite() { scaled(*guess, NUDGE) } else { [0.0; 3] };
            let Some(offset) = crossing(attempt.node, nudge) else { continue };
            attempt.start = by_axis(|a| offset[a] + nudge[a]);
            push(&mut self.chosen, *number);
        }
    }

    /// Those that have no foot even then are chosen for the next degree.
    fn keep_the_nearer(&mut self, patch: &Patch) {
        self.chosen.clear();
        for &Open { number, guess, foot: first } in &self.open {
            let Attempt { node, start, outcome, .. } = &mut self.attempts[number];
            let is_nearer = |foot: &Foot| {
                self.targets[number].allows(patch, node, foot, WRONG)
                    && first.is_none_or(|first| foot.distance < first.distance)
            };
            (*start, *outcome) = (guess, outcome.filter(is_nearer).or(first));
            if outcome.is_none() {
                push(&mut self.chosen, number);
            }
        }
    }
}

/// The distance at which an edge first meets the contour, and the shortest edge that meets it.
#[inline(always)]
fn bounds_from_edges<V: Vector>(lanes: &NodeLanes) -> (V, V) {
    let (phi, endless) = (lanes.values::<V>(), V::splat(f64::INFINITY));
    let (mut bound, mut shortest) = (endless, endless);
    unrolled!(axis in [0, 1, 2] below lanes.patch.dims => {
        for face in Face::of_axis(axis) {
            let (other, gap) = (lanes.beyond::<V>(face, 1), lanes.gap::<V>(face));
            let meets = crosses(phi, other) | other.equals(V::splat(0.0));
            bound = V::select(meets, gap * fraction(phi, other), endless).lesser(bound);
            shortest = V::select(meets, gap, endless).lesser(shortest);
        }
    });
    (bound, shortest)
}

/// The offset at which an edge first meets the contour. A tiny offset `from` the node breaks ties.
fn nearest_meeting(patch: &Patch, node: Node, from: Triple) -> Triple {
    let (index, mut least, mut offset) = (patch.index(node), f64::INFINITY, [0.0; 3]);
    for face in patch.met_faces(node) {
        let (axis, step) = (face.axis(), face.step() as f64);
        let distance =
            patch.gap(node, face) * fraction(patch.values[index], patch.beyond(index, face, 1));
        if distance - step * from[axis] < least {
            least = distance - step * from[axis];
            offset = by_axis(|a| if a == axis { step * distance } else { 0.0 });
        }
    }
    offset
}

/// The nearest crossing, for a node that has no better foot. There is none behind a wall.
pub fn roughly(patch: &Patch, node: Node, nearest: &Nearest) -> Option<Measured> {
    let offset = nearest.offset(patch, node, [0.0; 3])?;
    let measured =
        Measured { distance: length(offset), offset, resolved: false, doubt: MOST_DOUBT };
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
