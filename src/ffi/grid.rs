//! Describing the problem: geometry, speeds, walls and sources.

use super::boundary::{call, fmm_solver};
use super::decode;
use super::pointers::{array, list, per_axis, Number};
use crate::host::memory;
use crate::solver::boxes::Marks;
use std::ffi::c_int;

/// Sets the position of the first node. The default is 0 on every axis.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_origin(solver: *mut fmm_solver, origin: *const f64) -> c_int {
    call(solver, |solver| solver.set_origin(per_axis(solver, "origin", origin)?))
}

unsafe fn set_coordinates<T: Number>(solver: *mut fmm_solver, axis: c_int, x: *const T) -> c_int {
    call(solver, |solver| {
        let x = list("x", x, solver.extent(axis)? as i64, 1)?;
        let mut copy = memory::filled(x.len(), 0.0)?;
        copy.iter_mut().zip(x).for_each(|(to, &from)| *to = from.into());
        solver.set_coordinates(axis, copy)
    })
}

/// Stretches an axis: `x` holds its nodes' increasing positions, which replace its spacing and origin.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_coordinates(
    solver: *mut fmm_solver,
    axis: c_int,
    x: *const f64,
) -> c_int {
    set_coordinates(solver, axis, x)
}

/// fmm_set_coordinates for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_coordinates_f32(
    solver: *mut fmm_solver,
    axis: c_int,
    x: *const f32,
) -> c_int {
    set_coordinates(solver, axis, x)
}

/// Makes an axis periodic (non-zero) or not. The first node then follows the last, one cell on.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_periodic(
    solver: *mut fmm_solver,
    axis: c_int,
    periodic: c_int,
) -> c_int {
    call(solver, |solver| solver.set_periodic(axis, periodic != 0))
}

/// Sets the period of an axis that is both stretched and periodic. With 0, the default, the cell
/// that closes it is the mean of the first and the last.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_period(
    solver: *mut fmm_solver,
    axis: c_int,
    period: f64,
) -> c_int {
    call(solver, |solver| solver.set_period(axis, period))
}

/// From now on every grid array, and every array of a box, has `layers[a]` ghost cells at both ends of axis
/// a, and begins at its first ghost. Sizes, the origin, coordinates and boxes still name the interior; on a
/// stretched axis the ghosts mirror it about its end nodes. NULL means none. A job gives the result of the
/// larger grid that includes the ghosts which no rank, box or periodic image owns. Those are read and never
/// written, and the others are not touched. `uncovered` is an FMM_GHOSTS_ constant. Call it before you set a
/// speed, a mask or boxes, and make axes periodic before those too.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_ghosts(
    solver: *mut fmm_solver,
    layers: *const i64,
    uncovered: c_int,
) -> c_int {
    call(solver, |solver| {
        let layers = if layers.is_null() { &[] } else { per_axis(solver, "layers", layers)? };
        solver.set_ghosts(layers, decode::uncovered(uncovered)?)
    })
}

/// Copies the speeds. Each is 0 (a barrier) or between 1e-50 and 1e50. NULL means speed 1.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_speed(
    solver: *mut fmm_solver,
    speed: *const f64,
    strides: *const i64,
) -> c_int {
    call(solver, |solver| solver.set_speed(array(speed, strides).optional(solver, "speed")?))
}

/// fmm_set_speed for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_speed_f32(
    solver: *mut fmm_solver,
    speed: *const f32,
    strides: *const i64,
) -> c_int {
    call(solver, |solver| solver.set_speed(array(speed, strides).optional(solver, "speed")?))
}

/// Copies the walls: the nodes at which `wall` is not 0. They block the front, form no crossing,
/// and keep their values in the in-place jobs. NULL removes them.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_mask(
    solver: *mut fmm_solver,
    wall: *const i32,
    strides: *const i64,
) -> c_int {
    call(solver, |solver| {
        solver.set_marks(Marks::Wall, array(wall, strides).optional(solver, "wall")?)
    })
}

/// Marks (non-zero) the nodes whose field values fmm_extend should not use. Where one end of a
/// crossed edge is marked, the other end's value is taken. NULL removes the marks.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_extension_mask(
    solver: *mut fmm_solver,
    excluded: *const i32,
    strides: *const i64,
) -> c_int {
    call(solver, |solver| {
        solver.set_marks(Marks::Excluded, array(excluded, strides).optional(solver, "excluded")?)
    })
}

/// Marks (non-zero) the nodes that the jobs on a contour must keep: their signed values, and in an
/// extension their fields' values. The march starts from them too. NULL removes the marks.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_fixed(
    solver: *mut fmm_solver,
    fixed: *const i32,
    strides: *const i64,
) -> c_int {
    call(solver, |solver| {
        solver.set_marks(Marks::Fixed, array(fixed, strides).optional(solver, "fixed")?)
    })
}

/// Adds a point source that fires at `time` (at least 0). It may lie up to half a cell outside the
/// outermost nodes. Set the origin or the coordinates first.
#[no_mangle]
pub unsafe extern "C" fn fmm_add_source(
    solver: *mut fmm_solver,
    position: *const f64,
    time: f64,
) -> c_int {
    call(solver, |solver| solver.add_source(per_axis(solver, "position", position)?, time))
}

/// Removes all sources.
#[no_mangle]
pub unsafe extern "C" fn fmm_clear_sources(solver: *mut fmm_solver) -> c_int {
    call(solver, |solver| {
        solver.clear_sources();
        Ok(())
    })
}
