//! The traits that say which number types can be multiplied and divided inside quantities.

use core::ops::{Div, Mul};

/// The product of the values in two quantities.
///
/// It is implemented for every type that can be multiplied by itself, and for vectors with their
/// scalars. It takes the place of [`Mul`], which this crate cannot implement for arrays. Implement
/// it to multiply a number type of your own by another type:
///
/// ```
/// use measurand::{Multiply, prelude::*, units::*};
///
/// struct Interval(f64, f64);
///
/// impl Multiply<f64> for Interval {
///     type Output = Interval;
///
///     fn multiply(self, factor: f64) -> Interval {
///         Interval(self.0 * factor, self.1 * factor)
///     }
/// }
///
/// let area: Quantity<Area, Interval> = Meters::new(Interval(1.0, 2.0)) * (3.0 * METER);
/// assert_eq!(area.value().1, 6.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot multiply a quantity of `{Self}` by one of `{Rhs}`",
    note = "`cast` or `map` changes the number type of a quantity"
)]
pub trait Multiply<Rhs> {
    /// The type of the product.
    type Output;

    /// Multiplies.
    fn multiply(self, rhs: Rhs) -> Self::Output;

    /// The assigning form. A type that holds heap memory overrides it to avoid the clone.
    #[doc(hidden)]
    #[inline(always)]
    fn __multiply_in_place(&mut self, rhs: Rhs)
    where
        Self: Clone,
        Self::Output: Into<Self>,
    {
        *self = self.clone().multiply(rhs).into();
    }
}

/// The quotient of the values in two quantities. See [`Multiply`].
#[diagnostic::on_unimplemented(
    message = "cannot divide a quantity of `{Self}` by one of `{Rhs}`",
    note = "`cast` or `map` changes the number type of a quantity"
)]
pub trait Divide<Rhs> {
    /// The type of the quotient.
    type Output;

    /// Divides.
    fn divide(self, rhs: Rhs) -> Self::Output;

    /// The assigning form. A type that holds heap memory overrides it to avoid the clone.
    #[doc(hidden)]
    #[inline(always)]
    fn __divide_in_place(&mut self, rhs: Rhs)
    where
        Self: Clone,
        Self::Output: Into<Self>,
    {
        *self = self.clone().divide(rhs).into();
    }
}

impl<V: Mul<Output = V>> Multiply<V> for V {
    type Output = V;

    #[inline(always)]
    fn multiply(self, rhs: V) -> V {
        self * rhs
    }
}

impl<V: Div<Output = V>> Divide<V> for V {
    type Output = V;

    #[inline(always)]
    fn divide(self, rhs: V) -> V {
        self / rhs
    }
}
