//! The grid's outer faces, where the distance from facets beyond them comes in.

use super::Place;
use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::{by_axis, region::Region};
use crate::host::memory::push;
use crate::march::Domain;
use crate::surface::{build, orient::hash, tree::Tree, triangle::Triangle, Bounds};

/// The numbers that describe a triangle to other ranks: its corners, and its facing.
const RECORD: usize = 10;

/// The faces of the whole grid beyond which some of a surface within `bounds` lies. Every node lies on
/// those of an axis of one node.
pub fn faces_passed(place: &Place, ndim: usize, bounds: &Bounds) -> Vec<Face> {
    let grid = place.bounds(&place.whole());
    let is_passed = |face: &Face| {
        let (line, theirs) = (&place.lines[face.axis()], place.axes[face.axis()]);
        let (below, above) =
            (bounds.low[theirs] < grid.low[theirs], bounds.high[theirs] > grid.high[theirs]);
        match face.side() {
            _ if theirs >= ndim || line.wraps() => false,
            Side::Low => below,
            Side::High => above && !(below && line.size == 1),
        }
    };
    Face::all(3).filter(is_passed).collect()
}

pub fn nodes_of(place: &Place, face: Face) -> Region {
    let (mut nodes, axis) = (place.whole(), face.axis());
    nodes.low[axis] = face.side().pick(nodes.low[axis], nodes.high[axis] - 1);
    nodes.high[axis] = nodes.low[axis] + 1;
    nodes
}

/// Collective. The facets of all ranks within `reach` of the `faces`, unless each rank has them all.
pub fn facets_of_all_ranks(
    domain: Domain,
    place: &Place,
    tree: &Tree,
    faces: &[Face],
    reach: f64,
) -> Result<Option<Tree>> {
    let world = domain.links.world;
    if world.ranks() == 1 {
        return Ok(None);
    }
    let boxes: Vec<Bounds> =
        faces.iter().map(|&face| place.bounds(&nodes_of(place, face))).collect();
    let is_near = |triangle: &Triangle| {
        let around = triangle.bounds().grown(reach);
        place
            .shifts
            .iter()
            .any(|&shift| boxes.iter().any(|face| face.seen_from(shift).meets(&around)))
    };
    let near = || (0..tree.len).map(|number| tree.triangle(number)).filter(is_near);
    let sum = near().fold(0u64, |sum, triangle| sum.wrapping_add(hash(&triangle.corners)));
    // 52 of its bits fit a number exactly.
    let mut range = [(sum >> 12) as f64, -((sum >> 12) as f64)];
    world.minimum(&mut range)?;
    if range[0] == -range[1] {
        return Ok(None);
    }
    let mut own = Vec::new();
    for Triangle { corners, facing, .. } in near() {
        corners.as_flattened().iter().chain(&[facing.into()]).for_each(|&x| push(&mut own, x));
    }
    let all = world.gather(&own)?;
    let triangle = |number: usize| {
        let record = &all[RECORD * number..][..RECORD];
        Triangle {
            corners: by_axis(|i| by_axis(|a| record[3 * i + a])),
            facing: record[9] as i8,
            facet: 0,
        }
    };
    build::tree(tree.ndim, all.len() / RECORD, triangle, domain.team).map(Some)
}
