!> The paper's cases against an independent solver.
program answers
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use blockfmm
  use checks
  implicit none
  integer, parameter :: n = 128
  real(dp), parameter :: h = 1.0_dp / n, pi = 4 * atan(1.0_dp)
  real(dp), parameter :: corners(2, 4) = reshape([0.8779745232957331_dp, 0.8779745232957331_dp, &
      0.8521269744135348_dp, 0.8556135940746011_dp, 0.6652936017549621_dp, 1.03813172564706_dp, &
      4.057256949858893_dp, 3.4186737639515075_dp], [2, 4])
  real(dp), allocatable :: speed(:, :, :), time(:, :, :)
  type(fmm_solver) :: solver
  integer :: number, i, j, k

  allocate (speed(n, n, n), time(-1:n + 2, -1:n + 2, -1:n + 2))
  call fmm_create(solver, [n, n, n], [h, h, h])
  do number = 1, 4
    do k = 1, n
      do j = 1, n
        do i = 1, n
          speed(i, j, k) = speed_at(([i, j, k] - 0.5_dp) * h - 0.5_dp)
        end do
      end do
    end do
    time = -1
    time(64:65, 64:65, 64:65) = sqrt(0.75_dp) * h / speed(64:65, 64:65, 64:65)
    call fmm_set_speed(solver, speed)
    call fmm_solve_known(solver, time(1:n, 1:n, 1:n))
    call check(all(abs([time(1, 1, 1), time(n, n, n)] - corners(:, number)) < 1e-12_dp), 'corners')
    call check(count(time >= huge(time)) == merge(497608, 0, number == 4), 'barriers')
    call check(count(time < 0) == (n + 4)**3 - n**3, 'ghosts')
  end do
  call fmm_free(solver)
  deallocate (speed, time)

contains

  real(dp) function speed_at(x)
    real(dp), intent(in) :: x(3)
    real(dp) :: depth(4)
    depth = sqrt(sum(x**2)) - [0.15_dp, 0.25_dp, 0.35_dp, 0.45_dp]
    speed_at = 1
    if (number == 2) speed_at = 1 + 0.5_dp * product(sin(20 * pi * x))
    if (number == 3) speed_at = 1 - 0.99_dp * product(sin(2 * pi * x))
    if (number == 4 .and. any(depth > 0 .and. depth < 1.0_dp / 24 .and. &
        (sqrt(sum(x(:2)**2)) >= [0.05_dp, 0.1_dp, 0.1_dp, 0.1_dp] .or. x(3) * [-1, 1, -1, 1] < 0))) speed_at = 0
  end function
end program
