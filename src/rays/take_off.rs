//! The last stretch of a ray. Near a source the front is too curved for differences, and a path that
//! follows them comes in along a grid line. By Fermat's principle a straight line is the better ray
//! wherever it is no slower.

use super::sample::Sampler;
use crate::grid::point::{self, Point};
use crate::host::memory::push;
use crate::scheme::vectors::length;

/// The straight line begins at most this many of the longest edges outside the source radius.
const STRAIGHT_EDGES: f64 = 6.0;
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
    let (lines, source) = (sampler.lines, path[path.len() - 1]);
    let edge = (0..sampler.layout.dims).map(|a| lines[a].cell(source[a].index)).fold(0.0, f64::max);
    let is_near =
        |point: &&Point| point::distance(lines, **point, source) <= radius + STRAIGHT_EDGES * edge;
    // Where rays bend, ever shorter stretches are tried.
    let mut points = path.iter().rev().take_while(is_near).count();
    while points > 2 {
        let first = path.len() - points;
        let is_better = |line: &Vec<Point>| {
            line.windows(2).all(|ends| is_clear(ends[0], ends[1]))
                && time_along(sampler, line)
                    <= (1.0 + ROUNDING) * time_along(sampler, &path[first..])
        };
        if let Some(line) = straight_line(sampler, path[first], source, step).filter(is_better) {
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
    if !(1.0..1e4).contains(&steps) {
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

/// By the trapezoidal rule, with the speed interpolated between reached nodes.
fn time_along(sampler: &Sampler, path: &[Point]) -> f64 {
    let slowness = |point: Point| {
        let (mut speeds, mut weights) = (0.0, 0.0);
        for corner in point::corners(sampler.lines, point) {
            if sampler.reached(corner.node).is_some() {
                speeds += corner.weight * sampler.speed.get(sampler.layout, corner.node);
                weights += corner.weight;
            }
        }
        weights / speeds
    };
    let (mut time, mut before) = (0.0, slowness(path[0]));
    for ends in path.windows(2) {
        let after = slowness(ends[1]);
        time += 0.5 * (before + after) * length(point::way(sampler.lines, ends[0], ends[1]));
        before = after;
    }
    time
}
