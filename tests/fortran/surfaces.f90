!> The forms in which a surface is set and asked, with numbers that count from 1.
program surfaces
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  real(c_double), parameter :: square(2, 4) = reshape([1, 1, 5, 1, 5, 5, 1, 5], [2, 4])
  integer, parameter :: sides(2, 4) = reshape([1, 2, 2, 3, 3, 4, 4, 1], [2, 4])
  type(fmm_solver) :: solver
  real(c_double) :: phi(0:8, 0:8), distances(2), points(2, 2), positions(2, 2)
  real(c_float) :: single(7, 7), lengths(2)
  integer(c_int32_t) :: facets(2), ranks(2)
  integer(c_int64_t) :: long_facets(2)
  integer :: form, stat
  character(len=200) :: message

  call fmm_create(solver, [7, 7], [1.0, 1.0])
  positions = reshape([4.5, 3.0, 2.0, 9.0], [2, 2])
  do form = 1, 4
    if (form == 1) call fmm_set_surface(solver, square, sides)
    if (form == 2) call fmm_set_surface(solver, real(square, c_float), int(sides, c_int64_t))
    if (form == 3) call fmm_set_surface(solver, square(:, pack(sides, .true.)))
    if (form == 4) call fmm_set_surface(solver, reshape(square(:, pack(sides, .true.)), [2, 2, 4]))
    phi = 77
    call fmm_surface_distance(solver, phi(1:7, 1:7))
    call check(all(abs(phi(:, 4) - [77, 1, 0, -1, -2, -1, 0, 1, 77]) < 1e-12), 'the distance to a square')
    call fmm_surface_query(solver, positions, distances, points, facets)
    call check(all(abs(distances - [-0.5, 4.0]) < 1e-12) .and. all(facets == [2, 3]), 'a query')
    call check(all(abs(points - reshape([5, 3, 2, 5], [2, 2])) < 1e-12), 'its points')
    call fmm_set_surface(solver)
    call fmm_surface_distance(solver, single, stat=stat)
    call check(stat == FMM_ERROR_NO_SOURCE, 'a removed surface')
  end do

  call fmm_set_surface(solver, square, sides)
  call fmm_set_surface(solver, square, sides - 1, stat, message)
  call check(stat < 0 .and. index(message, 'facet 1 has the vertex number 0; the vertices are 1 to 4') > 0, message)
  call fmm_set_surface(solver, transpose(square), sides, stat, message)
  call check(stat < 0 .and. index(message, 'a vertex') > 0, message)
  call fmm_set_surface(solver, square(:, :3), stat, message)
  call check(stat < 0 .and. index(message, 'whole facets') > 0, message)
  call fmm_surface_query(solver, positions, distances(:1), stat=stat)
  call check(stat < 0, 'too few distances')
  call fmm_set_surface_sign(solver, FMM_SIGN_NONE)
  call fmm_surface_distance(solver, single)
  call fmm_surface_query(solver, real(positions, c_float), lengths, facets=long_facets)
  call check(abs(single(4, 4) - 2) + abs(lengths(1) - 0.5) < 1e-6 .and. all(long_facets == [2, 3]), 'the old surface')
  call fmm_surface_query_ranks(solver, positions, distances, facets=facets, ranks=ranks)
  call check(all(abs(distances - [0.5, 4.0]) < 1e-12) .and. all(facets == [2, 3]) .and. all(ranks == 0), 'one rank')

  ! A notice comes with all the results.
  call fmm_set_surface(solver, square, sides(:, 2:3))
  call fmm_set_surface_sign(solver, FMM_SIGN_INSIDE)
  call fmm_surface_query(solver, positions, distances, points, facets, stat)
  call check(stat == FMM_SURFACE_OPEN .and. all(facets == [1, 2]) .and. abs(distances(2) - 4) < 1e-12, 'a notice')
  call fmm_set_surface(solver, square, sides(:, 2:2))
  call fmm_set_surface_sign(solver, FMM_SIGN_UNDER)
  call fmm_set_up_axis(solver, 1)
  call fmm_surface_query(solver, positions, distances)
  call check(all(abs(distances - [-0.5, 5.0]) < 1e-12), 'under a wall')
  call fmm_free(solver)

  ! A quadrilateral, and a triangle that ends early.
  call fmm_create(solver, [2, 2, 2], [1.0, 1.0, 1.0])
  call fmm_set_surface(solver, reshape([0d0, 0d0, 0d0, 1d0, 0d0, 0d0, 1d0, 1d0, 0d0, 0d0, 1d0, 0d0, 0d0, 0d0, 4d0], [3, 5]), &
      reshape([1, 2, 3, 4, 1, 2, 5, -1], [4, 2]))
  call fmm_surface_query(solver, reshape([0.2d0, 0.9d0, 0.1d0, 0.1d0, 0.1d0, 2d0], [3, 2]), facets=facets)
  call check(all(facets == [1, 2]), 'polygons')
  call fmm_free(solver)
end program
