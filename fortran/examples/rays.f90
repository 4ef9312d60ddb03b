!> Isochrones and rays from a shot at the surface, in one picture.
!>
!>   rays                                    a built-in layered model
!>   rays marmousi_281x1361.f32              the Marmousi model
!>   rays FILE SIZE SPACING                  any model of depth x offset
program rays
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use blockfmm
  use pictures
  use speed_files
  implicit none
  integer, parameter :: fan = 48
  type(fmm_solver) :: solver
  integer, allocatable :: n(:), picture(:, :, :)
  real(dp), allocatable :: h(:), time(:, :), path(:, :)
  real(dp), allocatable :: model(:, :, :)
  real(dp) :: shot(2), receivers(2, fan), arrivals(fan), worst
  integer :: ray, length, stat

  select case (command_argument_count())
  case (0)
    call build_model()
  case (1)
    call read_model(argument(1), '281x1361', '12.5', n, h, model)
  case (3)
    call read_model(argument(1), argument(2), argument(3), n, h, model)
  case default
    call fail('usage: rays [FILE [SIZE SPACING]]')
  end select
  if (size(n) /= 2) call fail('the model must have two axes, depth and offset')
  allocate (time(n(1), n(2)), path(2, 0))

  call fmm_create(solver, n, h)
  shot = [0.0_dp, 0.5_dp * (n(2) - 1) * h(2)]
  call fmm_set_speed(solver, model)
  call fmm_set_order(solver, 2)
  call fmm_set_source_radius(solver, 5 * maxval(h))
  call fmm_add_source(solver, shot, 0.0_dp)
  call fmm_solve(solver, time)
  call draw_model()

  ! Receivers alternate between the surface and the bottom.
  do ray = 1, fan
    receivers(:, ray) = [real(mod(ray, 2), dp), (ray - 0.5_dp) / fan] * (n - 1) * h
  end do
  call fmm_sample(solver, time, receivers, arrivals)

  worst = 0
  do ray = 1, fan
    call fmm_trace(solver, time, receivers(:, ray), path, length, stat)
    if (stat == FMM_ERROR_UNREACHED) cycle
    if (stat == FMM_ERROR_BUFFER) then
      deallocate (path)
      allocate (path(2, 2 * length))
      call fmm_trace(solver, time, receivers(:, ray), path, length, stat)
    end if
    if (stat /= FMM_OK) call fail(fmm_last_error())
    call draw_ray(path(:, :length))
    worst = max(worst, abs(time_along(path(:, :length)) / arrivals(ray) - 1))
  end do
  call fmm_free(solver)

  call write_png('rays.png', picture)
  print '(a, f6.2, a)', 'the time along each ray matches its arrival to', 100 * worst, ' %'
  if (worst > 0.02_dp) call fail('that is more than 2 %')

contains

  !> Folded layers that get faster with depth, around a fast dome.
  subroutine build_model()
    integer :: i, j
    real(dp) :: depth
    n = [281, 1001]
    h = [12.5_dp, 12.5_dp]
    allocate (model(n(1), n(2), 1))
    do j = 1, n(2)
      do i = 1, n(1)
        depth = i + 18 * sin(j / 70.0_dp)
        model(i, j, 1) = real(1700 + 7 * depth + 150 * sin(depth / 9) &
            + 1500 * exp(-((i - 150) / 45.0_dp)**2 - ((j - 700) / 90.0_dp)**2), dp)
      end do
    end do
  end subroutine

  subroutine draw_model()
    integer, allocatable :: level(:, :)
    integer :: i, j
    real(dp) :: latest, fastest
    latest = maxval(time, time < huge(time))
    fastest = maxval(model)
    allocate (picture(3, n(2), n(1)), level(n(1), n(2)))
    level = int(24 * (min(time, latest) / latest))
    do j = 1, n(2)
      do i = 1, n(1)
        picture(:, j, i) = colour(model(i, j, 1) / fastest)
        if (any(level(i, j) /= [level(max(i - 1, 1), j), level(i, max(j - 1, 1))])) picture(:, j, i) = 255
      end do
    end do
  end subroutine

  subroutine draw_ray(points)
    real(dp), intent(in) :: points(:, :)
    integer :: p, node(2)
    do p = 1, size(points, 2)
      node = nint(points(:, p) / h) + 1
      picture(:, node(2), node(1)) = [200, 20, 20]
    end do
  end subroutine

  real(dp) function time_along(points)
    real(dp), intent(in) :: points(:, :)
    real(dp) :: speeds(size(points, 2))
    integer :: last
    last = size(points, 2)
    call fmm_sample(solver, model, points, speeds)
    time_along = sum(2 * sqrt(sum((points(:, 2:) - points(:, :last - 1))**2, 1)) &
        / (speeds(2:) + speeds(:last - 1)))
  end function
end program
