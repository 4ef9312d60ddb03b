//! Cuts a kernel into stages, each a function of its own with the instruction set of its lanes.
//!
//! Such a function is declared where its stage is written. So a profile shows it under the name of the
//! function that holds it, as in `Batch::load::Here::avx2`, and the stages compile side by side.

/// A function for each instruction set, which runs the body that it is given.
pub trait Stage {
    fn portable<T>(body: impl FnOnce() -> T) -> T;

    /// # Safety
    /// The CPU must have these instructions.
    #[cfg(target_arch = "x86_64")]
    unsafe fn avx2<T>(body: impl FnOnce() -> T) -> T;

    /// # Safety
    /// As for `avx2`.
    #[cfg(has_avx512)]
    unsafe fn avx512<T>(body: impl FnOnce() -> T) -> T;
}

/// Evaluates `$body` as a stage, which takes copies of what it uses, or with `&` borrows it.
macro_rules! stage {
    ($lanes:ty, &$body:expr) => {
        $crate::scheme::stage::stage!(@run $lanes, #[inline(always)] || $body)
    };
    (@run $lanes:ty, $closure:expr) => {{
        struct Here;
        impl $crate::scheme::stage::Stage for Here {
            #[inline(never)]
            fn portable<T>(body: impl FnOnce() -> T) -> T {
                body()
            }

            #[cfg(target_arch = "x86_64")]
            #[inline(never)]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2,popcnt")]
            unsafe fn avx2<T>(body: impl FnOnce() -> T) -> T {
                body()
            }

            #[cfg(has_avx512)]
            #[inline(never)]
            #[target_feature(enable = "avx512f,avx512dq,avx2,fma,bmi1,bmi2,popcnt")]
            unsafe fn avx512<T>(body: impl FnOnce() -> T) -> T {
                body()
            }
        }
        <$lanes as $crate::scheme::lanes::Wide>::run::<Here, _>($closure)
    }};
    ($lanes:ty, $body:expr) => {
        $crate::scheme::stage::stage!(@run $lanes, #[inline(always)] move || $body)
    };
}
pub(crate) use stage;
