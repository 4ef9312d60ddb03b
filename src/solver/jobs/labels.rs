//! First arrival times, and the source that each came from.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;
use crate::march::extension::Blend;
use crate::start::labels::start_labels;

pub struct Labels {
    pub time: View,
    pub labels: View,
}

impl Job for Labels {
    fn needs(&self) -> Needs {
        Needs { speed: true, positions: true, passes: 2, ..Needs::named("solve_labels") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        context.solver.require_alone("labelling")?;
        let watched = context.nodes_around_receivers()?;
        context.start_from_sources()?;
        context.march_until(&watched)?;
        start_labels(&context.field, context.carried, context.reach)?;
        context.carry(Blend::Vote)?;
        let writer = context.finish()?;
        writer.times(&self.time);
        writer.labels(&self.labels);
        Ok(Notice::None)
    }
}
