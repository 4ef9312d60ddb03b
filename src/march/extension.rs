//! Carries values along the characteristics of a finished march: ∇T·∇f = 0, upwind.
//!
//! A node is computed once, when all its upwind neighbours have been. Its value depends on nothing
//! else, so any order of blocks gives the same bits.

use super::faces::{Faces, Ghosts};
use super::frontier::{Active, Frontier, Offers};
use super::vector::Workspace;
use super::{progress::Progress, Domain, Goal, Marcher, Plan};
use crate::error::Result;
use crate::grid::face::{Face, Side};
use crate::grid::field::{Field, FAR};
use crate::grid::layout::{Address, MOST_NODES};
use crate::grid::store::{Block, Store};
use crate::grid::{moved, Node, LATEST};
use crate::host::team::Team;
use crate::ranks::post::Post;
use crate::scheme::metric::Metric;
use crate::scheme::rule::{one_sided, Neighbours};

/// The value of a node that has not been computed.
pub const PENDING: f64 = f64::NAN;

pub fn prepare(block: &mut Block) {
    block.values.fill(PENDING);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Blend {
    /// Each of this many fields is the weighted mean of the upwind values.
    Mean(usize),
    /// A label and the share of the front that carries it. Following only the strongest neighbour
    /// would bend the borders between labels towards the axes.
    Vote,
}

impl Blend {
    pub fn width(self) -> usize {
        match self {
            Self::Mean(fields) => fields,
            Self::Vote => 2,
        }
    }
}

/// What a visit needs, apart from the values.
#[derive(Clone, Copy)]
struct Transfer<'a> {
    field: &'a Field<'a>,
    metric: &'a Metric,
    faces: &'a Faces<'a>,
    width: f64,
    blend: Blend,
}

/// A weighted mean. It never leaves the range of its inputs, so it is finite and keeps a constant.
#[inline]
pub fn mean(parts: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (sum, low, high) = parts.fold((0.0, FAR, -FAR), |(sum, low, high), (share, value)| {
        (sum + share * value, value.min(low), value.max(high))
    });
    sum.max(low).min(high)
}

impl Transfer<'_> {
    /// Computes one node if its upwind neighbours are ready, and says whether it did.
    #[inline]
    fn compute(
        &self,
        store: &Store,
        own: &mut [f64],
        place: Address,
        node: Node,
        time: f64,
    ) -> bool {
        let layout = self.field.layout();
        let (mut upwind, mut count, mut total) = ([(0.0, place); 3], 0, 0.0);
        for axis in 0..layout.dims {
            let places = Face::of_axis(axis).map(|face| layout.beside(place, face));
            let times = [self.field.at(places[0]).abs(), self.field.at(places[1]).abs()];
            let face = Face::new(axis, Side::high_if(times[1] < times[0]));
            let side = face.side().index();
            if times[side] < time {
                let arm = self.metric.arms(axis, node[axis])[side];
                let mut weight = arm.first * (time - times[side]);
                if self.metric.order == 2 && self.blend != Blend::Vote {
                    let (near, far) = (places[side], layout.beside(places[side], face));
                    let term = one_sided(Neighbours {
                        near: self.field.at(near),
                        far: self.field.at(far),
                        arm,
                    });
                    // The slope of the march's own difference, over the distance to the neighbour.
                    weight = (term.weight * arm.first).sqrt() * (time - term.value);
                }
                upwind[count] = (weight.max(f64::MIN_POSITIVE), places[side]);
                (total, count) = (total + upwind[count].0, count + 1);
            }
        }
        let read = |own: &[f64], Address { block, offset }, part: usize| {
            let values = if block == place.block { Some(own) } else { store.values(block) };
            values.map_or(PENDING, |values| values[part * layout.len + offset])
        };
        let upwind = &mut upwind[..count];
        if count == 0 || upwind.iter().any(|&(_, from)| read(own, from, 0).is_nan()) {
            return false;
        }
        upwind.iter_mut().for_each(|(weight, _)| *weight /= total);
        if let Blend::Mean(fields) = self.blend {
            for part in 0..fields {
                own[part * layout.len + place.offset] =
                    mean(upwind.iter().map(|&(share, from)| (share, read(own, from, part))));
            }
            return true;
        }
        let support = |label: f64| {
            let backing = |from| {
                if read(own, from, 0) == label {
                    read(own, from, 1)
                } else {
                    1.0 - read(own, from, 1)
                }
            };
            mean(upwind.iter().map(|&(share, from)| (share, backing(from))))
        };
        let candidates =
            upwind.iter().map(|&(_, from)| read(own, from, 0)).map(|label| (label, support(label)));
        let best = candidates
            .fold((PENDING, -1.0), |best, next| if next.1 > best.1 { next } else { best });
        (own[place.offset], own[layout.len + place.offset]) = (best.0, best.1.max(0.5));
        true
    }

    /// The faces of its block beyond which a node may be needed.
    fn needed_beyond(&self, place: Address, time: f64) -> u8 {
        let layout = self.field.layout();
        let needed = |&face: &Face| {
            layout.is_on(place.offset, face) && {
                let other = self.field.at(layout.beside(place, face)).abs();
                time < other && other <= self.width
            }
        };
        Face::all(layout.dims).filter(needed).map(Face::bit).sum()
    }

    /// Activates the interior blocks beyond the faces in the bit set.
    fn activate(&self, offers: &mut Offers, corner: Node, faces: u8) {
        let layout = self.field.layout();
        for face in Face::all(3).filter(|face| face.is_in(faces)) {
            let other = moved(corner, face.axis(), face.step() * layout.edge(face.axis()) as isize);
            activate(self.field, offers, other);
        }
    }

    fn visit(&self, store: &Store, block: usize, offers: &mut Offers) {
        let (layout, times) = (self.field.layout(), self.field.values(block));
        let corner = layout.corner(block);
        // SAFETY: the frontier gave this block to this thread, and its neighbours to none.
        let own = unsafe { store.edit(block, prepare) }.values;
        let (mut pending, mut count) = ([0u16; MOST_NODES], 0);
        for offset in 0..layout.len {
            pending[count] = offset as u16;
            count += usize::from(own[offset].is_nan() & (times[offset].abs() <= self.width));
        }
        pending[..count].sort_unstable_by_key(|&offset| times[usize::from(offset)].abs().to_bits());
        let mut faces = 0;
        for offset in pending[..count].iter().map(|&offset| usize::from(offset)) {
            let (node, time) = (layout.node_at(corner, offset), times[offset].abs());
            if layout.owns(node) && self.compute(store, own, Address { block, offset }, node, time)
            {
                faces |= self.needed_beyond(Address { block, offset }, time);
            }
        }
        self.faces.mark(block);
        self.activate(offers, corner, faces);
    }
}

