//! One-sided extensions by fitted polynomials.

use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::meshes::Point;
use crate::support::random::{seeds, Random};
use crate::{ok, status};
use std::f64::consts::PI;

fn extrapolating(solver: Solver, degree: i32) -> Solver {
    ok!(solver, fmm_set_extension, FMM_EXTEND_FROM_NEGATIVE);
    ok!(solver, fmm_set_extrapolation, degree);
    solver
}

/// The field with NaN wherever it is not known.
fn known(phi: &[f64], field: &[f64]) -> Vec<f64> {
    phi.iter().zip(field).map(|(&phi, &value)| if phi <= 0.0 { value } else { f64::NAN }).collect()
}

/// The largest error where φ is positive and at most `width`. It is infinite for a NaN.
fn error(phi: &[f64], width: f64, actual: &[f64], expected: &[f64]) -> f64 {
    let near = (0..phi.len()).filter(|&at| phi[at] > 0.0 && phi[at] <= width);
    largest(near.map(|at| (actual[at] - expected[at]).abs().min(f64::INFINITY)))
}

#[test]
fn a_polynomial_of_the_set_degree_comes_back_to_rounding() {
    for seed in seeds(60) {
        let random = &mut Random(seed + 80_000_000);
        let (ndim, degree) = (random.pick(&[1, 2, 2, 2, 3]), seed as i32 % 3);
        let (unit, size) = (random.pick(&[1.0, 1e-9, 40.0]), vec![26; ndim]);
        let solver = Solver::new(&size, &[unit; 3])
            .order(random.pick(&[1, 2]))
            .start(random.below(4) as i32);
        let mut axes = vec![vec![0.0]; 3];
        for a in 0..ndim {
            let (cell, wave) = (random.pick(&[1.0, 1.0, 0.8]), random.pick(&[0.0, 0.0, 1.5]));
            axes[a] = (0..26)
                .map(|i| cell * (f64::from(i) - 12.5 + wave * (0.2 * f64::from(i)).sin()))
                .collect();
            ok!(
                solver,
                fmm_set_coordinates,
                a as i32,
                axes[a].iter().map(|x| unit * x).collect::<Vec<f64>>().as_ptr()
            );
        }
        let positions = tabulate(&size, |node| [0, 1, 2].map(|a| axes[a][node[a] as usize]));
        let (radius, side) = (random.pick(&[4.5, 5.0, 6.3]), random.pick(&[1.0, 1.0, -1.0]));
        let centre = [0, 1, 2].map(|a| if a < ndim { random.pick(&[0.0, 0.5, 0.37]) } else { 0.0 });
        let phi: Vec<f64> = positions.iter().map(|&x| side * (apart(x, centre) - radius)).collect();
        let [slope, u, v] = [(); 3].map(|()| [(); 3].map(|()| random.between(-1.0, 1.0)));
        let terms = |x: Point| [7.0, dot(slope, x), 0.1 * dot(u, x) * dot(v, x)];
        let exact: Vec<f64> =
            positions.iter().map(|&x| terms(x)[..=degree as usize].iter().sum()).collect();

        let share = random.pick(&[0.0, 0.0, 0.03]) * f64::from(u8::from(ndim > 1));
        let excluded = tabulate(&size, |_| i32::from(random.chance(share)));
        ok!(solver, fmm_set_extension_mask, excluded.as_ptr(), null());
        let mut field = known(&phi, &exact);
        field
            .iter_mut()
            .zip(&excluded)
            .filter(|pair| *pair.1 == 1)
            .for_each(|pair| *pair.0 = f64::NAN);
        let (solver, sign) = (extrapolating(solver, degree), random.pick(&[1.0, -1.0]));
        ok!(
            solver,
            fmm_set_extension,
            if sign > 0.0 { FMM_EXTEND_FROM_NEGATIVE } else { FMM_EXTEND_FROM_POSITIVE }
        );
        let found = solver
            .extend(&phi.iter().map(|phi| sign * unit * phi).collect::<Vec<f64>>(), field.clone());
        let error = error(&phi, 1.6, &found, &exact);
        assert!(error <= if degree == 0 { 0.0 } else { 1e-10 }, "seed {seed}: {error}");
        assert!((0..phi.len()).all(|at| if phi[at] > 0.0 {
            found[at].is_finite()
        } else {
            found[at].to_bits() == field[at].to_bits()
        }));
    }
}

