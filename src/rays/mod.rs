//! Reading a solved field between its nodes: values, gradients and paths.

mod cell;
pub mod sample;
pub mod sources;
pub mod trace;
