//! The installed package inside real C, C++, Fortran and MPI programs. The slow tests are ignored
//! by default; `make test-all` runs them. On other systems `make test` leaves out those whose names begin
//! with `on_linux_`.

#[path = "../support/inputs.rs"]
#[allow(dead_code)]
mod inputs;

mod c;
mod examples;
mod fortran;
mod interface;
#[cfg(not(portable_host))]
mod linux;
mod lsmlib;
mod machines;
mod mpi;
mod package;
mod release;
mod systems;
mod threads;
mod tools;
