! The walls and the extension mask, from logical or integer arrays of any usual kind.

subroutine copy_mask_1(solver, name, setter, mask, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  class(*), intent(in), target :: mask(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_set_mask) :: setter
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int) :: status
  select type (mask)
  type is (integer(c_int32_t))
    call copy_input(solver, name, 'the mask', setter, view(mask), stat, errmsg)
    return
  end select
  allocate (flags(size(mask, 1)), stat=status)
  include 'blockfmm_mask_body.inc'
end subroutine

subroutine copy_mask_2(solver, name, setter, mask, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  class(*), intent(in), target :: mask(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_set_mask) :: setter
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int) :: status
  select type (mask)
  type is (integer(c_int32_t))
    call copy_input(solver, name, 'the mask', setter, view(mask), stat, errmsg)
    return
  end select
  allocate (flags(size(mask, 1), size(mask, 2)), stat=status)
  include 'blockfmm_mask_body.inc'
end subroutine

subroutine copy_mask_3(solver, name, setter, mask, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  class(*), intent(in), target :: mask(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  procedure(c_set_mask) :: setter
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int) :: status
  select type (mask)
  type is (integer(c_int32_t))
    call copy_input(solver, name, 'the mask', setter, view(mask), stat, errmsg)
    return
  end select
  allocate (flags(size(mask, 1), size(mask, 2), size(mask, 3)), stat=status)
  include 'blockfmm_mask_body.inc'
end subroutine

subroutine set_mask_1(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: wall(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_1(solver, 'fmm_set_mask', c_set_mask, wall, stat, errmsg)
end subroutine

subroutine set_mask_2(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: wall(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_2(solver, 'fmm_set_mask', c_set_mask, wall, stat, errmsg)
end subroutine

subroutine set_mask_3(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: wall(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_3(solver, 'fmm_set_mask', c_set_mask, wall, stat, errmsg)
end subroutine

subroutine set_mask_none(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_mask', '', c_set_mask, array_view(absent), stat, errmsg)
end subroutine

subroutine set_extension_mask_1(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: excluded(:)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_1(solver, 'fmm_set_extension_mask', c_set_extension_mask, excluded, stat, errmsg)
end subroutine

subroutine set_extension_mask_2(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: excluded(:, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_2(solver, 'fmm_set_extension_mask', c_set_extension_mask, excluded, stat, errmsg)
end subroutine

subroutine set_extension_mask_3(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(in), target :: excluded(:, :, :)
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_mask_3(solver, 'fmm_set_extension_mask', c_set_extension_mask, excluded, stat, errmsg)
end subroutine

subroutine set_extension_mask_none(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  call copy_input(solver, 'fmm_set_extension_mask', '', c_set_extension_mask, &
      array_view(absent), stat, errmsg)
end subroutine
