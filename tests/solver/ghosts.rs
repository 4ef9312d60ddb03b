//! The host's ghost cells and overlapping boxes, against the larger array.

use crate::boxes::{attached, put_run_and_get, random_patches, set_boxes, Arrays, Patch};
use crate::channels::on_ranks;
use crate::ranks::Cuts;
use crate::support::api::*;
use crate::support::inputs::{apart, largest, tabulate};
use crate::support::problem::{Job, Problem};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

/// A problem whose outer layers are a host's ghosts, except along periodic axes.
struct Ghosted {
    large: Problem,
    layers: [usize; 3],
    /// The size of the interior, and its first node in the large problem.
    size: Vec<usize>,
    first: [usize; 3],
}

/// A node of a patch's array.
#[derive(Clone, Copy)]
struct Entry {
    /// In the large problem.
    at: usize,
    is_ghost: bool,
    /// Whether it is the copy that counts.
    counts: bool,
}

impl Ghosted {
    fn new(mut large: Problem, random: &mut Random) -> Self {
        let (mut layers, mut first, mut size) = ([0; 3], [0; 3], large.size.clone());
        for a in 0..size.len() {
            layers[a] = random.pick(&[0, 1, 1, 2, 3, 9]);
            if large.periodic[a] {
                continue;
            }
            let least = 1 + usize::from(large.coordinates[a].is_some());
            layers[a] = layers[a].min(size[a].saturating_sub(least) / 2);
            (first[a], size[a]) = (layers[a], size[a] - 2 * layers[a]);
            if let Some(x) = &mut large.coordinates[a] {
                let (low, high) = (first[a], first[a] + size[a] - 1);
                for steps in 1..=layers[a] {
                    x[low - steps] = 2.0 * x[low] - x[low + steps];
                    x[high + steps] = 2.0 * x[high] - x[high - steps];
                }
                // The mirrored cells may be shorter.
                for (position, _) in &mut large.sources {
                    position[a] = position[a].clamp(x[0], x[x.len() - 1]);
                }
            }
        }
        Self { large, layers, size, first }
    }

    /// Those of each patch. The patches are in the order of the ranks.
    fn entries(&self, patches: &[Patch]) -> Vec<Vec<Entry>> {
        let of_patch = |patch: &Patch| {
            tabulate(&[0, 1, 2].map(|a| patch.size[a] + 2 * self.layers[a]), |node| {
                let own = [0, 1, 2].map(|a| node[a] as isize - self.layers[a] as isize);
                let at = self.large.size.iter().enumerate().rev().fold(0, |at, (a, &n)| {
                    let index = own[a] + (patch.first[a] + self.first[a]) as isize;
                    at * n + index.rem_euclid(n as isize) as usize
                });
                let is_ghost = (0..3).any(|a| !(0..patch.size[a] as isize).contains(&own[a]));
                Entry { at, is_ghost, counts: false }
            })
        };
        let mut entries: Vec<Vec<Entry>> = patches.iter().map(of_patch).collect();
        let mut owners = vec![None; self.large.array.len()];
        for ghosts in [false, true] {
            for (number, entries) in entries.iter_mut().enumerate() {
                for entry in entries.iter_mut().filter(|entry| entry.is_ghost == ghosts) {
                    // One box may have several images of a ghost, and any of them may count.
                    let is_image = ghosts && owners[entry.at] == Some((number, true));
                    entry.counts = owners[entry.at].is_none() || is_image;
                    owners[entry.at].get_or_insert((number, ghosts));
                }
            }
        }
        entries
    }

    fn arrays(&self, entries: &[Entry]) -> Arrays {
        let counting: Vec<_> =
            entries.iter().map(|entry| entry.counts.then_some(entry.at)).collect();
        Arrays::of(&self.large, &counting)
    }

    /// The problem on a part of the interior, and a solver that has all but its arrays.
    fn part(&self, patch: &Patch, uncovered: i32) -> (Problem, Solver) {
        let mut part = self.large.clone();
        part.size = patch.size[..self.size.len()].to_vec();
        let solver = Solver::new(&part.size, &part.spacing);
        self.configure(&mut part, patch, &solver, uncovered);
        (part, solver)
    }

