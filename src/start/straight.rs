//! Times near a source, from the slowness integrated along straight lines.

use crate::grid::by_axis;
use crate::grid::line::{Line, Place};
use crate::grid::point::{local, Point};
use crate::grid::{field::Medium, Node};
use crate::host::memory::push;

/// The two points of Gauss's rule on [0, 1].
const GAUSS: [f64; 2] = [0.211_324_865_405_187_13, 0.788_675_134_594_812_9];

/// The nodes of one axis around the source: their signed distances from it, in increasing order,
/// and their indices.
struct Ruler(Vec<(f64, isize)>);

impl Ruler {
    /// Reaches one node past the radius each way, or once round a periodic axis.
    fn new(line: &Line, place: Place, radius: f64) -> Self {
        let (mut first, mut at) = (place.index, -place.beyond);
        while at > -radius && place.index - first < line.size && line.resolve(first - 1).is_some() {
            (first, at) = (first - 1, at - line.cell(first - 1));
        }
        let mut marks = Vec::new();
        for index in
            (first..=place.index + line.size).take_while(|&index| line.resolve(index).is_some())
        {
            // Exact at the source, so that a line along a row of nodes stays in it.
            at = if index == place.index { -place.beyond } else { at };
            push(&mut marks, (at, local(line, index)));
            if at >= radius {
                break;
            }
            at += line.cell(index);
        }
        Self(marks)
    }

    /// The nodes on either side of `x`, with their weights.
    fn around(&self, x: f64) -> [(isize, f64); 2] {
        let after = self.0.partition_point(|mark| mark.0 <= x);
        let (low, high) = (self.0[after.max(1) - 1], self.0[after.min(self.0.len() - 1)]);
        let share = if high.0 > low.0 { (x - low.0) / (high.0 - low.0) } else { 0.0 };
        [(low.1, 1.0 - share), (high.1, share)]
    }

    /// The first share of the way to `end`, after `done`, at which a line crosses a node's plane.
    fn next_plane(&self, end: f64, done: f64) -> f64 {
        let share = |mark: &(f64, isize)| mark.0 / end;
        let next = if end > 0.0 {
            self.0.get(self.0.partition_point(|mark| share(mark) <= done))
        } else if end < 0.0 {
            self.0[..self.0.partition_point(|mark| share(mark) > done)].last()
        } else {
            None
        };
        next.map_or(1.0, share)
    }
}

/// The nodes within a radius of one source.
pub struct Ball<'a> {
    medium: Medium<'a>,
    rulers: [Ruler; 3],
    radius: f64,
}

impl<'a> Ball<'a> {
    pub fn new(medium: Medium<'a>, lines: &[Line; 3], source: Point, radius: f64) -> Self {
        Self { medium, rulers: by_axis(|a| Ruler::new(&lines[a], source[a], radius)), radius }
    }

    pub fn rows(&self) -> usize {
        self.rulers[1].0.len() * self.rulers[2].0.len()
    }

    /// The interpolated speed, or `None` in a cell that has a barrier or a wall for a corner.
    fn speed(&self, at: [f64; 3]) -> Option<f64> {
        let [xs, ys, zs] = by_axis(|a| self.rulers[a].around(at[a]));
        let mut sum = 0.0;
        for corner in 0..8 {
            let (x, y, z) = (xs[corner & 1], ys[corner >> 1 & 1], zs[corner >> 2]);
            let (node, weight) = ([x.0, y.0, z.0], x.1 * y.1 * z.1);
            if weight > 0.0 {
                sum += weight
                    * self
                        .medium
                        .open(node)
                        .then(|| self.medium.speed.get(self.medium.layout, node))?;
            }
        }
        Some(sum)
    }

    /// The mean slowness on the way to `end`, taken cell by cell.
    fn slowness(&self, end: [f64; 3]) -> Option<f64> {
        let (mut done, mut sum) = (0.0, 0.0);
        while done < 1.0 {
            let next = (0..3).map(|a| self.rulers[a].next_plane(end[a], done)).fold(1.0, f64::min);
            for share in GAUSS.map(|gauss| done + gauss * (next - done)) {
                // Rounding leaves slivers where the line passes through an edge or a node.
                if next - done > 1e-12 {
                    sum += 0.5 * (next - done) / self.speed(end.map(|x| share * x))?;
                }
            }
            done = next;
        }
        Some(sum)
    }

    /// Passes each node of one row that has a clear line to the source, and its delay, to `add`.
    pub fn integrate_row(&self, row: usize, add: impl Fn(Node, f64)) {
        let [xs, ys, zs] = self.rulers.each_ref().map(|ruler| &ruler.0);
        let (y, z) = (ys[row % ys.len()], zs[row / ys.len()]);
        for x in xs {
            let distance = (x.0 * x.0 + y.0 * y.0 + z.0 * z.0).sqrt();
            if let Some(slowness) =
                (distance <= self.radius).then(|| self.slowness([x.0, y.0, z.0])).flatten()
            {
                add([x.1, y.1, z.1], distance * slowness);
            }
        }
    }
}
