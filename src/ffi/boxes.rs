//! A grid that is held as boxes, as one level of an adaptive code is. Boxes count from 0.

use super::boundary::{call, copy, fmm_solver, with_solver};
use super::decode;
use super::pointers::{array, list, Array, Number};
use crate::error::Error;
use crate::grid::view::Access;
use crate::solver::Solver;
use std::ffi::c_int;

const THE_ARRAY: i64 = -i64::MAX;

/// Makes the solver hold `count` boxes of its index space, in place of one array or of its earlier
/// boxes. `first` has each box's first node, counted from 0, and `size` its nodes along each axis. Boxes may
/// overlap, and end one node past a periodic axis. Of the copies of a node, that of the lowest rank and then
/// of the lowest box counts. The nodes that no rank's boxes or ghosts cover are walls, but hide no facet.
/// What was put before is dropped. It is collective.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_boxes(
    solver: *mut fmm_solver,
    count: i64,
    first: *const i64,
    size: *const i64,
) -> c_int {
    call(solver, |solver| {
        let ndim = solver.layout().ndim;
        let lists = || Ok([list("first", first, count, ndim)?, list("size", size, count, ndim)?]);
        solver.set_boxes(lists())
    })
}

unsafe fn put<T: Number>(
    solver: *mut fmm_solver,
    number: i64,
    which: c_int,
    values: Array<T>,
) -> c_int {
    copy(solver, Some(number), |solver| {
        let view = values.of_box(solver, number, Access::Read)?;
        solver.boxes(number)?.put(number as usize, decode::array(which)?, view)
    })
}

/// Copies one box of the array that an FMM_ARRAY_ constant names. It stays until the next put or
/// fmm_set_boxes; NULL `values` remove it from the box. A put that fails also fails the next fmm_run_boxes,
/// on all ranks.
#[no_mangle]
pub unsafe extern "C" fn fmm_put_box(
    solver: *mut fmm_solver,
    r#box: i64,
    array: c_int,
    values: *const f64,
    strides: *const i64,
) -> c_int {
    put(solver, r#box, array, Array { first: values, strides })
}

/// fmm_put_box for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_put_box_f32(
    solver: *mut fmm_solver,
    r#box: i64,
    array: c_int,
    values: *const f32,
    strides: *const i64,
) -> c_int {
    put(solver, r#box, array, Array { first: values, strides })
}

/// Copies one box of the mask that an FMM_FLAGS_ constant names. A box has no marks until then.
/// They stay until the next put or fmm_set_boxes; NULL `values` remove them.
#[no_mangle]
pub unsafe extern "C" fn fmm_put_box_flags(
    solver: *mut fmm_solver,
    r#box: i64,
    flags: c_int,
    values: *const i32,
    strides: *const i64,
) -> c_int {
    copy(solver, Some(r#box), |solver| {
        let view = array(values, strides).of_box(solver, r#box, Access::Read)?;
        solver.boxes(r#box)?.put_marks(r#box as usize, decode::marks(flags)?, view)
    })
}

/// Runs the job that an FMM_JOB_ constant names, in place on what has been put. It is collective.
#[no_mangle]
pub unsafe extern "C" fn fmm_run_boxes(solver: *mut fmm_solver, job: c_int) -> c_int {
    with_solver(solver, |solver| solver.run_boxes(decode::job(job)))
}

unsafe fn get<T: Number>(
    solver: *mut fmm_solver,
    number: i64,
    which: c_int,
    values: Array<T>,
) -> c_int {
    copy(solver, None, |solver| {
        let view = values.of_box(solver, number, Access::Write)?;
        let view = view.ok_or_else(|| Error::argument("values is NULL"))?;
        solver.boxes(number)?.get(number as usize, decode::array(which)?, &view)
    })
}

/// Copies one box of an array out, after a run: all its nodes, but not its ghosts.
#[no_mangle]
pub unsafe extern "C" fn fmm_get_box(
    solver: *mut fmm_solver,
    r#box: i64,
    array: c_int,
    values: *mut f64,
    strides: *const i64,
) -> c_int {
    get(solver, r#box, array, Array { first: values.cast_const(), strides })
}

/// fmm_get_box for single precision.
#[no_mangle]
pub unsafe extern "C" fn fmm_get_box_f32(
    solver: *mut fmm_solver,
    r#box: i64,
    array: c_int,
    values: *mut f32,
    strides: *const i64,
) -> c_int {
    get(solver, r#box, array, Array { first: values.cast_const(), strides })
}

/// For language bindings: fails unless the box has the three extents in `size`, with 1 for the axes that
/// the grid lacks. With `for_put` not 0, a failure counts as that of a put. The box -INT64_MAX stands for
/// the one array; the message then gives only the grid's shape.
#[no_mangle]
pub unsafe extern "C" fn fmm_check_box(
    solver: *mut fmm_solver,
    r#box: i64,
    size: *const i64,
    for_put: c_int,
) -> c_int {
    let check = |solver: &Solver| match (r#box, list("size", size, 1, 3)?) {
        (THE_ARRAY, size) => solver.check_shape(size),
        (_, size) => solver.boxes(r#box)?.check(r#box, size),
    };
    copy(solver, (for_put != 0).then_some(r#box), check)
}
