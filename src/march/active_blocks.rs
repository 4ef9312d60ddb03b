//! The active blocks and their keys. A block's key is the smallest changed value offered to it.
//!
//! Each thread keeps the blocks that it activated and marches those first, which keeps them in its
//! cache and leaves nothing to merge between restarts.

use crate::error::Result;
use crate::grid::{field::FAR, layout::Layout};
use crate::host::memory::{push, Buffer};
use crate::host::team::{lock, Team};
use crate::scheme::lanes::MOST_LANES;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

/// A block's word holds its inverted key, so that 0 means inactive, and in these low bits the faces
/// that offers came through. Dropping them rounds the key down, and it stays a lower bound.
const ENTRY: u64 = 0x7f;
/// In place of a face: the change may lie anywhere in the block.
pub const WITHIN: u8 = 0x40;

/// Up to this many waiting blocks, the last batch is filled with blocks that are not yet due.
const FEW: usize = 24;
/// Up to this many, one thread picks the due blocks beforehand, so that all batches but one are full.
const SOME: usize = 512;
/// With fewer batches than this, a restart is not worth sharing.
const WORTH_SHARING: usize = 2;

/// A thread claims blocks in chunks, of which it should get this many so that all finish together...
const CHUNKS_A_THREAD: usize = 32;
/// ...but of no more batches than this, since claiming costs nothing beside so much work.
const LARGEST_CHUNK: usize = 16;

/// The waiting blocks of each colour.
pub struct Survey {
    pub lowest: [f64; 2],
    pub waiting: [usize; 2],
}

impl Survey {
    pub fn lowest_key(&self) -> f64 {
        self.lowest[0].min(self.lowest[1])
    }

    pub fn all_waiting(&self) -> usize {
        self.waiting[0] + self.waiting[1]
    }
}

#[derive(Clone, Copy, Default)]
pub struct Active {
    pub block: usize,
    pub key: f64,
    /// One bit for each face that an offer came through.
    pub entry: u8,
}

/// A batch, and the blocks that its thread will probably take after it.
#[derive(Clone, Copy)]
pub struct Turn<'a> {
    pub batch: &'a [Active],
    pub next: &'a [usize],
}

#[inline(always)]
fn key_of(word: u64) -> f64 {
    f64::from_bits(!word & !ENTRY)
}

/// One thread's waiting blocks, by colour.
#[repr(align(128))]
struct Share {
    waiting: [Vec<usize>; 2],
    lowest: [f64; 2],
    marched: usize,
}

impl Share {
    /// Puts a block back on its list unless it is due.
    #[inline(always)]
    fn defers(&mut self, colour: usize, bound: f64, block: usize, word: u64) -> bool {
        if key_of(word) > bound {
            push(&mut self.waiting[colour], block);
            self.lowest[colour] = self.lowest[colour].min(key_of(word));
        }
        key_of(word) > bound
    }
}

/// A share's list while a restart works through it.
#[derive(Default)]
#[repr(align(128))]
struct Taken {
    blocks: Vec<usize>,
    next: AtomicUsize,
}

#[derive(Default)]
pub struct ActiveBlocks {
    words: Buffer<AtomicU64>,
    shares: Vec<Mutex<Share>>,
    taken: Vec<Taken>,
    /// The blocks in a full batch.
    lanes: usize,
}

/// A thread's means to activate blocks.
pub struct Offers<'a> {
    words: &'a [AtomicU64],
    share: MutexGuard<'a, Share>,
}

impl Offers<'_> {
    #[inline]
    pub fn offer(&mut self, colour: usize, Active { block, key, entry }: Active) {
        let own = !key.to_bits() & !ENTRY;
        let merge = |word: u64| Some((word & !ENTRY).max(own) | (word & ENTRY) | u64::from(entry));
        if self.words[block].fetch_update(Relaxed, Relaxed, merge) == Ok(0) {
            push(&mut self.share.waiting[colour], block);
        }
        self.share.lowest[colour] = self.share.lowest[colour].min(key_of(own));
    }
}

impl ActiveBlocks {
    pub fn reset(&mut self, layout: &Layout, threads: usize, lanes: usize) -> Result<()> {
        self.lanes = lanes;
        if self.words.len() < layout.total {
            self.words = Buffer::new(layout.total)?;
        }
        self.words.iter_mut().for_each(|word| *word.get_mut() = 0);
        let share = || Share { waiting: Default::default(), lowest: [FAR; 2], marched: 0 };
        self.shares.resize_with(threads, || Mutex::new(share()));
        self.taken.resize_with(threads, Taken::default);
        self.drain(|_| {});
        Ok(())
    }

