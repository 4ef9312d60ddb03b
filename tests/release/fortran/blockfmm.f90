!> blockfmm for Fortran 2003. The names are those of blockfmm.h, as subroutines that are generic
!> over rank and kind. Axes, nodes and labels count from 1.
!>
!> Each takes an optional integer `stat` and `errmsg` last. Without `stat`, an error prints its
!> message and stops. The procedures themselves are in the files included at the end.
module blockfmm
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use blockfmm_c, c_version => fmm_version, c_last_error => fmm_last_error, &
      c_create => fmm_create, c_free => fmm_free, c_get_statistic => fmm_get_statistic, &
      c_get_restart_work => fmm_get_restart_work, c_set_index_base => fmm_set_index_base, &
      c_reject => fmm_reject, c_set_origin => fmm_set_origin, &
      c_set_coordinates => fmm_set_coordinates, c_set_periodic => fmm_set_periodic, &
      c_set_period => fmm_set_period, c_set_speed => fmm_set_speed, &
      c_set_speed_f32 => fmm_set_speed_f32, c_set_mask => fmm_set_mask, &
      c_set_extension_mask => fmm_set_extension_mask, c_add_source => fmm_add_source, &
      c_clear_sources => fmm_clear_sources, c_set_order => fmm_set_order, &
      c_set_band => fmm_set_band, c_set_interface => fmm_set_interface, &
      c_set_extension => fmm_set_extension, c_set_source_radius => fmm_set_source_radius, &
      c_set_unreached => fmm_set_unreached, c_set_threads => fmm_set_threads, &
      c_set_method => fmm_set_method, c_set_kernel => fmm_set_kernel, &
      c_set_block_size => fmm_set_block_size, c_set_restart_stride => fmm_set_restart_stride, &
      c_set_progress => fmm_set_progress, c_solve => fmm_solve, c_solve_f32 => fmm_solve_f32, &
      c_solve_known => fmm_solve_known, c_solve_known_f32 => fmm_solve_known_f32, &
      c_redistance => fmm_redistance, c_redistance_f32 => fmm_redistance_f32, &
      c_signed_time => fmm_signed_time, c_signed_time_f32 => fmm_signed_time_f32, &
      c_extend => fmm_extend, c_extend_f32 => fmm_extend_f32, &
      c_solve_labels => fmm_solve_labels, c_solve_labels_f32 => fmm_solve_labels_f32, &
      c_set_receivers => fmm_set_receivers, c_sample => fmm_sample, &
      c_sample_f32 => fmm_sample_f32, c_trace => fmm_trace, c_trace_f32 => fmm_trace_f32
  implicit none
  private

  public :: fmm_solver, fmm_progress, fmm_handle, fmm_check
  public :: fmm_version, fmm_last_error, fmm_create, fmm_free, fmm_get_statistic, &
      fmm_get_restart_work, fmm_set_origin, fmm_set_coordinates, fmm_set_periodic, &
      fmm_set_period, fmm_set_speed, fmm_set_mask, fmm_set_extension_mask, fmm_add_source, &
      fmm_clear_sources, fmm_set_order, fmm_set_band, fmm_set_interface, fmm_set_extension, &
      fmm_set_source_radius, fmm_set_unreached, fmm_set_threads, fmm_set_method, fmm_set_kernel, &
      fmm_set_block_size, fmm_set_restart_stride, fmm_set_progress, fmm_solve, fmm_solve_known, &
      fmm_redistance, fmm_signed_time, fmm_extend, fmm_solve_labels, fmm_set_receivers, &
      fmm_sample, fmm_trace
  public :: FMM_OK, FMM_NO_INTERFACE, FMM_SOME_UNREACHED
  public :: FMM_ERROR_ARGUMENT, FMM_ERROR_MEMORY, FMM_ERROR_NO_SOURCE, FMM_ERROR_BUSY, &
      FMM_ERROR_CANCELLED, FMM_ERROR_UNSUPPORTED, FMM_ERROR_MISMATCH, FMM_ERROR_TRANSPORT, &
      FMM_ERROR_BUFFER, FMM_ERROR_UNREACHED, FMM_ERROR_INTERNAL
  public :: FMM_OUTSIDE_CLAMP, FMM_OUTSIDE_KEEP, FMM_OUTSIDE_FAR
  public :: FMM_INTERFACE_LINEAR, FMM_INTERFACE_KEEP, FMM_INTERFACE_CUBIC
  public :: FMM_EXTEND_BOTH, FMM_EXTEND_FROM_NEGATIVE, FMM_EXTEND_FROM_POSITIVE
  public :: FMM_METHOD_AUTO, FMM_METHOD_HEAP, FMM_METHOD_VECTOR
  public :: FMM_KERNEL_AUTO, FMM_KERNEL_PORTABLE, FMM_KERNEL_AVX2, FMM_KERNEL_SCALAR
  public :: FMM_STAT_RESTARTS, FMM_STAT_UPDATES, FMM_STAT_THREADS, FMM_STAT_KERNEL, &
      FMM_STAT_NANOSECONDS, FMM_STAT_SERIAL_NANOSECONDS, FMM_STAT_MESSAGES, FMM_STAT_BYTES

  !> A handle: a copy refers to the same solver, and only one of the two may be freed.
  type :: fmm_solver
    private
    type(c_ptr) :: handle = c_null_ptr
    integer :: ndim = 0
    integer(c_int64_t) :: extents(3) = 1
  end type

  !> The rank of a view that stands for no array. An empty array has the rank 0.
  integer, parameter :: absent = -1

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
    module procedure version
  end interface
  interface fmm_last_error
    module procedure last_error
  end interface
  interface view
    module procedure view_double_1, view_double_2, view_double_3, view_single_1, view_single_2, &
        view_single_3, view_integer_1, view_integer_2, view_integer_3
  end interface
  interface fmm_create
    module procedure create_long_double, create_long_single, create_short_double, &
        create_short_single
  end interface
  interface fmm_free
    module procedure free_solver
  end interface
  interface fmm_set_order
    module procedure set_order
  end interface
  interface fmm_set_band
    module procedure set_band
  end interface
  interface fmm_set_interface
    module procedure set_interface
  end interface
  interface fmm_set_extension
    module procedure set_extension
  end interface
  interface fmm_set_source_radius
    module procedure set_source_radius
  end interface
  interface fmm_set_unreached
    module procedure set_unreached
  end interface
  interface fmm_set_threads
    module procedure set_threads
  end interface
  interface fmm_set_method
    module procedure set_method
  end interface
  interface fmm_set_kernel
    module procedure set_kernel
  end interface
  interface fmm_set_block_size
    module procedure set_block_size
  end interface
  interface fmm_set_restart_stride
    module procedure set_restart_stride
  end interface
  interface fmm_set_progress
    module procedure set_progress
  end interface
  interface fmm_get_statistic
    module procedure get_statistic
  end interface
  interface fmm_get_restart_work
    module procedure get_restart_work
  end interface
  interface fmm_set_origin
    module procedure set_origin_double, set_origin_single
  end interface
  interface fmm_set_coordinates
    module procedure set_coordinates_double, set_coordinates_single
  end interface
  interface fmm_set_periodic
    module procedure set_periodic
  end interface
  interface fmm_set_period
    module procedure set_period
  end interface
  interface fmm_add_source
    module procedure add_source_double, add_source_single
  end interface
  interface fmm_clear_sources
    module procedure clear_sources
  end interface
  interface fmm_set_speed
    module procedure set_speed_double_1, set_speed_double_2, set_speed_double_3, &
        set_speed_single_1, set_speed_single_2, set_speed_single_3, set_speed_none
  end interface
  interface fmm_set_mask
    module procedure set_mask_1, set_mask_2, set_mask_3, set_mask_none
  end interface
  interface fmm_set_extension_mask
    module procedure set_extension_mask_1, set_extension_mask_2, set_extension_mask_3, &
        set_extension_mask_none
  end interface
  interface fmm_solve
    module procedure solve_double_1, solve_double_2, solve_double_3, solve_single_1, &
        solve_single_2, solve_single_3
  end interface
  interface fmm_solve_known
    module procedure solve_known_double_1, solve_known_double_2, solve_known_double_3, &
        solve_known_single_1, solve_known_single_2, solve_known_single_3
  end interface
  interface fmm_redistance
    module procedure redistance_double_1, redistance_double_2, redistance_double_3, &
        redistance_single_1, redistance_single_2, redistance_single_3
  end interface
  interface fmm_signed_time
    module procedure signed_time_double_1, signed_time_double_2, signed_time_double_3, &
        signed_time_single_1, signed_time_single_2, signed_time_single_3
  end interface
  interface fmm_extend
    module procedure extend_double_1, extend_many_double_1, extend_double_2, &
        extend_many_double_2, extend_vector_double_2, extend_double_3, extend_many_double_3, &
        extend_vector_double_3, extend_single_1, extend_many_single_1, extend_single_2, &
        extend_many_single_2, extend_vector_single_2, extend_single_3, extend_many_single_3, &
        extend_vector_single_3
  end interface
  interface fmm_solve_labels
    module procedure solve_labels_double_1, solve_labels_double_2, solve_labels_double_3, &
        solve_labels_single_1, solve_labels_single_2, solve_labels_single_3
  end interface
  interface fmm_set_receivers
    module procedure set_receivers_double, set_receivers_single, set_receivers_none
  end interface
  interface fmm_sample
    module procedure sample_double_1, sample_double_2, sample_double_3, sample_single_1, &
        sample_single_2, sample_single_3
  end interface
  interface fmm_trace
    module procedure trace_double_1, trace_double_2, trace_double_3, trace_single_1, &
        trace_single_2, trace_single_3
  end interface

contains

  include 'blockfmm_status.inc'
  include 'blockfmm_views.inc'
  include 'blockfmm_settings.inc'
  include 'blockfmm_grid.inc'
  include 'blockfmm_masks.inc'
  include 'blockfmm_jobs.inc'
  include 'blockfmm_extend.inc'
  include 'blockfmm_rays.inc'
end module
