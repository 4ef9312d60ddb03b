//! The operations in which all ranks take part. In a single process they do nothing.
//!
//! A rank that fails leaves its work by `?`, wherever it is, and no caller need think of the others.
//! That is safe because every operation here opens with the same small reduction, a roll call. The
//! failed rank answers the others' next roll call from `collectively`, and all leave with its error.
//! So that nothing can fail between a roll call and what follows it, all memory is taken before.

use super::Transport;
use crate::error::{Cause, Error, Result};
use crate::host::memory::{self, push};
use crate::host::panic::catch;

/// The numbers that a roll call carries beside the rank that has failed.
pub type Payload = [f64; 3];
/// The bytes of a message that reach the other ranks.
const LONGEST_MESSAGE: usize = 511;
/// The most numbers in one reduction of a list that all ranks make up. It bounds the memory, the
/// transport's own too.
const LONGEST_REDUCTION: usize = 1 << 15;

#[derive(Clone, Copy, Default)]
pub struct World<'a>(pub Option<&'a dyn Transport>);

impl World<'_> {
    pub fn rank(self) -> usize {
        self.0.map_or(0, Transport::rank)
    }

    pub fn ranks(self) -> usize {
        self.0.map_or(1, Transport::ranks)
    }

    /// Runs the collective call of the interface that has this name. It succeeds on all ranks, or fails
    /// alike on all.
    pub fn collectively<T>(self, name: &str, call: impl FnOnce() -> Result<T>) -> Result<T> {
        match catch(|| self.check_same_call(name).and_then(|()| call())) {
            Err(error) if error.shared => Err(error),
            outcome => self.roll_call(outcome, &mut Payload::default()),
        }
    }

    /// Takes the place of any collective call, and makes it fail on all ranks.
    pub fn refuse<T>(self, error: Error) -> Result<T> {
        self.roll_call(Err(error), &mut Payload::default())
    }

    /// The first reduction of every call. The later ones of different calls would not match.
    fn check_same_call(self, name: &str) -> Result<()> {
        let own = f64::from(name.bytes().fold(0u32, |sum, b| sum.wrapping_mul(31) ^ u32::from(b)));
        let mut first = [if self.rank() == 0 { own } else { f64::INFINITY }; 3];
        self.roll_call(Ok(()), &mut first)?;
        if first[0] == own || first[0] == f64::INFINITY {
            return Ok(());
        }
        let message =
            format!("the kind of job differs: fmm_{name} here, but another call on rank 0");
        Err(Error::new(Cause::Mismatch, message))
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
        let own = values;
        self.exact_minimum(&mut values, |index| own[index])?;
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
        self.exact_minimum(&mut text, |_| f64::INFINITY)?;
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

    /// Whether all ranks that have a value have the same. It must fit a number exactly.
    pub fn all_equal(self, value: Option<f64>) -> Result<bool> {
        let mut range = value.map_or([f64::INFINITY; 3], |value| [value, -value, 0.0]);
        self.roll_call(Ok(()), &mut range)?;
        Ok(range[0] >= -range[1])
    }

    /// Replaces each value by its minimum over all ranks.
    pub fn minimum(self, values: &mut [f64]) -> Result<()> {
        let mut tiny = Vec::new();
        for (index, &value) in values.iter().enumerate().filter(|entry| is_tiny(*entry.1)) {
            push(&mut tiny, (index, value));
        }
        self.agree()?;
        self.exact_minimum(values, |index| {
            let found = tiny.binary_search_by_key(&index, |entry| entry.0);
            found.map_or(f64::INFINITY, |at| tiny[at].1)
        })
    }

    /// A transport compares in the host's floating-point state, or in a network card, and may take
    /// subnormal numbers for 0. So they travel as the smallest normal number, and where that comes
    /// back a second round tells them apart, magnified. `own` gives this rank's again, by its index.
    fn exact_minimum(self, values: &mut [f64], own: impl Fn(usize) -> f64) -> Result<()> {
        const MAGNIFIED: f64 = 1.0 / f64::EPSILON;
        const PART: usize = 64;
        let Some(transport) = self.0 else { return Ok(()) };
        for value in values.iter_mut().filter(|value| is_tiny(**value)) {
            *value = f64::MIN_POSITIVE.copysign(*value);
        }
        transport.minimum(values)?;

        for (first, part) in (0..).step_by(PART).zip(values.chunks_mut(PART)) {
            if !part.iter().any(|&value| is_tiny(value)) {
                continue;
            }
            let mut second = [f64::INFINITY; PART];
            for i in (0..part.len()).filter(|&i| is_tiny(own(first + i))) {
                second[i] = own(first + i) * MAGNIFIED;
            }
            transport.minimum(&mut second)?;
            for (value, least) in part.iter_mut().zip(second).filter(|pair| is_tiny(*pair.0)) {
                *value = least / MAGNIFIED;
            }
        }
        Ok(())
    }

    /// Calls `body` with each rank's number and record, in order. It leaves out one that begins with
    /// infinity.
    pub fn for_each_rank<const N: usize>(
        self,
        own: [f64; N],
        body: impl FnMut(usize, &[f64; N]),
    ) -> Result<()> {
        self.stream(&[own], self.rank(), self.ranks(), body)
    }

    /// Calls `body` with each record of every rank's list, in rank order. None is kept.
    pub fn for_each_record<const N: usize>(
        self,
        own: &[[f64; N]],
        mut body: impl FnMut(&[f64; N]),
    ) -> Result<()> {
        let (mut before, mut total) = (0, 0);
        self.for_each_rank([own.len() as f64], |rank, &[len]| {
            before += if rank < self.rank() { len as usize } else { 0 };
            total += len as usize;
        })?;
        self.stream(own, before, total, |_, record| body(record))
    }

    /// Joins every rank's list, in rank order.
    pub fn gather<const N: usize>(self, own: &[[f64; N]]) -> Result<Vec<[f64; N]>> {
        let mut all = Vec::new();
        self.for_each_record(own, |record| push(&mut all, *record))?;
        Ok(all)
    }

    /// Those records of all ranks that are `wanted`. Repeats are dropped as the list grows.
    pub fn distinct_records<const N: usize>(
        self,
        own: &[[f64; N]],
        wanted: impl Fn(&[f64; N]) -> bool,
    ) -> Result<Vec<[f64; N]>> {
        let (mut kept, mut distinct) = (Vec::new(), 0);
        self.for_each_record(own, |record| {
            if wanted(record) {
                push(&mut kept, *record);
            }
            if kept.len() > 2 * distinct {
                kept.sort_unstable_by_key(|record| record.map(f64::to_bits));
                kept.dedup();
                distinct = kept.len();
            }
        })?;
        Ok(kept)
    }

    /// Passes a list of `total` records to `body`, a part at a time. This rank's come after `before`.
    fn stream<const N: usize>(
        self,
        own: &[[f64; N]],
        before: usize,
        total: usize,
        mut body: impl FnMut(usize, &[f64; N]),
    ) -> Result<()> {
        let (absent, most) = ([f64::INFINITY; N], LONGEST_REDUCTION / N);
        let mut room = memory::filled(total.min(most), absent)?;
        for first in (0..total).step_by(most) {
            let part = &mut room[..most.min(total - first)];
            for (index, record) in (first..).zip(&mut *part) {
                *record = *index.checked_sub(before).and_then(|at| own.get(at)).unwrap_or(&absent);
            }
            self.minimum(part.as_flattened_mut())?;
            for (index, record) in (first..).zip(&*part).filter(|pair| pair.1[0] != absent[0]) {
                body(index, record);
            }
        }
        Ok(())
    }
}

fn is_tiny(value: f64) -> bool {
    value != 0.0 && value.abs() <= f64::MIN_POSITIVE
}
