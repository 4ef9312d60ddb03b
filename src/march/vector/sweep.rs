//! One Gauss-Seidel sweep over a batch: the innermost loop of the vector method.

use super::tile::{sweep_order, Shape, Tile, Tiles, HALO, LONGEST_EDGE};
use crate::grid::field::FAR;
use crate::scheme::lanes::{each, Group, Lanes, Vector};
use crate::scheme::metric::{Arm, Form};
use crate::scheme::rule::{solve, upwind, Side, Term};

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
fn fetch<V: Vector, const N: usize>(tile: Tile<V>, places: [usize; N], by: isize) -> Group<V, N> {
    Group(each!(N, i => tile.get(places[i].wrapping_add_signed(by))))
}

#[inline(always)]
fn side<V: Vector, F: Form, const N: usize>(
    time: Tile<V>,
    arms: &Arms<V>,
    places: [usize; N],
    (axis, side): (usize, usize),
) -> Side<Group<V, N>> {
    let by = crate::grid::towards(side) * F::STRIDE[axis] as isize;
    let arm = each!(N, i => {
        let index = if F::STRETCHED { places[i] / F::STRIDE[axis] % F::STRIDE[1] - HALO } else { 0 };
        &arms[axis][index % LONGEST_EDGE][side]
    });
    Side {
        near: fetch(time, places, by),
        far: fetch(time, places, F::ORDER as isize * by),
        arm: Arm {
            first: Group(each!(N, i => arm[i].first)),
            second: Group(each!(N, i => arm[i].second)),
            lean: Group(each!(N, i => arm[i].lean)),
        },
    }
}

#[inline(always)]
fn term<V: Vector, F: Form, const N: usize>(
    time: Tile<V>,
    arms: &Arms<V>,
    places: [usize; N],
    axis: usize,
) -> Term<Group<V, N>> {
    if axis >= F::DIMS {
        return Term::absent();
    }
    upwind::<_, F>(
        side::<V, F, N>(time, arms, places, (axis, 0)),
        side::<V, F, N>(time, arms, places, (axis, 1)),
    )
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
/// lies below a neighbour that the sweep has passed and that can still change.
#[inline(always)]
fn update<V: Vector, F: Form, const N: usize>(
    tiles: Tiles<V>,
    limits: &Limits<V>,
    places: [usize; N],
    behind: [isize; 3],
    unsettled: &mut [V::Mask; 3],
) {
    let terms = [
        term::<V, F, N>(tiles.time, limits.arms, places, 0),
        term::<V, F, N>(tiles.time, limits.arms, places, 1),
        term::<V, F, N>(tiles.time, limits.arms, places, 2),
    ];
    // A frozen node's NaN passes through all of this, and then counts as no change.
    let mut new = solve::<_, F>(terms, fetch(tiles.cost, places, 0));
    if limits.seeded {
        new = fetch(tiles.ceiling, places, 0).lesser(new);
    }
    if let Some(width) = limits.width {
        new = Group::select(Group::splat(width).below(new), Group::splat(FAR), new);
    }
    let old = fetch(tiles.time, places, 0);
    let same = new.same_or_nan(size::<_, F>(old));
    let stored =
        Group::select(same, old, if F::ORDER == 2 { new.xor_bits(old.sign()) } else { new });
    for i in 0..N {
        tiles.time.set(places[i], stored.0[i]);
    }
    let change = new.lesser(size::<_, F>(old)).freeze(same);
    for axis in 0..F::DIMS {
        let mut free = fetch(tiles.cost, places, behind[axis]);
        if F::ORDER == 2 {
            // The node beyond a fixed neighbour may use this one as its far value.
            free = free.and_bits(fetch(tiles.cost, places, 2 * behind[axis]));
        }
        let passed = size::<_, F>(fetch(tiles.time, places, behind[axis])).greater(free);
        for lanes in change.below(passed) {
            unsettled[axis] = V::either(unsettled[axis], lanes);
        }
    }
}

/// Sweeps with the axes in the bit set `reversed` running backwards. Returns, for each axis, the
/// lanes that need a sweep the other way along it.
#[inline(always)]
pub fn sweep<V: Vector, F: Form>(tiles: Tiles<V>, limits: &Limits<V>, reversed: usize) -> [u32; 3] {
    let behind =
        each!(3, axis => crate::grid::towards(reversed >> axis & 1) * F::STRIDE[axis] as isize);
    let mut unsettled = [V::splat(0.0).below(V::splat(0.0)); 3];
    for &[first, second] in sweep_order::<F>(reversed) {
        update::<V, F, 2>(tiles, limits, [first.into(), second.into()], behind, &mut unsettled);
    }
    each!(3, axis => V::bits(unsettled[axis]))
}
