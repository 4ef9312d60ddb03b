//! One Gauss-Seidel sweep over a batch: the innermost loop of the vector method.

use super::dirty::{Direction, Dirty, PLANES};
use super::tile::{Shape, Tile, Tiles, HALO, LONGEST_EDGE};
use crate::grid::{face::Face, field::FAR};
use crate::scheme::lanes::{each, Group, Lanes, Wide};
use crate::scheme::metric::{Arm, Form};
use crate::scheme::rule::{solve, upwind, Neighbours, Term};

/// For each axis and index along it, the low and high arms. Only index 0 is used on uniform axes.
pub type Arms<V> = [[[Arm<V>; 2]; LONGEST_EDGE]; 3];

/// What a sweep needs beside the tiles.
pub struct Limits<'a, V> {
    pub arms: &'a Arms<V>,
    /// Later times become `FAR`, so that nothing beyond the band asks for another sweep.
    pub width: Option<f64>,
    pub seeded: bool,
}

#[inline(always)]
fn fetch<V: Wide, const N: usize>(tile: Tile<V>, places: [usize; N], by: isize) -> Group<V, N> {
    Group(each!(N, i => tile.get(places[i].wrapping_add_signed(by))))
}

#[inline(always)]
fn side<V: Wide, F: Form, const N: usize>(
    time: Tile<V>,
    arms: &Arms<V>,
    places: [usize; N],
    face: Face,
    blind: Option<Group<V, N>>,
) -> Neighbours<Group<V, N>> {
    let (axis, side) = (face.axis(), face.side().index());
    let by = face.step() * F::STRIDE[axis] as isize;
    let arm = each!(N, i => {
        let index = if F::STRETCHED { places[i] / F::STRIDE[axis] % F::STRIDE[1] - HALO } else { 0 };
        &arms[axis][index % LONGEST_EDGE][side]
    });
    let far = fetch(time, places, F::ORDER as isize * by);
    Neighbours {
        near: fetch(time, places, by),
        far: match blind {
            Some(blind) => Group::select(blind.equals(blind), far, Group::splat(FAR)),
            None => far,
        },
        arm: Arm {
            first: Group(each!(N, i => arm[i].first)),
            second: Group(each!(N, i => arm[i].second)),
            lean: Group(each!(N, i => arm[i].lean)),
        },
    }
}

#[inline(always)]
fn term<V: Wide, F: Form, const N: usize>(
    time: Tile<V>,
    arms: &Arms<V>,
    places: [usize; N],
    axis: usize,
    blind: Option<Group<V, N>>,
) -> Term<Group<V, N>> {
    if axis >= F::DIMS {
        return Term::absent();
    }
    let [low, high] = Face::of_axis(axis);
    upwind::<_, F>(
        side::<V, F, N>(time, arms, places, low, blind),
        side::<V, F, N>(time, arms, places, high, blind),
    )
}

/// Where `blind` is NaN, a node does not see its second neighbours.
#[inline(always)]
fn terms<V: Wide, F: Form, const N: usize>(
    time: Tile<V>,
    arms: &Arms<V>,
    places: [usize; N],
    blind: Option<Group<V, N>>,
) -> [Term<Group<V, N>>; 3] {
    [
        term::<V, F, N>(time, arms, places, 0, blind),
        term::<V, F, N>(time, arms, places, 1, blind),
        term::<V, F, N>(time, arms, places, 2, blind),
    ]
}

/// A time's magnitude. Times carry signs only at order 2.
#[inline(always)]
pub fn size<L: Lanes, F: Form>(time: L) -> L {
    if F::ORDER == 2 {
        time.magnitude()
    } else {
        time
    }
}

