!> A level-set time loop that redistances every step: in place, in a band, on an array with ghosts.
program vortex_drop
  use blockfmm
  use pictures
  use vortex
  implicit none
  type(fmm_solver) :: solver
  real(dp), allocatable :: phi(:, :), frames(:, :)
  real(dp) :: first_area
  integer :: step

  allocate (phi(1 - ghosts:n + ghosts, 1 - ghosts:n + ghosts), frames(3 * n, n))
  phi(1:n, 1:n) = drop([n, n], [0, 0])
  first_area = area(phi(1:n, 1:n))

  call fmm_create(solver, [n, n], [h, h])
  call fmm_set_periodic(solver, 1, .true.)
  call fmm_set_periodic(solver, 2, .true.)
  call fmm_set_order(solver, 2)
  call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  call fmm_set_band(solver, 8 * h, FMM_OUTSIDE_CLAMP)

  do step = 0, steps
    if (step > 0) call advect(phi, [0, 0], step, wrap)
    call fmm_redistance(solver, phi(1:n, 1:n))
    if (step == 0) frames(:n, :) = phi(1:n, 1:n)
    if (step == steps / 2) frames(n + 1:2 * n, :) = phi(1:n, 1:n)
  end do
  call fmm_free(solver)

  frames(2 * n + 1:, :) = phi(1:n, 1:n)
  call write_level_set('vortex_drop.png', frames)
  call report(first_area, area(phi(1:n, 1:n)))
end program
