//! Closest points on smooth shapes: distances, curvature, positions and extended fields.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;

/// The points within `radius` of a ring round the z axis. A ring of 0 gives a sphere or a circle; any
/// other a torus, which has saddle points, or in a plane an annulus.
#[derive(Clone, Copy)]
struct Shape {
    ring: f64,
    radius: f64,
    ndim: usize,
}

const SHAPES: [Shape; 4] = [
    Shape { ring: 0.0, radius: 0.3, ndim: 3 },
    Shape { ring: 0.28, radius: 0.12, ndim: 3 },
    Shape { ring: 0.0, radius: 0.3, ndim: 2 },
    Shape { ring: 0.28, radius: 0.12, ndim: 2 },
];

impl Shape {
    /// The signed distance, the closest point, and the curvature of the level set through `x`.
    fn at(self, x: [f64; 3]) -> (f64, [f64; 3], f64) {
        let (centre, off_axis) = ([0.03, -0.02], (x[0] - 0.03).hypot(x[1] + 0.02));
        let on_ring = |a: usize| centre[a] + self.ring * (x[a] - centre[a]) / off_axis;
        let core = [on_ring(0), on_ring(1), 0.0];
        let away = apart(x, core);
        let foot = [0, 1, 2].map(|a| core[a] + (x[a] - core[a]) * self.radius / away);
        (
            away - self.radius,
            foot,
            (self.ndim as f64 - 2.0 + (off_axis - self.ring) / off_axis) / away,
        )
    }

    fn table<T>(self, n: usize, value: impl Fn([f64; 3]) -> T) -> Vec<T> {
        let position = |node: [f64; 3]| {
            [0, 1, 2].map(|a| if a < self.ndim { (node[a] + 0.5) / n as f64 - 0.5 } else { 0.0 })
        };
        tabulate(&vec![n; self.ndim], |node| value(position(node)))
    }

    fn distorted(self, n: usize) -> Vec<f64> {
        self.table(n, |x| self.at(x).0 * (1.5 + dot(x, [7.0, 5.0, 3.0]).sin()))
    }

    fn solver(self, n: usize) -> Solver {
        let solver = Solver::new(&vec![n; self.ndim], &[1.0 / n as f64; 3]).order(2);
        ok!(solver, fmm_set_origin, [0.5 / n as f64 - 0.5; 3].as_ptr());
        ok!(solver, fmm_set_band, 6.0 / n as f64, FMM_OUTSIDE_CLAMP);
        solver.start(FMM_INTERFACE_CLOSEST)
    }

    /// The largest `error` of a node, given its index and position, within so many `cells`.
    fn worst(self, n: usize, cells: f64, error: impl Fn(usize, [f64; 3]) -> f64) -> f64 {
        let nodes = self.table(n, |x| x).into_iter().enumerate();
        largest(
            nodes
                .filter(|node| self.at(node.1).0.abs() * (n as f64) < cells)
                .map(|(at, x)| error(at, x).abs()),
        )
    }
}

/// By central differences, at the node `at`.
fn curvature(phi: &[f64], n: usize, ndim: usize, at: usize) -> f64 {
    let steps: Vec<usize> = (0..ndim).map(|a| n.pow(a as u32)).collect();
    let slope = |at: usize, step: usize| 0.5 * (phi[at + step] - phi[at - step]);
    let square: f64 = steps.iter().map(|&a| slope(at, a).powi(2)).sum();
    let term = |a: usize, b: usize| match a == b {
        true => (square - slope(at, a).powi(2)) * (phi[at + a] - 2.0 * phi[at] + phi[at - a]),
        false => -slope(at, a) * slope(at, b) * 0.5 * (slope(at + b, a) - slope(at - b, a)),
    };
    n as f64 * steps.iter().flat_map(|&a| steps.iter().map(move |&b| term(a, b))).sum::<f64>()
        / square.powf(1.5)
}

