//! The course of every job: validate, start, march, extend, and only then write back.

use super::output::{self, Output};
use super::{Settings, Solver, Statistics, Storage};
use crate::constants::*;
use crate::error::{Error, Result};
use crate::grid::field::{Field, Medium, FAR};
use crate::grid::flags::Flags;
use crate::grid::{
    line::Line, moved, point, speed::Speed, store::Store, towards, view::View, Node, LATEST,
};
use crate::host::{memory, team::Team};
use crate::march::extension::{Blend, Extension, Transfer, PENDING};
use crate::march::heap::{Arena, HeapMarch};
use crate::march::vector::{Options, VectorMarch, Workspace};
use crate::march::{self, faces::Faces, progress::Progress, Tally};
use crate::ranks::{halo::Halo, Links};
use crate::scheme::metric::Metric;
use crate::start::{contour, fields, known, sources};
use std::time::Instant;

pub enum Job {
    Solve { time: View, labels: Option<View> },
    Known(View),
    Redistance(View),
    SignedTime(View),
    Extend { phi: View, fields: Vec<View> },
}

impl Job {
    pub(super) fn stops_at_receivers(&self) -> bool {
        matches!(self, Self::Solve { .. } | Self::Known(_))
    }
}

/// What the stages of one job share.
struct Run<'a> {
    solver: &'a Solver,
    settings: &'a Settings,
    lines: &'a [Line; 3],
    links: &'a Links<'a>,
    metric: &'a Metric,
    team: &'a Team<'a>,
    progress: Progress<'a>,
    tally: Tally,
}

impl Solver {
    /// Returns the status. Collective on an attached solver, even where `job` is an error.
    pub fn run(&mut self, job: Result<Job>) -> Result<i32> {
        let mut storage = std::mem::take(&mut self.storage);
        let outcome = self.run_in(&mut storage, job);
        // After running out of memory the host may need what the job had taken.
        if !outcome.as_ref().is_err_and(|error| error.status == FMM_ERROR_MEMORY) {
            self.storage = storage;
        }
        let status;
        (status, self.statistics) = outcome?;
        Ok(status)
    }

    fn run_in(&self, storage: &mut Storage, job: Result<Job>) -> Result<(i32, Statistics)> {
        let (began, world, layout) = (Instant::now(), self.world(), &self.layout);
        let job = world.together(|| job.and_then(|job| self.check_support(&job).map(|()| job)))?;
        self.check_agreement(&job)?;
        let lines = &self.whole_lines(matches!(job, Job::Solve { .. }))?;
        let links = &Links::new(layout, lines, self.ranks.as_ref());
        let metric = &world
            .together(|| Metric::new(lines, layout.size, layout.dims, self.settings.order))?;
        Team::with(self.threads(), |team| {
            let (settings, progress) = (&self.settings, Progress::new(self.progress.as_deref()));
            let mut run = Run {
                solver: self,
                settings,
                lines,
                links,
                metric,
                team,
                progress,
                tally: Tally::default(),
            };
            let status = run.job(&job, storage)?;
            let elapsed = began.elapsed();
            let swept = settings.method != FMM_METHOD_HEAP && layout.dims > 1;
            let statistics = Statistics {
                tally: run.tally,
                threads: team.size(),
                kernel: if swept { settings.kernel } else { FMM_KERNEL_SCALAR },
                nanoseconds: elapsed.as_nanos() as u64,
                serial_nanoseconds: elapsed.saturating_sub(team.shared_time()).as_nanos() as u64,
                traffic: links.traffic.get(),
            };
            Ok((status, statistics))
        })
    }
}

