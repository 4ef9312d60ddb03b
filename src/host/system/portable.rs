//! The twin of `linux`, which asks nothing of the system but the number of its CPUs.

/// All the CPUs: the system places the workers.
#[derive(Clone, PartialEq)]
pub struct CpuSet;

impl CpuSet {
    pub fn for_workers() -> Self {
        Self
    }

    pub fn apply(&self) {}

    /// How many threads the set keeps busy.
    pub fn capacity(&self) -> usize {
        std::thread::available_parallelism().map_or(1, usize::from)
    }
}

/// macOS and Windows keep thread-local data apart from the stack. Where it does come out of this, there is
/// room for 15 MiB of it. Pages that are not used cost nothing.
pub fn worker_stack() -> usize {
    16 << 20
}

pub fn prefer_huge_pages(_start: *mut u8, _bytes: usize) {}