#[test]
fn distances_converge_at_fifth_order_and_give_the_curvature_of_the_exact_one() {
    for shape in SHAPES {
        let [coarse, fine] = [64, 128].map(|n| {
            let distance = shape.solver(n).redistance(shape.distorted(n));
            let [ours, exact] = [&distance, &shape.table(n, |x| shape.at(x).0)].map(|phi| {
                shape.worst(n, 1.0, |at, x| curvature(phi, n, shape.ndim, at) - shape.at(x).2)
            });
            assert!(ours <= 1.2 * exact, "curvature errors {ours:e} and {exact:e}");
            shape.worst(n, 2.5, |at, x| distance[at] - shape.at(x).0)
        });
        assert!(
            128.0 * fine <= 1e-6 && (coarse / fine).log2() >= 5.0,
            "errors {coarse:e}, {fine:e}"
        );
    }
}

#[test]
fn a_smooth_field_converges_at_a_rate_above_three_and_a_half() {
    let field = |[x, y, z]: [f64; 3]| (6.0 * x).sin() + 4.0 * y * z + (5.0 * y).cos();
    for shape in SHAPES {
        let [coarse, fine] = [64, 128].map(|n| {
            let extended = shape.solver(n).extend(&shape.distorted(n), shape.table(n, field));
            shape.worst(n, 2.5, |at, x| extended[at] - field(shape.at(x).1))
        });
        assert!((coarse / fine).log2() >= 3.5, "errors {coarse:e} and {fine:e}");
    }
}

#[test]
fn closest_points_are_written_within_the_exact_width_and_nowhere_else() {
    for (shape, width, cells) in
        [(SHAPES[0], 0.0, 3.0), (SHAPES[2], 0.5, 0.5), (SHAPES[2], 9.0, 9.0)]
    {
        let solver = shape.solver(64).start(FMM_INTERFACE_LINEAR);
        ok!(solver, fmm_set_exact_width, width / 64.0);
        let points = solver.closest_points(&shape.distorted(64), shape.ndim);
        for (a, points) in points.iter().enumerate() {
            assert!(
                64.0 * shape.worst(64, cells - 1e-4, |at, x| points[at] - shape.at(x).1[a]) < 1e-3
            );
            let exact = shape.table(64, |x| 64.0 * shape.at(x).0.abs());
            assert!(exact.iter().zip(points).all(|(&d, point)| d < cells + 1e-4 || point.is_nan()));
        }
    }
}

#[test]
fn a_closest_point_across_a_periodic_seam_is_the_nearest_image() {
    let solver = Solver::new(&[1, 20, 5], &[1.0, 2.0, 1.0]);
    ok!(solver, fmm_set_origin, [7.0, 100.0, 0.0].as_ptr());
    ok!(solver, fmm_set_periodic, 1, 1);
    let phi = tabulate(&[20, 5], |[j, ..]| (std::f64::consts::PI * (j - 0.75) / 10.0).sin());
    let points = solver.closest_points(&phi, 3);
    assert_close(
        &[points[0][19], points[1][19], points[2][59], points[1][1]],
        &[7.0, 141.5, 2.0, 101.5],
        1e-4,
    );
}

#[test]
fn every_node_near_an_unresolved_shape_has_a_closest_point() {
    for size in [&[13, 13][..], &[13, 13, 13]] {
        let centre = [6.2, 5.9, 6.1 * (size.len() - 2) as f64];
        let phi = tabulate(size, |node| 3.0 * (apart(node, centre) - 1.5));
        let points = Solver::unit(size).closest_points(&phi, size.len());
        for at in (0..phi.len()).filter(|&at| phi[at] < 3.0 * 2.7) {
            let point = [0, 1, 2].map(|a| points.get(a).map_or(0.0, |array| array[at]));
            assert_close(&[apart(point, centre)], &[1.5], 0.15);
            // At worst it is a crossing of a grid line, half a cell's diagonal from the true foot.
            let away = apart(point, indices(size, at).map(|i| i as f64));
            let exact = phi[at] / 3.0;
            assert!(
                away * away <= exact * exact + 0.75 * (1.0 + exact.max(0.0) / 1.5),
                "{at}: {away}"
            );
        }
    }
}

