!> A drop that goes round a circle, on two levels. The coarse level is one array. The fine one is the
!> boxes near the drop, chosen anew in every step; its outermost nodes are fixed at the coarse values.
program two_levels
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use blockfmm
  use pictures, only: write_level_set
  implicit none
  integer, parameter :: coarse_n = 64, ratio = 4, n = ratio * coarse_n, edge = 16, tiles = n / edge, steps = 40
  real(dp), parameter :: h = 1.0_dp / n, radius = 0.15_dp, pi = 3.141592653589793_dp
  type(fmm_solver) :: coarse_solver, fine_solver
  real(dp) :: coarse(coarse_n, coarse_n), fine(edge, edge, tiles**2), centre(2), distance, error
  integer :: first(2, tiles**2), boxes, box, step, i, j
  logical :: refined(0:tiles + 1, 0:tiles + 1), fixed(edge, edge)

  call create(coarse_solver, coarse_n)
  call create(fine_solver, n)
  error = 0
  do step = 1, steps
    ! In place of the host's advection, the moved drop comes as a level set that is no distance.
    centre = 0.5_dp + 0.2_dp * [cos(2 * pi * step / steps), sin(2 * pi * step / steps)]
    do j = 1, coarse_n
      do i = 1, coarse_n
        coarse(i, j) = advected(([i, j] - 0.5_dp) * ratio * h)
      end do
    end do
    call fmm_redistance(coarse_solver, coarse)

    call regrid()
    call fmm_set_boxes(fine_solver, first(:, :boxes), spread([edge, edge], 2, boxes))
    do box = 1, boxes
      call fill(box)
      call fmm_put_box(fine_solver, box, FMM_ARRAY_PHI, fine(:, :, box))
      call fmm_put_box_flags(fine_solver, box, FMM_FLAGS_FIXED, fixed)
    end do
    call fmm_run_boxes(fine_solver, FMM_JOB_REDISTANCE)
    do box = 1, boxes
      call fmm_get_box(fine_solver, box, FMM_ARRAY_PHI, fine(:, :, box))
      do j = 1, edge
        do i = 1, edge
          distance = exact(position(first(:, box) + [i, j] - 1))
          ! Farther out, the fine level has the coarse one's error.
          if (abs(distance) < 5 * h) error = max(error, abs(fine(i, j, box) - distance) / h)
        end do
      end do
    end do
  end do
  call fmm_free(coarse_solver)
  call fmm_free(fine_solver)

  print '(i0, a, i0, a, f7.4)', steps, ' regrids, the last to ', boxes, &
      ' boxes; the largest error within 5 fine cells is', error
  call draw()
  if (error > 0.05_dp) stop 1

contains

  subroutine create(solver, nodes)
    type(fmm_solver), intent(inout) :: solver
    integer, intent(in) :: nodes
    call fmm_create(solver, [nodes, nodes], [1.0_dp, 1.0_dp] / nodes)
    call fmm_set_order(solver, 2)
    call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  end subroutine

  pure function position(node) result(x)
    integer, intent(in) :: node(2)
    real(dp) :: x(2)
    x = (node - 0.5_dp) * h
  end function

  pure real(dp) function exact(x)
    real(dp), intent(in) :: x(2)
    exact = sqrt(sum((x - centre)**2)) - radius
  end function

  pure real(dp) function advected(x)
    real(dp), intent(in) :: x(2)
    advected = exact(x) * (1.5_dp + sin(7 * x(1) + 5 * x(2)))
  end function

  !> The coarse level at a fine node, by linear interpolation.
  pure real(dp) function from_coarse(node)
    integer, intent(in) :: node(2)
    real(dp) :: at(2)
    integer :: low(2)
    at = position(node) / (ratio * h) + 0.5_dp
    low = max(1, min(int(at), coarse_n - 1))
    at = at - low
    from_coarse = dot_product([1 - at(1), at(1)], &
        matmul(coarse(low(1):low(1) + 1, low(2):low(2) + 1), [1 - at(2), at(2)]))
  end function

  !> Refines the tiles that have a coarse node within two coarse cells of the drop.
  subroutine regrid()
    integer, parameter :: span = edge / ratio
    integer :: x, y
    refined = .false.
    boxes = 0
    do y = 1, tiles
      do x = 1, tiles
        refined(x, y) = any(abs(coarse(span * (x - 1) + 1:span * x, span * (y - 1) + 1:span * y)) < 2 * ratio * h)
        if (.not. refined(x, y)) cycle
        boxes = boxes + 1
        first(:, boxes) = edge * [x - 1, y - 1] + 1
      end do
    end do
  end subroutine

  !> Sets one box's level set, and `fixed` on its sides that face the coarse level.
  subroutine fill(box)
    integer, intent(in) :: box
    integer :: tile(2), node(2), x, y
    tile = (first(:, box) - 1) / edge + 1
    do y = 1, edge
      do x = 1, edge
        node = first(:, box) + [x, y] - 1
        fixed(x, y) = (x == 1 .and. .not. refined(tile(1) - 1, tile(2))) .or. &
            (x == edge .and. .not. refined(tile(1) + 1, tile(2))) .or. &
            (y == 1 .and. .not. refined(tile(1), tile(2) - 1)) .or. &
            (y == edge .and. .not. refined(tile(1), tile(2) + 1))
        fine(x, y, box) = merge(from_coarse(node), advected(position(node)), fixed(x, y))
      end do
    end do
  end subroutine

  !> The fine level, on a plain ground.
  subroutine draw()
    real(dp), allocatable :: whole(:, :)
    integer :: b
    allocate (whole(n, n))
    whole = maxval(abs(fine(:, :, :boxes)))
    do b = 1, boxes
      whole(first(1, b):first(1, b) + edge - 1, first(2, b):first(2, b) + edge - 1) = fine(:, :, b)
    end do
    call write_level_set('two_levels.png', whole)
  end subroutine
end program
