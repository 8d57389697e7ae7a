//! Printing for people.

mod latex;
mod options;
mod render;
mod settle;
mod words;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Alignment};

use super::dimension::DynDimension;
use super::number::Number;
use super::number::decimal::Precision;
use super::quantity::DynQuantity;
use super::unit::{DynUnit, text};
use crate::unit::layout;
pub use options::{Format, Notation, When};

#[derive(Clone)]
enum Shown<V> {
    Whole(DynQuantity<V>),
    Parts(Vec<DynQuantity<V>>),
}

/// A quantity, or the parts of one, ready to print. [`Format`] makes it.
///
/// In `format!`, a precision counts decimals, and width, fill and alignment apply to the whole text.
#[derive(Clone)]
pub struct Formatted<V = f64> {
    format: Format,
    shown: Shown<V>,
}

impl Format {
    /// Prints a quantity: a [`DynQuantity`] or a reference to one, or a typed quantity or point.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(Format::new().quantity("4700 Ω".parse::<DynQuantity>()?).to_string(), "4.7 kΩ");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn quantity<V: Number>(&self, quantity: impl Into<DynQuantity<V>>) -> Formatted<V> {
        Formatted { format: self.clone(), shown: Shown::Whole(quantity.into()) }
    }

    /// Prints the result of [`split`](DynQuantity::split) as one text, which the parser accepts.
    /// Rounding applies to the last part, and carries into the others.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let parts = "100 min".parse::<DynQuantity>()?.split(&["h", "min"])?;
    /// assert_eq!(Format::new().parts(&parts).to_string(), "1 h 40 min");
    /// # Ok::<(), Error>(())
    /// ```
    pub fn parts<V: Number>(&self, parts: &[DynQuantity<V>]) -> Formatted<V> {
        Formatted { format: self.clone(), shown: Shown::Parts(parts.to_vec()) }
    }

    /// Prints a unit with the terms that it has, without simplifying it.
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
            notation => text::collect(|out| {
                dimension.write(out, &text::punctuation(notation == Notation::Ascii))
            }),
        }
    }
}

impl<V: Number> fmt::Display for Formatted<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut format = Cow::Borrowed(&self.format);
        if let Some(decimals) = f.precision() {
            format.to_mut().rule.precision =
                Precision::Decimals(decimals.try_into().unwrap_or(u16::MAX));
        }
        let plus = if f.sign_plus() { "+" } else { "" };
        let text = match &self.shown {
            Shown::Whole(quantity) => format.whole_text(quantity, plus),
            Shown::Parts(parts) => format.parts_text(parts, plus),
        };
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
