//! The numerics, through the C interface.

#[path = "../support/mod.rs"]
mod support;

mod equation;
mod properties;
