//! Automatic differentiation of ordinary code on quantities, which gives each derivative its
//! dimension. It needs the feature `autodiff`, and neither `std` nor a heap.
//!
//! The closure gets its argument with a [`DualNumber`] in place of each float (forward-mode automatic
//! differentiation). That is a [`Real`], so a function written for any `V: Real` works unchanged.
//!
//! ```
//! use core::f64::consts::PI;
//! use measurand::autodiff::{Lift, derivative};
//! use measurand::prelude::*;
//!
//! let (area, slope) = derivative(qty!(2 m), |r| PI * r * r);
//! assert_eq!((area, slope), (qty!(4 m^2) * PI, qty!(4 m) * PI));
//!
//! // A plain quantity can be a factor as it is. To add one, lift it.
//! let (_, speed) = derivative(qty!(3 s), |t| qty!(5 m/s^2) * t * t + qty!(1 m).lift());
//! assert_eq!(speed, qty!(30 m/s));
//! ```
//!
//! The manual has [more](crate::manual::derivatives).

mod factors;
mod float;
mod lift;
pub(crate) mod number;

pub use lift::Lift;
pub use number::DualNumber;

use crate::linear::field::{Like, Scalar, Segment, segment};
use crate::linear::size::{Len, Size};
use crate::linear::{Axis, Column, Matrix, State, StateField};
use crate::{Dimension, Real};

/// The dual number that carries a derivative for each number of the axis `X`.
pub type DualOver<X, V = f64> = DualNumber<V, <X as Axis>::Size>;

/// The dual number that carries derivatives for two axes.
pub type DualOverBoth<X, U, V = f64> =
    DualNumber<V, <<X as Axis>::Size as Size>::Plus<<U as Axis>::Size>>;

/// The quantity that is the derivative of the [`StateField`] `T` with respect to the dimension `D`.
pub type Slope<T, D, V = f64> =
    Segment<Like<T, <<T as StateField>::Dimension as Dimension>::Per<D>>, V>;

/// Turns the numbers of a state into independent variables, with indices that start at `first`.
#[inline(always)]
fn variables<X: State<V>, V: Real, S: Size>(state: X, first: usize) -> X::With<DualNumber<V, S>> {
    let column = state.into_column();
    State::from_column(Column::from_fn(|row, _| {
        DualNumber::variable(column.number(row, 0), first + row)
    }))
}

#[inline(always)]
fn values<Y: State<DualNumber<V, S>>, V: Real, S: Size>(
    result: &Column<Y::Axis, DualNumber<V, S>>,
) -> Y::With<V> {
    State::from_column(Column::from_fn(|row, _| result.entry(row, 0).value))
}

/// The derivatives with respect to the variables whose indices start at `first`.
#[inline(always)]
fn jacobian<R: Axis, C: Axis, V: Real, S: Size>(
    result: &Column<R, DualNumber<V, S>>,
    first: usize,
) -> Matrix<R, C, V> {
    Matrix::from_fn(|row, column| result.entry(row, 0).slopes[first + column])
}

/// The value of `function` at one quantity or point, and its derivative there in SI units.
///
/// `function` can return a quantity, a vector quantity, a point or a bare number. The value of a
/// bare number comes back as a dimensionless quantity.
///
/// ```
/// use measurand::autodiff::derivative;
/// use measurand::{prelude::*, units::*};
///
/// let (_, slope) = derivative(Celsius::new(20.0), |t| t.to(FAHRENHEIT).value());
/// assert_eq!(slope, qty!(1.8 / K));
/// ```
#[inline]
pub fn derivative<X, Y, V, D, T>(
    at: X,
    function: impl FnOnce(X::With<DualNumber<V, Len<1>>>) -> Y,
) -> (Y::With<V>, Slope<T, D::Dimension, V>)
where
    X: State<V, Axis = (D,)>,
    Y: State<DualNumber<V, Len<1>>, Axis = (T,)>,
    V: Real,
    D: StateField<Shape = Scalar>,
    T: StateField,
{
    let result = function(variables(at, 0)).into_column();
    let slope = segment::<Like<T, <T::Dimension as Dimension>::Per<D::Dimension>>, V>(|row| {
        result.entry(row, 0).slopes[0]
    });
    (values::<Y, V, _>(&result), slope)
}

/// The value of `function` at a [`State`], and its Jacobian there.
///
/// ```
/// use measurand::autodiff::linearize;
/// use measurand::linear::Matrix;
/// use measurand::{prelude::*, state};
///
/// state! {
///     struct Car { x: Length, speed: Velocity, heading: Angle }
/// }
///
/// let (car, dt) = (Car { x: qty!(0 m), speed: qty!(10 m/s), heading: qty!(0 deg) }, qty!(2 s));
/// let (next, step): (Car, Matrix<Car, Car>) = linearize(car, |c| Car { x: c.x + c.speed * dt * c.heading.cos(), ..c });
/// assert_eq!((next.x, step.block(Car::x, Car::speed)), (qty!(20 m), qty!(2 s)));
/// ```
#[inline]
pub fn linearize<X, Y, V>(
    at: X,
    function: impl FnOnce(X::With<DualOver<X::Axis, V>>) -> Y,
) -> (Y::With<V>, Matrix<Y::Axis, X::Axis, V>)
where
    X: State<V>,
    Y: State<DualOver<X::Axis, V>>,
    V: Real,
{
    let result = function(variables(at, 0)).into_column();
    (values::<Y, V, _>(&result), jacobian(&result, 0))
}

/// The value of a model f(x, u), its Jacobian A with respect to the state, and its Jacobian B with
/// respect to the input, from one call of the model.
///
/// A continuous model returns a tuple of rates. Call `into_axes` on the Jacobians to give them the
/// row axis `Per<X, Time>`.
///
/// ```
/// use measurand::autodiff::linearize_with_input;
/// use measurand::prelude::*;
///
/// let (state, push) = ((qty!(1 m), qty!(0 m/s)), qty!(0 N));
/// let (_, a, b) = linearize_with_input(state, push, |(x, v), force| (v, (force - qty!(8 N/m) * x) / qty!(2 kg)));
/// assert_eq!((a.at::<1, 0>(), b.at::<1, 0>()), (qty!(-4 / s^2), qty!(0.5 / kg)));
/// ```
#[inline]
pub fn linearize_with_input<X, U, Y, V>(
    state: X,
    input: U,
    model: impl FnOnce(
        X::With<DualOverBoth<X::Axis, U::Axis, V>>,
        U::With<DualOverBoth<X::Axis, U::Axis, V>>,
    ) -> Y,
) -> (Y::With<V>, Matrix<Y::Axis, X::Axis, V>, Matrix<Y::Axis, U::Axis, V>)
where
    X: State<V>,
    U: State<V>,
    Y: State<DualOverBoth<X::Axis, U::Axis, V>>,
    V: Real,
{
    let result = model(variables(state, 0), variables(input, X::Axis::LEN)).into_column();
    (values::<Y, V, _>(&result), jacobian(&result, 0), jacobian(&result, X::Axis::LEN))
}
