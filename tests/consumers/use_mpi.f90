!> The adapter is linked and called; without MPI_Init it can only refuse.
program use_mpi
  use mpi, only: MPI_COMM_WORLD
  use blockfmm
  use blockfmm_mpi
  implicit none
  type(fmm_solver) :: solver
  integer :: stat
  call fmm_mpi_attach(solver, MPI_COMM_WORLD, stat)
  if (stat /= FMM_ERROR_ARGUMENT) stop 1
  if (index(fmm_last_error(), 'MPI_Init') == 0) stop 1
end program
