//! The signs of a patch's values. A row along the first axis is a word, with a bit for each node.

use crate::grid::face::Face;
use crate::host::{memory, panic::raise};
use crate::scheme::lanes::{Vector, WIDTH};

/// A wall has no sign, and is not zero.
#[derive(Default)]
pub struct Signs {
    pub negative: Vec<u64>,
    pub positive: Vec<u64>,
    pub zero: Vec<u64>,
    /// For each axis, the nodes whose sign is the opposite of the next one's.
    pub crossed: [Vec<u64>; 3],
    /// The nodes with an edge that meets the contour, at a crossing or at a zero. It leaves out the outermost rows.
    pub meeting: Vec<u64>,
    /// Those with two crossed edges along one axis.
    film: Vec<u64>,
    pub has_film: bool,
    /// If so, every node has a sign.
    pub is_plain: bool,
    /// The rows from one node to the next along each axis.
    pitch: [usize; 3],
}

impl Signs {
    /// `values` holds `extents` nodes, and `stride` of them for each row.
    #[inline(always)]
    pub fn find<V: Vector>(&mut self, values: &[f64], extents: [usize; 3], stride: usize) {
        let (rows, zero, used) = (extents[1] * extents[2], V::splat(0.0), first_bits(extents[0]));
        let [x, y, z] = &mut self.crossed;
        for words in [
            &mut self.negative,
            &mut self.positive,
            &mut self.zero,
            &mut self.meeting,
            &mut self.film,
            x,
            y,
            z,
        ] {
            if words.len() < rows {
                *words = memory::filled(rows, 0).unwrap_or_else(|error| raise(error));
            }
        }
        let (negative, positive) = (&mut self.negative[..rows], &mut self.positive[..rows]);
        let values = &values[..rows * stride];
        self.is_plain = find_negative::<V>(values, stride, negative);
        for (negative, positive) in negative.iter_mut().zip(&mut *positive) {
            (*negative, *positive) = (*negative & used, !*negative & used);
        }
        self.zero[..rows].fill(0);
        if !self.is_plain {
            for (row, values) in values.chunks_exact(stride).enumerate() {
                positive[row] = used
                    & bits_where(
                        values,
                        #[inline(always)]
                        |values: V| zero.below(values),
                    );
                self.zero[row] = used
                    & bits_where(
                        values,
                        #[inline(always)]
                        |values: V| zero.equals(values),
                    );
            }
        }

        self.pitch = [0, 1, extents[1]];
        for (axis, crossed) in self.crossed.iter_mut().enumerate() {
            let (pitch, shift) = (self.pitch[axis], u32::from(axis == 0));
            let own = negative.iter().zip(&*positive);
            let next = negative[pitch..].iter().zip(&positive[pitch..]);
            for (crossed, (own, next)) in crossed.iter_mut().zip(own.zip(next)) {
                *crossed = own.0 & next.1 >> shift | own.1 & next.0 >> shift;
            }
        }
        self.find_meetings(rows, extents);
        self.find_films(rows, extents);
    }

    #[inline(always)]
    fn find_films(&mut self, rows: usize, extents: [usize; 3]) {
        let film = &mut self.film[..rows];
        film.iter_mut()
            .zip(&self.crossed[0])
            .for_each(|(film, crossed)| *film = crossed & crossed << 1);
        for axis in (1..3).filter(|&axis| extents[axis] > 1) {
            let (pitch, crossed) = (self.pitch[axis], &self.crossed[axis][..rows]);
            for (film, (below, above)) in
                film[pitch..].iter_mut().zip(crossed.iter().zip(&crossed[pitch..]))
            {
                *film |= below & above;
            }
        }
        // The last plane has no edges above it.
        let inner = rows - if extents[2] > 1 { extents[1] } else { 0 };
        self.has_film = film[..inner].iter().fold(0, |any, film| any | film) != 0;
    }

