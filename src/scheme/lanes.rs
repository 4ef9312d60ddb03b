//! Lane types: one number, or several that go through the same operations. Every operation
//! rounds alike on all of them, NaN included, and none is fused.

/// `[body; N]` for each index, without a closure: one would not inherit the instruction set.
macro_rules! each {
    ($count:expr, $index:ident => $body:expr) => {{
        let $index = 0;
        let mut all = [$body; $count];
        for $index in 1..$count {
            all[$index] = $body;
        }
        all
    }};
}
pub(crate) use each;

pub trait Lanes: Copy {
    type Mask: Copy;

    fn splat(value: f64) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn div(self, other: Self) -> Self;
    /// The smaller, or `other` if either is NaN.
    fn lesser(self, other: Self) -> Self;
    /// The larger, or `other` if either is NaN.
    fn greater(self, other: Self) -> Self;
    fn and_bits(self, other: Self) -> Self;
    fn or_bits(self, other: Self) -> Self;
    fn xor_bits(self, other: Self) -> Self;
    fn root(self) -> Self;
    /// The next number above a non-negative one; NaN above infinity.
    fn successor(self) -> Self;

    fn below(self, other: Self) -> Self::Mask;
    /// False if either is NaN. valgrind gets the predicates wrong that are true for NaN.
    fn equals(self, other: Self) -> Self::Mask;
    /// False if either is NaN.
    fn at_most(self, other: Self) -> Self::Mask;
    fn both(first: Self::Mask, second: Self::Mask) -> Self::Mask;
    fn either(first: Self::Mask, second: Self::Mask) -> Self::Mask;
    /// The first, but not the second.
    fn unless(first: Self::Mask, second: Self::Mask) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    /// Zero where the mask is false.
    fn only(self, mask: Self::Mask) -> Self;
    /// `FROZEN` where the mask is true.
    fn freeze(self, mask: Self::Mask) -> Self;

    #[inline(always)]
    fn nowhere() -> Self::Mask {
        Self::splat(0.0).below(Self::splat(0.0))
    }

    #[inline(always)]
    fn is_finite(self) -> Self::Mask {
        self.magnitude().below(Self::splat(f64::INFINITY))
    }

    #[inline(always)]
    fn negated(self) -> Self {
        self.xor_bits(Self::splat(-0.0))
    }

    /// Within the limits; the lower one if it is NaN.
    #[inline(always)]
    fn between(self, low: Self, high: Self) -> Self {
        self.greater(low).lesser(high)
    }

    /// The whole number at or below a small one.
    #[inline(always)]
    fn rounded_down(self) -> Self {
        let nearest = self.add(Self::splat(WHOLE)).sub(Self::splat(WHOLE));
        nearest.sub(Self::splat(1.0).only(self.below(nearest)))
    }

    #[inline(always)]
    fn sign(self) -> Self {
        self.and_bits(Self::splat(-0.0))
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.and_bits(Self::splat(f64::from_bits(u64::MAX >> 1)))
    }
}

/// Beside this number there is no room for a fraction.
const WHOLE: f64 = 1.5 * (1u64 << 52) as f64;
/// The NaN with every bit set.
pub const FROZEN: f64 = f64::from_bits(u64::MAX);

/// A lane type with several lanes, laid out as an array of them.
pub trait Wide: Lanes {
    const WIDTH: usize;
    /// One bit a lane.
    fn bits(mask: Self::Mask) -> u32;
    /// Runs `body`, which must be inlined, as a function of its own with this type's instructions.
    fn compiled<T>(body: impl FnOnce() -> T) -> T;
}

/// Evaluates `$body` in a function of its own, which takes copies of what it uses. A long kernel that
/// is cut into such steps compiles faster, and a profile tells them apart.
macro_rules! apart {
    ($lanes:ty, $body:expr) => {
        <$lanes>::compiled(
            #[inline(always)]
            move || $body,
        )
    };
}
pub(crate) use apart;

/// The most lanes of any.
pub const MOST_LANES: usize = 8;
/// The lanes of a `Vector`.
pub const WIDTH: usize = 4;

