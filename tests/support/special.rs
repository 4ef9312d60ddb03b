//! The values on which formulas break, and which general random numbers never hit: positions on nodes,
//! mid-cell and on faces; symmetry and ties; zeros, subnormal and huge numbers; barriers beside sources.

use super::api::*;
use super::inputs::{indices, tabulate};
use super::problem::{Job, Problem};
use super::random::Random;

/// The entry of the node whose indices `moved` makes of those of entry `index`.
pub fn entry_of(size: &[usize], index: usize, moved: impl Fn([usize; 3]) -> [usize; 3]) -> usize {
    let node = moved(indices(size, index));
    (0..size.len()).rev().fold(0, |at, a| at * size[a] + node[a])
}

impl Problem {
    /// The entries in `open` are those of the sources, and stay open.
    pub fn favour_special_values(&mut self, mut open: Vec<usize>, random: &mut Random) {
        if random.chance(0.5) {
            open = self.put_sources_on_special_places(random);
        }
        if self.job != Job::Known && random.chance(0.3) {
            self.draw_a_symmetric_level_set(random);
        }
        if random.chance(0.3) {
            self.sprinkle_extreme_values(random);
        }
        if random.chance(0.15) {
            // Two phases.
            let inside = random.pick(&[0.01, 0.9, 100.0]);
            for (speed, phi) in self.speed.iter_mut().zip(&self.array).filter(|pair| *pair.0 > 0.0)
            {
                *speed = if *phi < 0.0 { inside } else { 1.0 };
            }
        }
        if random.chance(0.4) {
            let (spacing, parts) = (self.spacing.clone(), random.pick(&[1.0, 2.0]));
            let snapped =
                |x: f64, h: Option<&f64>| h.map_or(x, |h| (parts * x / h).round() / parts * h);
            let mesh =
                self.mesh.clone().moved(|x| [0, 1, 2].map(|a| snapped(x[a], spacing.get(a))));
            // A loose facet, so that some have an area. Snapped polygons of four corners stay flat.
            self.mesh.0.truncate(1);
            self.mesh = mesh.and(self.mesh.clone());
        }
        if self.band.0.is_finite() && random.chance(0.3) {
            self.band.0 = self.spacing[0] * random.pick(&[0.5, 1.0, 3.0, 6.0]);
        }
        if random.chance(0.05) {
            self.exact_width = f64::INFINITY;
        }
        for index in open {
            self.speed[index] = self.speed[index].max(1e-3);
        }
    }

    /// Returns the entry of a node of each source's cell. The others round it may become barriers.
    fn put_sources_on_special_places(&mut self, random: &mut Random) -> Vec<usize> {
        let (size, barriers) = (self.size.clone(), random.pick(&[0.0, 0.25, 0.5]));
        let (everywhere, mut open) = (random.chance(0.4), Vec::new());
        for number in 0..self.sources.len() {
            let index = random.below(self.speed.len());
            let node = indices(&size, index);
            for (a, &n) in size.iter().enumerate() {
                let share =
                    if everywhere { 0.5 } else { random.pick(&[0.0, 0.5, 0.5, 0.375, 0.45]) };
                let (own, other) =
                    (node[a], if node[a] + 1 < n { node[a] + 1 } else { n.max(2) - 2 });
                // Past the last node lies a face of the grid, or a periodic seam.
                let is_inner = other > own;
                let cell = (self.position(a, other) - self.position(a, own)).abs();
                let share = if is_inner || !self.periodic[a] || self.coordinates[a].is_none() {
                    share
                } else {
                    0.0
                };
                self.sources[number].0[a] = self.position(a, own) + share * cell;
            }
            for _ in 0..30 {
                let by = [(); 3].map(|()| random.below(5));
                let near = |node: [usize; 3]| {
                    [0, 1, 2].map(|a| {
                        (node[a] + by[a]).saturating_sub(2).min(size.get(a).map_or(0, |n| n - 1))
                    })
                };
                if random.chance(barriers) {
                    self.speed[entry_of(&size, index, near)] = 0.0;
                }
            }
            open.push(index);
        }
        open.iter().for_each(|&index| self.walls[index] = 0);
        open
    }

    /// Round a node or the middle of a cell, so that many values tie exactly.
    fn draw_a_symmetric_level_set(&mut self, random: &mut Random) {
        let middle = |a: usize| self.size.get(a).map_or(0.0, |&n| (n / 2) as f64);
        let centre = [0, 1, 2]
            .map(|a| middle(a) - if middle(a) > 0.0 { random.pick(&[0.0, 0.5]) } else { 0.0 });
        let (kind, radius) = (random.below(5), random.pick(&[1.0, 2.5, 2.6, 5.0, 90f64.sqrt()]));
        self.array = tabulate(&self.size, |node| {
            let [x, y, z] = [0, 1, 2].map(|a| (node[a] - centre[a]).abs());
            let square = x * x + y * y + z * z;
            self.spacing[0]
                * match kind {
                    0 => square - radius * radius,
                    1 => square.sqrt() - radius,
                    2 => x.max(y).max(z) - radius,
                    3 => (square.sqrt() - radius).clamp(-1.0, 1.0),
                    _ => x - radius,
                }
        });
    }

    fn sprinkle_extreme_values(&mut self, random: &mut Random) {
        let sizes = [0.0, 5e-324, 1e-310, f64::MIN_POSITIVE, 1e-17, 1e300, HUGE];
        let (share, size) = (random.pick(&[0.003, 0.05]), random.pick(&sizes));
        for index in 0..self.array.len() {
            if !random.chance(share) {
                continue;
            }
            let size = if random.chance(0.5) { size } else { random.pick(&sizes) };
            let (value, is_wall) = (&mut self.array[index], self.walls[index] != 0);
            *value = match self.job {
                Job::Known if *value == 0.0 => size.min(1e-17),
                Job::Known => random.pick(&[size, f64::INFINITY, f64::NEG_INFINITY]),
                _ if is_wall && self.job != Job::Solve => f64::INFINITY,
                _ => size.copysign(*value * random.pick(&[1.0, 1.0, 1.0, -1.0])),
            };
            // On a barrier, a distance that underflows gives the time 0 over 0.
            if self.job == Job::SignedTime && random.chance(0.3) {
                self.speed[index] = random.pick(&[0.0, -0.0]);
            }
        }
    }
}
