//! Random boxes, holes and owners, against one array whose uncovered nodes are walls.

use crate::channels::on_ranks;
use crate::support::api::*;
use crate::support::inputs::{apart, tabulate};
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub first: [usize; 3],
    pub size: [usize; 3],
    pub owner: usize,
}

impl Patch {
    /// The entries of its nodes in an array of the whole grid.
    pub fn entries(&self, whole: &[usize]) -> Vec<usize> {
        let entry = |node: [f64; 3]| {
            (0..whole.len()).rev().fold(0, |at, a| at * whole[a] + self.first[a] + node[a] as usize)
        };
        tabulate(&self.size, entry)
    }

    fn of<T: Copy>(&self, whole: &[usize], values: &[T]) -> Vec<T> {
        self.entries(whole).into_iter().map(|at| values[at]).collect()
    }
}

pub fn random_patches(size: &[usize], ranks: usize, random: &mut Random) -> Vec<Patch> {
    let mut patches = vec![Patch {
        first: [0; 3],
        size: [0, 1, 2].map(|a| *size.get(a).unwrap_or(&1)),
        owner: 0,
    }];
    let (aligned, holes) = (random.chance(0.2), random.pick(&[0.0, 0.1, 0.5]));
    for _ in 0..random.pick(&[1, 6, 30, 200]) {
        let (at, a) = (random.below(patches.len()), random.below(size.len()));
        let anywhere = random.below(patches[at].size[a]);
        let cut = if aligned { anywhere / 8 * 8 } else { random.pick(&[1, anywhere, anywhere]) };
        if cut > 0 && cut < patches[at].size[a] {
            let mut rest = patches[at];
            (patches[at].size[a], rest.first[a], rest.size[a]) =
                (cut, rest.first[a] + cut, rest.size[a] - cut);
            patches.push(rest);
        }
    }
    patches.retain(|_| !random.chance(holes));
    patches.iter_mut().for_each(|patch| patch.owner = random.below(ranks));
    patches
}

pub fn set_boxes(solver: &Solver, ndim: usize, patches: &[Patch]) -> i32 {
    let list = |part: fn(&Patch) -> [usize; 3]| -> Vec<i64> {
        patches
            .iter()
            .flat_map(|patch| part(patch).map(|n| n as i64).into_iter().take(ndim))
            .collect()
    };
    status!(
        solver,
        fmm_set_boxes,
        patches.len() as i64,
        list(|patch| patch.first).as_ptr(),
        list(|patch| patch.size).as_ptr()
    )
}

/// A box's part of a problem's arrays.
pub struct Arrays {
    pub phi: Vec<f64>,
    pub speed: Vec<f64>,
    pub fields: Vec<Vec<f64>>,
    /// In the order of the `FMM_FLAGS_` constants.
    pub flags: [Vec<i32>; 3],
}

impl Arrays {
    /// Those at some `entries`. Where there is none they hold what would spoil any job that read it.
    pub fn of(problem: &Problem, entries: &[Option<usize>]) -> Self {
        let values =
            |all: &Vec<f64>| entries.iter().map(|at| at.map_or(f64::NAN, |at| all[at])).collect();
        let marks = |all: &Vec<i32>| entries.iter().map(|at| at.map_or(1, |at| all[at])).collect();
        Self {
            phi: values(&problem.array),
            speed: values(&problem.speed),
            fields: problem.fields.iter().map(values).collect(),
            flags: [&problem.walls, &problem.fixed, &problem.excluded].map(marks),
        }
    }

    /// The arrays that the job writes, as `Problem::attempt` lists them, each after its constant.
    pub fn written(&self, problem: &Problem) -> Vec<(i32, &Vec<f64>)> {
        let fields = (FMM_ARRAY_FIELD..).zip(&self.fields).filter(|_| problem.carries_fields());
        match problem.job {
            Job::ClosestPoints => {
                (FMM_ARRAY_FIELD..).zip(vec![&self.phi; problem.size.len()]).collect()
            }
            Job::Extend => fields.collect(),
            _ => fields.chain([(FMM_ARRAY_PHI, &self.phi)]).collect(),
        }
    }
}

