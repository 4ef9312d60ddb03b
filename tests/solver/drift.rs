//! How far the contour moves in 100 calls: the largest move of a crossing of a grid line, in cells.

use crate::ok;
use crate::support::api::*;
use crate::support::inputs::*;
use crate::support::random::{seeds, Random};

/// A grid, by the positions along each axis.
struct Case {
    axes: Vec<Vec<f64>>,
    walls: Vec<i32>,
    band: f64,
}

impl Case {
    fn on(axes: Vec<Vec<f64>>) -> Self {
        Self { walls: vec![0; axes.iter().map(Vec::len).product()], axes, band: f64::INFINITY }
    }

    /// A cube of edge 18, with the first spacing `finer` than the others.
    fn cube(ndim: usize, finer: usize) -> Self {
        let axis = |finer: usize| (0..=18 * finer).map(|i| i as f64 / finer as f64).collect();
        Self::on((0..ndim).map(|a| axis(if a == 0 { finer } else { 1 })).collect())
    }

    fn clustered(ndim: usize) -> Self {
        let mut case = Self::cube(ndim, 2);
        case.axes[0]
            .iter_mut()
            .for_each(|x| *x = 9.0 + 9.0 * (2.5 * (*x / 9.0 - 1.0)).sinh() / 2.5f64.sinh());
        case
    }

    fn size(&self) -> Vec<usize> {
        self.axes.iter().map(Vec::len).collect()
    }

    fn table<T>(&self, value: impl Fn([f64; 3]) -> T) -> Vec<T> {
        tabulate(&self.size(), |node| {
            value([0, 1, 2].map(|a| self.axes.get(a).map_or(0.0, |x| x[node[a] as usize])))
        })
    }

    fn walled(self, solid: impl Fn([f64; 3]) -> bool) -> Self {
        Self { walls: self.table(|x| i32::from(solid(x))), ..self }
    }

    fn crossings(&self, phi: &[f64]) -> Vec<f64> {
        let (size, mut shares) = (self.size(), Vec::new());
        for (at, a) in (0..phi.len()).flat_map(|at| (0..size.len()).map(move |a| (at, a))) {
            let next = at + size[..a].iter().product::<usize>();
            if indices(&size, at)[a] + 1 < size[a]
                && self.walls[at] + self.walls[next] == 0
                && phi[at] * phi[next] < 0.0
            {
                shares.push(phi[at] / (phi[at] - phi[next]));
            }
        }
        shares
    }

    fn drift(&self, first: &[f64], start: i32) -> f64 {
        let spacing: Vec<f64> = self.axes.iter().map(|x| x[1] - x[0]).collect();
        let solver = Solver::new(&self.size(), &spacing).order(2).start(start).walls(&self.walls);
        for (a, x) in
            self.axes.iter().enumerate().filter(|(_, x)| (x[2] - 2.0 * x[1] + x[0]).abs() > 1e-9)
        {
            ok!(solver, fmm_set_coordinates, a as i32, x.as_ptr());
        }
        ok!(solver, fmm_set_band, self.band, FMM_OUTSIDE_CLAMP);
        let (before, mut phi) = (self.crossings(first), first.to_vec());
        for _ in 0..100 {
            let mut next = phi.clone();
            assert!(crate::status!(solver, fmm_redistance, next.as_mut_ptr(), null()) >= 0);
            if next == phi {
                break;
            }
            phi = next;
        }
        largest(
            self.crossings(&phi)
                .iter()
                .zip(before)
                .map(|(now, before)| (now - before).abs())
                .chain([0.0]),
        )
    }

    /// From the distance `shape` itself, and from a multiple of it.
    #[track_caller]
    fn holds(&self, name: &str, most: f64, shape: impl Fn([f64; 3]) -> f64) {
        for (start, scale) in
            POLYNOMIAL_STARTS.into_iter().flat_map(|start| [(start, 1.0), (start, 3.0)])
        {
            let phi = self.table(|x| scale * shape(x).clamp(-self.band, self.band));
            assert!(!self.crossings(&phi).is_empty());
            let drift = self.drift(&phi, start);
            assert!(
                drift <= most,
                "{name} times {scale} on {:?}, start {start}: {drift}",
                self.size()
            );
        }
    }
}

/// A point near the middle of the cube, and a direction.
struct Pose {
    centre: [f64; 3],
    normal: [f64; 3],
}

