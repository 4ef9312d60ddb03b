//! The distance from the solver's surface of facets.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::{field::FAR, view::View};
use crate::march::extension::Blend;
use crate::solver::output::Signs;
use crate::start::contour::signs;
use crate::surface::{solid::Rule, Sign};

pub struct SurfaceDistance {
    pub phi: View,
    pub sign: Sign,
}

impl Job for SurfaceDistance {
    fn needs(&self) -> Needs {
        let passes = if self.sign == Sign::Normal { 2 } else { 1 };
        Needs { positions: true, passes, ..Needs::named("surface_distance") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        if self.sign == Sign::Keep {
            signs::scan(context.domain, context.field.medium, &self.phi)?;
        }
        // The side of a facet travels with the front, which must then go beyond the band.
        let (band, by_normals) = (context.settings.band, self.sign == Sign::Normal);
        context.band = if by_normals { FAR } else { band };
        let start = context.start_from_surface(by_normals)?;
        let (up, base) = (context.solver.up_axis(), context.domain.layout.base);
        let rule = Rule::of(self.sign, up, start.periods, base)?;
        match start.is_complete {
            true => context.skip_march(),
            false => context.march()?,
        }
        let (flags, notice) = match rule {
            Some(rule) => start.solid(rule).map(|(flags, notice)| (Some(flags), notice))?,
            None if by_normals => {
                context.carry(Blend::Vote)?;
                context.reach = context.reach.min(band);
                (Some(start.behind(context.carried)?), Notice::None)
            }
            None => (None, Notice::None),
        };
        let signs = match &flags {
            Some(negative) => Signs::NegativeAt(negative),
            None if self.sign == Sign::Keep => Signs::Kept,
            None => Signs::None,
        };
        context.finish()?.times_off_walls(&self.phi, signs);
        Ok(notice)
    }
}
