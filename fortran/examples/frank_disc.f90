!> Frank's disc: ice grows into undercooled water, at a speed that is the temperature's slope at the front.
!> That slope needs the temperature beyond the front, to third order. The radius should be s sqrt(t).
program frank_disc
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use blockfmm
  use pictures, only: write_level_set
  implicit none
  real(dp), parameter :: s = 0.5_dp, first_time = 1, last_time = 1.5_dp
  real(dp) :: errors(3)
  integer :: level

  do level = 1, 3
    errors(level) = error_on(12 * 2**level)
    print '(i3, a, es8.1)', 12 * 2**level, ' cells across: the radius errs by', errors(level)
  end do
  print '(a, f4.1)', 'That is the order', log(errors(1) / errors(3)) / log(4.0_dp)
  if (errors(3) > errors(1) / 8) stop 1

contains

  real(dp) function error_on(n)
    integer, intent(in) :: n
    type(fmm_solver) :: one_sided, two_sided
    real(dp), dimension(0:n, 0:n) :: r, phi, heat, speed
    real(dp) :: h, dt
    integer :: i, j, step, steps
    h = 2.0_dp / n
    steps = n * n / 24
    dt = (last_time - first_time) / steps
    r = reshape([((sqrt((i * h - 1)**2 + (j * h - 1)**2), i=0, n), j=0, n)], shape(r))
    phi = r - s * sqrt(first_time)
    heat = exact(r, first_time)
    speed = 0

    call prepare(one_sided, n, h)
    call fmm_set_extension(one_sided, FMM_EXTEND_FROM_POSITIVE)
    call fmm_set_extrapolation(one_sided, 2)
    call prepare(two_sided, n, h)
    do step = 1, steps
      call fmm_extend(one_sided, phi, heat)
      forall (i=1:n - 1, j=1:n - 1)
        speed(i, j) = -((heat(i + 1, j) - heat(i - 1, j)) * (phi(i + 1, j) - phi(i - 1, j)) &
            + (heat(i, j + 1) - heat(i, j - 1)) * (phi(i, j + 1) - phi(i, j - 1))) / (2 * h)**2
      end forall
      call fmm_redistance_and_extend(two_sided, phi, speed)
      where (abs(phi) < 6 * h) phi = phi - dt * speed
      heat(0:n:n, :) = exact(r(0:n:n, :), first_time + step * dt)
      heat(:, 0:n:n) = exact(r(:, 0:n:n), first_time + step * dt)
      call conduct(heat, phi, dt / h**2)
    end do
    error_on = maxval(abs(phi - (r - s * sqrt(last_time))), abs(phi) < h)
    if (n == 96) call write_level_set('frank_disc.png', merge(-heat / maxval(-heat, phi > 0), -1.0_dp, phi > 0))
    call fmm_free(one_sided)
    call fmm_free(two_sided)
  end function

  subroutine prepare(solver, n, h)
    type(fmm_solver), intent(inout) :: solver
    integer, intent(in) :: n
    real(dp), intent(in) :: h
    call fmm_create(solver, [n + 1, n + 1], [h, h])
    call fmm_set_order(solver, 2)
    call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
    call fmm_set_band(solver, 6 * h, FMM_OUTSIDE_CLAMP)
  end subroutine

  !> An implicit step in the water, by over-relaxation. An edge into the ice ends at the front, where the
  !> temperature is 0 (G. Shortley and R. Weller, 1938).
  subroutine conduct(heat, phi, rate)
    real(dp), intent(inout) :: heat(:, :)
    real(dp), intent(in) :: phi(:, :), rate
    real(dp) :: old(size(heat, 1), size(heat, 2)), others(4), lengths(4), weights(4), new
    integer :: i, j, sweep
    where (phi <= 0) heat = 0
    old = heat
    do sweep = 1, 30
      do j = 2, size(heat, 2) - 1
        do i = 2, size(heat, 1) - 1
          if (phi(i, j) <= 0) cycle
          others = [phi(i - 1, j), phi(i + 1, j), phi(i, j - 1), phi(i, j + 1)]
          lengths = max(phi(i, j) / (phi(i, j) - min(others, 0.0_dp)), 1e-9_dp)
          weights = 2 * rate / (lengths * (lengths + lengths([2, 1, 4, 3])))
          others = [heat(i - 1, j), heat(i + 1, j), heat(i, j - 1), heat(i, j + 1)]
          new = (old(i, j) + dot_product(weights, others)) / (1 + sum(weights))
          heat(i, j) = heat(i, j) + 1.45_dp * (new - heat(i, j))
        end do
      end do
    end do
  end subroutine

  !> F. Frank's temperature (1950).
  elemental real(dp) function exact(r, t)
    real(dp), intent(in) :: r, t
    exact = s**2 / 4 * exp(s**2 / 4) * (integral(max(r**2 / t, s**2) / 4) - integral(s**2 / 4))
  end function

  !> The exponential integral E1 of a small x, but for a constant.
  elemental real(dp) function integral(x)
    real(dp), intent(in) :: x
    real(dp) :: power
    integer :: k
    integral = -log(x)
    power = 1
    do k = 1, 14
      power = -power * x / k
      integral = integral - power / k
    end do
  end function
end program
