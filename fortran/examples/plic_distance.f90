!> Rebuilds a level set from the segments of a volume-of-fluid method, as coupled methods do in every
!> step. The segments do not join, so the signs come from the volume fractions.
program plic_distance
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use blockfmm
  use pictures, only: write_level_set
  implicit none
  integer, parameter :: n = 96
  real(dp), parameter :: h = 1.0_dp / n, centre(2) = [0.52_dp, 0.47_dp], radius = 0.3_dp
  type(fmm_solver) :: solver
  real(dp) :: fraction(0:n + 1, 0:n + 1), phi(n, n), exact(n, n), segments(2, 2, 8 * n), error
  integer :: i, j, count

  do j = 0, n + 1
    do i = 0, n + 1
      fraction(i, j) = share_of_drop(i, j)
    end do
  end do
  count = 0
  do j = 1, n
    do i = 1, n
      exact(i, j) = sqrt(sum((middle(i, j) - centre)**2)) - radius
      if (fraction(i, j) <= 0 .or. fraction(i, j) >= 1) cycle
      count = count + 1
      segments(:, :, count) = segment(i, j)
    end do
  end do

  call fmm_create(solver, [n, n], [h, h])
  call fmm_set_origin(solver, middle(1, 1))
  call fmm_set_order(solver, 2)
  call fmm_set_band(solver, 6 * h, FMM_OUTSIDE_CLAMP)
  call fmm_set_surface_sign(solver, FMM_SIGN_KEEP)

  phi = 0.5_dp - fraction(1:n, 1:n)
  call fmm_set_surface(solver, segments(:, :, :count))
  call fmm_surface_distance(solver, phi)
  call fmm_free(solver)

  error = maxval(abs(phi - exact), abs(exact) < 5 * h) / h
  print '(i0, a, f6.3, a)', count, ' segments; the largest error is', error, ' cells'
  call write_level_set('plic_distance.png', phi)
  if (error > 0.1_dp) stop 1

contains

  pure function middle(i, j) result(x)
    integer, intent(in) :: i, j
    real(dp) :: x(2)
    x = h * ([i, j] - 0.5_dp)
  end function

  !> By thin strips of the cell.
  pure real(dp) function share_of_drop(i, j) result(share)
    integer, intent(in) :: i, j
    integer, parameter :: strips = 64
    real(dp) :: x(2), half_chord
    integer :: strip
    x = (middle(i, j) - centre) / h
    share = 0
    do strip = 1, strips
      half_chord = sqrt(max(0.0_dp, (radius / h)**2 - (x(1) + (strip - 0.5_dp) / strips - 0.5_dp)**2))
      share = share + max(0.0_dp, 1 - max(0.0_dp, x(2) + 0.5_dp - half_chord) - max(0.0_dp, 0.5_dp - x(2) - half_chord))
    end do
    share = share / strips
  end function

  !> The line that cuts off the cell's fraction, with Youngs's normal.
  pure function segment(i, j) result(ends)
    integer, intent(in) :: i, j
    real(dp), parameter :: weights(3) = [1, 2, 1]
    real(dp) :: ends(2, 2), normal(2), tangent(2), small, large, share, height, from, to
    integer :: axis
    normal(1) = sum(weights * (fraction(i - 1, j - 1:j + 1) - fraction(i + 1, j - 1:j + 1)))
    normal(2) = sum(weights * (fraction(i - 1:i + 1, j - 1) - fraction(i - 1:i + 1, j + 1)))
    normal = normal / sqrt(sum(normal**2))
    small = minval(abs(normal))
    large = maxval(abs(normal))
    ! The lesser part of the cell is a triangle or a trapezium. `height` is from the cell's middle.
    share = min(fraction(i, j), 1 - fraction(i, j))
    height = (0.5_dp - share) * large
    if (2 * share * large < small) height = (small + large) / 2 - sqrt(2 * share * small * large)
    height = sign(height, fraction(i, j) - 0.5_dp)
    tangent = [-normal(2), normal(1)]
    from = -1
    to = 1
    do axis = 1, 2
      if (abs(tangent(axis)) < 1e-12_dp) cycle
      from = max(from, (-sign(0.5_dp, tangent(axis)) - height * normal(axis)) / tangent(axis))
      to = min(to, (sign(0.5_dp, tangent(axis)) - height * normal(axis)) / tangent(axis))
    end do
    ends(:, 1) = middle(i, j) + h * (height * normal + from * tangent)
    ends(:, 2) = middle(i, j) + h * (height * normal + to * tangent)
  end function
end program
