//! Makes the bodies of a scene agree on which side is solid, so that one which is inside out does not
//! cancel another that it overlaps.
//!
//! A closed sheet that adds to the solid nowhere is a cavity, and faces against the bodies. An open sheet
//! stays as it is, unless its triangles were tied.

use super::sheets::Sheets;
use super::{beside, Rule, OFF_CENTRE};
use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::{self, Buffer};
use crate::host::team::Team;
use crate::scheme::vectors::minus;
use crate::surface::{images::Periods, tree::Tree, triangle::Triangle, Bounds, Point};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// About so many triangles of a sheet are looked at, to see whether it is a cavity.
const SAMPLES: usize = 2048;
/// The weight of a corner in the point beside it. A body may stick out of another by its corners alone.
const NEAR_CORNER: f64 = 0.98;

/// A line through the triangle of a sheet that is largest across the axis.
#[derive(Clone, Copy, Default)]
struct Probe {
    area: f64,
    number: usize,
    point: Point,
    /// What the sheet's own triangles add to the count along it: below that triangle, at it, and above.
    changes: [i64; 3],
}

pub struct Bodies {
    /// By sheet: the sign of its own winding number beside it, or 0 if that tells nothing.
    senses: Vec<i8>,
    may_turn: Vec<bool>,
    areas: Vec<f64>,
}

impl Bodies {
    pub fn new(
        tree: &Tree,
        sheets: &Sheets,
        rule: Rule,
        axis: usize,
        periods: Periods,
    ) -> Result<Self> {
        let count = sheets.list.len();
        let (mut probes, mut areas) =
            (memory::filled(count, Probe::default())?, memory::filled(count, 0.0)?);
        for number in tree.numbers() {
            let (triangle, place) = (tree.triangle(number), sheets.sheet_of[number] as usize);
            let area = Triangle::area_vector(triangle.corners, tree.ndim)[axis].abs();
            areas[place] += area;
            if area > probes[place].area {
                probes[place] =
                    Probe { area, number, point: triangle.point_at(OFF_CENTRE), changes: [0; 3] };
            }
        }
        for number in tree.numbers() {
            let probe = &mut probes[sheets.sheet_of[number] as usize];
            probe.pass(tree, number, sheets.facings[number], axis, periods);
        }
        let (mut senses, mut may_turn) = (memory::filled(count, 0)?, memory::filled(count, false)?);
        for (place, (sheet, probe)) in sheets.list.iter().zip(&probes).enumerate() {
            let [below, at, above] = probe.changes;
            let on_both_sides = if rule == Rule::Inside { below - above } else { -at - 2 * above };
            senses[place] = on_both_sides.signum() as i8;
            // A periodic ground has no rim, but encloses nothing.
            let encloses = sheet.is_closed() && below + at + above == 0;
            may_turn[place] = senses[place] != 0 && (encloses || sheet.is_tied());
        }
        Ok(Self { senses, may_turn, areas })
    }

    pub fn agree(&self) -> bool {
        let has = |sense: i8| self.senses.contains(&sense);
        !(has(1) && has(-1) && self.may_turn.contains(&true))
    }

    /// A factor for each sheet's facings. `winding` is that of all sheets as they are.
    pub fn factors(
        &self,
        tree: &Tree,
        sheets: &Sheets,
        winding: impl Fn(Point) -> f64 + Sync,
        team: &Team,
    ) -> Result<Vec<i8>> {
        let is_body = Buffer::<AtomicBool>::new(self.senses.len())?;
        team.for_each(tree.leaves.len(), |_, leaf| {
            for number in tree.numbers_in(leaf) {
                let place = sheets.sheet_of[number] as usize;
                let (sense, step) =
                    (self.senses[place], 1 + sheets.list[place].triangles / SAMPLES);
                let adds_to_solid = |corner: usize| {
                    let weights =
                        by_axis(
                            |i| if i == corner { NEAR_CORNER } else { 0.5 - 0.5 * NEAR_CORNER },
                        );
                    let within = beside(tree, number, weights, -sense * sheets.facings[number]);
                    f64::from(sense) * winding(within) > super::HALF
                };
                let is_open = self.may_turn[place] && !is_body[place].load(Relaxed);
                if is_open && leaf % step == 0 && (0..tree.ndim).any(adds_to_solid) {
                    is_body[place].store(true, Relaxed);
                }
            }
        });
        // The sign that each sheet takes the solid's winding number to have.
        let opinion = |place: usize| match self.may_turn[place] && !is_body[place].load(Relaxed) {
            true => -self.senses[place],
            false => self.senses[place],
        };
        let poll = |may_turn: bool| {
            let voters = (0..self.senses.len()).filter(|&place| self.may_turn[place] == may_turn);
            voters.map(|place| f64::from(opinion(place)) * self.areas[place]).sum::<f64>()
        };
        let verdict = if poll(false) == 0.0 { poll(true) } else { poll(false) };
        let mut factors = memory::filled(self.senses.len(), 1)?;
        for (place, factor) in factors.iter_mut().enumerate() {
            if self.may_turn[place] && (opinion(place) < 0) != (verdict < 0.0) {
                *factor = -1;
            }
        }
        Ok(factors)
    }
}

impl Probe {
    fn pass(&mut self, tree: &Tree, number: usize, facing: i8, axis: usize, periods: Periods) {
        let triangle = tree.triangle(number);
        let mut pass_image = |shift: Point| {
            let point = minus(self.point, shift);
            if let Some((depth, side)) = triangle.crossing(point, axis, tree.ndim) {
                let is_own = number == self.number && shift == [0.0; 3];
                let slot = if is_own {
                    1
                } else if depth < point[axis] {
                    0
                } else {
                    2
                };
                self.changes[slot] -= i64::from(side * facing);
            }
        };
        if periods == Periods::NONE {
            return pass_image([0.0; 3]);
        }
        let across = Periods(by_axis(|a| if a == axis { 0.0 } else { periods.0[a] }));
        across.shifts(&triangle.bounds(), &Bounds::of_point(self.point)).for_each(pass_image);
    }
}
