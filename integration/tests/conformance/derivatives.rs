//! Dual numbers that compare by value alone keep their derivatives.

use float_dual::F1;
use measurand::level::Dbm;
use measurand::units::*;
use num_dual::Dual64;

use crate::floats::{of_any_size, of_moderate_size};

#[track_caller]
fn assert_near(found: f64, wanted: f64, what: &str) {
    assert!((found - wanted).abs() <= 1e-7 * wanted.abs(), "{what}: {found}, not {wanted}");
}

#[test]
fn each_float_method_has_the_slope_of_its_formula() {
    for (name, function, formula) in of_any_size().into_iter().chain(of_moderate_size()) {
        // At 40 the two levels of the sum are equal.
        for at in [17.5, 40.0, 63.0] {
            let (found, step) = (function(F1::var(at)), 1e-3);
            assert_near(found.x, formula(at), name);
            assert_near(found.dx, (formula(at + step) - formula(at - step)) / (2.0 * step), name);
        }
    }
}

#[test]
fn equal_values_share_the_derivative() {
    let dual = |slope| Celsius::new(Dual64::new(20.0, slope));
    for count in 1..40 {
        let mean = Celsius::mean((0..count).map(|index| dual(f64::from(index * index)))).unwrap();
        let wanted = f64::from((count - 1) * (2 * count - 1)) / 6.0;
        assert_near(mean.value().re, 20.0, "mean");
        assert_near(mean.value().eps, wanted, "mean");
    }
    assert_eq!(dual(1.0).lerp(dual(5.0), Dual64::from(0.25)).value().eps, 2.0);
    assert_eq!(dual(1.0).midpoint(dual(5.0)).value().eps, 3.0);

    let level = |slope| Dbm::new(F1::new(-30.0, slope));
    assert_near(level(1.0).power_sum(level(5.0)).value().dx, 3.0, "power_sum");
}

#[test]
fn a_value_of_zero_keeps_its_derivative() {
    let zero = Dual64::new(0.0, 1.0);
    assert_eq!(Feet::new(zero).get(INCH).eps, 12.0);
    assert_near(Inches::new(zero).get(FOOT).eps, 1.0 / 12.0, "inches");
    assert_near(Celsius::new(zero).get(FAHRENHEIT).eps, 1.8, "°C");
    assert_near(Feet::new(zero).get_dyn("m").unwrap().eps, 0.3048, "feet");
}

#[test]
fn a_dual_number_has_the_very_value_of_a_float() {
    let mut random = crate::random::Random(20);
    for _ in 0..200 {
        let (float, dual) = Some(random.float()).map(|float| (float, Dual64::from(float))).unwrap();
        assert_eq!(Feet::new(dual).get(METER).re, Feet::new(float).get(METER));
        assert_eq!(Celsius::new(dual).get(KELVIN).re, Celsius::new(float).get(KELVIN));
        // This type divides as `f64` does, where that of `num_dual` multiplies by a reciprocal.
        assert_eq!(Percent::new(F1::var(float)).exp_m1().x, Percent::new(float).exp_m1());
    }
}
