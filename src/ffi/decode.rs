//! Between the constants of the C interface and the library's own types. No constant goes further.

use super::constants::*;
use crate::error::{Cause, Error, Notice, Result};
use crate::fit::Extrapolation;
use crate::scheme::kernel::Kernel;
use crate::solver::boxes::{Array, BoxJob, Marks, MOST_FIELDS};
use crate::solver::ghosts::Uncovered;
use crate::solver::settings::{Method, Outside};
use crate::solver::Statistics;
use crate::start::{contour::Start, fields::KnownSide};
use crate::surface::Sign;
use std::ffi::c_int;

pub(super) fn status_of_error(cause: Cause) -> c_int {
    match cause {
        Cause::Argument => FMM_ERROR_ARGUMENT,
        Cause::Memory => FMM_ERROR_MEMORY,
        Cause::NoSource => FMM_ERROR_NO_SOURCE,
        Cause::Busy => FMM_ERROR_BUSY,
        Cause::Cancelled => FMM_ERROR_CANCELLED,
        Cause::Unsupported => FMM_ERROR_UNSUPPORTED,
        Cause::Mismatch => FMM_ERROR_MISMATCH,
        Cause::Transport => FMM_ERROR_TRANSPORT,
        Cause::Buffer => FMM_ERROR_BUFFER,
        Cause::Unreached => FMM_ERROR_UNREACHED,
        Cause::Internal => FMM_ERROR_INTERNAL,
    }
}

pub(super) fn status_of_notice(notice: Notice) -> c_int {
    match notice {
        Notice::None => FMM_OK,
        Notice::NoInterface => FMM_NO_INTERFACE,
        Notice::SomeUnreached => FMM_SOME_UNREACHED,
        Notice::SurfaceOpen => FMM_SURFACE_OPEN,
    }
}

/// The meaning of `value` in a family of constants. `name` and `family` are for the error.
fn among<T: Copy>(name: &str, value: c_int, family: &str, meanings: &[(c_int, T)]) -> Result<T> {
    let found = meanings.iter().find(|meaning| meaning.0 == value).map(|meaning| meaning.1);
    found.ok_or_else(|| {
        let valid: Vec<String> = meanings.iter().map(|meaning| meaning.0.to_string()).collect();
        Error::argument(format!(
            "{name} is {value}; use an {family} constant ({})",
            valid.join(", ")
        ))
    })
}

pub(super) fn outside(value: c_int) -> Result<Outside> {
    let meanings = [
        (FMM_OUTSIDE_CLAMP, Outside::Clamp),
        (FMM_OUTSIDE_KEEP, Outside::Keep),
        (FMM_OUTSIDE_FAR, Outside::Far),
    ];
    among("outside", value, "FMM_OUTSIDE_", &meanings)
}

pub(super) fn start(value: c_int) -> Result<Start> {
    let meanings = [
        (FMM_INTERFACE_LINEAR, Start::Linear),
        (FMM_INTERFACE_KEEP, Start::Keep),
        (FMM_INTERFACE_CUBIC, Start::Cubic),
        (FMM_INTERFACE_CLOSEST, Start::Closest),
    ];
    among("the interface start", value, "FMM_INTERFACE_", &meanings)
}

pub(super) fn known_side(value: c_int) -> Result<KnownSide> {
    let meanings = [
        (FMM_EXTEND_BOTH, KnownSide::Both),
        (FMM_EXTEND_FROM_NEGATIVE, KnownSide::Negative),
        (FMM_EXTEND_FROM_POSITIVE, KnownSide::Positive),
    ];
    among("the extension mode", value, "FMM_EXTEND_", &meanings)
}

pub(super) fn extrapolation(degree: c_int) -> Result<Option<Extrapolation>> {
    match degree {
        FMM_EXTRAPOLATION_NONE => Ok(None),
        0 => Ok(Some(Extrapolation::Constant)),
        1 => Ok(Some(Extrapolation::Linear)),
        2 => Ok(Some(Extrapolation::Quadratic)),
        _ => Err(Error::argument(format!(
            "degree is {degree}; it must be 0, 1, 2 or FMM_EXTRAPOLATION_NONE"
        ))),
    }
}

pub(super) fn sign(value: c_int) -> Result<Sign> {
    let meanings = [
        (FMM_SIGN_INSIDE, Sign::Inside),
        (FMM_SIGN_NONE, Sign::None),
        (FMM_SIGN_KEEP, Sign::Keep),
        (FMM_SIGN_NORMAL, Sign::Normal),
        (FMM_SIGN_UNDER, Sign::Under),
    ];
    among("the surface's sign", value, "FMM_SIGN_", &meanings)
}

