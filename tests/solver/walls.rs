//! The distance to a surface that is shared out among the ranks, against one process that has it all.

use crate::boxes::attached;
use crate::channels::on_ranks;
use crate::ranks::Cuts;
use crate::support::api::*;
use crate::support::meshes::{Mesh, Point};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

/// The distance, closest point, rank and facet of each position.
fn query(solver: &Solver, positions: &[Point], ndim: usize) -> Vec<(f64, Vec<f64>, usize, usize)> {
    let (count, given) =
        (positions.len(), positions.iter().flat_map(|x| x[..ndim].to_vec()).collect::<Vec<f64>>());
    let (mut distances, mut points) = (vec![0.0; count], given.clone());
    let (mut facets, mut ranks) = (vec![0; count], vec![0; count]);
    ok!(
        solver,
        fmm_surface_query_ranks,
        count as i64,
        given.as_ptr(),
        distances.as_mut_ptr(),
        points.as_mut_ptr(),
        facets.as_mut_ptr(),
        ranks.as_mut_ptr()
    );
    let found = |at: usize| {
        (
            distances[at],
            points[ndim * at..][..ndim].to_vec(),
            ranks[at] as usize,
            facets[at] as usize,
        )
    };
    (0..count).map(found).collect()
}

#[test]
fn any_shares_on_either_kind_of_transport_give_the_bits_of_one_process() {
    for seed in seeds(120) {
        let random = &mut Random(seed + 73_000_000);
        let size = vec![12; random.pick(&[2, 3])];
        let (ndim, cuts, by_faces) = (size.len(), Cuts::random(&size, random), random.chance(0.5));
        let periodic: Vec<bool> = size.iter().map(|_| random.chance(0.25)).collect();
        let ranks: usize = cuts.counts().iter().product();
        let extent = [12.0, 12.0, 12.0 * (ndim - 2) as f64];
        let mesh = Mesh::random(ndim, extent, random).and(Mesh::cuboid(ndim, [2.0; 3], [8.0; 3]));
        // In runs or at random, on some of the ranks, and now and then on two of them.
        let (run, holders) = (random.pick(&[1, 7, 100]), 1 + random.below(ranks));
        let mut shares = vec![Mesh::default(); ranks];
        for facets in mesh.0.chunks(run) {
            (0..random.pick(&[1, 1, 2])).for_each(|_| {
                shares[ranks - 1 - random.below(holders)].0.extend_from_slice(facets)
            });
        }
        let position = |random: &mut Random| {
            let (reach, is_whole) = (random.pick(&[0.5, 0.5, 30.0]), random.chance(0.3));
            let x = extent.map(|x| x * (0.5 + random.between(-reach, reach)));
            if is_whole {
                x.map(f64::round)
            } else {
                x
            }
        };
        let positions: Vec<Vec<Point>> = (0..ranks)
            .map(|_| (0..random.pick(&[0, 1, 150])).map(|_| position(random)).collect())
            .collect();

        let prepared = |size: &[usize], mesh: &Mesh| {
            let solver = Solver::unit(size).surface(mesh, ndim, FMM_SIGN_NONE);
            (0..ndim).for_each(|a| ok!(solver, fmm_set_periodic, a as i32, periodic[a].into()));
            solver
        };
        let found = on_ranks(ranks, |post| {
            let own: Vec<usize> = cuts.ranges(post.rank).iter().map(|range| range.len()).collect();
            let solver = prepared(if by_faces { &own } else { &size }, &shares[post.rank]);
            post.neighbours = cuts.neighbours(post.rank, &periodic);
            match by_faces {
                true => {
                    ok!(solver, fmm_attach_transport, &post.face_table(), post.neighbours.as_ptr())
                }
                false => ok!(solver, fmm_attach_peer_transport, &post.peer_table()),
            }
            query(&solver, &positions[post.rank], ndim)
        });
        let whole = prepared(&size, &shares.iter().cloned().fold(Mesh::default(), Mesh::and));
        for (expected, (distance, point, rank, facet)) in
            whole.query(&positions.concat(), ndim).into_iter().zip(found.concat())
        {
            let before: usize = shares[..rank].iter().map(|share| share.0.len()).sum();
            assert_eq!((distance, before + facet), (expected.0, expected.2), "seed {seed}");
            // Two images of one facet may tie.
            assert!(
                periodic.contains(&true)
                    || (0..ndim).all(|a| (point[a] - expected.1[a]).abs() < 1e-6),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn one_rank_with_the_whole_wall_answers_many_positions_in_turns() {
    attached(3, &[1, 1], &[1.0; 2], |rank, solver| {
        let wall = Mesh(vec![vec![[-1.0, 0.0, 0.0], [1e6, 0.0, 0.0]]; usize::from(rank == 1)]);
        wall.set(solver, 2);
        let positions: Vec<Point> =
            (0..70_000 + rank).map(|i| [i as f64, (i + rank) as f64, 0.0]).collect();
        for (x, (distance, _, rank, _)) in positions.iter().zip(query(solver, &positions, 2)) {
            assert!((distance - x[1]).abs() < 1e-9 && rank == 1);
        }
    });
}

#[test]
fn one_ranks_fault_fails_all_and_leaves_them_usable() {
    attached(3, &[4, 4], &[1.0; 2], |rank, solver| {
        let mut distance = 77.0;
        let mut ask = |count: i64, position: *const f64| {
            status!(
                solver,
                fmm_surface_query_ranks,
                count,
                position,
                &mut distance,
                null_mut(),
                null_mut(),
                null_mut()
            )
        };
        let good = [3.0, 4.0];
        assert_eq!(ask(0, null()), FMM_OK);
        assert_eq!(ask((rank == 2).into(), good.as_ptr()), FMM_ERROR_NO_SOURCE);
        Mesh(vec![vec![[0.0; 3], [-1.0, 0.0, 0.0]]; rank / 2]).set(solver, 2);
        for (bad, cause) in [
            (null(), "rank 1: positions is NULL"),
            ([0.0, f64::NAN].as_ptr(), "rank 1: position 0"),
        ] {
            assert_eq!(ask(1, if rank == 1 { bad } else { good.as_ptr() }), FMM_ERROR_ARGUMENT);
            assert!(last_error().contains(cause), "{}", last_error());
        }
        ok!(solver, fmm_set_periodic, 0, (rank == 1).into());
        assert_eq!(ask(1, good.as_ptr()), FMM_ERROR_MISMATCH);
        ok!(solver, fmm_set_periodic, 0, 0);
        assert_eq!(ask(1, good.as_ptr()), FMM_OK);
        assert_eq!(distance, 5.0);
    });
}
