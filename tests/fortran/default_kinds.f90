!> A host in the default kinds. It prints a hash of its double-precision results, which must not
!> depend on the compiler's options, and checks that no floating-point flag was raised.
program default_kinds
  use, intrinsic :: ieee_exceptions
  use, intrinsic :: iso_c_binding, only: dp => c_double, i8 => c_int64_t
  use blockfmm
  use checks
  implicit none
  integer, parameter :: n = 40
  type(fmm_solver) :: solver
  real(dp), allocatable :: phi(:, :, :), time(:, :, :)
  real, allocatable :: speed(:, :, :)
  logical, allocatable :: solid(:, :, :)
  integer(i8), allocatable :: signalling(:), bits(:)
  integer(i8) :: hash
  logical(4) :: raised(3)
  integer :: i, j, k, stat

  allocate (phi(0:n + 1, 0:n + 1, 0:n + 1), time(0:n + 1, 0:n + 1, 0:n + 1), speed(n, n, n), solid(n, n, n))
  allocate (signalling(size(phi)), bits(2 * size(phi)))
  signalling = 9218868437227405313_i8
  phi = reshape(transfer(signalling, phi), shape(phi))
  time = phi
  do k = 1, n
    do j = 1, n
      do i = 1, n
        phi(i, j, k) = (i - 20)**2 + (j - 17)**2 + (k - 22)**2 - 99
        speed(i, j, k) = real(mod(i * j + k, 9))
        solid(i, j, k) = mod(i + 3 * j + 7 * k, 31) == 0
      end do
    end do
  end do

  call ieee_set_flag(ieee_usual, .false._4)
  call fmm_create(solver, [n, n, n], [0.5, 0.25, 1.0], stat)
  call fmm_set_threads(solver, 2)
  call fmm_set_order(solver, 2)
  call fmm_set_periodic(solver, 3, .true.)
  call fmm_set_interface(solver, FMM_INTERFACE_CUBIC)
  call fmm_set_speed(solver, speed)
  call fmm_set_mask(solver, solid)
  call fmm_add_source(solver, [3.25, 4.0, 5.5], 1d0)
  call fmm_solve(solver, time(1:n, 1:n, 1:n))
  call fmm_set_band(solver, 4.5, FMM_OUTSIDE_FAR)
  call fmm_redistance(solver, phi(:n - 1, 1:n, 1:n), stat=stat)
  call check(stat == FMM_ERROR_ARGUMENT, 'a NaN is refused')
  call fmm_redistance(solver, phi(1:n, 1:n, 1:n), stat=stat)
  call fmm_free(solver)
  call ieee_get_flag(ieee_usual, raised)
  call check(stat == FMM_OK .and. .not. any(raised), 'no flag is raised')

  bits = [transfer(phi, bits), transfer(time, bits)]
  hash = 0
  do i = 1, size(bits)
    hash = ieor(ishftc(hash, 7), bits(i))
  end do
  print '(z16)', hash
  deallocate (phi, time, speed, solid, signalling, bits)
end program
