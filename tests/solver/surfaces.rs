//! Distances from facets, against a brute-force search.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::{Mesh, Point};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

fn nodes(size: &[usize]) -> Vec<Point> {
    tabulate(size, |node| node)
}

/// A solver on which every node is exact.
fn exact(size: &[usize], mesh: &Mesh, sign: i32) -> Solver {
    let solver = Solver::unit(size).surface(mesh, size.len(), sign);
    ok!(solver, fmm_set_exact_width, f64::INFINITY);
    solver
}

/// On the grid and by a query, `mesh` has its own distances and the signs that `inside` is sure of.
#[track_caller]
fn assert_signs(size: &[usize], mesh: &Mesh, sign: i32, inside: impl Fn(Point) -> Option<bool>) {
    let solver = exact(size, mesh, sign);
    let (phi, answers) = (solver.surface_distance(), solver.query(&nodes(size), size.len()));
    let marched = Solver::unit(size).order(2).surface(mesh, size.len(), sign).surface_distance();
    for (at, x) in nodes(size).into_iter().enumerate() {
        assert_close(&[phi[at].abs(), answers[at].0.abs()], &[mesh.distance(x); 2], 1e-9);
        if let Some(inside) = inside(x).filter(|_| phi[at].abs() > 1e-9) {
            assert_eq!(
                [phi[at], answers[at].0, marched[at]].map(|d| d < 0.0),
                [inside; 3],
                "at {x:?}"
            );
        }
    }
}

const SIZES: [&[usize]; 2] = [&[21, 19], &[17, 15, 13]];

fn middle(size: &[usize]) -> Point {
    [0, 1, 2].map(|a| size.get(a).map_or(0.0, |&n| (n / 2) as f64))
}

#[test]
fn random_surfaces_on_random_grids_agree_with_a_brute_force_search() {
    for seed in seeds(120) {
        let random = &mut Random(seed + 30_000_000);
        let ndim = random.pick(&[2, 2, 3]);
        let size: Vec<usize> = (0..ndim).map(|_| 1 + random.below([40, 12][ndim - 2])).collect();
        let (unit, far) = (random.pick(&[1.0, 1e-7, 3e5]), random.pick(&[0.0, 0.0, 1e6]));
        let solver = Solver::new(&size, &[unit; 3]).order(2);
        let (mut axes, mut periods) = (vec![vec![0.0]; 3], [0.0; 3]);
        for a in 0..ndim {
            let (rough, cell) = (random.pick(&[0.0, 0.0, 0.4]), random.pick(&[1.0, 1.0, 2.5]));
            axes[a] = (0..size[a])
                .map(|i| unit * (far + cell * (i as f64 + rough * random.unit())))
                .collect();
            ok!(solver, fmm_set_coordinates, a as i32, axes[a].as_ptr());
            if size[a] > 1 && random.chance(0.25) {
                periods[a] = unit * cell * size[a] as f64;
                ok!(solver, fmm_set_periodic, a as i32, 1);
                ok!(solver, fmm_set_period, a as i32, periods[a]);
            }
        }
        let extent = [0, 1, 2].map(|a| size.get(a).map_or(0.0, |&n| n as f64));
        let mut mesh = Mesh::random(ndim, extent, random)
            .moved(|x| [0, 1, 2].map(|a| axes[a][0] + unit * x[a]));
        mesh.0.truncate(if periods == [0.0; 3] { 600 } else { 12 });
        let shifts = tabulate(&periods.map(|period| if period > 0.0 { 9 } else { 1 }), |image| {
            [0, 1, 2].map(|a| (image[a] - 4.0) * periods[a])
        });
        let images = |x: Point| shifts.iter().map(move |shift| [0, 1, 2].map(|a| x[a] - shift[a]));
        let positions = tabulate(&size, |node| [0, 1, 2].map(|a| axes[a][node[a] as usize]));
        let expected: Vec<f64> = positions
            .iter()
            .map(|&x| images(x).map(|x| mesh.distance(x)).fold(HUGE, f64::min))
            .collect();

        let (solver, tolerance) = (solver.surface(&mesh, ndim, FMM_SIGN_NONE), 1e-8 * unit);
        for ((distance, point, facet), at) in solver.query(&positions, ndim).into_iter().zip(0..) {
            let off_facet =
                images(point).map(|x| mesh.distance_from(facet, x)).fold(HUGE, f64::min);
            assert_close(
                &[distance, apart(point, positions[at]), off_facet],
                &[expected[at], expected[at], 0.0],
                tolerance,
            );
        }
        for cells in [0.0, 5.5, f64::INFINITY] {
            ok!(solver, fmm_set_exact_width, cells * unit);
            for (distance, &expected) in solver.surface_distance().into_iter().zip(&expected) {
                let most = if expected <= cells.max(1.7) * unit { tolerance } else { 2.0 * unit };
                assert!(
                    (distance - expected).abs() <= most,
                    "seed {seed}, width {cells}: {distance} and {expected}"
                );
            }
        }
    }
}

