//! The one error of the runtime layer.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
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

/// Why text could not be read, or an operation could not be done.
///
/// ```
/// use measurand::runtime::{DynQuantity, ErrorKind};
///
/// let error = "5 metr".parse::<DynQuantity>().unwrap_err();
/// assert_eq!(error.to_string(), "in `5 metr`: unknown unit `metr`, did you mean `meter`?");
/// assert_eq!(error.kind(), ErrorKind::UnknownName);
/// assert_eq!((error.input(), error.span()), (Some("5 metr"), Some(2..6)));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    /// What was being done, such as "in the definition of `furlong`".
    context: Option<String>,
    input: Option<String>,
    span: Option<Range<usize>>,
    /// The unit that must be defined first. Only the registry sees such an error.
    waits_for: Option<usize>,
}

/// Makes an [`Error`] of a kind, with a formatted message.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        crate::runtime::Error::new(crate::runtime::ErrorKind::$kind, format_args!($($message)+))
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

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        let message = message.to_string();
        Self(Box::new(Details {
            kind,
            message,
            context: None,
            input: None,
            span: None,
            waits_for: None,
        }))
    }

    /// Says where the fault lies, unless that is already known.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn at(mut self, input: Option<&str>, span: Range<usize>) -> Self {
        if self.0.span.is_none() {
            (self.0.input, self.0.span) = (input.map(String::from), Some(span));
        }
        self
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn within(mut self, context: fmt::Arguments<'_>) -> Self {
        self.0.context = Some(context.to_string());
        self
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn waiting_for(entry: usize) -> Self {
        let mut error = error!(Cycle, "a unit is used before it is defined");
        error.0.waits_for = Some(entry);
        error
    }

    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn waits_for(&self) -> Option<usize> {
        self.0.waits_for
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

/// `a, b or c`, with `last` for the "or".
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn list(items: &[String], last: &str) -> String {
    match items {
        [rest @ .., end] if !rest.is_empty() => alloc::format!("{} {last} {end}", rest.join(", ")),
        _ => items.concat(),
    }
}

impl Display for Error {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { message, context, input, .. } = &*self.0;
        if let Some(context) = context {
            write!(f, "{context}: ")?;
        }
        match input.as_deref().map(|input| Quoted(input.trim()).to_string()) {
            Some(input) if input != "``" && !message.contains(&input) => {
                write!(f, "in {input}: {message}")
            }
            _ => f.write_str(message),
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
