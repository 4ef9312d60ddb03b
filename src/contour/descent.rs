//! The steps of the search for a foot, for one node in each lane. Points are offsets from the node.
//!
//! Each step goes to the foot on the contour of the tangent plane at the last point (D. Chopp, "Some
//! improvements of the fast marching method", 2001), with a secant correction along the contour. If the
//! polynomial has second derivatives, the last step is Newton's. Only the last is: from farther away such steps
//! lose more feet, in necks and at the ends of the grid.

use super::fused::dot;
use super::tangent::{Limits, Plane, Secant};
use super::trust::{Layer, Trust};
use super::{newton::Newton, nodes::NodeLanes, polynomial::Polynomial, rough, stencil::Stencil};
use crate::grid::{bits::set_bits, region::Region};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::{chosen, largest, length, minus, scaled};

/// No step is longer than this many cells: the tangent plane says nothing of what lies farther.
const LONGEST_STEP: f64 = 1.5;
/// A point within this share of a cell from the contour is on it.
const ON_CONTOUR: f64 = 0.05;
/// At a root, φ's second differences are at most this many times its rise in a cell. A descent on a double
/// root ends where they are 10 times as much or more.
const MOST_BEND: f64 = 8.0;

/// What a descent has found.
pub struct Feet<V: Vector, const DIMS: usize> {
    pub found: V::Mask,
    pub rough: V::Mask,
    pub offset: [V; DIMS],
    pub distance: V,
    pub doubt: V,
}

impl<V: Vector, const DIMS: usize> Feet<V, DIMS> {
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

/// The node's foot on the contour of a tangent plane.
pub struct Aim<V, const DIMS: usize> {
    /// The node's height above that contour.
    height: V,
    foot: [V; DIMS],
    /// The nearest point to that within the limits.
    reachable: [V; DIMS],
    /// How far the present point lies from the node along the normal.
    along: V,
}

/// What one lane carries from a step to the next, in which it may have other neighbours.
pub type Saved = [[f64; WIDTH]; 7];

/// On polynomials through `N` nodes along each axis.
pub struct Descent<'a, V: Vector, const N: usize, const DIMS: usize> {
    lanes: &'a NodeLanes<'a>,
    limits: &'a Limits<V, DIMS>,
    is_positive: V::Mask,
    /// The lanes that have not ended.
    pub going: V::Mask,
    point: [V; DIMS],
    /// Each lane's stencil was placed round its `anchor`, and in the `fresh` lanes for this step.
    stencil: Stencil<V, DIMS>,
    anchor: [V; DIMS],
    fresh: V::Mask,
    trust: Trust<V>,
    secant: Secant<V, DIMS>,
    /// The nearest point of the contour on the way, in the lanes that have one.
    passed: [V; DIMS],
    has_passed: V::Mask,
    pub feet: Feet<V, DIMS>,
}

impl<'a, V: Vector, const N: usize, const DIMS: usize> Descent<'a, V, N, DIMS> {
    #[inline(always)]
    pub fn begin(lanes: &'a NodeLanes<'a>, limits: &'a Limits<V, DIMS>, start: [V; DIMS]) -> Self {
        let (zero, nowhere) = (V::splat(0.0), V::nowhere());
        let (going, point) = (dot(start, start).is_finite(), limits.bounded(start));
        Self {
            lanes,
            limits,
            is_positive: zero.below(lanes.values()),
            going,
            point,
            stencil: Stencil::around(lanes, point, N),
            anchor: point,
            fresh: going,
            trust: Trust::of::<N>(zero, zero, zero),
            secant: Secant { known: nowhere, moved: [zero; DIMS], before: [zero; DIMS] },
            passed: start,
            has_passed: nowhere,
            feet: Feet {
                found: nowhere,
                rough: nowhere,
                offset: start,
                distance: zero,
                doubt: zero,
            },
        }
    }

    /// For each lane.
    #[inline(always)]
    pub fn saved(&self) -> [Saved; WIDTH] {
        let (Self { trust, secant, feet, .. }, one) = (self, V::splat(1.0));
        let parts = [
            (self.anchor, trust.roughness),
            (self.point, one.only(self.fresh)),
            (secant.moved, one.only(secant.known)),
            (secant.before, trust.doubt),
            (self.passed, one.only(self.has_passed)),
            (feet.offset, one.only(feet.found)),
            ([feet.distance; DIMS], feet.doubt),
        ];
        let parts = each!(7, part => {
            let (vector, number) = parts[part];
            V::transposed([vector[0], vector[1], vector[DIMS - 1], number])
        });
        each!(WIDTH, lane => each!(7, part => parts[part][lane].to_array()))
    }

