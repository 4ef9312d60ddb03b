//! The smooth factor that turns φ into a distance.
//!
//! Where a polynomial is in doubt, its distances would move the contour a little in every call. Keeping φ
//! would leave kinks, by which the host's advection moves it. A smooth factor does neither. It is the sum
//! of the distances at both ends of the edges that meet the contour, over the same sum of |φ|, with more
//! weight on the nearer edges. Whatever shifts the contour adds at one end what it takes from the other.

use super::{doubt::preferring, patch::Patch};
use crate::grid::{bits::set_bits, by_axis, face::Face, region::Region, Node, LATEST};
use crate::host::{memory, panic::raise};
use crate::scheme::lanes::each;

/// The nodes that the factor reads round its own, along each axis.
pub const MARGIN: isize = 2;
/// Less doubt than this is left alone, which spares resolved shapes the work.
pub const LEAST_DOUBT: f64 = 1e-6;

/// For each node of a patch, two sums over both ends of its edges that meet the contour: of the distances,
/// and of |φ|.
#[derive(Default)]
pub struct Factor(Vec<[f64; 2]>);

impl Factor {
    /// Prepares it for the `core` of two patches, of which `phi` has its signs. Only the edges count that
    /// have `distances` at both ends.
    pub fn find(&mut self, phi: &Patch, distances: &Patch, core: &Region) {
        if self.0.len() < phi.values.len() {
            self.0 =
                memory::filled(phi.values.len(), [0.0; 2]).unwrap_or_else(|error| raise(error));
        }
        self.0[..phi.stride[2] * phi.region.extent(2)].fill([0.0; 2]);
        let around = core.grown(by_axis(|a| isize::from(a < phi.dims)));
        for axis in 0..phi.dims {
            let mut lower_ends = around;
            lower_ends.low[axis] -= 1;
            let used = phi.bits_of(&lower_ends);
            for k in lower_ends.low[2]..lower_ends.high[2] {
                let first = [phi.region.low[0], lower_ends.low[1], k];
                let (row, index) = (phi.row(first), phi.index(first));
                for j in 0..lower_ends.extent(1) {
                    for bit in set_bits(phi.signs.met_above(row + j, axis) & used) {
                        let low = index + j * phi.stride[1] + bit;
                        self.add_edge(phi, distances, [low, low + phi.stride[axis]]);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn add_edge(&mut self, phi: &Patch, distances: &Patch, [low, high]: [usize; 2]) {
        let both = distances.values[low] + distances.values[high];
        let rise = (phi.values[low] - phi.values[high]).abs();
        if both < LATEST && rise > 0.0 {
            for end in [low, high] {
                self.0[end] = [self.0[end][0] + both, self.0[end][1] + rise];
            }
        }
    }

    #[inline(always)]
    fn line(&self, middle: usize) -> [f64; 2] {
        let sums = &self.0[middle - 1..][..3];
        weighted([sums[0], sums[1], sums[2]])
    }

    #[inline(always)]
    fn plane(&self, middle: usize, stride: [usize; 3]) -> [f64; 2] {
        weighted(each!(3, j => self.line(middle + j * stride[1] - stride[1])))
    }

    /// |φ| times the factor, whose weights are (1, 2, 1) along each axis.
    fn scaled(&self, phi: &Patch, node: Node) -> f64 {
        let at = phi.index(node);
        let [distances, values] = match phi.dims {
            1 => self.line(at),
            2 => self.plane(at, phi.stride),
            _ => weighted(
                each!(3, k => self.plane(at + k * phi.stride[2] - phi.stride[2], phi.stride)),
            ),
        };
        // The factor itself might overflow.
        phi.values[at].abs() / values * distances
    }

    /// φ times the factor, if that lies within the `doubt` of the node's `distance`. Where it does not, φ
    /// was no distance and the polynomial knows better.
    pub fn applied(&self, phi: &Patch, node: Node, distance: f64, doubt: f64) -> f64 {
        let mut scaled = self.scaled(phi, node);
        if scaled > distance && Face::all(phi.dims).any(|face| scaled > phi.gap(node, face)) {
            // The contour lies no farther than the end of an edge that meets it.
            let gaps = phi.met_faces(node).map(|face| phi.gap(node, face).max(distance));
            scaled = gaps.fold(scaled, f64::min);
        }
        preferring(scaled, distance, (doubt - LEAST_DOUBT) * distance)
    }
}

#[inline(always)]
fn weighted([below, own, above]: [[f64; 2]; 3]) -> [f64; 2] {
    each!(2, i => (below[i] + above[i]) + 2.0 * own[i])
}
