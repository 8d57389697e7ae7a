//! What the suite knows of each number type, from that type's own documentation.

use bigdecimal::BigDecimal;
use fixed::types::*;
use half::{bf16, f16};
use num_bigfloat::BigFloat;
use num_bigint::BigInt;
use num_complex::Complex;
use num_dual::Dual64;
use num_rational::{BigRational, Ratio};
use num_traits::{FromPrimitive, One, Signed, Zero};
use ordered_float::OrderedFloat;
use rust_decimal::Decimal;
use twofloat::TwoFloat;

use crate::exact;
use crate::random::Random;

pub trait Sample: measurand::runtime::Number {
    /// Whether its own `/` has fewer digits than it holds.
    const DIVIDES_ROUGHLY: bool = false;

    /// The real part, and any other. `None` if it is not finite.
    fn parts(&self) -> Option<Vec<BigRational>>;
    /// Of any size that the type holds.
    fn random(random: &mut Random) -> Self;
    /// The distance between neighbours at this size.
    fn step(size: &BigRational) -> BigRational;
    /// Whether a result is so far inside the range that a refusal would be a fault.
    fn must_hold(result: &BigRational) -> bool;
}

pub fn two_to(exponent: i32) -> BigRational {
    let power = BigInt::one() << exponent.unsigned_abs();
    if exponent < 0 { BigRational::new_raw(One::one(), power) } else { power.into() }
}

pub fn log2(size: &BigRational) -> i32 {
    let guess = size.numer().bits() as i32 - size.denom().bits() as i32;
    guess - i32::from(size.abs() < two_to(guess))
}

/// A signed number of up to `bits` bits, with every length as likely.
pub fn integer(random: &mut Random, bits: u32) -> i128 {
    let all = (u128::from(random.bits()) << 64 | u128::from(random.bits())) as i128;
    all >> (127 - random.below(bits as usize))
}

macro_rules! floats {
    ($($float:ty: $digits:literal, $least:literal, $most:literal, $wide:expr;)*) => {$(
        impl Sample for $float {
            fn parts(&self) -> Option<Vec<BigRational>> {
                Some(vec![BigRational::from_float($wide(*self))?])
            }

            fn random(random: &mut Random) -> Self {
                let exponent = random.below(($most - $least) as usize) as i32 + $least;
                let exponent = if random.below(2) == 0 { exponent } else { exponent % 12 };
                let size = (1.0 + random.bits() as f64 / 2_f64.powi(64)) * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
                FromPrimitive::from_f64(if random.below(3) == 0 { -size } else { size }).unwrap()
            }

            fn step(size: &BigRational) -> BigRational {
                two_to(if size.is_zero() { $least } else { (log2(size) + 1 - $digits).max($least) })
            }

            fn must_hold(result: &BigRational) -> bool {
                result.is_zero() || ($least..$most).contains(&log2(result))
            }
        }
    )*};
}

floats! {
    f64: 53, -1074, 1023, f64::from;
    f32: 24, -149, 127, f64::from;
    f16: 11, -24, 15, f64::from;
    bf16: 8, -133, 127, f64::from;
    OrderedFloat<f32>: 24, -149, 127, |float: OrderedFloat<f32>| f64::from(float.0);
    OrderedFloat<f64>: 53, -1074, 1023, f64::from;
}

macro_rules! stepped {
    ($($number:ty: $bits:ty, $fraction:literal, $from:expr, $to:expr;)*) => {$(
        impl Sample for $number {
            fn parts(&self) -> Option<Vec<BigRational>> {
                Some(vec![BigRational::from(BigInt::from($to(*self))) * two_to(-$fraction)])
            }

            fn random(random: &mut Random) -> Self {
                let bits = integer(random, <$bits>::BITS);
                $from((if <$bits>::MIN == 0 && random.below(8) != 0 { bits.wrapping_abs() } else { bits }) as $bits)
            }

            fn step(_: &BigRational) -> BigRational {
                if $fraction == 0 { BigRational::zero() } else { two_to(-$fraction) }
            }

            fn must_hold(result: &BigRational) -> bool {
                let bits = result / two_to(-$fraction);
                let [least, most] = [<$bits>::MIN, <$bits>::MAX].map(|end| BigRational::from(BigInt::from(end / 2)));
                (least..most).contains(&bits) && if $fraction == 0 { bits.is_integer() } else { bits.is_zero() || bits.abs() >= One::one() }
            }
        }
    )*};
    (fixed $($number:ident $bits:ident $fraction:literal),*) => { stepped!($($number: $bits, $fraction, $number::from_bits, $number::to_bits;)*); };
    (whole $($number:ident)*) => { stepped!($($number: $number, 0, std::convert::identity, std::convert::identity;)*); };
}

stepped!(fixed I4F4 i8 4, I8F8 i16 8, I16F16 i32 16, U16F16 u32 16, I24F8 i32 8, U24F8 u32 8, I20F12 i32 12, I56F8 i64 8, I3F29 i32 29, I32F32 i64 32, I64F64 i128 64);
stepped!(whole i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);

impl Sample for BigInt {
    fn parts(&self) -> Option<Vec<BigRational>> {
        Some(vec![self.clone().into()])
    }

    fn random(random: &mut Random) -> Self {
        BigInt::from(integer(random, 128))
            * integer(random, 100)
            * BigInt::from(10).pow(random.below(9) as u32)
    }

    fn step(_: &BigRational) -> BigRational {
        BigRational::zero()
    }

