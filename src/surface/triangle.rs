//! One triangle: a point's distance from it, and where a line crosses it. In a plane the same code
//! serves a segment, as a triangle whose last two corners are equal.

use super::{Bounds, Point};
use crate::grid::by_axis;
use crate::scheme::lanes::{each, Lanes};
use crate::scheme::vectors::{chosen, cross, dot, length, minus};

/// Below this square of its height over its length, a triangle's normal is mostly rounding. Its edges
/// then stand for it.
const SLIVER: f64 = 1e-16;
/// The corners at the ends of each edge.
pub const EDGES: [[usize; 2]; 3] = [[0, 1], [1, 2], [0, 2]];

/// The corners are sorted, so that an edge gives the same bits in every triangle that has it.
#[derive(Clone, Copy)]
pub struct Triangle {
    pub corners: [Point; 3],
    /// 1 if the facet runs round in that order, and −1 if against it. It is 0 for twins that face both ways.
    pub facing: i8,
    pub facet: u32,
}

impl Triangle {
    #[inline(always)]
    pub fn new(mut corners: [Point; 3], facet: u32, ndim: usize) -> Self {
        let mut facing = 1;
        for &first in if ndim == 3 { &[0, 1, 0][..] } else { &[0] } {
            if corners[first + 1] < corners[first] {
                corners.swap(first, first + 1);
                facing = -facing;
            }
        }
        corners[2] = corners[ndim - 1];
        Self { corners, facing, facet }
    }

    /// By the right-hand rule, or to the right of a segment. Its length is the area, or the length.
    #[inline(always)]
    pub fn area_vector([a, b, c]: [Point; 3], ndim: usize) -> Point {
        cross(minus(b, a), if ndim == 3 { minus(c, a).map(|x| 0.5 * x) } else { [0.0, 0.0, 1.0] })
    }

    /// Of the sorted corners. Its length is 1, or 0 without an area.
    pub fn normal(&self, ndim: usize) -> Point {
        let vector = Self::area_vector(self.corners, ndim);
        let area = length(vector);
        vector.map(|x| if area > 0.0 { x / area } else { 0.0 })
    }

    /// The point with these weights on the corners, which add up to 1.
    pub fn point_at(&self, weights: [f64; 3]) -> Point {
        by_axis(|a| dot(weights, by_axis(|i| self.corners[i][a])))
    }

    /// The square of a point's distance from the edges, or from a segment's ends.
    pub fn rim_square(&self, point: Point, ndim: usize) -> f64 {
        let shape = Shape::<f64>::new(self.corners);
        let square = |i: usize| match ndim {
            3 => shape.edge_square(i, point).0,
            _ => dot(minus(point, self.corners[i]), minus(point, self.corners[i])),
        };
        (0..ndim).map(square).fold(f64::INFINITY, f64::min)
    }

    #[inline(always)]
    pub fn has_extent(corners: [Point; 3], ndim: usize) -> bool {
        Self::area_vector(corners, ndim) != [0.0; 3]
    }

