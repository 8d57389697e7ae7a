//! Names that people use and the catalogue cannot give one size. Refusing them by name keeps them
//! from being read as something else, such as `Nl` as nanoliters.

use super::spelling::{Strictness, matches};
use crate::runtime::error::Quoted;
use crate::runtime::{Error, ErrorKind};

/// Spellings in any letter case, and what to do instead.
const TRAPS: &[(&str, ErrorKind, &str)] = &[
    (
        "dB|dBm|dBW|dBV|dBA|dBi|dBu|decibel|Np|neper",
        ErrorKind::UnknownName,
        "logarithmic units are not supported",
    ),
    (
        "psig|barg|kPag|MPag|mbarg",
        ErrorKind::UnknownName,
        "gauge pressure depends on the local atmosphere; define it as a unit with a zero",
    ),
    (
        "Nl|Nlpm|scf|scfm|scfh|sccm|slpm|slm",
        ErrorKind::UnknownName,
        "a volume of gas at normal or standard conditions depends on those conditions",
    ),
    ("IU|mIU|Eq|mEq|Osm|mOsm", ErrorKind::UnknownName, "its size depends on the substance"),
    ("° S|° W", ErrorKind::UnknownName, "write south and west as negative degrees"),
    (
        "kiloton|megaton|gigaton",
        ErrorKind::Ambiguous,
        "write `tonne` with the prefix, or `ton of TNT`",
    ),
    ("mb", ErrorKind::Ambiguous, "write `mbar`, `Mbit` or `MB`"),
    ("mt", ErrorKind::Ambiguous, "write `t` (metric ton), `Mt` (megatonne) or `mT` (millitesla)"),
    ("MBtu", ErrorKind::Ambiguous, "write `kBtu` or `MMBtu`"),
    ("fps", ErrorKind::Ambiguous, "write `ft/s` or `Hz`"),
    ("cps", ErrorKind::Ambiguous, "write `Hz` or `cP`"),
];

/// The error for `input`, if it is such a name or the plural of one.
#[cfg_attr(debug_assertions, inline)]
pub fn refusal(input: &str) -> Option<Error> {
    let singular = input.strip_suffix('s').filter(|stem| stem.len() > 4).unwrap_or(input);
    let is_it = |spelling| matches(spelling, true, singular, Strictness::Loose);
    let (_, kind, advice) = TRAPS.iter().find(|(spellings, ..)| spellings.split('|').any(is_it))?;
    let input = Quoted(input);
    Some(match kind {
        ErrorKind::Ambiguous => Error::new(*kind, format_args!("{input} is ambiguous: {advice}")),
        _ => Error::new(*kind, format_args!("unknown unit {input}: {advice}")),
    })
}
