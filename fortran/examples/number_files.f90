!> Reads speeds as programs save them: float32 or float64, in either byte order, raw or in the
!> records of a sequential Fortran file. The size and the records tell the layout, and the values
!> tell the byte order.
module number_files
  use, intrinsic :: iso_c_binding, only: dp => c_double, sp => c_float, byte => c_int8_t, &
      i4 => c_int32_t, i8 => c_int64_t
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private
  public :: fail, little, number, read_bytes, read_speeds, word

  integer, parameter :: little = 1, big = 2
  character(len=*), parameter :: order_names(2) = ['little-endian', 'big-endian   ']

contains

  subroutine fail(message)
    character(len=*), intent(in) :: message
    write (error_unit, '(2a)') 'error: ', message
    flush (error_unit)
    stop 1
  end subroutine

  subroutine read_bytes(path, bytes)
    character(len=*), intent(in) :: path
    integer(byte), allocatable, intent(out) :: bytes(:)
    integer, parameter :: unit = 21
    character(len=300) :: message
    integer(i8) :: length
    integer :: status
    logical :: exists
    inquire (file=path, exist=exists, size=length)
    if (.not. exists) call fail('there is no file "' // path // '"')
    open (unit, file=path, access='stream', action='read', status='old', iostat=status, iomsg=message)
    if (status /= 0) call fail(trim(message))
    allocate (bytes(max(length, 0_i8)), stat=status)
    if (status /= 0) call fail('out of memory for "' // path // '"')
    read (unit, iostat=status, iomsg=message) bytes
    if (status /= 0) call fail('cannot read "' // path // '": ' // trim(message))
    close (unit)
  end subroutine

  !> The signed integer that four or eight bytes stand for.
  pure integer(i8) function word(bytes, order)
    integer(byte), intent(in) :: bytes(:)
    integer, intent(in) :: order
    integer :: i, n
    n = size(bytes)
    word = bytes(merge(n, 1, order == little))
    do i = 2, n
      word = ior(ishft(word, 8), iand(int(bytes(merge(n + 1 - i, i, order == little)), i8), 255_i8))
    end do
  end function

  !> The bytes of data in a file of records, each between two markers that hold its length, or -1 if
  !> it is no such file. The parts of a long record have negative markers. With `pack`, it also
  !> moves the data to the front.
  integer(i8) function record_data(bytes, marker, order, pack) result(total)
    integer(byte), intent(inout) :: bytes(:)
    integer, intent(in) :: marker, order
    logical, intent(in) :: pack
    integer(i8) :: at, length, left, i
    total = 0
    at = 0
    do while (at + 2 * marker <= size(bytes, kind=i8))
      left = size(bytes, kind=i8) - at - 2 * marker
      length = word(bytes(at + 1:at + marker), order)
      if (length > left .or. length < -left) exit
      length = abs(length)
      if (all(word(bytes(at + marker + length + 1:at + 2 * marker + length), order) /= [length, -length])) exit
      do i = 1, merge(length, 0_i8, pack)
        bytes(total + i) = bytes(at + marker + i)
      end do
      total = total + length
      at = at + length + 2 * marker
    end do
    if (at /= size(bytes, kind=i8)) total = -1
  end function

  pure real(dp) function number(bytes, order)
    integer(byte), intent(in) :: bytes(:)
    integer, intent(in) :: order
    if (size(bytes) == 4) then
      number = transfer(int(word(bytes, order), i4), 0.0_sp)
    else
      number = transfer(word(bytes, order), 0.0_dp)
    end if
  end function

  !> How unlike speeds the numbers are: the mean of their binary exponents' sizes, in which one that
  !> is negative counts as the largest. Reversed bytes scatter the exponents over their whole range.
  pure real(dp) function oddness(bytes, width, order)
    integer(byte), intent(in) :: bytes(:)
    integer, intent(in) :: width, order
    integer(i8) :: at, bits, bias, moving
    bias = merge(127, 1023, width == 4)
    oddness = 0
    moving = 0
    do at = 0, size(bytes, kind=i8) - width, width
      bits = word(bytes(at + 1:at + width), order)
      if (bits == 0) cycle
      moving = moving + 1
      oddness = oddness + real(merge(bias, abs(ishft(bits, merge(-23, -52, width == 4)) - bias), bits < 0), dp)
    end do
    oddness = oddness / real(max(moving, 1_i8), dp)
  end function

  !> Reads `count` speeds, and prints what it took the file for. `shape` describes the count.
  subroutine read_speeds(path, count, shape, speeds)
    character(len=*), intent(in) :: path, shape
    integer(i8), intent(in) :: count
    real(dp), allocatable, intent(out) :: speeds(:)
    integer(byte), allocatable :: bytes(:)
    character(len=300) :: message
    integer(i8) :: length, i
    integer :: marker, order, width, status
    logical :: in_records

    call read_bytes(path, bytes)
    search: do marker = 4, 8, 4
      do order = little, big
        in_records = any(record_data(bytes, marker, order, .false.) == [4, 8] * count)
        if (in_records) exit search
      end do
    end do search
    length = size(bytes, kind=i8)
    if (in_records) length = record_data(bytes, marker, order, .true.)
    if (all(length /= [4, 8] * count)) then
      write (message, '(a, i0, 3a, i0, a, i0)') '" has ', length, ' bytes, but ', shape(:min(len(shape), 99)), &
          ' values of float32 need ', 4 * count, ', and of float64 ', 8 * count
      call fail('"' // path // trim(message))
    end if
    width = int(length / count)
    if (.not. in_records) then
      order = merge(big, little, oddness(bytes, width, big) < oddness(bytes, width, little))
    end if

    allocate (speeds(count), stat=status)
    if (status /= 0) call fail('out of memory for the speeds')
    do i = 1, count
      speeds(i) = number(bytes((i - 1) * width + 1:i * width), order)
    end do
    print '(3a, i0, 2a, es10.3e3, a, es10.3e3)', 'read ', trim(order_names(order)), ' float', 8 * width, &
        trim(merge(' records', '        ', in_records)), ': speeds from ', minval(speeds), ' to ', maxval(speeds)
  end subroutine
end module
