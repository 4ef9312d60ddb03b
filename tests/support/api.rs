//! A thin owner for a solver, over the C interface.

pub use blockfmm::ffi::*;
use std::ffi::CStr;
pub use std::ptr::{null, null_mut};

pub const HUGE: f64 = f64::MAX;
pub const POLYNOMIAL_STARTS: [i32; 2] = [FMM_INTERFACE_CUBIC, FMM_INTERFACE_CLOSEST];
pub const ALL_STARTS: [i32; 4] =
    [FMM_INTERFACE_LINEAR, FMM_INTERFACE_KEEP, FMM_INTERFACE_CUBIC, FMM_INTERFACE_CLOSEST];

pub fn last_error() -> String {
    unsafe { CStr::from_ptr(fmm_last_error()) }.to_string_lossy().into_owned()
}

/// Calls a C function on a solver and returns its status.
#[macro_export]
macro_rules! status {
    ($solver:expr, $function:ident $(, $argument:expr)*) => {{
        #[allow(clippy::undocumented_unsafe_blocks, clippy::macro_metavars_in_unsafe)]
        let status = unsafe { blockfmm::ffi::$function($solver.0 $(, $argument)*) };
        status
    }};
}

/// As `status!`, for a call that must return 0.
#[macro_export]
macro_rules! ok {
    ($($call:tt)+) => {
        assert_eq!($crate::status!($($call)+), 0, "{}", $crate::support::api::last_error())
    };
}

pub struct Solver(pub *mut fmm_solver, pub usize);

impl Solver {
    pub fn new(size: &[usize], spacing: &[f64]) -> Self {
        let (extents, mut handle) =
            (size.iter().map(|&n| n as i64).collect::<Vec<_>>(), null_mut());
        let status = unsafe {
            fmm_create(&mut handle, size.len() as i32, extents.as_ptr(), spacing.as_ptr())
        };
        assert_eq!(status, 0, "{}", last_error());
        Self(handle, size.iter().product())
    }

    pub fn unit(size: &[usize]) -> Self {
        Self::new(size, &vec![1.0; size.len()])
    }

    /// The one-block heap: the serial fast marching method.
    pub fn serial(self) -> Self {
        ok!(self, fmm_set_method, FMM_METHOD_HEAP);
        ok!(self, fmm_set_block_size, i32::MAX);
        self
    }

    pub fn order(self, order: i32) -> Self {
        ok!(self, fmm_set_order, order);
        self
    }

    pub fn start(self, start: i32) -> Self {
        ok!(self, fmm_set_interface, start);
        self
    }

    pub fn walls(self, walls: &[i32]) -> Self {
        ok!(self, fmm_set_mask, walls.as_ptr(), null());
        self
    }

    pub fn fixed(self, fixed: &[i32]) -> Self {
        ok!(self, fmm_set_fixed, fixed.as_ptr(), null());
        self
    }

    /// One array for each of `ndim` axes, with NaN where there is no point.
    pub fn closest_points(&self, phi: &[f64], ndim: usize) -> Vec<Vec<f64>> {
        let mut points = vec![vec![f64::NAN; self.1]; ndim];
        let firsts: Vec<*mut f64> = points.iter_mut().map(|array| array.as_mut_ptr()).collect();
        ok!(self, fmm_closest_points, phi.as_ptr(), null(), firsts.as_ptr(), null());
        points
    }

    pub fn speed(self, speed: &[f64]) -> Self {
        assert_eq!(speed.len(), self.1);
        ok!(self, fmm_set_speed, speed.as_ptr(), null());
        self
    }

    pub fn source(self, position: &[f64], time: f64) -> Self {
        ok!(self, fmm_add_source, position.as_ptr(), time);
        self
    }

    pub fn solve(&self) -> Vec<f64> {
        let mut time = vec![f64::NAN; self.1];
        ok!(self, fmm_solve, time.as_mut_ptr(), null());
        time
    }

    pub fn solve_known(&self, mut time: Vec<f64>) -> Vec<f64> {
        ok!(self, fmm_solve_known, time.as_mut_ptr(), null());
        time
    }

    pub fn redistance(&self, mut phi: Vec<f64>) -> Vec<f64> {
        ok!(self, fmm_redistance, phi.as_mut_ptr(), null());
        phi
    }

    pub fn extend(&self, phi: &[f64], mut field: Vec<f64>) -> Vec<f64> {
        ok!(self, fmm_extend, phi.as_ptr(), null(), 1, &field.as_mut_ptr(), null());
        field
    }

    pub fn statistic(&self, which: i32) -> i64 {
        let mut value = 0;
        ok!(self, fmm_get_statistic, which, &mut value);
        value
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        unsafe { fmm_free(self.0) };
    }
}

#[track_caller]
pub fn assert_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (i, (a, e)) in actual.iter().zip(expected).enumerate() {
        assert!(a == e || (a - e).abs() <= tolerance, "entry {i} is {a:e}, not {e:e}");
    }
}

#[track_caller]
pub fn assert_same_bits(actual: &[f64], expected: &[f64], context: &str) {
    assert_eq!(actual.len(), expected.len());
    let differing: Vec<_> =
        (0..actual.len()).filter(|&i| actual[i].to_bits() != expected[i].to_bits()).collect();
    if let Some(&i) =
        differing.iter().min_by(|&&a, &&b| expected[a].abs().total_cmp(&expected[b].abs()))
    {
        panic!(
            "{context}: {} entries differ; entry {i} is {:e}, not {:e}",
            differing.len(),
            actual[i],
            expected[i]
        );
    }
}
