//! Makes a soup of triangles face one way: repeats count once, and each connected sheet faces as most
//! of its triangles do.
//!
//! Points and edges are known by 64-bit hashes of their coordinates, so nothing has to be welded.

use super::tree::Tree;
use super::triangle::{Triangle, EDGES};
use super::Point;
use crate::error::Result;
use crate::host::{memory, team::Team};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// The triangles that one thread takes at a time.
const RUN: usize = 4096;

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

/// The edges of a triangle or the ends of a segment, each with the way that the sorted corners pass it.
#[inline(always)]
fn rim(triangle: &Triangle, ndim: usize) -> impl Iterator<Item = (u64, i8)> {
    let points = triangle.corners.map(|corner| hash(&[corner]));
    let parts = match ndim {
        3 => EDGES.map(|[from, to]| {
            (stir(stir(0, points[from]), points[to]), if to == from + 1 { 1 } else { -1 })
        }),
        _ => [(points[0], -1), (points[1], 1), (0, 0)],
    };
    parts.into_iter().take(ndim)
}

/// Whether every edge is passed as often one way as the other, when the triangles have these facings.
pub fn is_closed(tree: &Tree, facing: impl Fn(usize) -> i8 + Sync, team: &Team) -> bool {
    let total = AtomicU64::new(0);
    team.for_each(tree.len.div_ceil(RUN), |_, run| {
        let mut sum = 0u64;
        for number in run * RUN..tree.len.min((run + 1) * RUN) {
            for (edge, way) in rim(&tree.triangle(number), tree.ndim) {
                sum = sum.wrapping_add(edge.wrapping_mul((way * facing(number)) as u64));
            }
        }
        total.fetch_add(sum, Relaxed);
    });
    total.into_inner() == 0
}

/// Whether a leaf holds one triangle twice. A whole body that is repeated stays closed, but shows so.
pub fn has_twins(tree: &Tree, team: &Team) -> bool {
    let found = AtomicBool::new(false);
    team.for_each(tree.leaves.len(), |_, leaf| {
        let (corners, count) = (&tree.leaves[leaf].corners, tree.numbers_in(leaf).len());
        let same = |i: usize, j: usize| {
            corners.as_flattened().iter().rev().all(|lanes| lanes[i] == lanes[j])
        };
        if (0..count).any(|i| (0..i).any(|j| same(i, j))) {
            found.store(true, Relaxed);
        }
    });
    found.into_inner()
}

/// Sets of connected triangles. Each triangle knows one nearer to its set's root, and whether the two
/// must have equal facings (1) or opposite ones (−1).
struct Sheets(Vec<(u32, i8)>);

impl Sheets {
    fn root(&mut self, mut number: usize) -> (usize, i8) {
        let mut relation = 1;
        loop {
            let (parent, to_parent) = self.0[number];
            if parent as usize == number {
                return (number, relation);
            }
            // Skipping the parent keeps the paths short.
            let (next, onward) = self.0[parent as usize];
            self.0[number] = (next, to_parent * onward);
            (number, relation) = (next as usize, relation * to_parent * onward);
        }
    }

    fn join(&mut self, first: usize, second: usize, relation: i8) {
        let ((a, to_a), (b, to_b)) = (self.root(first), self.root(second));
        if a != b {
            self.0[a.max(b)] = (a.min(b) as u32, to_a * relation * to_b);
        }
    }
}

/// For the first of each set of equal triangles, how most of them face: 0 if as many face each way.
fn votes(tree: &Tree) -> Result<Vec<Option<i8>>> {
    let mut keys = memory::filled(tree.len, (0, 0))?;
    for (number, key) in keys.iter_mut().enumerate() {
        *key = (hash(&tree.triangle(number).corners), number);
    }
    keys.sort_unstable();
    let mut votes = memory::filled(tree.len, None)?;
    for equals in keys.chunk_by(|a, b| a.0 == b.0) {
        let net: i64 = equals.iter().map(|key| i64::from(tree.triangle(key.1).facing)).sum();
        votes[equals[0].1] = Some(net.signum() as i8);
    }
    Ok(votes)
}

/// What is known of one sheet.
#[derive(Clone, Copy, Default)]
struct Tally {
    /// For facing as the root's sorted corners do, less those against.
    votes: i64,
    /// Whether some triangle is not cancelled by a twin, and whether the sheet has a border.
    one_sided: bool,
    bordered: bool,
}

/// Each triangle's facing, or 0 if it is not to count.
pub fn facings(tree: &Tree) -> Result<Vec<i8>> {
    let votes = votes(tree)?;
    let counted = || (0..tree.len).filter(|&number| votes[number].is_some());
    let mut edges: Vec<(u64, u32, i8)> = Vec::new();
    memory::reserve(&mut edges, tree.ndim * tree.len)?;
    for number in counted() {
        edges.extend(
            rim(&tree.triangle(number), tree.ndim).map(|(edge, way)| (edge, number as u32, way)),
        );
    }
    edges.sort_unstable_by_key(|edge| edge.0);

    let mut sheets = Sheets(memory::filled(tree.len, (0, 1))?);
    sheets.0.iter_mut().zip(0..).for_each(|(link, number)| link.0 = number);
    let mut tallies = memory::filled(tree.len, Tally::default())?;
    for shared in edges.chunk_by(|a, b| a.0 == b.0) {
        if let [first, second] = shared {
            sheets.join(first.1 as usize, second.1 as usize, -first.2 * second.2);
        }
    }
    for edge in edges.chunk_by(|a, b| a.0 == b.0).filter(|shared| shared.len() != 2).flatten() {
        tallies[sheets.root(edge.1 as usize).0].bordered = true;
    }
    for number in counted() {
        let ((root, relation), vote) = (sheets.root(number), votes[number].unwrap_or(0));
        tallies[root].votes += i64::from(relation * vote);
        tallies[root].one_sided |= vote != 0;
    }

    let mut facings = memory::filled(tree.len, 0)?;
    for number in counted() {
        let (root, relation) = sheets.root(number);
        let Tally { votes, one_sided, bordered } = tallies[root];
        // A two-sided sheet with a border is the wall between two bodies that touch.
        if one_sided || !bordered {
            facings[number] = relation
                * if votes == 0 { tree.triangle(root).facing } else { votes.signum() as i8 };
        }
    }
    Ok(facings)
}
