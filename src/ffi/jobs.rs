//! The jobs. On an attached solver each is collective.

use super::boundary::{fmm_solver, with_solver};
use super::pointers::{array, list, Array, Number};
use crate::error::{require, Result};
use crate::grid::view::View;
use crate::host::memory;
use crate::solver::jobs::{
    ClosestPoints, Extend, Job, Known, Labels, Redistance, RedistanceAndExtend, Solve,
    SurfaceDistance,
};
use crate::solver::Solver;
use std::ffi::c_int;

/// A wrong argument is refused collectively, so that the other ranks hear of it.
unsafe fn run<J: Job>(solver: *mut fmm_solver, job: impl FnOnce(&Solver) -> Result<J>) -> c_int {
    with_solver(solver, |solver| match job(solver) {
        Ok(job) => solver.run(&job),
        Err(error) => solver.refuse(error),
    })
}

unsafe fn on_array<T: Number, J: Job>(
    solver: *mut fmm_solver,
    name: &str,
    array: Array<T>,
    job: fn(View) -> J,
) -> c_int {
    run(solver, |solver| array.output(solver, name).map(job))
}

/// Writes the first arrival time from the sources to every node.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", array(time, strides), Solve)
}

/// fmm_solve for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", array(time, strides), Solve)
}

/// Holds fixed every entry of `time` in [0, 1e30) and solves for the others, in place. The sources
/// are not used.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_known(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", array(time, strides), Known)
}

/// fmm_solve_known for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_known_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "time", array(time, strides), Known)
}

/// Replaces `phi` by the signed distance to its zero contour. No node changes sign, and the speed
/// is not used. Returns FMM_NO_INTERFACE if there is no contour.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance(
    solver: *mut fmm_solver,
    phi: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", array(phi, strides), Redistance::at_unit_speed)
}

/// fmm_redistance for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", array(phi, strides), Redistance::at_unit_speed)
}

/// As fmm_redistance, but gives the signed travel time from the contour at the set speed.
#[no_mangle]
pub unsafe extern "C" fn fmm_signed_time(
    solver: *mut fmm_solver,
    phi: *mut f64,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", array(phi, strides), Redistance::at_the_set_speed)
}

/// fmm_signed_time for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_signed_time_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    strides: *const i64,
) -> c_int {
    on_array(solver, "phi", array(phi, strides), Redistance::at_the_set_speed)
}

/// The views of `count` outputs, each called a `name`, that go with `phi`.
unsafe fn outputs_beside<T: Number>(
    solver: &Solver,
    phi: Array<T>,
    name: &str,
    count: c_int,
    firsts: *const *mut T,
    strides: *const i64,
) -> Result<Vec<View>> {
    let mut views = Vec::new();
    for (&first, number) in
        list(&format!("{name}s"), firsts, count.into(), 1)?.iter().zip(solver.layout().base..)
    {
        require!(
            phi.first != first,
            "{name} {number} is phi itself; they must be different arrays"
        );
        memory::reserve(&mut views, 1)?;
        views.push(array(first, strides).output(solver, &format!("{name} {number}"))?);
    }
    Ok(views)
}

unsafe fn extend<T: Number>(
    solver: *mut fmm_solver,
    phi: Array<T>,
    count: c_int,
    fields: *const *mut T,
    strides: *const i64,
) -> c_int {
    run(solver, |solver| {
        let view = phi.input(solver, "phi")?;
        Ok(Extend {
            phi: view,
            fields: outputs_beside(solver, phi, "field", count, fields, strides)?,
        })
    })
}

/// Makes `count` fields constant along the normals of the zero contour of `phi`, which need not be
/// a distance and is not changed. The fields share `field_strides`. Walls, and nodes outside the
/// band or unreached, keep their values. Returns FMM_NO_INTERFACE if there is no contour.
#[no_mangle]
pub unsafe extern "C" fn fmm_extend(
    solver: *mut fmm_solver,
    phi: *const f64,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f64,
    field_strides: *const i64,
) -> c_int {
    extend(solver, array(phi, phi_strides), count, fields, field_strides)
}

/// fmm_extend for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_extend_f32(
    solver: *mut fmm_solver,
    phi: *const f32,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f32,
    field_strides: *const i64,
) -> c_int {
    extend(solver, array(phi, phi_strides), count, fields, field_strides)
}

unsafe fn redistance_and_extend<T: Number>(
    solver: *mut fmm_solver,
    phi: Array<T>,
    count: c_int,
    fields: *const *mut T,
    strides: *const i64,
) -> c_int {
    run(solver, |solver| {
        let view = phi.output(solver, "phi")?;
        Ok(RedistanceAndExtend {
            phi: view,
            fields: outputs_beside(solver, phi, "field", count, fields, strides)?,
        })
    })
}

