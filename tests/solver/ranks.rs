//! Subdomains, over random cuts of random problems.

use crate::channels::on_ranks;
use crate::support::api::*;
use crate::support::inputs::{indices, largest, tabulate};
use crate::support::meshes::Mesh;
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};
use std::ffi::c_void;
use std::ops::Range;

/// Where the subdomains begin and end along each axis.
pub struct Cuts(Vec<Vec<usize>>);

impl Cuts {
    pub fn random(size: &[usize], random: &mut Random) -> Self {
        let mut cuts: Vec<Vec<usize>> = size.iter().map(|&n| vec![0, n]).collect();
        for _ in 0..3 {
            let a = random.below(size.len());
            let anywhere = random.below(size[a]);
            cuts[a].push(random.pick(&[1, 2, anywhere, anywhere, anywhere]).min(size[a]));
            cuts[a].sort_unstable();
            cuts[a].dedup();
        }
        Self(cuts)
    }

    pub fn counts(&self) -> Vec<usize> {
        self.0.iter().map(|cuts| cuts.len() - 1).collect()
    }

    pub fn ranges(&self, rank: usize) -> Vec<Range<usize>> {
        self.0
            .iter()
            .zip(indices(&self.counts(), rank))
            .map(|(cuts, at)| cuts[at]..cuts[at + 1])
            .collect()
    }

    pub fn neighbours(&self, rank: usize, periodic: &[bool]) -> [i32; 6] {
        let (counts, mut neighbours) = (self.counts(), [-1; 6]);
        for face in 0..2 * counts.len() {
            let (a, step) = (face / 2, counts[..face / 2].iter().product::<usize>() as i32);
            let (at, count) = (indices(&counts, rank)[a] as i32, counts[a] as i32);
            let next = at + [-1, 1][face % 2];
            if periodic[a] || (0..count).contains(&next) {
                neighbours[face] = rank as i32 + (next.rem_euclid(count) - at) * step;
            }
        }
        neighbours
    }

    /// A rank's part of an array of the whole grid.
    fn part<T: Copy>(&self, rank: usize, whole: &[T]) -> Vec<T> {
        let ranges = self.ranges(rank);
        tabulate(&ranges.iter().map(Range::len).collect::<Vec<_>>(), |node| {
            let axes = ranges.iter().zip(&self.0).zip(node).rev();
            whole[axes.fold(0, |at, ((range, cuts), i)| {
                at * cuts[cuts.len() - 1] + range.start + i as usize
            })]
        })
    }

    /// Runs `body` on every rank, with its part of the problem and its attached solver.
    fn run<T: Send>(
        &self,
        whole: &Problem,
        body: impl Fn(usize, Problem, &Solver) -> T + Sync,
    ) -> Vec<T> {
        on_ranks(self.counts().iter().product(), |post| {
            let rank = post.rank;
            let (ranges, mut part) = (self.ranges(rank), whole.clone());
            part.size = ranges.iter().map(Range::len).collect();
            (part.speed, part.walls, part.array) = (
                self.part(rank, &whole.speed),
                self.part(rank, &whole.walls),
                self.part(rank, &whole.array),
            );
            (part.fixed, part.excluded) =
                (self.part(rank, &whole.fixed), self.part(rank, &whole.excluded));
            part.fields = whole.fields.iter().map(|field| self.part(rank, field)).collect();
            for (x, range) in part.coordinates.iter_mut().zip(&ranges) {
                *x = x.as_ref().map(|x| x[range.clone()].to_vec());
            }
            let solver = Solver::new(&part.size, &part.spacing);
            let origin: Vec<f64> =
                (0..ranges.len()).map(|a| whole.position(a, ranges[a].start)).collect();
            ok!(solver, fmm_set_origin, origin.as_ptr());
            part.configure(&solver);
            post.neighbours = self.neighbours(rank, &whole.periodic);
            ok!(solver, fmm_attach_transport, &post.face_table(), post.neighbours.as_ptr());
            // One rank may give the sources for all.
            if rank == 0 || whole.seed % 2 == 0 {
                part.add_sources(&solver);
            }
            body(rank, part, &solver)
        })
    }
}

#[test]
fn any_cut_gives_the_bits_of_one_process() {
    // The extra seed has a contour two nodes from a rank, beyond a subdomain of one node.
    for seed in seeds(400).chain([2190]) {
        let mut whole = Problem::random(seed + 12_000_000, 10_000, false);
        whole.radius = 0.0;
        let cuts = Cuts::random(&whole.size, &mut Random(seed));
        let (status, expected) = whole.attempt(&whole.solver().serial());
        for (rank, actual) in
            cuts.run(&whole, |_, part, solver| part.attempt(solver)).into_iter().enumerate()
        {
            let context = format!("{}, cuts {:?}, rank {rank}", whole.describe(), cuts.0);
            let expected: Vec<f64> = expected
                .chunks(whole.array.len())
                .flat_map(|array| cuts.part(rank, array))
                .collect();
            assert_eq!(actual.0, status, "{context}");
            assert_same_bits(&actual.1, &expected, &context);
        }
    }
}

