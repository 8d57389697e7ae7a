//! Units as values.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Alignment};
use core::str::FromStr;

use super::atom::Atom;
use super::error::{Quoted, error};
use super::exponent::Exponent;
use super::format::unit_text;
use super::registry::built_in;
use super::term::{self, Factor, Named, Term};
use super::{DynDimension, Error, IntoUnit, Registry, Result, number};
use crate::dimension::info::BASE_SYMBOLS;
use crate::magnitude::{Magnitude, Signed};
use crate::unit::definition::Role;
use crate::unit::layout;

/// A unit as a value: its dimension, its exact size, and its terms as they were written.
///
/// It remembers its [`Registry`], which reads any text that is given to its methods. Two units are
/// equal if they have the same dimension, size and zero, however they are written.
///
/// ```
/// use measurand::runtime::DynUnit;
///
/// let watt: DynUnit = "watt".parse()?;
/// let kilowatt_hour = watt.prefixed("kilo")?.times("h")?;
/// assert_eq!(kilowatt_hour.to_string(), "kW·h");
/// assert_eq!(kilowatt_hour.factor(), 3.6e6);
/// assert_eq!(kilowatt_hour, "kWh".parse()?);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct DynUnit {
    pub(super) terms: Vec<Term>,
    pub(super) magnitude: Magnitude,
    pub(super) dimension: DynDimension,
    pub(super) registry: Registry,
}

impl DynUnit {
    /// The unit of pure numbers.
    pub const ONE: Self = Self {
        terms: Vec::new(),
        magnitude: Magnitude::ONE,
        dimension: DynDimension::NONE,
        registry: Registry::new(),
    };

