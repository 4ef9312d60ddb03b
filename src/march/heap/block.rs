//! One block of the heap method, with its own times, tags, ghost layer and heap.

use super::binary::Heap;
use crate::grid::by_axis;
use crate::grid::face::{Face, FACES};
use crate::grid::field::{Field, DEAD, FAR};
use crate::grid::{layout::Address, line::Line, nodes_between, Node};
use crate::host::memory::push;
use crate::scheme::metric::{Form, Metric};
use crate::scheme::rule::{solve, upwind, Neighbours, Term, Tie};

// A node's tag. The paper's FAR and BAND have neither of the first two bits; KNOWN_NEW has the
// first, and KNOWN_FIX has both.
const KNOWN: u8 = 1;
const FIXED: u8 = 2;
const GHOST: u8 = 4;
/// On a face of the block: the paper's Π.
const BORDER: u8 = 8;
/// Listed in the paper's Υ.
const CHANGED: u8 = 16;
const SEEDED: u8 = 32;

/// What all blocks share. A ragged block leaves part of its arrays unused.
pub struct Frame {
    pub dims: usize,
    pub edge: Node,
    /// Ghost layers on each side of each axis.
    pub ghosts: Node,
    pub stride: [usize; 3],
    pub len: usize,
    /// The periodic axes of a single block, which it wraps without ghosts.
    pub wraps: [bool; 3],
    /// Whether a node keeps the lower of its old and new times, as the paper's does.
    pub keeps_minimum: bool,
}

/// A changed border node on its way to a neighbour: its index here, its time and its tag.
pub type Change = (usize, f64, u8);

pub struct Block<'a> {
    pub frame: &'a Frame,
    pub corner: Node,
    pub size: Node,
    pub time: &'a mut [f64],
    pub minus_cost: &'a mut [f64],
    pub tags: &'a mut [u8],
    pub heap: Heap<'a>,
    pub changed: Vec<usize>,
    pub outgoing: [Vec<Change>; FACES],
}

