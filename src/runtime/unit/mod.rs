//! Units as values.

pub mod text;

use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::{self, Alignment};

use super::dimension::DynDimension;
use super::error::{Described, Quoted, Result, error};
use super::exponent::Exponent;
use super::number;
use super::registry::{Registry, index};
use super::term::atom::Atom;
use super::term::{self, Count, Factor, Named, Term};
use crate::dimension::info::BASE_SYMBOLS;
use crate::magnitude::{Magnitude, Signed};
use crate::unit::definition::Role;
use crate::unit::layout;

/// A unit that is borrowed, from a [`DynUnit`] or from the parser.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub terms: &'a [Term],
    pub magnitude: &'a Magnitude,
    pub dimension: &'a DynDimension,
    pub registry: &'a Registry,
}

impl View<'_> {
    #[cfg_attr(debug_assertions, inline)]
    pub fn to_unit(self) -> DynUnit {
        let terms = as_intervals(self.terms.to_vec());
        DynUnit {
            terms,
            magnitude: *self.magnitude,
            dimension: self.dimension.clone(),
            registry: self.registry.clone(),
        }
    }

    #[inline]
    pub fn role(&self) -> &Role {
        term::role(self.terms)
    }

    /// The factor to an amount of this size and dimension, if that is all there is to the
    /// conversion. Gains and users' dimensions have more to check.
    #[inline(always)]
    pub fn plain_factor(&self, size: &Magnitude, dimension: &DynDimension) -> Option<Magnitude> {
        let is_plain = matches!(self.role(), Role::Amount)
            && !self.registry.is_exact
            && dimension.own.is_empty()
            && self.dimension == dimension;
        is_plain.then(|| self.magnitude.per(size)).filter(Magnitude::is_in_range)
    }

    /// For a level, the decibels in a factor of ten: 10 for a power, and 20 for an amplitude.
    #[inline]
    pub fn decade(&self) -> Option<u8> {
        term::level::decade(self.terms)
    }

    /// `km/h (Velocity)`, for messages.
    #[cfg_attr(debug_assertions, inline)]
    pub fn described(&self) -> Described {
        Described { unit: text::plain(self.terms, false), dimension: self.dimension.description() }
    }
}

/// Among other terms, a scale such as `m°C` must be printed as an interval.
#[cfg_attr(debug_assertions, inline)]
fn as_intervals(mut terms: Vec<Term>) -> Vec<Term> {
    let is_compound = terms.len() > 1;
    for term in terms.iter_mut().filter(|_| is_compound) {
        if let Some(named) = term.joined_scale() {
            term.factor = Factor::Named(named.atom.interval().into());
        }
    }
    terms
}

