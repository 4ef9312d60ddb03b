//! What lies beyond the faces of this grid: nothing, its own far side, or another rank.
//!
//! Periodic axes and other ranks share one mechanism, so a single process runs the same code as
//! many. Every rank must make the same collective calls in the same order; local work that can
//! fail therefore runs inside `together`, which gives all ranks the same outcome.

pub mod halo;
pub mod topology;

use crate::error::{Error, Result};
use crate::grid::{layout::Layout, line::Line};
use crate::host::memory::{push, Buffer};
use crate::host::panic::catch;
use std::cell::Cell;
use topology::Topology;

/// Faces are numbered 2 × axis + side, with side 0 low and 1 high.
pub const FACES: usize = 6;

/// The message to send through a face, and the space for the one that arrives through it.
pub type Parcel<'a> = Option<(&'a [f64], &'a mut [f64])>;

/// The host's message passing. Faces here are along the caller's axes.
pub trait Transport: Send {
    fn rank(&self) -> usize;
    fn ranks(&self) -> usize;
    /// Swaps messages with the neighbours, and returns the lengths of those that arrived.
    fn exchange(&self, parcels: [Parcel; FACES]) -> Result<[usize; FACES]>;
    /// Replaces each value by its minimum over all ranks.
    fn minimum(&self, values: &mut [f64]) -> Result<()>;
}

/// The collective operations, which do nothing in a single process.
#[derive(Clone, Copy, Default)]
pub struct World<'a>(pub Option<&'a dyn Transport>);

impl World<'_> {
    pub fn rank(self) -> usize {
        self.0.map_or(0, Transport::rank)
    }

    pub fn ranks(self) -> usize {
        self.0.map_or(1, Transport::ranks)
    }

    /// Replaces each value by its minimum over all ranks, exactly.
    ///
    /// A transport compares in the host's floating-point state, or in a network card, and may take
    /// subnormal numbers for 0. So they travel as the smallest normal number, and where that comes
    /// back a second round tells them apart, magnified.
    pub fn minimum(self, values: &mut [f64]) -> Result<()> {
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

    /// One reduction that takes the minimum of `values[1..]` and shares any failure: all ranks get
    /// the error of the lowest one that failed.
    pub fn reduce<T>(self, outcome: Result<T>, values: &mut [f64]) -> Result<T> {
        let Some(transport) = self.0 else { return outcome };
        let rank = transport.rank() as f64;
        values[0] = if outcome.is_err() { rank } else { f64::INFINITY };
        self.minimum(values)?;
        if values[0] == f64::INFINITY {
            return outcome;
        }
        let mut text = [f64::INFINITY; 512];
        if let (Err(error), true) = (&outcome, values[0] == rank) {
            text[0] = error.status.into();
            text[1..]
                .iter_mut()
                .zip(error.message.bytes())
                .for_each(|(to, byte)| *to = byte.into());
        }
        transport.minimum(&mut text)?;
        let bytes: Vec<u8> = text[1..].iter().filter(|b| b.is_finite()).map(|&b| b as u8).collect();
        let message = format!("rank {}: {}", values[0], String::from_utf8_lossy(&bytes));
        Err(Error::new(text[0] as i32, message))
    }

    /// Runs local work that makes no collective call, and agrees on its outcome.
    pub fn together<T>(self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.reduce(catch(work), &mut [0.0])
    }

    /// Joins every rank's list, in rank order.
    pub fn gather(self, own: &[f64]) -> Result<Buffer<f64>> {
        let unset = |len: usize| {
            let mut buffer = self.together(|| Buffer::new(len))?;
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

/// A solver's attachment to other ranks.
pub struct Ranks {
    pub transport: Box<dyn Transport>,
    pub topology: Topology,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Link {
    #[default]
    Closed,
    Wrapped,
    Remote,
}

/// A message in each direction for every face.
#[derive(Default)]
pub struct Mail {
    pub outgoing: [Buffer<f64>; FACES],
    pub sent: [usize; FACES],
    pub incoming: [Buffer<f64>; FACES],
    pub received: [usize; FACES],
}

/// The links of one job, by the layout's faces. The default has none.
#[derive(Default)]
pub struct Links<'a> {
    pub world: World<'a>,
    links: [Link; FACES],
    axes: [usize; 3],
    /// Messages and bytes sent to other ranks.
    pub traffic: Cell<(usize, usize)>,
}

impl<'a> Links<'a> {
    pub fn new(layout: &Layout, lines: &[Line; 3], ranks: Option<&'a Ranks>) -> Self {
        let links = std::array::from_fn(|face| {
            let theirs = 2 * layout.axes[face / 2] + face % 2;
            match ranks.is_some_and(|ranks| ranks.topology.remote(theirs)) {
                true => Link::Remote,
                false if lines[face / 2].wraps() => Link::Wrapped,
                false => Link::Closed,
            }
        });
        let world = World(ranks.map(|ranks| &*ranks.transport));
        Self { world, links, axes: layout.axes, traffic: Cell::default() }
    }

    pub fn open(&self) -> [bool; FACES] {
        self.links.map(|link| link != Link::Closed)
    }

    /// Room for `capacity(axis)` numbers each way through every open face.
    pub fn mail(&self, capacity: impl Fn(usize) -> usize) -> Result<Mail> {
        let mut mail = Mail::default();
        for face in (0..FACES).filter(|&face| self.open()[face]) {
            mail.outgoing[face] = Buffer::new(capacity(face / 2))?;
            mail.incoming[face] = Buffer::new(capacity(face / 2))?;
        }
        Ok(mail)
    }

    /// Delivers the mail of the open faces along `axes`.
    pub fn exchange(&self, mail: &mut Mail, axes: std::ops::Range<usize>) -> Result<()> {
        let theirs = |face: usize| 2 * self.axes[face / 2] + face % 2;
        let wanted = |face: usize, link| axes.contains(&(face / 2)) && self.links[face] == link;
        mail.received = [0; FACES];
        let mut parcels: [Parcel; FACES] = Default::default();
        for (face, incoming) in mail.incoming.iter_mut().enumerate() {
            if wanted(face, Link::Wrapped) {
                let message = &mail.outgoing[face ^ 1][..mail.sent[face ^ 1]];
                incoming[..message.len()].copy_from_slice(message);
                mail.received[face] = message.len();
            } else if wanted(face, Link::Remote) {
                parcels[theirs(face)] = Some((&mail.outgoing[face][..mail.sent[face]], incoming));
                let (messages, bytes) = self.traffic.get();
                self.traffic.set((messages + 1, bytes + mail.sent[face] * size_of::<f64>()));
            }
        }
        if let Some(transport) = self.world.0.filter(|_| parcels.iter().any(Option::is_some)) {
            let lengths = transport.exchange(parcels)?;
            for face in (0..FACES).filter(|&face| wanted(face, Link::Remote)) {
                mail.received[face] = lengths[theirs(face)];
            }
        }
        Ok(())
    }
}
