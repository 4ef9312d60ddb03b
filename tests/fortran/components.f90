!> Arrays that are components of an array of a derived type, and a speed that is one number.
program components
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  type :: cell
    real(c_double) :: phi, u
    logical :: solid
    integer :: material
    logical(c_bool) :: tiny_flag
    integer(c_int16_t) :: short_flag
    real(c_float) :: speed
  end type
  type(cell), target :: cells(5, 2), cube(5, 2, 2)
  logical, pointer :: solid(:, :)
  real(c_double), pointer :: phi(:, :)
  real(c_double) :: time(5, 2), block(5, 2, 2)
  type(fmm_solver) :: solver
  real :: uniform
  integer :: i, way, stat

  do i = 1, 5
    cells(i, :) = cell(4 * (i - 2.5), i, i == 4, merge(7, 0, i == 4), i == 4, merge(1_c_int16_t, 0_c_int16_t, i == 4), 2)
  end do
  cube = spread(cells, 3, 2)
  solid => cells%solid
  call fmm_create(solver, [5, 2], [1.0, 1.0])
  call fmm_add_source(solver, [0.0, 0.0], 0.0)
  call fmm_set_speed(solver, cells%speed)
  do way = 1, 6
    if (way == 1) call fmm_set_mask(solver, cells%solid)
    if (way == 2) call fmm_set_mask(solver, cells%material)
    if (way == 3) call fmm_set_mask(solver, cells%tiny_flag)
    if (way == 4) call fmm_set_mask(solver, cells(:, 2:1:-1)%short_flag)
    if (way == 5) call fmm_set_mask(solver, cube(:, 1, :)%solid)
    if (way == 6) call fmm_set_mask(solver, solid)
    call fmm_solve(solver, time)
    call check(all(nint(2 * time(:3, 1)) == [0, 1, 2]) .and. all(time(4:, :) >= huge(time)), 'a wall')
    call fmm_set_mask(solver)
  end do

  call fmm_set_extension_mask(solver, cells%phi > 0)
  call fmm_extend(solver, cells%phi, cells%u)
  call check(all(nint(cells%u) == 2), 'a component as a field')
  phi => cells%phi
  call fmm_set_fixed(solver, cells%solid)
  call fmm_redistance(solver, phi)
  call check(all(nint(2 * cells(:3, 2)%phi) == [-3, -1, 1]) .and. nint(phi(4, 1)) == 6, 'a component in place')
  call check(all(nint(cells%speed) == 2) .and. count(cells%solid) == 2, 'the other components')

  uniform = 4
  call fmm_set_speed(solver, uniform)
  call fmm_solve(solver, time)
  call check(nint(time(5, 1)) == 1 .and. nint(uniform) == 4, 'a uniform speed')
  call fmm_set_speed(solver, -1.0_c_double, stat)
  call check(stat == FMM_ERROR_ARGUMENT, 'a negative uniform speed')
  call fmm_free(solver)

  call fmm_create(solver, [5, 2, 2], [1.0, 1.0, 1.0])
  call fmm_add_source(solver, [0.0, 0.0, 0.0], 0.0)
  call fmm_set_speed(solver, 0.5_c_double)
  call fmm_set_mask(solver, cube%solid)
  call fmm_solve(solver, block)
  call check(nint(block(3, 1, 1)) == 4 .and. count(block >= huge(block)) == 8, 'in space')
  call fmm_free(solver)
end program
