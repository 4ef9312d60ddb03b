//! Newton's step towards the foot, from the polynomial's first and second derivatives at one point.
//!
//! The foot x of a node at the origin has φ(x) = 0 and x = −d n(x), for the distance d and the normal n. With
//! the matrix M of second derivatives over the slope, a step s changes the normal by M s. So the step goes down
//! onto the contour, and along it by the solution of (1 + d M) s = −x − d n within the tangent plane.
//!
//! What is left of the distance's error is of third order in the step. From a φ that is nearly a distance, one
//! step is therefore enough, and the polynomial need not be evaluated again at its end.

use super::{polynomial::Polynomial, stencil::Stencil, tangent::Plane};
use crate::scheme::lanes::{each, Vector};
use crate::scheme::vectors::{dot, length, minus, scaled};

/// The least `stiffness` that a step is relied on with.
const LEAST_STIFFNESS: f64 = 0.3;

pub struct Newton<V: Vector, const DIMS: usize> {
    pub step: [V; DIMS],
    /// The harmonic mean of 1 + d × curvature in the two main directions. It is 1 for a plane, and 0 at a
    /// centre of curvature.
    pub stiffness: V,
    /// Where the step leads to a clear minimum of the distance.
    pub is_sound: V::Mask,
    /// The node's foot on the tangent plane at the end of the step, and its height above that.
    pub foot: [V; DIMS],
    pub height: V,
}

impl<V: Vector, const DIMS: usize> Newton<V, DIMS> {
    /// From `point`, where the polynomial has the tangent `plane`.
    #[inline(always)]
    pub fn from<const N: usize>(
        point: [V; DIMS],
        polynomial: &Polynomial<V, N, DIMS>,
        stencil: &Stencil<V, DIMS>,
        plane: &Plane<V, DIMS>,
    ) -> Self {
        let (normal, matrix) =
            (plane.normal, plane.over_slope(polynomial.second_derivatives(), stencil));
        let (distance, turn) = (plane.height - dot(normal, point), times(&matrix, normal));
        let (sum, product) = curvatures(&matrix, normal, turn);

        // The inverse of a 2 × 2 matrix is its trace less itself, over its determinant.
        let wanted = within(minus(scaled(turn, distance * plane.height), point), normal);
        let stretch = sum * distance + 1.0;
        let (trace, determinant) = (stretch + 1.0, stretch + product * distance * distance);
        let bent = within(times(&matrix, wanted), normal);
        let sideways = minus(scaled(wanted, stretch), scaled(bent, distance));
        let sideways = scaled(sideways, V::splat(1.0) / determinant);
        let step = minus(sideways, scaled(normal, plane.height));
        let stiffness = determinant * 2.0 / trace;

        let change = times(&matrix, step);
        let gradient = each!(DIMS, a => normal[a] + change[a]);
        let (inverse, end) =
            (V::splat(1.0) / length(gradient), each!(DIMS, a => point[a] + step[a]));
        let height = (dot(step, change) * 0.5 - dot(gradient, end)) * inverse;
        Self {
            step,
            stiffness,
            is_sound: V::splat(0.0).below(trace) & V::splat(LEAST_STIFFNESS).at_most(stiffness),
            foot: scaled(gradient, -height * inverse),
            height,
        }
    }
}

/// The sum and the product of the main curvatures of the level set. `turn` is `matrix` times `normal`.
#[inline(always)]
fn curvatures<V: Vector, const DIMS: usize>(
    matrix: &[[V; DIMS]; DIMS],
    normal: [V; DIMS],
    turn: [V; DIMS],
) -> (V, V) {
    let (diagonal, across) = (each!(DIMS, a => matrix[a][a]), dot(normal, turn));
    if DIMS == 2 {
        return (diagonal[0] + diagonal[1] - across, V::splat(0.0));
    }
    let sum = diagonal[0] + diagonal[1] + diagonal[DIMS - 1] - across;
    let mixed = [matrix[0][1], matrix[0][DIMS - 1], matrix[1][DIMS - 1]];
    let squares =
        dot(diagonal, diagonal) + (dot(mixed, mixed) - dot(turn, turn)) * 2.0 + across * across;
    (sum, (sum * sum - squares) * 0.5)
}

#[inline(always)]
fn times<V: Vector, const DIMS: usize>(matrix: &[[V; DIMS]; DIMS], vector: [V; DIMS]) -> [V; DIMS] {
    each!(DIMS, a => dot(matrix[a], vector))
}

/// The part of a vector within the plane of this `normal`.
#[inline(always)]
fn within<V: Vector, const DIMS: usize>(vector: [V; DIMS], normal: [V; DIMS]) -> [V; DIMS] {
    minus(vector, scaled(normal, dot(normal, vector)))
}
