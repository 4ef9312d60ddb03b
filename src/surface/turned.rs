//! Boxes whose axes are turned to the triangles in them. A box along the grid's axes makes a slanting wall
//! seem nearer than it is, above all from afar and round long strips.

use super::tree::{in_lanes, Boxes, Link, Points, Tree};
use super::triangle::{box_square, Triangle, EDGES};
use super::{Bounds, Point};
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::{Buffer, Zeroed};
use crate::host::team::Team;
use crate::scheme::lanes::{each, Lanes, Packed, Vector};
use crate::scheme::portable::Portable;
use crate::scheme::vectors::{cross, dot, length, minus};

/// A box is too large, and a distance from it too small, by this share. That covers the rounding of the
/// triangles' own distances, a sliver's too, so leaving out what a box rules out changes no bit.
const MARGIN: f64 = 1e-7;
/// So many leaves choose the axes.
const SAMPLES: usize = 4;
/// The branches that one thread takes at a time.
const RUN: usize = 64;

#[derive(Clone, Copy)]
pub struct TurnedBox {
    /// Along the longest edge, across it, and along the mean normal.
    pub axes: [Point; 3],
    pub bounds: Bounds,
}

#[inline(always)]
fn least_square<L: Lanes>(axes: [[L; 3]; 3], low: [L; 3], high: [L; 3], point: [L; 3]) -> L {
    box_square(low, high, each!(3, i => dot(axes[i], point))) * (1.0 - MARGIN)
}

fn axes_for(triangles: impl Iterator<Item = Triangle>, ndim: usize) -> [Point; 3] {
    let (mut normal, mut along) = ([0.0; 3], [0.0; 3]);
    for Triangle { corners, .. } in triangles {
        // The facets may face either way.
        let area = Triangle::area_vector(corners, ndim);
        let sign = 1f64.copysign(dot(normal, area));
        normal = by_axis(|a| normal[a] + sign * area[a]);
        for edge in EDGES.map(|[from, to]| minus(corners[to], corners[from])) {
            along = if dot(edge, edge) > dot(along, along) { edge } else { along };
        }
    }
    let unit = |vector: Point| vector.map(|x| x / length(vector));
    let (along, across) = (unit(along), cross(unit(normal), unit(along)));
    let axes = [along, unit(across), cross(along, unit(across))];
    let is_sound =
        length(across) > 0.1 && axes.iter().all(|&axis| (dot(axis, axis) - 1.0).abs() < 1e-12);
    if is_sound {
        axes
    } else {
        by_axis(|i| by_axis(|a| f64::from(u8::from(i == a))))
    }
}

impl TurnedBox {
    /// Round the triangles at and beneath a link, which lie within `upright`.
    pub fn new(tree: &Tree, link: Link, upright: &Bounds) -> Self {
        let leaves = tree.leaves_beneath(link);
        let some = leaves.clone().step_by(leaves.len().div_ceil(SAMPLES));
        let axes = axes_for(
            some.flat_map(|leaf| tree.numbers_in(leaf)).map(|at| tree.triangle(at)),
            tree.ndim,
        );
        let [mut low, mut high] =
            [f64::INFINITY, f64::NEG_INFINITY].map(|x| [Portable::splat(x); 3]);
        for corner in tree.leaves[leaves].iter().flat_map(|leaf| &leaf.corners) {
            for i in 0..3 {
                let x = dot(axes[i].map(Portable::splat), corner.map(Portable::from_array));
                (low[i], high[i]) = (low[i].lesser(x), high[i].greater(x));
            }
        }
        let hull =
            Boxes { low: low.map(Portable::to_array), high: high.map(Portable::to_array) }.hull();
        let rounding = 32.0 * f64::EPSILON * upright.magnitude();
        Self { axes, bounds: hull.grown(MARGIN * upright.diagonal() + rounding) }
    }

    /// No more than the square of a point's distance from any of its triangles.
    pub fn least_square(&self, point: Point) -> f64 {
        least_square(self.axes, self.bounds.low, self.bounds.high, point)
    }
}

/// Those of a branch's children, one in each lane.
#[derive(Clone, Copy)]
pub struct TurnedBoxes {
    axes: [Points; 3],
    boxes: Boxes,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for TurnedBoxes {}

impl TurnedBoxes {
    /// For each of a tree's branches.
    pub fn all_of(tree: &Tree, team: &Team) -> Result<Buffer<Self>> {
        let mut all = Buffer::<Self>::dense(tree.branches.len())?;
        team.for_each_run(&mut all, RUN, |first, run| {
            for (turned, branch) in run.iter_mut().zip(&tree.branches[first..]) {
                for lane in branch.lanes() {
                    let TurnedBox { axes, bounds } =
                        TurnedBox::new(tree, branch.links[lane], &branch.boxes.get(lane));
                    (0..9).for_each(|i| turned.axes[i / 3][i % 3][lane] = axes[i / 3][i % 3]);
                    turned.boxes.set(lane, &bounds);
                }
            }
        });
        Ok(all)
    }

    #[inline(always)]
    pub fn least_squares<V: Vector>(&self, point: [V; 3]) -> V {
        let axes = each!(3, i => in_lanes(&self.axes[i]));
        least_square(axes, in_lanes(&self.boxes.low), in_lanes(&self.boxes.high), point)
    }
}