impl Pose {
    fn random(ndim: usize, random: &mut Random) -> Self {
        let mut vector = |entry: &dyn Fn(f64) -> f64| {
            [0, 1, 2].map(|a| if a < ndim { entry(random.between(-1.0, 1.0)) } else { 0.0 })
        };
        let (centre, direction) = (vector(&|x| 9.0 + x), vector(&|x| x));
        Self { centre, normal: direction.map(|x| x / norm(direction)) }
    }

    /// Symmetric and oblique ones, in a plane and in space.
    fn some() -> impl Iterator<Item = (usize, Self)> {
        let aligned = |ndim: usize| Self {
            centre: [9.0, 9.0, 9.0 * (ndim - 2) as f64],
            normal: [0.0, 1.0, 0.0],
        };
        let oblique = seeds(3)
            .map(|seed| [2, 2, 3][seed as usize % 3])
            .zip(0..)
            .map(|(ndim, seed)| (ndim, Self::random(ndim, &mut Random(seed))));
        [(2, aligned(2)), (3, aligned(3))].into_iter().chain(oblique)
    }

    fn height(&self, x: [f64; 3]) -> f64 {
        dot(x, self.normal) - dot(self.centre, self.normal)
    }

    fn ball(&self, x: [f64; 3], shift: f64, radius: f64) -> f64 {
        apart(x, [0, 1, 2].map(|a| self.centre[a] + shift * self.normal[a])) - radius
    }

    fn rod(&self, x: [f64; 3], radius: f64) -> f64 {
        self.ball(x, self.height(x), radius)
    }

    fn pair(&self, x: [f64; 3], radius: f64, gap: f64) -> f64 {
        self.ball(x, radius + gap / 2.0, radius).min(self.ball(x, -radius - gap / 2.0, radius))
    }
}

#[test]
fn small_drops_rods_films_and_gaps_drift_at_most_a_tenth_of_a_cell() {
    for (ndim, pose) in Pose::some() {
        let case = Case { band: 6.0, ..Case::cube(ndim, 1) };
        for size in [1.5, 2.3, 4.1] {
            case.holds("a drop", 0.1, |x| pose.ball(x, 0.0, size));
            case.holds("a rod", 0.1, |x| pose.rod(x, size));
            case.holds("a film", 0.1, |x| (pose.height(x) - 0.1).abs() - size / 2.0);
            case.holds("two drops", 0.1, |x| pose.pair(x, size, 1.5));
        }
    }
}

#[test]
fn a_film_that_almost_follows_a_grid_line_drifts_at_most_a_tenth_of_a_cell() {
    let case = Case { band: 6.0, ..Case::cube(2, 1) };
    for angle in [0.03f64, 0.04, 0.05] {
        for shift in (0..10).map(|tenths| f64::from(tenths) / 10.0) {
            let pose =
                Pose { centre: [9.0, 9.0 + shift, 0.0], normal: [angle.sin(), angle.cos(), 0.0] };
            case.holds("a film", 0.1, |x| pose.height(x).abs() - 0.75);
        }
    }
}

#[test]
fn the_ridge_between_two_small_drops_does_not_move_them() {
    let case = Case { band: 6.0, ..Case::cube(2, 1) };
    for seed in seeds(40) {
        let pose = Pose::random(2, &mut Random(seed));
        case.holds("two drops", 0.1, |x| pose.pair(x, 1.5, 1.5));
    }
}

#[test]
fn a_plane_that_meets_the_edge_stays() {
    Pose::some().for_each(|(ndim, pose)| {
        Case::cube(ndim, 1).holds("a plane", 0.01, |x| pose.height(x) - 4.4)
    });
    let small = Case::on(vec![(0..8).map(f64::from).collect(); 2]);
    small.holds("y = 0.3 x + 2.25", 1e-12, |[x, y, _]| (y - 0.3 * x - 2.25) / 1.09f64.sqrt());
}

#[test]
fn a_resolved_contour_stays_at_walls_on_uneven_grids_and_in_a_thin_band() {
    for (ndim, pose) in Pose::some() {
        let drop = |x| pose.ball(x, 0.0, 6.3);
        for height in [-4.0, 0.5, 3.0] {
            Case::cube(ndim, 1).walled(|x| pose.height(x) < height).holds(
                "a drop on a wall",
                0.05,
                drop,
            );
        }
        Case { band: 2.5, ..Case::cube(ndim, 1) }.holds("a drop in a band", 0.05, drop);
        if ndim == 2 {
            [3, 8, 20]
                .into_iter()
                .for_each(|finer| Case::cube(2, finer).holds("a drop", 0.05, drop));
            Case::clustered(2).holds("a drop", 0.05, drop);
        }
    }
    let pose = Pose::random(3, &mut Random(7));
    for case in [Case::cube(3, 20), Case::clustered(3)] {
        let phi = case.table(|x| pose.ball(x, 0.0, 5.0));
        let case = Case { band: 4.0, ..case };
        assert!(POLYNOMIAL_STARTS.iter().all(|&start| case.drift(&phi, start) <= 0.05));
    }
}

