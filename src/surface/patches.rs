//! A short account of a part of a surface, from which others can bound its distance from both sides.

use super::tree::{Child, Link, Tree};
use super::{turned::TurnedBox, Bounds, Point};
use crate::scheme::vectors::{length, minus};

/// Some triangles that lie close together.
#[derive(Clone, Copy)]
pub struct Patch {
    pub bounds: Bounds,
    turned: TurnedBox,
    /// One of their vertices, near the middle.
    pub sample: Point,
}

impl Patch {
    /// One for each child of the root.
    pub fn all_of(tree: &Tree) -> Vec<Self> {
        match tree.root.child() {
            _ if tree.is_empty() => Vec::new(),
            Child::Leaf(_) => vec![Self::new(tree, tree.root, tree.bounds)],
            Child::Branch(index) => {
                let root = &tree.branches[index];
                root.lanes()
                    .map(|lane| Self::new(tree, root.links[lane], root.boxes.get(lane)))
                    .collect()
            }
        }
    }

    fn new(tree: &Tree, link: Link, bounds: Bounds) -> Self {
        let numbers = tree.leaves_beneath(link).flat_map(|leaf| tree.numbers_in(leaf));
        let corners = numbers.flat_map(|number| tree.triangle(number).corners);
        let sample = corners.min_by_key(|&corner| length(minus(corner, bounds.centre())).to_bits());
        Self {
            bounds,
            turned: TurnedBox::new(tree, link, &bounds),
            sample: sample.unwrap_or(bounds.low),
        }
    }

    /// Whether one of its triangles may be nearer to `point` than `reach`.
    pub fn may_reach(&self, point: Point, reach: f64) -> bool {
        self.turned.least_square(point) < reach * reach
    }

    pub fn to_points(self) -> [Point; 8] {
        let TurnedBox { axes: [u, v, w], bounds: turned } = self.turned;
        [self.bounds.low, self.bounds.high, self.sample, u, v, w, turned.low, turned.high]
    }

    pub fn from_points([low, high, sample, u, v, w, turned_low, turned_high]: [Point; 8]) -> Self {
        let turned =
            TurnedBox { axes: [u, v, w], bounds: Bounds { low: turned_low, high: turned_high } };
        Self { bounds: Bounds { low, high }, turned, sample }
    }
}
