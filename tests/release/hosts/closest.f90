!> The forms for closest points, fixed nodes and one march for two results, on a plane at x = 2.5.
program closest
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  type(fmm_solver) :: solver
  real(c_double) :: phi(6, 4, 4), stack(6, 4, 4, 3), u(6, 4, 4), v(6, 4, 4), w(6, 4, 4)
  real(c_float) :: plane(6, 4), x(6, 4), y(6, 4), pair(6, 4, 2), line(6), along(6)
  integer(c_int64_t) :: long_stat
  integer :: i

  call check(all([FMM_INTERFACE_CLOSEST, FMM_SIGN_INSIDE, FMM_SIGN_NONE, FMM_SIGN_KEEP, FMM_SIGN_NORMAL] &
      == [3, 0, 1, 2, 3]), 'constants')
  call check(all([FMM_ARRAY_PHI, FMM_ARRAY_SPEED, FMM_ARRAY_FIELD, FMM_FLAGS_WALL, FMM_FLAGS_FIXED, &
      FMM_FLAGS_EXCLUDED] == [0, 1, 2, 0, 1, 2]), 'constants')
  call check(all([FMM_JOB_SOLVE, FMM_JOB_SOLVE_KNOWN, FMM_JOB_REDISTANCE, FMM_JOB_SIGNED_TIME, &
      FMM_JOB_EXTEND, FMM_JOB_REDISTANCE_AND_EXTEND, FMM_JOB_SURFACE_DISTANCE, FMM_KERNEL_AVX512] &
      == [0, 1, 2, 3, 4, 5, 6, 4]), 'constants')

  line = [(2 * i - 5, i = 0, 5)]
  plane = spread(line, 2, 4)
  phi = spread(plane, 3, 4)

  call fmm_create(solver, [6, 4, 4], [1, 1, 1] * 1d0)
  call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  call fmm_set_exact_width(solver, 3)
  call fmm_set_air_speed(solver, 340.0)
  call fmm_closest_points(solver, phi, u, v, w)
  call fmm_closest_points(solver, phi, stack, long_stat)
  call check(all(abs(u - 2.5) + abs(stack(:, :, :, 3) - w) < 1e-9) .and. long_stat == 0, 'points in space')
  call fmm_redistance_and_extend(solver, phi, u)
  call fmm_redistance_and_extend(solver, phi, u, v, w)
  call fmm_redistance_and_extend(solver, phi, stack)
  call check(all(abs(2 * phi(:, 2, 3) - line) + abs(u(:, 2, 3) - 2.5) < 1e-9), 'fields in space')
  call fmm_free(solver)

  call fmm_create(solver, [6, 4], [1.0, 1.0])
  call fmm_closest_points(solver, plane, x, y)
  call fmm_closest_points(solver, plane, pair)
  call check(all(abs(x - 2.5) + abs(pair(:, :, 2) - y) < 1e-6), 'points in a plane')
  call fmm_set_fixed(solver, abs(plane) < 2)
  call fmm_redistance_and_extend(solver, plane, x, y)
  call check(all(abs(plane(:, 1) - [-3, -2, -1, 1, 2, 3]) < 1e-6), 'fixed nodes in a plane')
  call fmm_free(solver)

  call fmm_create(solver, [6], [1.0])
  call fmm_set_fixed(solver, [(1, i = 1, 6)])
  call fmm_set_fixed(solver)
  call fmm_closest_points(solver, line, along)
  call fmm_redistance_and_extend(solver, line, along)
  call check(all(abs(along - 2.5) + abs(line - [(i - 2.5, i = 0, 5)]) < 1e-6), 'a line')
  call fmm_free(solver)
end program
