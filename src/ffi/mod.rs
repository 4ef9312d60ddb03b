//! The C interface. Its doc comments become `include/blockfmm.h`.
//!
//! # Safety
//! Every function checks for null pointers and impossible sizes. Beyond that the caller vouches
//! that a solver came from [`fmm_create`] and has not been freed, that a list has the stated
//! length, and that an array's interior nodes exist and no other thread touches them during the call.

// The contract above holds for every function; repeating it would clutter the header.
#![allow(clippy::missing_safety_doc)]

mod boundary;
mod constants;
mod decode;
mod pointers;

mod lifecycle;

mod grid;

mod settings;

mod jobs;

mod rays;

mod surface;

mod boxes;

mod transport;

pub use boundary::fmm_solver;
pub use boxes::*;
pub use constants::*;
pub use grid::*;
pub use jobs::*;
pub use lifecycle::*;
pub use rays::*;
pub use settings::*;
pub use surface::*;
pub use transport::*;
