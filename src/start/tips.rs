//! Keeps the stencils of order 2 from reaching across a source, where the times have the tip of a cone.

use super::sources::{locate, Source};
use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::field::{Medium, Seed};
use crate::grid::line::Line;
use crate::grid::point::{self, Corner, Point};
use crate::host::memory::{self, push};
use crate::march::Domain;
use crate::scheme::metric::Metric;
use std::collections::BTreeMap;

/// Among more sources than this, comparing each pair would take too long. Only the earliest then count.
const MOST_COMPARED: usize = 2000;
/// Order 2 fades within this share of a cell from its middle.
const FADING: f64 = 0.125;
/// With more planes than this along an axis, its stencils are left alone: so many of a lower order would
/// cost more than they save.
const MOST_PLANES: usize = 8;

/// Collective. At order 2, the sources that have seeds and that no other's front can reach before they fire.
/// One that is overtaken has no tip, and must change nothing.
pub fn of_first_arrivals(
    domain: Domain,
    medium: Medium,
    sources: &[Source],
    seeds: &[Seed],
) -> Result<Vec<Point>> {
    let (Domain { layout, lines, links, .. }, mut live, mut first) =
        (domain, Vec::new(), Vec::new());
    if domain.metric.order == 1 {
        return Ok(first);
    }
    // For each source whether it has no seed, and then minus the highest speed.
    let mut least = memory::filled(sources.len() + 1, 1.0)?;
    seeds.iter().for_each(|seed| least[seed.source] = 0.0);
    if sources.iter().any(|source| source[3] != sources[0][3]) {
        least[sources.len()] = -medium.speed_range(|_| false)[1];
    }
    links.world.minimum(&mut least)?;
    let fastest = -least[sources.len()];
    sources
        .iter()
        .zip(&least)
        .filter(|pair| *pair.1 == 0.0)
        .for_each(|pair| push(&mut live, *pair.0));
    live.sort_unstable_by_key(|source| (source[3].to_bits(), source.map(f64::to_bits)));
    live.dedup();

    let mut placed = Vec::new();
    for source in &live {
        push(&mut placed, (locate(layout, lines, source, 0)?, source[3]));
    }
    for &(point, time) in &placed {
        let may_overtake = |&(other, fired): &(Point, f64)| {
            placed.len() > MOST_COMPARED
                || fired + point::distance(lines, other, point) / fastest <= time
        };
        if !placed.iter().take_while(|other| other.1 < time).any(may_overtake) {
            push(&mut first, point);
        }
    }
    Ok(first)
}

/// The axes along which a point lies between two nodes.
fn axes_between(lines: &[Line; 3], point: Point) -> impl Iterator<Item = usize> + '_ {
    (0..3).filter(move |&axis| lines[axis].around(point[axis]).count() == 2)
}

/// Holds at order 1 the nodes next to a source's cell, whose second neighbours are across it.
pub fn facing_across<'a>(
    medium: Medium<'a>,
    lines: &'a [Line; 3],
    sources: &'a [Point],
) -> impl Iterator<Item = Seed> + 'a {
    let ways =
        sources.iter().flat_map(|&point| axes_between(lines, point).map(move |axis| (point, axis)));
    let nodes = ways.flat_map(|(point, axis)| {
        let (line, cell) = (&lines[axis], point[axis].index);
        point::corners(lines, point).map(move |Corner { mut node, .. }| {
            node[axis] = point::local(
                line,
                if node[axis] == point::local(line, cell) { cell - 1 } else { cell + 2 },
            );
            node
        })
    });
    nodes
        .filter(move |&node| medium.open(node))
        .map(move |node| Seed::at_first_order(medium.layout.locate(node)))
}

/// Order 2 switches off where the far neighbour is no earlier than the near one. On either side of a source
/// in the middle of its cell they tie, all over a plane, and rounding would decide. So the stencils that
/// straddle a source's plane fade to order 1 as the source nears the middle. `None` if there are none.
pub fn metric_beside(domain: Domain, sources: &[Point]) -> Result<Option<Metric>> {
    let (Domain { layout, lines, metric, .. }, mut weakened) = (domain, None);
    let mut planes = [const { BTreeMap::<isize, f64>::new() }; 3];
    for (place, axis) in sources
        .iter()
        .flat_map(|&point| axes_between(lines, point).map(move |axis| (point[axis], axis)))
    {
        let share = (place.beyond / lines[axis].cell(place.index) - 0.5).abs() / FADING;
        if share < 1.0 && planes[axis].len() <= MOST_PLANES {
            planes[axis]
                .entry(place.index)
                .and_modify(|least| *least = share.min(*least))
                .or_insert(share);
        }
    }
    for (axis, planes) in
        planes.iter().enumerate().filter(|(_, planes)| planes.len() <= MOST_PLANES)
    {
        for (&cell, &share) in planes {
            for (index, side) in [(cell - 1, Side::High), (cell + 2, Side::Low)] {
                let (index, size) =
                    (point::local(&lines[axis], index) as usize, layout.size[axis] as usize);
                if index < size {
                    weakened.get_or_insert_with(|| metric.clone()).weaken(
                        Face::new(axis, side),
                        index,
                        size,
                        share,
                    )?;
                }
            }
        }
    }
    Ok(weakened)
}
