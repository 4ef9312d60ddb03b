//! The closest point on the zero contour of φ, for each node within the exact width.

use super::{Context, Job, Needs};
use crate::error::{Notice, Result};
use crate::grid::flags::Flags;
use crate::grid::view::View;
use crate::start::contour::{Feet, Request, Start};

pub struct ClosestPoints {
    pub phi: View,
    /// One for each of the caller's axes.
    pub points: Vec<View>,
}

impl Job for ClosestPoints {
    fn needs(&self) -> Needs {
        Needs { positions: true, passes: 0, ..Needs::named("closest_points") }
    }

    fn run(&self, context: &mut Context) -> Result<Notice> {
        let fixed = &Flags::default();
        let request =
            Request { start: Start::Closest, feet: Feet::All, fixed, ..context.request(&self.phi) };
        let found = context.contour(request)?.closest_points(context.feet)?;
        let notice = context.notice(found)?;
        context.finish()?.points(&self.points);
        Ok(notice)
    }
}
