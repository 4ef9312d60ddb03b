! Describes an array section by its first element and strides, so that it passes without a copy.

!> `next` holds the second element along each axis, or the first again if there is no second.
function view_from(extents, bytes, first, next) result(array)
  integer, intent(in) :: extents(:), bytes
  type(c_ptr), intent(in) :: first, next(:)
  type(array_view) :: array
  integer :: axis
  array%rank = size(extents)
  array%extents(:array%rank) = extents
  array%bytes = bytes
  array%first = first
  do axis = 1, array%rank
    array%strides(axis) = transfer(next(axis), 0_c_intptr_t) - transfer(first, 0_c_intptr_t)
  end do
  array%aligned = all(mod(array%strides, int(bytes, c_int64_t)) == 0)
  array%strides = array%strides / bytes
end function

function view_double_1(a) result(array)
  real(c_double), intent(in), target :: a(:)
  type(array_view) :: array
  integer :: next(1)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 8, c_loc(a(1)), [c_loc(a(next(1)))])
end function

function view_double_2(a) result(array)
  real(c_double), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer :: next(2)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 8, c_loc(a(1, 1)), [c_loc(a(next(1), 1)), &
      c_loc(a(1, next(2)))])
end function

function view_double_3(a) result(array)
  real(c_double), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer :: next(3)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 8, c_loc(a(1, 1, 1)), [c_loc(a(next(1), 1, 1)), &
      c_loc(a(1, next(2), 1)), c_loc(a(1, 1, next(3)))])
end function

function view_single_1(a) result(array)
  real(c_float), intent(in), target :: a(:)
  type(array_view) :: array
  integer :: next(1)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1)), [c_loc(a(next(1)))])
end function

function view_single_2(a) result(array)
  real(c_float), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer :: next(2)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1, 1)), [c_loc(a(next(1), 1)), &
      c_loc(a(1, next(2)))])
end function

function view_single_3(a) result(array)
  real(c_float), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer :: next(3)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1, 1, 1)), [c_loc(a(next(1), 1, 1)), &
      c_loc(a(1, next(2), 1)), c_loc(a(1, 1, next(3)))])
end function

function view_integer_1(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:)
  type(array_view) :: array
  integer :: next(1)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1)), [c_loc(a(next(1)))])
end function

function view_integer_2(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer :: next(2)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1, 1)), [c_loc(a(next(1), 1)), &
      c_loc(a(1, next(2)))])
end function

function view_integer_3(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer :: next(3)
  next = min(2, shape(a))
  if (all(next > 0)) array = view_from(shape(a), 4, c_loc(a(1, 1, 1)), [c_loc(a(next(1), 1, 1)), &
      c_loc(a(1, next(2), 1)), c_loc(a(1, 1, next(3)))])
end function

!> Rejects an array whose shape is not the grid's. Trailing axes of one node do not count.
subroutine check_shape(solver, name, array, status)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  type(array_view), intent(in) :: array
  integer(c_int), intent(inout) :: status
  character(len=80) :: given, wanted
  if (array%rank == 0) call reject(name // ' is empty', status)
  if (.not. array%aligned) call reject(name // ' has unaligned elements; pass a copy', status)
  if (status /= FMM_OK .or. all(array%extents == solver%extents)) return
  write (given, '(3(i0, :, ", "))') array%extents(:array%rank)
  write (wanted, '(3(i0, :, ", "))') solver%extents(:solver%ndim)
  call reject(name // ' has the shape (' // trim(given) // '), but the grid has (' // &
      trim(wanted) // ')', status)
end subroutine
