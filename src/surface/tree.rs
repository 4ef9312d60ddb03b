//! A tree of bounding boxes, with one child or one triangle in each lane.

use super::triangle::{box_square, Triangle};
use super::{Bounds, Point};
use crate::grid::{bits::set_bits, by_axis};
use crate::host::memory::{Buffer, Zeroed};
use crate::scheme::lanes::{each, Lanes, Packed, Vector, Wide, WIDTH};
use crate::scheme::portable::Portable;

/// No leaf lies beneath more branches than this.
pub const DEEPEST: usize = 36;
/// The most children that a walk can have waiting.
pub const MOST_WAITING: usize = DEEPEST * (WIDTH - 1) + 2;

/// A point in each lane.
pub type Points = [[f64; WIDTH]; 3];

#[inline(always)]
pub fn in_lanes<V: Vector>(points: &Points) -> [V; 3] {
    each!(3, a => V::from_array(points[a]))
}

/// The lanes from `len` on repeat a triangle.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Leaf {
    pub corners: [Points; 3],
    pub facet: [u32; WIDTH],
    pub facing: [i8; WIDTH],
    pub len: u8,
    pub parent: Parent,
}

/// The branch above a child, and the child's lane in it.
#[derive(Clone, Copy, Default)]
pub struct Parent {
    pub branch: u32,
    pub lane: u8,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Leaf {}

impl Leaf {
    #[inline(always)]
    pub fn boxes(&self) -> Boxes {
        let corner = |i: usize, a: usize| Portable::from_array(self.corners[i][a]);
        Boxes {
            low: by_axis(|a| corner(0, a).lesser(corner(1, a)).lesser(corner(2, a)).to_array()),
            high: by_axis(|a| corner(0, a).greater(corner(1, a)).greater(corner(2, a)).to_array()),
        }
    }
}

/// A box in each lane. One that is missing is `Bounds::NONE`.
#[derive(Clone, Copy)]
pub struct Boxes {
    pub low: Points,
    pub high: Points,
}

impl Boxes {
    pub const NONE: Self =
        Self { low: [[f64::INFINITY; WIDTH]; 3], high: [[f64::NEG_INFINITY; WIDTH]; 3] };

    pub fn get(&self, lane: usize) -> Bounds {
        Bounds { low: by_axis(|a| self.low[a][lane]), high: by_axis(|a| self.high[a][lane]) }
    }

    pub fn set(&mut self, lane: usize, bounds: &Bounds) {
        for a in 0..3 {
            (self.low[a][lane], self.high[a][lane]) = (bounds.low[a], bounds.high[a]);
        }
    }

    pub fn hull(&self) -> Bounds {
        (0..WIDTH).fold(Bounds::NONE, |all, lane| all.hull(&self.get(lane)))
    }

    /// One bit for each that meets `bounds`.
    #[inline(always)]
    fn meeting(&self, bounds: &Bounds) -> u32 {
        let gap = |a: usize| {
            let [low, high] =
                [Portable::from_array(self.low[a]), Portable::from_array(self.high[a])];
            (low - Portable::splat(bounds.high[a])).greater(Portable::splat(bounds.low[a]) - high)
        };
        let (gap, there) = (gap(0).greater(gap(1)).greater(gap(2)).to_array(), self.low[0]);
        let mut bits = 0;
        for lane in 0..WIDTH {
            bits |= u32::from((gap[lane] <= 0.0) & (there[lane] < f64::INFINITY)) << lane;
        }
        bits
    }

    /// One bit for each that comes nearer to `point` than `reach`.
    fn near(&self, point: Point, reach: f64) -> u32 {
        let [low, high] = [self.low, self.high].map(|corner| corner.map(Portable::from_array));
        let squares = box_square(low, high, point.map(Portable::splat));
        Portable::bits(squares.below(Portable::splat(reach * reach)))
    }
}

/// A leaf or a branch, in 32 bits.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Link(u32);

/// The same, unpacked: its index among the tree's leaves or branches.
pub enum Child {
    Leaf(usize),
    Branch(usize),
}

impl Link {
    pub fn to(child: Child) -> Self {
        match child {
            Child::Leaf(index) => Self(2 * index as u32),
            Child::Branch(index) => Self(2 * index as u32 + 1),
        }
    }

    #[inline(always)]
    pub fn child(self) -> Child {
        match self.0 % 2 {
            0 => Child::Leaf(self.0 as usize / 2),
            _ => Child::Branch(self.0 as usize / 2),
        }
    }
}

#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Branch {
    pub boxes: Boxes,
    pub links: [Link; WIDTH],
    pub parent: Parent,
}

impl Branch {
    /// The lanes that have a child.
    pub fn lanes(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..WIDTH).filter(|&lane| self.boxes.low[0][lane] < f64::INFINITY)
    }
}

