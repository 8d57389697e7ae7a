//! Guesses at what was meant when two dimensions differ. They only ever go into a message.

use alloc::format;
use alloc::string::String;

use super::DynUnit;
use super::exponent::Exponent;

/// A symbol, and what people often mean by it.
#[rustfmt::skip]
const CONFUSED: &[(&str, &str)] = &[
    ("C", "°C"), ("F", "°F"), ("m", "min"), ("lb", "lbf"), ("kg", "kgf"), ("g", "g0"), ("oz", "fl oz"), ("kt", "kn"),
    ("mK", "m·K"), ("ms", "m·s"), ("nm", "nmi"), ("nm", "Nm"), ("US pt", "point"), ("US cup", "cP"), ("Gal", "gal"),
    ("M", "m"), ("H", "h"), ("S", "s"), ("G", "g"), ("T", "t"), ("a", "A"), ("′", "ft"), ("″", "in"),
];

/// `unit` with the confusions that `applies` picks undone, if it has any of them.
#[cfg_attr(debug_assertions, inline)]
fn corrected(unit: &DynUnit, applies: &dyn Fn(usize) -> bool) -> Option<DynUnit> {
    let (mut result, mut changed) = (DynUnit::ONE, false);
    for (term, (above, below)) in unit.terms() {
        let symbol = term.single().map(|named| named.symbol(false));
        let meant = CONFUSED
            .iter()
            .enumerate()
            .find(|(index, (written, _))| applies(*index) && symbol.as_deref() == Some(written));
        let term = meant.map_or(Some(term), |(_, (_, meant))| unit.registry.unit(meant).ok())?;
        changed |= meant.is_some();
        result = match unit.is_compound() {
            true => {
                result.times_power(&term, Exponent::new(above.into(), below.into()).ok()?).ok()?
            }
            false => term,
        };
    }
    changed.then_some(result)
}

/// `; did you mean …?` if a common confusion explains why the two differ, and otherwise nothing.
#[cfg_attr(debug_assertions, inline)]
pub fn hint(a: &DynUnit, b: &DynUnit) -> String {
    let attempt =
        |applies: &dyn Fn(usize) -> bool| match (corrected(a, applies), corrected(b, applies)) {
            (Some(a), _) if a.dimension == b.dimension => Some(format!("; did you mean `{a}`?")),
            (_, Some(b)) if a.dimension == b.dimension => Some(format!("; did you mean `{b}`?")),
            (Some(a), Some(b)) if a.dimension == b.dimension => {
                Some(format!("; did you mean `{a}` and `{b}`?"))
            }
            _ => None,
        };
    let alone = (0..CONFUSED.len()).find_map(|only| attempt(&|index| index == only));
    alone.or_else(|| attempt(&|_| true)).unwrap_or_default()
}
