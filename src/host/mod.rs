//! Living inside someone else's program: its threads, memory and floating-point state.

pub mod cpus;
pub mod float;
pub mod memory;
pub mod panic;
pub mod pool;
pub mod team;
