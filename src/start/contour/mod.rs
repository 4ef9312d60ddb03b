//! The start from the zero contour of φ: the nodes near it get their distances, and are fixed.

mod block;
mod counts;
mod parts;
mod rescale;
mod select;
pub mod signs;
mod write;

use crate::contour::{Triple, ROUNDING};
use crate::error::Result;
use crate::grid::field::{Field, Medium};
use crate::grid::layout::Layout;
use crate::grid::store::Store;
use crate::grid::{flags::Flags, line::Line, region::Region, view::View, Node};
use crate::host::memory::{push, Buffer};
use crate::host::team::{lock, Team};
use crate::march::{extension::prepare, Domain};
use crate::ranks::halo::{Halo, Quantity};
use crate::ranks::neighbours::DEEPEST;
use crate::scheme::kernel::Kernel;
use block::{Finding, Surveyor};
use counts::Counts;
pub use counts::Found;
pub(super) use parts::cores;
use parts::runs;
use rescale::Rescaling;
use select::Selection;
use std::sync::atomic::AtomicU8;
use std::sync::Mutex;
use write::{start_block, Outputs};

/// φ is no distance on an edge where its slope exceeds this.
const TOO_STEEP: f64 = 1.05;
/// The exact width, unless one is set, in the longest edges at a node.
pub const DEFAULT_CELLS: f64 = 3.0;
/// A foot is sought at most this many nodes away along an axis, which bounds patches and halos.
const FARTHEST: isize = 16;
/// No march gives closest points, so along a fine axis they are sought as far as the default width needs, up
/// to this. Such patches are slow.
const FARTHEST_FOR_POINTS: isize = DEEPEST - 1;
/// The nodes that a stencil of degree 5 needs beyond the cell of the farthest foot.
pub const BEYOND_FOOT: isize = 2;
/// Order 2 looks this far for a film.
const FILM_MARGIN: isize = 3;

/// How the nodes near the contour get their values.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    Linear,
    Keep,
    Cubic,
    Closest,
}

/// What a job may take the values of φ for.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    MayBeKept,
    /// They only mark the contour.
    AreNoDistance,
}

/// What a job asks of the start.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub phi: &'a View,
    pub start: Start,
    pub values: Values,
    /// The exact width, or `None` for the default.
    pub width: Option<f64>,
    pub fixed: &'a Flags,
    pub feet: Feet,
    /// Whether the speed differs between any two nodes.
    pub speed_varies: bool,
}

/// Which nodes' closest points are kept.
#[derive(Clone, Copy, PartialEq)]
pub enum Feet {
    None,
    /// Those at which other values can be interpolated.
    Resolved,
    /// Those of all nodes within the width.
    All,
    /// The same on the side with this sign. Without `refined` they are only as good as their distances need.
    OneSide {
        is_positive: bool,
        refined: bool,
    },
}

impl Feet {
    fn of_every_node(self) -> bool {
        !matches!(self, Self::None | Self::Resolved)
    }
}

/// What the threads share.
pub struct Plan<'a> {
    pub(super) layout: &'a Layout,
    pub(super) lines: &'a [Line; 3],
    pub(super) kernel: Kernel,
    /// φ with NaN on the walls, and beyond the open faces as far as the margin.
    pub(super) phi: Halo<'a>,
    /// The nodes that start from their own values, if any rank has some.
    pub(super) fixed: Option<Halo<'a>>,
    /// The speeds, if they vary and some time is used across the contour.
    speed: Option<Halo<'a>>,
    pub(super) start: Start,
    /// The nodes that a patch has around its block.
    pub(super) margin: Node,
    values: Values,
    width: Option<f64>,
    largest_cell: f64,
    /// A foot that is farther than this may not be the closest, since a patch would not show that one.
    in_sight: f64,
    /// Whether the times carry their side's sign.
    signed: bool,
    feet: Feet,
    pub(super) needs_feet: bool,
    needs_every_foot: bool,
}

impl Plan<'_> {
    /// The exact width among cells of this length. A node right at it is within, whatever the rounding.
    fn width_among(&self, cell: f64) -> f64 {
        (ROUNDING * self.width.unwrap_or(DEFAULT_CELLS * cell)).min(self.in_sight)
    }
}

pub struct Contour<'a> {
    pub(super) domain: Domain<'a>,
    pub(super) medium: Medium<'a>,
    pub(super) plan: Plan<'a>,
    pub request: Request<'a>,
    /// The nodes along each axis within which the contour affects a start.
    reach: Node,
}

