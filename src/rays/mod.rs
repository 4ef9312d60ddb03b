//! Reading a solved field between its nodes: values, gradients and paths.

mod cell;
pub mod sample;
pub mod sources;
mod take_off;
pub mod trace;
