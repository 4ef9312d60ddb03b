//! Random problems that range over every option at once.

use super::api::*;
use super::inputs::{apart, indices, tabulate};
use super::meshes::Mesh;
use super::random::Random;
use crate::{ok, status};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Job {
    Solve,
    Known,
    Redistance,
    SignedTime,
    Extend,
    RedistanceAndExtend,
    ClosestPoints,
    SurfaceDistance,
}

#[derive(Clone)]
pub struct Problem {
    pub seed: u64,
    pub job: Job,
    pub size: Vec<usize>,
    pub spacing: Vec<f64>,
    pub coordinates: Vec<Option<Vec<f64>>>,
    pub periodic: Vec<bool>,
    pub order: i32,
    pub band: (f64, i32),
    pub interface: i32,
    pub exact_width: f64,
    pub extension: i32,
    pub extrapolation: i32,
    pub radius: f64,
    pub speed: Vec<f64>,
    pub walls: Vec<i32>,
    pub fixed: Vec<i32>,
    pub excluded: Vec<i32>,
    pub mesh: Mesh,
    pub sign: i32,
    pub sources: Vec<(Vec<f64>, f64)>,
    /// φ, the known times, or what a solve overwrites.
    pub array: Vec<f64>,
    pub fields: Vec<Vec<f64>>,
}

fn speeds(random: &mut Random, size: &[usize]) -> Vec<f64> {
    let (kind, contrast) = (random.below(6), random.pick(&[2.0, 100.0, 1e6, 1e9f64]));
    let (cell, barriers) = (random.pick(&[1.0, 3.0, 7.0]), random.pick(&[0.0, 0.0, 0.05, 0.3]));
    tabulate(size, |[x, y, z]| match kind {
        _ if random.chance(barriers) => 0.0,
        0 | 1 => 1.0,
        2 => 1.0 + 0.9 * (0.4 * x).sin() * (0.3 * y + 0.2 * z).cos(),
        3 => contrast.powf(-random.unit()),
        4 => contrast.powf(-([x, y, z].map(|i| (i / cell).floor()).iter().sum::<f64>() % 2.0)),
        _ => random.pick(&[1.0, 1.0 / contrast]),
    })
}

fn level_set(random: &mut Random, size: &[usize]) -> Vec<f64> {
    let mut centre = [0.0; 3];
    size.iter().zip(&mut centre).for_each(|(&n, x)| *x = random.below(2 * n) as f64 / 2.0);
    let (kind, radius) =
        (random.below(5), (1 + random.below(size.iter().max().unwrap() / 2 + 1)) as f64);
    tabulate(size, |node| {
        let distance = apart(node, centre) - radius;
        match kind {
            0 => distance,
            1 => distance * (1.5 + (0.3 * node[0] + 0.2 * node[1]).sin()),
            2 => distance + random.between(-1.5, 1.5),
            3 => distance.round(),
            _ => node[0] + node[1] - centre[0].floor() - centre[1].floor(),
        }
    })
}

