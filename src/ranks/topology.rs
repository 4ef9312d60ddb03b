//! How the ranks' subdomains tile the whole grid.

use super::world::World;
use crate::error::{require, Cause, Error, Result};
use crate::grid::by_axis;
use crate::grid::face::{Face, Side, FACES};
use crate::grid::line::Line;
use crate::host::memory;
use std::sync::Arc;

/// What a rank tells the others when it attaches: its axes, its extents and its neighbours.
const RECORD: usize = 4 + FACES;

/// A rank's origin may be this share of a cell from where the others put it.
const ORIGIN_TOLERANCE: f64 = 0.01;

/// The ranks form a box. Along each of the caller's axes it is cut into slabs.
pub struct Topology {
    /// The nodes in each slab. On a periodic axis rank 0's slab comes first.
    slabs: [Vec<usize>; 3],
    /// This rank's slab on each axis.
    place: [usize; 3],
    pub periodic: [bool; 3],
}

fn mismatch(message: String) -> Error {
    Error::new(Cause::Mismatch, message)
}

/// Every rank's record.
struct Census<'a>(&'a [f64]);

impl Census<'_> {
    fn ranks(&self) -> usize {
        self.0.len() / RECORD
    }

    fn size(&self, rank: usize, axis: usize) -> usize {
        self.0[rank * RECORD + 1 + axis] as usize
    }

    fn neighbour(&self, rank: usize, face: Face) -> Option<usize> {
        let other = self.0[rank * RECORD + 4 + face.index()];
        (other >= 0.0).then_some(other as usize)
    }

    /// Checks that neighbours name each other and that their faces have the same extents.
    fn check_faces(&self, base: usize) -> Result<()> {
        for rank in 0..self.ranks() {
            let (axes, expected) = (self.0[rank * RECORD], self.0[0]);
            if axes != expected {
                return Err(mismatch(format!(
                    "rank {rank} has {axes} axes, but rank 0 has {expected}"
                )));
            }
            for face in Face::all(3) {
                let Some(other) = self.neighbour(rank, face) else { continue };
                if self.neighbour(other, face.opposite()) != Some(rank) {
                    return Err(mismatch(format!(
                        "rank {rank} has rank {other} as a neighbour on axis {}, but not the reverse",
                        face.axis() + base
                    )));
                }
                if let Some(a) =
                    (0..3).find(|&a| a != face.axis() && self.size(rank, a) != self.size(other, a))
                {
                    return Err(mismatch(format!(
                        "the face between rank {rank} and rank {other} does not match: they have \
                         {} and {} nodes along axis {}",
                        self.size(rank, a),
                        self.size(other, a),
                        a + base
                    )));
                }
            }
        }
        Ok(())
    }

    /// The ranks in line with rank 0 along `axis`, from the low end, and whether they form a ring.
    fn row(&self, axis: usize) -> (Vec<usize>, bool) {
        let walk = |from: usize, side: Side| {
            let next = move |&rank: &usize| {
                self.neighbour(rank, Face::new(axis, side)).filter(|&next| next != from)
            };
            std::iter::successors(Some(from), next)
        };
        let last = walk(0, Side::Low).last().unwrap_or(0);
        let ring = self.neighbour(last, Face::new(axis, Side::Low)).is_some();
        (walk(if ring { 0 } else { last }, Side::High).collect(), ring)
    }
}

impl Topology {
    /// The fewest nodes that a slab has.
    pub fn thinnest(&self, axis: usize) -> usize {
        self.slabs[axis].iter().copied().min().unwrap_or(1)
    }

    /// On all ranks together.
    pub fn nodes(&self, axis: usize) -> isize {
        self.slabs[axis].iter().sum::<usize>() as isize
    }