/// The job's status, and for each box the arrays that the job writes.
pub fn put_run_and_get(
    problem: &Problem,
    solver: &Solver,
    boxes: &[Arrays],
) -> (i32, Vec<Vec<f64>>) {
    for (number, arrays) in (0..).zip(boxes) {
        let inputs = [(FMM_ARRAY_PHI, &arrays.phi), (FMM_ARRAY_SPEED, &arrays.speed)];
        for (array, values) in inputs.into_iter().chain(arrays.written(problem)) {
            ok!(solver, fmm_put_box, number, array, values.as_ptr(), null());
        }
        for (flags, values) in (FMM_FLAGS_WALL..).zip(&arrays.flags) {
            // A later put takes the place of an earlier one.
            if problem.seed % 3 == 0 {
                ok!(solver, fmm_put_box_flags, number, flags, &1, [0; 3].as_ptr());
            }
            let values = if values.contains(&1) { values.as_ptr() } else { null() };
            ok!(solver, fmm_put_box_flags, number, flags, values, null());
        }
    }
    let job = match problem.job {
        Job::Solve => FMM_JOB_SOLVE,
        Job::Known => FMM_JOB_SOLVE_KNOWN,
        Job::Redistance => FMM_JOB_REDISTANCE,
        Job::SignedTime => FMM_JOB_SIGNED_TIME,
        Job::Extend => FMM_JOB_EXTEND,
        Job::RedistanceAndExtend => FMM_JOB_REDISTANCE_AND_EXTEND,
        Job::SurfaceDistance => FMM_JOB_SURFACE_DISTANCE,
        Job::ClosestPoints => FMM_JOB_CLOSEST_POINTS,
    };
    let status = status!(solver, fmm_run_boxes, job);
    let get = |(number, arrays): (i64, &Arrays)| {
        let get = |(array, values): (i32, &Vec<f64>)| {
            let mut values = values.clone();
            ok!(solver, fmm_get_box, number, array, values.as_mut_ptr(), null());
            values
        };
        arrays.written(problem).into_iter().flat_map(get).collect()
    };
    (status, (0..).zip(boxes).filter(|_| status >= 0).map(get).collect())
}

fn run_on_boxes(problem: &Problem, solver: &Solver, patches: &[Patch]) -> (i32, Vec<Vec<f64>>) {
    assert_eq!(set_boxes(solver, problem.size.len(), patches), 0, "{}", last_error());
    let arrays = |patch: &Patch| {
        Arrays::of(problem, &patch.entries(&problem.size).into_iter().map(Some).collect::<Vec<_>>())
    };
    put_run_and_get(problem, solver, &patches.iter().map(arrays).collect::<Vec<_>>())
}

fn leaves_nodes_out(problem: &Problem, patches: &[Patch]) -> bool {
    patches.iter().map(|patch| patch.size.iter().product::<usize>()).sum::<usize>()
        < problem.array.len()
}

