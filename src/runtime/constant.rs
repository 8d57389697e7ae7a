//! Finding the constants by name.

use super::bridge::Typed;
use super::error::{Error, Result};
use super::quantity::DynQuantity;
use super::registry::Registry;
use super::registry::spelling::{Strictness, matches};
use super::registry::suggest::nearest;
use super::vector::DynVector;
use crate::constants::{Entry, TABLES, paper};

/// A constant from [`constants`](crate::constants), found by name.
///
/// ```
/// use measurand::runtime::Constant;
///
/// let light = Constant::find("speed of light")?.value();
/// assert_eq!(format!("{:.1}", light.div("2.4 GHz")?.to("mm")?), "124.9 mm");
///
/// let gravitation = Constant::find("Newtonian constant of gravitation")?;
/// assert_eq!(gravitation.uncertainty().unwrap().value(), 1.5e-15);
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Constant(&'static Entry);

#[cfg_attr(debug_assertions, inline)]
fn is_named(spelling: &str, input: &str) -> bool {
    let spelling = spelling.replace('_', " ");
    matches(spelling.as_bytes(), false, input.trim().as_bytes(), Strictness::Loose)
}

#[cfg_attr(debug_assertions, inline)]
fn unknown(what: &'static str, name: &str, known: &mut dyn Iterator<Item = &'static str>) -> Error {
    Error::unknown(what, name, None, nearest(name, known).map(Into::into))
}

impl Constant {
    /// The constant with this CODATA name or Rust name, in any letter case and with spaces or
    /// underscores: `Planck constant`, `speed_of_light`, `density of gold`, `gold`.
    ///
    /// # Errors
    ///
    /// If there is none.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Constant::find("speed of light")?.value().get("m/s")?, 299_792_458.0);
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn find(name: &str) -> Result<Self> {
        let spellings = |constant: Self| [constant.0.name, constant.0.identifier];
        let found = Self::all().find(|&it| spellings(it).iter().any(|known| is_named(known, name)));
        found.ok_or_else(|| unknown("constant", name, &mut Self::all().flat_map(spellings)))
    }

    /// Every constant but the [paper sizes](paper_size).
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert!(Constant::all().any(|constant| constant.name() == "Planck constant"));
    /// # Ok::<(), Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn all() -> impl Iterator<Item = Self> {
        TABLES.iter().flat_map(|table| table.iter().map(Self))
    }

    /// Its name, which for a physical constant is CODATA's.
    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// Its value, in SI units.
    #[cfg_attr(debug_assertions, inline)]
    pub fn value(&self) -> DynQuantity {
        let unit = Typed::si((self.0.spelling)(), self.0.dimension).unit(&Registry::new());
        DynQuantity::free(self.0.value, unit)
    }

    /// Its standard uncertainty, which is zero if it is exact. A typical value has none.
    #[cfg_attr(debug_assertions, inline)]
    pub fn uncertainty(&self) -> Option<DynQuantity> {
        self.0.uncertainty.map(|uncertainty| self.value().with_value(uncertainty))
    }
}

impl core::fmt::Debug for Constant {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{} = {}", self.name(), self.value())
    }
}

/// The width and height of a size in [`constants::paper`](crate::constants::paper), by its name
/// with or without `DIN` or `US`.
///
/// # Errors
///
/// If there is none.
///
/// ```
/// use measurand::runtime::paper_size;
///
/// assert_eq!(paper_size("A4")?.to_string(), "[210, 297] mm");
/// assert_eq!(paper_size("US letter landscape")?.to_string(), "[11, 8.5] in");
/// # Ok::<(), measurand::runtime::Error>(())
/// ```
#[cfg_attr(debug_assertions, inline)]
pub fn paper_size(name: &str) -> Result<DynVector> {
    let is_it = |known: &str| {
        is_named(known, name)
            || known.split_once('_').is_some_and(|(_, short)| is_named(short, name))
    };
    match paper::TABLE.iter().find(|(known, ..)| is_it(known)) {
        Some((_, size, unit)) => DynVector::new(*size, *unit),
        None => {
            Err(unknown("paper size", name, &mut paper::TABLE.iter().map(|(known, ..)| *known)))
        }
    }
}
