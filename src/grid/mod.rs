//! Geometry and storage: axes, blocks, the caller's arrays and the library's own.

pub mod bits;
pub mod block;
pub mod block_row;
pub mod copy;
pub mod face;
pub mod field;
pub mod flags;
pub mod layout;
pub mod line;
pub mod point;
pub mod region;
pub mod regions;
pub mod runs;
mod sparse;
pub mod speed;
pub mod store;
mod table;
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

/// `[0, 1, 2].map(entry)`, but certain to be inlined.
#[inline(always)]
pub fn by_axis<T>(mut entry: impl FnMut(usize) -> T) -> [T; 3] {
    [entry(0), entry(1), entry(2)]
}

/// The nodes from `low` up to but not including `high`, first index fastest.
#[inline(always)]
pub fn nodes_between(low: Node, high: Node) -> impl Iterator<Item = Node> {
    let mut next = if low[0] < high[0] && low[1] < high[1] { low } else { high };
    std::iter::from_fn(move || {
        let node = next;
        next[0] += 1;
        if next[0] >= high[0] {
            next = [low[0], next[1] + 1, next[2]];
            if next[1] >= high[1] {
                next = [low[0], low[1], next[2] + 1];
            }
        }
        (node[2] < high[2]).then_some(node)
    })
}
