//! The letter code of IEC 60062 for the values of electronic parts: `2R2`, `4k7`, and by custom `3V3`.

use super::lexer::{is_letter, skip_space};
use crate::catalog::known;
use crate::magnitude::Signed;
use crate::runtime::dimension::DynDimension;
use crate::runtime::number::digits::{Digits, split_digits};
use crate::runtime::registry::{Case, NumberStyle, Registry};
use crate::runtime::term::Named;
use crate::unit::prefix::{PrefixSet, sets::*};

/// Alone after a number, each of these is as likely a unit: `5m` is a length, and `4K` a temperature.
const LIKE_UNITS: PrefixSet = every(MILLI, KILO);

/// The unit that `letter` stands for, where `suffix` follows the decimals. A prefix alone needs the
/// caller to have asked for a resistance, a capacitance or an inductance.
#[cfg_attr(debug_assertions, inline)]
fn find_unit(
    registry: &Registry,
    wanted: Option<&DynDimension>,
    (letter, has_decimals, suffix): (&str, bool, &str),
) -> Option<Named> {
    let find = |name| registry.find(name, Case::Meant).ok().flatten().map(|(named, _)| named);
    let mut components = [known::OHM, known::FARAD, known::HENRY].into_iter();
    let component = match suffix {
        "" => components.find(|unit| wanted.is_some_and(|it| it.is_si(&unit.size.signature.si))),
        _ => {
            let stated = find(suffix).filter(|stated| stated.prefix.is_none() && letter != "m")?;
            Some(components.find(|unit| stated.atom.is(unit))?)
        }
    };
    let is_resistance = component.is_none_or(|unit| unit.symbols == known::OHM.symbols);
    if registry.as_printed(letter).is_some_and(|named| named.atom.facts().symbols.is_empty()) {
        // The letter is a user's unit.
        return None;
    }
    if letter == "R" {
        let is_clear = is_resistance && (component.is_some() || has_decimals);
        return registry.own_form(known::OHM).filter(|_| is_clear);
    }
    if let Some(own) = find(letter).filter(|named| named.atom.facts().marks_decimals) {
        return (has_decimals && suffix.is_empty()).then_some(own);
    }
    let prefix = registry.prefix(if letter == "K" { "k" } else { letter }).ok()?;
    let unit = registry.own_form(component?).filter(|unit| unit.atom.is_usual(&prefix))?;
    let is_kilohm = is_resistance && prefix.member() == just(KILO);
    let is_clear = has_decimals || is_kilohm || !LIKE_UNITS.meets(prefix.member());
    is_clear.then_some(Named { prefix: Some(prefix), ..unit })
}

/// Reads a value in which a letter stands for the decimal point, if that is all of `text`.
#[inline]
pub fn parse(
    text: &str,
    registry: &Registry,
    wanted: Option<&DynDimension>,
) -> Option<(Signed, Named)> {
    let (mut digits, rest) = Digits::scan(text, b".");
    let has_whole = rest.len() < text.len();
    let (letter, rest) = rest.split_at(rest.chars().next().filter(|&c| is_letter(c))?.len_utf8());
    let (decimals, suffix) = split_digits(rest);
    // `4.7k` and `R47` are values only where the caller says what they measure.
    let is_value = match (has_whole, decimals) {
        (_, "") => has_whole && wanted.is_some() && suffix.is_empty(),
        _ => !digits.has_decimals() && (has_whole || wanted.is_some()),
    };
    let is_in_style = !digits.has_decimals() || registry.number_style != NumberStyle::DecimalComma;
    if !is_value || !is_in_style || registry.is_exact {
        return None;
    }
    let named = find_unit(registry, wanted, (letter, !decimals.is_empty(), skip_space(suffix)))?;
    // `3V2` is a power where volts squared are asked for.
    let dimension = named.atom.dimension();
    let as_power = decimals.parse().ok().and_then(|power| dimension.powi(power).ok());
    if wanted.is_some_and(|wanted| *wanted != dimension && as_power.as_ref() == Some(wanted)) {
        return None;
    }
    digits.append(decimals, true);
    Some((digits.value(0).ok()?, named))
}
