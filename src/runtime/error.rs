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
    /// The text or the conversion could mean several things, which the message lists.
    Ambiguous,
    /// The dimensions differ.
    DimensionMismatch,
    /// A reading, which is an affine value such as 20 °C, was used as an amount, or the other way round.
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

/// Why a text that could be understood is not one quantity of the kind that was asked for.
/// Each reason always comes with the same [`ErrorKind`].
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
    /// A range, such as `5-10 m`.
    Range,
    /// A pair such as `120/80 mmHg`, or one amount given twice, such as `1 lb 454 g`.
    TwoAmounts,
    /// A value with an uncertainty, such as `5 ± 0.1 m` or `1.234(5) m`.
    Uncertainty,
    /// A number with no unit, where one is needed.
    MissingUnit,
    /// A unit of the right dimension but another kind, such as `5 Gy` for a dose equivalent. Only an
    /// [exact](super::Registry::exact) registry refuses that.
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
    /// An error with no facts for a program to inspect.
    Message(ErrorKind, String),
    Unknown {
        what: &'static str,
        name: String,
        advice: Option<String>,
        suggestion: Option<String>,
    },
    /// The symbol and the name of each unit that `name` could be.
    Candidates {
        name: String,
        candidates: Vec<(String, String)>,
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

impl Fault {
    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub fn into_error(self) -> Error {
        Error(Box::new(Details { fault: self, context: None, input: None, span: None }))
    }
}

/// Makes an [`Error`] of a kind, with a formatted message.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        crate::runtime::error::Error::new(crate::runtime::error::ErrorKind::$kind, format_args!($($message)+))
    };
}
pub(crate) use error;

impl Error {
    /// The kind of error.
    #[cfg_attr(debug_assertions, inline)]
    pub fn kind(&self) -> ErrorKind {
        match self.0.fault {
            Fault::Message(kind, _) => kind,
            Fault::Range | Fault::Uncertainty => ErrorKind::Syntax,
            Fault::Unknown { .. } => ErrorKind::UnknownName,
            Fault::Candidates { .. } | Fault::TwoAmounts => ErrorKind::Ambiguous,
            Fault::Mismatch { .. } | Fault::OtherKind { .. } | Fault::MissingUnit { .. } => {
                ErrorKind::DimensionMismatch
            }
            Fault::Waits(_) => ErrorKind::Cycle,
        }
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

    /// Why the text is not one quantity of the right kind, if the parser could tell.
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

    /// The dimension or kind that a conversion was given, where it needed another.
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

    /// What may have been meant: a similar name, the candidates for an ambiguous one, or units that
    /// would convert.
    ///
    /// ```
    /// let error = "mw".parse::<measurand::runtime::DynUnit>().unwrap_err();
    /// assert!(error.suggestions().eq(["mW", "MW"]));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub fn suggestions(&self) -> impl Iterator<Item = &str> {
        let (plain, candidates): (&[String], &[(String, String)]) = match &self.0.fault {
            Fault::Unknown { suggestion, .. } => (suggestion.as_slice(), &[]),
            Fault::Mismatch { suggestions, .. } => (suggestions, &[]),
            Fault::Candidates { candidates, .. } => (&[], candidates),
            _ => (&[], &[]),
        };
        plain.iter().chain(candidates.iter().map(|(symbol, _)| symbol)).map(String::as_str)
    }

    /// Drops the suggested units that are of no use to the caller.
    #[cold]
    pub(crate) fn suggesting_only(mut self, is_useful: impl Fn(&str) -> bool) -> Self {
        if let Fault::Mismatch { suggestions, .. } = &mut self.0.fault {
            suggestions.retain(|unit| is_useful(unit));
        }
        self
    }

    #[cold]
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Fault::Message(kind, message.to_string()).into_error()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn unknown(
        what: &'static str,
        name: &str,
        advice: Option<String>,
        suggestion: Option<String>,
    ) -> Self {
        Fault::Unknown { what, name: name.into(), advice, suggestion }.into_error()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn fault(&self) -> &Fault {
        &self.0.fault
    }

    /// Says which part of the input is at fault. A grammar sees only the rest of its input, so the
    /// span holds addresses until [`span_in`](Self::span_in) relates them to the whole text.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn at(self, part: &str) -> Self {
        let start = part.as_ptr().addr();
        self.with_span(start..start + part.len())
    }

    /// Where in `text` that part lies, or all of `text` if no part of it was named.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn span_in(&self, text: &str) -> Range<usize> {
        let offset = |address: usize| address.checked_sub(text.as_ptr().addr());
        let span = self.span().and_then(|span| Some(offset(span.start)?..offset(span.end)?));
        span.filter(|span| span.end <= text.len()).unwrap_or(0..text.len())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn with_span(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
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
            Self::Message(_, message) => f.write_str(message),
            Self::Unknown { what, name, advice, suggestion } => {
                write!(f, "unknown {what} {}", Quoted(name))?;
                advice.iter().try_for_each(|advice| write!(f, ": {advice}"))?;
                suggestion.iter().try_for_each(|near| write!(f, ", did you mean `{near}`?"))
            }
            Self::Candidates { name, candidates } => {
                write!(f, "{} is ambiguous: write ", Quoted(name))?;
                let last = candidates.len() - 1;
                candidates.iter().enumerate().try_for_each(|(index, (symbol, name))| {
                    let before = if index == last { " or " } else { ", " };
                    write!(f, "{}`{symbol}` ({name})", if index == 0 { "" } else { before })
                })
            }
            Self::Mismatch { found, expected, advice, suggestions } => {
                write!(f, "cannot convert {found} to {expected}")?;
                advice.iter().try_for_each(|advice| write!(f, "; {advice}"))?;
                let guess = (!suggestions.is_empty()).then(|| suggestions.join("` and `"));
                guess.iter().try_for_each(|guess| write!(f, "; did you mean `{guess}`?"))
            }
            Self::OtherKind { found, expected } => {
                write!(f, "cannot convert {found} to {expected}: they are of different kinds")
            }
            Self::MissingUnit { number, expected: Described { unit, dimension } } => {
                let example = Quoted(&alloc::format!("{number} {unit}")).to_string();
                write!(f, "the number has no unit: expected {dimension}, as in {example}")
            }
            Self::Range => f.write_str("this is a range: give one value"),
            Self::TwoAmounts => f.write_str(
                "these may be two amounts: give one, and write a sum or a fraction as one decimal",
            ),
            Self::Uncertainty => {
                f.write_str("this has an uncertainty: give the value alone, or read an `Uncertain`")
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
            Fault::Unknown { name, .. } | Fault::Candidates { name, .. } => name,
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
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl core::error::Error for Error {}

pub(crate) type Result<T> = core::result::Result<T, Error>;
