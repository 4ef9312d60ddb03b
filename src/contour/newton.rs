//! Newton's step towards the foot, from the polynomial's first and second derivatives at one point.
//!
//! The foot x of a node at the origin has φ(x) = 0 and x = −λ g(x), for the gradient g and a multiple λ. With
//! the matrix M of second derivatives, a step s changes the gradient by M s. So the step goes down onto the
//! contour, and along it by the solution of (1 + λ M) s = −x − λ g within the tangent plane.
//!
//! What is left of the distance's error is of third order in the step. From a φ that is nearly a distance, one
//! step is therefore enough, and the polynomial need not be evaluated again at its end.

use super::fused::{dot, plus_scaled};
use super::{polynomial::Polynomial, stencil::Stencil, tangent::Plane};
use crate::scheme::lanes::{each, Vector};
use crate::scheme::vectors::{minus, scaled};

/// The least `stiffness` that a step is relied on with.
const LEAST_STIFFNESS: f64 = 0.3;

pub struct Newton<V: Vector, const DIMS: usize> {
    pub step: [V; DIMS],
    /// The harmonic mean of 1 + distance × curvature in the two main directions. It is 1 for a plane, and 0 at a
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
        let (gradient, matrix) =
            (plane.gradient, plane.per_length(polynomial.second_derivatives(), stencil));
        let (turn, down) = (times(&matrix, gradient), plane.value * plane.per_square);
        let multiple = (plane.value - dot(gradient, point)) * plane.per_square;
        let (sum, product) = eigenvalues(&matrix, plane, turn);

        // The inverse of a 2 × 2 matrix is its trace less itself, over its determinant.
        let wanted = within(minus(scaled(turn, multiple * down), point), plane);
        let stretch = sum * multiple + 1.0;
        let (trace, determinant) = (stretch + 1.0, product.mul_add(multiple * multiple, stretch));
        let bent = within(times(&matrix, wanted), plane);
        let sideways = plus_scaled(scaled(wanted, stretch), bent, -multiple);
        let step = plus_scaled(scaled(gradient, -down), sideways, V::splat(1.0) / determinant);
        let stiffness = determinant * 2.0 / trace;

        let change = times(&matrix, step);
        let (gradient, end) =
            (each!(DIMS, a => gradient[a] + change[a]), each!(DIMS, a => point[a] + step[a]));
        let square = dot(gradient, gradient);
        let multiple = (dot(step, change) * 0.5 - dot(gradient, end)) / square;
        Self {
            step,
            stiffness,
            is_sound: V::splat(0.0).below(trace) & V::splat(LEAST_STIFFNESS).at_most(stiffness),
            foot: scaled(gradient, -multiple),
            height: multiple * square.sqrt(),
        }
    }
}

/// The sum and the product of those of `matrix` within the plane: the level set's main curvatures, times the
/// slope. `turn` is `matrix` times the gradient.
#[inline(always)]
fn eigenvalues<V: Vector, const DIMS: usize>(
    matrix: &[[V; DIMS]; DIMS],
    plane: &Plane<V, DIMS>,
    turn: [V; DIMS],
) -> (V, V) {
    let diagonal = each!(DIMS, a => matrix[a][a]);
    let across = dot(plane.gradient, turn) * plane.per_square;
    if DIMS == 2 {
        return (diagonal[0] + diagonal[1] - across, V::splat(0.0));
    }
    let sum = diagonal[0] + diagonal[1] + diagonal[DIMS - 1] - across;
    let mixed = [matrix[0][1], matrix[0][DIMS - 1], matrix[1][DIMS - 1]];
    let off_diagonal = dot(mixed, mixed) - dot(turn, turn) * plane.per_square;
    let squares = across.mul_add(across, dot(diagonal, diagonal)) + off_diagonal * 2.0;
    (sum, (sum * sum - squares) * 0.5)
}

#[inline(always)]
fn times<V: Vector, const DIMS: usize>(matrix: &[[V; DIMS]; DIMS], vector: [V; DIMS]) -> [V; DIMS] {
    each!(DIMS, a => dot(matrix[a], vector))
}

/// The part of a vector within the plane.
#[inline(always)]
fn within<V: Vector, const DIMS: usize>(vector: [V; DIMS], plane: &Plane<V, DIMS>) -> [V; DIMS] {
    plus_scaled(vector, scaled(plane.gradient, plane.per_square), -dot(plane.gradient, vector))
}
