//! Designs a linear-quadratic regulator that balances a pole on a cart, from its continuous model.

use measurand::linear::{Axis, Column, CostMatrix, Covariance, Entries, Matrix, State};
use measurand::{prelude::*, state, units::*};

state! {
    /// The pole is upright at a tilt of zero.
    pub(crate) struct CartPole {
        pub place: Length,
        pub speed: Velocity,
        pub tilt: Angle,
        pub tilt_rate: AngularVelocity,
    }

    pub(crate) struct Drive {
        pub push: Force,
    }
}

type Rate = Per<CartPole, Time>;

const CART: Quantity<Mass> = qty!(500 g);
/// The mass at the end of the pole.
const BOB: Quantity<Mass> = qty!(200 g);
const POLE: Quantity<Length> = qty!(30 cm);
const PERIOD: Quantity<Time> = qty!(20 ms);

/// A and B of the model, for small tilts.
fn model() -> (Matrix<Rate, CartPole>, Matrix<Rate, Drive>) {
    let gravity = 1.0 * STANDARD_GRAVITY;
    let mut a = Matrix::<Rate, CartPole>::zero();
    a.set_block(CartPole::place, CartPole::speed, 1.0 * ONE);
    a.set_block(CartPole::speed, CartPole::tilt, -BOB * gravity / CART / RADIAN);
    a.set_block(CartPole::tilt, CartPole::tilt_rate, 1.0 * ONE);
    a.set_block(CartPole::tilt_rate, CartPole::tilt, (CART + BOB) * gravity / (CART * POLE));

    let mut b = Matrix::<Rate, Drive>::zero();
    b.set_block(CartPole::speed, Drive::push, CART.recip());
    b.set_block(CartPole::tilt_rate, Drive::push, -(CART * POLE).recip() * RADIAN);
    (a, b)
}

/// Bryson's rule: each entry costs 1 at the largest size that is acceptable.
fn cost_of<X: Axis>(limits: Entries<X>) -> Option<CostMatrix<X>> {
    Covariance::<X>::from_deviations(limits).try_inverse()
}

/// The gain K for which u = −K·x has the least cost, for any state and input. It repeats the Riccati
/// recursion until the cost settles.
fn regulator<X: Axis, U: Axis>(
    (f, g): (Matrix<X, X>, Matrix<X, U>),
    (q, r): (CostMatrix<X>, CostMatrix<U>),
) -> Option<Matrix<U, X>> {
    let mut cost = q;
    for _ in 0..10_000 {
        let gain = (r + g.transpose() * cost * g).solve(g.transpose() * cost * f)?;
        let next = (q + f.transpose() * cost * (f - g * gain)).symmetrized();
        if next.is_close_to(&cost, 1e-13) {
            return Some(gain);
        }
        cost = next;
    }
    None
}

pub(crate) fn design() -> Option<Matrix<Drive, CartPole>> {
    let (a, b) = model();
    let limits = CartPole {
        place: qty!(50 cm),
        speed: qty!(1 m / s),
        tilt: qty!(5 deg),
        tilt_rate: qty!(60 deg / s),
    };
    let costs = (cost_of::<CartPole>(limits)?, cost_of::<Drive>(Drive { push: qty!(10 N) })?);
    regulator(a.discretize(b, PERIOD), costs)
}

#[cfg_attr(test, allow(dead_code))]
fn main() {
    let gain = design().expect("the pole can be balanced");
    println!("gain: {gain:.2}");

    let (a, b) = model();
    let (f, g) = a.discretize(b, PERIOD);
    let mut x: Column<CartPole> =
        CartPole { tilt: qty!(4 deg), ..CartPole::default() }.into_column();
    for step in 0..300 {
        if step % 50 == 0 {
            println!("{:.0}: {:.3}", f64::from(step) * PERIOD, CartPole::from_column(x));
        }
        x = (f - g * gain) * x;
    }
    assert!(x.segment(CartPole::tilt).abs() < qty!(0.01 deg));
}
