//! Private rayon pools. A job borrows one for itself, so that solvers on different threads never
//! wait for each other. All are joined when the last solver is freed.

use super::system::{without_signals, worker_stack, CpuSet};
use super::{float, memory};
use std::cell::UnsafeCell;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};

/// A rayon pool of one thread, so that a thread that fails to start does not take others along.
pub struct Worker {
    // Declared before `_joined`: dropping it tells the thread to stop.
    pub rayon: rayon::ThreadPool,
    _joined: Joined,
}

pub struct Pool {
    pub workers: Vec<Worker>,
    cpus: CpuSet,
}

struct Joined(Option<JoinHandle<()>>);

impl Drop for Joined {
    fn drop(&mut self) {
        if let Some(worker) = self.0.take() {
            // A worker's panic was already reported by the job that it served.
            let _ = worker.join();
        }
    }
}

impl Worker {
    fn start(cpus: &CpuSet) -> Option<Self> {
        let (mut joined, stack) = (Joined(None), worker_stack());
        let spawn = |worker: rayon::ThreadBuilder| {
            let cpus = cpus.clone();
            let serve = move || {
                float::set_default();
                cpus.apply();
                worker.run();
            };
            let builder = thread::Builder::new().name("blockfmm".into()).stack_size(stack);
            joined.0 = Some(without_signals(|| builder.spawn(serve))?);
            Ok(())
        };
        let builder = rayon::ThreadPoolBuilder::new().num_threads(1).spawn_handler(spawn);
        let rayon = memory::has_room(stack).then(|| builder.build().ok())??;
        // A thread allocates as it starts, and must do so before the job takes what room is left.
        rayon.install(|| {});
        Some(Self { rayon, _joined: joined })
    }
}

impl Pool {
    /// Borrows a pool of at least `workers` threads, or of as many as the system allows.
    pub fn borrow(workers: usize) -> Self {
        let cpus = CpuSet::for_workers();
        let fits = |pool: &Self| pool.cpus == cpus;
        let idle = IDLE.with(|idle| match idle.iter().position(fits) {
            Some(at) => Some(idle.swap_remove(at)),
            // Replacing a misfit keeps the number of pools at that of simultaneous jobs.
            None => idle.pop(),
        });
        let mut pool = idle.filter(fits).unwrap_or(Self { workers: Vec::new(), cpus });
        let missing = pool.workers.len()..workers;
        pool.workers.extend(missing.map_while(|_| Worker::start(&pool.cpus)));
        pool
    }

    pub fn give_back(self) {
        IDLE.with(|idle| idle.push(self));
    }
}

/// The idle pools, behind a lock that survives `fork`.
struct Idle {
    /// The process that holds the lock, or 0.
    holder: AtomicU32,
    /// The process that started the pools, and the pools.
    pools: UnsafeCell<(u32, Vec<Pool>)>,
}

// SAFETY: `pools` is reached only under the lock.
unsafe impl Sync for Idle {}

static IDLE: Idle = Idle { holder: AtomicU32::new(0), pools: UnsafeCell::new((0, Vec::new())) };

impl Idle {
    fn with<T>(&self, body: impl FnOnce(&mut Vec<Pool>) -> T) -> T {
        let process = std::process::id();
        // A lock held by another process was copied by `fork`, and is free to take.
        while self.holder.swap(process, Ordering::Acquire) == process {
            thread::yield_now();
        }
        // SAFETY: the lock is held.
        let (owner, pools) = unsafe { &mut *self.pools.get() };
        if *owner != process {
            // The parent's workers do not exist here, so they can be neither used nor joined.
            std::mem::forget(std::mem::take(pools));
            *owner = process;
        }
        let result = body(pools);
        self.holder.store(0, Ordering::Release);
        result
    }
}

static CLAIMS: AtomicUsize = AtomicUsize::new(0);

/// Held by each solver. The pools stop when the last claim is dropped.
pub struct Claim(());

impl Claim {
    pub fn new() -> Self {
        CLAIMS.fetch_add(1, Ordering::AcqRel);
        Self(())
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if CLAIMS.fetch_sub(1, Ordering::AcqRel) == 1 {
            let stopped: usize =
                IDLE.with(std::mem::take).iter().map(|pool| pool.workers.len()).sum();
            // rayon's stopped threads stay in a global list, by tagged pointers that valgrind reports
            // as possible leaks in the host. The next thread to start unlinks them.
            if stopped > 1 {
                drop(Worker::start(&CpuSet::for_workers()));
            }
        }
    }
}
