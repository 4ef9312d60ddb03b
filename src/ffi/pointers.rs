//! Turns the caller's pointers into checked slices and views.

use crate::error::{require, Result};
use crate::grid::view::{Access, Element, View};
use crate::solver::Solver;

pub(super) trait Number: Copy + Into<f64> {
    const ELEMENT: Element;
}

impl Number for f64 {
    const ELEMENT: Element = Element::Double;
}

impl Number for f32 {
    const ELEMENT: Element = Element::Single;
}

impl Number for i32 {
    const ELEMENT: Element = Element::Integer;
}

/// Checks a list of `count` items of `each` elements, and returns its length.
fn length<T>(name: &str, first: *const T, count: i64, each: usize) -> Result<usize> {
    require!(
        (0..1 << 48).contains(&count),
        "the length of {name} is {count}; it must be at least 0 and below 2^48"
    );
    require!(count == 0 || !first.is_null(), "{name} is NULL");
    require!(
        count == 0 || first.is_aligned(),
        "{name} is not aligned to {} bytes",
        align_of::<T>()
    );
    Ok(count as usize * each)
}

pub(super) unsafe fn list<'a, T>(
    name: &str,
    first: *const T,
    count: i64,
    each: usize,
) -> Result<&'a [T]> {
    match length(name, first, count, each)? {
        0 => Ok(&[]),
        // SAFETY: the caller vouches for the length.
        len => Ok(unsafe { std::slice::from_raw_parts(first, len) }),
    }
}

/// Somewhere to put results. It may be uninitialised and may overlap an input, so it is no slice.
pub(super) struct Out<T> {
    first: *mut T,
    len: usize,
}

impl<T> Out<T> {
    pub(super) unsafe fn new(name: &str, first: *mut T, count: i64, each: usize) -> Result<Self> {
        Ok(Self { first, len: length(name, first, count, each)? })
    }

    pub(super) unsafe fn one(name: &str, first: *mut T) -> Result<Self> {
        // SAFETY: passed on to the caller.
        unsafe { Self::new(name, first, 1, 1) }
    }

    /// Writes as many of `values` as fit.
    pub(super) fn put(&self, values: impl IntoIterator<Item = T>) {
        for (index, value) in (0..self.len).zip(values) {
            // SAFETY: the caller of `new` vouched for the length.
            unsafe { self.first.add(index).write(value) };
        }
    }
}

/// One number for each of the solver's axes.
pub(super) unsafe fn per_axis<'a, T>(
    solver: &Solver,
    name: &str,
    first: *const T,
) -> Result<&'a [T]> {
    // SAFETY: passed on to the caller.
    unsafe { list(name, first, 1, solver.layout().ndim) }
}

unsafe fn view<T: Number>(
    solver: &Solver,
    name: &str,
    first: *mut T,
    strides: *const i64,
    access: Access,
) -> Result<View> {
    // SAFETY: passed on to the caller.
    unsafe {
        let strides =
            (!strides.is_null()).then(|| per_axis(solver, "strides", strides)).transpose()?;
        View::new(name, solver.layout(), (first.cast(), T::ELEMENT), strides, access)
    }
}

pub(super) unsafe fn input<T: Number>(
    solver: &Solver,
    name: &str,
    first: *const T,
    strides: *const i64,
) -> Result<View> {
    // SAFETY: passed on to the caller; the view is never written through.
    unsafe { view(solver, name, first.cast_mut(), strides, Access::Read) }
}

/// An input that may be null.
pub(super) unsafe fn optional<T: Number>(
    solver: &Solver,
    name: &str,
    first: *const T,
    strides: *const i64,
) -> Result<Option<View>> {
    // SAFETY: passed on to the caller.
    (!first.is_null()).then(|| unsafe { input(solver, name, first, strides) }).transpose()
}

pub(super) unsafe fn output<T: Number>(
    solver: &Solver,
    name: &str,
    first: *mut T,
    strides: *const i64,
) -> Result<View> {
    // SAFETY: passed on to the caller.
    unsafe { view(solver, name, first, strides, Access::Write) }
}
