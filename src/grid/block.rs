//! The extents of a block: 256 nodes on a line, 16² in a plane and 8³ in space.

/// Nodes in the largest block.
pub const MOST_NODES: usize = 512;

/// The nodes along each of its `dims` axes. It is a power of two.
pub const fn edge(dims: usize) -> usize {
    [256, 16, 8][dims - 1]
}

/// The extents as constants, for code that is compiled for one number of axes.
pub trait Shape {
    const AXES: usize;
    const EDGE: usize = edge(Self::AXES);
    const LEN: usize = Self::EDGE.pow(Self::AXES as u32);
    /// Strides within a block.
    const STEP: [usize; 3] = [1, Self::EDGE, Self::EDGE * Self::EDGE];

    /// The offset of the node `steps` along `axis` from that at `offset`, and whether it is in the next block.
    #[inline(always)]
    fn stepped(offset: usize, axis: usize, steps: isize) -> (usize, bool) {
        let bits = (Self::EDGE - 1) * Self::STEP[axis];
        let along = (offset & bits).wrapping_add_signed(steps * Self::STEP[axis] as isize);
        ((offset & !bits | along & bits) % Self::LEN, along > bits)
    }
}

pub struct ShapeOf<const DIMS: usize>;

impl<const DIMS: usize> Shape for ShapeOf<DIMS> {
    const AXES: usize = DIMS;
}
