//! A surface of facets, and the geometry of points near it. Nothing here knows of a grid.
//!
//! Points have the caller's axes, and a third coordinate of 0 in a plane. A distance depends only on
//! the point and the nearest triangle, never on the tree or on which other facets there are. So ranks
//! that hold different parts of a surface get the same bits.

pub mod build;
pub mod images;
pub mod nearest;
pub mod orient;
mod polygon;
pub mod query;
mod read;
pub mod solid;
pub mod tree;
pub mod triangle;
mod winding;

use crate::error::Result;
use crate::grid::by_axis;
use crate::host::team::Team;
use crate::scheme::vectors::minus;
pub use read::Facets;
use solid::Solid;
use std::sync::OnceLock;
use tree::Tree;

pub type Point = [f64; 3];

/// Where the distance is negative.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Inside,
    None,
    Keep,
    Normal,
}

pub struct Surface {
    pub tree: Tree,
    /// Worked out when a sign first needs it.
    solid: OnceLock<Solid>,
}

impl Surface {
    pub fn none(ndim: usize) -> Self {
        Self { tree: Tree::empty(ndim), solid: OnceLock::new() }
    }

    pub fn new(facets: &Facets, team: &Team) -> Result<Self> {
        let pieces = facets.pieces(team)?;
        let tree =
            build::tree(facets.ndim, pieces.count(), |number| pieces.triangle(number), team)?;
        Ok(Self { tree, solid: OnceLock::new() })
    }

    /// What lies inside.
    pub fn solid(&self, team: &Team) -> Result<&Solid> {
        if let Some(solid) = self.solid.get() {
            return Ok(solid);
        }
        let solid = Solid::new(&self.tree, team)?;
        Ok(self.solid.get_or_init(|| solid))
    }
}

/// A box, with its borders.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    /// Holds no point, and adds none to a hull.
    pub const NONE: Self = Self { low: [f64::INFINITY; 3], high: [f64::NEG_INFINITY; 3] };

    #[inline(always)]
    pub fn of_point(point: Point) -> Self {
        Self { low: point, high: point }
    }

    #[inline(always)]
    pub fn hull(&self, other: &Self) -> Self {
        Self {
            low: by_axis(|a| if self.low[a] < other.low[a] { self.low[a] } else { other.low[a] }),
            high: by_axis(
                |a| if self.high[a] > other.high[a] { self.high[a] } else { other.high[a] },
            ),
        }
    }

    /// Larger on every side by `by`, and by more than any rounding.
    pub fn grown(&self, by: f64) -> Self {
        let margin = |x: f64| by + 8.0 * f64::EPSILON * (by + x.abs());
        Self { low: self.low.map(|x| x - margin(x)), high: self.high.map(|x| x + margin(x)) }
    }

    #[inline(always)]
    pub fn meets(&self, other: &Self) -> bool {
        (0..3).all(|a| self.low[a] <= other.high[a] && other.low[a] <= self.high[a])
    }

    /// Where it lies as an image sees it that is moved by `shift`.
    pub fn seen_from(&self, shift: Point) -> Self {
        Self { low: minus(self.low, shift), high: minus(self.high, shift) }
    }
}
