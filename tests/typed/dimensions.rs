use measurand::prelude::*;
use measurand::typenum::{N1, N2, N3, P1, P2, P12, Z0};
use measurand::units::*;
use static_assertions::{
    assert_eq_align, assert_eq_size, assert_impl_all, assert_type_eq_all, assert_type_ne_all,
};

assert_type_eq_all!(Per<Length, Time>, Velocity, Speed, dim!(Length * Time^-1), Times<Frequency, Length>);
assert_type_eq_all!(dim!(Time ^ -1), dim!(1 / Time), Reciprocal<Time>, Frequency);
assert_type_eq_all!(dim!(Mass * Length^2 / (Time^3 * Current^2)), Per<Voltage, Current>, Resistance);
assert_type_eq_all!(Square<Length>, Pow<Length, 2>, Root<SecondMomentOfArea, 2>, Area);
assert_type_eq_all!(Cubic<Length>, Per<Mass, Density>, Volume);
assert_type_eq_all!(Root<Volume, 3>, Root<Area, 2>, Length);
assert_type_eq_all!(Root<Times<Inductance, Capacitance>, 2>, Times<Resistance, Capacitance>, Time);
assert_type_eq_all!(Per<Luminance, Luminance>, Pow<Force, 0>, Dimensionless);
assert_type_eq_all!(Square<Angle>, SolidAngle);
assert_type_eq_all!(Per<Times<MolarHeatCapacity, Temperature>, MolarVolume>, Pressure);

// An unnamed dimension has one type, however it is reached, and leads back to the names.
assert_type_eq_all!(dim!(Mass ^ 3 * Time ^ 5), dim!(Time ^ 7 * Mass * Mass ^ 2 / Time ^ 2));
assert_type_eq_all!(
    dim!(Information * Current ^ 2 / Length),
    dim!(Current / Length * DataRate * Charge)
);
assert_type_eq_all!(dim!(Voltage ^ 3 * Temperature / Voltage ^ 2 / Temperature), Voltage);

assert_type_ne_all!(Torque, Energy);
assert_type_ne_all!(Activity, Frequency, AngularVelocity, DataRate);
assert_type_ne_all!(AbsorbedDose, DoseEquivalent, SpecificEnergy);
assert_type_eq_all!(<Torque as Dimension>::Plain, Times<Torque, Dimensionless>, Times<Force, Length>, Energy);

assert_type_eq_all!(<Resistance as Dimension>::Exponents, (P1, P2, N3, N2, Z0, Z0, Z0, Z0, Z0));
assert_type_eq_all!(
    <MolarHeatCapacity as Dimension>::Exponents,
    (P1, P2, N2, Z0, N1, N1, Z0, Z0, Z0)
);
assert_type_eq_all!(<Illuminance as Dimension>::Exponents, (Z0, N2, Z0, Z0, Z0, Z0, P1, P2, Z0));
assert_type_eq_all!(
    <Pow<Information, 12> as Dimension>::Exponents,
    (Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0, P12)
);

assert_type_eq_all!(Meters, Quantity<Length>, QuantityIn<Meter>);
assert_type_eq_all!(Kilograms, Quantity<Mass>, QuantityIn<Kilo<Gram>>);
assert_type_eq_all!(SquareMeters, Quantity<Area>, QuantityIn<Square<Meter>>);
assert_type_eq_all!(Feet<f32>, Quantity<Length, f32, Foot>);
assert_type_eq_all!(Hertz, QuantityIn<Reciprocal<Second>>);

macro_rules! as_small_as {
    ($($number:ty),*) => {$(
        assert_eq_size!($number, Quantity<Force, $number>, Feet<$number>, Celsius<$number>, Quantity<dim!(Mass^5), $number>);
        assert_eq_align!($number, Quantity<Force, $number>, Feet<$number>, Celsius<$number>, Quantity<dim!(Mass^5), $number>);
    )*};
}

as_small_as!(u8, i16, f32, f64, i128, [f64; 3], Vector<f32, 3>);
assert_eq_size!(measurand::UnitOf<Length, Meter>, ());

assert_impl_all!(Feet<i32>: Copy, Send, Sync, Unpin, Ord, std::hash::Hash, Default, std::panic::UnwindSafe);
assert_impl_all!(Celsius<i32>: Copy, Send, Sync, Unpin, Ord, std::hash::Hash, Default);

#[test]
fn every_prefix_has_its_factor() {
    macro_rules! check {
        ($($prefix:ident $factor:expr),*) => { $(assert_eq!(QuantityIn::<$prefix<Foot>>::new(1.0).get(FOOT), $factor);)* };
    }
    check!(
        Quecto 1e-30, Ronto 1e-27, Yocto 1e-24, Zepto 1e-21, Atto 1e-18, Femto 1e-15, Pico 1e-12, Nano 1e-9, Micro 1e-6,
        Milli 1e-3, Centi 1e-2, Deci 1e-1, Deca 1e1, Hecto 1e2, Kilo 1e3, Mega 1e6, Giga 1e9, Tera 1e12, Peta 1e15,
        Exa 1e18, Zetta 1e21, Yotta 1e24, Ronna 1e27, Quetta 1e30, Kibi 1024.0, Mebi 2_f64.powi(20), Gibi 2_f64.powi(30),
        Tebi 2_f64.powi(40), Pebi 2_f64.powi(50), Exbi 2_f64.powi(60), Zebi 2_f64.powi(70), Yobi 2_f64.powi(80),
        Robi 2_f64.powi(90), Quebi 2_f64.powi(100)
    );
}
