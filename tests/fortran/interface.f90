module interface_tests
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  integer, parameter :: dp = c_double

contains

  subroutine in_double()
    integer, parameter :: wp = c_double
    include 'generics.inc'
  end subroutine

  subroutine in_single()
    integer, parameter :: wp = c_float
    include 'generics.inc'
  end subroutine

  subroutine masks()
    type(fmm_solver) :: solver
    integer :: wide(0:11, 4), kind_number
    logical :: solid(0:11, 4)
    real(dp) :: time(5, 2)
    wide = 1
    wide(9:1:-2, 2:3) = 0
    wide(3, 2:3) = -5
    solid = wide /= 0
    call fmm_create(solver, [5, 2], [1.0, 1.0])
    call fmm_add_source(solver, [0.0, 0.0], 0)
    do kind_number = 1, 7
      if (kind_number == 1) call fmm_set_mask(solver, solid(9:1:-2, 2:3))
      if (kind_number == 2) call fmm_set_mask(solver, wide(9:1:-2, 2:3))
      if (kind_number == 3) call fmm_set_mask(solver, logical(solid(9:1:-2, 2:3), c_bool))
      if (kind_number == 4) call fmm_set_mask(solver, int(wide(9:1:-2, 2:3), c_int8_t))
      if (kind_number == 5) call fmm_set_mask(solver, int(wide(9:1:-2, 2:3), c_int16_t))
      if (kind_number == 6) call fmm_set_mask(solver, wide(9:1:-2, 2:3) * 2_c_int64_t**40)
      if (kind_number == 7) call fmm_set_mask(solver, reshape(solid(9:1:-2, 2:3), [5, 2, 1]))
      call fmm_solve(solver, time)
      call check(all(time(:3, :) < 9) .and. all(time(4:, :) >= huge(time)), 'a wall')
      call fmm_set_mask(solver)
      call fmm_solve(solver, time)
      call check(all(time < 9), 'no wall')
    end do
    call fmm_free(solver)
  end subroutine

  integer(c_int) function cancel(fraction, context) bind(c)
    real(c_double), value :: fraction
    type(c_ptr), value :: context
    cancel = merge(1_c_int, 0_c_int, fraction >= 0 .and. c_associated(context))
  end function

  subroutine errors()
    type(fmm_solver) :: solver
    real(dp), target :: phi(4, 3), wide(8, 3)
    real(dp) :: values(2)
    integer(c_int64_t) :: blocks(9)
    character(len=200) :: text
    integer :: stat, number

    phi = 1
    wide = 1
    call fmm_free(solver)
    call fmm_solve(solver, phi, stat, text); call refused('not been created')
    call fmm_set_order(solver, 1, stat, text); call refused('not been created')
    call fmm_create(solver, [4, 3], [1.0], stat, text); call refused('spacing has the length 1')
    call fmm_create(solver, [4, 0], [1.0, 1.0], stat, text); call refused('extent 0')
    call fmm_create(solver, [4_c_int64_t, 3_c_int64_t], [1.0_dp, 1.0_dp])
    call fmm_create(solver, [4], [1.0], stat, text); call refused('already exists')
    call fmm_redistance(solver, wide(:3, :), stat, text)
    call refused('phi has the shape (3, 3), but the grid has (4, 3)')
    call fmm_solve(solver, phi(:, 1), stat, text); call refused('shape (4)')
    call fmm_solve(solver, phi(:, 2:1), stat, text); call refused('time is empty')
    call fmm_set_speed(solver, wide, stat, text); call refused('speed has the shape (8, 3)')
    call fmm_extend(solver, phi, wide(1:4, :), wide(::2, :), stat, text); call refused('laid out')
    call fmm_sample(solver, phi, wide(:2, :), values, stat=stat, errmsg=text); call refused('values has')
    call fmm_add_source(solver, [1.0], 0.0, stat, text); call refused('position has the length 1')
    call fmm_add_source(solver, [1.0, 9.0], 0.0, stat, text); call refused('source 1 at [1.0, 9.0]')
    call fmm_set_coordinates(solver, 2, [0.0, 2.0, 1.0], stat, text); call refused('coordinate 3 of axis 2')
    call fmm_set_coordinates(solver, 1, [0.0, 2.0], stat, text); call refused('x has the length 2')
    call fmm_set_periodic(solver, 0, .true., stat, text); call refused('axis is 0')
    call fmm_set_period(solver, 2, -1.0, stat, text); call refused('axis 2 is -1.0')
    call fmm_set_order(solver, 2_c_int64_t**32 + 1, stat, text); call refused('order is')
    call fmm_set_band(solver, -2d0, FMM_OUTSIDE_FAR, stat, text); call refused('width is -2.0')
    call fmm_set_interface(solver, 7, stat, text); call refused('start is 7')
    call fmm_set_extension(solver, 7, stat, text); call refused('mode is 7')
    call fmm_set_source_radius(solver, -7, stat, text); call refused('radius is -7.0')
    call fmm_set_threads(solver, -7, stat, text); call refused('threads is -7')
    call fmm_set_method(solver, 7, stat, text); call refused('method is 7')
    call fmm_set_kernel(solver, 7, stat, text); call refused('kernel is 7')
    call fmm_set_block_size(solver, -7, stat, text); call refused('size is -7')
    call fmm_set_restart_stride(solver, -7.0, stat, text); call refused('stride is -7.0')
    phi(4, 2) = -1
    call fmm_set_speed(solver, phi, stat, text); call refused('at node (4, 2)')

    text = 'untouched'
    call fmm_redistance(solver, wide(::2, :), stat, text)
    call check(stat == FMM_NO_INTERFACE .and. text == 'untouched', 'a notice')
    call fmm_set_speed(solver)
    call fmm_set_extension_mask(solver)
    call fmm_set_progress(solver, cancel, c_loc(phi))
    call fmm_redistance(solver, phi, stat)
    call check(stat == FMM_ERROR_CANCELLED, 'cancelling')
    call fmm_set_progress(solver)
    call fmm_redistance(solver, phi)
    call fmm_get_statistic(solver, FMM_STAT_RESTARTS, number)
    call fmm_get_restart_work(solver, blocks, stat)
    call check(number == stat .and. blocks(1) == 1, 'statistics')
    call fmm_add_source(solver, [0.0, 0.0], 0.0)
    call fmm_clear_sources(solver)
    call fmm_solve(solver, phi, stat)
    call check(stat == FMM_ERROR_NO_SOURCE, 'no source')
    call check(index(fmm_version(), '.') > 1, 'the version')
    call fmm_free(solver)
    call fmm_solve(solver, phi, stat, text); call refused('not been created')

  contains

    subroutine refused(cause)
      character(len=*), intent(in) :: cause
      call check(stat == FMM_ERROR_ARGUMENT .and. index(text, cause) > 0, cause)
      call check(text == fmm_last_error(), 'the last error')
    end subroutine
  end subroutine
end module

!> With an argument it makes a mistake without `stat`, which must stop it.
program interface
  use interface_tests
  implicit none
  type(fmm_solver) :: solver
  if (command_argument_count() > 0) call fmm_create(solver, [-3], [1.0])
  call in_double()
  call in_single()
  call masks()
  call errors()
end program
