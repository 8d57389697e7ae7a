//! Accepts symbols that earlier releases serialized, but that the parser rejects as ambiguous.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};

use crate::runtime::{Error, ErrorKind, Registry};

/// The name of the unit, if `symbol` is ambiguous only because its prefix is far-fetched.
fn spell_out(symbol: &str) -> Option<String> {
    let is_ambiguous = Registry::new().unit(symbol).err()?.kind() == ErrorKind::Ambiguous;
    let unit = Registry::new().exact().unit(symbol).ok()?;
    Some(unit.to_string()).filter(|name| is_ambiguous && name != symbol)
}

/// Parses `text`. Earlier releases wrote the gigaradian as `Grad`, which is now ambiguous and is
/// written by name, so each such symbol is spelled out for another try.
pub(super) fn parse<T>(text: &str, read: impl Fn(&str) -> Result<T, Error>) -> Result<T, Error> {
    let mut text = Cow::Borrowed(text);
    loop {
        let error = match read(&text) {
            Err(error) if error.suggestions().next().is_some() => error,
            result => return result,
        };
        match error.span().and_then(|span| Some((spell_out(text.get(span.clone())?)?, span))) {
            Some((name, span)) => text.to_mut().replace_range(span, &name),
            None => return Err(error),
        }
    }
}
