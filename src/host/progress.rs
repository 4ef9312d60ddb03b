//! Tells the host how far a job has come, and lets it cancel. All of this is on the caller's thread.

use crate::error::{Cause, Error, Result};
use std::cell::Cell;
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
    /// Whether the job has been cancelled, or no longer can be.
    is_over: Cell<bool>,
    /// The job's passes over the band, which count alike, and those that are over.
    passes: usize,
    passed: Cell<usize>,
    last: Cell<Option<(f64, Instant)>>,
}

impl<'a> Progress<'a> {
    pub fn new(callback: Option<&'a Callback>, passes: usize) -> Self {
        let (is_over, passes) = (Cell::new(false), passes.max(1));
        Self { callback, is_over, passes, passed: Cell::new(0), last: Cell::new(None) }
    }

    pub fn is_watched(&self) -> bool {
        self.callback.is_some() && !self.is_over.get()
    }

    pub fn next_pass(&self) {
        self.passed.set(self.passed.get() + 1);
    }

    /// `share` is of the current pass. Work that does not count reports 0.
    pub fn report(&self, share: f64) -> Result<()> {
        if !self.is_watched() {
            return Ok(());
        }
        let fraction = (self.passed.get() as f64 + share) / self.passes as f64;
        let fraction = fraction.clamp(0.0, UNFINISHED);
        match self.last.get() {
            Some((last, when)) if fraction < last + SHARE && when.elapsed() < INTERVAL => Ok(()),
            last => self.call(last.map_or(fraction, |(last, _)| fraction.max(last))),
        }
    }

    /// The last chance to cancel: the results are written next.
    pub fn finish(&self) -> Result<()> {
        let outcome = self.call(1.0);
        self.is_over.set(true);
        outcome
    }

    fn call(&self, fraction: f64) -> Result<()> {
        let Some(callback) = self.callback else { return Ok(()) };
        if callback(fraction) {
            self.is_over.set(true);
            return Err(Error::new(Cause::Cancelled, "the progress callback cancelled the job"));
        }
        self.last.set(Some((fraction, Instant::now())));
        Ok(())
    }
}
