//! The weights on some points' values that give a weighted least-squares polynomial's value at a target.

use crate::contour::Triple;
use crate::host::memory::extend;
use crate::scheme::lanes::{each, Vector, WIDTH};

/// The powers of x, y and z in each term. The lower degrees come first, so one factorisation serves all.
const POWERS: [[usize; 3]; TERMS[2]] = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [2, 0, 0],
    [1, 1, 0],
    [0, 2, 0],
    [1, 0, 1],
    [0, 1, 1],
    [0, 0, 2],
];
/// How many terms each degree has.
const TERMS: [usize; 3] = [1, 4, 10];
/// A term of which the earlier ones leave less than this share adds nothing on these points. It is passed
/// over if they leave less than the second number of it at the target, as along an axis of one or two nodes.
const DEPENDENT: f64 = 1e-7;
const UNNEEDED: f64 = 1e-10;

type Terms = [f64; TERMS[2]];

/// The first `len` of each list count, which is a whole number of vectors.
pub struct Points {
    pub offsets: [Vec<f64>; 3],
    pub weights: Vec<f64>,
    pub len: usize,
}

impl Points {
    pub fn with_room(room: usize) -> Self {
        Self { offsets: [(); 3].map(|()| vec![0.0; room]), weights: vec![0.0; room], len: 0 }
    }

    /// x, y, z and the weights.
    #[inline(always)]
    fn lists(&self) -> [&[f64]; 4] {
        let ([x, y, z], len) = (&self.offsets, self.len);
        [&x[..len], &y[..len], &z[..len], &self.weights[..len]]
    }
}

#[inline(always)]
pub fn sum_of_lanes<V: Vector>(vector: V) -> f64 {
    let [a, b, c, d] = vector.to_array();
    (a + b) + (c + d)
}

/// The weighted sums of xⁱ yʲ zᵏ, up to the degree 4.
#[inline(always)]
fn moments<V: Vector>(all: &Points) -> [[[f64; 5]; 5]; 5] {
    let mut moments = [[[0.0; 5]; 5]; 5];
    moments[0] = moments_with::<V, 0>(all);
    moments[1] = moments_with::<V, 1>(all);
    moments[2] = moments_with::<V, 2>(all);
    moments[3] = moments_with::<V, 3>(all);
    moments[4] = moments_with::<V, 4>(all);
    moments
}

/// Those with one power of x, which fit into the CPU's registers together.
#[inline(always)]
fn moments_with<V: Vector, const I: usize>(all: &Points) -> [[f64; 5]; 5] {
    let mut sums = [[V::splat(0.0); 5]; 5];
    let lists = all.lists();
    for group in 0..all.len / WIDTH {
        let [x, y, z, mut with_y] = each!(4, i => V::load(&lists[i][WIDTH * group..]));
        for _ in 0..I {
            with_y = with_y * x;
        }
        for j in 0..5 {
            let mut term = with_y;
            for k in 0..5 {
                if I + j + k < 5 {
                    sums[j][k] += term;
                }
                term = term * z;
            }
            with_y = with_y * y;
        }
    }
    let mut moments = [[0.0; 5]; 5];
    for j in 0..5 - I {
        for k in 0..5 - I - j {
            moments[j][k] = sum_of_lanes(sums[j][k]);
        }
    }
    moments
}

/// The normal equations as L D Lᵀ, with the target's terms as their right-hand side.
struct Factors {
    lower: [Terms; TERMS[2]],
    /// The right-hand side over L and D. It is 0 for a term that is passed over.
    scaled: Terms,
    /// How many terms the points determine.
    count: usize,
}

impl Factors {
    #[inline(always)]
    fn new(moments: &[[[f64; 5]; 5]; 5], target: Triple, wanted: usize) -> Self {
        let (mut lower, mut scaled) = ([Terms::default(); TERMS[2]], Terms::default());
        let (mut per_pivot, mut left) = (Terms::default(), Terms::default());
        for (p, [i, j, k]) in POWERS.into_iter().enumerate().take(wanted) {
            let entry = |[x, y, z]: [usize; 3]| moments[i + x][j + y][k + z];
            let power = |a: usize, n: usize| [1.0, target[a], target[a] * target[a]][n];
            let (mut row, mut pivot) = (Terms::default(), entry(POWERS[p]));
            left[p] = power(0, i) * power(1, j) * power(2, k);
            for q in 0..p {
                row[q] = (0..q).fold(entry(POWERS[q]), |rest, r| rest - row[r] * lower[q][r]);
                lower[p][q] = row[q] * per_pivot[q];
                pivot -= lower[p][q] * row[q];
                left[p] -= lower[p][q] * left[q];
            }
            if pivot > DEPENDENT * entry(POWERS[p]) {
                per_pivot[p] = 1.0 / pivot;
                scaled[p] = left[p] * per_pivot[p];
            } else if left[p].abs() > UNNEEDED {
                return Self { lower, scaled, count: p };
            }
        }
        Self { lower, scaled, count: wanted }
    }

    /// The solution with the first `count` terms alone.
    #[inline(always)]
    fn solve(&self, count: usize) -> Terms {
        let mut solution = Terms::default();
        for p in (0..count).rev() {
            solution[p] = (p + 1..count)
                .fold(self.scaled[p], |rest, q| rest - self.lower[q][p] * solution[q]);
        }
        solution
    }
}

/// Adds a weight for each of `all`. They are those of the highest degree, up to `degree`, for which
/// their sizes add up to no more than `most_gain`. Those of degree 0 add up to 1.
#[inline(always)]
pub fn add_weights<V: Vector>(
    all: &Points,
    degree: usize,
    target: Triple,
    most_gain: f64,
    weights: &mut Vec<f64>,
) {
    let (factors, first) = (Factors::new(&moments::<V>(all), target, TERMS[degree]), weights.len());
    extend(weights, all.len, std::iter::repeat_n(0.0, all.len));
    for count in TERMS.into_iter().rev().filter(|&count| count <= factors.count) {
        let [one, by_x, by_y, by_z, xx, xy, yy, xz, yz, zz] = factors.solve(count);
        let mut gain = V::splat(0.0);
        let (lists, weights) = (all.lists(), &mut weights[first..][..all.len]);
        for group in 0..all.len / WIDTH {
            let [x, y, z, own] = each!(4, i => V::load(&lists[i][WIDTH * group..]));
            let value = x * (x * xx + y * xy + z * xz + by_x)
                + y * (y * yy + z * yz + by_y)
                + z * (z * zz + by_z)
                + one;
            let weight = value * own;
            weight.store(&mut weights[WIDTH * group..]);
            gain += weight.abs();
        }
        if sum_of_lanes(gain) <= most_gain {
            return;
        }
    }
}