/// The largest errors within three cells, for each degree, of cos x sin y cos z inside the radius 2 in
/// [−π, π] (T. Aslam, 2004).
fn errors_on_a_ball(ndim: usize, cells: usize) -> [f64; 3] {
    let (size, h) = (vec![cells + 1; ndim], 2.0 * PI / cells as f64);
    let position = |node: Point| [0, 1, 2].map(|a| if a < ndim { node[a] * h - PI } else { 0.0 });
    let wave = |[x, y, z]: Point| x.cos() * y.sin() * z.cos();
    let (phi, exact) = (
        tabulate(&size, |node| norm(position(node)) - 2.0),
        tabulate(&size, |node| wave(position(node))),
    );
    let at_feet =
        tabulate(&size, |node| wave(position(node).map(|x| 2.0 * x / norm(position(node)))));
    [0, 1, 2].map(|degree| {
        let solver = extrapolating(Solver::new(&size, &[h; 3]).order(2), degree);
        ok!(solver, fmm_set_band, 4.0 * h, FMM_OUTSIDE_CLAMP);
        error(
            &phi,
            3.0 * h,
            &solver.extend(&phi, known(&phi, &exact)),
            if degree == 0 { &at_feet } else { &exact },
        )
    })
}

#[test]
fn the_orders_are_3_2_and_3() {
    for (ndim, cells) in [(2, 200), (3, 160)] {
        let [coarse, fine] = [cells / 2, cells].map(|cells| errors_on_a_ball(ndim, cells));
        let orders = [0, 1, 2].map(|degree| (coarse[degree] / fine[degree]).log2());
        println!("{fine:?} at the orders {orders:?}");
        assert!(
            orders.iter().zip([2.8, 1.8, 2.8]).all(|(order, least)| *order >= least),
            "{orders:?}"
        );
        assert!(
            ndim == 3
                || fine
                    .iter()
                    .zip([3.4e-5, 6.0e-3, 7.1e-4])
                    .all(|(error, usual)| *error <= 1.2 * usual),
            "{fine:?}"
        );
    }
}

/// One field for each known node gives each node's weights.
#[test]
fn noise_is_amplified_no_more_than_the_stated_bound() {
    for seed in seeds(45) {
        let random = &mut Random(seed + 81_000_000);
        let size = if seed % 5 == 0 { vec![9, 9, 9] } else { vec![18, 18] };
        let centre =
            [0, 1, 2].map(|a| size.get(a).map_or(0.0, |&n| n as f64 * random.between(0.1, 0.6)));
        let ((sin, cos), width, kind) = (
            random.pick(&[0.0, 0.01, 0.5f64]).sin_cos(),
            random.between(0.9, 3.0),
            random.below(3),
        );
        let phi = tabulate(&size, |x| {
            let [u, v] = [
                cos * (x[0] - centre[0]) + sin * (x[1] - centre[1]),
                cos * (x[1] - centre[1]) - sin * (x[0] - centre[0]),
            ];
            [u.abs() - 0.6 * width, apart(x, centre) - width, (u.abs() * 2.0 - v) / 5f64.sqrt()]
                [kind]
        });
        let (degree, mut gains) = (seed as i32 % 3, vec![0.0; phi.len()]);
        let unit = |one: usize| {
            known(
                &phi,
                &(0..phi.len()).map(|at| f64::from(u8::from(at == one))).collect::<Vec<f64>>(),
            )
        };
        let mut fields: Vec<Vec<f64>> =
            (0..phi.len()).filter(|&at| phi[at] <= 0.0).map(unit).collect();
        let arrays: Vec<*mut f64> = fields.iter_mut().map(|field| field.as_mut_ptr()).collect();
        let solver = extrapolating(Solver::unit(&size), degree);
        ok!(solver, fmm_extend, phi.as_ptr(), null(), arrays.len() as i32, arrays.as_ptr(), null());
        fields.iter().for_each(|field| {
            gains.iter_mut().zip(field).for_each(|(gain, weight)| *gain += weight.abs())
        });
        assert!(
            gains
                .iter()
                .all(|&gain| (0.999..=[32.0, 201.0, 201.0][degree as usize]).contains(&gain)),
            "seed {seed}"
        );
    }
}