impl<'a> Contour<'a> {
    /// Collective.
    pub fn new(domain: Domain<'a>, medium: Medium<'a>, request: Request<'a>) -> Result<Self> {
        let Domain { layout, lines, links, metric, kernel, .. } = domain;
        let Request { values, width, feet, .. } = request;
        let start = match (request.start, values) {
            (Start::Keep, Values::AreNoDistance) => Start::Linear,
            (start, _) => start,
        };
        let largest_cell = lines[..layout.dims].iter().map(Line::largest_cell).fold(0.0, f64::max);
        // A node beside the contour may have its foot a whole long cell away along a fine axis.
        let sought = match start {
            Start::Linear | Start::Keep => None,
            Start::Cubic => Some(largest_cell),
            Start::Closest => Some(
                width.unwrap_or(DEFAULT_CELLS * largest_cell).max(DEFAULT_CELLS * largest_cell),
            ),
        };
        let (signed, mut margin, mut reach) =
            (metric.order == 2 && !feet.of_every_node(), [0; 3], [0; 3]);
        let mut in_sight = f64::INFINITY;
        for a in 0..layout.dims {
            let nodes_in =
                |length: f64| (length / lines[a].smallest_cell() / ROUNDING).ceil() as isize;
            let farthest = match feet {
                Feet::All | Feet::OneSide { .. } => {
                    nodes_in(DEFAULT_CELLS * largest_cell).clamp(FARTHEST, FARTHEST_FOR_POINTS)
                }
                Feet::None | Feet::Resolved => FARTHEST,
            };
            let nodes = sought.map(|length| nodes_in(length).min(farthest));
            if let Some(nodes) = nodes.filter(|&nodes| nodes == farthest) {
                in_sight = in_sight.min(ROUNDING * nodes as f64 * lines[a].smallest_cell());
            }
            margin[a] = nodes.map_or(if signed { FILM_MARGIN } else { 1 }, |nodes| {
                (nodes + BEYOND_FOOT).min(DEEPEST)
            });
            reach[a] =
                if start == Start::Closest { margin[a] - 1 } else { 1 + isize::from(signed) };
        }
        let phi =
            Halo::gather(layout, links, margin, Quantity::OffWalls(request.phi, medium.walls))?;
        let fixed = links.world.any(!request.fixed.is_empty())?;
        let fixed = fixed
            .then(|| {
                Halo::gather(layout, links, margin, Quantity::Flags(request.fixed, medium.walls))
            })
            .transpose()?;
        let depth = margin.map(|nodes| nodes.min(2));
        let speed = (request.speed_varies && (signed || fixed.is_some()))
            .then(|| {
                Halo::gather(layout, links, depth, Quantity::Speed(medium.speed, medium.walls))
            })
            .transpose()?;
        let (needs_feet, needs_every_foot) =
            (feet != Feet::None && start == Start::Closest, feet.of_every_node());
        let plan = Plan {
            layout,
            lines,
            kernel,
            phi,
            fixed,
            speed,
            start,
            margin,
            values,
            width,
            largest_cell,
            in_sight,
            signed,
            feet,
            needs_feet,
            needs_every_foot,
        };
        Ok(Self { domain, medium, plan, request, reach })
    }

    /// Checks φ. Returns each block's signs, and the homes of those near the contour.
    fn scan(&self) -> Result<(Buffer<AtomicU8>, Vec<usize>)> {
        let (Domain { layout, team, kernel, .. }, phi) = (self.domain, &self.plan.phi);
        let signs = signs::scan(self.domain, self.medium, self.request.phi)?;
        let homes = Selection { layout, phi, kernel, signs: &signs, reach: self.reach }
            .homes(self.request.fixed, team)?;
        Ok((signs, homes))
    }

    /// Calls `body` with the calling thread's surveyor and each of `homes`.
    fn for_each(
        &self,
        homes: &[usize],
        team: &Team,
        body: impl Fn(&mut Surveyor, usize) + Sync,
    ) -> Result<()> {
        let surveyors = team.workspaces(|| Surveyor::new(&self.plan))?;
        let runs = runs(&self.plan, homes);
        let share = homes.len() as f64 / (runs.len().max(1) * self.plan.layout.homes()) as f64;
        team.for_each_with_share(runs.len(), share, |worker, index| {
            let (surveyor, (nodes, run)) = (&mut *lock(&surveyors[worker]), &runs[index]);
            if run.len() > 1 {
                surveyor.load(nodes);
            }
            run.iter().for_each(|&home| body(surveyor, home))
        });
        Ok(())
    }

