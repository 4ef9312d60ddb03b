//! Sets of nodes, as lists of regions that do not overlap.

use super::{by_axis, nodes_between, region::Region, Node};
use crate::host::memory::push;

/// Takes the nodes of `hole` out of `parts`.
pub fn remove(parts: &mut Vec<Region>, hole: &Region) {
    let mut at = 0;
    while at < parts.len() {
        if !parts[at].meets(hole) {
            at += 1;
            continue;
        }
        // The last axis is cut first, which leaves long rows.
        let mut rest = parts.swap_remove(at);
        for a in [2, 1, 0] {
            let (mut below, mut above) = (rest, rest);
            (below.high[a], above.low[a]) = (hole.low[a], hole.high[a]);
            [below, above]
                .into_iter()
                .filter(|part| !part.is_empty())
                .for_each(|part| push(parts, part));
            (rest.low[a], rest.high[a]) =
                (rest.low[a].max(hole.low[a]), rest.high[a].min(hole.high[a]));
        }
    }
}

/// The same nodes in fewer regions: those that share a whole face are joined, along one axis after another.
pub fn merged(mut regions: Vec<Region>) -> Vec<Region> {
    for axis in 0..3 {
        let face = |region: &Region| {
            let [b, c] = [(axis + 2) % 3, (axis + 1) % 3];
            [region.low[b], region.low[c], region.high[b], region.high[c]]
        };
        regions.sort_unstable_by_key(|region| (face(region), region.low[axis]));
        regions.dedup_by(|next, last| {
            let joins = face(next) == face(last) && last.high[axis] == next.low[axis];
            if joins {
                last.high = next.high;
            }
            joins
        });
    }
    regions
}

/// The parts of `region` in each period of a grid of this `size`, moved into the first. With each comes the
/// shift that takes it back.
pub fn wrapped(
    size: Node,
    wraps: [bool; 3],
    region: Region,
) -> impl Iterator<Item = (Region, Node)> {
    let period = |a: usize, index: isize| if wraps[a] { index.div_euclid(size[a]) } else { 0 };
    let low = by_axis(|a| period(a, region.low[a]));
    let high = by_axis(|a| period(a, region.high[a] - 1) + 1);
    nodes_between(low, high).map(move |periods| {
        let shift = by_axis(|a| periods[a] * size[a]);
        let grid = Region { low: [0; 3], high: size };
        (region.moved(by_axis(|a| -shift[a])).within(&grid), shift)
    })
}
