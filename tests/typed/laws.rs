//! Textbook methods, generic over dimension and float type, with no claim.

use std::ops::Add;

use measurand::prelude::*;
use measurand::units::*;
use measurand::{Cancels, CancelsTwice, Squares};

type Q<D, V> = Quantity<D, V>;

fn number<V: Real>(number: f64) -> V {
    V::from(number).unwrap()
}

/// A number of the type `V`, or a vector of them.
trait State<V>: Copy + Add<Output = Self> + Multiply<V, Output = Self> {}

impl<V, S: Copy + Add<Output = S> + Multiply<V, Output = S>> State<V> for S {}

fn rk4<Y: Cancels<X>, X: Dimension, V: Real, S: State<V>>(
    y: Q<Y, S>,
    step: Q<X, V>,
    slope: impl Fn(Q<Y, S>) -> Q<Per<Y, X>, S>,
) -> Q<Y, S> {
    let (half, sixth) = (step / number::<V>(2.0), step / number::<V>(6.0));
    let k1 = slope(y);
    let k2 = slope(y + k1 * half);
    let k3 = slope(y + k2 * half);
    let k4 = slope(y + k3 * step);
    y + (k1 + k2 + k2 + k3 + k3 + k4) * sixth
}

fn verlet<D: CancelsTwice<Time>, V: Real, S: State<V>>(
    (x, v): (Q<D, S>, Q<Per<D, Time>, S>),
    dt: Q<Time, V>,
    push: impl Fn(Q<D, S>) -> Q<dim!(D / Time ^ 2), S>,
) -> (Q<D, S>, Q<Per<D, Time>, S>) {
    let half = dt / number::<V>(2.0);
    let next = x + v * dt + push(x) * (dt * half);
    (next, v + (push(x) + push(next)) * half)
}

fn pid<In: Cancels<Time>, Out: Cancels<In>, V: Real>(
    gain: Q<Per<Out, In>, V>,
    [integral_time, derivative_time, dt]: [Q<Time, V>; 3],
    [last, error]: [Q<In, V>; 2],
) -> Q<Out, V> {
    gain * (error + dt * error / integral_time + derivative_time * ((error - last) / dt))
}

fn newton<Y: Cancels<X>, X: Dimension, V: Real>(
    mut x: Q<X, V>,
    f: impl Fn(Q<X, V>) -> (Q<Y, V>, Q<Per<Y, X>, V>),
) -> Q<X, V> {
    for _ in 0..20 {
        let (value, slope) = f(x);
        x -= value / slope;
    }
    x
}

fn trapezoid<Y: Cancels<X>, X: Dimension, V: Real>(
    step: Q<X, V>,
    rates: &[Q<Per<Y, X>, V>],
) -> Q<Y, V> {
    rates.windows(2).map(|pair| step * (pair[0] + pair[1]) / number::<V>(2.0)).sum()
}

fn simpson<Y: Cancels<X>, X: Dimension, V: Real>(
    [a, b]: [Q<X, V>; 2],
    f: impl Fn(Q<X, V>) -> Q<Y, V>,
) -> Q<Times<Y, X>, V> {
    (b - a) / number::<V>(6.0) * (f(a) + f(a.lerp(b, number(0.5))) * number::<V>(4.0) + f(b))
}

fn interpolate<Y: Cancels<X>, X: Squares, V: Real>(
    [(x0, y0), (x1, y1)]: [(Q<X, V>, Q<Y, V>); 2],
    x: Q<X, V>,
) -> [Q<Y, V>; 3] {
    [
        y0 + (y1 - y0) / (x1 - x0) * (x - x0),
        y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        y0 + (y1 - y0) * ((x - x0) / (x1 - x0)),
    ]
}

fn mean<D: Dimension, V: Real>(samples: &[Q<D, V>]) -> Q<D, V> {
    samples.iter().sum::<Q<D, V>>() / number::<V>(samples.len() as f64)
}

