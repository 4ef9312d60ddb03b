//! Deals the indices of a loop to its threads.
//!
//! Each begins with its own share, and then helps with the others'. So from loop to loop a thread mostly gets the
//! same part of the grid, which its cache may still hold.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// More threads than this have their shares in common with their neighbours.
const MOST: usize = 16;

#[repr(align(128))]
#[derive(Default)]
struct Share {
    next: AtomicUsize,
    end: usize,
}

pub struct Shares {
    shares: [Share; MOST],
    threads: usize,
    chunk: usize,
}

impl Shares {
    /// The indices below `count`, to be claimed a `chunk` at a time.
    pub fn new(count: usize, threads: usize, chunk: usize) -> Self {
        let mut this = Self { shares: Default::default(), threads, chunk };
        let used = threads.min(MOST);
        for (index, share) in this.shares[..used].iter_mut().enumerate() {
            (*share.next.get_mut(), share.end) = (count * index / used, count * (index + 1) / used);
        }
        this
    }

    /// Any `thread` may claim, also one beyond the `threads` that have shares.
    pub fn claim(&self, thread: usize) -> Option<Range<usize>> {
        let used = self.threads.min(MOST);
        let (earlier, own) = self.shares[..used].split_at(thread * used / self.threads % used);
        own.iter().chain(earlier).filter(|share| share.next.load(Relaxed) < share.end).find_map(
            |share| {
                let first = share.next.fetch_add(self.chunk, Relaxed);
                (first < share.end).then(|| first..share.end.min(first + self.chunk))
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_thread_alone_gets_each_index_once_and_its_own_share_first() {
        for (count, threads, chunk) in [(100, 2, 7), (3, 5, 1), (1000, 40, 3), (9, 1, 20)] {
            for thread in 0..threads + 2 {
                let shares = Shares::new(count, threads, chunk);
                let mut got: Vec<_> =
                    std::iter::from_fn(|| shares.claim(thread)).flatten().collect();
                got.sort_unstable();
                assert!(got.into_iter().eq(0..count));
            }
        }
        assert_eq!(Shares::new(100, 2, 7).claim(1), Some(50..57));
    }
}