#[test]
fn a_body_as_it_really_comes_gives_the_clean_result() {
    for size in SIZES {
        let (ndim, centre, random) = (size.len(), middle(size), &mut Random(5));
        let low = centre.map(|x| x - 4.0);
        // Corners, edges and faces of the first two lie on nodes.
        for clean in [
            Mesh::ball(ndim, centre, 5.0, 0),
            Mesh::cuboid(ndim, low, low.map(|x| x + 7.0)),
            Mesh::ball(ndim, centre, 5.3, 3),
        ] {
            let expected = exact(size, &clean, FMM_SIGN_INSIDE).surface_distance();
            assert_signs(size, &clean, FMM_SIGN_INSIDE, |x| Some(clean.winding(x) > 0.5));
            assert_signs(size, &clean, FMM_SIGN_NORMAL, |x| Some(clean.winding(x) > 0.5));
            let some = Mesh(clean.0.iter().filter(|_| random.chance(0.3)).cloned().collect());
            let flat = |facet: &Vec<Point>| {
                (0..ndim).map(|i| if i < 2 { facet[0] } else { centre }).collect()
            };
            let mut slivered = clean.clone();
            if let [a, b, c] = clean.0[0][..] {
                let near = [0, 1, 2].map(|i| 0.5 * (a[i] + b[i]) + 1e-13 * (c[i] - a[i]));
                slivered.0.splice(..1, [vec![a, b, near], vec![b, c, near], vec![c, a, near]]);
            }
            for (number, mesh) in [
                clean.clone().flipped(|_| true),
                clean.clone().flipped(|facet| facet % 10 == 1),
                clean.clone().flipped(|facet| facet % 10 != 1),
                clean.clone().and(some.clone()).and(some.clone()),
                clean.clone().and(some.flipped(|_| true)),
                clean.clone().and(clean.clone().flipped(|_| true)),
                clean.clone().and(Mesh(clean.0.iter().map(flat).collect())),
                slivered,
            ]
            .into_iter()
            .enumerate()
            {
                println!("{size:?}, fault {number}");
                let solver = exact(size, &mesh, FMM_SIGN_INSIDE);
                assert_close(&solver.surface_distance(), &expected, 1e-9);
                let answers: Vec<f64> =
                    solver.query(&nodes(size), ndim).iter().map(|answer| answer.0).collect();
                assert_close(&answers, &expected, 1e-9);
            }
        }
    }
}

#[test]
fn bodies_that_overlap_or_touch_are_their_union_and_a_cavity_is_outside() {
    for size in SIZES {
        let (ndim, centre) = (size.len(), middle(size));
        let ball = |shift: f64, radius| {
            Mesh::ball(ndim, [centre[0] + shift, centre[1], centre[2]], radius, 2)
        };
        let cuboid = |from: f64| Mesh::cuboid(ndim, [from, 2.5, 2.5], [from + 5.0, 9.5, 9.5]);
        let hollow = ball(0.0, 6.2).and(ball(0.5, 3.0).flipped(|_| true));
        for mesh in
            [ball(-2.0, 4.4).and(ball(2.0, 4.4)), cuboid(2.5).and(cuboid(7.5)), hollow.clone()]
        {
            for faulty in [
                mesh.clone(),
                mesh.clone().flipped(|_| true),
                mesh.clone().flipped(|facet| facet % 10 == 0),
            ] {
                assert_signs(size, &faulty, FMM_SIGN_INSIDE, |x| Some(mesh.winding(x) > 0.5));
            }
        }
        assert_signs(size, &hollow.clone().and(ball(0.0, 6.2)), FMM_SIGN_INSIDE, |x| {
            Some(hollow.winding(x) > 0.5)
        });
    }
}

