! fmm_extend for one field, for fields along a last index, and for the components of a vector.

subroutine run_extend(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: phi, fields(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t), target :: strides(3)
  type(c_ptr) :: firsts(size(fields))
  procedure(c_extend), pointer :: job
  integer(c_int) :: status
  integer :: i
  status = created(solver)
  call check_shape(solver, 'phi', phi, status)
  strides = 0
  if (size(fields) > 0) strides = fields(1)%strides
  do i = 1, size(fields)
    call check_shape(solver, 'a field', fields(i), status)
    if (any(fields(i)%strides /= strides)) then
      call reject('the fields are laid out differently; extend them one at a time', status)
    end if
    firsts(i) = fields(i)%first
  end do
  call share_rejection(solver, status)
  job => c_extend
  if (phi%bytes == 4) job => c_extend_f32
  if (status == FMM_OK) status = job(solver%handle, phi%first, c_loc(phi%strides), size(fields, &
      kind=c_int), firsts, c_loc(strides))
  call fmm_check('fmm_extend', status, stat, errmsg)
end subroutine

subroutine extend_double_1(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: field(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_double_1(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: fields(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, i)), i = 1, size(fields, 2))], stat, errmsg)
end subroutine

subroutine extend_double_2(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: field(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_double_2(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: fields(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, :, i)), i = 1, size(fields, 3))], stat, &
      errmsg)
end subroutine

subroutine extend_vector_double_2(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: u(:, :), v(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(u), view(v)], stat, errmsg)
end subroutine

subroutine extend_double_3(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: field(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_double_3(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, :, :, i)), i = 1, size(fields, 4))], stat, &
      errmsg)
end subroutine

subroutine extend_vector_double_3(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: u(:, :, :), v(:, :, :), w(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(u), view(v), view(w)], stat, errmsg)
end subroutine

subroutine extend_single_1(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: field(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_single_1(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: fields(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, i)), i = 1, size(fields, 2))], stat, errmsg)
end subroutine

subroutine extend_single_2(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: field(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_single_2(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: fields(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, :, i)), i = 1, size(fields, 3))], stat, &
      errmsg)
end subroutine

subroutine extend_vector_single_2(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: u(:, :), v(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(u), view(v)], stat, errmsg)
end subroutine

subroutine extend_single_3(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: field(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(field)], stat, errmsg)
end subroutine

subroutine extend_many_single_3(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer :: i
  call run_extend(solver, view(phi), [(view(fields(:, :, :, i)), i = 1, size(fields, 4))], stat, &
      errmsg)
end subroutine

subroutine extend_vector_single_3(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: u(:, :, :), v(:, :, :), w(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_extend(solver, view(phi), [view(u), view(v), view(w)], stat, errmsg)
end subroutine
