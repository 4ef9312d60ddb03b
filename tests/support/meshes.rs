//! Surfaces of facets, and a brute-force search that shares no code with the library.

use super::api::*;
use super::inputs::{apart, dot, norm, tabulate};
use super::random::Random;
use crate::{ok, status};
use std::f64::consts::PI;

pub type Point = [f64; 3];

fn between(a: Point, b: Point) -> Point {
    [0, 1, 2].map(|i| b[i] - a[i])
}

fn along(from: Point, share: f64, direction: Point) -> Point {
    [0, 1, 2].map(|i| from[i] + share * direction[i])
}

fn cross(a: Point, b: Point) -> Point {
    [0, 1, 2].map(|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])
}

/// Each facet has its own corners: two in a plane, and three or more in space.
#[derive(Clone, Default)]
pub struct Mesh(pub Vec<Vec<Point>>);

impl Mesh {
    /// A box of quadrilaterals or segments, with its normals outward.
    pub fn cuboid(ndim: usize, low: Point, high: Point) -> Self {
        let corner = |bits: usize| {
            [0, 1, 2].map(|a| if a < ndim { [low, high][bits >> a & 1][a] } else { 0.0 })
        };
        let faces: &[&[usize]] = match ndim {
            2 => &[&[0, 1], &[1, 3], &[3, 2], &[2, 0]],
            _ => &[
                &[0, 2, 3, 1],
                &[4, 5, 7, 6],
                &[0, 1, 5, 4],
                &[2, 6, 7, 3],
                &[0, 4, 6, 2],
                &[1, 3, 7, 5],
            ],
        };
        Self(faces.iter().map(|face| face.iter().map(|&bits| corner(bits)).collect()).collect())
    }

    /// A diamond whose facets are cut up `levels` times, each time out to the sphere.
    pub fn ball(ndim: usize, centre: Point, radius: f64, levels: usize) -> Self {
        let unit = |a: usize, sign: f64| [0, 1, 2].map(|i| if i == a { sign } else { 0.0 });
        let orthant = |bits: usize| {
            let mut facet: Vec<Point> =
                (0..ndim).map(|a| unit(a, [1.0, -1.0][bits >> a & 1])).collect();
            if bits.count_ones() % 2 == 1 {
                facet.reverse();
            }
            facet
        };
        let middle = |a: Point, b: Point| along(a, 1.0, b).map(|x| x / norm(along(a, 1.0, b)));
        let cut = |facet: &Vec<Point>| match facet[..] {
            [a, b, c] => {
                let (ab, bc, ca) = (middle(a, b), middle(b, c), middle(c, a));
                vec![vec![a, ab, ca], vec![ab, b, bc], vec![ca, bc, c], vec![ab, bc, ca]]
            }
            _ => vec![
                vec![facet[0], middle(facet[0], facet[1])],
                vec![middle(facet[0], facet[1]), facet[1]],
            ],
        };
        let diamond: Vec<_> = (0..1 << ndim).map(orthant).collect();
        Self((0..levels).fold(diamond, |facets, _| facets.iter().flat_map(cut).collect()))
            .moved(|x| along(centre, radius, x))
    }

    /// Bodies, or loose facets, in and around the box up to `extent`.
    pub fn random(ndim: usize, extent: Point, random: &mut Random) -> Self {
        let (size, beyond) = (norm(extent), random.pick(&[-0.2, 0.0, 0.5]));
        let mut mesh = Self::default();
        for _ in 0..1 + random.below(3) {
            let point =
                |random: &mut Random| extent.map(|x| x * random.between(-beyond, 1.0 + beyond));
            let (a, b) = (point(random), point(random));
            mesh = mesh.and(match random.below(4) {
                0 => Self::cuboid(
                    ndim,
                    [0, 1, 2].map(|i| a[i].min(b[i])),
                    [0, 1, 2].map(|i| a[i].max(b[i])),
                ),
                1 => Self((0..5).map(|_| (0..ndim).map(|_| point(random)).collect()).collect()),
                _ => Self::ball(ndim, a, size * random.pick(&[0.01, 0.1, 0.3]), random.below(5)),
            });
        }
        mesh
    }