/// A lane type with four lanes. The starts and the extension use no other, since the order of some of
/// their sums follows the lanes.
pub trait Vector: Packed<WIDTH> {
    /// The first `WIDTH` values.
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self::from_array(values[..WIDTH].try_into().expect("the slice has that length"))
    }

    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        values[..WIDTH].copy_from_slice(&self.to_array());
    }

    /// One lane of a vector in memory, in all lanes.
    #[inline(always)]
    fn splat_lane(vector: &Self, lane: usize) -> Self {
        // SAFETY: a vector is laid out as an array of its lanes.
        Self::splat(unsafe { &*std::ptr::from_ref(vector).cast::<[f64; WIDTH]>() }[lane])
    }

    /// Small whole numbers, as integers.
    #[inline(always)]
    fn whole_numbers(self) -> [isize; WIDTH] {
        // The sum has them in its last bits.
        let sums = self.add(Self::splat(WHOLE)).to_array();
        each!(WIDTH, i => sums[i].to_bits() as i32 as isize)
    }

    /// The rows of a square matrix from its columns.
    fn transposed(vectors: [Self; WIDTH]) -> [Self; WIDTH];

    /// In each lane the sum (a + b) + (c + d) of one vector's lanes.
    #[inline(always)]
    fn sums(vectors: [Self; WIDTH]) -> Self {
        let [a, b, c, d] = Self::transposed(vectors);
        a.add(b).add(c.add(d))
    }
}

/// The way in and out of a lane type whose width is `W`.
pub trait Packed<const W: usize>: Wide {
    fn from_array(values: [f64; W]) -> Self;
    fn to_array(self) -> [f64; W];

    /// For each vector, the bits that are set in any of its lanes.
    #[inline(always)]
    fn unions(vectors: [Self; 6]) -> [u64; 6] {
        let mut unions = [0; 6];
        for (union, vector) in unions.iter_mut().zip(vectors) {
            *union = vector.to_array().iter().fold(0, |union, lane| union | lane.to_bits());
        }
        unions
    }

    /// Reads two adjacent numbers for each lane: all the first ones, and all the second.
    ///
    /// # Safety
    /// Each pointer must be valid for two reads.
    unsafe fn load_pairs(from: [*const f64; W]) -> (Self, Self);

    /// The inverse of `load_pairs`.
    ///
    /// # Safety
    /// Each pointer must be valid for two writes.
    unsafe fn store_pairs(to: [*mut f64; W], first: Self, second: Self);
}

/// Defines always-inlined methods from a list of signatures and expressions.
macro_rules! inlined {
    ($(fn $name:ident($($argument:tt)*) -> $result:ty = $body:expr;)*) => {
        $(#[inline(always)] fn $name($($argument)*) -> $result { $body })*
    };
}
#[cfg(target_arch = "x86_64")]
pub(super) use inlined;

impl Lanes for f64 {
    type Mask = bool;
    inlined! {
        fn splat(value: f64) -> Self = value;
        fn add(self, other: Self) -> Self = self + other;
        fn sub(self, other: Self) -> Self = self - other;
        fn mul(self, other: Self) -> Self = self * other;
        fn div(self, other: Self) -> Self = self / other;
        fn lesser(self, other: Self) -> Self = if self < other { self } else { other };
        fn greater(self, other: Self) -> Self = if self > other { self } else { other };
        fn and_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() & other.to_bits());
        fn or_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() | other.to_bits());
        fn xor_bits(self, other: Self) -> Self = f64::from_bits(self.to_bits() ^ other.to_bits());
        fn root(self) -> Self = self.sqrt();
        fn successor(self) -> Self = f64::from_bits(self.to_bits().wrapping_add(1));
        fn below(self, other: Self) -> bool = self < other;
        fn equals(self, other: Self) -> bool = self == other;
        fn at_most(self, other: Self) -> bool = self <= other;
        fn both(first: bool, second: bool) -> bool = first & second;
        fn either(first: bool, second: bool) -> bool = first | second;
        fn unless(first: bool, second: bool) -> bool = first & !second;
        fn select(mask: bool, yes: Self, no: Self) -> Self = if mask { yes } else { no };
        fn only(self, mask: bool) -> Self = if mask { self } else { 0.0 };
        fn freeze(self, mask: bool) -> Self = if mask { FROZEN } else { self };
    }
}

