//! Writes a finished job into the caller's arrays. Nothing here can fail.

use super::{context::Context, settings::Outside};
use crate::grid::flags::{Bits, Flags};
use crate::grid::layout::{Layout, Pencil, LONGEST_ROW};
use crate::grid::{moved, store::Store, view::View, Node, LATEST};
use crate::host::{
    memory::{prefetch, stream},
    team::Team,
};
use crate::scheme::lanes::Lanes;
use crate::start::fields::KnownSide;

/// In a row on its way out, a node that keeps the caller's value to the bit.
const LEAVE: f64 = f64::NAN;

/// The signs that the magnitudes get on their way out.
#[derive(Clone, Copy)]
pub enum Signs<'a> {
    None,
    /// Those that the nodes have in the array.
    Kept,
    /// But 0 stays as it is.
    NegativeAt(&'a Flags),
}

/// A job that can no longer fail.
pub struct Writer<'a>(pub(super) &'a Context<'a>);

impl Writer<'_> {
    fn of_times<'a>(&'a self, kept: &'a [&'a Flags]) -> Output<'a> {
        let Context { settings, field, reach, .. } = self.0;
        let outside = match settings.outside {
            Outside::Keep => None,
            // A job that stopped early has not found the band's edge.
            Outside::Clamp if *reach == settings.band => Some(settings.band),
            Outside::Clamp | Outside::Far => Some(settings.unreached),
        };
        Output {
            layout: field.layout(),
            store: field.store,
            width: *reach,
            outside,
            signs: Signs::None,
            kept,
        }
    }

    pub fn times(&self, time: &View) {
        self.of_times(&[]).write(time, self.0.domain.team);
    }

    pub fn times_off_walls(&self, time: &View, signs: Signs) {
        Output { signs, ..self.of_times(&[&self.0.solver.walls]) }.write(time, self.0.domain.team);
    }

    /// Each node keeps its sign. Walls and fixed nodes keep their values.
    pub fn signed_times(&self, phi: &View) {
        let kept = [&self.0.solver.walls, &self.0.solver.fixed];
        Output { signs: Signs::Kept, ..self.of_times(&kept) }.write(phi, self.0.domain.team);
    }

    pub fn labels(&self, labels: &View) {
        let unlabelled = Some(self.0.domain.layout.base as f64 - 1.0);
        let output = Output {
            store: self.0.carried,
            width: LATEST,
            outside: unlabelled,
            ..self.of_times(&[])
        };
        output.write(labels, self.0.domain.team);
    }

    /// Writes the fields where they were computed, except on the side where they are known.
    pub fn fields(&self, phi: &View, fields: &[View]) {
        let known = self.0.settings.known_side;
        let wanted = |node: Node| known.writes(|| phi.get(node));
        if !fields.is_empty() {
            self.scatter(
                self.0.carried,
                fields,
                |part| part,
                (known != KnownSide::Both).then_some(&wanted),
            );
        }
    }

    /// Writes the closest points that there are, one array for each of the caller's axes.
    pub fn points(&self, points: &[View]) {
        let axes = self.0.domain.layout.axes;
        let own_axis = |theirs: usize| axes.iter().position(|&axis| axis == theirs).unwrap_or(0);
        self.scatter(self.0.feet, points, own_axis, None);
    }

    /// Writes the nodes whose first value in `store` is not NaN, or those of them that are `wanted`.
    /// `part_of` says which of a
    /// node's values each array gets.
    fn scatter(
        &self,
        store: &Store,
        arrays: &[View],
        part_of: impl Fn(usize) -> usize + Sync,
        wanted: Option<&(dyn Fn(Node) -> bool + Sync)>,
    ) {
        let layout = self.0.domain.layout;
        self.0.domain.team.for_each(store.touched(), |_, index| {
            let block = store.owner(index);
            let (corner, values) = (layout.corner(block), store.values(block).unwrap_or_default());
            if !layout.contains(corner) {
                return;
            }
            let mut written = Bits::where_present(&values[..layout.len]) & layout.owned_in(corner);
            if let Some(wanted) = wanted {
                let mut kept = Bits::NONE;
                written.for_each(|offset| {
                    kept.0[offset / 64] |=
                        u64::from(wanted(layout.node_at(corner, offset))) << (offset % 64)
                });
                written = kept;
            }
            for (number, array) in arrays.iter().enumerate() {
                array.set_some(layout, corner, written, &values[part_of(number) * layout.len..]);
            }
        });
    }
}