    pub fn moved(self, to: impl Fn(Point) -> Point) -> Self {
        Self(self.0.into_iter().map(|facet| facet.into_iter().map(&to).collect()).collect())
    }

    pub fn and(self, other: Self) -> Self {
        Self([self.0, other.0].concat())
    }

    /// Each polygon as a fan of triangles.
    pub fn in_triangles(self) -> Self {
        let fan = |facet: Vec<Point>| match facet.len() {
            2 => vec![facet],
            _ => facet[1..].windows(2).map(|edge| vec![facet[0], edge[0], edge[1]]).collect(),
        };
        Self(self.0.into_iter().flat_map(fan).collect())
    }

    /// The parts of its convex facets that lie above `at` along an axis, or with a `side` of −1 below.
    pub fn cut(&self, axis: usize, at: f64, side: f64) -> Self {
        let part = |facet: &Vec<Point>| {
            let (height, mut part) = (|x: Point| side * (x[axis] - at), Vec::new());
            for (i, &from) in facet.iter().enumerate() {
                let to = facet[(i + 1) % facet.len()];
                part.extend((height(from) >= 0.0).then_some(from));
                if height(from) * height(to) < 0.0 && (facet.len() > 2 || i == 0) {
                    let mut x =
                        along(from, height(from) / (height(from) - height(to)), between(from, to));
                    x[axis] = at;
                    part.push(x);
                }
            }
            facet.iter().any(|&x| height(x) > 0.0).then_some(part)
        };
        Self(self.0.iter().filter_map(part).collect())
    }

    /// An open tube along the third axis, with its normals outward.
    pub fn tube(centre: Point, radius: f64, sides: usize, ends: [f64; 2]) -> Self {
        let corner = |i: usize, end: usize| {
            let (sin, cos) = (2.0 * PI * (i % sides) as f64 / sides as f64).sin_cos();
            [centre[0] + radius * cos, centre[1] + radius * sin, ends[end]]
        };
        Self(
            (0..sides)
                .map(|i| vec![corner(i, 0), corner(i + 1, 0), corner(i + 1, 1), corner(i, 1)])
                .collect(),
        )
    }

    /// A level square or segment from `low` to `high`, in so many parts along each edge. It faces up.
    pub fn ground(ndim: usize, [low, high]: [f64; 2], height: f64, parts: usize) -> Self {
        let x = |i: f64| low + (high - low) * i / parts as f64;
        Self(tabulate(&vec![parts; ndim - 1], |[i, j, _]| match ndim {
            2 => vec![[x(i + 1.0), height, 0.0], [x(i), height, 0.0]],
            _ => [(i, j), (i + 1.0, j), (i + 1.0, j + 1.0), (i, j + 1.0)]
                .map(|(i, j)| [x(i), x(j), height])
                .to_vec(),
        }))
    }

    pub fn flipped(mut self, mut chosen: impl FnMut(usize) -> bool) -> Self {
        self.0
            .iter_mut()
            .enumerate()
            .filter(|facet| chosen(facet.0))
            .for_each(|facet| facet.1.reverse());
        self
    }

    pub fn set(&self, solver: &Solver, ndim: usize) {
        let corners = self.0.iter().map(Vec::len).max().unwrap_or(0);
        let vertices: Vec<f64> = self.0.iter().flatten().flat_map(|x| x[..ndim].to_vec()).collect();
        let (mut numbers, mut count) = (Vec::new(), 0);
        for facet in &self.0 {
            numbers
                .extend((0..corners).map(|i| if i < facet.len() { count + i as i32 } else { -1 }));
            count += facet.len() as i32;
        }
        let numbers = if numbers.contains(&-1) { numbers.as_ptr() } else { null() };
        ok!(
            solver,
            fmm_set_surface,
            count.into(),
            vertices.as_ptr(),
            self.0.len() as i64,
            corners as i32,
            numbers
        );
    }

