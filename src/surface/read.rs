//! Checks the caller's facets, and cuts them into triangles.

use super::triangle::Triangle;
use super::Point;
use crate::error::{require, Result};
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
pub struct Piece {
    vertices: [u32; 3],
    facet: u32,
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

    #[inline(always)]
    pub fn triangle(&self, piece: &Piece) -> Triangle {
        Triangle::new(by_axis(|i| self.vertex(piece.vertices[i])), piece.facet, self.ndim)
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

    /// The triangles that have an area, or the segments that have a length.
    pub fn pieces(&self, team: &Team) -> Result<Vec<Piece>> {
        self.check_vertices(team)?;
        let (mut pieces, mut ring) = (Vec::new(), vec![0; self.corners]);
        memory::reserve(&mut pieces, self.count)?;
        for facet in 0..self.count {
            let len = self.ring(facet, &mut ring)?;
            if len > 3 {
                // A polygon that is repeated from another corner must give the same triangles.
                let first = (0..len).min_by_key(|&i| self.vertex(ring[i]).map(f64::to_bits));
                ring[..len].rotate_left(first.unwrap_or(0));
            }
            for i in 1..(len - 1).max(2) {
                let vertices = [ring[0], ring[i], ring[(i + 1).min(len - 1)]];
                let piece = Piece { vertices, facet: facet as u32 };
                if Triangle::has_extent(by_axis(|i| self.vertex(vertices[i])), self.ndim) {
                    memory::push(&mut pieces, piece);
                }
            }
        }
        Ok(pieces)
    }
}
