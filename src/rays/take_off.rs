//! The last stretch of a ray. Near a source the front is too curved for differences, and a path that
//! follows them comes in along a grid line. By Fermat's principle a straight line is the better ray
//! wherever it is no slower.

use super::{cell::multilinear_weights, sample::Sampler, sources::Source};
use crate::grid::by_axis;
use crate::grid::point::{self, Point};
use crate::host::memory::push;
use crate::scheme::lanes::unrolled;

/// The straight line begins at most this many of the longest edges outside the source radius, or as far
/// out as the speed is uniform.
const STRAIGHT_EDGES: f64 = 6.0;
/// It may go to another source, up to this many nodes from the path's end.
const RIVALS_NODES: isize = 4;
/// Times that differ by this share are the same.
const ROUNDING: f64 = 1e-9;

/// `path` ends at a source. `step` is the share of a cell that a step may cross, and `is_clear` says
/// whether nothing lies in the way of one.
pub fn straighten<const DIMS: usize>(
    sampler: &Sampler,
    path: &mut Vec<Point>,
    radius: f64,
    step: f64,
    is_clear: impl Fn(Point, Point) -> bool,
) {
    let (lines, end) = (sampler.lines, path[path.len() - 1]);
    let edge = (0..sampler.layout.dims).map(|a| lines[a].cell(end[a].index)).fold(0.0, f64::max);
    let slowness = slowness_at::<DIMS>(sampler, end);
    // From the end backwards, for as long as the path may be straight.
    let (mut times, mut clock) = (Vec::new(), Clock::new(slowness));
    push(&mut times, 0.0);
    for ends in path.windows(2).rev() {
        let here = slowness_at::<DIMS>(sampler, ends[0]);
        if (here - slowness).abs() <= ROUNDING * slowness
            || point::distance(lines, ends[0], end) <= radius + STRAIGHT_EDGES * edge
        {
            push(&mut times, clock.advance(point::distance(lines, ends[1], ends[0]), here));
        } else {
            break;
        }
    }

    // The differences cannot tell sources apart that lie close together.
    let rivals = || {
        let near = sampler.sources.near(end.map(|place| place.index), RIVALS_NODES).iter();
        near.filter(|source| {
            point::distance(lines, source.point, end) <= RIVALS_NODES as f64 * edge
        })
    };
    let at_end = rivals().filter(|source| source.point == end);
    let fired = at_end.map(|source| source.time).fold(f64::INFINITY, f64::min);

    // Where rays bend, ever shorter stretches are tried.
    let mut points = times.len();
    while points > 2 {
        let first = path.len() - points;
        let arrival = |source: &&Source| {
            source.time + slowness * point::distance(lines, source.point, path[first])
        };
        let Some(source) = rivals().min_by(|a, b| arrival(a).total_cmp(&arrival(b))) else {
            return;
        };
        let is_better = |line: &Vec<Point>| {
            let straight = time_along::<DIMS>(sampler, line);
            source.time - fired + straight <= (1.0 + ROUNDING) * times[points - 1]
                && line.windows(2).all(|ends| is_clear(ends[0], ends[1]))
        };
        if let Some(line) =
            straight_line(sampler, path[first], source.point, step).filter(is_better)
        {
            path.truncate(first);
            return line.into_iter().for_each(|point| push(path, point));
        }
        points = 2 * points / 3;
    }
}

/// In equal steps, with both ends.
fn straight_line(sampler: &Sampler, from: Point, to: Point, step: f64) -> Option<Vec<Point>> {
    let (lines, way) = (sampler.lines, point::way(sampler.lines, from, to));
    let cells =
        |a: usize| way[a].abs() / lines[a].cell(from[a].index).min(lines[a].cell(to[a].index));
    let steps = ((0..sampler.layout.dims).map(cells).fold(0.0, f64::max) / step).ceil();
    // Among cells of very different lengths there could be any number.
    if !(1.0..1e6).contains(&steps) {
        return None;
    }
    let (mut line, mut point, each_step) = (Vec::new(), from, way.map(|along| along / steps));
    for _ in 0..steps as usize {
        push(&mut line, point);
        point = by_axis(|a| lines[a].moved(point[a], each_step[a]));
    }
    push(&mut line, to);
    Some(line)
}

/// Sums the time along a path by the trapezoidal rule.
struct Clock {
    time: f64,
    slowness: f64,
}

impl Clock {
    fn new(slowness: f64) -> Self {
        Self { time: 0.0, slowness }
    }

    /// The time after a step of this `length`, to a point of this `slowness`.
    fn advance(&mut self, length: f64, slowness: f64) -> f64 {
        *self = Self { time: self.time + 0.5 * (self.slowness + slowness) * length, slowness };
        self.time
    }
}

/// The time along a line of equal steps.
fn time_along<const DIMS: usize>(sampler: &Sampler, line: &[Point]) -> f64 {
    let whole = point::distance(sampler.lines, line[0], line[line.len() - 1]);
    let length = whole / (line.len() - 1) as f64;
    let mut clock = Clock::new(slowness_at::<DIMS>(sampler, line[0]));
    for &point in &line[1..] {
        clock.advance(length, slowness_at::<DIMS>(sampler, point));
    }
    clock.time
}

/// From the speeds of the cell's corners, but for barriers and air.
fn slowness_at<const DIMS: usize>(sampler: &Sampler, point: Point) -> f64 {
    let Sampler { layout, lines, speed, air_speed, .. } = *sampler;
    let next = by_axis(|a| lines[a].resolve(point[a].index + 1).unwrap_or(point[a].index));
    let share = |a: usize| (point[a].beyond / lines[a].cell(point[a].index)).max(0.0);
    let weight = multilinear_weights(by_axis(|a| if a < DIMS { share(a) } else { 0.0 }));
    let (mut speeds, mut weights) = (0.0, 0.0);
    unrolled!(corner in [0, 1, 2, 3, 4, 5, 6, 7] below 1 << DIMS => {
        let is_high = |a: usize| corner >> a & 1 != 0;
        let speed =
            speed.get(layout, by_axis(|a| if is_high(a) { next[a] } else { point[a].index }));
        if speed > air_speed.unwrap_or(0.0) {
            (speeds, weights) = (speeds + weight[corner] * speed, weights + weight[corner]);
        }
    });
    weights / speeds
}
