//! The factors of a unit as they were written, and what they come to.

pub mod atom;
pub mod level;

use alloc::string::String;
use alloc::vec::Vec;

use super::dimension::{DynDimension, too_many};
use super::error::{Result, error};
use super::exponent::Exponent;
use super::limits;
use super::list::{Filler, List};
use crate::catalog::words::EVERYDAY_PREFIXES;
use crate::magnitude::{Magnitude, RunningProduct};
use crate::unit::definition::{Role, UnitDef, first, symbol};
use crate::unit::{kinds::Kinds, prefix::PrefixSet};
use atom::{Atom, Prefix};

/// A named unit with at most one prefix.
#[derive(Clone)]
pub struct Named {
    pub prefix: Option<Prefix>,
    pub atom: Atom,
}

impl From<Atom> for Named {
    #[inline]
    fn from(atom: Atom) -> Self {
        Self { prefix: None, atom }
    }
}

impl From<&'static UnitDef> for Named {
    #[inline]
    fn from(unit: &'static UnitDef) -> Self {
        Atom::Static(unit).into()
    }
}

impl Named {
    #[inline]
    pub fn magnitude(&self) -> Magnitude {
        let size = self.atom.magnitude();
        self.prefix.as_ref().map_or(*size, |prefix| prefix.magnitude().times(size))
    }

