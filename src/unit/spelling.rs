//! How the unit of a typed value is written.

use core::fmt::{self, Alignment, Write};

use super::definition::{UnitDef, first, symbol};
use super::layout;
use super::prefix::{PrefixDef, PrefixSet};
use super::scale::Scale;
use crate::Per;
use crate::dimension::info::{BASE_SYMBOLS, BaseInfo, DimensionInfo};
use crate::dimension::{Dimension, Parts, named};

/// A unit type as a value.
#[doc(hidden)]
pub enum Tree {
    One,
    Named(Leaf),
    /// The first times the second to a power.
    Product(&'static Tree, &'static Tree, i32),
    Root(&'static Tree),
}

#[derive(Clone, Copy)]
pub struct Leaf {
    pub prefix: Option<&'static PrefixDef>,
    pub unit: &'static UnitDef,
    pub dimension: &'static DimensionInfo,
}

impl Tree {
    pub const fn named<D: Dimension>(
        prefix: Option<&'static PrefixDef>,
        unit: &'static UnitDef,
    ) -> Self {
        Self::Named(Leaf { prefix, unit, dimension: D::INFO })
    }

    /// Whether it has a unit or a prefix that a user declared.
    #[cfg(feature = "runtime")]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn has_own(&self) -> bool {
        match self {
            Self::One => false,
            Self::Named(Leaf { prefix, unit, .. }) => {
                matches!(unit.origin, super::definition::Origin::User)
                    || matches!(prefix, Some(prefix) if PrefixSet::NONE.includes(prefix.member))
            }
            Self::Product(left, right, _) => left.has_own() || right.has_own(),
            Self::Root(square) => square.has_own(),
        }
    }

