! Generated from fortran/templates by `make fortran`. Edit those, not this file.

!> blockfmm for Fortran 2003. The names are those of blockfmm.h, as subroutines that are generic
!> over rank and kind. Axes, nodes and labels count from 1.
!>
!> Each takes an optional integer `stat` and `errmsg` last. Without `stat`, an error prints its
!> message and stops. Every procedure is recursive, so that no compiler makes its variables static.
module blockfmm
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use blockfmm_c, c_version => fmm_version, c_last_error => fmm_last_error, c_create =>&
      & fmm_create, c_free => fmm_free, c_get_statistic => fmm_get_statistic, c_get_restart_work&
      & => fmm_get_restart_work, c_set_index_base => fmm_set_index_base, c_reject => fmm_reject,&
      & c_set_origin => fmm_set_origin, c_set_ghosts => fmm_set_ghosts, c_set_coordinates =>&
      & fmm_set_coordinates, c_set_coordinates_f32 => fmm_set_coordinates_f32, c_set_periodic =>&
      & fmm_set_periodic, c_set_period => fmm_set_period, c_set_speed => fmm_set_speed,&
      & c_set_speed_f32 => fmm_set_speed_f32, c_set_mask => fmm_set_mask, c_set_extension_mask =>&
      & fmm_set_extension_mask, c_set_fixed => fmm_set_fixed, c_add_source => fmm_add_source,&
      & c_clear_sources => fmm_clear_sources, c_set_order => fmm_set_order, c_set_band =>&
      & fmm_set_band, c_set_interface => fmm_set_interface, c_set_exact_width =>&
      & fmm_set_exact_width, c_set_extension => fmm_set_extension, c_set_source_radius =>&
      & fmm_set_source_radius, c_set_unreached => fmm_set_unreached, c_set_threads =>&
      & fmm_set_threads, c_set_method => fmm_set_method, c_set_kernel => fmm_set_kernel,&
      & c_set_block_size => fmm_set_block_size, c_set_restart_stride => fmm_set_restart_stride,&
      & c_set_progress => fmm_set_progress, c_solve => fmm_solve, c_solve_f32 => fmm_solve_f32,&
      & c_solve_known => fmm_solve_known, c_solve_known_f32 => fmm_solve_known_f32, c_redistance&
      & => fmm_redistance, c_redistance_f32 => fmm_redistance_f32, c_signed_time =>&
      & fmm_signed_time, c_signed_time_f32 => fmm_signed_time_f32, c_extend => fmm_extend,&
      & c_extend_f32 => fmm_extend_f32, c_redistance_and_extend => fmm_redistance_and_extend,&
      & c_closest_points => fmm_closest_points, c_redistance_and_extend_f32 =>&
      & fmm_redistance_and_extend_f32, c_closest_points_f32 => fmm_closest_points_f32,&
      & c_solve_labels => fmm_solve_labels, c_solve_labels_f32 => fmm_solve_labels_f32,&
      & c_set_receivers => fmm_set_receivers, c_sample => fmm_sample, c_sample_f32 =>&
      & fmm_sample_f32, c_trace => fmm_trace, c_trace_f32 => fmm_trace_f32, c_set_surface =>&
      & fmm_set_surface, c_set_air_speed => fmm_set_air_speed, c_set_surface_sign =>&
      & fmm_set_surface_sign, c_surface_distance => fmm_surface_distance, c_surface_distance_f32&
      & => fmm_surface_distance_f32, c_surface_query => fmm_surface_query, c_surface_query_ranks&
      & => fmm_surface_query_ranks, c_set_extrapolation => fmm_set_extrapolation, c_set_up_axis =>&
      & fmm_set_up_axis, c_set_boxes => fmm_set_boxes, c_put_box => fmm_put_box, c_put_box_f32 =>&
      & fmm_put_box_f32, c_put_box_flags => fmm_put_box_flags, c_run_boxes => fmm_run_boxes,&
      & c_get_box => fmm_get_box, c_get_box_f32 => fmm_get_box_f32, c_check_box => fmm_check_box,&
      & c_attach_peer_transport => fmm_attach_peer_transport, c_attach_transport =>&
      & fmm_attach_transport
  implicit none
  private

  public :: fmm_solver, fmm_progress, fmm_handle, fmm_check
  public :: fmm_version, fmm_last_error, fmm_create, fmm_free, fmm_set_periodic, fmm_set_period,&
      & fmm_clear_sources, fmm_set_order, fmm_set_band, fmm_set_interface, fmm_set_exact_width,&
      & fmm_set_extension, fmm_set_extrapolation, fmm_set_surface_sign, fmm_set_up_axis,&
      & fmm_set_source_radius, fmm_set_air_speed, fmm_set_unreached, fmm_set_threads,&
      & fmm_set_method, fmm_set_kernel, fmm_set_block_size, fmm_set_restart_stride,&
      & fmm_set_progress, fmm_get_statistic, fmm_get_restart_work, fmm_set_origin,&
      & fmm_set_coordinates, fmm_set_ghosts, fmm_add_source, fmm_set_speed, fmm_set_mask,&
      & fmm_set_extension_mask, fmm_set_fixed, fmm_solve, fmm_solve_known, fmm_redistance,&
      & fmm_signed_time, fmm_surface_distance, fmm_extend, fmm_redistance_and_extend,&
      & fmm_closest_points, fmm_set_receivers, fmm_solve_labels, fmm_sample, fmm_trace,&
      & fmm_set_surface, fmm_surface_query, fmm_surface_query_ranks, fmm_set_boxes, fmm_put_box,&
      & fmm_get_box, fmm_put_box_flags, fmm_run_boxes
  public :: FMM_OK, FMM_NO_INTERFACE, FMM_SOME_UNREACHED, FMM_SURFACE_OPEN, FMM_ERROR_ARGUMENT,&
      & FMM_ERROR_MEMORY, FMM_ERROR_NO_SOURCE, FMM_ERROR_BUSY, FMM_ERROR_CANCELLED,&
      & FMM_ERROR_UNSUPPORTED, FMM_ERROR_MISMATCH, FMM_ERROR_TRANSPORT, FMM_ERROR_BUFFER,&
      & FMM_ERROR_UNREACHED, FMM_ERROR_INTERNAL, FMM_OUTSIDE_CLAMP, FMM_OUTSIDE_KEEP,&
      & FMM_OUTSIDE_FAR, FMM_INTERFACE_LINEAR, FMM_INTERFACE_KEEP, FMM_INTERFACE_CUBIC,&
      & FMM_INTERFACE_CLOSEST, FMM_EXTEND_BOTH, FMM_EXTEND_FROM_NEGATIVE,&
      & FMM_EXTEND_FROM_POSITIVE, FMM_EXTRAPOLATION_NONE, FMM_SIGN_INSIDE, FMM_SIGN_NONE,&
      & FMM_SIGN_KEEP, FMM_SIGN_NORMAL, FMM_SIGN_UNDER, FMM_GHOSTS_FREE, FMM_GHOSTS_FIXED,&
      & FMM_ARRAY_PHI, FMM_ARRAY_SPEED, FMM_ARRAY_FIELD, FMM_FLAGS_WALL, FMM_FLAGS_FIXED,&
      & FMM_FLAGS_EXCLUDED, FMM_JOB_SOLVE, FMM_JOB_SOLVE_KNOWN, FMM_JOB_REDISTANCE,&
      & FMM_JOB_SIGNED_TIME, FMM_JOB_EXTEND, FMM_JOB_REDISTANCE_AND_EXTEND,&
      & FMM_JOB_SURFACE_DISTANCE, FMM_JOB_CLOSEST_POINTS, FMM_METHOD_AUTO, FMM_METHOD_HEAP,&
      & FMM_METHOD_VECTOR, FMM_KERNEL_AUTO, FMM_KERNEL_PORTABLE, FMM_KERNEL_AVX2,&
      & FMM_KERNEL_SCALAR, FMM_KERNEL_AVX512, FMM_STAT_RESTARTS, FMM_STAT_UPDATES,&
      & FMM_STAT_THREADS, FMM_STAT_KERNEL, FMM_STAT_NANOSECONDS, FMM_STAT_SERIAL_NANOSECONDS,&
      & FMM_STAT_MESSAGES, FMM_STAT_BYTES, FMM_STAT_UNRESOLVED

  !> A handle: a copy refers to the same solver, and only one of the two may be freed.
  type :: fmm_solver
    private
    type(c_ptr) :: handle = c_null_ptr
    integer :: ndim = 0
    integer(c_int64_t) :: extents(3) = 1
  end type

  !> Of 32 and 64 bits, the kind that is not the default.
  integer, parameter :: other_integer = merge(c_int64_t, c_int32_t, kind(0) == c_int32_t)
  !> The default logical has the size of the default integer, and compilers number their kinds alike.
  integer, parameter :: logical_32 = kind(0_c_int32_t), logical_64 = kind(0_c_int64_t)
  !> Quadruple precision, which -fdefault-real-8 makes of a literal such as 1d0. A generic needs
  !> distinct kinds, so a compiler that lacks it must offer half precision in its place.
  integer, parameter :: third_real = merge(selected_real_kind(30), 2, selected_real_kind(30) > 0)

  !> The rank of a view that stands for no array. An empty array has the rank 0.
  integer, parameter :: absent = -1

  !> An array section as the C interface takes it.
  type :: array_view
    integer :: rank = 0, bytes = 0
    type(c_ptr) :: first = c_null_ptr
    integer(c_int64_t) :: extents(3) = 1, strides(3) = 0
    logical :: aligned = .true.
  end type

  interface
    pure integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), intent(in), value :: text
    end function
  end interface

  ! Every name is generic, even over one procedure: a specific name would clash with the C symbol.
  interface fmm_version
    module procedure version_1
  end interface
  interface fmm_last_error
    module procedure last_error_1
  end interface
  interface to_int
    module procedure to_int_1, to_int_2, to_int_3, to_int_4, to_int_5
  end interface
  interface put_count
    module procedure put_count_1, put_count_2
  end interface
  interface copy_in
    module procedure copy_in_1, copy_in_2, copy_in_3, copy_in_4
  end interface
  interface copy_out
    module procedure copy_out_1, copy_out_2, copy_out_3, copy_out_4
  end interface
  interface view
    module procedure view_1, view_2, view_3, view_4, view_5, view_6, view_7, view_8, view_9
  end interface
  interface fmm_create
    module procedure create_1, create_2, create_3, create_4, create_5, create_6, create_7, create_8
  end interface
  interface fmm_free
    module procedure free_1, free_2
  end interface
  interface fmm_set_periodic
    module procedure set_periodic_1, set_periodic_2, set_periodic_3, set_periodic_4,&
        & set_periodic_5, set_periodic_6, set_periodic_7, set_periodic_8, set_periodic_9,&
        & set_periodic_10, set_periodic_11, set_periodic_12, set_periodic_13, set_periodic_14,&
        & set_periodic_15, set_periodic_16, set_periodic_17, set_periodic_18, set_periodic_19,&
        & set_periodic_20
  end interface
  interface fmm_set_period
    module procedure set_period_1, set_period_2, set_period_3, set_period_4, set_period_5,&
        & set_period_6, set_period_7, set_period_8, set_period_9, set_period_10, set_period_11,&
        & set_period_12, set_period_13, set_period_14, set_period_15, set_period_16,&
        & set_period_17, set_period_18, set_period_19, set_period_20
  end interface
  interface fmm_clear_sources
    module procedure clear_sources_1, clear_sources_2
  end interface
  interface fmm_set_order
    module procedure set_order_1, set_order_2, set_order_3, set_order_4
  end interface
  interface fmm_set_band
    module procedure set_band_1, set_band_2, set_band_3, set_band_4, set_band_5, set_band_6,&
        & set_band_7, set_band_8, set_band_9, set_band_10, set_band_11, set_band_12, set_band_13,&
        & set_band_14, set_band_15, set_band_16, set_band_17, set_band_18, set_band_19, set_band_20
  end interface
  interface fmm_set_interface
    module procedure set_interface_1, set_interface_2, set_interface_3, set_interface_4
  end interface
  interface fmm_set_exact_width
    module procedure set_exact_width_1, set_exact_width_2, set_exact_width_3, set_exact_width_4,&
        & set_exact_width_5, set_exact_width_6, set_exact_width_7, set_exact_width_8,&
        & set_exact_width_9, set_exact_width_10
  end interface
  interface fmm_set_extension
    module procedure set_extension_1, set_extension_2, set_extension_3, set_extension_4
  end interface
  interface fmm_set_extrapolation
    module procedure set_extrapolation_1, set_extrapolation_2, set_extrapolation_3,&
        & set_extrapolation_4
  end interface
  interface fmm_set_surface_sign
    module procedure set_surface_sign_1, set_surface_sign_2, set_surface_sign_3, set_surface_sign_4
  end interface
  interface fmm_set_up_axis
    module procedure set_up_axis_1, set_up_axis_2, set_up_axis_3, set_up_axis_4
  end interface
  interface fmm_set_source_radius
    module procedure set_source_radius_1, set_source_radius_2, set_source_radius_3,&
        & set_source_radius_4, set_source_radius_5, set_source_radius_6, set_source_radius_7,&
        & set_source_radius_8, set_source_radius_9, set_source_radius_10
  end interface
  interface fmm_set_air_speed
    module procedure set_air_speed_1, set_air_speed_2, set_air_speed_3, set_air_speed_4,&
        & set_air_speed_5, set_air_speed_6, set_air_speed_7, set_air_speed_8, set_air_speed_9,&
        & set_air_speed_10
  end interface
  interface fmm_set_unreached
    module procedure set_unreached_1, set_unreached_2, set_unreached_3, set_unreached_4,&
        & set_unreached_5, set_unreached_6, set_unreached_7, set_unreached_8, set_unreached_9,&
        & set_unreached_10
  end interface
  interface fmm_set_threads
    module procedure set_threads_1, set_threads_2, set_threads_3, set_threads_4
  end interface
  interface fmm_set_method
    module procedure set_method_1, set_method_2, set_method_3, set_method_4
  end interface
  interface fmm_set_kernel
    module procedure set_kernel_1, set_kernel_2, set_kernel_3, set_kernel_4
  end interface
  interface fmm_set_block_size
    module procedure set_block_size_1, set_block_size_2, set_block_size_3, set_block_size_4
  end interface
  interface fmm_set_restart_stride
    module procedure set_restart_stride_1, set_restart_stride_2, set_restart_stride_3,&
        & set_restart_stride_4, set_restart_stride_5, set_restart_stride_6, set_restart_stride_7,&
        & set_restart_stride_8, set_restart_stride_9, set_restart_stride_10
  end interface
  interface fmm_set_progress
    module procedure set_progress_1, set_progress_2
  end interface
  interface read_statistic
    module procedure read_statistic_1, read_statistic_2
  end interface
  interface read_restart_work
    module procedure read_restart_work_1, read_restart_work_2
  end interface
  interface fmm_get_statistic
    module procedure get_statistic_1, get_statistic_2, get_statistic_3, get_statistic_4,&
        & get_statistic_5, get_statistic_6, get_statistic_7, get_statistic_8
  end interface
  interface fmm_get_restart_work
    module procedure get_restart_work_1, get_restart_work_2, get_restart_work_3, get_restart_work_4
  end interface
  interface fmm_set_origin
    module procedure set_origin_1, set_origin_2, set_origin_3, set_origin_4
  end interface
  interface place_nodes
    module procedure place_nodes_1, place_nodes_2
  end interface
  interface fmm_set_coordinates
    module procedure set_coordinates_1, set_coordinates_2, set_coordinates_3, set_coordinates_4,&
        & set_coordinates_5, set_coordinates_6, set_coordinates_7, set_coordinates_8
  end interface
  interface fmm_set_ghosts
    module procedure set_ghosts_1, set_ghosts_2, set_ghosts_3, set_ghosts_4, set_ghosts_5,&
        & set_ghosts_6, set_ghosts_7, set_ghosts_8, set_ghosts_9, set_ghosts_10
  end interface
  interface fmm_add_source
    module procedure add_source_1, add_source_2, add_source_3, add_source_4, add_source_5,&
        & add_source_6, add_source_7, add_source_8, add_source_9, add_source_10, add_source_11,&
        & add_source_12, add_source_13, add_source_14, add_source_15, add_source_16,&
        & add_source_17, add_source_18, add_source_19, add_source_20
  end interface
  interface fmm_set_speed
    module procedure set_speed_1, set_speed_2, set_speed_3, set_speed_4, set_speed_5, set_speed_6,&
        & set_speed_7, set_speed_8, set_speed_9, set_speed_10, set_speed_11, set_speed_12,&
        & set_speed_13, set_speed_14, set_speed_15, set_speed_16, set_speed_17, set_speed_18,&
        & set_speed_19, set_speed_20
  end interface
  interface copy_mask
    module procedure copy_mask_1, copy_mask_2, copy_mask_3, copy_mask_4, copy_mask_5, copy_mask_6,&
        & copy_mask_7, copy_mask_8, copy_mask_9, copy_mask_10, copy_mask_11, copy_mask_12,&
        & copy_mask_13, copy_mask_14, copy_mask_15, copy_mask_16, copy_mask_17, copy_mask_18,&
        & copy_mask_19, copy_mask_20, copy_mask_21
  end interface
  interface fmm_set_mask
    module procedure set_mask_1, set_mask_2, set_mask_3, set_mask_4, set_mask_5, set_mask_6,&
        & set_mask_7, set_mask_8, set_mask_9, set_mask_10, set_mask_11, set_mask_12, set_mask_13,&
        & set_mask_14, set_mask_15, set_mask_16, set_mask_17, set_mask_18, set_mask_19,&
        & set_mask_20, set_mask_21, set_mask_22, set_mask_23, set_mask_24, set_mask_25,&
        & set_mask_26, set_mask_27, set_mask_28, set_mask_29, set_mask_30, set_mask_31,&
        & set_mask_32, set_mask_33, set_mask_34, set_mask_35, set_mask_36, set_mask_37,&
        & set_mask_38, set_mask_39, set_mask_40, set_mask_41, set_mask_42, set_mask_43, set_mask_44
  end interface
  interface fmm_set_extension_mask
    module procedure set_extension_mask_1, set_extension_mask_2, set_extension_mask_3,&
        & set_extension_mask_4, set_extension_mask_5, set_extension_mask_6, set_extension_mask_7,&
        & set_extension_mask_8, set_extension_mask_9, set_extension_mask_10,&
        & set_extension_mask_11, set_extension_mask_12, set_extension_mask_13,&
        & set_extension_mask_14, set_extension_mask_15, set_extension_mask_16,&
        & set_extension_mask_17, set_extension_mask_18, set_extension_mask_19,&
        & set_extension_mask_20, set_extension_mask_21, set_extension_mask_22,&
        & set_extension_mask_23, set_extension_mask_24, set_extension_mask_25,&
        & set_extension_mask_26, set_extension_mask_27, set_extension_mask_28,&
        & set_extension_mask_29, set_extension_mask_30, set_extension_mask_31,&
        & set_extension_mask_32, set_extension_mask_33, set_extension_mask_34,&
        & set_extension_mask_35, set_extension_mask_36, set_extension_mask_37,&
        & set_extension_mask_38, set_extension_mask_39, set_extension_mask_40,&
        & set_extension_mask_41, set_extension_mask_42, set_extension_mask_43, set_extension_mask_44
  end interface
  interface fmm_set_fixed
    module procedure set_fixed_1, set_fixed_2, set_fixed_3, set_fixed_4, set_fixed_5, set_fixed_6,&
        & set_fixed_7, set_fixed_8, set_fixed_9, set_fixed_10, set_fixed_11, set_fixed_12,&
        & set_fixed_13, set_fixed_14, set_fixed_15, set_fixed_16, set_fixed_17, set_fixed_18,&
        & set_fixed_19, set_fixed_20, set_fixed_21, set_fixed_22, set_fixed_23, set_fixed_24,&
        & set_fixed_25, set_fixed_26, set_fixed_27, set_fixed_28, set_fixed_29, set_fixed_30,&
        & set_fixed_31, set_fixed_32, set_fixed_33, set_fixed_34, set_fixed_35, set_fixed_36,&
        & set_fixed_37, set_fixed_38, set_fixed_39, set_fixed_40, set_fixed_41, set_fixed_42,&
        & set_fixed_43, set_fixed_44
  end interface
  interface run_stack
    module procedure run_stack_1, run_stack_2, run_stack_3, run_stack_4, run_stack_5, run_stack_6
  end interface
  interface fmm_solve
    module procedure solve_1, solve_2, solve_3, solve_4, solve_5, solve_6, solve_7, solve_8,&
        & solve_9, solve_10, solve_11, solve_12
  end interface
  interface fmm_solve_known
    module procedure solve_known_1, solve_known_2, solve_known_3, solve_known_4, solve_known_5,&
        & solve_known_6, solve_known_7, solve_known_8, solve_known_9, solve_known_10,&
        & solve_known_11, solve_known_12
  end interface
  interface fmm_redistance
    module procedure redistance_1, redistance_2, redistance_3, redistance_4, redistance_5,&
        & redistance_6, redistance_7, redistance_8, redistance_9, redistance_10, redistance_11,&
        & redistance_12
  end interface
  interface fmm_signed_time
    module procedure signed_time_1, signed_time_2, signed_time_3, signed_time_4, signed_time_5,&
        & signed_time_6, signed_time_7, signed_time_8, signed_time_9, signed_time_10,&
        & signed_time_11, signed_time_12
  end interface
  interface fmm_surface_distance
    module procedure surface_distance_1, surface_distance_2, surface_distance_3,&
        & surface_distance_4, surface_distance_5, surface_distance_6, surface_distance_7,&
        & surface_distance_8, surface_distance_9, surface_distance_10, surface_distance_11,&
        & surface_distance_12
  end interface
  interface fmm_extend
    module procedure extend_1, extend_2, extend_3, extend_4, extend_5, extend_6, extend_7,&
        & extend_8, extend_9, extend_10, extend_11, extend_12, extend_13, extend_14, extend_15,&
        & extend_16, extend_17, extend_18, extend_19, extend_20, extend_21, extend_22, extend_23,&
        & extend_24, extend_25, extend_26, extend_27, extend_28, extend_29, extend_30, extend_31,&
        & extend_32
  end interface
  interface fmm_redistance_and_extend
    module procedure redistance_and_extend_1, redistance_and_extend_2, redistance_and_extend_3,&
        & redistance_and_extend_4, redistance_and_extend_5, redistance_and_extend_6,&
        & redistance_and_extend_7, redistance_and_extend_8, redistance_and_extend_9,&
        & redistance_and_extend_10, redistance_and_extend_11, redistance_and_extend_12,&
        & redistance_and_extend_13, redistance_and_extend_14, redistance_and_extend_15,&
        & redistance_and_extend_16, redistance_and_extend_17, redistance_and_extend_18,&
        & redistance_and_extend_19, redistance_and_extend_20, redistance_and_extend_21,&
        & redistance_and_extend_22, redistance_and_extend_23, redistance_and_extend_24,&
        & redistance_and_extend_25, redistance_and_extend_26, redistance_and_extend_27,&
        & redistance_and_extend_28, redistance_and_extend_29, redistance_and_extend_30,&
        & redistance_and_extend_31, redistance_and_extend_32
  end interface
  interface fmm_closest_points
    module procedure closest_points_1, closest_points_2, closest_points_3, closest_points_4,&
        & closest_points_5, closest_points_6, closest_points_7, closest_points_8,&
        & closest_points_9, closest_points_10, closest_points_11, closest_points_12,&
        & closest_points_13, closest_points_14, closest_points_15, closest_points_16,&
        & closest_points_17, closest_points_18, closest_points_19, closest_points_20,&
        & closest_points_21, closest_points_22, closest_points_23, closest_points_24,&
        & closest_points_25, closest_points_26, closest_points_27, closest_points_28,&
        & closest_points_29, closest_points_30, closest_points_31, closest_points_32
  end interface
  interface place_receivers
    module procedure place_receivers_1, place_receivers_2
  end interface
  interface sample_at
    module procedure sample_at_1, sample_at_2
  end interface
  interface trace_from
    module procedure trace_from_1, trace_from_2, trace_from_3, trace_from_4
  end interface
  interface fmm_set_receivers
    module procedure set_receivers_1, set_receivers_2, set_receivers_3, set_receivers_4,&
        & set_receivers_5, set_receivers_6
  end interface
  interface fmm_solve_labels
    module procedure solve_labels_1, solve_labels_2, solve_labels_3, solve_labels_4,&
        & solve_labels_5, solve_labels_6, solve_labels_7, solve_labels_8, solve_labels_9,&
        & solve_labels_10, solve_labels_11, solve_labels_12
  end interface
  interface fmm_sample
    module procedure sample_1, sample_2, sample_3, sample_4, sample_5, sample_6, sample_7,&
        & sample_8, sample_9, sample_10, sample_11, sample_12
  end interface
  interface fmm_trace
    module procedure trace_1, trace_2, trace_3, trace_4, trace_5, trace_6, trace_7, trace_8,&
        & trace_9, trace_10, trace_11, trace_12, trace_13, trace_14, trace_15, trace_16, trace_17,&
        & trace_18, trace_19, trace_20, trace_21, trace_22, trace_23, trace_24
  end interface
  interface numbered_surface
    module procedure numbered_surface_1, numbered_surface_2, numbered_surface_3, numbered_surface_4
  end interface
  interface fmm_set_surface
    module procedure set_surface_1, set_surface_2, set_surface_3, set_surface_4, set_surface_5,&
        & set_surface_6, set_surface_7, set_surface_8, set_surface_9, set_surface_10,&
        & set_surface_11, set_surface_12, set_surface_13, set_surface_14, set_surface_15,&
        & set_surface_16, set_surface_17, set_surface_18
  end interface
  interface listed_surface
    module procedure listed_surface_1, listed_surface_2, listed_surface_3, listed_surface_4
  end interface
  interface fmm_surface_query
    module procedure surface_query_1, surface_query_2, surface_query_3, surface_query_4,&
        & surface_query_5, surface_query_6, surface_query_7, surface_query_8
  end interface
  interface fmm_surface_query_ranks
    module procedure surface_query_ranks_1, surface_query_ranks_2, surface_query_ranks_3,&
        & surface_query_ranks_4, surface_query_ranks_5, surface_query_ranks_6,&
        & surface_query_ranks_7, surface_query_ranks_8
  end interface
  interface place_boxes
    module procedure place_boxes_1, place_boxes_2
  end interface
  interface fmm_set_boxes
    module procedure set_boxes_1, set_boxes_2, set_boxes_3, set_boxes_4
  end interface
  interface fmm_put_box
    module procedure put_box_1, put_box_2, put_box_3, put_box_4, put_box_5, put_box_6, put_box_7,&
        & put_box_8, put_box_9, put_box_10, put_box_11, put_box_12, put_box_13, put_box_14,&
        & put_box_15, put_box_16, put_box_17, put_box_18, put_box_19, put_box_20, put_box_21,&
        & put_box_22, put_box_23, put_box_24, put_box_25, put_box_26, put_box_27, put_box_28,&
        & put_box_29, put_box_30, put_box_31, put_box_32, put_box_33, put_box_34, put_box_35,&
        & put_box_36, put_box_37, put_box_38, put_box_39, put_box_40, put_box_41, put_box_42,&
        & put_box_43, put_box_44, put_box_45, put_box_46, put_box_47, put_box_48, put_box_49,&
        & put_box_50, put_box_51, put_box_52, put_box_53, put_box_54, put_box_55, put_box_56
  end interface
  interface fmm_get_box
    module procedure get_box_1, get_box_2, get_box_3, get_box_4, get_box_5, get_box_6, get_box_7,&
        & get_box_8, get_box_9, get_box_10, get_box_11, get_box_12, get_box_13, get_box_14,&
        & get_box_15, get_box_16, get_box_17, get_box_18, get_box_19, get_box_20, get_box_21,&
        & get_box_22, get_box_23, get_box_24, get_box_25, get_box_26, get_box_27, get_box_28,&
        & get_box_29, get_box_30, get_box_31, get_box_32, get_box_33, get_box_34, get_box_35,&
        & get_box_36, get_box_37, get_box_38, get_box_39, get_box_40, get_box_41, get_box_42,&
        & get_box_43, get_box_44, get_box_45, get_box_46, get_box_47, get_box_48
  end interface
  interface fmm_put_box_flags
    module procedure put_box_flags_1, put_box_flags_2, put_box_flags_3, put_box_flags_4,&
        & put_box_flags_5, put_box_flags_6, put_box_flags_7, put_box_flags_8, put_box_flags_9,&
        & put_box_flags_10, put_box_flags_11, put_box_flags_12, put_box_flags_13,&
        & put_box_flags_14, put_box_flags_15, put_box_flags_16, put_box_flags_17,&
        & put_box_flags_18, put_box_flags_19, put_box_flags_20, put_box_flags_21,&
        & put_box_flags_22, put_box_flags_23, put_box_flags_24, put_box_flags_25,&
        & put_box_flags_26, put_box_flags_27, put_box_flags_28, put_box_flags_29,&
        & put_box_flags_30, put_box_flags_31, put_box_flags_32, put_box_flags_33,&
        & put_box_flags_34, put_box_flags_35, put_box_flags_36, put_box_flags_37,&
        & put_box_flags_38, put_box_flags_39, put_box_flags_40, put_box_flags_41,&
        & put_box_flags_42, put_box_flags_43, put_box_flags_44, put_box_flags_45,&
        & put_box_flags_46, put_box_flags_47, put_box_flags_48, put_box_flags_49,&
        & put_box_flags_50, put_box_flags_51, put_box_flags_52, put_box_flags_53,&
        & put_box_flags_54, put_box_flags_55, put_box_flags_56, put_box_flags_57,&
        & put_box_flags_58, put_box_flags_59, put_box_flags_60, put_box_flags_61,&
        & put_box_flags_62, put_box_flags_63, put_box_flags_64, put_box_flags_65,&
        & put_box_flags_66, put_box_flags_67, put_box_flags_68, put_box_flags_69,&
        & put_box_flags_70, put_box_flags_71, put_box_flags_72, put_box_flags_73,&
        & put_box_flags_74, put_box_flags_75, put_box_flags_76, put_box_flags_77,&
        & put_box_flags_78, put_box_flags_79, put_box_flags_80, put_box_flags_81,&
        & put_box_flags_82, put_box_flags_83, put_box_flags_84, put_box_flags_85,&
        & put_box_flags_86, put_box_flags_87, put_box_flags_88
  end interface
  interface fmm_run_boxes
    module procedure run_boxes_1, run_boxes_2, run_boxes_3, run_boxes_4
  end interface

