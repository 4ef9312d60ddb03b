//! The steps of the search for a foot, for one node in each lane. Points are offsets from the node.
//!
//! Each step goes to the foot on the contour of the tangent plane at the last point (D. Chopp, "Some
//! improvements of the fast marching method", 2001), with a secant correction along the contour.

use super::tangent::{Limits, Plane, Secant};
use super::{nodes::NodeLanes, polynomial::Polynomial, stencil::Stencil, trust::Trust};
use crate::grid::{bits::set_bits, region::Region};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::{chosen, dot, minus, scaled};

/// No step is longer than this many cells: the tangent plane says nothing of what lies farther.
const LONGEST_STEP: f64 = 1.5;

/// What a descent has found. The lanes that end neither found nor rough are lost.
pub struct Feet<V: Vector, const DIMS: usize> {
    pub found: V::Mask,
    pub rough: V::Mask,
    pub offset: [V; DIMS],
    pub distance: V,
    pub doubt: V,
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

/// On polynomials through `N` nodes along each axis.
pub struct Descent<'a, V: Vector, const N: usize, const DIMS: usize> {
    lanes: &'a NodeLanes<'a>,
    limits: Limits<V, DIMS>,
    is_positive: V::Mask,
    /// The lanes that have not ended.
    going: V::Mask,
    point: [V; DIMS],
    /// Each lane's stencil was placed round its `anchor`, and in the `fresh` lanes for this step.
    stencil: Stencil<V, DIMS>,
    anchor: [V; DIMS],
    fresh: V::Mask,
    trust: Trust<V>,
    secant: Secant<V, DIMS>,
    pub feet: Feet<V, DIMS>,
}

impl<'a, V: Vector, const N: usize, const DIMS: usize> Descent<'a, V, N, DIMS> {
    #[inline(always)]
    pub fn begin(lanes: &'a NodeLanes<'a>, start: [V; DIMS]) -> Self {
        let (zero, nowhere, limits) = (V::splat(0.0), V::nowhere(), Limits::of(lanes));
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
            feet: Feet {
                found: nowhere,
                rough: nowhere,
                offset: start,
                distance: zero,
                doubt: zero,
            },
        }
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
                let way = self.stencil.nodes(self.lanes, lane).hull(&node);
                walled[lane] = f64::from(u8::from(patch.has_wall_in(&way)));
            }
            self.end_as_rough(V::splat(0.0).below(V::from_array(walled)));
        }
    }

    #[inline(always)]
    pub fn evaluate(&self, polynomial: &mut Polynomial<V, N, DIMS>) -> Plane<V, DIMS> {
        polynomial.move_to(self.lanes, &self.stencil, self.point, V::bits(self.going));
        Plane::of(polynomial, &self.stencil)
    }

    /// Ends the lanes whose new polynomial cannot be trusted.
    #[inline(always)]
    pub fn judge_polynomial(
        &mut self,
        polynomial: &Polynomial<V, N, DIMS>,
        plane: &Plane<V, DIMS>,
    ) {
        if V::bits(self.fresh) != 0 {
            let (highest, next) = polynomial.differences();
            let highest = plane.relative(highest, &self.stencil);
            let next = plane.relative(next, &self.stencil);
            let trust = Trust::of::<N>(highest, next, self.stencil.pushed());
            self.trust = self.trust.unless(self.fresh, trust);
            self.end_as_rough(self.going & !self.trust.holds());
        }
    }

    #[inline(always)]
    pub fn aim(&self, plane: &Plane<V, DIMS>) -> Aim<V, DIMS> {
        let along = dot(plane.normal, self.point);
        let height = plane.height - along;
        let foot = scaled(plane.normal, -height);
        Aim { height, foot, reachable: self.limits.bounded(foot), along }
    }

    /// Ends the lanes whose points have settled. A foot's first distance stands; if it `needs_point`,
    /// the descent goes on to refine that.
    #[inline(always)]
    pub fn judge_point(&mut self, aim: &Aim<V, DIMS>, needs_point: bool) {
        let square = self.square_in_cells(minus(aim.reachable, self.point));
        let settled = self.going & square.at_most(self.trust.distance_settled());
        if V::bits(settled) == 0 {
            return;
        }
        let is_above = V::splat(0.0).below(aim.height);
        let is_wrong_side = (is_above & !self.is_positive) | (self.is_positive & !is_above);
        let lost = settled & (is_wrong_side | self.limits.exceeded_by(aim.foot));
        let found = settled & !lost;

        let (is_first, feet) = (found & !self.feet.found, &mut self.feet);
        feet.distance = V::select(is_first, aim.height.abs(), feet.distance);
        feet.doubt = V::select(is_first, self.trust.doubt, feet.doubt);
        feet.offset = chosen(found, aim.foot, feet.offset);
        feet.found |= found;

        let done =
            if needs_point { found & square.at_most(self.trust.point_settled()) } else { found };
        self.going &= !(lost | done);
    }

    /// Moves down onto the plane's contour, and sideways along it towards the foot.
    #[inline(always)]
    pub fn step(&mut self, plane: &Plane<V, DIMS>, aim: &Aim<V, DIMS>) {
        let sideways = minus(scaled(plane.normal, aim.along), self.point);
        let is_free = each!(DIMS, a => aim.reachable[a].equals(aim.foot[a]));
        let is_free = is_free[0] & is_free[1] & is_free[DIMS - 1];
        let moved = scaled(sideways, self.secant.factor(sideways, is_free));
        let mut by = minus(moved, scaled(plane.normal, plane.height));

        let square = self.square_in_cells(by);
        let too_long = V::splat(LONGEST_STEP * LONGEST_STEP).below(square);
        if V::bits(self.going & too_long) != 0 {
            by = chosen(too_long, scaled(by, V::splat(LONGEST_STEP) / square.sqrt()), by);
        }
        let next = self.limits.bounded(each!(DIMS, a => self.point[a] + by[a]));
        self.point = chosen(self.going, next, self.point);
        self.secant = Secant { known: self.going & !too_long, moved, before: sideways };
    }

    /// Gives a new stencil to each point that has left its own.
    #[inline(always)]
    pub fn place_stencil(&mut self) {
        self.fresh = self.going & !self.stencil.suits(self.point);
        self.secant.known &= !self.fresh;
        if V::bits(self.fresh) != 0 {
            self.anchor = chosen(self.fresh, self.point, self.anchor);
            self.stencil = Stencil::around(self.lanes, self.anchor, N);
        }
    }

    #[inline(always)]
    fn square_in_cells(&self, way: [V; DIMS]) -> V {
        let cells = each!(DIMS, a => way[a] * self.stencil.spans[a].per_cell);
        dot(cells, cells)
    }
}
