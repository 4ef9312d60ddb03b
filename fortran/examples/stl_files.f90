!> Reads the triangles of an STL file, binary or ASCII. The stored normals are not used.
module stl_files
  use, intrinsic :: iso_c_binding, only: dp => c_double, byte => c_int8_t, i8 => c_int64_t
  use, intrinsic :: iso_fortran_env, only: error_unit
  use number_files, only: fail, little, number, read_bytes, word
  implicit none
  private
  public :: read_stl

  integer(i8), parameter :: header_bytes = 84, triangle_bytes = 50

  !> An ASCII file, and how far it has been read.
  type :: reader
    character(len=:), allocatable :: path
    integer(byte), allocatable :: bytes(:)
    integer(i8) :: at = 1, line = 1
  end type

contains

  !> The indices of `corners` are the axis, the corner and the triangle.
  subroutine read_stl(path, corners)
    character(len=*), intent(in) :: path
    real(dp), allocatable, intent(out) :: corners(:, :, :)
    type(reader) :: file
    integer(i8) :: length
    logical :: is_binary
    call read_bytes(path, file%bytes)
    file%path = '"' // path // '"'
    length = size(file%bytes, kind=i8)
    if (length == 0) call fail(file%path // ' is empty')
    call skip_byte_order_mark(file)
    ! A binary header may begin with "solid" too. But no text has a zero byte, as any count below 2**24
    ! does, and no text is as long as four of its letters would count.
    length = size(file%bytes, kind=i8)
    is_binary = any(file%bytes(:min(length, header_bytes + triangle_bytes)) == 0)
    ! Some programs pad the name with zeros, though.
    if (is_binary) is_binary = .not. has_vertex_line(file)
    if (is_binary .or. length == binary_length(file%bytes)) then
      call read_binary(file, corners)
    else
      call read_text(file, corners)
    end if
    if (size(corners, 3) == 0) call fail(file%path // ' has no triangles')
  end subroutine

  !> Whether the words "loop vertex" stand near the start.
  logical function has_vertex_line(file)
    type(reader), intent(in) :: file
    type(reader) :: start
    character(len=:), allocatable :: last, found
    allocate (start%bytes(min(size(file%bytes, kind=i8), 2048_i8)))
    start%bytes(:) = file%bytes(:size(start%bytes))
    found = next_word(start)
    has_vertex_line = .false.
    do while (len(found) > 0 .and. .not. has_vertex_line)
      last = found
      found = next_word(start)
      has_vertex_line = last == 'loop' .and. found == 'vertex'
    end do
  end function

  !> Text in UTF-16 is narrowed to single bytes.
  subroutine skip_byte_order_mark(file)
    type(reader), intent(inout) :: file
    integer(i8) :: length
    length = size(file%bytes, kind=i8)
    if (length < 4 .or. length == binary_length(file%bytes)) return
    if (all(file%bytes(:3) == [-17, -69, -65])) then
      file%at = 4
    else if (all(file%bytes([1, 2, 4]) == [-1, -2, 0])) then
      file%bytes = file%bytes(3::2)
    else if (all(file%bytes(:3) == [-2, -1, 0])) then
      file%bytes = file%bytes(4::2)
    end if
  end subroutine

  !> What a binary file's count asks for.
  pure integer(i8) function binary_length(bytes)
    integer(byte), intent(in) :: bytes(:)
    binary_length = header_bytes
    if (size(bytes, kind=i8) >= header_bytes) then
      binary_length = header_bytes + triangle_bytes * modulo(word(bytes(81:84), little), 2_i8**32)
    end if
  end function

  function decimal(value) result(text)
    integer(i8), intent(in) :: value
    character(len=:), allocatable :: text
    character(len=20) :: digits
    write (digits, '(i0)') value
    text = trim(digits)
  end function

  subroutine make_room(corners, count)
    real(dp), allocatable, intent(inout) :: corners(:, :, :)
    integer(i8), intent(in) :: count
    real(dp), allocatable :: room(:, :, :)
    integer(i8) :: kept
    integer :: status
    allocate (room(3, 3, count), stat=status)
    if (status /= 0) call fail('out of memory for ' // decimal(count) // ' triangles')
    if (allocated(corners)) then
      kept = min(count, size(corners, 3, i8))
      room(:, :, :kept) = corners(:, :, :kept)
    end if
    call move_alloc(room, corners)
  end subroutine

  subroutine read_binary(file, corners)
    type(reader), intent(in) :: file
    real(dp), allocatable, intent(out) :: corners(:, :, :)
    integer(i8) :: length, wanted, triangle, at
    integer :: axis, corner
    length = size(file%bytes, kind=i8)
    wanted = binary_length(file%bytes)
    if (length < wanted) then
      call fail(file%path // ' is truncated, or is no STL file: it has ' // decimal(length) // &
          ' bytes, but its header asks for ' // decimal(wanted))
    end if
    ! Some programs leave the count at 0, and some pad the file.
    if (wanted == header_bytes .and. mod(length - header_bytes, triangle_bytes) == 0) wanted = length
    if (length - wanted >= triangle_bytes .and. any(file%bytes(wanted + 1:) /= 0)) then
      call fail(file%path // ' has ' // decimal(length) // ' bytes, but its header counts only ' // decimal(wanted))
    end if
    call make_room(corners, (wanted - header_bytes) / triangle_bytes)
    do triangle = 1, size(corners, 3, i8)
      do corner = 1, 3
        do axis = 1, 3
          at = header_bytes + triangle_bytes * (triangle - 1) + 12 * corner + 4 * (axis - 1)
          corners(axis, corner, triangle) = number(file%bytes(at + 1:at + 4), little)
        end do
      end do
    end do
  end subroutine

  !> The next word in lower case, or nothing at the end of the file.
  function next_word(file) result(text)
    type(reader), intent(inout) :: file
    character(len=:), allocatable :: text
    integer(i8), parameter :: longest = 400
    integer(i8) :: first, i
    integer :: code
    do while (file%at <= size(file%bytes, kind=i8))
      if (.not. is_blank(file%bytes(file%at))) exit
      if (ends_line(file)) file%line = file%line + 1
      file%at = file%at + 1
    end do
    first = file%at
    do while (file%at <= size(file%bytes, kind=i8))
      if (is_blank(file%bytes(file%at))) exit
      file%at = file%at + 1
    end do
    allocate (character(len=min(file%at - first, longest)) :: text)
    do i = 1, len(text)
      code = file%bytes(first + i - 1)
      text(i:i) = achar(merge(code + 32, merge(code, iachar('?'), code > 0), code >= 65 .and. code <= 90))
    end do
  end function

  !> `found`, or the first word after its line if that gives a colour.
  function past_colours(file, found) result(text)
    type(reader), intent(inout) :: file
    character(len=*), intent(in) :: found
    character(len=:), allocatable :: text
    text = found
    do while (index(text, 'color') == 1)
      text = word_after_name(file)
    end do
  end function

  !> Control characters count, and so do the bytes of a no-break space and of a byte-order mark, which
  !> joined files have in their middle.
  pure logical function is_blank(code)
    integer(byte), intent(in) :: code
    is_blank = (code >= 0 .and. code <= 32) .or. any(code == [-62, -96, -17, -69, -65])
  end function

  !> A line ends with LF, CR LF or CR.
  pure logical function ends_line(file)
    type(reader), intent(in) :: file
    ends_line = file%bytes(file%at) == 10
    if (file%bytes(file%at) == 13) ends_line = file%bytes(min(file%at + 1, size(file%bytes, kind=i8))) /= 10
  end function

  subroutine refuse(file, found, wanted)
    type(reader), intent(in) :: file
    character(len=*), intent(in) :: found, wanted
    character(len=:), allocatable :: line
    line = decimal(file%line)
    if (file%at > size(file%bytes, kind=i8)) then
      call fail(file%path // ' is truncated: it ends in line ' // line // ', where ' // wanted // ' should follow')
    end if
    call fail(file%path // ' has "' // found(:min(len(found), 40)) // '" in line ' // line // ', where STL has ' // wanted)
  end subroutine

  subroutine expect(file, wanted)
    type(reader), intent(inout) :: file
    character(len=*), intent(in) :: wanted
    character(len=:), allocatable :: found
    found = next_word(file)
    if (found /= wanted) call refuse(file, found, '"' // wanted // '"')
  end subroutine

  real(dp) function next_number(file) result(value)
    type(reader), intent(inout) :: file
    character(len=:), allocatable :: text
    integer :: status, comma
    text = next_word(file)
    ! Some locales write a decimal comma.
    comma = index(text, ',')
    if (comma > 0 .and. comma < len(text) .and. index(text, '.') == 0) text(comma:comma) = '.'
    status = merge(verify(text, '0123456789.+-ed'), 1, scan(text, '0123456789') > 0)
    if (status == 0) read (text, *, iostat=status) value
    if (status /= 0) call refuse(file, text, 'a number')
  end function

  !> Skips a solid's name, and returns the word after it. The name may hold any words, and ends with
  !> its line, unless the whole solid is on one.
  function word_after_name(file) result(text)
    type(reader), intent(inout) :: file
    character(len=:), allocatable :: text
    integer(i8) :: line, at
    line = file%line
    do
      text = next_word(file)
      if (file%line > line .or. len(text) == 0) return
      if (text /= 'facet') cycle
      at = file%at
      if (next_word(file) /= 'normal') text = ''
      file%at = at
      file%line = line
      if (text == 'facet') return
    end do
  end function

  subroutine read_text(file, corners)
    type(reader), intent(inout) :: file
    real(dp), allocatable, intent(out) :: corners(:, :, :)
    character(len=:), allocatable :: found
    integer(i8) :: count
    count = 0
    call make_room(corners, 1024_i8)
    found = next_word(file)
    if (index(found, 'solid') /= 1) call fail(file%path // ' is no STL file: it is text, but does not begin with "solid"')
    do while (len(found) > 0)
      if (index(found, 'solid') == 1) found = word_after_name(file)
      found = past_colours(file, found)
      if (found /= 'facet' .and. index(found, 'endsolid') /= 1) call refuse(file, found, '"facet" or "endsolid"')
      do while (found == 'facet')
        count = count + 1
        if (count > size(corners, 3, i8)) call make_room(corners, 2 * count)
        call read_facet(file, corners(:, :, count))
        found = next_word(file)
        found = past_colours(file, found)
      end do
      if (len(found) == 0) then
        write (error_unit, '(2a)') file%path, ' ends without "endsolid", so it may lack some facets'
        exit
      end if
      if (found == 'end') found = found // next_word(file)
      if (index(found, 'endsolid') /= 1) call refuse(file, found, '"facet" or "endsolid"')
      found = word_after_name(file)
    end do
    call make_room(corners, count)
  end subroutine

  !> What follows the word "facet".
  subroutine read_facet(file, corners)
    type(reader), intent(inout) :: file
    real(dp), intent(out) :: corners(3, 3)
    character(len=:), allocatable :: found
    integer :: axis, corner, skipped
    ! The normal may be missing, or hold "nan" and the like.
    do skipped = 0, 4
      found = next_word(file)
      if (found == 'outer') exit
    end do
    if (found /= 'outer') call refuse(file, found, '"outer"')
    call expect(file, 'loop')
    do corner = 1, 3
      call expect(file, 'vertex')
      do axis = 1, 3
        corners(axis, corner) = next_number(file)
      end do
    end do
    call expect(file, 'endloop')
    call expect(file, 'endfacet')
  end subroutine
end module
