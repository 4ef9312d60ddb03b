//! The start from a surface of facets: the nodes near it get their exact distances, and are fixed.

mod block;
mod border;
mod columns;
mod cubes;
mod shared;

use super::contour::DEFAULT_CELLS;
use crate::error::{Notice, Result};
use crate::grid::block::MOST_NODES;
use crate::grid::face::Side;
use crate::grid::field::{Field, DEAD};
use crate::grid::{by_axis, flags::Flags, line::Line, region::Region, store::Store, Node};
use crate::host::memory::{push, Buffer};
use crate::host::team::lock;
use crate::march::{extension::prepare, Domain};
use crate::scheme::kernel::Kernel;
use crate::surface::{images::Periods, solid::Rule, tree::Tree, Bounds, Point, Surface};
use block::Measure;
use border::Border;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A node right at the width is within it, whatever the rounding.
const ROUNDING: f64 = 1.0 + 1e-9;
/// What `start` carries for a node behind its nearest facet. The others get 0.
const BEHIND: f64 = 1.0;

/// Where this rank's nodes lie among the surface's images.
struct Place<'a> {
    axes: [usize; 3],
    dims: usize,
    lines: &'a [Line; 3],
    kernel: Kernel,
    /// The shifts of the images that matter anywhere in the whole grid.
    shifts: Vec<Point>,
}

impl Place<'_> {
    /// The position of a node along one of the layout's axes.
    #[inline(always)]
    fn along(&self, axis: usize, index: isize) -> f64 {
        let line = &self.lines[axis];
        line.position((line.offset + index).clamp(0, line.size - 1))
    }

    #[inline(always)]
    fn point(&self, node: Node) -> Point {
        let mut point = [0.0; 3];
        (0..3).for_each(|a| point[self.axes[a]] = self.along(a, node[a]));
        point
    }

    fn bounds(&self, region: &Region) -> Bounds {
        Bounds { low: self.point(region.low), high: self.point(region.high.map(|end| end - 1)) }
    }

    /// The whole grid, as this rank counts its nodes.
    fn whole(&self) -> Region {
        let low = by_axis(|a| -self.lines[a].offset);
        Region { low, high: by_axis(|a| low[a] + self.lines[a].size) }
    }

    /// The longer of a node's two edges along an axis.
    fn cell(&self, axis: usize, index: isize) -> f64 {
        let gap = |side: Side| self.lines[axis].gap(index, side);
        if axis < self.dims {
            gap(Side::Low).max(gap(Side::High))
        } else {
            0.0
        }
    }

    /// The longest edge of any node in `region`.
    fn longest(&self, region: &Region) -> f64 {
        let along = |a: usize| {
            let end = if self.lines[a].stretched() { region.high[a] } else { region.low[a] + 1 };
            (region.low[a]..end).map(move |index| self.cell(a, index))
        };
        (0..3).flat_map(along).fold(0.0, f64::max)
    }
}

/// How far from the surface the nodes are exact.
#[derive(Clone, Copy)]
struct Width {
    length: f64,
    /// At least this many times a node's longest edge.
    cells: f64,
}

impl Width {
    #[inline(always)]
    fn among(self, cell: f64) -> f64 {
        ROUNDING * self.length.max(self.cells * cell)
    }
}

pub struct Request<'a> {
    pub surface: &'a Surface,
    /// The exact width, or `None` for the default.
    pub width: Option<f64>,
    /// No distance beyond this is wanted.
    pub band: f64,
    /// Whether to note which side of its nearest facet each node is on.
    pub sides: bool,
}

pub struct Start<'a> {
    domain: Domain<'a>,
    request: Request<'a>,
    place: Place<'a>,
    width: Width,
    /// The hull of all ranks' facets.
    bounds: Bounds,
    pub periods: Periods,
    /// Whether every node of the band is exact, so that nothing is left to march.
    pub is_complete: bool,
}

impl<'a> Start<'a> {
    /// Collective. `None` if no rank has a facet.
    pub fn new(domain: Domain<'a>, request: Request<'a>) -> Result<Option<Self>> {
        let Domain { layout, lines, kernel, .. } = domain;
        let Some(bounds) = shared::hull_of_all(domain, &request.surface.tree.bounds)? else {
            return Ok(None);
        };
        let mut place =
            Place { axes: layout.axes, dims: layout.dims, lines, kernel, shifts: Vec::new() };
        let mut periods = [0.0; 3];
        (0..3).for_each(|a| periods[layout.axes[a]] = lines[a].whole_period());
        let periods = Periods(periods);
        place.shifts = periods.shifts(&bounds, &place.bounds(&place.whole())).collect();

        // No stencil of the march may reach across the surface, since the times have no signs.
        let stencil = domain.metric.order as f64;
        let mut width = match request.width {
            Some(length) => Width { length, cells: stencil },
            None => Width { length: 0.0, cells: DEFAULT_CELLS },
        };
        let finest = lines[..layout.dims].iter().map(Line::smallest_cell).fold(0.0, f64::max);
        let is_complete = request.band <= width.among(finest);
        if is_complete {
            width = Width { length: request.band, cells: 0.0 };
        }
        Ok(Some(Self { domain, request, place, width, bounds, periods, is_complete }))
    }

