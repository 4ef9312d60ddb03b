//! Builds the tree, by halving the triangles again and again along their longest extent.

use super::tree::{Branch, Leaf, Tree};
use super::triangle::Triangle;
use super::Bounds;
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::{Buffer, Zeroed};
use crate::host::team::Team;
use crate::scheme::lanes::WIDTH;
use crate::scheme::vectors::minus;

/// The items that one thread takes at a time.
const RUN: usize = 1024;

/// A triangle's centre and number. Single precision is enough to choose a half.
#[derive(Clone, Copy)]
struct Item {
    centre: [f32; 3],
    number: u32,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Item {}

/// Moves the `first` items that are lowest along the longest extent to the front.
fn halve(items: &mut [Item], first: usize) {
    if items.len() <= first {
        return;
    }
    let (mut low, mut high) = (items[0].centre, items[0].centre);
    // A sample finds the longest extent as well.
    for Item { centre, .. } in items.iter().step_by(1 + items.len() / 64) {
        low = by_axis(|a| if centre[a] < low[a] { centre[a] } else { low[a] });
        high = by_axis(|a| if centre[a] > high[a] { centre[a] } else { high[a] });
    }
    let longer = |a: usize, b: usize| if high[b] - low[b] > high[a] - low[a] { b } else { a };
    let axis = longer(longer(0, 1), 2);
    items.select_nth_unstable_by(first, |a, b| a.centre[axis].total_cmp(&b.centre[axis]));
}

/// Orders the items so that each aligned run of a power of two lies close together.
fn arrange(items: &mut [Item], team: &Team) {
    let mut span = items.len().next_power_of_two();
    while span > RUN {
        team.for_each_run(items, span, |_, run| halve(run, span / 2));
        span /= 2;
    }
    team.for_each_run(items, RUN, |_, run| {
        let mut span = RUN;
        while span > WIDTH {
            run.chunks_mut(span).for_each(|part| halve(part, span / 2));
            span /= 2;
        }
    });
}

/// The level above `count` children.
fn level(
    count: usize,
    child: impl Fn(usize) -> Bounds + Sync,
    team: &Team,
) -> Result<Buffer<Branch>> {
    let mut branches = Buffer::<Branch>::dense(count.div_ceil(WIDTH).max(1))?;
    team.for_each_run(&mut branches, RUN, |first, run| {
        for (branch, index) in run.iter_mut().zip(first..) {
            for (lane, number) in (WIDTH * index..).take(WIDTH).enumerate() {
                let bounds = if number < count { child(number) } else { Bounds::NONE };
                for a in 0..3 {
                    (branch.low[a][lane], branch.high[a][lane]) = (bounds.low[a], bounds.high[a]);
                }
            }
        }
    });
    Ok(branches)
}

/// The tree of `len` triangles. It is the same for any number of threads.
pub fn tree(
    ndim: usize,
    len: usize,
    triangle: impl Fn(usize) -> Triangle + Sync,
    team: &Team,
) -> Result<Tree> {
    let mut items = Buffer::<Item>::dense(len)?;
    if len > 0 {
        // Centres are measured from one triangle in its own size, to keep them in single precision's range.
        let Bounds { low: origin, high } = triangle(0).bounds();
        let scale = 1.0 / minus(high, origin).into_iter().fold(0.0, f64::max);
        team.for_each_run(&mut items, RUN, |first, run| {
            for (item, number) in run.iter_mut().zip(first..) {
                let Bounds { low, high } = triangle(number).bounds();
                let centre = by_axis(|a| ((0.5 * (low[a] + high[a]) - origin[a]) * scale) as f32);
                *item = Item { centre, number: number as u32 };
            }
        });
    }
    arrange(&mut items, team);

    let mut leaves = Buffer::<Leaf>::dense(len.div_ceil(WIDTH))?;
    team.for_each_run(&mut leaves, RUN, |first, run| {
        for (leaf, index) in run.iter_mut().zip(first..) {
            for (lane, at) in (WIDTH * index..).take(WIDTH).enumerate() {
                let Triangle { corners, facing, facet } =
                    triangle(items[at.min(len - 1)].number as usize);
                (0..9).for_each(|i| leaf.corners[i / 3][i % 3][lane] = corners[i / 3][i % 3]);
                (leaf.facet[lane], leaf.facing[lane]) = (facet, if at < len { facing } else { 0 });
            }
        }
    });

    let mut tree = Tree { len, leaves, ..Tree::empty(ndim) };
    let of_leaf = |leaf: usize| {
        tree.numbers_in(leaf)
            .fold(Bounds::NONE, |all, number| all.hull(&tree.triangle(number).bounds()))
    };
    let mut top = level(tree.leaves.len(), of_leaf, team)?;
    while top.len() > 1 {
        let above = level(top.len(), |index| top[index].bounds(), team)?;
        tree.levels.push(std::mem::replace(&mut top, above));
    }
    tree.bounds = top[0].bounds();
    tree.levels.push(top);
    Ok(tree)
}