/// `N` values of a lane type, as one. Over `f64` it is the portable vector, which the compiler
/// turns into SSE2 or NEON.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Group<L, const N: usize>(pub [L; N]);

impl<L: Lanes, const N: usize> Lanes for Group<L, N> {
    type Mask = [L::Mask; N];
    inlined! {
        fn splat(value: f64) -> Self = Self([L::splat(value); N]);
        fn add(self, other: Self) -> Self = Self(each!(N, i => self.0[i].add(other.0[i])));
        fn sub(self, other: Self) -> Self = Self(each!(N, i => self.0[i].sub(other.0[i])));
        fn mul(self, other: Self) -> Self = Self(each!(N, i => self.0[i].mul(other.0[i])));
        fn div(self, other: Self) -> Self = Self(each!(N, i => self.0[i].div(other.0[i])));
        fn lesser(self, other: Self) -> Self = Self(each!(N, i => self.0[i].lesser(other.0[i])));
        fn greater(self, other: Self) -> Self = Self(each!(N, i => self.0[i].greater(other.0[i])));
        fn and_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].and_bits(other.0[i])));
        fn or_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].or_bits(other.0[i])));
        fn xor_bits(self, other: Self) -> Self = Self(each!(N, i => self.0[i].xor_bits(other.0[i])));
        fn root(self) -> Self = Self(each!(N, i => self.0[i].root()));
        fn successor(self) -> Self = Self(each!(N, i => self.0[i].successor()));
        fn below(self, other: Self) -> Self::Mask = each!(N, i => self.0[i].below(other.0[i]));
        fn equals(self, other: Self) -> Self::Mask = each!(N, i => self.0[i].equals(other.0[i]));
        fn at_most(self, other: Self) -> Self::Mask = each!(N, i => self.0[i].at_most(other.0[i]));
        fn both(first: Self::Mask, second: Self::Mask) -> Self::Mask = each!(N, i => L::both(first[i], second[i]));
        fn either(first: Self::Mask, second: Self::Mask) -> Self::Mask = each!(N, i => L::either(first[i], second[i]));
        fn unless(first: Self::Mask, second: Self::Mask) -> Self::Mask = each!(N, i => L::unless(first[i], second[i]));
        fn select(mask: Self::Mask, yes: Self, no: Self) -> Self = Self(each!(N, i => L::select(mask[i], yes.0[i], no.0[i])));
        fn only(self, mask: Self::Mask) -> Self = Self(each!(N, i => self.0[i].only(mask[i])));
        fn freeze(self, mask: Self::Mask) -> Self = Self(each!(N, i => self.0[i].freeze(mask[i])));
    }
}

pub type Portable = Group<f64, WIDTH>;

impl Vector for Portable {
    inlined! {
        fn transposed(vectors: [Self; WIDTH]) -> [Self; WIDTH] = each!(WIDTH, i => Self(each!(WIDTH, j => vectors[j].0[i])));
    }
}

impl<const W: usize> Wide for Group<f64, W> {
    const WIDTH: usize = W;
    inlined! {
        fn bits(mask: [bool; W]) -> u32 = (0..W).map(|i| u32::from(mask[i]) << i).sum();
    }

    #[inline(never)]
    fn compiled<T>(body: impl FnOnce() -> T) -> T {
        body()
    }
}

impl<const W: usize> Packed<W> for Group<f64, W> {
    inlined! {
        fn from_array(values: [f64; W]) -> Self = Self(values);
        fn to_array(self) -> [f64; W] = self.0;
    }

    #[inline(always)]
    unsafe fn load_pairs(from: [*const f64; W]) -> (Self, Self) {
        // SAFETY: passed on to the caller.
        unsafe { (Self(each!(W, i => *from[i])), Self(each!(W, i => *from[i].add(1)))) }
    }

    #[inline(always)]
    unsafe fn store_pairs(to: [*mut f64; W], first: Self, second: Self) {
        for i in 0..W {
            // SAFETY: passed on to the caller.
            unsafe { to[i].cast::<[f64; 2]>().write([first.0[i], second.0[i]]) };
        }
    }
}
