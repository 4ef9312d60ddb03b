//! The geometry of a contour near one node. Nothing here knows of the march.
//!
//! Every result depends only on the values and lengths around its node, never on where the block or
//! the patch begins. That is what gives the same bits on any decomposition.

pub mod foot;
pub mod nearest;
pub mod patch;
pub mod slope;
pub mod stencil;

/// An offset or a gradient, along the layout's axes.
pub type Triple = [f64; 3];

#[inline(always)]
pub fn dot(a: Triple, b: Triple) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}