/// Whether `next` can follow `previous` among the parts of one amount.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn check_part(previous: View<'_>, next: View<'_>) -> Result<()> {
    if next.terms.is_empty() {
        Err(error!(Syntax, "this number has no unit"))
    } else if previous.dimension != next.dimension {
        Err(error!(
            DimensionMismatch,
            "the parts {} and {} have different dimensions",
            previous.described(),
            next.described()
        ))
    } else if [previous, next].iter().any(|part| matches!(part.role(), Role::Reading(_))) {
        Err(error!(Reading, "a reading cannot be one of several parts"))
    } else if next.magnitude.compare(previous.magnitude).is_ge() {
        Err(error!(
            Syntax,
            "the parts must go from large units to small, but {} follows {}",
            next.described().unit,
            previous.described().unit
        ))
    } else {
        Ok(())
    }
}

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

    /// The unit with exactly these terms. A scale that stands alone stays affine.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_terms(terms: Vec<Term>, registry: &Registry) -> Result<Self> {
        let (magnitude, dimension) = term::evaluate(&terms)?;
        Ok(Self { terms: as_intervals(terms), magnitude, dimension, registry: registry.clone() })
    }

    /// The result of algebra: like terms are merged, and a scale that is left alone is an interval.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_product(mut terms: Vec<Term>, registry: &Registry) -> Result<Self> {
        for index in 1..terms.len() {
            if let Some(like) =
                terms[..index].iter().position(|held| held.same_factor(&terms[index]))
            {
                terms[like].exponent = terms[like]
                    .exponent
                    .plus(core::mem::replace(&mut terms[index].exponent, Exponent::ZERO))?;
            }
        }
        terms.retain(|term| term.exponent != Exponent::ZERO);
        let unit = Self::from_terms(terms, registry)?;
        Ok(if unit.is_level() { unit } else { unit.interval() })
    }

    #[inline]
    pub(super) fn view(&self) -> View<'_> {
        View {
            terms: &self.terms,
            magnitude: &self.magnitude,
            dimension: &self.dimension,
            registry: &self.registry,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn from_named(named: Named, registry: &Registry) -> Self {
        let (magnitude, dimension) = (named.magnitude(), named.atom.dimension());
        Self { terms: alloc::vec![named.into()], magnitude, dimension, registry: registry.clone() }
    }

    #[inline]
    pub(super) fn units(&self) -> impl Iterator<Item = &Named> {
        term::units(&self.terms)
    }

    /// The one named unit of which it consists.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn single(&self) -> Option<&Named> {
        term::single(&self.terms)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn role(&self) -> &Role {
        term::role(&self.terms)
    }

    /// The unit of a difference of two values in this one.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn interval(self) -> Self {
        match self.single().or_else(|| self.terms.first()?.named().filter(|_| self.is_level())) {
            Some(named) if named.atom.is_reading() => {
                Self::from_named(named.atom.interval().into(), &self.registry)
            }
            _ => self,
        }
    }

    /// Refuses a reading, for which the result of `verb` would depend on the zero of its scale.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn amount(&self, verb: &str) -> Result<&Self> {
        match self.is_reading() {
            true if self.is_level() => Err(error!(
                Reading,
                "cannot {verb} a level in {self}: add a gain, or convert it to a linear unit first"
            )),
            true => Err(error!(
                Reading,
                "cannot {verb} a reading in {self}: convert it to {} first",
                self.to_si()
            )),
            false => Ok(self),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_matches(&self, verb: &str, other: &Self) -> Result<()> {
        match self.dimension == other.dimension {
            true => Ok(()),
            false => Err(error!(
                DimensionMismatch,
                "cannot {verb} {} and {}",
                self.view().described(),
                other.view().described()
            )),
        }
    }

    /// Its dimension.
    #[cfg_attr(debug_assertions, inline)]
    pub fn dimension(&self) -> &DynDimension {
        &self.dimension
    }

    /// Its size in SI units, rounded once.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("ft".parse::<DynUnit>()?.factor(), 0.3048);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn factor(&self) -> f64 {
        self.magnitude.to_f64()
    }

    /// Where its zero lies in SI units: 273.15 for °C, and 0 for all but such scales.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("°C".parse::<DynUnit>()?.offset(), 273.15);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn offset(&self) -> f64 {
        self.role().zero().to_f64()
    }

    /// Whether it is a coherent SI unit: its size in base units is 1, and it is not affine.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert!("N m".parse::<DynUnit>()?.is_coherent());
    /// assert!(!"km".parse::<DynUnit>()?.is_coherent());
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_coherent(&self) -> bool {
        self.magnitude.is_one() && !self.is_reading()
    }

    /// Whether a value in it is a reading: an affine value, on a scale with its own zero like °C.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert!("°C".parse::<DynUnit>()?.is_reading());
    /// assert!(!"°C/min".parse::<DynUnit>()?.is_reading());
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_reading(&self) -> bool {
        matches!(self.role(), Role::Reading(_))
    }

    /// Whether it is a level such as dBm. A level also counts as a [reading](Self::is_reading), and
    /// its [`factor`](Self::factor) is the size of its reference.
    ///
    /// ```
    /// # use measurand::runtime::DynUnit;
    /// assert!("dBm/Hz".parse::<DynUnit>()?.is_level() && !"dB".parse::<DynUnit>()?.is_level());
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[inline]
    pub fn is_level(&self) -> bool {
        self.view().decade().is_some()
    }

    /// Whether it has several terms, or one with a power.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert!("m²".parse::<DynUnit>()?.is_compound());
    /// assert!(!"mph".parse::<DynUnit>()?.is_compound());
    /// # Ok::<(), Error>(())
    /// ```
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
                Factor::Number(count) => Self {
                    terms: alloc::vec![(*count).into()],
                    magnitude: count.size(),
                    registry: self.registry.clone(),
                    ..Self::ONE
                },
            };
            let is_interval = self.is_compound() && !self.is_level();
            (if is_interval { unit.interval() } else { unit }, term.exponent.parts())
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

    /// The unit to a whole power.
    ///
    /// # Errors
    ///
    /// If the result passes a limit or the range of `f64`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("m/s".parse::<DynUnit>()?.powi(2)?.to_string(), "m²/s²");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn powi(&self, exponent: i32) -> Result<Self> {
        self.pow_ratio(exponent, 1)
    }

    /// The unit to the power `numerator / denominator`.
    ///
    /// # Errors
    ///
    /// If the denominator is zero, or as for [`powi`](Self::powi).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("m^2".parse::<DynUnit>()?.pow_ratio(3, 2)?.to_string(), "m³");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self> {
        Self::ONE.times_power(self, Exponent::new(numerator.into(), denominator.into())?)
    }

    /// One over the unit.
    ///
    /// # Errors
    ///
    /// If that is outside the range of `f64`.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("m/s".parse::<DynUnit>()?.recip()?.to_string(), "s/m");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn recip(&self) -> Result<Self> {
        self.powi(-1)
    }

    /// The unit that is `factor` times this one. The factor is taken as the decimal that it prints as.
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
        terms.splice(..0, Count::new(size).filter(|_| !size.is_one()).map(Term::from));
        Self::from_terms(terms, &self.registry)
    }

    /// The unit with a prefix, given by its symbol or name.
    ///
    /// # Errors
    ///
    /// If the prefix is unknown, or the unit is compound, has a prefix already, or does not take it.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!("W".parse::<DynUnit>()?.prefixed("mega")?.to_string(), "MW");
    /// # Ok::<(), Error>(())
    /// ```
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

    /// The product of SI base units that has the same dimension.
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
                self.registry.as_printed(&base.symbol).filter(|named| named.magnitude().is_one());
            (registered.unwrap_or_else(|| Atom::of_base(base).into()), *exponent)
        });
        let si = BASE_SYMBOLS
            .into_iter()
            .zip(self.dimension.si)
            .filter(|(_, power)| *power != Exponent::ZERO);
        let bases = own.chain(si.map(|(symbol, exponent)| (index::by_symbol(symbol), exponent)));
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
            && self.view().decade() == other.view().decade()
            && self.magnitude.is_close_to(&other.magnitude)
    }
}

/// Prints symbols in Unicode. [`Format`](crate::runtime::Format) has other notations.
impl fmt::Display for DynUnit {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = text::plain(&self.terms, false);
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
