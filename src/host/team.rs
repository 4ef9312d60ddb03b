//! The threads of one job: the caller and the workers of a rayon pool.
//!
//! A restart lasts some hundred microseconds, and waking a sleeping worker costs a good part of
//! that. So each worker gets one rayon task for the whole job, in which it watches for loops to
//! join. The caller runs every loop too and never waits for a worker to arrive; callbacks and
//! messages stay on its thread.

use super::panic::{catch, raise};
use super::pool::Pool;
use super::progress::{Callback, Progress};
use super::shares::Shares;
use crate::error::{Error, Result};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize, Ordering::*};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

type Task<'a> = &'a (dyn Fn(usize) + Sync);

// `Board::state` holds the loop's number, two flags, and the count of workers inside the loop.
const NEXT_LOOP: u64 = 1 << 32;
const OPEN: u64 = 1 << 31;
const STOP: u64 = 1 << 30;
const INSIDE: u64 = STOP - 1;

/// How long an idle worker watches before it sleeps.
const PATIENCE: Duration = Duration::from_micros(1500);

/// Locks a mutex whose contents stay usable after a panic.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Spins at first, then lets other threads have the core.
fn pause(round: &mut u32) {
    *round = round.saturating_add(1);
    if *round < 200 {
        std::hint::spin_loop();
    } else {
        std::thread::yield_now();
    }
}

#[derive(Default)]
struct Board {
    state: AtomicU64,
    /// Points to the `Task` of the open loop.
    task: AtomicPtr<()>,
    sleepers: AtomicUsize,
    wake: Condvar,
    failure: Mutex<Option<Error>>,
}

impl Board {
    fn announce(&self, change: u64) {
        self.state.fetch_add(change, SeqCst);
        if self.sleepers.load(SeqCst) > 0 {
            drop(lock(&self.failure));
            self.wake.notify_all();
        }
    }

    fn attempt(&self, task: impl FnOnce()) {
        let outcome = catch(|| {
            task();
            Ok(())
        });
        if let Err(error) = outcome {
            *lock(&self.failure) = Some(error);
        }
    }

    fn serve(&self, worker: usize) {
        let (mut served, mut round, mut idle_since) = (0, 0, Instant::now());
        loop {
            let state = self.state.load(Acquire);
            if state & STOP != 0 {
                return;
            }
            if state & OPEN != 0 && state / NEXT_LOOP != served {
                if self.state.compare_exchange(state, state + 1, Acquire, Relaxed).is_ok() {
                    // SAFETY: `Team::run` keeps the task alive until no worker is inside.
                    let task = unsafe { *self.task.load(Relaxed).cast::<Task>() };
                    self.attempt(|| task(worker));
                    self.state.fetch_sub(1, Release);
                    (served, round, idle_since) = (state / NEXT_LOOP, 0, Instant::now());
                }
            } else if round < 200 || idle_since.elapsed() < PATIENCE {
                pause(&mut round);
            } else {
                self.sleep(state);
                (round, idle_since) = (0, Instant::now());
            }
        }
    }

    fn sleep(&self, state: u64) {
        let guard = lock(&self.failure);
        self.sleepers.fetch_add(1, SeqCst);
        if self.state.load(SeqCst) == state {
            drop(self.wake.wait(guard));
        }
        self.sleepers.fetch_sub(1, SeqCst);
    }
}

pub struct Team<'a> {
    board: &'a Board,
    size: usize,
    shared_time: Cell<Duration>,
    /// Every `for_each` reports to it, so no stage can keep the host waiting for a chance to cancel.
    pub progress: Progress<'a>,
}

