//! Seeded unions of solids, whose signs are known by construction, cut and spoilt as exporters do.

use crate::ok;
use crate::signs::{assert_solid, with_filler};
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::{Mesh, Point};
use crate::support::random::{seeds, Random};

const EDGE: f64 = 16.0;

/// A convex body that faces outward, in the middle of the grid or across its faces.
fn body(ndim: usize, random: &mut Random) -> Mesh {
    let on_nodes = random.chance(0.3);
    let mut number = |low: f64, high: f64| {
        let x = random.between(low, high);
        if on_nodes {
            x.round()
        } else {
            x
        }
    };
    let centre = [0, 1, 2].map(|a| if a < ndim { number(1.0, EDGE - 1.0) } else { 0.0 });
    let half = [0; 3].map(|_| number(2.0, 4.4));
    let mut mesh = match random.chance(0.5) {
        true => Mesh::cuboid(ndim, half.map(|x| -x), half).in_triangles(),
        false => Mesh::ball(ndim, [0.0; 3], half[0] + 1.0, random.below(2)),
    };
    for a in (0..2 * ndim - 3).filter(|_| !on_nodes) {
        let ((sin, cos), b) = (random.between(0.0, 6.3).sin_cos(), (a + 1) % 3);
        mesh = mesh.moved(|mut x| {
            (x[a], x[b]) = (cos * x[a] - sin * x[b], sin * x[a] + cos * x[b]);
            x
        });
    }
    mesh.moved(|x| [0, 1, 2].map(|a| x[a] + centre[a]))
}

/// What it has in each period is moved into the one that begins at `first`.
fn wrapped(mesh: &Mesh, axis: usize, first: f64) -> Mesh {
    [-EDGE, 0.0, EDGE].into_iter().fold(Mesh::default(), |all, shift| {
        let part = mesh.cut(axis, first + shift, 1.0).cut(axis, first + shift + EDGE, -1.0);
        let in_plane = mesh.0.iter().filter(|facet| facet.iter().all(|x| x[axis] == first + shift));
        let part = part.and(Mesh(in_plane.cloned().collect()));
        all.and(part.moved(|x| [0, 1, 2].map(|a| if a == axis { x[a] - shift } else { x[a] })))
    })
}

fn spoilt(mesh: Mesh, ndim: usize, random: &mut Random) -> Mesh {
    let mut mesh = mesh.in_triangles();
    for _ in 0..random.pick(&[0, 1, 5]) {
        let first = random.below(mesh.0.len());
        mesh.0.rotate_left(first);
        mesh = with_filler(mesh);
    }
    let (noise, is_single) = (random.pick(&[0.0, 1e-15, 3e-7]), random.chance(0.5));
    for x in mesh.0.iter_mut().flatten().flat_map(|corner| &mut corner[..ndim]) {
        *x += random.between(-noise, noise);
        *x = if is_single { f64::from(*x as f32) } else { *x };
    }
    mesh
}

fn nodes(ndim: usize) -> Vec<Point> {
    tabulate(&vec![EDGE as usize; ndim], |node| node)
}

fn solver(ndim: usize, periodic: &[usize], mesh: &Mesh, sign: i32) -> Solver {
    let solver = Solver::unit(&vec![EDGE as usize; ndim]).surface(mesh, ndim, sign);
    periodic.iter().for_each(|&axis| ok!(solver, fmm_set_periodic, axis as i32, 1));
    solver
}

/// Whether a point lies in a convex body, or in an image of it.
fn is_in(body: &Mesh, periodic: &[usize], x: Point) -> bool {
    let low = [0, 1, 2].map(|a| body.0.iter().flatten().map(|x| x[a]).fold(HUGE, f64::min));
    let x = [0, 1, 2].map(|a| {
        if periodic.contains(&a) {
            low[a] + (x[a] - low[a]).rem_euclid(EDGE)
        } else {
            x[a]
        }
    });
    body.winding(x) > 0.5
}

fn sticks_out(bodies: &[Mesh], number: usize, periodic: &[usize], above: f64, ndim: usize) -> bool {
    let others = || bodies.iter().enumerate().filter(|other| other.0 != number);
    let is_clear =
        |x: Point| x[ndim - 1] > above && others().all(|other| !is_in(other.1, periodic, x));
    let around = |x: Point| {
        tabulate(&vec![2; ndim], |by| {
            [0, 1, 2].map(|a| x[a] + if a < ndim { by[a] - 0.5 } else { 0.0 })
        })
    };
    bodies[number].0.iter().flatten().any(|&corner| around(corner).into_iter().all(is_clear))
}

