//! The named integers of the C interface.

use std::ffi::c_int;

/// Success.
pub const FMM_OK: c_int = 0;
/// Notice: phi has no contour, so every node was treated as outside the band.
pub const FMM_NO_INTERFACE: c_int = 1;
/// Notice: some sampled positions lie where no front arrived; they hold the unreached value.
pub const FMM_SOME_UNREACHED: c_int = 2;
/// Notice: the surface has no clear inside at a good part of the nodes or positions, so signs may be wrong.
/// A town or a terrain needs FMM_SIGN_UNDER.
pub const FMM_SURFACE_OPEN: c_int = 3;
/// An argument, or a value in an array, is invalid.
pub const FMM_ERROR_ARGUMENT: c_int = -1;
/// Memory ran out. The solver still works.
pub const FMM_ERROR_MEMORY: c_int = -2;
/// The job has no source, known value or surface to start from.
pub const FMM_ERROR_NO_SOURCE: c_int = -3;
/// Another call is using this solver.
pub const FMM_ERROR_BUSY: c_int = -4;
/// The progress callback cancelled the job.
pub const FMM_ERROR_CANCELLED: c_int = -5;
/// The call is not supported on this CPU, or on a solver that has other ranks or boxes.
pub const FMM_ERROR_UNSUPPORTED: c_int = -6;
/// The ranks' subdomains, settings or calls do not fit together.
pub const FMM_ERROR_MISMATCH: c_int = -7;
/// A transport callback failed.
pub const FMM_ERROR_TRANSPORT: c_int = -8;
/// The path does not fit the buffer; the length needed was returned.
pub const FMM_ERROR_BUFFER: c_int = -9;
/// No front arrived at the start of the path.
pub const FMM_ERROR_UNREACHED: c_int = -10;
/// A defect in the library was caught.
pub const FMM_ERROR_INTERNAL: c_int = -11;

/// Nodes outside the band get its width, with their sign.
pub const FMM_OUTSIDE_CLAMP: c_int = 0;
/// Nodes outside the band keep their values.
pub const FMM_OUTSIDE_KEEP: c_int = 1;
/// Nodes outside the band get the unreached value, with their sign.
pub const FMM_OUTSIDE_FAR: c_int = 2;

/// Nodes beside the contour start from linear interpolation along the axes (the default).
pub const FMM_INTERFACE_LINEAR: c_int = 0;
/// Nodes beside the contour keep their values.
pub const FMM_INTERFACE_KEEP: c_int = 1;
/// Nodes beside the contour start from the closest point on a local cubic, where that can be trusted.
pub const FMM_INTERFACE_CUBIC: c_int = 2;
/// Nodes within the exact width start from the closest point on a local interpolant of degree 5.
pub const FMM_INTERFACE_CLOSEST: c_int = 3;

/// Extend the values interpolated on the contour to both sides (the default).
pub const FMM_EXTEND_BOTH: c_int = 0;
/// The fields are known where phi <= 0; carry them to where phi > 0.
pub const FMM_EXTEND_FROM_NEGATIVE: c_int = 1;
/// The fields are known where phi >= 0; carry them to where phi < 0.
pub const FMM_EXTEND_FROM_POSITIVE: c_int = 2;

/// A one-sided extension stays within the range of the known values beside the contour (the default).
pub const FMM_EXTRAPOLATION_NONE: c_int = -1;

/// The distance from a surface is negative inside it (the default).
pub const FMM_SIGN_INSIDE: c_int = 0;
/// It is never negative, as a wall distance.
pub const FMM_SIGN_NONE: c_int = 1;
/// It has the sign that phi has on entry. In a query this counts as FMM_SIGN_NONE.
pub const FMM_SIGN_KEEP: c_int = 2;
/// It is positive where the nearest facet's normal points.
pub const FMM_SIGN_NORMAL: c_int = 3;
/// It is negative under the surface: where the facets straight above, each counted as 1 or -1 by whether
/// its normal points up, do not sum to 0. For towns, terrain and hulls.
pub const FMM_SIGN_UNDER: c_int = 4;

