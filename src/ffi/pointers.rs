//! Turns the caller's pointers into checked slices and views.

use crate::error::{require, Result};
use crate::grid::view::{Access, Element, View};
use crate::grid::{by_axis, Node};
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

    /// One that may be null, and then takes nothing.
    pub(super) unsafe fn optional(
        name: &str,
        first: *mut T,
        count: i64,
        each: usize,
    ) -> Result<Self> {
        // SAFETY: passed on to the caller.
        unsafe { Self::new(name, first, if first.is_null() { 0 } else { count }, each) }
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

/// A grid array as the caller passes it.
#[derive(Clone, Copy)]
pub(super) struct Array<T> {
    pub(super) first: *const T,
    pub(super) strides: *const i64,
}

pub(super) fn array<T>(first: *const T, strides: *const i64) -> Array<T> {
    Array { first, strides }
}

impl<T: Number> Array<T> {
    unsafe fn view(self, solver: &Solver, name: &str, access: Access) -> Result<View> {
        solver.require_one_array(name)?;
        let (layout, layers) = (solver.layout(), solver.layers());
        // SAFETY: passed on to the caller.
        let array = unsafe { self.of_size(solver, name, solver.array_size(), access) }?;
        Ok(array.window(&layout.interior(), by_axis(|a| layers[a] - layout.inner.low[a])))
    }

    /// The array of a box, or `None` for a null pointer.
    pub(super) unsafe fn of_box(
        self,
        solver: &Solver,
        number: i64,
        access: Access,
    ) -> Result<Option<View>> {
        let nodes = solver.boxes(number)?.array_nodes(number)?;
        let size = by_axis(|a| nodes.extent(a) as isize);
        // SAFETY: passed on to the caller.
        (!self.first.is_null())
            .then(|| unsafe { self.of_size(solver, "values", size, access) })
            .transpose()
    }

    unsafe fn of_size(
        self,
        solver: &Solver,
        name: &str,
        size: Node,
        access: Access,
    ) -> Result<View> {
        let first = self.first.cast_mut().cast();
        // SAFETY: passed on to the caller.
        unsafe {
            let given = !self.strides.is_null();
            let strides = given.then(|| per_axis(solver, "strides", self.strides)).transpose()?;
            View::new(name, solver.layout(), size, first, T::ELEMENT, strides, access)
        }
    }

    pub(super) unsafe fn input(self, solver: &Solver, name: &str) -> Result<View> {
        // SAFETY: passed on to the caller; the view is never written through.
        unsafe { self.view(solver, name, Access::Read) }
    }

    /// An input that may be null.
    pub(super) unsafe fn optional(self, solver: &Solver, name: &str) -> Result<Option<View>> {
        // SAFETY: passed on to the caller.
        (!self.first.is_null()).then(|| unsafe { self.input(solver, name) }).transpose()
    }

    pub(super) unsafe fn output(self, solver: &Solver, name: &str) -> Result<View> {
        // SAFETY: passed on to the caller.
        unsafe { self.view(solver, name, Access::Write) }
    }
}