    /// The prefix and the unit. A prefix that the symbol does not take is spelled out, or a
    /// milli-inch would read as a minute.
    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol_parts(&self, ascii: bool) -> [&str; 2] {
        match &self.prefix {
            Some(prefix) if !self.atom.symbol_takes(prefix) || self.is_far_fetched() => {
                [self.prefix_name(ascii), self.atom.name(ascii)]
            }
            prefix => [
                prefix
                    .as_ref()
                    .map_or("", |prefix| symbol(prefix.symbols(), prefix.names(), ascii)),
                self.atom.symbol(ascii),
            ],
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn symbol(&self, ascii: bool) -> String {
        self.symbol_parts(ascii).concat()
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn prefix_name(&self, ascii: bool) -> &str {
        match &self.prefix {
            Some(prefix) if self.atom.names().is_empty() => {
                symbol(prefix.symbols(), prefix.names(), ascii)
            }
            Some(prefix) => first(prefix.names()),
            None => "",
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn name(&self, ascii: bool, plural: bool) -> String {
        match plural {
            true => [self.prefix_name(ascii), &self.atom.plural_name(ascii)].concat(),
            false => [self.prefix_name(ascii), self.atom.name(ascii)].concat(),
        }
    }

    /// This unit, and then the unit of each base dimension of a user's that it needs.
    #[cfg_attr(debug_assertions, inline)]
    pub fn with_base_units(&self) -> Vec<Self> {
        let bases = self.atom.dimension().own.into_iter().map(|(base, _)| Atom::of_base(&base));
        let others = bases.filter(|base| !base.same_as(&self.atom)).map(Self::from);
        core::iter::once(self.clone()).chain(others).collect()
    }

    /// Whether it is a pure number with a size, such as % or ppm.
    #[inline]
    pub fn is_ratio(&self) -> bool {
        let is_number = match &self.atom {
            Atom::Static(unit) => unit.size.signature.si == [0; 9],
            Atom::Own(own) => own.dimension.is_dimensionless(),
        };
        is_number && !self.magnitude().is_one()
    }

    /// The small letter that its symbol more likely stands for in a text of capitals.
    #[inline]
    pub fn in_small_letters(&self) -> Option<&'static str> {
        let facts = self.atom.facts();
        let (_, small) = facts.confused.first().filter(|_| facts.is_rare_in_capitals)?;
        self.prefix.is_none().then_some(small)
    }

    /// Whether `name`, which spells it, has a prefix that touches a degree, as `m°C` and `m°K` have.
    #[cfg_attr(debug_assertions, inline)]
    pub fn is_prefixed_degree(&self, name: &str) -> bool {
        let facts = self.atom.facts();
        (self.prefix.is_some() || facts.is_joined) && (name.contains('°') || name.contains("degK"))
    }

    #[inline]
    pub fn is_far_fetched(&self) -> bool {
        self.prefix
            .as_ref()
            .is_some_and(|prefix| self.atom.facts().far_fetched.meets(prefix.member()))
    }

    /// Whether nobody would multiply by it with this prefix, so that `as` after a unit is a word.
    #[inline]
    pub fn has_rare_prefix(&self) -> bool {
        let (Some(Prefix::Static(prefix)), Atom::Static(unit)) = (&self.prefix, &self.atom) else {
            return false;
        };
        let used = EVERYDAY_PREFIXES.or(unit.usual).or(unit.also_read);
        unit.prefixes == PrefixSet::SI && !used.meets(prefix.member)
    }

    /// Whether `name`, which spells it, is also an everyday word or abbreviation.
    #[inline]
    pub fn is_also_word(&self, name: &str) -> bool {
        let (words, forms) = (self.atom.facts().also_words, [name, name.trim_end_matches('s')]);
        #[inline]
        fn letters(text: &str) -> impl Iterator<Item = u8> {
            text.bytes().filter(|&byte| byte != b'.').map(|byte| byte.to_ascii_lowercase())
        }
        let is_it = |word: &str| forms.iter().any(|form| letters(form).eq(letters(word)));
        !words.is_empty() && words.split('|').any(is_it)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn same_size(&self, other: &Self) -> bool {
        let (a, b) = (&self.atom, &other.atom);
        self.magnitude() == other.magnitude()
            && a.dimension() == b.dimension()
            && a.role() == b.role()
    }
}

#[derive(Clone)]
pub enum Factor {
    Named(Named),
    /// A decimal number, like the 100 in L/100 km.
    Number(Count),
}

/// A decimal in half the room of a magnitude, which keeps every term small.
#[derive(Clone, Copy, PartialEq)]
pub struct Count {
    digits: [u64; 2],
    exponent: i32,
}

impl Count {
    /// `None` unless `size` is a decimal of at most 38 digits.
    #[cfg_attr(debug_assertions, inline)]
    pub fn new(size: Magnitude) -> Option<Self> {
        let (digits, exponent) = size.as_decimal()?;
        Some(Self { digits: [digits as u64, (digits >> 64) as u64], exponent })
    }

    #[inline]
    pub fn size(self) -> Magnitude {
        let [low, high] = self.digits;
        Magnitude::decimal(u128::from(low) | u128::from(high) << 64, self.exponent)
    }
}

impl From<Count> for Term {
    #[inline]
    fn from(count: Count) -> Self {
        Self { factor: Factor::Number(count), exponent: Exponent::ONE }
    }
}

#[derive(Clone)]
pub struct Term {
    pub factor: Factor,
    pub exponent: Exponent,
}

/// The terms of a unit while it is read. Nearly every unit fits without a heap.
pub type Terms = List<Term, 6>;

impl Filler for Term {
    const FILLER: Self = Self {
        factor: Factor::Number(Count { digits: [0; 2], exponent: 0 }),
        exponent: Exponent::ZERO,
    };

    #[inline(always)]
    fn owns_anything(&self) -> bool {
        matches!(
            self.named(),
            Some(Named { atom: Atom::Own(_), .. } | Named { prefix: Some(Prefix::Own(_)), .. })
        )
    }
}

impl From<Named> for Term {
    #[inline]
    fn from(named: Named) -> Self {
        Self { factor: Factor::Named(named), exponent: Exponent::ONE }
    }
}

impl Term {
    #[inline]
    pub fn named(&self) -> Option<&Named> {
        if let Factor::Named(named) = &self.factor { Some(named) } else { None }
    }

    /// Its unit, if that is a scale such as `m°C`, which among other terms would read as two units.
    #[inline]
    pub fn joined_scale(&self) -> Option<&Named> {
        self.named().filter(|named| named.atom.facts().is_joined && named.atom.is_reading())
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn raised(mut self, power: Exponent) -> Result<Self> {
        self.exponent = self.exponent.times(power)?;
        Ok(self)
    }

    #[cfg_attr(debug_assertions, inline)]
    pub fn same_factor(&self, other: &Self) -> bool {
        match (&self.factor, &other.factor) {
            (Factor::Named(a), Factor::Named(b)) => a.prefix == b.prefix && a.atom.same_as(&b.atom),
            (Factor::Number(a), Factor::Number(b)) => a == b,
            _ => false,
        }
    }
}

/// The named units among `terms`.
#[inline]
pub fn units(terms: &[Term]) -> impl Iterator<Item = &Named> + Clone {
    terms.iter().filter_map(Term::named)
}

/// The one named unit of which `terms` consist.
#[inline]
pub fn single(terms: &[Term]) -> Option<&Named> {
    match terms {
        [term] if term.exponent == Exponent::ONE => term.named(),
        _ => None,
    }
}

/// A scale such as °C is affine only when it stands alone, but a level always is.
#[inline]
pub fn role(terms: &[Term]) -> &Role {
    let whole = single(terms)
        .or_else(|| terms.first()?.named().filter(|named| named.atom.decade().is_some()));
    whole.map_or(&Role::Amount, |named| named.atom.role())
}

#[cfg_attr(debug_assertions, inline)]
pub fn kinds(terms: &[Term]) -> Kinds {
    units(terms).fold(Kinds::NONE, |all, named| all.or(named.atom.kind()))
}

/// The numerator and then the denominator, each term with its index in `terms`.
#[cfg_attr(debug_assertions, inline)]
pub fn in_printed_order(terms: &[Term]) -> impl Iterator<Item = (usize, &Term)> {
    let side = |above| {
        terms.iter().enumerate().filter(move |(_, term)| term.exponent.is_positive() == above)
    };
    side(true).chain(side(false))
}

/// The size and the dimension of a product.
#[inline]
pub fn evaluate(terms: &[Term]) -> Result<(Magnitude, DynDimension)> {
    // Small whole powers of built-in units cannot come near a limit, in whatever order.
    let (mut si, mut weight, mut size) = ([0_i8; 9], 0, RunningProduct::ONE);
    for term in terms {
        let (power, root) = term.exponent.parts();
        weight += power.abs();
        let (Some(Named { prefix, atom: Atom::Static(unit) }), 1, ..=12) =
            (term.named(), root, weight)
        else {
            return evaluate_in_printed_order(terms);
        };
        for (sum, exponent) in si.iter_mut().zip(unit.size.signature.si) {
            *sum = sum.wrapping_add(exponent.wrapping_mul(power as i8));
        }
        if let Some(prefix) = prefix {
            size.multiply(prefix.magnitude(), power);
        }
        size.multiply(&unit.size.magnitude, power);
    }
    match size.finish().filter(Magnitude::is_in_range) {
        Some(size) => Ok((size, DynDimension::from_si(si))),
        None => evaluate_in_printed_order(terms),
    }
}

/// Near a limit the order matters, and this one makes what is printed read back.
#[cfg_attr(debug_assertions, inline)]
fn evaluate_in_printed_order(terms: &[Term]) -> Result<(Magnitude, DynDimension)> {
    if terms.len() > limits::TERMS {
        return Err(too_many());
    }
    level::check(terms)?;
    let (mut magnitude, mut dimension) = (Magnitude::ONE, DynDimension::NONE);
    for (_, term) in in_printed_order(terms) {
        let size = match &term.factor {
            Factor::Number(count) => count.size(),
            Factor::Named(named) => {
                dimension.multiply(&named.atom.dimension(), term.exponent)?;
                named.magnitude()
            }
        };
        let (numerator, denominator) = term.exponent.parts();
        let power = size.root(denominator).powi(numerator.abs());
        magnitude = if numerator > 0 { magnitude.times(&power) } else { magnitude.per(&power) };
    }
    match magnitude.is_in_range() {
        true => Ok((magnitude, dimension)),
        false => Err(error!(OutOfRange, "the size of the unit is outside the range of an f64")),
    }
}
