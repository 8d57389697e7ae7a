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
    /// Unless the unit was chosen with `to`, or is otherwise pinned.
    #[default]
    Auto,
    /// Even then.
    Always,
    /// Not at all.
    Never,
}

/// How a [`Format`] writes.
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
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Full names with plurals in place of symbols: `2 meters per second`. siunitx has no names.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn names(self, names: bool) -> Self {
        Self { names, ..self }
    }

    /// Whether a denominator of several terms gets parentheses, as it does by default. Without
    /// them it is written `W/m·K` or `W/m K`, which reads back the same.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn parentheses(self, parentheses: bool) -> Self {
        Self { parentheses, ..self }
    }

    /// Rounds to so many significant digits, halves away from zero, and keeps trailing zeros. Zero
    /// turns rounding off. A precision in `format!` counts decimals, and overrides this.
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
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn simplify(self, when: When) -> Self {
        Self { simplify: when, ..self }
    }

    /// How many symbols a simpler unit must save; 2 by default. Names, operators and exponents
    /// count, so N saves five over kg·m/s².
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn simplify_threshold(self, symbols: usize) -> Self {
        Self { threshold: symbols.min(usize::from(u16::MAX)), ..self }
    }

    /// Gives results in this system. By default they follow the units that were used.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn system(self, system: UnitSystem) -> Self {
        Self { system: Some(Arc::new(system)), ..self }
    }

    /// When to choose a prefix. Only the first unit of the numerator gets one.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefix(self, when: When) -> Self {
        Self { prefix: when, ..self }
    }

    /// The prefixes to choose from.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn prefixes(self, prefixes: Prefixes) -> Self {
        Self { rule: PrefixRule { prefixes, ..self.rule }, ..self }
    }

    /// Whether bits and bytes get Ki, Mi and Gi. A unit that has such a prefix keeps to them anyway.
    #[must_use]
    #[cfg_attr(debug_assertions, inline)]
    pub fn binary_prefixes(self, binary: bool) -> Self {
        Self { rule: PrefixRule { binary, ..self.rule }, ..self }
    }

    /// A unit is kept while the size of the rounded number is at least `min` and below `max`.
    /// Otherwise the prefix is the one that brings it there, or near to there.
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
