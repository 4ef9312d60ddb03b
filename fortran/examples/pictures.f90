!> PNG pictures without a library. A picture is an array (red green blue, x, y), y downwards.
module pictures
  use, intrinsic :: iso_c_binding, only: dp => c_double, i8 => c_int64_t
  implicit none
  private
  public :: colour, write_png, write_contours, write_level_set

contains

  !> From dark blue at 0 through green to yellow at 1.
  pure function colour(share) result(rgb)
    real(dp), intent(in) :: share
    integer :: rgb(3), below
    real(dp), parameter :: stops(3, 0:3) = &
        reshape([50, 40, 120, 40, 130, 170, 90, 200, 120, 250, 230, 70], [3, 4])
    real(dp) :: at
    at = 3 * max(0.0_dp, min(share, 1.0_dp))
    below = min(int(at), 2)
    rgb = nint(stops(:, below) + (at - below) * (stops(:, below + 1) - stops(:, below)))
  end function

  pure function big_endian(value) result(bytes)
    integer(i8), intent(in) :: value
    character(len=4) :: bytes
    integer :: i
    do i = 1, 4
      bytes(i:i) = char(ibits(value, 32 - 8 * i, 8))
    end do
  end function

  subroutine write_chunk(unit, content)
    integer, intent(in) :: unit
    character(len=*), intent(in) :: content
    integer(i8), parameter :: ones = 4294967295_i8, polynomial = 3988292384_i8
    integer(i8) :: crc
    integer :: i, bit
    crc = ones
    do i = 1, len(content)
      crc = ieor(crc, ichar(content(i:i), i8))
      do bit = 1, 8
        crc = ieor(ishft(crc, -1), polynomial * iand(crc, 1_i8))
      end do
    end do
    write (unit) big_endian(len(content, i8) - 4), content, big_endian(ieor(crc, ones))
  end subroutine

  !> Each row is one uncompressed deflate block, in a chunk of its own.
  subroutine write_png(path, picture)
    character(len=*), intent(in) :: path
    integer, intent(in) :: picture(:, :, :)
    integer, parameter :: unit = 20
    character(len=1 + 3 * size(picture, 2)) :: row
    integer :: i, y, n
    integer(i8) :: low, high
    n = len(row)
    open (unit, file=path, access='stream', status='replace')
    write (unit) char(137), 'PNG', char(13), char(10), char(26), char(10)
    call write_chunk(unit, 'IHDR' // big_endian(size(picture, 2, i8)) // &
        big_endian(size(picture, 3, i8)) // char(8) // char(2) // repeat(char(0), 3))
    call write_chunk(unit, 'IDAT' // char(120) // char(1))
    low = 1
    high = 0
    do y = 1, size(picture, 3)
      row = char(0) // transfer(char(picture(:, :, y)), row(2:))
      do i = 1, n
        low = mod(low + ichar(row(i:i)), 65521_i8)
        high = mod(high + low, 65521_i8)
      end do
      call write_chunk(unit, 'IDAT' // char(merge(1, 0, y == size(picture, 3))) // &
          char(mod(n, 256)) // char(n / 256) // char(255 - mod(n, 256)) // char(255 - n / 256) // row)
    end do
    call write_chunk(unit, 'IDAT' // big_endian(65536 * high + low))
    call write_chunk(unit, 'IEND')
    close (unit)
    print '(2a)', 'wrote ', path
  end subroutine

  !> A level set that is clamped to its band, three pixels a node, with the inside dark.
  subroutine write_level_set(path, phi)
    character(len=*), intent(in) :: path
    real(dp), intent(in) :: phi(:, :)
    integer, allocatable :: picture(:, :, :)
    integer :: x, y
    real(dp) :: value, width
    allocate (picture(3, 3 * size(phi, 1), 3 * size(phi, 2)))
    width = maxval(abs(phi))
    do y = 1, size(picture, 3)
      do x = 1, size(picture, 2)
        value = phi((x + 2) / 3, size(phi, 2) - (y - 1) / 3)
        picture(:, x, y) = colour(0.5_dp + sign(0.15_dp, value) + 0.35_dp * value / width)
      end do
    end do
    call write_png(path, picture)
  end subroutine

  !> A signed distance in cells, about 600 pixels across. The inside is dark, the surface black, and there
  !> is a stripe every four cells.
  subroutine write_contours(path, phi)
    character(len=*), intent(in) :: path
    real(dp), intent(in) :: phi(:, :)
    integer, allocatable :: picture(:, :, :)
    integer :: x, y, zoom, node(2)
    real(dp) :: at(2), value, farthest
    zoom = max(1, 600 / maxval(shape(phi)))
    allocate (picture(3, zoom * (size(phi, 1) - 1), zoom * (size(phi, 2) - 1)))
    farthest = max(maxval(abs(phi)), 1.0_dp)
    do y = 1, size(picture, 3)
      do x = 1, size(picture, 2)
        at = ([x, size(picture, 3) + 1 - y] - 0.5_dp) / zoom
        node = 1 + int(at)
        at = at - int(at)
        value = dot_product([1 - at(1), at(1)], &
            matmul(phi(node(1):node(1) + 1, node(2):node(2) + 1), [1 - at(2), at(2)]))
        picture(:, x, y) = colour(0.4_dp + sign(0.2_dp, value) + 0.4_dp * value / farthest)
        if (modulo(value, 4.0_dp) < 2) picture(:, x, y) = picture(:, x, y) * 9 / 10
        if (abs(value) * zoom < 1) picture(:, x, y) = 0
      end do
    end do
    call write_png(path, picture)
  end subroutine
end module
