//! What a march starts from. Every job is the same march with a different start.

pub mod contour;
mod crossing;
mod cubic;
pub mod fields;
pub mod known;
mod signs;
pub mod sources;
mod straight;
