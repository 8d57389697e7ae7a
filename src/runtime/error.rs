//! The one error of the runtime layer.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display, Write};
use core::ops::Range;

/// What went wrong, for a program to act on. The message of the [`Error`] has the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text does not follow the grammar.
    Syntax,
    /// No unit, prefix or constant has this name.
    UnknownName,
    /// The text has several readings, which the message lists.
    Ambiguous,
    /// The dimensions differ.
    DimensionMismatch,
    /// A reading such as 20 °C was used as an amount, or the other way round.
    Reading,
    /// The input is past a stated limit.
    Limit,
    /// A factor or a result is outside the range of its number type.
    OutOfRange,
    /// The number type cannot hold the result without losing digits.
    Inexact,
    /// The operation has no meaning for its arguments, like a division by zero.
    InvalidArgument,
    /// A name is already taken, or is needed by another definition.
    Clash,
    /// Definitions depend on each other in a circle.
    Cycle,
}

/// What text turned out to be, where that was not one quantity of the kind that was asked for.
///
/// ```
/// use measurand::runtime::{DynQuantity, Reason};
///
/// let reason = |text: &str| text.parse::<DynQuantity>().unwrap_err().reason();
/// assert_eq!(reason("5-10 m"), Some(Reason::Range));
/// assert_eq!(reason("5 ± 0.1 m"), Some(Reason::Uncertainty));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// `5-10 m`
    Range,
    /// `120/80 mmHg`, `1 lb 454 g`
    TwoAmounts,
    /// `5 ± 0.1 m`, `1.234(5) m`
    Uncertainty,
    /// A bare number.
    MissingUnit,
    /// `5 Gy` for a dose equivalent, in an [exact](super::Registry::exact) registry.
    OtherKind,
}

/// Why text could not be read, or an operation could not be done.
///
/// ```
/// use measurand::runtime::{DynQuantity, ErrorKind};
///
/// let error = "5 metr".parse::<DynQuantity>().unwrap_err();
/// assert_eq!(error.to_string(), "in `5 metr`: unknown unit `metr`, did you mean `meter`?");
/// assert_eq!(error.kind(), ErrorKind::UnknownName);
/// assert_eq!((error.input(), error.span()), (Some("5 metr"), Some(2..6)));
/// assert!(error.suggestions().eq(["meter"]));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    fault: Fault,
    /// What was being done, such as "in the definition of `furlong`".
    context: Option<String>,
    input: Option<String>,
    span: Option<Range<usize>>,
}

/// A unit, and the name of what it measures.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Described {
    /// Empty for a plain number.
    pub unit: String,
    pub dimension: String,
}

/// The facts of an error. They are worded when it is printed.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Fault {
    /// One that a program can do nothing with but show.
    Message(String),
    Unknown {
        what: &'static str,
        name: String,
        advice: Option<String>,
        suggestion: Option<String>,
    },
    /// The symbol and the name of each reading.
    Readings {
        name: String,
        readings: Vec<(String, String)>,
    },
    Mismatch {
        found: Described,
        expected: Described,
        advice: Option<&'static str>,
        suggestions: Vec<String>,
    },
    OtherKind {
        found: Described,
        expected: Described,
    },
    MissingUnit {
        number: String,
        expected: Described,
    },
    Range,
    TwoAmounts,
    Uncertainty,
    /// The unit that must be defined first. Only the registry sees such an error.
    Waits(usize),
}

/// Makes an [`Error`] of a kind, with a formatted message.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        crate::runtime::error::Error::new(crate::runtime::error::ErrorKind::$kind, format_args!($($message)+))
    };
}
pub(crate) use error;

impl Error {
    /// What kind of fault it is.
    #[cfg_attr(debug_assertions, inline)]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The text that was being read, unless there was none or it was over the length limit.
    #[cfg_attr(debug_assertions, inline)]
    pub fn input(&self) -> Option<&str> {
        self.0.input.as_deref()
    }

