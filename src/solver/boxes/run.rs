//! Runs a job on what has been put into the boxes.

use super::data::{Array, Boxes, Content, Marks, MOST_FIELDS};
use crate::error::{require, Error, Notice, Result};
use crate::grid::view::View;
use crate::host::team::{lock, Team};
use crate::ranks::{post::Mail, world::World};
use crate::solver::jobs::{
    ClosestPoints, Extend, Job, Known, Redistance, RedistanceAndExtend, Solve, SurfaceDistance,
};
use crate::solver::{settings::Outside, Solver};
use crate::surface::Sign;
use std::sync::atomic::Ordering::Relaxed;

#[derive(Clone, Copy, PartialEq)]
pub enum BoxJob {
    Solve,
    SolveKnown,
    Redistance,
    SignedTime,
    Extend,
    RedistanceAndExtend,
    SurfaceDistance,
    ClosestPoints,
}

/// The arrays of a job beside φ. What any rank has put, all must.
struct Used {
    speed: bool,
    fields: usize,
}

impl Used {
    fn arrays(&self) -> impl Iterator<Item = Array> {
        let speed = self.speed.then_some(Array::Speed);
        [Array::Phi].into_iter().chain(speed).chain((0..self.fields).map(Array::Field))
    }
}

impl Boxes {
    /// Collective. Notes what a job has written, and fetches the nodes that lower ranks own.
    fn finish(&mut self, world: World, used: &Used, room: Vec<Mail>) -> Result<()> {
        let (arrays, mut views): (Vec<Array>, _) = (used.arrays().collect(), Vec::new());
        for &array in &arrays {
            let stored = self.stored(array)?;
            // No job writes ghosts, so a result that has them is no input for the next.
            let is_whole = array == Array::Phi && self.layers == [0; 3];
            let content = if is_whole { Content::Put } else { Content::Result };
            let lacking = (0..self.own.len()).filter(|&number| !self.has(number, array, content));
            lacking.for_each(|number| stored.set(number, content));
            // SAFETY: the views end with this function, and the arrays stay.
            views.push(unsafe { View::of_runs(&stored.values) });
        }
        self.last_arrays = None;
        if let Some(copies) = &mut self.claims.copies {
            world.collectively("run_boxes", || {
                copies.exchange(world, room, arrays.len(), |array, nodes, values| {
                    self.layout.for_each_stored(nodes, |part| {
                        let values = &mut values[nodes.index(part.low)..];
                        views[array].copy_region(part, nodes.strides(), values)
                    })
                })
            })?;
        }
        self.last_arrays = Some(arrays);
        Ok(())
    }
}

impl Solver {
    /// Collective. `job` is an error on a rank whose argument is wrong.
    pub fn run_boxes(&mut self, job: Result<BoxJob>) -> Result<Notice> {
        let used = self.world().collectively("run_boxes", || self.check_puts(job.clone()?));
        self.boxes.iter().for_each(|boxes| *lock(&boxes.failure) = None);
        let used = used?;
        let (notice, room) = match self.prepare(job?, &used) {
            Ok((job, room)) => (self.run(&*job)?, room),
            Err(error) => return self.refuse(error),
        };
        let world = World(self.ranks.as_ref().map(|ranks| &*ranks.transport));
        self.boxes.as_mut().map_or(Ok(()), |boxes| boxes.finish(world, &used, room))?;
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

    fn check_puts(&self, job: BoxJob) -> Result<Used> {
        let boxes = self
            .boxes
            .as_ref()
            .ok_or_else(|| Error::argument("there are no boxes; call fmm_set_boxes first"))?;
        lock(&boxes.failure).clone().map_or(Ok(()), Err)?;
        let fields = (0..MOST_FIELDS)
            .rfind(|&number| boxes.has_any(Array::Field(number)))
            .map_or(0, |last| last + 1);
        let mut most = [-f64::from(u8::from(boxes.has_any(Array::Speed))), -(fields as f64)];
        self.world().minimum(&mut most)?;
        let used = Used {
            speed: most[0] < 0.0
                && matches!(job, BoxJob::Solve | BoxJob::SolveKnown | BoxJob::SignedTime),
            fields: match job {
                BoxJob::Extend | BoxJob::RedistanceAndExtend => -most[1] as usize,
                BoxJob::ClosestPoints => self.layout.ndim,
                _ => 0,
            },
        };
        let is_read = |array: &Array| match array {
            Array::Phi => self.reads_phi(job),
            _ => job != BoxJob::ClosestPoints,
        };
        for array in used.arrays().filter(is_read) {
            for number in 0..boxes.own.len() {
                require!(
                    boxes.has(number, array, Content::Put),
                    "{} of {} was not put",
                    array.name(),
                    boxes.name(number as i64)
                );
            }
        }
        Ok(used)
    }

    /// The job, and room for the messages after it.
    fn prepare(&mut self, job: BoxJob, used: &Used) -> Result<(Box<dyn Job>, Vec<Mail>)> {
        let threads = self.threads();
        let Self { boxes: Some(boxes), layout, speed, walls, fixed, excluded, settings, .. } = self
        else {
            unreachable!("the puts were checked")
        };
        // SAFETY: the views end with the job, during which no box is put or got.
        let view = |array: Array| Ok(unsafe { View::of_runs(&boxes.stored(array)?.values) });
        if !boxes.has_any(Array::Speed) {
            speed.clear();
        } else if used.speed && boxes.new_speed.load(Relaxed) {
            let view = view(Array::Speed)?;
            Team::with(threads, |team| speed.set(layout, &view, team))?;
            boxes.new_speed.store(false, Relaxed);
        }
        if boxes.new_marks.load(Relaxed) {
            *walls = boxes.all_marks(Marks::Wall)?;
            *fixed = boxes.all_marks(Marks::Fixed)?;
            *excluded = boxes.all_marks(Marks::Excluded)?;
            boxes.new_marks.store(false, Relaxed);
        }
        // Nodes that keep their values must not show those of other boxes, where none were put.
        let keeps_unreached = settings.outside == Outside::Keep;
        let mut blanks = vec![(Array::Phi, if keeps_unreached { settings.unreached } else { 0.0 })];
        if job == BoxJob::ClosestPoints {
            blanks.extend((0..used.fields).map(|number| (Array::Field(number), f64::NAN)));
        }
        let views = used.arrays().map(view).collect::<Result<Vec<View>>>()?;
        let (phi, fields) = (views[0], views[views.len() - used.fields..].to_vec());
        let room = boxes
            .claims
            .copies
            .as_ref()
            .map_or(Ok(Vec::new()), |copies| copies.room(views.len()))?;
        let job: Box<dyn Job> = match job {
            BoxJob::Solve => Box::new(Solve(phi)),
            BoxJob::SolveKnown => Box::new(Known(phi)),
            BoxJob::Redistance => Box::new(Redistance::at_unit_speed(phi)),
            BoxJob::SignedTime => Box::new(Redistance::at_the_set_speed(phi)),
            BoxJob::Extend => Box::new(Extend { phi, fields }),
            BoxJob::RedistanceAndExtend => Box::new(RedistanceAndExtend { phi, fields }),
            BoxJob::SurfaceDistance => Box::new(SurfaceDistance { phi, sign: settings.sign }),
            BoxJob::ClosestPoints => Box::new(ClosestPoints { phi, points: fields }),
        };
        boxes.blanks = blanks;
        Ok((job, room))
    }
}