/// Two sets of boxes in turn, on the same solvers.
fn assert_bits_of_one_array(mut problem: Problem, threads: i32) {
    let random = &mut Random(problem.seed);
    let ranks = random.pick(&[1, 1, 2, 2, 3, 5, 8]);
    problem.radius = if ranks > 1 { 0.0 } else { problem.radius };
    let levels = [(); 2].map(|()| {
        let (patches, mut whole) = (random_patches(&problem.size, ranks, random), problem.clone());
        // Nothing but that they are walls may matter of the uncovered nodes.
        whole.walls.fill(1);
        patches
            .iter()
            .flat_map(|patch| patch.entries(&problem.size))
            .for_each(|at| whole.walls[at] = problem.walls[at]);
        let mut expected = whole.attempt(&whole.solver().serial());
        if problem.job == Job::SurfaceDistance
            && expected.0 >= 0
            && leaves_nodes_out(&problem, &patches)
        {
            // The border of a level starts exactly, which walls do not. One rank then sets the bits.
            let solver = Solver::new(&problem.size, &problem.spacing);
            problem.configure_all_but_arrays(&solver);
            for (patch, values) in patches.iter().zip(run_on_boxes(&problem, &solver, &patches).1) {
                patch
                    .entries(&problem.size)
                    .into_iter()
                    .zip(values)
                    .for_each(|(at, x)| expected.1[at] = x);
            }
        }
        (patches, expected)
    });
    let on_rank = |rank: usize, solver: &Solver| {
        problem.configure_all_but_arrays(solver);
        problem.add_sources(solver);
        ok!(solver, fmm_set_threads, threads);
        for (patches, (status, expected)) in &levels {
            let own: Vec<Patch> =
                patches.iter().filter(|patch| patch.owner == rank).copied().collect();
            let actual = run_on_boxes(&problem, solver, &own);
            assert_eq!(actual.0, *status, "{}: {}", problem.describe(), last_error());
            for (patch, actual) in own.iter().zip(actual.1) {
                let expected: Vec<f64> = expected
                    .chunks(problem.array.len())
                    .flat_map(|array| patch.of(&problem.size, array))
                    .collect();
                assert_same_bits(
                    &actual,
                    &expected,
                    &format!("{}, {patch:?} of {ranks} ranks", problem.describe()),
                );
            }
        }
    };
    match ranks {
        1 => on_rank(0, &Solver::new(&problem.size, &problem.spacing)),
        _ => attached(ranks, &problem.size, &problem.spacing, on_rank),
    }
}

pub fn attached(
    ranks: usize,
    size: &[usize],
    spacing: &[f64],
    body: impl Fn(usize, &Solver) + Sync,
) {
    on_ranks(ranks, |post| {
        let solver = Solver::new(size, spacing);
        ok!(solver, fmm_attach_peer_transport, &post.peer_table());
        body(post.rank, &solver);
    });
}

#[test]
fn any_boxes_on_any_ranks_give_the_bits_of_one_array() {
    seeds(400).for_each(|seed| {
        assert_bits_of_one_array(Problem::random(seed + 40_000_000, 8000, false), 1)
    });
}

#[test]
fn large_sets_of_boxes_give_them_on_threads_too() {
    seeds(12).for_each(|seed| {
        assert_bits_of_one_array(Problem::random(seed + 41_000_000, 120_000, true), 3)
    });
}

fn cube(first: usize, size: usize) -> Patch {
    Patch { first: [first; 3], size: [size; 3], owner: 0 }
}

#[test]
fn a_box_far_out_in_a_huge_index_space_is_solved_as_near_its_origin() {
    let phi = tabulate(&[21; 3], |node| 2.0 * (apart(node, [10.2, 9.7, 10.0]) - 6.0));
    let [near, far] = [(64, 11), (60_000, 51_203)].map(|(nodes, first)| {
        let (solver, mut phi) =
            (Solver::unit(&[nodes; 3]).order(2).start(FMM_INTERFACE_CLOSEST), phi.clone());
        assert_eq!(set_boxes(&solver, 3, &[cube(first, 21)]), 0);
        ok!(solver, fmm_put_box, 0, FMM_ARRAY_PHI, phi.as_ptr(), null());
        ok!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE);
        ok!(solver, fmm_get_box, 0, FMM_ARRAY_PHI, phi.as_mut_ptr(), null());
        phi
    });
    assert_close(&near[10 + 21 * (10 + 21 * 20)..][..1], &[4.0065], 0.05);
    assert_same_bits(&far, &near, "far out");
}

#[test]
fn a_rank_sends_each_neighbour_one_message_in_a_restart() {
    attached(3, &[40, 40], &[1.0; 2], |rank, solver| {
        let own = |at: &usize| (at % 10 + at / 10) % 3 == rank;
        let patch = |at: usize| Patch {
            first: [at % 10 * 4, at / 10 * 4, 0],
            size: [4, 4, 1],
            owner: rank,
        };
        assert_eq!(set_boxes(solver, 2, &(0..100).filter(own).map(patch).collect::<Vec<_>>()), 0);
        ok!(solver, fmm_add_source, [3.0, 3.0].as_ptr(), 0.0);
        ok!(solver, fmm_run_boxes, FMM_JOB_SOLVE);
        assert_eq!(
            solver.statistic(FMM_STAT_MESSAGES),
            2 * (solver.statistic(FMM_STAT_RESTARTS) + 1)
        );
    });
}