#[test]
fn bodies_that_are_cut_by_periods_or_inside_out_are_their_union() {
    for seed in seeds(150) {
        println!("seed {seed}");
        let random = &mut Random(seed + 70_000_000);
        let ndim = random.pick(&[2, 2, 3]);
        let periodic: Vec<usize> = (0..ndim).filter(|_| random.chance(0.45)).collect();
        let bodies: Vec<Mesh> = (0..1 + random.below(3)).map(|_| body(ndim, random)).collect();
        let (first, mut mesh) = (random.pick(&[0.0, -0.5, 0.3]), Mesh::default());
        for (number, body) in bodies.iter().enumerate() {
            // In a wholly periodic grid the normals must tell the outside, and a buried body would be a cavity.
            let may_turn = periodic.len() < ndim
                && (0..bodies.len()).all(|n| sticks_out(&bodies, n, &periodic, -HUGE, ndim));
            let is_turned = may_turn && random.chance(0.4);
            let cut = periodic.iter().fold(body.clone(), |mesh, &axis| {
                wrapped(&mesh, axis, first + 0.01 * number as f64)
            });
            mesh = mesh.and(cut.flipped(|_| is_turned));
        }
        let solver = solver(ndim, &periodic, &spoilt(mesh, ndim, random), FMM_SIGN_INSIDE);
        let is_solid = |x: Point| bodies.iter().any(|body| is_in(body, &periodic, x));
        assert_eq!(assert_solid(&solver, &nodes(ndim), ndim, 1e-5, is_solid), FMM_OK);
    }
}

#[test]
fn bodies_that_are_cut_by_the_ground_lie_under_the_surface_with_it() {
    for seed in seeds(150) {
        println!("seed {seed}");
        let random = &mut Random(seed + 71_000_000);
        let (ndim, height) = (random.pick(&[2, 2, 3]), random.pick(&[3.0, 4.5, 5.3]));
        let periodic: Vec<usize> = (0..ndim - 1).filter(|_| random.chance(0.4)).collect();
        let bodies: Vec<Mesh> = (0..1 + random.below(3)).map(|_| body(ndim, random)).collect();
        let ends = random.pick(&[[0.0, EDGE], [-9.0, 27.0], [-EDGE, 2.0 * EDGE]]);
        let mut mesh = Mesh::ground(ndim, ends, height, 1 + random.below(4));
        for body in &bodies {
            let cut =
                if random.chance(0.7) { body.cut(ndim - 1, height, 1.0) } else { body.clone() };
            mesh = mesh.and(periodic.iter().fold(cut, |mesh, &axis| wrapped(&mesh, axis, 0.0)));
        }
        // Any axis may be the one that points up. A swap of two is a mirror too.
        let (up, is_turned) = (random.below(ndim), random.chance(0.3));
        let swapped = |mut x: Point| {
            x.swap(up, ndim - 1);
            x
        };
        let mesh = spoilt(mesh, ndim, random).moved(swapped).flipped(|_| is_turned);
        let axes: Vec<usize> =
            periodic.iter().map(|&a| if a == up { ndim - 1 } else { a }).collect();
        let solver = solver(ndim, &axes, &mesh, FMM_SIGN_UNDER);
        ok!(solver, fmm_set_up_axis, up as i32);
        let is_solid =
            |x: Point| x[ndim - 1] < height || bodies.iter().any(|body| is_in(body, &periodic, x));
        assert_eq!(
            assert_solid(&solver, &nodes(ndim), ndim, 1e-5, |x| is_solid(swapped(x))),
            FMM_OK
        );
    }
}

#[test]
fn a_spoilt_body_lies_behind_its_normals() {
    for seed in seeds(100) {
        println!("seed {seed}");
        let random = &mut Random(seed + 72_000_000);
        let ndim = random.pick(&[2, 3, 3]);
        let body = body(ndim, random);
        let solver = solver(ndim, &[], &spoilt(body.clone(), ndim, random), FMM_SIGN_NORMAL);
        assert_solid(&solver, &nodes(ndim), ndim, 1e-4, |x| is_in(&body, &[], x));
    }
}