    /// The inverse of `saved`, for a descent that has begun at the `anchors` of lanes that were going.
    #[inline(always)]
    pub fn restore(&mut self, saved: [&Saved; WIDTH]) {
        let zero = V::splat(0.0);
        let [anchor, point, moved, before, passed, foot, result] = each!(7, part => {
            let numbers = V::transposed(each!(WIDTH, lane => V::from_array(saved[lane][part])));
            (each!(DIMS, a => numbers[a]), numbers[3])
        });
        (self.point, self.fresh) = (point.0, zero.below(point.1));
        self.trust = Trust { roughness: anchor.1, doubt: before.1 };
        self.secant = Secant { known: zero.below(moved.1), moved: moved.0, before: before.0 };
        (self.passed, self.has_passed) = (passed.0, zero.below(passed.1));
        (self.feet.offset, self.feet.found) = (foot.0, zero.below(foot.1));
        (self.feet.distance, self.feet.doubt) = (result.0[0], result.1);
    }

    #[inline(always)]
    pub fn anchors(saved: [&Saved; WIDTH]) -> [V; DIMS] {
        each!(DIMS, a => V::from_array(each!(WIDTH, lane => saved[lane][0][a])))
    }

    #[inline(always)]
    pub fn is_over(&self) -> bool {
        V::bits(self.going) == 0
    }

    #[inline(always)]
    fn end_as_rough(&mut self, lanes: V::Mask) {
        self.feet.rough |= lanes;
        self.going &= !lanes;
    }

    /// No stencil may hold a wall. No front passes one, so a wall on the way there counts too.
    #[inline(always)]
    pub fn stop_at_walls(&mut self) {
        let (patch, mut walled) = (self.lanes.patch, [0.0; WIDTH]);
        if patch.has_walls {
            for lane in set_bits(V::bits(self.fresh).into()) {
                let node = Region::of_node(*self.lanes.nodes[lane]);
                let way = self.stencil.nodes(patch, lane).hull(&node);
                walled[lane] = f64::from(u8::from(patch.has_wall_in(&way)));
            }
            self.end_as_rough(V::splat(0.0).below(V::from_array(walled)));
        }
    }

    #[inline(always)]
    pub fn evaluate(&self, polynomial: &mut Polynomial<V, N, DIMS>) -> Plane<V, DIMS> {
        polynomial.move_to(self.lanes, &self.stencil, self.point);
        polynomial.read(self.lanes.patch, &self.stencil);
        Plane::of(polynomial, &self.stencil)
    }

    /// Ends the lanes whose new polynomial cannot be trusted.
    #[inline(always)]
    pub fn judge_polynomial(
        &mut self,
        polynomial: &Polynomial<V, N, DIMS>,
        plane: &Plane<V, DIMS>,
        layer: Layer,
    ) {
        if V::bits(self.fresh) != 0 {
            let (highest, next) = polynomial.differences();
            let highest = plane.relative(highest, &self.stencil);
            let next = plane.relative(next, &self.stencil);
            let trust = Trust::of::<N>(highest, next, self.stencil.pushed());
            self.trust = self.trust.unless(self.fresh, trust);
            let in_question =
                self.going & self.fresh & !self.trust.holds::<N>(layer, V::splat(0.0));
            if V::bits(in_question) != 0 {
                let outer = plane.relative(polynomial.outer_bends(&self.stencil), &self.stencil);
                let bend = outer.lesser(rough::unclipped_bend(self.lanes));
                self.end_as_rough(in_question & !self.trust.holds::<N>(layer, bend));
            }
        }
    }

    /// Where the slope is next to nothing beside the bend, φ may touch 0 without crossing it.
    #[inline(always)]
    pub fn may_only_touch(
        &self,
        polynomial: &Polynomial<V, N, DIMS>,
        plane: &Plane<V, DIMS>,
    ) -> V::Mask {
        V::splat(MOST_BEND).below(plane.relative(polynomial.bends(&self.stencil), &self.stencil))
    }

    /// Ends the lanes that are one short step of Newton's from their feet.
    #[inline(always)]
    pub fn try_newton(
        &mut self,
        polynomial: &Polynomial<V, N, DIMS>,
        plane: &Plane<V, DIMS>,
        is_false: V::Mask,
    ) {
        let newton = Newton::from(self.point, polynomial, &self.stencil, plane);
        let end = each!(DIMS, a => self.point[a] + newton.step[a]);
        // The step counts in the shortest cells, since a crossing on such an edge is the first to show an error.
        let step = scaled(newton.step, largest(self.stencil.per_cell()));
        let square = dot(step, step);
        let is_valid = self.limits.contain(end)
            & self.stencil.suits(end)
            & !(is_false | self.is_wrong_side(newton.height));
        // The foot's error grows with its distance, and towards a centre of curvature.
        let error = square * square * (self.square_in_cells(end) + 1.0);
        let allowed = self.trust.newton_settled() * newton.stiffness * newton.stiffness;
        let found = self.going & newton.is_sound & is_valid & error.at_most(allowed);
        self.feet.note(found, newton.foot, newton.height.abs(), self.trust.doubt);
        self.going &= !found;
    }

