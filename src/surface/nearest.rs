//! The search for the triangles nearest to a point.

use super::tree::{in_lanes, Child, Link, Parent, Tree, MOST_WAITING};
use super::triangle::{box_square, Shape};
use super::{side, turned::TurnedBoxes, Point};
use crate::grid::bits::set_bits;
use crate::host::memory::push;
use crate::scheme::lanes::{each, Vector, WIDTH};

/// Distances tie when they differ by less than this share of the distance and the coordinates.
const TIE: f64 = 16.0 * f64::EPSILON;

/// What ties with the least `distance` from a point lies nearer than this.
#[inline(always)]
pub fn with_ties(distance: f64, point: Point) -> f64 {
    distance + TIE * (distance + point[0].abs() + point[1].abs() + point[2].abs()) + 1e-150
}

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
    link: Link,
}

/// One thread's searches in a tree.
pub struct Search<'a> {
    tree: &'a Tree,
    /// Those of its branches, or none.
    pub turned: &'a [TurnedBoxes],
    waiting: [Waiting; MOST_WAITING],
    /// Whether to note the triangles that tie for the least distance.
    notes_ties: bool,
    ties: Vec<Candidate>,
    /// The least square so far, and that up to which triangles are still of interest.
    least: f64,
    limit: f64,
    /// The leaf and the image of the last search's result. The next point is mostly near the last.
    last: (usize, Point),
}

impl<'a> Search<'a> {
    pub fn new(tree: &'a Tree, notes_ties: bool) -> Self {
        let waiting = [Waiting::default(); MOST_WAITING];
        let (ties, last) = (Vec::new(), (0, [0.0; 3]));
        Self { tree, turned: &[], waiting, notes_ties, ties, least: 0.0, limit: 0.0, last }
    }

    /// The square of the distance to the images with these `shifts`, or `limit` if that is less.
    #[inline(always)]
    pub fn square<V: Vector>(&mut self, point: Point, shifts: &[Point], limit: f64) -> f64 {
        self.ties.clear();
        self.set_least(limit, point);
        if self.tree.is_empty() {
            return limit;
        }
        let (last_leaf, last_shift) = self.last;
        let first = shifts.iter().position(|&shift| shift == last_shift);
        if first.is_some() {
            self.spread::<V>(Link::to(Child::Leaf(last_leaf)), point, last_shift);
        }
        for (_, &shift) in shifts.iter().enumerate().filter(|&(at, _)| Some(at) != first) {
            self.spread::<V>(self.tree.root, point, shift);
        }
        let limit = self.limit;
        self.ties.retain(|tie| tie.square < limit);
        self.least
    }

    #[inline(always)]
    fn set_least(&mut self, least: f64, point: Point) {
        self.least = least;
        self.limit = if self.notes_ties { with_ties(least.sqrt(), point).powi(2) } else { least };
    }

    /// Searches one image: beneath `start`, and then beneath the siblings of all that lies above it.
    #[inline(always)]
    fn spread<V: Vector>(&mut self, start: Link, point: Point, shift: Point) {
        let lanes = each!(3, a => V::splat(point[a] - shift[a]));
        let (mut top, mut count) = (start, 1);
        self.waiting[0] = Waiting { square: 0.0, link: start };
        loop {
            while count > 0 {
                count -= 1;
                let Waiting { square, link } = self.waiting[count];
                match link.child() {
                    _ if square >= self.limit => {}
                    Child::Leaf(leaf) => self.try_leaf::<V>(leaf, lanes, point, shift),
                    Child::Branch(index) => count = self.queue_children(index, !0, lanes, count),
                }
            }
            while count == 0 {
                let Some(Parent { branch, lane }) = self.tree.parent(top) else { return };
                top = Link::to(Child::Branch(branch as usize));
                count = self.queue_children(branch as usize, !(1 << lane), lanes, 0);
            }
        }
    }

