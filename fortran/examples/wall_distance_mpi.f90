!> The wall distance on a curvilinear mesh round a cylinder, with one block on each rank. Each cell also
!> fetches the friction velocity of its nearest wall face, as a damping function needs it.
program wall_distance_mpi
  use, intrinsic :: iso_c_binding, only: c_f_pointer, c_ptr, dp => c_double
  use blockfmm
  use blockfmm_mpi
  use mpi_f08
  implicit none
  integer, parameter :: around = 192, outward = 40, cells = around * outward
  real(dp), parameter :: pi = acos(-1.0_dp)
  type(fmm_solver) :: solver
  type(MPI_Win) :: window
  type(c_ptr) :: shown
  real(dp) :: wall(2, 2, around), centres(2, cells), distances(cells), radii(cells), errors(2)
  real(dp), asynchronous :: fetched(cells)
  real(dp), asynchronous, pointer :: friction(:)
  integer :: faces(cells), owners(cells), rank, ranks, i, j

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)
  call MPI_Win_allocate(int(8 * around, MPI_ADDRESS_KIND), 8, MPI_INFO_NULL, MPI_COMM_WORLD, shown, window)
  call c_f_pointer(shown, friction, [around])
  do i = 1, around
    wall(:, 1, i) = mesh_point(i - 1.0_dp, 0.0_dp)
    wall(:, 2, i) = mesh_point(i + 0.0_dp, 0.0_dp)
    friction(i) = abs(sum(wall(2, :, i)))
    do j = 1, outward
      centres(:, i + around * (j - 1)) = mesh_point(i - 0.5_dp, j - 0.5_dp)
    end do
  end do

  call fmm_create(solver, [1, 1], [1.0_dp, 1.0_dp])
  call fmm_mpi_attach_boxes(solver, MPI_COMM_WORLD)
  call fmm_set_surface(solver, wall)
  call fmm_surface_query_ranks(solver, centres, distances, facets=faces, ranks=owners)
  call fmm_free(solver)

  call MPI_Win_fence(0, window)
  do i = 1, cells
    call MPI_Get(fetched(i), 1, MPI_DOUBLE_PRECISION, owners(i), int(faces(i) - 1, MPI_ADDRESS_KIND), 1, &
        MPI_DOUBLE_PRECISION, window)
  end do
  call MPI_Win_fence(0, window)
  call MPI_Win_free(window)

  radii = sqrt(sum(centres**2, 1))
  errors(1) = maxval(abs(distances - (radii - 1)))
  errors(2) = maxval(abs(fetched - 2 * abs(centres(2, :)) / radii))
  call MPI_Allreduce(MPI_IN_PLACE, errors, 2, MPI_DOUBLE_PRECISION, MPI_MAX, MPI_COMM_WORLD)
  if (rank == 0) print '(a, es8.1, a, es8.1)', 'Against the circle, the distance errs by', errors(1), &
      ' and the friction velocity by', errors(2)
  call MPI_Finalize()
  if (any(errors > [2e-3_dp, 0.1_dp])) stop 1

contains

  !> The mesh lines spiral outwards, so a cell's nearest face is often another rank's.
  function mesh_point(i, j) result(point)
    real(dp), intent(in) :: i, j
    real(dp) :: point(2), angle
    angle = 2 * pi * (rank + i / around) / ranks + 2 * (j / outward)**2
    point = 10**((j / outward)**2) * [cos(angle), sin(angle)]
  end function
end program
