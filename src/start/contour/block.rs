//! One thread's work on the blocks near the contour: which nodes start, and at what times.

use super::crossing::{crosses, Crossings};
use super::measure::{self, met_faces, Measured};
use super::{Plan, Start, Values, ROUNDING};
use crate::grid::field::{DEAD, FAR};
use crate::grid::{face::Face, flags::set_bits, region::Region, Node};
use crate::host::memory::push;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::WIDTH;
use crate::scheme::metric::FormOf;
use crate::scheme::rule::{solve, Term};
use crate::start::local::foot::{Degree, Search};
use crate::start::local::nearest::{Nearest, ROW};
use crate::start::local::patch::Patch;

/// The square of how far, in cells, a point of the contour can be from every crossing.
const SPREAD: f64 = 0.75;

/// At a kink φ bends at least this many times as much as one node before it.
const KINK: f64 = 10.0;

/// What is found for one node.
#[derive(Clone, Copy)]
pub enum Finding {
    /// It starts at this time, which is not negative.
    Time(f64),
    /// It starts from a distance that was measured to a foot.
    Foot(Measured),
    /// It is left to the march, whose order 2 would be misled there.
    FirstOrder,
}

pub struct Surveyor<'a> {
    plan: &'a Plan<'a>,
    pub patch: Patch<'a>,
    /// Positive at the nodes that the host has fixed.
    fixed: Option<Patch<'a>>,
    /// Only for a start with an exact width.
    nearest: Option<Box<Nearest>>,
    /// Those of the last survey.
    pub findings: Vec<(Node, Finding)>,
}

/// The parts of a block that are surveyed at once. Only the long block of a line has several.
pub fn cores(block: Region) -> impl Iterator<Item = Region> {
    (block.low[0]..block.high[0]).step_by(ROW).map(move |first| {
        let (mut core, end) = (block, block.high[0].min(first + ROW as isize));
        (core.low[0], core.high[0]) = (first, end);
        core
    })
}

