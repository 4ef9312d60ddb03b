!> A host that hands on its own optional arguments, in its default kinds.
program handed_on
  use blockfmm
  use checks
  implicit none
  type(fmm_solver) :: solver
  real :: distances(1), phi(4, 4)
  integer :: facets(1)

  call fmm_create(solver, [4, 4], [1.0, 1.0])
  call fmm_set_surface(solver, reshape([0.0, 0.0, 3.0, 0.0], [2, 2]))
  call fmm_set_surface_sign(solver, FMM_SIGN_NONE)
  call ask(distances)
  call ask(numbers=facets)
  call ask_for_one()
  call fmm_surface_distance(solver, phi)
  call check(abs(distances(1) - 2) + abs(phi(2, 4) - 3) < 1e-6 .and. facets(1) == 1, 'the answers')
  call fmm_free(solver)
contains
  subroutine ask(lengths, numbers, stat)
    real, intent(inout), optional :: lengths(:)
    integer, intent(inout), optional :: numbers(:), stat
    call fmm_surface_query(solver, reshape([1.0, 2.0], [2, 1]), lengths, facets=numbers, stat=stat)
  end subroutine

  subroutine ask_for_one(number)
    integer, intent(inout), optional :: number(1)
    call fmm_surface_query(solver, reshape([1.0, 2.0], [2, 1]), facets=number)
  end subroutine
end program
