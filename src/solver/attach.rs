//! Joins a solver to the other ranks, and keeps their jobs in step.

use super::{Job, Solver};
use crate::constants::{FMM_ERROR_MISMATCH, FMM_METHOD_HEAP};
use crate::error::{require, Error, Result};
use crate::grid::{flags::Flags, layout::Layout};
use crate::ranks::{topology::Topology, Ranks, Transport, World, FACES};

impl Solver {
    /// Collective. `solver` is an error on a rank that has no usable solver.
    pub fn attach(
        solver: Result<&mut Self>,
        transport: Box<dyn Transport>,
        neighbours: Result<[i32; FACES]>,
    ) -> Result<()> {
        let world = World(Some(&*transport));
        let (solver, neighbours) = world.together(|| {
            let (solver, neighbours) = (solver?, neighbours?);
            require!(solver.ranks.is_none(), "the solver is already attached");
            for (face, &rank) in neighbours.iter().enumerate().filter(|(_, &rank)| rank >= 0) {
                let (axis, ndim) = (face as i64 / 2 + solver.layout.base, solver.layout.ndim);
                require!(
                    face < 2 * ndim,
                    "there is a neighbour on axis {axis}, but the grid has {ndim} axes"
                );
                require!(
                    (rank as usize) < world.ranks(),
                    "a neighbour is rank {rank}, but there are {} ranks",
                    world.ranks()
                );
            }
            Ok((solver, neighbours))
        })?;
        let (old, size) = (&solver.layout, solver.lines.each_ref().map(|line| line.size as usize));
        let topology = Topology::discover(world, old.ndim, size, neighbours, old.base as usize)?;
        // An axis of one node becomes a real one if it continues on other ranks.
        let layout = Layout::new(old.ndim, size, topology.split(), old.base);
        let rearranged = world.together(|| {
            if layout == *old {
                return Ok(None);
            }
            let moved = |flags: &Flags| flags.rearranged(old, &layout);
            let flags = (moved(&solver.walls)?, moved(&solver.excluded)?, moved(&solver.fixed)?);
            Ok(Some((solver.speed.rearranged(old, &layout)?, flags)))
        })?;
        if let Some(arrays) = rearranged {
            (solver.speed, (solver.walls, solver.excluded, solver.fixed)) = arrays;
            (solver.layout, solver.storage) = (layout, Default::default());
        }
        for (axis, line) in solver.lines.iter_mut().enumerate() {
            // An axis that no rank continues keeps its own setting.
            line.periodic = topology.periodic[axis] || (line.periodic && !topology.split()[axis]);
        }
        solver.ranks = Some(Ranks { transport, topology });
        Ok(())
    }

    /// Fails if the job needs something that works only in one process.
    pub(super) fn check_support(&self, job: &Job) -> Result<()> {
        let from_sources = matches!(job, Job::Solve { .. });
        let uses = [
            (self.settings.method == FMM_METHOD_HEAP, "the heap method"),
            (from_sources && self.settings.radius > 0.0, "a source radius"),
            (matches!(job, Job::Solve { labels: Some(_), .. }), "labelling"),
            (job.stops_at_receivers() && !self.receivers.is_empty(), "stopping at receivers"),
        ];
        uses.iter().filter(|(used, _)| *used).try_for_each(|(_, what)| self.require_alone(what))
    }

    /// Collective: fails unless every rank runs the same job with rank 0's settings.
    pub(super) fn check_agreement(&self, job: &Job) -> Result<()> {
        let (world, settings) = (self.world(), &self.settings);
        if world.ranks() == 1 {
            return Ok(());
        }
        let (kind, fields) = match job {
            Job::Solve { .. } => (0, 0),
            Job::Known(_) => (1, 0),
            Job::Redistance(_) => (2, 0),
            Job::SignedTime(_) => (3, 0),
            Job::Extend { fields, .. } => (4, fields.len()),
        };
        let mut own = vec![
            ("the kind of job", f64::from(kind)),
            ("the number of fields", fields as f64),
            ("the order", settings.order as f64),
            ("the band's width", settings.band),
            ("the band's outside mode", settings.outside.into()),
            ("the interface start", settings.interface.into()),
            ("the extension mode", settings.extension.into()),
            ("the unreached value", settings.unreached),
        ];
        for line in &self.lines {
            let stretched = line.coordinates.is_some();
            own.push(("the use of coordinates on an axis", f64::from(u8::from(stretched))));
            own.push(("the periodicity of an axis", f64::from(u8::from(line.periodic))));
            own.push(if stretched {
                ("a period", line.period)
            } else {
                ("a spacing", line.spacing)
            });
        }
        let mut first: Vec<f64> = own
            .iter()
            .map(|&(_, value)| if world.rank() == 0 { value } else { f64::INFINITY })
            .collect();
        world.minimum(&mut first)?;
        world.together(|| match own.iter().zip(first).find(|(own, first)| own.1 != *first) {
            None => Ok(()),
            Some(((name, own), first)) => Err(Error::new(
                FMM_ERROR_MISMATCH,
                format!("{name} differs: {own} here, but {first} on rank 0"),
            )),
        })
    }
}