    /// Puts those of a branch's `wanted` children that are near enough onto the `count` that are waiting,
    /// the nearest on top. Returns the new count.
    #[inline(always)]
    fn queue_children<V: Vector>(
        &mut self,
        index: usize,
        wanted: u32,
        point: [V; 3],
        count: usize,
    ) -> usize {
        let (branch, limit) = (&self.tree.branches[index], V::splat(self.limit));
        let mut squares =
            box_square(in_lanes::<V>(&branch.boxes.low), in_lanes(&branch.boxes.high), point);
        if V::bits(squares.below(limit)) & wanted == 0 {
            return count;
        }
        if let Some(turned) = self.turned.get(index) {
            squares = turned.least_squares(point).greater(squares);
        }
        let (near, squares, mut end) =
            (V::bits(squares.below(limit)) & wanted, squares.to_array(), count);
        for lane in set_bits(near.into()) {
            let (child, mut at) =
                (Waiting { square: squares[lane], link: branch.links[lane] }, end);
            while at > count && self.waiting[at - 1].square < child.square {
                self.waiting[at] = self.waiting[at - 1];
                at -= 1;
            }
            (self.waiting[at], end) = (child, end + 1);
        }
        end
    }

    /// `lanes` holds the point as the image sees it.
    #[inline(always)]
    fn try_leaf<V: Vector>(&mut self, leaf: usize, lanes: [V; 3], point: Point, shift: Point) {
        let corners = &self.tree.leaves[leaf].corners;
        let shape = Shape::<V>::new(each!(3, i => in_lanes(&corners[i])));
        if V::bits(shape.least_square(lanes).below(V::splat(self.limit))) == 0 {
            return;
        }
        let squares = shape.square(lanes);
        if V::bits(squares.below(V::splat(self.limit))) == 0 {
            return;
        }
        let squares = squares.to_array();
        let lesser = |least: f64, &square: &f64| if square < least { square } else { least };
        self.set_least(squares.iter().fold(self.least, lesser), point);
        self.last = (leaf, shift);
        if self.notes_ties {
            for number in
                self.tree.numbers_in(leaf).filter(|number| squares[number % WIDTH] < self.limit)
            {
                push(&mut self.ties, Candidate { square: squares[number % WIDTH], number, shift });
            }
        }
    }

    /// After a search that noted ties: the lowest of the nearest facets, and its closest point.
    #[inline(always)]
    pub fn facet<V: Vector>(&self, point: Point) -> Option<(u32, Point)> {
        let facet =
            |tie: &Candidate| self.tree.leaves[tie.number / WIDTH].facet[tie.number % WIDTH];
        let tie = self
            .ties
            .iter()
            .min_by_key(|tie| (facet(tie), tie.square.to_bits(), tie.shift.map(f64::to_bits)))?;
        let corners = &self.tree.leaves[tie.number / WIDTH].corners;
        let shape = Shape::<V>::new(each!(3, i => in_lanes(&corners[i])));
        let feet = shape.foot(each!(3, a => V::splat(point[a] - tie.shift[a])));
        Some((facet(tie), each!(3, a => feet[a].to_array()[tie.number % WIDTH] + tie.shift[a])))
    }

    /// After such a search among the same `shifts`: whether the point lies behind the nearest facets.
    pub fn is_behind(&self, point: Point, shifts: &[Point]) -> bool {
        // In an order that no tree affects.
        let key = |tie: &&Candidate| {
            let corners = self.tree.triangle(tie.number).corners.map(|x| x.map(f64::to_bits));
            (tie.square.to_bits(), corners, tie.shift.map(f64::to_bits))
        };
        self.ties.iter().min_by_key(key).is_some_and(|&Candidate { number, shift, .. }| {
            let nearest = side::Nearest { number, shift, is_tied: self.ties.len() > 1 };
            side::is_behind(self.tree, point, shifts, nearest)
        })
    }
}
