!> The signed distance to the triangles of an STL file, on a grid that is fitted round them.
program stl_distance
  use, intrinsic :: iso_c_binding, only: dp => c_double, i8 => c_int64_t
  use blockfmm
  use bodies, only: linked_rings
  use pictures, only: write_contours
  use speed_files, only: argument, fail
  use stl_files, only: read_stl
  use vtk_files, only: write_vtk
  implicit none
  type(fmm_solver) :: solver
  real(dp), allocatable :: corners(:, :, :), phi(:, :, :)
  real(dp) :: low(3), high(3), origin(3), h
  integer :: nodes, n(3), status
  integer(i8) :: nanoseconds

  call read_arguments()
  if (.not. all(abs(corners) <= 1e30_dp)) call fail('a vertex is not finite, or lies beyond 1e30')
  low = minval(minval(corners, 3), 2)
  high = maxval(maxval(corners, 3), 2)
  ! A tenth of the longest extent is left free on each side.
  h = 1.2_dp * maxval(high - low) / (nodes - 1)
  if (h <= 0) call fail('all vertices are the same point')
  n = min(nodes, 1 + ceiling((high - low + 0.2_dp * maxval(high - low)) / h))
  origin = (low + high - h * (n - 1)) / 2
  allocate (phi(n(1), n(2), n(3)), stat=status)
  if (status /= 0) call fail('out of memory for the grid')

  call fmm_create(solver, n, [h, h, h])
  call fmm_set_origin(solver, origin)
  call fmm_set_order(solver, 2)
  call fmm_set_surface(solver, corners)
  call fmm_surface_distance(solver, phi)
  call fmm_get_statistic(solver, FMM_STAT_NANOSECONDS, nanoseconds)
  call fmm_free(solver)

  print '(i0, a, 2(i0, " x "), i0, a, es10.3, a, f8.3, a)', size(corners, 3), ' triangles; ', n, &
      ' nodes of spacing', h, ' in', 1e-9_dp * real(nanoseconds, dp), ' s'
  print '(a, es12.4, a, es12.4, a, es12.4)', 'distances from', minval(phi), ' to', maxval(phi), &
      '; volume inside', count(phi < 0) * h**3
  call write_slice()
  call write_vtk('stl_distance.vtk', 'distance', phi, origin, h)

contains

  subroutine read_arguments()
    character(len=:), allocatable :: last
    integer :: given
    given = command_argument_count()
    last = argument(given)
    if (given > 2 .or. last == '-h' .or. last == '--help') then
      print '(a)', 'usage: stl_distance [FILE] [NODES]', &
          '  FILE   a binary or ASCII STL file; without one, two linked rings', &
          '  NODES  along the longest axis, from 8 to 1200; 128 if not given'
      stop 1
    end if
    nodes = 128
    if (given == 2 .or. (given == 1 .and. verify(last, '0123456789') == 0)) then
      status = verify(last, '0123456789')
      if (status == 0) read (last, *, iostat=status) nodes
      if (status /= 0 .or. nodes < 8 .or. nodes > 1200) call fail('NODES is "' // last // '"; it must be from 8 to 1200')
      given = given - 1
    end if
    if (given == 1) then
      call read_stl(argument(1), corners)
    else
      call linked_rings(corners)
    end if
  end subroutine

  !> Through the middle, across the shortest axis.
  subroutine write_slice()
    select case (minloc(n, 1))
    case (1)
      call write_contours('stl_distance.png', transpose(phi((n(1) + 1) / 2, :, :)) / h)
    case (2)
      call write_contours('stl_distance.png', phi(:, (n(2) + 1) / 2, :) / h)
    case default
      call write_contours('stl_distance.png', phi(:, :, (n(3) + 1) / 2) / h)
    end select
  end subroutine
end program
