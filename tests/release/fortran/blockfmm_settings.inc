! Creating and freeing a solver, its settings, and its statistics.

subroutine create_long_double(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = FMM_OK
  if (c_associated(solver%handle)) call reject('the solver already exists; free it first', status)
  call check_length('spacing', ubound(spacing, 1), ubound(size, 1), status)
  if (status == FMM_OK) status = c_create(solver%handle, ubound(size, 1, c_int), size, spacing)
  if (status == FMM_OK) then
    solver%ndim = ubound(size, 1)
    solver%extents(:solver%ndim) = size
    status = c_set_index_base(solver%handle, 1_c_int)
  end if
  call fmm_check('fmm_create', status, stat, errmsg)
end subroutine

subroutine create_long_single(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call create_long_double(solver, size, real(spacing, c_double), stat, errmsg)
end subroutine

subroutine create_short_double(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call create_long_double(solver, int(size, c_int64_t), spacing, stat, errmsg)
end subroutine

subroutine create_short_single(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call create_long_double(solver, int(size, c_int64_t), real(spacing, c_double), stat, errmsg)
end subroutine

!> A solver that was never created, or is already freed, is left alone.
subroutine free_solver(solver, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call c_free(solver%handle)
  solver = fmm_solver()
  call fmm_check('fmm_free', FMM_OK, stat, errmsg)
end subroutine

!> The solver as module blockfmm_c and C code take it.
type(c_ptr) function fmm_handle(solver)
  type(fmm_solver), intent(in) :: solver
  fmm_handle = solver%handle
end function

subroutine set_order(solver, order, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: order
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_order
  status = created(solver)
  c_order = as_integer('order', order, status)
  if (status == FMM_OK) status = c_set_order(solver%handle, c_order)
  call fmm_check('fmm_set_order', status, stat, errmsg)
end subroutine

subroutine set_band(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: width, outside
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_outside
  real(c_double) :: c_width
  status = created(solver)
  c_width = as_real('width', width, status)
  c_outside = as_integer('outside', outside, status)
  if (status == FMM_OK) status = c_set_band(solver%handle, c_width, c_outside)
  call fmm_check('fmm_set_band', status, stat, errmsg)
end subroutine

subroutine set_interface(solver, start, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: start
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_start
  status = created(solver)
  c_start = as_integer('start', start, status)
  if (status == FMM_OK) status = c_set_interface(solver%handle, c_start)
  call fmm_check('fmm_set_interface', status, stat, errmsg)
end subroutine

subroutine set_extension(solver, from, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: from
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_from
  status = created(solver)
  c_from = as_integer('from', from, status)
  if (status == FMM_OK) status = c_set_extension(solver%handle, c_from)
  call fmm_check('fmm_set_extension', status, stat, errmsg)
end subroutine

subroutine set_source_radius(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: radius
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  real(c_double) :: c_radius
  status = created(solver)
  c_radius = as_real('radius', radius, status)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, c_radius)
  call fmm_check('fmm_set_source_radius', status, stat, errmsg)
end subroutine

subroutine set_unreached(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: value
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  real(c_double) :: c_value
  status = created(solver)
  c_value = as_real('value', value, status)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, c_value)
  call fmm_check('fmm_set_unreached', status, stat, errmsg)
end subroutine

subroutine set_threads(solver, threads, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: threads
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_threads
  status = created(solver)
  c_threads = as_integer('threads', threads, status)
  if (status == FMM_OK) status = c_set_threads(solver%handle, c_threads)
  call fmm_check('fmm_set_threads', status, stat, errmsg)
end subroutine

subroutine set_method(solver, method, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: method
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_method
  status = created(solver)
  c_method = as_integer('method', method, status)
  if (status == FMM_OK) status = c_set_method(solver%handle, c_method)
  call fmm_check('fmm_set_method', status, stat, errmsg)
end subroutine

subroutine set_kernel(solver, kernel, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: kernel
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_kernel
  status = created(solver)
  c_kernel = as_integer('kernel', kernel, status)
  if (status == FMM_OK) status = c_set_kernel(solver%handle, c_kernel)
  call fmm_check('fmm_set_kernel', status, stat, errmsg)
end subroutine

subroutine set_block_size(solver, nodes, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: nodes
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_nodes
  status = created(solver)
  c_nodes = as_integer('nodes', nodes, status)
  if (status == FMM_OK) status = c_set_block_size(solver%handle, c_nodes)
  call fmm_check('fmm_set_block_size', status, stat, errmsg)
end subroutine

subroutine set_restart_stride(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: stride
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  real(c_double) :: c_stride
  status = created(solver)
  c_stride = as_real('stride', stride, status)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, c_stride)
  call fmm_check('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

!> Without `callback` it removes the callback.
subroutine set_progress(solver, callback, context, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  procedure(fmm_progress), optional :: callback
  type(c_ptr), intent(in), optional :: context
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  type(c_funptr) :: c_callback
  type(c_ptr) :: c_context
  c_callback = c_null_funptr
  c_context = c_null_ptr
  if (present(callback)) c_callback = c_funloc(callback)
  if (present(context)) c_context = context
  status = created(solver)
  if (status == FMM_OK) status = c_set_progress(solver%handle, c_callback, c_context)
  call fmm_check('fmm_set_progress', status, stat, errmsg)
end subroutine

subroutine get_statistic(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in) :: which
  class(*), intent(inout) :: value
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status, c_which
  integer(c_int64_t) :: c_value
  status = created(solver)
  c_which = as_integer('which', which, status)
  c_value = 0
  if (status == FMM_OK) status = c_get_statistic(solver%handle, c_which, c_value)
  if (status == FMM_OK) call put_result('value', c_value, value, status)
  call fmm_check('fmm_get_statistic', status, stat, errmsg)
end subroutine

subroutine get_restart_work(solver, blocks, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  class(*), intent(inout) :: length
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  integer(c_int64_t) :: room, c_length
  status = created(solver)
  room = size(blocks)
  c_length = 0
  if (status == FMM_OK) status = c_get_restart_work(solver%handle, room, blocks, c_length)
  if (status == FMM_OK) call put_result('length', c_length, length, status)
  call fmm_check('fmm_get_restart_work', status, stat, errmsg)
end subroutine
