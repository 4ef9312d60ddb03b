//! The last stretch of a ray. Near a source the front is too curved for differences, and a path that
//! follows them comes in along a grid line. By Fermat's principle a straight line is the better ray
//! wherever it is no slower.

use super::{sample::Sampler, sources::Source};
use crate::grid::by_axis;
use crate::grid::point::{self, Point};
use crate::host::memory::push;

/// The straight line begins at most this many of the longest edges outside the source radius, or as far
/// out as the speed is uniform.
const STRAIGHT_EDGES: f64 = 6.0;
/// It may go to another source, up to this many nodes from the path's end.
const RIVALS_NODES: isize = 4;
/// Times that differ by this share are the same.
const ROUNDING: f64 = 1e-9;

/// `path` ends at a source. `step` is the share of a cell that a step may cross, and `is_clear` says
/// whether nothing lies in the way of one.
pub fn straighten(
    sampler: &Sampler,
    path: &mut Vec<Point>,
    radius: f64,
    step: f64,
    is_clear: impl Fn(Point, Point) -> bool,
) {
    let (lines, end) = (sampler.lines, path[path.len() - 1]);
    let edge = (0..sampler.layout.dims).map(|a| lines[a].cell(end[a].index)).fold(0.0, f64::max);
    let slowness = slowness_at(sampler, end);
    let may_be_straight = |point: &&Point| {
        point::distance(lines, **point, end) <= radius + STRAIGHT_EDGES * edge
            || (slowness_at(sampler, **point) - slowness).abs() <= ROUNDING * slowness
    };
    let mut times = Vec::new();
    let stretch = path.iter().rev().take_while(may_be_straight);
    for_each_time(sampler, stretch, |time| push(&mut times, time));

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
            let mut straight = 0.0;
            for_each_time(sampler, line.iter(), |time| straight = time);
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
    let mut line = vec![from];
    for done in 1..steps as usize {
        let mut point = from;
        for (a, axis) in lines.iter().enumerate().take(sampler.layout.dims) {
            let mut x =
                axis.position(from[a].index) + from[a].beyond + way[a] * done as f64 / steps;
            if axis.wraps() {
                x = axis.position(0) + (x - axis.position(0)).rem_euclid(axis.whole_period());
            }
            point[a] = axis.place(x)?;
        }
        push(&mut line, point);
    }
    push(&mut line, to);
    Some(line)
}

/// Gives `body` the time along a path up to each of its points, by the trapezoidal rule.
fn for_each_time<'a>(
    sampler: &Sampler,
    path: impl Iterator<Item = &'a Point>,
    mut body: impl FnMut(f64),
) {
    let (mut time, mut before) = (0.0, None);
    for &point in path {
        let slowness = slowness_at(sampler, point);
        if let Some((from, earlier)) = before.replace((point, slowness)) {
            time += 0.5 * (earlier + slowness) * point::distance(sampler.lines, from, point);
        }
        body(time);
    }
}

/// From the speeds of the cell's corners, but for barriers and air.
fn slowness_at(sampler: &Sampler, point: Point) -> f64 {
    let Sampler { layout, lines, speed, air_speed, .. } = *sampler;
    let next = by_axis(|a| lines[a].resolve(point[a].index + 1).unwrap_or(point[a].index));
    let shares = by_axis(|a| (point[a].beyond / lines[a].cell(point[a].index)).max(0.0));
    let (mut speeds, mut weights) = (0.0, 0.0);
    for corner in 0..1 << layout.dims {
        let is_high = |a: usize| corner >> a & 1 != 0;
        let speed =
            speed.get(layout, by_axis(|a| if is_high(a) { next[a] } else { point[a].index }));
        let [x, y, z] = by_axis(|a| if is_high(a) { shares[a] } else { 1.0 - shares[a] });
        if speed > air_speed.unwrap_or(0.0) {
            (speeds, weights) = (speeds + x * y * z * speed, weights + x * y * z);
        }
    }
    weights / speeds
}
