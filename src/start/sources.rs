//! The start from point sources: they cap the times of the nodes around them.

use super::{
    singularity::{self, Firing},
    straight::Ball,
};
use crate::error::Result;
use crate::grid::field::{Field, Seed};
use crate::grid::point::{self, Point};
use crate::grid::{
    face::Face,
    layout::{Address, Layout},
    line::Line,
    Node,
};
use crate::host::memory::{self, push};
use crate::host::team::lock;
use crate::march::Domain;
use crate::scheme::metric::Metric;
use std::borrow::Cow;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Mutex;

/// A position along the caller's axes, and then the time at which the source fires.
pub type Source = [f64; 4];

pub fn locate(layout: &Layout, lines: &[Line; 3], source: &Source, number: usize) -> Result<Point> {
    point::locate(layout, lines, source, || format!("source {}", number as i64 + layout.base))
}

/// Collective. The sources of all ranks whose cells have a node of this one. A source outside the grid is
/// an error on the rank that added it.
pub fn of_all_ranks<'a>(domain: Domain, own: &'a [Source]) -> Result<Cow<'a, [Source]>> {
    let Domain { layout, lines, links, .. } = domain;
    if links.world.ranks() == 1 {
        return Ok(own.into());
    }
    for (number, source) in own.iter().enumerate() {
        locate(layout, lines, source, number)?;
    }
    // Often all ranks add the same sources. Of each list, only the lowest rank's copy is sent.
    let mut hasher = DefaultHasher::new();
    own.as_flattened().iter().for_each(|x| x.to_bits().hash(&mut hasher));
    let digest = [0, 32].map(|shift| f64::from((hasher.finish() >> shift) as u32));
    let mut is_copy = false;
    links.world.for_each_rank(digest, |rank, theirs| {
        is_copy |= rank < links.world.rank() && *theirs == digest;
    })?;

    let has_own_node = |point| point::corners(lines, point).any(|corner| layout.owns(corner.node));
    let is_near = |source: &Source| locate(layout, lines, source, 0).is_ok_and(has_own_node);
    Ok(links.world.distinct_records(if is_copy { &[] } else { own }, is_near)?.into())
}

/// Seeds this rank's nodes, and returns whether there are any. The march must use the metric, if one comes back.
pub fn start(
    domain: Domain,
    field: &mut Field,
    sources: &[Source],
    radius: f64,
) -> Result<(bool, Option<Metric>)> {
    let (medium, Domain { layout, lines, team, .. }) = (field.medium, domain);
    let (seeds, mut firings) = (Mutex::new(Vec::new()), Vec::new());
    for (number, source) in sources.iter().enumerate() {
        let point = locate(layout, lines, source, number)?;
        let add = |node: Node, delay: f64, slack: f64| {
            let (address, time) = (layout.locate(node), source[3] + delay);
            push(
                &mut lock(&seeds),
                Seed { address, time, yields_at: time - slack, source: number, first_order: false },
            );
        };
        // Beside a source the differences fall short by up to a third of a cell. They must not
        // undercut the integral, so only a front that is half a cell earlier does.
        let add_integrated = |node: Node, delay: f64| {
            let gaps = Face::all(layout.dims)
                .map(|face| lines[face.axis()].gap(node[face.axis()], face.side()));
            add(node, delay, 0.5 * gaps.fold(0.0, f64::max) / medium.speed.get(layout, node));
        };
        let before = lock(&seeds).len();
        if radius > 0.0 {
            let ball = Ball::new(medium, lines, point, radius)?;
            team.for_each(ball.rows(), |_, row| ball.integrate_row(row, add_integrated));
        }
        // The cell's nodes always start, whether or not the ball has a time for them.
        for corner in point::corners(lines, point).filter(|corner| medium.open(corner.node)) {
            let place = layout.locate(corner.node);
            if radius == 0.0 || !lock(&seeds)[before..].iter().any(|seed| seed.address == place) {
                add(corner.node, corner.distance / medium.speed.get(layout, corner.node), 0.0);
            }
        }
        if lock(&seeds).len() > before {
            push(&mut firings, Firing { point, time: source[3] });
        }
        team.progress.report(0.0)?;
    }
    let mut seeds = std::mem::take(&mut *lock(&seeds));
    let found = !seeds.is_empty();
    let singularities = singularity::of_first_arrivals(domain, medium, &firings)?;
    memory::extend(
        &mut seeds,
        singularities.facing_across.len(),
        singularities.facing_across.iter().copied(),
    );
    seeds.sort_unstable_by_key(|seed| (seed.address, seed.time.to_bits(), seed.source));
    seeds.dedup_by(|later, first| {
        first.first_order |= later.address == first.address && later.first_order;
        later.address == first.address
    });
    for seed in &seeds {
        let Address { block, offset } = seed.address;
        let block = field.edit_alone(block)?;
        (block.values[offset], block.header.seeded) = (seed.time, true);
    }
    field.seeds = seeds;
    Ok((found, singularities.metric(domain)))
}
