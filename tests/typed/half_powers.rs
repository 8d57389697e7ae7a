//! Dimensions and units with half exponents.

use measurand::prelude::*;
use measurand::units::*;
use static_assertions::assert_type_eq_all;

base_dimension!(Money: Dollar, DOLLAR, Dollars, "USD", "dollar");

type Noise = dim!(Voltage / Frequency ^ (1 / 2));

assert_type_eq_all!(dim!(Noise * Frequency ^ (1 / 2)), Voltage);
assert_type_eq_all!(dim!(Noise ^ 2 * Frequency / Resistance), Power);
assert_type_eq_all!(dim!(Length ^ (3 / 2) * Length ^ (-1 / 2)), Length);
assert_type_eq_all!(dim!(Area ^ (1 / 2)), Length);
assert_type_eq_all!(dim!(Money ^ (1 / 2) * Angle ^ (1 / 2) * (Money / Angle) ^ (1 / 2)), Money);
assert_type_eq_all!(dim!(Current ^ (1 / 2) * Mass ^ (1 / 2)), dim!((Mass * Current) ^ (1 / 2)));

#[test]
fn they_print_as_engineers_write_them() {
    let noise: Quantity<Noise> = qty!(4 nV / Hz^(1/2));
    assert_eq!(format!("{noise:e}"), "4e-9 V/Hz^(1/2)");
    assert_eq!(format!("{:.0}", noise.to(NANOVOLT / HERTZ.pow_frac::<1, 2>())), "4 nV/Hz^(1/2)");
    assert_eq!(qty!(5 Pa m^(1/2)).to_string(), "5 Pa·m^(1/2)");
    assert_eq!(
        qty!(50 MPa m^(1/2)).to(MEGAPASCAL * METER.pow_frac::<1, 2>()).to_string(),
        "50 MPa·m^(1/2)"
    );
    assert_eq!(
        format!("{:.1}", qty!(0.5 deg / h^(1/2)).to(DEGREE / HOUR.pow_frac::<1, 2>())),
        "0.5 °/h^(1/2)"
    );
    assert_eq!((4.0 * DOLLAR).pow_frac::<-3, 2>().to_string(), "0.125 USD^(-3/2)");
}

#[test]
fn roots_of_units_have_the_right_size() {
    assert_eq!(qty!(60 rad / h^(1/2)), qty!(1 rad / s^(1/2)));
    assert_eq!(qty!(1 km^(1/2)).value(), 1000_f64.sqrt());
    assert_eq!(qty!(1 min^(1/2) min^(1/2)), qty!(60 s));
    assert_eq!(qty!(1 turn^(1/2)).value(), 2.506_628_274_631_000_7);
    assert_eq!(Kilohertz::new(2.5).pow_frac::<1, 2>(), qty!(50 Hz^(1/2)));
    // Handbooks give 1 ksi·√in as 1.0988 MPa·√m.
    assert_eq!((qty!(1000 psi in^(1/2)).value() / 100.0).round(), 10_988.0);
}

#[cfg(all(feature = "runtime", feature = "serde"))]
#[test]
fn they_are_read_stored_and_bridged() {
    use measurand::runtime::DynQuantity;

    let noise: Quantity<Noise> = "4 nV/√Hz".parse().unwrap();
    assert_eq!(noise.value(), 4e-9);
    assert!(
        "4 nV".parse::<Quantity<Noise>>().is_err()
            && "4 nV/√Hz".parse::<Quantity<Voltage>>().is_err()
    );
    assert_eq!(serde_json::to_string(&noise).unwrap(), r#""4e-9 V/Hz^(1/2)""#);
    assert_eq!(serde_json::from_str::<Quantity<Noise>>(r#""4e-9 V/Hz^(1/2)""#).unwrap(), noise);

    let walk = DynQuantity::from(qty!(3 deg / h^(1/2)).to(DEGREE / HOUR.pow_frac::<1, 2>()));
    assert!((walk.get("deg/sqrt(s)").unwrap() - 0.05).abs() < 1e-16);
    assert_eq!(Quantity::try_from(DynQuantity::from(noise)), Ok(noise));
    let odd = (4.0 * DOLLAR * AMPERE).pow_frac::<1, 2>();
    assert_eq!(odd.to_string().parse(), Ok(odd));
}
