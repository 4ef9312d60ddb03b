//! The jobs, one in each file. Each reads from top to bottom: start, march, write.
//!
//! A job may fail at any line with `?`. Across ranks the others then hear of it at their next
//! collective step, and no array has changed, since only `Context::finish` gives access to them.

mod closest_points;
mod extend;
mod known;
mod labels;
mod redistance;
mod redistance_and_extend;
mod solve;
mod starts;
mod surface_distance;

pub use closest_points::ClosestPoints;
pub use extend::Extend;
pub use known::Known;
pub use labels::Labels;
pub use redistance::Redistance;
pub use redistance_and_extend::RedistanceAndExtend;
pub use solve::Solve;
pub use surface_distance::SurfaceDistance;

use super::context::Context;
use crate::error::{Notice, Result};

/// What must be known of a job before it runs.
pub struct Needs {
    /// Tells it from the other jobs, since all ranks must run the same.
    pub name: &'static str,
    /// Whether the front moves at the set speed, and not at speed 1.
    pub speed: bool,
    /// Whether it matters where the grid lies in space.
    pub positions: bool,
    /// How many fields it carries.
    pub fields: usize,
    /// How often it passes over the band, if at all.
    pub passes: usize,
}

impl Needs {
    const fn named(name: &'static str) -> Self {
        Self { name, speed: false, positions: false, fields: 0, passes: 1 }
    }
}

pub trait Job {
    fn needs(&self) -> Needs;
    fn run(&self, context: &mut Context) -> Result<Notice>;
}
