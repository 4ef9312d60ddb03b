module progress_line
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: output_unit
  implicit none
contains
  integer(c_int) function show_progress(fraction, context) bind(c)
    real(c_double), value :: fraction
    type(c_ptr), value :: context
    character(len=12), pointer :: name
    character(len=30) :: bar
    call c_f_pointer(context, name)
    bar = repeat('#', int(len(bar) * fraction))
    write (output_unit, '(5a, i4, a)', advance='no') char(13), name, ' [', bar, ']', int(100 * fraction), ' %'
    flush (output_unit)
    show_progress = 0
  end function
end module

!> The paper's case 4: a front winds its way out through four nested shells with one hole each.
program demo
  use, intrinsic :: iso_c_binding, only: c_loc, dp => c_double, i8 => c_int64_t
  use blockfmm
  use pictures
  use progress_line
  use vtk_files
  implicit none
  integer, parameter :: n = 192
  real(dp), parameter :: h = 1.0_dp / n, first = 0.5_dp * h - 0.5_dp
  type(fmm_solver) :: solver
  real(dp), allocatable :: speed(:, :, :), time(:, :, :), serial(:, :, :)
  real(dp) :: seconds(2), difference

  allocate (speed(n, n, n), time(n, n, n), serial(n, n, n))
  call build_shells()
  print '(a, i0, 3a)', 'Four nested shells on ', n, '^3 nodes (blockfmm ', fmm_version(), ')'

  call fmm_create(solver, [n, n, n], [h, h, h])
  call fmm_set_origin(solver, [first, first, first])
  call fmm_set_speed(solver, speed)
  call fmm_add_source(solver, [0.0_dp, 0.0_dp, 0.0_dp], 0.0_dp)
  call timed_solve('blockfmm', time, seconds(1))

  ! One heap over the whole grid is the classic fast marching method.
  call fmm_set_method(solver, FMM_METHOD_HEAP)
  call fmm_set_block_size(solver, n)
  call fmm_set_threads(solver, 1)
  call timed_solve('serial heap', serial, seconds(2))
  call fmm_free(solver)

  difference = maxval(abs(time - serial))
  print '(f0.1, a, es8.1)', seconds(2) / seconds(1), ' times as fast; largest difference', difference
  call write_slice('demo.png')
  call write_vtk('demo.vtk', 'time', time, [first, first, first], h)
  if (difference > 0) stop 1

contains

  subroutine build_shells()
    real(dp), parameter :: inner(4) = [0.15_dp, 0.25_dp, 0.35_dp, 0.45_dp]
    real(dp), parameter :: hole(4) = [0.05_dp, 0.1_dp, 0.1_dp, 0.1_dp], side(4) = [-1, 1, -1, 1]
    real(dp) :: x(3), radius
    integer :: i, j, k
    do k = 1, n
      do j = 1, n
        do i = 1, n
          x = first + h * ([i, j, k] - 1)
          radius = sqrt(sum(x**2))
          speed(i, j, k) = merge(0, 1, any(inner < radius .and. radius < inner + 1.0_dp / 24 .and. &
              .not. (sum(x(:2)**2) < hole**2 .and. x(3) * side > 0)))
        end do
      end do
    end do
  end subroutine

  subroutine timed_solve(name, result, elapsed)
    character(len=*), intent(in) :: name
    real(dp), intent(inout) :: result(:, :, :)
    real(dp), intent(out) :: elapsed
    character(len=12), target, save :: label
    integer(i8) :: nanoseconds, threads
    label = name
    call fmm_set_progress(solver, show_progress, c_loc(label(1:1)))
    call fmm_solve(solver, result)
    call fmm_get_statistic(solver, FMM_STAT_NANOSECONDS, nanoseconds)
    call fmm_get_statistic(solver, FMM_STAT_THREADS, threads)
    elapsed = 1e-9_dp * real(nanoseconds, dp)
    print '(f8.3, a, i0, a)', elapsed, ' s on ', threads, trim(merge(' thread ', ' threads', threads == 1))
  end subroutine

  subroutine write_slice(path)
    character(len=*), intent(in) :: path
    integer, allocatable :: picture(:, :, :)
    real(dp) :: value, latest
    integer :: x, y
    allocate (picture(3, 3 * n, 3 * n))
    latest = maxval(time, speed > 0)
    do y = 1, 3 * n
      do x = 1, 3 * n
        value = time(ceiling(x / 3.0), n / 2, n + 1 - ceiling(y / 3.0))
        picture(:, x, y) = 30
        if (value > latest) cycle
        picture(:, x, y) = nint(colour(value / latest) * (0.75_dp + 2.5_dp * mod(value, 0.1_dp)))
      end do
    end do
    call write_png(path, picture)
  end subroutine
end program
