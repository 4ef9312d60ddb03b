//! The distance of one node from the contour, by the best means that can be trusted there.
//!
//! The way down is: degree 5, degree 3, and then φ over its slope for a node beside the contour,
//! or the march for any other.

use super::crossing::{crosses, fraction};
use crate::grid::by_axis;
use crate::grid::{
    face::{Face, Side},
    region::Region,
    Node,
};
use crate::scheme::lanes::each;
use crate::start::local::foot::{Degree, Failure, Foot, Search, NUDGE};
use crate::start::local::{dot, nearest::Nearest, patch::Patch, slope, Triple};

/// A foot that is this share of a cell farther than a crossing may lie on the wrong sheet...
const SUSPECT: f64 = 0.05;
/// ...and one that is this much farther does: linear interpolation misplaces no crossing by more.
const WRONG: f64 = 0.25;
/// A cubic's slope at a node errs by a twelfth of the fourth difference. This is twice that.
const CUBIC_ERROR: f64 = 1.0 / 6.0;

#[derive(Clone, Copy)]
pub struct Measured {
    pub distance: f64,
    /// The offset of the foot.
    pub offset: Triple,
    /// Whether a polynomial gave it, so that other values can be interpolated there too.
    pub resolved: bool,
}

/// The faces through which a node's edges meet the contour, at a crossing or at a zero.
pub fn met_faces<'a>(patch: &'a Patch, node: Node) -> impl Iterator<Item = Face> + Clone + 'a {
    let index = patch.index(node);
    Face::all(patch.dims).filter(move |&face| {
        let other = patch.beyond(index, face, 1);
        crosses(patch.values[index], other) || other == 0.0
    })
}

/// The foot, from the highest degree that can be trusted. The contour is known to come within
/// `bound` of the node, at the offset that `crossing` finds.
fn polynomial(
    search: &Search,
    degrees: &[Degree],
    bound: f64,
    crossing: impl Fn() -> Option<Triple>,
) -> Option<Foot> {
    let cell = search.patch.cell(search.node);
    let mut guess = search.guess();
    let length = dot(guess, guess).sqrt();
    // Where φ is far from linear, only the direction is of use.
    if length > bound || length < bound - cell {
        guess = by_axis(|a| guess[a] * bound / length);
    }
    for &degree in degrees {
        let first = match length.is_finite() {
            true => search.from(degree, guess),
            false => Err(Failure::Lost),
        };
        let first = match first {
            Ok(foot) if foot.distance <= bound + SUSPECT * cell => return Some(foot),
            Err(Failure::Rough) => continue,
            other => other.ok(),
        };
        let nudge = |a: usize| if length.is_finite() { NUDGE * guess[a] } else { 0.0 };
        let second = crossing()
            .and_then(|offset| search.from(degree, by_axis(|a| offset[a] + nudge(a))).ok());
        let feet = [first, second]
            .into_iter()
            .flatten()
            .filter(|foot| foot.distance <= bound + WRONG * cell);
        if let Some(foot) = feet.min_by(|a, b| a.distance.total_cmp(&b.distance)) {
            return Some(foot);
        }
    }
    None
}

/// What a cubic through a node's lines can err by, relative to the distance. Its own differences
/// cannot tell the noise of a march from a smooth φ that is no distance, and so overstate the doubt.
fn fourth_differences(patch: &Patch, node: Node) -> f64 {
    let (index, mut rises, mut differences) = (patch.index(node), [0.0; 3], 0.0);
    for face in (0..patch.dims).map(|axis| Face::new(axis, Side::High)) {
        let (ruler, from) = (&patch.rulers[face.axis()], node[face.axis()]);
        let cell = ruler.between(from - 3, from + 3) / 6.0;
        let mut line = each!(7, i => patch.beyond(index, face, i as isize - 3));
        rises[face.axis()] = (line[4] - line[2]).abs() / (2.0 * cell);
        for order in 1..=4 {
            for i in 0..7 - order {
                let span = |first: isize| {
                    ruler.between(first, first + order as isize) / (order as f64 * cell)
                };
                line[i] = (line[i + 1] - line[i])
                    * if ruler.spacing.is_some() { 1.0 } else { 1.0 / span(from + i as isize - 3) };
            }
        }
        if line[..3].iter().any(|difference| difference.is_nan()) {
            return f64::INFINITY;
        }
        differences += line[0].abs().max(line[1].abs()).max(line[2].abs()) / cell;
    }
    CUBIC_ERROR * differences / rises[0].max(rises[1]).max(rises[2])
}

/// For a node with an edge that meets the contour.
pub fn beside(search: &Search, degrees: &[Degree]) -> Measured {
    let (patch, node) = (search.patch, search.node);
    let (index, phi) = (patch.index(node), patch.at(node));
    let (mut bound, mut crossing, mut shortest) = (f64::INFINITY, [0.0; 3], f64::INFINITY);
    for face in met_faces(patch, node) {
        let distance = patch.gap(node, face) * fraction(phi, patch.beyond(index, face, 1));
        shortest = shortest.min(patch.gap(node, face));
        if distance < bound {
            (bound, crossing) = (
                distance,
                by_axis(|a| if a == face.axis() { face.step() as f64 * distance } else { 0.0 }),
            );
        }
    }
    // The contour is no farther away than the end of any edge that it meets.
    match polynomial(search, degrees, bound, || Some(crossing))
        .filter(|foot| foot.distance <= shortest * super::ROUNDING)
    {
        Some(Foot { offset, distance, doubt }) => {
            // Replacing φ by something no better would move the contour a little in every call.
            let off = (phi.abs() - distance).abs() / distance;
            let is_as_good = off <= doubt
                && (degrees[0] != Degree::Cubic || off <= fourth_differences(patch, node));
            Measured {
                distance: if is_as_good { phi.abs() } else { distance },
                offset,
                resolved: true,
            }
        }
        None => {
            let (distance, offset) = slope::rescale(patch, node, met_faces(patch, node));
            Measured { distance, offset, resolved: false }
        }
    }
}

/// For any other node, if a polynomial can be trusted at its foot.
pub fn beyond(search: &Search, degrees: &[Degree], nearest: &Nearest) -> Option<Measured> {
    let crossing = || nearest.offset(search.patch, search.node);
    let foot = polynomial(search, degrees, nearest.square(search.node).sqrt(), crossing)?;
    Some(Measured { distance: foot.distance, offset: foot.offset, resolved: true })
}

/// The nearest crossing, for a node that has no better foot. There is none behind a wall.
pub fn roughly(patch: &Patch, node: Node, nearest: &Nearest) -> Option<Measured> {
    let offset = nearest.offset(patch, node)?;
    let measured = Measured { distance: dot(offset, offset).sqrt(), offset, resolved: false };
    (!patch.has_wall_in(&spanned(
        patch,
        node,
        by_axis(|a| offset[a].min(0.0)),
        by_axis(|a| offset[a].max(0.0)),
    )))
    .then_some(measured)
}

/// The smallest box of nodes that holds the offsets from `low` to `high`, within the margin.
pub fn spanned(patch: &Patch, node: Node, low: Triple, high: Triple) -> Region {
    let mut region = Region::of_node(node);
    for (a, ruler) in patch.rulers.iter().enumerate().take(patch.dims) {
        let below = ruler.node_below(node[a], high[a]);
        region.low[a] = ruler.node_below(node[a], low[a]);
        region.high[a] = below + 1 + isize::from(ruler.between(node[a], below) < high[a]);
    }
    region
}
