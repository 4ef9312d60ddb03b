!> Arrays that are passed whole, with their ghosts; and puts that remove.
program ghosts
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  type(fmm_solver) :: solver, copy
  real(c_double) :: phi(-1:6, 0:4), given(-1:6, 0:4)
  integer :: stat, i
  character(len=200) :: message

  ! The contour lies among the ghosts.
  given = spread([(2 * (i + 0.5_c_double), i = -1, 6)], 2, 5)
  call fmm_create(solver, [4, 3], [1.0, 1.0])
  copy = solver
  call fmm_set_ghosts(solver, [2], FMM_GHOSTS_FREE, stat, message)
  call check(stat < 0 .and. index(message, 'layers has the length 1') > 0, message)
  call fmm_set_ghosts(solver, [2, 1], FMM_GHOSTS_FREE)
  phi = given
  call fmm_redistance(copy, phi(1:4, 1:3), stat, message)
  call check(stat < 0 .and. message == 'phi has the shape (4, 3), but the grid has (8, 5) with its ghosts', message)
  call fmm_redistance(solver, phi)
  call check_result('one array')

  call fmm_set_boxes(solver, reshape([1, 1], [2, 1]), reshape([4, 3], [2, 1]))
  call fmm_put_box(solver, 1, FMM_ARRAY_PHI, phi(1:4, 1:3), stat, message)
  call check(stat < 0 .and. index(message, 'has [8, 5, 1] with its ghosts') > 0, message)
  call fmm_run_boxes(solver, FMM_JOB_REDISTANCE, stat)
  phi = given
  call fmm_put_box(solver, 1, FMM_ARRAY_PHI, phi)
  call fmm_put_box_flags(solver, 1, FMM_FLAGS_FIXED, phi > 0)
  call fmm_put_box_flags(solver, 1, FMM_FLAGS_FIXED)
  call fmm_run_boxes(solver, FMM_JOB_REDISTANCE)
  call fmm_get_box(solver, 1, FMM_ARRAY_PHI, phi)
  call check_result('a box')
  call fmm_put_box(solver, 1, FMM_ARRAY_PHI)
  call fmm_run_boxes(solver, FMM_JOB_REDISTANCE, stat, message)
  call check(stat < 0 .and. index(message, 'phi of box 1 of rank 0 was not put') > 0, message)
  call fmm_free(solver)

contains

  subroutine check_result(name)
    character(len=*), intent(in) :: name
    real(c_double) :: expected(-1:6, 0:4)
    expected = given
    expected(1:4, 1:3) = given(1:4, 1:3) / 2
    call check(all(abs(phi - expected) < 1e-12), name)
  end subroutine
end program
