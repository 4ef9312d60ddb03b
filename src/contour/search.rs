//! The foot of the perpendicular from a node onto the contour of a local polynomial.
//!
//! The lanes hold different nodes, and none affects another's result.

use super::descent::{Descent, Feet};
use super::nodes::{in_lanes, NodeLanes};
use super::{patch::Patch, polynomial::Polynomial, trust::Layer, Triple};
use crate::grid::{by_axis, Node};
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::stage::stage;

/// A descent on a resolved shape takes no more than the first of these.
const QUICK_STEPS: usize = 3;
const MOST_STEPS: usize = 24;

#[derive(Clone, Copy, PartialEq)]
pub enum Degree {
    Cubic,
    Quintic,
}

#[derive(Clone, Copy)]
pub struct Foot {
    /// From the node.
    pub offset: Triple,
    pub distance: f64,
    /// The relative error that the distance may have, by the polynomial's own estimate.
    pub doubt: f64,
}

/// One search for one node's foot.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub node: Node,
    /// The offset at which it begins.
    pub start: Triple,
    pub outcome: Option<Foot>,
    /// Whether it ended at a kink, a wall or a shape that is too fine.
    pub was_rough: bool,
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub patch: &'a Patch<'a>,
    pub kernel: Kernel,
    /// Whether the point itself is wanted. Its error is the root of the distance's, so that takes
    /// more steps. They do not change the distance.
    pub needs_point: bool,
}

impl Search<'_> {
    /// Fills in the outcomes.
    pub fn run(self, degree: Degree, layer: Layer, attempts: &mut [Attempt]) {
        with_lanes!(self.kernel, V => match (degree, self.patch.dims) {
            (Degree::Quintic, 3) => self.run_in::<V, 6, 3>(layer, attempts),
            (Degree::Quintic, _) => self.run_in::<V, 6, 2>(layer, attempts),
            (Degree::Cubic, 3) => self.run_in::<V, 4, 3>(layer, attempts),
            (Degree::Cubic, _) => self.run_in::<V, 4, 2>(layer, attempts),
        })
    }

    #[inline(always)]
    fn run_in<V: Vector, const N: usize, const DIMS: usize>(
        self,
        layer: Layer,
        attempts: &mut [Attempt],
    ) {
        stage!(V, {
            let mut polynomial = Polynomial::<V, N, DIMS>::new();
            for group in attempts.chunks_mut(WIDTH) {
                let own = in_lanes(group);
                let lanes = NodeLanes::new(self.patch, each!(WIDTH, i => &own[i].node));
                let start = each!(DIMS, a => V::from_array(each!(WIDTH, i => own[i].start[a])));
                let feet = self.descend(&lanes, layer, start, &mut polynomial);
                note_outcomes(&feet, group);
            }
        })
    }

    #[inline(always)]
    fn descend<V: Vector, const N: usize, const DIMS: usize>(
        self,
        lanes: &NodeLanes,
        layer: Layer,
        start: [V; DIMS],
        polynomial: &mut Polynomial<V, N, DIMS>,
    ) -> Feet<V, DIMS> {
        let mut descent = Descent::<V, N, DIMS>::begin(lanes, start);
        for step in 1..=MOST_STEPS {
            descent.stop_at_walls();
            let plane = descent.evaluate(polynomial);
            descent.judge_polynomial(polynomial, &plane, layer);
            let aim = descent.aim(&plane);
            let is_false = descent.may_only_touch(polynomial, &plane);
            descent.judge_point(&aim, is_false, self.needs_point);
            if descent.is_over() {
                break;
            }
            if step > QUICK_STEPS {
                descent.note_passing(&plane, &aim, is_false);
            }
            descent.step(&plane, &aim);
            descent.place_stencil();
        }
        descent.settle_for_passed();
        descent.feet
    }
}

#[inline(always)]
fn note_outcomes<V: Vector, const DIMS: usize>(feet: &Feet<V, DIMS>, attempts: &mut [Attempt]) {
    let (found, rough) = (V::bits(feet.found), V::bits(feet.rough));
    let (distances, doubts) = (feet.distance.to_array(), feet.doubt.to_array());
    let offsets = each!(DIMS, a => feet.offset[a].to_array());
    for (i, attempt) in attempts.iter_mut().enumerate() {
        let offset = by_axis(|a| if a < DIMS { offsets[a][i] } else { 0.0 });
        let foot = Foot { offset, distance: distances[i], doubt: doubts[i] };
        attempt.outcome = (found >> i & 1 == 1).then_some(foot);
        attempt.was_rough = rough >> i & 1 == 1;
    }
}
