!> Reads a speed model, and the command line that describes it.
module speed_files
  use, intrinsic :: iso_c_binding, only: dp => c_double, i8 => c_int64_t
  use number_files, only: fail, read_speeds
  implicit none
  private
  public :: argument, fail, read_list, read_model

contains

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

  !> The file holds float32 or float64, with the first index fastest; see module number_files.
  subroutine read_model(path, size_text, spacing_text, extents, spacing, speed)
    character(len=*), intent(in) :: path, size_text, spacing_text
    integer, allocatable, intent(out) :: extents(:)
    real(dp), allocatable, intent(out) :: spacing(:), speed(:, :, :)
    real(dp), allocatable :: given(:)
    integer :: n(3), status

    call read_list(size_text, 'the size', given)
    if (size(given) > 3 .or. any(given < 1 .or. given > 1e9_dp .or. given > aint(given)) .or. &
        product(given) > 1e15_dp) then
      call fail('the size "' // size_text // '" must be one to three whole numbers, as in 281x1361')
    end if
    extents = nint(given)
    n = reshape(extents, [3], pad=[1])
    call read_list(spacing_text, 'the spacing', spacing)
    if (size(spacing) == 1) spacing = spread(spacing(1), 1, size(extents))

    call read_speeds(path, product(int(n, i8)), size_text, given)
    allocate (speed(n(1), n(2), n(3)), stat=status)
    if (status /= 0) call fail('out of memory for the speeds')
    speed = reshape(given, n)
  end subroutine
end module
