use measurand::num_traits::Float;
use measurand::prelude::*;
use measurand::units::*;

fn square<D: Dimension, V: Float, U: Unit>(
    q: Quantity<D, V, U>,
) -> Quantity<Square<D>, V, Square<U>> {
    q * q
}

fn cube<D: Dimension>(q: Quantity<D>) -> Quantity<Cubic<D>> {
    q.powi::<3>()
}

fn ratio<A: Dimension, B: Dimension, V: Float>(
    a: Quantity<A, V>,
    b: Quantity<B, V>,
) -> Quantity<Per<A, B>, V> {
    a / b
}

fn impulse_of<D: Dimension>(time: Quantity<Time>, q: Quantity<D>) -> Quantity<Times<Time, D>> {
    time * q
}

fn rms<D: Dimension, V: Real>(samples: &[Quantity<D, V>]) -> Quantity<D, V> {
    let sum: Quantity<Square<D>, V> = samples.iter().map(|&sample| sample * sample).sum();
    (sum / V::from(samples.len()).unwrap()).sqrt_into()
}

fn meters<V: Real>(length: Quantity<Length, V, impl Unit>) -> V {
    length.abs().get(METER)
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Limits<D: Dimension, U: Unit> {
    low: Quantity<D, f64, U>,
    slope: Quantity<Per<D, Time>, f64, U>,
}

#[test]
fn no_function_needs_a_where_clause() {
    assert_eq!(square(Feet::new(3.0_f32)), SquareFeet::new(9.0));
    assert_eq!(square(2.0 * METER), 4.0 * SQUARE_METER);
    assert_eq!(cube(2.0 * METER), 8.0 * CUBIC_METER);
    assert_eq!(ratio(6.0 * VOLT, 2.0 * OHM), 3.0 * AMPERE);
    assert_eq!(impulse_of(2.0 * SECOND, 3.0 * AMPERE), 6.0 * COULOMB);
    assert_eq!(rms(&[1.0 * NEWTON_METER, 7.0 * NEWTON_METER]), 5.0 * NEWTON_METER);
    assert_eq!(meters(Kilometers::new(-2.0_f32)), 2000.0);
}

#[test]
fn generic_structs_can_derive() {
    let limits = Limits { low: Feet::new(1.0), slope: FeetPerSecond::new(2.0) };
    let copy = limits;
    assert_eq!(copy, limits);
    assert_eq!(format!("{limits:?}"), "Limits { low: 1.0 ft, slope: 2.0 ft/s }");
}
