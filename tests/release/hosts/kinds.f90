!> Every kind of scalar and of `stat` that the release took, by position and by keyword.
program kinds
  use, intrinsic :: iso_c_binding
  use blockfmm
  use checks
  implicit none
  integer, parameter :: i4 = c_int32_t, i8 = c_int64_t, quad = selected_real_kind(30)
  type(fmm_solver) :: s
  real(c_double) :: time(4), path(1, 30)
  integer(i4) :: short, short_stat
  integer(i8) :: long, long_stat, blocks(3)
  character(len=80) :: text

  call fmm_create(solver=s, size=[4_i8], spacing=[1.0_c_float], stat=long_stat, errmsg=text)
  call fmm_set_origin(s, origin=[0.0_c_float], stat=short_stat)
  call fmm_set_coordinates(s, axis=1_i8, x=real([0, 1, 2, 3], c_float))
  call fmm_set_periodic(s, axis=1_i8, periodic=.false._c_bool)
  call fmm_set_periodic(s, 1_i4, .false._i8, long_stat)
  call fmm_set_periodic(s, 1_i4, 0_i8)
  call fmm_set_periodic(s, 1_i8, 0_i4)
  call fmm_set_period(s, axis=1_i8, period=0.0_quad)
  call fmm_set_order(s, order=1_i8)
  call fmm_set_interface(s, start=int(FMM_INTERFACE_KEEP, i8))
  call fmm_set_extension(s, from=FMM_EXTEND_BOTH)
  call fmm_set_source_radius(s, radius=0_i8)
  call fmm_set_threads(s, threads=1_i8)
  call fmm_set_method(s, method=FMM_METHOD_AUTO)
  call fmm_set_kernel(s, kernel=FMM_KERNEL_AUTO)
  call fmm_set_block_size(s, nodes=8_i8)
  call fmm_set_restart_stride(s, stride=0_i4)
  call fmm_set_unreached(s, value=7.0_quad)
  call fmm_set_band(s, 9_i8, int(FMM_OUTSIDE_FAR, i8))
  call fmm_set_band(s, width=2.5_quad, outside=FMM_OUTSIDE_FAR)
  call fmm_set_mask(s, wall=spread(.false._i8, 1, 4))
  call fmm_set_extension_mask(s, excluded=spread(0_c_int8_t, 1, 4))
  call fmm_add_source(s, position=[0.0_c_float], time=1_i8)
  call fmm_solve(s, time=time, errmsg=text)
  call check(all(nint(time) == [1, 2, 7, 7]), 'the settings took effect')

  call fmm_trace(s, time=time, start=[1.0_c_double], path=path, length=long)
  call fmm_trace(s, time, [1.0_c_double], path, short, long_stat)
  call check(long == short .and. short > 1 .and. long_stat == FMM_OK, 'both kinds of length')
  call fmm_get_statistic(s, which=int(FMM_STAT_RESTARTS, i8), value=short)
  call fmm_get_restart_work(s, blocks=blocks, length=long)
  call check(long == short, 'both kinds of count')

  ! With a scalar integer alone, these are back at their defaults and the integer is `stat`.
  long_stat = 9
  short_stat = 9
  call fmm_set_speed(s, long_stat)
  call fmm_set_mask(s, short_stat)
  call check(long_stat == FMM_OK .and. short_stat == FMM_OK, 'stat alone')
  call fmm_set_progress(s, stat=long_stat)
  call fmm_set_receivers(s, long_stat)

  call wrapper()
  call wrapper(short_stat, long_stat)
  call any_stat(long_stat)
  call check(long_stat == FMM_NO_INTERFACE .and. c_associated(fmm_handle(s)), 'fmm_check')
  call fmm_free(s, long_stat)

contains

  !> A host's own routine hands on statuses that may be absent.
  subroutine wrapper(one, other)
    integer(i4), intent(out), optional :: one
    integer(i8), intent(out), optional :: other
    call fmm_solve(s, time, one)
    call fmm_solve(s, time, other)
    call fmm_set_order(s, 1, stat=other)
  end subroutine

  subroutine any_stat(stat)
    class(*), intent(out), optional :: stat
    call fmm_check(name='binding', status=FMM_NO_INTERFACE, stat=stat, errmsg=text)
  end subroutine
end program