contains

! Statuses and messages. A call's checks share one status, and the first that fails sets the message.

pure recursive integer function text_length(text)
  type(c_ptr), intent(in) :: text
  text_length = int(c_strlen(text))
end function

recursive subroutine copy_text(from, to)
  type(c_ptr), intent(in) :: from
  character(len=*), intent(out) :: to
  character(kind=c_char), pointer :: letters(:)
  integer :: i
  call c_f_pointer(from, letters, [text_length(from)])
  to = ''
  do i = 1, min(len(to), size(letters))
    to(i:i) = letters(i)
  end do
end subroutine

! These two avoid a deferred length, which gfortran keeps in a variable that threads share.

recursive function version_1() result(text)
  character(len=text_length(c_version())) :: text
  call copy_text(c_version(), text)
end function

recursive function last_error_1() result(text)
  character(len=text_length(c_last_error())) :: text
  call copy_text(c_last_error(), text)
end function

!> Hands a status to `stat` and `errmsg`. Without `stat`, an error stops.
recursive subroutine report(name, status, stat, errmsg)
  character(len=*), intent(in) :: name
  integer(c_int), intent(in) :: status
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  if (present(stat)) stat = status
  if (status >= 0) return
  if (present(errmsg)) call copy_text(c_last_error(), errmsg)
  if (present(stat)) return
  write (error_unit, '(3a)') name, ': ', fmm_last_error()
  flush (error_unit)
  stop 1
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

