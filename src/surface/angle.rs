//! An arc tangent with the same bits on every machine, which the system's own has not.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

/// Up to tan(π/8), so many terms of the series leave less than 1e-13.
const TERMS: usize = 15;

/// The angle from the first axis to (x, y), between −π and π. It is 0 for the origin.
pub fn angle(y: f64, x: f64) -> f64 {
    let is_steep = y.abs() > x.abs();
    let (short, long) = if is_steep { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) };
    if long == 0.0 {
        return 0.0;
    }
    let (start, tangent) = match short > (SQRT_2 - 1.0) * long {
        true => (FRAC_PI_4, (short - long) / (short + long)),
        false => (0.0, short / long),
    };
    let term = |sum: f64, n: usize| 1.0 / (2 * n + 1) as f64 - tangent * tangent * sum;
    let in_octant = start + tangent * (0..TERMS).rev().fold(0.0, term);
    let in_quadrant = if is_steep { FRAC_PI_2 - in_octant } else { in_octant };
    (if x < 0.0 { PI - in_quadrant } else { in_quadrant }).copysign(y)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_systems_all_round() {
        for (x, y) in (-30..=30).flat_map(|x| (-30..=30).map(move |y| (x.into(), y.into()))) {
            assert!((super::angle(y, x) - f64::atan2(y, x)).abs() < 1e-13, "({x}, {y})");
        }
    }
}
