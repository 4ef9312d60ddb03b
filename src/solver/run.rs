//! Sets the stage for a job, runs it, and records its figures.

use super::context::Context;
use super::jobs::Job;
use super::{settings::Method, Solver, Statistics, Storage};
use crate::error::{Cause, Error, Notice, Result};
use crate::grid::speed::Speed;
use crate::host::team::Team;
use crate::march::Domain;
use crate::ranks::Links;
use crate::scheme::metric::Metric;
use std::time::Instant;

impl Solver {
    /// Collective on an attached solver.
    pub fn run(&mut self, job: &dyn Job) -> Result<Notice> {
        let mut storage = std::mem::take(&mut self.storage);
        let outcome =
            self.world().collectively(job.needs().name, || self.run_in(&mut storage, job));
        // After running out of memory the host may need what the job had taken.
        if !outcome.as_ref().is_err_and(|error| error.cause == Cause::Memory) {
            self.storage = storage;
        }
        let (notice, statistics) = outcome?;
        self.statistics = Some(statistics);
        Ok(notice)
    }

    /// Takes the place of a job whose arguments are wrong, so that it fails on the other ranks too.
    pub fn refuse(&self, error: Error) -> Result<Notice> {
        self.world().refuse(error)
    }

    fn run_in(&self, storage: &mut Storage, job: &dyn Job) -> Result<(Notice, Statistics)> {
        let (began, layout, needs) = (Instant::now(), &self.layout, job.needs());
        let swept = match self.settings.method {
            Method::Heap if self.boxes.is_some() => {
                return Err(Error::new(
                    Cause::Unsupported,
                    "the heap method is not supported on boxes",
                ))
            }
            Method::Heap => self.require_alone("the heap method").map(|()| false)?,
            Method::Vector => layout.dims > 1,
        };
        self.check_agreement(&needs)?;
        let lines = &self.whole_lines(needs.positions)?;
        let links = &Links::new(
            layout,
            lines,
            self.ranks.as_ref(),
            self.boxes.as_ref().map(|boxes| &boxes.claims.level),
        );
        let metric = &Metric::new(lines, layout.size, layout.dims, self.settings.order)?;
        let unit_speed = Speed::default();
        let speed = if needs.speed { &self.speed } else { &unit_speed };
        Team::watched(self.threads(), self.progress.as_deref(), needs.passes, |team| {
            let domain =
                Domain { layout, lines, links, metric, team, kernel: self.settings.kernel };
            let mut context = Context::new(self, domain, speed, storage, needs.passes)?;
            let notice = job.run(&mut context)?;
            let elapsed = began.elapsed();
            let statistics = Statistics {
                tally: context.into_tally(),
                threads: team.size(),
                kernel: swept.then_some(self.settings.kernel),
                elapsed,
                serial: elapsed.saturating_sub(team.shared_time()),
                traffic: links.traffic.get(),
            };
            Ok((notice, statistics))
        })
    }
}
