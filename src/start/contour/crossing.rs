//! Where the contour crosses the edges at a node, by linear interpolation.

use crate::grid::{by_axis, face::Face, line::Line, Node};
use crate::scheme::lanes::{each, Lanes};

/// The nearest crossing along one axis.
#[derive(Clone, Copy)]
pub struct Crossing {
    pub face: Face,
    /// The share of the edge between the node and the crossing.
    pub fraction: f64,
    pub distance: f64,
}

/// Whether the signs differ. A zero or a wall, which is NaN, forms no crossing.
#[inline(always)]
pub fn crosses<L: Lanes>(phi: L, other: L) -> L::Mask {
    let zero = L::splat(0.0);
    L::either(
        L::both(phi.below(zero), zero.below(other)),
        L::both(zero.below(phi), other.below(zero)),
    )
}

/// The share of a crossed edge that lies on the side of `phi`.
#[inline(always)]
pub fn fraction<L: Lanes>(phi: L, other: L) -> L {
    // Halving both leaves the quotient alone and keeps the difference finite.
    let scale = L::select(phi.sub(other).is_finite(), L::splat(1.0), L::splat(0.5));
    scale.mul(phi).div(scale.mul(phi).sub(scale.mul(other)))
}

/// The distance to the crossing on an edge of length `gap`, or infinity if it has none.
#[inline(always)]
pub fn distance_along<L: Lanes>(phi: L, other: L, gap: L) -> L {
    // A node off the contour keeps its sign, however close it is.
    let distance = fraction(phi, other).mul(gap).greater(L::splat(f64::MIN_POSITIVE));
    L::select(crosses(phi, other), distance, L::splat(f64::INFINITY))
}

/// The smallest d of the distances to a crossing along each axis, and each (d / distance)², which cannot overflow.
#[inline(always)]
fn inverse_squares<L: Lanes>(distances: [L; 3]) -> (L, [L; 3]) {
    let least = distances[0].lesser(distances[1]).lesser(distances[2]);
    let ratios = each!(3, a => least.div(distances[a]));
    (least, each!(3, a => ratios[a].mul(ratios[a])))
}

/// The distance to the plane through those crossings, (Σ distance⁻²)^(-1/2). It is NaN if there are none.
#[inline(always)]
pub fn distance_to_plane<L: Lanes>(distances: [L; 3]) -> L {
    let (least, [x, y, z]) = inverse_squares(distances);
    least.div(x.add(y).add(z).root())
}

/// For an axis without a crossing.
const NONE: Crossing =
    Crossing { face: Face::of_axis(0)[0], fraction: 0.0, distance: f64::INFINITY };

pub struct Crossings([Crossing; 3]);

impl Crossings {
    /// `beside` gives φ at a neighbour of the node.
    #[inline(always)]
    pub fn find(lines: &[Line], node: Node, phi: f64, beside: impl Fn(Face) -> f64) -> Self {
        let mut nearest = [NONE; 3];
        for (axis, line) in lines.iter().enumerate() {
            for face in Face::of_axis(axis) {
                let other = beside(face);
                if crosses(phi, other) {
                    let (fraction, distance) = (
                        fraction(phi, other),
                        distance_along(phi, other, line.gap(node[axis], face.side())),
                    );
                    if distance < nearest[axis].distance {
                        nearest[axis] = Crossing { face, fraction, distance };
                    }
                }
            }
        }
        Self(nearest)
    }

    /// The crossings that a node on the contour would have if it lay just off it, towards the
    /// neighbours for which `beside` gives φ. Only the ratios of their distances have a meaning.
    pub fn at_zero(lines: &[Line], node: Node, beside: impl Fn(Face) -> Option<f64>) -> Self {
        let sizes = |axis: usize| Face::of_axis(axis).map(|face| beside(face).map(f64::abs));
        let largest = (0..lines.len()).flat_map(sizes).flatten().fold(f64::MIN_POSITIVE, f64::max);
        let mut nearest = [NONE; 3];
        for (axis, line) in lines.iter().enumerate() {
            let crossing = |face: Face| {
                // A neighbour on the contour serves where there is no other.
                let rise = (beside(face)?.abs() / largest).max(f64::EPSILON);
                Some(Crossing {
                    face,
                    fraction: 0.0,
                    distance: line.gap(node[axis], face.side()) / rise,
                })
            };
            nearest[axis] = Face::of_axis(axis)
                .into_iter()
                .filter_map(crossing)
                .min_by(|a, b| a.distance.total_cmp(&b.distance))
                .unwrap_or(NONE);
        }
        Self(nearest)
    }

    pub fn iter(&self) -> impl Iterator<Item = Crossing> + Clone + '_ {
        self.0.into_iter().filter(|crossing| crossing.distance < NONE.distance)
    }

    /// Keeps the crossings that are `wanted`, unless none is.
    #[inline(always)]
    pub fn prefer(self, wanted: impl Fn(Crossing) -> bool) -> Self {
        let kept = Self(by_axis(|a| if wanted(self.0[a]) { self.0[a] } else { NONE }));
        if kept.least() < NONE.distance {
            kept
        } else {
            self
        }
    }

    #[inline(always)]
    fn least(&self) -> f64 {
        self.0[0].distance.lesser(self.0[1].distance).lesser(self.0[2].distance)
    }

    /// Each axis's crossing with its share, in proportion to distance⁻², of the closest point on their plane.
    #[inline(always)]
    pub fn shares(&self) -> Option<[(f64, Crossing); 3]> {
        let (least, squares) = inverse_squares(by_axis(|a| self.0[a].distance));
        let total = squares[0] + squares[1] + squares[2];
        (least < NONE.distance).then(|| by_axis(|a| (squares[a] / total, self.0[a])))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// On spacings 3 and 8, with the neighbours in the order of the faces.
    fn find(phi: f64, beside: [f64; 4]) -> Crossings {
        let lines = [Line::uniform(3, 3.0), Line::uniform(3, 8.0)];
        Crossings::find(&lines, [1, 1, 0], phi, |face| beside[face.index()])
    }

    impl Crossings {
        fn distance(&self) -> Option<f64> {
            Some(distance_to_plane(self.0.map(|crossing| crossing.distance)))
                .filter(|distance| !distance.is_nan())
        }
    }

    #[test]
    fn two_crossings_give_the_height_of_their_triangle_at_any_scale() {
        for scale in [1.0, 1e-300, 1e308] {
            let crossings = find(scale, [-1e-20, 1.5, 1.5, -1.0].map(|phi| phi * scale));
            assert!((crossings.distance().unwrap() - 2.4).abs() < 1e-12);
            let shares: Vec<f64> =
                crossings.shares().unwrap().into_iter().map(|share| share.0).collect();
            assert!((shares[0] - 0.64).abs() < 1e-12 && (shares[1] - 0.36).abs() < 1e-12);
        }
    }

    #[test]
    fn the_nearer_of_two_crossings_on_one_axis_counts() {
        assert_eq!(find(1.0, [-1.0, -3.0, 1.0, 1.0]).distance(), Some(0.75));
    }

    #[test]
    fn a_wall_or_a_zero_forms_no_crossing() {
        assert_eq!(find(1.0, [f64::NAN, 0.0, -0.0, 2.0]).distance(), None);
    }
}
