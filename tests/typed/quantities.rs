use std::collections::HashSet;

use measurand::prelude::*;
use measurand::units::*;

#[test]
fn everyday_conversions_are_exact() {
    assert_eq!(Inches::new(12.0).get(FOOT), 1.0);
    assert_eq!(Feet::new(1.0).get(INCH), 12.0);
    assert_eq!(Celsius::new(100.0).get(FAHRENHEIT), 212.0);
    assert_eq!(Liters::new(1.0).get(CUBIC_CENTIMETER), 1000.0);
    assert_eq!(Inches::new(12.0_f32).get(FOOT), 1.0);
    assert_eq!(Degrees::new(180.0).get(RADIAN), std::f64::consts::PI);
    assert_eq!(Degrees::new(180.0_f32).get(RADIAN), std::f32::consts::PI);
    assert_eq!(Turns::new(1.0).get(ARCSECOND), 1_296_000.0);
    // 49 × (1/49) is not 1 in floats, so a factor of 1/n must be a division.
    assert_eq!(QuantityIn::<Square<Day>>::new(49.0).get(WEEK * WEEK), 1.0);
}

#[test]
fn a_factor_beyond_128_bits_is_still_rounded_well() {
    // (44482216152605/6451600000)^5, worked out with exact fractions.
    assert_eq!(Psi::new(1.0).powi::<5>().to_si().value(), 1.558_098_518_026_083_5e19);
    assert_eq!(Psi::new(3.0).powi::<5>().get(PSI.powi::<5>()), 243.0);
}

#[test]
fn products_keep_their_units() {
    let speed: MilesPerHour = Miles::new(120.0) / Hours::new(2.0);
    assert_eq!(speed.value(), 60.0);
    let distance: Feet = FeetPerSecond::new(3.0) * Seconds::new(2.0);
    assert_eq!(distance.value(), 6.0);
    assert_eq!((Kilowatts::new(2) * Hours::new(3)).to(KILOWATT_HOUR), KilowattHours::new(6));
    assert_eq!(f64::from(Feet::new(1.0) / Inches::new(4.0)), 3.0);
    assert_eq!((2.0 * KILOWATT * HOUR).get(MEGAJOULE), 7.2);
    assert_eq!(120.0 / MINUTE, 2.0 * HERTZ);
}

#[test]
#[allow(clippy::op_ref)]
fn operators_take_values_references_and_numbers() {
    let (a, b, t) = (6.0 * METER, 4.0 * METER, 2.0 * SECOND);
    assert_eq!([a + b, &a + b, a + &b, &a + &b], [10.0 * METER; 4]);
    assert_eq!([a - b, &a - &b, a % b, &a % &b], [2.0 * METER; 4]);
    assert_eq!([a / t, &a / t, a / &t, &a / &t], [3.0 * METER_PER_SECOND; 4]);
    assert_eq!([a * 2.0, 2.0 * a, &a * 2.0, 2.0 * &a, a / 0.5], [12.0 * METER; 5]);
    assert_eq!([4.0 / t, 4.0 / &t], [2.0 * HERTZ; 2]);
    assert_eq!([-a, -&a], [-6.0 * METER; 2]);
    assert_eq!(3 * Millivolts::new(5_i32), Millivolts::new(15));

    let mut sum = a;
    sum += b;
    sum -= &a;
    sum *= 5.0;
    sum /= 2.0;
    sum %= a;
    assert_eq!(sum, b);
}

#[test]
fn quantities_work_in_collections() {
    let lengths = [3, 1, 2, 1].map(Feet::new);
    assert_eq!(lengths.iter().sum::<Feet<i32>>(), Feet::new(7));
    assert_eq!(lengths.into_iter().max(), Some(Feet::new(3)));
    assert_eq!(HashSet::from(lengths).len(), 3);
    assert_eq!(Feet::default(), Feet::new(0));
}

#[test]
fn min_and_max_pass_over_nan_on_either_side() {
    let (one, nan) = (1.0 * METER, f64::NAN * METER);
    assert_eq!([one.min(nan), nan.min(one), one.max(nan), nan.max(one)], [one; 4]);
    assert!(nan.clamp(-one, one).is_nan());
}

#[test]
fn a_whole_number_of_a_unit_rounds_to_itself() {
    for count in 0..2000 {
        let length = f64::from(count) * FOOT;
        assert_eq!(
            [length.floor_to(FOOT), length.ceil_to(FOOT), length.trunc_to(FOOT)],
            [length; 3]
        );
    }
    assert_eq!((1.0 * METER).ceil_to(FOOT), 4.0 * FOOT);
}

#[test]
fn dimensionless_values_are_numbers() {
    assert_eq!(f64::from(Percent::new(50.0)), 0.5);
    assert_eq!(Quantity::from(0.25).get(PERCENT), 25.0);
    assert_eq!((-(2.0 * SECOND) / (1.0 * SECOND)).exp(), (-2.0_f64).exp());
    assert_eq!(Degrees::new(90.0).sin(), 1.0);

    let (ratio, mut length) = ((3.0 * METER) / (4.0 * METER), 8.0 * METER);
    assert_eq!((1.0 - ratio).sqrt() + 1.0, 1.5 * ONE);
    length *= ratio;
    assert_eq!(length, 6.0 * METER);
}

#[test]
fn the_macro_reads_what_it_documents() {
    const G: Quantity<Acceleration> = qty!(9.81 m/s^2);
    assert_eq!(G.value(), 9.81);
    // The symbols must not capture locals, nor locals the symbols.
    let (m, s) = (2.0, 4.0);
    assert_eq!(qty!({ m * s } m / s), 8.0 * METER_PER_SECOND);
    assert_eq!(qty!(-2 in), -2.0 * INCH);
    assert_eq!(qty!(5_000_000_000 Hz), 5.0 * GIGAHERTZ);
    assert_eq!(qty!(1 J/mol K), qty!(1 J/(mol * K)));
    assert_eq!(qty!(1 m / s * kg), qty!(1 kg m s^-1));
    assert_eq!(qty!(9 W / degF), qty!(16.2 W / K));
    assert_eq!(qty!(50 %).value(), 0.5);
    assert_eq!(qty!(4.7 kΩ).value(), 4700.0);
    assert_eq!(qty!(f32: 1.5 km).value(), 1500.0_f32);
    let _: (Quantity<Torque>, Quantity<Activity>, Quantity<Dimensionless>) =
        (qty!(1 Nm), qty!(1 Bq), qty!(2));
}
