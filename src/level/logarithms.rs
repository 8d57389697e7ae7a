//! Conversions between decibels and linear values. A linear zero gives −∞ dB, and a negative value
//! gives NaN.

use num_traits::Float;

use super::arithmetic::Density;
use super::{DbHz, Decibels, Level, Nepers, Reference};
use crate::dimensions::Frequency;
use crate::magnitude::Magnitude;
use crate::marker::Uninhabited;
use crate::quantity::float::{convert, in_unit};
use crate::unit::Measure;
use crate::unit::spelling::Tree;
use crate::{Quantity, Si, Unit};

/// The reference of a level as a unit, so that converting to it is as accurate as any unit
/// conversion.
struct AsUnit<R>(Uninhabited<R>);
crate::__marker!([R] AsUnit<R>, .0.0);

impl<R: Reference> Measure for AsUnit<R> {
    type Measured = R::Dim;
    type Stored = Self;
    const SIZE: Magnitude = R::DEFINITION.reference.magnitude;
    const TERMS: &'static Tree = &Tree::One;
}

#[inline(always)]
fn whole<V: Float>(number: u8) -> V {
    V::from(number).unwrap_or_else(V::nan)
}

#[inline(always)]
fn ratio<V: Float>(decibels: V, decade: u8) -> V {
    whole::<V>(10).powf(decibels / whole(decade))
}

impl<V: Float> Decibels<V> {
    /// The gain that multiplies a power by `ratio`, which is 10 log₁₀(`ratio`).
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Decibels::from_power_ratio(1000.0).value(), 30.0);
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: V) -> Self {
        Self::new(whole::<V>(10) * ratio.log10())
    }

    /// The gain that multiplies an amplitude, such as a voltage, a current or a pressure, by
    /// `ratio`. It is 20 log₁₀(`ratio`).
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Decibels::from_amplitude_ratio(1000.0).value(), 60.0);
    /// ```
    #[inline]
    pub fn from_amplitude_ratio(ratio: V) -> Self {
        Self::new(whole::<V>(20) * ratio.log10())
    }

    /// The factor by which this gain multiplies a power.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Decibels::new(20.0).power_ratio(), 100.0);
    /// ```
    #[inline]
    pub fn power_ratio(self) -> V {
        ratio(self.value, 10)
    }

    /// The factor by which this gain multiplies an amplitude.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Decibels::new(20.0).amplitude_ratio(), 10.0);
    /// ```
    #[inline]
    pub fn amplitude_ratio(self) -> V {
        ratio(self.value, 20)
    }
}

impl<V: Float> Nepers<V> {
    /// The gain that multiplies a power by `ratio`, which is ½ ln(`ratio`).
    ///
    /// ```
    /// # use measurand::level::*;
    /// assert!((Nepers::from_power_ratio(2.0_f64.exp()).value() - 1.0).abs() < 1e-15);
    /// ```
    #[inline]
    pub fn from_power_ratio(ratio: V) -> Self {
        Self::new(ratio.ln() / whole(2))
    }

    /// The gain that multiplies an amplitude by `ratio`, which is ln(`ratio`).
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Nepers::from_amplitude_ratio(3.0), Nepers::from_power_ratio(9.0));
    /// ```
    #[inline]
    pub fn from_amplitude_ratio(ratio: V) -> Self {
        Self::new(ratio.ln())
    }

    /// The factor by which this gain multiplies a power.
    ///
    /// ```
    /// # use measurand::level::*;
    /// assert_eq!(Nepers::new(0.5).power_ratio(), 1.0_f64.exp());
    /// ```
    #[inline]
    pub fn power_ratio(self) -> V {
        (self.value * whole(2)).exp()
    }

    /// The factor by which this gain multiplies an amplitude.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Nepers::new(2.0).amplitude_ratio(), Nepers::new(1.0).power_ratio());
    /// ```
    #[inline]
    pub fn amplitude_ratio(self) -> V {
        self.value.exp()
    }
}

/// # Linear values
impl<R: Reference, V: Float> Level<R, V> {
    /// The level of a quantity. Zero gives −∞, and a negative quantity gives NaN.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(DbSpl::from_linear(qty!(2 Pa)).value(), 100.0);
    /// ```
    #[inline]
    pub fn from_linear<U: Unit>(quantity: Quantity<R::Dim, V, U>) -> Self {
        let decades = in_unit::<U, AsUnit<R>, V>(quantity.value, V::log10, |value, factor| {
            Some(value.log10() + V::from(Float::log10(factor))?)
        });
        Self::new(whole::<V>(R::DEFINITION.decade) * decades)
    }

    /// The quantity that has this level, in SI units.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(Dbm::new(30.0).linear(), qty!(1 W));
    /// ```
    #[inline]
    pub fn linear(self) -> Quantity<R::Dim, V> {
        let decade = R::DEFINITION.decade;
        let multiple = ratio(self.value, decade);
        if multiple.is_normal() {
            return Quantity::new(convert::<AsUnit<R>, Si, V>(multiple));
        }
        // The ratio to the reference overflowed or underflowed, but the value in SI units may be in
        // range. So add the reference in decibels before taking the power of ten.
        let shift = V::from(
            const { R::DEFINITION.reference.magnitude.log10_times(R::DEFINITION.decade as f64) },
        );
        Quantity::new(ratio(self.value + shift.unwrap_or_else(V::nan), decade))
    }

    /// The level of the sum of two uncorrelated signals. Their powers add, even if the level is
    /// that of an amplitude.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(format!("{:.2}", DbSpl::new(60.0).power_sum(DbSpl::new(60.0))), "63.01 dB SPL");
    /// ```
    #[inline]
    #[must_use]
    pub fn power_sum(self, other: Self) -> Self {
        let (a, b) = (self.value, other.value);
        let (high, low) = if a < b { (b, a) } else { (a, b) };
        if (high.is_infinite() || low.is_infinite()) && low <= high {
            return Self::new(high);
        }
        // This avoids `abs` and `max`, which would give a dual number the wrong derivative when the
        // two levels are equal.
        Self::new(high + Decibels::from_power_ratio(V::one() + ratio(low - high, 10)).value)
    }

    /// The power level in `bandwidth` of a signal that has this constant power density.
    ///
    /// ```
    /// # use measurand::{level::*, prelude::*};
    /// assert_eq!(DbmPerHz::new(-174.0).in_bandwidth(qty!(1 MHz)), Dbm::new(-114.0));
    /// ```
    #[inline]
    pub fn in_bandwidth<U: Unit>(self, bandwidth: Quantity<Frequency, V, U>) -> Level<R::Power, V>
    where
        R: Density,
    {
        Level::new(self.value + DbHz::from_linear(bandwidth).value)
    }
}
