//! The distance from a node to the contour of a local cubic interpolant of φ.

use crate::grid::{
    face::{Face, Side},
    line::Line,
    Node,
};
use crate::ranks::halo::Halo;

/// No stencil reaches farther from its node than this.
pub const REACH: isize = 4;
/// A third difference above this share of φ's rise over a cell marks a kink or an unresolved
/// shape. A circle passes from a radius of about three cells.
const ROUGHEST: f64 = 0.3;
const MOST_STEPS: usize = 24;

/// Up to four nodes along one axis, relative to the node being started.
#[derive(Clone, Copy)]
struct Knots {
    first: isize,
    count: usize,
    at: [f64; 4],
    /// The reciprocals of the Lagrange denominators.
    scale: [f64; 4],
}

impl Knots {
    const POINT: Self = Self { first: 0, count: 1, at: [0.0; 4], scale: [1.0; 4] };

    /// The knots around the point `y`, one-sided at the grid's ends. Lengths are in `unit`s.
    fn around(line: &Line, index: isize, unit: f64, y: f64) -> Option<Self> {
        let mut at = [0.0; 2 * REACH as usize + 1];
        let middle = REACH as usize;
        for i in 0..middle {
            at[middle + i + 1] = at[middle + i] + line.gap(index + i as isize, Side::High) / unit;
            at[middle - i - 1] = at[middle - i] - line.gap(index - i as isize, Side::Low) / unit;
        }
        let count = if line.wraps() { 4 } else { line.size.min(4) };
        let mut first = at.partition_point(|&knot| knot <= y) as isize - REACH - 2;
        if !line.wraps() {
            let whole = line.offset + index;
            first = first.clamp(-whole, line.size - count - whole);
        }
        let count = count as usize;
        let mut knots = Self { first, count, ..Self::POINT };
        knots.at[..count]
            .copy_from_slice(at.get(usize::try_from(first + REACH).ok()?..)?.get(..count)?);
        for i in 0..count {
            let others = (0..count).filter(|&j| j != i);
            knots.scale[i] = 1.0 / others.map(|j| knots.at[i] - knots.at[j]).product::<f64>();
        }
        Some(knots)
    }

    /// The Lagrange polynomials at `y`, and their slopes.
    fn basis(&self, y: f64) -> ([f64; 4], [f64; 4]) {
        let (mut value, mut slope) = ([0.0; 4], [0.0; 4]);
        for i in 0..self.count {
            value[i] = self.scale[i];
            for j in (0..self.count).filter(|&j| j != i) {
                slope[i] = slope[i] * (y - self.at[j]) + value[i];
                value[i] *= y - self.at[j];
            }
        }
        (value, slope)
    }

    fn holds(&self, y: f64) -> bool {
        let (low, high) = (self.at[0], self.at[self.count - 1]);
        let slack = 0.2 * (high - low);
        low - slack <= y && y <= high + slack
    }
}

struct Interpolant {
    knots: [Knots; 3],
    /// φ over its largest magnitude, first axis fastest.
    values: [f64; 64],
}

impl Interpolant {
    /// `None` if a wall is in the stencil.
    fn new(phi: &Halo, node: Node, knots: [Knots; 3]) -> Option<Self> {
        let (mut values, mut largest) = ([0.0; 64], 0.0f64);
        for k in 0..knots[2].count {
            for j in 0..knots[1].count {
                for i in 0..knots[0].count {
                    let value = phi
                        .get([0, 1, 2].map(|a| node[a] + knots[a].first + [i, j, k][a] as isize));
                    if value.is_nan() {
                        return None;
                    }
                    (values[i + 4 * j + 16 * k], largest) = (value, largest.max(value.abs()));
                }
            }
        }
        Some(Self { knots, values: values.map(|value| value / largest) })
    }

