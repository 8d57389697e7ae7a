//! The conventions by which a registry reads.

use super::spelling::readable;
use crate::unit::definition::{Region, UnitDef};

/// What `gal`, `pt`, `fl oz`, `ton` and their like mean.
///
/// ```
/// use measurand::runtime::{Dialect, Registry};
///
/// let imperial = Registry::new().with_dialect(Dialect::Imperial);
/// assert_eq!(imperial.convert(1.0, "gal", "L")?, 4.54609);
///
/// let error = Registry::new().with_dialect(Dialect::Strict).unit("gal").unwrap_err();
/// assert!(error.to_string().contains("`US gal` (US gallon) or `imp gal` (imperial gallon)"));
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// US customary units.
    #[default]
    Us,
    /// Imperial units.
    Imperial,
    /// Neither: such names are errors that list both candidates.
    Strict,
}

impl Dialect {
    #[inline]
    pub(crate) fn admits(self, unit: &UnitDef) -> bool {
        match self {
            Self::Us => unit.region == Region::Us,
            Self::Imperial => unit.region == Region::Imperial,
            Self::Strict => true,
        }
    }

    /// The spellings in one list of `unit` that mean it, and nothing else, in this dialect.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn spellings<'a>(
        self,
        unit: &UnitDef,
        list: &'a str,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_ours = self != Self::Strict && self.admits(unit);
        readable(list).filter(move |(_, is_local)| is_ours || !is_local).map(|(text, _)| text)
    }
}

/// Which character is the decimal separator in the number of a quantity.
///
/// ```
/// use measurand::runtime::{NumberStyle, Registry};
///
/// let read = |style| Registry::new().with_number_style(style).quantity("8,848 m");
/// assert_eq!(read(NumberStyle::DecimalPoint)?.value(), 8848.0);
/// assert_eq!(read(NumberStyle::DecimalComma)?.value(), 8.848);
/// assert!(read(NumberStyle::Unstated).is_err());
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumberStyle {
    /// Either mark. A lone point is the decimal point, and a comma that could be either is an error.
    #[default]
    Unstated,
    /// `1,234.5`: a comma only groups digits.
    DecimalPoint,
    /// `1.234,5`: a point only groups digits.
    DecimalComma,
}

/// What `month` and `mo` mean in text.
///
/// ```
/// use measurand::runtime::{MonthLength, Registry};
///
/// let registry = Registry::new().with_month(MonthLength::Mean);
/// assert_eq!(registry.convert(12.0, "months", "year")?, 1.0);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MonthLength {
    /// 30 days, like the typed [`Month`](crate::units::Month).
    #[default]
    ThirtyDays,
    /// A twelfth of a year of 365.25 days. It prints as `mo_j`, which any registry reads as that.
    Mean,
}
