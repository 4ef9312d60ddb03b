! The geometry, the sources and the speed.

subroutine set_origin_double(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: origin(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  call check_length('origin', size(origin), solver%ndim, status)
  if (status == FMM_OK) status = c_set_origin(solver%handle, origin)
  call fmm_check('fmm_set_origin', status, stat, errmsg)
end subroutine

subroutine set_origin_single(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: origin(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call set_origin_double(solver, real(origin, c_double), stat, errmsg)
end subroutine

subroutine set_coordinates_double(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: x(:)
  class(*), intent(in) :: axis
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_axis
  status = created(solver)
  c_axis = as_integer('axis', axis, status) - 1_c_int
  if (c_axis >= 0 .and. c_axis < solver%ndim) then
    call check_length('x', size(x), int(solver%extents(c_axis + 1)), status)
  end if
  if (status == FMM_OK) status = c_set_coordinates(solver%handle, c_axis, x)
  call fmm_check('fmm_set_coordinates', status, stat, errmsg)
end subroutine

subroutine set_coordinates_single(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: x(:)
  class(*), intent(in) :: axis
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call set_coordinates_double(solver, axis, real(x, c_double), stat, errmsg)
end subroutine

subroutine set_periodic(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: axis, periodic
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_axis, c_periodic
  status = created(solver)
  c_axis = as_integer('axis', axis, status) - 1_c_int
  c_periodic = as_flag('periodic', periodic, status)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, c_axis, c_periodic)
  call fmm_check('fmm_set_periodic', status, stat, errmsg)
end subroutine

subroutine set_period(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: axis, period
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_axis
  real(c_double) :: c_period
  status = created(solver)
  c_axis = as_integer('axis', axis, status) - 1_c_int
  c_period = as_real('period', period, status)
  if (status == FMM_OK) status = c_set_period(solver%handle, c_axis, c_period)
  call fmm_check('fmm_set_period', status, stat, errmsg)
end subroutine

subroutine add_source_double(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  class(*), intent(in) :: time
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  real(c_double) :: c_time
  status = created(solver)
  call check_length('position', size(position), solver%ndim, status)
  c_time = as_real('time', time, status)
  if (status == FMM_OK) status = c_add_source(solver%handle, position, c_time)
  call fmm_check('fmm_add_source', status, stat, errmsg)
end subroutine

subroutine add_source_single(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  class(*), intent(in) :: time
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call add_source_double(solver, real(position, c_double), time, stat, errmsg)
end subroutine

subroutine clear_sources(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_clear_sources(solver%handle)
  call fmm_check('fmm_clear_sources', status, stat, errmsg)
end subroutine

!> The worker of every call that copies a grid array.
subroutine copy_input(solver, name, argument, setter, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name, argument
  type(array_view), intent(in), target :: array
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_set_speed) :: setter
  integer(c_int) :: status
  status = created(solver)
  if (array%rank /= absent) call check_shape(solver, argument, array, status)
  if (status == FMM_OK) status = setter(solver%handle, array%first, c_loc(array%strides))
  call fmm_check(name, status, stat, errmsg)
end subroutine

subroutine set_speed_double_1(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_double_2(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_double_3(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_single_1(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed_f32, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_single_2(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed_f32, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_single_3(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed_f32, view(speed), stat, errmsg)
end subroutine

subroutine set_speed_none(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_speed', 'speed', c_set_speed, array_view(absent), stat, errmsg)
end subroutine
