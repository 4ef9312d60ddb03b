//! Carries values along the characteristics of a finished march: ∇T·∇f = 0, upwind.
//!
//! A node is computed once, when all its upwind neighbours have been. Its value depends on nothing
//! else, so any order of blocks gives the same bits.

mod blend;
mod order;

use super::active_blocks::{Active, ActiveBlocks, Offers};
use super::faces::{Faces, Ghosts};
use super::vector::Workspace;
use super::{Domain, Goal, Marcher, Plan};
use crate::error::Result;
use crate::grid::block::{Shape, ShapeOf};
use crate::grid::face::{Face, FACES};
use crate::grid::field::{Field, FAR};
use crate::grid::store::{Block, Store};
use crate::grid::{bits::Bits, moved, Node, LATEST};
use crate::grid::{block::MOST_NODES, layout::Address};
use crate::host::team::Team;
use crate::ranks::post::Post;
use crate::scheme::kernel::{with_lanes, Kernel};
use crate::scheme::lanes::{each, Vector, WIDTH};
use crate::scheme::metric::Metric;
pub use blend::Blend;
use blend::Stencils;
use order::Around;

/// The value of a node that has not been computed.
pub const PENDING: f64 = f64::NAN;

pub fn prepare(block: &mut Block) {
    block.values.fill(PENDING);
}

/// What a visit needs, apart from the values.
#[derive(Clone, Copy)]
struct Transfer<'a> {
    field: &'a Field<'a>,
    metric: &'a Metric,
    faces: &'a Faces<'a>,
    kernel: Kernel,
    width: f64,
    blend: Blend,
    /// The nodes on each face of a block.
    on: &'a [Bits; FACES],
}

