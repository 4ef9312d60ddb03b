//! The foot of the perpendicular from a node onto the contour of a local polynomial.
//!
//! Each step goes to the foot on the contour of the tangent plane at the last point (D. Chopp, "Some
//! improvements of the fast marching method", 2001), with a secant correction along the contour.

use super::patch::Patch;
use super::stencil::{Stencil, Window};
use super::{dot, Triple};
use crate::grid::by_axis;
use crate::grid::face::{Face, Side};
use crate::grid::{region::Region, Node};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::Vector;

/// A point level with a node lies between two stencils. It is moved by this share of a slope, so that
/// φ chooses between them and mirrored inputs give mirrored results.
pub const NUDGE: f64 = 1e-6;
const MOST_STEPS: usize = 24;
/// Past the outermost nodes the polynomial serves for this share of a cell. Beyond that the contour
/// goes on along its tangent plane, since extrapolation would magnify every error.
const OVERHANG: f64 = 0.5;
/// No step is longer than this many cells: the tangent plane says nothing of what lies farther.
const LONGEST_STEP: f64 = 1.5;
/// The limits of the secant's factor, which is 1 / (1 + curvature × distance).
const RELAXATION: (f64, f64) = (0.15, 4.0);
/// Beyond this roughness, φ over its slope is the better estimate. Drops pass from a radius of about
/// three cells, and films from a thickness of about four.
const ROUGHEST: f64 = 0.22;
/// A search ends when what is left of its error is a tenth or less of the polynomial's own. These
/// give the square of such a step, from the roughness and from its square.
const DISTANCE_SETTLED: f64 = 0.005;
const POINT_SETTLED: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq)]
pub enum Degree {
    Cubic,
    Quintic,
}

#[derive(Clone, Copy)]
pub struct Foot {
    /// From the node.
    pub offset: Triple,
    pub distance: f64,
    /// The relative error that the distance may have, by the polynomial's own estimate.
    pub doubt: f64,
}

pub enum Failure {
    /// A kink, a wall or a shape that is too fine: no other guess would help.
    Rough,
    /// The steps did not settle.
    Lost,
}

/// The search for one node's foot.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub patch: &'a Patch<'a>,
    pub kernel: Kernel,
    pub node: Node,
    /// Whether the point itself is wanted. Its error is the root of the distance's, so that takes
    /// more steps. They do not change the distance.
    pub needs_point: bool,
}

/// How far a polynomial can be trusted.
#[derive(Clone, Copy)]
struct Trust {
    doubt: f64,
    /// The squares of the steps, in cells, at which the search may end.
    distance_settled: f64,
    point_settled: f64,
}

impl Trust {
    /// `highest` and `next` are the two highest differences, over φ's rise in a cell. On a smooth
    /// shape of radius R cells the nth is about R^(1-n), and at a kink all are near 1. One alone
    /// would not do, since each vanishes for a kink in certain places.
    #[inline(always)]
    fn of<const N: usize>(highest: f64, next: f64, pushed: isize) -> Option<Self> {
        let roughness = highest + next * if N == 6 { next.sqrt() } else { next };
        // Each node by which a stencil is one-sided adds about as much error again.
        let roughness = roughness * (1 + pushed) as f64;
        // Both doubts are several times the error at a kink, so that calls cannot add errors up. That
        // of degree 5 shrinks faster than its error on a smooth shape, and so leaves the order alone.
        let doubt = roughness * if N == 6 { roughness.sqrt() } else { 0.5 };
        let distance_settled = (DISTANCE_SETTLED * roughness).max(1e-14);
        let point_settled = (POINT_SETTLED * roughness * roughness).max(1e-22);
        (roughness <= ROUGHEST).then_some(Self { doubt, distance_settled, point_settled })
    }
}

