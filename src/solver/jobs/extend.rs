//! Fields made constant along the normals of the zero contour of φ.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;
use crate::start::contour::{Request, Values};

pub struct Extend {
    pub phi: View,
    pub fields: Vec<View>,
}

impl Job for Extend {
    fn needs(&self) -> Needs {
        Needs { fields: self.fields.len(), passes: 2, ..Needs::named("extend") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let request =
            Request { values: Values::AreNoDistance, ..context.request_for_fields(&self.phi)? };
        let contour = context.contour(request)?;
        let notice = context.start_from(&contour)?;
        context.march()?;
        context.carry_fields(&contour, &self.fields)?;
        context.finish()?.fields(&self.phi, &self.fields);
        Ok(notice)
    }
}
