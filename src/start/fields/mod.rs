//! What an extension starts from: the fields' values at each start node's closest point.

mod edges;
mod feet;
mod fitted;

use super::contour::{Contour, Plan, Start};
use crate::error::Result;
use crate::fit::Extrapolation;
use crate::grid::{
    bits::Bits, by_axis, field::Field, flags::Flags, store::Store, view::View, Node,
};
use crate::host::{memory, team::lock};
use crate::march::{extension::prepare, Domain};
use crate::ranks::halo::{Halo, Quantity};
use crate::scheme::lanes::Lanes;
use edges::Edges;
use feet::{foot_at, Interpolator};
use fitted::Extrapolator;

/// The side of the contour on which the fields are known. It includes the contour itself.
#[derive(Clone, Copy, PartialEq)]
pub enum KnownSide {
    Both,
    Negative,
    Positive,
}

impl KnownSide {
    /// Whether the fields may be read where φ has this value. On a wall it is NaN.
    #[inline(always)]
    fn reads<L: Lanes>(self, phi: L) -> L::Mask {
        match self {
            Self::Both => phi.equals(phi),
            Self::Negative => phi.at_most(L::splat(0.0)),
            Self::Positive => L::splat(0.0).at_most(phi),
        }
    }

    /// Whether the fields are written where φ has this value.
    pub fn writes(self, phi: impl FnOnce() -> f64) -> bool {
        self == Self::Both || !self.reads(phi())
    }
}

/// The fields, and where they may be read.
struct Source<'a> {
    plan: &'a Plan<'a>,
    values: Vec<Halo<'a>>,
    /// Positive where the fields' values are not to be used, if any rank has such nodes.
    excluded: Option<Halo<'a>>,
    known: KnownSide,
}

impl Source<'_> {
    fn usable(&self, node: Node) -> bool {
        self.excluded.as_ref().is_none_or(|excluded| excluded.get(node) == 0.0)
            && self.known.reads(self.plan.phi.get(node))
    }

    #[inline]
    fn is_fixed(&self, node: Node) -> bool {
        self.plan.fixed.as_ref().is_some_and(|fixed| fixed.get(node) > 0.0)
    }
}

/// An extrapolation, and the contour that gives the feet on its unknown side.
pub type Fits<'a> = (Extrapolation, &'a Contour<'a>);

pub struct Fields<'a> {
    domain: Domain<'a>,
    source: Source<'a>,
    fits: Option<Fits<'a>>,
}

impl<'a> Fields<'a> {
    /// Collective.
    pub fn new(
        contour: &'a Contour,
        views: &'a [View],
        excluded: &'a Flags,
        known: KnownSide,
        fits: Option<Fits<'a>>,
    ) -> Result<Self> {
        let (domain, plan) = (contour.domain, &contour.plan);
        let depth = if plan.start == Start::Closest {
            plan.margin
        } else {
            plan.margin.map(|nodes| nodes.min(1))
        };
        let for_fits = fits.map_or([0; 3], |(degree, feet)| fitted::margin(&feet.plan, degree));
        let depth = by_axis(|a| depth[a].max(for_fits[a]));
        let gather = |quantity| Halo::gather(domain.layout, domain.links, depth, quantity);
        let some_excluded = domain.links.world.any(!excluded.is_empty())?;
        let excluded = some_excluded
            .then(|| gather(Quantity::Flags(excluded, contour.medium.walls)))
            .transpose()?;
        let mut values = Vec::new();
        for view in views {
            memory::push(&mut values, gather(Quantity::OffWalls(view, contour.medium.walls))?);
        }
        Ok(Self { domain, source: Source { plan, values, excluded, known }, fits })
    }

    /// Collective. Gives their values to the nodes on the unknown side that have feet, and times up to `width`.
    fn extrapolate(
        &self,
        (degree, contour): Fits,
        field: &Field,
        width: f64,
        store: &Store,
    ) -> Result<()> {
        let (Domain { layout, links, team, .. }, margin) =
            (self.domain, fitted::margin(&contour.plan, degree));
        let phi = Halo::gather(
            layout,
            links,
            margin,
            Quantity::OffWalls(contour.request.phi, contour.medium.walls),
        )?;
        let extrapolators =
            team.workspaces(|| Extrapolator::new(&self.source, &phi, margin, degree))?;
        let source = &self.source;
        contour.for_feet(|worker, region, feet| {
            feet.retain(|&(node, _)| field.time(node) <= width && !source.is_fixed(node));
            if feet.is_empty() {
                return Ok(());
            }
            // SAFETY: each block goes to one thread.
            let own = unsafe { store.edit(layout.locate(region.low).block, prepare) }.values;
            lock(&extrapolators[worker]).extrapolate(region, feet, own)
        })
    }

    /// Collective. Gives their values to the start nodes within `width`. `feet` is as the start has left it.
    pub fn start(&self, field: &Field, feet: &Store, width: f64, store: &mut Store) -> Result<()> {
        let (Domain { layout, team, .. }, source) = (self.domain, &self.source);
        store.reset(layout, source.values.len())?;
        store.reserve(field.store.touched())?;
        let (store, has_fits) = (&*store, self.fits.is_some());
        self.fits.map_or(Ok(()), |fits| self.extrapolate(fits, field, width, store))?;
        let interpolators = team.workspaces(|| (Interpolator::new(source), Edges::new(source)))?;
        // By home, so that the node named in an error does not depend on the threads.
        team.try_each(layout.homes(), |worker, home| {
            let region = layout.region_of_home(home);
            let block = layout.locate(region.low).block;
            let started = field.store.get(block).filter(|(header, _)| header.fixed.any());
            let Some((header, times)) = started else { return Ok(()) };
            // SAFETY: each block goes to one thread.
            let own = unsafe { store.edit(block, prepare) }.values;
            let feet = source.plan.needs_feet.then(|| feet.values(block)).flatten();
            let (at_feet, along_edges) = &mut *lock(&interpolators[worker]);
            if let Some(feet) = feet {
                at_feet.interpolate(&region, feet, own);
            }
            let mut wanted = Bits::NONE;
            (header.fixed & layout.owned_in(region.low)).for_each(|offset| {
                if times[offset].abs() > width {
                    own[offset] = f64::NAN;
                } else if own[offset].is_nan() {
                    wanted.set(offset);
                }
            });
            if has_fits {
                wanted = source.left_to_edges(region.low, wanted)?;
            }
            if wanted.any() {
                along_edges.interpolate(&region, wanted, own)?;
            }
            for offset in wanted.offsets().filter(|_| source.plan.start == Start::Closest) {
                let foot = if has_fits {
                    Some([0.0; 3])
                } else {
                    feet.and_then(|feet| foot_at(layout, feet, offset))
                };
                if let Some(foot) = foot.filter(|_| own[offset].is_nan()) {
                    source.unless_carried(field, layout.node_at(region.low, offset), foot, own);
                }
            }
            Ok(())
        })
    }
}
