//! The geometry of a contour near one node. Nothing here knows of the march.
//!
//! Every result depends only on the values and lengths around its node, never on where the block or
//! the patch begins. That is what gives the same bits on any decomposition.

mod descent;
pub mod foot;
pub mod guess;
pub mod nearest;
pub mod patch;
pub mod signs;
pub mod sites;
pub mod slope;
pub mod stencil;
pub mod window;

/// An offset or a gradient, along the layout's axes.
pub type Triple = [f64; 3];
