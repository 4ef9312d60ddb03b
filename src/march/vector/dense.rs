//! One Gauss-Seidel sweep over all nodes of a batch, with a block in each lane. It is the fastest way
//! through blocks in which most nodes change.

use super::ahead::Ahead;
use super::dirty::{Direction, Dirty, PLANES};
use super::tile::{place, Tiled, Tiles};
use super::update::{accept, apply_rule, size, Limits, Together};
use crate::grid::block::edge;
use crate::grid::block::MOST_NODES;
use crate::scheme::lanes::{each, Packed};
use crate::scheme::metric::Form;
use crate::scheme::stage::stage;

/// The nodes of a block, plane by plane.
struct Order {
    places: [Together; MOST_NODES],
    /// Each node's bit in the word of its plane.
    bits: [u64; MOST_NODES],
    /// Where each plane begins.
    starts: [usize; PLANES + 1],
}

impl Order {
    const fn new(dims: usize) -> Self {
        let (places, bits) = ([Together(0); MOST_NODES], [0; MOST_NODES]);
        let (mut this, edge) = (Self { places, bits, starts: [0; PLANES + 1] }, edge(dims));
        let (mut plane, mut count) = (0, 0);
        while plane < PLANES {
            let mut bit = 0;
            while bit < edge.pow(dims as u32 - 1) {
                let x = plane.wrapping_sub(bit % edge + bit / edge);
                if x < edge {
                    this.places[count] = Together(place(dims, bit * edge + x) as u16);
                    this.bits[count] = 1 << bit;
                    count += 1;
                }
                bit += 1;
            }
            plane += 1;
            this.starts[plane] = count;
        }
        this
    }
}

static ORDERS: [Order; 2] = [Order::new(2), Order::new(3)];

/// Sweeps with all axes rising. Leaves in `dirty` what each lane has still to do, and returns for each
/// lane the set of axes along which that lies backwards.
#[inline(always)]
pub fn sweep<V: Packed<W>, F: Form, const W: usize>(
    tiles: Tiles<V>,
    limits: Limits,
    dirty: &mut [Dirty; W],
    ahead: &mut Ahead,
) -> [usize; W] {
    stage!(V, {
        let (order, zero) = (&ORDERS[F::DIMS - 2], V::splat(0.0));
        // The changed nodes that lie below a neighbour which the sweep has passed and which can change.
        let (mut undercutting, mut unsettled) = ([[0.0; W]; PLANES + 2], [V::nowhere(); 3]);
        for plane in 0..=F::DIMS * (F::EDGE - 1) {
            let run = order.starts[plane]..order.starts[plane + 1];
            let (list, bits, mut word) = (&order.places[run.clone()], &order.bits[run], zero);
            apply_rule::<V, F, Together>(tiles, limits, list, ahead);
            for (index, (&nodes, &bit)) in list.iter().zip(bits).enumerate() {
                let change = accept::<V, F>(tiles, limits, nodes, index);
                let mut undercuts = V::nowhere();
                for axis in 0..F::DIMS {
                    let passed = usize::from(nodes.0) - F::STRIDE[axis];
                    let mut free = tiles.cost.get(passed);
                    if F::ORDER == 2 {
                        // The node beyond a fixed neighbour may use this one as its far value.
                        free = free.and_bits(tiles.cost.get(passed - F::STRIDE[axis]));
                    }
                    let below = change.below(size::<V, F>(tiles.time.get(passed)).greater(free));
                    unsettled[axis] |= below;
                    undercuts |= below;
                }
                word = word.or_bits(V::splat(f64::from_bits(bit)).only(undercuts));
            }
            undercutting[plane] = word.to_array();
        }
        let unsettled = each!(3, axis => V::bits(unsettled[axis]) as usize);
        let backwards = each!(W, lane => (0..3).map(|a| (unsettled[a] >> lane & 1) << a).sum());
        *dirty = [Dirty::NONE; W];
        for lane in (0..W).filter(|&lane| backwards[lane] != 0) {
            let planes = each!(PLANES + 2, plane => undercutting[plane][lane].to_bits());
            dirty[lane] = Dirty::behind::<F>(&planes, Direction::of::<F>(0));
        }
        backwards
    })
}
