!> A redistancing of Spot and a solve on Marmousi, from the two files that the arguments name, have the
!> bits of the serial march.
program real_data
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  real(c_float), allocatable :: spot(:, :, :), speed(:, :, :)
  real(c_double), allocatable :: results(:, :, :, :)
  type(fmm_solver) :: solver
  integer :: turn

  allocate (spot(56, 92, 92), speed(281, 1361, 1))
  call read_file(1, spot)
  call read_file(2, speed)

  allocate (results(56, 92, 92, 2))
  call fmm_create(solver, shape(spot), [0.0225, 0.0225, 0.0225])
  call fmm_set_interface(solver, FMM_INTERFACE_CLOSEST)
  do turn = 1, 2
    call choose_method(turn)
    results(:, :, :, turn) = 1.5 * spot
    call fmm_redistance(solver, results(:, :, :, turn))
  end do
  call check(sum(abs(results(:, :, :, 1) - spot)) < 0.1 * 0.0225 * size(spot), 'the distance to Spot')
  call compare_and_free('Spot')

  allocate (results(281, 1361, 1, 2))
  call fmm_create(solver, [281, 1361], [12.5, 12.5])
  call fmm_set_speed(solver, speed)
  call fmm_add_source(solver, [6.25, 8506.25], 0.0)
  do turn = 1, 2
    call choose_method(turn)
    call fmm_solve(solver, results(:, :, :, turn))
  end do
  call check(abs(results(281, 681, 1, 1) - 1.46) < 0.02, 'the time through Marmousi')
  call compare_and_free('Marmousi')

contains

  subroutine read_file(argument, values)
    integer, intent(in) :: argument
    real(c_float), intent(out) :: values(:, :, :)
    character(len=4096) :: path
    call get_command_argument(argument, path)
    open (10, file=path, access='stream', action='read')
    read (10) values
    close (10)
  end subroutine

  !> First the default on two threads, and then the serial march.
  subroutine choose_method(turn)
    integer, intent(in) :: turn
    call fmm_set_order(solver, 2)
    call fmm_set_threads(solver, 2)
    call fmm_set_method(solver, merge(FMM_METHOD_AUTO, FMM_METHOD_HEAP, turn == 1))
    call fmm_set_block_size(solver, huge(0_c_int))
  end subroutine

  subroutine compare_and_free(name)
    character(len=*), intent(in) :: name
    call check(all(transfer(results(:, :, :, 1), [0_c_int64_t]) == transfer(results(:, :, :, 2), [0_c_int64_t])), name)
    deallocate (results)
    call fmm_free(solver)
  end subroutine
end program
