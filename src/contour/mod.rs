//! The zero contour of φ, and the closest point on it: the foot of the perpendicular from a node. Nothing
//! here knows of the march.
//!
//! A `patch` holds φ round a block. `nearest` bounds each node's distance by the `points` at which the
//! contour crosses grid lines. From a `guess`, the `search` makes a `descent` on a local `polynomial`, mostly in
//! one step of `newton`'s, as far as its `trust` goes, and
//! checks a `rough` one against φ. `measure` chooses between the results, falls back on φ over its `slope`,
//! and mends `corners`. Where a distance beside the contour is in `doubt`, a smooth `factor` keeps the
//! contour in its place.
//!
//! Every result depends only on the values and lengths around its node, never on where the block or
//! the patch begins. That is what gives the same bits on any decomposition.

pub mod corners;
pub mod crossing;
mod descent;
mod doubt;
mod exact;
pub mod factor;
mod fused;
mod guess;
pub mod interpolate;
pub mod measure;
pub mod nearest;
mod newton;
pub mod nodes;
pub mod patch;
mod points;
mod polynomial;
mod rough;
pub mod search;
pub mod signs;
mod slope;
mod stencil;
mod tangent;
mod trust;
mod weights;

/// A distance may exceed that to a crossing by this factor, as one in single precision does.
pub const ROUNDING: f64 = 1.0 + 1e-6;

/// An offset or a gradient, along the layout's axes.
pub type Triple = [f64; 3];

/// The distance of a node from the contour.
#[derive(Clone, Copy)]
pub struct Measured {
    pub distance: f64,
    /// The offset of the foot.
    pub offset: Triple,
    /// Whether a polynomial gave it, so that other values can be interpolated there too.
    pub resolved: bool,
    /// The share of the distance by which it may be wrong.
    pub doubt: f64,
}
