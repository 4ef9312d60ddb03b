//! A tree of bounding boxes, with one child or one triangle in each lane.
//!
//! It has no links. Branch `i` of a level has the children `4i` to `4i + 3` of the level below, and
//! those of the lowest level are the leaves.

use super::triangle::Triangle;
use super::Bounds;
use crate::grid::{bits::set_bits, by_axis};
use crate::host::memory::{Buffer, Zeroed};
use crate::scheme::lanes::{Lanes, Packed, WIDTH};
use crate::scheme::portable::Portable;

/// The most branches that a walk can have waiting: 16 levels hold 2³² triangles.
pub const MOST_WAITING: usize = 16 * WIDTH;

/// A point in each lane.
pub type Points = [[f64; WIDTH]; 3];

/// A lane that is not needed repeats a triangle, and has a `facing` of 0.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Leaf {
    pub corners: [Points; 3],
    pub facet: [u32; WIDTH],
    pub facing: [i8; WIDTH],
}

/// The boxes of the children. One that is missing has `Bounds::NONE`.
#[derive(Clone, Copy)]
pub struct Branch {
    pub low: Points,
    pub high: Points,
}

// SAFETY: both hold only numbers.
unsafe impl Zeroed for Leaf {}
// SAFETY: as above.
unsafe impl Zeroed for Branch {}

impl Branch {
    pub fn child(&self, lane: usize) -> Bounds {
        Bounds { low: by_axis(|a| self.low[a][lane]), high: by_axis(|a| self.high[a][lane]) }
    }

    pub fn bounds(&self) -> Bounds {
        (0..WIDTH).fold(Bounds::NONE, |all, lane| all.hull(&self.child(lane)))
    }

    /// One bit for each child that meets `bounds`.
    #[inline(always)]
    fn meeting(&self, bounds: &Bounds) -> u64 {
        let gap = |a: usize| {
            let [low, high] =
                [Portable::from_array(self.low[a]), Portable::from_array(self.high[a])];
            (low - Portable::splat(bounds.high[a])).greater(Portable::splat(bounds.low[a]) - high)
        };
        let (gap, there) = (gap(0).greater(gap(1)).greater(gap(2)).to_array(), self.low[0]);
        let mut bits = 0;
        for lane in 0..WIDTH {
            bits |= u64::from((gap[lane] <= 0.0) & (there[lane] < f64::INFINITY)) << lane;
        }
        bits
    }
}

pub struct Tree {
    pub ndim: usize,
    /// How many triangles there are. Triangle `i` is in lane `i % 4` of leaf `i / 4`.
    pub len: usize,
    pub leaves: Buffer<Leaf>,
    /// From the lowest level up to the root, which is alone in its level.
    pub levels: Vec<Buffer<Branch>>,
    pub bounds: Bounds,
}

impl Tree {
    pub fn empty(ndim: usize) -> Self {
        Self { ndim, len: 0, leaves: Buffer::default(), levels: Vec::new(), bounds: Bounds::NONE }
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

    /// The numbers of a leaf's triangles.
    #[inline(always)]
    pub fn numbers_in(&self, leaf: usize) -> std::ops::Range<usize> {
        WIDTH * leaf..self.len.min(WIDTH * (leaf + 1))
    }

    /// The triangles whose boxes meet `bounds`.
    #[inline(always)]
    pub fn numbers_meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> + '_ {
        self.leaves_meeting(bounds).flat_map(move |leaf| {
            let corner = |i: usize, a: usize| Portable::from_array(self.leaves[leaf].corners[i][a]);
            let boxes = Branch {
                low: by_axis(|a| corner(0, a).lesser(corner(1, a)).lesser(corner(2, a)).to_array()),
                high: by_axis(|a| {
                    corner(0, a).greater(corner(1, a)).greater(corner(2, a)).to_array()
                }),
            };
            let used = (1 << self.numbers_in(leaf).len()) - 1;
            set_bits(boxes.meeting(&bounds) & used).map(move |lane| WIDTH * leaf + lane)
        })
    }

    /// The leaves whose boxes meet `bounds`.
    #[inline(always)]
    pub fn leaves_meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> + '_ {
        // Each entry is a height above the leaves, and an index at that height.
        let (mut waiting, mut count) = ([(0u32, 0u32); MOST_WAITING], self.len.min(1));
        waiting[0] = (self.levels.len() as u32, 0);
        std::iter::from_fn(move || loop {
            count = usize::checked_sub(count, 1)?;
            let (height, index) = waiting[count];
            if height == 0 {
                return Some(index as usize);
            }
            for lane in set_bits(self.levels[height as usize - 1][index as usize].meeting(&bounds))
            {
                waiting[count] = (height - 1, WIDTH as u32 * index + lane as u32);
                count += 1;
            }
        })
    }
}
