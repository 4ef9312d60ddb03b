//! What the test programs share.
#![allow(dead_code, clippy::undocumented_unsafe_blocks)]

pub mod api;
pub mod inputs;
pub mod problem;
pub mod random;
