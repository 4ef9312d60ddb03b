//! Which nodes lie inside a surface with holes. One winding number serves a whole cube of them where it can.
//! The cubes belong to the whole grid, so no answer depends on the part of it that this rank has.

use super::Place;
use crate::grid::layout::Layout;
use crate::grid::{by_axis, flags::Flags, moved, nodes_between, region::Region};
use crate::host::team::lock;
use crate::march::Domain;
use crate::scheme::kernel::with_lanes;
use crate::surface::solid::{is_inside, Census, Solid, HALF};
use crate::surface::{nearest::Search, tree::Tree};
use std::sync::Mutex;

/// The edge of the largest cube.
const LARGEST_CUBE: isize = 8;

/// The work on one block.
struct Cubes<'a> {
    layout: &'a Layout,
    place: &'a Place<'a>,
    tree: &'a Tree,
    solid: &'a Solid,
    flags: &'a Flags,
    block: Region,
    search: Search<'a>,
    census: Census,
}

/// Flags the nodes inside, and returns the census of this rank's.
pub fn flag(domain: Domain, place: &Place, tree: &Tree, solid: &Solid, flags: &Flags) -> Census {
    let (layout, total) = (domain.layout, Mutex::new(Census::default()));
    domain.team.for_each(layout.homes(), |_, home| {
        let (block, search) = (layout.region_of_home(home), Search::new(tree, false));
        let mut cubes =
            Cubes { layout, place, tree, solid, flags, block, search, census: Census::default() };
        let offset = by_axis(|a| place.lines[a].offset);
        let cube_of = |a: usize, index: isize| (index + offset[a]) / LARGEST_CUBE;
        for cube in nodes_between(
            by_axis(|a| cube_of(a, block.low[a])),
            by_axis(|a| cube_of(a, block.high[a] - 1) + 1),
        ) {
            cubes.wind(by_axis(|a| cube[a] * LARGEST_CUBE - offset[a]), LARGEST_CUBE);
        }
        lock(&total).add(cubes.census);
    });
    let total = *lock(&total);
    total
}

impl Cubes<'_> {
    /// Off the surface the winding number is harmonic. So at a distance d from one sheet it changes by
    /// less than m within m·d, for m up to a half. A cube that is too large for that is cut up.
    fn wind(&mut self, low: [isize; 3], edge: isize) {
        let (layout, place, shifts) = (self.layout, self.place, &self.place.shifts);
        let cube = Region { low, high: low.map(|index| index + edge) }.within(&place.whole());
        let own = cube.within(&self.block);
        if own.is_empty() {
            return;
        }
        let (centre, radius) = (place.bounds(&cube).centre(), 0.5 * place.bounds(&cube).diagonal());
        let mut is_clear_within = |reach: f64| {
            let limit = reach * reach;
            radius == 0.0
                || with_lanes!(place.kernel, V => self.search.square::<V>(centre, shifts, limit))
                    == limit
        };
        if is_clear_within(2.0 * radius) {
            let winding = self.solid.winding(self.tree, centre, shifts);
            let margin = (winding.abs() - HALF).abs();
            if margin >= 0.5 || is_clear_within(radius / margin) {
                for row in own.rows().filter(|_| is_inside(winding)) {
                    self.flags.set_row(layout, row, own.extent(0));
                }
                let owned = match layout.is_sparse() {
                    true => own.nodes().filter(|&node| layout.owns(node)).count(),
                    false => own.volume(),
                };
                return self.census.note(winding, owned);
            }
        }
        for half in nodes_between([0; 3], [2; 3]) {
            self.wind((0..3).fold(low, |corner, a| moved(corner, a, half[a] * edge / 2)), edge / 2);
        }
    }
}
