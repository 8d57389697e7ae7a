use measurand::prelude::*;
use measurand::units::*;

#[test]
fn units_print_as_people_write_them() {
    let cases = [
        (qty!(9.81 m/s^2).to_string(), "9.81 m/s²"),
        (format!("{:?}", 2.0 * NEWTON), "2.0 N"),
        (qty!(1 J/kg K).to_string(), "1 J/(kg·K)"),
        (qty!(1 kg m^4 / s).to_string(), "1 kg·m⁴/s"),
        (qty!(1 m^-12).to_string(), "1 m⁻¹²"),
        (qty!(2).to_string(), "2"),
        (Degrees::new(90).to_string(), "90°"),
        (Celsius::new(20).to_string(), "20 °C"),
        (DeltaFahrenheit::new(9).to_string(), "9 Δ°F"),
        (Becquerels::new(3).to_string(), "3 Bq"),
        (PoundForceFeet::new(3).to_string(), "3 lbf·ft"),
        (FeetPerSecondSquared::new(32).to_string(), "32 ft/s²"),
        ((Feet::new(2) * Feet::new(3) / Feet::new(1)).to_string(), "6 ft"),
        ((Milligrams::new(6) / Kilograms::new(2)).to_string(), "3 mg/kg"),
        ((Millivolts::new(6) / Ohms::new(2)).to_string(), "3 mV/Ω"),
        ((Kilowatts::new(6) / Watts::new(2)).to_string(), "3 kW/W"),
        (QuantityIn::<Milli<Inch>>::new(5.0).to_string(), "5 milliinch"),
        (format!("{:?}", METER.of([1.0, 2.0])), "[1.0, 2.0] m"),
    ];
    for (printed, expected) in cases {
        assert_eq!(printed, expected);
    }
}

#[test]
fn width_covers_the_unit_and_precision_the_number() {
    let g = qty!(9.80665 m/s^2);
    assert_eq!(format!("{g:12.2}|{g:<12.2}|{g:*^13.2}"), "   9.81 m/s²|9.81 m/s²   |**9.81 m/s²**");
    assert_eq!(format!("{g:+.1}|{:011.1}|{g:.1e}", -g), "+9.8 m/s²|-009.8 m/s²|9.8e0 m/s²");
    assert_eq!(format!("{g:3.0}|{:5}|", METER / SECOND), "10 m/s²|m/s  |");
}
