//! What a march starts from. Every job is the same march with a different start.

pub mod contour;
pub mod facets;
pub mod fields;
pub mod known;
pub mod labels;
mod singularity;
pub mod sources;
mod straight;
