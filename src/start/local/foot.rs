//! The foot of the perpendicular from a node onto the contour of a local polynomial.
//!
//! Each step goes to the foot on the contour of the tangent plane at the last point (D. Chopp, "Some
//! improvements of the fast marching method", 2001), with a secant correction along the contour.
//! The lanes hold different nodes, and none affects another's result.

use super::descent::{Limits, Plane, Secant, Trust};
use super::patch::Patch;
use super::sites::{in_lanes, Sites};
use super::{stencil::Stencil, window::Window, Triple};
use crate::grid::{by_axis, flags::set_bits, region::Region, Node};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::stage::stage;
use crate::scheme::vectors::{chosen, dot, minus, scaled};

const MOST_STEPS: usize = 24;
/// No step is longer than this many cells: the tangent plane says nothing of what lies farther.
const LONGEST_STEP: f64 = 1.5;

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

#[derive(Clone, Copy)]
pub enum Failure {
    /// A kink, a wall or a shape that is too fine: no other guess would help.
    Rough,
    /// The steps did not settle.
    Lost,
}

/// One search for one node's foot.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub node: Node,
    /// The offset at which it begins.
    pub start: Triple,
    pub outcome: Result<Foot, Failure>,
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub patch: &'a Patch<'a>,
    pub kernel: Kernel,
    /// Whether the point itself is wanted. Its error is the root of the distance's, so that takes
    /// more steps. They do not change the distance.
    pub needs_point: bool,
}

impl Search<'_> {
    /// Fills in the outcomes.
    pub fn run(self, degree: Degree, attempts: &mut [Attempt]) {
        with_lanes!(self.kernel, V => match (degree, self.patch.dims) {
            (Degree::Quintic, 3) => self.run_in::<V, 6, 3>(attempts),
            (Degree::Quintic, _) => self.run_in::<V, 6, 2>(attempts),
            (Degree::Cubic, 3) => self.run_in::<V, 4, 3>(attempts),
            (Degree::Cubic, _) => self.run_in::<V, 4, 2>(attempts),
        })
    }

    #[inline(always)]
    fn run_in<V: Vector, const N: usize, const DIMS: usize>(self, attempts: &mut [Attempt]) {
        stage!(V, {
            let mut stencil = Stencil::<V, N, DIMS>::new();
            for group in attempts.chunks_mut(WIDTH) {
                let lanes = in_lanes(group);
                let sites = Sites::new(self.patch, each!(WIDTH, i => &lanes[i].node));
                let start = each!(DIMS, a => V::from_array(each!(WIDTH, i => lanes[i].start[a])));
                let ending = self.descend(&sites, start, &mut stencil);
                let (found, rough) = (V::bits(ending.found), V::bits(ending.rough));
                let (distances, doubts) = (ending.distance.to_array(), ending.doubt.to_array());
                let offsets = each!(DIMS, a => ending.offset[a].to_array());
                for (i, attempt) in group.iter_mut().enumerate() {
                    let offset = by_axis(|a| if a < DIMS { offsets[a][i] } else { 0.0 });
                    attempt.outcome = match (found >> i & 1, rough >> i & 1) {
                        (1, _) => Ok(Foot { offset, distance: distances[i], doubt: doubts[i] }),
                        (_, 1) => Err(Failure::Rough),
                        _ => Err(Failure::Lost),
                    };
                }
            }
        })
    }

    #[inline(always)]
    fn descend<V: Vector, const N: usize, const DIMS: usize>(
        self,
        sites: &Sites,
        start: [V; DIMS],
        stencil: &mut Stencil<V, N, DIMS>,
    ) -> Ending<V, DIMS> {
        let (zero, nowhere) = (V::splat(0.0), V::nowhere());
        let (limits, is_positive) = (Limits::of(sites), zero.below(sites.values()));
        let mut ending =
            Ending { found: nowhere, rough: nowhere, offset: start, distance: zero, doubt: zero };
        let mut going = dot(start, start).is_finite();
        let mut point = limits.bounded(start);
        // Each lane's window was placed round its `anchor`, and in the `fresh` lanes for this step.
        let (mut anchor, mut fresh) = (point, going);
        let mut window = Window::around(sites, anchor, N);
        let mut trust = Trust::of::<N>(zero, zero, zero);
        let mut secant = Secant { known: nowhere, moved: [zero; DIMS], before: [zero; DIMS] };

        for _ in 0..MOST_STEPS {
            if self.patch.has_walls {
                let walled = meets_wall(sites, &window, fresh);
                (ending.rough, going) = (ending.rough | walled, going & !walled);
            }
            stencil.move_to(sites, &window, point, V::bits(going));
            let plane = Plane::of(stencil, &window);
            if V::bits(fresh) != 0 {
                let (highest, next) = stencil.differences();
                let (highest, next) =
                    (plane.relative(highest, &window), plane.relative(next, &window));
                trust = trust.unless(fresh, Trust::of::<N>(highest, next, window.pushed()));
                let trusted = trust.holds();
                ending.rough = ending.rough | (going & !trusted);
                going &= trusted;
            }

            // The node's own height above the contour of the tangent plane.
            let along = dot(plane.normal, point);
            let signed = plane.height - along;
            let offset = scaled(plane.normal, -signed);
            let target = limits.bounded(offset);
            let square = square_in_cells(minus(target, point), &window);
            let settled = going & square.at_most(trust.distance_settled());
            if V::bits(settled) != 0 {
                let is_above = zero.below(signed);
                let is_wrong_side = (is_above & !is_positive) | (is_positive & !is_above);
                let lost = settled & (is_wrong_side | limits.exceeded_by(offset));
                let found = settled & !lost;
                ending.note(found, offset, signed.abs(), trust.doubt);
                let done = match self.needs_point {
                    true => found & square.at_most(trust.point_settled()),
                    false => found,
                };
                going = going & !(lost | done);
            }
            if V::bits(going) == 0 {
                break;
            }

            let sideways = minus(scaled(plane.normal, along), point);
            let is_free = each!(DIMS, a => target[a].equals(offset[a]));
            let is_free = is_free[0] & (is_free[1] & is_free[DIMS - 1]);
            let moved = scaled(sideways, secant.factor(sideways, is_free));
            let mut by = minus(moved, scaled(plane.normal, plane.height));
            let square = square_in_cells(by, &window);
            let too_long = V::splat(LONGEST_STEP * LONGEST_STEP).below(square);
            if V::bits(going & too_long) != 0 {
                by = chosen(too_long, scaled(by, V::splat(LONGEST_STEP) / square.sqrt()), by);
            }
            point = chosen(going, limits.bounded(each!(DIMS, a => point[a] + by[a])), point);
            fresh = going & !window.suits(point);
            secant = Secant { known: going & !(too_long | fresh), moved, before: sideways };
            if V::bits(fresh) != 0 {
                anchor = chosen(fresh, point, anchor);
                window = Window::around(sites, anchor, N);
            }
        }
        ending
    }
}