    pub fn offers(&self, worker: usize) -> Offers<'_> {
        Offers { words: &self.words, share: lock(&self.shares[worker]) }
    }

    pub fn survey(&self) -> Survey {
        let mut survey = Survey { lowest: [FAR; 2], waiting: [0; 2] };
        for share in self.shares.iter().map(lock) {
            for colour in 0..2 {
                survey.lowest[colour] = survey.lowest[colour].min(share.lowest[colour]);
                survey.waiting[colour] += share.waiting[colour].len();
            }
        }
        survey
    }

    /// Deactivates every block, and passes each to `body`.
    pub fn drain(&mut self, mut body: impl FnMut(usize)) {
        for mut share in self.shares.iter().map(lock) {
            share.lowest = [FAR; 2];
            for block in share.waiting.iter_mut().flat_map(|list| list.drain(..)) {
                if let Some(word) = self.words.get(block) {
                    word.store(0, Relaxed);
                    body(block);
                }
            }
        }
    }

    /// Raises `bound` so that a short list fills its last batch: the spare lanes are free.
    fn filled(&self, bound: f64) -> f64 {
        let mut keys = [FAR; FEW];
        let blocks = self.taken.iter().flat_map(|taken| &taken.blocks);
        let count = keys
            .iter_mut()
            .zip(blocks)
            .map(|(key, &b)| *key = key_of(self.words[b].load(Relaxed)))
            .count();
        keys[..count].sort_unstable_by(f64::total_cmp);
        match keys[..count].partition_point(|&key| key <= bound) {
            0 => bound,
            due => bound.max(keys[due.next_multiple_of(self.lanes).min(count) - 1]),
        }
    }

    /// Puts back the taken blocks that are not due, and leaves whole batches in all lists but the last.
    fn pick(&mut self, colour: usize, bound: f64) {
        let (mut spare, mut count, last) = ([0; MOST_LANES], 0, self.taken.len() - 1);
        for (index, (share, taken)) in self.shares.iter().zip(&mut self.taken).enumerate() {
            let mut share = lock(share);
            taken.blocks.retain(|&block| {
                !share.defers(colour, bound, block, self.words[block].load(Relaxed))
            });
            spare[..count].iter().for_each(|&block| push(&mut taken.blocks, block));
            count = if index < last { taken.blocks.len() % self.lanes } else { 0 };
            spare
                .iter_mut()
                .zip(taken.blocks.drain(taken.blocks.len() - count..))
                .for_each(|(to, block)| *to = block);
        }
    }

    /// The first batch that `blocks` would give.
    fn first_due<'a>(
        &self,
        blocks: &[usize],
        bound: f64,
        room: &'a mut [usize; MOST_LANES],
    ) -> &'a [usize] {
        let due = blocks.iter().filter(|&&block| key_of(self.words[block].load(Relaxed)) <= bound);
        let count = room[..self.lanes].iter_mut().zip(due).map(|(to, &block)| *to = block).count();
        &room[..count]
    }

    /// Passes the blocks of `colour` whose keys are at most `bound` to `march`, in batches, and
    /// returns their number. They share no face, so no lock is needed on them.
    pub fn restart(
        &mut self,
        team: &Team,
        colour: usize,
        mut bound: f64,
        march: impl Fn(usize, Turn, &mut Offers) + Sync,
    ) -> usize {
        for (mut share, taken) in self.shares.iter().map(lock).zip(&mut self.taken) {
            taken.blocks.clear();
            std::mem::swap(&mut taken.blocks, &mut share.waiting[colour]);
            (share.lowest[colour], share.marched) = (FAR, 0);
            *taken.next.get_mut() = 0;
        }
        let count = |this: &Self| this.taken.iter().map(|taken| taken.blocks.len()).sum::<usize>();
        if count(self) <= FEW {
            bound = self.filled(bound);
        }
        if count(self) <= SOME {
            self.pick(colour, bound);
        }
        let waiting = count(self);
        let chunk = self.lanes
            * (waiting / (self.lanes * CHUNKS_A_THREAD * team.size())).clamp(1, LARGEST_CHUNK);
        let work = |worker: usize| {
            let mut offers = self.offers(worker);
            let (mut batch, mut len) = ([Active::default(); MOST_LANES], 0);
            let (others, own) = self.taken.split_at(worker);
            for taken in own.iter().chain(others) {
                let claim = || {
                    let first = taken.next.fetch_add(chunk, Relaxed);
                    Some(first..taken.blocks.len().min(first + chunk)).filter(|run| !run.is_empty())
                };
                for index in std::iter::from_fn(claim).flatten() {
                    let block = taken.blocks[index];
                    let word = self.words[block].load(Relaxed);
                    if offers.share.defers(colour, bound, block, word) {
                        continue;
                    }
                    self.words[block].store(0, Relaxed);
                    batch[len] = Active { block, key: key_of(word), entry: (word & ENTRY) as u8 };
                    len = if len + 1 == self.lanes { 0 } else { len + 1 };
                    offers.share.marched += 1;
                    if len == 0 {
                        let mut room = [0; MOST_LANES];
                        let next = self.first_due(&taken.blocks[index + 1..], bound, &mut room);
                        march(worker, Turn { batch: &batch[..self.lanes], next }, &mut offers);
                    }
                }
            }
            if len > 0 {
                march(worker, Turn { batch: &batch[..len], next: &[] }, &mut offers);
            }
        };
        if waiting < WORTH_SHARING * self.lanes {
            work(0)
        } else {
            team.run(&work)
        }
        self.shares.iter().map(|share| lock(share).marched).sum()
    }
}