fn deviation<D: Squares, V: Real>(samples: &[Q<D, V>]) -> Q<D, V> {
    let center = mean(samples);
    mean(&samples.iter().map(|&sample| (sample - center).powi::<2>()).collect::<Vec<_>>()).sqrt()
}

fn line<Y: Cancels<X>, X: Dimension, V: Real>(
    xs: &[Q<X, V>],
    ys: &[Q<Y, V>],
) -> (Q<Per<Y, X>, V>, Q<Y, V>) {
    let (x_mean, y_mean) = (mean(xs), mean(ys));
    let xy: Q<_, V> = xs.iter().zip(ys).map(|(&x, &y)| (x - x_mean) * (y - y_mean)).sum();
    let xx: Q<_, V> = xs.iter().map(|&x| (x - x_mean) * (x - x_mean)).sum();
    let slope = xy / xx;
    (slope, y_mean - slope * x_mean)
}

#[test]
fn integrators_take_any_float_and_vectors() {
    // One step of y' = −y is the Taylor series of 1/e to the fourth power: 3/8.
    let tau = qty!(f32: 2 s);
    assert_eq!(rk4(qty!(f32: 8 V), tau, |y| -y / tau), qty!(f32: 3 V));
    let depth = qty!(2 m);
    let light = rk4(LUX.of(Vector::new([8.0, 16.0])), depth, |y| -y / depth);
    assert!((light - LUX.of(Vector::new([3.0, 6.0]))).norm() < 1e-14 * LUX);

    let thrown = (METER.of(Vector::new([0.0, 0.0])), METER_PER_SECOND.of(Vector::new([3.0, 20.0])));
    let (place, velocity) =
        verlet(thrown, qty!(2 s), |_| METER_PER_SECOND_SQUARED.of(Vector::new([0.0, -10.0])));
    assert_eq!(
        (place.value(), velocity.value()),
        (Vector::new([6.0, 20.0]), Vector::new([3.0, 0.0]))
    );

    let charge: Quantity<Charge> = trapezoid(qty!(2 s), &[qty!(1 A), qty!(3 A), qty!(3 A)]);
    assert_eq!(charge, qty!(10 C));
    assert_eq!(simpson([qty!(0 m), qty!(6 m)], |x| x * x), qty!(72 m^3));
}

#[test]
fn control_roots_and_statistics() {
    let heat: Quantity<Power> =
        pid(qty!(10 W / K), [qty!(4 s), qty!(3 s), qty!(2 s)], [qty!(1 K), qty!(2 K)]);
    assert_eq!(heat, qty!(45 W));
    assert_eq!(newton::<Area, _, _>(qty!(1 m), |x| (x * x - qty!(9 m^2), 2.0 * x)), qty!(3 m));
    assert_eq!(
        interpolate([(qty!(1 s), qty!(10 V)), (qty!(5 s), qty!(18 V))], qty!(2 s)),
        [qty!(12 V); 3]
    );
    assert_eq!(
        deviation(&[2.0_f32, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0].map(Newtons::new)),
        qty!(f32: 2 N)
    );
    let fit = line(&[0.0, 1.0, 2.0].map(Amperes::new), &[6.0, 0.0, 0.0].map(Volts::new));
    assert_eq!(fit, (qty!(-3 ohm), qty!(5 V)));
}

#[test]
fn the_laws_hold_for_own_bases_and_pure_numbers() {
    base_dimension!(Money: Dollar, DOLLAR, Dollars, "USD", "dollar");
    assert_eq!(deviation(&[1.0 * DOLLAR, 3.0 * DOLLAR]), 1.0 * DOLLAR);
    assert_eq!(trapezoid::<Money, _, _>(qty!(2 s), &[3.0 * DOLLAR / SECOND; 2]), 6.0 * DOLLAR);
    assert_eq!(line(&[0.0 * ONE, 1.0 * ONE], &[1.0 * ONE, 3.0 * ONE]), (2.0 * ONE, 1.0 * ONE));
    assert_eq!(simpson([qty!(0 m), qty!(6 m)], |x| x), qty!(18 m^2));
}