#[test]
fn a_circle_of_radius_13_drifts_at_most_a_thousandth_with_closest_points() {
    let case = Case::on(vec![(0..64).map(f64::from).collect(); 2]);
    for scale in [1.0, 0.3] {
        let phi = case.table(|x| scale * (apart(x, [31.7, 32.2, 0.0]) - 13.0));
        assert!(case.drift(&phi, FMM_INTERFACE_CLOSEST) <= 0.001);
    }
}

/// A twentieth of a cell on each of two rows would allow 6°, so the angle has a test of its own.
#[test]
fn a_drop_on_a_wall_keeps_its_contact_angle() {
    let case = Case::cube(2, 1).walled(|x| x[1] < 2.0);
    for (start, height) in POLYNOMIAL_STARTS
        .into_iter()
        .flat_map(|start| [-1.5, 2.2, 6.4].map(|height| (start, height)))
    {
        let angle = |phi: &[f64]| {
            let crossing = |row: &[f64]| {
                (0..18)
                    .find(|&i| row[i + 1] < 0.0)
                    .map(|i| i as f64 + row[i] / (row[i] - row[i + 1]))
            };
            (crossing(&phi[3 * 19..]).unwrap() - crossing(&phi[2 * 19..]).unwrap())
                .atan()
                .to_degrees()
        };
        let first = case.table(|x| 2.0 * (apart(x, [9.2, height, 0.0]) - 7.0));
        let solver = Solver::unit(&[19, 19]).order(2).start(start).walls(&case.walls);
        let last = (0..100).fold(first.clone(), |phi, _| solver.redistance(phi));
        assert_close(&[angle(&last)], &[angle(&first)], 2.0);
    }
}

#[test]
fn no_random_shape_drifts_farther_than_with_the_linear_start() {
    for seed in seeds(150) {
        let random = &mut Random(seed + 20_000_000);
        let ndim = if seed % 10 == 0 { 3 } else { 2 };
        let (poses, solid) =
            ([(); 3].map(|()| Pose::random(ndim, random)), random.pick(&[0.0, 0.0, 0.03, 0.2]));
        let mut case = match random.below(4) {
            0 if ndim == 2 => Case::clustered(2),
            1 if ndim == 2 => Case::cube(2, random.pick(&[2, 5, 12])),
            _ => Case::cube(ndim, 1),
        };
        let height = random.pick(&[-99.0, -99.0, -3.0, 1.0]);
        case = case.walled(|x| poses[2].height(x) < height);
        case.walls.iter_mut().for_each(|wall| *wall |= i32::from(random.chance(solid)));
        let (kind, size, other) =
            (random.below(6), random.between(0.6, 7.0), random.between(0.6, 5.0));
        let (scale, distortion) =
            (random.pick(&[1.0, 1.0, 0.2, 5.0]), random.pick(&[0.0, 0.0, 0.3]));
        let phi = case.table(|x| {
            let distance = match kind {
                0 => poses[0].ball(x, 0.0, size),
                1 => poses[0].height(x).abs() - size / 2.0,
                2 => poses[0].pair(x, size, other - 2.0),
                3 => poses[0].height(x).max(poses[1].height(x)),
                4 => poses[0].ball(x, 0.0, size + 2.0).max(-poses[1].rod(x, other / 2.0)),
                _ => poses[0].height(x),
            };
            distance * scale * (1.0 + distortion * (0.2 * poses[1].height(x)).sin())
        });
        let linear = case.drift(&phi, FMM_INTERFACE_LINEAR);
        for start in POLYNOMIAL_STARTS {
            let drift = case.drift(&phi, start);
            assert!(drift <= linear + 0.02, "seed {seed}, start {start}: {drift} against {linear}");
        }
    }
}

/// The ridge between them puts a kink into the stencils, which only some poses show.
#[test]
fn two_close_drops_stay_in_any_pose() {
    let case = Case::cube(2, 1);
    for seed in seeds(100) {
        let pose = Pose::random(2, &mut Random(seed));
        let drift = case.drift(&case.table(|x| pose.pair(x, 2.3, 1.5)), FMM_INTERFACE_CLOSEST);
        assert!(drift <= 0.08, "seed {seed}: {drift}");
    }
}
