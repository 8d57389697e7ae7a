//! Words that spell a unit only by chance.

use measurand::runtime::{DynQuantity, ErrorKind, Registry};

use crate::{assert_read, assert_refused, q, u};

#[test]
#[rustfmt::skip]
fn a_word_after_a_unit_is_no_factor() {
    let texts = [
        // An abbreviation in capitals, or a qualifier without its brackets.
        "110 volts AC", "5 kg DM", "2 % FS", "12 km NW", "1 pint UK", "1 PINT UK", "3 gallons uk",
        // A prefix that nobody multiplies by.
        "10 mg/L as P", "5 m am", "30 mg/L Mg", "2 µg/L Ga",
        // A spelling that is an everyday word too.
        "24 VOLT AC", "9 volt ac", "5 V pk", "2 V drop", "6 ft cord", "8 oz cup", "6 % grade", "5 kg a day", "3 mg/kg a day", "4 m at", "9 µg/L As",
        // A letter that says what was measured, or how.
        "6 bar g", "200 kPa a", "30 psi G", "2 kgf/cm² g", "5 mg/L N", "3 mmol/L P", "20 ppm C", "80 mg/L Na", "150 kg N/ha", "100 mg Na", "5 mg-N/L", "6 bar-g", "230 V a.c.", "5 mg/L NH3", "2 ppm CH4", "9 mg/L N2", "4 ppm H2S", "3 g Au", "2 mmol Cl", "2 g C m-2 d-1", "5 % w/v", "4 ppm V", "6 [bar g]",
        "3 oz fl", "3 kg/cm² (g)", "40 lb/in2 G",
        // The first of several words in brackets.
        "4 mg/L (as N)", "4 mg/L [as P]", "3 V (pk-pk)", "3 kg (a day)",
        // South and west, after any spelling of any angle.
        "20 degrees S", "20 degree W", "20 deg. S", "20 DEG S", "20 deg (W)", "20 degrees w", "30′ S", "0.5 rad W",
    ];
    for text in texts {
        assert_refused(text.parse::<DynQuantity>(), ErrorKind::Syntax, &["looks like", "`·`"]);
    }
}

#[test]
fn a_sign_or_a_power_makes_any_unit_a_factor() {
    for (text, product) in [
        ("V·ac", "V*acre"),
        ("lb ac-1", "lb/acre"),
        ("eV*as", "eV*attosecond"),
        ("bar·g", "bar*gram"),
        ("kg/(m ac)", "kg/m/acre"),
        ("kWh/m² a", "kWh/m^2/yr"),
        ("J/mol K", "J/mol/K"),
        ("kg/m³ K", "kg/m^3/K"),
        ("MeV fm", "MeV*fm"),
        ("lbf in", "lbf*in"),
        ("km/s Mpc", "km/s/Mpc"),
        ("KG M", "kg*m"),
        ("M_sun/pc² Gyr", "M_sun/pc^2/Gyr"),
        ("gram megameter", "g*Mm"),
        ("W m-1 (m.K)-1", "W/m^2/K"),
        ("ppm m s-1", "ppm*m/s"),
    ] {
        assert_eq!(u(text), u(product), "{text}");
    }
}

#[test]
#[rustfmt::skip]
fn a_ratio_is_no_factor_after_a_space() {
    assert_read(&Registry::new(), &[
        ("2 µmol/L ppb", None, "mol/L"), ("2 ppm mmol/L", None, "mol/L"), ("2 µg/kg/d ppb", None, "1/s"), ("2 ppm mg/kg/d", None, "1/s"),
        ("2 mL/min %", None, "L/s"), ("2 mM ppm", None, "M"), ("2 ppm ppm", None, "1"), ("2 [mg/L ppm]", None, "g/L"), ("2 [mg/kg ppm]", Some(2.0), "ppm"),
        ("2 mL/min·%", Some(200.0), "mL/min"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_qualifier_after_a_power_applies_to_its_unit() {
    assert_read(&Registry::new(), &[
        ("4.54609 gal⁻¹ (UK)", Some(1.0), "1/L"), ("1 mi gal-1 (imperial)", Some(1.0), "imp mpg"), ("1 pt^2 (UK)", Some(0.568_261_25 * 0.568_261_25), "L^2"),
        ("1 ft² (US survey)", Some(1200.0 * 1200.0 / 3937.0 / 3937.0), "m^2"), ("1 feet squared (US survey)", Some(1.0), "ftUS^2"),
        ("1 kg/m³ (UK)", None, "kg/(m^3*K)"), ("1 kg/m³ (U.K.)", None, "kg/(m^3*K)"), ("1 (mi/gal) (UK)", None, "K/m^2"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_prefix_before_a_degree_may_be_a_unit() {
    assert_read(&Registry::new(), &[
        ("1 kcal/h°K", None, "J/K"), ("1 mW/m°K", None, "W/K"), ("1 W/mdegK", None, "W/K"), ("1 J/kg°K", Some(1.0), "J/(kg*K)"), ("5 m°K", Some(5.0), "mK"),
    ]);
}

#[test]
fn a_far_fetched_prefix_does_not_hide_a_likelier_unit() {
    for (text, symbol) in
        [("Grad", "gon"), ("QT", "US qt"), ("PT", "US pt"), ("Pt", "US pt"), ("PC", "pc")]
    {
        assert_refused(
            format!("3 {text}/s").parse::<DynQuantity>(),
            ErrorKind::Ambiguous,
            &[symbol],
        );
    }
    assert_eq!(q("3 Trad").get("Mrad"), Ok(3e6));
    assert_eq!(q("3 gigaradians").to_string(), "3 gigaradian");
    assert_eq!(Registry::new().exact().convert(3.0, "Grad", "Mrad"), Ok(3000.0));
}

#[test]
#[cfg(feature = "serde")]
fn a_far_fetched_symbol_that_a_release_stored_keeps_its_meaning() {
    let load = |text: &str| serde_json::from_str::<DynQuantity>(&format!("{text:?}"));
    assert_eq!(load("3 Grad").unwrap(), q("3e9 rad"));
    assert_eq!(load("3 PT*Grad/(QT*s)").unwrap(), q("3e-6 rad/s"));
    assert_eq!(serde_json::from_str(r#""3 Grad""#).ok(), Some(measurand::units::Radians::new(3e9)));
    assert_eq!(serde_json::to_string(&load("3 Grad").unwrap()).unwrap(), r#""3 gigaradian""#);
    assert!(load("3 mhz").is_err() && load("3 Nm2").is_err() && load("3 Grad mhz").is_err());

    let strict = Registry::new().with_dialect(measurand::runtime::Dialect::Strict);
    let json = serde_json::Value::from("3 gal");
    assert!(serde::de::DeserializeSeed::deserialize(strict.seed::<DynQuantity>(), json).is_err());
}

#[test]
fn a_bare_number_in_brackets_is_no_factor() {
    for text in ["1 (1/2) cup", "2 (½) cups", "1 (3/8) in", "12.3 (1.5) m", "12 (15) m"] {
        assert!(text.parse::<measurand::runtime::DynQuantity>().is_err(), "{text}");
    }
}
