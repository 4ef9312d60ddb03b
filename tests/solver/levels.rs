//! A level that covers only a part of its index space, and the ways in which a host can misuse one.

use crate::boxes::{attached, random_patches, set_boxes, Patch};
use crate::progress::watching;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::Mesh;
use crate::support::random::{seeds, Random};
use crate::{ok, status};

fn plane(first: [usize; 2], size: [usize; 2]) -> Patch {
    Patch { first: [first[0], first[1], 0], size: [size[0], size[1], 1], owner: 0 }
}

fn get(solver: &Solver, number: usize, patch: &Patch) -> Vec<f64> {
    let mut values = vec![f64::NAN; patch.size.iter().product()];
    ok!(solver, fmm_get_box, number as i64, FMM_ARRAY_PHI, values.as_mut_ptr(), null());
    values
}

#[test]
fn a_level_sees_the_walls_beside_it() {
    let wall = |y: f64| vec![[0.0, y, 0.0], [31.0, y, 0.0]];
    let channel = Mesh(vec![wall(2.5), wall(21.5)]).flipped(|number| number == 0);
    let boxes = [plane([0, 0], [32, 16]), plane([8, 27], [8, 4])];
    for sign in [FMM_SIGN_NONE, FMM_SIGN_NORMAL] {
        let solver = Solver::unit(&[32, 32]).surface(&channel, 2, sign);
        assert_eq!(set_boxes(&solver, 2, &boxes), 0);
        ok!(solver, fmm_run_boxes, FMM_JOB_SURFACE_DISTANCE);
        for (number, patch) in boxes.iter().enumerate() {
            let expected = tabulate(&patch.size, |[_, j, _]| {
                let within = 9.5 - (patch.first[1] as f64 + j - 12.0).abs();
                if sign == FMM_SIGN_NONE {
                    within.abs()
                } else {
                    within
                }
            });
            assert_close(&get(&solver, number, patch), &expected, 1e-12);
        }
    }
}

#[test]
fn any_level_has_the_distances_of_the_whole_grid_though_each_rank_holds_only_some_facets() {
    for seed in seeds(30) {
        let (random, ndim) = (&mut Random(seed), 2 + seed as usize % 2);
        let (size, ranks) = (&[26, 30, 22][..ndim], random.pick(&[1, 2, 3]));
        let centre = [0, 1, 2].map(|a| if a < ndim { random.between(0.0, 24.0) } else { 0.0 });
        let (mesh, patches) =
            (Mesh::ball(ndim, centre, 6.0, 2), random_patches(size, ranks, random));
        let (periodic, band) = (random.chance(0.3), random.pick(&[7.0, f64::INFINITY]));
        let configure = |solver: &Solver, mesh: &Mesh| {
            mesh.set(solver, ndim);
            ok!(solver, fmm_set_surface_sign, FMM_SIGN_NONE);
            ok!(solver, fmm_set_order, 2);
            ok!(solver, fmm_set_periodic, 0, periodic.into());
            ok!(solver, fmm_set_band, band, FMM_OUTSIDE_CLAMP);
        };
        let whole = Solver::unit(size);
        configure(&whole, &mesh);
        ok!(whole, fmm_set_exact_width, f64::INFINITY);
        let exact = whole.surface_distance();
        attached(ranks, size, &[1.0; 3], |rank, solver| {
            let own: Vec<Patch> =
                patches.iter().filter(|patch| patch.owner == rank).copied().collect();
            // The first rank holds all facets, and so do the others unless they are far from the body.
            let is_near =
                own.iter().flat_map(|patch| patch.entries(size)).any(|at| exact[at] < 3.1);
            configure(solver, &if rank == 0 || is_near { mesh.clone() } else { Mesh::default() });
            assert_eq!(set_boxes(solver, ndim, &own), 0);
            ok!(solver, fmm_run_boxes, FMM_JOB_SURFACE_DISTANCE);
            for (number, patch) in own.iter().enumerate() {
                let expected: Vec<f64> =
                    patch.entries(size).into_iter().map(|at| exact[at]).collect();
                assert_close(&get(solver, number, patch), &expected, 0.6);
            }
        });
    }
}

#[test]
fn threads_may_put_and_get_at_once() {
    let boxes: Vec<Patch> = (0..16).map(|number| plane([0, 64 * number], [256, 64])).collect();
    let solver = Solver::unit(&[256, 1024]);
    assert_eq!(set_boxes(&solver, 2, &boxes), 0);
    let handle = solver.0 as usize;
    let on_two_threads = |body: &(dyn Fn(&Solver, usize) + Sync)| {
        std::thread::scope(|scope| {
            for first in 0..2 {
                scope.spawn(move || {
                    let solver = std::mem::ManuallyDrop::new(Solver(handle as *mut _, 0));
                    (first..16).step_by(2).for_each(|number| body(&solver, number));
                });
            }
        })
    };
    for step in 0..10 {
        let phi = tabulate(&[256, 64], |[i, ..]| i - 9.5 - f64::from(step));
        on_two_threads(&|solver, number| {
            ok!(solver, fmm_put_box, number as i64, FMM_ARRAY_PHI, phi.as_ptr(), null())
        });
        ok!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE);
        on_two_threads(&|solver, number| {
            assert_close(&get(solver, number, &boxes[number]), &phi, 1e-9)
        });
    }
}

#[test]
fn a_put_that_finds_the_solver_busy_fails_the_next_run() {
    let (solver, phi) = (Solver::unit(&[4]), [-1.5, -0.5, 0.5, 1.5]);
    assert_eq!(set_boxes(&solver, 1, &[plane([0, 0], [4, 1])]), 0);
    let put = || status!(solver, fmm_put_box, 0, FMM_ARRAY_PHI, phi.as_ptr(), null());
    let run = || status!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE);
    assert_eq!(put(), 0);
    assert_eq!(watching(&solver, &mut |_| put() != FMM_ERROR_BUSY, run), 0);
    assert_eq!(run(), FMM_ERROR_BUSY);
    assert!(last_error().contains("a put of box 0 of rank 0 failed"));
    assert_eq!(run(), 0);
}

