program use_module
  use blockfmm
  implicit none
  type(fmm_solver) :: solver
  real :: phi(3) = [-9, 3, 15]
  call fmm_create(solver, [3], [4.0])
  call fmm_redistance(solver, phi)
  call fmm_free(solver)
  if (any(nint(phi) /= [-3, 1, 5])) stop 1
end program
