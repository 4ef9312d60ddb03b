! Labels, receivers, samples and paths. Each column of a list is one position.

subroutine run_labels(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time, labels
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_solve_labels), pointer :: job
  integer(c_int) :: status
  status = created(solver)
  call check_shape(solver, 'time', time, status)
  call check_shape(solver, 'labels', labels, status)
  call share_rejection(solver, status)
  job => c_solve_labels
  if (time%bytes == 4) job => c_solve_labels_f32
  if (status == FMM_OK) status = job(solver%handle, time%first, c_loc(time%strides), &
      labels%first, c_loc(labels%strides))
  call fmm_check('fmm_solve_labels', status, stat, errmsg)
end subroutine

subroutine solve_labels_double_1(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine solve_labels_double_2(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine solve_labels_double_3(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine solve_labels_single_1(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine solve_labels_single_2(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine solve_labels_single_3(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_labels(solver, view(time), view(labels), stat, errmsg)
end subroutine

subroutine set_receivers_double(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  call check_length('a position', size(positions, 1), solver%ndim, status)
  if (status == FMM_OK) status = c_set_receivers(solver%handle, size(positions, 2, c_int64_t), &
      positions)
  call fmm_check('fmm_set_receivers', status, stat, errmsg)
end subroutine

subroutine set_receivers_single(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call set_receivers_double(solver, real(positions, c_double), stat, errmsg)
end subroutine

subroutine set_receivers_none(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double) :: none(solver%ndim, 0)
  call set_receivers_double(solver, none, stat, errmsg)
end subroutine

subroutine sample_double(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: field
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double), allocatable, target :: dense(:, :)
  procedure(c_sample), pointer :: sampler
  type(c_ptr) :: wanted
  integer(c_int) :: status
  status = created(solver)
  call check_shape(solver, 'field', field, status)
  call check_length('a position', size(positions, 1), solver%ndim, status)
  call check_length('values', size(values), size(positions, 2), status)
  wanted = c_null_ptr
  if (present(gradients)) then
    call check_length('a gradient', size(gradients, 1), solver%ndim, status)
    call check_length('gradients', size(gradients, 2), size(positions, 2), status)
  end if
  allocate (dense(solver%ndim, merge(size(values), 0, present(gradients))))
  if (size(dense) > 0) wanted = c_loc(dense)
  sampler => c_sample
  if (field%bytes == 4) sampler => c_sample_f32
  if (status == FMM_OK) status = sampler(solver%handle, field%first, c_loc(field%strides), &
      size(values, kind=c_int64_t), positions, values, wanted)
  if (status >= 0 .and. present(gradients)) gradients = dense
  call fmm_check('fmm_sample', status, stat, errmsg)
end subroutine

subroutine trace_double(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_trace), pointer :: tracer
  integer(c_int64_t) :: c_length
  integer(c_int) :: status
  status = created(solver)
  call check_shape(solver, 'time', time, status)
  call check_length('start', size(start), solver%ndim, status)
  call check_length('a position of the path', size(path, 1), solver%ndim, status)
  tracer => c_trace
  if (time%bytes == 4) tracer => c_trace_f32
  c_length = 0
  if (status == FMM_OK) status = tracer(solver%handle, time%first, c_loc(time%strides), start, &
      size(path, 2, c_int64_t), path, c_length)
  if (c_length > 0) call put_result('length', c_length, length, status)
  call fmm_check('fmm_trace', status, stat, errmsg)
end subroutine

subroutine sample_double_1(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_double(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_double_1(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_double(solver, view(time), start, path, length, stat, errmsg)
end subroutine

subroutine sample_double_2(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_double(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_double_2(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_double(solver, view(time), start, path, length, stat, errmsg)
end subroutine

subroutine sample_double_3(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_double(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_double_3(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_double(solver, view(time), start, path, length, stat, errmsg)
end subroutine

subroutine sample_single(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in) :: field
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double), allocatable :: wide_values(:), wide_gradients(:, :)
  integer(c_int) :: status
  allocate (wide_values(size(values)))
  if (present(gradients)) then
    allocate (wide_gradients(size(gradients, 1), size(gradients, 2)))
    call sample_double(solver, field, real(positions, c_double), wide_values, wide_gradients, &
        status)
    if (status >= 0) gradients = real(wide_gradients, c_float)
  else
    call sample_double(solver, field, real(positions, c_double), wide_values, stat=status)
  end if
  if (status >= 0) values = real(wide_values, c_float)
  call fmm_check('fmm_sample', status, stat, errmsg)
end subroutine

subroutine trace_single(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in) :: time
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double), allocatable :: wide(:, :)
  integer(c_int64_t) :: points
  integer(c_int) :: status
  allocate (wide(size(path, 1), size(path, 2)))
  points = 0
  call trace_double(solver, time, real(start, c_double), wide, points, status)
  if (status == FMM_OK) path(:, :points) = real(wide(:, :points), c_float)
  if (points > 0) call put_result('length', points, length, status)
  call fmm_check('fmm_trace', status, stat, errmsg)
end subroutine

subroutine sample_single_1(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_single(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_single_1(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_single(solver, view(time), start, path, length, stat, errmsg)
end subroutine

subroutine sample_single_2(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_single(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_single_2(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_single(solver, view(time), start, path, length, stat, errmsg)
end subroutine

subroutine sample_single_3(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call sample_single(solver, view(field), positions, values, gradients, stat, errmsg)
end subroutine

subroutine trace_single_3(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call trace_single(solver, view(time), start, path, length, stat, errmsg)
end subroutine
