module checks
  use blockfmm, only: fmm_last_error
  implicit none
contains
  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (condition) return
    print '(4a)', 'failed: ', what, '; last error: ', fmm_last_error()
    stop 1
  end subroutine
end module