    fn configure(&self, part: &mut Problem, patch: &Patch, solver: &Solver, uncovered: i32) {
        let mut origin = [0.0; 3];
        for (a, x) in part.coordinates.iter_mut().enumerate() {
            let first = self.first[a] + patch.first[a];
            origin[a] = self.large.position(a, first);
            *x = x.as_ref().map(|x| x[first..][..patch.size[a]].to_vec());
        }
        ok!(solver, fmm_set_ghosts, self.layers.map(|count| count as i64).as_ptr(), uncovered);
        ok!(solver, fmm_set_origin, origin.as_ptr());
        part.configure_all_but_arrays(solver);
    }

    fn whole(&self) -> Patch {
        Patch { first: [0; 3], size: [0, 1, 2].map(|a| *self.size.get(a).unwrap_or(&1)), owner: 0 }
    }

    /// The ghosts must keep what they had.
    fn check(&self, entries: &[Entry], actual: &[f64], of_large: &[f64], context: &str) {
        let (arrays, mut expected) = (self.arrays(entries), Vec::new());
        let results = of_large.chunks(self.large.array.len());
        for ((_, before), result) in arrays.written(&self.large).into_iter().zip(results) {
            let after =
                |(entry, &old): (&Entry, &f64)| if entry.is_ghost { old } else { result[entry.at] };
            expected.extend(entries.iter().zip(before).map(after));
        }
        let context = format!("{}, layers {:?}, {context}", self.large.describe(), self.layers);
        assert_same_bits(actual, &expected, &context);
    }
}

fn hold(part: &mut Problem, arrays: Arrays) {
    (part.array, part.speed, part.fields) = (arrays.phi, arrays.speed, arrays.fields);
    [part.walls, part.fixed, part.excluded] = arrays.flags;
}

#[test]
fn one_array_has_the_bits_of_the_larger_one() {
    for seed in seeds(300) {
        let ghosted =
            Ghosted::new(Problem::random(seed + 50_000_000, 8000, false), &mut Random(seed));
        let (status, expected) = ghosted.large.attempt(&ghosted.large.solver());
        let entries = ghosted.entries(&[ghosted.whole()]).remove(0);
        let (mut part, solver) = ghosted.part(&ghosted.whole(), FMM_GHOSTS_FIXED);
        hold(&mut part, ghosted.arrays(&entries));
        part.configure(&solver);
        part.add_sources(&solver);
        let actual = part.attempt(&if seed % 4 == 0 { solver.serial() } else { solver });
        assert_eq!(actual.0, status, "{}: {}", part.describe(), last_error());
        ghosted.check(&entries, &actual.1, &expected, "one array");
    }
}

#[test]
fn subdomains_have_them() {
    for seed in seeds(200) {
        let (random, mut large) =
            (&mut Random(seed), Problem::random(seed + 51_000_000, 8000, false));
        large.radius = 0.0;
        let ghosted = Ghosted::new(large, random);
        let (status, expected) = ghosted.large.attempt(&ghosted.large.solver());
        let cuts = Cuts::random(&ghosted.size, random);
        let patch = |owner: usize| {
            let ranges = [0, 1, 2].map(|a| cuts.ranges(owner).get(a).cloned().unwrap_or(0..1));
            Patch {
                first: ranges.clone().map(|range| range.start),
                size: ranges.map(|range| range.len()),
                owner,
            }
        };
        let patches: Vec<Patch> = (0..cuts.counts().iter().product()).map(patch).collect();
        // Ghosts beyond the grid belong to the rank beside them. Here all have the right values, and before
        // the attachment all are read.
        let mut entries = ghosted.entries(&patches);
        let is_inner = ghosted.entries(&[ghosted.whole()])[0]
            .iter()
            .filter(|entry| !entry.is_ghost)
            .map(|entry| entry.at)
            .collect::<std::collections::HashSet<_>>();
        let attaches_last = seed % 2 == 0;
        entries
            .iter_mut()
            .flatten()
            .for_each(|entry| entry.counts |= attaches_last || !is_inner.contains(&entry.at));
        on_ranks(patches.len(), |post| {
            let (mut part, solver) = ghosted.part(&patches[post.rank], FMM_GHOSTS_FREE);
            hold(&mut part, ghosted.arrays(&entries[post.rank]));
            if attaches_last {
                part.configure(&solver);
            }
            post.neighbours = cuts.neighbours(post.rank, &part.periodic);
            ok!(solver, fmm_attach_transport, &post.face_table(), post.neighbours.as_ptr());
            if !attaches_last {
                part.configure(&solver);
            }
            part.add_sources(&solver);
            let actual = part.attempt(&solver);
            assert_eq!(actual.0, status, "{}: {}", part.describe(), last_error());
            ghosted.check(
                &entries[post.rank],
                &actual.1,
                &expected,
                &format!("rank {}", post.rank),
            );
        });
    }
}

