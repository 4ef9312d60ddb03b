//! A polynomial that is fitted to the known nodes round a closest point, as weights on their values. All
//! fields share those. Nothing here knows of the march.
//!
//! The `window` holds the nodes that count, and `least_squares` turns them into weights.

mod least_squares;
mod window;

use crate::contour::{patch::Patch, Triple};
use crate::grid::{by_axis, Node};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::vectors::{length, minus};
use least_squares::sum_of_lanes;
use std::ops::Range;
pub use window::Known;
use window::Window;

/// The window reaches so many cells farther than the degree of the fit.
const BEYOND_DEGREE: usize = 2;
/// Along a fine axis it has up to this many times the nodes, to be as long as along the coarsest.
pub const MOST_STRETCH: usize = 2;
/// At d cells from the closest point the weights' sizes add up to no more than this times (2 + d)², which
/// is about twice what a quadratic needs beside a plane. Nor do they ever exceed the second number.
const GAIN: f64 = 8.0;
const MOST_GAIN: f64 = 400.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Extrapolation {
    /// A quadratic's value at the closest point.
    Constant,
    Linear,
    Quadratic,
}

impl Extrapolation {
    fn degree_of_fit(self) -> usize {
        if self == Self::Linear {
            1
        } else {
            2
        }
    }

    /// Of the window, in cells.
    pub fn radius(self) -> usize {
        self.degree_of_fit() + BEYOND_DEGREE
    }
}

/// The weights for some nodes, one node's after another's. Each node has a whole number of vectors.
#[derive(Default)]
pub struct Weights {
    /// Of the known nodes, in the patch.
    pub indices: Vec<u32>,
    pub values: Vec<f64>,
}

impl Weights {
    /// The value that those in one node's `range` give from a patch's `values`. A constant stays one to the bit.
    #[inline(always)]
    pub fn applied<V: Vector>(&self, range: Range<usize>, values: &[f64]) -> f64 {
        let (indices, weights) = (&self.indices[range.clone()], &self.values[range]);
        let (first, mut sum) = (values[indices[0] as usize], V::splat(0.0));
        for (indices, weights) in indices.chunks_exact(WIDTH).zip(weights.chunks_exact(WIDTH)) {
            let known = V::from_array(each!(WIDTH, i => values[indices[i] as usize]));
            sum += (known - first) * V::load(weights);
        }
        first + sum_of_lanes(sum)
    }
}

/// One thread's fits.
pub struct Fitter {
    extrapolation: Extrapolation,
    window: Window,
}

impl Fitter {
    pub fn new(extrapolation: Extrapolation) -> Self {
        Self { extrapolation, window: Window::new() }
    }

    /// Adds the weights for a node whose closest point lies at `foot` from it. It adds none if no node round
    /// either is known.
    #[inline(always)]
    pub fn fit<V: Vector>(
        &mut self,
        patch: &Patch,
        known: &Known,
        node: Node,
        foot: Triple,
        weights: &mut Weights,
    ) {
        let (radius, window) = (self.extrapolation.radius() as f64, &mut self.window);
        let mut centre = None;
        // A foot may lie far outside the grid. The nodes round the node itself then serve.
        for offset in [foot, [0.0; 3]] {
            window.fill::<V>(patch, known, node, offset, radius, &mut weights.indices);
            if window.points.len > 0 {
                centre = Some(offset);
                break;
            }
        }
        let Some(foot) = centre else { return };
        let target = if self.extrapolation == Extrapolation::Constant { foot } else { [0.0; 3] };
        let way = minus(target, foot);
        let target = by_axis(|a| way[a] / window.lengths[a]);
        let cells = 2.0 + radius * length(target);
        let most_gain = (GAIN * cells * cells).min(MOST_GAIN);
        let degree = self.extrapolation.degree_of_fit();
        least_squares::add_weights::<V>(
            &window.points,
            degree,
            target,
            most_gain,
            &mut weights.values,
        );
    }
}
