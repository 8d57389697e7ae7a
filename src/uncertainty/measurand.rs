//! What can be uncertain: a quantity or a point.

use crate::linear::chain::Chain;
use crate::linear::size::{Len, Size};
use crate::linear::state::{Amount, Place};
use crate::linear::{HasEntry, State};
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
    /// The parameter `M` of an `Uncertain<M>` that has this type of value.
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

/// A state that has a number `I`, counted from zero. It is the bound of [`at`](super::Estimate::at), and
/// sealed.
#[diagnostic::on_unimplemented(
    message = "the state `{Self}` has no number {I}",
    label = "numbers are counted from zero"
)]
pub trait HasMeasurand<const I: usize>: State {
    /// The dimension of that number, or a `Point` of it if the state holds a point there.
    type Measurand: Measurand;
}

type RoleAt<X, const I: usize> = <<Len<I> as Size>::Skip<<X as State>::__Roles> as Chain>::First;

#[diagnostic::do_not_recommend]
impl<X: State<Axis: HasEntry<I>>, const I: usize> HasMeasurand<I> for X
where
    Len<I>: Size,
    RoleAt<X, I>: Role,
{
    type Measurand = <RoleAt<X, I> as Role>::Of<<X::Axis as HasEntry<I>>::Dimension>;
}

pub trait Role {
    type Of<D: Dimension>: Measurand;
}

impl Role for Amount {
    type Of<D: Dimension> = D;
}

impl Role for Place {
    type Of<D: Dimension> = Point<D>;
}
