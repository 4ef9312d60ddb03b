//! The update rule, written once over a lane type.

#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(has_avx512)]
pub mod avx512;
#[cfg(test)]
pub mod eight_lanes;
#[cfg(target_arch = "x86_64")]
mod emulated;
pub mod kernel;
pub mod lanes;
pub mod mean;
pub mod metric;
mod operators;
pub mod portable;
pub mod rule;
pub mod stage;
pub mod vectors;