/// Updates `N` independent nodes. `unsettled` gathers, by axis, the lanes in which a changed node
/// lies below a neighbour that the sweep has passed and that can still change. Returns for each
/// node whether it changed in any lane, and whether it is such a node.
#[inline(always)]
fn update<V: Wide, F: Form, const N: usize>(
    tiles: Tiles<V>,
    limits: &Limits<V>,
    places: [usize; N],
    behind: [isize; 3],
    unsettled: &mut [V::Mask; 3],
) -> [(bool, bool); N] {
    let terms = if F::ORDER == 2 && limits.seeded {
        terms::<V, F, N>(tiles.time, limits.arms, places, Some(fetch(tiles.seeds[2], places, 0)))
    } else {
        terms::<V, F, N>(tiles.time, limits.arms, places, None)
    };
    // A frozen node's NaN passes through all of this, and then counts as no change.
    let mut new = solve::<_, F>(terms, fetch(tiles.cost, places, 0));
    if limits.seeded {
        let holds = fetch(tiles.seeds[1], places, 0).below(new);
        new = Group::select(holds, fetch(tiles.seeds[0], places, 0), new);
    }
    if let Some(width) = limits.width {
        new = Group::select(Group::splat(width).below(new), Group::splat(FAR), new);
    }
    let old = fetch(tiles.time, places, 0);
    let lower = new.lesser(size::<_, F>(old));
    let same = lower.equals(new.greater(size::<_, F>(old)));
    let stored =
        Group::select(same, old, if F::ORDER == 2 { new.xor_bits(old.sign()) } else { new });
    for i in 0..N {
        tiles.time.set(places[i], stored.0[i]);
    }
    let change = lower.freeze(same);
    let mut undercuts = change.below(change);
    for axis in 0..F::DIMS {
        let mut free = fetch(tiles.cost, places, behind[axis]);
        if F::ORDER == 2 {
            // The node beyond a fixed neighbour may use this one as its far value.
            free = free.and_bits(fetch(tiles.cost, places, 2 * behind[axis]));
        }
        let passed = size::<_, F>(fetch(tiles.time, places, behind[axis])).greater(free);
        let below = change.below(passed);
        for lanes in below {
            unsettled[axis] = V::either(unsettled[axis], lanes);
        }
        undercuts = if axis == 0 { below } else { Group::<V, N>::either(undercuts, below) };
    }
    each!(N, i => (V::bits(same[i]) != (1 << V::WIDTH) - 1, V::bits(undercuts[i]) != 0))
}

/// Updates the `dirty` nodes and those that their changes reach, with the axes in the bit set
/// `reversed` running backwards, and leaves in `dirty` what is still to do. Returns the number of
/// updates and, for each axis, the lanes that need a sweep the other way along it.
#[inline(always)]
pub fn sweep<V: Wide, F: Form>(
    tiles: Tiles<V>,
    limits: &Limits<V>,
    reversed: usize,
    dirty: &mut Dirty,
) -> (usize, [u32; 3]) {
    let direction = Direction::of::<F>(reversed);
    let behind = each!(3, axis => Face::of_axis(axis)[0].mirrored(reversed).step() * F::STRIDE[axis] as isize);
    let mut unsettled = [V::splat(0.0).below(V::splat(0.0)); 3];
    let (given, mut undercutting) = (dirty.by_plane::<F>(direction), [0; PLANES + 2]);
    // What the last plane changed is not known yet when the next one is issued, and waiting for it
    // would stall. So the nodes that it had good reason to update are taken to have changed.
    let (mut suspected, mut changed, mut updates) = (0, [0; 2], 0);
    for plane in 0..=F::DIMS * (F::EDGE - 1) {
        let mut due = given[plane];
        if F::ORDER == 2 {
            due |= direction.ahead(changed[1], 2);
        }
        let mut nodes = (due | direction.ahead(suspected | direction.ahead(changed[1], 1), 1))
            & direction.planes[plane];
        (suspected, changed) = (due, [0, changed[0]]);
        updates += nodes.count_ones() as usize;
        let shift = plane as isize * direction.forwards;
        // The nodes of a plane do not depend on each other. An odd one out is taken twice.
        while nodes != 0 {
            let first = nodes.trailing_zeros();
            nodes &= nodes - 1;
            let bits = [first, if nodes == 0 { first } else { nodes.trailing_zeros() }];
            nodes &= nodes.wrapping_sub(1);
            let places =
                each!(2, i => (direction.places[bits[i] as usize] as isize + shift) as usize);
            let outcomes = update::<V, F, 2>(tiles, limits, places, behind, &mut unsettled);
            for i in 0..2 {
                changed[0] |= u64::from(outcomes[i].0) << bits[i];
                undercutting[plane] |= u64::from(outcomes[i].1) << bits[i];
            }
        }
    }
    let unsettled = each!(3, axis => V::bits(unsettled[axis]));
    if unsettled != [0; 3] {
        *dirty = Dirty::behind::<F>(&undercutting, direction);
    }
    (updates, unsettled)
}
