//! Builds the tree from triangles that have been arranged.

use super::arrange::{arrange, Item, Twins, IN_A_LEAF};
use super::tree::{Boxes, Branch, Child, Leaf, Link, Parent, Tree};
use super::triangle::Triangle;
use super::Bounds;
use crate::error::Result;
use crate::host::memory::{self, push, Buffer};
use crate::host::team::Team;
use crate::scheme::lanes::WIDTH;
use std::ops::Range;

/// The items or leaves that one thread takes at a time.
const RUN: usize = 1024;

/// The tree of `len` triangles. It is the same for any number of threads.
pub fn tree(
    ndim: usize,
    len: usize,
    twins: Twins,
    triangle: impl Fn(usize) -> Triangle + Sync,
    team: &Team,
) -> Result<Tree> {
    if len == 0 {
        return Ok(Tree::empty(ndim));
    }
    let mut items = Buffer::<Item>::dense(len)?;
    team.for_each_run(&mut items, RUN, |first, run| {
        for (item, number) in run.iter_mut().zip(first..) {
            *item = Item::new(&triangle(number), number);
        }
    });
    arrange(&mut items, twins, &triangle, team);

    let (mut firsts, mut marks) = (Vec::new(), Vec::new());
    for (at, item) in items.iter().enumerate().filter(|(_, item)| item.mark < IN_A_LEAF) {
        push(&mut firsts, at);
        push(&mut marks, item.mark);
    }
    let mut leaves = Buffer::<Leaf>::dense(firsts.len())?;
    team.for_each_run(&mut leaves, RUN, |first, run| {
        for (leaf, &at) in run.iter_mut().zip(&firsts[first..]) {
            let others = items[at + 1..].iter().take_while(|item| item.mark == IN_A_LEAF).count();
            leaf.len = 1 + others as u8;
            for lane in 0..WIDTH {
                let item = &items[at + lane.min(others)];
                let Triangle { corners, facet, .. } = triangle(item.number as usize);
                (0..9).for_each(|i| leaf.corners[i / 3][i % 3][lane] = corners[i / 3][i % 3]);
                (leaf.facet[lane], leaf.facing[lane]) = (facet, item.facing);
            }
        }
    });

    let mut tree = Tree { leaves, ..Tree::empty(ndim) };
    memory::reserve(&mut tree.branches, marks.len() / 2)?;
    (tree.root, tree.bounds) = join(&mut tree, &marks, 0..marks.len());
    Ok(tree)
}

/// Adds the branches above some leaves. A branch's children are what the earliest three cuts left.
fn join(tree: &mut Tree, marks: &[u8], leaves: Range<usize>) -> (Link, Bounds) {
    if leaves.len() == 1 {
        return (Link::to(Child::Leaf(leaves.start)), tree.leaves[leaves.start].boxes().hull());
    }
    // The three lowest marks, each with its leaf.
    let mut cuts = [(u8::MAX, leaves.end); WIDTH - 1];
    for leaf in leaves.start + 1..leaves.end {
        if marks[leaf] < cuts[2].0 {
            cuts[2] = (marks[leaf], leaf);
            cuts.sort_unstable();
        }
    }
    let mut ends = [cuts[0].1, cuts[1].1, cuts[2].1, leaves.end];
    ends.sort_unstable();
    let (mut branch, mut start) = (
        Branch { boxes: Boxes::NONE, links: Default::default(), parent: Parent::default() },
        leaves.start,
    );
    for (lane, end) in ends.into_iter().enumerate() {
        if start < end {
            let (link, bounds) = join(tree, marks, start..end);
            branch.boxes.set(lane, &bounds);
            (branch.links[lane], start) = (link, end);
        }
    }
    for lane in branch.lanes() {
        let parent = Parent { branch: tree.branches.len() as u32, lane: lane as u8 };
        match branch.links[lane].child() {
            Child::Leaf(index) => tree.leaves[index].parent = parent,
            Child::Branch(index) => tree.branches[index].parent = parent,
        }
    }
    push(&mut tree.branches, branch);
    (Link::to(Child::Branch(tree.branches.len() - 1)), branch.boxes.hull())
}