#[test]
fn with_holes_the_sign_follows_the_winding_number() {
    for (seed, size) in seeds(12).zip([&[60, 50][..], &[24, 22, 20]].into_iter().cycle()) {
        let random = &mut Random(seed);
        let mut mesh = Mesh::ball(
            size.len(),
            middle(size).map(|x| 1.01 * x),
            size[1] as f64 / 3.0,
            5 - size.len(),
        );
        let share = random.pick(&[0.03, 0.1, 0.3]);
        mesh.0.retain(|_| !random.chance(share));
        let sure = |winding: f64| ((winding - 0.5).abs() > 0.01).then_some(winding > 0.5);
        assert_signs(size, &mesh, FMM_SIGN_INSIDE, |x| sure(mesh.winding(x)));
    }
}

#[test]
fn a_body_across_a_periodic_seam_is_inside_on_both_sides() {
    for (size, periods_away) in
        SIZES.into_iter().flat_map(|size| [0.0, -30.0].map(|away| (size, away)))
    {
        let (ndim, [_, y, z]) = (size.len(), middle(size));
        let ball = |x: f64| Mesh::ball(ndim, [x * size[0] as f64 + 1.2, y, z], 4.5, 1);
        let solver = exact(size, &ball(periods_away), FMM_SIGN_INSIDE);
        ok!(solver, fmm_set_periodic, 0, 1);
        let expected = exact(size, &ball(0.0).and(ball(1.0)), FMM_SIGN_INSIDE).surface_distance();
        assert_close(&solver.surface_distance(), &expected, 1e-9);
    }
}

#[test]
fn a_huge_floor_below_the_grid_gives_heights_and_its_normal_gives_signs_beyond_the_band() {
    let floor =
        |z: f64| Mesh(vec![vec![[-1e5, -1e5, z], [1e5, -1e5, z], [1e5, 1e5, z], [-1e5, 1e5, z]]]);
    let size = [9, 10, 30];
    for (periodic, height, band) in
        [(0, -40.0, HUGE), (1, -40.0, 50.5), (0, 11.3, 2.0), (1, 11.3, 6.0), (1, 99.0, 6.0)]
    {
        let solver = Solver::unit(&size).order(2).surface(&floor(height), 3, FMM_SIGN_NORMAL);
        (0..2).for_each(|axis| ok!(solver, fmm_set_periodic, axis, periodic));
        ok!(solver, fmm_set_band, band, FMM_OUTSIDE_CLAMP);
        assert_close(
            &solver.surface_distance(),
            &tabulate(&size, |x| (x[2] - height).clamp(-band, band)),
            1e-8,
        );
    }
}

#[test]
fn a_sheet_thinner_than_a_cell_starts_a_front_on_both_sides_at_any_exact_width() {
    for (size, width) in SIZES.into_iter().flat_map(|size| [0.0, 1e-3].map(|width| (size, width))) {
        let sheet = Mesh::cuboid(size.len(), [7.3, -50.0, -50.0], [7.4, 50.0, 50.0]);
        let solver = Solver::unit(size).order(2).surface(&sheet, size.len(), FMM_SIGN_INSIDE);
        ok!(solver, fmm_set_exact_width, width);
        assert_close(
            &solver.surface_distance(),
            &tabulate(size, |x| (x[0] - 7.35).abs() - 0.05),
            1e-9,
        );
    }
}

#[test]
fn signs_can_be_kept_and_walls_keep_their_values() {
    let (size, segment) = ([9, 3], Mesh(vec![vec![[1.5, 0.0, 0.0], [1.5, 2.0, 0.0]]]));
    let solver = Solver::unit(&size)
        .surface(&segment, 2, FMM_SIGN_KEEP)
        .walls(&tabulate(&size, |x| i32::from(x[0] == 7.0)));
    let mut phi = tabulate(&size, |x| if x[0] == 3.0 { -9.0 } else { 9.0 });
    ok!(solver, fmm_surface_distance, phi.as_mut_ptr(), null());
    assert_close(&phi[9..18], &[1.5, 0.5, 0.5, -1.5, 2.5, 3.5, 4.5, 9.0, HUGE], 1e-12);
    phi[4] = f64::NAN;
    assert_eq!(status!(solver, fmm_surface_distance, phi.as_mut_ptr(), null()), FMM_ERROR_ARGUMENT);
}

#[test]
fn the_lowest_facet_wins_a_tie() {
    for size in SIZES {
        let (ndim, centre) = (size.len(), middle(size));
        let mesh = Mesh::ball(ndim, centre, 4.0, 1).and(Mesh::cuboid(ndim, [1.0; 3], [11.0; 3]));
        for (x, (distance, _, facet)) in
            nodes(size).into_iter().zip(exact(size, &mesh, FMM_SIGN_NONE).query(&nodes(size), ndim))
        {
            assert_eq!(
                (0..).find(|&facet| mesh.distance_from(facet, x) < distance + 1e-11),
                Some(facet),
                "at {x:?}"
            );
        }
    }
}

