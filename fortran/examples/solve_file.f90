!> First arrival times from one source in a file of speeds.
program solve_file
  use, intrinsic :: iso_c_binding, only: dp => c_double, i8 => c_int64_t
  use blockfmm
  use speed_files
  implicit none
  type(fmm_solver) :: solver
  integer, allocatable :: extents(:)
  real(dp), allocatable :: spacing(:), source(:), speed(:, :, :), time(:, :, :)
  real(dp) :: seconds
  integer :: corner, node(3), n(3), status
  integer(i8) :: nanoseconds
  character(len=300) :: message

  if (command_argument_count() < 4 .or. command_argument_count() > 5) then
    print '(a)', 'usage: solve_file FILE SIZE SPACING SOURCE [OUTPUT]', &
        '  FILE     float32 or float64 speeds, first index fastest, in either byte order,', &
        '           raw or in sequential Fortran records', &
        '  SIZE     nodes on each axis, such as 281x1361', &
        '  SPACING  one number, or one for each axis, such as 12.5', &
        '  SOURCE   its position, with the first node at 0, such as 0,8500', &
        '  OUTPUT   a file for the times, as raw float64'
    stop 1
  end if
  call read_model(argument(1), argument(2), argument(3), extents, spacing, speed)
  call read_list(argument(4), 'the source', source)
  n = shape(speed)
  allocate (time(n(1), n(2), n(3)))

  call fmm_create(solver, extents, spacing)
  call fmm_set_speed(solver, speed)
  call fmm_add_source(solver, source, 0.0_dp)
  call fmm_solve(solver, time)
  call fmm_get_statistic(solver, FMM_STAT_NANOSECONDS, nanoseconds)
  call fmm_free(solver)

  seconds = 1e-9_dp * real(nanoseconds, dp)
  print '(a, f8.4, a, i0, a)', 'solved in', seconds, ' s; ', count(time >= huge(time)), ' nodes unreached'
  do corner = 0, 2**size(extents) - 1
    node = merge(n, 1, btest(corner, [0, 1, 2]))
    print '(a, es24.16e3, a, 3(1x, i0))', 'time', time(node(1), node(2), node(3)), ' at node', &
        node(:size(extents))
  end do
  if (command_argument_count() == 5) then
    open (22, file=argument(5), access='stream', status='replace', iostat=status, iomsg=message)
    if (status == 0) write (22, iostat=status, iomsg=message) time
    if (status == 0) close (22, iostat=status, iomsg=message)
    if (status /= 0) call fail(trim(message))
  end if
end program