/// Some are nodal, and share their faces; others lie anywhere.
fn overlapping_patches(ghosted: &Ghosted, ranks: usize, random: &mut Random) -> Vec<Patch> {
    let mut patches = random_patches(&ghosted.size, ranks, random);
    if random.chance(0.3) {
        patches.extend(random_patches(&ghosted.size, ranks, random).into_iter().take(5));
    }
    for a in (0..ghosted.size.len()).filter(|_| random.chance(0.5)) {
        let end = ghosted.size[a] + usize::from(ghosted.large.periodic[a]);
        patches
            .iter_mut()
            .for_each(|patch| patch.size[a] = (patch.size[a] + 1).min(end - patch.first[a]));
    }
    patches.sort_by_key(|patch| patch.owner);
    patches
}

#[test]
fn overlapping_boxes_have_them() {
    for seed in seeds(300) {
        let (random, mut large) =
            (&mut Random(seed), Problem::random(seed + 52_000_000, 4000, false));
        let (ranks, uncovered) =
            (random.pick(&[1, 2, 3, 5]), random.pick(&[FMM_GHOSTS_FREE, FMM_GHOSTS_FIXED]));
        large.radius = 0.0;
        let mut ghosted = Ghosted::new(large, random);
        let patches = overlapping_patches(&ghosted, ranks, random);
        let entries = ghosted.entries(&patches);

        let (mut larger, mut is_inner) =
            (ghosted.large.clone(), vec![false; ghosted.large.array.len()]);
        ghosted.entries(&[ghosted.whole()])[0]
            .iter()
            .for_each(|entry| is_inner[entry.at] |= !entry.is_ghost);
        larger.walls.fill(-1);
        for entry in entries.iter().flatten().filter(|entry| entry.counts) {
            larger.walls[entry.at] = ghosted.large.walls[entry.at];
            larger.fixed[entry.at] |=
                i32::from(entry.is_ghost && is_inner[entry.at] && uncovered == FMM_GHOSTS_FIXED);
        }
        // Facets start a level's border exactly, which they do not beside walls.
        if larger.job == Job::SurfaceDistance && larger.walls.contains(&-1) {
            (larger.job, ghosted.large.job) = (Job::Redistance, Job::Redistance);
        }
        larger.walls.iter_mut().for_each(|wall| *wall = wall.abs());
        let (status, expected) = larger.attempt(&larger.solver());

        attached(ranks, &ghosted.size, &larger.spacing, |rank, solver| {
            ghosted.configure(&mut ghosted.large.clone(), &ghosted.whole(), solver, uncovered);
            larger.add_sources(solver);
            let own = || patches.iter().zip(&entries).filter(|pair| pair.0.owner == rank);
            let listed: Vec<Patch> = own().map(|pair| *pair.0).collect();
            assert_eq!(set_boxes(solver, ghosted.size.len(), &listed), 0, "{}", last_error());
            let arrays: Vec<Arrays> = own().map(|pair| ghosted.arrays(pair.1)).collect();
            let actual = put_run_and_get(&larger, solver, &arrays);
            assert_eq!(actual.0, status, "{}: {}", larger.describe(), last_error());
            for ((patch, entries), actual) in own().zip(actual.1) {
                ghosted.check(entries, &actual, &expected, &format!("{patch:?} of {ranks} ranks"));
            }
        });
    }
}

fn with_ghosts(size: &[usize], layers: i64) -> Solver {
    let solver = Solver::unit(size).order(2).start(FMM_INTERFACE_CLOSEST);
    ok!(solver, fmm_set_ghosts, [layers; 3].as_ptr(), FMM_GHOSTS_FREE);
    solver
}

