//! Compiles as long as every released Rust item exists. The header has their types and values.

#[allow(unused_imports)]
use blockfmm::ffi::{
    fmm_add_source, fmm_attach_transport, fmm_clear_sources, fmm_create, fmm_extend,
    fmm_extend_f32, fmm_free, fmm_get_restart_work, fmm_get_statistic, fmm_last_error,
    fmm_progress, fmm_redistance, fmm_redistance_f32, fmm_reject, fmm_sample, fmm_sample_f32,
    fmm_set_band, fmm_set_block_size, fmm_set_coordinates, fmm_set_coordinates_f32,
    fmm_set_extension, fmm_set_extension_mask, fmm_set_index_base, fmm_set_interface,
    fmm_set_kernel, fmm_set_mask, fmm_set_method, fmm_set_order, fmm_set_origin, fmm_set_period,
    fmm_set_periodic, fmm_set_progress, fmm_set_receivers, fmm_set_restart_stride,
    fmm_set_source_radius, fmm_set_speed, fmm_set_speed_f32, fmm_set_threads, fmm_set_unreached,
    fmm_signed_time, fmm_signed_time_f32, fmm_solve, fmm_solve_f32, fmm_solve_known,
    fmm_solve_known_f32, fmm_solve_labels, fmm_solve_labels_f32, fmm_solver, fmm_trace,
    fmm_trace_f32, fmm_transport, fmm_version, FMM_ERROR_ARGUMENT, FMM_ERROR_BUFFER,
    FMM_ERROR_BUSY, FMM_ERROR_CANCELLED, FMM_ERROR_INTERNAL, FMM_ERROR_MEMORY, FMM_ERROR_MISMATCH,
    FMM_ERROR_NO_SOURCE, FMM_ERROR_TRANSPORT, FMM_ERROR_UNREACHED, FMM_ERROR_UNSUPPORTED,
    FMM_EXTEND_BOTH, FMM_EXTEND_FROM_NEGATIVE, FMM_EXTEND_FROM_POSITIVE, FMM_INTERFACE_CUBIC,
    FMM_INTERFACE_KEEP, FMM_INTERFACE_LINEAR, FMM_KERNEL_AUTO, FMM_KERNEL_AVX2,
    FMM_KERNEL_PORTABLE, FMM_KERNEL_SCALAR, FMM_METHOD_AUTO, FMM_METHOD_HEAP, FMM_METHOD_VECTOR,
    FMM_NO_INTERFACE, FMM_OK, FMM_OUTSIDE_CLAMP, FMM_OUTSIDE_FAR, FMM_OUTSIDE_KEEP,
    FMM_SOME_UNREACHED, FMM_STAT_BYTES, FMM_STAT_KERNEL, FMM_STAT_MESSAGES, FMM_STAT_NANOSECONDS,
    FMM_STAT_RESTARTS, FMM_STAT_SERIAL_NANOSECONDS, FMM_STAT_THREADS, FMM_STAT_UPDATES,
};