!> `report` for a host's own bindings, which may hand on a `stat` of any kind.
recursive subroutine fmm_check(name, status, stat, errmsg)
  character(len=*), intent(in) :: name
  integer(c_int), intent(in) :: status
  class(*), intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  if (.not. present(stat)) then
    call report(name, status, errmsg=errmsg)
    return
  end if
  select type (stat)
  type is (integer)
    call report(name, status, stat, errmsg)
  type is (integer(other_integer))
    call report_other(name, status, stat, errmsg)
  class default
    call report(name, c_reject(c_null_ptr, 'stat must be an integer of 32 or 64 bits' //&
        & c_null_char))
  end select
end subroutine

recursive subroutine reject(message, status)
  character(len=*), intent(in) :: message
  integer(c_int), intent(inout) :: status
  if (status == FMM_OK) status = c_reject(c_null_ptr, message // c_null_char)
end subroutine

!> Makes the other ranks' job fail with this one's.
recursive subroutine share_rejection(solver, status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(inout) :: status
  if (status /= FMM_OK) status = c_reject(solver%handle, fmm_last_error() // c_null_char)
end subroutine

!> The first check of every call.
recursive function created(solver) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int) :: status
  status = FMM_OK
  if (c_associated(solver%handle)) return
  call reject('the solver has not been created; call fmm_create first', status)
end function

!> Rejects a list of `given` entries where `wanted` are needed.
recursive subroutine check_length(name, given, wanted, status)
  character(len=*), intent(in) :: name
  integer(c_int64_t), intent(in) :: given, wanted
  integer(c_int), intent(inout) :: status
  character(len=80) :: text
  if (given == wanted) return
  write (text, '(a, i0, a, i0)') ' has the length ', given, '; it must be ', wanted
  call reject(name // trim(text), status)
end subroutine

!> Rejects a list that does not have one entry for each axis.
recursive subroutine check_axes(solver, name, given, status)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  integer(c_int64_t), intent(in) :: given
  integer(c_int), intent(inout) :: status
  call check_length(name, given, int(solver%ndim, c_int64_t), status)
end subroutine

!> Takes the `stat` of an allocation.
recursive subroutine check_allocation(failure, name, status)
  integer, intent(in) :: failure
  character(len=*), intent(in) :: name
  integer(c_int), intent(inout) :: status
  if (failure == 0 .or. status /= FMM_OK) return
  call reject('out of memory for a copy of ' // name, status)
  status = FMM_ERROR_MEMORY
end subroutine

! Scalars of the host's kinds, to and from those of C.

!> A value that C's int cannot hold becomes one that the library refuses or caps.
pure recursive integer(c_int) function to_int_1(value) result(narrow)
  integer(c_int32_t), intent(in) :: value
  integer(c_int64_t), parameter :: largest = huge(0_c_int)
  narrow = int(max(-largest, min(int(value, c_int64_t), largest)), c_int)
end function

!> A count that `to` cannot hold becomes the largest that it can.
pure recursive subroutine put_count_1(count, to)
  integer(c_int64_t), intent(in) :: count
  integer(c_int32_t), intent(out) :: to
  to = int(min(count, int(huge(to), c_int64_t)), kind(to))
end subroutine

!> A value that C's int cannot hold becomes one that the library refuses or caps.
pure recursive integer(c_int) function to_int_2(value) result(narrow)
  integer(c_int64_t), intent(in) :: value
  integer(c_int64_t), parameter :: largest = huge(0_c_int)
  narrow = int(max(-largest, min(int(value, c_int64_t), largest)), c_int)
end function

!> A count that `to` cannot hold becomes the largest that it can.
pure recursive subroutine put_count_2(count, to)
  integer(c_int64_t), intent(in) :: count
  integer(c_int64_t), intent(out) :: to
  to = int(min(count, int(huge(to), c_int64_t)), kind(to))
end subroutine

pure recursive integer(c_int) function to_int_3(value) result(narrow)
  logical(c_bool), intent(in) :: value
  narrow = merge(1_c_int, 0_c_int, value)
end function

pure recursive integer(c_int) function to_int_4(value) result(narrow)
  logical(logical_32), intent(in) :: value
  narrow = merge(1_c_int, 0_c_int, value)
end function

pure recursive integer(c_int) function to_int_5(value) result(narrow)
  logical(logical_64), intent(in) :: value
  narrow = merge(1_c_int, 0_c_int, value)
end function

! Lists of positions and the like pass through dense copies in double precision. The copies are
! made here, because one that the compiler made could overflow the stack or fail without a status.
! Each of these does nothing once `status` is an error.

recursive subroutine make_room(name, rows, columns, room, status)
  character(len=*), intent(in) :: name
  integer(c_int64_t), intent(in) :: rows, columns
  real(c_double), allocatable, intent(out) :: room(:, :)
  integer(c_int), intent(inout) :: status
  integer :: failure
  if (status /= FMM_OK) return
  allocate (room(rows, columns), stat=failure)
  call check_allocation(failure, name, status)
end subroutine

recursive subroutine copy_in_1(name, list, copy, status)
  character(len=*), intent(in) :: name
  real(c_double), intent(in) :: list(:)
  real(c_double), allocatable, intent(out) :: copy(:, :)
  integer(c_int), intent(inout) :: status
  integer(c_int64_t) :: i, j
  call make_room(name, size(list, 1, c_int64_t), 1_c_int64_t, copy, status)
  if (status /= FMM_OK) return
  do j = 1, 1_c_int64_t
    do i = 1, size(list, 1, c_int64_t)
      copy(i, j) = list(i)
    end do
  end do
end subroutine

recursive subroutine copy_out_1(copy, list, status)
  real(c_double), allocatable, intent(in) :: copy(:, :)
  real(c_double), intent(inout) :: list(:)
  integer(c_int), intent(in) :: status
  integer(c_int64_t) :: i, j
  if (status < 0) return
  do j = 1, 1_c_int64_t
    do i = 1, size(list, 1, c_int64_t)
      list(i) = real(copy(i, j), kind(list))
    end do
  end do
end subroutine

recursive subroutine copy_in_2(name, list, copy, status)
  character(len=*), intent(in) :: name
  real(c_double), intent(in) :: list(:, :)
  real(c_double), allocatable, intent(out) :: copy(:, :)
  integer(c_int), intent(inout) :: status
  integer(c_int64_t) :: i, j
  call make_room(name, size(list, 1, c_int64_t), size(list, 2, c_int64_t), copy, status)
  if (status /= FMM_OK) return
  do j = 1, size(list, 2, c_int64_t)
    do i = 1, size(list, 1, c_int64_t)
      copy(i, j) = list(i, j)
    end do
  end do
end subroutine

recursive subroutine copy_out_2(copy, list, status)
  real(c_double), allocatable, intent(in) :: copy(:, :)
  real(c_double), intent(inout) :: list(:, :)
  integer(c_int), intent(in) :: status
  integer(c_int64_t) :: i, j
  if (status < 0) return
  do j = 1, size(list, 2, c_int64_t)
    do i = 1, size(list, 1, c_int64_t)
      list(i, j) = real(copy(i, j), kind(list))
    end do
  end do
end subroutine

recursive subroutine copy_in_3(name, list, copy, status)
  character(len=*), intent(in) :: name
  real(c_float), intent(in) :: list(:)
  real(c_double), allocatable, intent(out) :: copy(:, :)
  integer(c_int), intent(inout) :: status
  integer(c_int64_t) :: i, j
  call make_room(name, size(list, 1, c_int64_t), 1_c_int64_t, copy, status)
  if (status /= FMM_OK) return
  do j = 1, 1_c_int64_t
    do i = 1, size(list, 1, c_int64_t)
      copy(i, j) = list(i)
    end do
  end do
end subroutine

recursive subroutine copy_out_3(copy, list, status)
  real(c_double), allocatable, intent(in) :: copy(:, :)
  real(c_float), intent(inout) :: list(:)
  integer(c_int), intent(in) :: status
  integer(c_int64_t) :: i, j
  if (status < 0) return
  do j = 1, 1_c_int64_t
    do i = 1, size(list, 1, c_int64_t)
      list(i) = real(copy(i, j), kind(list))
    end do
  end do
end subroutine

recursive subroutine copy_in_4(name, list, copy, status)
  character(len=*), intent(in) :: name
  real(c_float), intent(in) :: list(:, :)
  real(c_double), allocatable, intent(out) :: copy(:, :)
  integer(c_int), intent(inout) :: status
  integer(c_int64_t) :: i, j
  call make_room(name, size(list, 1, c_int64_t), size(list, 2, c_int64_t), copy, status)
  if (status /= FMM_OK) return
  do j = 1, size(list, 2, c_int64_t)
    do i = 1, size(list, 1, c_int64_t)
      copy(i, j) = list(i, j)
    end do
  end do
end subroutine

recursive subroutine copy_out_4(copy, list, status)
  real(c_double), allocatable, intent(in) :: copy(:, :)
  real(c_float), intent(inout) :: list(:, :)
  integer(c_int), intent(in) :: status
  integer(c_int64_t) :: i, j
  if (status < 0) return
  do j = 1, size(list, 2, c_int64_t)
    do i = 1, size(list, 1, c_int64_t)
      list(i, j) = real(copy(i, j), kind(list))
    end do
  end do
end subroutine

! Describes an array section by its first element and strides, so that it passes without a copy.

!> `next` holds the second element along each axis, or the first again if there is no second.
recursive function view_from(extents, bytes, first, next) result(array)
  integer(c_int64_t), intent(in) :: extents(:)
  integer, intent(in) :: bytes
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

recursive function view_1(a) result(array)
  real(c_double), intent(in), target :: a(:)
  type(array_view) :: array
  integer(c_int64_t) :: n(1)
  type(c_ptr) :: next(1)
  n(1) = size(a, 1, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t)))
  array = view_from(n, 8, c_loc(a(1)), next)
end function

recursive function view_2(a) result(array)
  real(c_double), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(2)
  type(c_ptr) :: next(2)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t)))
  array = view_from(n, 8, c_loc(a(1, 1)), next)
end function

recursive function view_3(a) result(array)
  real(c_double), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(3)
  type(c_ptr) :: next(3)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  n(3) = size(a, 3, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1, 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t), 1))
  next(3) = c_loc(a(1, 1, min(n(3), 2_c_int64_t)))
  array = view_from(n, 8, c_loc(a(1, 1, 1)), next)
end function

recursive function view_4(a) result(array)
  real(c_float), intent(in), target :: a(:)
  type(array_view) :: array
  integer(c_int64_t) :: n(1)
  type(c_ptr) :: next(1)
  n(1) = size(a, 1, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1)), next)
end function

recursive function view_5(a) result(array)
  real(c_float), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(2)
  type(c_ptr) :: next(2)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1, 1)), next)
end function

recursive function view_6(a) result(array)
  real(c_float), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(3)
  type(c_ptr) :: next(3)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  n(3) = size(a, 3, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1, 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t), 1))
  next(3) = c_loc(a(1, 1, min(n(3), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1, 1, 1)), next)
end function

recursive function view_7(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:)
  type(array_view) :: array
  integer(c_int64_t) :: n(1)
  type(c_ptr) :: next(1)
  n(1) = size(a, 1, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1)), next)
end function

recursive function view_8(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(2)
  type(c_ptr) :: next(2)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1, 1)), next)
end function

recursive function view_9(a) result(array)
  integer(c_int32_t), intent(in), target :: a(:, :, :)
  type(array_view) :: array
  integer(c_int64_t) :: n(3)
  type(c_ptr) :: next(3)
  n(1) = size(a, 1, c_int64_t)
  n(2) = size(a, 2, c_int64_t)
  n(3) = size(a, 3, c_int64_t)
  if (any(n == 0)) return
  next(1) = c_loc(a(min(n(1), 2_c_int64_t), 1, 1))
  next(2) = c_loc(a(1, min(n(2), 2_c_int64_t), 1))
  next(3) = c_loc(a(1, 1, min(n(3), 2_c_int64_t)))
  array = view_from(n, 4, c_loc(a(1, 1, 1)), next)
end function