impl Transfer<'_> {
    /// `of_block` for the block beyond each face, and `none` for the faces of missing axes.
    #[inline(always)]
    fn beyond<'b>(
        &self,
        block: usize,
        none: &'b [f64],
        of_block: impl Fn(usize) -> &'b [f64],
    ) -> [&'b [f64]; FACES] {
        let (layout, mut all) = (self.field.layout(), [none; FACES]);
        Face::all(layout.dims)
            .for_each(|face| all[face.index()] = of_block(layout.neighbour(block, face)));
        all
    }

    fn times(&self, block: usize) -> Around<'_> {
        Around {
            own: self.field.values(block),
            beyond: self.beyond(block, self.field.values(block), |other| self.field.values(other)),
        }
    }

    /// Activates the blocks that may need the values of some of these nodes.
    fn pass_on<const DIMS: usize>(&self, offers: &mut Offers, block: usize, nodes: Bits) {
        let (layout, times) = (self.field.layout(), self.times(block));
        for face in Face::all(DIMS) {
            let is_needed = |offset: usize| {
                let other = ShapeOf::<DIMS>::stepped(offset, face.axis(), face.step()).0;
                let other = times.beyond[face.index()][other].abs();
                times.own[offset].abs() < other && other <= self.width
            };
            if (nodes & self.on[face.index()]).offsets().any(is_needed) {
                let by = face.step() * layout.edge(face.axis()) as isize;
                activate(self.field, offers, moved(layout.corner(block), face.axis(), by));
            }
        }
        self.faces.mark(block);
    }

    /// Activates a block that the start has given values, and those that may need them.
    fn begin(&self, store: &Store, block: usize, offers: &mut Offers) {
        let (layout, values) = (self.field.layout(), store.values(block).unwrap_or_default());
        let given = Bits::where_present(&values[..layout.len]);
        activate(self.field, offers, layout.corner(block));
        match layout.dims {
            3 => self.pass_on::<3>(offers, block, given),
            2 => self.pass_on::<2>(offers, block, given),
            _ => self.pass_on::<1>(offers, block, given),
        }
    }

    fn visit(&self, store: &Store, block: usize, offers: &mut Offers) {
        match self.field.layout().dims {
            3 => self.visit_in::<3>(store, block, offers),
            2 => self.visit_in::<2>(store, block, offers),
            _ => self.visit_in::<1>(store, block, offers),
        }
    }

    fn visit_in<const DIMS: usize>(&self, store: &Store, block: usize, offers: &mut Offers) {
        let computed = with_lanes!(self.kernel, V => self.compute::<V, DIMS>(store, block));
        if computed.any() {
            self.pass_on::<DIMS>(offers, block, computed);
        }
    }

    /// Computes the nodes whose upwind neighbours are ready, or become so, and returns them.
    #[inline(always)]
    fn compute<V: Vector, const DIMS: usize>(&self, store: &Store, block: usize) -> Bits {
        let (layout, times) = (self.field.layout(), self.times(block));
        // SAFETY: the restart gave this block to this thread, and its neighbours to none.
        let (own, corner) = (unsafe { store.edit(block, prepare) }.values, layout.corner(block));
        let (mut pending, reached) =
            order::pending_and_reached::<V>(ShapeOf::<DIMS>::LEN, own, times.own, self.width);
        let mut wanted = pending & reached & layout.owned_in(corner);
        if !wanted.any() {
            return Bits::NONE;
        }
        let upwind = order::upwind_faces::<V, DIMS>(&times, wanted);
        let beyond = self.beyond(block, &[], |other| store.values(other).unwrap_or_default());
        let (mut inner, mut has_upwind, mut blocked) = (upwind, Bits::NONE, Bits::NONE);
        for face in Face::all(DIMS) {
            let (upwind, on) = (upwind[face.index()], self.on[face.index()]);
            (inner[face.index()], has_upwind) = (upwind & !on, has_upwind | upwind);
            (wanted & upwind & on).for_each(|offset| {
                let theirs = ShapeOf::<DIMS>::stepped(offset, face.axis(), face.step()).0;
                let is_pending =
                    beyond[face.index()].get(theirs).is_none_or(|value| value.is_nan());
                blocked.0[offset / 64] |= u64::from(is_pending) << (offset % 64);
            });
        }
        wanted = wanted & has_upwind & !blocked;

        let stencils =
            Stencils::<DIMS>::new(self.metric, self.blend, corner, times, &upwind, own, beyond);
        let (before, mut offsets) = (pending, [0u16; MOST_NODES]);
        loop {
            let (wave, mut count) =
                (wanted & pending & !order::waiting::<DIMS>(&inner, pending), 0);
            wave.for_each(|offset| (offsets[count], count) = (offset as u16, count + 1));
            if count == 0 {
                return before & !pending;
            }
            for first in (0..count).step_by(WIDTH) {
                // Spare lanes repeat the last node.
                stencils.compute::<V>(
                    each!(WIDTH, i => usize::from(offsets[(first + i).min(count - 1)])),
                );
            }
            pending = pending & !wave;
        }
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
    active_blocks: &'a mut ActiveBlocks,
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
        let (layout, active_blocks) = (transfer.field.layout(), &mut space.active_blocks);
        active_blocks.reset(layout, team.size(), 1)?;
        team.for_each(store.touched(), |worker, index| {
            transfer.begin(store, store.owner(index), &mut active_blocks.offers(worker))
        });
        Ok(Self { transfer, store, active_blocks, team, colour: 0 })
    }
}

impl Marcher for Extension<'_> {
    type Choice = ();

    fn exchange(&mut self, post: &mut Post) -> Result<()> {
        self.transfer.faces.exchange(post, self)
    }

    fn propose(&self) -> Plan<()> {
        Plan { lowest: self.active_blocks.survey().lowest_key(), bound: FAR, choice: () }
    }

    fn advance(&mut self, plan: Plan<()>) -> Result<()> {
        self.colour ^= 1;
        self.store.reserve(self.active_blocks.survey().waiting[self.colour])?;
        let (transfer, store) = (self.transfer, &*self.store);
        self.active_blocks.restart(self.team, self.colour, plan.bound, |_, turn, offers| {
            turn.batch.iter().for_each(|active| transfer.visit(store, active.block, offers));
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
            activate(self.transfer.field, &mut self.active_blocks.offers(0), face.beyond(ghost));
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
) -> Result<()> {
    let faces = &Faces::new(domain.layout, domain.links, 1, blend.width(), PENDING)?;
    let on = &order::nodes_on_faces(domain.layout);
    let transfer =
        Transfer { field, metric: domain.metric, faces, kernel: domain.kernel, width, blend, on };
    let mut marcher = Extension::new(transfer, store, space, domain.team)?;
    let everything = Goal { width: LATEST, watched: &[], stride: 0.0 };
    let time = |_: &Extension, node| field.time(node);
    super::run(&mut marcher, faces.post(domain.links)?, everything, time, &domain.team.progress)
        .map(drop)
}
