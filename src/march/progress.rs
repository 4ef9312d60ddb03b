//! Tells the host how far a job has come, and lets it cancel.

use crate::constants::FMM_ERROR_CANCELLED;
use crate::error::{Error, Result};
use std::time::{Duration, Instant};

/// Takes the fraction done, and returns whether to cancel.
pub type Callback = dyn Fn(f64) -> bool + Send;

pub struct Progress<'a> {
    callback: Option<&'a Callback>,
    /// The part of the job that the current pass stands for.
    pub pass: (f64, f64),
    last: Option<(f64, Instant)>,
}

impl<'a> Progress<'a> {
    pub fn new(callback: Option<&'a Callback>) -> Self {
        Self { callback, pass: (0.0, 1.0), last: None }
    }

    /// Calls back at first, and then after each further hundredth or tenth of a second.
    pub fn report(&mut self, share: f64) -> Result<()> {
        let fraction = (self.pass.0 + share * (self.pass.1 - self.pass.0)).clamp(0.0, 0.999);
        match self.last {
            Some((last, when))
                if fraction < last + 0.01 && when.elapsed() < Duration::from_millis(100) =>
            {
                Ok(())
            }
            last => self.call(last.map_or(fraction, |(last, _)| fraction.max(last))),
        }
    }

    /// The last chance to cancel: the results are written next.
    pub fn finish(&mut self) -> Result<()> {
        self.call(1.0)
    }

    fn call(&mut self, fraction: f64) -> Result<()> {
        let Some(callback) = self.callback else { return Ok(()) };
        if callback(fraction) {
            return Err(Error::new(FMM_ERROR_CANCELLED, "the progress callback cancelled the job"));
        }
        self.last = Some((fraction, Instant::now()));
        Ok(())
    }
}
