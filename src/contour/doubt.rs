//! How a distance beside the contour is weighed against the value that the node has already.
//!
//! The errors of those distances would add up over many calls. So a value is kept as far as it is in doubt.

use super::search::{Degree, Foot};
use super::Measured;
use crate::scheme::lanes::Lanes;

/// No distance is so much in doubt that a factor could take it to 0.
pub const MOST_DOUBT: f64 = 0.5;
/// A polynomial's usual error is this share of its doubt, and no more than this share of the distance.
const USUAL_SHARE: f64 = 0.3;
const MOST_USUAL: f64 = 0.12;
/// At a kink one of degree 5 errs by all of its doubt above this, up to this share of the distance. A small drop raises as
/// much doubt with less error, so that counts only where φ's own slope bears its value out, within this share.
const KINK_DOUBT: f64 = 0.04;
const MOST_AT_A_KINK: f64 = 0.25;
const BORNE_OUT: f64 = 0.05;
/// A φ within this share of the distance is taken for the last call's result. After a cubic start that
/// holds the noise of a march in the stencil, which adds up to this many times the doubt, or this much.
const NEARLY_A_DISTANCE: f64 = 0.05;
const NOISE_FACTOR: f64 = 12.0;
const MOST_NOISE: f64 = 0.002;

/// `other`, if it is within `allowed` of `distance`, and `distance` if it is twice as far. In between, the
/// result passes from one to the other.
pub fn preferring(other: f64, distance: f64, allowed: f64) -> f64 {
    let change = other - distance;
    if change.abs() < 2.0 * allowed {
        distance + change * (2.0 - change.abs() / allowed).min(1.0)
    } else {
        distance
    }
}

/// For a node that has the value `own`, and whose `shortest` edge that meets the contour has this length.
/// `highest` is the start's degree, and `by_slope` works out φ over its slope.
#[inline]
pub fn weighed(
    foot: Foot,
    own: f64,
    shortest: f64,
    highest: Degree,
    by_slope: impl Fn() -> f64,
) -> Measured {
    let mut doubt = foot.doubt;
    if highest == Degree::Cubic {
        let nearness = 1.0 - (own / foot.distance - 1.0).abs() / NEARLY_A_DISTANCE;
        doubt = doubt.max((NOISE_FACTOR * doubt).min(MOST_NOISE) * nearness);
    }
    // A polynomial is exact at the nodes, so it errs less where the contour passes near a neighbour.
    let taper = 1.0 - foot.distance / shortest;
    let within = |share: f64| preferring(own, foot.distance, share * taper * foot.distance);
    let mut error = (USUAL_SHARE * doubt).min(MOST_USUAL);
    let at_a_kink = (error + doubt - KINK_DOUBT).min(MOST_AT_A_KINK);
    if highest != Degree::Cubic && at_a_kink > error && within(at_a_kink) != within(error) {
        let agreement = 2.0 - (own / by_slope() - 1.0).abs() / BORNE_OUT;
        error += (at_a_kink - error) * agreement.between(0.0, 1.0);
    }
    Measured { distance: within(error), doubt: (doubt * taper).min(MOST_DOUBT), ..foot.into() }
}
