//! The winding number of a surface with holes: its solid angle, as a share of the whole. Far parts count
//! as dipoles (G. Barill and others, "Fast winding numbers for soups and clouds", 2018).

use super::HALF;
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory;
use crate::scheme::vectors::{cross, dot, length, minus};
use crate::surface::tree::{Child, Link, Tree};
use crate::surface::{angle::angle, images::Periods, triangle::Triangle, Point};
use std::f64::consts::PI;

/// A part is far from so many of its radii on. A sum that comes nearer to a half than the number beside that,
/// which is a few times its error, is done again with the next.
const STAGES: [(f64, f64); 3] = [(2.5, 0.1), (5.0, 0.015), (12.0, 0.0)];
/// A surface that spans this share of a period goes on in its images, and those count up to this many
/// times its size away.
const SPANNING: f64 = 0.9;
const FARTHEST: f64 = 30.0;
/// They come in rings, each three times as wide as the last.
const MOST_RINGS: i32 = 6;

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

/// A triangle's solid angle (A. van Oosterom and J. Strackee, 1983), or a segment's angle.
fn subtended(corners: [Point; 3], point: Point, ndim: usize) -> f64 {
    let [a, b, c] = by_axis(|i| minus(corners[i], point));
    if ndim == 2 {
        return angle(cross(a, b)[2], dot(a, b));
    }
    let [la, lb, lc] = [length(a), length(b), length(c)];
    2.0 * angle(
        dot(a, cross(b, c)),
        la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb,
    )
}

pub struct Angles {
    /// The moments of the tree's leaves and branches.
    leaves: Vec<Moment>,
    branches: Vec<Moment>,
    periods: Periods,
    /// Along each axis: the images that count, from the nearest, and for how many each stands.
    images: [Vec<(f64, f64)>; 3],
    /// Whether the sum over all images has no limit that tells an inside from an outside.
    pub is_endless: bool,
}

impl Angles {
    pub fn new(tree: &Tree, facings: &[i8], periods: Periods) -> Result<Self> {
        let mut angles = Self {
            leaves: memory::filled(tree.leaves.len(), Moment::default())?,
            branches: memory::filled(tree.branches.len(), Moment::default())?,
            periods,
            images: Default::default(),
            is_endless: false,
        };
        for (leaf, moment) in angles.leaves.iter_mut().enumerate() {
            let part =
                |at: usize| Moment::of_triangle(tree.triangle(at).corners, facings[at], tree.ndim);
            let (numbers, mut parts) = (tree.numbers_in(leaf), [Moment::default(); 4]);
            parts.iter_mut().zip(numbers.clone()).for_each(|(moment, at)| *moment = part(at));
            *moment = Moment::of_all(parts[..numbers.len()].iter().copied());
        }
        for (index, branch) in tree.branches.iter().enumerate() {
            let parts = branch.lanes().map(|lane| *angles.moment(branch.links[lane]));
            angles.branches[index] = Moment::of_all(parts);
        }
        angles.choose_images(tree);
        Ok(angles)
    }

    #[inline(always)]
    fn moment(&self, link: Link) -> &Moment {
        match link.child() {
            Child::Leaf(index) => &self.leaves[index],
            Child::Branch(index) => &self.branches[index],
        }
    }

    fn choose_images(&mut self, tree: &Tree) {
        let (Periods(periods), extent) = (self.periods, minus(tree.bounds.high, tree.bounds.low));
        let spans = by_axis(|a| periods[a] > 0.0 && extent[a] >= SPANNING * periods[a]);
        // A ground covers its part of a period once or more, while a body's two sides cancel.
        let is_ground = |a: usize| {
            let width = |b: usize| if spans[b] { periods[b] } else { extent[b] };
            let area: f64 = (0..tree.ndim).filter(|&b| b != a).map(width).product();
            self.moment(tree.root).area_vector[a].abs() > 0.5 * area
        };
        self.is_endless = spans[..tree.ndim].iter().all(|&spans| spans)
            || (spans.contains(&true) && (0..tree.ndim).any(is_ground));
        for a in 0..3 {
            let mut images = vec![(0.0, 1.0)];
            let mut add = |at: f64, weight: f64| images.extend([(-at, weight), (at, weight)]);
            if periods[a] > 0.0 {
                add(1.0, 1.0);
            }
            for width in (0..MOST_RINGS).map(|ring| f64::from(3i32.pow(ring as u32))) {
                let is_near = 1.5 * width * periods[a] < FARTHEST * tree.bounds.diagonal();
                if spans[a] && is_near && !self.is_endless {
                    [2.0, 3.0, 4.0].into_iter().for_each(|at| add(at * width, width));
                }
            }
            self.images[a] = images;
        }
        // Where the rims of four images overlap, their errors add up to more than a half.
        let overhangs = |&a: &usize| spans[a] && extent[a] > 1.001 * periods[a];
        self.is_endless |= (0..3).filter(overhangs).count() > 1;
    }

    pub fn winding(&self, tree: &Tree, facings: &[i8], point: Point) -> f64 {
        let (Periods(periods), centre) = (self.periods, tree.bounds.centre());
        let nearest = by_axis(|a| match periods[a] {
            0.0 => 0.0,
            period => ((point[a] - centre[a]) / period).round(),
        });
        let along = |a: usize| {
            let seen = move |at: f64| point[a] - (nearest[a] + at) * periods[a];
            self.images[a].iter().map(move |&(at, weight)| (seen(at), weight))
        };
        let winding = |radii: f64| {
            let mut total = 0.0;
            for ((x, of_x), (y, of_y)) in along(0).flat_map(|x| along(1).map(move |y| (x, y))) {
                for (z, of_z) in along(2) {
                    let sum = Sum { angles: self, tree, facings, point: [x, y, z], radii };
                    total += of_x * of_y * of_z * sum.beneath(tree.root);
                }
            }
            total / (2.0 * PI * (tree.ndim - 1) as f64)
        };
        let sums = STAGES.into_iter().map(|(radii, doubt)| (winding(radii), doubt));
        let mut sure = sums.filter(|&(sum, doubt)| (sum.abs() - HALF).abs() >= doubt);
        sure.next().map_or(0.0, |(sum, _)| sum)
    }
}

/// The sum for one point.
struct Sum<'a> {
    angles: &'a Angles,
    tree: &'a Tree,
    facings: &'a [i8],
    point: Point,
    radii: f64,
}

impl Sum<'_> {
    fn beneath(&self, link: Link) -> f64 {
        let (tree, moment) = (self.tree, self.angles.moment(link));
        let offset = minus(moment.centre, self.point);
        let square = dot(offset, offset);
        if square > (self.radii * moment.radius).powi(2) {
            let power = if tree.ndim == 3 { square * square.sqrt() } else { square };
            return dot(moment.area_vector, offset) / power;
        }
        let exact = |number: usize| {
            f64::from(self.facings[number])
                * subtended(tree.triangle(number).corners, self.point, tree.ndim)
        };
        match link.child() {
            Child::Leaf(leaf) => tree.numbers_in(leaf).map(exact).sum(),
            Child::Branch(index) => {
                let branch = &tree.branches[index];
                branch.lanes().map(|lane| self.beneath(branch.links[lane])).sum()
            }
        }
    }
}
