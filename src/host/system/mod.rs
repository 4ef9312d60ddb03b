//! All that differs between operating systems.
//!
//! `linux` has what is Linux's own, and `portable` is its twin for the others. Setting `BLOCKFMM_PORTABLE_HOST=1`
//! for the build takes the twin on Linux too, which then runs the code that macOS does. `unix` and `windows` have
//! what no system can do without.

#[cfg(all(target_os = "linux", not(portable_host)))]
mod linux;
#[cfg(all(target_os = "linux", not(portable_host)))]
pub use linux::{prefer_huge_pages, worker_stack, CpuSet};

#[cfg(any(not(target_os = "linux"), portable_host))]
mod portable;
#[cfg(any(not(target_os = "linux"), portable_host))]
pub use portable::{prefer_huge_pages, worker_stack, CpuSet};

#[cfg(unix)]
mod unix;
#[cfg(unix)]
pub use unix::{is_mapped, map, unmap, without_signals};

#[cfg(windows)]
mod windows;
#[cfg(windows)]
pub use windows::{is_mapped, map, unmap, without_signals};
