use measurand::prelude::*;
use measurand::units::*;

#[test]
fn fixed_points_agree_on_every_scale() {
    for (celsius, fahrenheit, kelvin) in [
        (-40.0_f64, -40.0, 233.15_f64),
        (0.0, 32.0, 273.15),
        (37.0, 98.6, 310.15),
        (100.0, 212.0, 373.15),
    ] {
        assert_eq!(Celsius::new(celsius).get(FAHRENHEIT), fahrenheit);
        assert_eq!(Fahrenheit::new(fahrenheit).get(CELSIUS), celsius);
        assert!((Celsius::new(celsius).get(KELVIN) - kelvin).abs() < 1e-13);
    }
    assert_eq!(Celsius::new(0.0).get(RANKINE), 491.67);
    assert_eq!(Point::<Temperature>::new(273.15).get(CELSIUS), 0.0);
}

#[test]
fn differences_have_no_offset() {
    let rise: DeltaFahrenheit = Fahrenheit::new(50.0) - Fahrenheit::new(32.0);
    assert_eq!(rise.get(KELVIN), 10.0);
    let mut reading = Celsius::new(5.0);
    reading += rise.to_si();
    reading -= 1.0 * DELTA_CELSIUS;
    assert_eq!(1.0 * KELVIN + reading, Celsius::new(15.0));
}

#[test]
fn points_serve_any_dimension() {
    let (start, end) = (Point::<Length>::new(100.0), Point::<Length>::new(400.0));
    let (then, now) = (PointIn::<Minute>::new(1.0), PointIn::<Minute>::new(2.0));
    assert_eq!(((end - start) / (now - then)).to_si(), 5.0 * METER_PER_SECOND);
    assert_eq!(start.midpoint(end).get(KILOMETER), 0.25);
}

#[test]
fn integer_midpoints_never_overflow() {
    for (a, b) in (i8::MIN..=i8::MAX).flat_map(|a| (i8::MIN..=i8::MAX).map(move |b| (a, b))) {
        assert_eq!(Celsius::new(a).midpoint(Celsius::new(b)).value(), a.midpoint(b));
    }
    assert_eq!(Celsius::new(f64::MAX).midpoint(Celsius::new(f64::MAX)).value(), f64::MAX);
}

#[test]
fn no_points_have_no_mean() {
    assert_eq!(Celsius::<f64>::mean([]), None);
}
