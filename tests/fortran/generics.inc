! The body of a test for each real kind `wp`: every generic at every rank, on a line of six nodes
! that the other axes repeat. The arrays are sections that run backwards between ghost cells.
type(fmm_solver) :: solver
real(wp), parameter :: x(6) = [0, 1, 2, 3, 4, 5], h(3) = 1
real(wp), target :: store(2, 0:7, 0:4, 0:3, 3)
real(wp), pointer :: a(:, :, :), f(:, :, :, :)
real(wp) :: values(2), gradients(3, 2), path(3, 40), u(6, 3, 2), v(6, 3, 2), w(6, 3, 2)
integer(c_int32_t) :: labels(6, 3, 2)
integer :: rank, n(3), j, k, length, stat

do rank = 1, 3
  n = [6, merge(3, 1, rank > 1), merge(2, 1, rank > 2)]
  store = -77
  a => store(2, 6:1:-1, 1:n(2), 1:n(3), 1)
  f => store(1, 6:1:-1, 1:n(2), 1:n(3), 2:3)
  call fmm_create(solver, n(:rank), h(:rank))
  call fmm_set_origin(solver, 10 * h(:rank))
  call fmm_set_coordinates(solver, 1, x)

  a = 2
  if (rank == 1) call fmm_set_speed(solver, a(:, 1, 1))
  if (rank == 2) call fmm_set_speed(solver, a(:, :, 1))
  if (rank == 3) call fmm_set_speed(solver, a)
  do k = 1, n(3)
    do j = 1, n(2)
      path(:, 1) = [1, 9 + j, 9 + k]
      call fmm_add_source(solver, path(:rank, 1), 1.0_wp)
    end do
  end do
  if (rank == 1) call fmm_solve(solver, a(:, 1, 1))
  if (rank == 2) call fmm_solve(solver, a(:, :, 1))
  if (rank == 3) call fmm_solve(solver, a)
  call check(holds(a, 1 + abs(x - 1) / 2), 'solve')

  a = 0
  if (rank == 1) call fmm_solve_labels(solver, a(:, 1, 1), labels(:, 1, 1))
  if (rank == 2) call fmm_solve_labels(solver, a(:, :, 1), labels(:, :, 1))
  if (rank == 3) call fmm_solve_labels(solver, a, labels)
  call check(labels(6, 1, 1) == 1 .and. labels(1, n(2), n(3)) == n(2) * n(3), 'labels count from 1')

  path(:, :2) = reshape([3.5, 10.0, 10.0, 5.0, 10.0, 10.0], [3, 2])
  if (rank == 1) call fmm_sample(solver, a(:, 1, 1), path(:rank, :2), values, gradients(:rank, :))
  if (rank == 2) call fmm_sample(solver, a(:, :, 1), path(:rank, :2), values, gradients(:rank, :))
  if (rank == 3) call fmm_sample(solver, a, path(:rank, :2), values, gradients(:rank, :))
  call check(all(abs([values, gradients(1, :)] - [2.25, 3.0, 0.5, 0.5]) < 1e-6), 'sample')
  call fmm_sample(solver, a, path(:rank, 2:1:-1), values)
  call check(all(abs(values - [3.0, 2.25]) < 1e-6), 'sample without gradients')

  gradients(:, 1) = path(:, 1)
  call fmm_trace(solver, a, gradients(:rank, 1), path(:rank, :1), k, stat)
  if (rank == 1) call fmm_trace(solver, a(:, 1, 1), gradients(:rank, 1), path(:rank, :), length)
  if (rank == 2) call fmm_trace(solver, a(:, :, 1), gradients(:rank, 1), path(:rank, :), length)
  if (rank == 3) call fmm_trace(solver, a, gradients(:rank, 1), path(:rank, :), length)
  call check(stat == FMM_ERROR_BUFFER .and. k == length .and. abs(path(1, length) - 1) < 1e-6, 'trace')

  call fmm_set_receivers(solver, path(:rank, length:length))
  call fmm_solve(solver, a)
  call check(a(6, 1, 1) >= huge(a), 'receivers')
  call fmm_set_receivers(solver)

  a = filled(merge(3.0_wp, -1.0_wp, x > 4))
  if (rank == 1) call fmm_solve_known(solver, a(:, 1, 1))
  if (rank == 2) call fmm_solve_known(solver, a(:, :, 1))
  if (rank == 3) call fmm_solve_known(solver, a)
  call check(holds(a, 5.5_wp - x / 2), 'solve_known')

  a = filled(7 * x - 17.5_wp)
  if (rank == 1) call fmm_signed_time(solver, a(:, 1, 1))
  if (rank == 2) call fmm_signed_time(solver, a(:, :, 1))
  if (rank == 3) call fmm_signed_time(solver, a)
  call check(holds(a, (x - 2.5_wp) / 2), 'signed_time')
  if (rank == 1) call fmm_redistance(solver, a(:, 1, 1))
  if (rank == 2) call fmm_redistance(solver, a(:, :, 1))
  if (rank == 3) call fmm_redistance(solver, a)
  call check(holds(a, x - 2.5_wp), 'redistance')

  f(:, :, :, 1) = filled(x)
  f(:, :, :, 2) = filled(-x)
  u = spread(spread(x, 2, 3), 3, 2)
  v = 2 * u
  w = 4 * u
  if (rank == 1) call fmm_extend(solver, a(:, 1, 1), f(:, 1, 1, :))
  if (rank == 2) call fmm_extend(solver, a(:, :, 1), f(:, :, 1, :))
  if (rank == 3) call fmm_extend(solver, a, f)
  call check(holds(f(:, :, :, 1) - f(:, :, :, 2), 0 * x + 5), 'extend fields')
  if (rank == 2) call fmm_extend(solver, a(:, :, 1), u(:, :, 1), v(:, :, 1))
  if (rank == 3) call fmm_extend(solver, a, u, v, w)
  if (rank > 1) call check(holds(u(:, :, :n(3)) + v(:, :, :n(3)), 0 * x + 7.5_wp), 'extend a vector')

  f(:, :, :, 1) = filled(x)
  if (rank == 1) call fmm_set_extension_mask(solver, a(:, 1, 1) < 0)
  if (rank == 2) call fmm_set_extension_mask(solver, a(:, :, 1) < 0)
  if (rank == 3) call fmm_set_extension_mask(solver, a < 0)
  if (rank == 1) call fmm_extend(solver, a(:, 1, 1), f(:, 1, 1, 1))
  if (rank == 2) call fmm_extend(solver, a(:, :, 1), f(:, :, 1, 1))
  if (rank == 3) call fmm_extend(solver, a, f(:, :, :, 1))
  call check(holds(f(:, :, :, 1), 0 * x + 3), 'extend one field')

  call fmm_set_extension_mask(solver)
  call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  call fmm_set_exact_width(solver, 2)
  a = filled(7 * x - 17.5_wp)
  u = -1
  if (rank == 1) call fmm_closest_points(solver, a(:, 1, 1), u(:, 1, 1))
  if (rank == 2) call fmm_closest_points(solver, a(:, :, 1), u(:, :, 1), v(:, :, 1))
  if (rank == 3) call fmm_closest_points(solver, a, u, v, w)
  call check(holds(u(:, :n(2), :n(3)), merge(2.5_wp, -1.0_wp, abs(x - 2.5) < 2)), 'closest points')
  call fmm_closest_points(solver, a, f, stat)
  call check(stat == merge(FMM_OK, FMM_ERROR_ARGUMENT, rank == 2), 'one array of points for each axis')
  f(:, :, :, 1) = filled(x)
  f(:, :, :, 2) = filled(-x)
  if (rank == 1) call fmm_redistance_and_extend(solver, a(:, 1, 1), f(:, 1, 1, :))
  if (rank == 2) call fmm_redistance_and_extend(solver, a(:, :, 1), f(:, :, 1, 1), f(:, :, 1, 2))
  if (rank == 3) call fmm_redistance_and_extend(solver, a, f)
  call check(holds(a, x - 2.5_wp) .and. holds(f(:, :, :, 2), 0 * x - 2.5_wp), 'redistance and extend')
  call fmm_free(solver)
  call check(count(store > -77) == 3 * product(n), 'ghosts')
end do

contains

function filled(line) result(array)
  real(wp), intent(in) :: line(6)
  real(wp) :: array(6, n(2), n(3))
  array = spread(spread(line, 2, n(2)), 3, n(3))
end function

logical function holds(array, line)
  real(wp), intent(in) :: array(:, :, :), line(6)
  holds = all(abs(array - filled(line)) < 1e-6)
end function