    /// Collective. `neighbours` holds a rank for each face, or a negative number.
    pub fn discover(
        world: World,
        ndim: usize,
        size: [usize; 3],
        neighbours: [i32; FACES],
        base: usize,
    ) -> Result<Self> {
        let mut own = [ndim as f64; RECORD];
        own[1..4].copy_from_slice(&size.map(|nodes| nodes as f64));
        own[4..].copy_from_slice(&neighbours.map(f64::from));
        let records = world.gather(&[own])?;
        // Every rank checks the same records, so all reach the same verdict.
        Self::from_census(&Census(records.as_flattened()), world.rank(), base).map_err(|error| {
            match error.cause {
                Cause::Mismatch => error.on_every_rank(),
                _ => error,
            }
        })
    }

    fn from_census(census: &Census, own_rank: usize, base: usize) -> Result<Self> {
        census.check_faces(base)?;
        let rows = by_axis(|axis| census.row(axis));
        let not_a_box =
            |rank: usize| mismatch(format!("the subdomains do not form a box at rank {rank}"));

        let mut places = memory::filled(census.ranks(), None)?;
        places[0] = Some(by_axis(|a| rows[a].0.iter().position(|&rank| rank == 0).unwrap_or(0)));
        let mut unvisited = vec![0];
        while let Some((rank, Some(place))) = unvisited.pop().map(|rank| (rank, places[rank])) {
            for face in Face::all(3) {
                let (row, ring) = &rows[face.axis()];
                let (next, count) = (place[face.axis()] as isize + face.step(), row.len() as isize);
                let mut expected = place;
                expected[face.axis()] = next.rem_euclid(count) as usize;
                match (census.neighbour(rank, face), *ring || (0..count).contains(&next)) {
                    (None, false) => {}
                    (Some(other), true) if places[other] == Some(expected) => {}
                    (Some(other), true) if places[other].is_none() => {
                        places[other] = Some(expected);
                        unvisited.push(other);
                    }
                    _ => return Err(not_a_box(rank)),
                }
            }
        }
        if let Some(rank) = places.iter().position(Option::is_none) {
            return Err(not_a_box(rank));
        }
        Ok(Self {
            slabs: by_axis(|a| rows[a].0.iter().map(|&rank| census.size(rank, a)).collect()),
            place: places[own_rank].unwrap_or_default(),
            periodic: by_axis(|a| rows[a].1),
        })
    }

    pub fn split(&self) -> [bool; 3] {
        by_axis(|axis| self.slabs[axis].len() > 1)
    }

    /// This rank's number, if they are counted along the first axis first.
    pub fn address(&self) -> usize {
        (0..3).rfold(0, |address, axis| address * self.slabs[axis].len() + self.place[axis])
    }

    /// The face on `axis` that leads to the rank with this address, unless that is in the same slab.
    pub fn towards(&self, address: usize, axis: usize) -> Option<Face> {
        let pitch: usize = self.slabs[..axis].iter().map(Vec::len).product();
        let (own, theirs) = (self.place[axis], address / pitch % self.slabs[axis].len());
        (own != theirs).then(|| Face::new(axis, if theirs < own { Side::Low } else { Side::High }))
    }

    /// Whether another rank lies beyond the face.
    pub fn remote(&self, face: Face) -> bool {
        let axis = face.axis();
        let end = face.side().pick(0, self.slabs[axis].len() - 1);
        self.split()[axis] && (self.periodic[axis] || self.place[axis] != end)
    }

