//! Which nodes lie inside a surface. Each node's answer depends on the whole grid alone, not on the
//! part of it that this rank has.

use super::Place;
use crate::error::Result;
use crate::grid::layout::{BlockRow, Layout};
use crate::grid::{by_axis, flags::Flags, moved, nodes_between, region::Region};
use crate::host::memory::push;
use crate::march::Domain;
use crate::scheme::kernel::with_lanes;
use crate::scheme::vectors::{length, minus};
use crate::surface::solid::{is_inside, Solid};
use crate::surface::{nearest::Search, tree::Tree, Bounds};

/// The edge of the largest cube of nodes that gets its sign from one winding number.
const LARGEST_CUBE: isize = 8;

struct Signs<'a> {
    layout: &'a Layout,
    place: &'a Place<'a>,
    tree: &'a Tree,
    solid: &'a Solid,
    flags: &'a Flags,
}

pub fn flags(domain: Domain, place: &Place, tree: &Tree, solid: &Solid) -> Result<Flags> {
    let (layout, flags) = (domain.layout, Flags::none(domain.layout)?);
    let signs = Signs { layout, place, tree, solid, flags: &flags };
    if solid.is_closed() {
        domain.team.for_each(layout.block_rows(0), |_, index| {
            signs.count_crossings(&layout.block_row(0, index))
        });
    } else {
        domain.team.for_each(layout.homes(), |_, home| signs.wind(&layout.region_of_home(home)));
    }
    Ok(flags)
}

/// A row of a block row passes through the surface just before one of its nodes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Passage {
    row: [isize; 2],
    node: isize,
    /// What that adds to the winding number.
    change: i8,
}

impl Signs<'_> {
    fn count_crossings(&self, block_row: &BlockRow) {
        let (region, mut passages) = (block_row.region(), Vec::new());
        self.list_passages(&region, &mut passages);
        passages.sort_unstable();
        for row in passages.chunk_by(|a, b| a.row == b.row) {
            let mut winding = 0;
            for (at, Passage { row: [j, k], node, change }) in row.iter().enumerate() {
                winding += i64::from(*change);
                let end = row.get(at + 1).map_or(region.high[0], |next| next.node);
                if winding != 0 {
                    self.flags.set_row(self.layout, [*node, *j, *k], (end - node) as usize);
                }
            }
        }
    }

    fn list_passages(&self, region: &Region, passages: &mut Vec<Passage>) {
        let (place, tree, axis) = (self.place, self.tree, self.place.axes[0]);
        for &shift in &place.shifts {
            let mut rows = place.bounds(region).seen_from(shift);
            if !rows.meets(&tree.bounds) {
                continue;
            }
            rows.low[axis] = f64::NEG_INFINITY;
            let positions = by_axis(|a| {
                let position = |index: isize| place.along(a, index) - shift[place.axes[a]];
                (region.low[a]..region.high[a]).map(position).collect::<Vec<f64>>()
            });
            // The first node along an axis that lies beyond `x`, or at it too.
            let first = |a: usize, x: f64, at_it: bool| {
                region.low[a]
                    + positions[a].partition_point(|&node| node < x || (node == x && !at_it))
                        as isize
            };
            for number in tree.numbers_meeting(rows) {
                let triangle = tree.triangle(number);
                let Bounds { low, high } = triangle.bounds();
                let span = |a: usize| {
                    first(a, low[place.axes[a]], true)..first(a, high[place.axes[a]], false)
                };
                let (js, ks) = (span(1), span(2));
                for [_, j, k] in nodes_between([0, js.start, ks.start], [1, js.end, ks.end]) {
                    let point = minus(place.point([0, j, k]), shift);
                    if let Some((depth, side)) = triangle.crossing(point, axis, tree.ndim) {
                        let change = -side * self.solid.facing(tree, number);
                        push(
                            passages,
                            Passage { row: [j, k], node: first(0, depth, false), change },
                        );
                    }
                }
            }
        }
    }

    /// Starts from the cubes of the whole grid's own lattice that meet `block`.
    fn wind(&self, block: &Region) {
        let (offset, mut search) =
            (by_axis(|a| self.place.lines[a].offset), Search::new(self.tree, false));
        let cube_of = |a: usize, index: isize| (index + offset[a]) / LARGEST_CUBE;
        for cube in nodes_between(
            by_axis(|a| cube_of(a, block.low[a])),
            by_axis(|a| cube_of(a, block.high[a] - 1) + 1),
        ) {
            self.wind_cube(
                &mut search,
                block,
                by_axis(|a| cube[a] * LARGEST_CUBE - offset[a]),
                LARGEST_CUBE,
            );
        }
    }

    /// Off the surface the winding number is harmonic. So at a distance d from one sheet it changes by
    /// less than m within m·d, for m up to a half. A cube that is too large for that is cut up.
    fn wind_cube(&self, search: &mut Search, block: &Region, low: [isize; 3], edge: isize) {
        let (place, shifts) = (self.place, &self.place.shifts);
        let cube = Region { low, high: low.map(|index| index + edge) }.within(&place.whole());
        let own = cube.within(block);
        if own.is_empty() {
            return;
        }
        let Bounds { low: first, high: last } = place.bounds(&cube);
        let (centre, radius) =
            (by_axis(|a| 0.5 * (first[a] + last[a])), 0.5 * length(minus(last, first)));
        let mut is_clear_within = |reach: f64| {
            let limit = reach * reach;
            radius == 0.0
                || with_lanes!(place.kernel, V => search.square::<V>(centre, shifts, limit))
                    == limit
        };
        if is_clear_within(2.0 * radius) {
            let winding = self.solid.winding(self.tree, centre, shifts);
            let margin = (winding.abs() - 0.5).abs();
            if margin >= 0.5 || is_clear_within(radius / margin) {
                for row in own.rows().filter(|_| is_inside(winding)) {
                    self.flags.set_row(self.layout, row, own.extent(0));
                }
                return;
            }
        }
        for half in nodes_between([0; 3], [2; 3]) {
            let corner = (0..3).fold(low, |corner, a| moved(corner, a, half[a] * edge / 2));
            self.wind_cube(search, block, corner, edge / 2);
        }
    }
}
