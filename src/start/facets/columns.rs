//! Which nodes lie inside a closed surface, or under any: the crossings are counted along each column of
//! nodes. A column's count comes from its whole line, not from the part of it that this rank has.

use super::Place;
use crate::grid::{bits::Bits, block::MOST_NODES, layout::Layout};
use crate::grid::{by_axis, flags::Flags, moved, nodes_between, region::Region, Node};
use crate::host::memory::{extend, push};
use crate::march::Domain;
use crate::surface::solid::lines::{Lines, Zero};
use crate::surface::{Bounds, Point};

/// The most blocks in a stack.
const TALLEST: usize = 64;

/// A column passes through the surface just before one of its nodes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Passage {
    node: isize,
    /// The offset of the column's first node in a block.
    column: usize,
    /// What that adds to the winding number.
    change: i8,
}

/// Some blocks, one on another along `axis` of the layout.
struct Stack<'a> {
    layout: &'a Layout,
    place: &'a Place<'a>,
    lines: Lines<'a>,
    axis: usize,
    nodes: Region,
}

pub fn flag(domain: Domain, place: &Place, lines: Lines, flags: &Flags) {
    let (layout, mut corners, mut stacks) = (domain.layout, Vec::new(), Vec::new());
    let theirs = place.axes.iter().position(|&axis| axis == lines.axis);
    let axis = theirs.filter(|_| lines.zero != Zero::Outside).unwrap_or(0);
    extend(
        &mut corners,
        layout.homes(),
        (0..layout.homes()).map(|home| layout.corner_of_home(home)),
    );
    corners.sort_unstable_by_key(|corner| [2, 1, 0].map(|by| corner[(axis + by) % 3]));
    let is_next =
        |below: &Node, above: &Node| moved(*below, axis, layout.edge(axis) as isize) == *above;
    corners
        .chunk_by(is_next)
        .flat_map(|run| run.chunks(TALLEST))
        .for_each(|stack| push(&mut stacks, stack));
    domain.team.for_each(stacks.len(), |_, index| {
        let corners = stacks[index];
        let nodes = Region { low: corners[0], high: layout.far_corner(corners[corners.len() - 1]) };
        Stack { layout, place, lines, axis, nodes }.flag(corners, flags)
    });
}

impl Stack<'_> {
    fn flag(&self, corners: &[Node], flags: &Flags) {
        let (layout, axis, mut passages) = (self.layout, self.axis, self.passages());
        if passages.is_empty() && !matches!(self.lines.zero, Zero::AtStart(_)) {
            return;
        }
        passages.sort_unstable();
        let mut doubled = self.doubled_at_low_ends(&passages);
        let is_inside = |doubled: i32| doubled.abs() > 1;
        // Turns a column's nodes over, from one layer of a block on.
        let turn = |bits: &mut Bits, column: usize, first: usize| {
            (first..layout.edge(axis))
                .for_each(|layer| bits.turn(column + layer * layout.step[axis]))
        };
        // A block's flags, if no column passes the surface in it.
        let mut unbroken = Bits::NONE;
        (0..layout.len)
            .filter(|&at| is_inside(doubled[at]))
            .for_each(|at| turn(&mut unbroken, at, 0));
        let mut passages = passages.into_iter().peekable();
        for corner in corners {
            let (mut bits, end) = (unbroken, layout.far_corner(*corner)[axis]);
            while let Some(Passage { node, column, change }) =
                passages.next_if(|next| next.node < end)
            {
                let was_inside = is_inside(doubled[column]);
                doubled[column] += 2 * i32::from(change);
                if is_inside(doubled[column]) != was_inside {
                    turn(&mut bits, column, (node - corner[axis]) as usize);
                    turn(&mut unbroken, column, 0);
                }
            }
            if bits.any() {
                flags.set_block(layout.home(*corner), bits & layout.owned_in(*corner));
            }
        }
    }

    /// By column: twice the winding number before its first passage.
    fn doubled_at_low_ends(&self, passages: &[Passage]) -> [i32; MOST_NODES] {
        let (mut doubled, first) = ([0; MOST_NODES], self.nodes.low[self.axis]);
        for &Passage { node, column, change } in passages {
            doubled[column] -= i32::from(change)
                * match self.lines.zero {
                    Zero::Outside => 0,
                    Zero::Between => 1,
                    Zero::Above => 2,
                    Zero::AtStart(_) => 2 * i32::from(node == first),
                };
        }
        if let Zero::AtStart(_) = self.lines.zero {
            let mut floor = self.nodes;
            floor.high[self.axis] = first + 1;
            for node in floor.nodes() {
                let winding = self.lines.winding(self.place.point(node), &self.place.shifts);
                doubled[self.layout.offset(node)] += 2 * winding as i32;
            }
        }
        doubled
    }

    fn passages(&self) -> Vec<Passage> {
        let (Self { layout, place, lines, axis, nodes }, mut passages) = (self, Vec::new());
        let tested = by_axis(|a| {
            let position = |index: isize| lines.moved(place.axes[a], place.along(a, index));
            (nodes.low[a]..nodes.high[a]).map(position).collect::<Vec<f64>>()
        });
        let (theirs, last) = (place.axes[*axis], by_axis(|a| tested[a].len() - 1));
        for &shift in &place.shifts {
            // Indices count from the stack's corner here.
            let point = |index: [usize; 3]| {
                let mut point: Point = [0.0; 3];
                (0..3).for_each(|a| {
                    point[place.axes[a]] = tested[a][index[a]] - shift[place.axes[a]]
                });
                point
            };
            let mut columns = Bounds { low: point([0; 3]), high: point(last) };
            if lines.zero == Zero::Outside && !columns.meets(&lines.tree.bounds) {
                continue;
            }
            columns.low[theirs] = f64::NEG_INFINITY;
            if lines.zero != Zero::Outside {
                columns.high[theirs] = f64::INFINITY;
            }
            // The first node along an axis that lies beyond `x`, or at it too.
            let first = |a: usize, x: f64, at_it: bool| {
                let is_before = |node: f64| node < x || (node == x && !at_it);
                tested[a].partition_point(|&node| is_before(node - shift[place.axes[a]])) as isize
            };
            for number in lines.tree.numbers_meeting(columns) {
                let Bounds { low, high } = lines.tree.triangle(number).bounds();
                let from =
                    by_axis(|a| if a == *axis { 0 } else { first(a, low[place.axes[a]], true) });
                let to =
                    by_axis(|a| if a == *axis { 1 } else { first(a, high[place.axes[a]], false) });
                for index in nodes_between(from, to) {
                    let passage = lines.passage(number, point(index.map(|i| i as usize)), theirs);
                    if let Some((depth, change)) = passage {
                        let node = nodes.low[*axis] + first(*axis, depth, false);
                        push(&mut passages, Passage { node, column: layout.offset(index), change });
                    }
                }
            }
        }
        passages
    }
}
