//! What lies inside a surface: the points round which it winds more than half a time, either way.
//!
//! For a closed surface that number is whole, and is counted exactly along a line. For any other it
//! is a sum of solid angles.

use super::tree::Tree;
use super::winding::Moments;
use super::{orient, Bounds, Point};
use crate::error::Result;
use crate::host::team::Team;
use crate::scheme::vectors::minus;

pub struct Solid {
    /// Each triangle's facing, unless those in the tree are right.
    facings: Option<Vec<i8>>,
    /// `None` for a closed surface.
    moments: Option<Moments>,
}

impl Solid {
    pub fn new(tree: &Tree, team: &Team) -> Result<Self> {
        let mut solid = Self { facings: None, moments: None };
        let is_closed =
            |solid: &Self| orient::is_closed(tree, |number| solid.facing(tree, number), team);
        if !is_closed(&solid) || orient::has_twins(tree, team) {
            solid.facings = Some(orient::facings(tree)?);
            if !is_closed(&solid) {
                solid.moments = Some(Moments::new(tree, |number| solid.facing(tree, number))?);
            }
        }
        Ok(solid)
    }

    pub fn is_closed(&self) -> bool {
        self.moments.is_none()
    }

    #[inline(always)]
    pub fn facing(&self, tree: &Tree, number: usize) -> i8 {
        self.facings
            .as_ref()
            .map_or_else(|| tree.triangle(number).facing, |facings| facings[number])
    }

    /// The winding number of the images with these `shifts`.
    #[inline(always)]
    pub fn winding(&self, tree: &Tree, point: Point, shifts: &[Point]) -> f64 {
        match &self.moments {
            Some(moments) => {
                moments.winding(tree, |number| self.facing(tree, number), point, shifts)
            }
            None => shifts.iter().map(|&shift| self.count(tree, minus(point, shift))).sum(),
        }
    }

    /// How often a line along the first axis has entered, less how often it has left. It comes from the
    /// nearer end of the surface.
    #[inline(always)]
    fn count(&self, tree: &Tree, point: Point) -> f64 {
        let (mut line, mut count) = (Bounds::of_point(point), 0.0);
        if line.meets(&tree.bounds) {
            let from_below = 2.0 * point[0] < tree.bounds.low[0] + tree.bounds.high[0];
            match from_below {
                true => line.low[0] = f64::NEG_INFINITY,
                false => line.high[0] = f64::INFINITY,
            }
            tree.numbers_meeting(line).for_each(|number| {
                let crossing = tree.triangle(number).crossing(point, 0, tree.ndim);
                if let Some((_, side)) =
                    crossing.filter(|crossing| (crossing.0 < point[0]) == from_below)
                {
                    count += f64::from(
                        side * self.facing(tree, number) * if from_below { -1 } else { 1 },
                    );
                }
            });
        }
        count
    }
}

pub fn is_inside(winding: f64) -> bool {
    winding.abs() > 0.5
}
