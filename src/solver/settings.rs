//! The solver's scalar settings, each checked as it is set.

use crate::constants::*;
use crate::error::{require, Error, Result};
use crate::grid::LATEST;
use crate::host::cpus::MOST_THREADS;
use crate::march::vector::best_kernel;

pub struct Settings {
    pub(super) order: usize,
    /// Infinite without a band.
    pub(super) band: f64,
    pub(super) outside: i32,
    pub(super) interface: i32,
    pub(super) extension: i32,
    pub(super) radius: f64,
    pub(super) unreached: f64,
    pub(super) threads: usize,
    pub(super) method: i32,
    pub(super) kernel: i32,
    pub(super) block_size: usize,
    pub(super) stride: f64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            order: 1,
            band: f64::INFINITY,
            outside: FMM_OUTSIDE_CLAMP,
            interface: FMM_INTERFACE_LINEAR,
            extension: FMM_EXTEND_BOTH,
            radius: 0.0,
            // A single-precision array gets its own largest value.
            unreached: f64::MAX,
            threads: 0,
            method: FMM_METHOD_AUTO,
            kernel: best_kernel(),
            block_size: 0,
            stride: 0.0,
        }
    }
}

/// Each family of constants that can be set has the values 0, 1 and 2.
fn constant(name: &str, value: i32, family: &str) -> Result<i32> {
    require!((0..=2).contains(&value), "{name} is {value}; use an {family} constant (0, 1 or 2)");
    Ok(value)
}

impl Settings {
    pub fn set_order(&mut self, order: i32) -> Result<()> {
        require!(order == 1 || order == 2, "order is {order}; it must be 1 or 2");
        self.order = order as usize;
        Ok(())
    }

    pub fn set_band(&mut self, width: f64, outside: i32) -> Result<()> {
        require!(
            width > 0.0,
            "the band's width is {width:?}; it must be positive, or infinite for no band"
        );
        self.outside = constant("outside", outside, "FMM_OUTSIDE_")?;
        self.band = if width < LATEST { width } else { f64::INFINITY };
        Ok(())
    }

    pub fn set_interface(&mut self, start: i32) -> Result<()> {
        self.interface = constant("the interface start", start, "FMM_INTERFACE_")?;
        Ok(())
    }

    pub fn set_extension(&mut self, from: i32) -> Result<()> {
        self.extension = constant("the extension mode", from, "FMM_EXTEND_")?;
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

    pub fn set_method(&mut self, method: i32) -> Result<()> {
        self.method = constant("method", method, "FMM_METHOD_")?;
        Ok(())
    }

    pub fn set_kernel(&mut self, kernel: i32) -> Result<()> {
        if constant("kernel", kernel, "FMM_KERNEL_")? == FMM_KERNEL_AVX2 && best_kernel() != kernel
        {
            return Err(Error::new(
                FMM_ERROR_UNSUPPORTED,
                "this CPU does not support the AVX2 kernel",
            ));
        }
        self.kernel = if kernel == FMM_KERNEL_AUTO { best_kernel() } else { kernel };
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