    fn must_hold(result: &BigRational) -> bool {
        result.is_integer()
    }
}

impl Sample for Decimal {
    fn parts(&self) -> Option<Vec<BigRational>> {
        Some(vec![exact(&format!("{}e-{}", self.mantissa(), self.scale()))])
    }

    fn random(random: &mut Random) -> Self {
        Decimal::from_i128_with_scale(integer(random, 96), random.below(29) as u32)
    }

    fn step(size: &BigRational) -> BigRational {
        (0..=28)
            .rev()
            .map(|scale| exact("10").pow(-scale))
            .find(|step| size / step < two_to(96))
            .unwrap_or(One::one())
    }

    // Its product with the numerator of a factor must fit too.
    fn must_hold(result: &BigRational) -> bool {
        (exact("1e-28")..exact("1e15")).contains(&result.abs()) || result.is_zero()
    }
}

impl Sample for TwoFloat {
    const DIVIDES_ROUGHLY: bool = true;

    fn parts(&self) -> Option<Vec<BigRational>> {
        Some(vec![BigRational::from_float(self.hi())? + BigRational::from_float(self.lo())?])
    }

    fn random(random: &mut Random) -> Self {
        let high = random.float();
        TwoFloat::new_add(high, high * (random.bits() as f64 / 2_f64.powi(118)))
    }

    // Its own products are good to about 104 bits.
    fn step(size: &BigRational) -> BigRational {
        (f64::step(size) * two_to(-51)).max(two_to(-1074))
    }

    fn must_hold(result: &BigRational) -> bool {
        f64::must_hold(result)
    }
}

/// A decimal of up to 40 digits, of any size from 10⁻³⁰ to 10³⁰.
fn long_decimal(random: &mut Random) -> String {
    let digits = format!("{}{}", integer(random, 100), random.bits() % 1_000_000_000);
    let length = 2 + random.below(digits.len() - 1);
    format!("{}e{}", &digits[..length], random.below(60) as i32 - 30 - length as i32)
}

/// The ULP of a decimal float with so many digits.
fn decimal_step(size: &BigRational, digits: i32) -> BigRational {
    if size.is_zero() {
        return BigRational::zero();
    }
    let power = |exponent| exact("10").pow(exponent);
    let place = (log2(size) * 3 / 10 - 2..).find(|&place| power(place) > size.abs()).unwrap();
    power(place - digits)
}

macro_rules! decimal_floats {
    ($($float:ty: $digits:literal;)*) => {$(
        impl Sample for $float {
            fn parts(&self) -> Option<Vec<BigRational>> {
                let text = self.to_string().to_lowercase().replace('+', "");
                (!text.contains('n')).then(|| vec![exact(&text)])
            }

            fn random(random: &mut Random) -> Self {
                long_decimal(random).parse().unwrap()
            }

            fn step(size: &BigRational) -> BigRational {
                decimal_step(size, $digits)
            }

            fn must_hold(result: &BigRational) -> bool {
                result.is_zero() || log2(result).abs() < 400
            }
        }
    )*};
}

// `BigFloat` has 40 digits, of which its own operators can lose one. `BigDecimal` rounds only
// quotients.
decimal_floats!(BigFloat: 39; BigDecimal: 100;);

macro_rules! ratios {
    ($($integer:ty: $bits:literal, $safe:expr;)*) => {$(
        impl Sample for Ratio<$integer> {
            fn parts(&self) -> Option<Vec<BigRational>> {
                Some(vec![exact(&self.to_string())])
            }

            fn random(random: &mut Random) -> Self {
                let [above, below] = [integer(random, $bits), integer(random, $bits).saturating_abs().max(1)];
                Ratio::new(FromPrimitive::from_i128(above).unwrap(), FromPrimitive::from_i128(below).unwrap())
            }

            fn step(_: &BigRational) -> BigRational {
                BigRational::zero()
            }

            fn must_hold(result: &BigRational) -> bool {
                result.numer().bits().max(result.denom().bits()) < $safe
            }
        }
    )*};
}

ratios!(i32: 31, 12; i64: 63, 28; BigInt: 128, u64::MAX;);

impl<T: Sample + PartialOrd> Sample for Complex<T> {
    fn parts(&self) -> Option<Vec<BigRational>> {
        Some([self.re.parts()?, self.im.parts()?].concat())
    }

    fn random(random: &mut Random) -> Self {
        // The `Display` of a complex number negates its parts, and so panics on the least integer.
        let mut part = || {
            Some(T::random(random))
                .filter(|part| T::from_i8(i8::MIN).as_ref() != Some(part))
                .unwrap_or_else(T::zero)
        };
        Complex::new(part(), part())
    }

    fn step(size: &BigRational) -> BigRational {
        if T::step(size).is_zero() { One::one() } else { T::step(size) }
    }

    // The division of complex integers overflows long before its result does.
    fn must_hold(result: &BigRational) -> bool {
        !T::step(result).is_zero() && T::must_hold(result)
    }
}

impl Sample for Dual64 {
    fn parts(&self) -> Option<Vec<BigRational>> {
        Some([self.re.parts()?, self.eps.parts()?].concat())
    }

    fn random(random: &mut Random) -> Self {
        Dual64::new(random.float(), random.float())
    }

    fn step(size: &BigRational) -> BigRational {
        f64::step(size)
    }

    fn must_hold(result: &BigRational) -> bool {
        f64::must_hold(result)
    }
}