impl Search<'_> {
    /// The way to the contour if φ were linear. Beside a kink it follows the steeper way down.
    #[inline(always)]
    pub fn guess(&self) -> Triple {
        let (patch, index) = (self.patch, self.patch.index(self.node));
        let phi = patch.values[index];
        let (mut falls, mut steepest) = ([[0.0; 2]; 3], 0.0);
        for face in Face::all(patch.dims) {
            let fall = (1.0 - patch.beyond(index, face, 1) / phi) / patch.gap(self.node, face);
            falls[face.axis()][face.side().index()] = fall;
            steepest = if fall > steepest { fall } else { steepest };
        }
        let downhill = by_axis(|a| match falls[a] {
            [low, high] if (low + high).abs() <= 0.5 * steepest => 0.5 * (high - low),
            [low, high] if low.is_nan() && high.is_nan() => 0.0,
            [low, high] if low.is_nan() => high,
            [low, high] if high.is_nan() => -low,
            [low, high] if low > high => -low.max(NUDGE * steepest),
            [_, high] => high.max(NUDGE * steepest),
        });
        let length = 1.0 / dot(downhill, downhill);
        by_axis(|a| downhill[a] * length)
    }

    pub fn from(&self, degree: Degree, guess: Triple) -> Result<Foot, Failure> {
        #[inline(never)]
        fn compiled<const N: usize, const DIMS: usize>(
            search: &Search,
            guess: Triple,
        ) -> Result<Foot, Failure> {
            with_lanes!(search.kernel, V => search.descend::<V, N, DIMS>(guess))
        }
        match (degree, self.patch.dims) {
            (Degree::Quintic, 3) => compiled::<6, 3>(self, guess),
            (Degree::Quintic, _) => compiled::<6, 2>(self, guess),
            (Degree::Cubic, 3) => compiled::<4, 3>(self, guess),
            (Degree::Cubic, _) => compiled::<4, 2>(self, guess),
        }
    }

    /// The offsets along an axis between which a polynomial may be evaluated, and whether each is
    /// at an end of the grid. Otherwise it is the end of the search.
    #[inline(always)]
    fn limit(&self, axis: usize, side: Side) -> (f64, bool) {
        let (ruler, from) = (&self.patch.rulers[axis], self.node[axis]);
        let (end, reach) = (side.pick(ruler.first, ruler.last), ruler.margin - 1);
        if axis >= self.patch.dims {
            (0.0, true)
        } else if (end - from).abs() <= reach {
            (ruler.between(from, end) + side.step() as f64 * OVERHANG * ruler.gap(end, side), true)
        } else {
            (ruler.between(from, from + side.step() * reach), false)
        }
    }

    #[inline(always)]
    fn descend<V: Vector, const N: usize, const DIMS: usize>(
        &self,
        guess: Triple,
    ) -> Result<Foot, Failure> {
        let (patch, node, phi) = (self.patch, self.node, self.patch.at(self.node));
        let low = [self.limit(0, Side::Low), self.limit(1, Side::Low), self.limit(2, Side::Low)];
        let high =
            [self.limit(0, Side::High), self.limit(1, Side::High), self.limit(2, Side::High)];
        let bounded = |point: Triple| by_axis(|a| between(low[a].0, point[a], high[a].0));
        let (mut uneven, mut point) = (None, bounded(guess));
        let (mut steps, mut found): (usize, Option<Foot>) = (0, None);

        'windows: while steps < MOST_STEPS {
            let window = Window::around::<N>(patch, node, point);
            // No front passes a wall, so none may lie on the way either.
            if patch.has_walls && patch.has_wall_in(&window.nodes.hull(&Region::of_node(node))) {
                return found.ok_or(Failure::Rough);
            }
            let stencil = Stencil::<N, DIMS>::new(patch, window, &mut uneven);
            let (mut trust, mut last): (Option<Trust>, Option<(Triple, Triple)>) = (None, None);
            while steps < MOST_STEPS {
                steps += 1;
                let (weights, slopes) = stencil.weights::<V>(point);
                let (value, rises, differences) = if trust.is_some() {
                    let (value, [rises]) = stencil.sums::<V, 1>(&weights, [&slopes]);
                    (value, rises, [[0.0; 3]; 2])
                } else {
                    let others = [&slopes, &stencil.knots.highest, &stencil.knots.next];
                    let (value, [rises, highest, next]) = stencil.sums::<V, 3>(&weights, others);
                    (value, rises, [highest, next])
                };
                // Dividing by the rises first keeps the squares in range for φ of any size.
                let scale = 1.0 / (rises[0].abs() + rises[1].abs() + rises[2].abs());
                let gradient = by_axis(|a| rises[a] * scale * window.per_cell[a]);
                let inverse = 1.0 / dot(gradient, gradient).sqrt();
                let (normal, height) =
                    (by_axis(|a| gradient[a] * inverse), value * scale * inverse);
                if trust.is_none() {
                    let size = |of: Triple| {
                        dot(by_axis(|a| of[a].abs() * scale), window.per_cell) * inverse
                    };
                    trust =
                        Trust::of::<N>(size(differences[0]), size(differences[1]), window.pushed);
                }
                let Some(Trust { doubt, distance_settled, point_settled }) = trust else {
                    return found.ok_or(Failure::Rough);
                };

                // The node's own height above the contour of the tangent plane.
                let signed = height - dot(normal, point);
                let offset = by_axis(|a| -signed * normal[a]);
                let target = bounded(offset);
                let step = by_axis(|a| (target[a] - point[a]) * window.per_cell[a]);
                let square = dot(step, step);
                if square <= distance_settled {
                    let too_far = |a: usize| {
                        (offset[a] < low[a].0 && !low[a].1) || (offset[a] > high[a].0 && !high[a].1)
                    };
                    if (signed > 0.0) != (phi > 0.0) || (0..DIMS).any(too_far) {
                        return found.ok_or(Failure::Lost);
                    }
                    found = Some(Foot {
                        offset,
                        ..found.unwrap_or(Foot { offset, distance: signed.abs(), doubt })
                    });
                    if !self.needs_point || square <= point_settled {
                        break 'windows;
                    }
                }

                let along = dot(normal, point);
                let sideways = by_axis(|a| along * normal[a] - point[a]);
                let factor = match last {
                    Some((moved, before)) if target == offset => {
                        let response = dot(moved, by_axis(|a| before[a] - sideways[a]));
                        if response > 0.0 {
                            between(RELAXATION.0, dot(moved, moved) / response, RELAXATION.1)
                        } else {
                            1.0
                        }
                    }
                    _ => 1.0,
                };
                let mut by = by_axis(|a| factor * sideways[a] - height * normal[a]);
                let cells = by_axis(|a| by[a] * window.per_cell[a]);
                if dot(cells, cells) > LONGEST_STEP * LONGEST_STEP {
                    let share = LONGEST_STEP / dot(cells, cells).sqrt();
                    (by, last) = (by_axis(|a| share * by[a]), None);
                } else {
                    last = Some((by_axis(|a| factor * sideways[a]), sideways));
                }
                point = bounded(by_axis(|a| point[a] + by[a]));
                if !window.suits(point) {
                    continue 'windows;
                }
            }
        }
        found.ok_or(Failure::Lost)
    }
}

/// `value` within the limits; the lower one if it is NaN.
#[inline(always)]
fn between(low: f64, value: f64, high: f64) -> f64 {
    let value = if value > low { value } else { low };
    if value < high {
        value
    } else {
        high
    }
}
