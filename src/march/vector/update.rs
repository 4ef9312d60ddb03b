//! The update of some nodes of a tile that do not depend on each other.
//!
//! It is cut into passes, each of which leaves its results in the tiles' notes. One long chain of
//! dependent operations for each node would leave the processor waiting most of the time.

use super::ahead::{fetch, Ahead};
use super::tile::{arm_place, Tile, Tiled, Tiles, HALO, NOTES};
use crate::grid::{face::Face, field::FAR};
use crate::scheme::lanes::{each, Lanes, Packed, Wide};
use crate::scheme::metric::{Arm, Form};
use crate::scheme::rule::{solve, upwind, Neighbours, Term, Tie};

/// Where in a node's notes its new value is left, its neighbours' sizes by face, and its cost.
const NEW: usize = 0;
const NEAR: usize = 6;
const COST: usize = 12;

/// What an update needs beside the tiles.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Later times become `FAR`, so that nothing beyond the band asks for another sweep.
    pub width: Option<f64>,
    pub seeded: bool,
    /// The shortest one, in units of length.
    pub edge: f64,
}

/// One node for each lane of a vector.
pub trait Nodes<V: Wide>: Copy {
    /// Whether their neighbours cost so much to read that they are kept in the notes.
    const SCATTERED: bool;
    /// The values at the place that `moved` gives for each node's.
    fn get_at(self, tile: Tile<V>, moved: impl Fn(usize) -> usize) -> V;
    fn set(self, tile: Tile<V>, values: V);

    #[inline(always)]
    fn get(self, tile: Tile<V>, by: isize) -> V {
        self.get_at(
            tile,
            #[inline(always)]
            |place| place.wrapping_add_signed(by),
        )
    }
}

/// The nodes that all blocks have at one place.
#[derive(Clone, Copy)]
pub struct Together(pub u16);

impl<V: Wide> Nodes<V> for Together {
    const SCATTERED: bool = false;

    #[inline(always)]
    fn get_at(self, tile: Tile<V>, moved: impl Fn(usize) -> usize) -> V {
        tile.get(moved(self.0.into()))
    }

    #[inline(always)]
    fn set(self, tile: Tile<V>, values: V) {
        tile.set(self.0.into(), values)
    }
}

/// Any nodes of any blocks, each given by its entry: `W` times its place, plus its block's lane.
impl<V: Packed<W>, const W: usize> Nodes<V> for [usize; W] {
    const SCATTERED: bool = true;

    #[inline(always)]
    fn get_at(self, tile: Tile<V>, moved: impl Fn(usize) -> usize) -> V {
        V::from_array(each!(W, i => tile.entry(moved(self[i] / W) * W + self[i] % W)))
    }

    #[inline(always)]
    fn get(self, tile: Tile<V>, by: isize) -> V {
        V::from_array(each!(W, i => tile.entry(self[i].wrapping_add_signed(by * W as isize))))
    }

    #[inline(always)]
    fn set(self, tile: Tile<V>, values: V) {
        let values = values.to_array();
        for i in 0..W {
            tile.set_entry(self[i], values[i]);
        }
    }
}

/// A time's magnitude. Times carry signs only at order 2.
#[inline(always)]
pub fn size<L: Lanes, F: Form>(time: L) -> L {
    if F::ORDER == 2 {
        time.abs()
    } else {
        time
    }
}

#[inline(always)]
fn arm<V: Wide, F: Form>(tiles: Tiles<V>, nodes: impl Nodes<V>, face: Face) -> Arm<V> {
    if !F::WEIGHTED {
        return Arm { first: V::splat(1.0), second: V::splat(1.0), lean: V::splat(1.0) };
    }
    let [first, second, lean] = each!(3, part => match F::STRETCHED {
        true => nodes.get_at(tiles.arms, #[inline(always)] |place| {
            arm_place(face, place / F::STRIDE[face.axis()] % F::STRIDE[1] - HALO) + part
        }),
        false => tiles.arms.get(arm_place(face, 0) + part),
    });
    Arm { first, second, lean }
}

