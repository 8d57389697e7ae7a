//! The options for printing.

use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;

use crate::runtime::number::decimal::Precision;
use crate::runtime::prefix::{PrefixRule, Prefixes};
use crate::runtime::system::UnitSystem;

/// When a [`Format`] may change the unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum When {
    /// Only if the unit was not chosen with `to`, and is not otherwise pinned.
    #[default]
    Auto,
    /// Even if the unit is pinned.
    Always,
    /// The unit stays as it is.
    Never,
}

/// The notation in which a [`Format`] writes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `4.7 µm/s²`
    #[default]
    Unicode,
    /// `4.7 um/s^2`
    Ascii,
    /// `4.7\,\frac{\mathrm{\mu m}}{\mathrm{s}^{2}}`, for math mode. It may use `\text` from `amsmath`.
    Latex,
    /// `\qty{4.7}{\micro\meter\per\second\squared}`, for version 3 of the `siunitx` package.
    Siunitx,
}

pub(super) type NumberFormatter = Arc<dyn Fn(f64, &str) -> String + Send + Sync>;

/// Options for printing quantities for people. Build it once and keep it.
///
/// By default it simplifies the unit, picks a prefix that brings the number between 0.1 and 1000,
/// and prints the fewest digits that stand for the same float. It takes typed values too.
///
/// ```
/// use measurand::runtime::{DynQuantity, Format, Notation};
/// use measurand::units::*;
///
/// let format = Format::new().significant_digits(3);
/// assert_eq!(format.quantity(999.9 * VOLT).to_string(), "1.00 kV");
///
/// let work = "8 m".parse::<DynQuantity>()?.mul("200 N")?;
/// assert_eq!(format!("{:>10}", format.quantity(&work)), "   1.60 kJ");
/// assert_eq!(format.notation(Notation::Siunitx).quantity(&work).to_string(), r"\qty{1.60}{\kilo\joule}");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct Format {
    pub(super) notation: Notation,
    pub(super) names: bool,
    pub(super) parentheses: bool,
    pub(super) number: Option<NumberFormatter>,
    pub(super) simplify: When,
    pub(super) threshold: usize,
    pub(super) system: Option<Arc<UnitSystem>>,
    pub(super) prefix: When,
    pub(super) rule: PrefixRule,
}

impl Format {
    /// The defaults.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Format::new().quantity("8 kg m/s^2".parse::<DynQuantity>()?).to_string(), "8 N");
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new() -> Self {
        Self {
            notation: Notation::Unicode,
            names: false,
            parentheses: true,
            number: None,
            simplify: When::Auto,
            threshold: 2,
            system: None,
            prefix: When::Auto,
            rule: PrefixRule::DEFAULT,
        }
    }

