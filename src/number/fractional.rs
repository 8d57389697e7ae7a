//! Unit conversion for every number that is not a `PrimInt`.

use core::marker::PhantomData;

use num_traits::{FromPrimitive, Inv, Num};

use super::arithmetic::{Arithmetic, is_plainly_float, is_primitive_float};
use super::recipe::Recipe;
use super::stepped::Stepped;
use super::{Convert, Plan, exact, floating};
use crate::magnitude::FloatStep;

/// The [`Convert`] route of numbers that have fractions.
///
/// The result is right to within a few steps of the type. A float that overflows is infinite; in
/// any other type, a result that does not fit is a panic, in release builds too. The manual has
/// [the details](crate::manual::numbers).
#[derive(Debug)]
pub enum Fractional {}

pub const MISFIT: &str =
    "the value in the new unit, or a number on the way to it, does not fit its type";

/// The body of a conversion, with `take_step` spelled out for `f32` and `f64`. A debug build makes a
/// call of every closure and `?`, keeps every branch that is not `const`, and stores every variable.
macro_rules! conversion {
    // Those two hold every constant, so it is never `None`.
    (@constant $step:expr, $index:literal) => {
        V::from_f64(const { $step.constants()[$index] }).unwrap()
    };
    ($value:expr) => {
        if const { P::CONVERSION.is_identity() } {
            $value
        } else if !is_plainly_float::<V>() && !is_primitive_float::<V>() {
            convert_or_panic::<P, V>($value)
        } else if const { matches!(Planned::<P, V>::STEP, FloatStep::Multiply(_)) } {
            conversion!(@constant step_for::<P, V>(), 0) * $value
        } else if const { matches!(Planned::<P, V>::STEP, FloatStep::Divide(_)) } {
            let divisor = conversion!(@constant Planned::<P, V>::STEP, 0);
            $value / divisor
        } else if const { matches!(Planned::<P, V>::STEP, FloatStep::Add(_)) } {
            conversion!(@constant Planned::<P, V>::STEP, 0) + $value
        } else {
            (conversion!(@constant Planned::<P, V>::STEP, 0) * $value
                + conversion!(@constant Planned::<P, V>::STEP, 1))
                / conversion!(@constant Planned::<P, V>::STEP, 2)
        }
    };
}

#[diagnostic::do_not_recommend]
impl<V: Num + Clone + Inv + FromPrimitive> Convert<Fractional> for V {
    #[inline(always)]
    fn __convert<P: Plan>(self) -> Self {
        conversion!(self)
    }

    #[inline(always)]
    fn __converted<P: Plan>(&self) -> Self {
        conversion!(self.clone())
    }

    #[inline(always)]
    fn __checked_convert<P: Plan>(self) -> Option<Self> {
        if is_primitive_float::<V>() {
            Some(self.__convert::<P>())
        } else {
            convert(self, &const { recipe_for::<P, V>() })
        }
    }
}

/// The step without the check of [`step_for`], so that a factor out of range is reported once.
pub struct Planned<P, V>(PhantomData<(P, V)>);

impl<P: Plan, V> Planned<P, V> {
    pub const STEP: FloatStep = P::CONVERSION.float_step(size_of::<V>() == size_of::<f32>());
}

#[inline]
#[track_caller]
fn convert_or_panic<P: Plan, V: Num + Clone + FromPrimitive>(value: V) -> V {
    convert(value, &const { recipe_for::<P, V>() }).expect(MISFIT)
}

/// `None` if `V` cannot hold the result, or a number on the way to it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn convert<V: Num + Clone + FromPrimitive>(value: V, recipe: &Recipe) -> Option<V> {
    match Arithmetic::of::<V>() {
        _ if matches!(recipe.step, FloatStep::Keep) => Some(value),
        Arithmetic::Floating => floating::convert(value, recipe, V::from_f64),
        Arithmetic::Exact if value.is_zero() && !recipe.has_offset => Some(value),
        Arithmetic::Exact => exact::convert(value, recipe),
        other => Stepped::new(other).convert(value, recipe),
    }
}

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
