//! The instruction sets that a visit is compiled for.

use super::visit::{visit, Job, Worker};
use crate::march::frontier::{Active, Offers};
use crate::scheme::lanes::Portable;
use crate::scheme::metric::{with_form, Metric};

#[derive(Clone, Copy, PartialEq)]
pub enum Kernel {
    Portable,
    Avx2,
}

pub(super) type Visit = fn(&Job, &mut Worker, &[Active], &mut Offers);

impl Kernel {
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
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => crate::scheme::avx2::available(),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 => false,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            Self::Avx2 => "AVX2",
        }
    }

    /// The measured cost of a sweep, relative to one on AVX2.
    pub(super) fn cost(self) -> f64 {
        match self {
            Self::Portable => 2.5,
            Self::Avx2 => 1.0,
        }
    }

    /// The visit for this instruction set and for the form of the rule that `metric` needs.
    pub(super) fn visit(self, metric: &Metric) -> Visit {
        assert!(self.runs_here());
        #[cfg(target_arch = "x86_64")]
        if self == Self::Avx2 {
            use crate::scheme::{avx2::Avx2, metric::Form};
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
            unsafe fn avx2<F: Form>(
                job: &Job,
                worker: &mut Worker,
                batch: &[Active],
                offers: &mut Offers,
            ) {
                visit::<Avx2, F>(job, worker, batch, offers);
            }
            // SAFETY: the CPU has AVX2.
            return with_form!(metric, F => |job, worker, batch, offers| unsafe { avx2::<F>(job, worker, batch, offers) });
        }
        with_form!(metric, F => visit::<Portable, F>)
    }
}
