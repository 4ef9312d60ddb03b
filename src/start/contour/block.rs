//! One thread's work on the blocks near the contour: which nodes start, and at what times.

use super::{Feet, Plan, Start, Values};
use crate::contour::crossing::{crosses, distance_along};
use crate::contour::measure::{self, Measurer};
use crate::contour::nearest::{Nearest, ROW, SPREAD};
use crate::contour::patch::Patch;
use crate::contour::search::{Degree, Search};
use crate::contour::{Measured, ROUNDING};
use crate::grid::field::DEAD;
use crate::grid::{
    bits::{set_bits, Bits},
    by_axis,
    face::Face,
    moved,
    region::Region,
    Node,
};
use crate::host::memory::{extend, push};
use crate::ranks::halo::Halo;
use crate::scheme::kernel::with_lanes;
use crate::scheme::lanes::{unrolled, Lanes, Vector, WIDTH};
use crate::scheme::metric::FormOf;
use crate::scheme::rule::{solve, Term};
use std::mem::take;

/// At a kink φ bends at least this many times as much as one node before it.
const KINK: f64 = 10.0;

/// The speed jumps at the contour if it changes there by this many times as much as on the edge before...
const JUMP: f64 = 4.0;
/// ...or by the larger of these shares. A change below the smaller one is rounding.
const JUMP_SHARES: [f64; 2] = [1e-9, 0.2];

/// What is found for one node.
#[derive(Clone, Copy)]
pub enum Finding {
    /// It starts at this time, which is not negative.
    Time(f64),
    /// It starts from a distance that was measured to a foot.
    Foot(Measured),
    /// The same on the contour, or with an edge that meets it. These nodes decide where it lies.
    Beside(Measured),
    /// Order 2 would be misled there, if it is left to the march. This comes after any other finding.
    FirstOrder,
}

pub struct Surveyor<'a> {
    plan: &'a Plan<'a>,
    pub patch: Patch<'a>,
    /// Positive at the nodes that the host has fixed.
    fixed: Option<Patch<'a>>,
    /// Only for a start with an exact width.
    nearest: Option<Box<Nearest>>,
    measurer: Measurer,
    lists: Lists,
    /// Those of the last survey.
    pub findings: Vec<(Node, Finding)>,
}

/// The nodes of a core that a start may concern.
#[derive(Default)]
struct Lists {
    on_contour: Vec<Node>,
    fixed: Vec<Node>,
    /// With an edge that meets the contour.
    beside: Vec<Node>,
    /// The others that may lie within the exact width.
    beyond: Vec<Node>,
    /// Those whose second neighbours would mislead order 2, whether they are `beyond` or not.
    first_order: Vec<Node>,
}