    /// Collective: the whole of an axis, from each rank's part of it. Positions then round as they
    /// do in one process. `placed` says whether the job depends on the origins.
    pub fn whole_line(
        &self,
        world: World,
        axis: usize,
        own: &Line,
        placed: bool,
        base: usize,
    ) -> Result<Line> {
        let (slabs, place, name) = (&self.slabs[axis], self.place[axis], axis + base);
        require!(
            !own.flat || own.coordinates.is_some(),
            "the spacing of axis {name} is 0, but that axis continues on other ranks"
        );
        let mut firsts = vec![f64::INFINITY; slabs.len()];
        firsts[place] = own.position(0);
        world.minimum(&mut firsts)?;
        // A ring starts at its lowest position.
        let lowest = (0..slabs.len()).min_by(|&a, &b| firsts[a].total_cmp(&firsts[b]));
        let start = lowest.filter(|_| self.periodic[axis]).unwrap_or(0);
        let before = (start..).map(|slab| slab % slabs.len()).take_while(|&slab| slab != place);
        let offset: usize = before.map(|slab| slabs[slab]).sum();
        let size: usize = slabs.iter().sum();
        let mut line = Line {
            size: size as isize,
            offset: offset as isize,
            origin: firsts[start],
            ..own.clone()
        };

        let Some(part) = &own.coordinates else {
            // Ranks may all give the whole grid's origin in place of their own.
            let shared = firsts.iter().all(|&first| first == line.origin);
            let expected = if shared { line.origin } else { line.position(line.offset) };
            if placed && (own.origin - expected).abs() > ORIGIN_TOLERANCE * own.spacing {
                return Err(mismatch(format!(
                    "the origin on axis {name} is {}, but the other ranks put this subdomain at {expected}",
                    own.origin
                )));
            }
            return Ok(line);
        };
        let mut whole = memory::filled(size, f64::INFINITY)?;
        whole[offset..][..part.len()].copy_from_slice(part);
        world.minimum(&mut whole)?;
        let agrees = whole[offset..][..part.len()] == part[..];
        let continues = offset == 0 || whole[offset] - whole[offset - 1] >= crate::grid::SMALLEST;
        if !(agrees && continues) {
            return Err(mismatch(format!(
                "the coordinates on axis {name}, from {}, do not continue or match the neighbours'",
                part[0]
            )));
        }
        line.coordinates = Some(Arc::new(whole));
        Ok(line)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ranks in a plane: each one's two extents and four neighbours.
    fn tiling(ranks: &[([i32; 2], [i32; 4])], own_rank: usize) -> Result<Topology> {
        let record =
            |&([x, y], [a, b, c, d]): &([i32; 2], [i32; 4])| [2, x, y, 1, a, b, c, d, -1, -1];
        let records: Vec<f64> = ranks.iter().flat_map(record).map(f64::from).collect();
        Topology::from_census(&Census(&records), own_rank, 0)
    }

    fn complaint(ranks: &[([i32; 2], [i32; 4])]) -> String {
        tiling(ranks, 0).err().expect("the tiling is wrong").message
    }

    #[test]
    fn slabs_are_found_in_order_whatever_the_ranks_numbers() {
        let row = [([5, 4], [2, 1, -1, -1]), ([6, 4], [0, -1, -1, -1]), ([7, 4], [-1, 0, -1, -1])];
        let last = tiling(&row, 1).unwrap();
        assert_eq!(
            (&last.slabs[0][..], last.place, last.periodic),
            (&[7, 5, 6][..], [2, 0, 0], [false; 3])
        );
        assert_eq!(Face::of_axis(0).map(|face| last.remote(face)), [true, false]);
    }

    #[test]
    fn a_ring_is_periodic_and_a_ring_of_one_is_not_split() {
        let rings = tiling(&[([5, 4], [1, 1, 0, 0]), ([6, 4], [0, 0, 1, 1])], 0).unwrap();
        assert_eq!((rings.periodic, rings.split()), ([true, true, false], [true, false, false]));
    }

    #[test]
    fn subdomains_that_do_not_tile_a_box_are_named() {
        assert!(
            complaint(&[([5, 4], [-1, 1, -1, -1]), ([5, 4], [-1; 4])]).contains("not the reverse")
        );
        assert!(complaint(&[([5, 4], [-1, 1, -1, -1]), ([5, 3], [0, -1, -1, -1])])
            .contains("4 and 3 nodes"));
        assert!(complaint(&[([5, 4], [-1; 4]); 2]).contains("box at rank 1"));
        let corner =
            [([4, 4], [-1, 1, -1, 2]), ([4, 4], [0, -1, -1, -1]), ([4, 4], [-1, -1, 0, -1])];
        assert!(complaint(&corner).contains("do not form a box"));
    }
}