/// Triangle number `i` is in lane `i % 4` of leaf `i / 4`, so the numbers have gaps.
pub struct Tree {
    pub ndim: usize,
    pub leaves: Buffer<Leaf>,
    /// Each comes after those beneath it.
    pub branches: Vec<Branch>,
    pub root: Link,
    pub bounds: Bounds,
}

impl Tree {
    pub fn empty(ndim: usize) -> Self {
        let (leaves, branches) = (Buffer::default(), Vec::new());
        Self { ndim, leaves, branches, root: Link::default(), bounds: Bounds::NONE }
    }

    pub fn is_empty(&self) -> bool {
        self.leaves.is_empty()
    }

    /// All numbers are below this one.
    pub fn end(&self) -> usize {
        WIDTH * self.leaves.len()
    }

    #[inline(always)]
    pub fn triangle(&self, number: usize) -> Triangle {
        let (leaf, lane) = (&self.leaves[number / WIDTH], number % WIDTH);
        Triangle {
            corners: by_axis(|i| by_axis(|a| leaf.corners[i][a][lane])),
            facing: leaf.facing[lane],
            facet: leaf.facet[lane],
        }
    }

    pub fn facing(&self, number: usize) -> i8 {
        self.leaves[number / WIDTH].facing[number % WIDTH]
    }

    /// The numbers of a leaf's triangles.
    #[inline(always)]
    pub fn numbers_in(&self, leaf: usize) -> std::ops::Range<usize> {
        WIDTH * leaf..WIDTH * leaf + usize::from(self.leaves[leaf].len)
    }

    pub fn numbers(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..self.leaves.len()).flat_map(|leaf| self.numbers_in(leaf))
    }

    pub fn triangles(&self) -> impl Iterator<Item = Triangle> + '_ {
        self.numbers().map(|number| self.triangle(number))
    }

    /// `None` for the root.
    #[inline(always)]
    pub fn parent(&self, link: Link) -> Option<Parent> {
        match link.child() {
            _ if link == self.root => None,
            Child::Leaf(index) => Some(self.leaves[index].parent),
            Child::Branch(index) => Some(self.branches[index].parent),
        }
    }

    /// The leaves at and beneath a link.
    pub fn leaves_beneath(&self, link: Link) -> std::ops::Range<usize> {
        let end_leaf = |last: bool| {
            let mut link = link;
            loop {
                let branch = match link.child() {
                    Child::Leaf(leaf) => return leaf,
                    Child::Branch(index) => &self.branches[index],
                };
                link = branch.links[if last { branch.lanes().count() - 1 } else { 0 }];
            }
        };
        end_leaf(false)..end_leaf(true) + 1
    }

    /// The triangles whose boxes meet `bounds`.
    #[inline(always)]
    pub fn numbers_meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> + '_ {
        self.numbers_where(move |boxes| boxes.meeting(&bounds))
    }

    /// The triangles whose boxes come nearer to `point` than `reach`.
    pub fn numbers_near(&self, point: Point, reach: f64) -> impl Iterator<Item = usize> + '_ {
        self.numbers_where(move |boxes| boxes.near(point, reach))
    }

    /// The leaves whose boxes meet `bounds`.
    #[inline(always)]
    pub fn leaves_meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> + '_ {
        let is_met = self.bounds.meets(&bounds);
        self.leaves_where(move |boxes| boxes.meeting(&bounds)).filter(move |_| is_met)
    }

    #[inline(always)]
    fn numbers_where<'a>(
        &'a self,
        chosen: impl Fn(&Boxes) -> u32 + Copy + 'a,
    ) -> impl Iterator<Item = usize> + 'a {
        self.leaves_where(chosen).flat_map(move |index| {
            let leaf = &self.leaves[index];
            let lanes = chosen(&leaf.boxes()) & ((1 << leaf.len) - 1);
            set_bits(lanes.into()).map(move |lane| WIDTH * index + lane)
        })
    }

    /// `chosen` gives a bit for each of a branch's children that is to be looked into.
    #[inline(always)]
    fn leaves_where<'a>(
        &'a self,
        chosen: impl Fn(&Boxes) -> u32 + 'a,
    ) -> impl Iterator<Item = usize> + 'a {
        let (mut waiting, mut count) = ([self.root; MOST_WAITING], self.leaves.len().min(1));
        std::iter::from_fn(move || loop {
            count = usize::checked_sub(count, 1)?;
            let branch = match waiting[count].child() {
                Child::Leaf(leaf) => return Some(leaf),
                Child::Branch(index) => &self.branches[index],
            };
            for lane in set_bits(chosen(&branch.boxes).into()) {
                waiting[count] = branch.links[lane];
                count += 1;
            }
        })
    }
}
