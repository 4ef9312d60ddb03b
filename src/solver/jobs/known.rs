//! First arrival times from those that the caller already knows.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;
use crate::solver::output::Signs;

pub struct Known(pub View);

impl Job for Known {
    fn needs(&self) -> Needs {
        Needs { speed: true, ..Needs::named("solve_known") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let watched = context.nodes_around_receivers()?;
        context.start_from_known(&self.0)?;
        context.march_until(&watched)?;
        context.finish()?.times_off_walls(&self.0, Signs::None);
        Ok(Notice::None)
    }
}
