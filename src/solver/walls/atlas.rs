//! Where the facets of all ranks lie, by a few patches from each.

use crate::error::Result;
use crate::grid::by_axis;
use crate::host::memory::push;
use crate::host::team::Team;
use crate::ranks::courier::Courier;
use crate::scheme::vectors::length;
use crate::surface::{arrange::Twins, build, images::Periods, patches::Patch};
use crate::surface::{tree::Tree, triangle::Triangle, Bounds, Point, Surface};

/// A patch's eight points, after the address of its owner.
const RECORD: usize = 25;
/// A bound on a distance is too large by this share of it and of the coordinates, whatever the rounding.
const ROUNDING: f64 = 1e-12;

pub struct Atlas {
    /// Those that may be nearest to some position of this rank, each after its owner's address.
    patches: Vec<(usize, Patch)>,
    /// Their boxes and their samples, as triangles whose facets are their places in that list.
    boxes: Tree,
    pub samples: Surface,
    /// Of the whole surface.
    pub bounds: Bounds,
}

impl Atlas {
    /// Collective. `own` has this rank's facets, and its positions lie within `hull`.
    pub fn new(
        courier: &Courier,
        own: &Tree,
        hull: &Bounds,
        periods: Periods,
        team: &Team,
    ) -> Result<Self> {
        let record = |patch: Patch| {
            let mut record = [courier.address() as f64; RECORD];
            record[1..].copy_from_slice(patch.to_points().as_flattened());
            record
        };
        let records: Vec<[f64; RECORD]> = Patch::all_of(own).into_iter().map(record).collect();
        let least_distance = |Patch { bounds, .. }: &Patch| {
            let gap = |a: usize| (bounds.low[a] - hull.high[a]).max(hull.low[a] - bounds.high[a]);
            length(by_axis(|a| if periods.0[a] > 0.0 { 0.0 } else { gap(a).max(0.0) }))
        };
        // No position is farther from the surface than `reach`.
        let (mut patches, mut bounds, mut reach) = (Vec::new(), Bounds::NONE, f64::MAX);
        courier.world.for_each_record(&records, |record| {
            let patch =
                Patch::from_points(std::array::from_fn(|i| by_axis(|a| record[1 + 3 * i + a])));
            let farthest =
                by_axis(|a| (patch.sample[a] - hull.low[a]).max(hull.high[a] - patch.sample[a]));
            let most = length(farthest) + ROUNDING * (length(farthest) + hull.magnitude());
            (bounds, reach) = (bounds.hull(&patch.bounds), reach.min(most));
            if hull.low[0] <= hull.high[0] && least_distance(&patch) <= reach {
                push(&mut patches, (record[0] as usize, patch));
            }
        })?;
        patches.retain(|(_, patch)| least_distance(patch) <= reach);

        let tree_of = |corners: fn(&Patch) -> [Point; 3]| {
            let triangle = |at: usize| Triangle {
                corners: corners(&patches[at].1),
                facing: 1,
                facet: at as u32,
            };
            build::tree(own.ndim, patches.len(), Twins::Keep, triangle, team)
        };
        let boxes = tree_of(|patch| [patch.bounds.low, patch.bounds.high, patch.sample])?;
        let samples = Surface::of(tree_of(|patch| [patch.sample; 3])?, Vec::new());
        Ok(Self { patches, boxes, samples, bounds })
    }

    /// The address of the rank that has a patch.
    pub fn owner(&self, patch: u32) -> usize {
        self.patches[patch as usize].0
    }

    /// Lists the addresses of the ranks that may have a facet nearer to `point` than `reach`.
    pub fn owners_near(&self, point: Point, reach: f64, periods: Periods, owners: &mut Vec<usize>) {
        for shift in periods.shifts(&self.bounds, &Bounds::of_point(point)) {
            let point = by_axis(|a| point[a] - shift[a]);
            for number in self.boxes.numbers_near(point, reach) {
                let (owner, patch) = &self.patches[self.boxes.triangle(number).facet as usize];
                if patch.may_reach(point, reach) {
                    push(owners, *owner);
                }
            }
        }
        owners.sort_unstable();
        owners.dedup();
    }
}
