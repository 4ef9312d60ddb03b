//! The signs of surfaces that are open, periodic or spoilt, in the forms in which such faults are met.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::{Mesh, Point};
use crate::support::random::{seeds, Random};
use crate::{ok, status};

/// A grid whose first node is at 0.5, with these periodic axes.
fn centred(size: &[usize], periodic: &[i32], mesh: &Mesh, sign: i32) -> Solver {
    let solver = Solver::unit(size).order(2).surface(mesh, size.len(), sign);
    ok!(solver, fmm_set_origin, [0.5; 3].as_ptr());
    periodic.iter().for_each(|&axis| ok!(solver, fmm_set_periodic, axis, 1));
    solver
}

fn centres(size: &[usize]) -> Vec<Point> {
    tabulate(size, |node| [0, 1, 2].map(|a| if a < size.len() { node[a] + 0.5 } else { 0.0 }))
}

/// The grid and a query are negative just where it is `solid`, but within `slack` of the surface.
/// Returns their notice.
#[track_caller]
pub fn assert_solid(
    solver: &Solver,
    nodes: &[Point],
    ndim: usize,
    slack: f64,
    solid: impl Fn(Point) -> bool,
) -> i32 {
    let ((phi, notice), (answers, other)) =
        (solver.surface_distance_and_notice(), solver.query_and_notice(nodes, ndim));
    for ((&x, phi), (distance, ..)) in nodes.iter().zip(phi).zip(answers) {
        assert!(
            distance.abs() <= slack || [phi < 0.0, distance < 0.0] == [solid(x); 2],
            "{phi} and {distance} at {x:?}"
        );
    }
    assert_eq!(notice, other);
    notice
}

#[track_caller]
fn holds(size: &[usize], periodic: &[i32], mesh: &Mesh, sign: i32, solid: impl Fn(Point) -> bool) {
    let solver = centred(size, periodic, mesh, sign);
    assert_eq!(assert_solid(&solver, &centres(size), size.len(), 1e-5, solid), FMM_OK);
}

fn is_within(x: Point, low: Point, high: Point) -> bool {
    (0..3).all(|a| low[a] <= x[a] && x[a] <= high[a])
}

#[test]
fn a_tube_that_spans_a_period_has_an_inside_even_with_a_hole() {
    for (span, periodic) in [(4, &[2][..]), (8, &[2]), (4, &[0, 1, 2])] {
        let tube = Mesh::tube([32.0; 3], 24.0, 300, [0.0, span as f64]);
        let is_in = |x: Point| (x[0] - 32.0).hypot(x[1] - 32.0) < 24.0;
        let shifted = tube.clone().moved(|[x, y, z]| [x, y, f64::from((z + 0.5 - 1e-7) as f32)]);
        for mesh in
            [tube.clone(), shifted, tube.clone().flipped(|_| true), Mesh(tube.0[1..].to_vec())]
        {
            let solver = centred(&[64, 64, span], periodic, &mesh, FMM_SIGN_INSIDE);
            assert_eq!(assert_solid(&solver, &centres(&[64, 64, span]), 3, 0.6, is_in), FMM_OK);
        }
    }
}

#[test]
fn a_periodic_channel_lies_inside_its_two_walls() {
    for (size, periodic) in [(&[8, 32][..], &[0][..]), (&[8, 32], &[0, 1]), (&[8, 8, 32], &[0, 1])]
    {
        let wall = |height: f64| Mesh::ground(size.len(), [0.0, 8.0], height, 2);
        let channel = wall(4.0).flipped(|_| true).and(wall(27.0));
        holds(size, periodic, &channel, FMM_SIGN_INSIDE, |x| {
            (4.0..27.0).contains(&x[size.len() - 1])
        });
    }
}

#[test]
fn a_house_and_a_canyon_lie_under_their_roofs_and_have_no_clear_inside() {
    let block = |low: Point, high: Point| Mesh::cuboid(3, low, high).cut(2, low[2], 1.0);
    let house = [[10.0, 10.0, 2.0], [22.0, 22.0, 10.0]];
    let row = |y: f64| [[0.0, y, 2.0], [32.0, y + 6.0, 14.0]];
    for (blocks, ground, periodic) in [
        (vec![house], [0.0, 32.0], &[][..]),
        (vec![house], [0.5, 31.5], &[]),
        (vec![house], [0.0, 32.0], &[0, 1]),
        (vec![house], [-16.0, 48.0], &[0, 1]),
        (vec![house], [-7.0, 45.0], &[0]),
        (vec![row(4.0), row(20.0)], [0.0, 32.0], &[0, 1]),
    ] {
        let town = blocks
            .iter()
            .fold(Mesh::ground(3, ground, 2.0, 3), |town, b| town.and(block(b[0], b[1])));
        let is_solid = |x: Point| x[2] < 2.0 || blocks.iter().any(|b| is_within(x, b[0], b[1]));
        holds(&[32; 3], periodic, &town, FMM_SIGN_UNDER, is_solid);
        let stray = Mesh::ground(3, [1e9, 1e9 + 1.0], 0.0, 1);
        if periodic.is_empty() {
            holds(&[32; 3], periodic, &town.clone().and(stray), FMM_SIGN_UNDER, is_solid);
        }
        holds(&[32; 3], periodic, &town.clone().flipped(|_| true), FMM_SIGN_UNDER, is_solid);
        let solver = centred(&[32; 3], periodic, &town, FMM_SIGN_INSIDE);
        assert_eq!(solver.surface_distance_and_notice().1, FMM_SURFACE_OPEN);
        assert_eq!(solver.query_and_notice(&centres(&[32; 3])[..8000], 3).1, FMM_SURFACE_OPEN);
    }
}

