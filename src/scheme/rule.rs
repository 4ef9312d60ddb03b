//! The update rule (the paper's Algorithm 3), without a branch and with one square root.
//!
//! The discrete solution is unique to the last bit because the rule is causal in floating point:
//! its result exceeds every value that it used, and a neighbour at or above the result does not
//! change it. docs/method.md gives the argument.

use super::lanes::Lanes;
use super::metric::{Arm, Form};
use crate::grid::field::{DEAD, FAR};

/// An axis joins only if the root without it exceeds its value by this relative margin, which is
/// more than all the rounding in between. Otherwise two neighbours with equal times could each
/// use the other. Leaving the axis out moves the root by about the margin's square.
const MARGIN: f64 = 64.0 * f64::EPSILON;

/// Order 2 needs `far` to be earlier than `near`. Beside a plane of symmetry the two are equal, and
/// rounding would decide. So they tie if they differ by less than this share of `near`...
const TIE: f64 = 1e-9;
/// ...and by less than this share of the time to cross an edge, which matters for very late times.
const TIE_OF_AN_EDGE: f64 = 1e-5;

/// The most by which `near` and `far` can differ and still tie, at some node.
#[derive(Clone, Copy)]
pub struct Tie<L>(L);

impl<L: Lanes> Tie<L> {
    /// `minus_cost` is as for `solve`, and `edge` is the shortest one in units of length.
    #[inline(always)]
    pub fn new(minus_cost: L, edge: f64) -> Self {
        Self(minus_cost * (-TIE_OF_AN_EDGE * edge))
    }

    /// Whether `far` is earlier than `near` by more than a tie.
    #[inline(always)]
    fn is_earlier(self, far: L, near: L) -> L::Mask {
        (near * TIE).lesser(self.0).below(near - far)
    }
}

/// A node's two neighbours on one side. At order 1 `far` is not read.
#[derive(Clone, Copy)]
pub struct Neighbours<L> {
    pub near: L,
    pub far: L,
    pub arm: Arm<L>,
}

/// One axis's term, weight (T - value)², in the discrete equation.
#[derive(Clone, Copy)]
pub struct Term<L> {
    /// The smaller neighbour.
    pub near: L,
    pub value: L,
    pub weight: L,
}

impl<L: Lanes> Term<L> {
    /// The term of an axis without neighbours.
    #[inline(always)]
    pub fn absent() -> Self {
        Self { near: L::splat(FAR), value: L::splat(FAR), weight: L::splat(1.0) }
    }
}

/// The far value as seen from the near node: negative across the contour.
#[inline(always)]
fn seen_far<L: Lanes>(side: Neighbours<L>) -> L {
    let far = side.far.xor_bits(side.near.sign());
    L::select(L::splat(-DEAD).below(far), far, L::splat(FAR))
}

#[inline(always)]
fn second_order<L: Lanes>(near: L, far: L, arm: Arm<L>, tie: Tie<L>) -> Term<L> {
    // Beyond a node that lies on the contour, `far` would itself depend on the node being solved.
    let usable = tie.is_earlier(far, near) & L::splat(0.0).below(near);
    let value = near + ((near - far) * arm.lean).only(usable);
    Term { near, value, weight: L::select(usable, arm.second, arm.first) }
}

/// The term at order 2 of one side alone.
#[inline(always)]
pub fn one_sided<L: Lanes>(side: Neighbours<L>, tie: Tie<L>) -> Term<L> {
    second_order(side.near.abs(), seen_far(side), side.arm, tie)
}

/// The lanes in which the low side wins a comparison, and those in which the high side does.
#[derive(Clone, Copy)]
struct Winner<L: Lanes> {
    low: L::Mask,
    high: L::Mask,
}

#[inline(always)]
fn smaller<L: Lanes>(low: L, high: L) -> Winner<L> {
    Winner { low: low.below(high), high: high.below(low) }
}

/// The winner's value, or `tie` where there is none.
#[inline(always)]
fn choose<L: Lanes>(winner: Winner<L>, low: L, high: L, tie: L) -> L {
    L::select(winner.low, low, L::select(winner.high, high, tie))
}

