//! A short cut for `convert` on the plainest text, such as `kg*m^2/s^2`, that does not allocate.
//!
//! It gives up on anything else, errors included, and leaves that to the full parser.

use crate::magnitude::Magnitude;
use crate::runtime::registry::built_in::{self, Slot};
use crate::runtime::registry::spelling::mix;
use crate::runtime::{Dialect, Registry};
use crate::unit::definition::{Role, UnitDef};
use crate::unit::prefix::{self, PrefixDef};

/// With exponents of one digit, so few terms stay far inside every limit.
const MOST_TERMS: usize = 8;
const LONGEST: usize = 48;

/// For each letter, the index of the prefix with that symbol.
static PREFIX_OF: [u8; 128] = {
    let (mut table, mut index) = ([u8::MAX; 128], 0);
    while index < prefix::ALL.len() {
        if let [letter] | [0xc2, 0xb5, b'|', letter] = prefix::ALL[index].symbols.as_bytes() {
            table[*letter as usize] = index as u8;
        }
        index += 1;
    }
    table
};

/// The spelling that is `word` letter for letter. `Err` if one differs only in what the full
/// parser forgives, as that may then win.
#[inline(always)]
fn exact(word: &[u8], hash: u32, dialect: Dialect) -> Result<Option<Slot>, ()> {
    let mut is_near = false;
    for slot in built_in::candidates(hash) {
        if slot.len() == word.len() && slot.bytes().iter().zip(word).all(|(a, b)| a == b) {
            match (slot.is_local, dialect) {
                (true, Dialect::Strict) => return Err(()),
                (true, _) if !dialect.admits(slot.definition()) => {}
                _ => return Ok(Some(slot)),
            }
        }
        is_near |= !slot.is_symbol
            && slot.len() >= word.len()
            && slot.bytes()[0].eq_ignore_ascii_case(&word[0]);
    }
    if is_near { Err(()) } else { Ok(None) }
}

#[inline(always)]
fn find(word: &[u8], dialect: Dialect) -> Option<(Option<&'static PrefixDef>, &'static UnitDef)> {
    let hash = |word: &[u8]| word.iter().fold(0, |hash, &byte| mix(hash, byte));
    if let Some(slot) = exact(word, hash(word), dialect).ok()? {
        return Some((None, slot.definition()));
    }
    let (&letter, rest) = word.split_first().filter(|(_, rest)| !rest.is_empty())?;
    // `dam` and `Pibit` start with a longer prefix.
    if rest[0] == b'i' || word.starts_with(b"da") {
        return None;
    }
    let prefix = prefix::ALL.get(usize::from(PREFIX_OF[usize::from(letter & 127)]))?;
    let unit = exact(rest, hash(rest), dialect).ok()?.filter(|slot| slot.is_symbol)?.definition();
    unit.prefixes.meets(prefix.member).then_some((Some(prefix), unit))
}

struct Product {
    magnitude: Magnitude,
    exponents: [i16; 9],
}

impl Product {
    /// Multiplies by the unit in `text` to the power `side`.
    #[inline(always)]
    fn take(&mut self, mut text: &[u8], side: i16, dialect: Dialect) -> Option<()> {
        let mut sign = side;
        for _ in 0..MOST_TERMS {
            let length =
                text.iter().position(|byte| !byte.is_ascii_alphabetic()).unwrap_or(text.len());
            let (word, rest) = text.split_at(length);
            let (prefix, unit) = if word.is_empty() { return None } else { find(word, dialect)? };
            let (power, rest) = match rest {
                [b'^', digit @ b'1'..=b'4', rest @ ..] => (i16::from(digit - b'0') * sign, rest),
                [b'^', b'-', digit @ b'1'..=b'4', rest @ ..] => {
                    (i16::from(digit - b'0') * -sign, rest)
                }
                _ => (sign, rest),
            };
            if !matches!(unit.role, Role::Amount)
                || (unit.is_joined && text.get(length) == Some(&b'^'))
            {
                return None;
            }
            for (sum, exponent) in self.exponents.iter_mut().zip(unit.size.signature.si) {
                *sum += i16::from(exponent) * power;
            }
            for _ in 0..power.abs() {
                self.magnitude = self.magnitude.times_unreduced(&unit.size.magnitude, power < 0)?;
                if let Some(prefix) = prefix {
                    self.magnitude =
                        self.magnitude.times_unreduced(&prefix.magnitude, power < 0)?;
                }
            }
            (sign, text) = match rest {
                [] => return Some(()).filter(|()| self.magnitude.log2().abs() < 500),
                [b'*', rest @ ..] => (side, rest),
                [b'/', rest @ ..] => (-side, rest),
                _ => return None,
            };
        }
        None
    }
}

#[cfg_attr(debug_assertions, inline)]
pub fn convert(registry: &Registry, value: f64, from: &str, to: &str) -> Option<f64> {
    if !registry.is_plain_catalog() || from.len().max(to.len()) > LONGEST {
        return None;
    }
    let mut product = Product { magnitude: Magnitude::ONE, exponents: [0; 9] };
    for (text, side) in [(from, 1), (to, -1)] {
        product.take(text.as_bytes(), side, registry.dialect())?;
    }
    if product.exponents != [0; 9] {
        return None;
    }
    Some(product.magnitude.scale(value)).filter(|result| result.is_normal() || value == 0.0)
}