impl<'a> Surveyor<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        let patch = || Patch::new(plan.lines, plan.layout.dims, plan.margin);
        Self {
            plan,
            patch: patch(),
            fixed: plan.fixed.as_ref().map(|_| patch()),
            nearest: (plan.start == Start::Closest && plan.width != Some(0.0)).then(Nearest::new),
            measurer: Measurer::default(),
            lists: Lists::default(),
            findings: Vec::new(),
        }
    }

    /// Reads φ for the surveys of `core`, or of the cores of a run of blocks.
    pub fn load(&mut self, core: &Region) {
        let Self { plan, patch, fixed, .. } = self;
        patch.load(&plan.phi, core);
        with_lanes!(plan.kernel, V => patch.find_signs::<V>());
        if let (Some(patch), Some(halo)) = (fixed, &plan.fixed) {
            patch.load(halo, core);
            with_lanes!(plan.kernel, V => patch.find_signs::<V>());
        }
    }

    /// Fills `findings` for the nodes of `core`. `speed` is that at a node.
    pub fn survey(&mut self, core: &Region, speed: &dyn Fn(Node) -> f64) {
        if !self.patch.covers(core) {
            self.load(core);
        }
        let (plan, mut lists) = (self.plan, take(&mut self.lists));
        let (mut findings, mut measurer) = (take(&mut self.findings), take(&mut self.measurer));
        with_lanes!(plan.kernel, V => match self.patch.dims {
            3 => self.sort_nodes::<V, 8, { 8 / WIDTH }>(core, &mut lists),
            _ => self.sort_nodes::<V, ROW, { ROW / WIDTH }>(core, &mut lists),
        });
        findings.clear();
        let mut found = |node: Node, finding: Finding| push(&mut findings, (node, finding));
        for &node in &lists.on_contour {
            found(
                node,
                Finding::Beside(Measured {
                    distance: 0.0,
                    offset: [0.0; 3],
                    resolved: true,
                    doubt: 0.0,
                }),
            );
        }
        lists.fixed.iter().for_each(|&node| found(node, Finding::Time(self.fixed_time(node))));
        if self.fixed.is_some() {
            lists.beside.retain(|&node| {
                let time = self.time_beside_fixed(node, speed(node));
                time.flatten().into_iter().for_each(|time| found(node, Finding::Time(time)));
                time.is_none()
            });
        }

        let (patch, beside) = (&self.patch, &lists.beside);
        let needs_point =
            plan.needs_feet && !matches!(plan.feet, Feet::OneSide { refined: false, .. });
        let search = Search { patch, kernel: plan.kernel, needs_point };
        let degrees = &[Degree::Quintic, Degree::Cubic][usize::from(plan.start == Start::Cubic)..];
        match plan.start {
            Start::Keep => {
                beside.iter().for_each(|&node| found(node, Finding::Time(patch.at(node).abs())))
            }
            Start::Linear => measure::linearly(patch, plan.kernel, beside, |node, distance| {
                found(node, Finding::Time(time_of(distance, speed(node))))
            }),
            Start::Cubic | Start::Closest => {
                measurer.beside(search, degrees, beside, |node, measured| {
                    found(node, Finding::Beside(measured))
                })
            }
        }
        if let Some(nearest) = &self.nearest {
            if self.fixed.is_some() || patch.even_cell.is_none() {
                lists.beyond.retain(|&node| self.may_have_foot(node, nearest));
            }
            let even_width = patch.even_cell.map(|cell| plan.width_among(cell));
            measurer.beyond(
                search,
                degrees,
                &lists.beyond,
                nearest,
                #[inline(always)]
                |node, measured| {
                    let roughly =
                        || plan.needs_every_foot.then(|| measure::roughly(patch, node, nearest))?;
                    // A distance that may be within the width is still better than the march's.
                    let is_within = |&Measured { distance, doubt, .. }: &Measured| {
                        let doubt = if plan.needs_every_foot { 0.0 } else { doubt };
                        let width =
                            even_width.unwrap_or_else(|| plan.width_among(patch.cell(node)));
                        distance * (1.0 - doubt) <= width
                    };
                    if let Some(measured) = measured.or_else(roughly).filter(is_within) {
                        found(node, Finding::Foot(measured));
                    }
                },
            );
        }
        lists.first_order.iter().for_each(|&node| found(node, Finding::FirstOrder));
        // Among boxes, a block may hold other ranks' nodes too.
        if plan.layout.is_sparse() && !plan.layout.owns_block(core.low) {
            findings.retain(|&(node, _)| plan.layout.owns(node));
        }
        (self.findings, self.measurer, self.lists) = (findings, measurer, lists);
    }

    /// The core has up to `EDGE` nodes on each axis, which fill `VECTORS` vectors.
    #[inline(always)]
    fn sort_nodes<V: Vector, const EDGE: usize, const VECTORS: usize>(
        &mut self,
        core: &Region,
        lists: &mut Lists,
    ) {
        let Lists { on_contour, fixed, beside, beyond, first_order } = lists;
        let (plan, patch) = (self.plan, &self.patch);
        let reach = square_of_reach(plan.width_among(plan.largest_cell), plan.largest_cell);
        if let Some(nearest) = &mut self.nearest {
            nearest.survey::<V, EDGE, VECTORS>(patch, core, ROUNDING * reach.sqrt());
        }
        let (signs, in_core) = (&patch.signs, patch.bits_of(core));
        let first_row = patch.row(core.low);
        // The nodes of each list, by their places in a cube.
        let mut sets = [Bits::NONE; 5];
        for k in 0..core.extent(2) {
            for j in 0..core.extent(1) {
                let first = [core.low[0], core.low[1] + j as isize, core.low[2] + k as isize];
                let row = first_row + j + k * patch.region.extent(1);
                let may_mislead = plan.signed
                    && (plan.speed.is_some()
                        || (signs.has_film && signs.facing_film(row, patch.dims) & in_core != 0));
                let misled = if may_mislead { self.misled(first, in_core) } else { 0 };
                let meets = signs.meeting[row];
                let held = self.fixed.as_ref().map_or(0, |fixed| fixed.signs.positive[row]);
                let near = match &self.nearest {
                    Some(nearest) => {
                        nearest.within::<V, EDGE>([j, k], reach) << in_core.trailing_zeros()
                    }
                    None => 0,
                };
                if (meets | near | signs.zero[row] | held | misled) & in_core == 0 {
                    continue;
                }
                let (signed, zero) = match plan.feet {
                    Feet::OneSide { is_positive: true, .. } => (signs.positive[row], 0),
                    Feet::OneSide { is_positive: false, .. } => (signs.negative[row], 0),
                    _ => (signs.signed(row), signs.zero[row]),
                };
                let (free, place) = (signed & !held, EDGE * (j + EDGE * k));
                let rows = [
                    zero,
                    signed & held,
                    free & meets,
                    free & !meets & near,
                    free & !meets & misled,
                ];
                for (set, bits) in sets.iter_mut().zip(rows) {
                    set.0[place / 64 % 8] |=
                        (bits & in_core) >> in_core.trailing_zeros() << (place % 64);
                }
            }
        }
        let low = core.low;
        for (list, set) in [on_contour, fixed, beside, beyond, first_order].into_iter().zip(sets) {
            list.clear();
            for (index, word) in set.0.into_iter().enumerate().filter(|&(_, word)| word != 0) {
                let mut bits = set_bits(word);
                let nodes = (0..word.count_ones()).map(|_| {
                    let place = 64 * index + bits.next().unwrap_or(0);
                    let steps = [place % EDGE, place / EDGE % EDGE, place / (EDGE * EDGE)];
                    by_axis(|a| low[a] + steps[a] as isize)
                });
                extend(list, 64, nodes);
            }
        }
    }

    /// A bit for each axis along which the contour lies ahead of most nodes of the last survey. Far from the
    /// contour φ may be clipped, so the feet tell that better than its values do.
    pub fn axes_towards_contour(&self, core: &Region) -> u8 {
        let (patch, mut way) = (&self.patch, [0.0; 3]);
        for (_, finding) in self.findings.iter().step_by(4) {
            if let Finding::Foot(foot) = finding {
                way = by_axis(|a| way[a] + foot.offset[a]);
            }
        }
        if way == [0.0; 3] {
            let middle = by_axis(|a| core.low[a] + core.extent(a) as isize / 2);
            for a in 0..patch.dims {
                let fall = patch.at(moved(middle, a, -1)) - patch.at(moved(middle, a, 1));
                way[a] = fall * 1f64.copysign(patch.at(middle));
            }
        }
        (0..patch.dims).map(|a| u8::from(way[a] > 0.0) << a).sum()
    }

    /// Those of `nodes`, in the row through `first`, whose second neighbours would mislead order 2.
    #[inline(never)]
    fn misled(&self, first: Node, nodes: u64) -> u64 {
        let (patch, row, mut misled) = (&self.patch, self.patch.row(first), 0);
        unrolled!(axis in [0, 1, 2] below patch.dims => {
            for face in Face::of_axis(axis) {
                let crossed = |from: isize| patch.signs.crossed_beyond(row, face, from);
                for bit in set_bits(crossed(1) & crossed(2) & !crossed(0) & nodes) {
                    misled |=
                        u64::from(self.far_face_is_nearer(patch.node_of_bit(first, bit), face))
                            << bit;
                }
                let Some(speed) = &self.plan.speed else { continue };
                for bit in set_bits(crossed(1) & !crossed(0) & nodes) {
                    misled |= u64::from(jumps(speed, patch.node_of_bit(first, bit), face)) << bit;
                }
            }
        });
        misled
    }

    /// Whether a node's second neighbour, which lies in a film, measures to the film's other face.
    /// That shows as a kink. Where φ bends all along the line, order 1 would be the greater evil.
    fn far_face_is_nearer(&self, node: Node, face: Face) -> bool {
        let (patch, index) = (&self.patch, self.patch.index(node));
        let (ruler, at) = (&patch.rulers[face.axis()], node[face.axis()]);
        let slope = |from: isize| {
            let rise = patch.beyond(index, face, from + 1) - patch.beyond(index, face, from);
            rise / ruler.between(at + from * face.step(), at + (from + 1) * face.step())
        };
        // Before a wall or an end of the grid the first bend is NaN, which counts as none.
        let (before, in_film) =
            ((slope(0) - slope(-1)).abs().max(0.0), (slope(1) - slope(0)).abs());
        // The steeper edge is crossed nearer to it. Rounding must decide neither test.
        slope(2).abs() > ROUNDING * slope(1).abs()
            && in_film > KINK * before + (ROUNDING - 1.0) * slope(1).abs()
    }

    /// The time of a node that the host has fixed. No true distance exceeds that to a crossing.
    fn fixed_time(&self, node: Node) -> f64 {
        let (patch, index, phi) = (&self.patch, self.patch.index(node), self.patch.at(node));
        let along =
            |face: Face| distance_along(phi, patch.beyond(index, face, 1), patch.gap(node, face));
        match self.plan.values {
            Values::MayBeKept => phi.abs(),
            Values::AreNoDistance => {
                Face::all(patch.dims).fold(phi.abs(), |size, face| size.min(along(face) * ROUNDING))
            }
        }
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
        if !(patch.met_faces(node).all(is_fixed) && patch.met_faces(node).any(too_steep)) {
            return None;
        }
        if !patch.met_faces(node).any(|face| crosses(phi, patch.beyond(index, face, 1))) {
            return Some(None);
        }
        if speed == 0.0 {
            return Some(Some(DEAD));
        }
        // The rule takes no negative values, so all are raised by the deepest.
        let seen = |face: Face| {
            let time = patch.beyond(index, face, 1) * 1f64.copysign(phi);
            // Across the contour it is a time at that side's speed.
            let theirs = self.plan.speed.as_ref().map(|speeds| speeds.get(face.beyond(node)));
            let theirs = theirs.filter(|&theirs| time < 0.0 && theirs > 0.0);
            // One that is deeper than the edge is long puts this node on the contour, however deep.
            (time * theirs.map_or(1.0, |theirs| theirs / speed)).max(-patch.gap(node, face) / speed)
        };
        let raise = -patch.met_faces(node).map(seen).fold(0.0, f64::min);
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

    /// Whether a node that is not beside the contour may have its foot within the width.
    fn may_have_foot(&self, node: Node, nearest: &Nearest) -> bool {
        let (square, cell) = (nearest.square(node), self.patch.cell(node));
        // A fixed node may know of a nearer contour, which only the march would bring here.
        let around =
            || measure::spanned(&self.patch, node, [-square.sqrt(); 3], [square.sqrt(); 3]);
        square <= square_of_reach(self.plan.width_among(cell), cell)
            && !self.fixed.as_ref().is_some_and(|fixed| fixed.has_positive_in(&around()))
    }
}

/// Whether the speed jumps between a node's first and second neighbours, where the contour lies. The
/// second one's time then says nothing of this side.
fn jumps(speed: &Halo, node: Node, face: Face) -> bool {
    let [own, near, far] =
        [0, 1, 2].map(|steps| speed.get(moved(node, face.axis(), steps * face.step())));
    let smooth = (JUMP * (near - own).abs()).max(JUMP_SHARES[0] * near).min(JUMP_SHARES[1] * near);
    far > 0.0 && (far - near).abs() > smooth
}

/// A node within `width` of the contour has a crossing this near, among cells no longer than `cell`.
fn square_of_reach(width: f64, cell: f64) -> f64 {
    width * width + SPREAD * cell * cell
}

/// The time of a node off the contour, which keeps its sign however close it is. No front reaches a
/// barrier, even if the distance has underflowed.
#[inline]
pub fn time_of(distance: f64, speed: f64) -> f64 {
    (distance.greater(f64::MIN_POSITIVE) / speed).clamp(f64::MIN_POSITIVE, DEAD)
}
