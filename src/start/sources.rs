//! The start from point sources: they cap the times of the nodes around them.

use super::{straight::Ball, tips};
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
use crate::march::{progress::Progress, Domain};
use crate::scheme::metric::Metric;
use std::borrow::Cow;
use std::sync::Mutex;

/// Rows of a ball that are integrated between two chances to cancel.
const ROWS: usize = 1024;

/// A position along the caller's axes, and then the time at which the source fires.
pub type Source = [f64; 4];

pub fn locate(layout: &Layout, lines: &[Line; 3], source: &Source, number: usize) -> Result<Point> {
    point::locate(layout, lines, source, || format!("source {}", number as i64 + layout.base))
}

/// Collective. A source outside the grid is an error on the rank that added it.
pub fn of_all_ranks<'a>(domain: Domain, own: &'a [Source]) -> Result<Cow<'a, [Source]>> {
    if domain.links.world.ranks() == 1 {
        return Ok(own.into());
    }
    for (number, source) in own.iter().enumerate() {
        locate(domain.layout, domain.lines, source, number)?;
    }
    let numbers = domain.links.world.gather(own.as_flattened())?;
    let mut all = memory::filled(numbers.len() / Source::default().len(), Source::default())?;
    all.as_flattened_mut().copy_from_slice(&numbers);
    Ok(all.into())
}

/// Seeds this rank's nodes, and returns whether there are any. The march must use the metric, if one comes back.
pub fn start(
    domain: Domain,
    field: &mut Field,
    sources: &[Source],
    radius: f64,
    progress: &mut Progress,
) -> Result<(bool, Option<Metric>)> {
    let (medium, Domain { layout, lines, team, .. }) = (field.medium, domain);
    let seeds = Mutex::new(Vec::new());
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
            for first in (0..ball.rows()).step_by(ROWS) {
                team.for_each(ROWS.min(ball.rows() - first), |_, row| {
                    ball.integrate_row(first + row, add_integrated)
                });
                progress.report(0.0)?;
            }
        }
        // The cell's nodes always start, whether or not the ball has a time for them.
        for corner in point::corners(lines, point).filter(|corner| medium.open(corner.node)) {
            let place = layout.locate(corner.node);
            if radius == 0.0 || !lock(&seeds)[before..].iter().any(|seed| seed.address == place) {
                add(corner.node, corner.distance / medium.speed.get(layout, corner.node), 0.0);
            }
        }
    }
    let mut seeds = std::mem::take(&mut *lock(&seeds));
    let found = !seeds.is_empty();
    let first = tips::of_first_arrivals(domain, medium, sources, &seeds)?;
    tips::facing_across(medium, lines, &first).for_each(|seed| push(&mut seeds, seed));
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
    Ok((found, tips::metric_beside(domain, &first)?))
}
