//! Geometry and storage: axes, blocks, the caller's arrays and the library's own.

pub mod face;
pub mod field;
pub mod flags;
pub mod layout;
pub mod line;
pub mod point;
pub mod speed;
pub mod store;
pub mod view;

/// A node's indices along the layout's axes. Ghost nodes lie below 0 and from the size up.
pub type Node = [isize; 3];

/// Spacings and non-zero speeds lie between these, so that no product in the rule overflows.
pub const SMALLEST: f64 = 1e-50;
pub const LARGEST: f64 = 1e50;
/// A later time counts as unreached.
pub const LATEST: f64 = 1e300;

/// The node `by` steps along `axis`.
#[inline(always)]
pub fn moved(mut node: Node, axis: usize, by: isize) -> Node {
    node[axis] += by;
    node
}

/// The nodes from `low` up to but not including `high`, first index fastest.
pub fn nodes_between(low: Node, high: Node) -> impl Iterator<Item = Node> {
    (low[2]..high[2]).flat_map(move |k| {
        (low[1]..high[1]).flat_map(move |j| (low[0]..high[0]).map(move |i| [i, j, k]))
    })
}
