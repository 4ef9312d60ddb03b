//! Writes a finished job into the caller's arrays. Nothing here can fail.

mod rows;

use super::settings::{Outside, Settings};
use crate::grid::{bits::Bits, flags::Flags};
use crate::grid::{store::Store, view::View, Node, LATEST};
use crate::march::Domain;
use crate::start::fields::KnownSide;
use rows::Output;
pub use rows::Signs;

/// A job that can no longer fail.
pub struct Writer<'a> {
    pub(super) domain: Domain<'a>,
    pub(super) settings: &'a Settings,
    /// The times, which are final up to `reach`.
    pub(super) times: &'a Store,
    pub(super) reach: f64,
    /// The fields or labels, and the closest points.
    pub(super) carried: &'a Store,
    pub(super) feet: &'a Store,
    pub(super) walls: &'a Flags,
    /// The ghost cells of boxes.
    pub(super) ghosts: &'a Flags,
    /// The nodes whose φ the host has fixed.
    pub(super) fixed: &'a Flags,
    /// Those whose φ the start keeps.
    pub(super) kept: &'a Flags,
}

impl Writer<'_> {
    fn of_times<'a>(&'a self, kept: &'a [&'a Flags]) -> Output<'a> {
        let Self { domain, settings, times, reach, .. } = *self;
        let outside = match settings.outside {
            Outside::Keep => None,
            // A job that stopped early has not found the band's edge.
            Outside::Clamp if reach == settings.band => Some(settings.band),
            Outside::Clamp | Outside::Far => Some(settings.unreached),
        };
        Output {
            layout: domain.layout,
            store: times,
            kernel: settings.kernel,
            width: reach,
            outside,
            signs: Signs::None,
            kept,
        }
    }

    pub fn times(&self, time: &View) {
        self.of_times(&[self.ghosts]).write(time, self.domain.team);
    }

    pub fn times_off_walls(&self, time: &View, signs: Signs) {
        Output { signs, ..self.of_times(&[self.ghosts, self.walls]) }.write(time, self.domain.team);
    }

    /// Each node keeps its sign. Walls and fixed nodes keep their values.
    pub fn signed_times(&self, phi: &View) {
        let kept = [self.ghosts, self.walls, self.fixed, self.kept];
        Output { signs: Signs::Kept, ..self.of_times(&kept) }.write(phi, self.domain.team);
    }

    pub fn labels(&self, labels: &View) {
        let unlabelled = Some(self.domain.layout.base as f64 - 1.0);
        let kept = [self.ghosts];
        let output = Output {
            store: self.carried,
            width: LATEST,
            outside: unlabelled,
            ..self.of_times(&kept)
        };
        output.write(labels, self.domain.team);
    }

    /// Writes the fields where they were computed, except on the side where they are known.
    pub fn fields(&self, phi: &View, fields: &[View]) {
        let known = self.settings.known_side;
        let wanted = |node: Node| known.writes(|| phi.get(node));
        if !fields.is_empty() {
            self.scatter(
                self.carried,
                fields,
                |part| part,
                (known != KnownSide::Both).then_some(&wanted),
            );
        }
    }

    /// Writes the closest points that there are, one array for each of the caller's axes.
    pub fn points(&self, points: &[View]) {
        let axes = self.domain.layout.axes;
        let own_axis = |theirs: usize| axes.iter().position(|&axis| axis == theirs).unwrap_or(0);
        self.scatter(self.feet, points, own_axis, None);
    }

    /// Writes the nodes whose first value in `store` is not NaN, or those of them that are `wanted`.
    /// `part_of` says which of a node's values each array gets.
    fn scatter(
        &self,
        store: &Store,
        arrays: &[View],
        part_of: impl Fn(usize) -> usize + Sync,
        wanted: Option<&(dyn Fn(Node) -> bool + Sync)>,
    ) {
        let layout = self.domain.layout;
        self.domain.team.for_each(store.touched(), |_, index| {
            let block = store.owner(index);
            let (corner, values) = (layout.corner(block), store.values(block).unwrap_or_default());
            if !layout.contains(corner) {
                return;
            }
            let own = layout.owned_in(corner) & !self.ghosts.block(layout.home(corner));
            let mut written = Bits::where_present(&values[..layout.len])
                & own
                & layout.bits_in(corner, &layout.inner);
            if let Some(wanted) = wanted {
                let mut kept = Bits::NONE;
                written.for_each(|offset| {
                    kept.0[offset / 64] |=
                        u64::from(wanted(layout.node_at(corner, offset))) << (offset % 64)
                });
                written = kept;
            }
            for (number, array) in arrays.iter().enumerate().filter(|_| written.any()) {
                array.set_some(layout, corner, written, &values[part_of(number) * layout.len..]);
            }
        });
    }
}