    /// The bytes of that text which are at fault.
    #[cfg_attr(debug_assertions, inline)]
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// What the text turned out to be, if that is known.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// let error = "5-10 m".parse::<DynQuantity>().unwrap_err();
    /// assert_eq!(error.reason(), Some(Reason::Range));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn reason(&self) -> Option<Reason> {
        Some(match self.0.fault {
            Fault::Range => Reason::Range,
            Fault::TwoAmounts => Reason::TwoAmounts,
            Fault::Uncertainty => Reason::Uncertainty,
            Fault::MissingUnit { .. } => Reason::MissingUnit,
            Fault::OtherKind { .. } => Reason::OtherKind,
            _ => return None,
        })
    }

    /// The dimension or kind that a conversion needed: its name, or else its base units.
    ///
    /// ```
    /// let error = measurand::runtime::convert(1.0, "km/h", "kg").unwrap_err();
    /// assert_eq!((error.found(), error.expected()), (Some("Velocity"), Some("Mass")));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn expected(&self) -> Option<&str> {
        match &self.0.fault {
            Fault::Mismatch { expected, .. }
            | Fault::OtherKind { expected, .. }
            | Fault::MissingUnit { expected, .. } => Some(&expected.dimension),
            _ => None,
        }
    }

    /// The dimension or kind that it got instead.
    ///
    /// ```
    /// # use measurand::runtime::*;
    /// assert_eq!(convert(1.0, "kWh", "kW").unwrap_err().found(), Some("Energy"));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn found(&self) -> Option<&str> {
        match &self.0.fault {
            Fault::Mismatch { found, .. } | Fault::OtherKind { found, .. } => {
                Some(&found.dimension)
            }
            _ => None,
        }
    }

    /// What may have been meant: a near name, the readings of an ambiguous one, or likelier units.
    ///
    /// ```
    /// let error = "mw".parse::<measurand::runtime::DynUnit>().unwrap_err();
    /// assert!(error.suggestions().eq(["mW", "MW"]));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn suggestions(&self) -> impl Iterator<Item = &str> {
        let (plain, readings): (&[String], &[(String, String)]) = match &self.0.fault {
            Fault::Unknown { suggestion, .. } => (suggestion.as_slice(), &[]),
            Fault::Mismatch { suggestions, .. } => (suggestions, &[]),
            Fault::Readings { readings, .. } => (&[], readings),
            _ => (&[], &[]),
        };
        plain.iter().chain(readings.iter().map(|(symbol, _)| symbol)).map(String::as_str)
    }

    /// Without the likelier units that are of no use to the caller.
    #[cold]
    pub(crate) fn suggesting_only(mut self, is_useful: impl Fn(&str) -> bool) -> Self {
        if let Fault::Mismatch { suggestions, .. } = &mut self.0.fault {
            suggestions.retain(|unit| is_useful(unit));
        }
        self
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn of(kind: ErrorKind, fault: Fault) -> Self {
        Self(Box::new(Details { kind, fault, context: None, input: None, span: None }))
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self::of(kind, Fault::Message(message.to_string()))
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn unknown(
        what: &'static str,
        name: &str,
        advice: Option<String>,
        suggestion: Option<String>,
    ) -> Self {
        Self::of(
            ErrorKind::UnknownName,
            Fault::Unknown { what, name: name.into(), advice, suggestion },
        )
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn fault(&self) -> &Fault {
        &self.0.fault
    }

    /// Says where the fault lies, unless that is already known.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// For a fault in a text that starts so far into another.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn shifted(mut self, by: usize) -> Self {
        self.0.span = self.0.span.map(|span| span.start + by..span.end + by);
        self
    }

    /// Says which text was being read, and where in it the fault lies.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn reading(mut self, input: &str, span: Range<usize>) -> Self {
        (self.0.input, self.0.span) = (Some(input.into()), Some(span));
        self
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn within(mut self, context: fmt::Arguments<'_>) -> Self {
        self.0.context = Some(context.to_string());
        self
    }
}

/// Users' text in a message: in backticks, cut short, and without control characters.
pub(crate) struct Quoted<'a>(pub &'a str);

impl Display for Quoted<'_> {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut chars = self.0.chars();
        f.write_char('`')?;
        for c in chars.by_ref().take(80) {
            if c.is_control() { write!(f, "{}", c.escape_debug())? } else { f.write_char(c)? }
        }
        f.write_str(if chars.next().is_some() { "…`" } else { "`" })
    }
}

/// `km/h (Velocity)`
impl Display for Described {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.unit.is_empty() {
            f.write_str("a plain number")
        } else {
            write!(f, "{} ({})", self.unit, self.dimension)
        }
    }
}

impl Display for Fault {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Message(message) => f.write_str(message),
            Self::Unknown { what, name, advice, suggestion } => {
                write!(f, "unknown {what} {}", Quoted(name))?;
                advice.iter().try_for_each(|advice| write!(f, ": {advice}"))?;
                suggestion.iter().try_for_each(|near| write!(f, ", did you mean `{near}`?"))
            }
            Self::Readings { name, readings } => {
                write!(f, "{} is ambiguous: write ", Quoted(name))?;
                readings.iter().enumerate().try_for_each(|(index, (symbol, name))| {
                    let before = if index == 0 {
                        ""
                    } else if index + 1 < readings.len() {
                        ", "
                    } else {
                        " or "
                    };
                    write!(f, "{before}`{symbol}` ({name})")
                })
            }
            Self::Mismatch { found, expected, advice, suggestions } => {
                write!(f, "cannot convert {found} to {expected}")?;
                advice.iter().try_for_each(|advice| write!(f, "; {advice}"))?;
                if suggestions.is_empty() {
                    Ok(())
                } else {
                    write!(f, "; did you mean `{}`?", suggestions.join("` and `"))
                }
            }
            Self::OtherKind { found, expected } => {
                write!(f, "cannot convert {found} to {expected}: they are of different kinds")
            }
            Self::MissingUnit { number, expected: Described { unit, dimension } } => {
                write!(
                    f,
                    "the number has no unit: expected {dimension}, as in {}",
                    Quoted(&alloc::format!("{number} {unit}"))
                )
            }
            Self::Range => f.write_str("this is a range: give one value"),
            Self::TwoAmounts => f.write_str(
                "these may be two amounts: give one, and write a sum or a fraction as one decimal",
            ),
            Self::Uncertainty => {
                f.write_str("this has an uncertainty, which is not supported: give the value alone")
            }
            Self::Waits(_) => f.write_str("a unit is used before it is defined"),
        }
    }
}

impl Display for Error {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { fault, context, input, .. } = &*self.0;
        context.iter().try_for_each(|context| write!(f, "{context}: "))?;
        let named = match fault {
            Fault::Unknown { name, .. } | Fault::Readings { name, .. } => name,
            _ => "",
        };
        match input.as_deref().map(str::trim) {
            Some(input) if !input.is_empty() && input != named => {
                write!(f, "in {}: {fault}", Quoted(input))
            }
            _ => fault.fmt(f),
        }
    }
}

/// Shows the message, since this is what `main` and `unwrap` print.
impl fmt::Debug for Error {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl core::error::Error for Error {}

pub(crate) type Result<T> = core::result::Result<T, Error>;
