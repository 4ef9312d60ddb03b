//! The winding number of a surface with holes: its solid angle, as a share of the whole. Far parts count
//! as dipoles (G. Barill and others, "Fast winding numbers for soups and clouds", 2018).

use super::tree::Tree;
use super::triangle::Triangle;
use super::Point;
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory;
use crate::scheme::lanes::WIDTH;
use crate::scheme::vectors::{cross, dot, length, minus};
use std::f64::consts::PI;

/// A part is far from this many of its radii on. The sum then errs by a few hundredths, so where it
/// is within `DOUBTFUL` of a half it is done again, with the second number.
const FAR_RADII: [f64; 2] = [2.5, 12.0];
const DOUBTFUL: f64 = 0.15;

/// Some triangles as they look from afar.
#[derive(Clone, Copy, Default)]
struct Moment {
    /// The centre of their area, and how far they reach from it.
    centre: Point,
    radius: f64,
    area: f64,
    area_vector: Point,
}

impl Moment {
    fn of_triangle(corners: [Point; 3], facing: i8, ndim: usize) -> Self {
        let centre =
            by_axis(|a| corners[..ndim].iter().map(|corner| corner[a]).sum::<f64>() / ndim as f64);
        let radius =
            corners.iter().map(|&corner| length(minus(corner, centre))).fold(0.0, f64::max);
        let vector = Triangle::area_vector(corners, ndim);
        let area = length(vector).max(f64::MIN_POSITIVE);
        Self { centre, radius, area, area_vector: vector.map(|x| x * f64::from(facing)) }
    }

    fn of_all(parts: impl Iterator<Item = Self> + Clone) -> Self {
        let sum = |term: &dyn Fn(Self) -> f64| parts.clone().map(term).sum::<f64>();
        let area = sum(&|part| part.area);
        let centre = by_axis(|a| sum(&|part| part.area / area * part.centre[a]));
        let reach = |part: Self| length(minus(part.centre, centre)) + part.radius;
        let radius = parts.clone().map(reach).fold(0.0, f64::max);
        Self { centre, radius, area, area_vector: by_axis(|a| sum(&|part| part.area_vector[a])) }
    }
}

/// Those of the leaves, and then of each level of branches.
pub struct Moments(Vec<Vec<Moment>>);

/// A triangle's solid angle (A. van Oosterom and J. Strackee, 1983), or a segment's angle.
fn angle(corners: [Point; 3], point: Point, ndim: usize) -> f64 {
    let [a, b, c] = by_axis(|i| minus(corners[i], point));
    if ndim == 2 {
        return cross(a, b)[2].atan2(dot(a, b));
    }
    let [la, lb, lc] = [length(a), length(b), length(c)];
    2.0 * dot(a, cross(b, c)).atan2(la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb)
}

impl Moments {
    pub fn new(tree: &Tree, facing: impl Fn(usize) -> i8) -> Result<Self> {
        let mut top = memory::filled(tree.leaves.len(), Moment::default())?;
        for (leaf, moment) in top.iter_mut().enumerate() {
            let mut parts = [Moment::default(); WIDTH];
            for number in tree.numbers_in(leaf) {
                parts[number % WIDTH] =
                    Moment::of_triangle(tree.triangle(number).corners, facing(number), tree.ndim);
            }
            *moment = Moment::of_all(parts[..tree.numbers_in(leaf).len()].iter().copied());
        }
        let mut levels = Vec::new();
        while top.len() > 1 {
            let mut above = memory::filled(top.len().div_ceil(WIDTH), Moment::default())?;
            for (moment, parts) in above.iter_mut().zip(top.chunks(WIDTH)) {
                *moment = Moment::of_all(parts.iter().copied());
            }
            levels.push(std::mem::replace(&mut top, above));
        }
        levels.push(top);
        Ok(Self(levels))
    }

    pub fn winding(
        &self,
        tree: &Tree,
        facing: impl Fn(usize) -> i8,
        point: Point,
        shifts: &[Point],
    ) -> f64 {
        let winding = |radii: f64| {
            let angle = |&shift: &Point| {
                Sum { levels: &self.0, tree, facing: &facing, point: minus(point, shift), radii }
                    .angle(self.0.len() - 1, 0)
            };
            shifts.iter().map(angle).sum::<f64>() / (2.0 * PI * (tree.ndim - 1) as f64)
        };
        let rough = winding(FAR_RADII[0]);
        if (rough.abs() - 0.5).abs() < DOUBTFUL {
            winding(FAR_RADII[1])
        } else {
            rough
        }
    }
}

/// The sum for one point.
struct Sum<'a, F> {
    levels: &'a [Vec<Moment>],
    tree: &'a Tree,
    facing: &'a F,
    point: Point,
    radii: f64,
}

impl<F: Fn(usize) -> i8> Sum<'_, F> {
    fn angle(&self, height: usize, index: usize) -> f64 {
        let (tree, moment) = (self.tree, &self.levels[height][index]);
        let offset = minus(moment.centre, self.point);
        let square = dot(offset, offset);
        if square > (self.radii * moment.radius).powi(2) {
            dot(moment.area_vector, offset)
                / if tree.ndim == 3 { square * square.sqrt() } else { square }
        } else if height == 0 {
            let exact = |number: usize| angle(tree.triangle(number).corners, self.point, tree.ndim);
            tree.numbers_in(index)
                .map(|number| f64::from((self.facing)(number)) * exact(number))
                .sum()
        } else {
            let children = WIDTH * index..self.levels[height - 1].len().min(WIDTH * (index + 1));
            children.map(|child| self.angle(height - 1, child)).sum()
        }
    }
}
