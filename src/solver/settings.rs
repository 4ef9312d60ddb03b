//! The solver's scalar settings, each checked as it is set.

use crate::error::{require, Cause, Error, Result};
use crate::fit::Extrapolation;
use crate::grid::LATEST;
use crate::host::cpus::MOST_THREADS;
use crate::scheme::kernel::Kernel;
use crate::start::{contour::Start, fields::KnownSide};
use crate::surface::Sign;

/// What the nodes outside the band get.
#[derive(Clone, Copy, PartialEq)]
pub enum Outside {
    Clamp,
    Keep,
    Far,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Heap,
    Vector,
}

/// The public fields take any value of their types.
pub struct Settings {
    pub(super) order: usize,
    /// Infinite without a band.
    pub(super) band: f64,
    pub(super) outside: Outside,
    pub start: Start,
    /// `None` for the default, which follows the cells.
    pub(super) exact_width: Option<f64>,
    pub known_side: KnownSide,
    pub extrapolation: Option<Extrapolation>,
    pub sign: Sign,
    /// `None` for the last.
    pub(super) up_axis: Option<usize>,
    pub(super) radius: f64,
    pub(super) air_speed: Option<f64>,
    pub(super) unreached: f64,
    pub(super) threads: usize,
    pub method: Method,
    pub(super) kernel: Kernel,
    pub(super) block_size: usize,
    pub(super) stride: f64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            order: 1,
            band: f64::INFINITY,
            outside: Outside::Clamp,
            start: Start::Linear,
            known_side: KnownSide::Both,
            extrapolation: None,
            sign: Sign::Inside,
            up_axis: None,
            exact_width: None,
            radius: 0.0,
            air_speed: None,
            // A single-precision array gets its own largest value.
            unreached: f64::MAX,
            threads: 0,
            method: Method::Vector,
            kernel: Kernel::best(),
            block_size: 0,
            stride: 0.0,
        }
    }
}

impl Settings {
    /// The settings that change a result, and so must be the same on all ranks.
    pub(super) fn that_must_agree(&self) -> Vec<(&'static str, f64)> {
        vec![
            ("the order", self.order as f64),
            ("the band's width", self.band),
            ("the band's outside mode", f64::from(self.outside as u8)),
            ("the interface start", f64::from(self.start as u8)),
            ("the exact width", self.exact_width.unwrap_or(0.0)),
            ("the extension mode", f64::from(self.known_side as u8)),
            (
                "the extrapolation",
                self.extrapolation.map_or(-1.0, |degree| f64::from(degree as u8)),
            ),
            ("the surface's sign", f64::from(self.sign as u8)),
            ("the unreached value", self.unreached),
        ]
    }

    /// These two may be set in either order, so a job checks them.
    pub(super) fn check_extension(&self) -> Result<()> {
        require!(
            self.extrapolation.is_none() || self.known_side != KnownSide::Both,
            "an extrapolation needs a side to extrapolate from, but the extension is FMM_EXTEND_BOTH; choose \
             one with fmm_set_extension, or set FMM_EXTRAPOLATION_NONE"
        );
        Ok(())
    }

    pub fn set_order(&mut self, order: i32) -> Result<()> {
        require!(order == 1 || order == 2, "order is {order}; it must be 1 or 2");
        self.order = order as usize;
        Ok(())
    }

    pub fn set_band(&mut self, width: f64, outside: Outside) -> Result<()> {
        require!(
            width > 0.0,
            "the band's width is {width:?}; it must be positive, or infinite for no band"
        );
        self.outside = outside;
        self.band = if width < LATEST { width } else { f64::INFINITY };
        Ok(())
    }

    pub fn set_exact_width(&mut self, width: f64) -> Result<()> {
        require!(
            width >= 0.0,
            "the exact width is {width:?}; it must be positive, or 0 for the default"
        );
        self.exact_width = (width > 0.0).then_some(width);
        Ok(())
    }

    pub fn set_radius(&mut self, radius: f64) -> Result<()> {
        require!(
            radius >= 0.0 && radius.is_finite(),
            "the source radius is {radius:?}; it must be finite and at least 0"
        );
        self.radius = radius;
        Ok(())
    }

    pub fn set_air_speed(&mut self, speed: f64) -> Result<()> {
        require!(
            speed.is_finite(),
            "the air's speed is {speed:?}; it must be finite, and negative for no air"
        );
        self.air_speed = (speed >= 0.0).then_some(speed);
        Ok(())
    }

    pub fn set_unreached(&mut self, value: f64) -> Result<()> {
        require!(!value.is_nan(), "the unreached value is NaN; it must be a number");
        self.unreached = value;
        Ok(())
    }

    pub fn set_threads(&mut self, threads: i32) -> Result<()> {
        require!(threads >= 0, "threads is {threads}; it must be positive, or 0 for automatic");
        self.threads = (threads as usize).min(MOST_THREADS);
        Ok(())
    }

    pub fn set_kernel(&mut self, kernel: Kernel) -> Result<()> {
        if !kernel.runs_here() {
            let message =
                format!("this CPU, or this build, does not support the {} kernel", kernel.name());
            return Err(Error::new(Cause::Unsupported, message));
        }
        self.kernel = kernel;
        Ok(())
    }

    pub fn set_block_size(&mut self, nodes: i32) -> Result<()> {
        require!(nodes >= 0, "the block size is {nodes}; it must be positive, or 0 for automatic");
        self.block_size = nodes as usize;
        Ok(())
    }

    pub fn set_stride(&mut self, stride: f64) -> Result<()> {
        require!(
            stride >= 0.0,
            "the restart stride is {stride:?}; it must be positive, or 0 for automatic"
        );
        self.stride = stride;
        Ok(())
    }
}
