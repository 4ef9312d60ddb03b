!> A small adaptive host for two_levels.f90: three levels at a ratio of 2, on which a sphere moves along x.
!> It keeps a quarter of the sphere, between two planes of symmetry. Lengths are in coarse cells. For
!> brevity each level has one array for its whole index space, of which the boxes are sections.
module levels
  use, intrinsic :: iso_c_binding, only: dp => c_double
  implicit none
  private
  public :: dp, finest, ghosts, band, level_type, level
  public :: begin, regrid, advect, fill_ghosts, average_down, with_ghosts, error_of_finest, slice

  integer, parameter :: finest = 3, ghosts = 3, edge = 8
  !> The band is one length on all levels.
  real(dp), parameter :: radius = 8, band = 5, move = 0.04_dp

  type :: level_type
    integer :: n(3)
    real(dp) :: h
    real(dp), allocatable :: phi(:, :, :)
    logical, allocatable :: covered(:, :, :)
    !> Each box's first and last cell.
    integer, allocatable :: first(:, :), last(:, :)
  end type

  type(level_type), target, save :: level(finest)
  real(dp), save :: centre = 14

contains

  pure real(dp) function exact(cell, h)
    real(dp), intent(in) :: cell(3), h
    exact = sqrt(sum(((cell - 0.5_dp) * h - [centre, 0.0_dp, 0.0_dp])**2)) - radius
  end function

  subroutine begin()
    integer :: l, n(3), i, j, k
    do l = 1, finest
      n = [32, 16, 16] * 2**(l - 1)
      level(l)%n = n
      level(l)%h = 0.5_dp**(l - 1)
      allocate (level(l)%phi(1 - ghosts:n(1) + ghosts, 1 - ghosts:n(2) + ghosts, 1 - ghosts:n(3) + ghosts))
      allocate (level(l)%covered(n(1), n(2), n(3)))
      level(l)%covered = .true.
      forall (i=1 - ghosts:n(1) + ghosts, j=1 - ghosts:n(2) + ghosts, k=1 - ghosts:n(3) + ghosts)
        level(l)%phi(i, j, k) = exact(real([i, j, k], dp), level(l)%h)
      end forall
    end do
  end subroutine

  !> Level 2 takes the tiles near the contour below z = 8, and level 3 those below z = 4.
  subroutine regrid()
    integer :: l, i, j, k, count, first(3, 2048)
    do l = 1, finest
      call fill_ghosts(l)
      associate (own => level(l))
        own%covered = .false.
        count = 0
        do k = 1, 2 * edge, edge
          do j = 1, own%n(2), edge
            do i = 1, own%n(1), edge
              if (l > 1 .and. all(abs(own%phi(i:i + edge - 1, j:j + edge - 1, k:k + edge - 1)) > 7 * own%h)) cycle
              own%covered(i:i + edge - 1, j:j + edge - 1, k:k + edge - 1) = .true.
              count = count + 1
              first(:, count) = [i, j, k]
            end do
          end do
        end do
        own%first = first(:, :count)
        own%last = own%first + edge - 1
      end associate
    end do
  end subroutine

  function with_ghosts(own, box) result(values)
    type(level_type), intent(in), target :: own
    integer, intent(in) :: box
    real(dp), pointer :: values(:, :, :)
    integer :: low(3), high(3)
    low = own%first(:, box) - ghosts
    high = own%last(:, box) + ghosts
    values => own%phi(low(1):high(1), low(2):high(2), low(3):high(3))
  end function

  !> Interpolates linearly into the cells that no box covers, and mirrors the level at its faces.
  subroutine fill_ghosts(l)
    integer, intent(in) :: l
    integer :: i, j, k, layer
    associate (own => level(l), n => level(l)%n)
      do k = 1, min(n(3), 2 * edge + ghosts)
        do j = 1, n(2)
          do i = 1, n(1)
            if (.not. own%covered(i, j, k)) own%phi(i, j, k) = from_coarse(level(l - 1), [i, j, k])
          end do
        end do
      end do
      do layer = 1, ghosts
        own%phi([1 - layer, n(1) + layer], :, :) = own%phi([layer, n(1) + 1 - layer], :, :)
        own%phi(:, [1 - layer, n(2) + layer], :) = own%phi(:, [layer, n(2) + 1 - layer], :)
        own%phi(:, :, [1 - layer, n(3) + layer]) = own%phi(:, :, [layer, n(3) + 1 - layer])
      end do
    end associate
  end subroutine

  pure real(dp) function from_coarse(coarse, cell)
    type(level_type), intent(in) :: coarse
    integer, intent(in) :: cell(3)
    integer :: low(3), i, j, k
    real(dp) :: weights(3, 0:1)
    low = cell / 2
    weights(:, 1) = 0.25_dp + 0.5_dp * mod(cell, 2)
    weights(:, 0) = 1 - weights(:, 1)
    from_coarse = 0
    do k = 0, 1
      do j = 0, 1
        do i = 0, 1
          from_coarse = from_coarse + weights(1, i) * weights(2, j) * weights(3, k) * &
              coarse%phi(low(1) + i, low(2) + j, low(3) + k)
        end do
      end do
    end do
  end function

  !> One step at a constant velocity, by cubic interpolation at the point that each cell comes from.
  subroutine advect()
    integer :: l
    real(dp) :: c
    do l = 1, finest
      call fill_ghosts(l)
    end do
    do l = 1, finest
      c = move / level(l)%h
      associate (phi => level(l)%phi, n => level(l)%n(1))
        phi(1:n, :, :) = (c + 1) * (c - 2) * ((c - 1) * phi(1:n, :, :) - c * phi(0:n - 1, :, :)) / 2 + &
            c * (c - 1) * ((c + 1) * phi(-1:n - 2, :, :) - (c - 2) * phi(2:n + 1, :, :)) / 6
      end associate
    end do
    centre = centre + move
  end subroutine

  !> A covered coarse cell keeps a value: that of the fine level at its centre, by cubic interpolation.
  subroutine average_down()
    real(dp), parameter :: w(4) = [-1, 9, 9, -1] / 16.0_dp
    integer :: l, i, j, k, m
    do l = finest, 2, -1
      call fill_ghosts(l)
      do k = 2, 2 * edge, 2
        do j = 2, level(l)%n(2), 2
          do i = 2, level(l)%n(1), 2
            if (.not. level(l)%covered(i, j, k)) cycle
            level(l - 1)%phi(i / 2, j / 2, k / 2) = &
                dot_product(w, [(dot_product(w, matmul(level(l)%phi(i - 2:i + 1, j - 2:j + 1, m), w)), m=k - 2, k + 1)])
          end do
        end do
      end do
    end do
  end subroutine

  !> Over the fine cells within one cell of the contour, in fine cells.
  real(dp) function error_of_finest() result(error)
    integer :: i, j, k
    real(dp) :: distance
    error = 0
    associate (own => level(finest))
      do k = 1, own%n(3)
        do j = 1, own%n(2)
          do i = 1, own%n(1)
            distance = exact(real([i, j, k], dp), own%h)
            if (own%covered(i, j, k) .and. abs(distance) < own%h) then
              error = max(error, abs(own%phi(i, j, k) - distance) / own%h)
            end if
          end do
        end do
      end do
    end associate
  end function

  !> The plane y = 0, from the finest level that covers each cell.
  function slice() result(picture)
    real(dp), allocatable :: picture(:, :)
    integer :: l, i, k, cell(2)
    allocate (picture(level(finest)%n(1), level(finest)%n(3)))
    do l = 1, finest
      do k = 1, size(picture, 2)
        do i = 1, size(picture, 1)
          cell = ([i, k] - 1) / 2**(finest - l) + 1
          if (level(l)%covered(cell(1), 1, cell(2))) picture(i, k) = level(l)%phi(cell(1), 1, cell(2))
        end do
      end do
    end do
  end function
end module
