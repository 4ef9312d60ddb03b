module progress_line
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: output_unit
  implicit none
  interface
    integer(c_int) function is_terminal(descriptor) bind(c, name='isatty')
      import
      integer(c_int), value :: descriptor
    end function
  end interface
contains
  !> Draws a bar, and wipes it when the job is done.
  integer(c_int) function show_progress(fraction, context) bind(c)
    real(c_double), value :: fraction
    type(c_ptr), value :: context
    character(len=12), pointer :: name
    character(len=30) :: bar
    call c_f_pointer(context, name)
    bar = repeat('#', int(len(bar) * fraction))
    write (output_unit, '(5a, i4, a)', advance='no') char(13), name, ' [', bar, ']', int(100 * fraction), ' %'
    if (fraction >= 1) write (output_unit, '(3a)', advance='no') char(13), repeat(' ', 52), char(13)
    flush (output_unit)
    show_progress = 0
  end function
end module

!> A redistancing, the distance to a surface, and the paper's case 4, in which a front winds its way out
!> through four nested shells with one hole each.
program demo
  use, intrinsic :: iso_c_binding, only: c_int, c_loc, dp => c_double, i8 => c_int64_t
  use blockfmm
  use bodies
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
  print '(3a, i0, a)', 'blockfmm ', fmm_version(), ' on ', n, '^3 nodes'
  call redistance_a_sphere(time, serial)
  call measure_two_rings(time)

  call build_shells()
  call fmm_create(solver, [n, n, n], [h, h, h])
  call fmm_set_origin(solver, [first, first, first])
  call fmm_set_speed(solver, speed)
  call fmm_add_source(solver, [0.0_dp, 0.0_dp, 0.0_dp], 0.0_dp)
  call timed_solve('shells', time, seconds(1))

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

  real(dp) function seconds_of_last_job()
    integer(i8) :: nanoseconds
    call fmm_get_statistic(solver, FMM_STAT_NANOSECONDS, nanoseconds)
    seconds_of_last_job = 1e-9_dp * real(nanoseconds, dp)
  end function

  !> At the recommended setting, from a level set that is no distance.
  subroutine redistance_a_sphere(phi, exact)
    real(dp), intent(out) :: phi(:, :, :), exact(:, :, :)
    real(dp) :: x(3), error
    integer :: i, j, k
    do k = 1, n
      do j = 1, n
        do i = 1, n
          x = first + h * ([i, j, k] - 1)
          exact(i, j, k) = sqrt(sum(x**2)) - 0.3_dp
          phi(i, j, k) = exact(i, j, k) * (1.5_dp + sin(dot_product(x, [7, 5, 3])))
        end do
      end do
    end do
    call fmm_create(solver, [n, n, n], [h, h, h])
    call fmm_set_order(solver, 2)
    call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
    call fmm_set_band(solver, 6 * h, FMM_OUTSIDE_CLAMP)
    call fmm_redistance(solver, phi)
    error = maxval(abs(phi - exact), abs(exact) < 2.5_dp * h) / h
    print '(a, f7.3, a, es8.1, a)', 'redistance  ', seconds_of_last_job(), ' s; near the contour it errs by', error, ' cells'
    call fmm_free(solver)
    if (error > 1e-6_dp) stop 1
  end subroutine

  subroutine measure_two_rings(phi)
    real(dp), intent(out) :: phi(:, :, :)
    real(dp), parameter :: scale = 4, volume = 4 * 3.141592653589793_dp**2 * 0.35_dp**2
    real(dp), allocatable :: corners(:, :, :)
    real(dp) :: error
    call linked_rings(corners)
    call fmm_create(solver, [n, n, n], scale * [h, h, h])
    call fmm_set_origin(solver, scale * [first, first, first])
    call fmm_set_order(solver, 2)
    call fmm_set_surface(solver, corners)
    call fmm_surface_distance(solver, phi)
    error = abs(count(phi < 0) * (scale * h)**3 / volume - 1)
    print '(a, f7.3, a, i0, a, f4.1, a)', 'surface     ', seconds_of_last_job(), ' s for ', size(corners, 3), &
        ' triangles; their volume is right to', 100 * error, ' %'
    call fmm_free(solver)
    call write_contours('demo_surface.png', phi(:, n / 2, :) / (scale * h))
    if (error > 0.01_dp) stop 1
  end subroutine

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
    integer(i8) :: threads
    label = name
    if (is_terminal(1_c_int) == 1) call fmm_set_progress(solver, show_progress, c_loc(label(1:1)))
    call fmm_solve(solver, result)
    call fmm_get_statistic(solver, FMM_STAT_THREADS, threads)
    elapsed = seconds_of_last_job()
    print '(a, f7.3, a, i0, a)', label, elapsed, ' s on ', threads, trim(merge(' thread ', ' threads', threads == 1))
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
