//! Surfaces of facets. Positions are doubles, one per axis, one position after another.

use super::boundary::{call, fmm_solver, with_solver};
use super::decode;
use super::pointers::{list, Out};
use crate::error::{require, Result};
use crate::host::memory;
use crate::surface::Facets;
use std::ffi::c_int;

/// Copies a surface for fmm_surface_distance and fmm_surface_query. A facet has `corners` vertex
/// numbers: 2 in a plane, and 3 or more in space, for a polygon; -1 ends a shorter one. With
/// `facets` NULL, each run of `corners` vertices is one facet. A `facet_count` of 0 removes the surface.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_surface(
    solver: *mut fmm_solver,
    vertex_count: i64,
    vertices: *const f64,
    facet_count: i64,
    corners: c_int,
    facets: *const i32,
) -> c_int {
    call(solver, |solver| {
        let (ndim, base, numbered) =
            (solver.layout().ndim, solver.layout().base, !facets.is_null());
        if facet_count == 0 {
            return solver.set_surface(&Facets::none(ndim));
        }
        Facets::check_counts(ndim, vertex_count, facet_count, corners, numbered)?;
        let (count, corners) = (facet_count as usize, corners as usize);
        let vertices =
            mapped(list("vertices", vertices, vertex_count, ndim)?, "vertex", vertex_count)?;
        let numbers = numbered
            .then(|| mapped(list("facets", facets, facet_count, corners)?, "facet", facet_count));
        solver.set_surface(&Facets {
            ndim,
            vertices,
            count,
            corners,
            numbers: numbers.transpose()?,
            base,
        })
    })
}

/// Catches a count that is absurd, though within the limit, before anything is read.
fn mapped<'a, T>(values: &'a [T], name: &str, count: i64) -> Result<&'a [T]> {
    require!(
        memory::is_mapped(values),
        "the {name} count is {count}, but the array ends before that"
    );
    Ok(values)
}

/// Says where the distance from the surface is negative: an FMM_SIGN_ constant.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_surface_sign(solver: *mut fmm_solver, sign: c_int) -> c_int {
    call(solver, |solver| {
        solver.settings.sign = decode::sign(sign)?;
        Ok(())
    })
}

/// Says which axis points up, for FMM_SIGN_UNDER. It counts from 0, and is the last one by default.
#[no_mangle]
pub unsafe extern "C" fn fmm_set_up_axis(solver: *mut fmm_solver, axis: c_int) -> c_int {
    call(solver, |solver| solver.set_up_axis(axis))
}

/// Finds the exact distance from the surface, the closest point and its facet, at `count` positions on
/// or off the grid. Each output may be NULL. The lowest facet wins a tie. It is never collective.
#[no_mangle]
pub unsafe extern "C" fn fmm_surface_query(
    solver: *mut fmm_solver,
    count: i64,
    positions: *const f64,
    distances: *mut f64,
    points: *mut f64,
    facets: *mut i32,
) -> c_int {
    with_solver(solver, |solver| {
        let (ndim, base) = (solver.layout().ndim, solver.layout().base as i32);
        let positions = mapped(list("positions", positions, count, ndim)?, "position", count)?;
        let needs_facets = !(points.is_null() && facets.is_null());
        let distances = Out::optional("distances", distances, count, 1)?;
        let points = Out::optional("points", points, count, ndim)?;
        let facets = Out::optional("facets", facets, count, 1)?;
        let (answers, notice) = solver.query_surface(positions, needs_facets)?;
        distances.put(answers.iter().map(|answer| answer.distance));
        points.put(answers.iter().flat_map(|answer| &answer.point[..ndim]).copied());
        facets.put(answers.iter().map(|answer| answer.facet as i32 + base));
        Ok(notice)
    })
}

/// fmm_surface_query for a surface that is shared out among the ranks. All ranks call it together. Each has
/// set only its own facets, or none, and asks for its own positions, or none. The distances have no sign.
/// `ranks` gets the owner of the nearest facet, counted from 0, and `facets` that rank's number for it. The
/// lowest of each wins a tie. Each output may be NULL.
#[no_mangle]
pub unsafe extern "C" fn fmm_surface_query_ranks(
    solver: *mut fmm_solver,
    count: i64,
    positions: *const f64,
    distances: *mut f64,
    points: *mut f64,
    facets: *mut i32,
    ranks: *mut i32,
) -> c_int {
    call(solver, |solver| {
        let ndim = solver.layout().ndim;
        let arguments = || {
            Ok((
                mapped(list("positions", positions, count, ndim)?, "position", count)?,
                Out::optional("distances", distances, count, 1)?,
                Out::optional("points", points, count, ndim)?,
                Out::optional("facets", facets, count, 1)?,
                Out::optional("ranks", ranks, count, 1)?,
            ))
        };
        let (positions, distances, points, facets, ranks) =
            arguments().or_else(|error| solver.world().refuse(error))?;
        let found = solver.query_all_ranks(positions)?;
        distances.put(found.iter().map(|found| found.distance));
        points.put(found.iter().flat_map(|found| &found.point[..ndim]).copied());
        facets.put(found.iter().map(|found| found.facet));
        ranks.put(found.iter().map(|found| found.rank));
        Ok(())
    })
}
