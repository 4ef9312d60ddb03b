//! Where the contour crosses the edges at a node, by linear interpolation.

use crate::scheme::lanes::{each, Lanes};

/// Whether the signs differ. A zero or a wall, which is NaN, forms no crossing.
#[inline(always)]
pub fn crosses<L: Lanes>(phi: L, other: L) -> L::Mask {
    let zero = L::splat(0.0);
    (phi.below(zero) & zero.below(other)) | (zero.below(phi) & other.below(zero))
}

/// The share of a crossed edge that lies on the side of `phi`.
#[inline(always)]
pub fn fraction<L: Lanes>(phi: L, other: L) -> L {
    // Halving both leaves the quotient alone and keeps the difference finite.
    let (half, is_finite) = (L::splat(0.5), (phi - other).is_finite());
    L::select(is_finite, phi, half * phi)
        / L::select(is_finite, phi - other, half * phi - half * other)
}

/// The distance to the crossing on an edge of length `gap`, or infinity if it has none.
#[inline(always)]
pub fn distance_along<L: Lanes>(phi: L, other: L, gap: L) -> L {
    // A node off the contour keeps its sign, however close it is.
    let distance = (fraction(phi, other) * gap).greater(L::splat(f64::MIN_POSITIVE));
    L::select(crosses(phi, other), distance, L::splat(f64::INFINITY))
}

/// The smallest d of the distances to a crossing along each axis, and each (d / distance)², which cannot overflow.
#[inline(always)]
fn inverse_squares<L: Lanes>(distances: [L; 3]) -> (L, [L; 3]) {
    let least = distances[0].lesser(distances[1]).lesser(distances[2]);
    let ratios = each!(3, a => least / distances[a]);
    (least, each!(3, a => ratios[a] * ratios[a]))
}

/// The distance to the plane through those crossings, (Σ distance⁻²)^(-1/2). It is NaN if there are none.
#[inline(always)]
pub fn distance_to_plane<L: Lanes>(distances: [L; 3]) -> L {
    let (least, [x, y, z]) = inverse_squares(distances);
    least / (x + y + z).sqrt()
}

/// Each axis's share, in proportion to distance⁻², of the closest point on that plane.
#[inline(always)]
pub fn shares<L: Lanes>(distances: [L; 3]) -> [L; 3] {
    let (_, squares) = inverse_squares(distances);
    let total = squares[0] + squares[1] + squares[2];
    each!(3, a => squares[a] / total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_crossings_give_the_height_of_their_triangle_at_any_scale() {
        for scale in [1.0, 1e-300, 1e308] {
            let along = |other: f64, gap: f64| distance_along(scale, other * scale, gap);
            let distances = [along(-1e-20, 3.0), along(-1.0, 8.0), along(1.5, 1.0)];
            assert!((distance_to_plane(distances) - 2.4).abs() < 1e-12);
            let [x, y, z] = shares(distances);
            assert!((x - 0.64).abs() < 1e-12 && (y - 0.36).abs() < 1e-12 && z == 0.0);
        }
    }

    #[test]
    fn a_wall_or_a_zero_forms_no_crossing() {
        let distances = [f64::NAN, 0.0, -0.0].map(|other| distance_along(1.0, other, 1.0));
        assert_eq!(distances, [f64::INFINITY; 3]);
        assert!(distance_to_plane(distances).is_nan());
    }
}
