//! Reading a solved field between its nodes: values, gradients and paths.

pub mod sample;
pub mod trace;
