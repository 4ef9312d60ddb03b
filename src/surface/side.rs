//! Whether a point lies behind its nearest facets.
//!
//! Where several meet, each normal counts by its facet's area within a small ball round the closest point.
//! On a clean mesh those are the angles of J. A. Bærentzen and H. Aanæs (2005). But areas need no shared
//! vertices: a seam that rounding has opened changes next to nothing, and a sliver has no weight.

use super::angle::angle;
use super::tree::Tree;
use super::triangle::Triangle;
use super::{Bounds, Point, SINGLE_ROUNDING};
use crate::grid::by_axis;
use crate::scheme::vectors::{cross, dot, length, minus, scaled};

/// The ball's radius is so many roundings, but at most these shares of the triangle and of the distance.
const ROUNDINGS: f64 = 64.0;
const OF_TRIANGLE: f64 = 1.0 / 64.0;
const OF_DISTANCE: f64 = 0.25;
/// A point that lies less than this angle behind a facet's plane lies in it.
const IN_PLANE: f64 = 1e-10;
/// A triangle that is narrower than this share of its length may have a normal that is mostly rounding.
const SLIVER: f64 = 1e-10;

pub struct Nearest {
    pub number: usize,
    /// That of its image.
    pub shift: Point,
    /// Whether another triangle is as near.
    pub is_tied: bool,
}

pub fn is_behind(tree: &Tree, point: Point, shifts: &[Point], nearest: Nearest) -> bool {
    let (triangle, point) = (tree.triangle(nearest.number), minus(point, nearest.shift));
    let (foot, bounds) = (triangle.foot(point), triangle.bounds());
    let way = minus(point, foot);
    let radius = (ROUNDINGS * SINGLE_ROUNDING * bounds.magnitude())
        .min(OF_TRIANGLE * bounds.diagonal())
        .min(OF_DISTANCE * length(way));
    let height =
        |triangle: &Triangle| f64::from(triangle.facing) * dot(triangle.normal(tree.ndim), way);
    if !nearest.is_tied && triangle.rim_square(foot, tree.ndim) > radius * radius {
        return height(&triangle) < 0.0;
    }
    let (mut heights, mut areas) = (0.0, 0.0);
    for &shift in shifts {
        let centre = minus(foot, minus(shift, nearest.shift));
        for number in tree.numbers_meeting(Bounds::of_point(centre).grown(radius)) {
            let triangle = tree.triangle(number);
            let area = size_in_ball(&triangle, tree.ndim, centre, radius);
            (heights, areas) = (heights + area * height(&triangle), areas + area);
        }
    }
    if areas > 0.0 {
        heights < -IN_PLANE * areas * length(way)
    } else {
        height(&triangle) < 0.0
    }
}

/// The area of a triangle within a ball, or the length of a segment within a disc.
fn size_in_ball(triangle: &Triangle, ndim: usize, centre: Point, radius: f64) -> f64 {
    let corners = triangle.corners.map(|corner| minus(corner, centre));
    if ndim == 2 {
        let chord = part_within(corners[0], corners[1], radius * radius);
        return chord.map_or(0.0, |[from, to]| length(minus(to, from)));
    }
    let (normal, longest) = (triangle.normal(ndim), triangle.bounds().diagonal());
    if length(Triangle::area_vector(triangle.corners, ndim)) < SLIVER * longest * longest {
        return 0.0;
    }
    let height = dot(normal, corners[0]);
    // The ball meets the triangle's plane in a disc.
    let (square, corners) =
        (radius * radius - height * height, corners.map(|x| minus(x, scaled(normal, height))));
    if square <= 0.0 {
        return 0.0;
    }
    let wedge = |from: Point, to: Point| 0.5 * dot(normal, cross(from, to));
    let sector =
        |from: Point, to: Point| 0.5 * square * angle(2.0 * wedge(from, to), dot(from, to));
    // The part of the disc that lies between its centre and an edge.
    let under_edge = |i: usize| {
        let (from, to) = (corners[i], corners[(i + 1) % 3]);
        match part_within(from, to, square) {
            Some([first, last]) => sector(from, first) + wedge(first, last) + sector(last, to),
            None => sector(from, to),
        }
    };
    (0..3).map(under_edge).sum::<f64>().max(0.0)
}

/// The ends of a segment's part within a ball round the origin, whose radius has this `square`.
fn part_within(from: Point, to: Point, square: f64) -> Option<[Point; 2]> {
    let along = minus(to, from);
    let at = |share: f64| if share < 1.0 { by_axis(|a| from[a] + share * along[a]) } else { to };
    let middle = -dot(from, along) / dot(along, along);
    let nearest = by_axis(|a| from[a] + middle * along[a]);
    // It is NaN if the line misses the ball.
    let half = ((square - dot(nearest, nearest)) / dot(along, along)).sqrt();
    let (first, last) = (middle - half, middle + half);
    (first < 1.0 && last > 0.0).then(|| [at(first.max(0.0)), at(last)])
}
