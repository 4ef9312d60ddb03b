//! The start from a surface of facets: the nodes near it get their exact distances, and are fixed.

mod block;
mod inside;
mod outer;

use super::contour::DEFAULT_CELLS;
use crate::error::Result;
use crate::grid::face::Side;
use crate::grid::field::{Field, DEAD};
use crate::grid::layout::MOST_NODES;
use crate::grid::{by_axis, flags::Flags, line::Line, region::Region, store::Store, Node};
use crate::host::memory::{self, push, Buffer};
use crate::host::team::lock;
use crate::march::{extension::prepare, progress::Progress, Domain};
use crate::scheme::kernel::Kernel;
use crate::surface::{images::Periods, tree::Tree, Bounds, Point, Surface};
use block::Measure;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Mutex;

/// A node right at the width is within it, whatever the rounding.
const ROUNDING: f64 = 1.0 + 1e-9;
/// The blocks that are measured between two chances to cancel.
const BLOCKS_A_REPORT: usize = 2048;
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
    /// Whether every node of the band is exact, so that nothing is left to march.
    pub is_complete: bool,
}

impl<'a> Start<'a> {
    /// Collective. `None` if no rank has a facet.
    pub fn new(domain: Domain<'a>, request: Request<'a>) -> Result<Option<Self>> {
        let Domain { layout, lines, kernel, .. } = domain;
        let own = request.surface.tree.bounds;
        let mut corners = [own.low, own.high.map(|x| -x)];
        domain.links.world.minimum(corners.as_flattened_mut())?;
        let bounds = Bounds { low: corners[0], high: corners[1].map(|x| -x) };
        if bounds.low[0] == f64::INFINITY {
            return Ok(None);
        }
        let mut place =
            Place { axes: layout.axes, dims: layout.dims, lines, kernel, shifts: Vec::new() };
        let mut periods = [0.0; 3];
        (0..3).for_each(|a| periods[layout.axes[a]] = lines[a].whole_period());
        place.shifts = Periods(periods).shifts(&bounds, &place.bounds(&place.whole())).collect();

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
        Ok(Some(Self { domain, request, place, width, bounds, is_complete }))
    }

    /// Collective. Fixes the nodes near the surface. If sides are asked for, `sides` gets their votes.
    pub fn start(
        &self,
        field: &mut Field,
        sides: &mut Store,
        progress: &mut Progress,
    ) -> Result<()> {
        let (layout, tree) = (self.domain.layout, &self.request.surface.tree);
        if self.request.sides {
            sides.reset(layout, 2)?;
        }
        self.fix(tree, self.width, |block| block, field, sides, progress)?;
        if self.is_complete {
            return Ok(());
        }
        // A front cannot be marched in from outside the grid, so there the outer faces start it.
        let faces = outer::faces_passed(&self.place, layout.ndim, &self.bounds);
        if faces.is_empty() {
            return Ok(());
        }
        // A node just beyond the band must be exact too, or the march might put it within.
        let beyond = DEFAULT_CELLS * self.place.longest(&self.place.whole());
        let width = Width { length: self.request.band + beyond, cells: 0.0 };
        let gathered =
            outer::facets_of_all_ranks(self.domain, &self.place, tree, &faces, width.among(0.0))?;
        for face in faces {
            let nodes = outer::nodes_of(&self.place, face);
            self.fix(
                gathered.as_ref().unwrap_or(tree),
                width,
                |block| block.within(&nodes),
                field,
                sides,
                progress,
            )?;
        }
        Ok(())
    }

    /// Fixes the nodes within `width` of `tree`, in the `part` of each block.
    fn fix(
        &self,
        tree: &Tree,
        width: Width,
        part: impl Fn(Region) -> Region + Sync,
        field: &mut Field,
        sides: &mut Store,
        progress: &mut Progress,
    ) -> Result<()> {
        let (Domain { layout, team, .. }, with_sides) = (self.domain, self.request.sides);
        let mut measures = Vec::new();
        memory::reserve(&mut measures, team.size())?;
        measures.resize_with(team.size(), || {
            Mutex::new(Measure::new(&self.place, layout, tree, width, with_sides))
        });
        let near = Buffer::<AtomicBool>::new(layout.homes())?;
        team.for_each(layout.homes(), |worker, home| {
            let region = part(layout.region_of_home(home));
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
        for homes in homes.chunks(BLOCKS_A_REPORT) {
            team.for_each(homes.len(), |worker, index| {
                let (mut measure, region) =
                    (lock(&measures[worker]), layout.region_of_home(homes[index]));
                let found = measure.run(region.low, &part(region));
                if !found.any() {
                    return;
                }
                let number = layout.locate(region.low).block;
                // SAFETY: each block goes to one thread.
                let (block, mut sides) = unsafe {
                    (field.edit(number), with_sides.then(|| sides.edit(number, prepare)))
                };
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
            progress.report(0.0)?;
        }
        Ok(())
    }

    /// The nodes inside the surface.
    pub fn inside(&self) -> Result<Flags> {
        let surface = self.request.surface;
        inside::flags(self.domain, &self.place, &surface.tree, surface.solid(self.domain.team)?)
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
