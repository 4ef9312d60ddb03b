//! The parts of the grid that share a patch: a core, which is a block or less, or a run of blocks.

use super::Plan;
use crate::contour::{nearest::ROW, patch::LONGEST};
use crate::grid::{by_axis, nodes_between, region::Region, Node};
use crate::host::memory::push;

/// The most nodes along a run of blocks.
const LONGEST_RUN: isize = 48;

/// The parts of a block that are surveyed at once: only the long block of a line has several, or one
/// whose `margin` would make a patch too long.
pub fn cores(block: Region, margin: Node) -> impl Iterator<Item = Region> {
    let most = margin.map(|nodes| (ROW as isize).min(LONGEST as isize - 2 * nodes));
    let counts = by_axis(|a| block.extent(a).div_ceil(most[a] as usize) as isize);
    nodes_between([0; 3], counts).map(move |place| {
        let low = by_axis(|a| block.low[a] + place[a] * most[a]);
        Region { low, high: by_axis(|a| low[a] + most[a]) }.within(&block)
    })
}

/// The blocks of `homes` in runs along the first axis. A run shares one patch, which saves most of the
/// margins' copies. Each comes with its part of the list.
pub fn runs<'a>(plan: &Plan, mut homes: &'a [usize]) -> Vec<(Region, &'a [usize])> {
    let (longest, mut runs) = (LONGEST_RUN.min(LONGEST as isize - 2 * plan.margin[0]), Vec::new());
    while let Some(&first) = homes.first() {
        let (mut run, mut count) = (plan.layout.region_of_home(first), 1);
        // The cores of a run must span the patch along the other axes.
        let is_one_core = cores(run, plan.margin).count() == 1;
        for next in homes[1..]
            .iter()
            .take_while(|_| is_one_core)
            .map(|&home| plan.layout.region_of_home(home))
        {
            let follows = next.low == [run.high[0], run.low[1], run.low[2]]
                && next.high[1..] == run.high[1..];
            if !follows || next.high[0] - run.low[0] > longest {
                break;
            }
            (run.high, count) = (next.high, count + 1);
        }
        push(&mut runs, (run, &homes[..count]));
        homes = &homes[count..];
    }
    runs
}
