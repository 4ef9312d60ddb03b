//! What the ranks must know of each other's facets. All of it is collective.

use super::Place;
use crate::error::{Cause, Error, Result};
use crate::grid::by_axis;
use crate::host::memory::push;
use crate::march::Domain;
use crate::surface::solid::{edges::hash, Census};
use crate::surface::{arrange::Twins, build, tree::Tree, triangle::Triangle, Bounds, Surface};

/// The numbers that describe a triangle to other ranks: its corners, and its facing.
const RECORD: usize = 10;

fn digest(triangle: Triangle) -> u64 {
    let [a, b, c] = triangle.corners;
    hash(&[a, b, c, [triangle.facing.into(); 3]])
}

/// One number for some digests, whatever their order. 52 bits fit it exactly.
fn checksum(digests: impl Iterator<Item = u64>) -> f64 {
    (digests.fold(0, u64::wrapping_add) >> 12) as f64
}

/// The hull of every rank's box, unless all are empty.
pub fn hull_of_all(domain: Domain, own: &Bounds) -> Result<Option<Bounds>> {
    let mut corners = [own.low, own.high.map(|x| -x)];
    domain.links.world.minimum(corners.as_flattened_mut())?;
    let hull = Bounds { low: corners[0], high: corners[1].map(|x| -x) };
    Ok(Some(hull).filter(|hull| hull.low[0] < f64::INFINITY))
}

/// Fails unless all ranks that have nodes hold the same facets, in any order and with any repeats.
pub fn check_same_facets(domain: Domain, surface: &Surface) -> Result<()> {
    let (world, has_nodes) = (domain.links.world, domain.layout.homes() > 0);
    if world.ranks() == 1 {
        return Ok(());
    }
    let mut fillers = Vec::new();
    surface.fillers.iter().for_each(|&filler| push(&mut fillers, digest(filler)));
    fillers.sort_unstable();
    fillers.dedup();
    let digests = surface.tree.triangles().map(digest).chain(fillers);
    if world.all_equal(has_nodes.then(|| checksum(digests)))? {
        return Ok(());
    }
    let message =
        "the ranks hold different facets; FMM_SIGN_INSIDE and FMM_SIGN_UNDER need the whole \
                   surface on each";
    Err(Error::new(Cause::Mismatch, message).on_every_rank())
}

/// Whether the censuses of all ranks together find the surface open.
pub fn finds_it_open(domain: Domain, own: Census) -> Result<bool> {
    let mut total = Census::default();
    if domain.links.world.any(own.has_doubt())? {
        domain.links.world.for_each_rank(own.0, |_, &counts| total.add(Census(counts)))?;
    }
    Ok(total.finds_it_open())
}

/// The facets of all ranks within `reach` of the `boxes`, unless each rank has them all.
pub fn facets_near(
    domain: Domain,
    place: &Place,
    tree: &Tree,
    boxes: &[Bounds],
    reach: f64,
) -> Result<Option<Tree>> {
    let world = domain.links.world;
    let is_near = |triangle: &Triangle| {
        let around = triangle.bounds().grown(reach);
        let meets = |&shift| boxes.iter().any(|nodes| nodes.seen_from(shift).meets(&around));
        place.shifts.iter().any(meets)
    };
    let near = || tree.triangles().filter(is_near);
    if world.ranks() == 1 || world.all_equal(Some(checksum(near().map(digest))))? {
        return Ok(None);
    }
    let mut own = Vec::new();
    for Triangle { corners, facing, .. } in near() {
        let mut record = [facing.into(); RECORD];
        record[..9].copy_from_slice(corners.as_flattened());
        push(&mut own, record);
    }
    // Many ranks may hold the same facet.
    let all = world.distinct_records(&own, |_| true)?;
    let triangle = |number: usize| Triangle {
        corners: by_axis(|i| by_axis(|a| all[number][3 * i + a])),
        facing: all[number][9] as i8,
        facet: 0,
    };
    build::tree(tree.ndim, all.len(), Twins::Merge, triangle, domain.team).map(Some)
}
