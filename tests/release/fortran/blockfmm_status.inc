! Statuses, messages, and scalars of any kind.
!
! A procedure's checks share one status, and the first that fails sets the message. Scalars and
! `stat` are unlimited polymorphic, so that hosts may change their default kinds.

pure integer function text_length(text)
  type(c_ptr), intent(in) :: text
  text_length = int(c_strlen(text))
end function

subroutine copy_text(from, to)
  type(c_ptr), intent(in) :: from
  character(len=*), intent(out) :: to
  character(kind=c_char), pointer :: letters(:)
  integer :: i
  call c_f_pointer(from, letters, [text_length(from)])
  to = ''
  do i = 1, min(len(to), size(letters))
    to(i:i) = letters(i)
  end do
end subroutine

! These two avoid a deferred length, which gfortran keeps in a variable that threads share.

!> The library's version, such as "0.1.0".
function version() result(text)
  character(len=text_length(c_version())) :: text
  call copy_text(c_version(), text)
end function

!> The message of the last error on this thread.
function last_error() result(text)
  character(len=text_length(c_last_error())) :: text
  call copy_text(c_last_error(), text)
end function

!> Hands the status of a C function to `stat` and `errmsg`. Without `stat`, an error stops.
subroutine fmm_check(name, status, stat, errmsg)
  character(len=*), intent(in) :: name
  integer(c_int), intent(in) :: status
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  logical :: stored
  stored = .false.
  if (present(stat)) call put_integer(int(status, c_int64_t), stat, stored)
  if (status >= 0) return
  if (present(errmsg)) call copy_text(c_last_error(), errmsg)
  if (stored) return
  write (error_unit, '(3a)') name, ': ', last_error()
  flush (error_unit)
  stop 1
end subroutine

subroutine reject(message, status)
  character(len=*), intent(in) :: message
  integer(c_int), intent(inout) :: status
  if (status == FMM_OK) status = c_reject(c_null_ptr, message // c_null_char)
end subroutine

!> Makes the other ranks' job fail with this one's.
subroutine share_rejection(solver, status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(inout) :: status
  if (status /= FMM_OK) status = c_reject(solver%handle, last_error() // c_null_char)
end subroutine

!> The first check of every call.
function created(solver) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int) :: status
  status = FMM_OK
  if (c_associated(solver%handle)) return
  call reject('the solver has not been created; call fmm_create first', status)
end function

!> Rejects a list of `given` entries where `wanted` are needed.
subroutine check_length(name, given, wanted, status)
  character(len=*), intent(in) :: name
  integer, intent(in) :: given, wanted
  integer(c_int), intent(inout) :: status
  character(len=80) :: text
  if (given == wanted) return
  write (text, '(a, i0, a, i0)') ' has the length ', given, '; it must be ', wanted
  call reject(name // trim(text), status)
end subroutine

!> A value that `to` cannot hold becomes the largest that it can.
subroutine put_integer(value, to, stored)
  integer(c_int64_t), intent(in) :: value
  class(*), intent(inout) :: to
  logical, intent(out) :: stored
  stored = .true.
  select type (to)
  type is (integer(c_int64_t))
    to = value
  type is (integer(c_int32_t))
    to = int(min(value, int(huge(to), c_int64_t)), c_int32_t)
  class default
    stored = .false.
  end select
end subroutine

subroutine put_result(name, value, to, status)
  character(len=*), intent(in) :: name
  integer(c_int64_t), intent(in) :: value
  class(*), intent(inout) :: to
  integer(c_int), intent(inout) :: status
  logical :: stored
  call put_integer(value, to, stored)
  if (stored) return
  status = FMM_OK
  call reject(name // ' must be an integer of 32 or 64 bits', status)
end subroutine

function as_integer(name, from, status) result(value)
  character(len=*), intent(in) :: name
  class(*), intent(in) :: from
  integer(c_int), intent(inout) :: status
  integer(c_int) :: value
  integer(c_int64_t), parameter :: largest = huge(value)
  value = 0
  select type (from)
  type is (integer(c_int32_t))
    value = max(from, -huge(value))
  type is (integer(c_int64_t))
    value = int(max(-largest, min(from, largest)), c_int)
  class default
    call reject(name // ' must be an integer of 32 or 64 bits', status)
  end select
end function

function as_flag(name, from, status) result(value)
  character(len=*), intent(in) :: name
  class(*), intent(in) :: from
  integer(c_int), intent(inout) :: status
  integer(c_int) :: value
  select type (from)
  type is (logical(c_bool))
    value = merge(1_c_int, 0_c_int, from)
  type is (logical(c_int32_t))
    value = merge(1_c_int, 0_c_int, from)
  type is (logical(c_int64_t))
    value = merge(1_c_int, 0_c_int, from)
  class default
    value = as_integer(name // ', unless logical,', from, status)
  end select
end function

function as_real(name, from, status) result(value)
  character(len=*), intent(in) :: name
  class(*), intent(in) :: from
  integer(c_int), intent(inout) :: status
  real(c_double) :: value
  ! What -fdefault-real-8 makes of a literal such as 1d0.
  integer, parameter :: wide = max(selected_real_kind(30), int(c_double))
  select type (from)
  type is (real(c_double))
    value = from
  type is (real(c_float))
    value = from
  class default
    select type (from)
    type is (real(wide))
      value = real(from, c_double)
    class default
      value = as_integer(name // ', unless real,', from, status)
    end select
  end select
end function