    /// Unicode, ASCII, LaTeX or siunitx.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().notation(Notation::Ascii);
    /// assert_eq!(format.quantity("2 µm²".parse::<DynQuantity>()?).to_string(), "2 um^2");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Full names with plurals in place of symbols: `2 meters per second`. siunitx has no names.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().names(true);
    /// assert_eq!(format.quantity("2 m/s".parse::<DynQuantity>()?).to_string(), "2 meters per second");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn names(self, names: bool) -> Self {
        Self { names, ..self }
    }

    /// Whether a denominator of several terms gets parentheses, as it does by default. Without
    /// them it is written `W/m·K` or `W/m K`, which reads back the same.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().parentheses(false);
    /// assert_eq!(format.quantity("2 W/(m K)".parse::<DynQuantity>()?).to_string(), "2 W/m·K");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn parentheses(self, parentheses: bool) -> Self {
        Self { parentheses, ..self }
    }

    /// Rounds to this many significant digits, with ties away from zero, and keeps trailing zeros.
    /// Zero turns rounding off. A precision in `format!` counts decimals, and overrides this.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().significant_digits(2);
    /// assert_eq!(format.quantity("3.14159 m".parse::<DynQuantity>()?).to_string(), "3.1 m");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn significant_digits(self, digits: u8) -> Self {
        let precision = if digits == 0 { Precision::Full } else { Precision::Significant(digits) };
        Self { rule: PrefixRule { precision, ..self.rule }, ..self }
    }

    /// Your own way to write the number. It gets the value and the text that would be printed, after
    /// rounding and the choice of prefix. In LaTeX its result stays text.
    ///
    /// ```
    /// # use measurand::{runtime::Format, units::*};
    /// let german = Format::new().number_formatter(|_, text| text.replace('.', ","));
    /// assert_eq!(german.quantity(1500.0 * METER).to_string(), "1,5 km");
    /// ```
    #[must_use]
    pub fn number_formatter(
        self,
        formatter: impl Fn(f64, &str) -> String + Send + Sync + 'static,
    ) -> Self {
        Self { number: Some(Arc::new(formatter)), ..self }
    }

    /// When to [simplify](crate::runtime::DynQuantity::simplify) the unit.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().simplify(When::Never);
    /// assert_eq!(format.quantity("2 V A".parse::<DynQuantity>()?).to_string(), "2 V·A");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn simplify(self, when: When) -> Self {
        Self { simplify: when, ..self }
    }

    /// How many symbols a simpler unit must save; 2 by default. Names, operators and exponents
    /// count, so N saves five over kg·m/s².
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().simplify_threshold(9);
    /// assert_eq!(format.quantity("2 kg m/s^2".parse::<DynQuantity>()?).to_string(), "2 kg·m/s²");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn simplify_threshold(self, symbols: usize) -> Self {
        Self { threshold: symbols.min(usize::from(u16::MAX)), ..self }
    }

    /// Gives results in this system. By default they follow the units that were used.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().system(UnitSystem::cgs());
    /// assert_eq!(format.quantity("1 mN".parse::<DynQuantity>()?).to_string(), "100 dyn");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn system(self, system: UnitSystem) -> Self {
        Self { system: Some(Arc::new(system)), ..self }
    }

    /// When to choose a prefix. Only the first unit of the numerator gets one.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().prefix(When::Never);
    /// assert_eq!(format.quantity("4700 Ω".parse::<DynQuantity>()?).to_string(), "4700 Ω");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefix(self, when: When) -> Self {
        Self { prefix: when, ..self }
    }

    /// The prefixes to choose from.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().prefixes(Prefixes::All);
    /// assert_eq!(format.quantity("5e6 m".parse::<DynQuantity>()?).to_string(), "5 Mm");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefixes(self, prefixes: Prefixes) -> Self {
        Self { rule: PrefixRule { prefixes, ..self.rule }, ..self }
    }

    /// Whether bits and bytes get Ki, Mi and Gi. A unit that has such a prefix keeps to them anyway.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().binary_prefixes(true);
    /// assert_eq!(format.quantity("2048 B".parse::<DynQuantity>()?).to_string(), "2 KiB");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn binary_prefixes(self, binary: bool) -> Self {
        Self { rule: PrefixRule { binary, ..self.rule }, ..self }
    }

    /// A unit is kept while the size of the rounded number is at least `min` and below `max`.
    /// Otherwise the prefix is the one that brings it there, or near to there.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let format = Format::new().prefix_range(1.0, 1000.0);
    /// assert_eq!(format.quantity("0.5 A".parse::<DynQuantity>()?).to_string(), "500 mA");
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefix_range(self, min: f64, max: f64) -> Self {
        Self { rule: PrefixRule { range: (min, max), ..self.rule }, ..self }
    }
}

impl Default for Format {
    #[cfg_attr(debug_assertions, inline)]
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Format {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Format")
            .field("notation", &self.notation)
            .field("names", &self.names)
            .field("parentheses", &self.parentheses)
            .field("precision", &self.rule.precision)
            .field("has_number_formatter", &self.number.is_some())
            .field("simplify", &self.simplify)
            .field("simplify_threshold", &self.threshold)
            .field("system", &self.system)
            .field("prefix", &self.prefix)
            .field("prefixes", &self.rule.prefixes)
            .field("binary_prefixes", &self.rule.binary)
            .field("prefix_range", &self.rule.range)
            .finish()
    }
}
