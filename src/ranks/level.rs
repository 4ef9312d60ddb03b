//! A grid that the ranks hold as any set of boxes, and the overlaps that follow from it.

use super::box_tree::BoxTree;
use super::neighbours::{self, shifts, DEEPEST};
use super::overlap::{Channel, Overlap, Peer};
use super::world::World;
use crate::error::Result;
use crate::grid::face::Face;
use crate::grid::{flags::Flags, layout::Layout, moved, region::Region, Node};
use crate::host::memory::{self, push};
use crate::host::team::lock;
use std::sync::{Arc, Mutex};

/// A part of a box is not sent if it lies within one of this many larger ones.
const LARGER_PARTS: usize = 8;

/// The channels of one kind of exchange.
pub type Plan = Arc<Vec<Channel>>;

/// What a plan depends on: which axes wrap, and how deep it goes.
#[derive(Clone, Copy, PartialEq)]
enum Exchange {
    Faces([bool; 3], isize),
    Halos([bool; 3], Node),
}

/// Boxes are in the indices of the whole grid, along the layout's axes.
pub struct Level {
    pub own: Vec<Region>,
    pub(super) tree: BoxTree,
    /// The other ranks' boxes that a halo can reach, with their owners, by rank.
    pub(super) near: Vec<(usize, Region)>,
    /// Each is made once for a set of boxes.
    plans: Mutex<Vec<(Exchange, Plan)>>,
}

impl Level {
    /// Collective. It learns of the boxes within `reach` too, if that is more than a halo's.
    pub fn discover(world: World, layout: &Layout, own: Vec<Region>, reach: isize) -> Result<Self> {
        let tree = BoxTree::new(&own)?;
        let near = neighbours::near_boxes(world, layout, &own, &tree, reach.max(DEEPEST))?;
        Ok(Self { own, tree, near, plans: Mutex::default() })
    }

    fn plan(&self, exchange: Exchange, make: impl FnOnce() -> Vec<Channel>) -> Plan {
        let mut plans = lock(&self.plans);
        if let Some((_, plan)) = plans.iter().find(|plan| plan.0 == exchange) {
            return plan.clone();
        }
        let plan = Arc::new(make());
        push(&mut plans, (exchange, plan.clone()));
        plan
    }

    /// The ghosts beyond the faces of each box, `depth` deep.
    pub fn faces(&self, layout: &Layout, wraps: [bool; 3], depth: isize) -> Plan {
        self.plan(Exchange::Faces(wraps, depth), || self.plan_faces(layout, wraps, depth))
    }

    /// The other ranks' nodes within `depth` of each box, corners included. They keep their own
    /// indices, across a periodic seam too.
    pub fn halos(&self, layout: &Layout, wraps: [bool; 3], depth: Node) -> Plan {
        self.plan(Exchange::Halos(wraps, depth), || self.plan_halos(layout, wraps, depth))
    }

    /// Calls `body` with each own box that lies within `depth` of `nodes`, and the shift that brings
    /// `nodes` beside it.
    fn beside(
        &self,
        layout: &Layout,
        wraps: [bool; 3],
        nodes: &Region,
        depth: Node,
        mut body: impl FnMut(&Region, Node),
    ) {
        let around = nodes.grown(depth);
        for shift in shifts(layout, wraps, &around) {
            self.tree.meeting(&around.moved(shift), |_, own| body(own, shift));
        }
    }

    fn neighbours(&self) -> impl Iterator<Item = &[(usize, Region)]> {
        self.near.chunk_by(|a, b| a.0 == b.0)
    }

    /// Flags this rank's nodes that have a neighbour in the grid which no box of any rank covers.
    pub fn flag_border(&self, layout: &Layout, wraps: [bool; 3], border: &Flags) -> Result<()> {
        let mut theirs = Vec::new();
        memory::extend(&mut theirs, self.near.len(), self.near.iter().map(|near| near.1));
        let (trees, mut covered) = ([&self.tree, &BoxTree::new(&theirs)?], Vec::new());
        for (nodes, face) in
            self.own.iter().flat_map(|nodes| Face::all(layout.dims).map(move |face| (nodes, face)))
        {
            let (axis, beyond) = (face.axis(), nodes.beyond(face, 1));
            let seam = beyond.low[axis].rem_euclid(layout.size[axis]) - beyond.low[axis];
            if seam != 0 && !wraps[axis] {
                continue;
            }
            let layer = beyond.moved(moved([0; 3], axis, seam));
            covered.clear();
            memory::extend(
                &mut covered,
                layer.volume(),
                std::iter::repeat_n(false, layer.volume()),
            );
            for tree in trees {
                tree.meeting(&layer, |_, other| {
                    let part = other.within(&layer);
                    part.rows()
                        .for_each(|row| covered[layer.index(row)..][..part.extent(0)].fill(true));
                });
            }
            for (node, _) in beyond.nodes().zip(&covered).filter(|pair| !pair.1) {
                border.set_row(layout, face.opposite().beyond(node), 1);
            }
        }
        Ok(())
    }

