use std::time::Duration;

use measurand::DurationError;
use measurand::prelude::*;
use measurand::units::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::random::Random;

const MODES: [Rounding; 5] =
    [Rounding::Down, Rounding::Up, Rounding::TowardZero, Rounding::Nearest, Rounding::NearestEven];

fn rounded(exact: &BigRational, mode: Rounding) -> BigInt {
    let is_tie = *exact.denom() == 2.into();
    let whole = match mode {
        Rounding::Down => exact.floor(),
        Rounding::Up => exact.ceil(),
        Rounding::TowardZero => exact.trunc(),
        Rounding::NearestEven if is_tie => (exact / BigInt::from(2)).round() * BigInt::from(2),
        _ => exact.round(),
    };
    whole.to_integer()
}

/// Holds a conversion `x ↦ (x × slope + offset) / divisor` against big rationals.
macro_rules! agrees {
    ($newtype:ident to $unit:expr, $slope:expr, $offset:expr, $divisor:expr; $($integer:ident $narrow:ident),*) => {$(
        let mut random = Random(7);
        let wide = (0..300).map(|_| ((u128::from(random.bits()) << 64 | u128::from(random.bits())) as $integer) >> random.below($integer::BITS as usize));
        for value in wide.chain([$integer::MIN, $integer::MAX, 0, 1]) {
            let exact = BigRational::new(BigInt::from(value) * $slope + $offset, BigInt::from($divisor));
            let whole = exact.is_integer().then(|| exact.to_integer().$narrow()).flatten();
            assert_eq!($newtype::new(value).checked_to($unit).map(|q| q.value()), whole, "{value}");
            for mode in MODES {
                let found = $newtype::new(value).checked_to_rounded($unit, mode).map(|q| q.value());
                assert_eq!(found, rounded(&exact, mode).$narrow(), "{value} {mode:?}");
            }
        }
    )*};
    ($($conversion:tt)*) => {
        agrees!($($conversion)*; i8 to_i8, u8 to_u8, i16 to_i16, u32 to_u32, i64 to_i64, u64 to_u64, i128 to_i128, u128 to_u128)
    };
}

#[test]
fn conversions_match_exact_arithmetic_over_the_whole_range() {
    agrees!(Millimeters to INCH, 5, 0, 127);
    agrees!(Inches to MILLIMETER, 127, 0, 5);
    agrees!(Millivolts to VOLT, 1, 0, 1000);
    agrees!(Inches to FOOT, 1, 0, 12);
    agrees!(Pounds to KILOGRAM, 45_359_237, 0, 100_000_000);
    agrees!(Celsius to FAHRENHEIT, 9, 160, 5);
    agrees!(Fahrenheit to CELSIUS, 5, -160, 9);
    agrees!(Celsius to KELVIN, 20, 5463, 20);
}

#[test]
fn a_quotient_is_converted_before_it_is_rounded() {
    let mut random = Random(11);
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| random.bits() as i64 >> random.below(64));
        let mode = random.pick(&MODES);
        let expected = |a: i64, b: i64| {
            (b != 0).then(|| rounded(&BigRational::new(BigInt::from(a) * 100, b.into()), mode))
        };
        let wide = Volts::new(a).checked_div_to(Volts::new(b), PERCENT, mode);
        assert_eq!(wide.map(Percent::value), expected(a, b).and_then(|whole| whole.to_i64()));
        let (a, b) = (a as i16, b as i16);
        let narrow = Volts::new(a).checked_div_to(Volts::new(b), PERCENT, mode);
        assert_eq!(
            narrow.map(Percent::value),
            expected(a.into(), b.into()).and_then(|whole| whole.to_i16())
        );
    }
}

#[test]
fn an_irrational_factor_rounds_too() {
    assert_eq!(Degrees::new(180_i32).to_rounded(MILLIRADIAN, Rounding::Nearest).value(), 3142);
    assert_eq!(Degrees::new(-180_i32).to_rounded(MILLIRADIAN, Rounding::Up).value(), -3141);
    assert_eq!(Degrees::new(180_i32).checked_to(MILLIRADIAN), None);
}

#[test]
fn the_triple_point_scale_is_exact() {
    assert_eq!(PointIn::<Millikelvin, i32>::new(273_150).to(MILLICELSIUS), Millicelsius::new(0));
    assert_eq!(Celsius::new(-5_i32).get(MILLIKELVIN), 268_150);
}

#[test]
#[should_panic(expected = "overflows")]
fn a_plain_conversion_that_overflows_panics() {
    Volts::new(33_i16).get(MILLIVOLT);
}