#[test]
fn a_periodic_floor_has_no_inside_and_a_periodic_axis_no_top() {
    for width in [8.0, 16.0] {
        let solver = centred(
            &[8, 8, 8],
            &[0, 1, 2],
            &Mesh::ground(3, [0.0, width], 3.0, 1),
            FMM_SIGN_INSIDE,
        );
        assert_eq!(solver.surface_distance_and_notice().1, FMM_SURFACE_OPEN);
        ok!(solver, fmm_set_surface_sign, FMM_SIGN_UNDER);
        assert_eq!(
            status!(solver, fmm_surface_distance, [0.0; 512].as_mut_ptr(), null()),
            FMM_ERROR_ARGUMENT
        );
        assert!(last_error().contains("axis 2 is periodic"));
    }
}

#[test]
fn a_scan_with_small_holes_gets_no_notice() {
    let mut scan = Mesh::ball(3, [16.0; 3], 11.0, 4);
    scan.0 = scan
        .0
        .into_iter()
        .enumerate()
        .filter(|facet| facet.0 % 37 != 0)
        .map(|facet| facet.1)
        .collect();
    let solver = centred(&[32; 3], &[], &scan, FMM_SIGN_INSIDE);
    assert_eq!(
        assert_solid(&solver, &centres(&[32; 3]), 3, 0.3, |x| apart(x, [16.0; 3]) < 11.0),
        FMM_OK
    );
}

#[test]
fn the_plane_of_a_rim_is_outside() {
    let (low, high) = ([8.0, 7.3, 5.0], [24.0, 22.0, 16.5]);
    let coarse = Mesh::cuboid(3, low, high).cut(2, high[2], -1.0);
    let halve = |mesh: Mesh, (a, at): (usize, f64)| mesh.cut(a, at, 1.0).and(mesh.cut(a, at, -1.0));
    let fine = (0..90).map(|i| (i % 3, 4.1 + 0.23 * i as f64)).fold(coarse.clone(), halve);
    for mesh in [coarse, fine] {
        let solver = centred(&[32; 3], &[], &mesh, FMM_SIGN_INSIDE);
        assert_solid(&solver, &centres(&[32; 3]), 3, 0.0, |x| {
            x[2] < high[2] && is_within(x, low, high)
        });
    }
}

/// Splits an edge of the first triangle, and closes the mesh again with a triangle that has no area.
pub fn with_filler(mut mesh: Mesh) -> Mesh {
    if let [a, b, c] = mesh.0[0][..] {
        let middle = [0, 1, 2].map(|i| 0.5 * (a[i] + b[i]));
        mesh.0.splice(..1, [vec![a, middle, c], vec![middle, b, c], vec![a, b, middle]]);
    }
    mesh
}

#[test]
fn a_filler_joins_its_neighbours() {
    let (low, high) = ([4.0; 3], [12.0; 3]);
    let mut cube = Mesh::cuboid(3, low, high).in_triangles();
    // All three edges of this half face are split, so nothing else would tell that it faces the wrong way.
    let [a, b, c] = cube.0.remove(0)[..] else { unreachable!() };
    let [ab, bc, ca] =
        [(a, b), (b, c), (c, a)].map(|(p, q)| [0, 1, 2].map(|i| 0.5 * (p[i] + q[i])));
    let parts = Mesh(vec![vec![a, ab, ca], vec![ab, b, bc], vec![ca, bc, c], vec![ab, bc, ca]]);
    let fillers = Mesh(vec![vec![a, b, ab], vec![b, c, bc], vec![c, a, ca]]);
    let mesh = cube.and(parts.flipped(|_| true)).and(fillers);
    holds(&[16; 3], &[], &mesh, FMM_SIGN_INSIDE, |x| is_within(x, low, high));
}

#[test]
fn rounding_opens_no_seam_between_normals() {
    let rise = 3f64.sqrt();
    for (miss_x, miss_y) in tabulate(&[3, 3], |x| ((x[0] - 1.0) * 1e-12, (x[1] - 1.0) * 1e-12)) {
        let top = [16.0, 5.0 * rise, 0.0];
        let foot = |x: f64| [16.0 + x, top[1] - 40.0 * rise, 0.0];
        let ridge = Mesh(vec![
            vec![foot(40.0), top],
            vec![[top[0] + miss_x, top[1] + miss_y, 0.0], foot(-40.0)],
        ]);
        holds(&[32, 32], &[], &ridge, FMM_SIGN_NORMAL, |x| {
            x[1] < top[1] - rise * (x[0] - 16.0).abs()
        });
    }
}

