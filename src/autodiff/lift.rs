//! Converting constants to the number type of generic float code.

use nalgebra::SMatrix;

#[cfg(feature = "frame")]
use crate::frame::{Frame, Framed, Heading, Offset, Orientation, Origin, Pose, Relative, Tensor};
use crate::level::{Attenuation, Decibels, Level, Nepers, Reference};
use crate::linear::named::Declared;
use crate::linear::{Axis, Matrix, State};
use crate::{Dimension, Point, Quantity, Real, Scale, Unit, Vector};

/// Converts a value that holds `f64` to one that holds any [`Real`]: a dual number, a type
/// parameter or `f32`.
///
/// It covers numbers, quantities, points, levels, vectors, matrices, named states and the types of
/// `frame`. The trait is sealed.
///
/// ```
/// use measurand::autodiff::Lift;
/// use measurand::prelude::*;
///
/// fn fall<V: Real>(time: Quantity<Time, V>) -> Quantity<Length, V> {
///     qty!(100 m).lift() - qty!(5 m/s^2).lift::<V>() * time * time
/// }
///
/// assert_eq!(fall(qty!(f32: 2 s)), qty!(f32: 80 m));
/// ```
pub trait Lift: Sealed {
    /// The same type with `V` in place of `f64`.
    type Lifted<V: Real>;

    /// The same value. A number that is too large for `V` becomes infinite, or NaN if `V` has no
    /// conversion for it.
    fn lift<V: Real>(self) -> Self::Lifted<V>;
}

pub trait Sealed {}

macro_rules! lifts {
    ($([$($generics:tt)*] $plain:ty => $lifted:ty $(, |$this:ident| $result:expr)?;)*) => {$(
        impl<$($generics)*> Sealed for $plain {}

        impl<$($generics)*> Lift for $plain {
            type Lifted<V: Real> = $lifted;

            #[inline(always)]
            fn lift<V: Real>(self) -> $lifted {
                lifts!(@body self $(, $this, $result)?)
            }
        }
    )*};
    (@body $value:ident) => { $value.map(Lift::lift::<V>) };
    (@body $value:ident, $this:ident, $result:expr) => {{
        let $this = $value;
        $result
    }};
}

lifts! {
    [] f64 => V, |number| V::from(number).unwrap_or_else(V::nan);
    [D: Dimension, T: Lift, U: Unit] Quantity<D, T, U> => Quantity<D, T::Lifted<V>, U>;
    [D: Dimension, T: Lift, U: Scale] Point<D, T, U> => Point<D, T::Lifted<V>, U>;
    [const N: usize] [f64; N] => [V; N];
    [const N: usize] Vector<f64, N> => Vector<V, N>;
    [const R: usize, const C: usize] SMatrix<f64, R, C> => SMatrix<V, R, C>;
    [R: Axis, C: Axis] Matrix<R, C> => Matrix<R, C, V>;
    [X: Declared + State] X => X::With<V>, |state| State::from_column(state.into_column().lift::<V>());
    [R: Reference] Level<R> => Level<R, V>;
    [] Decibels => Decibels<V>;
    [] Nepers => Nepers<V>;
    [] Attenuation => Attenuation<V>;
}

#[cfg(feature = "frame")]
lifts! {
    [F: Frame] Framed<F> => Framed<F, V>;
    [From: Frame, To: Frame] Tensor<From, To> => Tensor<From, To, V>;
    [From: Frame, To: Frame] Orientation<From, To> => Orientation<From, To, V>;
    [From: Frame, To: Frame] Pose<From, To> => Pose<From, To, V>, |pose| Pose::new(pose.orientation().lift(), pose.origin().lift());
    [] Heading => Heading<V>, |heading| Heading::new(heading.angle().lift());
    [O: Origin, U: Unit] Relative<O, f64, U> => Relative<O, V, U>;
    [From: Origin, To: Origin<Dimension = From::Dimension>, U: Unit] Offset<From, To, f64, U> => Offset<From, To, V, U>,
        |offset| Offset::new(offset.distance().lift());
}
