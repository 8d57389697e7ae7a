//! Multiplying or dividing a quantity by a unit constant.
//!
//! A coherent SI unit changes only the dimension, so it works with a value of any type. Any other
//! unit needs a value that can be scaled by its factor. Two impls for those cases would overlap,
//! and coherence also forbids impls for other crates' vectors beside the one for every number. So a
//! single impl needs a bound that means "the unit is coherent, or the value can be scaled".
//!
//! A trait object provides that "or": it implements its own trait in addition to any blanket impl,
//! as `dyn Any` does. Where both cases hold, they give the same value.

use core::ops::{Div, Mul};

use super::Quantity;
use crate::number::{Convert, Plan};
use crate::unit::scale::Between;
use crate::{Dimension, Fractional, Per, Si, Times, Unit, UnitOf};

/// A value that can be multiplied by the size of any unit.
pub trait TakesFactor {
    fn times_factor<P: Plan>(self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V: Convert<Fractional>> TakesFactor for V {
    #[inline(always)]
    fn times_factor<P: Plan>(self) -> Self {
        self.__convert::<P>()
    }
}

/// Converts `V` by the plan `P`. `S` is the storage form of the unit, which is `Si` if it is
/// coherent.
pub trait Rescale<V, S, P> {
    fn rescale(&self, value: V) -> V;
}

/// Implements `Rescale<V, Si, P>` because it is that trait's object type, and `Rescale<V, S, P>`
/// for any `S` through the blanket impl below.
type Either<V, P> = dyn Rescale<V, Si, P>;

trait IsEither {}

impl<V, P> IsEither for Either<V, P> {}

#[diagnostic::do_not_recommend]
impl<E: IsEither + ?Sized, V: TakesFactor, S, P: Plan> Rescale<V, S, P> for E {
    #[inline(always)]
    fn rescale(&self, value: V) -> V {
        value.times_factor::<P>()
    }
}

struct Unchanged;

#[diagnostic::do_not_recommend]
impl<V, P> Rescale<V, Si, P> for Unchanged {
    fn rescale(&self, value: V) -> V {
        value
    }
}

macro_rules! by_unit {
    ($($op:ident $method:ident, $dimension:ident, $plan:ty, $example:literal;)*) => {$(
        #[doc = concat!($example, ". The unit is converted, so the storage stays as it is.")]
        ///
        /// A coherent SI unit works with any `V`. Any other unit needs a number type that holds
        /// fractions, or a `Vector`, `Framed` or `Tensor` of one. For other values, write
        /// `x / (1.0 * HOUR)`.
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, V, U: Unit, E: Dimension, T: Unit> $op<UnitOf<E, T>> for Quantity<D, V, U>
        where
            Either<V, $plan>: Rescale<V, T::Storage, $plan>,
        {
            type Output = Quantity<$dimension<D, E>, V, U>;

            #[inline(always)]
            fn $method(self, _: UnitOf<E, T>) -> Self::Output {
                Quantity::new(if const { <$plan>::CONVERSION.is_identity() } {
                    self.value
                } else {
                    <Either<V, $plan> as Rescale<V, T::Storage, $plan>>::rescale(&Unchanged, self.value)
                })
            }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<D, V: Clone, U, E, T> $op<UnitOf<E, T>> for &Quantity<D, V, U>
        where
            Quantity<D, V, U>: $op<UnitOf<E, T>>,
        {
            type Output = <Quantity<D, V, U> as $op<UnitOf<E, T>>>::Output;

            #[inline(always)]
            fn $method(self, unit: UnitOf<E, T>) -> Self::Output {
                self.clone().$method(unit)
            }
        }
    )*};
}

by_unit! {
    Mul mul, Times, Between<T, Si>, "`2.0 * KILOWATT * HOUR`";
    Div div, Per, Between<Si, T>, "`90.0 * KILOMETER / HOUR`";
}
