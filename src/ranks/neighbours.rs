//! Finds the other ranks' boxes that lie near this rank's, without gathering all boxes.
//!
//! Each rank shows all others the hull of its boxes. Ranks whose hulls are near one another then swap
//! the boxes that lie near the other's hull.

use super::box_tree::BoxTree;
use super::overlap::Peer;
use super::{post::swap, world::World};
use crate::error::Result;
use crate::grid::{by_axis, layout::Layout, nodes_between, region::Region, Node};
use crate::host::memory::{extend, push};

/// No halo is deeper than this.
pub const DEEPEST: isize = 31;
/// What a rank tells another of a box: its number there, and its corners.
const RECORD: usize = 7;
/// Where boxes are dealt out at random, all hulls meet. A rank then deals with about this many others at
/// a time.
const PEERS_A_ROUND: usize = 128;

/// The shifts by up to one period along the axes that wrap, as far as they bring `region` into the grid.
pub(super) fn shifts(
    layout: &Layout,
    wraps: [bool; 3],
    region: &Region,
) -> impl Iterator<Item = Node> {
    let size = layout.size;
    let low = by_axis(|a| -isize::from(wraps[a] && region.high[a] > size[a]));
    let high = by_axis(|a| 1 + isize::from(wraps[a] && region.low[a] < 0));
    nodes_between(low, high).map(move |periods| by_axis(|a| periods[a] * size[a]))
}

/// The regions within `reach` of `nodes`. Any axis may yet be made periodic.
fn within_reach(layout: &Layout, nodes: &Region, reach: isize) -> impl Iterator<Item = Region> {
    let around = nodes.grown([reach; 3]);
    shifts(layout, by_axis(|a| a < layout.dims), &around).map(move |shift| around.moved(shift))
}

fn to_numbers(nodes: &Region) -> [f64; 6] {
    std::array::from_fn(|i| [nodes.low, nodes.high][i / 3][i % 3] as f64)
}

fn from_numbers(numbers: &[f64]) -> Region {
    let [low, high] = [0, 3].map(|first| by_axis(|a| numbers[first + a] as isize));
    Region { low, high }
}

/// Collective. The other ranks' boxes within `reach` of the `own` ones, each after its owner. They are in the
/// order of the ranks, and of each one's list. `tree` is that of the own boxes.
pub fn near_boxes(
    world: World,
    layout: &Layout,
    own: &[Region],
    tree: &BoxTree,
    reach: isize,
) -> Result<Vec<(usize, Region)>> {
    let (mut numbered, mut near) = (Vec::new(), Vec::new());
    if world.ranks() == 1 {
        return Ok(near);
    }
    let peers = ranks_with_near_hulls(world, layout, own, reach)?;
    let mut most = [-(peers.len() as f64)];
    world.minimum(&mut most)?;
    let rounds = (-most[0] as usize).div_ceil(PEERS_A_ROUND);
    for round in 0..rounds {
        let (mut owners, mut channels, mut offers) = (Vec::new(), Vec::new(), Vec::new());
        for &(peer, hull) in peers.iter().filter(|peer| (peer.0 + world.rank()) % rounds == round) {
            let mut numbers = Vec::new();
            for region in within_reach(layout, &hull, reach) {
                tree.meeting(&region, |number, _| push(&mut numbers, number));
            }
            numbers.sort_unstable();
            numbers.dedup();
            let mut records = Vec::new();
            for number in numbers {
                push(&mut records, number as f64);
                extend(&mut records, RECORD, to_numbers(&own[number]).into_iter());
            }
            push(&mut owners, peer);
            push(&mut channels, Peer::Rank(peer));
            push(&mut offers, records);
        }
        for (owner, mail) in owners.iter().zip(swap(world, &channels, |peer| &offers[peer])?) {
            for record in mail.incoming[..mail.received].chunks_exact(RECORD) {
                let nodes = from_numbers(&record[1..]);
                if within_reach(layout, &nodes, reach).any(|region| tree.meets(&region)) {
                    push(&mut numbered, (*owner, record[0] as usize, nodes));
                }
            }
        }
    }
    numbered.sort_unstable();
    extend(&mut near, numbered.len(), numbered.iter().map(|&(owner, _, nodes)| (owner, nodes)));
    Ok(near)
}

/// Collective. Each of them finds this rank in turn.
fn ranks_with_near_hulls(
    world: World,
    layout: &Layout,
    own: &[Region],
    reach: isize,
) -> Result<Vec<(usize, Region)>> {
    let (hull, mut peers) =
        (own.iter().copied().reduce(|hull, nodes| hull.hull(&nodes)), Vec::new());
    let record = hull.as_ref().map_or([f64::INFINITY; 6], to_numbers);
    world.for_each_rank(record, |rank, numbers| {
        let theirs = from_numbers(numbers);
        let is_near =
            |hull: Region| within_reach(layout, &hull, reach).any(|region| region.meets(&theirs));
        if rank != world.rank() && hull.is_some_and(is_near) {
            push(&mut peers, (rank, theirs));
        }
    })?;
    Ok(peers)
}