#[test]
fn a_box_that_was_neither_put_nor_reached_has_the_unreached_value() {
    let solver = Solver::unit(&[32, 32]).source(&[1.0, 1.0], 0.0);
    ok!(solver, fmm_set_band, f64::INFINITY, FMM_OUTSIDE_KEEP);
    ok!(solver, fmm_set_unreached, -7.0);
    let apart = [plane([0, 0], [8, 8]), plane([16, 0], [8, 8])];
    for boxes in [&apart[..], &[plane([0, 0], [32, 32])], &apart] {
        assert_eq!(set_boxes(&solver, 2, boxes), 0);
        ok!(solver, fmm_run_boxes, FMM_JOB_SOLVE);
        assert_eq!(get(&solver, 0, &boxes[0])[1], 1.0);
        assert!(boxes.len() == 1 || get(&solver, 1, &boxes[1]) == [-7.0; 64]);
    }
}

#[test]
fn any_two_different_collective_calls_are_a_mismatch_and_change_nothing() {
    attached(2, &[8], &[1.0], |rank, solver| {
        let (own, phi) =
            ([plane([4 * rank, 0], [4, 1])], tabulate(&[4], |[i, ..]| i + 4.0 * rank as f64 - 2.5));
        let call = |which: usize| match which {
            0 => set_boxes(solver, 1, &own),
            1 => status!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE),
            _ => status!(solver, fmm_run_boxes, FMM_JOB_SOLVE_KNOWN),
        };
        assert_eq!(call(0), 0);
        ok!(solver, fmm_put_box, 0, FMM_ARRAY_PHI, phi.as_ptr(), null());
        for pair in [[0, 1], [1, 0], [1, 2], [2, 0]] {
            assert_eq!(call(pair[rank]), FMM_ERROR_MISMATCH, "{}", last_error());
        }
        assert_eq!(call(1), 0);
        assert_eq!(get(solver, 0, &own[0]), phi);
    });
    crate::channels::on_ranks(2, |post| {
        let solver = Solver::unit(&[8]);
        let status = match post.rank {
            0 => status!(solver, fmm_attach_peer_transport, &post.peer_table()),
            _ => status!(solver, fmm_attach_transport, &post.face_table(), [-1; 6].as_ptr()),
        };
        assert_eq!(status, FMM_ERROR_MISMATCH);
    });
}

#[test]
fn the_inside_needs_the_same_facets_on_all_ranks_that_have_nodes() {
    let square = Mesh::cuboid(2, [2.5; 3], [12.5; 3]);
    attached(3, &[16, 16], &[1.0; 2], |rank, solver| {
        let own = &[plane([0, 8 * rank], [16, 8])][..usize::from(rank < 2)];
        assert_eq!(set_boxes(solver, 2, own), 0);
        let run = |meshes: [Mesh; 2]| {
            meshes.get(rank).unwrap_or(&Mesh::default()).set(solver, 2);
            status!(solver, fmm_run_boxes, FMM_JOB_SURFACE_DISTANCE)
        };
        for other in
            [Mesh(square.0[1..].to_vec()), Mesh::default(), square.clone().flipped(|_| true)]
        {
            assert_eq!(run([square.clone(), other]), FMM_ERROR_MISMATCH);
            assert!(last_error().contains("different facets"));
        }
        assert_eq!(run([square.clone(), Mesh(square.0[2..].to_vec()).and(square.clone())]), 0);
        assert!(rank != 0 || get(solver, 0, &own[0])[4 + 16 * 7] == -1.5);
    });
}

#[test]
fn boxes_that_are_dealt_out_at_random_find_their_neighbours_among_many_ranks() {
    // Each rank has a node at both ends of the line, so that all hulls meet.
    attached(140, &[280], &[1.0], |rank, solver| {
        let own = [plane([rank, 0], [1, 1]), plane([279 - rank * 3 % 140, 0], [1, 1])];
        assert_eq!(set_boxes(solver, 1, &own), 0);
        for (number, patch) in (0..).zip(&own) {
            let phi = 2.0 * (patch.first[0] % 2) as f64 - 1.0;
            ok!(solver, fmm_put_box, number, FMM_ARRAY_PHI, &phi, null());
        }
        ok!(solver, fmm_run_boxes, FMM_JOB_REDISTANCE);
        assert_eq!([0, 1].map(|number| get(solver, number, &own[number])[0].abs()), [0.5; 2]);
    });
}

#[test]
fn sources_that_all_ranks_add_are_sent_once() {
    let (ranks, sources) = (16, 3000);
    crate::channels::on_ranks(ranks, |post| {
        let solver = Solver::unit(&[sources + 8, ranks]).order(2);
        ok!(solver, fmm_attach_peer_transport, &post.peer_table());
        let own = plane([0, post.rank], [sources, 1]);
        assert_eq!(set_boxes(&solver, 2, &[own]), 0);
        (0..sources).for_each(|i| ok!(solver, fmm_add_source, [i as f64, 0.0].as_ptr(), 0.0));
        ok!(solver, fmm_run_boxes, FMM_JOB_SOLVE);
        assert_close(&get(&solver, 0, &own), &vec![post.rank as f64; sources], 1e-12);
        // A source has four numbers, and seven more when order 2 looks for its tip.
        assert!(post.reduced.get() < 14 * sources, "{}", post.reduced.get());
    });
}
