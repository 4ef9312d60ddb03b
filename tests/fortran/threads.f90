!> One solver for each OpenMP thread, each with workers of its own, beside large private arrays.
program threads
  use blockfmm
  use checks
  use omp_lib
  implicit none
  double precision, save :: private_array(300000)
  !$omp threadprivate(private_array)
  integer :: done
  done = 0
  !$omp parallel num_threads(4) reduction(+:done)
  private_array = 1
  done = work(omp_get_thread_num())
  !$omp end parallel
  call check(done == 4 * 300, 'every round on every thread')

contains

  integer function work(me) result(right)
    integer, intent(in) :: me
    type(fmm_solver) :: solver
    real, allocatable :: phi(:, :, :)
    character(len=80) :: text, expected
    integer :: round, n, i, stat
    right = 0
    do round = 1, 300
      n = merge(48, 5 + me, round <= 3)
      allocate (phi(n, n, n))
      do i = 1, n
        phi(i, :, :) = 3 * (i - 2.5)
      end do
      call fmm_create(solver, [n, n, n], [1.0, 1.0, 1.0])
      call fmm_set_threads(solver, 2)
      call fmm_set_mask(solver, phi > 999)
      call fmm_redistance(solver, phi)
      call fmm_set_order(solver, 10 + me, stat, text)
      write (expected, '(a, i0)') 'order is ', 10 + me
      if (abs(phi(n, n, n) - (n - 2.5)) < 1e-4 .and. index(text, trim(expected)) == 1) right = right + 1
      call fmm_free(solver)
      deallocate (phi)
    end do
  end function
end program
