//! A solver that holds its grid as boxes: setting them, and passing data in and out one box at a time.
//!
//! The data is kept in arrays of the solver's own, on which the usual jobs then run. The nodes that no box
//! of this rank covers are walls to it, so it leaves them to their owners, if they have any.

mod run;

use super::Solver;
use crate::error::{require, Cause, Error, Result};
use crate::grid::view::{Access, View};
use crate::grid::{by_axis, flags::Flags, layout::Layout, region::Region, speed::Speed};
use crate::host::memory::{self, Buffer};
use crate::ranks::level::Level;
pub use run::BoxJob;

/// So that a wrong constant is not taken for a field.
pub const MOST_FIELDS: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
pub enum Array {
    Phi,
    Speed,
    Field(usize),
}

#[derive(Clone, Copy)]
pub enum Marks {
    Wall,
    Fixed,
    Excluded,
}

impl Array {
    fn index(self) -> usize {
        match self {
            Self::Phi => 0,
            Self::Speed => 1,
            Self::Field(number) => 2 + number,
        }
    }

    fn name(self) -> String {
        match self {
            Self::Phi => "phi".into(),
            Self::Speed => "the speed".into(),
            Self::Field(number) => format!("the array FMM_ARRAY_FIELD + {number}"),
        }
    }
}

#[derive(Default)]
struct Stored {
    values: Buffer<f64>,
    /// For each box, whether it has values. Empty until one has, since the boxes were set.
    present: Vec<bool>,
}

pub struct Boxes {
    pub level: Level,
    arrays: Vec<Stored>,
    /// Whether a speed was put since the last run.
    new_speed: bool,
    has_run: bool,
    /// The first put that failed since the last run.
    failure: Option<Error>,
}

impl Boxes {
    fn present(&self, array: Array) -> &[bool] {
        self.arrays.get(array.index()).map_or(&[], |stored| &stored.present)
    }