/// Ghost cells that no box covers are nodes like any other.
pub const FMM_GHOSTS_FREE: c_int = 0;
/// Those inside the index space are fixed, as by fmm_set_fixed: they bring a coarser level's distances.
pub const FMM_GHOSTS_FIXED: c_int = 1;

/// The level set of a box, or its times.
pub const FMM_ARRAY_PHI: c_int = 0;
/// Its speeds.
pub const FMM_ARRAY_SPEED: c_int = 1;
/// Its first field. Field k, counted from 0, is FMM_ARRAY_FIELD + k.
pub const FMM_ARRAY_FIELD: c_int = 2;

/// The walls of a box, as for fmm_set_mask.
pub const FMM_FLAGS_WALL: c_int = 0;
/// Its fixed nodes, as for fmm_set_fixed.
pub const FMM_FLAGS_FIXED: c_int = 1;
/// Its nodes whose field values are not to be used, as for fmm_set_extension_mask.
pub const FMM_FLAGS_EXCLUDED: c_int = 2;

/// fmm_solve, on boxes.
pub const FMM_JOB_SOLVE: c_int = 0;
/// fmm_solve_known, on boxes.
pub const FMM_JOB_SOLVE_KNOWN: c_int = 1;
/// fmm_redistance, on boxes.
pub const FMM_JOB_REDISTANCE: c_int = 2;
/// fmm_signed_time, on boxes.
pub const FMM_JOB_SIGNED_TIME: c_int = 3;
/// fmm_extend, on boxes.
pub const FMM_JOB_EXTEND: c_int = 4;
/// fmm_redistance_and_extend, on boxes.
pub const FMM_JOB_REDISTANCE_AND_EXTEND: c_int = 5;
/// fmm_surface_distance, on boxes.
pub const FMM_JOB_SURFACE_DISTANCE: c_int = 6;
/// fmm_closest_points, on boxes. It writes axis a to FMM_ARRAY_FIELD + a. Where that was not put, a node
/// without a point gets NaN.
pub const FMM_JOB_CLOSEST_POINTS: c_int = 7;

/// The library chooses the method: the vector method.
pub const FMM_METHOD_AUTO: c_int = 0;
/// A heap per block, as in the paper. With one block it is the serial march.
pub const FMM_METHOD_HEAP: c_int = 1;
/// Sweeps over small blocks, one block per vector lane.
pub const FMM_METHOD_VECTOR: c_int = 2;

/// AVX2 if the CPU has it and FMA, and else the portable kernel.
pub const FMM_KERNEL_AUTO: c_int = 0;
/// The vector kernel for any CPU.
pub const FMM_KERNEL_PORTABLE: c_int = 1;
/// The vector kernel for AVX2 with FMA.
pub const FMM_KERNEL_AVX2: c_int = 2;
/// Reported when no vector kernel ran, as with the heap method. It cannot be set.
pub const FMM_KERNEL_SCALAR: c_int = 3;
/// The vector kernel for AVX-512. It needs a library that was built with Rust 1.89 or later.
pub const FMM_KERNEL_AVX512: c_int = 4;

/// Restarts of the march. The heap method counts the empty ones that it skips, as the paper does.
pub const FMM_STAT_RESTARTS: c_int = 0;
/// Evaluations of the update rule.
pub const FMM_STAT_UPDATES: c_int = 1;
/// Threads that the job used, the caller's included.
pub const FMM_STAT_THREADS: c_int = 2;
/// The FMM_KERNEL_ constant of the kernel that ran.
pub const FMM_STAT_KERNEL: c_int = 3;
/// Wall time of the job.
pub const FMM_STAT_NANOSECONDS: c_int = 4;
/// The part of the wall time spent outside the loops that threads share.
pub const FMM_STAT_SERIAL_NANOSECONDS: c_int = 5;
/// Messages that this rank sent to its neighbours.
pub const FMM_STAT_MESSAGES: c_int = 6;
/// Bytes in those messages.
pub const FMM_STAT_BYTES: c_int = 7;
/// This rank's nodes beside the contour at which no polynomial was trusted: a shape is too fine for the
/// grid there, or a corner or a wall too near. It is 0 unless the start is the cubic or the closest one.
pub const FMM_STAT_UNRESOLVED: c_int = 8;
