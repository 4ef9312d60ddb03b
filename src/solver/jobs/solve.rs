//! First arrival times from the sources.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;

pub struct Solve(pub View);

impl Job for Solve {
    fn needs(&self) -> Needs {
        Needs { speed: true, positions: true, ..Needs::named("solve") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let watched = context.nodes_around_receivers()?;
        context.start_from_sources()?;
        context.march_until(&watched)?;
        context.finish()?.times(&self.0);
        Ok(Notice::None)
    }
}
