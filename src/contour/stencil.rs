//! Where the stencil of a polynomial lies, for points given as offsets from the nodes in the lanes.

use super::nodes::NodeLanes;
use super::patch::{Patch, Ruler};
use crate::grid::region::Region;
use crate::scheme::lanes::{each, Vector, WIDTH};

/// A stencil stays where it is until the point is this share of a cell outside its middle cell.
/// Without that, a point on a cell's border could send it back and forth.
const SLACK: f64 = 0.1;

/// A stencil along one axis.
#[derive(Clone, Copy)]
pub struct Span<V> {
    /// The place of the first node, and its offset.
    pub first: V,
    origin: V,
    /// Only a short axis has fewer nodes than were asked for.
    pub count: usize,
    /// The reciprocal of the mean cell.
    pub per_cell: V,
    /// The offsets between which there is no better stencil.
    low: V,
    high: V,
    /// By how many nodes an end of the grid or of the margin has pushed it aside.
    pushed: V,
}

impl<V: Vector> Span<V> {
    #[inline(always)]
    fn around(lanes: &NodeLanes, axis: usize, offset: V, wanted: usize) -> Self {
        let (zero, one, endless) = (V::splat(0.0), V::splat(1.0), V::splat(f64::INFINITY));
        if axis == 1 && lanes.patch.dims == 1 {
            let (low, high) = (-endless, endless);
            return Self {
                first: zero,
                origin: zero,
                count: 1,
                per_cell: zero,
                low,
                high,
                pushed: zero,
            };
        }
        let (ruler, (lowest, highest)) = (&lanes.patch.rulers[axis], lanes.range::<V>(axis));
        debug_assert!(wanted as isize <= ruler.margin + 1);
        let count = wanted.min((ruler.last - ruler.first + 1) as usize);
        let (cells, below) = (V::splat((count - 1) as f64), lanes.steps_below(axis, offset));
        let centred = below - (wanted / 2 - 1) as f64;
        let first = centred.lesser(highest - cells).greater(lowest);
        let last = first + cells;
        let (low, high) = (lanes.offset(axis, below), lanes.offset(axis, below + one));
        let slack = (high - low) * SLACK;
        let wanted_last = centred + (wanted - 1) as f64;
        Self {
            first,
            origin: lanes.offset(axis, first),
            count,
            per_cell: match ruler.spacing {
                Some(_) if count > 1 => V::splat(ruler.per_cell),
                _ => cells / lanes.between(axis, first, last).greater(V::splat(f64::MIN_POSITIVE)),
            },
            low: V::select(lowest.below(first), low - slack, -endless),
            high: V::select(last.below(highest), high + slack, endless),
            pushed: (first - centred).greater(wanted_last - last),
        }
    }

    /// What `around` gives on an axis of even cells that has no end within the patch.
    #[inline(always)]
    fn in_the_open(ruler: &Ruler, offset: V, wanted: usize) -> Self {
        let (margin, endless) = (ruler.margin as f64, V::splat(f64::INFINITY));
        let spacing = ruler.spacing.unwrap_or_default();
        let (lowest, latest) = (V::splat(-margin), V::splat(margin - (wanted - 1) as f64));
        let below = ruler.even_steps_below(offset);
        let centred = below - (wanted / 2 - 1) as f64;
        let first = centred.lesser(latest).greater(lowest);
        let (low, high) = (below * spacing, (below + 1.0) * spacing);
        let slack = (high - low) * SLACK;
        Self {
            first,
            origin: first * spacing,
            count: wanted,
            per_cell: V::splat(ruler.per_cell),
            low: V::select(lowest.below(first), low - slack, -endless),
            high: V::select(first.below(latest), high + slack, endless),
            pushed: (first - centred).abs(),
        }
    }

    /// An offset in mean cells from the first node.
    #[inline(always)]
    pub fn in_cells(&self, offset: V) -> V {
        (offset - self.origin) * self.per_cell
    }
}

/// `DIMS` is 2 or 3; a line is a plane with a short axis.
#[derive(Clone, Copy)]
pub struct Stencil<V, const DIMS: usize> {
    pub spans: [Span<V>; DIMS],
    /// The index in the patch of each lane's first node.
    pub indices: [usize; WIDTH],
}

impl<V: Vector, const DIMS: usize> Stencil<V, DIMS> {
    /// With `wanted` nodes along each axis.
    #[inline(always)]
    pub fn around(lanes: &NodeLanes, point: [V; DIMS], wanted: usize) -> Self {
        let patch = lanes.patch;
        let all = match patch.is_alike_everywhere && patch.dims > 1 {
            true => [
                Span::in_the_open(&patch.rulers[0], point[0], wanted),
                Span::in_the_open(&patch.rulers[1], point[1], wanted),
                Span::in_the_open(&patch.rulers[DIMS - 1], point[DIMS - 1], wanted),
            ],
            false => [
                Span::around(lanes, 0, point[0], wanted),
                Span::around(lanes, 1, point[1], wanted),
                Span::around(lanes, DIMS - 1, point[DIMS - 1], wanted),
            ],
        };
        let spans = each!(DIMS, a => all[a]);
        let mut shifts = V::splat(0.0);
        for a in 0..DIMS {
            shifts = spans[a].first.mul_add(V::splat(patch.stride[a] as i32 as f64), shifts);
        }
        let shifts = shifts.whole_numbers();
        Self { spans, indices: each!(WIDTH, i => lanes.indices[i].wrapping_add_signed(shifts[i])) }
    }

    #[inline(always)]
    pub fn suits(&self, point: [V; DIMS]) -> V::Mask {
        let inside = each!(DIMS, a => {
            self.spans[a].low.at_most(point[a]) & point[a].at_most(self.spans[a].high)
        });
        inside[0] & (inside[1] & inside[DIMS - 1])
    }

    #[inline(always)]
    pub fn per_cell(&self) -> [V; DIMS] {
        each!(DIMS, a => self.spans[a].per_cell)
    }

    /// By how many nodes it has been pushed aside, along any axis.
    #[inline(always)]
    pub fn pushed(&self) -> V {
        self.spans[0].pushed.greater(self.spans[1].pushed).greater(self.spans[DIMS - 1].pushed)
    }

    /// The nodes of one lane's stencil.
    #[inline(always)]
    pub fn nodes(&self, patch: &Patch, lane: usize) -> Region {
        let mut nodes = Region::of_node(patch.node(self.indices[lane]));
        (0..DIMS).for_each(|a| nodes.high[a] = nodes.low[a] + self.spans[a].count as isize);
        nodes
    }
}
