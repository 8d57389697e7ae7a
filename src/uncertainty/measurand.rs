//! What can be uncertain: a quantity or a point.

use crate::{Dimension, Point, Quantity, Scale, Unit};

/// The parameter of [`Uncertain`](super::Uncertain): a dimension `D` for a quantity, or `Point<D>` for a
/// point such as a temperature. The trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is neither a dimension nor a `Point` of one")]
pub trait Measurand: Sealed + 'static {
    /// The dimension of the value and of its uncertainty.
    type Dimension: Dimension;
    /// `Quantity<D>` or `Point<D>`.
    type Value: Measured<Measurand = Self> + Copy;

    #[doc(hidden)]
    const __IS_POINT: bool;
    #[doc(hidden)]
    fn __value(in_si: f64) -> Self::Value;
}

/// A quantity or a point of `f64`, in any unit. The trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity or a point of `f64`")]
pub trait Measured: InSi {
    /// What it is a value of.
    type Measurand: Measurand;
}

pub trait Sealed {}

pub trait InSi {
    fn in_si(self) -> f64;
}

impl<D: Dimension> Sealed for D {}
impl<D: Dimension> Sealed for Point<D> {}

macro_rules! measurands {
    ($($name:ident: $bound:ident, $measurand:ty, $is_point:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension> Measurand for $measurand {
            type Dimension = D;
            type Value = $name<D>;
            const __IS_POINT: bool = $is_point;

            fn __value(in_si: f64) -> $name<D> {
                $name::new(in_si)
            }
        }

        impl<D: Dimension, U: $bound> Measured for $name<D, f64, U> {
            type Measurand = $measurand;
        }

        impl<D: Dimension, U: $bound> InSi for $name<D, f64, U> {
            fn in_si(self) -> f64 {
                self.to_si().value
            }
        }
    )*};
}

measurands! {
    Quantity: Unit, D, false;
    Point: Scale, Point<D>, true;
}
