//! Living inside someone else's program: its threads, memory and floating-point state.

pub mod cpus;
pub mod float;
pub mod memory;
pub mod panic;
pub mod pool;
pub mod progress;
mod shares;
mod system;
pub mod team;

/// The most threads of a job, and the most CPUs in a set.
pub const MOST_THREADS: usize = 4096;
