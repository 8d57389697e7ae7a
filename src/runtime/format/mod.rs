//! Printing for people.

mod latex;
mod options;
mod prefix;
mod render;
mod settle;
pub(crate) mod unit_text;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Alignment};

use super::decimal::{Decimal, Precision};
use super::{DynDimension, DynQuantity, DynUnit, Number, number};
use crate::unit::layout;
pub use options::{Format, Notation, Prefixes, When};

/// The number as its type prints it, but a very large or small float with an exponent.
pub(crate) fn plain_number<V: Number>(value: &V) -> impl fmt::Display {
    crate::text::from_fn(move |f| {
        match number::inspect(value).filter(|_| number::as_float(value).is_some()) {
            Some(exact) if f.precision().is_none() => {
                let sign = if f.sign_plus() && !exact.negative { "+" } else { "" };
                write!(f, "{sign}{}", Decimal::of(&exact).text())
            }
            _ => value.fmt(f),
        }
    })
}

/// A quantity, or the parts of one, ready to print. [`Format`] makes it.
///
/// In `format!`, a precision counts decimals, and width, fill and alignment apply to the whole text.
#[derive(Clone)]
pub struct Formatted<V = f64> {
    format: Format,
    parts: Vec<DynQuantity<V>>,
    is_split: bool,
}

impl Format {
    /// Prints a quantity: a [`DynQuantity`] or a reference to one, or a typed quantity or point.
    pub fn quantity<V: Number>(&self, quantity: impl Into<DynQuantity<V>>) -> Formatted<V> {
        Formatted { format: self.clone(), parts: alloc::vec![quantity.into()], is_split: false }
    }

    /// Prints the result of [`split`](DynQuantity::split) as one text with one sign, which reads
    /// back. Rounding applies to the last part, and carries.
    pub fn parts<V: Number>(&self, parts: &[DynQuantity<V>]) -> Formatted<V> {
        Formatted { format: self.clone(), parts: parts.to_vec(), is_split: true }
    }

    /// Prints a unit as it is written.
    ///
    /// ```
    /// use measurand::runtime::{Format, Notation};
    ///
    /// let unit = "m/s^2".parse()?;
    /// assert_eq!(Format::new().names(true).unit(&unit), "meter per second squared");
    /// assert_eq!(Format::new().notation(Notation::Latex).unit(&unit), r"\frac{\mathrm{m}}{\mathrm{s}^{2}}");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn unit(&self, unit: &DynUnit) -> String {
        match self.unit_text(unit, false) {
            text if text.is_empty() => "1".into(),
            text if self.notation == Notation::Siunitx => format!(r"\unit{{{text}}}"),
            text => text,
        }
    }

    /// Prints a dimension: in base units, or in LaTeX with the letters M, L, T, I, Θ, N and J, and A
    /// for angle and B for information.
    ///
    /// ```
    /// use measurand::{prelude::*, runtime::{DynDimension, Format, Notation}};
    ///
    /// let velocity = DynDimension::of::<Velocity>();
    /// assert_eq!(Format::new().notation(Notation::Latex).dimension(&velocity), r"\frac{\mathsf{L}}{\mathsf{T}}");
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn dimension(&self, dimension: &DynDimension) -> String {
        match self.notation {
            Notation::Latex | Notation::Siunitx => latex::dimension(dimension),
            notation => unit_text::collect(|out| {
                dimension.write(out, &unit_text::punctuation(notation == Notation::Ascii))
            }),
        }
    }
}

impl<V: Number> fmt::Display for Formatted<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut format = self.format.clone();
        if let Some(decimals) = f.precision() {
            format.precision = Precision::Decimals(decimals.try_into().unwrap_or(u16::MAX));
        }
        let text = format.text(&self.parts, self.is_split, f.sign_plus());
        layout::pad(f, Alignment::Right, &|out| out.write_str(&text))
    }
}

impl<V: Number> fmt::Debug for Formatted<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<V: Number> DynQuantity<V> {
    /// Prints it with the default [`Format`].
    ///
    /// ```
    /// # use measurand::runtime::DynQuantity;
    /// assert_eq!("3.2e6 m^2".parse::<DynQuantity>()?.readable().to_string(), "3.2 km²");
    /// # Ok::<(), measurand::runtime::Error>(())
    /// ```
    pub fn readable(&self) -> Formatted<V> {
        Format::new().quantity(self)
    }
}

impl<V: Number> From<&Self> for DynQuantity<V> {
    fn from(quantity: &Self) -> Self {
        quantity.clone()
    }
}