impl Problem {
    /// A problem of up to about `nodes` nodes; if `full`, of nearly that many.
    pub fn random(seed: u64, nodes: usize, full: bool) -> Self {
        let random = &mut Random(seed);
        let ndim = random.pick(&[1, 2, 2, 2, 3, 3, 3, 3]);
        let longest = (nodes as f64).powf(1.0 / ndim as f64);
        let extent = |random: &mut Random| match full {
            true => (longest * random.between(0.9, 1.1)) as usize,
            false if random.chance(0.2) => 1 + random.below(3),
            false => 1 + random.below(longest as usize),
        };
        let size: Vec<usize> = (0..ndim).map(|_| extent(random)).collect();
        let (unit, uneven) =
            (random.pick(&[1.0, 0.1, 12.5, 1e-20]), random.pick(&[1.0, 1.0, 3.0, 1000.0f64]));
        let spacing: Vec<f64> = (0..ndim).map(|_| unit * uneven.powf(random.unit())).collect();
        let stretch = |random: &mut Random, a: usize| {
            let rough = random.pick(&[0.0, 0.2, 0.9]);
            let step = |_| spacing[a] * (1.0 + rough * random.pick(&[-1.0, 0.0, 0.37, 1.0]));
            let steps: Vec<f64> = (0..size[a]).map(step).collect();
            steps
                .iter()
                .scan(0.0, |sum, step| Some(std::mem::replace(sum, *sum + step)))
                .collect::<Vec<f64>>()
        };
        let coordinates: Vec<_> =
            (0..ndim).map(|a| random.chance(0.15).then(|| stretch(random, a))).collect();
        let job = random.pick(&[
            Job::Solve,
            Job::Solve,
            Job::Known,
            Job::Redistance,
            Job::SignedTime,
            Job::Extend,
        ]);
        let total: usize = size.iter().product();
        let (walled, known) = (random.pick(&[0.0, 0.0, 0.1]), random.pick(&[0.0, 0.002, 0.1]));
        let mut problem = Self {
            seed,
            job,
            periodic: (0..ndim).map(|_| random.chance(0.25)).collect(),
            order: random.pick(&[1, 2]),
            band: (
                if random.chance(0.3) {
                    spacing[0] * random.between(0.3, 12.0)
                } else {
                    f64::INFINITY
                },
                random.pick(&[0, 1, 2]),
            ),
            interface: random.pick(&[0, 0, 1, 2]),
            extension: random.pick(&[0, 0, 1, 2]),
            radius: if random.chance(0.2) { unit * random.between(0.0, 4.0) } else { 0.0 },
            speed: speeds(random, &size),
            walls: (0..total).map(|_| i32::from(random.chance(walled))).collect(),
            exact_width: 0.0,
            extrapolation: FMM_EXTRAPOLATION_NONE,
            fixed: Vec::new(),
            excluded: Vec::new(),
            mesh: Mesh::default(),
            sign: FMM_SIGN_INSIDE,
            sources: Vec::new(),
            array: level_set(random, &size).iter().map(|phi| phi * unit).collect(),
            fields: (0..1 + random.below(2))
                .map(|_| tabulate(&size, |_| random.between(-1.0, 1.0)))
                .collect(),
            size,
            spacing,
            coordinates,
        };
        if job == Job::Known {
            let given = |random: &mut Random| unit * random.pick(&[0.0, 1.0, 2.5, 7.0]);
            problem.array =
                (0..total)
                    .map(|_| {
                        if random.chance(known) {
                            given(random)
                        } else {
                            random.pick(&[-1.0, 1e30])
                        }
                    })
                    .collect();
        }
        let mut open = Vec::new();
        for number in 0..1 + random.below(4) {
            let index = random.below(total);
            open.push(index);
            let (node, on_node) = (indices(&problem.size, index), random.chance(0.5));
            let mut shift = |a: usize| {
                if on_node {
                    0.0
                } else {
                    random.between(-0.04, 0.04) * problem.spacing[a]
                }
            };
            let position = (0..ndim).map(|a| problem.position(a, node[a]) + shift(a)).collect();
            problem.sources.push((position, number as f64 * unit * random.pick(&[0.0, 3.0])));
            (problem.speed[index], problem.walls[index]) = (problem.speed[index].max(1e-3), 0);
            if job == Job::Known {
                problem.array[index] = 0.0;
            }
        }
        if problem.job == Job::Extend {
            problem.job = random.pick(&[
                Job::Extend,
                Job::Extend,
                Job::RedistanceAndExtend,
                Job::ClosestPoints,
            ]);
        }
        if random.chance(0.3) {
            problem.interface = FMM_INTERFACE_CLOSEST;
        }
        problem.exact_width = problem.spacing[0] * random.pick(&[0.0, 0.0, 0.0, 0.4, 4.5]);
        for marks in [&mut problem.fixed, &mut problem.excluded] {
            let share = random.pick(&[0.0, 0.0, 0.0, 0.002, 0.1]);
            *marks = (0..total).map(|_| i32::from(random.chance(share))).collect();
        }
        if ndim > 1 && problem.job == Job::Solve && random.chance(0.4) {
            let extent = [0, 1, 2].map(|a| {
                if a < ndim {
                    problem.size[a] as f64 * problem.spacing[a]
                } else {
                    0.0
                }
            });
            (problem.job, problem.mesh) =
                (Job::SurfaceDistance, Mesh::random(ndim, extent, random));
            problem.sign = random.below(5) as i32;
            if problem.sign == FMM_SIGN_UNDER && problem.periodic[problem.size.len() - 1] {
                problem.sign = FMM_SIGN_INSIDE;
            }
        }
        if random.chance(0.6) {
            problem.favour_special_values(open, random);
        }
        if problem.extension != FMM_EXTEND_BOTH {
            problem.extrapolation = random.pick(&[-1, -1, 0, 1, 2]);
        }
        // An extrapolation needs some known nodes.
        for at in (0..problem.excluded.len())
            .filter(|_| problem.extrapolation >= 0)
            .collect::<Vec<usize>>()
        {
            problem.excluded[at] &= i32::from(!problem.is_beside_contour(at));
        }
        problem
    }

    pub fn position(&self, axis: usize, index: usize) -> f64 {
        self.coordinates[axis].as_ref().map_or(index as f64 * self.spacing[axis], |x| x[index])
    }

    /// The next entry along an axis and its distance, unless it is a wall or beyond the end.
    pub fn step(&self, index: usize, axis: usize, by: isize) -> Option<(usize, f64)> {
        let (n, i) = (self.size[axis], indices(&self.size, index)[axis]);
        let j = (i as isize + by).rem_euclid(n as isize) as usize;
        let wraps = j as isize != i as isize + by;
        if n == 1 || (wraps && !self.periodic[axis]) {
            return None;
        }
        let x = |i| self.position(axis, i);
        let gap =
            if wraps { (x(1) - x(0) + (x(n - 1) - x(n - 2))) / 2.0 } else { (x(j) - x(i)).abs() };
        let stride: usize = self.size[..axis].iter().product();
        Some((index - i * stride + j * stride, gap)).filter(|&(other, _)| self.walls[other] == 0)
    }