impl Run<'_> {
    fn job(&mut self, job: &Job, storage: &mut Storage) -> Result<i32> {
        let (solver, world, unit_speed) = (self.solver, self.links.world, Speed::default());
        let speed = if matches!(job, Job::Redistance(_) | Job::Extend { .. }) {
            &unit_speed
        } else {
            &solver.speed
        };
        let medium = Medium { layout: &solver.layout, speed, walls: &solver.walls };
        let mut field = world.together(|| {
            let field = Field::new(medium, &mut storage.times)?;
            // A job that needs the whole grid learns at once if it does not fit.
            if self.settings.band == FAR || self.settings.method == FMM_METHOD_HEAP {
                field.store.reserve(solver.layout.homes())?;
            }
            Ok(field)
        })?;
        let (vector, extended) = (&mut storage.vector, &mut storage.extended);
        if matches!(job, Job::Extend { .. } | Job::Solve { labels: Some(_), .. }) {
            self.progress.pass = (0.0, 0.5);
        }
        let (Job::Redistance(phi) | Job::SignedTime(phi) | Job::Extend { phi, .. }) = job else {
            return self.unsigned(job, &mut field, vector, extended).map(|()| FMM_OK);
        };

        // The φ of an extension need not be a distance, so its values cannot be kept.
        let start = match (job, self.settings.interface) {
            (Job::Extend { .. }, FMM_INTERFACE_KEEP) => FMM_INTERFACE_LINEAR,
            (_, start) => start,
        };
        let halo = contour::gather(medium, self.links, phi, start)?;
        let contour = contour::Contour {
            view: phi,
            phi: &halo,
            lines: self.lines,
            start,
            signed: self.settings.order == 2,
            fixed: &solver.fixed,
            caps_fixed: matches!(job, Job::Extend { .. }),
        };
        let found = world.together(|| contour.start(&mut field, self.links.open(), self.team))?;
        let status = if self.anywhere(found)? { FMM_OK } else { FMM_NO_INTERFACE };
        let width = self.march(&mut field, vector, &[])?;
        if let Job::Extend { fields, .. } = job {
            let known = [0.0, -1.0, 1.0][self.settings.extension as usize];
            if !fields.is_empty() {
                self.start_fields(&field, &halo, (fields, known), extended, width)?;
                self.extend(&field, extended, vector, Blend::Mean(fields.len()), width)?;
            }
            world.together(|| self.progress.finish())?;
            if !fields.is_empty() {
                output::write_fields(medium.layout, extended, (phi, known), fields, self.team);
            }
        } else {
            world.together(|| self.progress.finish())?;
            let kept = &[&solver.walls, &solver.fixed];
            Output { signed: true, ..self.output(&field, width, kept) }.write(phi, self.team);
        }
        Ok(status)
    }

    /// The jobs that start from sources or known values.
    fn unsigned(
        &mut self,
        job: &Job,
        field: &mut Field,
        vector: &mut Workspace,
        extended: &mut Store,
    ) -> Result<()> {
        let (world, medium) = (self.links.world, field.medium);
        let (time, labels) = match job {
            Job::Solve { time, labels } => {
                (time, self.start_sources(field).map(|()| labels)?.as_ref())
            }
            Job::Known(time) => {
                let found = world.together(|| known::start(field, time, self.team))?;
                if !self.anywhere(found)? {
                    let message = "time has no known value to start from: none off the walls is at least 0 and below 1e30";
                    return Err(Error::new(FMM_ERROR_NO_SOURCE, message));
                }
                (time, None)
            }
            _ => unreachable!("the other jobs start from a contour"),
        };
        let width = self.march(field, vector, &self.watched(medium)?)?;
        if labels.is_some() {
            fields::start_labels(field, extended, width)?;
            self.extend(field, extended, vector, Blend::Vote, width)?;
        }
        world.together(|| self.progress.finish())?;
        let kept: &[&Flags] = if matches!(job, Job::Known(_)) { &[medium.walls] } else { &[] };
        self.output(field, width, kept).write(time, self.team);
        if let Some(labels) = labels {
            let outside = Some(medium.layout.base as f64 - 1.0);
            Output {
                layout: medium.layout,
                store: extended,
                width: LATEST,
                outside,
                signed: false,
                kept: &[],
            }
            .write(labels, self.team);
        }
        Ok(())
    }

    fn anywhere(&self, found: bool) -> Result<bool> {
        let mut missing = [f64::from(u8::from(!found))];
        self.links.world.minimum(&mut missing)?;
        Ok(missing[0] == 0.0)
    }

    /// Every rank starts its nodes from the sources of all.
    fn start_sources(&mut self, field: &mut Field) -> Result<()> {
        let (world, own) = (self.links.world, &self.solver.sources);
        let mut all = Vec::new();
        if world.ranks() > 1 {
            let located = |(number, source)| {
                sources::locate(field.layout(), self.lines, source, number).map(drop)
            };
            world.together(|| own.iter().enumerate().try_for_each(located))?;
            let numbers = world.gather(own.as_flattened())?;
            all = world.together(|| memory::filled(numbers.len() / 4, [0.0; 4]))?;
            all.as_flattened_mut().copy_from_slice(&numbers);
        }
        let all = if world.ranks() > 1 { &all } else { own };
        let found = world.together(|| {
            sources::start(
                field,
                self.lines,
                (all, self.settings.radius),
                self.team,
                &mut self.progress,
            )
        })?;
        let message = match all.len() {
            _ if self.anywhere(found)? => return Ok(()),
            0 => "there is no source; add one with fmm_add_source",
            _ => "every source lies inside a barrier or a wall",
        };
        Err(Error::new(FMM_ERROR_NO_SOURCE, message))
    }

    /// The open nodes that a sample at any receiver reads.
    fn watched(&self, medium: Medium) -> Result<Vec<Node>> {
        let (layout, mut nodes) = (medium.layout, Vec::new());
        for (receiver, number) in self.solver.receivers.iter().zip(layout.base..) {
            let point =
                point::locate(layout, self.lines, receiver, || format!("receiver {number}"))?;
            for corner in
                point::corners(self.lines, point).filter(|corner| medium.open(corner.node))
            {
                memory::push(&mut nodes, corner.node);
                for face in 0..2 * layout.dims {
                    let node = moved(corner.node, face / 2, towards(face % 2));
                    let node = [0, 1, 2].map(|a| point::local(&self.lines[a], node[a]));
                    if layout.contains(node) && medium.open(node) {
                        memory::push(&mut nodes, node);
                    }
                }
            }
        }
        Ok(nodes)
    }

    /// Returns the width up to which the field is exact.
    fn march(
        &mut self,
        field: &mut Field,
        vector: &mut Workspace,
        watched: &[Node],
    ) -> Result<f64> {
        let (settings, layout, metric, team) =
            (self.settings, field.layout(), self.metric, self.team);
        let (width, stride, world) = (settings.band.min(LATEST), settings.stride, self.links.world);
        if settings.method == FMM_METHOD_HEAP {
            let links = Links::default();
            let faces = Faces::new(layout, &links, 0, 1, FAR)?;
            let mut arena = Arena::new(layout, self.lines, metric, settings.block_size)?;
            let mut marcher = HeapMarch::new(
                field,
                (self.lines, metric, team),
                &mut arena,
                stride,
                &mut self.tally,
            )?;
            let width =
                march::run(&mut marcher, (&links, &faces), width, watched, &mut self.progress)?;
            marcher.finish();
            field.wrap_ghosts(self.lines)?;
            return Ok(width);
        }
        let faces = &world.together(|| Faces::new(layout, self.links, settings.order, 1, FAR))?;
        let (options, tally) =
            (Options { width, stride, kernel: settings.kernel }, &mut self.tally);
        let mut marcher = world.together(move || {
            VectorMarch::new(field, (metric, faces, team), vector, options, tally)
        })?;
        march::run(&mut marcher, (self.links, faces), width, watched, &mut self.progress)
    }

    fn start_fields(
        &self,
        field: &Field,
        phi: &Halo<impl Fn(Node) -> f64 + Sync>,
        (views, known): (&[View], f64),
        store: &mut Store,
        width: f64,
    ) -> Result<()> {
        let (layout, links, flags) = (field.layout(), self.links, &self.solver.excluded);
        let excluded =
            &Halo::gather(layout, links, 1, |node| f64::from(u8::from(flags.get(layout, node))))?;
        let mut values = Vec::new();
        links.world.together(|| memory::reserve(&mut values, views.len()))?;
        for view in views {
            values.push(Halo::gather(layout, links, 1, |node| view.get(node))?);
        }
        let start = fields::Fields {
            field,
            lines: self.lines,
            phi,
            excluded,
            fixed: &self.solver.fixed,
            values: &values,
            known,
            width,
        };
        links.world.together(|| start.start(store, self.team))
    }

    fn extend(
        &mut self,
        field: &Field,
        store: &mut Store,
        vector: &mut Workspace,
        blend: Blend,
        width: f64,
    ) -> Result<()> {
        let (layout, world, team) = (field.layout(), self.links.world, self.team);
        let faces =
            &world.together(|| Faces::new(layout, self.links, 1, blend.width(), PENDING))?;
        let transfer = Transfer { field, metric: self.metric, faces, width, blend };
        let mut marcher = world.together(move || Extension::new(transfer, store, vector, team))?;
        self.progress.pass = (0.5, 1.0);
        march::run(&mut marcher, (self.links, faces), LATEST, &[], &mut self.progress).map(drop)
    }

    fn output<'a>(&self, field: &'a Field, width: f64, kept: &'a [&'a Flags]) -> Output<'a> {
        let settings = self.settings;
        let outside = match settings.outside {
            FMM_OUTSIDE_KEEP => None,
            // A job that stopped early has not found the band's edge.
            FMM_OUTSIDE_CLAMP if width == settings.band => Some(width),
            _ => Some(settings.unreached),
        };
        Output { layout: field.layout(), store: field.store, width, outside, signed: false, kept }
    }
}
