//! One axis of the whole grid: where its nodes lie, and which of them are this rank's.

use super::face::Side;
use crate::error::Result;
use crate::host::memory;
use std::sync::Arc;

/// A position within this share of a cell from a node is on the node.
const SNAP: f64 = 1e-9;

#[derive(Clone)]
pub struct Line {
    /// Nodes on all ranks together.
    pub size: isize,
    /// The index among them of this rank's first node.
    pub offset: isize,
    pub spacing: f64,
    /// The caller gave no spacing, as it may for one node. `spacing` is then the smallest allowed.
    pub flat: bool,
    pub origin: f64,
    /// The positions on a stretched axis, which overrule the spacing and the origin.
    pub coordinates: Option<Arc<Vec<f64>>>,
    pub periodic: bool,
    /// The period of a stretched axis, or 0 to close it with the mean of its two end cells.
    pub period: f64,
}

/// A position on a line: `beyond` past node `index` of the whole line. It is 0 on a node, and
/// negative only before the first node of an axis that is not periodic.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Place {
    pub index: isize,
    pub beyond: f64,
}

impl Line {
    pub fn uniform(size: usize, spacing: f64) -> Self {
        Self {
            size: size as isize,
            offset: 0,
            spacing: spacing.max(super::SMALLEST),
            flat: spacing == 0.0,
            origin: 0.0,
            coordinates: None,
            periodic: false,
            period: 0.0,
        }
    }

    /// With so many more nodes at both ends, of which this rank has `before` ahead of its own. On a
    /// stretched axis they are the mirror images of those inside.
    pub fn padded(&self, layers: usize, before: usize) -> Result<Self> {
        let (size, mut line) = (self.size as usize, self.clone());
        line.size += 2 * layers as isize;
        line.offset += (layers - before) as isize;
        (line.origin, line.coordinates) = (self.position(0) - layers as f64 * self.spacing, None);
        if let Some(inner) = self.coordinates.as_ref().filter(|_| self.stretched()) {
            let (mut x, last) = (memory::filled(size + 2 * layers, 0.0)?, layers + size - 1);
            x[layers..=last].copy_from_slice(inner);
            for steps in 1..=layers {
                x[layers - steps] = 2.0 * x[layers] - x[layers + steps];
                x[last + steps] = 2.0 * x[last] - x[last - steps];
            }
            line.coordinates = Some(Arc::new(x));
        }
        Ok(line)
    }

    pub fn stretched(&self) -> bool {
        self.coordinates.is_some() && self.size > 1
    }

    #[inline]
    pub fn wraps(&self) -> bool {
        self.periodic && self.size > 1
    }

    /// The node of the whole line that `index` stands for, if there is one.
    #[inline]
    pub fn resolve(&self, index: isize) -> Option<isize> {
        if (0..self.size).contains(&index) {
            Some(index)
        } else {
            self.wraps().then(|| index.rem_euclid(self.size))
        }
    }

    #[inline]
    pub fn position(&self, index: isize) -> f64 {
        match &self.coordinates {
            Some(x) => x[index as usize],
            None => self.origin + index as f64 * self.spacing,
        }
    }

    /// The distance from node `index` of the whole line to the next. Past an end it is the end cell's.
    #[inline(always)]
    pub fn cell(&self, index: isize) -> f64 {
        match &self.coordinates {
            Some(x) if x.len() > 1 => self.cell_among(x, index),
            _ => self.spacing,
        }
    }

    #[inline]
    fn cell_among(&self, x: &[f64], index: isize) -> f64 {
        let last = x.len() - 1;
        let index = match self.periodic {
            true => index.rem_euclid(self.size) as usize,
            false => index.clamp(0, self.size - 2) as usize,
        };
        if index < last {
            x[index + 1] - x[index]
        } else if self.period > 0.0 {
            self.period - (x[last] - x[0])
        } else {
            0.5 * ((x[1] - x[0]) + (x[last] - x[last - 1]))
        }
    }

    /// The distance from this rank's node `index` to its neighbour on one side.
    #[inline]
    pub fn gap(&self, index: isize, side: Side) -> f64 {
        self.cell(self.offset + index + side.index() as isize - 1)
    }