    /// Where the node's `height` above the contour has not the sign of its value.
    #[inline(always)]
    fn is_wrong_side(&self, height: V) -> V::Mask {
        let is_above = V::splat(0.0).below(height);
        (is_above & !self.is_positive) | (self.is_positive & !is_above)
    }

    #[inline(always)]
    pub fn aim(&self, plane: &Plane<V, DIMS>) -> Aim<V, DIMS> {
        let along = dot(plane.normal(), self.point);
        let height = plane.height() - along;
        let foot = scaled(plane.normal(), -height);
        Aim { height, foot, reachable: self.limits.bounded(foot), along }
    }

    /// Ends the lanes whose points have settled. If it `needs_point`, the descent goes on to refine that.
    #[inline(always)]
    pub fn judge_point(&mut self, aim: &Aim<V, DIMS>, is_false: V::Mask, needs_point: bool) {
        let square = self.square_in_cells(minus(aim.reachable, self.point));
        let settled = self.going & square.at_most(self.trust.distance_settled());
        if V::bits(settled) == 0 {
            return;
        }
        let is_wrong_side = self.is_wrong_side(aim.height);
        let lost = settled & (is_false | is_wrong_side | self.limits.exceeded_by(aim.foot));
        let found = settled & !lost;

        self.feet.note(found, aim.foot, aim.height.abs(), self.trust.doubt);

        let done =
            if needs_point { found & square.at_most(self.trust.point_settled()) } else { found };
        self.going &= !(lost | done);
    }

    /// Remembers the nearest point of the contour that the descent has passed, of those whose normals
    /// nearly meet the node.
    #[inline(always)]
    pub fn note_passing(&mut self, plane: &Plane<V, DIMS>, aim: &Aim<V, DIMS>, is_false: V::Mask) {
        let down = scaled(plane.normal(), plane.height());
        let foot = minus(self.point, down);
        let is_on_contour = self.square_in_cells(down).at_most(V::splat(ON_CONTOUR * ON_CONTOUR));
        let is_square = length(foot).at_most(aim.height.abs() * (1.0 + ON_CONTOUR));
        let is_valid =
            self.going & is_on_contour & is_square & !is_false & !self.limits.exceeded_by(aim.foot);
        let is_nearer =
            is_valid & (!self.has_passed | dot(foot, foot).below(dot(self.passed, self.passed)));
        self.passed = chosen(is_nearer, foot, self.passed);
        self.has_passed |= is_nearer;
    }

    /// Near a centre of curvature the point creeps, and between two rough polynomials it goes back and
    /// forth. But there any point of the contour is about as near as the foot.
    #[inline(always)]
    pub fn settle_for_passed(&mut self) {
        let found = self.going & !self.feet.found & self.has_passed;
        self.feet.note(found, self.passed, length(self.passed), self.trust.doubt);
    }

    /// Moves down onto the plane's contour, and sideways along it towards the foot.
    #[inline(always)]
    pub fn step(&mut self, plane: &Plane<V, DIMS>, aim: &Aim<V, DIMS>) {
        let sideways = minus(scaled(plane.normal(), aim.along), self.point);
        let is_free = each!(DIMS, a => aim.reachable[a].equals(aim.foot[a]));
        let is_free = is_free[0] & is_free[1] & is_free[DIMS - 1];
        let mut moved = scaled(sideways, self.secant.factor(sideways, is_free));
        let mut by = minus(moved, scaled(plane.normal(), plane.height()));

        let square = self.square_in_cells(by);
        let too_long = V::splat(LONGEST_STEP * LONGEST_STEP).below(square);
        if V::bits(self.going & too_long) != 0 {
            let share = V::select(too_long, V::splat(LONGEST_STEP) / square.sqrt(), V::splat(1.0));
            (by, moved) = (scaled(by, share), scaled(moved, share));
        }
        let next = self.limits.bounded(each!(DIMS, a => self.point[a] + by[a]));
        self.point = chosen(self.going, next, self.point);
        self.secant = Secant { known: self.going, moved, before: sideways };
    }

    /// Each point that has left its stencil will get a new one when it is resumed.
    #[inline(always)]
    pub fn move_anchors(&mut self) {
        self.fresh = self.going & !self.stencil.suits(self.point);
        self.anchor = chosen(self.fresh, self.point, self.anchor);
    }

    #[inline(always)]
    fn square_in_cells(&self, way: [V; DIMS]) -> V {
        let cells = each!(DIMS, a => way[a] * self.stencil.spans[a].per_cell);
        dot(cells, cells)
    }
}