pub(super) fn array(value: c_int) -> Result<Array> {
    let field = usize::try_from(value.saturating_sub(FMM_ARRAY_FIELD));
    match (value, field) {
        (FMM_ARRAY_PHI, _) => Ok(Array::Phi),
        (FMM_ARRAY_SPEED, _) => Ok(Array::Speed),
        (_, Ok(number)) if number < MOST_FIELDS => Ok(Array::Field(number)),
        _ => Err(Error::argument(format!(
            "the array is {value}; use an FMM_ARRAY_ constant, or FMM_ARRAY_FIELD + k for k below {MOST_FIELDS}"
        ))),
    }
}

pub(super) fn marks(value: c_int) -> Result<Marks> {
    let meanings = [
        (FMM_FLAGS_WALL, Marks::Wall),
        (FMM_FLAGS_FIXED, Marks::Fixed),
        (FMM_FLAGS_EXCLUDED, Marks::Excluded),
    ];
    among("flags", value, "FMM_FLAGS_", &meanings)
}

pub(super) fn uncovered(value: c_int) -> Result<Uncovered> {
    let meanings = [(FMM_GHOSTS_FREE, Uncovered::Free), (FMM_GHOSTS_FIXED, Uncovered::Fixed)];
    among("uncovered", value, "FMM_GHOSTS_", &meanings)
}

pub(super) fn job(value: c_int) -> Result<BoxJob> {
    let meanings = [
        (FMM_JOB_SOLVE, BoxJob::Solve),
        (FMM_JOB_SOLVE_KNOWN, BoxJob::SolveKnown),
        (FMM_JOB_REDISTANCE, BoxJob::Redistance),
        (FMM_JOB_SIGNED_TIME, BoxJob::SignedTime),
        (FMM_JOB_EXTEND, BoxJob::Extend),
        (FMM_JOB_REDISTANCE_AND_EXTEND, BoxJob::RedistanceAndExtend),
        (FMM_JOB_SURFACE_DISTANCE, BoxJob::SurfaceDistance),
        (FMM_JOB_CLOSEST_POINTS, BoxJob::ClosestPoints),
    ];
    among("the job", value, "FMM_JOB_", &meanings)
}

pub(super) fn method(value: c_int) -> Result<Method> {
    let meanings = [
        (FMM_METHOD_AUTO, Method::Vector),
        (FMM_METHOD_HEAP, Method::Heap),
        (FMM_METHOD_VECTOR, Method::Vector),
    ];
    among("method", value, "FMM_METHOD_", &meanings)
}

pub(super) fn kernel(value: c_int) -> Result<Kernel> {
    let meanings = [
        (FMM_KERNEL_AUTO, Kernel::best()),
        (FMM_KERNEL_PORTABLE, Kernel::Portable),
        (FMM_KERNEL_AVX2, Kernel::Avx2),
        (FMM_KERNEL_AVX512, Kernel::Avx512),
    ];
    among("kernel", value, "FMM_KERNEL_", &meanings)
}

/// Before the first job there are no statistics, and every figure is 0.
pub(super) fn statistic(statistics: Option<&Statistics>, which: c_int) -> Result<i64> {
    let figure: fn(&Statistics) -> u64 = match which {
        FMM_STAT_RESTARTS => |last| last.tally.restarts,
        FMM_STAT_UPDATES => |last| last.tally.updates,
        FMM_STAT_THREADS => |last| last.threads as u64,
        FMM_STAT_KERNEL => |last| match last.kernel {
            Some(Kernel::Avx2) => FMM_KERNEL_AVX2 as u64,
            Some(Kernel::Avx512) => FMM_KERNEL_AVX512 as u64,
            Some(Kernel::Portable) => FMM_KERNEL_PORTABLE as u64,
            None => FMM_KERNEL_SCALAR as u64,
        },
        FMM_STAT_NANOSECONDS => |last| last.elapsed.as_nanos() as u64,
        FMM_STAT_SERIAL_NANOSECONDS => |last| last.serial.as_nanos() as u64,
        FMM_STAT_MESSAGES => |last| last.traffic.messages as u64,
        FMM_STAT_BYTES => |last| last.traffic.bytes as u64,
        FMM_STAT_UNRESOLVED => |last| last.tally.unresolved,
        _ => {
            return Err(Error::argument(format!(
                "the statistic is {which}; use an FMM_STAT_ constant"
            )))
        }
    };
    Ok(statistics.map_or(0, figure).try_into().unwrap_or(i64::MAX))
}
