//! The tangent plane that each step of a descent follows, and the limits that it keeps to.

use super::{fused::dot, nodes::NodeLanes, polynomial::Polynomial, stencil::Stencil};
use crate::grid::face::Side;
use crate::scheme::lanes::{each, Vector};
use crate::scheme::vectors::{largest, minus, scaled};

/// Past the outermost nodes the polynomial serves for this share of a cell. Beyond that the contour
/// goes on along its tangent plane, since extrapolation would magnify every error.
const OVERHANG: f64 = 0.5;
/// The limits of the secant's factor, which is 1 / (1 + curvature × distance).
const RELAXATION: (f64, f64) = (0.15, 4.0);

/// The polynomial's tangent plane at a point.
pub struct Plane<V, const DIMS: usize> {
    /// Of the polynomial times a factor that makes this about 1 in size, whatever the sizes of φ and the cells.
    pub gradient: [V; DIMS],
    pub value: V,
    /// The reciprocal of the gradient's square.
    pub per_square: V,
    /// That factor is the product of these, and might itself overflow.
    scale: V,
    cell: V,
}

impl<V: Vector, const DIMS: usize> Plane<V, DIMS> {
    #[inline(always)]
    pub fn of<const N: usize>(
        polynomial: &Polynomial<V, N, DIMS>,
        stencil: &Stencil<V, DIMS>,
    ) -> Self {
        let (rises, per_cell) = (polynomial.rises(), stencil.per_cell());
        let scale = largest(each!(DIMS, a => rises[a].abs())).rough_reciprocal();
        let cell = largest(per_cell).rough_reciprocal();
        let gradient = each!(DIMS, a => rises[a] * scale * (per_cell[a] * cell));
        let per_square = V::splat(1.0) / dot(gradient, gradient);
        Self { gradient, value: polynomial.value() * scale * cell, per_square, scale, cell }
    }

    #[inline(always)]
    pub fn normal(&self) -> [V; DIMS] {
        scaled(self.gradient, self.per_square.sqrt())
    }

    /// Of the point, above the plane's contour.
    #[inline(always)]
    pub fn height(&self) -> V {
        self.value * self.per_square.sqrt()
    }

    /// The sum of one difference along each axis, over φ's rise in a cell.
    #[inline(always)]
    pub fn relative(&self, differences: [V; DIMS], stencil: &Stencil<V, DIMS>) -> V {
        let factors = scaled(stencil.per_cell(), self.cell);
        dot(scaled(differences, self.scale), factors) * self.per_square.sqrt()
    }

    /// A symmetric matrix of second derivatives per cell, as the derivatives of `gradient` per length.
    #[inline(always)]
    pub fn per_length(
        &self,
        matrix: [[V; DIMS]; DIMS],
        stencil: &Stencil<V, DIMS>,
    ) -> [[V; DIMS]; DIMS] {
        let per_cell = stencil.per_cell();
        let factors = scaled(per_cell, self.cell);
        each!(DIMS, a => each!(DIMS, b => {
            let (a, b) = (a.min(b), a.max(b));
            matrix[a][b] * self.scale * (per_cell[a] * factors[b])
        }))
    }
}

/// The last move along the contour, and what the tangent plane had asked for then.
pub struct Secant<V: Vector, const DIMS: usize> {
    pub known: V::Mask,
    pub moved: [V; DIMS],
    pub before: [V; DIMS],
}

impl<V: Vector, const DIMS: usize> Secant<V, DIMS> {
    /// The share of the move `sideways` to make, where no limit is in the way.
    #[inline(always)]
    pub fn factor(&self, sideways: [V; DIMS], is_free: V::Mask) -> V {
        let response = dot(self.moved, minus(self.before, sideways));
        let applies = self.known & is_free & V::splat(0.0).below(response);
        let factor = dot(self.moved, self.moved) / response;
        V::select(
            applies,
            factor.between(V::splat(RELAXATION.0), V::splat(RELAXATION.1)),
            V::splat(1.0),
        )
    }
}

/// The offsets between which a polynomial may be evaluated.
pub struct Limits<V: Vector, const DIMS: usize> {
    /// By axis and side.
    offsets: [[V; 2]; DIMS],
    /// Where a limit is at an end of the grid. Otherwise it is the end of the search.
    at_end: [[V::Mask; 2]; DIMS],
}

impl<V: Vector, const DIMS: usize> Limits<V, DIMS> {
    #[inline(always)]
    pub fn of(lanes: &NodeLanes) -> Self {
        let zero = V::splat(0.0);
        let mut limits =
            Self { offsets: [[zero; 2]; DIMS], at_end: [[zero.equals(zero); 2]; DIMS] };
        for axis in (0..DIMS).filter(|&axis| axis < lanes.patch.dims) {
            let (first, last) = lanes.ends::<V>(axis);
            let reach = V::splat((lanes.patch.rulers[axis].margin - 1) as f64);
            for side in Side::BOTH {
                let (end, step) = (side.pick(first, last).abs(), V::splat(side.step() as f64));
                let (at_end, place) = (end.at_most(reach), end.lesser(reach) * step);
                let overhang = lanes.between(axis, place, place + step) * OVERHANG;
                limits.offsets[axis][side.index()] =
                    lanes.offset(axis, place) + overhang.only(at_end);
                limits.at_end[axis][side.index()] = at_end;
            }
        }
        limits
    }

    #[inline(always)]
    pub fn bounded(&self, point: [V; DIMS]) -> [V; DIMS] {
        each!(DIMS, a => point[a].between(self.offsets[a][0], self.offsets[a][1]))
    }

    #[inline(always)]
    pub fn contain(&self, point: [V; DIMS]) -> V::Mask {
        let inside = each!(DIMS, a => {
            self.offsets[a][0].at_most(point[a]) & point[a].at_most(self.offsets[a][1])
        });
        inside[0] & inside[1] & inside[DIMS - 1]
    }

    /// Where a point lies beyond the end of the search.
    #[inline(always)]
    pub fn exceeded_by(&self, point: [V; DIMS]) -> V::Mask {
        let mut exceeded = V::nowhere();
        for a in 0..DIMS {
            let ([low, high], at_end) = (self.offsets[a], self.at_end[a]);
            exceeded |= point[a].below(low) & !at_end[0];
            exceeded |= high.below(point[a]) & !at_end[1];
        }
        exceeded
    }
}
