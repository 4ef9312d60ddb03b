//! What the stages of one job share, and the stages that all jobs have: the march, the transport of
//! values along it, and the last step before anything is written.

use super::boxes::Boxes;
use super::output::Writer;
use super::settings::{Method, Settings};
use super::{Solver, Storage};
use crate::error::Result;
use crate::grid::field::{Field, Medium, FAR};
use crate::grid::{flags::Flags, speed::Speed, store::Store, Node, LATEST};
use crate::march::extension::{self, Blend};
use crate::march::vector::{self, Workspace};
use crate::march::{heap, Domain, Goal, Tally};
use crate::scheme::metric::Metric;

pub struct Context<'a> {
    pub(super) solver: &'a Solver,
    pub(super) settings: &'a Settings,
    pub(super) domain: Domain<'a>,
    /// The times: a start writes some, and the march the rest.
    pub(super) field: Field<'a>,
    /// The values that `carry` takes along the characteristics.
    pub(super) carried: &'a mut Store,
    /// The offsets of the start nodes' closest points, if the job has asked for them.
    pub(super) feet: &'a mut Store,
    /// Takes the place of the grid's in the march, if the start has changed some stencils.
    pub(super) metric: Option<Metric>,
    /// The nodes outside the band whose values the start keeps.
    pub(super) kept: Flags,
    /// How far the march goes: the set band, unless a job needs more.
    pub(super) band: f64,
    /// The times up to this one are final, once the march has run.
    pub(super) reach: f64,
    workspace: &'a mut Workspace,
    pub(super) tally: Tally,
}

impl<'a> Context<'a> {
    pub(super) fn new(
        solver: &'a Solver,
        domain: Domain<'a>,
        speed: &'a Speed,
        storage: &'a mut Storage,
        passes: usize,
    ) -> Result<Self> {
        let (settings, layout) = (&solver.settings, domain.layout);
        let field = Field::new(Medium { layout, speed, walls: &solver.walls }, &mut storage.times)?;
        // A job that marches the whole grid learns at once if it does not fit.
        if passes > 0 && (settings.band == FAR || settings.method == Method::Heap) {
            field.store.reserve(layout.homes())?;
        }
        domain.team.progress.report(0.0)?;
        Ok(Self {
            solver,
            settings,
            domain,
            field,
            carried: &mut storage.extended,
            feet: &mut storage.feet,
            metric: None,
            kept: Flags::default(),
            band: settings.band,
            reach: 0.0,
            workspace: &mut storage.vector,
            tally: Tally::default(),
        })
    }

    /// Marches to the edge of the band.
    pub(super) fn march(&mut self) -> Result<()> {
        self.march_until(&[])
    }

    /// Marches to the edge of the band, or until the `watched` nodes are final if there are any.
    pub(super) fn march_until(&mut self, watched: &[Node]) -> Result<()> {
        let Self { settings, domain, field, workspace, tally, .. } = self;
        let domain = Domain { metric: self.metric.as_ref().unwrap_or(domain.metric), ..*domain };
        let goal = Goal { width: self.band.min(LATEST), watched, stride: settings.stride };
        self.reach = match settings.method {
            Method::Heap => heap::march(domain, field, goal, settings.block_size, tally)?,
            Method::Vector => vector::march(domain, field, goal, workspace, tally)?,
        };
        Ok(())
    }

    /// Takes the place of `march` after a start that has fixed the whole band.
    pub(super) fn skip_march(&mut self) {
        self.reach = self.band.min(LATEST);
    }

    /// Takes the values in `carried` from where they are given to every node that the march reached.
    pub(super) fn carry(&mut self, blend: Blend) -> Result<()> {
        let Self { domain, field, carried, reach, workspace, .. } = self;
        domain.team.progress.next_pass();
        extension::carry(*domain, field, *reach, blend, carried, workspace)
    }

    /// The only way to the caller's arrays. The job has then succeeded on every rank.
    pub(super) fn finish(&mut self) -> Result<Writer<'_>> {
        self.domain.team.progress.finish()?;
        self.domain.links.world.agree()?;
        self.solver.boxes.iter().try_for_each(Boxes::blank_the_rest)?;
        Ok(Writer {
            domain: self.domain,
            settings: self.settings,
            times: self.field.store,
            reach: self.reach,
            carried: self.carried,
            feet: self.feet,
            walls: &self.solver.walls,
            ghosts: &self.solver.ghosts_of_boxes,
            fixed: &self.solver.fixed,
            kept: &self.kept,
        })
    }

    pub(super) fn into_tally(self) -> Tally {
        self.tally
    }
}
