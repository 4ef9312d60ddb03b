!> Boxes with ghost cells and numbers that count from 1.
program boxes
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  type(fmm_solver) :: solver
  real(c_double) :: left(0:4, 0:3)
  real(c_float) :: right(4, 2), field(4, 2)
  logical :: wall(4, 2)
  integer :: stat
  character(len=200) :: message

  call fmm_create(solver, [20, 9], [1.0, 1.0])
  call fmm_set_boxes(solver, reshape([1, 8, 4, 8], [2, 2]), reshape([3, 2, 4, 2], [2, 2]))
  left = spread([99, -3, 3, 9, 99], 2, 4)
  right = 50
  wall = spread([.false., .false., .false., .true.], 2, 2)
  call fmm_put_box(solver, 1, FMM_ARRAY_PHI, left(1:3, 1:2))
  call fmm_put_box(solver, 2_c_int64_t, FMM_ARRAY_PHI, right)
  call fmm_put_box_flags(solver, 2, FMM_FLAGS_WALL, wall)
  call fmm_put_box(solver, 1, FMM_ARRAY_FIELD, left(1:3, 1:2) + 4)
  call fmm_put_box(solver, 2, FMM_ARRAY_FIELD, right)

  call fmm_put_box(solver, 2, FMM_ARRAY_PHI, left, stat, message)
  call check(stat < 0 .and. index(message, 'shape [5, 4, 1], but box 2 of rank 0 has [4, 2, 1]') > 0, message)
  call fmm_run_boxes(solver, FMM_JOB_REDISTANCE_AND_EXTEND, stat, message)
  call check(stat < 0 .and. index(message, 'a put of box 2') > 0, message)
  call fmm_run_boxes(solver, FMM_JOB_REDISTANCE_AND_EXTEND)
  call fmm_get_box(solver, 1, FMM_ARRAY_PHI, left(1:3, 1:2))
  call fmm_get_box(solver, 2, FMM_ARRAY_PHI, right)
  call fmm_get_box(solver, 2, FMM_ARRAY_FIELD, field)
  call check(all(abs(left(:, 1) - [99.0, -0.5, 0.5, 1.5, 99.0]) < 1e-12), 'the first box')
  call check(all(abs(right(:, 2) - [2.5, 3.5, 4.5, 50.0]) + abs(field(:, 2) - [4, 4, 4, 50]) < 1e-6), 'the second')

  call fmm_get_box(solver, 0, FMM_ARRAY_PHI, right, stat, message)
  call check(stat < 0 .and. index(message, 'there is no box 0') > 0, message)
  call fmm_set_boxes(solver, reshape([0, 1], [2, 1]), reshape([3, 2], [2, 1]), stat, message)
  call check(stat < 0 .and. index(message, 'box 1 of rank 0 leaves the index space: on axis 1') > 0, message)
  call fmm_free(solver)
end program