/// The term of one axis, for the nodes whose notes begin at `note`.
#[inline(always)]
fn term<V: Wide, F: Form, N: Nodes<V>>(
    tiles: Tiles<V>,
    limits: Limits,
    nodes: N,
    note: usize,
    axis: usize,
    tie: Tie<V>,
) -> Term<V> {
    if axis >= F::DIMS {
        return Term::absent();
    }
    let [mut low, mut high] = each!(2, side => {
        let face = Face::of_axis(axis)[side];
        let by = face.step() * F::STRIDE[axis] as isize;
        let near = nodes.get(tiles.time, by);
        if N::SCATTERED {
            tiles.notes.set(note + NEAR + face.index(), size::<V, F>(near));
        }
        let far = if F::ORDER == 2 { nodes.get(tiles.time, 2 * by) } else { near };
        Neighbours { near, far, arm: arm::<V, F>(tiles, nodes, face) }
    });
    if F::ORDER == 2 && limits.seeded {
        // Where this is NaN, a node does not see its second neighbours.
        let blind = nodes.get(tiles.seeds[2], 0);
        low.far = V::select(blind.equals(blind), low.far, V::splat(FAR));
        high.far = V::select(blind.equals(blind), high.far, V::splat(FAR));
    }
    upwind::<V, F>(low, high, tie)
}

#[inline(always)]
fn terms<V: Wide, F: Form, N: Nodes<V>>(
    tiles: Tiles<V>,
    limits: Limits,
    nodes: N,
    note: usize,
) -> [Term<V>; 3] {
    let cost = nodes.get(tiles.cost, 0);
    if N::SCATTERED && F::ORDER == 2 {
        tiles.notes.set(note + COST, cost);
    }
    let tie = Tie::new(cost, limits.edge);
    [
        term::<V, F, N>(tiles, limits, nodes, note, 0, tie),
        term::<V, F, N>(tiles, limits, nodes, note, 1, tie),
        term::<V, F, N>(tiles, limits, nodes, note, 2, tie),
    ]
}

/// Notes the rule's value for all the nodes of `list`.
#[inline(always)]
pub fn apply_rule<V: Wide, F: Form, N: Nodes<V>>(
    tiles: Tiles<V>,
    limits: Limits,
    list: &[N],
    ahead: &mut Ahead,
) {
    let (notes, has_own_pass) = (tiles.notes, F::ORDER == 2);
    assert!(NOTES * list.len() <= notes.len());
    if has_own_pass {
        for (index, (&nodes, &pair)) in list.iter().zip(ahead.take(list.len())).enumerate() {
            fetch(pair);
            let terms = terms::<V, F, N>(tiles, limits, nodes, NOTES * index);
            for axis in 0..F::DIMS {
                notes.set(NOTES * index + 2 * axis, terms[axis].value);
                notes.set(NOTES * index + 2 * axis + 1, terms[axis].weight);
            }
        }
    }
    for (index, (&nodes, &pair)) in list.iter().zip(ahead.take(list.len())).enumerate() {
        fetch(pair);
        let note = NOTES * index;
        let terms = match has_own_pass {
            false => terms::<V, F, N>(tiles, limits, nodes, note),
            true => each!(3, axis => match axis < F::DIMS {
                true => {
                    let value = notes.get(note + 2 * axis);
                    Term { near: value, value, weight: notes.get(note + 2 * axis + 1) }
                }
                false => Term::absent(),
            }),
        };
        let is_noted = N::SCATTERED && has_own_pass;
        let cost = if is_noted { notes.get(note + COST) } else { nodes.get(tiles.cost, 0) };
        // A frozen node's NaN passes through all of this, and then counts as no change.
        notes.set(note + NEW, solve::<V, F>(terms, cost));
    }
}

/// Gives the `index`th nodes of the list their new values. Returns the lower of the old size and the
/// new, or NaN where they are the same. The change can matter only to neighbours above that.
#[inline(always)]
pub fn accept<V: Wide, F: Form>(
    tiles: Tiles<V>,
    limits: Limits,
    nodes: impl Nodes<V>,
    index: usize,
) -> V {
    let mut new = tiles.notes.get(NOTES * index + NEW);
    if limits.seeded {
        new = V::select(nodes.get(tiles.seeds[1], 0).below(new), nodes.get(tiles.seeds[0], 0), new);
    }
    if let Some(width) = limits.width {
        new = V::select(V::splat(width).below(new), V::splat(FAR), new);
    }
    let old = nodes.get(tiles.time, 0);
    let lower = new.lesser(size::<V, F>(old));
    let same = lower.equals(new.greater(size::<V, F>(old)));
    let signed = if F::ORDER == 2 { new.xor_bits(old.sign()) } else { new };
    nodes.set(tiles.time, V::select(same, old, signed));
    lower.freeze(same)
}

/// The sizes of the neighbours that the `index`th nodes of a scattered list have through `face`.
#[inline(always)]
pub fn noted_neighbours<V: Wide>(tiles: Tiles<V>, index: usize, face: Face) -> V {
    tiles.notes.get(NOTES * index + NEAR + face.index())
}
