//! The installed package inside real C, C++, Fortran and MPI programs. The slow tests are ignored
//! by default; `make test-all` runs them.

#[path = "../support/inputs.rs"]
#[allow(dead_code)]
mod inputs;

mod c;
mod examples;
mod fortran;
mod interface;
mod lsmlib;
mod machines;
mod mpi;
mod package;
mod release;
mod threads;
mod tools;
