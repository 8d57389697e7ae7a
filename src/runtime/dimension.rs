//! Dimensions as values.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::{self, Alignment};

use super::error::{Result, error};
use super::exponent::Exponent;
use crate::Dimension;
use crate::dimension::info::{BASE_SYMBOLS, BaseInfo, DimensionInfo};
use crate::dimension::named;
use crate::unit::definition::first;
use crate::unit::layout::{self, Punctuation, Visitor};

/// Places among the exponents.
pub(super) const TIME: usize = 2;
pub(super) const CURRENT: usize = 3;
pub(super) const ANGLE: usize = 7;

#[cfg_attr(debug_assertions, inline)]
pub(super) fn too_many() -> super::error::Error {
    error!(Limit, "a unit can have at most {} terms", super::limits::TERMS)
}

/// A user's base dimension and its unit.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Base {
    pub name: String,
    /// Tells typed bases of one name apart. A base that is defined in a registry has none.
    pub hash: Option<u64>,
    pub symbol: String,
    pub unit_name: String,
}

impl From<&BaseInfo> for Base {
    #[cfg_attr(debug_assertions, inline)]
    fn from(info: &BaseInfo) -> Self {
        let (symbol, unit_name) = (first(info.symbols).into(), first(info.unit_names).into());
        Self { name: info.name.into(), hash: Some(info.hash), symbol, unit_name }
    }
}

/// A dimension as a value, with exact rational exponents. It prints in SI base units.
///
/// ```
/// use measurand::prelude::*;
/// use measurand::runtime::{DynDimension, DynUnit};
///
/// let ohm: DynUnit = "V/A".parse()?;
/// assert_eq!(ohm.dimension().to_string(), "kg·m²·s⁻³·A⁻²");
///
/// let work = DynDimension::of::<Force>().times(&DynDimension::of::<Length>())?;
/// assert_eq!(work.names(), ["Energy", "Torque"]);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct DynDimension {
    pub(super) si: [Exponent; 9],
    /// Sorted, and without zero exponents.
    pub(super) own: Vec<(Arc<Base>, Exponent)>,
}

impl DynDimension {
    pub(super) const NONE: Self = Self { si: [Exponent::ZERO; 9], own: Vec::new() };