/// How the searches have ended. Those that are neither found nor rough are lost.
struct Ending<V: Vector, const DIMS: usize> {
    found: V::Mask,
    rough: V::Mask,
    offset: [V; DIMS],
    distance: V,
    doubt: V,
}

impl<V: Vector, const DIMS: usize> Ending<V, DIMS> {
    /// A foot's first distance stands; only its point is refined.
    #[inline(always)]
    fn note(&mut self, found: V::Mask, offset: [V; DIMS], distance: V, doubt: V) {
        let is_first = found & !self.found;
        self.distance = V::select(is_first, distance, self.distance);
        self.doubt = V::select(is_first, doubt, self.doubt);
        self.offset = chosen(found, offset, self.offset);
        self.found |= found;
    }
}

#[inline(always)]
fn square_in_cells<V: Vector, const DIMS: usize>(way: [V; DIMS], window: &Window<V, DIMS>) -> V {
    let cells = each!(DIMS, a => way[a] * window.spans[a].per_cell);
    dot(cells, cells)
}

/// Those of `lanes` with a wall in the window. No front passes a wall, so one on the way there counts too.
#[inline(always)]
fn meets_wall<V: Vector, const DIMS: usize>(
    sites: &Sites,
    window: &Window<V, DIMS>,
    lanes: V::Mask,
) -> V::Mask {
    let mut walled = [0.0; WIDTH];
    for lane in set_bits(V::bits(lanes).into()) {
        let way = window.nodes(sites, lane).hull(&Region::of_node(*sites.nodes[lane]));
        walled[lane] = f64::from(u8::from(sites.patch.has_wall_in(&way)));
    }
    V::splat(0.0).below(V::from_array(walled))
}
