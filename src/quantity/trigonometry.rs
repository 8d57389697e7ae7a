//! Functions that take only angles, or only pure numbers.

use num_traits::Float;

use super::Quantity;
use super::float::{convert, in_unit};
use crate::dimensions::{Angle, Dimensionless};
use crate::marker::Sealed;
use crate::{Dimension, Si, Unit};

impl Sealed for Angle {}
impl Sealed for Dimensionless {}

/// Implemented only for [`Angle`]. As a bound, it gives a clearer error than methods defined only
/// on that dimension would.
#[diagnostic::on_unimplemented(
    message = "this function takes an `Angle`, not `{Self}`",
    note = "a pure number times `RADIAN` is an angle"
)]
pub trait IsAngle: Sealed {}

#[diagnostic::do_not_recommend]
impl IsAngle for Angle {}

/// Implemented only for [`Dimensionless`]. As a bound, it gives a clearer error than methods
/// defined only on that dimension would.
#[diagnostic::on_unimplemented(
    message = "this function takes a `Dimensionless` quantity, not `{Self}`",
    note = "divide by a quantity of the same dimension first"
)]
pub trait IsNumber: Sealed {}

#[diagnostic::do_not_recommend]
impl IsNumber for Dimensionless {}

macro_rules! functions {
    (@of logarithm $method:ident $value:expr) => {
        in_unit::<U, Si, V>($value, V::$method, |value, factor| Some(value.$method() + V::from(Float::$method(factor))?))
    };
    (@of angle $method:ident $value:expr) => { Quantity::new(functions!(@of number $method $value)) };
    (@of number $method:ident $value:expr) => { convert::<U, Si, V>($value).$method() };
    ($bound:ident, $output:ty, $form:ident; $($method:ident: $summary:literal, $argument:literal => $result:literal;)*) => {$(
        #[doc = concat!($summary, "\n\n```\n# use measurand::units::*;\n")]
        #[doc = concat!("assert_eq!(format!(\"{:.3}\", (", $argument, ").", stringify!($method), "()), \"", $result, "\");\n```")]
        #[inline(always)]
        pub fn $method(self) -> $output
        where
            D: $bound,
        {
            functions!(@of $form $method self.value)
        }
    )*};
}

/// # Angles
impl<D: Dimension, V: Float, U: Unit> Quantity<D, V, U> {
    functions! {
        IsAngle, V, number;
        sin: "The sine.", "30.0 * DEGREE" => "0.500";
        cos: "The cosine.", "60.0 * DEGREE" => "0.500";
        tan: "The tangent.", "45.0 * DEGREE" => "1.000";
    }

    /// The sine and the cosine.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((0.0 * DEGREE).sin_cos(), (0.0, 1.0));
    /// ```
    #[inline(always)]
    pub fn sin_cos(self) -> (V, V)
    where
        D: IsAngle,
    {
        convert::<U, Si, V>(self.value).sin_cos()
    }
}

/// # Pure numbers
impl<D: Dimension, V: Float, U: Unit> Quantity<D, V, U> {
    functions! {
        IsNumber, Quantity<Angle, V>, angle;
        asin: "The angle with this sine.", "1.0 * ONE" => "1.571 rad";
        acos: "The angle with this cosine.", "-1.0 * ONE" => "3.142 rad";
        atan: "The angle with this tangent.", "100.0 * PERCENT" => "0.785 rad";
    }

    functions! {
        IsNumber, V, number;
        exp: "e to this power.", "1.0 * ONE" => "2.718";
        exp2: "Two to this power.", "3.0 * ONE" => "8.000";
        exp_m1: "`exp() - 1`, accurate near zero.", "1.0 * ONE" => "1.718";

        ln_1p: "The natural logarithm of one more than this, accurate near zero.", "1.0 * ONE" => "0.693";

        sinh: "The hyperbolic sine.", "1.0 * ONE" => "1.175";
        cosh: "The hyperbolic cosine.", "1.0 * ONE" => "1.543";
        tanh: "The hyperbolic tangent.", "1.0 * ONE" => "0.762";
    }

    functions! {
        IsNumber, V, logarithm;
        ln: "The natural logarithm.", "2.0 * ONE" => "0.693";
        log2: "The logarithm to base 2.", "8.0 * ONE" => "3.000";
        log10: "The logarithm to base 10.", "1.0 * PERCENT" => "-2.000";
    }

    /// This to any power.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!(((4.0 * BAR) / (1.0 * BAR)).powf(1.5), 8.0);
    /// ```
    #[inline(always)]
    pub fn powf(self, exponent: V) -> V
    where
        D: IsNumber,
    {
        let by_logarithms = |value: V, factor: f64| {
            let logarithm = value.abs().ln() + V::from(Float::ln(factor))?;
            Some(value.signum().powf(exponent) * (logarithm * exponent).exp())
        };
        in_unit::<U, Si, V>(self.value, |base| base.powf(exponent), by_logarithms)
    }
}

/// # Directions
impl<D: Dimension, V: Float, U: Unit> Quantity<D, V, U> {
    /// The angle of the point (`x`, `self`) from the x axis.
    ///
    /// ```
    /// # use measurand::units::*;
    /// assert_eq!((2.0 * METER).atan2(2.0 * METER).get(DEGREE), 45.0);
    /// ```
    #[inline(always)]
    pub fn atan2(self, x: Self) -> Quantity<Angle, V> {
        Quantity::new(self.value.atan2(x.value))
    }
}
