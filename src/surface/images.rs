//! The periodic images of a surface.

use super::{Bounds, Point};
use crate::grid::by_axis;

/// A surface that spans more periods than this, as a floor of two huge triangles may, counts only with
/// this many images along an axis.
const MOST: f64 = 9.0;

/// Each axis's period, or 0.
#[derive(Clone, Copy, PartialEq)]
pub struct Periods(pub Point);

impl Periods {
    pub const NONE: Self = Self([0.0; 3]);

    /// The shifts that bring a surface within `surface` to less than a period from `place`.
    pub fn shifts(self, surface: &Bounds, place: &Bounds) -> impl Iterator<Item = Point> {
        let ranges = by_axis(|a| {
            let period = self.0[a];
            let lowest = ((place.low[a] - surface.high[a]) / period).floor();
            let highest = ((place.high[a] - surface.low[a]) / period).ceil();
            if period == 0.0 || !(lowest.is_finite() && highest.is_finite()) {
                return (0.0, 1);
            }
            let count = (highest - lowest + 1.0).min(MOST);
            ((-0.5 * (MOST - 1.0)).min(highest + 1.0 - count).max(lowest), count as isize)
        });
        crate::grid::nodes_between([0; 3], by_axis(|a| ranges[a].1))
            .map(move |image| by_axis(|a| (ranges[a].0 + image[a] as f64) * self.0[a]))
    }
}
