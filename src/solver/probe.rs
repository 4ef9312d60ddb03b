//! Samples and paths in a field that this solver has solved.

use super::{settings::Outside, Solver};
use crate::error::{Cause, Error, Notice, Result};
use crate::grid::{line::Line, point, view::View};
use crate::host::memory;
use crate::rays::{
    sample::{Sample, Sampler},
    sources::{Source, Sources},
    trace::Tracer,
};
use crate::start::sources;

impl Solver {
    fn sampler<'a>(
        &'a self,
        lines: &'a [Line; 3],
        sources: &'a Sources,
        view: &'a View,
    ) -> Sampler<'a> {
        let settings = &self.settings;
        let clamped = match settings.outside {
            Outside::Clamp => settings.band,
            Outside::Keep | Outside::Far => f64::INFINITY,
        };
        let blanks = [settings.unreached, clamped].map(|blank| view.element().rounded(blank));
        let (layout, walls, speed, air_speed) =
            (&self.layout, &self.walls, &self.speed, settings.air_speed);
        Sampler { layout, lines, walls, view, blanks, speed, air_speed, sources }
    }

    /// The place of each source, or the error for one that a later change of the grid has left outside.
    fn placed_sources<'a>(
        &'a self,
        lines: &'a [Line; 3],
    ) -> impl Iterator<Item = Result<Source>> + 'a {
        self.sources.iter().enumerate().map(move |(number, source)| {
            Ok(Source {
                point: sources::locate(&self.layout, lines, source, number)?,
                time: source[3],
            })
        })
    }

    /// A vector along the layout's axes, as the caller orders it.
    #[inline(always)]
    fn for_caller(&self, vector: [f64; 3]) -> [f64; 3] {
        let mut theirs = [0.0; 3];
        (0..3).for_each(|a| theirs[self.layout.axes[a]] = vector[a]);
        theirs
    }

    /// The value and the gradient at each position.
    pub fn sample(&self, view: &View, positions: &[f64]) -> Result<(Vec<Sample>, Notice)> {
        self.require_alone("sampling")?;
        let (layout, lines) = (&self.layout, &self.whole_lines(true)?);
        // A field can be sampled without its sources, so one outside the grid is passed over.
        let sources = Sources::new(lines, self.placed_sources(lines).filter(Result::is_ok))?;
        let (sampler, mut notice) = (self.sampler(lines, &sources, view), Notice::None);
        // Where a cell has no ground, the air counts after all.
        let with_air = sampler.air_speed.map(|_| Sampler { air_speed: None, ..sampler });
        let mut samples =
            memory::filled(positions.len() / layout.ndim, (sampler.blanks[0], [0.0; 3]))?;
        for ((sample, position), number) in
            samples.iter_mut().zip(positions.chunks(layout.ndim)).zip(layout.base..)
        {
            let point = point::locate(layout, lines, position, || format!("position {number}"))?;
            match sampler.sample(point).or_else(|| with_air.as_ref()?.sample(point)) {
                Some((value, gradient)) => *sample = (value, self.for_caller(gradient)),
                None => notice = Notice::SomeUnreached,
            }
        }
        Ok((samples, notice))
    }

    /// The path from `start` down to its source.
    pub fn trace(&self, view: &View, start: &[f64]) -> Result<Vec<[f64; 3]>> {
        self.require_alone("tracing")?;
        let (layout, lines) = (&self.layout, &self.whole_lines(true)?);
        let from = point::locate(layout, lines, start, || "the start".into())?;
        let sources = Sources::new(lines, self.placed_sources(lines))?;
        let tracer =
            Tracer { sampler: self.sampler(lines, &sources, view), radius: self.settings.radius };
        let mut found = tracer.trace(from)?;
        if self.settings.air_speed.is_some()
            && found.as_ref().is_none_or(|(_, at_source)| !at_source)
        {
            // There is no way through the ground alone.
            let sampler = Sampler { air_speed: None, ..tracer.sampler };
            found = Tracer { sampler, ..tracer }.trace(from)?.or(found);
        }
        let unreached = || {
            Error::new(
                Cause::Unreached,
                format!("the start at {start:?} is unreached: no front arrived there"),
            )
        };
        let (points, _) = found.ok_or_else(unreached)?;
        let mut path = memory::filled(points.len(), [0.0; 3])?;
        for (to, &point) in path.iter_mut().zip(&points) {
            *to = self.for_caller(tracer.position(point));
        }
        path[0][..start.len()].copy_from_slice(start);
        Ok(path)
    }
}