impl Block<'_> {
    #[inline]
    pub fn index(&self, node: Node) -> usize {
        (0..3)
            .map(|a| {
                (node[a] - self.corner[a] + self.frame.ghosts[a]) as usize * self.frame.stride[a]
            })
            .sum()
    }

    /// A node's index along `axis` within the block.
    #[inline]
    fn along(&self, index: usize, axis: usize) -> isize {
        let span = self.frame.edge[axis] + 2 * self.frame.ghosts[axis];
        (index / self.frame.stride[axis]) as isize % span - self.frame.ghosts[axis]
    }

    /// Algorithm 1. The field holds the start.
    pub fn initialize(&mut self, field: &Field, lines: &[Line; 3], unit: f64) {
        let (layout, frame) = (field.layout(), self.frame);
        self.tags.fill(GHOST);
        self.time.fill(FAR);
        let reach = frame.ghosts.map(|ghosts| isize::from(ghosts > 0 && frame.keeps_minimum));
        let low = by_axis(|a| self.corner[a] - reach[a]);
        let high = by_axis(|a| self.corner[a] + self.size[a] + reach[a]);
        nodes_between(low, high).for_each(|node| {
            let within = by_axis(|a| node[a] - self.corner[a]);
            let ghost = (0..3).any(|a| within[a] < 0 || within[a] >= self.size[a]);
            let source =
                if ghost { by_axis(|a| lines[a].resolve(node[a]).unwrap_or(-1)) } else { node };
            if ghost && !layout.contains(source) {
                return;
            }
            let (index, Address { block, offset }) = (self.index(node), layout.locate(source));
            let (header, values) = field.store.get(block).expect("every block is touched");
            let (time, mut tag) = (values[offset], if ghost { GHOST } else { 0 });
            if time == DEAD || header.fixed.get(offset) {
                tag |= KNOWN | FIXED;
            } else if header.seeded && field.seed_at(Address { block, offset }).is_some() {
                tag |= SEEDED;
            }
            if !ghost && (0..frame.dims).any(|a| within[a] == 0 || within[a] == self.size[a] - 1) {
                tag |= BORDER;
            }
            (self.time[index], self.tags[index]) = (time, tag);
            self.minus_cost[index] = -unit / field.medium.speed.at(header.home, offset);
            if time.abs() < DEAD {
                self.heap.set(index, time.abs());
            }
        });
    }

    #[inline(always)]
    fn is_on(&self, index: usize, face: Face) -> bool {
        self.along(index, face.axis()) == face.side().pick(0, self.size[face.axis()] - 1)
    }

    #[inline(always)]
    fn beside(&self, index: usize, face: Face) -> usize {
        let axis = face.axis();
        let step = face.step() * self.frame.stride[axis] as isize;
        if self.frame.wraps[axis] && self.is_on(index, face) {
            return index.wrapping_add_signed(-step * (self.size[axis] - 1));
        }
        index.wrapping_add_signed(step)
    }

    #[inline(always)]
    fn known(&self, index: usize) -> f64 {
        if self.tags[index] & KNOWN != 0 {
            self.time[index]
        } else {
            FAR
        }
    }

    #[inline(always)]
    fn term<F: Form>(
        &self,
        metric: &Metric,
        index: usize,
        axis: usize,
        sees_far: bool,
    ) -> Term<f64> {
        if axis >= self.frame.dims {
            return Term::absent();
        }
        let arms = metric
            .arms(axis, if F::STRETCHED { self.corner[axis] + self.along(index, axis) } else { 0 });
        let side = |face: Face| {
            let near = self.beside(index, face);
            let far =
                if F::ORDER == 2 && sees_far { self.known(self.beside(near, face)) } else { FAR };
            Neighbours { near: self.known(near), far, arm: arms[face.side().index()] }
        };
        let [low, high] = Face::of_axis(axis);
        let tie = Tie::new(self.minus_cost[index], metric.shortest_in_units);
        upwind::<f64, F>(side(low), side(high), tie)
    }

    /// Algorithm 2, for one neighbour. Returns whether it evaluated the rule.
    #[inline(always)]
    fn update<F: Form>(
        &mut self,
        field: &Field,
        metric: &Metric,
        index: usize,
        accepted: f64,
    ) -> bool {
        let tag = self.tags.get(index).copied().unwrap_or(GHOST);
        if tag & (GHOST | FIXED) != 0 || self.time[index].abs() <= accepted {
            return false;
        }
        let address = || field.layout().locate(by_axis(|a| self.corner[a] + self.along(index, a)));
        let seed = if tag & SEEDED != 0 { field.seed_at(address()) } else { None };
        let sees_far = seed.is_none_or(|seed| !seed.first_order);
        let terms = [
            self.term::<F>(metric, index, 0, sees_far),
            self.term::<F>(metric, index, 1, sees_far),
            self.term::<F>(metric, index, 2, sees_far),
        ];
        let (mut new, old) = (solve::<f64, F>(terms, self.minus_cost[index]), self.time[index]);
        if let Some(seed) = seed {
            new = seed.cap(new);
        }
        if new < old.abs() || (new > old.abs() && !self.frame.keeps_minimum) {
            self.time[index] = new.copysign(old);
            self.tags[index] = tag & !KNOWN;
            self.heap.set(index, new);
            if self.frame.keeps_minimum && tag & (BORDER | CHANGED) == BORDER {
                self.tags[index] |= CHANGED;
                push(&mut self.changed, index);
            }
        }
        true
    }

    /// Algorithm 4. Returns the numbers of nodes accepted and of updates.
    pub fn march<F: Form>(&mut self, field: &Field, metric: &Metric, bound: f64) -> (u64, u64) {
        let (mut accepted, mut updates) = (0, 0);
        while let Some(index) = self.heap.take(bound) {
            self.tags[index] |= KNOWN;
            accepted += u64::from(self.tags[index] & GHOST == 0);
            let time = self.time[index].abs();
            for face in Face::all(self.frame.dims) {
                let neighbour = self.beside(index, face);
                updates += u64::from(self.update::<F>(field, metric, neighbour, time));
            }
        }
        self.outgoing.iter_mut().for_each(Vec::clear);
        while let Some(index) = self.changed.pop() {
            self.tags[index] &= !CHANGED;
            for face in Face::all(self.frame.dims) {
                if self.is_on(index, face) {
                    push(
                        &mut self.outgoing[face.index()],
                        (index, self.time[index], self.tags[index]),
                    );
                }
            }
        }
        (accepted, updates)
    }

    /// Algorithm 5, for the changes that came through one face. A block below is a whole one,
    /// unless it is the last of a periodic axis, so `across` gives its size.
    pub fn integrate(&mut self, face: Face, across: isize, changes: &[Change]) {
        let nodes = face.side().pick(-across, self.size[face.axis()]);
        for &(theirs, time, tag) in changes {
            let ghost = theirs.wrapping_add_signed(nodes * self.frame.stride[face.axis()] as isize);
            if time < self.time[ghost] {
                (self.time[ghost], self.tags[ghost]) = (time, GHOST | (tag & KNOWN));
                self.heap.set(ghost, time);
            }
        }
    }
}