#[test]
fn a_mirrored_half_and_a_body_that_is_inside_out_make_one_solid() {
    for size in [&[24, 20][..], &[24, 20, 16]] {
        let (ndim, depth) = (size.len(), (size.len() - 2) as f64);
        let (low, high) = ([6.0, 4.0, 3.0 * depth], [19.0, 13.0, 12.0 * depth]);
        // The seam lies in a plane of nodes.
        let half = Mesh::cuboid(ndim, low, high).cut(0, 12.5 + 2e-15, 1.0);
        let whole = half.clone().and(half.moved(|[x, y, z]| [25.0 - x, y, z]));
        holds(size, &[], &whole, FMM_SIGN_INSIDE, |x| is_within(x, low, high));
        for other in [
            [[3.0, 8.0, depth], [10.0, 17.0, 8.0 * depth]],
            [[8.0, 4.0, 5.0 * depth], [19.7, 9.0, 8.0 * depth]],
        ] {
            let both = Mesh::cuboid(ndim, low, high)
                .and(Mesh::cuboid(ndim, other[0], other[1]).flipped(|_| true));
            for sign in [FMM_SIGN_INSIDE, FMM_SIGN_UNDER] {
                holds(size, &[], &both, sign, |x| {
                    is_within(x, low, high) || is_within(x, other[0], other[1])
                });
            }
        }
    }
}

#[test]
fn beyond_a_plates_rim_the_grid_has_the_querys_signs_within_the_exact_width() {
    let plate = Mesh::ground(3, [10.0, 22.0], 15.2, 1);
    let solver = centred(&[32; 3], &[], &plate, FMM_SIGN_NORMAL);
    ok!(solver, fmm_set_exact_width, f64::INFINITY);
    assert_solid(&solver, &centres(&[32; 3]), 3, 0.0, |x| x[2] < 15.2);
}

#[test]
fn houses_that_share_a_corner_or_stand_on_the_grounds_rim_are_not_turned() {
    for seed in seeds(100) {
        let random = &mut Random(seed);
        let (size, mut houses) = (vec![6; random.pick(&[2, 3])], Vec::new());
        let up = size.len() - 1;
        let mut town = Mesh::ground(size.len(), [0.0, 6.0], 1.0, random.pick(&[1, 3]));
        for storeys in 1..3 {
            let low = [0, 1, 2].map(|a| {
                if a < up {
                    2.0 * random.below(2) as f64
                } else {
                    f64::from(u8::from(a == up))
                }
            });
            let high = [0, 1, 2].map(|a| {
                low[a] + if a < up { random.pick(&[1.0, 2.0, 4.0]) } else { storeys.into() }
            });
            town = town.and(Mesh::cuboid(size.len(), low, high).cut(up, 1.0, 1.0));
            houses.push([low, high]);
        }
        println!("seed {seed}");
        holds(&size, &[], &town, FMM_SIGN_UNDER, |x| {
            x[up] < 1.0 || houses.iter().any(|h| is_within(x, h[0], h[1]))
        });
    }
}

#[test]
fn a_thin_tube_far_from_the_origin_keeps_its_inside() {
    let centre = [5e5 + 0.01, 4e6 + 0.01, 0.0];
    let solver = Solver::new(&[1, 1, 2], &[15.0; 3]).surface(
        &Mesh::tube(centre, 0.05, 8, [0.0, 30.0]),
        3,
        FMM_SIGN_INSIDE,
    );
    ok!(solver, fmm_set_periodic, 2, 1);
    assert!(solver.query(&[centre], 3)[0].0 < -0.04);
}

#[test]
fn a_filler_on_a_knife_edge_has_no_normal() {
    for seed in seeds(100) {
        let random = &mut Random(seed);
        let mut point = |reach: f64| [0; 3].map(|_| 100.0 + random.between(-reach, reach));
        let [a, b, c] = [(); 3].map(|()| point(1.0));
        let top = [0, 1, 2].map(|i| (a[i] + b[i] + c[i]) / 3.0 + 0.02);
        let body = Mesh(vec![vec![a, b, top], vec![b, c, top], vec![c, a, top], vec![a, c, b]]);
        let is_turned = body.winding(top.map(|x| x - 0.01)) < 0.0;
        let solver = Solver::unit(&[1, 1, 1]).surface(
            &with_filler(body.clone()).flipped(|_| is_turned),
            3,
            FMM_SIGN_NORMAL,
        );
        let positions: Vec<Point> = (0..300).map(|_| point(2.0)).collect();
        for (x, (distance, ..)) in positions.iter().zip(solver.query(&positions, 3)) {
            assert_eq!(distance < 0.0, body.winding(*x).abs() > 0.5, "seed {seed}");
        }
    }
}