/// The upwind term of one axis. It is symmetric in the two sides, so blocks may be mirrored.
#[inline(always)]
pub fn upwind<L: Lanes, F: Form>(low: Neighbours<L>, high: Neighbours<L>, tie: Tie<L>) -> Term<L> {
    if F::ORDER == 1 {
        let near = low.near.lesser(high.near);
        let (first, other) = (low.arm.first, high.arm.first);
        let nearer = smaller(low.near, high.near);
        let weight =
            if F::STRETCHED { choose(nearer, first, other, first.greater(other)) } else { first };
        return Term { near, value: near, weight };
    }
    let (near_low, near_high) = (low.near.abs(), high.near.abs());
    let (far_low, far_high) = (seen_far(low), seen_far(high));
    let near = near_low.lesser(near_high);
    let nearer = smaller(near_low, near_high);
    if !F::STRETCHED {
        let far = choose(nearer, far_low, far_high, far_low.lesser(far_high));
        return second_order(near, far, low.arm, tie);
    }
    // A far value that is not below the near one is not final yet, so it must not break a tie.
    let (far_low, far_high) = (far_low.lesser(near), far_high.lesser(near));
    let usable = L::splat(0.0).below(near);
    let farther = smaller(far_low, far_high);
    let farther = Winner { low: usable & farther.low, high: usable & farther.high };
    let low = second_order(near, far_low, low.arm, tie);
    let high = second_order(near, far_high, high.arm, tie);
    let value = choose(farther, low.value, high.value, low.value.lesser(high.value));
    let weight = choose(farther, low.weight, high.weight, low.weight.greater(high.weight));
    Term {
        near,
        value: choose(nearer, low.value, high.value, value),
        weight: choose(nearer, low.weight, high.weight, weight),
    }
}

/// Orders two terms by value. Equal ones keep their order, whatever the third axis holds.
#[inline(always)]
fn ordered<L: Lanes>(a: Term<L>, b: Term<L>) -> (Term<L>, Term<L>) {
    let swap = b.value.below(a.value);
    (
        Term { value: a.value.lesser(b.value), weight: L::select(swap, b.weight, a.weight), ..a },
        Term { value: a.value.greater(b.value), weight: L::select(swap, a.weight, b.weight), ..b },
    )
}

#[inline(always)]
fn weighted<L: Lanes, F: Form>(term: Term<L>, value: L) -> L {
    if F::WEIGHTED {
        term.weight * value
    } else {
        value
    }
}

/// The term at the time `at`.
#[inline(always)]
fn load<L: Lanes, F: Form>(term: Term<L>, at: L) -> L {
    let rise = at - term.value;
    weighted::<L, F>(term, rise * rise)
}