#[test]
fn one_ranks_mistake_names_the_box_fails_all_ranks_and_changes_nothing() {
    attached(3, &[12; 3], &[1.0; 3], |rank, solver| {
        let refused = |status: i32, cause: &str| {
            assert!(
                status == FMM_ERROR_ARGUMENT && last_error().contains(cause),
                "{status}: {}",
                last_error()
            );
        };
        // The last rank has no boxes.
        let with = |extra: Patch| [vec![cube(0, 3)], vec![cube(3, 3), extra], vec![]][rank].clone();
        let (own, mut values) = (with(cube(6, 3)), tabulate(&[3; 3], |x| 2.0 * (x[0] - 0.5)));
        let put = |number: usize, array: i32, values: &[f64]| {
            status!(solver, fmm_put_box, number as i64, array, values.as_ptr(), null())
        };
        let run = |job: i32| status!(solver, fmm_run_boxes, job);
        refused(run(FMM_JOB_REDISTANCE), "call fmm_set_boxes first");
        assert_eq!(set_boxes(solver, 3, &own), 0);
        refused(set_boxes(solver, 3, &with(cube(10, 3))), "box 1 of rank 1 leaves the index space");
        refused(set_boxes(solver, 3, &with(cube(10, 0))), "box 1 of rank 1 has the size 0");
        assert!(rank == 2 || put(0, FMM_ARRAY_PHI, &values) == 0);
        refused(run(FMM_JOB_REDISTANCE), "phi of box 1 of rank 1 was not put");
        if rank == 1 {
            refused(
                status!(solver, fmm_get_box, 0, FMM_ARRAY_PHI, values.as_mut_ptr(), null()),
                "box 0 of rank 1 has no result yet",
            );
            assert_eq!(put(1, FMM_ARRAY_PHI, &values), 0);
            refused(put(2, FMM_ARRAY_PHI, &values), "there is no box 2 of rank 1");
        }
        refused(run(FMM_JOB_REDISTANCE), "a put of box 2 of rank 1 failed");
        refused(run(if rank == 2 { 8 } else { FMM_JOB_REDISTANCE }), "rank 2: the job is 8");
        assert_eq!(
            run(if rank == 2 { FMM_JOB_EXTEND } else { FMM_JOB_REDISTANCE }),
            FMM_ERROR_MISMATCH
        );
        assert_eq!(run(FMM_JOB_REDISTANCE), 0);
        assert!(
            rank != 0
                || [FMM_ARRAY_SPEED, FMM_ARRAY_FIELD].map(|array| put(0, array, &[2.0; 27]))
                    == [0; 2]
        );
        refused(run(FMM_JOB_SIGNED_TIME), "the speed of box 0 of rank 1 was not put");
        refused(run(FMM_JOB_REDISTANCE_AND_EXTEND), "FIELD + 0 of box 0 of rank 1 was not put");
        assert_eq!(
            status!(solver, fmm_redistance, values.as_mut_ptr(), null()),
            FMM_ERROR_UNSUPPORTED
        );
        for number in 0..own.len() {
            ok!(solver, fmm_get_box, number as i64, FMM_ARRAY_PHI, values.as_mut_ptr(), null());
            assert_eq!(values, tabulate(&[3; 3], |x| x[0] - 0.5));
        }
    });
    on_ranks(2, |post| {
        let solver = Solver::unit(&[8, 8 + post.rank]);
        ok!(solver, fmm_attach_peer_transport, &post.peer_table());
        assert_eq!(set_boxes(&solver, 2, &[]), FMM_ERROR_MISMATCH);
    });
}

