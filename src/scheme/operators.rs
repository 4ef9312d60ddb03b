//! Gives the lane types and their masks Rust's operators, from the few operations that differ between them.

/// `impl<$generics> $operator<$right> for $type`, whose method is always inlined.
macro_rules! operator {
    ([$($generics:tt)*] $type:ty, $operator:ident::$method:ident, |$a:ident, $b:ident: $right:ty| $body:expr) => {
        impl<$($generics)*> std::ops::$operator<$right> for $type {
            type Output = Self;
            #[inline(always)]
            fn $method(self, $b: $right) -> Self {
                let $a = self;
                $body
            }
        }
    };
    ([$($generics:tt)*] $type:ty, $operator:ident::$method:ident, |$a:ident| $body:expr) => {
        impl<$($generics)*> std::ops::$operator for $type {
            type Output = Self;
            #[inline(always)]
            fn $method(self) -> Self {
                let $a = self;
                $body
            }
        }
    };
    // An assignment such as `+=`.
    ([$($generics:tt)*] $type:ty, $operator:ident::$method:ident, $sign:tt) => {
        impl<$($generics)*> std::ops::$operator for $type {
            #[inline(always)]
            fn $method(&mut self, other: Self) {
                *self = *self $sign other;
            }
        }
    };
}
pub(super) use operator;

macro_rules! lane_operators {
    ($generics:tt $type:ty, |$a:ident, $b:ident| { add: $add:expr, sub: $sub:expr, mul: $mul:expr, div: $div:expr, }) => {
        super::operators::operator!($generics $type, Add::add, |$a, $b: Self| $add);
        super::operators::operator!($generics $type, Sub::sub, |$a, $b: Self| $sub);
        super::operators::operator!($generics $type, Mul::mul, |$a, $b: Self| $mul);
        super::operators::operator!($generics $type, Div::div, |$a, $b: Self| $div);
        super::operators::operator!($generics $type, Add::add, |a, b: f64| a + Self::splat(b));
        super::operators::operator!($generics $type, Sub::sub, |a, b: f64| a - Self::splat(b));
        super::operators::operator!($generics $type, Mul::mul, |a, b: f64| a * Self::splat(b));
        super::operators::operator!($generics $type, Div::div, |a, b: f64| a / Self::splat(b));
        super::operators::operator!($generics $type, Neg::neg, |a| a.xor_bits(Self::splat(-0.0)));
        super::operators::operator!($generics $type, AddAssign::add_assign, +);
    };
}
pub(super) use lane_operators;

macro_rules! mask_operators {
    ([$($generics:tt)*] $type:ty, |$a:ident, $b:ident| { and: $and:expr, or: $or:expr, not: $not:expr, }) => {
        super::operators::operator!([$($generics)*] $type, BitAnd::bitand, |$a, $b: Self| $and);
        super::operators::operator!([$($generics)*] $type, BitOr::bitor, |$a, $b: Self| $or);
        super::operators::operator!([$($generics)*] $type, Not::not, |$a| $not);
        super::operators::operator!([$($generics)*] $type, BitAndAssign::bitand_assign, &);
        super::operators::operator!([$($generics)*] $type, BitOrAssign::bitor_assign, |);
        impl<$($generics)*> super::lanes::Mask for $type {}
    };
}
pub(super) use mask_operators;
