//! Number types with habits that no well-known one has.

use std::fmt;
use std::ops::{Add, Div, Mul, Rem, Sub};
use std::sync::LazyLock;

use num_rational::BigRational;
use num_traits::{FromPrimitive, Inv, Num, One, Signed, ToPrimitive, Zero};

use crate::exact;
use crate::random::Random;
use crate::sample::{Sample, integer, log2, two_to};

/// A type that holds an exact number, and rounds each result with `$round`.
macro_rules! rounding {
    ($(#[$doc:meta])* $name:ident, $round:expr, $step:expr, $limit:literal, $places:literal) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, PartialOrd)]
        pub struct $name(Box<BigRational>);

        impl $name {
            fn new(value: BigRational) -> Self {
                static LIMIT: LazyLock<BigRational> = LazyLock::new(|| exact($limit));
                let step = Self::step(&value.abs());
                Self(Box::new(($round(&(value / &step)) * step).clamp(-&*LIMIT, LIMIT.clone())))
            }
        }

        rounding!(@operators $name: Add add, Sub sub, Mul mul, Div div, Rem rem);

        impl Zero for $name {
            fn zero() -> Self {
                Self::new(Zero::zero())
            }

            fn is_zero(&self) -> bool {
                self.0.is_zero()
            }
        }

        impl One for $name {
            fn one() -> Self {
                Self::new(One::one())
            }
        }

        impl Num for $name {
            type FromStrRadixErr = ();

            fn from_str_radix(_: &str, _: u32) -> Result<Self, ()> {
                Err(())
            }
        }

        impl Inv for $name {
            type Output = Self;

            fn inv(self) -> Self {
                Self::one() / self
            }
        }

        // These saturate, where they should refuse.
        impl FromPrimitive for $name {
            fn from_i64(number: i64) -> Option<Self> {
                BigRational::from_i64(number).map(Self::new)
            }

            fn from_u64(number: u64) -> Option<Self> {
                BigRational::from_u64(number).map(Self::new)
            }

            fn from_f64(number: f64) -> Option<Self> {
                BigRational::from_float(number).map(Self::new)
            }
        }

        impl ToPrimitive for $name {
            fn to_i64(&self) -> Option<i64> {
                self.0.to_i64()
            }

            fn to_u64(&self) -> Option<u64> {
                self.0.to_u64()
            }

            fn to_f64(&self) -> Option<f64> {
                self.0.to_f64()
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}e-{}", (&*self.0 * exact("10").pow($places)).round(), $places)
            }
        }

        impl Sample for $name {
            fn parts(&self) -> Option<Vec<BigRational>> {
                Some(vec![(*self.0).clone()])
            }

            fn random(random: &mut Random) -> Self {
                let digits = BigRational::from_i128(integer(random, 100)).unwrap() * two_to(-100);
                let size = if digits.is_zero() { 0 } else { log2(&digits) };
                Self::new(digits * two_to(log2(&exact($limit)) - 1 - size - random.below(30) as i32))
            }

            fn step(size: &BigRational) -> BigRational {
                $step(size)
            }

            fn must_hold(result: &BigRational) -> bool {
                result.is_zero() || (Self::step(&Zero::zero())..exact($limit) / exact("4")).contains(&result.abs())
            }
        }
    };
    (@operators $name:ident: $($op:ident $method:ident),*) => {$(
        impl $op for $name {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self::new((*self.0).$method(*other.0))
            }
        }
    )*};
}

fn float_step(digits: i32, least: i32) -> impl Fn(&BigRational) -> BigRational {
    move |size| two_to(if size.is_zero() { least } else { (log2(size) + 1 - digits).max(least) })
}

rounding! {
    /// A decimal fixed-point number that cuts off and saturates.
    Thousandths, BigRational::trunc, |_| BigRational::new_raw(1.into(), 1000.into()), "2147483.647", 3
}
rounding! {
    /// A float of 14 bits that has no infinity.
    SmallFloat, BigRational::round, float_step(14, -30), "1048576", 12
}
rounding! {
    /// A float with far more digits than an `f64`.
    WideFloat, BigRational::round, float_step(90, -400), "1e6", 200
}
