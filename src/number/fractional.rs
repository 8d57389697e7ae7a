//! Unit conversion for every number that is not a `PrimInt`.

use core::marker::PhantomData;

use num_traits::{FromPrimitive, Inv, Num};

use super::arithmetic::{Arithmetic, from_float};
use super::floating::take_step;
use super::identity::is_primitive_float;
use super::recipe::Recipe;
use super::stepped::Stepped;
use super::{Convert, Plan, exact, floating, rate};
use crate::magnitude::FloatStep;

/// The [`Convert`] route of numbers that have fractions.
///
/// The result is accurate to 4 ULPs. A float that overflows becomes infinite. In a type that has no
/// infinity, a result that does not fit causes a panic, in release builds too. The manual has [the
/// details](crate::manual::numbers).
#[derive(Debug)]
pub enum Fractional {}

pub const MISFIT: &str =
    "the value in the new unit, or a number on the way to it, does not fit its type";

const COARSE_RATE: &str = "in SI units, the rate does not fit its number type or loses its digits: \
    multiply by a ratio of two amounts instead, or use a type with more digits";

#[diagnostic::do_not_recommend]
impl<V: Num + Clone + Inv + FromPrimitive> Convert<Fractional> for V {
    #[inline(always)]
    fn __convert<P: Plan>(self) -> Self {
        if const { matches!(step_for::<P, V>(), FloatStep::Keep) } {
            self
        } else if is_primitive_float::<V>() {
            // `step_for` has checked at compile time that the factor is in the range of the type.
            take_step!(self, const { Planned::<P, V>::STEP }, |number| V::from_f64(number).unwrap())
        } else {
            convert(self, &const { recipe_for::<P, V>() }).expect(MISFIT)
        }
    }

    #[inline(always)]
    fn __checked_convert<P: Plan>(self) -> Option<Self> {
        if is_primitive_float::<V>() {
            Some(self.__convert::<P>())
        } else {
            convert(self, &const { recipe_for::<P, V>() })
        }
    }

    #[inline(always)]
    fn __total<ToSi: Plan>(self, amount: Self) -> Self {
        match Arithmetic::of::<V>() {
            Arithmetic::Floating => self * amount.__convert::<ToSi>(),
            _ => rate::total(self, amount, &const { recipe_for::<ToSi, V>() }).expect(MISFIT),
        }
    }

    #[inline(always)]
    fn __rate<ToSi: Plan, FromSi: Plan>(self, amount: Self) -> Self {
        if Arithmetic::of::<V>() == Arithmetic::Floating {
            return self / amount.__convert::<ToSi>();
        }
        let (to_si, from_si) = &const { (recipe_for::<ToSi, V>(), recipe_for::<FromSi, V>()) };
        rate::rate(self, amount, to_si, from_si).expect(COARSE_RATE)
    }
}

/// The float step of `P`, without the range check of [`step_for`]. A conversion needs the step in
/// several places, and checks it in only one, so that the compiler reports a bad factor once.
pub struct Planned<P, V>(PhantomData<(P, V)>);

impl<P: Plan, V> Planned<P, V> {
    pub const STEP: FloatStep = P::CONVERSION.float_step(size_of::<V>() == size_of::<f32>());
}

/// Converts by the method that suits the arithmetic of `V`. Returns `None` if `V` cannot hold the
/// result or an intermediate value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn convert<V: Num + Clone + FromPrimitive>(value: V, recipe: &Recipe) -> Option<V> {
    match Arithmetic::of::<V>() {
        _ if matches!(recipe.step, FloatStep::Keep) => Some(value),
        Arithmetic::Floating | Arithmetic::Unbounded => {
            floating::convert(value, recipe, from_float::<V>)
        }
        // Zero converts even where the type cannot hold the factor.
        Arithmetic::Exact => exact::convert(value.clone(), recipe)
            .or_else(|| (value.is_zero() && !recipe.has_offset).then_some(value)),
        other => Stepped::new(other).convert(value, recipe),
    }
}

/// The float step of `P`. It fails the build if the factor is outside the normal range of `f32`,
/// for any `V` of four bytes, or of `f64` for any other.
pub const fn step_for<P: Plan, V>() -> FloatStep {
    let single = size_of::<V>() == size_of::<f32>();
    let step = Planned::<P, V>::STEP;
    if let FloatStep::Multiply(factor) = step {
        let fits = if single { (factor as f32).is_normal() } else { factor.is_normal() };
        assert!(fits, "the factor between these units is outside the range of the float type");
    }
    step
}

pub const fn recipe_for<P: Plan, V>() -> Recipe {
    Recipe::new(&P::CONVERSION, Planned::<P, V>::STEP)
}
