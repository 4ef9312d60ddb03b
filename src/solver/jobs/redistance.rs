//! The signed distance, or the signed time, from the zero contour of φ.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::view::View;

pub struct Redistance {
    phi: View,
    uses_speed: bool,
}

impl Redistance {
    pub fn at_unit_speed(phi: View) -> Self {
        Self { phi, uses_speed: false }
    }

    pub fn at_the_set_speed(phi: View) -> Self {
        Self { phi, uses_speed: true }
    }
}

impl Job for Redistance {
    fn needs(&self) -> Needs {
        let name = if self.uses_speed { "signed_time" } else { "redistance" };
        Needs { speed: self.uses_speed, ..Needs::named(name) }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let mut request = context.request(&self.phi);
        if self.uses_speed && !context.speed_is_uniform()? {
            // A distance over the speed is then a time only right beside the contour.
            (request.width, request.speed_varies) = (Some(0.0), true);
        }
        let contour = context.contour(request)?;
        let notice = context.start_from(&contour)?;
        context.march()?;
        context.finish()?.signed_times(&self.phi);
        Ok(notice)
    }
}
