!> Under a memory cap of 600 MB: lists of 400 MB fit, but their copies do not.
program long_lists
  use, intrinsic :: iso_c_binding, only: sp => c_float, dp => c_double
  use blockfmm
  use checks
  implicit none
  type(fmm_solver) :: solver
  real(sp), allocatable :: singles(:, :)
  real(dp), allocatable :: doubles(:, :)
  real(dp) :: time(4)
  integer :: stat, length

  call fmm_create(solver, [4], [1.0])
  call fmm_add_source(solver, [0.0], 0.0)
  call fmm_solve(solver, time)

  allocate (singles(2, 50000000))
  call fmm_sample(solver, real(time, sp), singles(1:1, :), singles(2, :), stat=stat)
  call check(stat == FMM_ERROR_MEMORY, 'single samples')
  call fmm_trace(solver, real(time, sp), [2.0_sp], singles(1:1, :), length, stat)
  call check(stat == FMM_ERROR_MEMORY, 'a single path')
  call fmm_set_receivers(solver, singles(1:1, :), stat)
  call check(stat == FMM_ERROR_MEMORY .and. index(fmm_last_error(), 'memory') > 0, 'receivers')
  deallocate (singles)

  allocate (doubles(3, 16000000))
  call fmm_sample(solver, time, doubles(1:1, :), doubles(2, :), doubles(3:3, :), stat)
  call check(stat == FMM_ERROR_MEMORY, 'double samples')
  call fmm_trace(solver, time, [2.0_dp], doubles(1:1, :99), length)
  call fmm_free(solver)
end program
