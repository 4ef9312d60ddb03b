//! Finds the triangles that share an edge, or the segments that share an end.
//!
//! Points and edges are known by 64-bit hashes of their coordinates, so no vertex numbers are needed.

use crate::error::Result;
use crate::host::memory::{self, Buffer, Zeroed};
use crate::host::team::{lock, Team};
use crate::surface::{tree::Tree, Point};
use std::sync::Mutex;

/// The leaves that one thread takes at a time.
const RUN: usize = 256;
/// Edges are sorted in heaps of about this many, which stay in the cache.
const HEAP: usize = 1024;

/// Stirs `value` into a hash. The constant is 2⁶⁴ over the golden ratio.
#[inline(always)]
fn stir(hash: u64, value: u64) -> u64 {
    let product = u128::from(hash.rotate_left(23) ^ value ^ 1 << 62) * 0x9e37_79b9_7f4a_7c15;
    ((product >> 64) as u64 ^ product as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

#[inline(always)]
pub fn hash(points: &[Point]) -> u64 {
    points.as_flattened().iter().fold(1, |hash, x| stir(hash, x.to_bits()))
}

/// A vertex: the hash of a point, and the periodic image of that point which it is.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Name {
    pub hash: u64,
    /// The differences of these numbers stand for those of the images.
    pub image: i64,
}

impl Name {
    #[inline(always)]
    pub fn of(point: Point) -> Self {
        Self { hash: hash(&[point]), image: 0 }
    }
}

/// One triangle's use of an edge.
#[derive(Clone, Copy)]
pub struct Edge {
    /// It is the same for all periodic images.
    pub key: u64,
    pub triangle: u32,
    /// The edge runs from this corner to the next.
    pub corner: u8,
    /// 1 or −1, by the way that the sorted corners pass it. It is 0 for a number that no triangle has.
    pub way: i8,
}

// SAFETY: it holds only numbers.
unsafe impl Zeroed for Edge {}

#[inline(always)]
fn key_and_way(from: Name, to: Name) -> (u64, i8) {
    let (first, second, way) = if from < to { (from, to, 1) } else { (to, from, -1) };
    let images = second.image.wrapping_sub(first.image) as u64;
    (stir(first.hash, second.hash.wrapping_add(images)), way)
}

/// All uses of all edges. Those of one edge are neighbours.
pub fn sorted(
    tree: &Tree,
    name: impl Fn(Point) -> Name + Sync,
    team: &Team,
) -> Result<Buffer<Edge>> {
    let (ndim, per_leaf) = (tree.ndim, tree.ndim * tree.end() / tree.leaves.len().max(1));
    let mut edges = Buffer::<Edge>::dense(ndim * tree.end())?;
    team.for_each_run(&mut edges, RUN * per_leaf.max(1), |first, run| {
        let leaves = first / per_leaf..(first + run.len()) / per_leaf;
        for number in leaves.flat_map(|leaf| tree.numbers_in(leaf)) {
            let names = tree.triangle(number).corners.map(&name);
            for corner in 0..ndim {
                let (key, way) = match ndim {
                    3 => key_and_way(names[corner], names[(corner + 1) % 3]),
                    _ => (names[corner].hash, [-1, 1][corner]),
                };
                run[ndim * number + corner - first] =
                    Edge { key, triangle: number as u32, corner: corner as u8, way };
            }
        }
    });
    sort(&edges, team)
}

/// Deals the edges out to heaps by their keys' first bits, and sorts each heap.
fn sort(edges: &[Edge], team: &Team) -> Result<Buffer<Edge>> {
    let bits = (edges.len() / HEAP).clamp(2, HEAP).ilog2();
    let (heap_of, used) =
        (|edge: &Edge| (edge.key >> (64 - bits)) as usize, |edge: &&Edge| edge.way != 0);
    let mut counts = memory::filled(1 << bits, 0)?;
    edges.iter().filter(used).for_each(|edge| counts[heap_of(edge)] += 1);
    let mut places = counts.clone();
    let total =
        places.iter_mut().fold(0, |before, place| before + std::mem::replace(place, before));
    let mut sorted = Buffer::<Edge>::dense(total)?;
    for edge in edges.iter().filter(used) {
        sorted[places[heap_of(edge)]] = *edge;
        places[heap_of(edge)] += 1;
    }
    let rest = Mutex::new((counts.iter(), &mut sorted[..]));
    team.for_each(counts.len(), |_, _| {
        let mut guard = lock(&rest);
        let count = guard.0.next().map_or(0, |&count| count);
        let (heap, others) = std::mem::take(&mut guard.1).split_at_mut(count);
        guard.1 = others;
        drop(guard);
        heap.sort_unstable_by_key(|edge| edge.key);
    });
    Ok(sorted)
}