impl Team<'_> {
    /// Runs `job` on the calling thread with a team of at most `threads`.
    pub fn with<T>(threads: usize, job: impl FnOnce(&Team) -> Result<T>) -> Result<T> {
        Self::watched(threads, None, 1, job)
    }

    /// `with`, for a job of so many `passes` whose progress goes to `callback`.
    pub fn watched<T>(
        threads: usize,
        callback: Option<&Callback>,
        passes: usize,
        job: impl FnOnce(&Team) -> Result<T>,
    ) -> Result<T> {
        let board = &Arc::<Board>::default();
        let run = |size: usize| {
            let progress = Progress::new(callback, passes);
            job(&Team { board, size, shared_time: Cell::default(), progress })
        };
        if threads == 1 {
            return run(1);
        }
        let pool = Pool::borrow(threads - 1);
        let size = threads.min(pool.workers.len() + 1);
        for (number, worker) in (1..size).zip(&pool.workers) {
            let board = Arc::clone(board);
            worker.rayon.spawn(move || board.serve(number));
        }
        let result = catch(|| run(size));
        board.announce(STOP);
        pool.give_back();
        result
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// One for each thread, which finds its own by its number.
    pub fn workspaces<T>(&self, make: impl Fn() -> T) -> Result<Vec<Mutex<T>>> {
        let mut workspaces = Vec::new();
        super::memory::reserve(&mut workspaces, self.size)?;
        workspaces.resize_with(self.size, || Mutex::new(make()));
        Ok(workspaces)
    }

    /// The time spent so far in loops that any number of threads could share.
    pub fn shared_time(&self) -> Duration {
        self.shared_time.get()
    }

    /// Calls `task(worker)` on this thread and on each worker that arrives in time, so the task
    /// must claim its work from a shared counter.
    pub fn run(&self, task: Task) {
        self.run_beside(|| task(0), task)
    }

    /// As `run`, but this thread does `own`.
    fn run_beside(&self, own: impl FnOnce(), task: Task) {
        let (board, began) = (self.board, Instant::now());
        if self.size == 1 {
            own();
        } else {
            board.task.store(std::ptr::from_ref(&task).cast_mut().cast(), Relaxed);
            board.announce(NEXT_LOOP + OPEN);
            board.attempt(own);
            board.state.fetch_and(!OPEN, Relaxed);
            let mut round = 0;
            while board.state.load(Acquire) & INSIDE != 0 {
                pause(&mut round);
            }
            let failure = lock(&board.failure).take();
            if let Some(error) = failure {
                raise(error);
            }
        }
        self.shared_time.set(self.shared_time.get() + began.elapsed());
    }

    /// Calls `body(worker, index)` once for each index below `count`. It raises the error if the host
    /// cancels the job.
    pub fn for_each(&self, count: usize, body: impl Fn(usize, usize) + Sync) {
        self.for_each_with_share(count, 0.0, body)
    }

    /// `for_each` for a loop in which each index is this `share` of the job's current pass.
    pub fn for_each_with_share(
        &self,
        count: usize,
        share: f64,
        body: impl Fn(usize, usize) + Sync,
    ) {
        if count <= 1 {
            return (0..count).for_each(|index| body(0, index));
        }
        // This thread reports between its chunks, so those of a watched loop are short, and go in order.
        let shares = match self.progress.is_watched() {
            true => Shares::new(count, 1, 1),
            false => Shares::new(count, self.size, count.div_ceil(64 * self.size)),
        };
        let is_cancelled = AtomicBool::new(false);
        // Works on one chunk, and returns its end.
        let take_chunk = |worker: usize| {
            let chunk = shares.claim(worker).filter(|_| !is_cancelled.load(Relaxed))?;
            chunk.clone().for_each(|index| body(worker, index));
            Some(chunk.end)
        };
        let work_and_report = || {
            while let Some(done) = take_chunk(0) {
                if let Err(error) = self.progress.report(share * done as f64) {
                    is_cancelled.store(true, Relaxed);
                    raise(error);
                }
            }
        };
        self.run_beside(work_and_report, &|worker| while take_chunk(worker).is_some() {});
    }

    /// Cuts `items` into runs of `len`, and calls `body(index of its first item, run)` for each.
    pub fn for_each_run<T: Send>(
        &self,
        items: &mut [T],
        len: usize,
        body: impl Fn(usize, &mut [T]) + Sync,
    ) {
        let count = items.len().div_ceil(len);
        let runs = Mutex::new(items.chunks_mut(len).enumerate());
        self.for_each(count, |_, _| {
            let next = lock(&runs).next();
            next.into_iter().for_each(|(index, run)| body(index * len, run));
        });
    }

    /// As `for_each`. The error is that of the lowest failing index, whatever the thread count.
    pub fn try_each(
        &self,
        count: usize,
        body: impl Fn(usize, usize) -> Result<()> + Sync,
    ) -> Result<()> {
        let lowest = AtomicUsize::new(usize::MAX);
        let failure = Mutex::new(Ok(()));
        self.for_each(count, |worker, index| {
            if index < lowest.load(Relaxed) {
                if let Err(error) = body(worker, index) {
                    let mut failure = lock(&failure);
                    if index < lowest.fetch_min(index, Relaxed) {
                        *failure = Err(error);
                    }
                }
            }
        });
        failure.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_in_a_shared_loop_fails_the_job_and_spares_the_pool() {
        let failed = Team::with(3, |team| {
            team.for_each(1000, |_, index| assert_ne!(index, 900, "planted"));
            Ok(())
        });
        assert!(failed.unwrap_err().message.contains("planted"));
        let sum = AtomicUsize::new(0);
        let add = |_, index| _ = sum.fetch_add(index, Relaxed);
        let job = |team: &Team| {
            team.for_each(1000, add);
            Ok(())
        };
        Team::with(3, job).unwrap();
        assert_eq!(sum.into_inner(), 999 * 1000 / 2);
    }
}
