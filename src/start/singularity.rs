//! Keeps the stencils of order 2 from reaching across a source, where the times are singular: they have
//! the tip of a cone.

use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::field::{Medium, Seed};
use crate::grid::line::{Line, Place};
use crate::grid::{
    by_axis,
    point::{self, Corner, Point},
};
use crate::host::memory::{self, push};
use crate::march::Domain;
use crate::scheme::metric::Metric;
use std::collections::{BTreeMap, BTreeSet};

/// Among more sources than this, comparing each pair would take too long. Only the earliest then count.
const MOST_COMPARED: usize = 2000;
/// Order 2 fades within this share of a cell from its middle.
const FADING: f64 = 0.125;
/// With more planes than this along an axis, its stencils are left alone: so many of a lower order would
/// cost more than they save.
const MOST_PLANES: usize = 8;

/// A front that arrives just as a source fires overtakes it, whatever the rounding.
const ROUNDING: f64 = 1.0 + 1e-9;

/// Where and when a source fires.
#[derive(Clone, Copy)]
pub struct Firing {
    pub point: Point,
    pub time: f64,
}

/// A firing on its way to other ranks. The time comes first, so that the bits sort by it.
type Record = [f64; 7];

impl Firing {
    fn to_record(self) -> Record {
        let [x, y, z] = self.point;
        [self.time, x.index as f64, x.beyond, y.index as f64, y.beyond, z.index as f64, z.beyond]
    }

    fn from_record(record: Record) -> Self {
        let place =
            |a: usize| Place { index: record[1 + 2 * a] as isize, beyond: record[2 + 2 * a] };
        Self { point: by_axis(place), time: record[0] }
    }
}

/// What some sources change in this rank's stencils.
#[derive(Default)]
pub struct Singularities {
    /// They hold at order 1 the nodes next to a source's cell, whose second neighbours are across it.
    pub facing_across: Vec<Seed>,
    /// For each axis, the cells with a source near their middle, and the share of order 2 that is left.
    planes: [BTreeMap<isize, f64>; 3],
}

/// Collective. The singularities of the sources that no other's front can reach before they fire. One that is
/// overtaken has none, and must change nothing. `own` are the sources that have seeds on this rank.
pub fn of_first_arrivals(domain: Domain, medium: Medium, own: &[Firing]) -> Result<Singularities> {
    let Domain { lines, links, metric, .. } = domain;
    if metric.order == 1 {
        return Ok(Singularities::default());
    }
    let mut records = Vec::new();
    memory::extend(&mut records, own.len(), own.iter().map(|firing| firing.to_record()));
    let (mut distinct, mut earliest, mut singularities) =
        (BTreeSet::new(), f64::INFINITY, Singularities::default());
    links.world.for_each_record(&records, |&record| {
        let Firing { point, time } = Firing::from_record(record);
        if distinct.len() <= MOST_COMPARED {
            distinct.insert(record.map(f64::to_bits));
        }
        if time < earliest {
            (earliest, singularities) = (time, Singularities::default());
        }
        if time == earliest {
            singularities.add(medium, lines, point);
        }
    })?;

    let all: Vec<Firing> =
        distinct.into_iter().map(|bits| Firing::from_record(bits.map(f64::from_bits))).collect();
    let later = &all[all.partition_point(|firing| firing.time == earliest)..];
    if later.is_empty() || all.len() > MOST_COMPARED {
        return Ok(singularities);
    }
    let mut minus_fastest = [-medium.speed_range(|_| false)[1]];
    links.world.minimum(&mut minus_fastest)?;
    for &Firing { point, time } in later {
        let may_overtake = |other: &Firing| {
            let way = point::distance(lines, other.point, point);
            way / -minus_fastest[0] <= ROUNDING * (time - other.time)
        };
        if !all.iter().take_while(|other| other.time < time).any(may_overtake) {
            singularities.add(medium, lines, point);
        }
    }
    Ok(singularities)
}

impl Singularities {
    fn add(&mut self, medium: Medium, lines: &[Line; 3], source: Point) {
        for axis in (0..3).filter(|&axis| lines[axis].around(source[axis]).count() == 2) {
            let (line, Place { index: cell, beyond }) = (&lines[axis], source[axis]);
            for Corner { mut node, .. } in point::corners(lines, source) {
                let is_low = node[axis] == point::local(line, cell);
                node[axis] = point::local(line, if is_low { cell - 1 } else { cell + 2 });
                if medium.open(node) {
                    push(&mut self.facing_across, Seed::at_first_order(medium.layout.locate(node)));
                }
            }
            let share = (beyond / line.cell(cell) - 0.5).abs() / FADING;
            if share < 1.0 && self.planes[axis].len() <= MOST_PLANES {
                let least = self.planes[axis].entry(cell).or_insert(share);
                *least = share.min(*least);
            }
        }
    }

    /// Order 2 switches off where the far neighbour is no earlier than the near one. On either side of a
    /// source in the middle of its cell they tie, all over a plane. So that the times do not jump there,
    /// the stencils that straddle a source's plane fade to order 1 as the source nears the middle. `None`
    /// if there are none.
    pub fn metric(&self, domain: Domain) -> Option<Metric> {
        let (Domain { layout, lines, metric, .. }, mut weakened) = (domain, None);
        for axis in (0..3).filter(|&axis| self.planes[axis].len() <= MOST_PLANES) {
            for (&cell, &share) in &self.planes[axis] {
                for (index, side) in [(cell - 1, Side::High), (cell + 2, Side::Low)] {
                    let index = point::local(&lines[axis], index);
                    if (0..layout.size[axis]).contains(&index) {
                        let metric = weakened.get_or_insert_with(|| metric.clone());
                        metric.weaken(Face::new(axis, side), index, share);
                    }
                }
            }
        }
        weakened
    }
}
