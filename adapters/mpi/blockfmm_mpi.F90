!> blockfmm across MPI ranks; see blockfmm_mpi.h. A communicator is the integer of `use mpi` or
!> the type of `use mpi_f08`. Define BLOCKFMM_NO_MPI_F08 if your MPI lacks that module.
module blockfmm_mpi
  use, intrinsic :: iso_c_binding, only: c_int, c_int32_t, c_int64_t, c_ptr
  use blockfmm, only: fmm_check, fmm_handle, fmm_solver
#ifndef BLOCKFMM_NO_MPI_F08
  use mpi_f08, only: MPI_Comm
#endif
  implicit none
  private
  public :: fmm_mpi_attach, fmm_mpi_attach_neighbours

  interface fmm_mpi_attach
    module procedure attach_long, attach_short
#ifndef BLOCKFMM_NO_MPI_F08
    module procedure attach_typed
#endif
  end interface

  !> `neighbours` holds the low and the high neighbour of the first axis, then of the next.
  interface fmm_mpi_attach_neighbours
    module procedure link_long, link_short
#ifndef BLOCKFMM_NO_MPI_F08
    module procedure link_typed
#endif
  end interface

  interface
    integer(c_int) function fmm_mpi_attach_f(solver, cartesian) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: cartesian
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

  subroutine attach_long(solver, cartesian, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    integer(c_int64_t), intent(in) :: cartesian
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call fmm_check('fmm_mpi_attach', fmm_mpi_attach_f(fmm_handle(solver), cartesian), stat, errmsg)
  end subroutine

  subroutine attach_short(solver, cartesian, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    integer(c_int32_t), intent(in) :: cartesian
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call attach_long(solver, int(cartesian, c_int64_t), stat, errmsg)
  end subroutine

  subroutine link_long(solver, comm, neighbours, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    integer(c_int64_t), intent(in) :: comm
    integer(c_int64_t), intent(in) :: neighbours(:)
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: status
    status = fmm_mpi_attach_neighbours_f(fmm_handle(solver), comm, size(neighbours, kind=c_int), &
        int(neighbours, c_int))
    call fmm_check('fmm_mpi_attach_neighbours', status, stat, errmsg)
  end subroutine

  subroutine link_short(solver, comm, neighbours, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    integer(c_int32_t), intent(in) :: comm
    integer(c_int32_t), intent(in) :: neighbours(:)
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call link_long(solver, int(comm, c_int64_t), int(neighbours, c_int64_t), stat, errmsg)
  end subroutine

#ifndef BLOCKFMM_NO_MPI_F08
  subroutine attach_typed(solver, cartesian, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    type(MPI_Comm), intent(in) :: cartesian
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call fmm_mpi_attach(solver, cartesian%MPI_VAL, stat, errmsg)
  end subroutine

  subroutine link_typed(solver, comm, neighbours, stat, errmsg)
    type(fmm_solver), intent(in) :: solver
    type(MPI_Comm), intent(in) :: comm
    integer(kind(comm%MPI_VAL)), intent(in) :: neighbours(:)
    class(*), intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call fmm_mpi_attach_neighbours(solver, comm%MPI_VAL, neighbours, stat, errmsg)
  end subroutine
#endif
end module