    /// The terms as they are: a scale alone is a reading.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_terms(mut terms: Vec<Term>, registry: &Registry) -> Result<Self> {
        let is_compound = terms.len() > 1;
        for term in terms.iter_mut().filter(|_| is_compound) {
            if let Some(named) = term.joined_scale() {
                term.factor = Factor::Named(named.atom.interval().into());
            }
        }
        let (magnitude, dimension) = term::evaluate(&terms)?;
        Ok(Self { terms, magnitude, dimension, registry: registry.clone() })
    }

    /// The result of algebra: like terms are merged, and a scale that is left alone is an interval.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_product(factors: Vec<Term>, registry: &Registry) -> Result<Self> {
        let mut terms = Vec::new();
        for term in factors {
            term::merge(&mut terms, term)?;
        }
        terms.retain(|term| term.exponent != Exponent::ZERO);
        Ok(Self::from_terms(terms, registry)?.interval())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_named(named: Named, registry: &Registry) -> Self {
        let (magnitude, dimension) = (named.magnitude(), named.atom.dimension.clone());
        Self { terms: alloc::vec![named.into()], magnitude, dimension, registry: registry.clone() }
    }

    /// The one named unit of which it consists.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn single(&self) -> Option<&Named> {
        match &self.terms[..] {
            [term] if term.exponent == Exponent::ONE => term.named(),
            _ => None,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn role(&self) -> Role {
        self.single().map_or(Role::Amount, |named| named.atom.role)
    }

    /// The unit of a difference of two values in this one.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn interval(self) -> Self {
        match self.single() {
            Some(named) if named.atom.is_reading() => {
                Self::from_named(named.atom.interval().into(), &self.registry)
            }
            _ => self,
        }
    }

    /// `km/h (Velocity)`, for messages.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn description(&self) -> String {
        match self.terms.is_empty() {
            true => "a plain number".into(),
            false => format!("{self} ({})", self.dimension.description()),
        }
    }

    /// What it measures.
    #[cfg_attr(debug_assertions, inline)]
    pub fn dimension(&self) -> &DynDimension {
        &self.dimension
    }

    /// Its size in SI units, rounded once.
    #[cfg_attr(debug_assertions, inline)]
    pub fn factor(&self) -> f64 {
        self.magnitude.to_f64()
    }

    /// Where its zero lies in SI units: 273.15 for °C, and 0 for all but such scales.
    #[cfg_attr(debug_assertions, inline)]
    pub fn offset(&self) -> f64 {
        self.role().zero().to_f64()
    }

    /// Whether a number in it is the same number in SI base units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_coherent(&self) -> bool {
        self.magnitude.is_one() && !self.is_reading()
    }

    /// Whether it is a scale with a zero of its own, like °C.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_reading(&self) -> bool {
        matches!(self.role(), Role::Reading(_))
    }

    /// Whether it has several terms, or one with a power.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_compound(&self) -> bool {
        self.terms.len() > 1 || self.terms.iter().any(|term| term.exponent != Exponent::ONE)
    }

    /// Each term as a unit of its own, with its exponent as numerator and denominator.
    ///
    /// ```
    /// # use measurand::runtime::DynUnit;
    /// let unit: DynUnit = "km/h^2".parse()?;
    /// let terms: Vec<_> = unit.terms().map(|(unit, power)| (unit.to_string(), power)).collect();
    /// assert_eq!(terms, [("km".into(), (1, 1)), ("h".into(), (-2, 1))]);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn terms(&self) -> impl Iterator<Item = (Self, (i32, i32))> {
        self.terms.iter().map(|term| {
            let unit = match &term.factor {
                Factor::Named(named) => Self::from_named(named.clone(), &self.registry),
                Factor::Number(size) => Self {
                    terms: alloc::vec![Term { exponent: Exponent::ONE, ..term.clone() }],
                    magnitude: *size,
                    registry: self.registry.clone(),
                    ..Self::ONE
                },
            };
            (if self.is_compound() { unit.interval() } else { unit }, term.exponent.parts())
        })
    }

    /// `self × other^power`.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn times_power(&self, other: &Self, power: Exponent) -> Result<Self> {
        let mut terms = self.terms.clone();
        for term in &other.terms {
            terms.push(term.clone().raised(power)?);
        }
        Self::from_product(terms, self.registry.or(&other.registry))
    }

    /// The product. Like terms are merged, and a scale such as °C counts as an interval.
    ///
    /// # Errors
    ///
    /// If `other` cannot be read, or the result passes a limit or the range of `f64`.
    pub fn times(&self, other: impl IntoUnit) -> Result<Self> {
        self.times_power(&other.into_unit(&self.registry)?, Exponent::ONE)
    }

    /// The quotient.
    ///
    /// # Errors
    ///
    /// As for [`times`](Self::times).
    pub fn per(&self, other: impl IntoUnit) -> Result<Self> {
        self.times_power(&other.into_unit(&self.registry)?, Exponent::MINUS_ONE)
    }

    /// The unit to a whole power.
    ///
    /// # Errors
    ///
    /// If the result passes a limit or the range of `f64`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn powi(&self, exponent: i32) -> Result<Self> {
        self.pow_ratio(exponent, 1)
    }

    /// The unit to the power `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// If the denominator is zero, or as for [`powi`](Self::powi).
    #[cfg_attr(debug_assertions, inline)]
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self> {
        Self::ONE.times_power(self, Exponent::new(numerator.into(), denominator.into())?)
    }

    /// One over the unit.
    ///
    /// # Errors
    ///
    /// If that is outside the range of `f64`.
    #[cfg_attr(debug_assertions, inline)]
    pub fn recip(&self) -> Result<Self> {
        self.powi(-1)
    }

    /// So many of the unit, as a unit. The factor counts as the decimal that it prints as.
    ///
    /// # Errors
    ///
    /// If the factor is not finite and above zero, or the unit is a scale such as °C.
    ///
    /// ```
    /// # use measurand::runtime::{DynUnit, convert};
    /// let word = "bit".parse::<DynUnit>()?.scaled(16.0)?;
    /// assert_eq!(convert(3.0, &word, "B")?, 6.0);
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn scaled(&self, factor: f64) -> Result<Self> {
        let Some(Signed { negative: false, size: Some(size) }) = number::inspect(&factor) else {
            return Err(error!(InvalidArgument, "a unit cannot be scaled by {factor}"));
        };
        if self.is_reading() {
            return Err(error!(Reading, "{self} is a reading, and cannot be scaled"));
        }
        let mut terms = self.terms.clone();
        if !size.is_one() {
            terms.insert(0, Term { factor: Factor::Number(size), exponent: Exponent::ONE });
        }
        Self::from_terms(terms, &self.registry)
    }

    /// The unit with a prefix, given by its symbol or name.
    ///
    /// # Errors
    ///
    /// If the prefix is unknown, or the unit is compound, has a prefix already, or does not take it.
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefixed(&self, prefix: &str) -> Result<Self> {
        let found = self.registry.prefix(prefix)?;
        match self.single() {
            Some(Named { prefix: None, atom }) if atom.name_takes(&found) => {
                let named = Named { prefix: Some(found), atom: atom.clone() };
                Self::from_terms(alloc::vec![named.into()], &self.registry)
            }
            _ => Err(error!(
                InvalidArgument,
                "{} cannot take the prefix {}",
                Quoted(&self.to_string()),
                Quoted(prefix)
            )),
        }
    }

    /// The base units of the same dimension.
    ///
    /// ```
    /// # use measurand::runtime::DynUnit;
    /// assert_eq!("psi".parse::<DynUnit>()?.to_si().to_string(), "kg/(m·s²)");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn to_si(&self) -> Self {
        let own = self.dimension.own.iter().map(|(base, exponent)| {
            let registered =
                self.registry.exact(&base.symbol).filter(|named| named.magnitude().is_one());
            (registered.unwrap_or_else(|| Atom::of_base(base).into()), *exponent)
        });
        let si = BASE_SYMBOLS
            .into_iter()
            .zip(self.dimension.si)
            .filter(|(_, power)| *power != Exponent::ZERO);
        let bases = own.chain(si.map(|(symbol, exponent)| (built_in::coherent(symbol), exponent)));
        let terms = bases
            .map(|(named, exponent)| Term { factor: Factor::Named(named), exponent })
            .collect();
        Self { terms, magnitude: Magnitude::ONE, ..self.clone() }
    }
}

impl PartialEq for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn eq(&self, other: &Self) -> bool {
        self.dimension == other.dimension
            && self.role().zero().same_as(&other.role().zero())
            && self.magnitude.is_close_to(&other.magnitude)
    }
}

impl FromStr for DynUnit {
    type Err = Error;

    #[cfg_attr(debug_assertions, inline)]
    fn from_str(text: &str) -> Result<Self> {
        Registry::new().unit(text)
    }
}

/// Prints symbols in Unicode. [`Format`](super::Format) has other notations.
impl fmt::Display for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = unit_text::plain(self, false);
        layout::pad(f, Alignment::Left, &|out| {
            out.write_str(if text.is_empty() { "1" } else { &text })
        })
    }
}

impl fmt::Debug for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
