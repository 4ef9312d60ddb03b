//! What the test programs share.

pub mod api;
pub mod inputs;
pub mod meshes;
pub mod problem;
pub mod random;
pub mod special;