    pub fn has_distinct_corners([a, b, c]: [Point; 3], ndim: usize) -> bool {
        a != b && (ndim == 2 || (a != c && b != c))
    }

    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [a, b, c] = by_axis(|i| Bounds::of_point(self.corners[i]));
        a.hull(&b).hull(&c)
    }

    /// The closest point to `point`.
    pub fn foot(&self, point: Point) -> Point {
        Shape::<f64>::new(self.corners).foot(point)
    }

    /// Where the line through `point` along `axis` crosses, and the sign of the sorted corners' normal
    /// along it. A line through an edge or a corner counts as moved aside by less than any length, and
    /// the tests are exact. So it enters and leaves a closed surface equally often.
    #[inline(always)]
    pub fn crossing(&self, point: Point, axis: usize, ndim: usize) -> Option<(f64, i8)> {
        let depths = by_axis(|i| self.corners[i][axis]);
        if ndim == 2 {
            let [a, b] = [0, 1].map(|i| self.corners[i][1 - axis] - point[1 - axis]);
            let depth = || depths[0] + (depths[1] - depths[0]) * (a / (a - b));
            return ((a > 0.0) != (b > 0.0))
                .then(|| (depth(), if (b > 0.0) == (axis == 0) { 1 } else { -1 }));
        }
        let across = [(axis + 1) % 3, (axis + 2) % 3];
        let [a, b, c] = by_axis(|i| across.map(|a| self.corners[i][a] - point[a]));
        let side = turn(a, b);
        if side == 0 || turn(b, c) != side || turn(c, a) != side {
            return None;
        }
        let weights = [determinant(b, c), determinant(c, a), determinant(a, b)];
        let total = weights[0] + weights[1] + weights[2];
        let rise = weights[1] * (depths[1] - depths[0]) + weights[2] * (depths[2] - depths[0]);
        Some((depths[0] + if total == 0.0 { 0.0 } else { rise / total }, side))
    }
}

/// a × b to a few ulps, however much its two products cancel (W. Kahan's way).
#[inline(always)]
fn determinant(a: [f64; 2], b: [f64; 2]) -> f64 {
    let product = a[1] * b[0];
    a[0].mul_add(b[1], -product) - a[1].mul_add(b[0], -product)
}

/// The sign of a × b, with the origin moved by (ε, ε²).
#[inline(always)]
fn turn(a: [f64; 2], b: [f64; 2]) -> i8 {
    let mut value = a[0] * b[1] - a[1] * b[0];
    if value == 0.0 {
        let ties = [determinant(a, b), a[1] - b[1], b[0] - a[0]];
        value = ties.into_iter().find(|&tie| tie != 0.0).unwrap_or(0.0);
    }
    i8::from(value > 0.0) - i8::from(value < 0.0)
}

type Triple<L> = [L; 3];

/// The square of a point's distance from a box.
#[inline(always)]
pub fn box_square<L: Lanes>(low: Triple<L>, high: Triple<L>, point: Triple<L>) -> L {
    let gaps =
        each!(3, a => (low[a] - point[a]).greater(point[a] - high[a]).greater(L::splat(0.0)));
    dot(gaps, gaps)
}

/// What distances need of a triangle. The lanes hold several triangles, or one for several points.
pub struct Shape<L> {
    corners: [Triple<L>; 3],
    edges: [Triple<L>; 3],
    /// The reciprocals of the squares of the edges and of the normal. The last is 0 for a sliver.
    per_edge: [L; 3],
    per_normal: L,
    normal: Triple<L>,
    /// In the plane, from each edge towards the inside.
    inward: [Triple<L>; 3],
    low: Triple<L>,
    high: Triple<L>,
}

impl<L: Lanes> Shape<L> {
    #[inline(always)]
    pub fn new(corners: [Triple<L>; 3]) -> Self {
        let (one, [a, b, c]) = (L::splat(1.0), corners);
        let edges = [minus(b, a), minus(c, b), minus(c, a)];
        let squares = each!(3, i => dot(edges[i], edges[i]));
        let normal = cross(edges[0], edges[2]);
        let (area, longest) =
            (dot(normal, normal), squares[0].greater(squares[1]).greater(squares[2]));
        let floor = (longest * longest * SLIVER).greater(L::splat(f64::MIN_POSITIVE));
        Self {
            corners,
            edges,
            per_edge: each!(3, i => one / squares[i]),
            per_normal: (one / area).only(floor.below(area)),
            normal,
            inward: [cross(normal, edges[0]), cross(normal, edges[1]), cross(edges[2], normal)],
            low: each!(3, i => a[i].lesser(b[i]).lesser(c[i])),
            high: each!(3, i => a[i].greater(b[i]).greater(c[i])),
        }
    }

