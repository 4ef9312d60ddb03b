//! A surface of facets, and the geometry of points near it. Nothing here knows of a grid.
//!
//! Points have the caller's axes, and a third coordinate of 0 in a plane. A distance depends only on
//! the point and the nearest triangle, never on the tree or on which other facets there are. So ranks
//! that hold different parts of a surface get the same bits.

mod angle;
pub mod arrange;
pub mod build;
pub mod images;
pub mod nearest;
pub mod patches;
mod polygon;
pub mod query;
mod read;
mod side;
pub mod solid;
pub mod tree;
pub mod triangle;
mod turned;

use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::Buffer;
use crate::host::team::{lock, Team};
use crate::scheme::vectors::{length, minus};
use arrange::Twins;
use images::Periods;
pub use read::Facets;
use solid::{Rule, Solid};
use std::sync::{Arc, Mutex, OnceLock};
use tree::Tree;
use triangle::Triangle;
use turned::TurnedBoxes;

pub type Point = [f64; 3];

/// Copies of a vertex that were rounded to single precision differ by no more than this share of the coordinates.
const SINGLE_ROUNDING: f64 = 4.0 * f32::EPSILON as f64;

/// Where the distance is negative.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Inside,
    None,
    Keep,
    Normal,
    Under,
}

pub struct Surface {
    pub tree: Tree,
    /// The triangles that have no area, and so count only for what is closed.
    pub fillers: Vec<Triangle>,
    /// That of the last sign which needed one.
    solid: Mutex<Option<Arc<Solid>>>,
    /// Made for the first query.
    turned: OnceLock<Buffer<TurnedBoxes>>,
}

impl Surface {
    pub fn none(ndim: usize) -> Self {
        Self::of(Tree::empty(ndim), Vec::new())
    }

    pub fn of(tree: Tree, fillers: Vec<Triangle>) -> Self {
        Self { tree, fillers, solid: Mutex::default(), turned: OnceLock::new() }
    }

    pub fn new(facets: &Facets, team: &Team) -> Result<Self> {
        let pieces = facets.pieces(team)?;
        let triangle = |number: usize| pieces.triangle(number);
        let tree = build::tree(facets.ndim, pieces.count(), Twins::Merge, triangle, team)?;
        Ok(Self::of(tree, pieces.fillers))
    }

    fn turned(&self, team: &Team) -> Result<&[TurnedBoxes]> {
        if let Some(turned) = self.turned.get() {
            return Ok(turned);
        }
        let turned = TurnedBoxes::all_of(&self.tree, team)?;
        Ok(self.turned.get_or_init(|| turned))
    }

    /// What lies inside or under it.
    pub fn solid(&self, rule: Rule, periods: Periods, team: &Team) -> Result<Arc<Solid>> {
        let mut last = lock(&self.solid);
        let solid = match last.take().filter(|solid| solid.is_for(rule, periods)) {
            Some(solid) => solid,
            None => Arc::new(Solid::new(&self.tree, &self.fillers, rule, periods, team)?),
        };
        Ok(Arc::clone(last.insert(solid)))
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

    pub fn centre(&self) -> Point {
        by_axis(|a| 0.5 * (self.low[a] + self.high[a]))
    }

    pub fn diagonal(&self) -> f64 {
        length(minus(self.high, self.low))
    }

    /// The size of its largest coordinate.
    pub fn magnitude(&self) -> f64 {
        self.low.iter().chain(&self.high).fold(0.0, |most, x| x.abs().max(most))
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