    /// Collective. Fixes the nodes near the contour. If the request asks for feet, `feet` gets their
    /// offsets, and NaN for the other nodes.
    pub fn start(&self, field: &mut Field, feet: &mut Store) -> Result<Found> {
        let (plan, (signs, homes)) = (&self.plan, self.scan()?);
        if plan.signed {
            field.signs = signs;
        }
        if plan.start == Start::Closest && !field.medium.speed.is_set() {
            field.exact_width = plan.width_among(self.domain.metric.shortest);
        }
        field.store.reserve(homes.len())?;
        if plan.needs_feet {
            feet.reset(plan.layout, plan.layout.dims)?;
            feet.reserve(homes.len())?;
        }
        let rescaling = Rescaling::default();
        let (counts, seeds) = (Counts::default(), Mutex::new(Vec::new()));
        let outputs = Outputs { field, feet, seeds: &seeds, rescaling: &rescaling };
        self.for_each(&homes, self.domain.team, |surveyor, home| {
            start_block(plan, surveyor, home, &outputs, &counts)
        })?;
        if matches!(plan.start, Start::Cubic | Start::Closest) {
            rescaling.finish(self, field)?;
        }
        field.seeds = std::mem::take(&mut *lock(&seeds));
        field.seeds.sort_unstable_by_key(|seed| seed.address);
        Ok(counts.into_found())
    }

    /// After `start`: the nodes that must keep their values although those lie beyond the `band`.
    pub fn kept_beyond(&self, field: &Field, band: f64) -> Result<Flags> {
        let (layout, mut kept) = (self.plan.layout, Flags::default());
        for index in (0..field.store.touched()).take_while(|_| self.plan.start == Start::Keep) {
            let Some((header, times)) = field.store.get(field.store.owner(index)) else { continue };
            let corner = layout.corner_of_home(header.home);
            let is_kept = |&offset: &usize| {
                let time = times[offset].abs();
                time > band && time == self.request.phi.get(layout.node_at(corner, offset)).abs()
            };
            for offset in header.fixed.offsets().filter(is_kept) {
                if kept.is_empty() {
                    kept = Flags::none(layout)?;
                }
                kept.set(header.home, offset);
            }
        }
        Ok(kept)
    }

    /// Calls `body(worker, block, feet)` for each block near the contour, with the offset of the foot of each
    /// node that is within the width or beside the contour. The error is that of the first block that has one.
    pub fn for_feet(
        &self,
        body: impl Fn(usize, &Region, &mut Vec<(Node, Triple)>) -> Result<()> + Sync,
    ) -> Result<()> {
        let (plan, team, homes) = (&self.plan, self.domain.team, self.scan()?.1);
        let workspaces = team.workspaces(|| (Surveyor::new(plan), Vec::new()))?;
        team.try_each(homes.len(), |worker, index| {
            let ((surveyor, feet), region) =
                (&mut *lock(&workspaces[worker]), plan.layout.region_of_home(homes[index]));
            feet.clear();
            for core in cores(region, plan.margin) {
                surveyor.survey(&core, &|_| 1.0);
                for &(node, finding) in &surveyor.findings {
                    let (Finding::Foot(foot) | Finding::Beside(foot)) = finding else { continue };
                    push(feet, (node, foot.offset));
                }
            }
            body(worker, &region, feet)
        })
    }

    /// Gives `points` the position of the foot of each node within the width, along the layout's
    /// axes.
    pub fn closest_points(&self, points: &mut Store) -> Result<Found> {
        let (plan, layout, homes) = (&self.plan, self.plan.layout, self.scan()?.1);
        points.reset(layout, 3)?;
        points.reserve(homes.len())?;
        let (points, counts) = (&*points, Counts::default());
        self.for_each(&homes, self.domain.team, |surveyor, home| {
            let region = layout.region_of_home(home);
            // SAFETY: each block goes to one thread.
            let values = unsafe { points.edit(layout.locate(region.low).block, prepare) }.values;
            for core in cores(region, plan.margin) {
                surveyor.survey(&core, &|_| 1.0);
                counts.add(&surveyor.findings);
                for &(node, finding) in &surveyor.findings {
                    let (Finding::Foot(foot) | Finding::Beside(foot)) = finding else { continue };
                    for a in (0..3).filter(|_| {
                        plan.width.is_none_or(|width| foot.distance <= ROUNDING * width)
                    }) {
                        let own = plan.lines[a].position(plan.lines[a].offset + node[a]);
                        values[a * layout.len + layout.offset(node)] = own + foot.offset[a];
                    }
                }
            }
        })?;
        Ok(counts.into_found())
    }
}
