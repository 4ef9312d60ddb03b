! Generated from fortran/templates by `make fortran`. Edit those, not this file.

!> blockfmm across MPI ranks; see blockfmm_mpi.h. A communicator is the integer of `use mpi` or
!> the type of `use mpi_f08`. Define BLOCKFMM_NO_MPI_F08 if your MPI lacks that module.
!> `neighbours` holds the low and the high neighbour of the first axis, then of the next.
module blockfmm_mpi
  use, intrinsic :: iso_c_binding, only: c_int, c_int32_t, c_int64_t, c_intptr_t, c_loc, c_ptr
  use blockfmm, only: fmm_check, fmm_handle, fmm_solver
#ifndef BLOCKFMM_NO_MPI_F08
  use mpi_f08, only: MPI_Comm
#endif
  implicit none
  private
  public :: fmm_mpi_attach, fmm_mpi_attach_boxes, fmm_mpi_attach_neighbours

  !> Of 32 and 64 bits, the kind that is not the default.
  integer, parameter :: other_integer = merge(c_int64_t, c_int32_t, kind(0) == c_int32_t)

  interface fmm_mpi_attach
    module procedure mpi_attach_1, mpi_attach_2, mpi_attach_3, mpi_attach_4
#ifndef BLOCKFMM_NO_MPI_F08
    module procedure mpi_attach_5, mpi_attach_6
#endif
  end interface

  interface fmm_mpi_attach_boxes
    module procedure mpi_attach_boxes_1, mpi_attach_boxes_2, mpi_attach_boxes_3, mpi_attach_boxes_4
#ifndef BLOCKFMM_NO_MPI_F08
    module procedure mpi_attach_boxes_5, mpi_attach_boxes_6
#endif
  end interface

  interface fmm_mpi_attach_neighbours
    module procedure mpi_attach_neighbours_1, mpi_attach_neighbours_2, mpi_attach_neighbours_3,&
        & mpi_attach_neighbours_4
#ifndef BLOCKFMM_NO_MPI_F08
    module procedure mpi_attach_neighbours_5, mpi_attach_neighbours_6
#endif
  end interface

  interface
    integer(c_int) function fmm_mpi_attach_f(solver, cartesian) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: cartesian
    end function
    integer(c_int) function fmm_mpi_attach_boxes_f(solver, comm) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: comm
    end function
    integer(c_int) function fmm_mpi_attach_neighbours_f(solver, comm, count, neighbours) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: comm
      integer(c_int), value :: count
      integer(c_int), intent(in) :: neighbours(*)
    end function
  end interface

contains

recursive subroutine report(name, status, stat, errmsg)
  character(len=*), intent(in) :: name
  integer(c_int), intent(in) :: status
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  if (present(stat)) then
    call fmm_check(name, status, stat, errmsg)
  else
    call fmm_check(name, status, errmsg=errmsg)
  end if
end subroutine

!> `report` for the other kind. Only one kind of a generic's argument can be optional, but a host may
!> hand on an absent one of its own. That arrives as a null address, which `volatile` keeps the
!> compiler from ruling out.
recursive subroutine report_other(name, status, stat, errmsg)
  character(len=*), intent(in) :: name
  integer(c_int), intent(in) :: status
  integer(other_integer), intent(out), target :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_intptr_t), volatile :: address
  integer :: usual
  address = transfer(c_loc(stat), 0_c_intptr_t)
  if (address == 0) then
    call report(name, status, errmsg=errmsg)
  else
    call report(name, status, usual, errmsg)
    stat = int(usual, other_integer)
  end if
end subroutine

recursive subroutine mpi_attach_1(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: cartesian
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian
  call report('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_2(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: cartesian
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian
  call report_other('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_1(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: comm
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle), stat,&
      & errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_2(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: comm
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report_other('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle),&
      & stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_1(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: comm
  integer(c_int32_t), intent(in) :: neighbours(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver), handle,&
      & size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_2(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: comm
  integer(c_int32_t), intent(in) :: neighbours(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report_other('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver),&
      & handle, size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_3(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: cartesian
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian
  call report('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_4(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: cartesian
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian
  call report_other('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_3(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: comm
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle), stat,&
      & errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_4(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: comm
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report_other('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle),&
      & stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_3(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: comm
  integer(c_int64_t), intent(in) :: neighbours(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver), handle,&
      & size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_4(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: comm
  integer(c_int64_t), intent(in) :: neighbours(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm
  call report_other('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver),&
      & handle, size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine

#ifndef BLOCKFMM_NO_MPI_F08
recursive subroutine mpi_attach_5(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: cartesian
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian%MPI_VAL
  call report('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_6(solver, cartesian, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: cartesian
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = cartesian%MPI_VAL
  call report_other('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), handle), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_5(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: comm
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm%MPI_VAL
  call report('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle), stat,&
      & errmsg)
end subroutine

recursive subroutine mpi_attach_boxes_6(solver, comm, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: comm
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm%MPI_VAL
  call report_other('fmm_mpi_attach_boxes', fmm_mpi_attach_boxes_f(fmm_handle(solver), handle),&
      & stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_5(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: comm
  integer(kind(comm%MPI_VAL)), intent(in) :: neighbours(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm%MPI_VAL
  call report('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver), handle,&
      & size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine

recursive subroutine mpi_attach_neighbours_6(solver, comm, neighbours, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  type(MPI_Comm), intent(in) :: comm
  integer(kind(comm%MPI_VAL)), intent(in) :: neighbours(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int64_t) :: handle
  handle = comm%MPI_VAL
  call report_other('fmm_mpi_attach_neighbours', fmm_mpi_attach_neighbours_f(fmm_handle(solver),&
      & handle, size(neighbours, kind=c_int), int(neighbours, c_int)), stat, errmsg)
end subroutine
#endif
end module
