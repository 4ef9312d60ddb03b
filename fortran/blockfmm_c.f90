!> The C interface as it is: blockfmm.h documents each name. Axes count from 0 here.
!> Grid arrays, strides and whatever may be NULL are passed as type(c_ptr).
module blockfmm_c
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_float, c_funptr, c_int, c_int64_t, &
      c_ptr
  implicit none
  private :: c_char, c_double, c_float, c_funptr, c_int, c_int64_t, c_ptr

  integer(c_int), parameter :: FMM_OK = 0
  integer(c_int), parameter :: FMM_NO_INTERFACE = 1
  integer(c_int), parameter :: FMM_SOME_UNREACHED = 2
  integer(c_int), parameter :: FMM_SURFACE_OPEN = 3

  integer(c_int), parameter :: FMM_ERROR_ARGUMENT = -1
  integer(c_int), parameter :: FMM_ERROR_MEMORY = -2
  integer(c_int), parameter :: FMM_ERROR_NO_SOURCE = -3
  integer(c_int), parameter :: FMM_ERROR_BUSY = -4
  integer(c_int), parameter :: FMM_ERROR_CANCELLED = -5
  integer(c_int), parameter :: FMM_ERROR_UNSUPPORTED = -6
  integer(c_int), parameter :: FMM_ERROR_MISMATCH = -7
  integer(c_int), parameter :: FMM_ERROR_TRANSPORT = -8
  integer(c_int), parameter :: FMM_ERROR_BUFFER = -9
  integer(c_int), parameter :: FMM_ERROR_UNREACHED = -10
  integer(c_int), parameter :: FMM_ERROR_INTERNAL = -11

  integer(c_int), parameter :: FMM_OUTSIDE_CLAMP = 0
  integer(c_int), parameter :: FMM_OUTSIDE_KEEP = 1
  integer(c_int), parameter :: FMM_OUTSIDE_FAR = 2

  integer(c_int), parameter :: FMM_INTERFACE_LINEAR = 0
  integer(c_int), parameter :: FMM_INTERFACE_KEEP = 1
  integer(c_int), parameter :: FMM_INTERFACE_CUBIC = 2
  integer(c_int), parameter :: FMM_INTERFACE_CLOSEST = 3

  integer(c_int), parameter :: FMM_EXTEND_BOTH = 0
  integer(c_int), parameter :: FMM_EXTEND_FROM_NEGATIVE = 1
  integer(c_int), parameter :: FMM_EXTEND_FROM_POSITIVE = 2

  integer(c_int), parameter :: FMM_EXTRAPOLATION_NONE = -1

  integer(c_int), parameter :: FMM_SIGN_INSIDE = 0
  integer(c_int), parameter :: FMM_SIGN_NONE = 1
  integer(c_int), parameter :: FMM_SIGN_KEEP = 2
  integer(c_int), parameter :: FMM_SIGN_NORMAL = 3
  integer(c_int), parameter :: FMM_SIGN_UNDER = 4

  integer(c_int), parameter :: FMM_GHOSTS_FREE = 0
  integer(c_int), parameter :: FMM_GHOSTS_FIXED = 1

  integer(c_int), parameter :: FMM_ARRAY_PHI = 0
  integer(c_int), parameter :: FMM_ARRAY_SPEED = 1
  integer(c_int), parameter :: FMM_ARRAY_FIELD = 2

  integer(c_int), parameter :: FMM_FLAGS_WALL = 0
  integer(c_int), parameter :: FMM_FLAGS_FIXED = 1
  integer(c_int), parameter :: FMM_FLAGS_EXCLUDED = 2

  integer(c_int), parameter :: FMM_JOB_SOLVE = 0
  integer(c_int), parameter :: FMM_JOB_SOLVE_KNOWN = 1
  integer(c_int), parameter :: FMM_JOB_REDISTANCE = 2
  integer(c_int), parameter :: FMM_JOB_SIGNED_TIME = 3
  integer(c_int), parameter :: FMM_JOB_EXTEND = 4
  integer(c_int), parameter :: FMM_JOB_REDISTANCE_AND_EXTEND = 5
  integer(c_int), parameter :: FMM_JOB_SURFACE_DISTANCE = 6
  integer(c_int), parameter :: FMM_JOB_CLOSEST_POINTS = 7

  integer(c_int), parameter :: FMM_METHOD_AUTO = 0
  integer(c_int), parameter :: FMM_METHOD_HEAP = 1
  integer(c_int), parameter :: FMM_METHOD_VECTOR = 2

  integer(c_int), parameter :: FMM_KERNEL_AUTO = 0
  integer(c_int), parameter :: FMM_KERNEL_PORTABLE = 1
  integer(c_int), parameter :: FMM_KERNEL_AVX2 = 2
  integer(c_int), parameter :: FMM_KERNEL_SCALAR = 3
  integer(c_int), parameter :: FMM_KERNEL_AVX512 = 4

  integer(c_int), parameter :: FMM_STAT_RESTARTS = 0
  integer(c_int), parameter :: FMM_STAT_UPDATES = 1
  integer(c_int), parameter :: FMM_STAT_THREADS = 2
  integer(c_int), parameter :: FMM_STAT_KERNEL = 3
  integer(c_int), parameter :: FMM_STAT_NANOSECONDS = 4
  integer(c_int), parameter :: FMM_STAT_SERIAL_NANOSECONDS = 5
  integer(c_int), parameter :: FMM_STAT_MESSAGES = 6
  integer(c_int), parameter :: FMM_STAT_BYTES = 7
  integer(c_int), parameter :: FMM_STAT_UNRESOLVED = 8

  type, bind(c) :: fmm_transport
    type(c_ptr) :: context
    type(c_funptr) :: exchange, minimum, release
    integer(c_int) :: rank, ranks
  end type

  type, bind(c) :: fmm_peer_transport
    type(c_ptr) :: context
    type(c_funptr) :: exchange, minimum, release
    integer(c_int) :: rank, ranks
  end type

  abstract interface
    !> Returns non-zero to cancel the job.
    integer(c_int) function fmm_progress(fraction, context) bind(c)
      import
      real(c_double), value :: fraction
      type(c_ptr), value :: context
    end function
  end interface

  interface
    pure type(c_ptr) function fmm_version() bind(c)
      import
    end function
    pure type(c_ptr) function fmm_last_error() bind(c)
      import
    end function
    integer(c_int) function fmm_create(solver, ndim, size, spacing) bind(c)
      import
      type(c_ptr), intent(inout) :: solver
      integer(c_int), value :: ndim
      integer(c_int64_t), intent(in) :: size(*)
      real(c_double), intent(in) :: spacing(*)
    end function
    subroutine fmm_free(solver) bind(c)
      import
      type(c_ptr), value :: solver
    end subroutine
    integer(c_int) function fmm_get_statistic(solver, which, value) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: which
      integer(c_int64_t), intent(inout) :: value
    end function
    integer(c_int) function fmm_get_restart_work(solver, capacity, blocks, length) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: capacity
      integer(c_int64_t), intent(inout) :: blocks(*), length
    end function
    integer(c_int) function fmm_set_index_base(solver, base) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: base
    end function
    integer(c_int) function fmm_reject(solver, message) bind(c)
      import
      type(c_ptr), value :: solver
      character(kind=c_char), intent(in) :: message(*)
    end function
    integer(c_int) function fmm_set_origin(solver, origin) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: origin(*)
    end function
    integer(c_int) function fmm_set_ghosts(solver, layers, uncovered) bind(c)
      import
      type(c_ptr), value :: solver, layers
      integer(c_int), value :: uncovered
    end function
    integer(c_int) function fmm_set_coordinates(solver, axis, x) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: axis
      real(c_double), intent(in) :: x(*)
    end function
    integer(c_int) function fmm_set_coordinates_f32(solver, axis, x) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: axis
      real(c_float), intent(in) :: x(*)
    end function
    integer(c_int) function fmm_set_periodic(solver, axis, periodic) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: axis, periodic
    end function
    integer(c_int) function fmm_set_period(solver, axis, period) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: axis
      real(c_double), value :: period
    end function
    integer(c_int) function fmm_set_speed(solver, speed, strides) bind(c)
      import
      type(c_ptr), value :: solver, speed, strides
    end function
    integer(c_int) function fmm_set_speed_f32(solver, speed, strides) bind(c)
      import
      type(c_ptr), value :: solver, speed, strides
    end function
    integer(c_int) function fmm_set_mask(solver, wall, strides) bind(c)
      import
      type(c_ptr), value :: solver, wall, strides
    end function
    integer(c_int) function fmm_set_extension_mask(solver, excluded, strides) bind(c)
      import
      type(c_ptr), value :: solver, excluded, strides
    end function
    integer(c_int) function fmm_set_fixed(solver, fixed, strides) bind(c)
      import
      type(c_ptr), value :: solver, fixed, strides
    end function
    integer(c_int) function fmm_add_source(solver, position, time) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: position(*)
      real(c_double), value :: time
    end function
    integer(c_int) function fmm_clear_sources(solver) bind(c)
      import
      type(c_ptr), value :: solver
    end function
    integer(c_int) function fmm_set_order(solver, order) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: order
    end function
    integer(c_int) function fmm_set_band(solver, width, outside) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: width
      integer(c_int), value :: outside
    end function
    integer(c_int) function fmm_set_interface(solver, start) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: start
    end function
    integer(c_int) function fmm_set_exact_width(solver, width) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: width
    end function
    integer(c_int) function fmm_set_extension(solver, from) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: from
    end function
    integer(c_int) function fmm_set_source_radius(solver, radius) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: radius
    end function
    integer(c_int) function fmm_set_unreached(solver, value) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: value
    end function
    integer(c_int) function fmm_set_threads(solver, threads) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: threads
    end function
    integer(c_int) function fmm_set_method(solver, method) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: method
    end function
    integer(c_int) function fmm_set_kernel(solver, kernel) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: kernel
    end function
    integer(c_int) function fmm_set_block_size(solver, nodes) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: nodes
    end function
    integer(c_int) function fmm_set_restart_stride(solver, stride) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: stride
    end function
    integer(c_int) function fmm_set_progress(solver, callback, context) bind(c)
      import
      type(c_ptr), value :: solver, context
      type(c_funptr), value :: callback
    end function
    integer(c_int) function fmm_solve(solver, time, strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
    end function
    integer(c_int) function fmm_solve_f32(solver, time, strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
    end function
    integer(c_int) function fmm_solve_known(solver, time, strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
    end function
    integer(c_int) function fmm_solve_known_f32(solver, time, strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
    end function
    integer(c_int) function fmm_redistance(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_redistance_f32(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_signed_time(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_signed_time_f32(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_extend(solver, phi, phi_strides, count, fields, &
        field_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, field_strides
      integer(c_int), value :: count
      type(c_ptr), intent(in) :: fields(*)
    end function
    integer(c_int) function fmm_extend_f32(solver, phi, phi_strides, count, fields, &
        field_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, field_strides
      integer(c_int), value :: count
      type(c_ptr), intent(in) :: fields(*)
    end function
    integer(c_int) function fmm_redistance_and_extend(solver, phi, phi_strides, count, &
        fields, field_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, field_strides
      integer(c_int), value :: count
      type(c_ptr), intent(in) :: fields(*)
    end function
    integer(c_int) function fmm_closest_points(solver, phi, phi_strides, points, &
        point_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, point_strides
      type(c_ptr), intent(in) :: points(*)
    end function
    integer(c_int) function fmm_redistance_and_extend_f32(solver, phi, phi_strides, count, &
        fields, field_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, field_strides
      integer(c_int), value :: count
      type(c_ptr), intent(in) :: fields(*)
    end function
    integer(c_int) function fmm_closest_points_f32(solver, phi, phi_strides, points, &
        point_strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, phi_strides, point_strides
      type(c_ptr), intent(in) :: points(*)
    end function
    integer(c_int) function fmm_solve_labels(solver, time, strides, labels, label_strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides, labels, label_strides
    end function
    integer(c_int) function fmm_solve_labels_f32(solver, time, strides, labels, &
        label_strides) bind(c)
      import
      type(c_ptr), value :: solver, time, strides, labels, label_strides
    end function
    integer(c_int) function fmm_set_receivers(solver, count, positions) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: positions(*)
    end function
    integer(c_int) function fmm_sample(solver, field, strides, count, positions, values, &
        gradients) bind(c)
      import
      type(c_ptr), value :: solver, field, strides, gradients
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: positions(*)
      real(c_double), intent(inout) :: values(*)
    end function
    integer(c_int) function fmm_sample_f32(solver, field, strides, count, positions, values, &
        gradients) bind(c)
      import
      type(c_ptr), value :: solver, field, strides, gradients
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: positions(*)
      real(c_double), intent(inout) :: values(*)
    end function
    integer(c_int) function fmm_trace(solver, time, strides, start, capacity, path, length) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
      real(c_double), intent(in) :: start(*)
      integer(c_int64_t), value :: capacity
      real(c_double), intent(inout) :: path(*)
      integer(c_int64_t), intent(inout) :: length
    end function
    integer(c_int) function fmm_trace_f32(solver, time, strides, start, capacity, path, &
        length) bind(c)
      import
      type(c_ptr), value :: solver, time, strides
      real(c_double), intent(in) :: start(*)
      integer(c_int64_t), value :: capacity
      real(c_double), intent(inout) :: path(*)
      integer(c_int64_t), intent(inout) :: length
    end function
    integer(c_int) function fmm_set_surface(solver, vertex_count, vertices, facet_count, corners, &
        facets) bind(c)
      import
      type(c_ptr), value :: solver, facets
      integer(c_int64_t), value :: vertex_count, facet_count
      real(c_double), intent(in) :: vertices(*)
      integer(c_int), value :: corners
    end function
    integer(c_int) function fmm_set_air_speed(solver, speed) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: speed
    end function
    integer(c_int) function fmm_set_surface_sign(solver, sign) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: sign
    end function
    integer(c_int) function fmm_surface_distance(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_surface_distance_f32(solver, phi, strides) bind(c)
      import
      type(c_ptr), value :: solver, phi, strides
    end function
    integer(c_int) function fmm_surface_query(solver, count, positions, distances, points, &
        facets) bind(c)
      import
      type(c_ptr), value :: solver, distances, points, facets
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: positions(*)
    end function
    integer(c_int) function fmm_surface_query_ranks(solver, count, positions, distances, points, &
        facets, ranks) bind(c)
      import
      type(c_ptr), value :: solver, distances, points, facets, ranks
      integer(c_int64_t), value :: count
      real(c_double), intent(in) :: positions(*)
    end function
    integer(c_int) function fmm_set_extrapolation(solver, degree) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: degree
    end function
    integer(c_int) function fmm_set_up_axis(solver, axis) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: axis
    end function
    integer(c_int) function fmm_set_boxes(solver, count, first, size) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: count
      integer(c_int64_t), intent(in) :: first(*), size(*)
    end function
    integer(c_int) function fmm_put_box(solver, box, array, values, strides) bind(c)
      import
      type(c_ptr), value :: solver, values, strides
      integer(c_int64_t), value :: box
      integer(c_int), value :: array
    end function
    integer(c_int) function fmm_put_box_f32(solver, box, array, values, strides) bind(c)
      import
      type(c_ptr), value :: solver, values, strides
      integer(c_int64_t), value :: box
      integer(c_int), value :: array
    end function
    integer(c_int) function fmm_put_box_flags(solver, box, flags, values, strides) bind(c)
      import
      type(c_ptr), value :: solver, values, strides
      integer(c_int64_t), value :: box
      integer(c_int), value :: flags
    end function
    integer(c_int) function fmm_run_boxes(solver, job) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: job
    end function
    integer(c_int) function fmm_get_box(solver, box, array, values, strides) bind(c)
      import
      type(c_ptr), value :: solver, values, strides
      integer(c_int64_t), value :: box
      integer(c_int), value :: array
    end function
    integer(c_int) function fmm_get_box_f32(solver, box, array, values, strides) bind(c)
      import
      type(c_ptr), value :: solver, values, strides
      integer(c_int64_t), value :: box
      integer(c_int), value :: array
    end function
    integer(c_int) function fmm_check_box(solver, box, size, for_put) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int64_t), value :: box
      integer(c_int64_t), intent(in) :: size(3)
      integer(c_int), value :: for_put
    end function
    integer(c_int) function fmm_attach_peer_transport(solver, transport) bind(c)
      import
      type(c_ptr), value :: solver
      type(fmm_peer_transport), intent(in) :: transport
    end function
    integer(c_int) function fmm_attach_transport(solver, transport, neighbours) bind(c)
      import
      type(c_ptr), value :: solver
      type(fmm_transport), intent(in) :: transport
      integer(c_int), intent(in) :: neighbours(*)
    end function
  end interface
end module