    /// The length after which the line repeats, or 0 if it does not.
    pub fn whole_period(&self) -> f64 {
        match self.coordinates {
            _ if !self.wraps() => 0.0,
            Some(_) => self.position(self.size - 1) - self.position(0) + self.cell(-1),
            None => self.size as f64 * self.spacing,
        }
    }

    /// The position of any index on a stretched axis: that of an image if the axis is periodic, and
    /// otherwise as if the end cells went on.
    pub fn unwrapped_position(&self, index: isize) -> f64 {
        if self.wraps() {
            return self.position(index.rem_euclid(self.size))
                + index.div_euclid(self.size) as f64 * self.whole_period();
        }
        let nearest = index.clamp(0, self.size - 1);
        self.position(nearest) + (index - nearest) as f64 * self.cell(index)
    }

    fn cells(&self) -> impl Iterator<Item = f64> + '_ {
        (0..if self.stretched() { self.size } else { 1 }).map(|index| self.cell(index))
    }

    pub fn largest_cell(&self) -> f64 {
        self.cells().fold(0.0, f64::max)
    }

    pub fn smallest_cell(&self) -> f64 {
        self.cells().fold(f64::INFINITY, f64::min)
    }

    /// The lowest and highest positions in the grid: half a cell past the outermost nodes, and
    /// up to the first node's image on a periodic axis.
    pub fn extent(&self) -> (f64, f64) {
        let last = self.size - 1;
        let past = if self.wraps() { 1.0 } else { 0.5 };
        (self.position(0) - 0.5 * self.cell(-1), self.position(last) + past * self.cell(last))
    }

    /// Where `x` lies, or `None` if it is outside the grid or not finite.
    pub fn place(&self, x: f64) -> Option<Place> {
        let (low, high) = self.extent();
        // A host in single precision has rounded the position, the origin and the spacing, each
        // on its own, so a position that it means to be on a face may lie a little beyond.
        let rounding = 2.0 * f64::from(f32::EPSILON) * (low.abs() + high.abs());
        if self.size == 1 {
            return (x >= low - rounding && x <= high + rounding).then(Place::default);
        }
        let slack = |index: isize| SNAP * self.cell(index) + 4.0 * f64::EPSILON * x.abs();
        let excused = |index: isize| rounding.min(0.5 * self.cell(index)).max(slack(index));
        if !(x.is_finite() && x >= low - excused(-1) && x <= high + excused(self.size - 1)) {
            return None;
        }
        let x = x.clamp(low - slack(-1), high + slack(self.size - 1));
        let index = match &self.coordinates {
            Some(nodes) => nodes.partition_point(|&node| node <= x) as isize - 1,
            None => ((x - self.origin) / self.spacing).floor() as isize,
        };
        let index = index.clamp(0, self.size - 1);
        let beyond = x - self.position(index);
        Some(if beyond.abs() <= slack(index) {
            Place { index, beyond: 0.0 }
        } else if beyond >= self.cell(index) - slack(index) {
            let index = self.resolve(index + 1).unwrap_or(index);
            Place { index, beyond: 0.0 }
        } else if beyond < 0.0 && self.wraps() {
            Place { index: self.size - 1, beyond: beyond + self.cell(-1) }
        } else {
            Place { index, beyond }
        })
    }

    /// The place that lies `by` further on. It is quick for a way of a few cells.
    #[inline(always)]
    pub fn moved(&self, place: Place, by: f64) -> Place {
        let (mut index, mut beyond) = (place.index, place.beyond + by);
        while let Some(before) = self.resolve(index - 1).filter(|_| beyond < 0.0) {
            (index, beyond) = (before, beyond + self.cell(before));
        }
        while let Some(next) = self.resolve(index + 1).filter(|_| beyond >= self.cell(index)) {
            (index, beyond) = (next, beyond - self.cell(index));
        }
        Place { index, beyond }
    }

    /// The one or two nodes around a place: their indices, not yet wrapped, their signed
    /// distances from it, and their weights in a linear interpolation.
    pub fn around(&self, place: Place) -> impl Iterator<Item = (isize, f64, f64)> + Clone {
        let Place { index, beyond } = place;
        let between = beyond > 0.0 && self.resolve(index + 1).is_some();
        let cell = self.cell(index);
        let share = if between { beyond / cell } else { 0.0 };
        let nodes = [(index, -beyond, 1.0 - share), (index + 1, cell - beyond, share)];
        nodes.into_iter().take(1 + usize::from(between))
    }
}
