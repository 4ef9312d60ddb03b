//! A solver's surface of facets: setting it, and asking it about positions.

use super::Solver;
use crate::error::{require, Cause, Error, Notice, Result};
use crate::grid::{by_axis, LARGEST};
use crate::host::{memory::Buffer, team::Team};
use crate::surface::query::{Answer, Negative, Query};
use crate::surface::{images::Periods, solid::Rule, Facets, Point, Sign, Surface};

/// A facet to sort into the tree, and a position to look up, cost about as much as so many nodes.
const NODES_A_FACET: usize = 8;
pub(super) const NODES_A_POSITION: usize = 16;

pub(super) const NO_SURFACE: &str =
    "there is no surface, or none of its facets has an area; set one with fmm_set_surface";

/// The caller's list, one after another, once it has been checked.
#[derive(Clone, Copy)]
pub(super) struct Positions<'a> {
    coordinates: &'a [f64],
    ndim: usize,
}

impl Positions<'_> {
    pub fn count(&self) -> usize {
        self.coordinates.len() / self.ndim
    }

    #[inline(always)]
    pub fn get(&self, at: usize) -> Point {
        by_axis(|a| if a < self.ndim { self.coordinates[at * self.ndim + a] } else { 0.0 })
    }
}

impl Solver {
    pub fn set_up_axis(&mut self, axis: i32) -> Result<()> {
        self.settings.up_axis = Some(self.axis(axis)?.0);
        Ok(())
    }

    pub(super) fn up_axis(&self) -> usize {
        self.settings.up_axis.unwrap_or(self.layout.ndim - 1)
    }

    pub fn set_surface(&mut self, facets: &Facets) -> Result<()> {
        let threads = self.threads_for(NODES_A_FACET * facets.count);
        self.surface = Team::with(threads, |team| Surface::new(facets, team))?;
        Ok(())
    }

    /// The periods of the whole grid, as far as this rank knows them without asking the others.
    pub(super) fn periods(&self) -> Result<Periods> {
        let mut periods = [0.0; 3];
        for (axis, line) in self.lines.iter().enumerate().filter(|(_, line)| line.periodic) {
            let nodes = self.topology().map_or(line.size, |topology| topology.nodes(axis));
            periods[axis] = match line.coordinates {
                _ if nodes == line.size => line.whole_period(),
                None => nodes as f64 * line.spacing,
                Some(_) if line.period > 0.0 => line.period,
                Some(_) => {
                    let message = format!(
                        "a query needs the period of axis {}, which is stretched and continues on other ranks; \
                         give it with fmm_set_period",
                        axis as i64 + self.layout.base
                    );
                    return Err(Error::new(Cause::Unsupported, message));
                }
            };
        }
        Ok(Periods(periods))
    }

    pub(super) fn positions<'a>(&self, coordinates: &'a [f64]) -> Result<Positions<'a>> {
        let ndim = self.layout.ndim;
        for (at, x) in coordinates.iter().enumerate() {
            require!(
                x.abs() <= LARGEST,
                "position {} has the coordinate {x:e}; each must be finite, and at most {LARGEST:e} in size",
                (at / ndim) as i64 + self.layout.base
            );
        }
        Ok(Positions { coordinates, ndim })
    }

    /// `positions` holds one after another.
    pub fn query_surface(
        &self,
        positions: &[f64],
        needs_facets: bool,
    ) -> Result<(Buffer<Answer>, Notice)> {
        let (positions, tree, sign) =
            (self.positions(positions)?, &self.surface.tree, self.settings.sign);
        if tree.is_empty() && positions.count() > 0 {
            return Err(Error::new(Cause::NoSource, NO_SURFACE));
        }
        let (periods, kernel, count) = (self.periods()?, self.settings.kernel, positions.count());
        let rule = Rule::of(sign, self.up_axis(), periods, self.layout.base)?.filter(|_| count > 0);
        Team::with(self.threads_for(NODES_A_POSITION * count), |team| {
            let solid = rule.map(|rule| self.surface.solid(rule, periods, team)).transpose()?;
            let negative = match &solid {
                Some(solid) => Negative::In(solid),
                None if sign == Sign::Normal => Negative::Behind,
                None => Negative::Nowhere,
            };
            let query = Query {
                surface: &self.surface,
                bounds: tree.bounds,
                periods,
                negative,
                kernel,
                needs_facets,
            };
            let (answers, census) =
                query.answers(count, |at| (positions.get(at), f64::INFINITY), team)?;
            let is_open = census.finds_it_open() || solid.is_some_and(|solid| solid.is_endless);
            Ok((answers, if is_open { Notice::SurfaceOpen } else { Notice::None }))
        })
    }
}
