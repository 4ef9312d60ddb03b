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

/// The job's status, and for each box the arrays that the job writes.
fn run_on_boxes(problem: &Problem, solver: &Solver, patches: &[Patch]) -> (i32, Vec<Vec<f64>>) {
    let size = &problem.size;
    assert_eq!(set_boxes(solver, size.len(), patches), 0, "{}", last_error());
    let fields = (FMM_ARRAY_FIELD..).zip(&problem.fields);
    for (number, patch) in (0..).zip(patches) {
        for (array, values) in [(FMM_ARRAY_PHI, &problem.array), (FMM_ARRAY_SPEED, &problem.speed)]
            .into_iter()
            .chain(fields.clone())
        {
            ok!(solver, fmm_put_box, number, array, patch.of(size, values).as_ptr(), null());
        }
        for (flags, values) in
            (FMM_FLAGS_WALL..).zip([&problem.walls, &problem.fixed, &problem.excluded])
        {
            // A later put takes the place of an earlier one.
            if problem.seed % 3 == 0 {
                ok!(solver, fmm_put_box_flags, number, flags, &1, [0; 3].as_ptr());
            }
            ok!(solver, fmm_put_box_flags, number, flags, patch.of(size, values).as_ptr(), null());
        }
    }
    let mut arrays: Vec<i32> =
        fields.map(|field| field.0).filter(|_| problem.carries_fields()).collect();
    arrays.extend((problem.job != Job::Extend).then_some(FMM_ARRAY_PHI));
    let job = match problem.job {
        Job::Solve => FMM_JOB_SOLVE,
        Job::Known => FMM_JOB_SOLVE_KNOWN,
        Job::Redistance | Job::ClosestPoints => FMM_JOB_REDISTANCE,
        Job::SignedTime => FMM_JOB_SIGNED_TIME,
        Job::Extend => FMM_JOB_EXTEND,
        Job::RedistanceAndExtend => FMM_JOB_REDISTANCE_AND_EXTEND,
        Job::SurfaceDistance => FMM_JOB_SURFACE_DISTANCE,
    };
    let status = status!(solver, fmm_run_boxes, job);
    let get = |number: usize, array: i32| {
        let mut values = vec![0.0; patches[number].size.iter().product()];
        ok!(solver, fmm_get_box, number as i64, array, values.as_mut_ptr(), null());
        values
    };
    let of_box = |number: usize| arrays.iter().flat_map(|&array| get(number, array)).collect();
    (status, (0..patches.len()).filter(|_| status >= 0).map(of_box).collect())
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
    problem.job = if problem.job == Job::ClosestPoints { Job::Redistance } else { problem.job };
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
        refused(
            set_boxes(solver, 3, &with(cube(5, 3))),
            "box 0 of rank 1 overlaps box 1 of rank 1",
        );
        refused(
            set_boxes(solver, 3, &with(cube(2, 1))),
            "box 1 of rank 1 overlaps box 0 of rank 0",
        );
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
        refused(run(if rank == 2 { 7 } else { FMM_JOB_REDISTANCE }), "rank 2: the job is 7");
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