#[test]
fn a_fit_reaches_neither_across_a_gap_nor_through_a_wall() {
    for (size, degree) in [&[30, 22][..], &[30, 14, 14]]
        .into_iter()
        .flat_map(|size| [1, 2].map(|degree| (size, degree)))
    {
        let middle = |x: Point| x[0] - 14.2 - 0.2 * x[1];
        let exact = tabulate(size, |x| if middle(x) < 0.0 { x[0] + x[1] } else { 100.0 - x[0] });
        let gap = tabulate(size, |x| 1.1 - middle(x).abs());
        let found = extrapolating(Solver::unit(size), degree).extend(&gap, known(&gap, &exact));
        assert!(error(&gap, 0.9, &found, &exact) < 1e-9);

        let walls = tabulate(size, |x| i32::from(middle(x).abs() < 0.55));
        let (phi, mut field) = (tabulate(size, |x| x[1] - 6.3), exact.clone());
        field
            .iter_mut()
            .zip(&walls)
            .filter(|pair| *pair.1 == 1)
            .for_each(|pair| *pair.0 = f64::NAN);
        let found = extrapolating(Solver::unit(size).walls(&walls), degree)
            .extend(&phi, known(&phi, &field));
        let open: Vec<f64> = phi
            .iter()
            .zip(&walls)
            .map(|(&phi, &wall)| if wall == 1 { -1.0 } else { phi })
            .collect();
        // A node whose closest point lies behind the wall gets its value by transport, from its own side.
        let in_sight = tabulate(size, |x| if middle(x).abs() < 1.0 { -1.0 } else { x[1] - 6.3 });
        assert!(
            error(&in_sight, 1.0, &found, &exact) < 1e-9 && error(&open, 1.0, &found, &exact) < 3.0
        );
    }
}

#[test]
fn a_periodic_seam_changes_nothing() {
    let size = [24, 20];
    let extended = |shift: f64| {
        let x = |node: Point| (node[0] + shift).rem_euclid(24.0);
        let phi = tabulate(&size, |node| (x(node) - 11.7).hypot(node[1] - 9.4) - 5.0);
        let solver = extrapolating(Solver::unit(&size).order(2), 2);
        ok!(solver, fmm_set_periodic, 0, 1);
        solver.extend(
            &phi,
            known(&phi, &tabulate(&size, |node| (0.3 * x(node) + 0.2 * node[1]).sin())),
        )
    };
    let mut moved = extended(9.0);
    moved.chunks_mut(24).for_each(|row| row.rotate_right(9));
    assert_same_bits(&moved, &extended(0.0), "across the seam");
}

#[test]
fn what_cannot_be_extrapolated_is_an_error_that_says_why() {
    let (size, phi) = ([12, 9], tabulate(&[12, 9], |x| x[0] - 5.5));
    let fails = |solver: &Solver, mut field: Vec<f64>, cause: &str| {
        let before = field.clone();
        assert_eq!(
            status!(solver, fmm_extend, phi.as_ptr(), null(), 1, &field.as_mut_ptr(), null()),
            FMM_ERROR_ARGUMENT
        );
        assert!(last_error().contains(cause), "{}", last_error());
        assert_same_bits(&field, &before, cause);
    };
    let solver = extrapolating(Solver::unit(&size), 2);
    fails(
        &solver,
        tabulate(&size, |x| if x[..2] == [3.0, 4.0] { f64::NAN } else { 1.0 }),
        "NaN at node (3, 4)",
    );
    ok!(solver, fmm_set_extension_mask, [1; 108].as_ptr(), null());
    fails(&solver, phi.clone(), "node (6, 0) has nothing to extrapolate from");
    ok!(solver, fmm_set_extension, FMM_EXTEND_BOTH);
    fails(&solver, phi.clone(), "needs a side to extrapolate from");
    ok!(solver, fmm_set_extrapolation, FMM_EXTRAPOLATION_NONE);
    assert_close(&solver.extend(&phi, phi.clone()), &[0.0; 108], 1e-12);
}

#[test]
fn fixed_nodes_and_a_fine_axis_beside_the_normal_change_nothing() {
    let size = [20, 9];
    let (phi, exact) = (tabulate(&size, |x| x[0] - 10.3), tabulate(&size, |x| x[0] * x[0]));
    for (across, fixed) in [(1.0, 10.0), (0.1, -1.0)] {
        let solver = Solver::new(&size, &[1.0, across])
            .fixed(&tabulate(&size, |x| i32::from(x[0] == fixed)));
        assert!(
            error(&phi, 3.0, &extrapolating(solver, 2).extend(&phi, known(&phi, &exact)), &exact)
                < 1e-9
        );
    }
}

#[test]
fn every_unknown_node_is_written_however_rough_phi_is() {
    for seed in seeds(150) {
        let random = &mut Random(seed + 82_000_000);
        let size = [2 + random.below(9), 2 + random.below(9)];
        let mut phi = tabulate(&size, |x| (x[0] * 0.7 + random.between(-2.0, 2.0)).round());
        phi[0] = 0.0;
        let solver = Solver::new(&size, &[1.0, random.pick(&[0.15, 1.0, 30.0])])
            .start(random.below(4) as i32);
        let mut field = known(&phi, &vec![3.0; phi.len()]);
        let solver = extrapolating(solver, seed as i32 % 3);
        assert!(
            status!(solver, fmm_extend, phi.as_ptr(), null(), 1, &field.as_mut_ptr(), null()) >= 0
        );
        assert!(field.iter().all(|&value| value == 3.0), "seed {seed}");
    }
}