/// One array's way out of a store.
struct Output<'a> {
    layout: &'a Layout,
    store: &'a Store,
    /// Values of a larger magnitude are outside the band.
    width: f64,
    /// What the nodes outside get, unless they keep their values.
    outside: Option<f64>,
    signs: Signs<'a>,
    /// Nodes that keep their values.
    kept: &'a [&'a Flags],
}

impl Output<'_> {
    fn write(&self, view: &View, team: &Team) {
        let axis = view.densest_axis();
        team.for_each(self.layout.pencils(axis), |_, index| {
            let pencil = self.layout.pencil(axis, index);
            self.write_pencil(&view.part_at(pencil.region().low), axis, &pencil)
        });
    }

    fn write_pencil(&self, view: &View, axis: usize, pencil: &Pencil) {
        let (layout, outside) = (self.layout, self.outside.unwrap_or(LEAVE));
        let outside = if let Signs::None = self.signs { outside } else { outside.abs() };
        let (edge, step, len) = (layout.edge(axis), layout.step[axis], pencil.row_len());
        let mut blocks = [None; Pencil::MOST_BLOCKS];
        for (block, corner) in blocks.iter_mut().zip(pencil.corners()) {
            *block = self.store.values(layout.locate(corner).block);
        }
        if self.outside.is_none() && blocks.iter().all(Option::is_none) {
            return;
        }
        let has_some = |flags: &Flags| {
            !flags.is_empty()
                && pencil.corners().any(|corner| flags.block(layout.home(corner)).any())
        };
        let (width, keeps_some) = (self.width, self.kept.iter().any(|flags| has_some(flags)));
        let banded = move |value: f64| if value.abs() <= width { value.abs() } else { outside };
        let mut negative = Vec::new();
        if let Signs::NegativeAt(flags) = self.signs {
            negative.extend(
                pencil
                    .corners()
                    .map(|corner| flags.block(layout.home(corner)))
                    .enumerate()
                    .filter(|block| block.1.any()),
            );
        }
        let (mut row, mut spare) = ([outside; LONGEST_ROW], [0.0; LONGEST_ROW]);
        for (first, offset) in pencil.rows() {
            for (part, block) in row[..len.next_multiple_of(edge)].chunks_mut(edge).zip(&blocks) {
                match block {
                    Some(values) if step == 1 => {
                        // A row meets more blocks than the hardware follows at once.
                        prefetch(values.as_ptr().wrapping_add(offset + 2 * edge));
                        for (to, from) in
                            part.chunks_exact_mut(8).zip(values[offset..].chunks_exact(8))
                        {
                            let from: [f64; 8] = std::array::from_fn(|i| from[i]);
                            to.copy_from_slice(&from.map(banded));
                        }
                    }
                    Some(values) => {
                        (0..edge).for_each(|i| part[i] = banded(values[offset + i * step]))
                    }
                    None if keeps_some => part.fill(outside),
                    None => {}
                }
            }
            let row = &mut row[..len];
            if let Signs::Kept = self.signs {
                let old = view.row(first, axis, &mut spare[..len]);
                stream(old, view.pitch(axis), |at, old| {
                    row[at..][..old.len()]
                        .iter_mut()
                        .zip(old)
                        .for_each(|(value, &old)| *value = value.copysign(old))
                });
            }
            for (block, bits) in &negative {
                for (i, value) in row[block * edge..].iter_mut().take(edge).enumerate() {
                    *value =
                        f64::select(bits.get(offset + i * step), 0.0 - value.abs(), value.abs());
                }
            }
            for flags in self.kept.iter().filter(|_| keeps_some) {
                flags.for_each_along(layout, first, axis, len, |i| row[i] = LEAVE);
            }
            if self.outside.is_some() && !keeps_some {
                view.set_row(first, axis, row);
            } else {
                write_runs(view, first, axis, row);
            }
        }
    }
}

/// Writes the parts of `row` between the nodes to leave.
fn write_runs(view: &View, mut node: Node, axis: usize, row: &[f64]) {
    for run in row.chunk_by(|a, b| a.is_nan() == b.is_nan()) {
        if !run[0].is_nan() {
            view.set_row(node, axis, run);
        }
        node = moved(node, axis, run.len() as isize);
    }
}
