//! The signed distance and the extended fields, from one march.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;

pub struct RedistanceAndExtend {
    pub phi: View,
    pub fields: Vec<View>,
}

impl Job for RedistanceAndExtend {
    fn needs(&self) -> Needs {
        Needs { fields: self.fields.len(), passes: 2, ..Needs::named("redistance_and_extend") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let contour = context.contour(context.request_for_fields(&self.phi)?)?;
        let notice = context.start_from(&contour)?;
        context.march()?;
        context.carry_fields(&contour, &self.fields)?;
        let writer = context.finish()?;
        writer.fields(&self.phi, &self.fields);
        writer.signed_times(&self.phi);
        Ok(notice)
    }
}
