//! Rounds of messages through the open faces.
//!
//! A roll call before each round would double the cost of a restart. So a `Post` opens with one, and
//! from then on holds back a failure: the rank goes on sending empty messages until `agree`.

use super::world::Payload;
use super::{callers_face, Link, Links, Parcel, Traffic};
use crate::error::Result;
use crate::grid::face::FACES;
use crate::host::{memory::Buffer, panic::catch};
use std::ops::Range;

/// A message in each direction for every face.
#[derive(Default)]
pub struct Mail {
    pub outgoing: [Buffer<f64>; FACES],
    pub sent: [usize; FACES],
    pub incoming: [Buffer<f64>; FACES],
    pub received: [usize; FACES],
}

pub struct Post<'a> {
    links: &'a Links<'a>,
    mail: Mail,
    outcome: Result<()>,
}

impl<'a> Post<'a> {
    /// Collective. There is room for `capacity(axis)` numbers each way through every open face.
    pub fn open(links: &'a Links<'a>, capacity: impl Fn(usize) -> usize) -> Result<Self> {
        let mut mail = Mail::default();
        for face in links.open() {
            mail.outgoing[face.index()] = Buffer::new(capacity(face.axis()))?;
            mail.incoming[face.index()] = Buffer::new(capacity(face.axis()))?;
        }
        links.world.agree()?;
        Ok(Self { links, mail, outcome: Ok(()) })
    }

    /// Runs local work, unless some has failed already.
    pub fn work(&mut self, work: impl FnOnce(&mut Mail) -> Result<()>) {
        if self.outcome.is_ok() {
            self.outcome = catch(|| work(&mut self.mail));
        }
    }

    /// Collective: shares any failure, and takes the minimum of each number in `payload`.
    pub fn agree(&mut self, payload: &mut Payload) -> Result<()> {
        self.links.world.roll_call(std::mem::replace(&mut self.outcome, Ok(())), payload)
    }

    /// Delivers the mail of the open faces along `axes`, and empties the outgoing messages.
    pub fn exchange(&mut self, axes: Range<usize>) -> Result<()> {
        let (links, Mail { outgoing, sent, incoming, received }) = (self.links, &mut self.mail);
        let sent = std::mem::take(sent);
        let wanted = || links.open().filter(|face| axes.contains(&face.axis()));
        let mut rooms = incoming.each_mut().map(|room| &mut room[..]);
        let mut parcels: [Parcel; FACES] = Default::default();
        *received = [0; FACES];
        for face in wanted() {
            let room = std::mem::take(&mut rooms[face.index()]);
            let message = |index: usize| &outgoing[index][..sent[index]];
            if links.links[face.index()] == Link::Wrapped {
                let own = message(face.opposite().index());
                room[..own.len()].copy_from_slice(own);
                received[face.index()] = own.len();
            } else {
                parcels[callers_face(links.axes, face).index()] =
                    Some((message(face.index()), room));
                let Traffic { messages, bytes } = links.traffic.get();
                let bytes = bytes + size_of_val(message(face.index()));
                links.traffic.set(Traffic { messages: messages + 1, bytes });
            }
        }
        if let Some(transport) = links.world.0.filter(|_| parcels.iter().any(Option::is_some)) {
            let lengths = transport.exchange(parcels)?;
            for face in wanted().filter(|face| links.links[face.index()] == Link::Remote) {
                received[face.index()] = lengths[callers_face(links.axes, face).index()];
            }
        }
        Ok(())
    }
}
