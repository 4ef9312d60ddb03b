//! Puts triangles into the order of a tree's leaves, by cutting their list in two again and again.
//!
//! A cut parts a few large triangles from the others, or goes through the middle of their centres. Neither
//! parts a triangle from its twins, so those meet in the end. Short lists are cut by count, to fill the leaves.

use super::tree::DEEPEST;
use super::triangle::Triangle;
use super::{Bounds, Point};
use crate::grid::by_axis;
use crate::host::memory::{push, Zeroed};
use crate::host::team::{lock, Team};
use crate::scheme::lanes::WIDTH;
use crate::scheme::vectors::minus;
use std::sync::Mutex;

/// One thread makes all the cuts in a list of this length.
const RUN: usize = 2048;
/// A list of this length is cut by count...
const SHORT: usize = 24;
/// ...and so is any after this many cuts. A branch stands for two cuts, and 30 halvings end any list.
const MOST_CUTS: u8 = 2 * DEEPEST as u8 - 32;

/// What `Item::mark` holds, unless the item begins a leaf.
pub const IN_A_LEAF: u8 = u8::MAX - 1;
pub const MERGED: u8 = u8::MAX;

/// What becomes of triangles with the same corners.
#[derive(Clone, Copy, PartialEq)]
pub enum Twins {
    /// The first stands for all, and faces as most of them do.
    Merge,
    Keep,
}

#[derive(Clone, Copy)]
pub struct Item {
    /// The sum of the triangle's corners.
    centre: Point,
    pub number: u32,
    /// The longest edge of its box, as `coarse` gives it.
    size: u16,
    pub facing: i8,
    /// For the first of a leaf, how many cuts came before that in front of it.
    pub mark: u8,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Item {}

/// A length's exponent and its first digits, which keep the order of lengths.
fn coarse(length: f64) -> u16 {
    (length.to_bits() >> 48) as u16
}
/// What doubling a length adds to that.
const DOUBLED: u16 = 16;

impl Item {
    #[inline(always)]
    pub fn new(triangle: &Triangle, number: usize) -> Self {
        let ([p, q, r], Bounds { low, high }) = (triangle.corners, triangle.bounds());
        Self {
            centre: by_axis(|a| p[a] + q[a] + r[a]),
            number: number as u32,
            size: coarse(minus(high, low).into_iter().fold(0.0, f64::max)),
            facing: triangle.facing,
            mark: IN_A_LEAF,
        }
    }
}

/// Some items, and how many cuts have led to them.
struct Part<'a> {
    items: &'a mut [Item],
    cuts: u8,
    /// The mark for its first leaf.
    mark: u8,
    may_have_twins: bool,
}

/// Moves the items that are `chosen` to the front, and counts them.
#[inline(always)]
fn partition(items: &mut [Item], chosen: impl Fn(&Item) -> bool) -> usize {
    let mut count = 0;
    for at in 0..items.len() {
        // A swap in any case is cheaper than a branch that the CPU cannot guess.
        let is_chosen = chosen(&items[at]);
        items.swap(count, at);
        count += usize::from(is_chosen);
    }
    count
}

/// The box of the centres, its longest axis, and the largest size.
fn survey(items: &[Item]) -> (Bounds, usize, u16) {
    let (mut centres, mut largest) = (Bounds::NONE, 0);
    for item in items {
        (centres, largest) = (centres.hull(&Bounds::of_point(item.centre)), item.size.max(largest));
    }
    let extent = minus(centres.high, centres.low);
    let longer = |a: usize, b: usize| if extent[b] > extent[a] { b } else { a };
    (centres, longer(longer(0, 1), 2), largest)
}

/// How many items go to the front, unless they all have one centre.
fn cut_by_size_or_place(items: &mut [Item]) -> Option<usize> {
    let (Bounds { low, high }, axis, largest) = survey(items);
    if largest + DOUBLED > coarse((high[axis] - low[axis]) / 3.0) {
        let large = partition(items, |item| item.size + 2 * DOUBLED > largest);
        if 2 * large <= items.len() {
            return Some(large);
        }
    }
    let middle = 0.5 * (low[axis] + high[axis]);
    Some(partition(items, |item| item.centre[axis] < middle)).filter(|&first| first > 0)
}

fn cut_by_count(items: &mut [Item]) -> usize {
    let (axis, first) = (survey(items).1, (items.len() / 2).next_multiple_of(WIDTH));
    items.select_nth_unstable_by(first, |a, b| a.centre[axis].total_cmp(&b.centre[axis]));
    first
}

/// Returns those that stay.
fn merge_twins<'a>(items: &'a mut [Item], triangle: &impl Fn(usize) -> Triangle) -> &'a mut [Item] {
    let has_own_centre = |at: usize| items[..at].iter().all(|item| item.centre != items[at].centre);
    if items.len() <= SHORT && (0..items.len()).all(has_own_centre) {
        return items;
    }
    let corners = |item: &Item| triangle(item.number as usize).corners.map(|x| x.map(f64::to_bits));
    items.sort_unstable_by_key(|item| (corners(item), item.number));
    for twins in items.chunk_by_mut(|a, b| corners(a) == corners(b)) {
        twins[0].facing =
            twins.iter().map(|twin| i64::from(twin.facing)).sum::<i64>().signum() as i8;
        twins[1..].iter_mut().for_each(|twin| twin.mark = MERGED);
    }
    let count = partition(items, |item| item.mark != MERGED);
    &mut items[..count]
}

impl Part<'_> {
    /// `None` if it has become a leaf.
    fn cut(self, triangle: &impl Fn(usize) -> Triangle) -> Option<[Self; 2]> {
        let Self { mut items, cuts, mark, mut may_have_twins } = self;
        let is_long = items.len() > SHORT && cuts < MOST_CUTS;
        let first = if is_long { cut_by_size_or_place(items) } else { None };
        if first.is_none() && may_have_twins {
            (items, may_have_twins) = (merge_twins(items, triangle), false);
        }
        if items.len() <= WIDTH {
            items[0].mark = mark;
            return None;
        }
        let first = first.unwrap_or_else(|| cut_by_count(items));
        let part = |items, mark: u8| Self { items, cuts: cuts + 1, mark, may_have_twins };
        let (front, back) = items.split_at_mut(first);
        Some([part(front, mark), part(back, cuts)])
    }

    fn finish(self, triangle: &impl Fn(usize) -> Triangle) {
        self.cut(triangle).into_iter().flatten().for_each(|part| part.finish(triangle));
    }
}

/// Orders and marks some items, of which there must be one at least.
pub fn arrange(
    items: &mut [Item],
    twins: Twins,
    triangle: &(impl Fn(usize) -> Triangle + Sync),
    team: &Team,
) {
    let mut parts = vec![Part { items, cuts: 0, mark: 0, may_have_twins: twins == Twins::Merge }];
    while !parts.is_empty() {
        let (count, waiting, next) = (parts.len(), Mutex::new(parts), Mutex::new(Vec::new()));
        team.for_each(count, |_, _| {
            let Some(part) = lock(&waiting).pop() else { return };
            if part.items.len() <= RUN {
                return part.finish(triangle);
            }
            part.cut(triangle).into_iter().flatten().for_each(|part| push(&mut lock(&next), part));
        });
        parts = std::mem::take(&mut *lock(&next));
    }
}
