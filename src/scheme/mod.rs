//! The update rule, written once over a lane type.

#[cfg(target_arch = "x86_64")]
pub mod avx2;
pub mod kernel;
pub mod lanes;
pub mod metric;
pub mod rule;