/// Activates the block of `node`, if that is interior and the march has been there.
fn activate(field: &Field, offers: &mut Offers, node: Node) {
    let layout = field.layout();
    let block = layout.locate(node).block;
    if layout.contains(node) && field.store.get(block).is_some() {
        offers.offer(layout.colour(node), Active { block, key: 0.0, entry: 0 });
    }
}

struct Extension<'a> {
    transfer: Transfer<'a>,
    store: &'a mut Store,
    frontier: &'a mut Frontier,
    team: &'a Team<'a>,
    colour: usize,
}

impl<'a> Extension<'a> {
    /// `store` holds the values that the extension starts from.
    fn new(
        transfer: Transfer<'a>,
        store: &'a mut Store,
        space: &'a mut Workspace,
        team: &'a Team<'a>,
    ) -> Result<Self> {
        let (layout, frontier) = (transfer.field.layout(), &mut space.frontier);
        frontier.reset(layout, team.size())?;
        team.for_each(store.touched(), |worker, index| {
            let (block, mut offers) = (store.owner(index), frontier.offers(worker));
            let (times, values) =
                (transfer.field.values(block), store.values(block).unwrap_or_default());
            let given = (0..layout.len).filter(|&offset| !values[offset].is_nan());
            let faces = given.fold(0, |faces, offset| {
                faces | transfer.needed_beyond(Address { block, offset }, times[offset].abs())
            });
            transfer.faces.mark(block);
            activate(transfer.field, &mut offers, layout.corner(block));
            transfer.activate(&mut offers, layout.corner(block), faces);
        });
        Ok(Self { transfer, store, frontier, team, colour: 0 })
    }
}

impl Marcher for Extension<'_> {
    type Choice = ();

    fn exchange(&mut self, post: &mut Post) -> Result<()> {
        self.transfer.faces.exchange(post, self)
    }

    fn propose(&self) -> Plan<()> {
        Plan { lowest: self.frontier.survey().lowest_key(), bound: FAR, choice: () }
    }

    fn advance(&mut self, plan: Plan<()>) -> Result<()> {
        self.colour ^= 1;
        self.store.reserve(self.frontier.survey().waiting[self.colour])?;
        let (transfer, store) = (self.transfer, &*self.store);
        self.frontier.restart(self.team, self.colour, plan.bound, |_, batch, offers| {
            batch.iter().for_each(|active| transfer.visit(store, active.block, offers));
        });
        Ok(())
    }

    fn done(&self) -> f64 {
        self.store.touched() as f64 / self.transfer.field.store.touched().max(1) as f64
    }
}

impl Ghosts for Extension<'_> {
    fn store(&self) -> &Store {
        self.store
    }

    fn receive(&mut self, ghost: Node, inwards: u8, values: &[f64]) -> Result<bool> {
        let layout = self.transfer.field.layout();
        let Address { block, offset } = layout.locate(ghost);
        if values[0].is_nan() || self.store.values(block).is_some_and(|old| !old[offset].is_nan()) {
            return Ok(false);
        }
        let own = self.store.edit_alone(block, prepare)?.values;
        own[offset..]
            .iter_mut()
            .step_by(layout.len)
            .zip(values)
            .for_each(|(to, &value)| *to = value);
        for face in Face::all(layout.dims).filter(|face| face.is_in(inwards)) {
            activate(self.transfer.field, &mut self.frontier.offers(0), face.beyond(ghost));
        }
        Ok(true)
    }
}

/// Carries the values in `store` from where they are given to every node with a time up to `width`.
pub fn carry(
    domain: Domain,
    field: &Field,
    width: f64,
    blend: Blend,
    store: &mut Store,
    space: &mut Workspace,
    progress: &mut Progress,
) -> Result<()> {
    let faces = &Faces::new(domain.layout, domain.links, 1, blend.width(), PENDING)?;
    let transfer = Transfer { field, metric: domain.metric, faces, width, blend };
    let mut marcher = Extension::new(transfer, store, space, domain.team)?;
    let everything = Goal { width: LATEST, watched: &[], stride: 0.0 };
    let time = |_: &Extension, node| field.time(node);
    super::run(&mut marcher, faces.post(domain.links)?, everything, time, progress).map(drop)
}
