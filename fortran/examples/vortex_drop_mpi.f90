!> The host's own decomposition, on any number of ranks.
module decomposition
  use mpi_f08
  use vortex, only: dp, ghosts, n
  implicit none
  type(MPI_Comm) :: cartesian
  integer :: rank, extents(2), offset(2)

contains

  subroutine decompose()
    integer :: ranks, dims(2), place(2)
    dims = 0
    call MPI_Comm_size(MPI_COMM_WORLD, ranks)
    call MPI_Dims_create(ranks, 2, dims)
    call MPI_Cart_create(MPI_COMM_WORLD, 2, dims, [.true., .true.], .false., cartesian)
    call MPI_Comm_rank(cartesian, rank)
    call MPI_Cart_coords(cartesian, rank, 2, place)
    offset = place * n / dims
    extents = (place + 1) * n / dims - offset
  end subroutine

  !> The advection needs these. blockfmm fetches its own halos.
  subroutine exchange(phi)
    real(dp), intent(inout) :: phi(1 - ghosts:, 1 - ghosts:)
    integer :: nx, ny
    nx = extents(1)
    ny = extents(2)
    phi(:0, 1:ny) = shifted(phi(nx - ghosts + 1:nx, 1:ny), 0, 1)
    phi(nx + 1:, 1:ny) = shifted(phi(1:ghosts, 1:ny), 0, -1)
    phi(1:nx, :0) = shifted(phi(1:nx, ny - ghosts + 1:ny), 1, 1)
    phi(1:nx, ny + 1:) = shifted(phi(1:nx, 1:ghosts), 1, -1)
  end subroutine

  function shifted(strip, dimension, by) result(received)
    real(dp), intent(in) :: strip(:, :)
    integer, intent(in) :: dimension, by
    real(dp) :: received(size(strip, 1), size(strip, 2))
    integer :: from, to
    received = strip
    call MPI_Cart_shift(cartesian, dimension, by, from, to)
    call MPI_Sendrecv_replace(received, size(strip), MPI_DOUBLE_PRECISION, to, 0, from, 0, cartesian, &
        MPI_STATUS_IGNORE)
  end function
end module

!> The vortex drop under mpirun. One call attaches the solver; the time loop is the serial one.
program vortex_drop_mpi
  use blockfmm
  use blockfmm_mpi
  use decomposition
  use pictures
  use vortex
  implicit none
  type(fmm_solver) :: solver
  real(dp), allocatable :: phi(:, :), whole(:, :)
  integer :: step, nx, ny, provided

  call MPI_Init_thread(MPI_THREAD_FUNNELED, provided)
  call decompose()
  nx = extents(1)
  ny = extents(2)
  allocate (phi(1 - ghosts:nx + ghosts, 1 - ghosts:ny + ghosts), whole(n, n))
  phi(1:nx, 1:ny) = drop(extents, offset)

  call fmm_create(solver, [nx, ny], [h, h])
  call fmm_mpi_attach(solver, cartesian)
  call fmm_set_order(solver, 2)
  call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  call fmm_set_band(solver, 8 * h, FMM_OUTSIDE_CLAMP)

  do step = 0, steps
    if (step > 0) call advect(phi, offset, step, exchange)
    call fmm_redistance(solver, phi(1:nx, 1:ny))
  end do
  call fmm_free(solver)

  whole = 0
  whole(offset(1) + 1:offset(1) + nx, offset(2) + 1:offset(2) + ny) = phi(1:nx, 1:ny)
  call MPI_Allreduce(MPI_IN_PLACE, whole, n * n, MPI_DOUBLE_PRECISION, MPI_SUM, cartesian)
  call MPI_Finalize()
  if (rank == 0) then
    call write_level_set('vortex_drop_mpi.png', whole)
    call report(area(drop([n, n], [0, 0])), area(whole))
  end if
end program