    pub fn neighbours(&self, index: usize) -> impl Iterator<Item = usize> + '_ {
        (0..2 * self.size.len())
            .filter_map(move |face| Some(self.step(index, face / 2, [-1, 1][face % 2])?.0))
    }

    /// Whether φ is 0 at a neighbour, or has the other sign.
    pub fn is_beside_contour(&self, index: usize) -> bool {
        let side = |at: usize| self.array[at].partial_cmp(&0.0);
        self.neighbours(index).any(|other| side(other) != side(index))
    }

    /// A position among the nodes.
    pub fn anywhere(&self, random: &mut Random) -> Vec<f64> {
        let along = |(a, &n): (usize, &usize)| random.between(0.0, self.position(a, n - 1));
        self.size.iter().enumerate().map(along).collect()
    }

    pub fn describe(&self) -> String {
        let stretched: Vec<bool> = self.coordinates.iter().map(Option::is_some).collect();
        let Self { seed, job, size, periodic, order, band, interface, .. } = self;
        format!("seed {seed}: {job:?} {size:?}, order {order}, periodic {periodic:?}, stretched {stretched:?}, band {band:?}, start {interface}")
    }

    /// Sets everything but the sources.
    pub fn configure(&self, solver: &Solver) {
        self.configure_all_but_arrays(solver);
        let or_null = |marks: &[i32]| if marks.contains(&1) { marks.as_ptr() } else { null() };
        ok!(solver, fmm_set_speed, self.speed.as_ptr(), null());
        ok!(solver, fmm_set_mask, or_null(&self.walls), null());
        ok!(solver, fmm_set_fixed, or_null(&self.fixed), null());
        ok!(solver, fmm_set_extension_mask, or_null(&self.excluded), null());
    }

    pub fn configure_all_but_arrays(&self, solver: &Solver) {
        for a in 0..self.size.len() {
            ok!(solver, fmm_set_periodic, a as i32, self.periodic[a].into());
            if let Some(x) = &self.coordinates[a] {
                ok!(solver, fmm_set_coordinates, a as i32, x.as_ptr());
            }
        }
        ok!(solver, fmm_set_order, self.order);
        ok!(solver, fmm_set_band, self.band.0, self.band.1);
        ok!(solver, fmm_set_interface, self.interface);
        ok!(solver, fmm_set_extension, self.extension);
        ok!(solver, fmm_set_extrapolation, self.extrapolation);
        ok!(solver, fmm_set_source_radius, self.radius);
        ok!(solver, fmm_set_exact_width, self.exact_width);
        self.mesh.set(solver, self.size.len());
        ok!(solver, fmm_set_surface_sign, self.sign);
    }

    pub fn add_sources(&self, solver: &Solver) {
        for (position, time) in &self.sources {
            ok!(solver, fmm_add_source, position.as_ptr(), *time);
        }
    }

    pub fn solver(&self) -> Solver {
        let solver = Solver::new(&self.size, &self.spacing);
        self.configure(&solver);
        self.add_sources(&solver);
        solver
    }

    /// The job's status, and the arrays that it writes, one after another.
    pub fn attempt(&self, solver: &Solver) -> (i32, Vec<f64>) {
        let mut out = match self.job {
            Job::Extend => self.fields.concat(),
            Job::RedistanceAndExtend => [&self.fields.concat()[..], &self.array].concat(),
            Job::ClosestPoints => self.array.repeat(self.size.len()),
            _ => self.array.clone(),
        };
        let arrays: Vec<*mut f64> =
            out.chunks_mut(self.array.len()).map(<[f64]>::as_mut_ptr).collect();
        let (phi, last, count) =
            (self.array.as_ptr(), arrays[arrays.len() - 1], self.fields.len() as i32);
        let status = match self.job {
            Job::Solve => status!(solver, fmm_solve, last, null()),
            Job::Known => status!(solver, fmm_solve_known, last, null()),
            Job::Redistance => status!(solver, fmm_redistance, last, null()),
            Job::SignedTime => status!(solver, fmm_signed_time, last, null()),
            Job::SurfaceDistance => status!(solver, fmm_surface_distance, last, null()),
            Job::Extend => status!(solver, fmm_extend, phi, null(), count, arrays.as_ptr(), null()),
            Job::RedistanceAndExtend => status!(
                solver,
                fmm_redistance_and_extend,
                last,
                null(),
                count,
                arrays.as_ptr(),
                null()
            ),
            Job::ClosestPoints => {
                status!(solver, fmm_closest_points, phi, null(), arrays.as_ptr(), null())
            }
        };
        (status, out)
    }

    pub fn carries_fields(&self) -> bool {
        matches!(self.job, Job::Extend | Job::RedistanceAndExtend)
    }

    pub fn run(&self, solver: &Solver) -> Vec<f64> {
        let (status, out) = self.attempt(solver);
        assert!(status >= 0, "{}: {}", self.describe(), last_error());
        out
    }
}