    /// The value and the gradient at `y`.
    fn at(&self, y: [f64; 3]) -> (f64, [f64; 3]) {
        let [(u, du), (v, dv), (w, dw)] = [0, 1, 2].map(|a| self.knots[a].basis(y[a]));
        let dot =
            |a: &[f64], b: &[f64; 4]| (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3]);
        let (mut plane, mut plane_dw) = ([0.0; 16], [0.0; 16]);
        for (k, layer) in self.values.chunks(16).enumerate().take(self.knots[2].count) {
            for i in 0..16 {
                plane[i] += w[k] * layer[i];
                plane_dw[i] += dw[k] * layer[i];
            }
        }
        let rows = |plane: &[f64; 16], with| [0, 1, 2, 3].map(|j| dot(&plane[4 * j..], with));
        let flat = rows(&plane, &u);
        (
            dot(&flat, &v),
            [dot(&rows(&plane, &du), &v), dot(&flat, &dv), dot(&rows(&plane_dw, &u), &v)],
        )
    }

    /// The largest third difference along any line of the stencil.
    fn roughness(&self) -> f64 {
        let mut largest = 0.0f64;
        for (knots, step) in self.knots.iter().zip([1, 4, 16]).filter(|(knots, _)| knots.count == 4)
        {
            let cell = (knots.at[3] - knots.at[0]) / 3.0;
            for start in (0..16).map(|line| line % step + line / step * 4 * step) {
                let divided: f64 =
                    (0..4).map(|i| knots.scale[i] * self.values[start + i * step]).sum();
                largest = largest.max(6.0 * cell * cell * cell * divided.abs());
            }
        }
        largest
    }

    /// Moves `y` to the closest point of the contour: each step goes to the foot of the
    /// perpendicular from the node onto the contour of the tangent plane at `y`.
    fn project(&self, mut y: [f64; 3]) -> Option<[f64; 3]> {
        for _ in 0..MOST_STEPS {
            let (value, gradient) = self.at(y);
            let square = dot(gradient, gradient);
            let next = gradient.map(|g| g * (dot(gradient, y) - value) / square);
            let step = [0, 1, 2].map(|a| next[a] - y[a]);
            y = next;
            // The distance's error is the square of the point's.
            if dot(step, step) <= 1e-10 * dot(y, y) {
                return (self.roughness() <= ROUGHEST * square.sqrt()).then_some(y);
            }
        }
        None
    }
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// `None` where the cubic cannot be trusted. `beside` gives φ at a neighbour.
pub fn distance(
    phi: &Halo,
    lines: &[Line],
    node: Node,
    beside: impl Fn(Face) -> f64,
) -> Option<f64> {
    let centre = phi.get(node);
    let gaps = |a: usize| Side::BOTH.map(|side| lines[a].gap(node[a], side));
    let unit = (0..lines.len()).flat_map(gaps).fold(0.0, f64::max);
    let size = Face::all(lines.len()).map(|face| beside(face).abs()).fold(centre.abs(), f64::max);
    let mut gradient = [0.0; 3];
    for a in 0..lines.len() {
        let end = |side: Side| match beside(Face::new(a, side)) {
            value if value.is_nan() => (centre / size, 0.0),
            value => (value / size, gaps(a)[side.index()] / unit),
        };
        let ((low, before), (high, after)) = (end(Side::Low), end(Side::High));
        gradient[a] = if before + after > 0.0 { (high - low) / (before + after) } else { 0.0 };
    }
    let mut y = gradient.map(|g| -centre / size * g / dot(gradient, gradient));
    // A second stencil is tried if the closest point leaves the first.
    for _ in 0..2 {
        let mut knots = [Knots::POINT; 3];
        for (a, line) in lines.iter().enumerate() {
            knots[a] = Knots::around(line, node[a], unit, y[a])?;
        }
        y = Interpolant::new(phi, node, knots)?.project(y)?;
        if (0..lines.len()).all(|a| knots[a].holds(y[a])) {
            return Some(dot(y, y).sqrt() * unit);
        }
    }
    None
}