    /// Also how far along the edge the foot lies, from 0 to 1.
    #[inline(always)]
    fn edge_square(&self, edge: usize, point: Triple<L>) -> (L, L) {
        let (one, along) = (L::splat(1.0), self.edges[edge]);
        let from = minus(point, self.corners[EDGES[edge][0]]);
        let to = minus(point, self.corners[EDGES[edge][1]]);
        let share = (dot(from, along) * self.per_edge[edge]).greater(L::splat(0.0));
        let offset = each!(3, a => from[a] - share * along[a]);
        (L::select(share.below(one), dot(offset, offset), dot(to, to)), share)
    }

    #[inline(always)]
    fn plane_square(&self, point: Triple<L>) -> L {
        let height = dot(self.normal, minus(point, self.corners[0]));
        height * self.per_normal * height
    }

    /// Whether the foot on the plane lies within the edges.
    #[inline(always)]
    fn is_over(&self, point: Triple<L>) -> L::Mask {
        let depths = each!(3, i => dot(self.inward[i], minus(point, self.corners[EDGES[i][0]])));
        L::splat(0.0).below(depths[0].lesser(depths[1]).lesser(depths[2]).lesser(self.per_normal))
    }

    /// The closest point.
    #[inline(always)]
    pub fn foot(&self, point: Triple<L>) -> Triple<L> {
        let (mut least, mut foot) = (L::splat(f64::INFINITY), self.corners[0]);
        for (edge, [from, to]) in EDGES.into_iter().enumerate() {
            let (square, share) = self.edge_square(edge, point);
            let between = each!(3, a => self.corners[from][a] + share * self.edges[edge][a]);
            let on_edge = chosen(share.below(L::splat(1.0)), between, self.corners[to]);
            (foot, least) = (chosen(square.below(least), on_edge, foot), square.lesser(least));
        }
        let height = dot(self.normal, minus(point, self.corners[0])) * self.per_normal;
        let on_plane = each!(3, a => point[a] - height * self.normal[a]);
        chosen(self.is_over(point) & self.plane_square(point).below(least), on_plane, foot)
    }

    /// No more than `square`, and cheap.
    #[inline(always)]
    pub fn least_square(&self, point: Triple<L>) -> L {
        box_square(self.low, self.high, point).greater(self.plane_square(point))
    }

    /// The square of the distance. Rounding never takes it below `least_square`, and so below that of
    /// any box round the triangle. Leaving out what a box rules out therefore changes no bit.
    #[inline(always)]
    pub fn square(&self, point: Triple<L>) -> L {
        let edges = each!(3, i => self.edge_square(i, point).0);
        let to_rim = edges[0].lesser(edges[1]).lesser(edges[2]);
        L::select(self.is_over(point), L::splat(0.0), to_rim).greater(self.least_square(point))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RIGHT: [Point; 3] = [[0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0]];

    #[test]
    fn the_foot_lies_on_the_face_an_edge_or_a_corner() {
        let triangle = Triangle::new(RIGHT, 0, 3);
        for (point, foot) in [
            ([1.0, 1.0, 2.0], [1.0, 1.0, 0.0]),
            ([3.0, 3.0, 1.0], [2.0, 2.0, 0.0]),
            ([6.0, -1.0, 0.0], [4.0, 0.0, 0.0]),
        ] {
            assert_eq!(triangle.foot(point), foot);
            let offset = minus(point, foot);
            assert_eq!(Shape::new(triangle.corners).square(point), dot(offset, offset));
        }
    }

    #[test]
    fn a_line_through_a_shared_edge_crosses_one_of_its_triangles() {
        let halves = [RIGHT, [RIGHT[1], [4.0, 4.0, 0.0], RIGHT[2]]].map(|c| Triangle::new(c, 0, 3));
        let signs =
            halves.iter().filter_map(|half| Some(half.crossing([2.0; 3], 2, 3)?.1 * half.facing));
        assert_eq!(signs.collect::<Vec<i8>>(), [1]);
    }
}