    /// Collective. Fixes the nodes near the surface. If sides are asked for, `sides` gets their votes.
    pub fn start(&self, field: &mut Field, sides: &mut Store) -> Result<()> {
        let (layout, tree) = (self.domain.layout, &self.request.surface.tree);
        if self.request.sides {
            sides.reset(layout, 2)?;
        }
        self.fix(tree, self.width, None, field, sides)?;
        if self.is_complete {
            return Ok(());
        }
        // A front cannot be marched in from where there are no nodes, so the border starts it.
        let Some(border) = Border::find(self.domain, &self.place, &self.bounds)? else {
            return Ok(());
        };
        // A node just beyond the band must be exact too, or the march might put it within.
        let beyond = DEFAULT_CELLS * self.place.longest(&self.place.whole());
        let width = Width { length: self.request.band + beyond, cells: 0.0 };
        let gathered =
            shared::facets_near(self.domain, &self.place, tree, &border.boxes, width.among(0.0))?;
        self.fix(gathered.as_ref().unwrap_or(tree), width, Some(&border.nodes), field, sides)
    }

    /// Fixes the nodes within `width` of `tree`: all of them, or `only` those that are flagged.
    fn fix(
        &self,
        tree: &Tree,
        width: Width,
        only: Option<&Flags>,
        field: &mut Field,
        sides: &mut Store,
    ) -> Result<()> {
        let (Domain { layout, team, .. }, with_sides) = (self.domain, self.request.sides);
        let measures =
            team.workspaces(|| Measure::new(&self.place, layout, tree, width, with_sides))?;
        // The smallest box that holds a block's wanted nodes.
        let part = |home: usize| {
            let block = layout.region_of_home(home);
            let add = |hull: Region, offset| {
                hull.hull(&Region::of_node(layout.node_at(block.low, offset)))
            };
            only.map_or(block, |flags| flags.block(home).offsets().fold(Region::NONE, add))
        };
        let near = Buffer::<AtomicBool>::new(layout.homes())?;
        team.for_each(layout.homes(), |worker, home| {
            let region = part(home);
            if !region.is_empty() && lock(&measures[worker]).may_reach(&region) {
                near[home].store(true, Relaxed);
            }
        });
        let mut homes = Vec::new();
        (0..layout.homes())
            .filter(|&home| near[home].load(Relaxed))
            .for_each(|home| push(&mut homes, home));
        field.store.reserve(homes.len())?;
        if with_sides {
            sides.reserve(homes.len())?;
        }
        let (field, sides) = (&*field, &*sides);
        team.for_each_with_share(homes.len(), 1.0 / layout.homes() as f64, |worker, index| {
            let (mut measure, home) = (lock(&measures[worker]), homes[index]);
            let corner = layout.corner_of_home(home);
            let found = measure.run(corner, &part(home), only.map(|flags| flags.block(home)));
            if !found.any() {
                return;
            }
            let number = layout.locate(corner).block;
            // SAFETY: each block goes to one thread.
            let (block, mut sides) =
                unsafe { (field.edit(number), with_sides.then(|| sides.edit(number, prepare))) };
            found.for_each(|offset| {
                if block.values[offset] != DEAD {
                    block.values[offset] = measure.squares[offset % MOST_NODES].sqrt();
                    block.header.fixed.set(offset);
                    if let Some(sides) = &mut sides {
                        sides.values[offset] =
                            if measure.behind.get(offset) { BEHIND } else { 0.0 };
                        sides.values[layout.len + offset] = 1.0;
                    }
                }
            });
        });
        Ok(())
    }

    /// Collective. The nodes inside the surface or under it, and whether that is in doubt.
    pub fn solid(&self, rule: Rule) -> Result<(Flags, Notice)> {
        let (domain, surface) = (self.domain, self.request.surface);
        shared::check_same_facets(domain, surface)?;
        let (flags, mut census, mut is_endless) =
            (Flags::none(domain.layout)?, Default::default(), false);
        if domain.layout.homes() > 0 {
            let solid = surface.solid(rule, self.periods, domain.team)?;
            match solid.lines(&surface.tree) {
                Some(lines) => columns::flag(domain, &self.place, lines, &flags),
                None => census = cubes::flag(domain, &self.place, &surface.tree, &solid, &flags),
            }
            is_endless = solid.is_endless;
        }
        let is_open = domain.links.world.any(is_endless)? || shared::finds_it_open(domain, census)?;
        Ok((flags, if is_open { Notice::SurfaceOpen } else { Notice::None }))
    }

    /// The nodes to which `sides` has been carried from behind a facet.
    pub fn behind(&self, sides: &Store) -> Result<Flags> {
        let layout = self.domain.layout;
        let flags = Flags::none(layout)?;
        self.domain.team.for_each(layout.homes(), |_, home| {
            if let Some(values) = sides.values(layout.locate(layout.corner_of_home(home)).block) {
                (0..layout.len)
                    .filter(|&offset| values[offset] == BEHIND)
                    .for_each(|offset| flags.set(home, offset));
            }
        });
        Ok(flags)
    }
}
