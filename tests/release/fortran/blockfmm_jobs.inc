! The jobs on one array.

subroutine run_job(solver, name, argument, job, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name, argument
  type(array_view), intent(in), target :: array
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_solve) :: job
  integer(c_int) :: status
  status = created(solver)
  call check_shape(solver, argument, array, status)
  call share_rejection(solver, status)
  if (status == FMM_OK) status = job(solver%handle, array%first, c_loc(array%strides))
  call fmm_check(name, status, stat, errmsg)
end subroutine

subroutine solve_double_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve, view(time), stat, errmsg)
end subroutine

subroutine solve_double_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve, view(time), stat, errmsg)
end subroutine

subroutine solve_double_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve, view(time), stat, errmsg)
end subroutine

subroutine solve_single_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve_f32, view(time), stat, errmsg)
end subroutine

subroutine solve_single_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve_f32, view(time), stat, errmsg)
end subroutine

subroutine solve_single_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve', 'time', c_solve_f32, view(time), stat, errmsg)
end subroutine

subroutine solve_known_double_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known, view(time), stat, errmsg)
end subroutine

subroutine solve_known_double_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known, view(time), stat, errmsg)
end subroutine

subroutine solve_known_double_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known, view(time), stat, errmsg)
end subroutine

subroutine solve_known_single_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known_f32, view(time), stat, errmsg)
end subroutine

subroutine solve_known_single_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known_f32, view(time), stat, errmsg)
end subroutine

subroutine solve_known_single_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_solve_known', 'time', c_solve_known_f32, view(time), stat, errmsg)
end subroutine

subroutine redistance_double_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance, view(phi), stat, errmsg)
end subroutine

subroutine redistance_double_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance, view(phi), stat, errmsg)
end subroutine

subroutine redistance_double_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance, view(phi), stat, errmsg)
end subroutine

subroutine redistance_single_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance_f32, view(phi), stat, errmsg)
end subroutine

subroutine redistance_single_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance_f32, view(phi), stat, errmsg)
end subroutine

subroutine redistance_single_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_redistance', 'phi', c_redistance_f32, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_double_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_double_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_double_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_single_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time_f32, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_single_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time_f32, view(phi), stat, errmsg)
end subroutine

subroutine signed_time_single_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call run_job(solver, 'fmm_signed_time', 'phi', c_signed_time_f32, view(phi), stat, errmsg)
end subroutine