#[test]
fn a_rank_needs_only_the_facets_within_the_exact_width_of_its_nodes() {
    let problems = seeds(1200).map(|seed| Problem::random(seed + 13_000_000, 4000, false));
    for mut whole in problems.filter(|problem| problem.job == Job::SurfaceDistance) {
        let ndim = whole.size.len();
        whole.sources.clear();
        (whole.coordinates, whole.periodic) = (vec![None; ndim], vec![false; ndim]);
        (whole.sign, whole.exact_width) = (
            whole.sign.clamp(FMM_SIGN_NONE, FMM_SIGN_NORMAL),
            2.0 * largest(whole.spacing.iter().copied()),
        );
        let is_near = |facet: &Vec<[f64; 3]>, ranges: &[Range<usize>]| {
            ranges.iter().enumerate().all(|(a, range)| {
                facet
                    .iter()
                    .any(|x| x[a] >= whole.position(a, range.start) - 1.01 * whole.exact_width)
                    && facet.iter().any(|x| {
                        x[a] <= whole.position(a, range.end - 1) + 1.01 * whole.exact_width
                    })
            })
        };
        let near = |ranges: &[Range<usize>]| {
            Mesh(whole.mesh.0.iter().filter(|facet| is_near(facet, ranges)).cloned().collect())
        };
        let cuts = Cuts::random(&whole.size, &mut Random(whole.seed));
        let all = Problem {
            mesh: near(&whole.size.iter().map(|&n| 0..n).collect::<Vec<_>>()),
            ..whole.clone()
        };
        let (status, expected) = all.attempt(&all.solver());
        cuts.run(&whole, |rank, part, solver| {
            near(&cuts.ranges(rank)).set(solver, ndim);
            let actual = part.attempt(solver);
            assert_eq!(actual.0, status);
            assert_same_bits(&actual.1, &cuts.part(rank, &expected), &whole.describe());
        });
    }
}

#[test]
fn one_ranks_mistake_fails_every_rank_alike_and_changes_nothing() {
    unsafe extern "C" fn cancel(fraction: f64, _: *mut c_void) -> i32 {
        (fraction > 0.0).into()
    }
    type Mistake = fn(&mut Problem, &Solver);
    let mistakes: [(Mistake, i32, &str); 5] = [
        (|part, _| part.array.fill(f64::NAN), FMM_ERROR_ARGUMENT, "phi is NaN"),
        (|part, _| part.job = Job::SignedTime, FMM_ERROR_MISMATCH, "kind of job differs"),
        (
            |part, solver| ok!(solver, fmm_set_order, 3 - part.order),
            FMM_ERROR_MISMATCH,
            "order differs",
        ),
        (
            |_, solver| ok!(solver, fmm_set_method, FMM_METHOD_HEAP),
            FMM_ERROR_UNSUPPORTED,
            "heap method",
        ),
        (
            |_, solver| ok!(solver, fmm_set_progress, Some(cancel), null_mut()),
            FMM_ERROR_CANCELLED,
            "cancelled",
        ),
    ];
    for (seed, (mistake, expected, cause)) in (0..20).zip(mistakes.iter().cycle()) {
        let whole = Problem { job: Job::Redistance, ..Problem::random(seed, 5000, true) };
        let cuts = Cuts(whole.size.iter().map(|&n| vec![0, n / 2, n]).collect());
        cuts.run(&whole, |rank, mut part, solver| {
            if rank == 1 {
                mistake(&mut part, solver);
            }
            let ((status, array), message) = (part.attempt(solver), last_error());
            assert!(
                status == *expected && message.starts_with("rank 1: ") && message.contains(cause),
                "{status}: {message}"
            );
            assert_same_bits(&array, &part.array, "the caller's array");
        });
    }
}

#[test]
fn calls_that_need_the_whole_grid_say_that_they_are_not_supported() {
    let whole = Problem { job: Job::Solve, radius: 0.0, ..Problem::random(1, 500, true) };
    let cuts = Cuts(whole.size.iter().map(|&n| vec![0, n / 2, n]).collect());
    cuts.run(&whole, |_, mut part, solver| {
        let (array, x, mut labels) = (part.array.as_mut_ptr(), [0.0; 3], part.walls.clone());
        let refused = |status| {
            assert!(status == FMM_ERROR_UNSUPPORTED && last_error().contains("not supported"))
        };
        refused(status!(solver, fmm_sample, array, null(), 1, x.as_ptr(), &mut 0.0, null_mut()));
        refused(status!(solver, fmm_trace, array, null(), x.as_ptr(), 0, null_mut(), &mut 0));
        refused(status!(solver, fmm_set_receivers, 1, x.as_ptr()));
        refused(status!(solver, fmm_solve_labels, array, null(), labels.as_mut_ptr(), null()));
        ok!(solver, fmm_set_source_radius, 1.0);
        refused(status!(solver, fmm_solve, array, null()));
    });
}