/// This and the next are the recipes of docs/level-sets.md.
#[test]
fn an_octant_between_planes_of_symmetry_is_as_good_as_the_whole_drop() {
    let drop = |size: usize, centre: f64| tabulate(&[size; 3], |x| apart(x, [centre; 3]) - 4.3);
    let error = |solver: Solver, exact: Vec<f64>| {
        let found = solver.redistance(exact.iter().map(|d| 2.0 * d).collect());
        let is_written =
            |&(found, exact): &(&f64, &f64)| *found != 2.0 * exact && exact.abs() < 2.9;
        largest(found.iter().zip(&exact).filter(is_written).map(|(a, b)| (a - b).abs()))
    };
    let whole = error(with_ghosts(&[20; 3], 0), drop(20, 9.5));
    let octant = error(with_ghosts(&[10; 3], 3), drop(16, 2.5));
    assert!(octant <= whole + 1e-9 && whole < 0.002, "{octant} against {whole}");
}

#[test]
fn ghosts_that_continue_the_contour_keep_a_contact_angle_and_a_film() {
    let (size, layers) = ([30, 16], 3);
    for (angle, height) in [(60.0, 0.0), (120.0, 0.0), (0.0, 0.2f64)] {
        // The wall lies half a cell below the first row.
        let (sin, cos) = f64::to_radians(angle).sin_cos();
        let exact = tabulate(&[36, 22], |[x, y, _]| (x - 17.3) * sin + (y - 2.5 - height) * cos);
        let (solver, mut phi) = (with_ghosts(&size, layers), exact.clone());
        for _ in 0..50 {
            for at in 0..3 * 36 {
                phi[at] = phi[3 * 36 + at % 36] - (3 - at / 36) as f64 * cos;
            }
            phi = solver.redistance(phi);
        }
        let near = (3 * 36..10 * 36).filter(|&at| exact[at].abs() < 2.5);
        let error = largest(near.map(|at| (phi[at] - exact[at]).abs()));
        assert!(error <= 0.001, "{angle}°: {error}");
    }
}

#[test]
fn ghosts_that_were_never_put_are_not_read() {
    let solver = with_ghosts(&[8], 2).source(&[3.0], 0.0);
    assert_eq!(set_boxes(&solver, 1, &[Patch { first: [0; 3], size: [8, 1, 1], owner: 0 }]), 0);
    ok!(solver, fmm_run_boxes, FMM_JOB_SOLVE);
    assert_eq!(status!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE), FMM_ERROR_ARGUMENT);
    let mut time = [9.0; 12];
    ok!(solver, fmm_get_box, 0, FMM_ARRAY_PHI, time.as_mut_ptr(), null());
    assert_eq!(time, [9.0, 9.0, 3.0, 2.0, 1.0, 0.0, 1.0, 2.0, 3.0, 4.0, 9.0, 9.0]);
}

#[test]
fn ghosts_that_come_too_late_or_do_not_fit_are_refused() {
    let refused = |status: i32, cause: &str| {
        assert!(status == FMM_ERROR_ARGUMENT && last_error().contains(cause), "{}", last_error());
    };
    let solver = Solver::new(&[4, 1], &[1.0, 0.0]);
    let set = |layers: [i64; 2], uncovered: i32| {
        status!(solver, fmm_set_ghosts, layers.as_ptr(), uncovered)
    };
    refused(set([-1, 0], 0), "axis 0 has -1 layers");
    refused(set([1, 1], 0), "axis 1 has the spacing 0");
    refused(set([i64::MAX, 0], 0), "overflow");
    refused(set([1, 0], 2), "FMM_GHOSTS_");
    assert_eq!(set([1, 0], 0), 0);
    refused(
        status!(solver, fmm_set_speed, [-1.0, 1.0, 1.0, 1.0, 1.0, 1.0].as_ptr(), null()),
        "node (-1, 0)",
    );
    ok!(solver, fmm_set_speed, [2.0; 6].as_ptr(), null());
    refused(set([2, 0], 0), "set the ghosts before");
    ok!(solver, fmm_set_periodic, 0, 1);
    refused(status!(solver, fmm_set_periodic, 0, 0), "changes which ghosts count");
    attached(2, &[8], &[1.0], |rank, solver| {
        ok!(solver, fmm_set_ghosts, [rank as i64].as_ptr(), FMM_GHOSTS_FREE);
        assert_eq!(set_boxes(solver, 1, &[]), FMM_ERROR_MISMATCH);
    });
}