    #[inline]
    pub const fn has_root(&self) -> bool {
        match self {
            Self::Product(left, right, _) => left.has_root() || right.has_root(),
            other => matches!(other, Self::Root(_)),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    fn for_each_leaf(&self, exponent: i32, visit: &mut dyn FnMut(Leaf, i32)) {
        match self {
            Self::One => {}
            Self::Named(leaf) => visit(*leaf, exponent),
            Self::Root(square) => square.for_each_leaf(exponent / 2, visit),
            Self::Product(left, right, power) => {
                left.for_each_leaf(exponent, visit);
                right.for_each_leaf(exponent * power, visit);
            }
        }
    }
}

#[derive(Clone, Copy)]
pub enum Term {
    Leaf(Leaf),
    /// The symbol of a coherent SI unit.
    Si(&'static str),
    Own(&'static BaseInfo),
}

impl Term {
    /// The prefix and the unit. If the symbol does not take the prefix, both are spelled out, since
    /// a milli-inch would otherwise print as `min`.
    #[cfg_attr(debug_assertions, inline)]
    fn text(&self, ascii: bool) -> (&'static str, &'static str) {
        match *self {
            Self::Si("Ω") if ascii => ("", "ohm"),
            Self::Si(symbol) => ("", symbol),
            Self::Own(base) => ("", symbol(base.symbols, base.unit_names, ascii)),
            Self::Leaf(Leaf { prefix: Some(prefix), unit, .. })
                if prefix.member != PrefixSet::NONE && !unit.prefixes.meets(prefix.member) =>
            {
                (first(prefix.names), symbol(unit.names, unit.names, ascii))
            }
            Self::Leaf(Leaf { prefix, unit, .. }) => (
                prefix.map_or("", |prefix| symbol(prefix.symbols, prefix.names, ascii)),
                symbol(unit.symbols, unit.names, ascii),
            ),
        }
    }

    /// The hashes of the user's bases in this term. They are needed to compare terms, since two
    /// versions of a crate can give two bases one symbol.
    #[cfg_attr(debug_assertions, inline)]
    fn own_bases(&self) -> impl Iterator<Item = u64> {
        let (base, powers) = match self {
            Self::Own(base) => (Some(base.hash), None),
            Self::Leaf(leaf) => (None, Some(leaf.dimension.own_powers())),
            Self::Si(_) => (None, None),
        };
        base.into_iter().chain(powers.into_iter().flatten().map(|power| power.base.hash))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn same_as(&self, other: &Self) -> bool {
        let same_text = || {
            let [(a, b), (c, d)] = [self, other].map(|term| term.text(false));
            a.bytes().chain(b.bytes()).eq(c.bytes().chain(d.bytes()))
        };
        let is_si = |term: &Self| !matches!(term, Self::Leaf(leaf) if !leaf.is_coherent());
        let same_size = match (self, other) {
            (Self::Leaf(x), Self::Leaf(y)) => x.magnitude() == y.magnitude(),
            _ => is_si(self) && is_si(other),
        };
        same_size && same_text() && self.own_bases().eq(other.own_bases())
    }
}

impl Leaf {
    #[cfg_attr(debug_assertions, inline)]
    fn magnitude(&self) -> crate::magnitude::Magnitude {
        let size = self.unit.size.magnitude;
        self.prefix.map_or(size, |prefix| prefix.magnitude.times(&size))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn is_coherent(&self) -> bool {
        self.magnitude().is_one()
    }
}

/// The named units in a storage unit, and the remaining dimension, which is written in SI units.
#[derive(Clone, Copy)]
pub struct Spelling {
    tree: &'static Tree,
    rest: &'static DimensionInfo,
    /// One over `rest`.
    inverse: &'static DimensionInfo,
    /// The symbol to use for `rest` if the dimension is a rate of it, so that Sv/h is not printed
    /// as J/(kg·h).
    amount: Option<&'static str>,
    /// `rest` as a named dimension times a half power of one unit, if it is that.
    with_a_root: Option<(&'static DimensionInfo, &'static str, i32)>,
}

/// Splits a dimension with one half exponent into a named dimension and a root, such as V and
/// 1/√Hz, or Pa and √m.
#[cfg_attr(debug_assertions, inline)]
const fn with_a_root(rest: &DimensionInfo) -> Option<(&'static DimensionInfo, &'static str, i32)> {
    if !rest.halves.is_power_of_two() || rest.own.is_some() {
        return None;
    }
    let (base, mut all) = (rest.halves.ilog2() as usize, named::ALL);
    let whole = DimensionInfo { halves: 0, ..*rest }.signature();
    while let [info, others @ ..] = all {
        if info.signature().same_as(&whole)
            && !info.si_unit.is_empty()
            && !matches!(info.si, [0, 0, _, 0, 0, 0, 0, 0, 0])
        {
            return Some(if base == 2 { (info, "Hz", -1) } else { (info, BASE_SYMBOLS[base], 1) });
        }
        all = others;
    }
    None
}

impl Spelling {
    pub const fn of<D: Dimension, S: Scale>() -> Self {
        const {
            let () = <Per<D, S::Graduated>>::IN_RANGE;
            let rest = match S::SPELLING {
                Tree::One => D::INFO,
                _ => <Per<D, S::Graduated>>::INFO,
            };
            let is_per_time =
                matches!(<S::Graduated as Parts>::INFO.si, [0, 0, -1, 0, 0, 0, 0, 0, 0])
                    && <S::Graduated as Parts>::INFO.own.is_none()
                    && rest.halves == 0;
            let amount = match D::INFO.si_unit {
                [(amount, 1), (time, -1)]
                    if is_per_time && matches!(time.as_bytes(), b"s") && rest.si_unit.len() > 1 =>
                {
                    Some(*amount)
                }
                _ => None,
            };
            Self {
                tree: S::SPELLING,
                rest,
                inverse: <Per<S::Graduated, D>>::INFO,
                amount,
                with_a_root: with_a_root(rest),
            }
        }
    }

    /// Whether it is the SI unit of a named dimension, as people write that.
    #[cfg(feature = "runtime")]
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_customary(&self) -> bool {
        matches!(self.tree, Tree::One)
            && (!self.rest.si_unit.is_empty() || self.with_a_root.is_some())
    }

    /// The older serialized spelling, which has the rate of a kind in base units. Deserializing
    /// still accepts it.
    #[cfg(feature = "serde")]
    #[inline]
    pub fn in_format_one(self) -> Self {
        Self { amount: None, ..self }
    }

    /// Whether there is no unit to write.
    #[cfg(feature = "serde")]
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_bare(&self) -> bool {
        let mut is_bare = true;
        self.for_each_term(&mut |_, _| is_bare = false);
        is_bare
    }

    #[cfg_attr(debug_assertions, inline)]
    fn for_each_factor(&self, visit: &mut dyn FnMut(Term, i32)) {
        self.tree.for_each_leaf(2, &mut |leaf, exponent| visit(Term::Leaf(leaf), exponent));
        if let Some(amount) = self.amount {
            return visit(Term::Si(amount), 2);
        }
        if let Some((whole, root, half)) = self.with_a_root {
            whole
                .si_unit
                .iter()
                .for_each(|&(symbol, exponent)| visit(Term::Si(symbol), 2 * i32::from(exponent)));
            return visit(Term::Si(root), half);
        }
        // In nV/√Hz, the nanovolt leaves s^(1/2), which is conventionally written as 1/√Hz.
        if self.rest.halves == 1 << 2
            && self.rest.si == [0; 9]
            && self.rest.own.is_none()
            && !matches!(self.tree, Tree::One)
        {
            return visit(Term::Si("Hz"), -1);
        }
        // Beside another unit, a short remainder is clearer in base units (`ft/s`, not `ft·Hz`),
        // and a long one by its name (`mV/Ω`).
        let is_alone = matches!(self.tree, Tree::One);
        let is_long = self.rest.si.iter().filter(|&&exponent| exponent != 0).count() > 2;
        let divides =
            !is_alone && (self.rest.si_unit.is_empty() || self.rest.si_unit == [("S", 1)]);
        let (named, sign) =
            if divides { (self.inverse.si_unit, -1) } else { (self.rest.si_unit, 1) };
        if !named.is_empty() && (is_alone || is_long) {
            named.iter().for_each(|&(symbol, exponent)| {
                visit(Term::Si(symbol), 2 * i32::from(exponent) * sign)
            });
            return;
        }
        for power in self.rest.own_powers() {
            visit(Term::Own(power.base), power.in_halves());
        }
        for (base, symbol) in BASE_SYMBOLS.into_iter().enumerate() {
            visit(Term::Si(symbol), self.rest.in_halves(base));
        }
    }

    /// Visits each distinct term once, with its total exponent in halves, unless that is zero.
    #[cfg_attr(debug_assertions, inline)]
    pub fn for_each_term(&self, visit: &mut dyn FnMut(Term, i32)) {
        let mut position = 0;
        self.for_each_factor(&mut |term, exponent| {
            if exponent == 0 || (matches!(self.tree, Tree::One) && self.with_a_root.is_none()) {
                position += 1;
                return if exponent != 0 {
                    visit(term, exponent)
                };
            }
            let (mut other_position, mut total, mut seen) = (0, 0, exponent == 0);
            self.for_each_factor(&mut |other, exponent| {
                if !seen && exponent != 0 && (other_position == position || term.same_as(&other)) {
                    seen = other_position < position;
                    total += exponent;
                }
                other_position += 1;
            });
            if !seen && total != 0 {
                visit(term, total);
            }
            position += 1;
        });
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn write(&self, out: &mut dyn Write, ascii: bool) -> fmt::Result {
        let punctuation = if ascii { layout::ASCII } else { layout::UNICODE };
        punctuation.quotient(out, &|visit| {
            let mut result = Ok(());
            self.for_each_term(&mut |term, exponent| {
                let (prefix, unit) = term.text(ascii);
                let (above, below) =
                    if exponent % 2 == 0 { (exponent / 2, 1) } else { (exponent, 2) };
                result = result.and_then(|()| visit(&format_args!("{prefix}{unit}"), above, below));
            });
            result
        })
    }

    /// Writes `number` in this unit, as `f` asks.
    #[cfg_attr(debug_assertions, inline)]
    pub fn quantity(&self, f: &mut fmt::Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        layout::quantity(f, number, &|out| self.write(out, false))
    }
}

impl fmt::Display for Spelling {
    #[cfg_attr(debug_assertions, inline)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        layout::pad(f, Alignment::Left, &|out| self.write(out, false))
    }
}
