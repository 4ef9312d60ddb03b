//! Rounds of messages through a set of channels.
//!
//! A roll call before each round would double the cost of a restart. So a `Post` opens with one, and
//! from then on holds back a failure: the rank goes on sending empty messages until `agree`.

use super::overlap::Peer;
use super::world::{Payload, World};
use super::{Links, Parcel, Traffic};
use crate::error::Result;
use crate::host::memory::{self, Buffer};
use crate::host::panic::catch;

/// A message in each direction through one channel.
pub struct Mail {
    peer: Peer,
    pub outgoing: Buffer<f64>,
    pub sent: usize,
    pub incoming: Buffer<f64>,
    pub received: usize,
}

impl Mail {
    /// With room for so many numbers each way.
    pub fn new(peer: Peer, outgoing: usize, incoming: usize) -> Result<Self> {
        Ok(Self {
            peer,
            outgoing: Buffer::new(outgoing)?,
            sent: 0,
            incoming: Buffer::new(incoming)?,
            received: 0,
        })
    }
}

pub struct Post<'a> {
    links: &'a Links<'a>,
    mail: Vec<Mail>,
    outcome: Result<()>,
}

impl<'a> Post<'a> {
    /// Collective.
    pub fn open(
        links: &'a Links<'a>,
        channels: impl Iterator<Item = Result<Mail>>,
    ) -> Result<Self> {
        let mut mail = Vec::new();
        for channel in channels {
            memory::push(&mut mail, channel?);
        }
        links.world.agree()?;
        Ok(Self { links, mail, outcome: Ok(()) })
    }

    /// Runs local work, unless some has failed already.
    pub fn work(&mut self, work: impl FnOnce(&mut [Mail]) -> Result<()>) {
        if self.outcome.is_ok() {
            self.outcome = catch(|| work(&mut self.mail));
        }
    }

    /// Collective: shares any failure, and takes the minimum of each number in `payload`.
    pub fn agree(&mut self, payload: &mut Payload) -> Result<()> {
        self.links.world.roll_call(std::mem::replace(&mut self.outcome, Ok(())), payload)
    }

    /// Collective: makes one exchange, shares any failure, and hands over what has come.
    pub fn deliver(mut self) -> Result<Vec<Mail>> {
        self.exchange()?;
        self.agree(&mut Payload::default())?;
        Ok(self.mail)
    }

    /// Delivers the mail, and empties the outgoing messages.
    pub fn exchange(&mut self) -> Result<()> {
        let mut parcels = Vec::new();
        for Mail { peer, outgoing, sent, incoming, received } in &mut self.mail {
            let len = std::mem::take(sent);
            if *peer == Peer::Own {
                std::mem::swap(outgoing, incoming);
                *received = len;
                continue;
            }
            let (message, Traffic { messages, bytes }) =
                (&outgoing[..len], self.links.traffic.get());
            self.links
                .traffic
                .set(Traffic { messages: messages + 1, bytes: bytes + size_of_val(message) });
            parcels.push(Parcel { peer: *peer, message, room: incoming, received });
        }
        let outcome = match self.links.world.0 {
            Some(transport) if !parcels.is_empty() => transport.exchange(&mut parcels),
            _ => Ok(()),
        };
        match outcome {
            Err(error) if !error.shared => self.work(|_| Err(error)),
            outcome => outcome?,
        }
        Ok(())
    }
}

/// Collective. Sends each of the `peers` the message with its index: first its length, so that the peer can
/// make room.
pub fn swap<'m>(
    world: World,
    peers: &[Peer],
    message: impl Fn(usize) -> &'m [f64],
) -> Result<Vec<Mail>> {
    let links = &Links { world, ..Links::default() };
    let mail = |index: usize, message: &[f64], room: usize| {
        let mut mail = Mail::new(peers[index], message.len(), room)?;
        mail.outgoing.copy_from_slice(message);
        Ok(Mail { sent: message.len(), ..mail })
    };
    let length = |index: usize| mail(index, &[message(index).len() as f64], 1);
    let lengths = Post::open(links, (0..peers.len()).map(length))?.deliver()?;
    let whole = |index: usize| mail(index, message(index), lengths[index].incoming[0] as usize);
    Post::open(links, (0..peers.len()).map(whole))?.deliver()
}
