use measurand::runtime::{Error, Format, UnitSystem, When};
use measurand::units::*;

use crate::{assert_all, q};

#[test]
#[rustfmt::skip]
fn terms_merge_and_names_appear() {
    assert_all(&[
        ("10/s", "10 Hz"), ("1 J/m", "1 N"), ("10 N m", "10 J"), ("69 g/L*mL", "0.069 g"), ("10 kg m^2/s^3 A^2", "10 Ω"),
        ("1600 m N", "1.6 kJ"), ("4 kJ/s", "4 kW"), ("8 g cm/s^2", "8 dyn"), ("1200 V A h", "1.2 kWh"), ("6 ft in", "0.5 ft²"),
        ("1800 mph min", "30 mi"), ("2 kWh/kW", "2 h"), ("3 V A/m^2", "3 W/m²"), ("1000 % m", "10 m"), ("2 kΩ µF", "2 ms"),
        ("5 m/m", "5"), ("3000 km L/100 km", "30 L"), ("50 gpm min", "50 US gal"), ("0.05 GB/Mbps", "400 s"), ("150 kW min", "9 MJ"), ("0 kg m/s^2", "0 N"), ("NaN J/s", "NaN W"),
    ], |text| q(text).simplify().to_string());
}

#[test]
fn nothing_is_made_worse() {
    #[rustfmt::skip]
    let kept = [
        "3 Wh/m²", "150 Wh/km", "7 L/(100 km)", "30 mi/US gal", "5 km/h", "9 Btu/h", "2 J/kg", "8 J/(mol·K)", "4 N/m", "20 °C",
        "3 Bq", "2 Sv/h", "5 %", "2 rad/s", "1 ha", "1 mol/s", "3 kg/(m²·s)", "5 ft·lbf", "6 ppm/K",
        "5 mg/kg", "5 mcg/(kg·min)", "70 km/(s·Mpc)", "5 MeV/c²", "5 US gal/ac", "5 kvar·h", "5 L/km", "5 km/(h·s)",
    ];
    assert_all(&kept.map(|text| (text, text)), |text| q(text).simplify().to_string());
}

#[test]
fn the_choice_follows_the_units_that_were_used() -> Result<(), Error> {
    assert_eq!(q("150 lbf").div("10 in^2")?.readable().to_string(), "15 psi");
    assert_eq!(q("2 m").mul("30 cm")?.readable().to_string(), "0.6 m²");
    assert_eq!(q("400 N").div("10 cm^2")?.readable().to_string(), "400 kPa");
    assert_eq!(q("3 g/L").mul("23 mL")?.simplify().to_string(), "0.069 g");
    assert_eq!(q("4000 kg").mul("9.8 m/s^2")?.mul("100 m")?.readable().to_string(), "3.92 MJ");
    Ok(())
}

#[test]
#[rustfmt::skip]
fn a_system_can_be_asked_for() {
    let within = |system: UnitSystem| move |text: &str| q(text).simplify_in(&system).to_string();
    assert_all(&[("3.048 m/s", "10 ft/s"), ("2 mi", "2 mi"), ("0.45359237 kg/m^3", "0.028316846592 lb/ft³"), ("5 ft lbf", "5 ft·lbf")], within(UnitSystem::us()));
    assert_all(&[("10 ft/s", "3.048 m/s"), ("1 Wh/m^2", "3600 J/m²"), ("2 km", "2 km"), ("5 mSv", "5 mSv"), ("5 MB", "5 MB"), ("5 cP", "0.005 Pa·s"), ("1 atm", "101.325 kPa")], within(UnitSystem::si()));
    assert_all(&[("1 J", "10000000 erg"), ("1000 kg/m^3", "1 g/cm³"), ("2 m", "200 cm")], within(UnitSystem::cgs()));
    assert_eq!(Format::new().system(UnitSystem::us()).significant_digits(5).quantity(2.5 * METER_PER_SECOND).to_string(), "8.2021 ft/s");
}

#[test]
fn a_chosen_unit_stays() -> Result<(), Error> {
    let resistance = q("10 kg m^2/s^3 A^2");
    assert_eq!(resistance.to("kohm")?.readable().to_string(), "0.01 kΩ");
    assert_eq!(resistance.clone().pinned().simplify().to_string(), "10 kg·m²/(s³·A²)");
    assert_eq!(
        Format::new().simplify(When::Always).quantity(resistance.pinned()).to_string(),
        "10 Ω"
    );
    assert_eq!((2000.0 * NEWTON_METER).readable().to_string(), "2 kN·m");
    Ok(())
}

#[test]
fn the_threshold_counts_symbols() {
    let at =
        |symbols| Format::new().simplify_threshold(symbols).quantity(q("8 kg m / s^2")).to_string();
    assert_eq!([at(5), at(6)], ["8 N", "8 kg·m/s²"]);
    assert_eq!(Format::new().simplify(When::Never).quantity(q("8 J/m")).to_string(), "8 J/m");
}

#[test]
#[rustfmt::skip]
fn printing_keeps_to_the_units_that_people_use() {
    assert_all(&[
        ("4e-12 V^2/Hz", "4 µV²/Hz"), ("1000 dpm", "1000 dpm"), ("2e6 m^3", "2000000 m³"), ("3 kg^2*m^4/(s^5*A^2)", "3 V²/Hz"),
    ], |text| measurand::runtime::Format::new().quantity(q(text)).to_string());
    assert!(!q("100 N*m").mul(q("3000 rpm")).unwrap().simplify().to_string().contains('J'));
}

#[test]
fn a_system_answers_in_its_own_unit() {
    let mut registry = measurand::runtime::Registry::new();
    registry.define("zork", "N*h/(kg*B)^2").unwrap();
    let system = measurand::runtime::UnitSystem::new([registry.unit("zork").unwrap()]).unwrap();
    assert_eq!(
        registry.quantity("7200 N*s/(kg*B)^2").unwrap().simplify_in(&system).to_string(),
        "2 zork"
    );
}
