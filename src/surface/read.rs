//! Checks the caller's facets, and cuts them into triangles.

use super::polygon::{self, Cut};
use super::triangle::Triangle;
use super::Point;
use crate::error::{require, Error, Result};
use crate::grid::{by_axis, LARGEST};
use crate::host::{memory, team::Team};

/// Vertices, facets and triangles are counted in 32 bits.
const MOST: i64 = i32::MAX as i64;
const MOST_CORNERS: i32 = 1024;
/// The coordinates that one thread checks at a time.
const RUN: usize = 1 << 14;

/// The arguments of `fmm_set_surface`.
pub struct Facets<'a> {
    pub ndim: usize,
    pub vertices: &'a [f64],
    pub count: usize,
    pub corners: usize,
    /// `None` if each run of `corners` vertices is one facet.
    pub numbers: Option<&'a [i32]>,
    /// The number of the first vertex and of the first facet.
    pub base: i64,
}

/// A triangle of a facet, by its vertices counted from 0. A segment repeats its second.
#[derive(Clone, Copy)]
struct Piece {
    vertices: [u32; 3],
    facet: u32,
}

/// The triangles that have an area, or the segments that have a length.
pub struct Pieces<'a> {
    facets: &'a Facets<'a>,
    list: Vec<Piece>,
    /// Triangles without area, whose corners differ. They may close a mesh where an edge has been split.
    pub fillers: Vec<Triangle>,
    /// Those of the polygons that are cut round one. They are numbered after the caller's vertices.
    centres: Vec<Point>,
}

impl Pieces<'_> {
    pub fn count(&self) -> usize {
        self.list.len()
    }

    #[inline(always)]
    fn corners(&self, vertices: [u32; 3]) -> [Point; 3] {
        let given = self.facets.vertices.len();
        by_axis(|i| match vertices[i] as usize * self.facets.ndim {
            first if first < given => self.facets.vertex(vertices[i]),
            first => self.centres[(first - given) / 3],
        })
    }

    #[inline(always)]
    pub fn triangle(&self, number: usize) -> Triangle {
        let Piece { vertices, facet } = self.list[number];
        Triangle::new(self.corners(vertices), facet, self.facets.ndim)
    }

    #[inline(always)]
    fn add(&mut self, vertices: [u32; 3], facet: usize) {
        let (corners, ndim) = (self.corners(vertices), self.facets.ndim);
        if Triangle::has_extent(corners, ndim) {
            memory::push(&mut self.list, Piece { vertices, facet: facet as u32 });
        } else if Triangle::has_distinct_corners(corners, ndim) {
            memory::push(&mut self.fillers, Triangle::new(corners, facet as u32, ndim));
        }
    }

    /// For a `ring` of more than three vertices.
    fn add_polygon(&mut self, ring: &mut [u32], facet: usize) -> Result<()> {
        let (facets, len) = (self.facets, ring.len());
        // A polygon that is repeated from another corner must give the same triangles.
        let first = (0..len).min_by_key(|&i| facets.vertex(ring[i]).map(f64::to_bits));
        ring.rotate_left(first.unwrap_or(0));
        let corners: Vec<Point> = ring.iter().map(|&vertex| facets.vertex(vertex)).collect();
        match polygon::cut(&corners) {
            Some(Cut::FromCorner) => {
                (1..len - 1).for_each(|i| self.add([ring[0], ring[i], ring[i + 1]], facet))
            }
            Some(Cut::RoundCentre(point)) => {
                let centre = (facets.vertices.len() / 3 + self.centres.len()) as u32;
                memory::push(&mut self.centres, point);
                (0..len).for_each(|i| self.add([centre, ring[i], ring[(i + 1) % len]], facet));
            }
            Some(Cut::Into(triangles)) => {
                triangles.iter().for_each(|corners| self.add(corners.map(|i| ring[i]), facet))
            }
            None => {
                let name = facet as i64 + facets.base;
                return Err(Error::argument(format!(
                    "facet {name} crosses itself; give its corners in their order round it"
                )));
            }
        }
        Ok(())
    }
}

