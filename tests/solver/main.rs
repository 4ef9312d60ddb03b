//! The numerics, through the C interface.

// Every unsafe block here is a call of the C interface, on the test's own arrays.
#![allow(clippy::undocumented_unsafe_blocks)]

#[path = "../support/mod.rs"]
mod support;

mod accuracy;
mod arrays;
mod arrivals;
mod boxes;
mod channels;
mod closest;
mod corners;
mod drift;
mod equation;
mod extension;
mod extrapolation;
mod fixed;
mod ghosts;
mod known_answers;
mod levels;
mod loops;
mod misuse;
mod moving;
mod polygons;
mod progress;
mod properties;
mod ranks;
mod rays;
mod relations;
mod scenes;
mod signs;
mod sources;
mod surfaces;
mod ties;
mod unresolved;
mod walls;
mod work;
