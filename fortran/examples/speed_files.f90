!> Reads a raw speed model, and the command line that describes it.
module speed_files
  use, intrinsic :: iso_c_binding, only: dp => c_double, sp => c_float, i8 => c_int64_t
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private
  public :: argument, fail, read_list, read_model

contains

  subroutine fail(message)
    character(len=*), intent(in) :: message
    write (error_unit, '(2a)') 'error: ', message
    flush (error_unit)
    stop 1
  end subroutine

  function argument(number) result(text)
    integer, intent(in) :: number
    character(len=:), allocatable :: text
    integer :: length
    call get_command_argument(number, length=length)
    allocate (character(len=length) :: text)
    if (length > 0) call get_command_argument(number, text)
  end function

  !> The numbers in `text`, separated by "x" or commas.
  subroutine read_list(text, name, values)
    character(len=*), intent(in) :: text, name
    real(dp), allocatable, intent(out) :: values(:)
    character(len=:), allocatable :: rest
    real(dp) :: value
    integer :: last, status
    allocate (values(0))
    rest = text // ','
    do while (len(rest) > 0)
      last = scan(rest, 'x,') - 1
      status = verify(rest(:last), '0123456789.+-eE')
      if (status == 0) read (rest(:last), *, iostat=status) value
      if (status /= 0) call fail(name // ' "' // text // '" is not a list of numbers')
      values = [values, value]
      rest = rest(last + 2:)
    end do
  end subroutine

  !> The file holds float32 in this machine's byte order, with the first index fastest.
  subroutine read_model(path, size_text, spacing_text, extents, spacing, speed)
    character(len=*), intent(in) :: path, size_text, spacing_text
    integer, allocatable, intent(out) :: extents(:)
    real(dp), allocatable, intent(out) :: spacing(:)
    real(sp), allocatable, intent(out) :: speed(:, :, :)
    integer, parameter :: unit = 21
    real(dp), allocatable :: given(:)
    integer(i8) :: bytes, nodes
    integer :: n(3), status
    character(len=300) :: message
    logical :: exists

    call read_list(size_text, 'the size', given)
    if (size(given) > 3 .or. any(given < 1 .or. given > 1e9_dp .or. given > aint(given)) .or. &
        product(given) > 1e15_dp) then
      call fail('the size "' // size_text // '" must be one to three whole numbers, as in 281x1361')
    end if
    extents = nint(given)
    n = reshape(extents, [3], pad=[1])
    nodes = product(int(n, i8))
    call read_list(spacing_text, 'the spacing', spacing)
    if (size(spacing) == 1) spacing = spread(spacing(1), 1, size(extents))

    inquire (file=path, exist=exists, size=bytes)
    if (.not. exists) call fail('there is no file "' // path // '"')
    open (unit, file=path, access='stream', action='read', status='old', iostat=status, &
        iomsg=message)
    if (status /= 0) call fail(trim(message))
    if (bytes /= 4 * nodes) then
      write (message, '(a, i0, 3a, i0)') '" has ', bytes, ' bytes, but ', size_text(:min(len(size_text), 99)), &
          ' values of float32 need ', 4 * nodes
      call fail('"' // path // trim(message))
    end if
    allocate (speed(n(1), n(2), n(3)))
    read (unit, iostat=status, iomsg=message) speed
    if (status /= 0) call fail('cannot read "' // path // '": ' // trim(message))
    close (unit)
  end subroutine
end module
