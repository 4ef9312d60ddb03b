//! Gives each node of a level one owner, among the boxes and ghost cells that claim it.
//!
//! A box goes before any ghost, a lower rank before a higher, and on one rank a lower box before a higher.
//! What a rank owns is then merged, so that the jobs see few large boxes.

use super::box_tree::BoxTree;
use super::copies::Copies;
use super::{level::Level, world::World};
use crate::error::Result;
use crate::grid::regions::{merged, remove, wrapped};
use crate::grid::{layout::Layout, region::Region, Node};
use crate::host::memory::{extend, push};

/// Some nodes of one box, or of its ghosts.
#[derive(Clone, Copy)]
pub struct Piece {
    pub number: usize,
    /// In the grid.
    pub nodes: Region,
    /// What takes them to where the box has them, if that is across a periodic seam.
    pub shift: Node,
    pub is_ghost: bool,
}

pub struct Claims {
    /// Those that this rank owns, in the order of the boxes.
    pub pieces: Vec<Piece>,
    pub level: Level,
    /// `None` unless the boxes of some two ranks overlap.
    pub copies: Option<Copies>,
}

fn regions(nodes: impl ExactSizeIterator<Item = Region>) -> Vec<Region> {
    let mut regions = Vec::new();
    extend(&mut regions, nodes.len(), nodes);
    regions
}

fn nodes_of(pieces: &[Piece]) -> Vec<Region> {
    regions(pieces.iter().map(|piece| piece.nodes))
}

/// What is left of each piece without those `holes` that `count` against it, given both their numbers.
fn without(
    pieces: &[Piece],
    holes: &[Region],
    counts: impl Fn(usize, usize) -> bool,
) -> Result<Vec<Piece>> {
    let (tree, mut left, mut parts) = (BoxTree::new(holes)?, Vec::new(), Vec::new());
    for (at, piece) in pieces.iter().enumerate() {
        push(&mut parts, piece.nodes);
        tree.meeting(&piece.nodes, |hole, nodes| {
            if counts(at, hole) {
                remove(&mut parts, nodes)
            }
        });
        extend(&mut left, parts.len(), parts.drain(..).map(|nodes| Piece { nodes, ..*piece }));
    }
    Ok(left)
}

/// The earlier of two pieces keeps what they share.
fn without_repeats(pieces: &[Piece]) -> Result<Vec<Piece>> {
    without(pieces, &nodes_of(pieces), |piece, other| other < piece)
}

impl Claims {
    /// Collective. Each of the `boxes` has so many `layers` of ghosts.
    pub fn settle(
        world: World,
        layout: &Layout,
        wraps: [bool; 3],
        boxes: &[Region],
        layers: Node,
    ) -> Result<Self> {
        let claimed = |boxes: &[Region], layers: Node, is_ghost: bool| {
            let mut pieces = Vec::new();
            for (number, nodes) in boxes.iter().enumerate() {
                for (nodes, shift) in wrapped(layout.size, wraps, nodes.grown(layers)) {
                    push(&mut pieces, Piece { number, nodes, shift, is_ghost });
                }
            }
            pieces
        };
        let inner = without_repeats(&claimed(boxes, [0; 3], false))?;
        let reach = 2 * layers.into_iter().max().unwrap_or(0);
        let held = Level::discover(world, layout, merged(nodes_of(&inner)), reach)?;
        let others = regions(held.near.iter().map(|near| near.1));
        let lower = &others[..held.near.partition_point(|near| near.0 < world.rank())];

        let mut pieces = without(&inner, lower, |_, _| true)?;
        if reach > 0 {
            let mut taken = nodes_of(&claimed(lower, layers, true));
            extend(
                &mut taken,
                others.len() + held.own.len(),
                others.iter().chain(&held.own).copied(),
            );
            let ghosts = without(&claimed(boxes, layers, true), &taken, |_, _| true)?;
            let ghosts = without_repeats(&ghosts)?;
            extend(&mut pieces, ghosts.len(), ghosts.into_iter());
            pieces.sort_unstable_by_key(|piece| piece.number);
        }

        let has_copies = world.any(others.iter().any(|nodes| held.tree.meets(nodes)))?;
        let copies = has_copies.then(|| Copies::plan(world.rank(), &held, &others)).transpose()?;
        let level = match has_copies || reach > 0 {
            true => Level::discover(world, layout, merged(nodes_of(&pieces)), 0)?,
            false => held,
        };
        Ok(Self { pieces, level, copies })
    }
}
