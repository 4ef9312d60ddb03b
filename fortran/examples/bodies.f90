!> A built-in surface of triangles: two rings that pass through each other.
module bodies
  use, intrinsic :: iso_c_binding, only: dp => c_double
  implicit none
  private
  public :: linked_rings

  real(dp), parameter :: ring = 1, tube = 0.35_dp, pi = 3.141592653589793_dp
  integer, parameter :: around = 96, across = 48

contains

  !> The first ring lies in the x-z plane, and the second in the x-y plane.
  pure function on_ring(which, i, j) result(x)
    integer, intent(in) :: which, i, j
    real(dp) :: x(3), u, v
    u = 2 * pi * mod(i, around) / around
    v = 2 * pi * mod(j, across) / across
    x = [(ring + tube * cos(v)) * cos(u), (ring + tube * cos(v)) * sin(u), tube * sin(v)]
    if (which == 1) x = [x(1), -x(3), x(2)]
    x(1) = x(1) + (which - 1.5_dp) * ring
  end function

  !> The indices of `corners` are the axis, the corner and the triangle.
  subroutine linked_rings(corners)
    real(dp), allocatable, intent(out) :: corners(:, :, :)
    integer :: which, i, j, half, count
    allocate (corners(3, 3, 4 * around * across))
    count = 0
    do which = 1, 2
      do j = 1, across
        do i = 1, around
          do half = 0, 1
            count = count + 1
            corners(:, 1, count) = on_ring(which, i, j)
            corners(:, 2, count) = on_ring(which, i + 1, j + half)
            corners(:, 3, count) = on_ring(which, i + 1 - half, j + 1)
          end do
        end do
      end do
    end do
  end subroutine
end module