    /// The nodes of a row whose second neighbour along one of `dims` axes may lie in a film one node thick.
    #[inline(always)]
    pub fn facing_film(&self, row: usize, dims: usize) -> u64 {
        let across = |axis: usize| {
            let by = 2 * self.pitch[axis];
            if axis < dims {
                self.film[row - by] | self.film[row + by]
            } else {
                0
            }
        };
        self.film[row] << 2 | self.film[row] >> 2 | across(1) | across(2)
    }

    #[inline(always)]
    fn find_meetings(&mut self, rows: usize, extents: [usize; 3]) {
        let (meeting, zero) = (&mut self.meeting[..rows], &self.zero[..rows]);
        for (meeting, (crossed, zero)) in meeting.iter_mut().zip(self.crossed[0].iter().zip(zero)) {
            *meeting = crossed | crossed << 1 | zero << 1 | zero >> 1;
        }
        for axis in (1..3).filter(|&axis| extents[axis] > 1) {
            let (pitch, crossed) = (self.pitch[axis], &self.crossed[axis][..rows]);
            let (below, above) =
                (crossed.iter().zip(zero), crossed[pitch..].iter().zip(&zero[2 * pitch..]));
            for (meeting, (below, above)) in meeting[pitch..].iter_mut().zip(below.zip(above)) {
                *meeting |= below.0 | below.1 | above.0 | above.1;
            }
        }
    }

    #[inline(always)]
    pub fn signed(&self, row: usize) -> u64 {
        self.negative[row] | self.positive[row]
    }

    /// The nodes of a row whose edge to the next one along `axis` is crossed, or has a zero at an end.
    #[inline(always)]
    pub fn met_above(&self, row: usize, axis: usize) -> u64 {
        let next = self.zero[row + self.pitch[axis]] >> u32::from(axis == 0);
        self.crossed[axis][row] | self.zero[row] | next
    }

    /// The nodes of a row for which the edge that begins `from` steps beyond `face` is crossed.
    #[inline(always)]
    pub fn crossed_beyond(&self, row: usize, face: Face, from: isize) -> u64 {
        let (crossed, steps) = (&self.crossed[face.axis()], face.side().pick(-from - 1, from));
        match face.axis() {
            0 if steps >= 0 => crossed[row] >> steps,
            0 => crossed[row] << -steps,
            axis => crossed[row.wrapping_add_signed(steps * self.pitch[axis] as isize)],
        }
    }
}

/// The lowest `count` bits, up to all 64.
#[inline(always)]
pub fn first_bits(count: usize) -> u64 {
    ((1u128 << count) - 1) as u64
}

/// A bit for each value of a row, which fills whole vectors.
#[inline(always)]
pub fn bits_where<V: Vector>(row: &[f64], mut holds: impl FnMut(V) -> V::Mask) -> u64 {
    let mut bits = 0;
    for (index, values) in row.chunks_exact(WIDTH).enumerate() {
        bits |= u64::from(V::bits(holds(V::load(values)))) << (WIDTH * index);
    }
    bits
}

/// Fills in a word for each row. Returns whether all values have a sign, even those that pad a row.
#[inline(always)]
fn find_negative<V: Vector>(values: &[f64], stride: usize, negative: &mut [u64]) -> bool {
    let zero = V::splat(0.0);
    let mut is_signed = zero.equals(zero);
    for (word, row) in negative.iter_mut().zip(values.chunks_exact(stride)) {
        // One zero or NaN shows in the product. If that underflows, the slower way is merely taken.
        let (pairs, odd) = (row.chunks_exact(2 * WIDTH), row.len() % (2 * WIDTH) != 0);
        let mut product = if odd { V::load(pairs.remainder()) } else { V::splat(1.0) };
        let mut bits = u64::from(V::bits(product.below(zero)));
        for values in pairs.rev() {
            let (low, high) = (V::load(values), V::load(&values[WIDTH..]));
            let byte = V::bits(low.below(zero)) | V::bits(high.below(zero)) << WIDTH;
            (bits, product) = (bits << (2 * WIDTH) | u64::from(byte), product * (low * high));
        }
        *word = bits;
        is_signed &= zero.below(product.abs());
    }
    V::bits(is_signed) == (1 << WIDTH) - 1
}