/// Solves Σ weight (T - value)² = cost² over the axes that lie upwind of the root.
///
/// `minus_cost` is minus the unit of length over the speed. If it is NaN, so is the result.
#[inline(always)]
pub fn solve<L: Lanes, F: Form>(terms: [Term<L>; 3], minus_cost: L) -> L {
    let (mut a, mut b) = ordered(terms[0], terms[1]);
    let mut c = terms[2];
    if F::DIMS == 3 {
        (b, c) = ordered(b, c);
        (a, b) = ordered(a, b);
    }
    // What the earlier axes leave of the right-hand side at each later axis's value. The
    // discriminant is a weighted sum of these, so nothing in it cancels.
    let square = minus_cost * minus_cost;
    let left_b = square - load::<L, F>(a, b.value);
    let left_c = square - (load::<L, F>(a, c.value) + load::<L, F>(b, c.value));
    let (use_b, use_c) = if F::WEIGHTED {
        let raise = L::splat(1.0 + MARGIN);
        let (above_b, above_c) = (b.value * raise, c.value * raise);
        let use_b = load::<L, F>(a, above_b).below(square);
        let use_c = (load::<L, F>(a, above_c) + load::<L, F>(b, above_c)).below(square);
        (use_b, use_b & use_c)
    } else {
        // With unit weights the sum's slope is below 3 cost, so one threshold serves both axes.
        let least = minus_cost * MARGIN * (minus_cost - a.value);
        (least.below(left_b), least.below(left_c))
    };

    let mut discriminant = weighted::<L, F>(a, square) + weighted::<L, F>(b, left_b).only(use_b);
    let mut shift = weighted::<L, F>(b, b.value - a.value).only(use_b);
    let mut total = a.weight + b.weight.only(use_b);
    let mut inverse = L::select(use_b, L::splat(0.5), L::splat(1.0));
    let mut highest = L::select(use_b, b.value, a.value);
    if F::DIMS == 3 {
        discriminant += weighted::<L, F>(c, left_c).only(use_c);
        shift += weighted::<L, F>(c, c.value - a.value).only(use_c);
        total += c.weight.only(use_c);
        inverse = L::select(use_c, L::splat(1.0 / 3.0), inverse);
        highest = L::select(use_c, c.value, highest);
    }
    let sum = shift + discriminant.sqrt();
    if F::WEIGHTED {
        highest.successor().greater(a.value + sum / total)
    } else {
        // The margin already keeps the root above the later axes.
        a.value.successor().greater(a.value + sum * inverse)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scheme::metric::FormOf;

    type Simplest = FormOf<3, 1, false, false>;
    type Weighted = FormOf<3, 1, true, false>;
    type SecondOrder = FormOf<3, 2, true, false>;
    const ARM: Arm<f64> = Arm { first: 1.0, second: 2.25, lean: 1.0 / 3.0 };

    fn root<F: Form>(values: [f64; 3], weights: [f64; 3]) -> f64 {
        solve::<f64, F>(
            [0, 1, 2].map(|a| Term { near: values[a], value: values[a], weight: weights[a] }),
            -1.0,
        )
    }

    fn term(near: f64, far: f64) -> (f64, f64) {
        let term = upwind::<f64, SecondOrder>(
            Neighbours { near, far, arm: ARM },
            Neighbours { near: FAR, far: FAR, arm: ARM },
            Tie::new(-1.0, 1.0),
        );
        (term.value, term.weight)
    }

    #[test]
    fn a_plane_wave_is_exact_on_any_spacings() {
        let (normal, gaps) = ([2.0 / 7.0, 3.0 / 7.0, 6.0 / 7.0], [1.0, 0.01, 30.0]);
        assert!((root::<Simplest>(normal.map(|n| 50.0 - n), [1.0; 3]) - 50.0).abs() < 1e-13);
        let values = [0, 1, 2].map(|a| 50.0 - normal[a] * gaps[a]);
        assert!((root::<Weighted>(values, gaps.map(|h| 1.0 / (h * h))) - 50.0).abs() < 1e-13);
    }

    #[test]
    fn a_neighbour_at_or_above_the_result_changes_no_bit() {
        for root in [root::<Simplest>, root::<Weighted>] {
            let alone = root([0.1, 0.4, FAR], [1.0; 3]);
            for third in [alone, alone.successor(), DEAD] {
                assert_eq!(root([0.1, 0.4, third], [1.0; 3]), alone);
                assert_eq!(root([third, 0.1, 0.4], [1.0; 3]), alone);
            }
        }
    }

    #[test]
    fn the_result_exceeds_its_input_even_where_the_step_is_lost_in_rounding() {
        assert_eq!(root::<Simplest>([1e20, FAR, FAR], [1.0; 3]), 1e20f64.successor());
        assert_eq!(root::<Weighted>([1e20, FAR, FAR], [1.0; 3]), 1e20f64.successor());
    }

    #[test]
    fn order_2_needs_a_lower_far_value_and_counts_one_across_the_contour_as_negative() {
        assert_eq!(term(4.0, 1.0), (5.0, 2.25));
        assert_eq!(term(-4.0, -1.0), (5.0, 2.25));
        assert_eq!(term(1.0, -2.0), (2.0, 2.25));
        assert_eq!(term(4.0, 4.0), (4.0, 1.0));
        assert_eq!(term(4.0, 4.0 - 1e-12), (4.0, 1.0));
        assert_eq!(term(3e12, 3e12 - 3.0), (3e12 + 1.0, 2.25));
        assert_eq!(term(0.0, -1.0), (0.0, 1.0));
        assert_eq!(term(-1.0, DEAD), (1.0, 1.0));
    }
}
