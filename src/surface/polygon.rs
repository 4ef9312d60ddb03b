//! Cuts a polygon of more than three corners into triangles.

use super::triangle::Triangle;
use super::Point;
use crate::grid::by_axis;
use crate::scheme::vectors::{dot, length, minus};

/// Rounding moves a corner by no more than this share of its coordinates.
const ROUNDING: f64 = 16.0 * f64::EPSILON;
/// A triangle that faces backwards is passed over if it has less than this share of the polygon's area.
/// Corners that lie in a line give such slivers, once they are rounded to single precision.
const SLIVER: f64 = 1e-6;

pub enum Cut {
    /// Into a fan from the first corner.
    FromCorner,
    /// Into a fan round this point, the mean of the corners. On a twisted quadrilateral that lies on the
    /// bilinear face, whichever corner comes first.
    RoundCentre(Point),
    /// Into these triangles, by the numbers of their corners.
    Into(Vec<[usize; 3]>),
}

struct Polygon<'a> {
    corners: &'a [Point],
    /// Of length 1.
    normal: Point,
    /// An area that counts as none.
    no_area: f64,
}

/// `None` if it crosses itself so that no cut covers it.
pub fn cut(corners: &[Point]) -> Option<Cut> {
    let fan = || corners[1..].windows(2).map(|edge| [corners[0], edge[0], edge[1]]);
    let vectors = || fan().map(|triangle| Triangle::area_vector(triangle, 3));
    let vector = vectors().fold([0.0; 3], |sum, part| by_axis(|a| sum[a] + part[a]));
    let (area, size) =
        (length(vector), corners.as_flattened().iter().fold(0.0, |x, y| y.abs().max(x)));
    let reach = corners.iter().map(|&corner| length(minus(corner, corners[0]))).fold(0.0, f64::max);
    let noise = ROUNDING * size * reach;
    if area <= noise {
        return vectors()
            .all(|part| length(part) <= noise + SLIVER * reach * reach)
            .then_some(Cut::FromCorner);
    }
    let polygon =
        Polygon { corners, normal: vector.map(|x| x / area), no_area: noise + SLIVER * area };

    // Rounding tilts the normal of a long, thin polygon more.
    let height = |&corner: &Point| dot(polygon.normal, minus(corner, corners[0])).abs();
    let is_flat = corners.iter().map(height).fold(0.0, f64::max) <= noise * reach / area;
    if is_flat && fan().all(|triangle| polygon.faces_forwards(triangle)) {
        return Some(Cut::FromCorner);
    }
    let centre = centre(corners);
    let mut edges = corners.iter().zip(corners.iter().cycle().skip(1));
    if edges.all(|(&from, &to)| polygon.faces_forwards([centre, from, to])) {
        return Some(Cut::RoundCentre(centre));
    }
    polygon.ears().map(Cut::Into)
}

/// It has the same bits from any first corner, and either way round.
fn centre(corners: &[Point]) -> Point {
    let mut sorted = corners.to_vec();
    sorted.sort_unstable_by_key(|corner| corner.map(f64::to_bits));
    sorted.dedup();
    let mean = |a: usize| {
        let offsets = sorted.iter().map(|corner| corner[a] - sorted[0][a]);
        sorted[0][a] + offsets.sum::<f64>() / sorted.len() as f64
    };
    by_axis(mean)
}

impl Polygon<'_> {
    /// As seen along the normal.
    fn area(&self, triangle: [Point; 3]) -> f64 {
        dot(self.normal, Triangle::area_vector(triangle, 3))
    }

    fn faces_forwards(&self, triangle: [Point; 3]) -> bool {
        self.area(triangle) >= -self.no_area
    }

    /// Cuts off one corner after another, each of whose triangles holds no other corner.
    fn ears(&self) -> Option<Vec<[usize; 3]>> {
        let (mut left, mut triangles): (Vec<usize>, _) =
            ((0..self.corners.len()).collect(), Vec::new());
        let mut at = 0;
        while left.len() > 2 {
            let ear = |at: usize| by_axis(|i| left[(at + i) % left.len()]);
            at = (at..at + left.len()).find(|&at| self.is_ear(ear(at), &left))? % left.len();
            triangles.push(ear(at));
            left.remove((at + 1) % left.len());
        }
        Some(triangles)
    }

    fn is_ear(&self, ear: [usize; 3], left: &[usize]) -> bool {
        let points = ear.map(|corner| self.corners[corner]);
        let is_in = |point: Point| {
            !points.contains(&point)
                && (0..3).all(|i| self.faces_forwards([points[i], points[(i + 1) % 3], point]))
        };
        let area = self.area(points);
        area.abs() <= self.no_area
            || (area > 0.0 && !left.iter().any(|&corner| is_in(self.corners[corner])))
    }
}