#[test]
fn a_put_without_values_removes_a_field_or_the_speed() {
    let (solver, mut phi) = (Solver::unit(&[4]), [-1.0, 1.0, 3.0, 5.0]);
    let put = |array: i32, values: *const f64| ok!(solver, fmm_put_box, 0, array, values, null());
    assert_eq!(set_boxes(&solver, 1, &[cube(0, 4)]), 0);
    put(FMM_ARRAY_PHI, phi.as_ptr());
    put(FMM_ARRAY_FIELD, phi.as_ptr());
    put(FMM_ARRAY_FIELD + 1, [f64::NAN; 4].as_ptr());
    assert_eq!(status!(solver, fmm_run_boxes, FMM_JOB_EXTEND), FMM_ERROR_ARGUMENT);
    put(FMM_ARRAY_FIELD + 1, null());
    ok!(solver, fmm_run_boxes, FMM_JOB_EXTEND);
    for (speed, last) in [([0.5; 4].as_ptr(), 5.0), (null(), 2.5)] {
        put(FMM_ARRAY_SPEED, speed);
        ok!(solver, fmm_run_boxes, FMM_JOB_SIGNED_TIME);
        ok!(solver, fmm_get_box, 0, FMM_ARRAY_PHI, phi.as_mut_ptr(), null());
        assert_eq!(phi[3], last);
    }
}

#[test]
fn closest_points_need_no_put_and_are_no_field_to_extend() {
    let (solver, mut points) = (Solver::unit(&[9]), [0.0; 9]);
    assert_eq!(set_boxes(&solver, 1, &[cube(0, 9)]), 0);
    for contour in [7.25, 1.25] {
        ok!(
            solver,
            fmm_put_box,
            0,
            FMM_ARRAY_PHI,
            tabulate(&[9], |x| x[0] - contour).as_ptr(),
            null()
        );
        ok!(solver, fmm_run_boxes, FMM_JOB_CLOSEST_POINTS);
    }
    ok!(solver, fmm_run_boxes, FMM_JOB_EXTEND);
    // A job that fails keeps them.
    ok!(solver, fmm_put_box, 0, FMM_ARRAY_PHI, [f64::NAN; 9].as_ptr(), null());
    assert_eq!(status!(solver, fmm_run_boxes, FMM_JOB_CLOSEST_POINTS), FMM_ERROR_ARGUMENT);
    ok!(solver, fmm_get_box, 0, FMM_ARRAY_FIELD, points.as_mut_ptr(), null());
    assert_close(&points[..5], &[1.25; 5], 1e-9);
    assert!(points[5..].iter().all(|point| point.is_nan()));
}

/// Runs of blocks then hold one value, or cease to, and their room is used again.
#[test]
fn a_clamped_drop_that_moves_through_ragged_boxes_has_the_bits_of_one_array() {
    for (seed, size) in seeds(6).zip([&[150, 120][..], &[60, 40, 40]].into_iter().cycle()) {
        let mut patches = random_patches(size, 1, &mut Random(seed + 42_000_000));
        patches.push(Patch {
            first: [0; 3],
            size: [size[0], size[1], *size.get(2).unwrap_or(&1)],
            owner: 0,
        });
        let [one, boxes] = [(); 2].map(|()| Solver::unit(size));
        [&one, &boxes].iter().for_each(|solver| ok!(solver, fmm_set_band, 3.0, FMM_OUTSIDE_CLAMP));
        assert_eq!(set_boxes(&boxes, size.len(), &patches), 0);
        for (step, clamp) in [4.0, 3.0, 99.0, 3.0, 3.0].into_iter().enumerate() {
            let centre = [9.0 + 11.0 * step as f64, 20.0, 20.0 * (size.len() - 2) as f64];
            let phi = tabulate(size, |x| (apart(x, centre) - 17.3).clamp(-clamp, clamp));
            for (number, patch) in (0..).zip(&patches) {
                ok!(
                    boxes,
                    fmm_put_box,
                    number,
                    FMM_ARRAY_PHI,
                    patch.of(size, &phi).as_ptr(),
                    null()
                );
            }
            ok!(boxes, fmm_run_boxes, FMM_JOB_REDISTANCE);
            let mut found = phi.clone();
            ok!(
                boxes,
                fmm_get_box,
                patches.len() as i64 - 1,
                FMM_ARRAY_PHI,
                found.as_mut_ptr(),
                null()
            );
            assert_same_bits(&found, &one.redistance(phi), &format!("seed {seed}, step {step}"));
        }
    }
}
