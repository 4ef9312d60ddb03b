//! The tables of callbacks through which a solver talks to other ranks.

use super::boundary::{enter, fmm_solver, Held};
use super::{constants::FMM_ERROR_MEMORY, pointers::list};
use crate::error::{require, Cause, Error, Notice, Result};
use crate::grid::face::FACES;
use crate::host::float::as_host;
use crate::ranks::{overlap::Peer, Parcel, Transport};
use crate::solver::Solver;
use std::ffi::{c_int, c_void};

/// Message passing for fmm_attach_transport. blockfmm_mpi.h has a ready one for MPI. The callbacks
/// run on the caller's thread and return 0 on success. Face 2 * axis is the low end of an axis and
/// face 2 * axis + 1 the high end.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(non_camel_case_types)]
pub struct fmm_transport {
    /// Passed to each callback.
    pub context: *mut c_void,
    /// Takes four lists with an entry for each of the six faces. Through each face whose `send` is
    /// not NULL it sends `send_counts` doubles, and receives what the neighbour sent through its
    /// opposite face. `receive_counts` holds the room on entry and the length on return. If it lacks
    /// the memory to send, it sends empty messages, receives as usual, and returns 0 with
    /// FMM_ERROR_MEMORY in place of the lengths. The job then fails with that status on all ranks.
    pub exchange: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            send: *const *const f64,
            send_counts: *const i64,
            receive: *const *mut f64,
            receive_counts: *mut i64,
        ) -> c_int,
    >,
    /// Replaces each of `count` values by its minimum over all ranks.
    pub minimum:
        Option<unsafe extern "C" fn(context: *mut c_void, values: *mut f64, count: i64) -> c_int>,
    /// Called once, when the solver is freed or the attachment fails. It may be NULL.
    pub release: Option<unsafe extern "C" fn(context: *mut c_void)>,
    /// This process, counted from 0.
    pub rank: c_int,
    /// The number of processes.
    pub ranks: c_int,
}

/// Message passing between any ranks, for fmm_attach_peer_transport. It is as fmm_transport but for
/// `exchange`.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(non_camel_case_types)]
pub struct fmm_peer_transport {
    pub context: *mut c_void,
    /// Sends one message to each of `count` different ranks in `peers`, and receives one from each.
    /// Messages may be empty. `receive_counts` holds the room on entry and the length on return. A rank
    /// without peers makes no call.
    pub exchange: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            count: c_int,
            peers: *const c_int,
            send: *const *const f64,
            send_counts: *const i64,
            receive: *const *mut f64,
            receive_counts: *mut i64,
        ) -> c_int,
    >,
    pub minimum:
        Option<unsafe extern "C" fn(context: *mut c_void, values: *mut f64, count: i64) -> c_int>,
    pub release: Option<unsafe extern "C" fn(context: *mut c_void)>,
    pub rank: c_int,
    pub ranks: c_int,
}

/// Either table. That for peers also holds what the two have in common.
struct Callbacks(fmm_peer_transport, Option<fmm_transport>);

impl Callbacks {
    fn checked(self) -> Result<Box<Self>> {
        let fmm_peer_transport { exchange, minimum, rank, ranks, .. } = self.0;
        let can_exchange =
            exchange.is_some() || self.1.is_some_and(|faces| faces.exchange.is_some());
        require!(can_exchange && minimum.is_some(), "the transport's exchange or minimum is NULL");
        require!((0..ranks).contains(&rank), "the transport's rank is {rank}, of {ranks} ranks");
        Ok(Box::new(self))
    }
}

// SAFETY: the callbacks run only on whichever thread the host calls the solver from.
unsafe impl Send for Callbacks {}

fn checked(name: &str, code: Option<c_int>) -> Result<()> {
    match code.unwrap_or(-1) {
        0 => Ok(()),
        // With the transport broken, the other ranks cannot be told.
        code => {
            let message = format!("the transport's {name} failed with code {code}");
            Err(Error::new(Cause::Transport, message).on_every_rank())
        }
    }
}

impl Transport for Callbacks {
    fn rank(&self) -> usize {
        self.0.rank as usize
    }

    fn ranks(&self) -> usize {
        self.0.ranks as usize
    }

