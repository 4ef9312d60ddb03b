//! Runs a job on what has been put into the boxes.

use super::Array;
use crate::error::{require, Error, Notice, Result};
use crate::grid::view::{Access, View};
use crate::host::team::Team;
use crate::solver::jobs::{
    Extend, Job, Known, Redistance, RedistanceAndExtend, Solve, SurfaceDistance,
};
use crate::solver::{settings::Outside, Solver};
use crate::surface::Sign;

#[derive(Clone, Copy, PartialEq)]
pub enum BoxJob {
    Solve,
    SolveKnown,
    Redistance,
    SignedTime,
    Extend,
    RedistanceAndExtend,
    SurfaceDistance,
}

/// What any rank has put, and so all must.
struct Put {
    speed: bool,
    fields: usize,
}

impl Solver {
    /// Collective. `job` is an error on a rank whose argument is wrong.
    pub fn run_boxes(&mut self, job: Result<BoxJob>) -> Result<Notice> {
        let put = self.world().collectively("run_boxes", || self.check_puts(job.clone()?));
        if let Some(boxes) = &mut self.boxes {
            boxes.failure = None;
        }
        let put = put?;
        let notice = match self.prepare(job?, &put) {
            Ok(job) => self.run(&*job),
            Err(error) => self.refuse(error),
        }?;
        if let Some(boxes) = &mut self.boxes {
            boxes.has_run = true;
            boxes.arrays[Array::Phi.index()].present.fill(true);
        }
        Ok(notice)
    }

    fn reads_phi(&self, job: BoxJob) -> bool {
        let keeps = self.settings.outside == Outside::Keep && self.settings.band.is_finite();
        match job {
            BoxJob::Solve => keeps,
            BoxJob::SurfaceDistance => keeps || self.settings.sign == Sign::Keep,
            _ => true,
        }
    }

    fn check_puts(&self, job: BoxJob) -> Result<Put> {
        let boxes = self
            .boxes
            .as_ref()
            .ok_or_else(|| Error::argument("there are no boxes; call fmm_set_boxes first"))?;
        boxes.failure.clone().map_or(Ok(()), Err)?;
        let has = |array: Array| !boxes.present(array).is_empty();
        let fields = (0..boxes.arrays.len())
            .rfind(|&number| has(Array::Field(number)))
            .map_or(0, |last| last + 1);
        let mut most = [-f64::from(u8::from(has(Array::Speed))), -(fields as f64)];
        self.world().minimum(&mut most)?;
        let put = Put {
            speed: most[0] < 0.0
                && matches!(job, BoxJob::Solve | BoxJob::SolveKnown | BoxJob::SignedTime),
            fields: if matches!(job, BoxJob::Extend | BoxJob::RedistanceAndExtend) {
                -most[1] as usize
            } else {
                0
            },
        };
        let needed = [self.reads_phi(job).then_some(Array::Phi), put.speed.then_some(Array::Speed)];
        for array in needed.into_iter().flatten().chain((0..put.fields).map(Array::Field)) {
            for number in 0..boxes.level.own.len() {
                let is_present = boxes.present(array).get(number) == Some(&true);
                require!(
                    is_present,
                    "{} of {} was not put",
                    array.name(),
                    self.name_of_box(number as i64)
                );
            }
        }
        Ok(put)
    }

    fn prepare(&mut self, job: BoxJob, put: &Put) -> Result<Box<dyn Job>> {
        let threads = self.threads();
        let Self { boxes: Some(boxes), layout, speed, walls, settings, .. } = self else {
            unreachable!("the puts were checked")
        };
        if put.speed && boxes.new_speed {
            let view = boxes.view(layout, Array::Speed)?;
            Team::with(threads, |team| speed.set(layout, &view, team))?;
            boxes.new_speed = false;
        }
        let phi = boxes.view(layout, Array::Phi)?;
        // Nodes that keep their values must not show those of earlier boxes, where none were put.
        let keeps_unreached = settings.outside == Outside::Keep;
        if keeps_unreached || (!walls.is_empty() && job == BoxJob::SurfaceDistance) {
            let blank = if keeps_unreached { settings.unreached } else { 0.0 };
            // SAFETY: the view ends with this block, as `blank` does.
            let blanks = unsafe { View::of_constant(layout, &blank) };
            let present = boxes.present(Array::Phi);
            for (nodes, _) in boxes.level.own.iter().zip(present).filter(|pair| !pair.1) {
                phi.copy_box(layout, nodes, &blanks, Access::Write);
            }
        }
        let fields = (0..put.fields)
            .map(|number| boxes.view(layout, Array::Field(number)))
            .collect::<Result<_>>()?;
        Ok(match job {
            BoxJob::Solve => Box::new(Solve(phi)),
            BoxJob::SolveKnown => Box::new(Known(phi)),
            BoxJob::Redistance => Box::new(Redistance::at_unit_speed(phi)),
            BoxJob::SignedTime => Box::new(Redistance::at_the_set_speed(phi)),
            BoxJob::Extend => Box::new(Extend { phi, fields }),
            BoxJob::RedistanceAndExtend => Box::new(RedistanceAndExtend { phi, fields }),
            BoxJob::SurfaceDistance => Box::new(SurfaceDistance { phi, sign: settings.sign }),
        })
    }
}
