//! The operations in which all ranks take part. In a single process they do nothing.
//!
//! A rank that fails leaves its work by `?`, wherever it is, and no caller need think of the others.
//! That is safe because every operation here opens with the same small reduction, a roll call. The
//! failed rank answers the others' next roll call from `collectively`, and all leave with its error.

use super::Transport;
use crate::error::{Cause, Error, Result};
use crate::host::memory::{push, Buffer};
use crate::host::panic::catch;

/// The numbers that a roll call carries beside the rank that has failed.
pub type Payload = [f64; 3];
/// The bytes of a message that reach the other ranks.
const LONGEST_MESSAGE: usize = 511;

#[derive(Clone, Copy, Default)]
pub struct World<'a>(pub Option<&'a dyn Transport>);

impl World<'_> {
    pub fn rank(self) -> usize {
        self.0.map_or(0, Transport::rank)
    }

    pub fn ranks(self) -> usize {
        self.0.map_or(1, Transport::ranks)
    }

    /// Runs a collective call of the interface. It succeeds on all ranks, or fails alike on all.
    pub fn collectively<T>(self, call: impl FnOnce() -> Result<T>) -> Result<T> {
        match catch(call) {
            Err(error) if error.shared => Err(error),
            outcome => self.roll_call(outcome, &mut Payload::default()),
        }
    }

    /// Takes the minimum of each number in `payload`. If any rank has failed, all get the error of
    /// the lowest.
    pub(super) fn roll_call<T>(self, outcome: Result<T>, payload: &mut Payload) -> Result<T> {
        if self.0.is_none() {
            return outcome;
        }
        let rank = self.rank() as f64;
        let mut values = [if outcome.is_err() { rank } else { f64::INFINITY }; 4];
        values[1..].copy_from_slice(payload);
        self.exact_minimum(&mut values)?;
        let failed = values[0];
        if failed == f64::INFINITY {
            payload.copy_from_slice(&values[1..]);
            return outcome;
        }
        let mut text = [f64::INFINITY; 1 + LONGEST_MESSAGE];
        if let (Err(error), true) = (&outcome, failed == rank) {
            text[0] = f64::from(error.cause as u8);
            text[1..]
                .iter_mut()
                .zip(error.message.bytes())
                .for_each(|(to, byte)| *to = byte.into());
        }
        self.exact_minimum(&mut text)?;
        let bytes: Vec<u8> = text[1..].iter().filter(|b| b.is_finite()).map(|&b| b as u8).collect();
        let message = format!("rank {failed}: {}", String::from_utf8_lossy(&bytes));
        Err(Error::new(Cause::numbered(text[0] as usize), message).on_every_rank())
    }

    /// Returns once every rank has come this far without failing.
    pub fn agree(self) -> Result<()> {
        self.roll_call(Ok(()), &mut Payload::default())
    }

    /// Whether `holds` is true on any rank.
    pub fn any(self, holds: bool) -> Result<bool> {
        let mut missing = [f64::from(u8::from(!holds)); 3];
        self.roll_call(Ok(()), &mut missing)?;
        Ok(missing[0] == 0.0)
    }

    /// Replaces each value by its minimum over all ranks.
    pub fn minimum(self, values: &mut [f64]) -> Result<()> {
        self.agree()?;
        self.exact_minimum(values)
    }

    /// A transport compares in the host's floating-point state, or in a network card, and may take
    /// subnormal numbers for 0. So they travel as the smallest normal number, and where that comes
    /// back a second round tells them apart, magnified.
    fn exact_minimum(self, values: &mut [f64]) -> Result<()> {
        const SMALLEST_NORMAL: f64 = f64::MIN_POSITIVE;
        const MAGNIFIED: f64 = 1.0 / f64::EPSILON;
        let Some(transport) = self.0 else { return Ok(()) };
        let is_tiny = |value: f64| value != 0.0 && value.abs() <= SMALLEST_NORMAL;
        let mut tiny = Vec::new();
        for (index, value) in values.iter_mut().enumerate().filter(|entry| is_tiny(*entry.1)) {
            push(&mut tiny, (index, *value));
            *value = SMALLEST_NORMAL.copysign(*value);
        }
        transport.minimum(values)?;

        let mut second = Vec::new();
        for index in (0..values.len()).filter(|&index| is_tiny(values[index])) {
            let own = tiny.binary_search_by_key(&index, |entry| entry.0);
            push(&mut second, own.map_or(f64::INFINITY, |at| tiny[at].1 * MAGNIFIED));
        }
        if !second.is_empty() {
            transport.minimum(&mut second)?;
            let undecided = values.iter_mut().filter(|value| is_tiny(**value));
            undecided.zip(second).for_each(|(value, least)| *value = least / MAGNIFIED);
        }
        Ok(())
    }

    /// Joins every rank's list, in rank order.
    pub fn gather(self, own: &[f64]) -> Result<Buffer<f64>> {
        let unset = |len: usize| -> Result<Buffer<f64>> {
            let mut buffer = Buffer::new(len)?;
            buffer.fill(f64::INFINITY);
            Ok(buffer)
        };
        let mut lengths = unset(self.ranks())?;
        lengths[self.rank()] = own.len() as f64;
        self.minimum(&mut lengths)?;
        let before = |rank: usize| lengths[..rank].iter().sum::<f64>() as usize;
        let mut all = unset(before(self.ranks()))?;
        all[before(self.rank())..][..own.len()].copy_from_slice(own);
        self.minimum(&mut all)?;
        Ok(all)
    }
}
