//! Tells the host how far a job has come, and lets it cancel.

use crate::error::{Cause, Error, Result};
use std::time::{Duration, Instant};

/// Takes the fraction done, and returns whether to cancel.
pub type Callback = dyn Fn(f64) -> bool + Send;

/// The host hears of each further share of the job, or after this long, whichever comes first.
const SHARE: f64 = 0.01;
const INTERVAL: Duration = Duration::from_millis(100);
/// Only `finish` reports 1.
const UNFINISHED: f64 = 0.999;

pub struct Progress<'a> {
    callback: Option<&'a Callback>,
    /// The job's passes over the band, which count alike, and those that are over.
    passes: usize,
    passed: usize,
    last: Option<(f64, Instant)>,
}

impl<'a> Progress<'a> {
    pub fn new(callback: Option<&'a Callback>, passes: usize) -> Self {
        Self { callback, passes, passed: 0, last: None }
    }

    pub fn next_pass(&mut self) {
        self.passed += 1;
    }

    /// `share` is of the current pass.
    pub fn report(&mut self, share: f64) -> Result<()> {
        let fraction = ((self.passed as f64 + share) / self.passes as f64).clamp(0.0, UNFINISHED);
        match self.last {
            Some((last, when)) if fraction < last + SHARE && when.elapsed() < INTERVAL => Ok(()),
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
            return Err(Error::new(Cause::Cancelled, "the progress callback cancelled the job"));
        }
        self.last = Some((fraction, Instant::now()));
        Ok(())
    }
}