    fn exchange(&self, parcels: &mut [Parcel]) -> Result<()> {
        // The lists have an entry for each face, or else for each parcel.
        let entry =
            |at: usize, peer: Peer| if let Peer::Face(face) = peer { face.index() } else { at };
        let len = parcels.len().max(FACES);
        let (mut send, mut receive) =
            (vec![std::ptr::null(); len], vec![std::ptr::null_mut(); len]);
        let (mut peers, mut sent, mut received) = (vec![0; len], vec![0; len], vec![0; len]);
        for (at, Parcel { peer, message, room, .. }) in parcels.iter_mut().enumerate() {
            let at = entry(at, *peer);
            (send[at], sent[at]) = (message.as_ptr(), message.len() as i64);
            (receive[at], received[at]) = (room.as_mut_ptr(), room.len() as i64);
            peers[at] = if let Peer::Rank(rank) = *peer { rank as c_int } else { -1 };
        }
        let (context, count, peers) = (self.0.context, parcels.len() as c_int, peers.as_ptr());
        let (send, sent, receive, room) =
            (send.as_ptr(), sent.as_ptr(), receive.as_ptr(), received.as_mut_ptr());
        // SAFETY: the pointers and counts describe the parcels, which outlive the call.
        let code = as_host(|| unsafe {
            match self.1 {
                Some(faces) => {
                    faces.exchange.map(|exchange| exchange(context, send, sent, receive, room))
                }
                None => self
                    .0
                    .exchange
                    .map(|exchange| exchange(context, count, peers, send, sent, receive, room)),
            }
        });
        checked("exchange", code)?;
        if received.contains(&FMM_ERROR_MEMORY.into()) {
            return Err(Error::new(Cause::Memory, "out of memory for the transport's messages"));
        }
        for (at, parcel) in parcels.iter_mut().enumerate() {
            *parcel.received =
                received[entry(at, parcel.peer)].clamp(0, parcel.room.len() as i64) as usize;
        }
        Ok(())
    }

    fn minimum(&self, values: &mut [f64]) -> Result<()> {
        let (first, count) = (values.as_mut_ptr(), values.len() as i64);
        // SAFETY: the pointer and count describe `values`.
        let call = |minimum: unsafe extern "C" fn(_, _, _) -> _| unsafe {
            minimum(self.0.context, first, count)
        };
        checked("minimum", self.0.minimum.map(|minimum| as_host(|| call(minimum))))
    }
}

impl Drop for Callbacks {
    fn drop(&mut self) {
        if let Some(release) = self.0.release {
            // SAFETY: this is the one call that the table promises.
            as_host(|| unsafe { release(self.0.context) });
        }
    }
}

/// Makes this solver one subdomain of a larger grid; its jobs are then collective. All ranks call
/// it together. `neighbours` holds the rank beyond each of the six faces, or -1; a ring of
/// neighbours makes an axis periodic. An axis without neighbours keeps its own setting. The table
/// is copied.
#[no_mangle]
pub unsafe extern "C" fn fmm_attach_transport(
    solver: *mut fmm_solver,
    transport: *const fmm_transport,
    neighbours: *const c_int,
) -> c_int {
    enter(|| {
        let faces = list("transport", transport, 1, 1)?[0];
        let fmm_transport { context, minimum, release, rank, ranks, .. } = faces;
        let common = fmm_peer_transport { context, exchange: None, minimum, release, rank, ranks };
        let transport = Callbacks(common, Some(faces)).checked()?;
        let neighbours = list("neighbours", neighbours, 1, FACES)
            .map(|ranks| std::array::from_fn(|face| ranks[face]));
        let mut held = Held::take(solver);
        Solver::attach(
            held.as_mut().map(Held::solver).map_err(|error| error.clone()),
            transport,
            neighbours,
        )?;
        Ok(Notice::None)
    })
}

/// Joins this solver to the other ranks' solvers of the same index space, before fmm_set_boxes. All ranks
/// call it together. The table is copied.
#[no_mangle]
pub unsafe extern "C" fn fmm_attach_peer_transport(
    solver: *mut fmm_solver,
    transport: *const fmm_peer_transport,
) -> c_int {
    enter(|| {
        let transport = Callbacks(list("transport", transport, 1, 1)?[0], None).checked()?;
        let mut held = Held::take(solver);
        Solver::attach_for_boxes(
            held.as_mut().map(Held::solver).map_err(|error| error.clone()),
            transport,
        )?;
        Ok(Notice::None)
    })
}
