//! Decides which neighbours belong to one sheet.
//!
//! Two that face the same way always do. Two that do not may be a fault in one sheet. But they may also be two
//! houses that share a corner, or a house on the ground's rim, and then neither must be turned.

use super::edges::Edge;
use crate::error::Result;
use crate::host::memory::{self, push};
use crate::scheme::vectors::dot;
use crate::surface::tree::Tree;

/// The cosines of the angles between two triangles at which they lie on each other, and nearly go on as one.
const FOLDED: f64 = 1.0 - 1e-6;
const BLUNT: f64 = -0.5;

/// The other triangle at an edge, and whether the two must have equal facings (1) or opposite ones (−1). Of
/// each pair only one has this, and otherwise the relation is 0.
pub type Neighbour = (u32, i8);

/// Sets of connected triangles. Each triangle knows one nearer to its set's root, and whether the two
/// must have equal facings (1) or opposite ones (−1). The root has the set's lowest number.
pub struct Links(Vec<(u32, i8)>);

impl Links {
    pub fn root(&mut self, mut number: usize) -> (usize, i8) {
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

    /// `borders` are the uses of the edges that are not shared by just two. It forgets the neighbours that
    /// it leaves apart, and says whether there may be some.
    pub fn new(
        tree: &Tree,
        neighbours: &mut [[Neighbour; 3]],
        borders: &[&Edge],
    ) -> Result<(Self, bool)> {
        let (mut links, mut clashes) = (Self(memory::filled(tree.end(), (0, 1))?), Vec::new());
        links.0.iter_mut().zip(0..).for_each(|(link, number)| link.0 = number);
        for (number, neighbours) in neighbours.iter().enumerate() {
            for (corner, &(other, relation)) in
                neighbours.iter().enumerate().filter(|pair| pair.1 .1 != 0)
            {
                match relation * tree.facing(number) * tree.facing(other as usize) {
                    -1 => push(&mut clashes, (number, corner)),
                    _ => links.join(number, other as usize, relation),
                }
            }
        }
        if clashes.is_empty() {
            return Ok((links, false));
        }

        // By root: the edges of a patch's rim at which it clashes, less its others.
        let mut surplus = memory::filled(tree.end(), 0i64)?;
        let is_party_wall = |edge: &&Edge| tree.facing(edge.triangle as usize) == 0;
        for uses in
            borders.chunk_by(|a, b| a.key == b.key).filter(|uses| !uses.iter().any(is_party_wall))
        {
            uses.iter().for_each(|edge| surplus[links.root(edge.triangle as usize).0] -= 1);
        }
        let mut roots_and_angles = Vec::new();
        for &(number, corner) in &clashes {
            let (other, relation) = neighbours[number][corner];
            let other = other as usize;
            let (roots, cosine) =
                ([number, other].map(|at| links.root(at).0), cosine(tree, number, other, relation));
            roots.iter().for_each(|&root| surplus[root] += if cosine > FOLDED { -1 } else { 1 });
            push(&mut roots_and_angles, (roots, cosine));
        }
        for ((number, corner), (roots, cosine)) in clashes.into_iter().zip(roots_and_angles) {
            let (other, relation) = &mut neighbours[number][corner];
            // In a plane, two houses are enough to meet both ends of the ground.
            let surrounded = roots.iter().filter(|&&root| surplus[root] > 0).count();
            match cosine < BLUNT
                || (cosine <= FOLDED && surrounded >= if tree.ndim == 3 { 1 } else { 2 })
            {
                true => links.join(number, *other as usize, *relation),
                false => *relation = 0,
            }
        }
        Ok((links, true))
    }
}

/// Of the angle between two triangles at their edge, or between two segments at their end. One that has no
/// area goes on as one with any.
fn cosine(tree: &Tree, number: usize, other: usize, relation: i8) -> f64 {
    let [own, theirs] = [number, other].map(|at| tree.triangle(at).normal(tree.ndim));
    match own == [0.0; 3] || theirs == [0.0; 3] {
        true => -1.0,
        false => -f64::from(relation) * dot(own, theirs),
    }
}