#[test]
fn the_foot_lies_on_the_nearest_sheet_wherever_the_ridge_of_phi_is() {
    // Between the planes at 8.3 and 14.1, φ is highest near 12.
    let phi = tabulate(&[24, 8], |[i, ..]| (i - 8.3) * (14.1 - i) * (0.2 * (i - 11.0)).exp());
    let distance = Solver::unit(&[24, 8]).start(FMM_INTERFACE_CLOSEST).redistance(phi);
    assert_close(&distance[10..14], &[1.7, 2.7, 2.1, 1.1], 0.05);
}

#[test]
fn no_exact_distance_passes_through_a_wall_or_a_slower_medium() {
    let (size, start) = ([20, 8], FMM_INTERFACE_CLOSEST);
    let phi = tabulate(&size, |[i, ..]| i - 9.5);
    let walled =
        Solver::unit(&size).start(start).walls(&tabulate(&size, |[i, ..]| i32::from(i == 11.0)));
    assert_eq!(walled.redistance(phi.clone())[12], HUGE);
    let solver =
        Solver::unit(&size)
            .start(start)
            .speed(&tabulate(&size, |[i, ..]| if i == 11.0 { 0.1 } else { 1.0 }));
    let mut time = phi;
    ok!(solver, fmm_signed_time, time.as_mut_ptr(), null());
    assert_close(&time[10..13], &[0.5, 10.5, 11.5], 1e-9);
}

#[test]
fn an_extension_reads_nothing_unknown_and_does_not_overshoot_a_jump() {
    let (shape, n) = (SHAPES[2], 48);
    let (solver, phi) = (shape.solver(n), shape.distorted(n));
    let band = |values: &[f64]| shape.worst(n, 5.0, |at, _| values[at] - 0.5);
    assert!(band(&solver.extend(&phi, shape.table(n, |x| f64::from(x[0] + x[1] > 0.1)))) <= 0.5);
    let beside_only =
        shape.table(n, |x| if shape.at(x).0.abs() < 1.01 / 48.0 { 0.5 } else { f64::NAN });
    assert_eq!(band(&solver.extend(&phi, beside_only)), 0.0);
    assert_eq!(band(&solver.extend(&phi, vec![0.5; n * n])), 0.0);

    let inside_only = shape.table(n, |x| if shape.at(x).0 <= 0.0 { 0.5 } else { 1e9 });
    let outside: Vec<i32> = phi.iter().map(|&phi| i32::from(phi > 0.0)).collect();
    ok!(solver, fmm_set_extension_mask, outside.as_ptr(), null());
    assert_eq!(band(&solver.extend(&phi, inside_only.clone())), 0.0);
    ok!(solver, fmm_set_extension_mask, null(), null());
    ok!(solver, fmm_set_extension, FMM_EXTEND_FROM_NEGATIVE);
    assert_eq!(band(&solver.extend(&phi, inside_only)), 0.0);
}

