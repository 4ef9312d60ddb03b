//! A solver's grid, and the sources and receivers placed on it.

use super::Solver;
use crate::error::{require, Error, Result};
use crate::grid::{layout::Layout, line::Line, point, LARGEST, LATEST, SMALLEST};
use crate::host::{memory, pool::Claim};
use crate::start::sources;
use crate::surface::Surface;
use std::sync::Arc;

/// Beyond this the sizes of the library's own arrays could overflow.
pub(super) const MOST_NODES: usize = 1 << 48;

fn is_length(value: f64) -> bool {
    (SMALLEST..=LARGEST).contains(&value)
}

impl Solver {
    /// `size` and `spacing` have one to three entries.
    pub fn new(size: &[i64], spacing: &[f64]) -> Result<Self> {
        let (mut extents, mut lines) = ([1; 3], [(); 3].map(|()| Line::uniform(1, 1.0)));
        for (axis, (&nodes, &cell)) in size.iter().zip(spacing).enumerate() {
            require!(nodes > 0, "size {size:?} has the extent {nodes}; each must be at least 1");
            require!(
                is_length(cell) || (cell == 0.0 && nodes == 1),
                "spacing {spacing:?} has the entry {cell:?}; each must lie between {SMALLEST:e} \
                 and {LARGEST:e}, or be 0 on an axis of one node"
            );
            (extents[axis], lines[axis]) = (nodes as usize, Line::uniform(nodes as usize, cell));
        }
        let nodes = extents.iter().fold(1usize, |nodes, &extent| nodes.saturating_mul(extent));
        require!(nodes <= MOST_NODES, "size {size:?} overflows the limit of 2^48 nodes");
        Ok(Self {
            layout: Layout::new(size.len(), extents, [false; 3], 0),
            lines,
            speed: Default::default(),
            walls: Default::default(),
            excluded: Default::default(),
            fixed: Default::default(),
            ghosts: Default::default(),
            ghosts_of_boxes: Default::default(),
            sources: Vec::new(),
            receivers: Vec::new(),
            surface: Surface::none(size.len()),
            settings: Default::default(),
            progress: None,
            ranks: None,
            boxes: None,
            storage: Default::default(),
            statistics: Default::default(),
            _pools: Claim::new(),
        })
    }

    /// Checks an axis counted from 0. Returns it, and its number in messages.
    pub(super) fn axis(&self, axis: i32) -> Result<(usize, i64)> {
        let (ndim, base) = (self.layout.ndim as i64, self.layout.base);
        let name = i64::from(axis) + base;
        require!(
            (0..ndim).contains(&axis.into()),
            "axis is {name}; this grid has the axes {base} to {}",
            ndim - 1 + base
        );
        Ok((axis as usize, name))
    }

    pub fn extent(&self, axis: i32) -> Result<usize> {
        Ok(self.lines[self.axis(axis)?.0].size as usize)
    }

    pub fn set_origin(&mut self, origin: &[f64]) -> Result<()> {
        require!(origin.iter().all(|x| x.is_finite()), "origin {origin:?} is not finite");
        self.lines.iter_mut().zip(origin).for_each(|(line, &x)| line.origin = x);
        Ok(())
    }

    pub fn set_coordinates(&mut self, axis: i32, x: Vec<f64>) -> Result<()> {
        let ((axis, name), base) = (self.axis(axis)?, self.layout.base);
        for (i, node) in (0..x.len()).zip(base..) {
            require!(
                x[i].is_finite(),
                "coordinate {node} of axis {name} is {:?}; it must be finite",
                x[i]
            );
            require!(
                i == 0 || is_length(x[i] - x[i - 1]),
                "coordinate {node} of axis {name} is {:?}, after {:?}; coordinates must increase, \
                 in steps between {SMALLEST:e} and {LARGEST:e}",
                x[i],
                x[i - 1]
            );
        }
        self.lines[axis].coordinates = Some(Arc::new(x));
        Ok(())
    }