    /// Finds room for an array on its first use.
    fn view(&mut self, layout: &Layout, array: Array) -> Result<View> {
        if self.arrays.len() <= array.index() {
            self.arrays.resize_with(array.index() + 1, Stored::default);
        }
        let stored = &mut self.arrays[array.index()];
        if stored.present.is_empty() {
            if stored.values.len() < layout.nodes() {
                stored.values = Buffer::default();
                // An eighth to spare, since the next boxes will be a little different.
                stored.values = Buffer::dense(layout.nodes() + layout.nodes() / 8)?;
            }
            if array == Array::Speed {
                // It must be valid between the boxes too.
                stored.values[..layout.nodes()].fill(1.0);
            }
            stored.present = memory::filled(self.level.own.len(), false)?;
        }
        // SAFETY: the buffer is long enough, and neither it nor the layout changes during a call.
        Ok(unsafe { View::of_runs(layout, stored.values.start()) })
    }
}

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

    fn name_of_box(&self, number: i64) -> String {
        format!("box {} of rank {}", number.saturating_add(self.layout.base), self.world().rank())
    }

    /// `first` and `size` hold one box after another, along the caller's axes.
    fn checked_boxes(&self, first: &[i64], size: &[i64]) -> Result<Vec<Region>> {
        let Layout { ndim, axes, base, .. } = self.layout;
        let mut own = memory::filled(first.len() / ndim, Region::NONE)?;
        for (number, (first, size)) in first.chunks(ndim).zip(size.chunks(ndim)).enumerate() {
            for (axis, ((&first, &size), line)) in
                (base..).zip(first.iter().zip(size).zip(&self.lines))
            {
                let name = || self.name_of_box(number as i64);
                require!(
                    size > 0,
                    "{} has the size {size} on axis {axis}; it must be at least 1",
                    name()
                );
                require!(
                    first >= 0 && first.saturating_add(size) <= line.size as i64,
                    "{} leaves the index space: on axis {axis} it has {size} nodes from {}, and the grid {} from {base}",
                    name(),
                    first.saturating_add(base),
                    line.size
                );
            }
            let low = by_axis(|a| first.get(axes[a]).map_or(0, |&index| index as isize));
            own[number] = Region {
                low,
                high: by_axis(|a| low[a] + size.get(axes[a]).map_or(1, |&nodes| nodes as isize)),
            };
        }
        Ok(own)
    }

    /// Collective. `lists` is an error on a rank whose arguments are wrong.
    pub fn set_boxes(&mut self, lists: Result<[&[i64]; 2]>) -> Result<()> {
        let (level, layout, walls) = self.world().collectively("set_boxes", || {
            let [first, size] = lists?;
            require!(
                self.ranks.as_ref().is_none_or(|ranks| ranks.topology.is_none()),
                "the solver is attached as one subdomain; for boxes, attach it with fmm_mpi_attach_boxes"
            );
            let has_arrays = self.speed.is_set() || [&self.walls, &self.fixed, &self.excluded].iter().any(|flags| !flags.is_empty());
            require!(
                self.boxes.is_some() || !has_arrays,
                "the solver has a speed or a mask as one array; remove it, and put it box by box"
            );
            self.check_same_index_space()?;
            let level = Level::discover(self.world(), &self.layout, self.checked_boxes(first, size)?)?;
            let layout = self.layout.of_boxes(&level.own)?;
            let walls = Flags::unowned(&layout)?;
            Ok((level, layout, walls))
        })?;
        let mut arrays = self.boxes.take().map_or(Vec::new(), |old| old.arrays);
        arrays.iter_mut().for_each(|stored| stored.present.clear());
        self.boxes = Some(Boxes { level, arrays, new_speed: false, has_run: false, failure: None });
        (self.layout, self.walls, self.fixed, self.excluded) =
            (layout, walls, Flags::default(), Flags::default());
        self.speed.clear();
        Ok(())
    }

    /// The nodes of one of this rank's boxes, counted from 0.
    pub fn box_nodes(&self, number: i64) -> Result<Region> {
        let own = self.boxes.as_ref().map(|boxes| &boxes.level.own);
        require!(
            own.is_some(),
            "there is no {}; call fmm_set_boxes first",
            self.name_of_box(number)
        );
        let nodes = own.and_then(|own| own.get(usize::try_from(number).ok()?));
        nodes.copied().ok_or_else(|| {
            Error::argument(format!(
                "there is no {}, which has {} boxes",
                self.name_of_box(number),
                own.map_or(0, Vec::len)
            ))
        })
    }

    /// Checks that a box has `size` nodes along the caller's axes.
    pub fn check_box(&self, number: i64, size: &[i64]) -> Result<()> {
        let (nodes, mut own) = (self.box_nodes(number)?, [1; 3]);
        (0..3).for_each(|a| own[self.layout.axes[a]] = nodes.extent(a) as i64);
        require!(
            own == size,
            "the array has the shape {size:?}, but {} has {own:?}",
            self.name_of_box(number)
        );
        Ok(())
    }

    /// Makes the next run fail.
    pub fn note_failed_put(&mut self, number: i64, error: &Error) {
        let message = format!("a put of {} failed: {}", self.name_of_box(number), error.message);
        if let Some(boxes) = &mut self.boxes {
            boxes.failure.get_or_insert(Error::new(error.cause, message));
        }
    }

    /// `values` is a view of the box alone.
    pub fn put_box(&mut self, number: i64, array: Array, values: &View) -> Result<()> {
        let nodes = self.box_nodes(number)?;
        let Some(boxes) = &mut self.boxes else { return Ok(()) };
        boxes.view(&self.layout, array)?.copy_box(&self.layout, &nodes, values, Access::Write);
        boxes.arrays[array.index()].present[number as usize] = true;
        boxes.new_speed |= array == Array::Speed;
        Ok(())
    }

    pub fn put_box_marks(&mut self, number: i64, marks: Marks, values: &View) -> Result<()> {
        let nodes = self.box_nodes(number)?;
        let flags = match marks {
            Marks::Wall => &mut self.walls,
            Marks::Fixed => &mut self.fixed,
            Marks::Excluded => &mut self.excluded,
        };
        flags.read_box(&self.layout, &nodes, values)
    }

    pub fn get_box(&mut self, number: i64, array: Array, values: &View) -> Result<()> {
        let (nodes, name) = (self.box_nodes(number)?, self.name_of_box(number));
        let Some(boxes) = &mut self.boxes else { return Ok(()) };
        require!(boxes.has_run, "{name} has no result yet; call fmm_run_boxes first");
        require!(
            boxes.present(array).get(number as usize) == Some(&true),
            "{} of {name} was not put",
            array.name()
        );
        boxes.view(&self.layout, array)?.copy_box(&self.layout, &nodes, values, Access::Read);
        Ok(())
    }

    /// Goes back to speed 1.
    pub(super) fn remove_speed(&mut self) {
        self.speed = Speed::default();
        if let Some(boxes) = &mut self.boxes {
            boxes.new_speed = false;
            boxes
                .arrays
                .iter_mut()
                .skip(Array::Speed.index())
                .take(1)
                .for_each(|stored| stored.present.clear());
        }
    }
}
