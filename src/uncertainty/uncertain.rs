//! One value and its standard uncertainty.

use core::marker::PhantomData;

use num_traits::Float;

use super::measurand::InSi;
use super::{Measurand, Measured, UncertaintyError};
use crate::{Quantity, Unit};

/// The probability distribution of a value. It decides coverage intervals and Monte Carlo draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Distribution {
    /// Normal, or Student's t if the degrees of freedom are finite.
    Normal,
    /// Equally likely anywhere within a half-width, as for a tolerance or the resolution of a display.
    Rectangular,
    /// Likeliest at the centre, and falling evenly to zero at a half-width.
    Triangular,
    /// Likeliest at the ends, as for a value that varies sinusoidally.
    Arcsine,
}

impl Distribution {
    /// The half-width in standard deviations. For the normal distribution it is taken as 1.
    pub(crate) fn half_width(self) -> f64 {
        Float::sqrt(match self {
            Self::Normal => 1.0,
            Self::Rectangular => 3.0,
            Self::Triangular => 6.0,
            Self::Arcsine => 2.0,
        })
    }
}

/// A value, its standard uncertainty, and the degrees of freedom of that.
///
/// `M` is a dimension, or `Point<Temperature>` for a value on a scale. The uncertainty of a point is a
/// quantity. Values are `f64`, in SI units. To compute with one, make an [`Estimate`](super::Estimate).
///
/// ```
/// use measurand::uncertainty::Uncertain;
/// use measurand::{prelude::*, units::*};
///
/// let mass = Uncertain::new(qty!(100.02147 g), qty!(0.35 mg));
/// assert_eq!(mass.display_in(GRAM).to_string(), "100.02147(35) g");
///
/// let bath: Uncertain<Point<Temperature>> = Uncertain::rectangular(Celsius::new(20.0), qty!(0.5 K));
/// assert_eq!(format!("{:#}", bath.display_in(CELSIUS)), "(20.00 ± 0.29) °C");
/// ```
pub struct Uncertain<M> {
    pub(crate) spread: Spread,
    measurand: PhantomData<fn() -> M>,
}

/// An uncertain value without its type, in SI units.
#[derive(Clone, Copy, PartialEq)]
pub struct Spread {
    pub value: f64,
    pub deviation: f64,
    pub freedom: f64,
    pub distribution: Distribution,
}

impl Spread {
    pub const fn normal(value: f64, deviation: f64) -> Self {
        Self { value, deviation, freedom: f64::INFINITY, distribution: Distribution::Normal }
    }
}

#[track_caller]
fn or_panic<T>(result: Result<T, UncertaintyError>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl<M: Measurand> Uncertain<M> {
    pub(crate) const fn of(spread: Spread) -> Self {
        Self { spread, measurand: PhantomData }
    }

    pub(crate) fn checked(spread: Spread) -> Result<Self, UncertaintyError> {
        match spread {
            Spread { value, .. } if !value.is_finite() => Err(UncertaintyError::Value),
            Spread { deviation: 0.0..f64::INFINITY, freedom, .. } => (freedom > 0.0)
                .then_some(Self::of(spread))
                .ok_or(UncertaintyError::DegreesOfFreedom),
            _ => Err(UncertaintyError::Deviation),
        }
    }

    /// A value with its standard uncertainty, which is a standard deviation.
    ///
    /// # Panics
    ///
    /// Where [`try_new`](Self::try_new) gives an error.
    #[track_caller]
    pub fn new<U: Unit>(
        value: impl Measured<Measurand = M>,
        deviation: Quantity<M::Dimension, f64, U>,
    ) -> Self {
        or_panic(Self::try_new(value, deviation, Distribution::Normal))
    }

    /// A value with any distribution. `width` is the standard deviation of a normal one, and the
    /// half-width of the others.
    ///
    /// # Errors
    ///
    /// If `width` is negative, or if it or the value is not finite.
    ///
    /// ```
    /// # use measurand::{prelude::*, uncertainty::*};
    /// let negative = Uncertain::try_new(qty!(2 m), qty!(-1 mm), Distribution::Normal);
    /// assert_eq!(negative, Err(UncertaintyError::Deviation));
    /// ```
    pub fn try_new<U: Unit>(
        value: impl Measured<Measurand = M>,
        width: Quantity<M::Dimension, f64, U>,
        distribution: Distribution,
    ) -> Result<Self, UncertaintyError> {
        let deviation = width.in_si() / distribution.half_width();
        Self::checked(Spread { distribution, ..Spread::normal(value.in_si(), deviation) })
    }

    /// A value that is equally likely anywhere within ± `half_width`. Its standard uncertainty is
    /// `half_width`/√3. It panics as [`new`](Self::new) does.
    #[track_caller]
    pub fn rectangular<U: Unit>(
        value: impl Measured<Measurand = M>,
        half_width: Quantity<M::Dimension, f64, U>,
    ) -> Self {
        or_panic(Self::try_new(value, half_width, Distribution::Rectangular))
    }

    /// A value with a triangular distribution. Its standard uncertainty is `half_width`/√6. It
    /// panics as [`new`](Self::new) does.
    #[track_caller]
    pub fn triangular<U: Unit>(
        value: impl Measured<Measurand = M>,
        half_width: Quantity<M::Dimension, f64, U>,
    ) -> Self {
        or_panic(Self::try_new(value, half_width, Distribution::Triangular))
    }

    /// A value that varies sinusoidally with the amplitude `half_width`. Its standard uncertainty
    /// is `half_width`/√2. It panics as [`new`](Self::new) does.
    #[track_caller]
    pub fn arcsine<U: Unit>(
        value: impl Measured<Measurand = M>,
        half_width: Quantity<M::Dimension, f64, U>,
    ) -> Self {
        or_panic(Self::try_new(value, half_width, Distribution::Arcsine))
    }

    /// A value with an expanded uncertainty and its coverage factor k, as a certificate states them.
    ///
    /// # Panics
    ///
    /// As [`new`](Self::new) does, and unless `k` is positive and finite.
    #[track_caller]
    pub fn expanded<U: Unit>(
        value: impl Measured<Measurand = M>,
        expanded: Quantity<M::Dimension, f64, U>,
        k: f64,
    ) -> Self {
        assert!(k > 0.0 && k.is_finite(), "a coverage factor must be positive and finite");
        Self::new(value, expanded / k)
    }

    /// Sets the degrees of freedom, which are otherwise infinite. The mean of n observations has n
    /// − 1.
    ///
    /// # Panics
    ///
    /// Unless `freedom` is positive.
    #[must_use]
    #[track_caller]
    pub fn with_degrees_of_freedom(self, freedom: f64) -> Self {
        assert!(freedom > 0.0, "{}", UncertaintyError::DegreesOfFreedom);
        Self::of(Spread { freedom, ..self.spread })
    }

    /// The best estimate.
    pub fn value(&self) -> M::Value {
        M::__value(self.spread.value)
    }

    /// The standard uncertainty.
    pub const fn deviation(&self) -> Quantity<M::Dimension> {
        Quantity::new(self.spread.deviation)
    }

    /// The degrees of freedom of the uncertainty. They are infinite if it is known exactly.
    pub const fn degrees_of_freedom(&self) -> f64 {
        self.spread.freedom
    }

    /// The shape of its distribution.
    pub const fn distribution(&self) -> Distribution {
        self.spread.distribution
    }
}

impl<M> Clone for Uncertain<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Uncertain<M> {}

impl<M> PartialEq for Uncertain<M> {
    fn eq(&self, other: &Self) -> bool {
        self.spread == other.spread
    }
}
