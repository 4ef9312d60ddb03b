//! Threads and channels in place of MPI.

use crate::support::api::*;
use std::cell::Cell;
use std::ffi::c_void;
use std::slice::{from_raw_parts, from_raw_parts_mut};
use std::sync::mpsc::{channel, Receiver, Sender};
use std::time::Duration;

/// Each rank has a channel into each face, and then two from each rank: for reductions and for messages.
pub struct Post {
    pub rank: usize,
    pub neighbours: [i32; 6],
    /// The numbers in all its reductions so far.
    pub reduced: Cell<usize>,
    to: Vec<Vec<Sender<Vec<f64>>>>,
    from: Vec<Receiver<Vec<f64>>>,
}

pub fn on_ranks<T: Send>(ranks: usize, body: impl Fn(&mut Post) -> T + Sync) -> Vec<T> {
    let (to, from): (Vec<Vec<_>>, Vec<Vec<_>>) =
        (0..ranks).map(|_| (0..6 + 2 * ranks).map(|_| channel()).unzip()).unzip();
    let one = |(rank, from)| {
        body(&mut Post { rank, neighbours: [-1; 6], reduced: Cell::new(0), to: to.clone(), from })
    };
    std::thread::scope(|scope| {
        let threads: Vec<_> =
            from.into_iter().enumerate().map(|rank| scope.spawn(|| one(rank))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// An entry of the lists, the rank and channel that it goes to, and the channel that its answer comes by.
type Route = (usize, usize, usize, usize);

impl Post {
    pub fn peer_table(&self) -> fmm_peer_transport {
        let (context, rank, ranks) =
            ((&raw const *self).cast_mut().cast(), self.rank as i32, self.to.len() as i32);
        fmm_peer_transport {
            context,
            exchange: Some(with_peers),
            minimum: Some(minimum),
            release: None,
            rank,
            ranks,
        }
    }

    pub fn face_table(&self) -> fmm_transport {
        let fmm_peer_transport { context, minimum, release, rank, ranks, .. } = self.peer_table();
        fmm_transport { context, exchange: Some(through_faces), minimum, release, rank, ranks }
    }

    /// A rank that waits in vain fails, so that a hang shows as an error.
    fn receive(&self, channel: usize) -> Option<Vec<f64>> {
        self.from[channel].recv_timeout(Duration::from_secs(60)).ok()
    }

    unsafe fn swap(
        &self,
        routes: Vec<Route>,
        send: *const *const f64,
        sent: *const i64,
        receive: *const *mut f64,
        received: *mut i64,
    ) -> i32 {
        for &(at, rank, channel, _) in &routes {
            _ = self.to[rank][channel]
                .send(from_raw_parts(*send.add(at), *sent.add(at) as usize).to_vec());
        }
        for (at, _, _, channel) in routes {
            let Some(message) = self.receive(channel) else { return 1 };
            from_raw_parts_mut(*receive.add(at), *received.add(at) as usize)[..message.len()]
                .copy_from_slice(&message);
            *received.add(at) = message.len() as i64;
        }
        0
    }
}

unsafe extern "C" fn through_faces(
    context: *mut c_void,
    send: *const *const f64,
    sent: *const i64,
    receive: *const *mut f64,
    received: *mut i64,
) -> i32 {
    let (post, faces) =
        (&*context.cast::<Post>(), (0..6).filter(|&face| !(*send.add(face)).is_null()));
    let routes = faces.map(|face| (face, post.neighbours[face] as usize, face ^ 1, face));
    post.swap(routes.collect(), send, sent, receive, received)
}

unsafe extern "C" fn with_peers(
    context: *mut c_void,
    count: i32,
    peers: *const i32,
    send: *const *const f64,
    sent: *const i64,
    receive: *const *mut f64,
    received: *mut i64,
) -> i32 {
    let (post, peers) = (&*context.cast::<Post>(), from_raw_parts(peers, count as usize));
    let first = 6 + post.to.len();
    let routes = peers
        .iter()
        .enumerate()
        .map(|(at, &peer)| (at, peer as usize, first + post.rank, first + peer as usize));
    post.swap(routes.collect(), send, sent, receive, received)
}

unsafe extern "C" fn minimum(context: *mut c_void, values: *mut f64, count: i64) -> i32 {
    let (post, values) = (&*context.cast::<Post>(), from_raw_parts_mut(values, count as usize));
    post.reduced.set(post.reduced.get() + values.len());
    post.to.iter().for_each(|rank| _ = rank[6 + post.rank].send(values.to_vec()));
    for rank in 0..post.to.len() {
        let Some(theirs) = post.receive(6 + rank).filter(|theirs| theirs.len() == values.len())
        else {
            return 1;
        };
        values.iter_mut().zip(theirs).for_each(|(own, theirs)| *own = own.min(theirs));
    }
    0
}
