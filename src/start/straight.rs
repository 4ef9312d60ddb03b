//! Times near a source, from the slowness integrated along straight lines.

use crate::error::Result;
use crate::grid::line::{Line, Place};
use crate::grid::point::{local, Point};
use crate::grid::{by_axis, nodes_between};
use crate::grid::{field::Medium, Node};
use crate::host::memory::{self, push};
use crate::scheme::lanes::Lanes;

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
}

/// A straight line's way along one axis, from the source to one of the ruler's nodes.
struct Passage<'a> {
    marks: &'a [(f64, isize)],
    end: f64,
    per_end: f64,
    /// The mark that it comes to next. It is the end itself if the line runs in that node's plane.
    next: usize,
}

impl<'a> Passage<'a> {
    #[inline(always)]
    fn new(ruler: &'a Ruler, end: f64) -> Self {
        let marks = &ruler.0[..];
        let next = if end > 0.0 {
            marks.partition_point(|mark| mark.0 <= 0.0)
        } else {
            marks.partition_point(|mark| mark.0 < 0.0) - usize::from(end < 0.0)
        };
        Self { marks, end, per_end: 1.0 / end, next }
    }

    /// The share of the way at which it leaves its cell.
    #[inline(always)]
    fn leaves_at(&self) -> f64 {
        if self.marks[self.next].0 == self.end {
            1.0
        } else {
            self.marks[self.next].0 * self.per_end
        }
    }

    /// The mark behind it. Beyond the outermost nodes, and in a node's plane, that is the next one again.
    #[inline(always)]
    fn last(&self) -> usize {
        (self.next + usize::from(self.end < 0.0))
            .saturating_sub(usize::from(self.end > 0.0))
            .min(self.marks.len() - 1)
    }

    /// The weight of the mark behind it, at two shares of the way.
    #[inline(always)]
    fn weights(&self, shares: [f64; 2]) -> [f64; 2] {
        let (last, next) = (self.marks[self.last()].0, self.marks[self.next].0);
        let per_cell = if last == next { 0.0 } else { 1.0 / (next - last) };
        [(next - shares[0] * self.end) * per_cell, (next - shares[1] * self.end) * per_cell]
    }
}

/// The nodes within a radius of one source.
pub struct Ball {
    dims: usize,
    rulers: [Ruler; 3],
    radius: f64,
    /// At the rulers' nodes, first index fastest. NaN at a barrier or a wall.
    speeds: Vec<f64>,
}

impl Ball {
    pub fn new(medium: Medium, lines: &[Line; 3], source: Point, radius: f64) -> Result<Self> {
        // Nodes right at the radius count alike on all sides, whatever the rounding.
        let radius = radius * (1.0 + 1e-9);
        let rulers = by_axis(|a| Ruler::new(&lines[a], source[a], radius));
        let counts = by_axis(|a| rulers[a].0.len() as isize);
        let mut speeds = memory::filled(counts.iter().product::<isize>() as usize, f64::NAN)?;
        for (speed, marks) in speeds.iter_mut().zip(nodes_between([0; 3], counts)) {
            let node = by_axis(|a| rulers[a].0[marks[a] as usize].1);
            if medium.open(node) {
                *speed = medium.speed.get(medium.layout, node);
            }
        }
        Ok(Self { dims: medium.layout.dims, rulers, radius, speeds })
    }

    pub fn rows(&self) -> usize {
        self.rulers[1].0.len() * self.rulers[2].0.len()
    }

    /// The mean slowness on the way to `end`, taken cell by cell. NaN if one has a barrier or a wall for a corner.
    fn slowness<const IN_SPACE: bool>(&self, end: [f64; 3]) -> f64 {
        let mut passages = by_axis(|a| Passage::new(&self.rulers[a], end[a]));
        let (row, rows) = (self.rulers[0].0.len(), self.rulers[1].0.len());
        let between = |next: [f64; 2], last: [f64; 2], weights: [f64; 2]| {
            [next[0] + weights[0] * (last[0] - next[0]), next[1] + weights[1] * (last[1] - next[1])]
        };
        let (mut done, mut sum) = (0.0, 0.0);
        while done < 1.0 {
            let leaves = by_axis(|a| if a < 2 || IN_SPACE { passages[a].leaves_at() } else { 1.0 });
            let until = leaves[0].lesser(leaves[1]).lesser(leaves[2]);
            // Rounding leaves slivers where the line passes through an edge or a node.
            if until - done > 1e-12 {
                let (shares, [x, y, z]) =
                    (GAUSS.map(|gauss| done + gauss * (until - done)), &passages);
                let (along_x, along_y) = (x.weights(shares), y.weights(shares));
                let in_row = |first: usize| {
                    between(
                        [self.speeds[first + x.next]; 2],
                        [self.speeds[first + x.last()]; 2],
                        along_x,
                    )
                };
                let in_plane = |k: usize| {
                    between(
                        in_row(row * (y.next + rows * k)),
                        in_row(row * (y.last() + rows * k)),
                        along_y,
                    )
                };
                let speeds = match IN_SPACE {
                    true => between(in_plane(z.next), in_plane(z.last()), z.weights(shares)),
                    false => in_plane(0),
                };
                sum += 0.5 * (until - done) * (speeds[0] + speeds[1]) / (speeds[0] * speeds[1]);
            }
            for (passage, leaves) in passages.iter_mut().zip(leaves).take(2 + usize::from(IN_SPACE))
            {
                let by = isize::from(leaves == until && until < 1.0);
                passage.next =
                    passage.next.wrapping_add_signed(if passage.end > 0.0 { by } else { -by });
            }
            done = until;
        }
        sum
    }

    /// Passes each node of one row that has a clear line to the source, and its delay, to `add`.
    pub fn integrate_row(&self, row: usize, add: impl Fn(Node, f64)) {
        let [xs, ys, zs] = self.rulers.each_ref().map(|ruler| &ruler.0);
        let (y, z) = (ys[row % ys.len()], zs[row / ys.len()]);
        for x in xs {
            let distance = (x.0 * x.0 + y.0 * y.0 + z.0 * z.0).sqrt();
            let slowness = match self.dims {
                _ if distance > self.radius => continue,
                3 => self.slowness::<true>([x.0, y.0, z.0]),
                _ => self.slowness::<false>([x.0, y.0, z.0]),
            };
            if !slowness.is_nan() {
                add([x.1, y.1, z.1], distance * slowness);
            }
        }
    }
}
