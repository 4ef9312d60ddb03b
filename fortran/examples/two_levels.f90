!> A sphere that moves through three levels of boxes, which are chosen anew every few steps. The finer two
!> cover only parts of it, so its contour crosses their borders. The ghost cells bring in the coarser
!> level there, and two planes of symmetry. The host's own part is in levels.f90.
program two_levels
  use blockfmm
  use levels
  use pictures, only: write_level_set
  implicit none
  integer, parameter :: steps = 100
  type(fmm_solver) :: solver(finest)
  real(dp) :: error
  integer :: step, l

  call begin()
  do l = 1, finest
    call fmm_create(solver(l), level(l)%n, spread(level(l)%h, 1, 3))
    call fmm_set_ghosts(solver(l), [ghosts, ghosts, ghosts], FMM_GHOSTS_FIXED)
    call fmm_set_order(solver(l), 2)
    call fmm_set_interface(solver(l), FMM_INTERFACE_CLOSEST)
    call fmm_set_band(solver(l), band, FMM_OUTSIDE_CLAMP)
  end do

  do step = 1, steps
    if (mod(step, 10) == 1) call regrid()
    call advect()
    do l = 1, finest
      if (mod(step, 10) == 1) call fmm_set_boxes(solver(l), level(l)%first, level(l)%last - level(l)%first + 1)
      call fill_ghosts(l)
      call redistance(solver(l), level(l))
    end do
    call average_down()
  end do

  error = error_of_finest()
  print '(a, i0, a, f7.4)', 'after ', steps, ' steps the largest error beside the contour, in fine cells, is', error
  call write_level_set('two_levels.png', slice())
  do l = 1, finest
    call fmm_free(solver(l))
  end do
  if (error > 0.04_dp) stop 1

contains

  subroutine redistance(solver, own)
    type(fmm_solver), intent(in) :: solver
    type(level_type), intent(inout), target :: own
    real(dp), pointer :: values(:, :, :)
    integer :: box
    do box = 1, size(own%first, 2)
      call fmm_put_box(solver, box, FMM_ARRAY_PHI, with_ghosts(own, box))
    end do
    call fmm_run_boxes(solver, FMM_JOB_REDISTANCE)
    do box = 1, size(own%first, 2)
      values => with_ghosts(own, box)
      call fmm_get_box(solver, box, FMM_ARRAY_PHI, values)
    end do
  end subroutine
end program