    /// The distance from one facet.
    pub fn distance_from(&self, facet: usize, x: Point) -> f64 {
        let corners = &self.0[facet];
        let edges = || {
            corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| (a, between(a, b)))
        };
        let normal = edges()
            .fold([0.0; 3], |sum, (a, edge)| along(sum, 1.0, cross(between(corners[0], a), edge)));
        if corners.len() > 2
            && edges().all(|(a, edge)| dot(cross(edge, between(a, x)), normal) > 0.0)
        {
            return dot(between(corners[0], x), normal).abs() / norm(normal);
        }
        let foot = |(a, edge)| {
            along(a, (dot(between(a, x), edge) / dot(edge, edge)).clamp(0.0, 1.0), edge)
        };
        edges().map(|edge| apart(x, foot(edge))).fold(f64::INFINITY, f64::min)
    }

    pub fn distance(&self, x: Point) -> f64 {
        (0..self.0.len()).map(|facet| self.distance_from(facet, x)).fold(f64::INFINITY, f64::min)
    }

    /// By the angles of each facet's image on the unit sphere, or circle, round `x`.
    pub fn winding(&self, x: Point) -> f64 {
        let share = |facet: &Vec<Point>| {
            let rays: Vec<Point> = facet.iter().map(|&corner| between(x, corner)).collect();
            if let [a, b] = rays[..] {
                return cross(a, b)[2].atan2(dot(a, b)) / (2.0 * PI);
            }
            if dot(rays[0], cross(rays[1], rays[2])).abs() < 1e-9 {
                return 0.0;
            }
            let angle = |i: usize| {
                let [u, v] =
                    [1, rays.len() - 1].map(|by| cross(rays[i], rays[(i + by) % rays.len()]));
                norm(cross(u, v)).atan2(dot(u, v))
            };
            let excess = (0..rays.len()).map(angle).sum::<f64>() - (rays.len() - 2) as f64 * PI;
            excess.copysign(dot(rays[0], cross(rays[1], rays[2]))) / (4.0 * PI)
        };
        self.0.iter().map(share).sum()
    }
}

impl Solver {
    pub fn surface(self, mesh: &Mesh, ndim: usize, sign: i32) -> Self {
        mesh.set(&self, ndim);
        ok!(self, fmm_set_surface_sign, sign);
        self
    }

    pub fn surface_distance(&self) -> Vec<f64> {
        self.surface_distance_and_notice().0
    }

    pub fn surface_distance_and_notice(&self) -> (Vec<f64>, i32) {
        let mut phi = vec![f64::NAN; self.1];
        let status = status!(self, fmm_surface_distance, phi.as_mut_ptr(), null());
        assert!(status >= 0, "{}", last_error());
        (phi, status)
    }

    /// The distance, closest point and facet of each position.
    pub fn query(&self, positions: &[Point], ndim: usize) -> Vec<(f64, Point, usize)> {
        self.query_and_notice(positions, ndim).0
    }

    pub fn query_and_notice(
        &self,
        positions: &[Point],
        ndim: usize,
    ) -> (Vec<(f64, Point, usize)>, i32) {
        let (count, given) = (
            positions.len(),
            positions.iter().flat_map(|x| x[..ndim].to_vec()).collect::<Vec<_>>(),
        );
        let (mut distances, mut points, mut facets) =
            (vec![0.0; count], given.clone(), vec![0; count]);
        let status = status!(
            self,
            fmm_surface_query,
            count as i64,
            given.as_ptr(),
            distances.as_mut_ptr(),
            points.as_mut_ptr(),
            facets.as_mut_ptr()
        );
        assert!(status >= 0, "{}", last_error());
        let point =
            |at: usize| [0, 1, 2].map(|a| if a < ndim { points[ndim * at + a] } else { 0.0 });
        ((0..count).map(|at| (distances[at], point(at), facets[at] as usize)).collect(), status)
    }
}
