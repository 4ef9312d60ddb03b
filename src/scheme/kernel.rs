//! The instruction sets that the inner loops are compiled for. All give the same bits.

#[derive(Clone, Copy, PartialEq)]
pub enum Kernel {
    Portable,
    Avx2,
    /// The sweeps take eight blocks at a time. All else runs as on AVX2.
    Avx512,
}

impl Kernel {
    /// AVX-512 is left out: on Zen 4 it has 0.9 to 1.1 times the speed of AVX2.
    pub fn best() -> Self {
        if Self::Avx2.runs_here() {
            Self::Avx2
        } else {
            Self::Portable
        }
    }

    pub fn runs_here(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(has_avx512)]
            Self::Avx512 => crate::scheme::avx512::available(),
            #[cfg(not(has_avx512))]
            Self::Avx512 => false,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => crate::scheme::avx2::available(),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 => false,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
            Self::Portable => "portable",
        }
    }

    /// The blocks that are swept together. The unit tests always sweep on eight portable lanes.
    pub fn lanes(self) -> usize {
        if self == Self::Avx512 || cfg!(test) {
            super::lanes::MOST_LANES
        } else {
            super::lanes::WIDTH
        }
    }

    /// The cost of a sweep, relative to one on AVX2. That for AVX-512 is an estimate.
    pub fn cost(self) -> f64 {
        match self {
            Self::Avx2 => 1.0,
            Self::Avx512 => 1.3,
            Self::Portable => 2.5,
        }
    }
}

/// Evaluates `$body`, compiled for `$kernel`, with `$lanes` naming its four-lane type. The
/// functions that it calls with this type must be `inline(always)`, or they lose the instruction set.
macro_rules! with_lanes {
    ($kernel:expr, $lanes:ident => $body:expr) => {
        match $kernel {
            #[cfg(target_arch = "x86_64")]
            $crate::scheme::kernel::Kernel::Avx2 | $crate::scheme::kernel::Kernel::Avx512 => {
                type $lanes = $crate::scheme::avx2::Avx2;
                assert!($crate::scheme::avx2::available());
                $crate::scheme::stage::stage!($lanes, &$body)
            }
            _ => {
                type $lanes = $crate::scheme::portable::Portable;
                $body
            }
        }
    };
}
pub(crate) use with_lanes;
