//! Unit conversion, casts and means for every number type that a quantity can hold.

pub(crate) mod arithmetic;
pub(crate) mod cast;
pub(crate) mod decimal;
pub(crate) mod exact;
pub(crate) mod floating;
pub(crate) mod fractional;
mod grid;
pub(crate) mod identity;
pub(crate) mod integer;
pub(crate) mod mean;
pub(crate) mod multiply;
mod narrow;
pub(crate) mod nearest;
pub(crate) mod rate;
pub(crate) mod recipe;
pub(crate) mod stepped;

use core::cmp::Ordering;

use num_traits::Num;

use crate::magnitude::Conversion;

/// A conversion that is known at compile time.
pub trait Plan {
    const CONVERSION: Conversion;
}

/// A value that can change its unit.
///
/// It is implemented for every type with the `num-traits` bounds below, and for vectors of them.
/// Coherence would forbid a blanket impl for each of these families, so the parameter `Route` tells
/// them apart. The compiler infers it.
///
/// | `Route` | Types | Needs |
/// |---|---|---|
/// | [`Fractional`](crate::Fractional) | floats, fixed-point, complex, dual, rational and decimal numbers | `Num + Clone + Inv + FromPrimitive` |
/// | [`Whole`](crate::Whole) | integers | `PrimInt` |
/// | unnamed | vectors of either | [`Components`](crate::Components) |
///
/// Generic float code is simpler with the bound [`Real`](crate::Real).
///
/// ```
/// use measurand::{Convert, prelude::*, units::*};
///
/// fn inches<V: Convert<Route>, Route>(length: Feet<V>) -> V {
///     length.get(INCH)
/// }
///
/// assert_eq!(inches(Feet::new(2)), 24);
/// assert_eq!(inches(Feet::new([0.5, 1.0])), [6.0, 12.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "a quantity that holds `{Self}` cannot change its unit",
    note = "for a generic float, use the bound `measurand::Real`",
    note = "other number types need `Num + Clone + Inv + FromPrimitive`, or `PrimInt`, from num-traits"
)]
pub trait Convert<Route>: Clone {
    #[doc(hidden)]
    const __IS_WHOLE: bool = false;

    /// Converts the value. Call it through `lossless!`, which fails the build if the conversion can
    /// lose digits of an integer.
    #[doc(hidden)]
    #[track_caller]
    fn __convert<P: Plan>(self) -> Self;

    /// Converts the value, or returns `None` if the result does not fit, or would lose digits of an
    /// integer.
    #[doc(hidden)]
    fn __checked_convert<P: Plan>(self) -> Option<Self>;

    /// Multiplies a rate per SI unit by `amount`. `ToSi` converts the amount to SI units.
    #[doc(hidden)]
    #[track_caller]
    fn __total<ToSi: Plan>(self, amount: Self) -> Self
    where
        Self: Num,
    {
        self * amount.__convert::<ToSi>()
    }

    /// Divides by `amount`, giving a rate per SI unit. `ToSi` converts the amount to SI units, and
    /// `FromSi` is its inverse.
    #[doc(hidden)]
    #[track_caller]
    fn __rate<ToSi: Plan, FromSi: Plan>(self, amount: Self) -> Self
    where
        Self: Num,
    {
        self / amount.__convert::<ToSi>()
    }

    /// Compares values in two units. `There` converts `self` to the unit of `other`, and `Back` is
    /// its inverse.
    #[doc(hidden)]
    fn __compare<There: Plan, Back: Plan>(&self, other: &Self) -> Option<Ordering>
    where
        Self: PartialOrd,
    {
        // Compare in the smaller unit, so that a fixed-point value loses no digits. The choice does
        // not depend on the order of the operands, so swapping them reverses the answer.
        if const { There::CONVERSION.is_identity() } {
            self.partial_cmp(other)
        } else if const { There::CONVERSION.leads_to_finer() } {
            order_in_finer::<There, Back, _, _>(self, other)
        } else {
            order_in_finer::<Back, There, _, _>(other, self).map(Ordering::reverse)
        }
    }
}

/// Compares in the smaller unit, which is that of `fine`. If `coarse` does not fit its type in that
/// unit, it compares in the larger one.
fn order_in_finer<There: Plan, Back: Plan, V: Convert<Route> + PartialOrd, Route>(
    coarse: &V,
    fine: &V,
) -> Option<Ordering> {
    let back = || fine.clone().__checked_convert::<Back>();
    match coarse.clone().__checked_convert::<There>().map(|image| image.partial_cmp(fine)) {
        // `fine` may be infinite, since converting it changes nothing. A finite `coarse` that
        // overflowed to infinity must not equal it, so compare the unconverted values.
        Some(Some(Ordering::Equal)) if back().as_ref() == Some(fine) => coarse.partial_cmp(fine),
        Some(order) => order,
        None => coarse.partial_cmp(&back()?),
    }
}

/// Evaluating `HOLDS` fails the build if `V` is an integer and `P` can give a fraction.
pub struct Lossless<V, Route, P>(V, Route, P);

impl<V: Convert<Route>, Route, P: Plan> Lossless<V, Route, P> {
    pub const HOLDS: () = assert!(
        !V::__IS_WHOLE || P::CONVERSION.keeps_whole(),
        "this conversion can lose digits of an integer: keep it in its newtype, or use `checked_to` or `to_rounded`"
    );
}

#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod real {
    use core::fmt::{Debug, Display};
    use core::iter::Sum;

    use num_traits::{Float, FromPrimitive, Inv, NumAssign, Signed};

    /// A single bound for code that is generic over the float type. `f32` and `f64` implement it,
    /// as does any type with these supertraits.
    ///
    /// `num_traits::Float` alone is enough for arithmetic, roots and trigonometry. Changing units,
    /// `abs`, `+=` and `sum` need the rest.
    ///
    /// ```
    /// use measurand::{prelude::*, units::*};
    ///
    /// fn drop_height<V: Real>(time: Quantity<Time, V>) -> Quantity<Length, V> {
    ///     let half = V::from(0.5).unwrap();
    ///     STANDARD_GRAVITY.of(half) * time * time
    /// }
    ///
    /// assert_eq!(drop_height(SECOND.of(2.0_f32)).get(METER), 19.6133);
    /// ```
    pub trait Real:
        Float
        + Signed
        + NumAssign
        + Inv<Output = Self>
        + FromPrimitive
        + Sum
        + Debug
        + Display
        + 'static
    {
    }

    impl<V> Real for V where
        V: Float
            + Signed
            + NumAssign
            + Inv<Output = V>
            + FromPrimitive
            + Sum
            + Debug
            + Display
            + 'static
    {
    }
}
