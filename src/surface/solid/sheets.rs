//! Joins triangles into sheets across their edges, and makes each sheet face as most of its triangles do.

use super::{edges::Edge, links::Links};
use crate::error::{require, Result};
use crate::host::memory::{self, push};
use crate::surface::{tree::Tree, Bounds};

#[derive(Clone, Copy, Default)]
pub struct Sheet {
    pub triangles: usize,
    /// For facing as its first triangle's sorted corners do, less those against.
    votes: i64,
    /// Whether some triangle is not cancelled by a twin, and whether some has an area.
    one_sided: bool,
    has_area: bool,
    /// Whether it has an edge that is not shared by just two triangles, and one that only one has.
    bordered: bool,
    loose: bool,
    /// The sum of its edges' keys, each with the sign of the way that it is passed.
    rim: u64,
}

impl Sheet {
    /// Whether it passes each of its edges as often one way as the other.
    pub fn is_closed(&self) -> bool {
        self.rim == 0
    }

    /// Whether as many of its triangles faced one way as the other.
    pub fn is_tied(&self) -> bool {
        self.votes == 0
    }

    /// A two-sided sheet with a border is the wall between two bodies that touch. A filler that closes
    /// nothing would open the body that it lies on.
    pub fn counts(&self) -> bool {
        (self.one_sided || !self.bordered) && (self.has_area || !self.loose)
    }
}

pub struct Sheets {
    pub list: Vec<Sheet>,
    /// By triangle: its sheet's place in the list, and its facing, or 0 if it is not to count.
    pub sheet_of: Vec<u32>,
    pub facings: Vec<i8>,
}

/// The uses of each edge.
pub fn shared(edges: &[Edge]) -> impl Iterator<Item = &[Edge]> {
    edges.chunk_by(|a, b| a.key == b.key)
}

impl Sheets {
    pub fn new(tree: &Tree, edges: &[Edge]) -> Result<Self> {
        require!(tree.end() <= u32::MAX as usize, "the surface has too many triangles for a sign");
        // Joins that follow the tree's order stay in the cache, so each triangle first notes its neighbours.
        let mut neighbours = memory::filled(tree.end(), [(0, 0); 3])?;
        let mut borders = Vec::new();
        for uses in shared(edges) {
            match uses {
                [first, second] => {
                    neighbours[first.triangle as usize][usize::from(first.corner)] =
                        (second.triangle, -first.way * second.way)
                }
                _ => uses.iter().for_each(|edge| push(&mut borders, edge)),
            }
        }
        let (mut links, has_parted) = Links::new(tree, &mut neighbours, &borders)?;
        let mut sheets = Self::tallied(tree, &mut links)?;
        if has_parted {
            let is_parted =
                |edge: &Edge| neighbours[edge.triangle as usize][usize::from(edge.corner)].1 == 0;
            let parted = shared(edges).filter(|uses| uses.len() == 2 && is_parted(&uses[0]));
            parted.flatten().for_each(|edge| push(&mut borders, edge));
        }
        for uses in borders.chunk_by(|a, b| a.key == b.key) {
            for edge in uses {
                let sheet = &mut sheets.list[sheets.sheet_of[edge.triangle as usize] as usize];
                (sheet.bordered, sheet.loose) = (true, sheet.loose || uses.len() == 1);
                let way = edge.way * sheets.facings[edge.triangle as usize];
                sheet.rim = sheet.rim.wrapping_add(edge.key.wrapping_mul(way as u64));
            }
        }
        for (number, neighbours) in neighbours.iter().enumerate() {
            // A sheet like Möbius's band cannot face one way.
            let clashes = |&(other, relation): &(u32, i8)| {
                sheets.facings[number] * relation * sheets.facings[other as usize] < 0
            };
            if neighbours.iter().any(clashes) {
                sheets.list[sheets.sheet_of[number] as usize].rim |= 1;
            }
        }
        sheets.turn(tree, |_, sheet| match sheet.counts() {
            true => {
                if sheet.votes < 0 {
                    -1
                } else {
                    1
                }
            }
            false => 0,
        });
        Ok(sheets)
    }

    /// Each sheet faces as its first triangle's sorted corners do.
    fn tallied(tree: &Tree, links: &mut Links) -> Result<Self> {
        let (mut sheet_of, mut facings) =
            (memory::filled(tree.end(), 0)?, memory::filled(tree.end(), 0)?);
        let mut list = Vec::new();
        for number in tree.numbers() {
            let (root, relation) = links.root(number);
            if root == number {
                sheet_of[root] = list.len() as u32;
                push(&mut list, Sheet::default());
            }
            (sheet_of[number], facings[number]) = (sheet_of[root], relation);
            let (sheet, vote) = (&mut list[sheet_of[root] as usize], tree.facing(number));
            sheet.triangles += 1;
            sheet.votes += i64::from(relation * vote);
            sheet.one_sided |= vote != 0;
            sheet.has_area = sheet.has_area || tree.triangle(number).normal(tree.ndim) != [0.0; 3];
        }
        Ok(Self { list, sheet_of, facings })
    }

    /// Multiplies the facings by a factor for each sheet, which follows from its place and itself.
    pub fn turn(&mut self, tree: &Tree, factor: impl Fn(usize, &Sheet) -> i8) {
        for number in tree.numbers() {
            let place = self.sheet_of[number] as usize;
            self.facings[number] *= factor(place, &self.list[place]);
        }
    }

    /// The bounds of the sheet that covers the most across an axis.
    pub fn widest(&self, tree: &Tree, axis: usize) -> Result<Bounds> {
        let mut all = memory::filled(self.list.len(), Bounds::NONE)?;
        for number in tree.numbers() {
            let bounds = &mut all[self.sheet_of[number] as usize];
            *bounds = bounds.hull(&tree.triangle(number).bounds());
        }
        let cover = |bounds: &Bounds| {
            let across = (0..tree.ndim).filter(|&a| a != axis);
            across.map(|a| bounds.high[a] - bounds.low[a]).product::<f64>()
        };
        Ok(all.into_iter().max_by_key(|bounds| cover(bounds).to_bits()).unwrap_or(tree.bounds))
    }

    /// Whether the sheets together pass each edge as often one way as the other.
    pub fn are_closed(&self, edges: &[Edge]) -> bool {
        self.list.iter().all(|sheet| sheet.is_closed())
            || shared(edges).all(|uses| self.is_closed_at(uses))
    }

    pub fn is_closed_at(&self, uses: &[Edge]) -> bool {
        let way = |edge: &Edge| i64::from(edge.way * self.facings[edge.triangle as usize]);
        uses.iter().map(way).sum::<i64>() == 0
    }
}
