//! Fetches a thread's next batch into its cache while it sweeps the present one.
//!
//! A processor drops the prefetches that it has no room for. So each update asks for two cache lines.

use super::tile::MOST_VECTORS;
use crate::error::Result;
use crate::grid::{face::Face, field::Field, speed::BlockSpeed};
use crate::host::memory::{filled, prefetch};
use crate::scheme::{lanes::Wide, metric::Form, stage::stage};

const LINE: usize = 64;
const PAIR: usize = 2 * LINE;
/// A block needs at most this many pairs of lines, for its times, its speeds and its halo.
const MOST_PAIRS: usize = 176;

#[derive(Default)]
pub struct Ahead {
    /// The address of each pair. Those after the last are all the same.
    pairs: Vec<usize>,
    count: usize,
    asked: usize,
}

/// Asks for one of the pairs that `Ahead::take` gives.
#[inline(always)]
pub fn fetch(pair: usize) {
    prefetch(pair as *const u8);
    prefetch((pair + LINE) as *const u8);
}

impl Ahead {
    pub fn prepare(&mut self, lanes: usize) -> Result<()> {
        if self.pairs.len() < lanes * MOST_PAIRS + MOST_VECTORS {
            self.pairs = filled(lanes * MOST_PAIRS + MOST_VECTORS, 0)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn add(&mut self, first: usize, stride: usize, count: usize) {
        for (i, pair) in self.pairs[self.count..][..count].iter_mut().enumerate() {
            *pair = first + i * stride;
        }
        self.count += count;
    }

    /// Lists what a visit to `blocks` will read.
    #[inline(always)]
    pub fn plan<V: Wide, F: Form>(&mut self, field: &Field, blocks: &[usize]) {
        stage!(V, {
            let (layout, bytes) = (field.layout(), |nodes: usize| nodes * size_of::<f64>());
            (self.count, self.asked) = (0, 0);
            for &block in blocks {
                // A header is the pair of lines before its block's values.
                if let Some(times) = field.store.first_value(block).map(<*mut f64>::addr) {
                    self.add(times - PAIR, PAIR, 1 + bytes(F::LEN) / PAIR);
                }
                match field.medium.speed.block(layout, layout.home(layout.corner(block))) {
                    BlockSpeed::Uniform(_) => {}
                    BlockSpeed::Varying(all) => {
                        self.add(all.as_ptr() as usize, PAIR, bytes(F::LEN) / PAIR)
                    }
                    BlockSpeed::Single(all) => {
                        self.add(all.as_ptr() as usize, PAIR, bytes(F::LEN) / PAIR / 2)
                    }
                }
                for face in Face::all(F::DIMS) {
                    let Some(times) = field
                        .store
                        .first_value(layout.neighbour(block, face))
                        .map(<*mut f64>::addr)
                    else {
                        continue;
                    };
                    let step = bytes(F::STEP[face.axis()]);
                    self.add(times - PAIR, PAIR, 1);
                    match face.axis() {
                        0 => self.add(times, PAIR, bytes(F::LEN) / PAIR),
                        1 if F::DIMS == 3 => {
                            let first = times + face.side().pick(F::EDGE - 2, 0) * step;
                            self.add(first, F::EDGE * step, F::EDGE)
                        }
                        _ => {
                            let first = times + face.side().pick(F::EDGE - F::ORDER, 0) * step;
                            self.add(first, PAIR, F::ORDER * step / PAIR)
                        }
                    }
                }
            }
            let idle = self.pairs.as_ptr() as usize;
            self.add(idle, 0, MOST_VECTORS);
            self.count -= MOST_VECTORS;
        })
    }

    /// The next `count` pairs, of which there are never more than `MOST_VECTORS`.
    #[inline(always)]
    pub fn take(&mut self, count: usize) -> &[usize] {
        let first = self.asked;
        self.asked = self.count.min(first + count);
        &self.pairs[first..first + count]
    }
}