#[test]
fn casts_lose_nothing_unseen() {
    assert_eq!(Feet::new(u64::MAX).checked_cast::<i128>(), Some(Feet::new(u64::MAX.into())));
    assert_eq!(Feet::new(u128::MAX).checked_cast::<u128>(), Some(Feet::new(u128::MAX)));
    assert_eq!(Feet::new(0.1).checked_cast::<f32>(), Some(Feet::new(0.1)));
    assert_eq!(Feet::new(f64::INFINITY).checked_cast::<f32>(), Some(Feet::new(f32::INFINITY)));
    for lost in [2.5, -1.0, f64::NAN, 1e30] {
        assert_eq!(Feet::new(lost).checked_cast::<u32>(), None);
    }
    for lost in [1e300, 1e-300] {
        assert_eq!(Feet::new(lost).checked_cast::<f32>(), None);
    }
}

#[test]
fn durations_cross_both_ways() {
    assert_eq!(Duration::try_from(0.3 * SECOND), Ok(Duration::from_millis(300)));
    assert_eq!(Duration::try_from(Hours::new(2_u8)), Ok(Duration::from_secs(7200)));
    assert_eq!(
        Nanoseconds::<u128>::try_from(Duration::MAX).and_then(Duration::try_from),
        Ok(Duration::MAX)
    );
    assert_eq!(Minutes::try_from(Duration::from_secs(90)), Ok(Minutes::new(1.5)));
    assert_eq!(Minutes::<u32>::try_from(Duration::from_secs(90)), Err(DurationError::Inexact));
    assert_eq!(
        Milliseconds::<u8>::try_from(Duration::from_secs(1)),
        Err(DurationError::OutOfRange)
    );
    assert_eq!(Duration::try_from(Picoseconds::new(1500)), Err(DurationError::Inexact));
    for time in [f64::NAN, f64::INFINITY, 1e20, 1e300] {
        assert_eq!(Duration::try_from(time * SECOND), Err(DurationError::OutOfRange));
    }
}

/// `(value × slope + offset) / divisor` by the definition of each rounding, in wide numbers.
fn by_definition(value: i128, [slope, offset, divisor]: [i128; 3], rounding: Rounding) -> i128 {
    let dividend = value * slope + offset;
    let (floor, twice) = (dividend.div_euclid(divisor), 2 * dividend.rem_euclid(divisor));
    floor
        + i128::from(match rounding {
            Rounding::Down => false,
            Rounding::Up => twice > 0,
            Rounding::TowardZero => twice > 0 && floor < 0,
            Rounding::Nearest => twice > divisor || (twice == divisor && floor >= 0),
            _ => twice > divisor || (twice == divisor && floor % 2 != 0),
        })
}

#[test]
fn narrow_arithmetic_is_exact_up_to_the_ends_of_the_range() {
    macro_rules! check {
        ($($from:ident => $to:ident $map:expr;)*) => {$(check!(i16 u16 i32 u32: $from $to $map);)*};
        ($($number:ty)*: $from:ident $to:ident $map:expr) => {$({
            let [slope, offset, divisor]: [i128; 3] = $map;
            let ends = [<$number>::MIN as i128, 0, <$number>::MAX as i128];
            let centers = ends.into_iter().flat_map(|end| [end, (end * divisor - offset) / slope]);
            for value in centers.flat_map(|center| center - 1100..center + 1100).filter_map(|value| <$number>::try_from(value).ok()) {
                let image = |rounding| by_definition(value.into(), $map, rounding);
                for rounding in [Rounding::Down, Rounding::Up, Rounding::TowardZero, Rounding::Nearest, Rounding::NearestEven] {
                    let found = $from::new(value).checked_to_rounded($to, rounding).map(|found| found.value());
                    assert_eq!(found, image(rounding).try_into().ok(), "{} {rounding:?}", $from::new(value));
                }
                let exact = Some(image(Rounding::Down)).filter(|floor| *floor == image(Rounding::Up));
                assert_eq!($from::new(value).checked_to($to).map(|found| found.value()), exact.and_then(|exact| exact.try_into().ok()));
            }
        })*};
    }
    check! {
        Millivolts => VOLT [1, 0, 1000];
        Feet => YARD [1, 0, 3];
        Volts => MILLIVOLT [1000, 0, 1];
        Inches => MILLIMETER [127, 0, 5];
        Inches => CENTIMETER [127, 0, 50];
        Meters => FOOT [1250, 0, 381];
        Celsius => FAHRENHEIT [9, 160, 5];
        Fahrenheit => CELSIUS [5, -160, 9];
        Celsius => KELVIN [20, 5463, 20];
        Millicelsius => FAHRENHEIT [9, 160_000, 5000];
        Fahrenheit => MILLICELSIUS [5000, -160_000, 9];
    }
}
