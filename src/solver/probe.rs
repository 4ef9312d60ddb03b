//! Samples and paths in a field that this solver has solved.

use super::{settings::Outside, Solver};
use crate::error::{Cause, Error, Notice, Result};
use crate::grid::{line::Line, point, view::View};
use crate::host::memory;
use crate::rays::{
    sample::{Sample, Sampler},
    trace::Tracer,
};
use crate::start::sources;

impl Solver {
    fn sampler<'a>(&'a self, lines: &'a [Line; 3], view: &'a View) -> Sampler<'a> {
        let settings = &self.settings;
        let clamped = match settings.outside {
            Outside::Clamp => settings.band,
            Outside::Keep | Outside::Far => f64::INFINITY,
        };
        let blanks = [settings.unreached, clamped].map(|blank| view.element().rounded(blank));
        Sampler { layout: &self.layout, lines, walls: &self.walls, view, blanks }
    }

    /// A vector along the layout's axes, as the caller orders it.
    fn for_caller(&self, vector: [f64; 3]) -> [f64; 3] {
        let mut theirs = [0.0; 3];
        (0..3).for_each(|a| theirs[self.layout.axes[a]] = vector[a]);
        theirs
    }

    /// The value and the gradient at each position.
    pub fn sample(&self, view: &View, positions: &[f64]) -> Result<(Vec<Sample>, Notice)> {
        self.require_alone("sampling")?;
        let (layout, lines) = (&self.layout, &self.whole_lines(true)?);
        let (sampler, mut notice) = (self.sampler(lines, view), Notice::None);
        let mut samples =
            memory::filled(positions.len() / layout.ndim, (sampler.blanks[0], [0.0; 3]))?;
        for ((sample, position), number) in
            samples.iter_mut().zip(positions.chunks(layout.ndim)).zip(layout.base..)
        {
            match sampler
                .sample(point::locate(layout, lines, position, || format!("position {number}"))?)
            {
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
        let mut sources = memory::filled(self.sources.len(), Default::default())?;
        for (number, source) in self.sources.iter().enumerate() {
            sources[number] = (sources::locate(layout, lines, source, number)?, source[3]);
        }
        let tracer = Tracer {
            sampler: self.sampler(lines, view),
            sources: &sources,
            radius: self.settings.radius,
        };
        let unreached = || {
            Error::new(
                Cause::Unreached,
                format!("the start at {start:?} is unreached: no front arrived there"),
            )
        };
        let points = tracer.trace(from)?.ok_or_else(unreached)?;
        let mut path = memory::filled(points.len(), [0.0; 3])?;
        path.iter_mut()
            .zip(points)
            .for_each(|(to, point)| *to = self.for_caller(tracer.position(point)));
        path[0][..start.len()].copy_from_slice(start);
        Ok(path)
    }
}