    fn plan_faces(&self, layout: &Layout, wraps: [bool; 3], depth: isize) -> Vec<Channel> {
        // What a box at `source` gives one at `target`, once moved by `shift`.
        let overlaps = |source: Region, target: Region, shift: Node| {
            Face::all(layout.dims).filter_map(move |face| {
                let ghosts = target.beyond(face, depth).within(&source.moved(shift));
                let source = ghosts.moved(shift.map(|by| -by));
                (!ghosts.is_empty()).then_some(Overlap { source, ghosts, face })
            })
        };
        let (mut channels, mut own_channel) = (Vec::new(), Channel::to(Peer::Own));
        let leaves_grid =
            |nodes: &&Region| shifts(layout, wraps, &nodes.grown([depth; 3])).count() > 1;
        for source in self.own.iter().filter(leaves_grid) {
            self.beside(layout, wraps, source, [depth; 3], |target, shift| {
                for overlap in overlaps(*source, *target, shift).filter(|_| shift != [0; 3]) {
                    own_channel.add(overlap, overlap);
                }
            });
        }
        push(&mut channels, own_channel);
        for boxes in self.neighbours() {
            let mut channel = Channel::to(Peer::Rank(boxes[0].0));
            for (_, theirs) in boxes {
                self.beside(layout, wraps, theirs, [depth; 3], |own, shift| {
                    overlaps(*own, *theirs, shift.map(|by| -by))
                        .for_each(|overlap| push(&mut channel.sent, overlap));
                    overlaps(*theirs, *own, shift)
                        .for_each(|overlap| push(&mut channel.received, overlap));
                });
            }
            push(&mut channels, channel);
        }
        Self::agreed(channels, |overlaps| overlaps.dedup())
    }

    fn plan_halos(&self, layout: &Layout, wraps: [bool; 3], depth: Node) -> Vec<Channel> {
        assert!(depth.iter().all(|&depth| depth <= DEEPEST));
        let mut channels = Vec::new();
        for boxes in self.neighbours() {
            // Each part with the box that it is of.
            let (mut sent, mut received) = (Vec::new(), Vec::new());
            for (_, theirs) in boxes {
                self.beside(layout, wraps, theirs, depth, |own, shift| {
                    push(&mut sent, (own.low, theirs.grown(depth).moved(shift).within(own)));
                    push(
                        &mut received,
                        (theirs.low, own.grown(depth).moved(shift.map(|by| -by)).within(theirs)),
                    );
                });
            }
            let (sent, received) = (without_repeats(sent), without_repeats(received));
            push(&mut channels, Channel { sent, received, ..Channel::to(Peer::Rank(boxes[0].0)) });
        }
        Self::agreed(channels, |_| {})
    }

    /// Drops the channels without overlaps, and puts each list into the order that it has on the other side.
    fn agreed(mut channels: Vec<Channel>, tidy: impl Fn(&mut Vec<Overlap>)) -> Vec<Channel> {
        channels.retain(|channel| !channel.sent.is_empty());
        for overlaps in
            channels.iter_mut().flat_map(|channel| [&mut channel.sent, &mut channel.received])
        {
            overlaps.sort_unstable_by_key(|overlap| {
                (overlap.source, overlap.ghosts, overlap.face.index())
            });
            tidy(overlaps);
        }
        channels
    }
}

/// The edges and corners that several boxes need mostly lie within the faces that others need.
fn without_repeats(mut parts: Vec<(Node, Region)>) -> Vec<Overlap> {
    parts.sort_unstable_by_key(|&(of_box, part)| (of_box, std::cmp::Reverse(part.volume()), part));
    let mut overlaps = Vec::new();
    for parts in parts.chunk_by(|a, b| a.0 == b.0) {
        let (start, mut volume, mut hull) = (overlaps.len(), 0, Region::NONE);
        let overlap =
            |part: Region| Overlap { source: part, ghosts: part, face: Face::of_axis(0)[0] };
        for (at, &(_, part)) in parts.iter().enumerate() {
            if !parts[..at.min(LARGER_PARTS)].iter().any(|larger| larger.1.within(&part) == part) {
                push(&mut overlaps, overlap(part));
                (volume, hull) = (volume + part.volume(), hull.hull(&part));
            }
        }
        // Many small neighbours need much the same nodes.
        if hull.volume() <= volume {
            overlaps.truncate(start);
            push(&mut overlaps, overlap(hull));
        }
    }
    overlaps
}
