//! The two sides of an axis, and the six faces of a node, a block or a grid.

use super::{moved, Node};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Low,
    High,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Low, Self::High];

    #[inline(always)]
    pub const fn high_if(condition: bool) -> Self {
        if condition {
            Self::High
        } else {
            Self::Low
        }
    }

    /// 0 or 1, for a pair that holds the low side first.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The step towards this side: -1 or 1.
    #[inline(always)]
    pub const fn step(self) -> isize {
        2 * self as isize - 1
    }

    #[inline(always)]
    pub fn pick<T>(self, low: T, high: T) -> T {
        match self {
            Self::Low => low,
            Self::High => high,
        }
    }
}

pub const FACES: usize = 6;

/// One side of one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Face(usize);

impl Face {
    #[inline(always)]
    pub const fn new(axis: usize, side: Side) -> Self {
        Self(2 * axis + side.index())
    }

    /// The faces of the first `dims` axes, in the order of their indices.
    #[inline(always)]
    pub fn all(dims: usize) -> impl Iterator<Item = Self> + Clone {
        (0..2 * dims).map(Self)
    }

    /// The low and the high face of an axis.
    #[inline(always)]
    pub const fn of_axis(axis: usize) -> [Self; 2] {
        [Self::new(axis, Side::Low), Self::new(axis, Side::High)]
    }

    /// Its place in a list of `FACES` entries.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0
    }

    #[inline(always)]
    pub const fn axis(self) -> usize {
        self.0 / 2
    }

    #[inline(always)]
    pub const fn side(self) -> Side {
        Side::high_if(self.0 % 2 == 1)
    }

    #[inline(always)]
    pub const fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// The face in a mirror image. `axes` has a bit for each axis that is reversed.
    #[inline(always)]
    pub const fn mirrored(self, axes: usize) -> Self {
        Self(self.0 ^ (axes >> self.axis() & 1))
    }

    /// The step outwards along its axis: -1 or 1.
    #[inline(always)]
    pub const fn step(self) -> isize {
        self.side().step()
    }

    /// The neighbour of `node` through this face.
    #[inline(always)]
    pub fn beyond(self, node: Node) -> Node {
        moved(node, self.axis(), self.step())
    }

    /// Its bit in a set of faces.
    #[inline(always)]
    pub const fn bit(self) -> u8 {
        1 << self.0
    }

    #[inline(always)]
    pub const fn is_in(self, set: u8) -> bool {
        set & self.bit() != 0
    }
}