    /// The value of a typed dimension. Kinds exist only as types: `Torque` gives the same as `Energy`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.to_string(), "m·s⁻¹");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn of<D: Dimension>() -> Self {
        let () = D::IN_RANGE;
        Self::from_info(D::INFO)
    }

    #[inline]
    pub(super) fn from_si(si: [i8; 9]) -> Self {
        Self { si: si.map(Exponent::whole), own: Vec::new() }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_base(base: Arc<Base>) -> Self {
        Self { own: alloc::vec![(base, Exponent::ONE)], ..Self::NONE }
    }

    #[inline]
    pub(super) fn from_info(info: &DimensionInfo) -> Self {
        let mut dimension = Self::from_si(info.si);
        if info.halves != 0 {
            dimension.si = core::array::from_fn(|base| Exponent::of_halves(info.in_halves(base)));
        }
        for power in info.own_powers() {
            dimension.insert(Arc::new(power.base.into()), Exponent::of_halves(power.in_halves()));
        }
        dimension
    }

    /// Sets the exponent of an own base.
    #[cfg_attr(debug_assertions, inline)]
    fn insert(&mut self, base: Arc<Base>, exponent: Exponent) {
        self.own.retain(|(other, _)| *other != base);
        if exponent != Exponent::ZERO {
            self.own.insert(self.own.partition_point(|(other, _)| *other < base), (base, exponent));
        }
    }

    /// Whether every exponent is zero.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_dimensionless(&self) -> bool {
        self.is_si(&[0; 9])
    }

    /// The names of the dimension and its kinds, the plain one first. Most dimensions have none.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("N m".parse::<DynUnit>()?.dimension().names(), ["Energy", "Torque"]);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn names(&self) -> Vec<&str> {
        match &self.own[..] {
            [] => {
                let matching =
                    named::ALL.iter().filter(|info| info.si.map(Exponent::whole) == self.si);
                matching.filter_map(|info| info.name).collect()
            }
            [(base, Exponent::ONE)] if self.si == Self::NONE.si => alloc::vec![&base.name],
            _ => Vec::new(),
        }
    }

    /// The symbol of each base unit whose exponent is not zero, and that exponent as numerator and
    /// denominator.
    ///
    /// ```
    /// # use measurand::runtime::DynUnit;
    /// let noise: DynUnit = "m/Hz^(1/2)".parse()?;
    /// assert!(noise.dimension().exponents().eq([("m", (1, 1)), ("s", (1, 2))]));
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn exponents(&self) -> impl Iterator<Item = (&str, (i32, i32))> {
        let own = self.own.iter().map(|(base, exponent)| (base.symbol.as_str(), *exponent));
        let all = own.chain(BASE_SYMBOLS.into_iter().zip(self.si));
        all.filter(|(_, exponent)| *exponent != Exponent::ZERO)
            .map(|(symbol, exponent)| (symbol, exponent.parts()))
    }

    /// Whether it is the typed dimension `D`, which has no base of a user's.
    #[inline]
    pub(super) fn is<D: Dimension>(&self) -> bool {
        self.is_si(&D::INFO.si)
    }

    #[inline]
    pub(super) fn is_si(&self, si: &[i8; 9]) -> bool {
        self.as_si().as_ref() == Some(si)
    }

    /// Its exponents, if they are whole and it has no base of a user's.
    #[inline]
    pub(super) fn as_si(&self) -> Option<[i8; 9]> {
        let is_whole = self.si.iter().fold(true, |all, exponent| all & exponent.is_whole());
        (is_whole && self.own.is_empty()).then(|| self.si.map(|exponent| exponent.numerator))
    }

    /// Multiplies by `other^power`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn multiply(&mut self, other: &Self, power: Exponent) -> Result<()> {
        for (sum, exponent) in self.si.iter_mut().zip(other.si) {
            *sum = sum.plus(exponent.times(power)?)?;
        }
        for (base, exponent) in &other.own {
            let held = self.own.iter().find(|(own, _)| own == base);
            let held = held.map_or(Exponent::ZERO, |(_, exponent)| *exponent);
            self.insert(base.clone(), held.plus(exponent.times(power)?)?);
        }
        if self.own.len() > super::limits::TERMS - 9 { Err(too_many()) } else { Ok(()) }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn times_power(&self, other: &Self, power: Exponent) -> Result<Self> {
        let mut product = self.clone();
        product.multiply(other, power).map(|()| product)
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// If an exponent passes the limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.times("h".parse::<DynUnit>()?.dimension())?.names(), ["Length"]);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn times(&self, other: &Self) -> Result<Self> {
        self.times_power(other, Exponent::ONE)
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// If an exponent passes the limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.per("h".parse::<DynUnit>()?.dimension())?.names(), ["Acceleration"]);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn per(&self, other: &Self) -> Result<Self> {
        self.times_power(other, Exponent::MINUS_ONE)
    }

    /// The dimension to a whole power.
    ///
    /// # Errors
    ///
    /// If an exponent passes the limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.powi(2)?.to_string(), "m²·s⁻²");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn powi(&self, exponent: i32) -> Result<Self> {
        self.pow_ratio(exponent, 1)
    }

    /// The dimension to the power `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// If the denominator is zero, or an exponent passes the limit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.powi(2)?.pow_ratio(1, 2)?, speed);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self> {
        Self::NONE.times_power(self, Exponent::new(numerator.into(), denominator.into())?)
    }

    /// One over the dimension.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let speed = DynDimension::of::<measurand::dimensions::Velocity>();
    /// assert_eq!(speed.recip().names(), ["Pace"]);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn recip(&self) -> Self {
        let own = self.own.iter().map(|(base, exponent)| (base.clone(), exponent.negated()));
        Self { si: self.si.map(Exponent::negated), own: own.collect() }
    }

    /// Its name, or else its base units, for messages.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn description(&self) -> String {
        self.names().first().map_or_else(|| self.to_string(), |name| (*name).into())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn write(&self, out: &mut dyn fmt::Write, punctuation: &Punctuation) -> fmt::Result {
        if self.is_dimensionless() {
            return out.write_char('1');
        }
        let terms = |visit: &mut Visitor<'_>| {
            self.exponents().try_for_each(|(symbol, (above, below))| visit(&symbol, above, below))
        };
        punctuation.product(out, &terms, |exponent| exponent)
    }
}

impl fmt::Display for DynDimension {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        layout::pad(f, Alignment::Left, &|out| self.write(out, &layout::UNICODE))
    }
}

impl fmt::Debug for DynDimension {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
