//! The foot of the perpendicular from a node onto the contour of a local polynomial.
//!
//! The lanes hold different nodes, and none affects another's result. All nodes make their first step, then
//! those that need one their second, and so on, which keeps the lanes full.

use super::descent::{Descent, Feet, Saved};
use super::nodes::NodeLanes;
use super::{patch::Patch, polynomial::Polynomial, tangent::Limits, trust::Layer, Triple};
use crate::grid::{bits::set_bits, Node};
use crate::host::memory::push;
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
#[repr(C)]
pub struct Foot {
    /// From the node.
    pub offset: Triple,
    pub distance: f64,
    /// The relative error that the distance may have, by the polynomial's own estimate.
    pub doubt: f64,
}

/// One search for one node's foot.
#[derive(Clone, Copy, Default)]
pub struct Attempt {
    pub node: Node,
    /// The node's, in the patch.
    pub index: usize,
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

/// The attempts that are under way, by their numbers. The lists are kept from one search to the next.
#[derive(Default)]
pub struct UnderWay {
    now: Vec<(usize, Saved)>,
    next: Vec<(usize, Saved)>,
}

impl Search<'_> {
    /// Fills in the outcomes of the `chosen` attempts.
    pub fn run(
        self,
        degree: Degree,
        layer: Layer,
        attempts: &mut [Attempt],
        chosen: &[usize],
        under_way: &mut UnderWay,
    ) {
        if chosen.is_empty() {
            return;
        }
        with_lanes!(self.kernel, V => match (degree, self.patch.dims) {
            (Degree::Quintic, 3) => self.run_in::<V, 6, 3>(layer, attempts, chosen, under_way),
            (Degree::Quintic, _) => self.run_in::<V, 6, 2>(layer, attempts, chosen, under_way),
            (Degree::Cubic, 3) => self.run_in::<V, 4, 3>(layer, attempts, chosen, under_way),
            (Degree::Cubic, _) => self.run_in::<V, 4, 2>(layer, attempts, chosen, under_way),
        })
    }

    #[inline(always)]
    fn run_in<V: Vector, const N: usize, const DIMS: usize>(
        self,
        layer: Layer,
        attempts: &mut [Attempt],
        chosen: &[usize],
        UnderWay { now, next }: &mut UnderWay,
    ) {
        stage!(V, {
            let mut polynomial = Polynomial::<V, N, DIMS>::new();
            let mut limits =
                Limits::of(&NodeLanes::new(self.patch, [&attempts[chosen[0]].node; WIDTH]));
            let (mut count, limits_vary) = (chosen.len(), !self.patch.is_alike_everywhere);
            for step in 1..=MOST_STEPS {
                next.clear();
                for first in (0..count).step_by(WIDTH) {
                    // Spare lanes repeat the last attempt.
                    let places = each!(WIDTH, i => (first + i).min(count - 1));
                    let numbers = each!(WIDTH, i => if step == 1 { chosen[places[i]] } else { now[places[i]].0 });
                    let own = each!(WIDTH, i => &attempts[numbers[i]]);
                    let lanes = NodeLanes::at(
                        self.patch,
                        each!(WIDTH, i => &own[i].node),
                        each!(WIDTH, i => own[i].index),
                    );
                    if limits_vary {
                        limits = Limits::of(&lanes);
                    }
                    let saved = (step > 1).then(|| each!(WIDTH, i => &now[places[i]].1));
                    let start = match saved {
                        Some(saved) => Descent::<V, N, DIMS>::anchors(saved),
                        None => each!(DIMS, a => V::from_array(each!(WIDTH, i => own[i].start[a]))),
                    };
                    let mut descent = Descent::<V, N, DIMS>::begin(&lanes, &limits, start);
                    if let Some(saved) = saved {
                        descent.restore(saved);
                    }
                    self.descend(&mut descent, step, layer, &mut polynomial);
                    let going = V::bits(descent.going) & ((1 << WIDTH.min(count - first)) - 1);
                    if going != 0 {
                        let saved = descent.saved();
                        for lane in set_bits(going.into()) {
                            push(next, (numbers[lane], saved[lane]));
                        }
                    }
                    let feet = descent.feet;
                    note_outcomes(&feet, attempts, numbers);
                }
                std::mem::swap(now, next);
                count = now.len();
                if count == 0 {
                    break;
                }
            }
        })
    }

    /// Makes the `step`th step.
    #[inline(always)]
    fn descend<V: Vector, const N: usize, const DIMS: usize>(
        self,
        descent: &mut Descent<V, N, DIMS>,
        step: usize,
        layer: Layer,
        polynomial: &mut Polynomial<V, N, DIMS>,
    ) {
        descent.stop_at_walls();
        let plane = descent.evaluate(polynomial);
        descent.judge_polynomial(polynomial, &plane, layer);
        let is_false = descent.may_only_touch(polynomial, &plane);
        if Polynomial::<V, N, DIMS>::IS_CURVED {
            descent.try_newton(polynomial, &plane, is_false);
            if descent.is_over() {
                return;
            }
        }
        let aim = descent.aim(&plane);
        descent.judge_point(&aim, is_false, self.needs_point);
        if descent.is_over() {
            return;
        }
        if step > QUICK_STEPS {
            descent.note_passing(&plane, &aim, is_false);
        }
        descent.step(&plane, &aim);
        descent.move_anchors();
        if step == MOST_STEPS {
            descent.settle_for_passed();
        }
    }
}

/// What the lanes have found so far goes to the attempts with these `numbers`.
#[inline(always)]
fn note_outcomes<V: Vector, const DIMS: usize>(
    feet: &Feet<V, DIMS>,
    attempts: &mut [Attempt],
    numbers: [usize; WIDTH],
) {
    let (found, rough) = (V::bits(feet.found), V::bits(feet.rough));
    let (offset, doubts) = (feet.offset, feet.doubt.to_array());
    let third = if DIMS == 3 { offset[DIMS - 1] } else { V::splat(0.0) };
    let by_lane = V::transposed([offset[0], offset[1], third, feet.distance]);
    for i in 0..WIDTH {
        let [x, y, z, distance] = by_lane[i].to_array();
        let foot = Foot { offset: [x, y, z], distance, doubt: doubts[i] };
        let attempt = &mut attempts[numbers[i]];
        attempt.outcome = (found >> i & 1 == 1).then_some(foot);
        attempt.was_rough = rough >> i & 1 == 1;
    }
}
