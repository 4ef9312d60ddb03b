//! A few nodes of a patch, one in each lane. Places along an axis are counted in steps from each node.

use super::patch::Patch;
use crate::grid::{face::Face, Node};
use crate::scheme::lanes::{each, Vector, WIDTH};

/// Spare lanes of a short group repeat its last item.
#[inline(always)]
pub fn in_lanes<T>(group: &[T]) -> [&T; WIDTH] {
    each!(WIDTH, i => &group[i.min(group.len() - 1)])
}

#[derive(Clone, Copy)]
pub struct NodeLanes<'a> {
    pub patch: &'a Patch<'a>,
    pub nodes: [&'a Node; WIDTH],
    /// In the patch.
    pub indices: [usize; WIDTH],
    /// The patch has at least this many values before each of those, and after it.
    room: usize,
}

impl<'a> NodeLanes<'a> {
    #[inline(always)]
    pub fn new(patch: &'a Patch<'a>, nodes: [&'a Node; WIDTH]) -> Self {
        Self::at(patch, nodes, each!(WIDTH, i => patch.index(*nodes[i])))
    }

    /// For nodes whose `indices` are known.
    #[inline(always)]
    pub fn at(patch: &'a Patch<'a>, nodes: [&'a Node; WIDTH], indices: [usize; WIDTH]) -> Self {
        let len = patch.values.len();
        let (mut lowest, mut highest) = (indices[0], indices[0]);
        for index in indices {
            (lowest, highest) = (lowest.min(index), highest.max(index));
        }
        assert!(highest < len);
        Self { patch, nodes, indices, room: lowest.min(len - 1 - highest) }
    }

    #[inline(always)]
    pub fn values<V: Vector>(&self) -> V {
        self.shifted(0)
    }

    /// The values `steps` nodes on through `face`.
    #[inline(always)]
    pub fn beyond<V: Vector>(&self, face: Face, steps: isize) -> V {
        let stride = if face.axis() == 0 { 1 } else { self.patch.stride[face.axis()] };
        self.shifted(steps * face.step() * stride as isize)
    }

    #[inline(always)]
    fn shifted<V: Vector>(&self, by: isize) -> V {
        assert!(by.unsigned_abs() <= self.room);
        let first = self.patch.values.as_ptr().wrapping_offset(by);
        // SAFETY: there is that much room round each index.
        V::from_array(each!(WIDTH, i => unsafe { *first.wrapping_add(self.indices[i]) }))
    }

    /// The signed length from one place to another.
    #[inline(always)]
    pub fn between<V: Vector>(&self, axis: usize, from: V, to: V) -> V {
        let ruler = &self.patch.rulers[axis];
        match ruler.spacing {
            Some(spacing) => (to - from) * spacing,
            None => V::from_array(self.stretched_between(axis, from.to_array(), to.to_array())),
        }
    }

    #[inline(never)]
    fn stretched_between(&self, axis: usize, from: [f64; WIDTH], to: [f64; WIDTH]) -> [f64; WIDTH] {
        each!(WIDTH, i => {
            let own = self.nodes[i][axis];
            self.patch.rulers[axis].between(own + from[i] as isize, own + to[i] as isize)
        })
    }

    /// The offset of a place.
    #[inline(always)]
    pub fn offset<V: Vector>(&self, axis: usize, steps: V) -> V {
        self.between(axis, V::splat(0.0), steps)
    }

    #[inline(always)]
    pub fn gap<V: Vector>(&self, face: Face) -> V {
        match self.patch.rulers[face.axis()].spacing {
            Some(spacing) => V::splat(spacing),
            None => self.offset(face.axis(), V::splat(face.step() as f64)).abs(),
        }
    }

    /// The reciprocal of `gap`.
    #[inline(always)]
    pub fn per_gap<V: Vector>(&self, face: Face) -> V {
        let ruler = &self.patch.rulers[face.axis()];
        if ruler.spacing.is_some() {
            V::splat(ruler.per_cell)
        } else {
            V::splat(1.0) / self.gap::<V>(face)
        }
    }

    /// The longest edge at each node.
    #[inline(always)]
    pub fn cells<V: Vector>(&self) -> V {
        match self.patch.even_cell {
            Some(cell) => V::splat(cell),
            None => V::from_array(each!(WIDTH, i => self.patch.cell(*self.nodes[i]))),
        }
    }

    /// The place at or below an offset, within the margin.
    #[inline(always)]
    pub fn steps_below<V: Vector>(&self, axis: usize, offset: V) -> V {
        let ruler = &self.patch.rulers[axis];
        if ruler.spacing.is_some() {
            return ruler.even_steps_below(offset);
        }
        let (offsets, own) = (offset.to_array(), each!(WIDTH, i => self.nodes[i][axis]));
        V::from_array(each!(WIDTH, i => (ruler.node_below(own[i], offsets[i]) - own[i]) as f64))
    }

    /// The places of the grid's first and last nodes. Those beyond the margin may be infinite.
    #[inline(always)]
    pub fn ends<V: Vector>(&self, axis: usize) -> (V, V) {
        let ruler = &self.patch.rulers[axis];
        if !ruler.has_an_end {
            return (V::splat(f64::NEG_INFINITY), V::splat(f64::INFINITY));
        }
        let own = V::from_array(each!(WIDTH, i => self.nodes[i][axis] as f64));
        (V::splat(ruler.first as f64) - own, V::splat(ruler.last as f64) - own)
    }

    /// The first and the last place that a stencil may have.
    #[inline(always)]
    pub fn range<V: Vector>(&self, axis: usize) -> (V, V) {
        let ((first, last), margin) = (self.ends::<V>(axis), self.patch.rulers[axis].margin as f64);
        (first.greater(V::splat(-margin)), last.lesser(V::splat(margin)))
    }
}
