//! The start from point sources: they cap the times of the nodes around them.

use super::straight::Ball;
use crate::error::Result;
use crate::grid::field::{Field, Seed};
use crate::grid::point::{self, Point};
use crate::grid::{layout::Layout, line::Line, Node};
use crate::host::memory::push;
use crate::host::team::{lock, Team};
use crate::march::progress::Progress;
use std::sync::Mutex;

/// Rows of a ball that are integrated between two chances to cancel.
const ROWS: usize = 1024;

/// A position along the caller's axes, and then the time at which the source fires.
pub type Source = [f64; 4];

pub fn locate(layout: &Layout, lines: &[Line; 3], source: &Source, number: usize) -> Result<Point> {
    point::locate(layout, lines, source, || format!("source {}", number as i64 + layout.base))
}

/// Seeds this rank's nodes, and returns whether there are any.
pub fn start(
    field: &mut Field,
    lines: &[Line; 3],
    (sources, radius): (&[Source], f64),
    team: &Team,
    progress: &mut Progress,
) -> Result<bool> {
    let (medium, layout) = (field.medium, field.layout());
    let seeds = Mutex::new(Vec::new());
    for (number, source) in sources.iter().enumerate() {
        let point = locate(layout, lines, source, number)?;
        let add = |node: Node, delay: f64, slack: f64| {
            let ((block, offset), time) = (layout.locate(node), source[3] + delay);
            push(
                &mut lock(&seeds),
                Seed { block, offset, time, yields_at: time - slack, source: number },
            );
        };
        // Beside a source the differences fall short by up to a third of a cell. They must not
        // undercut the integral, so only a front that is half a cell earlier does.
        let add_integrated = |node: Node, delay: f64| {
            let gaps =
                (0..2 * layout.dims).map(|face| lines[face / 2].gap(node[face / 2], face % 2));
            add(node, delay, 0.5 * gaps.fold(0.0, f64::max) / medium.speed.get(layout, node));
        };
        let before = lock(&seeds).len();
        if radius > 0.0 {
            let ball = Ball::new(medium, lines, point, radius);
            for first in (0..ball.rows()).step_by(ROWS) {
                team.for_each(ROWS.min(ball.rows() - first), |_, row| {
                    ball.integrate_row(first + row, add_integrated)
                });
                progress.report(0.0)?;
            }
        }
        // The cell's nodes always start, whether or not the ball has a time for them.
        for corner in point::corners(lines, point)
            .filter(|corner| layout.contains(corner.node) && medium.open(corner.node))
        {
            let place = layout.locate(corner.node);
            if radius == 0.0
                || !lock(&seeds)[before..].iter().any(|seed| (seed.block, seed.offset) == place)
            {
                add(corner.node, corner.distance / medium.speed.get(layout, corner.node), 0.0);
            }
        }
    }
    let mut seeds = std::mem::take(&mut *lock(&seeds));
    seeds.sort_unstable_by_key(|seed| (seed.block, seed.offset, seed.time.to_bits(), seed.source));
    seeds.dedup_by_key(|seed| (seed.block, seed.offset));
    for seed in &seeds {
        let block = field.edit_alone(seed.block)?;
        (block.values[seed.offset], block.header.seeded) = (seed.time, true);
    }
    field.seeds = seeds;
    Ok(!field.seeds.is_empty())
}
