//! A fused multiply-add from plain operations, for x86 CPUs that lack the instruction.
//!
//! The method is that of S. Boldo and G. Melquiond, "Emulation of FMA and correctly rounded sums" (2008). The
//! system's own routine is several times slower there, and serves only for numbers at the ends of the range.

use super::lanes::{each, WIDTH};

/// Below this, a product's rounding error may underflow.
const LEAST_PRODUCT: f64 = 1e-290;

/// `a * b + c`, rounded once.
#[inline(never)]
pub fn mul_add(a: [f64; WIDTH], b: [f64; WIDTH], c: [f64; WIDTH]) -> [f64; WIDTH] {
    let (results, mut all_hold) = (each!(WIDTH, i => within_range(a[i], b[i], c[i])), true);
    for i in 0..WIDTH {
        let is_exact = ((a[i] * b[i]).abs() >= LEAST_PRODUCT) | (a[i] == 0.0) | (b[i] == 0.0);
        all_hold &= is_exact & (results[i].abs() < f64::INFINITY);
    }
    if all_hold {
        results
    } else {
        each!(WIDTH, i => a[i].mul_add(b[i], c[i]))
    }
}

#[inline(always)]
fn within_range(a: f64, b: f64, c: f64) -> f64 {
    let (product, lost) = exact_product(a, b);
    let (sum, also_lost) = exact_sum(c, product);
    let (rest, error) = exact_sum(also_lost, lost);
    // An inexact rest is rounded to its odd neighbour, so that the last rounding never takes it for a tie.
    let is_inexact = u64::from(error.abs() > 0.0);
    let is_too_large = (rest.to_bits() ^ error.to_bits()) >> 63 & is_inexact;
    let rest = f64::from_bits(rest.to_bits().wrapping_sub(is_too_large) | is_inexact);
    // Taking away +0 leaves the sign of a zero alone.
    sum - (0.0 - rest)
}

/// The rounded result, and what it lacks.
#[inline(always)]
fn exact_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let of_b = sum - a;
    (sum, (a - (sum - of_b)) + (b - of_b))
}

#[inline(always)]
fn exact_product(a: f64, b: f64) -> (f64, f64) {
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, halves(a), halves(b));
    (product, a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low)
}

/// Two parts of 26 bits each.
#[inline(always)]
fn halves(value: f64) -> (f64, f64) {
    let spread = value * f64::from((1 << 27) + 1);
    let high = spread - (spread - value);
    (high, value - high)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Numbers with few bits set make ties, and cancel.
    #[test]
    fn it_has_the_bits_of_the_fused_operation() {
        let mut state = 1u64;
        let mut next = |below: u64| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 11) % below
        };
        let special = [0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN];
        for round in 0..400_000 {
            let mut number = |spread: u64| {
                let few = 1 << next(52) | 1 << next(52);
                let fraction = [next(1 << 52), few, (1 << 52) - few, 0][next(4) as usize];
                let exponent = 1023 - spread + next(2 * spread + 1);
                let size = match next(40) {
                    0 => special[next(6) as usize],
                    _ => f64::from_bits(exponent << 52 | fraction),
                };
                size * [1.0, -1.0][next(2) as usize]
            };
            let [a, b, c] =
                [[1, 1, 1], [1, 1, 110], [1023, 1023, 1023]][round % 3].map(&mut number);
            for c in [c, -a * b] {
                let (got, wanted) =
                    (mul_add([a; WIDTH], [b; WIDTH], [c; WIDTH])[0], a.mul_add(b, c));
                assert!(
                    got.to_bits() == wanted.to_bits() || (got.is_nan() && wanted.is_nan()),
                    "{a:e} {b:e} {c:e}"
                );
            }
        }
    }
}
