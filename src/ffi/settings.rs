//! The settings of a solver. Each holds for all later jobs.

use super::boundary::{call, fmm_solver};
use super::decode;
use crate::host::float;
use std::ffi::{c_int, c_void};

/// Sets the order of the upwind differences: 1 (the default) or 2.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_order(solver: *mut fmm_solver, order: c_int) -> c_int {
    call(solver, |solver| solver.settings.set_order(order))
}

/// Limits the jobs to |T| <= `width`, where they give exactly the full solution. `outside` is an
/// FMM_OUTSIDE_ constant. A width of 1e300 or more, infinity included, removes the band.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_band(
    solver: *mut fmm_solver,
    width: f64,
    outside: c_int,
) -> c_int {
    call(solver, |solver| solver.settings.set_band(width, decode::outside(outside)?))
}

/// Chooses how the nodes beside a contour start: an FMM_INTERFACE_ constant.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_interface(solver: *mut fmm_solver, start: c_int) -> c_int {
    call(solver, |solver| {
        solver.settings.start = decode::start(start)?;
        Ok(())
    })
}

/// Sets the distance from the contour within which FMM_INTERFACE_CLOSEST and fmm_closest_points find
/// closest points. With 0, the default, it is three times the longest edge at each node.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_exact_width(solver: *mut fmm_solver, width: f64) -> c_int {
    call(solver, |solver| solver.settings.set_exact_width(width))
}

/// Says where the fields of fmm_extend are known: an FMM_EXTEND_ constant.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_extension(solver: *mut fmm_solver, from: c_int) -> c_int {
    call(solver, |solver| {
        solver.settings.known_side = decode::known_side(from)?;
        Ok(())
    })
}

/// Makes a one-sided extension fit a polynomial to the known nodes round each closest point, within the
/// exact width. Degree 0 takes a quadratic's value at that point; 1 and 2 take the value at the node of a fit
/// of that degree. Where too few nodes are known the degree falls. FMM_EXTRAPOLATION_NONE ends it.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_extrapolation(solver: *mut fmm_solver, degree: c_int) -> c_int {
    call(solver, |solver| {
        solver.settings.extrapolation = decode::extrapolation(degree)?;
        Ok(())
    })
}

/// Starts the nodes within `radius` of a source from the slowness integrated along the straight
/// line to it, unless that line enters a cell with a barrier or a wall. The default is 0.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_source_radius(solver: *mut fmm_solver, radius: f64) -> c_int {
    call(solver, |solver| solver.settings.set_radius(radius))
}

/// Makes fmm_sample and fmm_trace take the nodes that are no faster than `speed` for air. In a cell that
/// has ground too, they then use the ground alone. A negative speed, the default, means that there is no air.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_air_speed(solver: *mut fmm_solver, speed: f64) -> c_int {
    call(solver, |solver| solver.settings.set_air_speed(speed))
}

/// Sets the value of the nodes that no front reaches; the signed jobs give it each node's sign.
/// The default is the largest finite value of the array's type.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_unreached(solver: *mut fmm_solver, value: f64) -> c_int {
    call(solver, |solver| solver.settings.set_unreached(value))
}

/// Sets the most threads that a call uses, the caller's included. With 0, the default, that is
/// BLOCKFMM_NUM_THREADS, else OMP_NUM_THREADS, else 1 on an MPI rank, else the allowed CPUs.
/// Slurm and OMP_THREAD_LIMIT may lower it; see docs/hosts.md.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_threads(solver: *mut fmm_solver, threads: c_int) -> c_int {
    call(solver, |solver| solver.settings.set_threads(threads))
}

/// Chooses the method: an FMM_METHOD_ constant.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_method(solver: *mut fmm_solver, method: c_int) -> c_int {
    call(solver, |solver| {
        solver.settings.method = decode::method(method)?;
        Ok(())
    })
}

/// Forces the vector method's instruction set: an FMM_KERNEL_ constant. All give the same bits.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_kernel(solver: *mut fmm_solver, kernel: c_int) -> c_int {
    call(solver, |solver| solver.settings.set_kernel(decode::kernel(kernel)?))
}

/// Sets the edge of the heap method's blocks; 0, the default, means 32. An edge that covers the
/// grid gives the serial march.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_block_size(solver: *mut fmm_solver, nodes: c_int) -> c_int {
    call(solver, |solver| solver.settings.set_block_size(nodes))
}

/// Sets the rise of the bound in each restart, in units of T. It may be infinite; 0, the default,
/// is automatic.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_restart_stride(solver: *mut fmm_solver, stride: f64) -> c_int {
    call(solver, |solver| solver.settings.set_stride(stride))
}

/// Receives the fraction of a job that is done, rising from 0 to 1. Returning non-zero cancels the
/// job, which leaves the arrays as they were. It must return: no longjmp, no exception.
#[allow(non_camel_case_types)]
pub type fmm_progress = Option<unsafe extern "C" fn(fraction: f64, context: *mut c_void) -> c_int>;

/// Sets a callback that jobs call on the caller's thread, in the caller's floating-point state.
/// `context` is kept and passed to it. A NULL callback removes it.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_progress(
    solver: *mut fmm_solver,
    callback: fmm_progress,
    context: *mut c_void,
) -> c_int {
    // As a number, because the solver may move to another of the host's threads.
    let context = context as usize;
    call(solver, |solver| {
        solver.progress = callback.map(|callback| {
            Box::new(move |fraction| {
                float::as_host(|| callback(fraction, context as *mut c_void)) != 0
            }) as _
        });
        Ok(())
    })
}
