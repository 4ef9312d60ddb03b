!> Under mpirun, with the integer handles of `use mpi` and then with those of `use mpi_f08`.
subroutine with_integer_handles(rank, ranks)
  use mpi
  use blockfmm
  use blockfmm_mpi
  use checks
  implicit none
  integer, intent(in) :: rank, ranks
  type(fmm_solver) :: solver
  double precision :: phi(4, 3), wrong(5, 3)
  character(len=200) :: text
  integer :: ring, i, stat

  call MPI_Cart_create(MPI_COMM_WORLD, 1, [ranks], [.true.], .false., ring, stat)
  call fmm_create(solver, [4, 3], [1d0, 1d0])
  call fmm_set_periodic(solver, 2, .true.)
  call fmm_mpi_attach(solver, MPI_COMM_WORLD, stat, text)
  call check(stat == FMM_ERROR_ARGUMENT .and. index(text, 'not Cartesian') > 0, 'a plain communicator')
  call fmm_mpi_attach(solver, ring)

  if (rank == 1) call fmm_solve_known(solver, wrong, stat, text)
  if (rank /= 1) call fmm_solve_known(solver, phi, stat, text)
  call check(stat == FMM_ERROR_ARGUMENT .and. index(text, 'rank 1: time has the shape') == 1, 'one wrong shape')

  phi = -1
  if (rank == 0) phi(1, :) = 0
  call fmm_solve_known(solver, phi)
  call check(all(nint(phi(:, 2)) == [(min(i, 4 * ranks - i), i = 4 * rank, 4 * rank + 3)]), 'round the ring')
  phi = -1
  phi(:, 1) = 0
  call fmm_solve_known(solver, phi)
  call check(all(nint(phi(:, 3)) == 1), 'an axis beyond the communicator stays periodic')
  call fmm_free(solver)
end subroutine

program ranks_test
  use mpi_f08
  use blockfmm
  use blockfmm_mpi
  use checks
  implicit none
  interface
    subroutine with_integer_handles(rank, ranks)
      integer, intent(in) :: rank, ranks
    end subroutine
  end interface
  type(fmm_solver) :: solver
  real :: time(1)
  integer :: rank, ranks

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)
  call with_integer_handles(rank, ranks)

  call fmm_create(solver, [1], [0.5])
  call fmm_set_origin(solver, [0.5 * rank])
  call fmm_mpi_attach_neighbours(solver, MPI_COMM_WORLD, [rank - 1, merge(MPI_PROC_NULL, rank + 1, rank == ranks - 1)])
  if (rank == ranks - 1) call fmm_add_source(solver, [0.0], 0.0)
  call fmm_solve(solver, time)
  call check(nint(2 * time(1)) == rank, 'one node on each rank')
  call fmm_free(solver)

  call fmm_create(solver, [ranks], [0.5])
  call fmm_mpi_attach_boxes(solver, MPI_COMM_WORLD)
  call fmm_set_boxes(solver, reshape([ranks - rank], [1, 1]), reshape([1], [1, 1]))
  call fmm_add_source(solver, [0.0], 0.0)
  call fmm_run_boxes(solver, FMM_JOB_SOLVE)
  call fmm_get_box(solver, 1, FMM_ARRAY_PHI, time)
  call check(nint(2 * time(1)) == ranks - 1 - rank, 'one box on each rank')
  call fmm_free(solver)
  call MPI_Finalize()
end program
