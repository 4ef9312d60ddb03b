//! Closes the seams of a surface: vertices on its borders become one if they differ only by the rounding of
//! single precision, or by periods. Only signs come from the result, never distances.

use super::edges::{hash, Edge, Name};
use super::sheets::shared;
use crate::error::Result;
use crate::grid::{by_axis, nodes_between};
use crate::host::memory::{self, push};
use crate::host::team::Team;
use crate::scheme::vectors::minus;
use crate::surface::arrange::Twins;
use crate::surface::{build, images::Periods, tree::Tree, triangle::Triangle};
use crate::surface::{Bounds, Point, SINGLE_ROUNDING};

/// No vertex moves by more than this share of its largest triangle.
const OF_TRIANGLE: f64 = 1.0 / 256.0;
/// Far from the origin a mesh may have detail that single precision would lose. A vertex that is not in single
/// precision now is taken to have been rounded no farther away than this many times the surface's size.
const FARTHEST_ROUNDED: f64 = 8.0;

#[derive(Clone, Copy)]
struct Vertex {
    point: Point,
    tolerance: f64,
    /// Its new place and name, once it has them.
    welded: Option<(Point, Name)>,
}

fn bits(point: Point) -> [u64; 3] {
    point.map(f64::to_bits)
}

pub struct Welds {
    vertices: Vec<Vertex>,
    /// The axes across whose periods some have been joined.
    pub joined: [bool; 3],
}

impl Welds {
    pub fn find(tree: &Tree, edges: &[Edge], periods: Periods, team: &Team) -> Result<Self> {
        let mut welds = Self { vertices: on_borders(tree, edges), joined: [false; 3] };
        // Each is moved into the period that begins at the surface's lowest corner.
        let home = |point: Point| {
            by_axis(|a| match periods.0[a] {
                0.0 => point[a],
                period => point[a] - ((point[a] - tree.bounds.low[a]) / period).floor() * period,
            })
        };
        let dot = |index: usize| Triangle {
            corners: [home(welds.vertices[index].point); 3],
            facing: 1,
            facet: index as u32,
        };
        let homes = build::tree(3, welds.vertices.len(), Twins::Keep, dot, team)?;
        let wraps = by_axis(|a| isize::from(periods.0[a] > 0.0));
        for index in 0..welds.vertices.len() {
            let Vertex { point, tolerance, welded: None } = welds.vertices[index] else { continue };
            welds.vertices[index].welded = Some((point, Name::of(point)));
            for image in nodes_between(wraps.map(|wraps| -wraps), wraps.map(|wraps| wraps + 1)) {
                let shift = by_axis(|a| image[a] as f64 * periods.0[a]);
                let around = Bounds::of_point(minus(home(point), shift)).grown(tolerance);
                if around.meets(&homes.bounds) {
                    for number in homes.numbers_meeting(around) {
                        welds.draw(
                            homes.triangle(number).facet as usize,
                            point,
                            tolerance,
                            periods,
                        );
                    }
                }
            }
        }
        Ok(welds)
    }

    /// Moves a vertex to the nearest image of `point`, if it is still free and near enough.
    fn draw(&mut self, index: usize, point: Point, tolerance: f64, Periods(periods): Periods) {
        let vertex = &mut self.vertices[index];
        let image = by_axis(|a| match periods[a] {
            0.0 => 0.0,
            period => ((vertex.point[a] - point[a]) / period).round(),
        });
        let place = by_axis(|a| point[a] + image[a] * periods[a]);
        let most = tolerance.min(vertex.tolerance);
        if vertex.welded.is_none() && minus(place, vertex.point).iter().all(|x| x.abs() <= most) {
            let image_number =
                (0..3).fold(0i64, |sum, a| sum.wrapping_add((image[a] as i64) << (20 * a)));
            vertex.welded = Some((place, Name { image: image_number, ..Name::of(point) }));
            self.joined = by_axis(|a| self.joined[a] || image[a] != 0.0);
        }
    }

    pub fn moves_any(&self) -> bool {
        self.vertices.iter().any(|vertex| vertex.welded.is_some_and(|(to, _)| to != vertex.point))
    }