    pub fn set_periodic(&mut self, axis: i32, periodic: bool) -> Result<()> {
        let (axis, name) = self.axis(axis)?;
        let split = self.topology().is_some_and(|topology| topology.split()[axis]);
        require!(
            !split || self.lines[axis].periodic == periodic,
            "the communicator has fixed whether axis {name} is periodic"
        );
        let passes_end = self.boxes.as_ref().is_some_and(|boxes| boxes.pass_end_of(axis));
        require!(periodic || !passes_end, "a box ends past axis {name}, which must stay periodic");
        let mut all = self.periodic();
        all[axis] = periodic;
        let rearranged = self.rearranged(self.ghosts, all, self.topology())?;
        self.adopt(rearranged);
        self.lines[axis].periodic = periodic;
        Ok(())
    }

    pub fn set_period(&mut self, axis: i32, period: f64) -> Result<()> {
        let (axis, name) = self.axis(axis)?;
        require!(
            period == 0.0 || is_length(period),
            "the period of axis {name} is {period:?}; it must be 0 or lie between {SMALLEST:e} and {LARGEST:e}"
        );
        self.lines[axis].period = period;
        Ok(())
    }

    /// The whole grid's lines along the layout's axes, with the host's ghost cells. Collective on an attached solver.
    pub(super) fn whole_lines(&self, placed: bool) -> Result<[Line; 3]> {
        let (mut lines, base) = (self.lines.clone(), self.layout.base as usize);
        for (axis, line) in lines.iter_mut().enumerate() {
            if let Some(topology) = self.topology().filter(|topology| topology.split()[axis]) {
                *line = topology.whole_line(self.world(), axis, line, placed, base)?;
            }
            if line.wraps() && line.cell(-1) < SMALLEST {
                return Err(Error::argument(format!(
                    "the period of axis {} is {:?}, but its coordinates span {:?}",
                    axis + base,
                    line.period,
                    line.position(line.size - 1) - line.position(0)
                )));
            }
        }
        let mut lines = self.layout.axes.map(|axis| lines[axis].clone());
        for ((line, layers), before) in
            lines.iter_mut().zip(self.layers()).zip(self.layout.inner.low)
        {
            if layers > 0 && !line.periodic {
                *line = line.padded(layers as usize, before as usize)?;
            }
        }
        Ok(lines)
    }

    pub fn add_source(&mut self, position: &[f64], time: f64) -> Result<()> {
        require!(
            (0.0..LATEST).contains(&time),
            "the source's time is {time:?}; it must be at least 0 and below {LATEST:e}"
        );
        let mut source = [0.0, 0.0, 0.0, time.abs()];
        source[..position.len()].copy_from_slice(position);
        if self.topology().is_none() {
            sources::locate(&self.layout, &self.whole_lines(true)?, &source, self.sources.len())?;
        }
        // Only a job knows the extent of the whole grid.
        require!(
            position.iter().all(|x| x.is_finite()),
            "the source at {position:?} is not finite"
        );
        memory::reserve(&mut self.sources, 1)?;
        self.sources.push(source);
        Ok(())
    }

    pub fn clear_sources(&mut self) {
        self.sources.clear();
    }

    /// `positions` holds one after another.
    pub fn set_receivers(&mut self, positions: &[f64]) -> Result<()> {
        let mut receivers = memory::filled(positions.len() / self.layout.ndim, [0.0; 3])?;
        if !positions.is_empty() {
            self.require_alone("stopping at receivers")?;
            let lines = self.whole_lines(true)?;
            for ((receiver, position), number) in
                receivers.iter_mut().zip(positions.chunks(self.layout.ndim)).zip(self.layout.base..)
            {
                point::locate(&self.layout, &lines, position, || format!("receiver {number}"))?;
                receiver[..position.len()].copy_from_slice(position);
            }
        }
        self.receivers = receivers;
        Ok(())
    }
}
