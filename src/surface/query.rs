//! The distance, closest point and facet at any positions.

use super::images::Periods;
use super::nearest::Search;
use super::solid::is_inside;
use super::{Bounds, Point, Sign, Surface};
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::{push, Buffer, Zeroed};
use crate::host::team::Team;
use crate::scheme::kernel::{with_lanes, Kernel};

/// The positions that one thread takes at a time.
const RUN: usize = 256;

#[derive(Clone, Copy)]
pub struct Answer {
    pub distance: f64,
    pub point: Point,
    /// Counted from 0.
    pub facet: u32,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Answer {}

pub struct Query<'a> {
    pub surface: &'a Surface,
    pub sign: Sign,
    pub periods: Periods,
    pub kernel: Kernel,
    /// Whether the points or the facets are wanted.
    pub needs_facets: bool,
}

impl Query<'_> {
    /// `positions` holds one after another.
    pub fn answers(&self, positions: &[f64], team: &Team) -> Result<Buffer<Answer>> {
        let (tree, ndim) = (&self.surface.tree, self.surface.tree.ndim);
        let solid = (self.sign == Sign::Inside).then(|| self.surface.solid(team)).transpose()?;
        let mut answers = Buffer::<Answer>::dense(positions.len() / ndim)?;
        team.for_each_run(&mut answers, RUN, |first, run| {
            let mut search = Search::new(tree, self.needs_facets || self.sign == Sign::Normal);
            let mut shifts = Vec::new();
            for (answer, position) in run.iter_mut().zip(positions[first * ndim..].chunks(ndim)) {
                let point = by_axis(|a| position.get(a).copied().unwrap_or(0.0));
                if shifts.is_empty() || self.periods.0 != [0.0; 3] {
                    shifts.clear();
                    let all = self.periods.shifts(&tree.bounds, &Bounds::of_point(point));
                    all.for_each(|shift| push(&mut shifts, shift));
                }
                let square = with_lanes!(self.kernel, V => search.square::<V>(point, &shifts, f64::INFINITY));
                (answer.facet, answer.point) = search.facet(point).unwrap_or_default();
                let negative = square > 0.0
                    && match solid {
                        Some(solid) => is_inside(solid.winding(tree, point, &shifts)),
                        None => self.sign == Sign::Normal && search.is_behind(point),
                    };
                answer.distance = if negative { -square.sqrt() } else { square.sqrt() };
            }
        });
        Ok(answers)
    }
}