/// The input of a time loop, on which most searches end after one step. An ellipsoid's curvatures differ by direction,
/// and this one's directions are not the grid's. The bounds are the errors of the polynomial itself.
#[test]
fn a_strained_distance_gives_the_feet_of_a_tilted_ellipsoid() {
    let matrix = [[1.0, 0.25, -0.2], [0.25, 1.5, 0.3], [-0.2, 0.3, 0.8]];
    let times = |x: [f64; 3]| matrix.map(|row| dot(row, x));
    // Steps to the foot on the last tangent plane. They converge at distances below the radii of curvature.
    let foot = |x: [f64; 3]| {
        let mut y = x.map(|along| along * 15.0 / dot(x, times(x)).sqrt());
        for _ in 0..80 {
            let (normal, away) = (times(y), [0, 1, 2].map(|a| x[a] - y[a]));
            let height = (dot(away, normal) + 0.5 * (dot(y, normal) - 225.0)) / dot(normal, normal);
            y = [0, 1, 2].map(|a| x[a] - height * normal[a]);
        }
        y
    };
    for spacing in [[1.0, 1.0, 1.0], [0.7, 1.0, 0.85]] {
        let (size, origin) = (spacing.map(|h| (50.0 / h) as usize), [-24.3, -24.6, -24.9]);
        let position = |node: [f64; 3]| [0, 1, 2].map(|a| origin[a] + node[a] * spacing[a]);
        let level = |x: [f64; 3]| dot(x, times(x)).sqrt() - 15.0;
        let slope = |x: [f64; 3]| dot(times(x), times(x)).sqrt() / (level(x) + 15.0);
        let strain = |x: [f64; 3]| 1.0 + 0.01 * (0.08 * x[0] + 0.05 * x[1]).sin();
        let nodes = tabulate(&size, position);
        let phi: Vec<f64> = nodes.iter().map(|&x| level(x) / slope(x) * strain(x)).collect();
        let solver = Solver::new(&size, &spacing).order(2).start(FMM_INTERFACE_CLOSEST);
        ok!(solver, fmm_set_origin, origin.as_ptr());
        let (distances, points) = (solver.redistance(phi.clone()), solver.closest_points(&phi, 3));
        let (mut count, mut errors) = (0, [0.0f64; 2]);
        for (at, &x) in nodes.iter().enumerate().filter(|&(at, _)| phi[at].abs() < 2.3) {
            let (expected, found) = (foot(x), [0, 1, 2].map(|a| points[a][at]));
            let own = [(distances[at].abs() - apart(x, expected)).abs(), apart(found, expected)];
            (count, errors) = (count + 1, [0, 1].map(|i| largest([errors[i], own[i]].into_iter())));
        }
        assert!(count > 10_000 && errors[0] < 3e-5 && errors[1] < 2.2e-4, "{count} {errors:?}");
    }
}

/// Fields share their weights in batches, and only the part of each that lies near the feet is read.
#[test]
fn seven_fields_get_what_each_gets_alone() {
    for (shape, n) in [(SHAPES[1], 43), (SHAPES[3], 90)] {
        let (solver, phi) = (shape.solver(n), shape.distorted(n));
        let field = |k: usize| shape.table(n, |x| dot(x, [k as f64, 3.0, 7.0 - k as f64]).cos());
        let mut fields: Vec<Vec<f64>> = (0..7).map(field).collect();
        let pointers: Vec<*mut f64> = fields.iter_mut().map(|field| field.as_mut_ptr()).collect();
        let dense = std::ptr::null();
        ok!(solver, fmm_extend, phi.as_ptr(), dense, 7, pointers.as_ptr(), dense);
        for (k, together) in fields.iter().enumerate() {
            assert_same_bits(together, &solver.extend(&phi, field(k)), "among seven");
            assert!(*together != field(k));
        }
    }
}

/// Whole steps of Newton's from the first guess would lose these feet.
#[test]
fn feet_are_found_in_a_neck_and_near_the_end_of_the_grid() {
    let closest = |size: &[usize], level: &dyn Fn([f64; 3]) -> f64| {
        Solver::unit(size).order(2).start(FMM_INTERFACE_CLOSEST).redistance(tabulate(size, level))
    };
    let neck = |[x, y, _]: [f64; 3]| (y - 13.0).powi(2) - 4.0 * (x - 12.368).powi(2) - 0.0625;
    let to_hyperbola = (0.8 * 0.632f64.powi(2) + 0.0625).sqrt();
    assert_close(&[closest(&[27, 27], &neck)[13 * 28]], &[-to_hyperbola], 0.002);
    let torus = |[x, y, z]: [f64; 3]| ((x - 4.093).hypot(y - 8.029) - 5.938).hypot(z - 2.943) - 3.0;
    let found = closest(&[14; 3], &torus)[1 + 14 * (2 + 14 * 3)];
    assert_close(&[found], &[torus([1.0, 2.0, 3.0])], 0.002);
}
