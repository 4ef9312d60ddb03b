//! A solver that holds its grid as boxes.
//!
//! The data is kept in arrays of the solver's own, on which the usual jobs then run. The nodes that this rank
//! does not own are walls to it, so it leaves them to their owners, if they have any.

mod data;
mod run;

use super::{ghosts::Uncovered, Solver};
use crate::error::{require, Cause, Error, Result};
use crate::grid::{by_axis, flags::Flags, layout::Layout, region::Region};
use crate::host::memory;
use crate::ranks::claims::Claims;
pub use data::{Array, Boxes, Marks, MOST_FIELDS};
pub use run::BoxJob;

impl Solver {
    /// Fails on a solver that holds boxes, or is about to.
    pub fn require_one_array(&self, name: &str) -> Result<()> {
        if self.boxes.is_some() || self.ranks.as_ref().is_some_and(|ranks| ranks.topology.is_none())
        {
            let message = format!(
                "{name} as one array is not supported on a solver for boxes; use fmm_put_box, fmm_run_boxes and fmm_get_box"
            );
            return Err(Error::new(Cause::Unsupported, message));
        }
        Ok(())
    }

    /// `first` and `size` hold one box after another, along the caller's axes.
    fn checked_boxes(&self, first: &[i64], size: &[i64]) -> Result<Vec<Region>> {
        let Layout { ndim, axes, base, inner, .. } = self.layout;
        let mut own = memory::filled(first.len() / ndim, Region::NONE)?;
        for (number, (first, size)) in first.chunks(ndim).zip(size.chunks(ndim)).enumerate() {
            for (axis, ((&first, &size), line)) in
                (base..).zip(first.iter().zip(size).zip(&self.lines))
            {
                let name = || data::name_of_box(number as i64, base, self.world().rank());
                require!(
                    size > 0,
                    "{} has the size {size} on axis {axis}; it must be at least 1",
                    name()
                );
                require!(
                    first >= 0 && first.saturating_add(size) <= line.size as i64 + i64::from(line.periodic),
                    "{} leaves the index space: on axis {axis} it has {size} nodes from {}, and the grid {} from {base}",
                    name(),
                    first.saturating_add(base),
                    line.size
                );
            }
            let low =
                by_axis(|a| inner.low[a] + first.get(axes[a]).map_or(0, |&index| index as isize));
            own[number] = Region {
                low,
                high: by_axis(|a| low[a] + size.get(axes[a]).map_or(1, |&nodes| nodes as isize)),
            };
        }
        Ok(own)
    }

    /// Collective. `lists` is an error on a rank whose arguments are wrong.
    pub fn set_boxes(&mut self, lists: Result<[&[i64]; 2]>) -> Result<()> {
        let (mut boxes, ghosts) = self.world().collectively("set_boxes", || {
            let [first, size] = lists?;
            require!(
                self.ranks.as_ref().is_none_or(|ranks| ranks.topology.is_none()),
                "the solver is attached as one subdomain; for boxes, attach it with fmm_mpi_attach_boxes"
            );
            require!(
                self.boxes.is_some() || !self.has_arrays(),
                "the solver has a speed or a mask as one array; remove it, and put it box by box"
            );
            self.check_same_index_space()?;
            self.make_boxes(self.checked_boxes(first, size)?)
        })?;
        if let Some(old) = self.boxes.take() {
            boxes.inherit(old);
        }
        (self.layout, self.ghosts_of_boxes) = (boxes.layout.clone(), ghosts);
        self.boxes = Some(boxes);
        self.speed.clear();
        Ok(())
    }

    /// Collective. With them come the ghosts that this rank owns.
    fn make_boxes(&self, own: Vec<Region>) -> Result<(Boxes, Flags)> {
        let (world, layers) = (self.world(), self.layers());
        let wraps = self.layout.axes.map(|axis| self.lines[axis].periodic);
        let claims = Claims::settle(world, &self.layout, wraps, &own, layers)?;
        let layout = self.layout.of_boxes(&claims.level.own)?;
        let ghosts =
            || claims.pieces.iter().filter(|piece| piece.is_ghost).map(|piece| piece.nodes);
        let are_fixed = self.ghosts.uncovered == Uncovered::Fixed;
        let fixed = ghosts().filter(|_| are_fixed).map(|nodes| nodes.within(&layout.inner));
        let given =
            [Flags::unowned(&layout)?, Flags::of_regions(&layout, fixed)?, Flags::default()];
        let ghosts = Flags::of_regions(&layout, ghosts())?;
        Ok((Boxes::new(layout, world.rank(), own, layers, claims, given)?, ghosts))
    }

    /// The boxes, for a call on the one with this number.
    pub fn boxes(&self, number: i64) -> Result<&Boxes> {
        self.boxes.as_ref().ok_or_else(|| {
            let name = data::name_of_box(number, self.layout.base, self.world().rank());
            Error::argument(format!("there is no {name}; call fmm_set_boxes first"))
        })
    }
}