#[test]
fn a_bad_surface_is_named_and_the_old_one_is_kept() {
    let (size, ball) = (SIZES[1], Mesh::ball(3, [7.0; 3], 4.0, 1));
    let solver = exact(size, &ball, FMM_SIGN_INSIDE);
    let (expected, good) =
        (solver.surface_distance(), [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0]);
    let spoilt = |value: f64| [&good[..7], &[value, 0.0]].concat();
    for (vertex_count, vertices, facet_count, corners, facets, cause) in [
        (3, spoilt(f64::NAN), 1, 3, &[0, 1, 2, 0], "vertex 2 has the coordinate NaN"),
        (3, spoilt(1e300), 1, 3, &[0, 1, 2, 0], "vertex 2 has the coordinate 1e300"),
        (3, spoilt(1.0), 1, 3, &[0, 3, 2, 0], "facet 0 has the vertex number 3"),
        (3, spoilt(1.0), 1, 4, &[0, 1, -1, 0], "facet 0 has the vertex number -1"),
        (3, spoilt(1.0), 1, 4, &[0, 1, 2, -2], "facet 0 has the vertex number -2"),
        (3, spoilt(1.0), 1, 2, &[0, 1, 2, 0], "2 corners"),
        (3, spoilt(1.0), 1, i32::MAX, &[0, 1, 2, 0], "2147483647 corners"),
        (3, spoilt(1.0), -1, 3, &[0, 1, 2, 0], "facet count is -1"),
        (3, spoilt(1.0), 1 << 40, 3, &[0, 1, 2, 0], "facet count is 1099511627776"),
        (3, spoilt(1.0), 2_000_000_000, 3, &[0, 1, 2, 0], "facet count is 2000000000"),
        (2_000_000_000, spoilt(1.0), 1, 3, &[0, 1, 2, 0], "vertex count is 2000000000"),
    ] {
        let status = status!(
            solver,
            fmm_set_surface,
            vertex_count,
            vertices.as_ptr(),
            facet_count,
            corners,
            facets.as_ptr()
        );
        assert!(status == FMM_ERROR_ARGUMENT && last_error().contains(cause), "{}", last_error());
        assert_eq!(solver.surface_distance(), expected);
    }
    ok!(solver, fmm_set_surface, 0, null(), 0, 0, null());
    assert_eq!(
        status!(solver, fmm_surface_distance, expected.clone().as_mut_ptr(), null()),
        FMM_ERROR_NO_SOURCE
    );
    assert_eq!(
        status!(solver, fmm_surface_query, 1, good.as_ptr(), &mut 0.0, null_mut(), null_mut()),
        FMM_ERROR_NO_SOURCE
    );
}

#[test]
fn spot_gives_its_exact_distance() {
    let (Some(expected), Some(path)) = (data("spot_56x92x92.f32"), data_file("spot.stl")) else {
        return;
    };
    let number = |word: &[u8]| f64::from(f32::from_le_bytes(word[..4].try_into().unwrap()));
    let corners = |record: &[u8]| {
        record[12..48].chunks(12).map(|x| [0, 4, 8].map(|at| number(&x[at..]))).collect()
    };
    let (mesh, h) =
        (Mesh(std::fs::read(path).unwrap()[84..].chunks(50).map(corners).collect()), 0.0225);
    let solver = Solver::new(&[56, 92, 92], &[h; 3]).order(2).surface(&mesh, 3, FMM_SIGN_INSIDE);
    ok!(solver, fmm_set_origin, [-0.616, -0.912, -0.831].as_ptr());
    let phi = solver.surface_distance();
    let errors = |near: bool| {
        let pairs =
            phi.iter().zip(&expected).filter(move |pair| (pair.1.abs() < 2.9999 * h) == near);
        pairs.map(|(d, expected)| (d - expected).abs())
    };
    assert!(phi.iter().zip(&expected).all(|(d, expected)| (*d < 0.0) == (*expected < 0.0)));
    println!(
        "{:e}, {} and {}",
        largest(errors(true)),
        mean(errors(false)) / h,
        largest(errors(false)) / h
    );
    assert!(
        largest(errors(true)) <= 1e-6
            && mean(errors(false)) <= 0.03 * h
            && largest(errors(false)) <= 0.5 * h
    );
}