    /// The tree of the triangles and the fillers, with their vertices in the new places.
    pub fn tree(&self, tree: &Tree, fillers: &[Triangle], team: &Team) -> Result<Tree> {
        let mut moves = Vec::new();
        for &Vertex { point, welded, .. } in &self.vertices {
            let to = welded.map(|welded| welded.0).filter(|&to| to != point);
            to.into_iter().for_each(|to| push(&mut moves, (point, to)));
        }
        let (moves, mut triangles) = (PointMap::new(moves), Vec::new());
        memory::reserve(&mut triangles, tree.end() + fillers.len())?;
        for old in tree.triangles().chain(fillers.iter().copied()) {
            let corners = old.corners.map(|corner| moves.get(corner).unwrap_or(corner));
            if Triangle::has_distinct_corners(corners, tree.ndim) {
                let new = Triangle::new(corners, old.facet, tree.ndim);
                triangles.push(Triangle { facing: old.facing * new.facing, ..new });
            }
        }
        build::tree(tree.ndim, triangles.len(), Twins::Merge, |at| triangles[at], team)
    }

    /// Names the vertices in their new places.
    pub fn names(&self) -> impl Fn(Point) -> Name + Sync {
        let mut images = Vec::new();
        for (place, name) in self.vertices.iter().filter_map(|vertex| vertex.welded) {
            if name.image != 0 {
                push(&mut images, (place, name));
            }
        }
        let images = PointMap::new(images);
        move |point: Point| images.get(point).unwrap_or(Name::of(point))
    }
}

/// Values for some points. Unlike the standard map, it fails softly when memory runs out.
struct PointMap<T> {
    entries: Vec<(Point, T)>,
    /// Where the entries begin whose hashes have each `slot`.
    starts: Vec<u32>,
}

impl<T: Copy> PointMap<T> {
    fn slot(point: Point, slots: usize) -> usize {
        (((hash(&[point]) >> 32) * slots as u64) >> 32) as usize
    }

    fn new(mut entries: Vec<(Point, T)>) -> Self {
        let (slots, mut starts) = (entries.len() + 1, Vec::new());
        entries.sort_unstable_by_key(|entry| hash(&[entry.0]));
        for (at, entry) in entries.iter().enumerate() {
            (starts.len()..=Self::slot(entry.0, slots)).for_each(|_| push(&mut starts, at as u32));
        }
        (starts.len()..=slots).for_each(|_| push(&mut starts, entries.len() as u32));
        Self { entries, starts }
    }

    fn get(&self, point: Point) -> Option<T> {
        let slot = Self::slot(point, self.starts.len() - 1);
        let entries = &self.entries[self.starts[slot] as usize..self.starts[slot + 1] as usize];
        entries.iter().find(|entry| entry.0 == point).map(|entry| entry.1)
    }
}

/// The ends of the edges that are not shared by just two triangles.
fn on_borders(tree: &Tree, edges: &[Edge]) -> Vec<Vertex> {
    let (size, mut vertices) = (tree.bounds.magnitude(), Vec::new());
    let if_moved_since = SINGLE_ROUNDING * size.min(FARTHEST_ROUNDED * tree.bounds.diagonal());
    for edge in shared(edges).filter(|uses| uses.len() != 2).flatten() {
        let triangle = tree.triangle(edge.triangle as usize);
        for end in 0..tree.ndim - 1 {
            let point = triangle.corners[(usize::from(edge.corner) + end) % 3];
            let rounding = match point.iter().all(|&x| f64::from(x as f32) == x) {
                true => SINGLE_ROUNDING * size,
                false => if_moved_since + 8.0 * f64::EPSILON * size,
            };
            let tolerance = rounding.min(OF_TRIANGLE * triangle.bounds().diagonal());
            push(&mut vertices, Vertex { point, tolerance, welded: None });
        }
    }
    vertices.sort_unstable_by_key(|vertex| (bits(vertex.point), !vertex.tolerance.to_bits()));
    vertices.dedup_by_key(|vertex| vertex.point);
    vertices
}