impl<'a> Surveyor<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        let patch = || Patch::new(plan.lines, plan.layout.dims, plan.margin);
        Self {
            plan,
            patch: patch(),
            fixed: plan.fixed.as_ref().map(|_| patch()),
            nearest: (plan.start == Start::Closest && plan.width != Some(0.0)).then(Nearest::new),
            findings: Vec::new(),
        }
    }

    fn load(&mut self, core: &Region) {
        let Self { plan, patch, fixed, .. } = self;
        patch.load(&plan.phi, core);
        with_lanes!(plan.kernel, V => patch.find_signs::<V>());
        if let (Some(patch), Some(halo)) = (fixed, &plan.fixed) {
            patch.load(halo, core);
            with_lanes!(plan.kernel, V => patch.find_signs::<V>());
        }
    }

    /// Fills `findings` for the nodes of `core`. `speed` is that at a node.
    pub fn survey(&mut self, core: &Region, speed: impl Fn(Node) -> f64) {
        self.load(core);
        let (plan, mut findings) = (self.plan, std::mem::take(&mut self.findings));
        findings.clear();
        // Among boxes, a block may hold other ranks' nodes too.
        let is_shared = plan.layout.is_sparse() && !plan.layout.owns_block(core.low);
        let mut found = |node: Node, finding: Finding| {
            if !is_shared || plan.layout.owns(node) {
                push(&mut findings, (node, finding));
            }
        };
        let wide = self.nearest.is_some();
        if let Self { nearest: Some(nearest), patch, .. } = self {
            let limit = ROUNDING
                * square_of_reach(plan.width_among(plan.largest_cell), plan.largest_cell).sqrt();
            with_lanes!(plan.kernel, V => match patch.dims {
                3 => nearest.survey::<V, 8, { 8 / WIDTH }>(patch, core, limit),
                _ => nearest.survey::<V, ROW, { ROW / WIDTH }>(patch, core, limit),
            });
        }
        let (patch, in_core) = (&self.patch, self.patch.bits_of(core));
        for row in core.rows() {
            let signs = patch.signs(row, 0, 0);
            let nodes = |bits: u64| set_bits(bits & in_core).map(|bit| patch.node_of_bit(row, bit));
            let fixed = self.fixed.as_ref().map_or(0, |fixed| fixed.signs(row, 0, 0).positive);
            let (mut beside, mut misled) = (0, 0);
            for face in Face::all(patch.dims) {
                let at = |steps: isize| patch.signs(row, face.axis(), steps * face.step());
                beside |= signs.opposite(at(1)) | at(1).zero;
                if plan.signed {
                    let behind_film =
                        at(1).opposite(at(2)) & at(2).opposite(at(3)) & !signs.opposite(at(1));
                    for bit in set_bits(behind_film & in_core) {
                        misled |=
                            u64::from(self.far_face_is_nearer(patch.node_of_bit(row, bit), face))
                                << bit;
                    }
                }
            }
            let free = signs.signed() & !fixed;
            if !wide && (beside | misled | fixed | signs.zero) & in_core == 0 {
                continue;
            }
            nodes(signs.zero).for_each(|node| {
                found(
                    node,
                    Finding::Foot(Measured { distance: 0.0, offset: [0.0; 3], resolved: true }),
                )
            });
            nodes(signs.signed() & fixed)
                .for_each(|node| found(node, Finding::Time(self.fixed_time(node))));
            for node in nodes(free & beside) {
                if let Some(finding) = self.beside(node, speed(node)) {
                    found(node, finding);
                }
            }
            for bit in set_bits(if wide { free } else { misled & free } & !beside & in_core) {
                let node = patch.node_of_bit(row, bit);
                match self.nearest.as_ref().and_then(|nearest| self.beyond(node, nearest)) {
                    Some(measured) => found(node, Finding::Foot(measured)),
                    None if misled >> bit & 1 != 0 => found(node, Finding::FirstOrder),
                    None => {}
                }
            }
        }
        self.findings = findings;
    }

    /// Whether a node's second neighbour, which lies in a film, measures to the film's other face.
    /// That shows as a kink. Where φ bends all along the line, order 1 would be the greater evil.
    fn far_face_is_nearer(&self, node: Node, face: Face) -> bool {
        let (patch, index) = (&self.patch, self.patch.index(node));
        let (ruler, at) = (&patch.rulers[face.axis()], node[face.axis()]);
        let to_face = |steps: isize| {
            let gap = ruler.between(at + 2 * face.step(), at + steps * face.step()).abs();
            gap * super::crossing::fraction(
                patch.beyond(index, face, 2),
                patch.beyond(index, face, steps),
            )
        };
        let slope = |from: isize| {
            let rise = patch.beyond(index, face, from + 1) - patch.beyond(index, face, from);
            rise / ruler.between(at + from * face.step(), at + (from + 1) * face.step())
        };
        // Before a wall or an end of the grid the first bend is NaN, which counts as none.
        let (before, in_film) =
            ((slope(0) - slope(-1)).abs().max(0.0), (slope(1) - slope(0)).abs());
        to_face(3) < to_face(1) && in_film > KINK * before
    }

    fn search(&self, node: Node) -> Search<'_> {
        Search {
            patch: &self.patch,
            kernel: self.plan.kernel,
            node,
            needs_point: self.plan.needs_feet,
        }
    }

    #[inline(always)]
    fn crossings(&self, node: Node) -> Crossings {
        let (patch, index) = (&self.patch, self.patch.index(node));
        Crossings::find(&self.plan.lines[..patch.dims], node, patch.values[index], |face| {
            patch.beyond(index, face, 1)
        })
    }

    /// The time of a node that the host has fixed. No true distance exceeds that to a crossing.
    fn fixed_time(&self, node: Node) -> f64 {
        let size = self.patch.at(node).abs();
        match self.plan.values {
            Values::MayBeKept => size,
            Values::AreNoDistance => self
                .crossings(node)
                .iter()
                .fold(size, |size, crossing| size.min(crossing.distance * ROUNDING)),
        }
    }

    fn beside(&self, node: Node, speed: f64) -> Option<Finding> {
        if let Some(time) = self.time_beside_fixed(node, speed) {
            return time.map(Finding::Time);
        }
        let degrees = match self.plan.start {
            Start::Keep => return Some(Finding::Time(self.patch.at(node).abs())),
            Start::Linear => {
                return self
                    .crossings(node)
                    .distance()
                    .map(|distance| Finding::Time(time_of(distance, speed)))
            }
            Start::Cubic => &[Degree::Cubic][..],
            Start::Closest => &[Degree::Quintic, Degree::Cubic],
        };
        Some(Finding::Foot(measure::beside(&self.search(node), degrees)))
    }

    /// Where the contour is met only towards fixed nodes, and φ is too large to be a time, it merely
    /// gives the node's side. The time then follows from those nodes by the rule, or is left to the
    /// march if they lie on the contour. The outer `None` means that all this does not apply.
    fn time_beside_fixed(&self, node: Node, speed: f64) -> Option<Option<f64>> {
        let fixed = self.fixed.as_ref().filter(|_| self.plan.values == Values::MayBeKept)?;
        let (patch, index) = (&self.patch, self.patch.index(node));
        let (phi, is_fixed) =
            (patch.values[index], |face: Face| fixed.beyond(index, face, 1) > 0.0);
        let too_steep = |face: Face| {
            (phi - patch.beyond(index, face, 1)).abs() * speed
                > super::TOO_STEEP * patch.gap(node, face)
        };
        if !(met_faces(patch, node).all(is_fixed) && met_faces(patch, node).any(too_steep)) {
            return None;
        }
        if !met_faces(patch, node).any(|face| crosses(phi, patch.beyond(index, face, 1))) {
            return Some(None);
        }
        // The rule takes no negative values, so all are raised by the deepest.
        let seen = |face: Face| patch.beyond(index, face, 1) * 1f64.copysign(phi);
        let raise = -met_faces(patch, node).map(seen).fold(0.0, f64::min);
        let mut terms = [Term::<f64>::absent(); 3];
        for face in Face::all(patch.dims).filter(|&face| is_fixed(face)) {
            let (value, gap) = (seen(face) + raise, patch.gap(node, face));
            if value < terms[face.axis()].value {
                terms[face.axis()] = Term { near: value, value, weight: 1.0 / (gap * gap) };
            }
        }
        let time = solve::<f64, FormOf<3, 1, true, false>>(terms, -1.0 / speed) - raise;
        Some(Some(time.clamp(f64::MIN_POSITIVE, DEAD)))
    }

    /// For a node that is not beside the contour: its foot, if that lies within the width.
    fn beyond(&self, node: Node, nearest: &Nearest) -> Option<Measured> {
        let (plan, patch, cell) = (self.plan, &self.patch, self.patch.cell(node));
        let (square, width) = (nearest.square(node), plan.width_among(cell));
        if square > square_of_reach(width, cell) || square == FAR {
            return None;
        }
        let bound = square.sqrt();
        // A fixed node may know of a nearer contour, which only the march would bring here.
        let around = || measure::spanned(patch, node, [-bound; 3], [bound; 3]);
        if self.fixed.as_ref().is_some_and(|fixed| fixed.has_positive_in(&around())) {
            return None;
        }
        let measured =
            measure::beyond(&self.search(node), &[Degree::Quintic, Degree::Cubic], nearest);
        let measured = measured
            .or_else(|| plan.needs_every_foot.then(|| measure::roughly(patch, node, nearest))?);
        measured.filter(|measured| measured.distance <= width)
    }
}

/// A node within `width` of the contour has a crossing this near, among cells no longer than `cell`.
fn square_of_reach(width: f64, cell: f64) -> f64 {
    width * width + SPREAD * cell * cell
}

/// The time of a node off the contour, which keeps its sign however close it is.
pub fn time_of(distance: f64, speed: f64) -> f64 {
    (distance / speed).clamp(f64::MIN_POSITIVE, DEAD)
}
