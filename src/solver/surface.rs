//! A solver's surface of facets: setting it, and asking it about positions.

use super::Solver;
use crate::error::{require, Cause, Error, Result};
use crate::grid::LARGEST;
use crate::host::{memory::Buffer, team::Team};
use crate::surface::query::{Answer, Query};
use crate::surface::{images::Periods, Facets, Surface};

/// A facet to sort into the tree, and a position to look up, cost about as much as so many nodes.
const NODES_A_FACET: usize = 8;
const NODES_A_POSITION: usize = 16;

pub(super) const NO_SURFACE: &str =
    "there is no surface, or none of its facets has an area; set one with fmm_set_surface";

impl Solver {
    pub fn set_surface(&mut self, facets: &Facets) -> Result<()> {
        let threads = self.threads_for(NODES_A_FACET * facets.count);
        self.surface = Team::with(threads, |team| Surface::new(facets, team))?;
        Ok(())
    }

    /// The periods of the whole grid, as far as this rank knows them without asking the others.
    fn periods(&self) -> Result<Periods> {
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

    /// `positions` holds one after another.
    pub fn query_surface(&self, positions: &[f64], needs_facets: bool) -> Result<Buffer<Answer>> {
        let (surface, settings, ndim) = (&self.surface, &self.settings, self.layout.ndim);
        for (at, x) in positions.iter().enumerate() {
            require!(
                x.abs() <= LARGEST,
                "position {} has the coordinate {x:e}; each must be finite, and at most {LARGEST:e} in size",
                (at / ndim) as i64 + self.layout.base
            );
        }
        if surface.tree.len == 0 && !positions.is_empty() {
            return Err(Error::new(Cause::NoSource, NO_SURFACE));
        }
        let query = Query {
            surface,
            sign: settings.sign,
            periods: self.periods()?,
            kernel: settings.kernel,
            needs_facets,
        };
        let threads = self.threads_for(NODES_A_POSITION * positions.len() / ndim);
        Team::with(threads, |team| query.answers(positions, team))
    }
}
