//! A position among the nodes.

use super::by_axis;
use super::layout::Layout;
use super::line::{Line, Place};
use super::Node;
use crate::error::{Error, Result};

/// A place on each of the layout's axes.
pub type Point = [Place; 3];

/// A node of the cell that holds a point.
#[derive(Clone, Copy)]
pub struct Corner {
    /// In this rank's indices, which may lie outside its subdomain.
    pub node: Node,
    pub distance: f64,
    /// In a multilinear interpolation.
    pub weight: f64,
}

/// Finds a position given along the caller's axes. `name` says which one it is, for the error.
pub fn locate(
    layout: &Layout,
    lines: &[Line; 3],
    position: &[f64],
    name: impl Fn() -> String,
) -> Result<Point> {
    let mut point = Point::default();
    for a in (0..3).filter(|&a| layout.axes[a] < layout.ndim) {
        let x = position[layout.axes[a]];
        point[a] = lines[a].place(x).ok_or_else(|| {
            let (low, high) = lines[a].extent();
            let problem = match x.is_finite() {
                true => format!("is outside the grid, which spans {low:?} to {high:?}"),
                false => "is not finite".into(),
            };
            let (position, axis) = (&position[..layout.ndim], layout.axes[a] as i64 + layout.base);
            Error::argument(format!("{} at {position:?} {problem} on axis {axis}", name()))
        })?;
    }
    Ok(point)
}

/// This rank's index for node `index` of the whole line, wrapped if that is periodic.
#[inline]
pub fn local(line: &Line, index: isize) -> isize {
    line.resolve(index).unwrap_or(index) - line.offset
}

/// The nodes of the cell that holds `point`: one if it is on a node, two on an edge, and so on.
pub fn corners(lines: &[Line; 3], point: Point) -> impl Iterator<Item = Corner> + '_ {
    let [xs, ys, zs] = by_axis(|a| lines[a].around(point[a]));
    let rows = zs.flat_map(move |z| ys.clone().map(move |y| (y, z)));
    rows.flat_map(move |(y, z)| {
        xs.clone().map(move |x| Corner {
            node: [local(&lines[0], x.0), local(&lines[1], y.0), local(&lines[2], z.0)],
            distance: (x.1 * x.1 + y.1 * y.1 + z.1 * z.1).sqrt(),
            weight: x.2 * y.2 * z.2,
        })
    })
}

/// The shortest way from one point to another, which may cross a periodic seam.
#[inline(always)]
pub fn way(lines: &[Line; 3], from: Point, to: Point) -> [f64; 3] {
    by_axis(|a| {
        let line = &lines[a];
        let way = line.position(to[a].index) - line.position(from[a].index)
            + (to[a].beyond - from[a].beyond);
        match line.wraps() {
            true => to_nearest_image(line, way),
            false => way,
        }
    })
}

#[inline(never)]
fn to_nearest_image(line: &Line, way: f64) -> f64 {
    let period = line.whole_period();
    way - period * (way / period).round()
}

#[inline(always)]
pub fn distance(lines: &[Line; 3], from: Point, to: Point) -> f64 {
    let [x, y, z] = way(lines, from, to);
    (x * x + y * y + z * z).sqrt()
}
