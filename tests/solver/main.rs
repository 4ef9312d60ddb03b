//! The numerics, through the C interface.

#[path = "../support/mod.rs"]
mod support;

mod accuracy;
mod arrays;
mod equation;
mod extension;
mod known_answers;
mod misuse;
mod progress;
mod properties;
mod ranks;
mod rays;
mod sources;
