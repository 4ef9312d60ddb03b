!> Grids for ParaView, in the legacy VTK format.
module vtk_files
  use, intrinsic :: iso_c_binding, only: dp => c_double, sp => c_float, c_int32_t
  implicit none
  private
  public :: write_vtk

contains

  !> The format is big-endian. Nodes that no front reached get -1.
  subroutine write_vtk(path, name, values, origin, spacing)
    character(len=*), intent(in) :: path, name
    real(dp), intent(in) :: values(:, :, :), origin(3), spacing
    character, parameter :: eol = char(10)
    character(len=400) :: header
    character, allocatable :: bytes(:, :)
    integer :: j, k
    allocate (bytes(4, size(values, 1)))
    write (header, '(a, 3(1x, i0), 2(a, 3es17.8e3), a, i0, a)') '# vtk DataFile Version 3.0' // eol // &
        'blockfmm' // eol // 'BINARY' // eol // 'DATASET STRUCTURED_POINTS' // eol // 'DIMENSIONS', &
        shape(values), eol // 'ORIGIN', origin, eol // 'SPACING', spacing, spacing, spacing, &
        eol // 'POINT_DATA ', size(values), eol // 'SCALARS ' // name // ' float 1' // eol // 'LOOKUP_TABLE default'
    open (23, file=path, access='stream', status='replace')
    write (23) trim(header), eol
    do k = 1, size(values, 3)
      do j = 1, size(values, 2)
        bytes = reshape(transfer(real(merge(values(:, j, k), -1.0_dp, values(:, j, k) < huge(values)), sp), &
            bytes), shape(bytes))
        if (transfer(1_c_int32_t, eol) == char(1)) bytes = bytes(4:1:-1, :)
        write (23) bytes
      end do
    end do
    close (23)
    print '(3a)', 'wrote ', path, ' for ParaView'
  end subroutine
end module
