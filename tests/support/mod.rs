//! What the test programs share.

pub mod api;
pub mod inputs;
pub mod problem;
pub mod random;
