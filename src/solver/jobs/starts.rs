//! The starts that jobs share, each fed with what the solver holds.

use super::Context;
use crate::error::{Cause, Error, Notice, Result};
use crate::fit::Extrapolation;
use crate::grid::by_axis;
use crate::grid::{face::Face, flags::Flags, point, view::View, Node, LATEST};
use crate::host::memory;
use crate::march::extension::Blend;
use crate::solver::surface::NO_SURFACE;
use crate::start::contour::{Contour, Feet, Found, Request, Start, Values};
use crate::start::fields::{Fields, KnownSide};
use crate::start::{facets, known, sources};

impl<'a> Context<'a> {
    /// Fails with `message` unless some rank has `found` something to start from.
    fn require_a_start(&self, found: bool, message: &str) -> Result<()> {
        match self.domain.links.world.any(found)? {
            true => Ok(()),
            false => Err(Error::new(Cause::NoSource, message).on_every_rank()),
        }
    }

    /// Every rank starts its nodes from the sources of all.
    pub(super) fn start_from_sources(&mut self) -> Result<()> {
        let (domain, radius) = (self.domain, self.settings.radius);
        if radius > 0.0 {
            self.solver.require_alone("a source radius")?;
        }
        let near = sources::of_all_ranks(domain, &self.solver.sources)?;
        let (found, metric) = sources::start(domain, &mut self.field, &near, radius)?;
        self.metric = metric;
        let message = match domain.links.world.any(!self.solver.sources.is_empty())? {
            false => "there is no source; add one with fmm_add_source",
            true => "every source lies inside a barrier or a wall",
        };
        self.require_a_start(found, message)
    }

    pub(super) fn start_from_known(&mut self, time: &View) -> Result<()> {
        let found = known::start(&mut self.field, time, self.domain.team)?;
        let message = "time has no known value to start from: none off the walls is at least 0 and below 1e30";
        self.require_a_start(found, message)
    }

    /// With `sides`, `carried` gets the side of its nearest facet that each start node is on.
    pub(super) fn start_from_surface(&mut self, sides: bool) -> Result<facets::Start<'a>> {
        // A march that carries the sides goes on beyond the band, where no distance need be exact. Only an
        // infinite width asks for exact sides there.
        let within_band =
            |width: f64| if width.is_finite() { width.min(self.settings.band) } else { width };
        let width = self.settings.exact_width.map(within_band);
        let surface = &self.solver.surface;
        let start = facets::Start::new(
            self.domain,
            facets::Request { surface, width, band: self.band, sides },
        )?;
        let start = start.ok_or_else(|| Error::new(Cause::NoSource, NO_SURFACE).on_every_rank())?;
        start.start(&mut self.field, self.carried)?;
        Ok(start)
    }

    /// The start from the contour of `phi` that the settings ask for.
    pub(super) fn request<'b>(&self, phi: &'b View) -> Request<'b>
    where
        'a: 'b,
    {
        let (settings, fixed) = (self.settings, &self.solver.fixed);
        Request {
            phi,
            start: settings.start,
            values: Values::MayBeKept,
            width: settings.exact_width,
            fixed,
            feet: Feet::None,
            speed_varies: false,
        }
    }

    /// `request` for a job that extends fields. An extrapolation finds its own feet.
    pub(super) fn request_for_fields<'b>(&self, phi: &'b View) -> Result<Request<'b>>
    where
        'a: 'b,
    {
        self.settings.check_extension()?;
        let feet = if self.settings.extrapolation.is_some() { Feet::None } else { Feet::Resolved };
        Ok(Request { feet, ..self.request(phi) })
    }

    pub(super) fn contour<'b>(&self, request: Request<'b>) -> Result<Contour<'b>>
    where
        'a: 'b,
    {
        Contour::new(self.domain, self.field.medium, request)
    }

    /// Whether all nodes of all ranks that are not walls have the same speed.
    pub(super) fn speed_is_uniform(&self) -> Result<bool> {
        let [lowest, highest] = self.field.medium.speed_range(|[lowest, highest]| lowest < highest);
        let mut range = [lowest, -highest];
        self.domain.links.world.minimum(&mut range)?;
        Ok(range[0] == -range[1] && range[0] > 0.0)
    }

    pub(super) fn notice(&mut self, found: Found) -> Result<Notice> {
        self.tally.unresolved = found.unresolved;
        Ok(if self.domain.links.world.any(found.contour)? {
            Notice::None
        } else {
            Notice::NoInterface
        })
    }

    pub(super) fn start_from(&mut self, contour: &Contour) -> Result<Notice> {
        let found = contour.start(&mut self.field, self.feet)?;
        self.kept = contour.kept_beyond(&self.field, self.band.min(LATEST))?;
        self.notice(found)
    }

    /// Takes the fields' values on the contour, and carries them through the marched band.
    pub(super) fn carry_fields(&mut self, contour: &Contour, views: &[View]) -> Result<()> {
        if views.is_empty() {
            return Ok(());
        }
        let (known, degree) = (self.settings.known_side, self.settings.extrapolation);
        // The fits have their closest points whatever the start and the fixed nodes.
        let none = Flags::default();
        let unknown_side = Request {
            start: Start::Closest,
            values: Values::AreNoDistance,
            feet: Feet::OneSide {
                is_positive: known == KnownSide::Negative,
                refined: degree == Some(Extrapolation::Constant),
            },
            fixed: &none,
            ..contour.request
        };
        let for_fits = degree.map(|_| self.contour(unknown_side)).transpose()?;
        let fields = Fields::new(
            contour,
            views,
            &self.solver.excluded,
            known,
            degree.zip(for_fits.as_ref()),
        )?;
        fields.start(&self.field, self.feet, self.reach, self.carried)?;
        self.carry(Blend::Mean(views.len()))
    }

    /// The open nodes that a sample at any receiver reads.
    pub(super) fn nodes_around_receivers(&self) -> Result<Vec<Node>> {
        let (medium, lines, mut nodes) = (self.field.medium, self.domain.lines, Vec::new());
        let layout = medium.layout;
        for (receiver, number) in self.solver.receivers.iter().zip(layout.base..) {
            self.solver.require_alone("stopping at receivers")?;
            let point = point::locate(layout, lines, receiver, || format!("receiver {number}"))?;
            for corner in point::corners(lines, point).filter(|corner| medium.open(corner.node)) {
                memory::push(&mut nodes, corner.node);
                for face in Face::all(layout.dims) {
                    let node = face.beyond(corner.node);
                    let node = by_axis(|a| point::local(&lines[a], node[a]));
                    if medium.open(node) {
                        memory::push(&mut nodes, node);
                    }
                }
            }
        }
        Ok(nodes)
    }
}