!> Rejects an array whose shape is not that of the grid with its ghosts. Trailing axes of one node do not count.
recursive subroutine check_shape(solver, name, array, status)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  type(array_view), intent(in) :: array
  integer(c_int), intent(inout) :: status
  character(len=80) :: given
  if (array%rank == 0) call reject(name // ' is empty', status)
  if (.not. array%aligned) call reject(name // ' has unaligned elements; pass a copy', status)
  if (status /= FMM_OK) return
  status = c_check_box(solver%handle, -huge(0_c_int64_t), array%extents, 0_c_int)
  if (status /= FMM_ERROR_ARGUMENT) return
  write (given, '(3(i0, :, ", "))') array%extents(:array%rank)
  status = c_reject(c_null_ptr, name // ' has the shape (' // trim(given) // '), but ' // &
      fmm_last_error() // c_null_char)
end subroutine

! Creating and freeing a solver, its settings, and its statistics.

recursive function create(solver, extents, spacing) result(status)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: extents(:)
  real(c_double), intent(in) :: spacing(:)
  integer(c_int) :: status
  status = FMM_OK
  if (c_associated(solver%handle)) call reject('the solver already exists; free it first', status)
  call check_length('spacing', size(spacing, 1, c_int64_t), size(extents, 1, c_int64_t), status)
  if (status == FMM_OK) status = c_create(solver%handle, size(extents, 1, c_int), extents, spacing)
  if (status /= FMM_OK) return
  solver%ndim = size(extents)
  solver%extents(:solver%ndim) = extents
  status = c_set_index_base(solver%handle, 1_c_int)
end function

recursive subroutine create_1(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_2(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report_other('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_3(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_4(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int32_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report_other('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_5(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_6(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_double), intent(in) :: spacing(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report_other('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_7(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report('fmm_create', status, stat, errmsg)
end subroutine

recursive subroutine create_8(solver, size, spacing, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int64_t), intent(in) :: size(:)
  real(c_float), intent(in) :: spacing(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = create(solver, int(size, c_int64_t), real(spacing, c_double))
  call report_other('fmm_create', status, stat, errmsg)
end subroutine

!> A solver that was never created, or is already freed, is left alone.
recursive function free_solver(solver) result(status)
  type(fmm_solver), intent(inout) :: solver
  integer(c_int) :: status
  call c_free(solver%handle)
  solver = fmm_solver()
  status = FMM_OK
end function

recursive subroutine free_1(solver, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = free_solver(solver)
  call report('fmm_free', status, stat, errmsg)
end subroutine

recursive subroutine free_2(solver, stat, errmsg)
  type(fmm_solver), intent(inout) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = free_solver(solver)
  call report_other('fmm_free', status, stat, errmsg)
end subroutine

!> The solver as module blockfmm_c and C code take it.
recursive type(c_ptr) function fmm_handle(solver)
  type(fmm_solver), intent(in) :: solver
  fmm_handle = solver%handle
end function

recursive subroutine set_periodic_1(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(c_bool), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_2(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(c_bool), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_3(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(logical_32), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_4(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(logical_32), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_5(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(logical_64), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_6(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  logical(logical_64), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_7(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_8(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_9(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_10(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_11(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(c_bool), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_12(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(c_bool), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_13(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(logical_32), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_14(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(logical_32), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_15(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(logical_64), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_16(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  logical(logical_64), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_17(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_18(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_19(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: periodic
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_periodic_20(solver, axis, periodic, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: periodic
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_periodic(solver%handle, to_int(axis) - 1_c_int,&
      & to_int(periodic))
  call report_other('fmm_set_periodic', status, stat, errmsg)
end subroutine

recursive subroutine set_period_1(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_double), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_2(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_double), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_3(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_float), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_4(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_float), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_5(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(third_real), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_6(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(third_real), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_7(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_8(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_9(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_10(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_11(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_double), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_12(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_double), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_13(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_float), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_14(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_float), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_15(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(third_real), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_16(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(third_real), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_17(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_18(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int32_t), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_19(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: period
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine set_period_20(solver, axis, period, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(c_int64_t), intent(in) :: period
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_period(solver%handle, to_int(axis) - 1_c_int, real(period,&
      & c_double))
  call report_other('fmm_set_period', status, stat, errmsg)
end subroutine

recursive subroutine clear_sources_1(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_clear_sources(solver%handle)
  call report('fmm_clear_sources', status, stat, errmsg)
end subroutine

recursive subroutine clear_sources_2(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_clear_sources(solver%handle)
  call report_other('fmm_clear_sources', status, stat, errmsg)
end subroutine

recursive subroutine set_order_1(solver, order, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: order
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_order(solver%handle, to_int(order))
  call report('fmm_set_order', status, stat, errmsg)
end subroutine

recursive subroutine set_order_2(solver, order, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: order
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_order(solver%handle, to_int(order))
  call report_other('fmm_set_order', status, stat, errmsg)
end subroutine

recursive subroutine set_order_3(solver, order, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: order
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_order(solver%handle, to_int(order))
  call report('fmm_set_order', status, stat, errmsg)
end subroutine

recursive subroutine set_order_4(solver, order, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: order
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_order(solver%handle, to_int(order))
  call report_other('fmm_set_order', status, stat, errmsg)
end subroutine

recursive subroutine set_band_1(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_2(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_3(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_4(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_5(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_6(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_7(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_8(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_9(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_10(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_11(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_12(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_13(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_14(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_15(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_16(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_17(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_18(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer(c_int32_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_19(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_band_20(solver, width, outside, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer(c_int64_t), intent(in) :: outside
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_band(solver%handle, real(width, c_double), to_int(outside))
  call report_other('fmm_set_band', status, stat, errmsg)
end subroutine

recursive subroutine set_interface_1(solver, start, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: start
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_interface(solver%handle, to_int(start))
  call report('fmm_set_interface', status, stat, errmsg)
end subroutine

recursive subroutine set_interface_2(solver, start, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: start
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_interface(solver%handle, to_int(start))
  call report_other('fmm_set_interface', status, stat, errmsg)
end subroutine

recursive subroutine set_interface_3(solver, start, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: start
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_interface(solver%handle, to_int(start))
  call report('fmm_set_interface', status, stat, errmsg)
end subroutine

recursive subroutine set_interface_4(solver, start, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: start
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_interface(solver%handle, to_int(start))
  call report_other('fmm_set_interface', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_1(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_2(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: width
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report_other('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_3(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_4(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: width
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report_other('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_5(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_6(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: width
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report_other('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_7(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_8(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: width
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report_other('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_9(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_exact_width_10(solver, width, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: width
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_exact_width(solver%handle, real(width, c_double))
  call report_other('fmm_set_exact_width', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_1(solver, from, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: from
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extension(solver%handle, to_int(from))
  call report('fmm_set_extension', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_2(solver, from, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: from
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extension(solver%handle, to_int(from))
  call report_other('fmm_set_extension', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_3(solver, from, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: from
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extension(solver%handle, to_int(from))
  call report('fmm_set_extension', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_4(solver, from, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: from
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extension(solver%handle, to_int(from))
  call report_other('fmm_set_extension', status, stat, errmsg)
end subroutine

recursive subroutine set_extrapolation_1(solver, degree, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: degree
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extrapolation(solver%handle, to_int(degree))
  call report('fmm_set_extrapolation', status, stat, errmsg)
end subroutine

recursive subroutine set_extrapolation_2(solver, degree, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: degree
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extrapolation(solver%handle, to_int(degree))
  call report_other('fmm_set_extrapolation', status, stat, errmsg)
end subroutine

recursive subroutine set_extrapolation_3(solver, degree, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: degree
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extrapolation(solver%handle, to_int(degree))
  call report('fmm_set_extrapolation', status, stat, errmsg)
end subroutine

recursive subroutine set_extrapolation_4(solver, degree, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: degree
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_extrapolation(solver%handle, to_int(degree))
  call report_other('fmm_set_extrapolation', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_sign_1(solver, sign, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: sign
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface_sign(solver%handle, to_int(sign))
  call report('fmm_set_surface_sign', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_sign_2(solver, sign, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: sign
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface_sign(solver%handle, to_int(sign))
  call report_other('fmm_set_surface_sign', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_sign_3(solver, sign, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: sign
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface_sign(solver%handle, to_int(sign))
  call report('fmm_set_surface_sign', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_sign_4(solver, sign, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: sign
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface_sign(solver%handle, to_int(sign))
  call report_other('fmm_set_surface_sign', status, stat, errmsg)
end subroutine

recursive subroutine set_up_axis_1(solver, axis, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_up_axis(solver%handle, to_int(axis) - 1_c_int)
  call report('fmm_set_up_axis', status, stat, errmsg)
end subroutine

recursive subroutine set_up_axis_2(solver, axis, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_up_axis(solver%handle, to_int(axis) - 1_c_int)
  call report_other('fmm_set_up_axis', status, stat, errmsg)
end subroutine

recursive subroutine set_up_axis_3(solver, axis, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_up_axis(solver%handle, to_int(axis) - 1_c_int)
  call report('fmm_set_up_axis', status, stat, errmsg)
end subroutine

recursive subroutine set_up_axis_4(solver, axis, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_up_axis(solver%handle, to_int(axis) - 1_c_int)
  call report_other('fmm_set_up_axis', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_1(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: radius
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_2(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: radius
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report_other('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_3(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: radius
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_4(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: radius
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report_other('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_5(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: radius
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_6(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: radius
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report_other('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_7(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: radius
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_8(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: radius
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report_other('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_9(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: radius
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_source_radius_10(solver, radius, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: radius
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_source_radius(solver%handle, real(radius, c_double))
  call report_other('fmm_set_source_radius', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_1(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_2(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report_other('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_3(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_4(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report_other('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_5(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_6(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report_other('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_7(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_8(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report_other('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_9(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_air_speed_10(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_air_speed(solver%handle, real(speed, c_double))
  call report_other('fmm_set_air_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_1(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_2(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report_other('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_3(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_4(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report_other('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_5(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_6(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report_other('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_7(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_8(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report_other('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_9(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_unreached_10(solver, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_unreached(solver%handle, real(value, c_double))
  call report_other('fmm_set_unreached', status, stat, errmsg)
end subroutine

recursive subroutine set_threads_1(solver, threads, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: threads
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_threads(solver%handle, to_int(threads))
  call report('fmm_set_threads', status, stat, errmsg)
end subroutine

recursive subroutine set_threads_2(solver, threads, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: threads
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_threads(solver%handle, to_int(threads))
  call report_other('fmm_set_threads', status, stat, errmsg)
end subroutine

recursive subroutine set_threads_3(solver, threads, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: threads
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_threads(solver%handle, to_int(threads))
  call report('fmm_set_threads', status, stat, errmsg)
end subroutine

recursive subroutine set_threads_4(solver, threads, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: threads
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_threads(solver%handle, to_int(threads))
  call report_other('fmm_set_threads', status, stat, errmsg)
end subroutine

recursive subroutine set_method_1(solver, method, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: method
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_method(solver%handle, to_int(method))
  call report('fmm_set_method', status, stat, errmsg)
end subroutine

recursive subroutine set_method_2(solver, method, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: method
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_method(solver%handle, to_int(method))
  call report_other('fmm_set_method', status, stat, errmsg)
end subroutine

recursive subroutine set_method_3(solver, method, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: method
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_method(solver%handle, to_int(method))
  call report('fmm_set_method', status, stat, errmsg)
end subroutine

recursive subroutine set_method_4(solver, method, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: method
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_method(solver%handle, to_int(method))
  call report_other('fmm_set_method', status, stat, errmsg)
end subroutine

recursive subroutine set_kernel_1(solver, kernel, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: kernel
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_kernel(solver%handle, to_int(kernel))
  call report('fmm_set_kernel', status, stat, errmsg)
end subroutine

recursive subroutine set_kernel_2(solver, kernel, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: kernel
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_kernel(solver%handle, to_int(kernel))
  call report_other('fmm_set_kernel', status, stat, errmsg)
end subroutine

recursive subroutine set_kernel_3(solver, kernel, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: kernel
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_kernel(solver%handle, to_int(kernel))
  call report('fmm_set_kernel', status, stat, errmsg)
end subroutine

recursive subroutine set_kernel_4(solver, kernel, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: kernel
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_kernel(solver%handle, to_int(kernel))
  call report_other('fmm_set_kernel', status, stat, errmsg)
end subroutine

recursive subroutine set_block_size_1(solver, nodes, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: nodes
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_block_size(solver%handle, to_int(nodes))
  call report('fmm_set_block_size', status, stat, errmsg)
end subroutine

recursive subroutine set_block_size_2(solver, nodes, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: nodes
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_block_size(solver%handle, to_int(nodes))
  call report_other('fmm_set_block_size', status, stat, errmsg)
end subroutine

recursive subroutine set_block_size_3(solver, nodes, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: nodes
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_block_size(solver%handle, to_int(nodes))
  call report('fmm_set_block_size', status, stat, errmsg)
end subroutine

recursive subroutine set_block_size_4(solver, nodes, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: nodes
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_block_size(solver%handle, to_int(nodes))
  call report_other('fmm_set_block_size', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_1(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: stride
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_2(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: stride
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report_other('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_3(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: stride
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_4(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: stride
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report_other('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_5(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: stride
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_6(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: stride
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report_other('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_7(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: stride
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_8(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: stride
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report_other('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_9(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: stride
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

recursive subroutine set_restart_stride_10(solver, stride, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: stride
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_restart_stride(solver%handle, real(stride, c_double))
  call report_other('fmm_set_restart_stride', status, stat, errmsg)
end subroutine

!> Without `callback` it removes the callback.
recursive function set_progress(solver, callback, context) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(fmm_progress), optional :: callback
  type(c_ptr), intent(in), optional :: context
  integer(c_int) :: status
  type(c_funptr) :: c_callback
  type(c_ptr) :: c_context
  c_callback = c_null_funptr
  c_context = c_null_ptr
  if (present(callback)) c_callback = c_funloc(callback)
  if (present(context)) c_context = context
  status = c_set_progress(solver%handle, c_callback, c_context)
end function

recursive subroutine set_progress_1(solver, callback, context, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  procedure(fmm_progress), optional :: callback
  type(c_ptr), intent(in), optional :: context
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = set_progress(solver, callback, context)
  call report('fmm_set_progress', status, stat, errmsg)
end subroutine

recursive subroutine set_progress_2(solver, callback, context, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  procedure(fmm_progress), optional :: callback
  type(c_ptr), intent(in), optional :: context
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = set_progress(solver, callback, context)
  call report_other('fmm_set_progress', status, stat, errmsg)
end subroutine

recursive function read_statistic_1(solver, which, value) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(in) :: which
  integer(c_int32_t), intent(inout) :: value
  integer(c_int) :: status
  integer(c_int64_t) :: count
  count = 0
  status = c_get_statistic(solver%handle, which, count)
  if (status == FMM_OK) call put_count(count, value)
end function

recursive function read_restart_work_1(solver, blocks, length) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int32_t), intent(inout) :: length
  integer(c_int) :: status
  integer(c_int64_t), allocatable :: dense(:)
  integer(c_int64_t) :: room, count
  integer :: failure
  status = FMM_OK
  room = size(blocks, 1, c_int64_t)
  count = 0
  allocate (dense(room), stat=failure)
  call check_allocation(failure, 'blocks', status)
  if (status == FMM_OK) status = c_get_restart_work(solver%handle, room, dense, count)
  if (status /= FMM_OK) return
  blocks(:min(room, count)) = dense(:min(room, count))
  call put_count(count, length)
end function

recursive function read_statistic_2(solver, which, value) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(in) :: which
  integer(c_int64_t), intent(inout) :: value
  integer(c_int) :: status
  integer(c_int64_t) :: count
  count = 0
  status = c_get_statistic(solver%handle, which, count)
  if (status == FMM_OK) call put_count(count, value)
end function

recursive function read_restart_work_2(solver, blocks, length) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int64_t), intent(inout) :: length
  integer(c_int) :: status
  integer(c_int64_t), allocatable :: dense(:)
  integer(c_int64_t) :: room, count
  integer :: failure
  status = FMM_OK
  room = size(blocks, 1, c_int64_t)
  count = 0
  allocate (dense(room), stat=failure)
  call check_allocation(failure, 'blocks', status)
  if (status == FMM_OK) status = c_get_restart_work(solver%handle, room, dense, count)
  if (status /= FMM_OK) return
  blocks(:min(room, count)) = dense(:min(room, count))
  call put_count(count, length)
end function

recursive subroutine get_statistic_1(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: which
  integer(c_int32_t), intent(inout) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_2(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: which
  integer(c_int32_t), intent(inout) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report_other('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_3(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: which
  integer(c_int64_t), intent(inout) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_4(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: which
  integer(c_int64_t), intent(inout) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report_other('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_5(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: which
  integer(c_int32_t), intent(inout) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_6(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: which
  integer(c_int32_t), intent(inout) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report_other('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_7(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: which
  integer(c_int64_t), intent(inout) :: value
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_statistic_8(solver, which, value, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: which
  integer(c_int64_t), intent(inout) :: value
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_statistic(solver, to_int(which), value)
  call report_other('fmm_get_statistic', status, stat, errmsg)
end subroutine

recursive subroutine get_restart_work_1(solver, blocks, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_restart_work(solver, blocks, length)
  call report('fmm_get_restart_work', status, stat, errmsg)
end subroutine

recursive subroutine get_restart_work_2(solver, blocks, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_restart_work(solver, blocks, length)
  call report_other('fmm_get_restart_work', status, stat, errmsg)
end subroutine

recursive subroutine get_restart_work_3(solver, blocks, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_restart_work(solver, blocks, length)
  call report('fmm_get_restart_work', status, stat, errmsg)
end subroutine

recursive subroutine get_restart_work_4(solver, blocks, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(inout) :: blocks(:)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = read_restart_work(solver, blocks, length)
  call report_other('fmm_get_restart_work', status, stat, errmsg)
end subroutine

! The geometry, the sources, the speed and the masks.

recursive function place_origin(solver, origin) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: origin(:)
  integer(c_int) :: status
  status = FMM_OK
  call check_axes(solver, 'origin', size(origin, 1, c_int64_t), status)
  if (status == FMM_OK) status = c_set_origin(solver%handle, origin)
end function

recursive subroutine set_origin_1(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: origin(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_origin(solver, real(origin, c_double))
  call report('fmm_set_origin', status, stat, errmsg)
end subroutine

recursive subroutine set_origin_2(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: origin(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_origin(solver, real(origin, c_double))
  call report_other('fmm_set_origin', status, stat, errmsg)
end subroutine

recursive subroutine set_origin_3(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: origin(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_origin(solver, real(origin, c_double))
  call report('fmm_set_origin', status, stat, errmsg)
end subroutine

recursive subroutine set_origin_4(solver, origin, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: origin(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_origin(solver, real(origin, c_double))
  call report_other('fmm_set_origin', status, stat, errmsg)
end subroutine

recursive function place_nodes_1(solver, axis, x) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(in) :: axis
  real(c_double), intent(in) :: x(:)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  status = FMM_OK
  if (axis >= 1 .and. axis <= solver%ndim) then
    call check_length('x', size(x, 1, c_int64_t), solver%extents(axis), status)
  end if
  call copy_in('x', x, dense, status)
  if (status == FMM_OK) status = c_set_coordinates(solver%handle, axis - 1_c_int, dense)
end function

recursive function place_nodes_2(solver, axis, x) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int), intent(in) :: axis
  real(c_float), intent(in) :: x(:)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  status = FMM_OK
  if (axis >= 1 .and. axis <= solver%ndim) then
    call check_length('x', size(x, 1, c_int64_t), solver%extents(axis), status)
  end if
  call copy_in('x', x, dense, status)
  if (status == FMM_OK) status = c_set_coordinates(solver%handle, axis - 1_c_int, dense)
end function

recursive subroutine set_coordinates_1(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_double), intent(in) :: x(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_2(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_double), intent(in) :: x(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report_other('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_3(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_float), intent(in) :: x(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_4(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: axis
  real(c_float), intent(in) :: x(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report_other('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_5(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_double), intent(in) :: x(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_6(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_double), intent(in) :: x(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report_other('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_7(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_float), intent(in) :: x(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive subroutine set_coordinates_8(solver, axis, x, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: axis
  real(c_float), intent(in) :: x(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_nodes(solver, to_int(axis), x)
  call report_other('fmm_set_coordinates', status, stat, errmsg)
end subroutine

recursive function place_ghosts(solver, layers, uncovered) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: layers(:)
  integer(c_int), intent(in) :: uncovered
  integer(c_int) :: status
  integer(c_int64_t), target :: dense(3)
  status = FMM_OK
  call check_axes(solver, 'layers', size(layers, 1, c_int64_t), status)
  if (status /= FMM_OK) return
  dense(:solver%ndim) = layers
  status = c_set_ghosts(solver%handle, c_loc(dense), uncovered)
end function

recursive subroutine set_ghosts_1(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: layers(:)
  integer(c_int32_t), intent(in) :: uncovered
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_2(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: layers(:)
  integer(c_int32_t), intent(in) :: uncovered
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report_other('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_3(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: layers(:)
  integer(c_int64_t), intent(in) :: uncovered
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_4(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: layers(:)
  integer(c_int64_t), intent(in) :: uncovered
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report_other('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_5(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: layers(:)
  integer(c_int32_t), intent(in) :: uncovered
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_6(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: layers(:)
  integer(c_int32_t), intent(in) :: uncovered
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report_other('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_7(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: layers(:)
  integer(c_int64_t), intent(in) :: uncovered
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_8(solver, layers, uncovered, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: layers(:)
  integer(c_int64_t), intent(in) :: uncovered
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_ghosts(solver, int(layers, c_int64_t), to_int(uncovered))
  call report_other('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_9(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_ghosts(solver%handle, c_null_ptr, FMM_GHOSTS_FREE)
  call report('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive subroutine set_ghosts_10(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_ghosts(solver%handle, c_null_ptr, FMM_GHOSTS_FREE)
  call report_other('fmm_set_ghosts', status, stat, errmsg)
end subroutine

recursive function place_source(solver, position, time) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:), time
  integer(c_int) :: status
  status = FMM_OK
  call check_axes(solver, 'position', size(position, 1, c_int64_t), status)
  if (status == FMM_OK) status = c_add_source(solver%handle, position, time)
end function

recursive subroutine add_source_1(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(c_double), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_2(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(c_double), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_3(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(c_float), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_4(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(c_float), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_5(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(third_real), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_6(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  real(third_real), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_7(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  integer(c_int32_t), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_8(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  integer(c_int32_t), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_9(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  integer(c_int64_t), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_10(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: position(:)
  integer(c_int64_t), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_11(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(c_double), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_12(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(c_double), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_13(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(c_float), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_14(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(c_float), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_15(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(third_real), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_16(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  real(third_real), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_17(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  integer(c_int32_t), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_18(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  integer(c_int32_t), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_19(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  integer(c_int64_t), intent(in) :: time
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report('fmm_add_source', status, stat, errmsg)
end subroutine

recursive subroutine add_source_20(solver, position, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: position(:)
  integer(c_int64_t), intent(in) :: time
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_source(solver, real(position, c_double), real(time,&
      & c_double))
  call report_other('fmm_add_source', status, stat, errmsg)
end subroutine

!> The worker of every call that copies a grid array.
recursive function copy_input(solver, name, setter, array) result(status)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  procedure(c_set_speed) :: setter
  type(array_view), intent(in), target :: array
  integer(c_int) :: status
  status = FMM_OK
  if (array%rank /= absent) call check_shape(solver, name, array, status)
  if (status == FMM_OK) status = setter(solver%handle, array%first, c_loc(array%strides))
end function

!> With strides of 0, one number stands for every node.
recursive function uniform_speed(solver, speed) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed
  integer(c_int) :: status
  status = copy_input(solver, 'speed', c_set_speed, array_view(absent, first=c_loc(speed)))
end function

recursive subroutine set_speed_1(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_2(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_3(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_4(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_5(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_6(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: speed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_7(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_8(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_9(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_10(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_11(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_12(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: speed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed_f32, view(speed))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_13(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_14(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_15(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_16(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_17(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: speed
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_18(solver, speed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(third_real), intent(in) :: speed
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = uniform_speed(solver, real(speed, c_double))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_19(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, array_view(absent))
  call report('fmm_set_speed', status, stat, errmsg)
end subroutine

recursive subroutine set_speed_20(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'speed', c_set_speed, array_view(absent))
  call report_other('fmm_set_speed', status, stat, errmsg)
end subroutine

!> A mask goes to `setter`, or else to one box.
recursive function pass_mask(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in) :: mask
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  if (present(box)) then
    status = move_box(solver, c_put_box_flags, .true., box, which, mask)
  else
    status = copy_input(solver, 'the mask', setter, mask)
  end if
end function

recursive function copy_mask_1(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i))
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_2(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j))
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_3(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k))
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_4(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i))
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_5(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j))
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_6(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k))
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_7(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i))
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_8(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j))
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_9(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k))
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_10(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i) /= 0)
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_11(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j) /= 0)
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_12(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k) /= 0)
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_13(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i) /= 0)
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_14(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j) /= 0)
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_15(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k) /= 0)
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_16(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  status = pass_mask(solver, view(mask), setter, box, which)
end function

recursive function copy_mask_17(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  status = pass_mask(solver, view(mask), setter, box, which)
end function

recursive function copy_mask_18(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  status = pass_mask(solver, view(mask), setter, box, which)
end function

recursive function copy_mask_19(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: mask(:)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:)
  integer(c_int64_t) :: i
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do i = 1, size(mask, 1, c_int64_t)
    flags(i) = merge(1_c_int32_t, 0_c_int32_t, mask(i) /= 0)
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_20(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: mask(:, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :)
  integer(c_int64_t) :: i, j
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t)), stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j) /= 0)
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive function copy_mask_21(solver, mask, setter, box, which) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: mask(:, :, :)
  procedure(c_set_mask), optional :: setter
  integer(c_int64_t), intent(in), optional :: box
  integer(c_int), intent(in), optional :: which
  integer(c_int) :: status
  integer(c_int32_t), allocatable, target :: flags(:, :, :)
  integer(c_int64_t) :: i, j, k
  integer :: failure
  allocate (flags(size(mask, 1, c_int64_t), size(mask, 2, c_int64_t), size(mask, 3, c_int64_t)),&
      & stat=failure)
  ! An empty view fails a put, and so the next run.
  if (failure /= 0 .and. present(box)) status = pass_mask(solver, array_view(), box=box,&
      & which=which)
  status = FMM_OK
  call check_allocation(failure, 'the mask', status)
  if (status /= FMM_OK) return
  do k = 1, size(mask, 3, c_int64_t)
  do j = 1, size(mask, 2, c_int64_t)
  do i = 1, size(mask, 1, c_int64_t)
    flags(i, j, k) = merge(1_c_int32_t, 0_c_int32_t, mask(i, j, k) /= 0)
  end do
  end do
  end do
  status = pass_mask(solver, view(flags), setter, box, which)
end function

recursive subroutine set_mask_1(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_2(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_3(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_4(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_5(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_6(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_7(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_8(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_9(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_10(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_11(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_12(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_13(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_14(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_15(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_16(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_17(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_18(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_19(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_20(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_21(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_22(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_23(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_24(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_25(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_26(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_27(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_28(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_29(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_30(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_31(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_32(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_33(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_34(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_35(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_36(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_37(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_38(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_39(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_40(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_41(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_42(solver, wall, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: wall(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, wall, c_set_mask)
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_43(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_mask, array_view(absent))
  call report('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_mask_44(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_mask, array_view(absent))
  call report_other('fmm_set_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_1(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_2(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_3(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_4(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_5(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_6(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_7(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_8(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_9(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_10(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_11(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_12(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_13(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_14(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_15(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_16(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_17(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_18(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_19(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_20(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_21(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_22(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_23(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_24(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_25(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_26(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_27(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_28(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_29(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_30(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_31(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_32(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_33(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_34(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_35(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_36(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_37(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_38(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_39(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_40(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_41(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_42(solver, excluded, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: excluded(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, excluded, c_set_extension_mask)
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_43(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_extension_mask,&
      & array_view(absent))
  call report('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_extension_mask_44(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_extension_mask,&
      & array_view(absent))
  call report_other('fmm_set_extension_mask', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_1(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_2(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_3(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_4(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_5(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_6(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_7(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_8(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_9(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_10(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_11(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_12(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_13(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_14(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_15(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_16(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_17(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_18(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_19(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_20(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_21(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_22(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_23(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_24(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_25(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_26(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_27(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_28(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_29(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_30(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(c_bool), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_31(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_32(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_32), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_33(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_34(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  logical(logical_64), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_35(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_36(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int8_t), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_37(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_38(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int16_t), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_39(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_40(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_41(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_42(solver, fixed, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in), target :: fixed(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, fixed, c_set_fixed)
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_43(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_fixed, array_view(absent))
  call report('fmm_set_fixed', status, stat, errmsg)
end subroutine

recursive subroutine set_fixed_44(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_input(solver, 'the mask', c_set_fixed, array_view(absent))
  call report_other('fmm_set_fixed', status, stat, errmsg)
end subroutine

! The jobs. A wrong argument goes into the job too, so that the other ranks hear of it.

recursive function run_job(solver, name, job, array) result(status)
  type(fmm_solver), intent(in) :: solver
  character(len=*), intent(in) :: name
  procedure(c_solve) :: job
  type(array_view), intent(in), target :: array
  integer(c_int) :: status
  status = FMM_OK
  call check_shape(solver, name, array, status)
  call share_rejection(solver, status)
  if (status == FMM_OK) status = job(solver%handle, array%first, c_loc(array%strides))
end function

!> A job on `phi` and on arrays that share their strides. With `step`, the one view in `fields` is
!> the first of `count` that lie so many bytes apart.
recursive function run_fields(solver, job, phi, fields, count, step) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in), target :: phi, fields(:)
  integer(c_int), intent(in) :: count
  integer(c_intptr_t), intent(in), optional :: step
  integer(c_int) :: status
  integer(c_int64_t), target :: strides(3)
  type(c_ptr), allocatable :: firsts(:)
  integer :: i, failure
  status = FMM_OK
  call check_shape(solver, 'phi', phi, status)
  strides = 0
  if (count > 0) strides = fields(1)%strides
  do i = 1, size(fields)
    call check_shape(solver, 'a field', fields(i), status)
    if (any(fields(i)%strides /= strides)) then
      call reject('the fields are laid out differently; declare them alike', status)
    end if
  end do
  allocate (firsts(count), stat=failure)
  call check_allocation(failure, 'the list of fields', status)
  call share_rejection(solver, status)
  if (status /= FMM_OK) return
  do i = 1, count
    firsts(i) = fields(min(i, size(fields)))%first
    if (present(step)) firsts(i) = transfer(transfer(firsts(i), step) + (i - 1) * step, c_null_ptr)
  end do
  status = job(solver, phi%first, c_loc(phi%strides), count, firsts, c_loc(strides))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_1(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_double), intent(inout), target :: fields(:, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 2, c_int64_t))
  if (count > 0) views(1) = view(fields(:, 1))
  if (count > 1) views(2) = view(fields(:, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_2(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_double), intent(inout), target :: fields(:, :, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 3, c_int64_t))
  if (count > 0) views(1) = view(fields(:, :, 1))
  if (count > 1) views(2) = view(fields(:, :, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_3(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 4, c_int64_t))
  if (count > 0) views(1) = view(fields(:, :, :, 1))
  if (count > 1) views(2) = view(fields(:, :, :, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_4(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_float), intent(inout), target :: fields(:, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 2, c_int64_t))
  if (count > 0) views(1) = view(fields(:, 1))
  if (count > 1) views(2) = view(fields(:, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_5(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_float), intent(inout), target :: fields(:, :, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 3, c_int64_t))
  if (count > 0) views(1) = view(fields(:, :, 1))
  if (count > 1) views(2) = view(fields(:, :, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

!> `run_fields` for fields along a last index.
recursive function run_stack_6(solver, job, phi, fields) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(extend_job) :: job
  type(array_view), intent(in) :: phi
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  integer(c_int) :: status, count
  type(array_view) :: views(2)
  count = to_int(size(fields, 4, c_int64_t))
  if (count > 0) views(1) = view(fields(:, :, :, 1))
  if (count > 1) views(2) = view(fields(:, :, :, 2))
  status = run_fields(solver, job, phi, views(:min(count, 1_c_int)), count, &
      transfer(views(2)%first, 0_c_intptr_t) - transfer(views(1)%first, 0_c_intptr_t))
end function

recursive function extend_job(solver, phi, phi_strides, count, firsts, strides) result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = c_extend(solver%handle, phi, phi_strides, count, firsts, strides)
end function

recursive function extend_job_f32(solver, phi, phi_strides, count, firsts, strides) result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = c_extend_f32(solver%handle, phi, phi_strides, count, firsts, strides)
end function

recursive function redistance_and_extend_job(solver, phi, phi_strides, count, firsts, strides)&
    & result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = c_redistance_and_extend(solver%handle, phi, phi_strides, count, firsts, strides)
end function

recursive function redistance_and_extend_job_f32(solver, phi, phi_strides, count, firsts, strides)&
    & result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = c_redistance_and_extend_f32(solver%handle, phi, phi_strides, count, firsts, strides)
end function

recursive function closest_points_job(solver, phi, phi_strides, count, firsts, strides)&
    & result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = FMM_OK
  call check_axes(solver, 'the list of point arrays', int(count, c_int64_t), status)
  call share_rejection(solver, status)
  if (status == FMM_OK) status = c_closest_points(solver%handle, phi, phi_strides, firsts, strides)
end function

recursive function closest_points_job_f32(solver, phi, phi_strides, count, firsts, strides)&
    & result(status)
  type(fmm_solver), intent(in) :: solver
  type(c_ptr), intent(in) :: phi, phi_strides, firsts(*), strides
  integer(c_int), intent(in) :: count
  integer(c_int) :: status
  status = FMM_OK
  call check_axes(solver, 'the list of point arrays', int(count, c_int64_t), status)
  call share_rejection(solver, status)
  if (status == FMM_OK) status = c_closest_points_f32(solver%handle, phi, phi_strides, firsts,&
      & strides)
end function

recursive subroutine solve_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_1(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_2(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_1(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_2(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_1(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: field(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_2(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: field(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_3(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: fields(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_4(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: fields(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_1(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  real(c_double), intent(inout), target :: field(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_2(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  real(c_double), intent(inout), target :: field(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_3(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  real(c_double), intent(inout), target :: fields(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_4(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:)
  real(c_double), intent(inout), target :: fields(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_1(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: point(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_2(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: point(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_3(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: points(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_4(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:)
  real(c_double), intent(inout), target :: points(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine solve_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_4(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_3(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_4(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_4(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_4(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_3(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_4(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_5(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: field(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_6(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: field(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_7(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: fields(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_8(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: fields(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_9(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: u(:, :)
  real(c_double), intent(inout), target :: v(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(u), view(v)],&
      & 2_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_10(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: u(:, :)
  real(c_double), intent(inout), target :: v(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(u), view(v)],&
      & 2_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_5(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: field(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_6(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: field(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_7(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: fields(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_8(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: fields(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_9(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: u(:, :)
  real(c_double), intent(inout), target :: v(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(u), view(v)], 2_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_10(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :)
  real(c_double), intent(inout), target :: u(:, :)
  real(c_double), intent(inout), target :: v(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(u), view(v)], 2_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_5(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: point(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_6(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: point(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_7(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: points(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_8(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: points(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_9(solver, phi, x, y, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: x(:, :)
  real(c_double), intent(inout), target :: y(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(x),&
      & view(y)], 2_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_10(solver, phi, x, y, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :)
  real(c_double), intent(inout), target :: x(:, :)
  real(c_double), intent(inout), target :: y(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(x),&
      & view(y)], 2_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine solve_5(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_6(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_5(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_6(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_5(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_6(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_5(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_6(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_5(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_6(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_11(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: field(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_12(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: field(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(field)], 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_13(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_14(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_15(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: u(:, :, :)
  real(c_double), intent(inout), target :: v(:, :, :)
  real(c_double), intent(inout), target :: w(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(u), view(v),&
      & view(w)], 3_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_16(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: u(:, :, :)
  real(c_double), intent(inout), target :: v(:, :, :)
  real(c_double), intent(inout), target :: w(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job, view(phi), [view(u), view(v),&
      & view(w)], 3_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_11(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: field(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_12(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: field(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_13(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_14(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: fields(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_15(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: u(:, :, :)
  real(c_double), intent(inout), target :: v(:, :, :)
  real(c_double), intent(inout), target :: w(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(u), view(v), view(w)], 3_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_16(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: u(:, :, :)
  real(c_double), intent(inout), target :: v(:, :, :)
  real(c_double), intent(inout), target :: w(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job, view(phi),&
      & [view(u), view(v), view(w)], 3_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_11(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: point(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_12(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: point(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(point)],&
      & 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_13(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: points(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_14(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: points(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_15(solver, phi, x, y, z, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: x(:, :, :)
  real(c_double), intent(inout), target :: y(:, :, :)
  real(c_double), intent(inout), target :: z(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(x),&
      & view(y), view(z)], 3_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_16(solver, phi, x, y, z, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: phi(:, :, :)
  real(c_double), intent(inout), target :: x(:, :, :)
  real(c_double), intent(inout), target :: y(:, :, :)
  real(c_double), intent(inout), target :: z(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job, view(phi), [view(x),&
      & view(y), view(z)], 3_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine solve_7(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_8(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_7(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_8(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_7(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_8(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_7(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_8(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_7(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_8(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_17(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: field(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_18(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: field(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_19(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: fields(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_20(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: fields(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_17(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  real(c_float), intent(inout), target :: field(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_18(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  real(c_float), intent(inout), target :: field(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_19(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  real(c_float), intent(inout), target :: fields(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_20(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:)
  real(c_float), intent(inout), target :: fields(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_17(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: point(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_18(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: point(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_19(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: points(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_20(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:)
  real(c_float), intent(inout), target :: points(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine solve_9(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_10(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_9(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_10(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_9(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_10(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_9(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_10(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_9(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_10(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_21(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: field(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_22(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: field(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_23(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: fields(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_24(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: fields(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_25(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: u(:, :)
  real(c_float), intent(inout), target :: v(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(u), view(v)],&
      & 2_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_26(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: u(:, :)
  real(c_float), intent(inout), target :: v(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(u), view(v)],&
      & 2_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_21(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: field(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_22(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: field(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_23(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: fields(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_24(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: fields(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_25(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: u(:, :)
  real(c_float), intent(inout), target :: v(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(u), view(v)], 2_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_26(solver, phi, u, v, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :)
  real(c_float), intent(inout), target :: u(:, :)
  real(c_float), intent(inout), target :: v(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(u), view(v)], 2_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_21(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: point(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_22(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: point(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_23(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: points(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_24(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: points(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_25(solver, phi, x, y, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: x(:, :)
  real(c_float), intent(inout), target :: y(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi), [view(x),&
      & view(y)], 2_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_26(solver, phi, x, y, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :)
  real(c_float), intent(inout), target :: x(:, :)
  real(c_float), intent(inout), target :: y(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi), [view(x),&
      & view(y)], 2_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine solve_11(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_12(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_f32, view(time))
  call report_other('fmm_solve', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_11(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine solve_known_12(solver, time, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'time', c_solve_known_f32, view(time))
  call report_other('fmm_solve_known', status, stat, errmsg)
end subroutine

recursive subroutine redistance_11(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine redistance_12(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_redistance_f32, view(phi))
  call report_other('fmm_redistance', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_11(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine signed_time_12(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_signed_time_f32, view(phi))
  call report_other('fmm_signed_time', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_11(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine surface_distance_12(solver, phi, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_job(solver, 'phi', c_surface_distance_f32, view(phi))
  call report_other('fmm_surface_distance', status, stat, errmsg)
end subroutine

recursive subroutine extend_27(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: field(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_28(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: field(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(field)],&
      & 1_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_29(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_30(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, extend_job_f32, view(phi), fields)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_31(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: u(:, :, :)
  real(c_float), intent(inout), target :: v(:, :, :)
  real(c_float), intent(inout), target :: w(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(u), view(v),&
      & view(w)], 3_c_int)
  call report('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine extend_32(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: u(:, :, :)
  real(c_float), intent(inout), target :: v(:, :, :)
  real(c_float), intent(inout), target :: w(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, extend_job_f32, view(phi), [view(u), view(v),&
      & view(w)], 3_c_int)
  call report_other('fmm_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_27(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: field(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_28(solver, phi, field, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: field(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(field)], 1_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_29(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_30(solver, phi, fields, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: fields(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, redistance_and_extend_job_f32, view(phi), fields)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_31(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: u(:, :, :)
  real(c_float), intent(inout), target :: v(:, :, :)
  real(c_float), intent(inout), target :: w(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(u), view(v), view(w)], 3_c_int)
  call report('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine redistance_and_extend_32(solver, phi, u, v, w, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: u(:, :, :)
  real(c_float), intent(inout), target :: v(:, :, :)
  real(c_float), intent(inout), target :: w(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, redistance_and_extend_job_f32, view(phi),&
      & [view(u), view(v), view(w)], 3_c_int)
  call report_other('fmm_redistance_and_extend', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_27(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: point(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_28(solver, phi, point, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: point(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi),&
      & [view(point)], 1_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_29(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: points(:, :, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_30(solver, phi, points, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: points(:, :, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_stack(solver, closest_points_job_f32, view(phi), points)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_31(solver, phi, x, y, z, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: x(:, :, :)
  real(c_float), intent(inout), target :: y(:, :, :)
  real(c_float), intent(inout), target :: z(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi), [view(x),&
      & view(y), view(z)], 3_c_int)
  call report('fmm_closest_points', status, stat, errmsg)
end subroutine

recursive subroutine closest_points_32(solver, phi, x, y, z, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: phi(:, :, :)
  real(c_float), intent(inout), target :: x(:, :, :)
  real(c_float), intent(inout), target :: y(:, :, :)
  real(c_float), intent(inout), target :: z(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_fields(solver, closest_points_job_f32, view(phi), [view(x),&
      & view(y), view(z)], 3_c_int)
  call report_other('fmm_closest_points', status, stat, errmsg)
end subroutine

! Labels, receivers, samples and paths. Each column of a list is one position.

recursive function run_labels(solver, job, time, labels) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(c_solve_labels) :: job
  type(array_view), intent(in), target :: time, labels
  integer(c_int) :: status
  status = FMM_OK
  call check_shape(solver, 'time', time, status)
  call check_shape(solver, 'labels', labels, status)
  call share_rejection(solver, status)
  if (status /= FMM_OK) return
  status = job(solver%handle, time%first, c_loc(time%strides), labels%first, c_loc(labels%strides))
end function

recursive function place_receivers_1(solver, positions) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  status = FMM_OK
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  call copy_in('the positions', positions, dense, status)
  if (status == FMM_OK) status = c_set_receivers(solver%handle, size(dense, 2, c_int64_t), dense)
end function

recursive function sample_at_1(solver, field, positions, values, gradients) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: field
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), sampled(:, :), slopes(:, :)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_shape(solver, 'field', field, status)
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  call check_length('values', size(values, 1, c_int64_t), count, status)
  if (present(gradients)) then
    call check_axes(solver, 'a gradient', size(gradients, 1, c_int64_t), status)
    call check_length('gradients', size(gradients, 2, c_int64_t), count, status)
    call make_room('the gradients', size(gradients, 1, c_int64_t), count, slopes, status)
    if (status == FMM_OK .and. count > 0) wanted = c_loc(slopes)
  end if
  call copy_in('the positions', positions, dense, status)
  call make_room('the values', count, 1_c_int64_t, sampled, status)
  if (status /= FMM_OK) return
  status = c_sample(solver%handle, field%first, c_loc(field%strides), count, dense, sampled, wanted)
  call copy_out(sampled, values, status)
  if (present(gradients)) call copy_out(slopes, gradients, status)
end function

recursive function trace_from_1(solver, time, start, path, length) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(c_int) :: status
  real(c_double), allocatable :: from(:, :), dense(:, :)
  integer(c_int64_t) :: room, points
  status = FMM_OK
  room = size(path, 2, c_int64_t)
  points = 0
  call check_shape(solver, 'time', time, status)
  call check_axes(solver, 'start', size(start, 1, c_int64_t), status)
  call check_axes(solver, 'a position of the path', size(path, 1, c_int64_t), status)
  call copy_in('the start', start, from, status)
  call make_room('the path', size(path, 1, c_int64_t), room, dense, status)
  if (status /= FMM_OK) return
  status = c_trace(solver%handle, time%first, c_loc(time%strides), from, room, dense, points)
  call copy_out(dense, path(:, :min(points, room)), status)
  if (points > 0) call put_count(points, length)
end function

recursive function trace_from_2(solver, time, start, path, length) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(c_int) :: status
  real(c_double), allocatable :: from(:, :), dense(:, :)
  integer(c_int64_t) :: room, points
  status = FMM_OK
  room = size(path, 2, c_int64_t)
  points = 0
  call check_shape(solver, 'time', time, status)
  call check_axes(solver, 'start', size(start, 1, c_int64_t), status)
  call check_axes(solver, 'a position of the path', size(path, 1, c_int64_t), status)
  call copy_in('the start', start, from, status)
  call make_room('the path', size(path, 1, c_int64_t), room, dense, status)
  if (status /= FMM_OK) return
  status = c_trace(solver%handle, time%first, c_loc(time%strides), from, room, dense, points)
  call copy_out(dense, path(:, :min(points, room)), status)
  if (points > 0) call put_count(points, length)
end function

recursive subroutine set_receivers_1(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_receivers(solver, positions)
  call report('fmm_set_receivers', status, stat, errmsg)
end subroutine

recursive subroutine set_receivers_2(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_receivers(solver, positions)
  call report_other('fmm_set_receivers', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_1(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_2(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_1(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_2(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_1(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_2(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_3(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_4(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_3(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_4(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_3(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_4(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_5(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_6(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_7(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_8(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_5(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_6(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_5(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_6(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: field(:, :, :)
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout) :: values(:)
  real(c_double), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_9(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_10(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_11(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_12(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in), target :: time(:, :, :)
  real(c_double), intent(in) :: start(:)
  real(c_double), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive function place_receivers_2(solver, positions) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  status = FMM_OK
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  call copy_in('the positions', positions, dense, status)
  if (status == FMM_OK) status = c_set_receivers(solver%handle, size(dense, 2, c_int64_t), dense)
end function

recursive function sample_at_2(solver, field, positions, values, gradients) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: field
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), sampled(:, :), slopes(:, :)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_shape(solver, 'field', field, status)
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  call check_length('values', size(values, 1, c_int64_t), count, status)
  if (present(gradients)) then
    call check_axes(solver, 'a gradient', size(gradients, 1, c_int64_t), status)
    call check_length('gradients', size(gradients, 2, c_int64_t), count, status)
    call make_room('the gradients', size(gradients, 1, c_int64_t), count, slopes, status)
    if (status == FMM_OK .and. count > 0) wanted = c_loc(slopes)
  end if
  call copy_in('the positions', positions, dense, status)
  call make_room('the values', count, 1_c_int64_t, sampled, status)
  if (status /= FMM_OK) return
  status = c_sample_f32(solver%handle, field%first, c_loc(field%strides), count, dense, sampled,&
      & wanted)
  call copy_out(sampled, values, status)
  if (present(gradients)) call copy_out(slopes, gradients, status)
end function

recursive function trace_from_3(solver, time, start, path, length) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(c_int) :: status
  real(c_double), allocatable :: from(:, :), dense(:, :)
  integer(c_int64_t) :: room, points
  status = FMM_OK
  room = size(path, 2, c_int64_t)
  points = 0
  call check_shape(solver, 'time', time, status)
  call check_axes(solver, 'start', size(start, 1, c_int64_t), status)
  call check_axes(solver, 'a position of the path', size(path, 1, c_int64_t), status)
  call copy_in('the start', start, from, status)
  call make_room('the path', size(path, 1, c_int64_t), room, dense, status)
  if (status /= FMM_OK) return
  status = c_trace_f32(solver%handle, time%first, c_loc(time%strides), from, room, dense, points)
  call copy_out(dense, path(:, :min(points, room)), status)
  if (points > 0) call put_count(points, length)
end function

recursive function trace_from_4(solver, time, start, path, length) result(status)
  type(fmm_solver), intent(in) :: solver
  type(array_view), intent(in), target :: time
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(c_int) :: status
  real(c_double), allocatable :: from(:, :), dense(:, :)
  integer(c_int64_t) :: room, points
  status = FMM_OK
  room = size(path, 2, c_int64_t)
  points = 0
  call check_shape(solver, 'time', time, status)
  call check_axes(solver, 'start', size(start, 1, c_int64_t), status)
  call check_axes(solver, 'a position of the path', size(path, 1, c_int64_t), status)
  call copy_in('the start', start, from, status)
  call make_room('the path', size(path, 1, c_int64_t), room, dense, status)
  if (status /= FMM_OK) return
  status = c_trace_f32(solver%handle, time%first, c_loc(time%strides), from, room, dense, points)
  call copy_out(dense, path(:, :min(points, room)), status)
  if (points > 0) call put_count(points, length)
end function

recursive subroutine set_receivers_3(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_receivers(solver, positions)
  call report('fmm_set_receivers', status, stat, errmsg)
end subroutine

recursive subroutine set_receivers_4(solver, positions, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_receivers(solver, positions)
  call report_other('fmm_set_receivers', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_7(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_8(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:)
  integer(c_int32_t), intent(inout), target :: labels(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_7(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_8(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_13(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_14(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_15(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_16(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_9(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_10(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_9(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_10(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_17(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_18(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_19(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_20(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_11(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine solve_labels_12(solver, time, labels, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(inout), target :: time(:, :, :)
  integer(c_int32_t), intent(inout), target :: labels(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = run_labels(solver, c_solve_labels_f32, view(time), view(labels))
  call report_other('fmm_solve_labels', status, stat, errmsg)
end subroutine

recursive subroutine sample_11(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine sample_12(solver, field, positions, values, gradients, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: field(:, :, :)
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout) :: values(:)
  real(c_float), intent(inout), optional :: gradients(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = sample_at(solver, view(field), positions, values, gradients)
  call report_other('fmm_sample', status, stat, errmsg)
end subroutine

recursive subroutine trace_21(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_22(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int32_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_23(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine trace_24(solver, time, start, path, length, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in), target :: time(:, :, :)
  real(c_float), intent(in) :: start(:)
  real(c_float), intent(inout) :: path(:, :)
  integer(c_int64_t), intent(inout) :: length
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = trace_from(solver, view(time), start, path, length)
  call report_other('fmm_trace', status, stat, errmsg)
end subroutine

recursive subroutine set_receivers_5(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_receivers(solver%handle, 0_c_int64_t, [0.0_c_double])
  call report('fmm_set_receivers', status, stat, errmsg)
end subroutine

recursive subroutine set_receivers_6(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_receivers(solver%handle, 0_c_int64_t, [0.0_c_double])
  call report_other('fmm_set_receivers', status, stat, errmsg)
end subroutine

! Surfaces of facets. Each column of a list is one vertex, facet or position.

recursive function place_surface(solver, vertices, facet_count, corners, facets) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), allocatable, intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facet_count, corners
  type(c_ptr), intent(in) :: facets
  integer(c_int) :: status
  status = FMM_OK
  call check_axes(solver, 'a vertex', size(vertices, 1, c_int64_t), status)
  if (status /= FMM_OK) return
  status = c_set_surface(solver%handle, size(vertices, 2, c_int64_t), vertices, facet_count,&
      & to_int(corners), facets)
end function

recursive function numbered_surface_1(solver, vertices, facets) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:)
  integer(c_int64_t) :: corners, count, i, j
  integer :: failure
  status = FMM_OK
  corners = size(facets, 1, c_int64_t)
  count = size(facets, 2, c_int64_t)
  allocate (numbers(max(corners * count, 1_c_int64_t)), stat=failure)
  call check_allocation(failure, 'the facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      numbers(i + corners * (j - 1)) = to_int(facets(i, j))
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_loc(numbers))
end function

recursive subroutine set_surface_1(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_2(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive function numbered_surface_2(solver, vertices, facets) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:)
  integer(c_int64_t) :: corners, count, i, j
  integer :: failure
  status = FMM_OK
  corners = size(facets, 1, c_int64_t)
  count = size(facets, 2, c_int64_t)
  allocate (numbers(max(corners * count, 1_c_int64_t)), stat=failure)
  call check_allocation(failure, 'the facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      numbers(i + corners * (j - 1)) = to_int(facets(i, j))
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_loc(numbers))
end function

recursive subroutine set_surface_3(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_4(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

!> Each run of as many vertices as there are axes is a facet.
recursive function listed_surface_1(solver, vertices) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int64_t) :: corners, count
  status = FMM_OK
  corners = solver%ndim
  count = size(vertices, 2, c_int64_t)
  if (mod(count, corners) /= 0) call reject('the vertices do not make up whole facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status == FMM_OK) status = place_surface(solver, dense, count / corners, corners, c_null_ptr)
end function

!> The indices are the axis, the corner and the facet.
recursive function listed_surface_2(solver, vertices) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int64_t) :: corners, count, i, j
  status = FMM_OK
  corners = size(vertices, 2, c_int64_t)
  count = size(vertices, 3, c_int64_t)
  call make_room('the vertices', size(vertices, 1, c_int64_t), corners * count, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      dense(:, i + corners * (j - 1)) = vertices(:, i, j)
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_null_ptr)
end function

recursive subroutine set_surface_5(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_6(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_7(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_8(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: vertices(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive function query_double_usual(solver, is_collective, positions, distances, points, facets,&
    & ranks) result(status)
  type(fmm_solver), intent(in) :: solver
  logical, intent(in) :: is_collective
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:), points(:, :)
  integer, intent(inout), optional :: facets(:), ranks(:)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), lengths(:, :), feet(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:), owners(:)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted(4)
  integer :: failure
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  if (present(distances)) then
    call check_length('distances', size(distances, 1, c_int64_t), count, status)
    call make_room('the distances', count, 1_c_int64_t, lengths, status)
    if (status == FMM_OK .and. count > 0) wanted(1) = c_loc(lengths)
  end if
  if (present(points)) then
    call check_axes(solver, 'a point', size(points, 1, c_int64_t), status)
    call check_length('points', size(points, 2, c_int64_t), count, status)
    call make_room('the points', size(points, 1, c_int64_t), count, feet, status)
    if (status == FMM_OK .and. count > 0) wanted(2) = c_loc(feet)
  end if
  if (present(facets)) then
    call check_length('facets', size(facets, 1, c_int64_t), count, status)
    allocate (numbers(count), stat=failure)
    call check_allocation(failure, 'the facets', status)
    if (status == FMM_OK .and. count > 0) wanted(3) = c_loc(numbers)
  end if
  if (present(ranks)) then
    call check_length('ranks', size(ranks, 1, c_int64_t), count, status)
    allocate (owners(count), stat=failure)
    call check_allocation(failure, 'the ranks', status)
    if (status == FMM_OK .and. count > 0) wanted(4) = c_loc(owners)
  end if
  call copy_in('the positions', positions, dense, status)
  if (is_collective) call share_rejection(solver, status)
  if (status /= FMM_OK) return
  if (is_collective) then
    status = c_surface_query_ranks(solver%handle, count, dense, wanted(1), wanted(2), wanted(3),&
        & wanted(4))
  else
    status = c_surface_query(solver%handle, count, dense, wanted(1), wanted(2), wanted(3))
  end if
  if (present(distances)) call copy_out(lengths, distances, status)
  if (present(points)) call copy_out(feet, points, status)
  if (status >= FMM_OK .and. c_associated(wanted(3))) facets = numbers
  if (status >= FMM_OK .and. c_associated(wanted(4))) ranks = owners
end function

recursive subroutine surface_query_1(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_usual(solver, .false., positions, distances, points,&
      & facets)
  call report('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_2(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_usual(solver, .false., positions, distances, points,&
      & facets)
  call report_other('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_1(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, intent(inout), optional :: ranks(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_usual(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_2(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, intent(inout), optional :: ranks(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_usual(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report_other('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive function query_double_other(solver, is_collective, positions, distances, points, facets,&
    & ranks) result(status)
  type(fmm_solver), intent(in) :: solver
  logical, intent(in) :: is_collective
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:), points(:, :)
  integer(other_integer), intent(inout), optional :: facets(:), ranks(:)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), lengths(:, :), feet(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:), owners(:)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted(4)
  integer :: failure
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  if (present(distances)) then
    call check_length('distances', size(distances, 1, c_int64_t), count, status)
    call make_room('the distances', count, 1_c_int64_t, lengths, status)
    if (status == FMM_OK .and. count > 0) wanted(1) = c_loc(lengths)
  end if
  if (present(points)) then
    call check_axes(solver, 'a point', size(points, 1, c_int64_t), status)
    call check_length('points', size(points, 2, c_int64_t), count, status)
    call make_room('the points', size(points, 1, c_int64_t), count, feet, status)
    if (status == FMM_OK .and. count > 0) wanted(2) = c_loc(feet)
  end if
  if (present(facets)) then
    call check_length('facets', size(facets, 1, c_int64_t), count, status)
    allocate (numbers(count), stat=failure)
    call check_allocation(failure, 'the facets', status)
    if (status == FMM_OK .and. count > 0) wanted(3) = c_loc(numbers)
  end if
  if (present(ranks)) then
    call check_length('ranks', size(ranks, 1, c_int64_t), count, status)
    allocate (owners(count), stat=failure)
    call check_allocation(failure, 'the ranks', status)
    if (status == FMM_OK .and. count > 0) wanted(4) = c_loc(owners)
  end if
  call copy_in('the positions', positions, dense, status)
  if (is_collective) call share_rejection(solver, status)
  if (status /= FMM_OK) return
  if (is_collective) then
    status = c_surface_query_ranks(solver%handle, count, dense, wanted(1), wanted(2), wanted(3),&
        & wanted(4))
  else
    status = c_surface_query(solver%handle, count, dense, wanted(1), wanted(2), wanted(3))
  end if
  if (present(distances)) call copy_out(lengths, distances, status)
  if (present(points)) call copy_out(feet, points, status)
  if (status >= FMM_OK .and. c_associated(wanted(3))) facets = numbers
  if (status >= FMM_OK .and. c_associated(wanted(4))) ranks = owners
end function

recursive subroutine surface_query_3(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_other(solver, .false., positions, distances, points,&
      & facets)
  call report('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_4(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_other(solver, .false., positions, distances, points,&
      & facets)
  call report_other('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_3(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(inout), optional :: ranks(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_other(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_4(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_double), intent(in) :: positions(:, :)
  real(c_double), intent(inout), optional :: distances(:)
  real(c_double), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(inout), optional :: ranks(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_double_other(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report_other('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive function numbered_surface_3(solver, vertices, facets) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:)
  integer(c_int64_t) :: corners, count, i, j
  integer :: failure
  status = FMM_OK
  corners = size(facets, 1, c_int64_t)
  count = size(facets, 2, c_int64_t)
  allocate (numbers(max(corners * count, 1_c_int64_t)), stat=failure)
  call check_allocation(failure, 'the facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      numbers(i + corners * (j - 1)) = to_int(facets(i, j))
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_loc(numbers))
end function

recursive subroutine set_surface_9(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_10(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int32_t), intent(in) :: facets(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive function numbered_surface_4(solver, vertices, facets) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:)
  integer(c_int64_t) :: corners, count, i, j
  integer :: failure
  status = FMM_OK
  corners = size(facets, 1, c_int64_t)
  count = size(facets, 2, c_int64_t)
  allocate (numbers(max(corners * count, 1_c_int64_t)), stat=failure)
  call check_allocation(failure, 'the facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      numbers(i + corners * (j - 1)) = to_int(facets(i, j))
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_loc(numbers))
end function

recursive subroutine set_surface_11(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_12(solver, vertices, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int64_t), intent(in) :: facets(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = numbered_surface(solver, vertices, facets)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

!> Each run of as many vertices as there are axes is a facet.
recursive function listed_surface_3(solver, vertices) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int64_t) :: corners, count
  status = FMM_OK
  corners = solver%ndim
  count = size(vertices, 2, c_int64_t)
  if (mod(count, corners) /= 0) call reject('the vertices do not make up whole facets', status)
  call copy_in('the vertices', vertices, dense, status)
  if (status == FMM_OK) status = place_surface(solver, dense, count / corners, corners, c_null_ptr)
end function

!> The indices are the axis, the corner and the facet.
recursive function listed_surface_4(solver, vertices) result(status)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :, :)
  integer(c_int) :: status
  real(c_double), allocatable :: dense(:, :)
  integer(c_int64_t) :: corners, count, i, j
  status = FMM_OK
  corners = size(vertices, 2, c_int64_t)
  count = size(vertices, 3, c_int64_t)
  call make_room('the vertices', size(vertices, 1, c_int64_t), corners * count, dense, status)
  if (status /= FMM_OK) return
  do j = 1, count
    do i = 1, corners
      dense(:, i + corners * (j - 1)) = vertices(:, i, j)
    end do
  end do
  status = place_surface(solver, dense, count, corners, c_null_ptr)
end function

recursive subroutine set_surface_13(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_14(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_15(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_16(solver, vertices, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: vertices(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = listed_surface(solver, vertices)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive function query_single_usual(solver, is_collective, positions, distances, points, facets,&
    & ranks) result(status)
  type(fmm_solver), intent(in) :: solver
  logical, intent(in) :: is_collective
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:), points(:, :)
  integer, intent(inout), optional :: facets(:), ranks(:)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), lengths(:, :), feet(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:), owners(:)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted(4)
  integer :: failure
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  if (present(distances)) then
    call check_length('distances', size(distances, 1, c_int64_t), count, status)
    call make_room('the distances', count, 1_c_int64_t, lengths, status)
    if (status == FMM_OK .and. count > 0) wanted(1) = c_loc(lengths)
  end if
  if (present(points)) then
    call check_axes(solver, 'a point', size(points, 1, c_int64_t), status)
    call check_length('points', size(points, 2, c_int64_t), count, status)
    call make_room('the points', size(points, 1, c_int64_t), count, feet, status)
    if (status == FMM_OK .and. count > 0) wanted(2) = c_loc(feet)
  end if
  if (present(facets)) then
    call check_length('facets', size(facets, 1, c_int64_t), count, status)
    allocate (numbers(count), stat=failure)
    call check_allocation(failure, 'the facets', status)
    if (status == FMM_OK .and. count > 0) wanted(3) = c_loc(numbers)
  end if
  if (present(ranks)) then
    call check_length('ranks', size(ranks, 1, c_int64_t), count, status)
    allocate (owners(count), stat=failure)
    call check_allocation(failure, 'the ranks', status)
    if (status == FMM_OK .and. count > 0) wanted(4) = c_loc(owners)
  end if
  call copy_in('the positions', positions, dense, status)
  if (is_collective) call share_rejection(solver, status)
  if (status /= FMM_OK) return
  if (is_collective) then
    status = c_surface_query_ranks(solver%handle, count, dense, wanted(1), wanted(2), wanted(3),&
        & wanted(4))
  else
    status = c_surface_query(solver%handle, count, dense, wanted(1), wanted(2), wanted(3))
  end if
  if (present(distances)) call copy_out(lengths, distances, status)
  if (present(points)) call copy_out(feet, points, status)
  if (status >= FMM_OK .and. c_associated(wanted(3))) facets = numbers
  if (status >= FMM_OK .and. c_associated(wanted(4))) ranks = owners
end function

recursive subroutine surface_query_5(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_usual(solver, .false., positions, distances, points,&
      & facets)
  call report('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_6(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_usual(solver, .false., positions, distances, points,&
      & facets)
  call report_other('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_5(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, intent(inout), optional :: ranks(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_usual(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_6(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer, intent(inout), optional :: facets(:)
  integer, intent(inout), optional :: ranks(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_usual(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report_other('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive function query_single_other(solver, is_collective, positions, distances, points, facets,&
    & ranks) result(status)
  type(fmm_solver), intent(in) :: solver
  logical, intent(in) :: is_collective
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:), points(:, :)
  integer(other_integer), intent(inout), optional :: facets(:), ranks(:)
  integer(c_int) :: status
  real(c_double), allocatable, target :: dense(:, :), lengths(:, :), feet(:, :)
  integer(c_int32_t), allocatable, target :: numbers(:), owners(:)
  integer(c_int64_t) :: count
  type(c_ptr) :: wanted(4)
  integer :: failure
  status = FMM_OK
  count = size(positions, 2, c_int64_t)
  wanted = c_null_ptr
  call check_axes(solver, 'a position', size(positions, 1, c_int64_t), status)
  if (present(distances)) then
    call check_length('distances', size(distances, 1, c_int64_t), count, status)
    call make_room('the distances', count, 1_c_int64_t, lengths, status)
    if (status == FMM_OK .and. count > 0) wanted(1) = c_loc(lengths)
  end if
  if (present(points)) then
    call check_axes(solver, 'a point', size(points, 1, c_int64_t), status)
    call check_length('points', size(points, 2, c_int64_t), count, status)
    call make_room('the points', size(points, 1, c_int64_t), count, feet, status)
    if (status == FMM_OK .and. count > 0) wanted(2) = c_loc(feet)
  end if
  if (present(facets)) then
    call check_length('facets', size(facets, 1, c_int64_t), count, status)
    allocate (numbers(count), stat=failure)
    call check_allocation(failure, 'the facets', status)
    if (status == FMM_OK .and. count > 0) wanted(3) = c_loc(numbers)
  end if
  if (present(ranks)) then
    call check_length('ranks', size(ranks, 1, c_int64_t), count, status)
    allocate (owners(count), stat=failure)
    call check_allocation(failure, 'the ranks', status)
    if (status == FMM_OK .and. count > 0) wanted(4) = c_loc(owners)
  end if
  call copy_in('the positions', positions, dense, status)
  if (is_collective) call share_rejection(solver, status)
  if (status /= FMM_OK) return
  if (is_collective) then
    status = c_surface_query_ranks(solver%handle, count, dense, wanted(1), wanted(2), wanted(3),&
        & wanted(4))
  else
    status = c_surface_query(solver%handle, count, dense, wanted(1), wanted(2), wanted(3))
  end if
  if (present(distances)) call copy_out(lengths, distances, status)
  if (present(points)) call copy_out(feet, points, status)
  if (status >= FMM_OK .and. c_associated(wanted(3))) facets = numbers
  if (status >= FMM_OK .and. c_associated(wanted(4))) ranks = owners
end function

recursive subroutine surface_query_7(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_other(solver, .false., positions, distances, points,&
      & facets)
  call report('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_8(solver, positions, distances, points, facets, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_other(solver, .false., positions, distances, points,&
      & facets)
  call report_other('fmm_surface_query', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_7(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(inout), optional :: ranks(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_other(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive subroutine surface_query_ranks_8(solver, positions, distances, points, facets, ranks,&
    & stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  real(c_float), intent(in) :: positions(:, :)
  real(c_float), intent(inout), optional :: distances(:)
  real(c_float), intent(inout), optional :: points(:, :)
  integer(other_integer), intent(inout) :: facets(:)
  integer(other_integer), intent(inout), optional :: ranks(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = query_single_other(solver, .true., positions, distances, points,&
      & facets, ranks)
  call report_other('fmm_surface_query_ranks', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_17(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface(solver%handle, 0_c_int64_t, [0.0_c_double],&
      & 0_c_int64_t, 0_c_int, c_null_ptr)
  call report('fmm_set_surface', status, stat, errmsg)
end subroutine

recursive subroutine set_surface_18(solver, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_set_surface(solver%handle, 0_c_int64_t, [0.0_c_double],&
      & 0_c_int64_t, 0_c_int, c_null_ptr)
  call report_other('fmm_set_surface', status, stat, errmsg)
end subroutine

! Boxes. Each column of a list is one box. Boxes and nodes count from 1.

recursive function place_boxes_1(solver, first, extents) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: first(:, :), extents(:, :)
  integer(c_int) :: status
  integer(c_int64_t), allocatable :: lists(:, :, :)
  integer(c_int64_t) :: count
  integer :: failure
  status = FMM_OK
  count = size(first, 2, c_int64_t)
  call check_axes(solver, 'a first node', size(first, 1, c_int64_t), status)
  call check_axes(solver, 'a size', size(extents, 1, c_int64_t), status)
  call check_length('size', size(extents, 2, c_int64_t), count, status)
  allocate (lists(solver%ndim, count, 2), stat=failure)
  call check_allocation(failure, 'the boxes', status)
  call share_rejection(solver, status)
  if (status /= FMM_OK) return
  lists(:, :, 1) = max(int(first, c_int64_t), -huge(count)) - 1
  lists(:, :, 2) = extents
  status = c_set_boxes(solver%handle, count, lists(:, :, 1), lists(:, :, 2))
end function

recursive subroutine set_boxes_1(solver, first, size, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: first(:, :)
  integer(c_int32_t), intent(in) :: size(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_boxes(solver, first, size)
  call report('fmm_set_boxes', status, stat, errmsg)
end subroutine

recursive subroutine set_boxes_2(solver, first, size, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: first(:, :)
  integer(c_int32_t), intent(in) :: size(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_boxes(solver, first, size)
  call report_other('fmm_set_boxes', status, stat, errmsg)
end subroutine

recursive function place_boxes_2(solver, first, extents) result(status)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: first(:, :), extents(:, :)
  integer(c_int) :: status
  integer(c_int64_t), allocatable :: lists(:, :, :)
  integer(c_int64_t) :: count
  integer :: failure
  status = FMM_OK
  count = size(first, 2, c_int64_t)
  call check_axes(solver, 'a first node', size(first, 1, c_int64_t), status)
  call check_axes(solver, 'a size', size(extents, 1, c_int64_t), status)
  call check_length('size', size(extents, 2, c_int64_t), count, status)
  allocate (lists(solver%ndim, count, 2), stat=failure)
  call check_allocation(failure, 'the boxes', status)
  call share_rejection(solver, status)
  if (status /= FMM_OK) return
  lists(:, :, 1) = max(int(first, c_int64_t), -huge(count)) - 1
  lists(:, :, 2) = extents
  status = c_set_boxes(solver%handle, count, lists(:, :, 1), lists(:, :, 2))
end function

recursive subroutine set_boxes_3(solver, first, size, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: first(:, :)
  integer(c_int64_t), intent(in) :: size(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_boxes(solver, first, size)
  call report('fmm_set_boxes', status, stat, errmsg)
end subroutine

recursive subroutine set_boxes_4(solver, first, size, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: first(:, :)
  integer(c_int64_t), intent(in) :: size(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = place_boxes(solver, first, size)
  call report_other('fmm_set_boxes', status, stat, errmsg)
end subroutine

!> A put or a get. One that cannot be made still goes to the library, since a put must fail the next run.
recursive function move_box(solver, mover, for_put, box, which, array) result(status)
  type(fmm_solver), intent(in) :: solver
  procedure(c_put_box) :: mover
  logical, intent(in) :: for_put
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: which
  type(array_view), intent(in), target :: array
  integer(c_int) :: status
  integer(c_int64_t) :: extents(3)
  extents = array%extents
  if (array%rank == 0 .or. .not. array%aligned) extents = 0
  status = c_check_box(solver%handle, box - 1, extents, to_int(for_put))
  if (.not. array%aligned) then
    status = FMM_OK
    call reject('values has unaligned elements; pass a copy', status)
  end if
  if (status == FMM_OK) status = mover(solver%handle, box - 1, which, array%first,&
      & c_loc(array%strides))
end function

recursive subroutine put_box_1(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_2(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_3(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_4(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_5(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_6(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_7(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_8(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_1(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_2(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_3(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_4(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_5(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_6(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_7(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_8(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_9(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_10(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_11(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_12(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_13(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_14(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_15(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_16(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_9(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_10(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_11(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_12(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_13(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_14(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_15(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_16(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_17(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_18(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_19(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_20(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_21(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_22(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_23(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_24(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_17(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_18(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_19(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_20(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_21(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_22(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_23(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_24(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_double), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_25(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_26(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_27(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_28(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_29(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_30(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_31(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_32(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_25(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_26(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_27(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_28(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_29(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_30(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_31(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_32(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_33(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_34(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_35(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_36(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_37(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_38(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_39(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_40(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_33(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_34(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_35(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_36(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_37(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_38(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_39(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_40(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_41(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_42(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_43(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_44(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_45(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_46(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_47(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_48(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_put_box_f32, .true., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_41(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_42(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_43(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_44(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_45(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_46(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_47(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine get_box_48(solver, box, array, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  real(c_float), intent(inout), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = move_box(solver, c_get_box_f32, .false., int(box, c_int64_t),&
      & to_int(array), view(values))
  call report_other('fmm_get_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_49(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_50(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_51(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_52(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_53(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_54(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int32_t), intent(in) :: array
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_55(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_56(solver, box, array, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int64_t), intent(in) :: array
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box(solver%handle, int(box, c_int64_t) - 1, to_int(array),&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_1(solver, box, flags, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box_flags(solver%handle, int(box, c_int64_t) - 1, flags,&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_2(solver, box, flags, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box_flags(solver%handle, int(box, c_int64_t) - 1, flags,&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_3(solver, box, flags, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box_flags(solver%handle, int(box, c_int64_t) - 1, flags,&
      & c_null_ptr, c_null_ptr)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_4(solver, box, flags, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_put_box_flags(solver%handle, int(box, c_int64_t) - 1, flags,&
      & c_null_ptr, c_null_ptr)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_5(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_6(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_7(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_8(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_9(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_10(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_11(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_12(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_13(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_14(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_15(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_16(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_17(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_18(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_19(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_20(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_21(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_22(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_23(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_24(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_25(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_26(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_27(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_28(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_29(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_30(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_31(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_32(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_33(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_34(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_35(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_36(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_37(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_38(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_39(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_40(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_41(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_42(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_43(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_44(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_45(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_46(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_47(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_48(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_49(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_50(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_51(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_52(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_53(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_54(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_55(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_56(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_57(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_58(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_59(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_60(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_61(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_62(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_63(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_64(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_65(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_66(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_67(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_68(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_69(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_70(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_71(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_72(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_73(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_74(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_75(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_76(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(c_bool), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_77(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_78(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_32), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_79(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_80(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  logical(logical_64), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_81(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_82(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int8_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_83(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_84(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int16_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_85(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_86(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int32_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_87(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :, :)
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine put_box_flags_88(solver, box, flags, values, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: box
  integer(c_int), intent(in) :: flags
  integer(c_int64_t), intent(in), target :: values(:, :, :)
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = copy_mask(solver, values, box=int(box, c_int64_t), which=flags)
  call report_other('fmm_put_box_flags', status, stat, errmsg)
end subroutine

recursive subroutine run_boxes_1(solver, job, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: job
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_run_boxes(solver%handle, to_int(job))
  call report('fmm_run_boxes', status, stat, errmsg)
end subroutine

recursive subroutine run_boxes_2(solver, job, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int32_t), intent(in) :: job
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_run_boxes(solver%handle, to_int(job))
  call report_other('fmm_run_boxes', status, stat, errmsg)
end subroutine

recursive subroutine run_boxes_3(solver, job, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: job
  integer, optional, intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_run_boxes(solver%handle, to_int(job))
  call report('fmm_run_boxes', status, stat, errmsg)
end subroutine

recursive subroutine run_boxes_4(solver, job, stat, errmsg)
  type(fmm_solver), intent(in) :: solver
  integer(c_int64_t), intent(in) :: job
  integer(other_integer), intent(out) :: stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int) :: status
  status = created(solver)
  if (status == FMM_OK) status = c_run_boxes(solver%handle, to_int(job))
  call report_other('fmm_run_boxes', status, stat, errmsg)
end subroutine

end module
