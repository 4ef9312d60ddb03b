//! The search for the triangles nearest to a point.

use super::tree::{Points, Tree, MOST_WAITING};
use super::triangle::{box_square, Shape, Triangle};
use super::Point;
use crate::grid::{bits::set_bits, by_axis};
use crate::host::memory::push;
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::{cross, dot, length, minus};
use std::f64::consts::PI;

/// Distances tie when they differ by less than this share of the distance and the coordinates.
const TIE: f64 = 16.0 * f64::EPSILON;

/// A triangle, in one of the surface's images, that may be the nearest.
#[derive(Clone, Copy)]
struct Candidate {
    square: f64,
    number: usize,
    shift: Point,
}

/// A child that the search has yet to look into.
#[derive(Clone, Copy, Default)]
struct Waiting {
    square: f64,
    /// Above the leaves.
    height: u32,
    index: u32,
}

/// One thread's searches in a tree.
pub struct Search<'a> {
    tree: &'a Tree,
    waiting: [Waiting; MOST_WAITING],
    /// Whether to note the triangles that tie for the least distance.
    notes_ties: bool,
    ties: Vec<Candidate>,
    /// The least square so far, and that up to which triangles are still of interest.
    least: f64,
    limit: f64,
}

#[inline(always)]
fn in_lanes<V: Vector>(points: &Points) -> [V; 3] {
    each!(3, a => V::from_array(points[a]))
}

impl<'a> Search<'a> {
    pub fn new(tree: &'a Tree, notes_ties: bool) -> Self {
        let waiting = [Waiting::default(); MOST_WAITING];
        Self { tree, waiting, notes_ties, ties: Vec::new(), least: 0.0, limit: 0.0 }
    }

    /// The square of the distance to the images with these `shifts`, or `limit` if that is less.
    #[inline(always)]
    pub fn square<V: Vector>(&mut self, point: Point, shifts: &[Point], limit: f64) -> f64 {
        (self.least, self.limit) = (limit, limit);
        self.ties.clear();
        let size = point[0].abs() + point[1].abs() + point[2].abs();
        if self.notes_ties {
            self.widen_limit(size);
        }
        for &shift in shifts {
            self.descend::<V>(minus(point, shift), shift, size);
        }
        let limit = self.limit;
        self.ties.retain(|tie| tie.square < limit);
        self.least
    }

    #[inline(always)]
    fn widen_limit(&mut self, size: f64) {
        let distance = self.least.sqrt();
        self.limit = (distance + TIE * (distance + size)).powi(2) + f64::MIN_POSITIVE;
    }

    /// Goes down the tree, into the nearest child first.
    #[inline(always)]
    fn descend<V: Vector>(&mut self, point: Point, shift: Point, size: f64) {
        let (tree, point) = (self.tree, each!(3, a => V::splat(point[a])));
        self.waiting[0] = Waiting { square: 0.0, height: tree.levels.len() as u32, index: 0 };
        let mut count = tree.len.min(1);
        while count > 0 {
            count -= 1;
            let Waiting { square, height, index } = self.waiting[count];
            if square >= self.limit {
                continue;
            }
            if height == 0 {
                self.try_leaf::<V>(index as usize, point, shift, size);
                continue;
            }
            let branch = &tree.levels[height as usize - 1][index as usize];
            let squares = box_square(in_lanes::<V>(&branch.low), in_lanes(&branch.high), point);
            let (near, squares, first) =
                (V::bits(squares.below(V::splat(self.limit))), squares.to_array(), count);
            for lane in set_bits(near.into()) {
                let child = Waiting {
                    square: squares[lane],
                    height: height - 1,
                    index: WIDTH as u32 * index + lane as u32,
                };
                let mut at = count;
                while at > first && self.waiting[at - 1].square < child.square {
                    self.waiting[at] = self.waiting[at - 1];
                    at -= 1;
                }
                self.waiting[at] = child;
                count += 1;
            }
        }
    }

    #[inline(always)]
    fn try_leaf<V: Vector>(&mut self, leaf: usize, point: [V; 3], shift: Point, size: f64) {
        let corners = &self.tree.leaves[leaf].corners;
        let shape = Shape::<V>::new(each!(3, i => in_lanes(&corners[i])));
        let squares = shape.square(point);
        let near = V::bits(squares.below(V::splat(self.limit)));
        if near == 0 {
            return;
        }
        let squares = squares.to_array();
        self.least = squares
            .iter()
            .fold(self.least, |least, &square| if square < least { square } else { least });
        self.limit = self.least;
        if self.notes_ties {
            self.widen_limit(size);
            for number in
                self.tree.numbers_in(leaf).filter(|number| squares[number % WIDTH] < self.limit)
            {
                push(&mut self.ties, Candidate { square: squares[number % WIDTH], number, shift });
            }
        }
    }

    /// After a search that noted ties: the lowest of the nearest facets, and its closest point.
    pub fn facet(&self, point: Point) -> Option<(u32, Point)> {
        let triangle = |tie: &Candidate| self.tree.triangle(tie.number);
        let tie = self.ties.iter().min_by_key(|tie| (triangle(tie).facet, tie.square.to_bits()))?;
        let foot = triangle(tie).foot(minus(point, tie.shift));
        Some((triangle(tie).facet, by_axis(|a| foot[a] + tie.shift[a])))
    }

    /// After such a search: whether the point lies behind the nearest facets. Where several meet, each
    /// normal counts by its facet's angle there (J. A. Bærentzen and H. Aanæs, 2005).
    pub fn is_behind(&mut self, point: Point) -> bool {
        let tree = self.tree;
        // In an order that no tree affects, and without repeats.
        let key = |tie: &Candidate| {
            let Triangle { corners, facing, .. } = tree.triangle(tie.number);
            (corners.map(|corner| corner.map(f64::to_bits)), facing, tie.shift.map(f64::to_bits))
        };
        self.ties.sort_unstable_by_key(key);
        self.ties.dedup_by_key(|tie| key(tie));
        let height = |tie: &Candidate| {
            let (triangle, point) = (tree.triangle(tie.number), minus(point, tie.shift));
            let (corners, area) =
                (triangle.corners, Triangle::area_vector(triangle.corners, tree.ndim));
            let height =
                f64::from(triangle.facing) * dot(area, minus(point, corners[0])) / length(area);
            let corner = || corners.iter().position(|&corner| corner == triangle.foot(point));
            let angle = |i: usize| {
                let [u, v] = [1, 2].map(|by| minus(corners[(i + by) % 3], corners[i]));
                length(cross(u, v)).atan2(dot(u, v))
            };
            height
                * if self.ties.len() > 1 && tree.ndim == 3 {
                    corner().map_or(PI, angle)
                } else {
                    1.0
                }
        };
        self.ties.iter().map(height).filter(|height| height.is_finite()).sum::<f64>() < 0.0
    }
}