/// fmm_extend and then fmm_redistance, with one march for both.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance_and_extend(
    solver: *mut fmm_solver,
    phi: *mut f64,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f64,
    field_strides: *const i64,
) -> c_int {
    redistance_and_extend(solver, array(phi, phi_strides), count, fields, field_strides)
}

/// fmm_redistance_and_extend for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_redistance_and_extend_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    phi_strides: *const i64,
    count: c_int,
    fields: *const *mut f32,
    field_strides: *const i64,
) -> c_int {
    redistance_and_extend(solver, array(phi, phi_strides), count, fields, field_strides)
}

unsafe fn closest_points<T: Number>(
    solver: *mut fmm_solver,
    phi: Array<T>,
    firsts: *const *mut T,
    strides: *const i64,
) -> c_int {
    run(solver, |solver| {
        let (view, ndim) = (phi.input(solver, "phi")?, solver.layout().ndim);
        let points = outputs_beside(solver, phi, "point", ndim as c_int, firsts, strides)?;
        let firsts = list("points", firsts, 1, ndim)?;
        let distinct = (1..ndim).all(|axis| !firsts[..axis].contains(&firsts[axis]));
        require!(distinct, "points holds the same array twice; each axis needs its own");
        Ok(ClosestPoints { phi: view, points })
    })
}

/// Writes the position of the closest point on the zero contour of `phi` for each node within the
/// exact width, and leaves the other nodes alone. `points` holds one array for each axis; they share
/// `point_strides`. A node gets no point if that lies behind a wall, or more than 16 of the shortest edges
/// away (up to 30 where the default width needs them). Off a sharp corner the width may end a cell early.
/// Across a periodic seam it gives the image nearest the node. Returns FMM_NO_INTERFACE if there is no contour.
#[no_mangle]
pub unsafe extern "C" fn fmm_closest_points(
    solver: *mut fmm_solver,
    phi: *const f64,
    phi_strides: *const i64,
    points: *const *mut f64,
    point_strides: *const i64,
) -> c_int {
    closest_points(solver, array(phi, phi_strides), points, point_strides)
}

/// fmm_closest_points for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_closest_points_f32(
    solver: *mut fmm_solver,
    phi: *const f32,
    phi_strides: *const i64,
    points: *const *mut f32,
    point_strides: *const i64,
) -> c_int {
    closest_points(solver, array(phi, phi_strides), points, point_strides)
}

unsafe fn solve_labels<T: Number>(
    solver: *mut fmm_solver,
    time: Array<T>,
    labels: Array<i32>,
) -> c_int {
    run(solver, |solver| {
        let distinct = time.first.cast() != labels.first;
        let time = time.output(solver, "time")?;
        require!(distinct, "labels and time are the same array");
        Ok(Labels { time, labels: labels.output(solver, "labels")? })
    })
}

/// As fmm_solve, and writes to `labels` which source reached each node first, counted from 0 in
/// the order they were added, or -1 for none.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_labels(
    solver: *mut fmm_solver,
    time: *mut f64,
    strides: *const i64,
    labels: *mut i32,
    label_strides: *const i64,
) -> c_int {
    solve_labels(solver, array(time, strides), array(labels, label_strides))
}

/// fmm_solve_labels for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_solve_labels_f32(
    solver: *mut fmm_solver,
    time: *mut f32,
    strides: *const i64,
    labels: *mut i32,
    label_strides: *const i64,
) -> c_int {
    solve_labels(solver, array(time, strides), array(labels, label_strides))
}

unsafe fn surface_distance<T: Number>(solver: *mut fmm_solver, phi: Array<T>) -> c_int {
    run(solver, |solver| {
        Ok(SurfaceDistance { phi: phi.output(solver, "phi")?, sign: solver.settings.sign })
    })
}

/// Writes the distance from the surface of fmm_set_surface: exact within the exact width, and marched
/// beyond. Walls keep their values.
#[no_mangle]
pub unsafe extern "C" fn fmm_surface_distance(
    solver: *mut fmm_solver,
    phi: *mut f64,
    strides: *const i64,
) -> c_int {
    surface_distance(solver, array(phi, strides))
}

/// fmm_surface_distance for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_surface_distance_f32(
    solver: *mut fmm_solver,
    phi: *mut f32,
    strides: *const i64,
) -> c_int {
    surface_distance(solver, array(phi, strides))
}
