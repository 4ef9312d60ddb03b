//! Joins a solver to the other ranks, and keeps their jobs in step.

use super::{jobs::Needs, Solver};
use crate::error::{require, Cause, Error, Result};
use crate::grid::face::{Face, FACES};
use crate::grid::{by_axis, layout::Layout};
use crate::ranks::{topology::Topology, world::World, Ranks, Transport};

impl Solver {
    /// Collective. `solver` is an error on a rank that has no usable solver.
    pub fn attach(
        solver: Result<&mut Self>,
        transport: Box<dyn Transport>,
        neighbours: Result<[i32; FACES]>,
    ) -> Result<()> {
        let world = World(Some(&*transport));
        let (solver, topology, periodic, rearranged) = world.collectively("mpi_attach", || {
            let solver = solver?;
            let topology = solver.find_place(world, neighbours?)?;
            // An axis that no rank continues keeps its own setting.
            let periodic = by_axis(|axis| {
                topology.periodic[axis] || (solver.lines[axis].periodic && !topology.split()[axis])
            });
            let rearranged = solver.rearranged(solver.ghosts, periodic, Some(&topology))?;
            Ok((solver, topology, periodic, rearranged))
        })?;
        solver.adopt(rearranged);
        solver.lines.iter_mut().zip(periodic).for_each(|(line, periodic)| line.periodic = periodic);
        solver.ranks = Some(Ranks { transport, topology: Some(topology) });
        Ok(())
    }

    /// Collective, as `attach`, for a solver that is to hold boxes.
    pub fn attach_for_boxes(
        solver: Result<&mut Self>,
        transport: Box<dyn Transport>,
    ) -> Result<()> {
        let solver = World(Some(&*transport)).collectively("mpi_attach_boxes", || {
            let solver = solver?;
            solver.check_unattached().map(|()| solver)
        })?;
        solver.ranks = Some(Ranks { transport, topology: None });
        Ok(())
    }

    fn check_unattached(&self) -> Result<()> {
        require!(self.ranks.is_none(), "the solver is already attached");
        require!(self.boxes.is_none(), "the solver has boxes; attach it before fmm_set_boxes");
        Ok(())
    }

    /// Collective.
    pub(super) fn check_same_index_space(&self) -> Result<()> {
        let mut own = vec![("the number of axes", self.layout.ndim as f64)];
        own.extend(self.sizes().map(|nodes| ("the size of an axis", nodes as f64)));
        own.extend(self.ghosts_that_must_agree());
        // That decides which boxes a ghost lies in.
        let wraps = by_axis(|axis| self.lines[axis].periodic && self.ghosts.layers[axis] > 0);
        own.extend(wraps.map(|wraps| ("the periodicity of an axis", f64::from(u8::from(wraps)))));
        self.check_same(&own)
    }

    fn ghosts_that_must_agree(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let layers = self.ghosts.layers.map(|count| ("the number of ghost layers", count as f64));
        let uncovered = f64::from(self.ghosts.uncovered as u8);
        layers.into_iter().chain([("the FMM_GHOSTS_ constant", uncovered)])
    }

    pub(super) fn sizes(&self) -> [usize; 3] {
        self.lines.each_ref().map(|line| line.size as usize)
    }

    fn find_place(&self, world: World, neighbours: [i32; FACES]) -> Result<Topology> {
        self.check_unattached()?;
        let Layout { ndim, base, .. } = self.layout;
        for (face, rank) in Face::all(3).zip(neighbours).filter(|&(_, rank)| rank >= 0) {
            let (axis, ranks) = (face.axis() as i64 + base, world.ranks());
            require!(
                face.axis() < ndim,
                "there is a neighbour on axis {axis}, but the grid has {ndim} axes"
            );
            require!(
                (rank as usize) < ranks,
                "a neighbour is rank {rank}, but there are {ranks} ranks"
            );
        }
        Topology::discover(world, ndim, self.sizes(), neighbours, base as usize)
    }

    /// Collective: fails unless every rank runs the job with rank 0's settings.
    pub(super) fn check_agreement(&self, job: &Needs) -> Result<()> {
        if self.world().ranks() == 1 {
            return Ok(());
        }
        let mut own = vec![("the number of fields", job.fields as f64)];
        own.extend(self.settings.that_must_agree());
        own.push(("the up axis, counted from 0,", self.up_axis() as f64));
        own.extend(self.ghosts_that_must_agree());
        for line in &self.lines {
            let stretched = line.coordinates.is_some();
            own.push(("the use of coordinates on an axis", f64::from(u8::from(stretched))));
            own.push(("the periodicity of an axis", f64::from(u8::from(line.periodic))));
            own.push(if stretched {
                ("a period", line.period)
            } else {
                ("a spacing", line.spacing)
            });
            // With boxes every rank describes the whole grid. With arrays these differ, and count as 0.
            let of_whole = |value: f64| if self.boxes.is_some() { value } else { 0.0 };
            own.push((
                "an origin",
                of_whole(if job.positions && !stretched { line.origin } else { 0.0 }),
            ));
            let coordinates = line.coordinates.iter().flat_map(|x| x.iter());
            let sum =
                coordinates.fold(0u64, |sum, x| sum.wrapping_mul(31).wrapping_add(x.to_bits()));
            own.push((
                "the checksum of an axis's coordinates",
                of_whole(f64::from((sum ^ sum >> 32) as u32)),
            ));
        }
        self.check_same(&own)
    }

    /// Collective: fails unless this rank has rank 0's values.
    pub(super) fn check_same(&self, own: &[(&str, f64)]) -> Result<()> {
        let world = self.world();
        let mut first: Vec<f64> = own
            .iter()
            .map(|&(_, value)| if world.rank() == 0 { value } else { f64::INFINITY })
            .collect();
        world.minimum(&mut first)?;
        let Some((&(name, value), first)) =
            own.iter().zip(first).find(|(own, first)| own.1 != *first)
        else {
            return Ok(());
        };
        Err(Error::new(
            Cause::Mismatch,
            format!("{name} differs: {value} here, but {first} on rank 0"),
        ))
    }
}
