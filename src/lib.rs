//! blockfmm solves |∇T|·F = 1 on Cartesian grids by Yang's block-based, restarted narrow band
//! method. The C interface in [`ffi`] is the only public item.
//!
//! Data flows one way: `ffi` → `solver` → `rays`, `start` → `march` → `scheme`. Beneath them lie
//! `contour` (the zeros of φ), `surface` (facets), `ranks` (other processes), `grid` (geometry and storage)
//! and `host` (threads, memory and the floating-point state).

mod contour;
mod error;
pub mod ffi;
mod fit;
mod grid;
mod host;
mod march;
mod ranks;
mod rays;
mod scheme;
mod solver;
mod start;
mod surface;

// The unit tests share the other tests' problems, which call the library by its name.
#[cfg(test)]
extern crate self as blockfmm;
#[cfg(test)]
use scheme::eight_lanes::support;
