!> The host code of the vortex examples: a drop in the unit square is stretched by a vortex that
!> then reverses, so it should return as it began. `offset` places a subdomain in the whole grid.
module vortex
  use, intrinsic :: iso_c_binding, only: dp => c_double
  implicit none
  private
  public :: dp, n, ghosts, h, steps, drop, advect, wrap, area, report

  integer, parameter :: n = 160, ghosts = 3, steps = 640
  real(dp), parameter :: h = 1.0_dp / n, period = 2, dt = period / steps, pi = 4 * atan(1.0_dp)

  abstract interface
    subroutine ghost_filler(phi)
      import
      real(dp), intent(inout) :: phi(1 - ghosts:, 1 - ghosts:)
    end subroutine
  end interface

contains

  function drop(extents, offset) result(phi)
    integer, intent(in) :: extents(2), offset(2)
    real(dp) :: phi(extents(1), extents(2))
    integer :: i, j
    do j = 1, extents(2)
      do i = 1, extents(1)
        phi(i, j) = sqrt(sum((([i, j] + offset - 0.5_dp) * h - [0.5_dp, 0.75_dp])**2)) - 0.15_dp
      end do
    end do
  end function

  !> Velocity times the fifth-order upwind slope at the middle of seven values.
  pure real(dp) function flux(velocity, values)
    real(dp), intent(in) :: velocity, values(7)
    real(dp), parameter :: weights(6) = [-2, 15, -60, 20, 30, -3] / (60 * h)
    flux = max(velocity, 0.0_dp) * sum(weights * values(1:6)) &
        - min(velocity, 0.0_dp) * sum(weights * values(7:2:-1))
  end function

  !> One step of third-order Runge-Kutta.
  subroutine advect(phi, offset, step, fill_ghosts)
    real(dp), intent(inout) :: phi(1 - ghosts:, 1 - ghosts:)
    integer, intent(in) :: offset(2), step
    procedure(ghost_filler) :: fill_ghosts
    real(dp), parameter :: kept(3) = [0.0_dp, 0.75_dp, 1 / 3.0_dp], at(3) = [0.0_dp, 1.0_dp, 0.5_dp]
    real(dp), dimension(size(phi, 1) - 2 * ghosts, size(phi, 2) - 2 * ghosts) :: start, rate
    real(dp) :: once(n), twice(n), strength
    integer :: i, j, nx, ny, stage
    nx = size(start, 1)
    ny = size(start, 2)
    once = sin(pi * h * [(i - 0.5_dp, i = 1, n)])**2
    twice = sin(2 * pi * h * [(i - 0.5_dp, i = 1, n)])
    start = phi(1:nx, 1:ny)
    do stage = 1, 3
      call fill_ghosts(phi)
      strength = cos(pi * (step - 1 + at(stage)) * dt / period)
      do j = 1, ny
        do i = 1, nx
          rate(i, j) = flux(-strength * once(i + offset(1)) * twice(j + offset(2)), phi(i - 3:i + 3, j)) &
              + flux(strength * twice(i + offset(1)) * once(j + offset(2)), phi(i, j - 3:j + 3))
        end do
      end do
      phi(1:nx, 1:ny) = kept(stage) * start + (1 - kept(stage)) * (phi(1:nx, 1:ny) - dt * rate)
    end do
  end subroutine

  !> Fills the ghosts of the whole, periodic grid.
  subroutine wrap(phi)
    real(dp), intent(inout) :: phi(1 - ghosts:, 1 - ghosts:)
    phi(:0, 1:n) = phi(n - ghosts + 1:n, 1:n)
    phi(n + 1:, 1:n) = phi(1:ghosts, 1:n)
    phi(1:n, :0) = phi(1:n, n - ghosts + 1:n)
    phi(1:n, n + 1:) = phi(1:n, 1:ghosts)
  end subroutine

  !> The area where a signed distance is negative.
  pure real(dp) function area(phi)
    real(dp), intent(in) :: phi(:, :)
    area = h**2 * sum(max(0.0_dp, min(1.0_dp, 0.5_dp - phi / h)))
  end function

  !> Stops unless the drop has kept its area to 1 %.
  subroutine report(first, last)
    real(dp), intent(in) :: first, last
    print '(a, i0, a, f8.4, a)', 'area loss after ', steps, ' steps:', 100 * (1 - last / first), ' %'
    if (abs(1 - last / first) > 0.01_dp) stop 1
  end subroutine
end module
