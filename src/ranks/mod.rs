//! What lies beyond the faces of this grid: nothing, its own far side, or another rank.
//!
//! Periodic axes and other ranks share one mechanism, so a single process runs the same code as
//! many.

pub mod halo;
pub mod post;
pub mod topology;
pub mod world;

use crate::error::Result;
use crate::grid::by_axis;
use crate::grid::face::{Face, FACES};
use crate::grid::{layout::Layout, line::Line};
use std::cell::Cell;
use topology::Topology;
use world::World;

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

/// What this rank has sent to others.
#[derive(Clone, Copy, Default)]
pub struct Traffic {
    pub messages: usize,
    pub bytes: usize,
}

/// The links of one job, by the layout's faces. The default has none.
#[derive(Default)]
pub struct Links<'a> {
    pub world: World<'a>,
    links: [Link; FACES],
    axes: [usize; 3],
    pub traffic: Cell<Traffic>,
}

/// A face of the layout as the caller knows it.
fn callers_face(axes: [usize; 3], face: Face) -> Face {
    Face::new(axes[face.axis()], face.side())
}

impl<'a> Links<'a> {
    pub fn new(layout: &Layout, lines: &[Line; 3], ranks: Option<&'a Ranks>) -> Self {
        let mut links = [Link::Closed; FACES];
        for face in Face::all(3) {
            if ranks.is_some_and(|ranks| ranks.topology.remote(callers_face(layout.axes, face))) {
                links[face.index()] = Link::Remote;
            } else if lines[face.axis()].wraps() {
                links[face.index()] = Link::Wrapped;
            }
        }
        let world = World(ranks.map(|ranks| &*ranks.transport));
        Self { world, links, axes: layout.axes, traffic: Cell::default() }
    }

    /// The faces towards other ranks.
    pub fn remote(&self) -> impl Iterator<Item = Face> + Clone + '_ {
        self.open().filter(|face| self.links[face.index()] == Link::Remote)
    }

    /// Whether each axis is periodic within this rank.
    pub fn wraps(&self) -> [bool; 3] {
        by_axis(|axis| self.links[Face::of_axis(axis)[0].index()] == Link::Wrapped)
    }

    /// The faces beyond which the grid goes on.
    pub fn open(&self) -> impl Iterator<Item = Face> + Clone {
        let links = self.links;
        Face::all(3).filter(move |face| links[face.index()] != Link::Closed)
    }
}