impl Facets<'_> {
    pub fn none(ndim: usize) -> Self {
        Self { ndim, vertices: &[], count: 0, corners: 0, numbers: None, base: 0 }
    }

    /// Comes first, since no array may be read while its length is in doubt.
    pub fn check_counts(
        ndim: usize,
        vertices: i64,
        facets: i64,
        corners: i32,
        numbered: bool,
    ) -> Result<()> {
        require!(ndim > 1, "a surface needs a grid of two or three axes, but this has one");
        for (name, count) in [("vertex", vertices), ("facet", facets)] {
            require!(
                (0..=MOST).contains(&count),
                "the {name} count is {count}; it must lie between 0 and {MOST}"
            );
        }
        require!(
            ndim == 3 || corners == 2,
            "a facet has {corners} corners; in a plane it must have 2"
        );
        require!(
            ndim == 2 || (3..=MOST_CORNERS).contains(&corners),
            "a facet has {corners} corners; in space it must have 3 to {MOST_CORNERS}"
        );
        require!(
            facets * i64::from(corners - 2) <= MOST,
            "the facet count is {facets}; with {corners} corners that may give more than {MOST} triangles"
        );
        require!(
            numbered || facets * i64::from(corners) <= vertices,
            "the vertex count is {vertices}, but {facets} facets without vertex numbers need {corners} each"
        );
        Ok(())
    }

    #[inline(always)]
    fn vertex(&self, number: u32) -> Point {
        let coordinates = &self.vertices[number as usize * self.ndim..][..self.ndim];
        // Adding 0 turns −0 into 0, so that equal points have equal bits.
        by_axis(|a| coordinates.get(a).map_or(0.0, |x| x + 0.0))
    }

    fn check_vertices(&self, team: &Team) -> Result<()> {
        team.try_each(self.vertices.len().div_ceil(RUN), |_, run| {
            for (at, x) in self.vertices.iter().enumerate().skip(run * RUN).take(RUN) {
                require!(
                    x.abs() <= LARGEST,
                    "vertex {} has the coordinate {x:e}; each must be finite, and at most {LARGEST:e} in size",
                    (at / self.ndim) as i64 + self.base
                );
            }
            Ok(())
        })
    }

    /// Puts a facet's vertices into `ring`, and returns how many there are.
    #[inline(always)]
    fn ring(&self, facet: usize, ring: &mut [u32]) -> Result<usize> {
        let (base, count) = (self.base, (self.vertices.len() / self.ndim) as i64);
        for (corner, vertex) in ring.iter_mut().enumerate() {
            let at = facet * self.corners + corner;
            let number = self.numbers.map_or(at as i64 + base, |numbers| numbers[at].into());
            if (number == -1 || number == base - 1) && corner >= 3 {
                return Ok(corner);
            }
            require!(
                (0..count).contains(&(number - base)),
                "facet {} has the vertex number {number}; the vertices are {base} to {}",
                facet as i64 + base,
                count - 1 + base
            );
            *vertex = (number - base) as u32;
        }
        Ok(ring.len())
    }

    pub fn pieces(&self, team: &Team) -> Result<Pieces<'_>> {
        self.check_vertices(team)?;
        let mut pieces =
            Pieces { facets: self, list: Vec::new(), fillers: Vec::new(), centres: Vec::new() };
        let mut ring = vec![0; self.corners];
        memory::reserve(&mut pieces.list, self.count)?;
        for facet in 0..self.count {
            match self.ring(facet, &mut ring)? {
                len @ ..=3 => pieces.add([ring[0], ring[1], ring[len - 1]], facet),
                len => pieces.add_polygon(&mut ring[..len], facet)?,
            }
        }
        require!(pieces.count() as i64 <= MOST, "the facets give more than {MOST} triangles");
        Ok(pieces)
    }
}
